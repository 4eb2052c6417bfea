"""The papers' tables, as printed."""

from pathlib import Path

import pandas as pd

_PACKAGE = Path(__file__).resolve().parents[1]
_ROOT = _PACKAGE / "_bundled" if (_PACKAGE / "_bundled").is_dir() else _PACKAGE.parents[2]
FOLDER = _ROOT / "resources" / "published"


def printed(name: str, *, as_text: bool = False) -> pd.DataFrame:
    """`name` is as in "nmeb/table_s02_zones". As text, a cell keeps its trailing zeros, and an empty one is ""."""
    path = FOLDER / f"{name}.csv"
    return pd.read_csv(path, dtype=str, keep_default_na=False) if as_text else pd.read_csv(path)


def half_unit(cell: str) -> float:
    """The most by which rounding can have moved a printed number: 0.005 for "2.30"."""
    digits, _, exponent = cell.lower().partition("e")
    return 0.5 * 10.0 ** (int(exponent or 0) - len(digits.partition(".")[2]))

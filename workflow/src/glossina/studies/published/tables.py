"""The papers' tables, as printed."""

import pandas as pd

from glossina.base.bundled import PUBLISHED


def printed(name: str, *, as_text: bool = False) -> pd.DataFrame:
    """`name` is as in "nmeb/table_s02_zones". As text, a cell keeps its trailing zeros, and an empty one is ""."""
    path = PUBLISHED / f"{name}.csv"
    return pd.read_csv(path, dtype=str, keep_default_na=False) if as_text else pd.read_csv(path)


def half_unit(cell: str) -> float:
    """The most by which rounding can have moved a printed number: 0.005 for "2.30"."""
    digits, _, exponent = cell.lower().partition("e")
    return 0.5 * 10.0 ** (int(exponent or 0) - len(digits.partition(".")[2]))

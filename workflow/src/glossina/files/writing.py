"""Tables out."""

import re
from pathlib import Path

import numpy as np
import pandas as pd

from glossina.files.whole import write_text

_FORMULA = re.compile(r"[\t\r]|\s*[=+@-]")


def csv_text(table: pd.DataFrame) -> str:
    def cell(value: object) -> object:
        if isinstance(value, bool | np.bool_):
            return str(value).lower()
        # A spreadsheet would run such text as a formula.
        return f"'{value}" if isinstance(value, str) and _FORMULA.match(value) else value

    safe = table.copy()
    for name in table.select_dtypes(exclude="number"):
        safe[name] = table[name].astype(object).map(cell)
    safe.columns = [cell(name) for name in table.columns]
    return safe.to_csv(index=False, float_format="%.10g", lineterminator="\n")


def write_csv(path: Path, table: pd.DataFrame) -> None:
    write_text(path, csv_text(table))

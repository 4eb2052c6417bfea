"""Tables out."""

from pathlib import Path

import pandas as pd

from glossina.io._files import write_text


def csv_text(table: pd.DataFrame) -> str:
    def cell(value: object) -> object:
        if isinstance(value, bool):
            return str(value).lower()
        # A spreadsheet would run such text as a formula.
        return f"'{value}" if isinstance(value, str) and value.startswith(("=", "+", "-", "@", "\t", "\r")) else value

    safe = table.copy()
    for name in table.select_dtypes(exclude="number"):
        safe[name] = table[name].astype(object).map(cell)
    return safe.to_csv(index=False, float_format="%.10g", lineterminator="\n")


def write_csv(path: Path, table: pd.DataFrame) -> None:
    write_text(path, csv_text(table))

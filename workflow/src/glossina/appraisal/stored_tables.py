"""Our own result tables, read back."""

from pathlib import Path

import pandas as pd

# A zone may be called "NA", "007" or "true".
_NAMES = (
    *(
        "zone",
        "coordination",
        "area",
        "strategy",
        "comparator",
        "rival",
        "step",
        "note",
        "cautions",
        "message",
        "units",
    ),
    *("zones_failed", "zones_insufficient_data", "zones_not_converged", "zones_misfit"),
)


def read_result_table(results: Path, name: str) -> pd.DataFrame:
    """Text loses the apostrophe that kept a spreadsheet from running it."""
    path = results / "tables" / f"{name}.csv"
    table = pd.read_csv(path, dtype=dict.fromkeys(_NAMES, str), keep_default_na=False, na_values=[""])
    for column in table.columns.intersection(_NAMES):
        table[column] = table[column].str.replace(r"^'(?=[=+\-@\t\r])", "", regex=True)
    return table

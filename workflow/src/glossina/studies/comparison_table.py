"""The table of published numbers beside ours, to and from CSV."""

import csv
import dataclasses
import io
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import pandas as pd

from glossina.base.errors import InputError
from glossina.files.whole import decode, read_bytes, shown
from glossina.files.writing import write_csv
from glossina.studies.verdicts import VERDICTS, Row, Value

FORMAT_VERSION = 1
_COLUMNS = [field.name for field in dataclasses.fields(Row)]


def write_comparison(path: Path, rows: Iterable[Row]) -> None:
    table = pd.DataFrame([dataclasses.astuple(row) for row in rows], columns=_COLUMNS, dtype=object)
    write_csv(path, rounded(table).assign(format_version=FORMAT_VERSION))


def rounded(table: pd.DataFrame) -> pd.DataFrame:
    """The columns that mix numbers and words, to ten figures."""
    mixed = "published", "computed", "tolerance"
    return table.assign(**{name: pd.Series(list(map(_rounded, table[name])), dtype=object) for name in mixed})


def read_comparison(path: Path) -> list[Row]:
    reader = csv.DictReader(io.StringIO(decode(read_bytes(path), path), newline=""))
    rows = []
    for cells in reader:
        place = f"{shown(path)}, row {reader.line_num}"
        if missing := [name for name in (*_COLUMNS, "format_version") if cells.get(name) is None]:
            raise InputError(f"{place}: {missing[0]} is missing; expected a comparison as Glossina wrote it.")
        if cells["format_version"] != str(FORMAT_VERSION):
            raise InputError(f'{place}: format_version is "{cells["format_version"]}"; expected {FORMAT_VERSION}.')
        if cells["verdict"] not in VERDICTS:
            raise InputError(f'{place}: verdict is "{cells["verdict"]}"; expected one of {", ".join(VERDICTS)}.')
        fields: dict[str, Any] = {name: _unguarded(cells[name]) for name in _COLUMNS}
        fields |= {name: _value(fields[name]) for name in ("published", "computed", "tolerance")}
        fields["synthetic_data"] = cells["synthetic_data"].lower() == "true"
        rows.append(Row(**fields))
    return rows


def _rounded(value: Value | None) -> Value | None:
    if not isinstance(value, float):
        return value
    value = float(f"{value:.10g}")
    return int(value) if value.is_integer() else value


def _unguarded(cell: str) -> str:
    """Without the apostrophe that keeps a spreadsheet from running the text as a formula."""
    return re.sub(r"^'(?=\s|[=+\-@])", "", cell)


def _value(cell: str) -> Value | None:
    try:
        return float(cell)
    except ValueError:
        return cell or None

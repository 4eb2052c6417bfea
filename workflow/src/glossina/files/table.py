"""A user's table, row by row."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from glossina.base.errors import InputError
from glossina.files.cells import Column
from glossina.files.columns import Columns, read_columns

__all__ = ["Column", "Row", "Table", "by_row", "read_table"]


@dataclass(frozen=True)
class Row:
    place: str
    number: int
    """As a spreadsheet numbers it, in a file of one sheet."""
    where: str
    """Its place within the file."""
    values: dict[str, Any]
    """None where a cell is empty."""

    def complaint(self, problem: str) -> InputError:
        return InputError(f"{self.place}: {problem}")


@dataclass(frozen=True)
class Table:
    rows: list[Row]
    headers: dict[str, str]
    """The normalised header of each column that the file has."""


def read_table(path: Path, columns: Mapping[str, Column], labels: Sequence[str]) -> Table:
    """`labels` are the columns that identify a row in messages."""
    return by_row(read_columns(path, columns, labels), columns)


def by_row(table: Columns, columns: Mapping[str, Column]) -> Table:
    values = [
        [None if each != each else int(each) if column.kind == "whole" else each for each in table.frame[key].tolist()]
        for key, column in columns.items()
    ]
    rows = zip(table.places(np.arange(len(table.frame))), table.frame.index.tolist(), *values, strict=True)
    return Table(
        [Row(place, row, table.where(row), dict(zip(columns, cells, strict=True))) for place, row, *cells in rows],
        table.headers,
    )

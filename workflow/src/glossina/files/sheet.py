"""A table's cells under its headers, before any is typed. A layout is reshaped in this form."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TypeVar

import numpy as np
import pandas as pd

from glossina.base.errors import InputError
from glossina.base.names import MOST_NAMED
from glossina.base.types import Array
from glossina.files.cells import Column
from glossina.files.grid import Cell, as_text
from glossina.files.header import matching, normalised, plainly_found
from glossina.files.remarks import Remarks

_ROWS_A_PART = 10**7
_Keys = TypeVar("_Keys", int, Array)


class Rows:
    """Tells apart the rows of a file's parts, such as its sheets. In the first part, a row's key is its number."""

    def __init__(self) -> None:
        self._parts: list[str] = []

    def new_part(self, name: str) -> int:
        """What to add to its rows' numbers."""
        self._parts.append(name)
        return (len(self._parts) - 1) * _ROWS_A_PART

    @property
    def has_parts(self) -> bool:
        return len(self._parts) > 1

    def part(self, row: int) -> str:
        return self._parts[row // _ROWS_A_PART]

    def where(self, row: int) -> str:
        return ", ".join(filter(None, [self.part(row), f"row {row_number(row)}"]))


def row_number(row: _Keys) -> _Keys:
    """As a spreadsheet numbers it."""
    return row % _ROWS_A_PART


@dataclass(frozen=True)
class Sheet:
    name: str
    """The file's."""
    title: str
    """Of a workbook's sheet."""
    header_row: int
    headers: list[str]
    cells: pd.DataFrame
    """Tidy, with "" where empty. Its columns are the headers' positions, and its index is a key of `rows`."""
    delimiter: str | None
    rows: Rows
    remarks: Remarks
    origins: Mapping[int, pd.Series] = field(default_factory=dict)
    """By position, the row that each cell was moved from."""

    def find(self, key: str, column: Column) -> list[int]:
        return matching([normalised(header) for header in self.headers], key, column)

    def positions(self, columns: Mapping[str, Column]) -> dict[str, int]:
        """Of the columns that it has once."""
        found = plainly_found([normalised(header) for header in self.headers], columns)
        return {key: positions[0] for key, positions in found.items() if len(positions) == 1}

    def distinct(self, at: int) -> tuple[Array, list[Cell]]:
        """Which cell each row has, and the column's distinct cells."""
        codes, cells = pd.factorize(self.cells[at], use_na_sentinel=False)
        return codes, np.asarray(cells, object).tolist()

    def where_cell(self, at: int, test: Callable[[Cell], object]) -> Array:
        codes, cells = self.distinct(at)
        return np.array([bool(test(cell)) for cell in cells], bool)[codes]

    def mapped(self, at: int, change: Callable[[Cell], Cell]) -> pd.Categorical:
        codes, cells = self.distinct(at)
        return coded(codes, list(map(change, cells)))

    def with_cells(self, at: int, cells: Sequence[Cell] | pd.Categorical | Array | Cell) -> "Sheet":
        changed = self.cells.copy(deep=False)
        if isinstance(cells, str | float):
            cells = coded(np.zeros(len(changed), np.int8), [cells])
        changed[at] = cells if isinstance(cells, pd.Categorical) else pd.Series(cells, changed.index, object)
        return replace(self, cells=changed)

    def with_column(self, header: str, cells: Sequence[Cell] | pd.Categorical | Array | Cell) -> "Sheet":
        return replace(self.with_cells(len(self.headers), cells), headers=[*self.headers, header])

    def renamed(self, headers: Mapping[int, str]) -> "Sheet":
        """A column whose header is empty is never read, nor listed as not read."""
        return replace(self, headers=[headers.get(at, header) for at, header in enumerate(self.headers)])

    def without(self, rows: Array, what: str) -> "Sheet":
        self.remark(what, rows)
        return self.only(~rows)

    def only(self, rows: Array) -> "Sheet":
        return self if rows.all() else replace(self, cells=self.cells[rows])

    def remark(self, what: str, rows: Array, advice: str = "", warn: bool = False) -> None:
        """Of the rows where `rows` is true."""
        first = [self.rows.where(row) for row in self.cells.index[rows][:MOST_NAMED]]
        self.remarks.add(what, first, advice, warn, count=int(rows.sum()))

    def place(self, row: int | None = None, labels: Sequence[int] = (), column: int | None = None) -> str:
        """How a message names a row, or the header. `labels` are the positions of the cells that identify it."""
        if row is None:
            return f"{self.name}, {self.rows.where(self.header_row)}"
        origin = self.origins[column][row] if column is not None and column in self.origins else row
        return place(self.name, self.rows.where(origin), [self.cells.at[row, at] for at in labels])

    def complaint(self, problem: str, row: int | None = None, labels: Sequence[int] = ()) -> InputError:
        return InputError(f"{self.place(row, labels)}: {problem}")


def place(name: str, where: str, labels: Sequence[Cell]) -> str:
    label = ", ".join(filter(None, map(as_text, labels)))
    return f"{name}, {where}" + (f" ({label[:60]})" if label else "")


def coded(codes: Array, cells: Sequence[Cell]) -> pd.Categorical:
    """`cells[codes]`, with each distinct cell held once."""
    merged, distinct = pd.factorize(np.array(cells, object), use_na_sentinel=False)
    return pd.Categorical.from_codes(merged[codes], pd.Index(distinct, dtype=object))

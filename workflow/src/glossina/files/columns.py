"""A user's table, column by column: each distinct cell is read once, or the message says what is wrong with it."""

import logging
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from operator import itemgetter
from pathlib import Path

import numpy as np
import pandas as pd

from glossina.base.errors import InputError
from glossina.base.types import Array
from glossina.files import numbers as _numbers
from glossina.files.cells import Column, WrongCellError, cell_value, plain_numbers
from glossina.files.grid import Cell, Grid, as_text, read_grids, tidy
from glossina.files.header import find_header, normalised, positions_of
from glossina.files.whole import shown

_CELLS_A_BLOCK = 500_000
_is_tidy = re.compile(r"[!-~]*").fullmatch
_log = logging.getLogger(__name__)


@dataclass
class _Coded:
    """A column as its distinct cells, and which of them each row has."""

    cells: list[Cell] = field(default_factory=list)
    parts: list[Array] = field(default_factory=list)

    def extend(self, cells: Sequence[Cell]) -> None:
        codes, distinct = pd.factorize(np.array(cells, object), use_na_sentinel=False)
        self.parts.append((codes + len(self.cells)).astype(np.int32))
        self.cells.extend(distinct)

    @property
    def codes(self) -> Array:
        if len(self.parts) > 1:
            self.parts = [np.concatenate(self.parts)]
        return self.parts[0]


@dataclass(frozen=True)
class Columns:
    frame: pd.DataFrame
    """Indexed by row, as a spreadsheet numbers it. Numbers are floats and text is categorical; NaN is empty."""
    headers: dict[str, str]
    """The normalised header of each column that the file has."""
    ignored: tuple[str, ...]
    """The file's other headers."""
    _name: str
    _labels: list[_Coded]

    def places(self, positions: Sequence[int] | Array) -> list[str]:
        """How messages name the rows at these positions of the frame."""
        labels = [[each.cells[code] for code in each.codes[positions]] for each in self._labels]
        numbers = self.frame.index[positions]
        return [_place(self._name, number, cells) for number, *cells in zip(numbers, *labels, strict=True)]

    def complaint(self, row: int, problem: str) -> InputError:
        """`row` is a value of the frame's index."""
        return InputError(f"{self.places([self.frame.index.get_loc(row)])[0]}: {problem}")


def read_columns(
    path: Path, columns: Mapping[str, Column], labels: Sequence[str], others: Column | None = None, advice: str = ""
) -> Columns:
    """`labels` identify a row in messages. With `others`, every further column is read, under its header as written.

    `advice` ends a message about the header.
    """
    name = shown(path)
    grid, header_row, written = find_header(read_grids(path), columns, name)
    if grid.full:
        raise InputError(f"{name}: the sheet is full, so rows were probably cut off; expected the table saved as CSV.")
    headers, place = [normalised(cell) for cell in written], f"{name}, row {header_row + 1}"
    positions = positions_of(headers, columns, place, advice)
    rest = [(text, at) for at, cell in enumerate(written) if at not in positions.values() and (text := _text(cell))]
    if others:
        columns = dict(columns)
        for text, at in rest:
            if text in columns:
                raise InputError(f"{place}: 2 columns are {text}; expected one.")
            columns[text], positions[text], headers[at] = others, at, text

    coded, numbers = {key: _Coded() for key in positions}, []
    label_positions = [positions[key] for key in labels if key in positions]
    for block_numbers, rows in _body(grid, header_row, len(headers), max(positions.values()) + 1, label_positions):
        numbers.append(np.array(block_numbers))
        for key, at in positions.items():
            coded[key].extend(list(map(itemgetter(at), rows)))
    if not numbers:
        raise InputError(f"{name}: there is nothing under the header; expected at least one row.")

    table = Columns(
        pd.DataFrame(index=pd.Index(np.concatenate(numbers), name="row")),
        {key: headers[at] for key, at in positions.items()},
        () if others else tuple(text for text, _ in rest),
        name,
        [coded[key] for key in labels if key in coded],
    )
    frame = pd.DataFrame(_values(table, coded, columns, grid.delimiter), index=table.frame.index, copy=False)
    return Columns(frame, table.headers, table.ignored, name, table._labels)


def _text(cell: Cell) -> str:
    return as_text(tidy(cell))


def _place(name: str, number: int, labels: Sequence[Cell]) -> str:
    label = ", ".join(filter(None, map(_text, labels)))
    return f"{name}, row {number}" + (f" ({label[:60]})" if label else "")


def _body(
    grid: Grid, header_row: int, width: int, needed: int, labels: Sequence[int]
) -> Iterator[tuple[list[int], list[list[Cell]]]]:
    """Blocks of the rows that are not empty, with their numbers."""
    quoted = isinstance(grid.source, bytes) and b'"' in grid.source
    start = 1
    for block in grid.blocks(max(1, _CELLS_A_BLOCK // width)):
        numbers, rows = [], []
        for number, row in enumerate(block, start):
            if number <= header_row + 1 or not row:
                continue
            first = row[0]
            if isinstance(first, str) and not first[:1].isalnum() and all(tidy(cell) == "" for cell in row):
                continue
            problem = None
            if quoted and _swallows_rows(row, str(grid.delimiter), width):
                problem = "a quotation mark is left open, and takes in the rows below; expected it closed."
            elif len(row) != width and (len(row) < needed or any(tidy(cell) != "" for cell in row[width:])):
                problem = f"the row has {len(row)} cells; expected {width}, as in the header."
            if problem:
                raise InputError(f"{_place(grid.name, number, [row[at] for at in labels if at < len(row)])}: {problem}")
            numbers.append(number)
            rows.append(row)
        start += len(block)
        if rows:
            yield numbers, rows


def _swallows_rows(row: list[Cell], delimiter: str, width: int) -> bool:
    text = "".join(row)  # type: ignore[arg-type]
    if "\n" not in text and "\r" not in text:
        return False
    return any(
        len(lines := str(cell).splitlines()) > 1 and "".join(lines).count(delimiter) >= width - 1 for cell in row
    )


def _values(
    table: Columns, coded: Mapping[str, _Coded], columns: Mapping[str, Column], delimiter: str | None
) -> dict[str, Array | pd.Categorical]:
    def texts(kind: str, incidental: bool = False) -> list[str]:
        keys = [key for key in coded if (columns[key].kind, columns[key].incidental) == (kind, incidental)]
        return [cell for key in keys for cell in coded[key].cells if isinstance(cell, str)]

    for each in coded.values():
        each.cells = [cell if isinstance(cell, str) and _is_tidy(cell) else tidy(cell) for cell in each.cells]
    whole = texts("whole")
    decimal = _numbers.decimal_mark(whole + texts("number"), whole, delimiter)
    own_decimal = _numbers.decimal_mark(texts("number", incidental=True), [], delimiter)
    values: dict[str, Array | pd.Categorical] = {}
    faults = []
    for key, column in columns.items():
        if key not in coded:
            empty = np.full(len(table.frame), np.nan)
            values[key] = pd.Categorical(empty.astype(object)) if column.kind == "text" else empty
            continue
        cells, codes = coded[key].cells, coded[key].codes
        read, hints = _read(cells, column, own_decimal if column.incidental else decimal)
        if hints:
            rows = np.flatnonzero(np.isin(codes, list(hints)))
            text = as_text(cells[codes[rows[0]]])
            found = f'"{text[:60]}"' if text else "empty"
            if column.lenient and column.kind == "text":
                found = "unreadable"  # It may be a person's address, and warnings are kept in logs.
            more = f" The column has {len(rows)} such rows." if len(rows) > 1 else ""
            problem = f"{table.headers[key]} is {found}; expected {column.expected}.{hints[codes[rows[0]]]}{more}"
            if column.lenient:
                _log.warning("WARNING: %s: %s It is taken as empty.", table.places(rows[:1])[0], problem)
            else:
                faults.append((rows[0], problem))
        if column.kind == "text":
            merged, categories = pd.factorize(read)
            values[key] = pd.Categorical.from_codes(merged[codes], pd.Index(categories, dtype=object))
        else:
            values[key] = read[codes]
    if faults:
        position, problem = min(faults, key=itemgetter(0))
        raise table.complaint(table.frame.index[position], problem)
    return values


def _read(cells: Sequence[Cell], column: Column, decimal: str | None) -> tuple[Array, dict[int, str]]:
    """The value of each cell, and a hint for each that is wrong."""
    if column.kind == "whole" and decimal and _numbers.has_round_thousands(cells, decimal):
        decimal = None
    read: Array = np.full(len(cells), None) if column.kind == "text" else plain_numbers(cells, column, decimal)
    hints, known = {}, {}
    for at in np.flatnonzero(pd.isna(read)).tolist():
        try:
            if (cell := cells[at]) not in known:
                known[cell] = cell_value(cell, column, decimal)
            read[at] = known[cell]
        except WrongCellError as wrong:
            if not column.lenient or any(map(str.isalnum, as_text(cell))):
                hints[at] = wrong.args[0]
    return read, hints

"""A user's table: find the header, and read each cell or say exactly what is wrong with it."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from rapidfuzz import fuzz

from glossina._base.errors import InputError, suggestion
from glossina._base.names import slug
from glossina.io import _numbers
from glossina.io._files import shown
from glossina.io._grid import Cell, Grid, read_grids

_MISSING = {"", "na", "n/a", "#n/a", "n.a.", "nan", "null", "-", "--", "\u2013", "\u2014"}
_MOST_TITLE_ROWS = 20
_ALIASES = {"health_zone": "zone", "zone_de_sante": "zone", "annee": "year"}


@dataclass(frozen=True)
class Column:
    kind: Literal["text", "whole", "number"]
    expected: str
    lowest: float = 0
    highest: float = 1e9
    choices: tuple[str, ...] = ()
    may_be_empty: bool = False
    optional: bool = False
    """The table need not have the column."""
    pattern: str | None = None
    """What the header matches, where that is not just the column's name."""


@dataclass(frozen=True)
class Row:
    place: str
    number: int
    """As a spreadsheet numbers it."""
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
    name = shown(path)
    grid, header_row = _find_header(read_grids(path), columns, name)
    headers = [_normalised(cell) for cell in grid.rows[header_row]]
    positions = _positions(headers, columns, f"{name}, row {header_row + 1}")
    body = [(number, row) for number, row in enumerate(grid.rows, 1) if number > header_row + 1 and _filled(row)]
    if not body:
        raise InputError(f"{name}: there is nothing under the header; expected at least one row.")

    def texts(*kinds: str) -> list[str]:
        wanted = [at for column, at in positions.items() if columns[column].kind in kinds]
        return [cell for _, row in body for at in wanted if at < len(row) and isinstance(cell := row[at], str)]

    decimal = _numbers.decimal_mark(texts("whole", "number"), texts("whole"), grid.delimiter)
    needed, width = max(positions.values()) + 1, len(headers)
    rows = []
    for number, cells in body:
        label = ", ".join(
            text for key in labels if positions[key] < len(cells) and (text := _text(cells[positions[key]]))
        )
        row = Row(f"{name}, row {number}" + (f" ({label[:60]})" if label else ""), number, dict.fromkeys(columns))
        if len(cells) < needed or _filled(cells[width:]):
            raise row.complaint(f"the row has {len(cells)} cells; expected {width}, as in the header.")
        for key, at in positions.items():
            row.values[key] = _value(cells[at], headers[at], columns[key], decimal, row)
        rows.append(row)
    return Table(rows, {key: headers[at] for key, at in positions.items()})


def _filled(cells: Sequence[Cell]) -> bool:
    return any(cell != "" for cell in cells)


def _text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def _normalised(header: Cell) -> str:
    name = slug(_text(header)).replace("-", "_")
    return _ALIASES.get(name, name)


def _is_column(header: str, key: str, column: Column) -> bool:
    if column.pattern:
        return bool(re.fullmatch(column.pattern, header))
    return header.replace("_", "") == key.replace("_", "")


def _find_header(grids: Sequence[Grid], columns: Mapping[str, Column], name: str) -> tuple[Grid, int]:
    def score(row: Sequence[Cell]) -> int:
        headers = [_normalised(cell) for cell in row]
        return sum(any(_is_column(header, key, column) for header in headers) for key, column in columns.items())

    best = [
        max(((score(row), -at) for at, row in enumerate(grid.rows[:_MOST_TITLE_ROWS])), default=(0, 0))
        for grid in grids
    ]
    most = max((found for found, _ in best), default=0)
    if most == 0:
        required = ", ".join(key for key, column in columns.items() if not column.optional)
        raise InputError(f"{name}: no header was found; expected a row with the columns {required}.")
    winners = [(grid, -at) for grid, (found, at) in zip(grids, best, strict=True) if found == most]
    if len(winners) > 1 and winners[0][0].delimiter is None:
        raise InputError(f"{name}: {len(winners)} sheets have the table's columns; expected one.")
    return winners[0]


def _positions(headers: Sequence[str], columns: Mapping[str, Column], place: str) -> dict[str, int]:
    positions = {}
    for key, column in columns.items():
        found = [at for at, header in enumerate(headers) if _is_column(header, key, column)]
        if len(found) > 1:
            raise InputError(f"{place}: {len(found)} columns are {key}; expected one.")
        if found:
            positions[key] = found[0]
    others = [header for at, header in enumerate(headers) if header and at not in positions.values()]
    for key, column in columns.items():
        if key in positions:
            continue
        if not column.optional:
            near = suggestion(key, others).replace("Did you mean", "Is it the column")
            raise InputError(f"{place}: the column {key} is missing; expected it in the header.{near}")
        # A misspelt optional column would otherwise be dropped in silence.
        if misspelt := next((header for header in others if fuzz.ratio(header, key) >= 88), None):
            raise InputError(f'{place}: the column "{misspelt}" is not known. Did you mean "{key}"?')
    return positions


def _value(cell: Cell, header: str, column: Column, decimal: str | None, row: Row) -> str | float | None:
    text = _text(cell)

    def wrong(hint: str = "") -> InputError:
        found = f'"{text[:60]}"' if text else "empty"
        return row.complaint(f"{header} is {found}; expected {column.expected}.{hint}")

    if text.lower() in _MISSING:
        if column.may_be_empty or column.optional:
            return None
        raise wrong()
    if column.choices:
        if text.lower() not in column.choices:
            raise wrong(suggestion(text, column.choices))
        return text.lower()
    if column.kind == "text":
        if not slug(text):
            raise wrong(" It needs Latin letters or digits.")
        return text

    if isinstance(cell, str) and decimal is None and _numbers.is_ambiguous(text):
        raise wrong(" Its mark could be a decimal point or a thousands separator: save the table without separators.")
    readings = [cell] if isinstance(cell, float) else [_numbers.parse(text, mark) for mark in decimal or ".,"]
    number = next((reading for reading in readings if reading is not None), math.nan)
    if not column.lowest <= number <= column.highest or (column.kind == "whole" and number % 1):
        raise wrong()
    return int(number) if column.kind == "whole" else number

"""A sheet's cells as numbers and text: each distinct cell is read once, or the message says what is wrong with it."""

import logging
from collections.abc import Mapping, Sequence
from dataclasses import replace
from operator import itemgetter

import numpy as np
import pandas as pd

from glossina.base.errors import InputError
from glossina.base.types import Array
from glossina.files import numbers as _numbers
from glossina.files.amounts import bare_amounts
from glossina.files.cells import Column, WrongCellError, cell_value, plain_numbers
from glossina.files.grid import Cell, as_text
from glossina.files.header import normalised
from glossina.files.sheet import Sheet

_log = logging.getLogger(__name__)


def values_of(
    sheet: Sheet, columns: Mapping[str, Column], positions: Mapping[str, int], labels: Sequence[int]
) -> pd.DataFrame:
    """Numbers are floats and text is categorical; NaN is empty, as is all of a column that has no position."""
    distinct = {key: sheet.distinct(at) for key, at in positions.items()}
    bare = {key: bare_amounts(sheet, at, distinct[key][1]) for key, at in positions.items() if columns[key].amount}
    plain = {key: bare[key][0] if key in bare else cells for key, (_, cells) in distinct.items()}

    def texts(kind: str, incidental: bool = False) -> list[str]:
        keys = [key for key in distinct if (columns[key].kind, columns[key].incidental) == (kind, incidental)]
        return [cell for key in keys for cell in plain[key] if isinstance(cell, str)]

    whole = texts("whole")
    decimal = _numbers.decimal_mark(whole + texts("number"), whole, sheet.delimiter)
    own_decimal = _numbers.decimal_mark(texts("number", incidental=True), [], sheet.delimiter)
    values: dict[str, Array | pd.Categorical] = {}
    faults = []
    for key, column in columns.items():
        if key not in distinct:
            empty = np.full(len(sheet.cells), np.nan)
            values[key] = pd.Categorical(empty.astype(object)) if column.kind == "text" else empty
            continue
        codes, cells = distinct[key]
        read, hints = _read(
            plain[key], column, own_decimal if column.incidental else decimal, bare.get(key, ((), ()))[1]
        )
        if hints:
            rows, header = np.flatnonzero(np.isin(codes, list(hints))), sheet.headers[positions[key]]
            text = as_text(cells[codes[rows[0]]])
            found = f'"{text[:60]}"' if text else "empty"
            if column.lenient and column.kind == "text":
                found = "unreadable"  # It may be a person's address, and warnings are kept in logs.
            more = f" The column has {len(rows)} such rows." if len(rows) > 1 else ""
            place = sheet.place(sheet.cells.index[rows[0]], labels, positions[key])
            name = header if key == header else normalised(header)
            problem = f"{place}: {name} is {found}; expected {column.expected}.{hints[codes[rows[0]]]}{more}"
            if column.lenient:
                _log.warning("WARNING: %s It is taken as empty.", problem)
            else:
                faults.append((rows[0], problem))
        if column.kind == "text":
            merged, categories = pd.factorize(read)
            values[key] = pd.Categorical.from_codes(merged[codes], pd.Index(categories, dtype=object))
        else:
            values[key] = read[codes]
    if faults:
        raise InputError(min(faults, key=itemgetter(0))[1])
    return pd.DataFrame(values, index=sheet.cells.index, copy=False)


def _read(
    cells: Sequence[Cell], column: Column, decimal: str | None, divisors: Sequence[float]
) -> tuple[Array, dict[int, str]]:
    """The value of each cell, and a hint for each that is wrong."""
    if max(divisors, default=1) > 1:
        scaled, hints = _read(cells, replace(column, lowest=-np.inf, highest=np.inf), decimal, ())
        scaled /= divisors
        outside = np.flatnonzero((scaled < column.lowest) | (scaled > column.highest))
        return scaled, dict.fromkeys(outside.tolist(), "") | hints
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

"""The rows under a header, less what is no part of the table: empty rows, notes, tags and repeats of the header."""

import gc
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import chain, islice, pairwise
from pathlib import Path

import numpy as np
import pandas as pd

from glossina.base.errors import InputError
from glossina.base.types import Array
from glossina.files.cells import Column
from glossina.files.grid import Cell, as_text, lines_in, read_grids, tidy
from glossina.files.header import lacking, normalised, plainly_found
from glossina.files.header_rows import MOST_COLUMNS, Header, HeaderScore, find_headers
from glossina.files.notes import are_notes, are_tags, starts_a_note
from glossina.files.numbers import is_number
from glossina.files.remarks import Remarks
from glossina.files.sheet import Rows, Sheet, coded, place
from glossina.files.whole import shown

_CELLS_A_BLOCK = 500_000
_MOST_CELLS = 200_000_000
_UNTIDY = re.compile(r"[^!-~ \x01]|  | \x01|\x01 ").search
_MOST_RAGGED = 1000


def read_sheets(
    path: Path,
    columns: Mapping[str, Column],
    labels: Sequence[str] = (),
    titles: Collection[str] = (),
    score: HeaderScore | None = None,
    whole_rows: bool = False,
) -> list[Sheet]:
    """Each sheet that holds the table or a part of it. They share their `remarks` and `rows`.

    The header is the row with most of `columns`, or else the first with the highest `score`. Without `whole_rows`,
    a row may end after the last of `columns`.
    """
    remarks, rows = Remarks(shown(path)), Rows()
    grids = read_grids(path)
    headers = find_headers(grids, columns, remarks, titles, score)
    if not headers:
        required = ", ".join(lacking(columns, ()) or columns)
        raise InputError(f"{shown(path)}: no header was found; expected a row with the columns {required}.")
    sheets = []
    for header in headers:
        if header.grid.full:
            problem = "the sheet is full, so rows were probably cut off; expected the table saved as CSV."
            raise InputError(f"{shown(path)}: {problem}")
        offset = rows.new_part(f'sheet "{header.grid.title}"' if len(grids) > 1 and header.grid.title else "")
        body = _Body(header, columns, labels, whole_rows or bool(score), rows, offset)
        sheets.append(body.sheet(remarks))
    if not any(len(sheet.cells) for sheet in sheets):
        raise InputError(f"{shown(path)}: there is nothing under the header; expected at least one row.")
    return [sheet for sheet in sheets if len(sheet.cells)]


@contextmanager
def _without_collecting() -> Iterator[None]:
    """Rows hold no cycles, but so many new lists would have Python search all its objects again and again."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


class _Body:
    def __init__(
        self, header: Header, columns: Mapping[str, Column], labels: Sequence[str], whole: bool, rows: Rows, offset: int
    ) -> None:
        self._header, self._grid, self._rows, self._offset = header, header.grid, rows, offset
        self._row_names = _has_row_names(header)
        self._headers = [""] * self._row_names + list(header.cells)
        self._width = max(at for at, text in enumerate(self._headers) if text) + 1
        found = plainly_found([normalised(text) for text in self._headers], columns)
        self._labels = [found[key][0] for key in labels if key in found]
        self._uncounted = {at for key in found if not columns[key].additive for at in found[key]}
        whole = whole or not header.plain or not found
        self._needed = self._width if whole else max(map(max, found.values())) + 1
        self._ragged: dict[int, list[Cell]] = {}
        """Rows that are too short or too long. Only a note may be."""

    def sheet(self, remarks: Remarks) -> Sheet:
        header, grid = self._header, self._grid
        sheet = Sheet(
            grid.name,
            grid.title,
            header.first_row + self._offset,
            self._headers[: self._width],
            self._cells(),
            grid.delimiter,
            self._rows,
            remarks,
        )
        remarks.add("Columns of row names left out, as R writes them", int(self._row_names))
        if (depth := header.last_row - header.first_row + 1) > 1:
            remarks.add_once("Rows read as one header", [f"row {header.first_row + each}" for each in range(depth)])
        filled = sum(((sheet.cells[at] != "").to_numpy() for at in sheet.cells), np.zeros(len(sheet.cells), int))
        kept = (filled > 0) | sheet.cells.index.isin(list(self._ragged))
        sheet, filled = sheet.only(kept), filled[kept]
        if not len(filled):
            return sheet
        texts = {key: [text for cell in row if (text := as_text(tidy(cell)))] for key, row in self._ragged.items()}
        above = next(grid.blocks(header.first_row))[:-1]
        titles = {as_text(tidy(cell)) for row in above for cell in row}
        tags, notes = are_tags(sheet), are_notes(sheet, filled, texts, titles)
        for key in sheet.cells.index[sheet.cells.index.isin(list(texts)) & ~tags & ~notes][:1]:
            raise self._complaint(key, self._ragged[key])
        sheet = sheet.without(tags, "Rows of HXL tags left out").without(notes[~tags], "Notes left out")
        sheet = _without_repeats(sheet, header, self._row_names)
        return self._unmerged(sheet)

    @_without_collecting()
    def _cells(self) -> pd.DataFrame:
        """Each distinct cell is held once, so that a large table is never held cell by cell."""
        numbers: list[Array] = [np.empty(0, int)]
        codes: list[list[Array]] = [[np.empty(0, np.int32)] for _ in range(self._width)]
        cells: list[list[Cell]] = [[] for _ in range(self._width)]
        source = self._grid.source
        if isinstance(source, bytes) and lines_in(source) * self._width > _MOST_CELLS:
            raise InputError(f"{self._grid.name}: the table is too large; expected at most {_MOST_CELLS:,} cells.")
        for block_numbers, rows in self._blocks():
            numbers.append(block_numbers)
            block = np.fromiter(chain.from_iterable(rows), object).reshape(len(rows), -1)
            for at in range(self._width):
                own, distinct = pd.factorize(block[:, at], use_na_sentinel=False)
                codes[at].append((own + len(cells[at])).astype(np.min_scalar_type(-len(cells[at]) - len(distinct))))
                cells[at] += self._tidied(distinct.tolist(), own, block_numbers, rows)
        columns = {at: coded(np.concatenate(codes[at]), cells[at]) for at in range(self._width)}
        return pd.DataFrame(columns, pd.Index(np.concatenate(numbers), name="row"), copy=False)

    def _tidied(self, cells: list[Cell], codes: Array, numbers: Array, rows: list[list[Cell]]) -> list[Cell]:
        texts = cells if self._grid.delimiter else [cell for cell in cells if isinstance(cell, str)]
        if not _UNTIDY(joined := "\x01".join(["", *texts, ""])):  # type: ignore[list-item]
            return cells
        if "\n" in joined or "\r" in joined:
            for code, cell in enumerate(cells):
                if self._swallows_rows(cell):
                    at = int((codes == code).argmax())
                    raise self._complaint(numbers[at], rows[at])
        return list(map(tidy, cells))

    def _blocks(self) -> Iterator[tuple[Array, list[list[Cell]]]]:
        """Rows of one length, with their keys."""
        start, length = 1, len(self._headers)
        for block in self._grid.blocks(max(1, _CELLS_A_BLOCK // length)):
            skipped = max(0, self._header.last_row + 1 - start)
            rows, keys = block[skipped:], np.arange(start + skipped, start + len(block)) + self._offset
            start += len(block)
            lengths = np.fromiter(map(len, rows), int, len(rows))
            if length > self._width or (lengths != length).any():
                keys = keys[lengths > 0]
                rows = [self._fitted(key, row) for key, row in zip(keys.tolist(), filter(None, rows), strict=True)]
            if rows:
                yield keys, rows

    def _fitted(self, key: int, row: list[Cell]) -> list[Cell]:
        if self._row_names and row == list(self._header.cells):
            row = ["", *row]
        is_long = any(tidy(cell) != "" for cell in set(row[len(self._headers) :]))
        if is_long or (len(row) < self._needed and any(tidy(cell) != "" for cell in row)):
            self._ragged[key] = row
            if len(row) > MOST_COLUMNS or any(map(self._swallows_rows, row)):
                raise self._complaint(key, row)
            if len(self._ragged) > _MOST_RAGGED:
                raise self._complaint(*next(iter(self._ragged.items())))
        return row[: self._width] + [""] * (self._width - len(row))

    def _swallows_rows(self, cell: Cell) -> bool:
        delimiter, lines = self._grid.delimiter, str(cell).splitlines()
        return delimiter is not None and len(lines) > 1 and "".join(lines).count(delimiter) >= len(self._headers) - 1

    def _complaint(self, key: int, row: list[Cell]) -> InputError:
        problem = f"the row has {len(row)} cells; expected {len(self._headers)}, as in the header."
        if any(map(self._swallows_rows, set(row))):
            problem = "a quotation mark is left open, and takes in the rows below; expected it closed."
        labels = [tidy(row[at]) for at in self._labels if at < len(row)]
        return InputError(f"{place(self._grid.name, self._rows.where(key), labels)}: {problem}")

    def _unmerged(self, sheet: Sheet) -> Sheet:
        """A name or a year holds for every row that it is merged over. A count must not be repeated."""
        changed: dict[int, Array] = {}
        repeated, once = np.zeros((2, len(sheet.cells)), bool)
        for (first, at), (last, _) in self._grid.merged:
            start, end = sheet.cells.index.searchsorted([first + 1 + self._offset, last + 2 + self._offset])
            if first < self._header.last_row or at >= self._width or end - start < 2:
                continue
            if at not in changed:
                changed[at] = sheet.cells[at].to_numpy(object, copy=True)
            if (cell := changed[at][start]) == "":
                continue
            if at in self._uncounted or not is_number(cell) or _names_a_year(sheet.headers[at]):
                changed[at][start:end], repeated[start + 1 : end] = cell, True
            else:
                changed[at][start + 1 : end], once[start] = "", True
        for at, cells in changed.items():
            sheet = sheet.with_cells(at, cells)
        sheet.remark("Rows that take a cell merged from above", repeated)
        sheet.remark("Numbers merged over rows, and counted in the first alone", once)
        return sheet


def _names_a_year(header: str) -> bool:
    return bool(re.search(r"(?:^|_)(?:year|annee|period|periode)$", normalised(header)))


def _has_row_names(header: Header) -> bool:
    """R gives the column of row names no header at all, so every row is one cell longer."""
    grid = header.grid
    if not isinstance(grid.source, bytes):
        return False
    below = islice(next(grid.blocks(header.last_row + 20)), header.last_row, None)
    rows = [row for row in below if row and row != list(header.cells) and not starts_a_note(str(row[0]))]
    names = [str(row[0]) for row in rows]
    return (
        {len(row) for row in rows} == {len(header.cells) + 1}
        and any(tidy(row[-1]) for row in rows)
        and (names[0] == "1" or all(f'\n"{name}"{grid.delimiter}'.encode() in grid.source[: 2**20] for name in names))
        and (names[0] == "1" or len(set(names)) == len(names))
        and (len(names) == 1 or names[0] != names[1])
    )


def _without_repeats(sheet: Sheet, header: Header, row_names: bool) -> Sheet:
    """Files that were joined, or printed pages, repeat the header. Its columns may then be in another order."""
    names = [normalised(text) for text in sheet.headers]
    top = next(header.grid.blocks(header.last_row))
    written = {as_text(tidy(cell)) for row in top for cell in row}
    own = [[""] * row_names + list(map(normalised, row)) for row in top]
    own = [(row + [""] * len(names))[: len(names)] for row in own[header.first_row - 1 :]]
    repeats = np.zeros(len(sheet.cells), bool)
    order: dict[int, list[int]] = {}
    for row in filter(any, own):
        words, at = set(row) - {""}, next(at for at, name in enumerate(row) if name)
        # A column may have a million numbers, which are not worth normalising.
        texts = {cell for cell in sheet.distinct(at)[1] if as_text(cell) in written or not as_text(cell)[:1].isdigit()}
        doubtful = np.flatnonzero(sheet.cells[at].isin([cell for cell in texts if normalised(cell) in words]))
        for position, cells in zip(doubtful.tolist(), sheet.cells.iloc[doubtful].itertuples(index=False), strict=True):
            found = list(map(normalised, cells))
            if found == row:
                repeats[position], order[position] = True, list(range(len(row)))
            elif len(own) == 1 and len(set(row)) == len(row) and sorted(found) == sorted(row):
                repeats[position], order[position] = True, list(map(found.index, row))
    if moved := [start for start, columns in order.items() if columns != sorted(columns)]:
        cells, starts = sheet.cells.to_numpy(object, copy=True), [*sorted(order), len(repeats)]
        for start, end in pairwise(starts):
            cells[start:end] = cells[start:end, order[start]]
        sheet.remark("Headers with the columns in another order, followed", np.isin(np.arange(len(repeats)), moved))
        sheet = replace(sheet, cells=pd.DataFrame(cells, sheet.cells.index, dtype=object))
    return sheet.without(repeats, "Repeats of the header left out")

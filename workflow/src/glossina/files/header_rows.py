"""Finding a table's header: the rows that it takes, and the sheets or delimiter that have it."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from glossina.base.errors import InputError
from glossina.base.names import slug
from glossina.files.cells import Column
from glossina.files.grid import Grid, as_text, tidy
from glossina.files.header import A_YEAR, lacking, loosely_found, normalised, plainly_found
from glossina.files.remarks import Remarks

_MOST_TITLE_ROWS = 20
_MOST_HEADER_ROWS = 3
MOST_COLUMNS = 100_000
_MOST_SEARCHED_LOOSELY = 2000
HeaderScore = Callable[[list[str], list[str]], int]
"""How well some cells would serve as the header, given the row below. 0 is not at all."""


@dataclass(frozen=True)
class Header:
    grid: Grid
    first_row: int = 0
    last_row: int = 0
    """Both as a spreadsheet numbers them."""
    cells: Sequence[str] = ()
    keys: frozenset[str] = frozenset()
    """The columns that it has."""
    plain: bool = False
    """It has all that are required, under their usual headers."""
    understood: int = 0
    """How many different cells name a column or a year."""

    @property
    def score(self) -> tuple[bool, int, int]:
        return self.plain, len(self.keys), self.understood


def find_headers(
    grids: Sequence[Grid],
    columns: Mapping[str, Column],
    remarks: Remarks,
    titles: Collection[str] = (),
    score: HeaderScore | None = None,
) -> list[Header]:
    """One for each sheet that holds the table, or a part of it. `titles` are the sheets that the user chose."""
    if not grids or grids[0].delimiter is not None:
        titles = ()
    elif titles:
        grids = _chosen(grids, titles)
    headers: list[Header] = []
    for grid in grids:
        if grid.delimiter != " " or not any(each.plain or len(each.cells) > 1 for each in headers):
            headers.append(_highest(grid, score) if score else _best(grid, columns))
    found = sorted((each for each in headers if each.cells), key=lambda each: each.score, reverse=True)
    if not found:
        return []
    if found[0].grid.delimiter is not None:
        return found[:1]
    if titles:
        if empty := [each.grid for each in headers if not each.cells]:
            raise InputError(f'{empty[0].name}: no header was found in the sheet "{empty[0].title}"; expected one.')
        return headers
    return _parts(headers, found, columns, remarks)


def _parts(headers: list[Header], found: list[Header], columns: Mapping[str, Column], remarks: Remarks) -> list[Header]:
    """`found` are those of the workbook's `headers` that name a column, the fullest first."""
    # A hidden sheet is most often an old copy, even if its layout is the plainer.
    best = next((each for each in found if not each.grid.hidden and (each.plain or each.understood > 2)), found[0])
    required = {key for key in best.keys if key in columns and not columns[key].optional}

    def belongs(header: Header) -> bool:
        # Among sheets by year, one that lacks a column is a slip, and no other kind of table.
        titles = {A_YEAR.sub("0", each.grid.title).strip() for each in (best, header)}
        has_columns = header.keys >= (required if len(required) > 1 else best.keys)
        return bool(header.cells) and header.grid.hidden == best.grid.hidden and (has_columns or len(titles) == 1)

    for header in headers:
        title = [f'"{header.grid.title}"']
        if belongs(header):
            remarks.add("Hidden sheets read, as no other has the columns", title * header.grid.hidden, warn=True)
        elif header.grid.hidden:
            remarks.add("Hidden sheets left out", title)
        elif 2 * len(header.keys) > len(best.keys):
            remarks.add("Sheets left out, though they have most of the columns", title, warn=True)
        elif len(header.grid.source):
            remarks.add("Sheets left out, as they lack the columns", title)
    return list(filter(belongs, headers))


def _chosen(grids: Sequence[Grid], titles: Collection[str]) -> list[Grid]:
    def key(title: str) -> str:
        return slug(title) or title

    for title in titles:
        if key(title) not in {key(grid.title) for grid in grids}:
            known = ", ".join(f'"{grid.title}"' for grid in grids)
            raise InputError(f'{grids[0].name}: there is no sheet "{title}"; expected one of {known}.')
    return [grid for grid in grids if key(grid.title) in map(key, titles)]


def _top(grid: Grid) -> list[list[str]]:
    try:
        rows = next(grid.blocks(_MOST_TITLE_ROWS + _MOST_HEADER_ROWS), [])
    except InputError:
        if grid.delimiter == " ":
            return []
        raise
    if max(map(len, rows), default=0) > MOST_COLUMNS:
        raise InputError(f"{grid.name}: the table is too wide; expected at most {MOST_COLUMNS:,} columns.")
    return [[as_text(tidy(cell)) for cell in row] for row in rows]


def _highest(grid: Grid, score: HeaderScore) -> Header:
    rows, found = _top(grid), [Header(grid)]
    for depth in (1, 2):
        for at in range(min(_MOST_TITLE_ROWS, len(rows) - depth + 1)):
            if (cells := _stacked(rows[at : at + depth], at, grid)) and any(cells):
                below = next(filter(any, rows[at + depth :]), [])
                found.append(Header(grid, at + 1, at + depth, cells, plain=True, understood=score(cells, below)))
    return max(found, key=lambda each: each.understood)


def _best(grid: Grid, columns: Mapping[str, Column]) -> Header:
    rows = _top(grid)
    singles = [Header(grid)]
    for at, row in enumerate(rows[:_MOST_TITLE_ROWS]):
        singles.append(_scored(grid, at, 1, row, columns, False))
        if singles[-1].plain and len(singles[-1].keys) > 1:
            break
    best = max(singles, key=lambda each: (each.plain, len(each.keys)))
    if best.plain or max(map(len, rows), default=0) > _MOST_SEARCHED_LOOSELY:
        return best
    found = [Header(grid)]
    for depth in range(1, _MOST_HEADER_ROWS + 1):
        for at in range(min(_MOST_TITLE_ROWS, len(rows) - depth + 1)):
            if cells := _stacked(rows[at : at + depth], at, grid):
                found.append(_scored(grid, at, depth, cells, columns, True))
    return max(found, key=lambda each: (len(each.keys), each.understood))


def _scored(grid: Grid, at: int, depth: int, cells: list[str], columns: Mapping[str, Column], loose: bool) -> Header:
    # A pivot table has a year in its headers, alone or beside what is counted.
    texts = [A_YEAR.sub("", cell).strip(" /") for cell in cells] if loose else cells
    found = plainly_found([normalised(text) for text in texts], columns)
    plain = not loose and not lacking(columns, found)
    further = loosely_found(texts, columns, found) if loose else {}
    if not found and not further:
        return Header(grid)
    named = {cells[position] for each in (*found.values(), *further.values()) for position in each}
    named |= {cell for cell in cells if A_YEAR.search(cell)}
    return Header(grid, at + 1, at + depth, cells, frozenset([*found, *further]), plain, len(named))


def _stacked(rows: list[list[str]], start: int, grid: Grid) -> list[str] | None:
    """Rows as one header, if each has a cell that spans several of the next."""
    width = max(map(len, rows))
    rows = [row + [""] * (width - len(row)) for row in rows]
    for number, (upper, lower) in enumerate(pairwise(rows), start):
        merged = {
            at
            for (row, first), (_, last) in grid.merged
            if row == number
            for at in range(first + 1, min(last + 1, width))
        }
        spans = False
        for at in range(1, width):
            if lower[at] and lower[at - 1] and upper[at - 1]:
                if not upper[at] and (at in merged or not merged):
                    upper[at] = upper[at - 1]
                spans |= upper[at] == upper[at - 1]
        if not spans:
            return None
    return [" / ".join(dict.fromkeys(filter(None, cells))) for cells in zip(*rows, strict=True)]

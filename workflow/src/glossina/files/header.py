"""Finding a table's header, in English or French."""

import logging
import re
from collections.abc import Mapping, Sequence
from functools import lru_cache

from rapidfuzz import fuzz

from glossina.base.errors import InputError, suggestion
from glossina.base.names import slug
from glossina.files.cells import Column, Vocabulary
from glossina.files.grid import Cell, Grid, as_text

_log = logging.getLogger(__name__)
_MOST_TITLE_ROWS = 20
_FILLERS = {
    "de",
    "des",
    "du",
    "d",
    "la",
    "le",
    "l",
    "en",
    "of",
    "nom",
    "name",
    "nombre",
    "nbre",
    "nb",
    "number",
    "no",
    "n",
}


def normalised(header: Cell) -> str:
    return slug(as_text(header)).replace("-", "_")


@lru_cache(maxsize=4096)
def _gist(header: str, known: Vocabulary) -> str:
    words = [word for word in slug(header).split("-") if word not in _FILLERS and word not in known.fillers]
    return "".join(known.words.get(word, word) for word in words)


def matching(headers: Sequence[str], key: str, column: Column) -> list[int]:
    """Where the column is among normalised headers. Its own name comes before any other."""
    if column.pattern:
        found = [at for at, header in enumerate(headers) if re.fullmatch(column.pattern, header)]
        if found or not column.also:
            return found
    own = normalised(column.header or key).replace("_", "")
    found = [at for at, header in enumerate(headers) if header and header.replace("_", "") == own]
    if found or column.header:
        return found
    known = column.vocabulary
    if found := [at for at, header in enumerate(headers) if header in known.preferred.get(key, ())]:
        return found
    others = {_gist(name, known) for name in (key, *known.headers.get(key, ()), *column.also)} - {""}
    return [at for at, header in enumerate(headers) if _gist(header, known) in others]


def find_header(grids: Sequence[Grid], columns: Mapping[str, Column], name: str) -> tuple[Grid, int, list[Cell]]:
    """The reading that has most of the columns, with the index and cells of its header."""

    def best_row(grid: Grid) -> tuple[int, int, list[Cell]]:
        scored: list[tuple[int, int, list[Cell]]] = [(0, 0, [])]
        for at, row in enumerate(next(grid.blocks(_MOST_TITLE_ROWS), [])):
            headers = [normalised(cell) for cell in row]
            scored.append((sum(bool(matching(headers, *each)) for each in columns.items()), at, row))
        return max(scored, key=lambda each: each[0])

    best = [best_row(grid) for grid in grids]
    most = max((found for found, _, _ in best), default=0)
    if most == 0:
        required = ", ".join(key for key, column in columns.items() if not column.optional)
        raise InputError(f"{name}: no header was found; expected a row with the columns {required}.")
    winners = [(grid, at, row) for grid, (found, at, row) in zip(grids, best, strict=True) if found == most]
    if len(winners) > 1 and winners[0][0].delimiter is None:
        raise InputError(f"{name}: {len(winners)} sheets have the table's columns; expected one.")
    return winners[0]


def positions_of(headers: Sequence[str], columns: Mapping[str, Column], place: str, advice: str) -> dict[str, int]:
    positions: dict[str, int] = {}
    # A header that is one column's own, or given to it, is no other's synonym.
    own = {normalised(column.header or key): key for key, column in columns.items()}
    for key, column in columns.items():
        found = matching([header if own.get(header, key) == key else "" for header in headers], key, column)
        if len(found) > 1 and column.incidental:
            _log.warning("WARNING: %s: %d columns could be %s, so none is read.", place, len(found), key)
            continue
        if len(found) > 1:
            which = ", ".join(headers[at] for at in found)
            raise InputError(f"{place}: {len(found)} columns are {key} ({which}); expected one.{advice}")
        if found:
            positions[key] = found[0]
    others = [header for at, header in enumerate(headers) if header and at not in positions.values()]
    for key, column in columns.items():
        if key in positions or column.incidental:
            continue
        if column.header or not column.optional:
            wanted = f'"{column.header}", given for {key},' if column.header else key
            near = suggestion(column.header or key, others).replace("Did you mean", "Is it the column")
            raise InputError(f"{place}: the column {wanted} is missing; expected it in the header.{near}{advice}")
        # A misspelt optional column would otherwise be dropped in silence.
        if misspelt := next((header for header in others if _is_misspelling(header, key)), None):
            raise InputError(f'{place}: the column "{misspelt}" is not known. Did you mean "{key}"?{advice}')
    return positions


def _is_misspelling(header: str, key: str) -> bool:
    return fuzz.ratio(header, key) >= 88 and not header.startswith(f"{key}_")

"""Which header is which column, in English or French."""

import logging
import re
from collections.abc import Container, Mapping, Sequence
from functools import lru_cache

from rapidfuzz import fuzz
from rapidfuzz.distance import OSA

from glossina.base.errors import InputError
from glossina.base.names import slug, some
from glossina.files.cells import Column, Vocabulary
from glossina.files.grid import Cell, as_text

_log = logging.getLogger(__name__)
A_YEAR = re.compile(r"(?<!\d)(?:19[5-9]|2[01]\d)\d(?:0[1-9]|1[0-2])?(?!\d)")
"""Also with its month, as in 201903."""
_GROUP_END = re.compile(r"[/:.|>\u2013\u2014-]|_(?=latitude$|longitude$)")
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


@lru_cache(maxsize=2**16)
def words_of(header: str, known: Vocabulary) -> tuple[str, ...]:
    words = [word for word in slug(header).split("-") if word and word not in _FILLERS and word not in known.fillers]
    return tuple(known.words.get(word, word) for word in words)


def _gist(header: str, known: Vocabulary) -> str:
    return "".join(words_of(header, known))


def _sense(header: str, known: Vocabulary) -> frozenset[str]:
    return frozenset(words_of(header, known)) - known.asides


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


def loosely(header: str, columns: Mapping[str, Column]) -> tuple[str, str] | None:
    """The column that a header names with its words in any order, or after a group such as `visit/` or `THA - `.

    With it comes a header that plainly names that column.
    """
    written = set(slug(header).split("-"))
    for start in (0, *(end.end() for end in _GROUP_END.finditer(header[:200]))):
        group, rest = header[:start], header[start:]
        for key, column in columns.items():
            known = column.vocabulary
            if column.additive and (A_YEAR.search(group) or known.qualifiers & set(words_of(group, known))):
                continue
            if written & known.excluded.get(key, frozenset()):
                continue
            if matching([normalised(rest)], key, column):
                return key, rest.strip()
            if not column.header and (sense := _sense(rest, known)) and sense in _senses(key, column):
                return key, key
    return None


@lru_cache(maxsize=1024)
def _senses(key: str, column: Column) -> set[frozenset[str]]:
    known = column.vocabulary
    return {
        _sense(name, known) for name in (key, *known.headers.get(key, ()), *known.fallbacks.get(key, ()), *column.also)
    }


def plainly_found(headers: Sequence[str], columns: Mapping[str, Column]) -> dict[str, list[int]]:
    """Where each column is among normalised headers."""
    # A header that is one column's own, or given to it, is no other's synonym.
    own = {normalised(column.header or key): key for key, column in columns.items()}
    found = {
        key: matching([header if own.get(header, key) == key else "" for header in headers], key, column)
        for key, column in columns.items()
    }
    return {key: positions for key, positions in found.items() if positions}


def loosely_found(
    headers: Sequence[str], columns: Mapping[str, Column], plain: Mapping[str, list[int]]
) -> dict[str, dict[int, str]]:
    """The positions and plain headers of the further columns. A table that plainly has all it needs has none."""
    found: dict[str, dict[int, str]] = {}
    if not lacking(columns, plain):
        return found
    taken = {at for positions in plain.values() for at in positions}
    for at, header in enumerate(headers):
        match = loosely(header, columns) if header and at not in taken else None
        if match and match[0] not in plain and not columns[match[0]].incidental:
            found.setdefault(match[0], {})[at] = match[1]
    return found


def lacking(columns: Mapping[str, Column], found: Container[str]) -> list[str]:
    return [key for key, column in columns.items() if not column.optional and key not in found]


def positions_of(headers: Sequence[str], columns: Mapping[str, Column], place: str, advice: str) -> dict[str, int]:
    positions: dict[str, int] = {}
    for key, found in plainly_found(headers, columns).items():
        if len(found) == 1:
            positions[key] = found[0]
        elif columns[key].incidental:
            _log.warning("WARNING: %s: %d columns could be %s, so none is read.", place, len(found), key)
        else:
            raise InputError(f"{place}: {too_many(key, [headers[at] for at in found])}{advice}")
    others = [header for at, header in enumerate(headers) if header and at not in positions.values()]
    for key, column in columns.items():
        if key in positions or column.incidental:
            continue
        if column.header or not column.optional:
            wanted = f'"{column.header}", given for {key},' if column.header else key
            near = next((f' Is it the column "{each}"?' for each in others if is_slip(each, column.header or key)), "")
            raise InputError(f"{place}: the column {wanted} is missing; expected it in the header.{near}{advice}")
        # A misspelt optional column would otherwise be dropped in silence.
        if misspelt := next((header for header in others if _is_misspelling(header, key)), None):
            raise InputError(f'{place}: the column "{misspelt}" is not known. Did you mean "{key}"?{advice}')
    return positions


def too_many(key: str, headers: Sequence[str]) -> str:
    return f"{len(headers)} columns are {key} ({some(headers)}); expected one."


def is_slip(header: str, name: str) -> bool:
    """Whether it is the name mistyped. A name that is merely alike may mean the opposite, as qalys does of dalys."""
    header, name = normalised(header), normalised(name)
    if header[:1] != name[:1] or re.findall(r"\d", header) != re.findall(r"\d", name):
        return False
    if len(name) < 6:
        return set(header) == set(name) and OSA.distance(header, name) <= 1
    return OSA.distance(header, name) <= (1 if len(name) < 10 else 2)


def _is_misspelling(header: str, key: str) -> bool:
    return fuzz.ratio(header, key) >= 88 and not header.startswith(f"{key}_")

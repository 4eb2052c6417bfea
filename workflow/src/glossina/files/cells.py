"""What a column may hold, and the reading of its cells."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import ClassVar, Literal

import numpy as np

from glossina.base.errors import suggestion
from glossina.base.names import slug
from glossina.base.types import Floats
from glossina.files import numbers as _numbers
from glossina.files.degrees import parse_degrees
from glossina.files.grid import Cell, as_text

MISSING = {"", "na", "n/a", "#n/a", "n.a.", "nan", "null", "nd", "n/d", "n.d.", ".", "-", "--", "\u2013", "\u2014"}
UNKNOWN = -1
_UNKNOWN_WORDS = {"unknown", "not-recorded", "unrecorded", "inconnu", "inconnue", "non-enregistre", "non-renseigne"}
_AMBIGUOUS = " Its mark could be a decimal point or a thousands separator: save the table without separators."


@dataclass(frozen=True, eq=False)
class Vocabulary:
    """How the people of one field write their headers."""

    words: Mapping[str, str] = field(default_factory=dict)
    """The usual word for each synonym."""
    headers: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """Other headers, by column."""
    preferred: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """These win over other synonyms in the same table."""
    fillers: frozenset[str] = frozenset()
    fallbacks: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """Headers that count only in a table that lacks a column under its usual ones."""
    asides: frozenset[str] = frozenset()
    """Words that are then passed over too."""
    qualifiers: frozenset[str] = frozenset()
    """Words that change what a count means, so that they are never passed over."""
    excluded: Mapping[str, frozenset[str]] = field(default_factory=dict)
    """By column, words that such a header must not have."""


@dataclass(frozen=True)
class Column:
    vocabulary: ClassVar[Vocabulary] = Vocabulary()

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
    also: tuple[str, ...] = ()
    """Other headers for it, besides those that all tables know."""
    sides: Literal["", "ns", "ew"] = ""
    """For a latitude or a longitude, which may also be in degrees and minutes."""
    header: str | None = None
    """The header that the user says it has. No other will then do."""
    incidental: bool = False
    """Tables were stored before it was read, so neither its header nor its cells may change how the rest is read."""
    lenient: bool = False
    """A cell that cannot be read, such as "?" for a name, is empty: with a warning, if it has letters or digits."""
    may_be_unknown: bool = False
    """A cell may say that nobody knows its number. It is then read as `UNKNOWN`."""
    additive: bool = False
    """A count: a row of totals holds its sum, and a cell that is merged over rows holds it once."""
    amount: bool = False
    """A number may have a currency, a percent sign, or brackets for a minus."""
    verbatim: bool = False
    """Any text is a name: in any script, and NA too."""


TRUE, FALSE = ("true", "yes", "1", "vrai", "oui"), ("false", "no", "0", "faux", "non")
SYNTHETIC = Column("text", "true or false", choices=TRUE + FALSE, optional=True)


class WrongCellError(Exception):
    """Its argument is a hint: a sentence with a space before it, or nothing."""


def cell_value(cell: Cell, column: Column, decimal: str | None) -> str | float | None:
    """Of a tidy cell."""
    text = as_text(cell)
    if column.verbatim and text:
        return text
    if text.lower() in MISSING:
        if column.may_be_empty or column.optional:
            return None
        raise WrongCellError("")
    if column.may_be_unknown and (not text.strip("?") or slug(text) in _UNKNOWN_WORDS):
        return UNKNOWN
    if column.choices:
        if text.lower() not in column.choices:
            raise WrongCellError(suggestion(text, column.choices))
        return text.lower()
    if column.kind == "text":
        if not slug(text):
            raise WrongCellError(" It needs Latin letters or digits.")
        return text

    readings = [cell] if isinstance(cell, float) else [_numbers.parse(text, mark) for mark in decimal or ".,"]
    if column.sides and all(each is None for each in readings):
        readings = [parse_degrees(text, column.sides)]
    possible = [each for each in readings if each is not None and column.lowest <= each <= column.highest]
    # The range can settle it: no latitude is 3,741.
    settled = column.kind == "number" and len(possible) == 1 and possible[0] == min(readings, key=_size)
    if isinstance(cell, str) and decimal is None and _numbers.is_ambiguous(text) and not settled:
        raise WrongCellError(_AMBIGUOUS)
    if not possible or (column.kind == "whole" and possible[0] % 1):
        raise WrongCellError("")
    return possible[0]


def _size(reading: float | None) -> float:
    return math.inf if reading is None else abs(reading)


def plain_numbers(cells: Sequence[Cell], column: Column, decimal: str | None) -> Floats:
    """All at once, the cells that are plainly right. The rest are NaN, and left to `cell_value`."""
    plain = re.compile(rf"-?\d+(?:[{decimal}]\d+(?:[eE][+-]?\d\d?)?)?" if decimal else r"-?\d+", re.ASCII).fullmatch
    numbers = np.array(
        [
            cell if isinstance(cell, float) else float(cell.replace(",", ".")) if plain(cell) else math.nan
            for cell in cells
        ],
        float,
    )
    right = np.isfinite(numbers) & (numbers >= column.lowest) & (numbers <= column.highest)
    if column.kind == "whole":
        right &= numbers == np.floor(numbers)
    return np.where(right, numbers, np.nan)

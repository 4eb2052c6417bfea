"""Rows of totals. Read as data they would count twice, so they are left out where the other rows add up to them."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache
from typing import Any, Literal

import numpy as np
import pandas as pd

from glossina.base.names import slug
from glossina.base.types import Array
from glossina.files.cells import Column
from glossina.files.grid import Cell, as_text
from glossina.files.sheet import Sheet
from glossina.files.values import values_of

Totals = Literal["check", "leave_out", "keep"]
LiesIn = Callable[[str, str], bool]
_WORD = r"(?:grand-|sous-?|sub-?|s-)?(?:totals?|totaux)(?:-general|-generaux|-national)?"
_TOTAL = re.compile(rf"{_WORD}(?:-(?:(?:de|du|la|for|of|province|dps|zs|zone|sante|annee|year)-)*(.+))?|(.+?)-{_WORD}")
_PERHAPS = re.compile(r"(?:all|tous|toutes|ensemble)(?:-.*)?|tout|overall|sum|somme|cumul|national|rdc|drc")
_may_be = re.compile(r"tot|all|tou[st]|ensemble|s[ou]m|cumul|national|rdc|drc", re.IGNORECASE).search
_ANY = re.compile(rf"|{_TOTAL.pattern}|{_PERHAPS.pattern}|\d{{4}}-(?:a-|to-)?\d{{4}}")
"""What a row of totals has in a column that it sums over."""
_BEYOND_CHANCE = 10
_Scope = dict[object, object]


def is_total(cell: Cell) -> bool:
    return bool(_TOTAL.fullmatch(slug(as_text(cell))))


def without_totals(
    sheet: Sheet,
    columns: Mapping[str, Column],
    labels: Sequence[str],
    mode: Totals = "check",
    advice: str = "",
    lies_in: LiesIn | None = None,
) -> Sheet:
    """`lies_in` tells whether what the first label names is in a region, for a row such as "Total Kwilu"."""
    positions = sheet.positions(columns)
    counts = {key: at for key, at in positions.items() if columns[key].additive}
    named = [positions[key] for key in labels if key in positions]
    if mode == "keep" or not counts or not named:
        return sheet
    keys = [at for key, at in positions.items() if key in labels or columns[key].kind == "text"]
    keys = [at for at in keys if at != positions.get("synthetic_data")]
    unread = [at for at in sheet.cells if at not in positions.values()]
    sure, doubtful = _marked(sheet, named, keys, unread)
    if not sure.any() and not doubtful:
        return sheet

    numbers = values_of(sheet, {key: columns[key] for key in counts}, counts, named).clip(lower=0)
    sums = _Sums(sheet, numbers, keys, unread, named[0], lies_in)
    totals = sure.copy()
    for rows in doubtful:
        # A village may be called Camp Total, so such rows are totals only if they all add up, and not by chance.
        sums.leave_out(totals | np.any(doubtful, axis=0))
        found = [sums.match(row, surely=False) for row in np.flatnonzero(rows).tolist()]
        convincing = any(each is not None and (each[-1] > 1 or each[:-1].sum() > _BEYOND_CHANCE) for each in found)
        if convincing and all(each is not None for each in found):
            totals |= rows
        elif convincing or any(map(is_total, sheet.cells[rows].iloc[0])):
            what = "Rows kept that speak of a total, but are not all sums of others"
            sheet.remark(what, rows, "If they are totals, delete them.", warn=True)
    sums.leave_out(totals)
    # An area called Total is all that some zones report, and then nothing counts twice.
    in_labels = np.any([sheet.where_cell(at, _is_total_quickly) for at in named], axis=0)
    alone = [row for row in np.flatnonzero(sure & ~in_labels).tolist() if sums.stands_alone(row, named)]
    totals[alone] = False
    sheet.remark("Totals kept, as no other row has their counts", sure & ~totals)
    sums.leave_out(totals)
    wrong, has_counts = np.zeros(len(totals), bool), numbers.sum(axis=1).to_numpy() > 0
    for row in np.flatnonzero(sure & totals).tolist():
        wrong[row] = has_counts[row] and sums.match(row, surely=True) is None
        if wrong[row] and mode == "check":
            problem = f"{sums.difference(row)}; expected them to add up, or no row of totals.{advice}"
            raise sheet.complaint(problem, sheet.cells.index[row], named)
    sheet.remark("Rows of totals left out, though the others do not add up to them", wrong, warn=True)
    sheet.remark("Rows of totals left out, as the others add up to them", totals & ~wrong)
    return sheet.only(~totals)


def _is_total_quickly(cell: Cell) -> bool:
    return isinstance(cell, str) and bool(_may_be(cell)) and is_total(cell)


def _marked(sheet: Sheet, named: list[int], keys: list[int], unread: list[int]) -> tuple[Array, list[Array]]:
    """The rows that are surely totals, and sets of rows that may be."""
    sure, doubtful = np.zeros(len(sheet.cells), bool), []
    for at in (*keys, *unread):
        texts = [cell for cell in sheet.distinct(at)[1] if isinstance(cell, str)]
        if not _may_be(" ".join(texts)):
            continue
        words = {text: slug(text) for text in texts if _may_be(text)}
        bare = [text for text, word in words.items() if re.fullmatch(_WORD, word)]
        longer = [text for text, word in words.items() if _TOTAL.fullmatch(word) and text not in bare]
        perhaps = [text for text, word in words.items() if _PERHAPS.fullmatch(word)]
        if at in unread:
            doubtful += [sheet.cells[at].isin(bare + perhaps).to_numpy(), sheet.cells[at].isin(longer).to_numpy()]
            continue
        known = {slug(as_text(cell)) for key in keys for cell in sheet.distinct(key)[1]} if longer else set()
        certain = bare + [
            text for text in longer if at in named or re.match(_WORD, words[text]) or _subject(text) in known
        ]
        sure |= sheet.cells[at].isin(certain).to_numpy()
        doubtful += [sheet.cells[at].isin(each).to_numpy() for each in (longer, perhaps)]
    doubtful.append(np.all([(sheet.cells[at] == "").to_numpy() for at in named], axis=0))
    return sure, [rows & ~sure for rows in doubtful if (rows & ~sure).any() and not rows.all()]


def _subject(text: str) -> str:
    """What it is the total of, if it says."""
    match = _TOTAL.fullmatch(slug(text))
    return (match[1] or match[2] or "") if match else ""


class _Sums:
    """The sums of the rows that a total could stand for. Neither the order of rows nor a column for them is needed."""

    def __init__(
        self,
        sheet: Sheet,
        numbers: pd.DataFrame,
        keys: list[int],
        unread: list[int],
        first: int,
        lies_in: LiesIn | None,
    ) -> None:
        self._sheet, self._keys, self._unread, self._first, self._lies_in = sheet, keys, unread, first, lies_in
        self._numbers, self._values = numbers.reset_index(drop=True), numbers.to_numpy()
        self._names = cache(self._names_in)
        self._known = cache(lambda at: set(self._names(at)))

    def leave_out(self, totals: Array) -> None:
        self._totals = totals
        # Rows between two totals share a number with the totals below them, or with those above.
        starts = np.diff(totals.astype(int), prepend=0)
        self._runs = {"above": np.cumsum(starts < 0), "below": np.cumsum(starts > 0)}
        self._grouped = cache(self._grouped_by)

    def match(self, row: int, surely: bool) -> Array | None:
        """The sums that equal the row's counts, if there are any."""
        counts = self._values[row]
        sums = (each for each in map(self._sum, self._scopes(row, surely)) if each is not None)
        return next((each for each in sums if not (np.abs(each[:-1] - counts) >= 0.5).any()), None)

    def stands_alone(self, row: int, named: list[int]) -> bool:
        scope = self._scope(row)
        return all(at in scope for at in named) and self._sum(scope) is None

    def difference(self, row: int) -> str:
        word = next(cell for cell in self._sheet.cells.iloc[row] if is_total(cell))
        found = next((each for each in map(self._sum, self._scopes(row, False)) if each is not None), None)
        if found is None:
            return f'"{word}" marks a row of totals, but no other rows belong to it'
        at = int(np.nanargmax(np.abs(found[:-1] - self._values[row]) >= 0.5))
        stated = f"its {self._numbers.columns[at]} is {self._values[row][at]:,.0f}"
        return f'"{word}" marks a row of totals, but {stated} and the other rows give {found[at]:,.0f}'

    def _scope(self, row: int) -> _Scope:
        return {at: name for at in self._keys if not _ANY.fullmatch(name := self._names(at)[row])}

    def _scopes(self, row: int, surely: bool) -> Iterator[_Scope]:
        scope = self._scope(row)
        for subject in filter(None, (_subject(self._names(at)[row]) for at in self._keys)):
            yield from (scope | {at: subject} for at in (*self._keys, *self._unread) if subject in self._known(at))
            if self._lies_in:
                yield scope | {("in", subject): True}
        yield scope
        yield from (scope | {at: name} for at in self._unread if (name := self._names(at)[row]))
        if surely:
            # Whoever summed may have kept two spellings of a name apart.
            yield {("as written", at): self._names(("as written", at))[row] for at in scope}
            yield from (scope | {side: run[row]} for side, run in self._runs.items())

    def _sum(self, scope: _Scope) -> Array | None:
        """Of each count, and then how many rows there are."""
        return self._grouped(tuple(scope)).get((0, *scope.values()))

    def _grouped_by(self, by: tuple[object, ...]) -> dict[tuple[object, ...], Array]:
        others = ~self._totals
        groups = [
            np.zeros(len(others), int),
            *(self._runs[str(each)] if each in self._runs else self._names(each) for each in by),
        ]
        sums = self._numbers.assign(rows=1)[others].groupby([each[others] for each in groups], sort=False).sum()
        return dict(zip(sums.index if by else [(0,)] * len(sums), sums.to_numpy(), strict=True))

    def _names_in(self, at: Any) -> Array:
        if isinstance(at, tuple) and at[0] == "as written":
            return self._sheet.distinct(at[1])[0]
        if isinstance(at, tuple):
            lies_in, region = self._lies_in, at[1]
            return self._sheet.where_cell(self._first, lambda cell: lies_in and lies_in(as_text(cell), region))
        codes, cells = self._sheet.distinct(at)
        return np.array([slug(as_text(cell)) for cell in cells], object)[codes]

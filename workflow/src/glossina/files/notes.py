"""Rows that are no data: notes, and HXL tags."""

import re
from collections.abc import Container, Mapping, Sequence

import numpy as np

from glossina.base.types import Array
from glossina.files.grid import as_text
from glossina.files.numbers import is_number
from glossina.files.sheet import Sheet

_HEADINGS = r"sources?|notes?|n\.? ?b\.?|remarques?|remarks?|l[ée]gende?"
starts_a_note = re.compile(rf"[*#†‡]|\(\w\) |(?:{_HEADINGS})(?: \w+){{0,3}} ?(?::|$)", re.IGNORECASE).match
_LEAST_WORDS = 4


def are_tags(sheet: Sheet) -> Array:
    tagged = all(re.match("#[a-z]", as_text(cell)) for cell in sheet.cells.iloc[0] if cell != "")
    return (np.arange(len(sheet.cells)) == 0) & tagged


def are_notes(sheet: Sheet, filled: Array, ragged: Mapping[int, Sequence[str]], titles: Container[str]) -> Array:
    """`filled` counts each row's cells. `ragged` has the texts of the rows that do not fit the header.

    `titles` stand above the header, and come again with it on every page.
    """
    index, width = sheet.cells.index, len(sheet.headers)
    unfit = index.isin(list(ragged))
    sparse = unfit | (filled <= min(width - 1, max(1, width // 3)))
    last = len(filled) - 1 - int(np.argmin(sparse[::-1]))
    gaps = np.flatnonzero(np.diff(index[last:]) > 1)
    afterword = last + 1 + gaps[0] if len(gaps) else len(filled)

    notes = np.zeros(len(filled), bool)
    marked = (filled < min(4, width)) & sheet.where_cell(0, lambda cell: isinstance(cell, str) and starts_a_note(cell))
    doubtful = np.flatnonzero(unfit | marked | (sparse & ((filled == 1) | (np.arange(len(filled)) >= afterword))))
    for at, row in zip(doubtful.tolist(), sheet.cells.iloc[doubtful].itertuples(index=False), strict=True):
        texts = ragged.get(index[at]) or [as_text(cell) for cell in row if cell != ""]
        notes[at] = (len(texts) == 1 and texts[0] in titles) or _is_note(texts, bool(unfit[at]), bool(at >= afterword))
    return notes


def _is_note(texts: Sequence[str], unfit: bool, after_a_gap: bool) -> bool:
    """Commas that are not quoted cut a sentence into cells. A name with a number is data, however incomplete."""
    first, numbers = texts[0], sum(map(is_number, texts))
    marked = bool(starts_a_note(first))
    prose = marked or ":" in first or first.endswith(".") or len(first.split()) >= _LEAST_WORDS
    if numbers:
        return unfit and numbers == 1 and not is_number(first) and (marked or (prose and after_a_gap))
    return marked or after_a_gap or (prose and (unfit or len(texts) == 1))

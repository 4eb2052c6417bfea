"""Rows of means, deviations and quantiles, which spreadsheets keep beside the draws."""

import re
from collections.abc import Sequence

import numpy as np
import pandas as pd

from glossina.base.names import slug
from glossina.base.types import Array
from glossina.files.grid import Cell, as_text
from glossina.files.sheet import Sheet

_MEAN = r"means?|averages?|avg|moyennes?|moy|expected|esperance|ev"
_OTHER = (
    r"sd|se|sem|mcse|std|stdev|stddev|standard|ecart|erreur|var|variance|cv|median|mediane|min|minimum|max|maximum"
    r"|sum|somme|totals?|totaux|count|lower|upper|low|high|inferieure?|superieure?|borne|ci|cri|ic|lci|uci|lcl|ucl"
    r"|interval|intervalle|quantile|percentile|centile|quartile|qu|iqr|range|deterministic|deterministe|base|basecase"
)
_is_mean = re.compile(rf"(?:^|-)(?:{_MEAN})(?:-|$)").search
_is_other = re.compile(rf"(?:^|-)(?:{_OTHER})(?:-|$)|^n$").search
_is_quantile = re.compile(r"(?:^|-)(?:quantile|percentile|centile|quartile|[lu]?ci|cri|ic)(?![a-z])").search
_is_level = re.compile(r"[pqPQ][ _]?[\d.,]+|0?[.,]\d+").fullmatch
_is_whole = re.compile(r"\d+(?:[.,]0+)?").fullmatch
_HEADERS = {"statistic", "statistics", "stat", "stats", "statistique", "summary", "resume"}
_LAST_ROWS = 10
_SAME = 1e-5


def _is_summary(cell: Cell) -> bool:
    """`base_1` and `high 2` are not."""
    if not isinstance(cell, str) or cell.isdigit():
        return False
    name = slug(cell)
    return "%" in cell or bool(_is_quantile(name) or (not name[-1:].isdigit() and (_is_mean(name) or _is_other(name))))


def _is_their_mean(cell: Cell) -> bool:
    return _is_summary(cell) and bool(_is_mean(name := slug(str(cell)))) and not _is_other(name)


def _lacks_digits(cell: Cell) -> bool:
    return isinstance(cell, str) and not any(map(str.isdigit, cell))


def statistic_columns(sheet: Sheet) -> list[int]:
    return [at for at, header in enumerate(sheet.headers) if slug(header) in _HEADERS]


def without_summaries(sheet: Sheet, naming: Sequence[int]) -> tuple[Sheet, bool]:
    """And whether there are no draws, so that the means stay. `naming` are the columns of draws or statistics."""
    if not naming:
        return sheet, False
    summary = np.any([_summaries(sheet, at) for at in naming], 0)
    means = np.any([sheet.where_cell(at, _is_their_mean) for at in naming], 0)
    if (nameless := (sheet.cells[naming[0]] == "").to_numpy()).any():
        # Its name may be in another column, or in the row above.
        summary[nameless] |= sheet.cells[nameless].astype(object).map(_is_summary).any(axis=1).to_numpy()
        above = np.maximum.accumulate(np.where(nameless & ~summary, 0, np.arange(len(summary))))
        summary, means = summary[above], means[above]
    if summary.all() and means.any():
        return sheet.without(~means, "Rows of statistics other than the mean left out"), True
    if not means.any() and summary.any() and sheet.where_cell(naming[0], _lacks_digits)[~summary].all():
        return sheet, False  # Such as low, middle and high
    return sheet.without(summary, "Rows that summarise the draws left out"), False


def _summaries(sheet: Sheet, at: int) -> Array:
    """Among draws 1, 2 and 3, so are P10 and 0.025."""
    codes, cells = sheet.distinct(at)
    texts = list(map(as_text, cells))
    odd = [text for text in texts if not text.isdigit() and not _is_whole(text)]
    counted = len(odd) < len(texts) and sum(map(bool, map(_is_level, odd))) < _LAST_ROWS
    found = {text for text in odd if _is_summary(text) or (counted and _is_level(text))}
    return np.array([text in found for text in texts], bool)[codes]


def refuse_strays(sheet: Sheet, at: int) -> None:
    """A word among numbered draws is likelier a summary of them than a draw."""
    worded = sheet.where_cell(at, _lacks_digits)
    if 0 < worded.sum() <= len(worded) / 2:
        row = sheet.cells.index[worded.argmax()]
        found = f'"{as_text(cell)}"' if (cell := sheet.cells[at].loc[row]) != "" else "empty"
        problem = f"{sheet.headers[at] or 'the draw'} is {found}; expected a number, as the other draws have"
        raise sheet.complaint(f"{problem}. If the row is no draw, delete it.", row)


def from_unnamed_mean(numbers: pd.DataFrame) -> Array:
    """The last rows, from one that is the mean of all above it in every column, where rows have no names to say so."""
    values = numbers.to_numpy(float)
    for at in range(max(len(values) - _LAST_ROWS, _LAST_ROWS), len(values)):
        above, apart = values[:at], numbers.index[at] - numbers.index[at - 1] > 1
        # After an empty row, a mean that was rounded for show will do.
        near = abs(values[at] - above.mean(0)) <= (0.1 if apart else _SAME) * above.std(0) + 1e-12 * abs(values[at])
        if near.all() and (np.ptp(above, axis=0) > 0).sum() > 1 and not (above == values[at]).all(1).any():
            return np.arange(len(values)) >= at
    return np.zeros(len(values), bool)

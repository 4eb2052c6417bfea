"""Numbers such as 999 that stand for a missing count."""

from collections.abc import Collection, Mapping, Sequence

import numpy as np
import pandas as pd

from glossina.base.names import MOST_NAMED
from glossina.files.cells import Column
from glossina.files.columns import Columns
from glossina.files.grid import Cell, as_text
from glossina.files.numbers import parse
from glossina.files.sheet import Sheet

_SMALL, _LARGE = (77, 88, 98, 99), (777, 888, 997, 998, 999, 7777, 8888, 9998, 9999, 88888, 99999, 999999)
_FAR_ABOVE = 5
_ADVICE = "If it stands for a missing number, set data.missing_codes to [{0:.0f}]; if it is a count, to []."


def without_codes(
    sheet: Sheet, columns: Mapping[str, Column], codes: Collection[int] | None, sources: Sequence[Sequence[str]] = ()
) -> Sheet:
    """A code becomes an empty cell. One of `sources`, such as active cases, with nothing but codes is not recorded."""
    if not codes:
        return sheet

    def is_code(cell: Cell) -> bool:
        return any(parse(as_text(cell), mark) in codes for mark in ".,")

    positions = {key: at for key, at in sheet.positions(columns).items() if columns[key].additive}
    coded = {key: sheet.where_cell(at, is_code) for key, at in positions.items()}
    cells = {key: np.where(coded[key], "", sheet.cells[at].to_numpy(object)) for key, at in positions.items()}
    for keys in sources:
        if all(key in cells for key in keys):
            nothing = np.all([cells[key] == "" for key in keys], axis=0)
            cells |= {key: np.where(nothing & coded[key], "unknown", cells[key]) for key in keys}
    for key, at in positions.items():
        sheet = sheet.with_cells(at, cells[key])
    if coded:
        sheet.remark("Rows with a code for a missing number, which is not counted", np.any([*coded.values()], axis=0))
    return sheet


def check_for_codes(table: Columns, cases: Sequence[str], screened_for: pd.DataFrame) -> None:
    """For a user who has not said what their codes are. `screened_for` has the cases found among those screened."""
    counts, screened = table.frame[list(cases)], table.frame["screened"]
    is_code = counts.isin(_SMALL + _LARGE)
    if is_code.any(axis=None):
        largest = np.nanmax(counts.mask(is_code).to_numpy(), initial=1)
        outlying = is_code & (counts > _FAR_ABOVE * largest)
        impossible = is_code & screened_for.gt(screened.where(screened > 0), axis=0).reindex_like(counts).eq(True)
        if (refused := impossible | (outlying & counts.isin(_LARGE))).any(axis=None):
            row = refused.any(axis=1).idxmax()
            key = refused.loc[row].idxmax()
            beside = f"among {screened[row]:,.0f} screened" if impossible.at[row, key] else "far above any other count"
            problem = f'{key} is "{counts.at[row, key]:.0f}", {beside}; expected a count of cases.'
            raise table.complaint(row, f"{problem} {_ADVICE.format(counts.at[row, key])}")
        _warn(table, counts.where(outlying).max(axis=1))
    is_code = screened.isin(_LARGE)
    if is_code.any():
        far = screened > _FAR_ABOVE * screened.mask(is_code).max()
        _warn(table, screened.where(is_code & (far | (screened.map(screened.value_counts()) > 2 + len(screened) / 50))))


def _warn(table: Columns, suspects: pd.Series) -> None:
    if len(suspects := suspects.dropna()):
        first = [f"{number:.0f} in {table.where(row)}" for row, number in suspects[:MOST_NAMED].items()]
        what = "Numbers that look like a code for a missing one, and are counted"
        table.remarks.add(what, first, _ADVICE.format(suspects.iloc[0]), warn=True, count=len(suspects))

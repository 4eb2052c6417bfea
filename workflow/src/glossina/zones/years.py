"""A column of years, from dates, from periods or from a sheet's title."""

import re
from collections.abc import Mapping

import numpy as np
import pandas as pd

from glossina.files.cells import Column
from glossina.files.grid import Cell, as_text
from glossina.files.header import A_YEAR, too_many
from glossina.files.sheet import Sheet, coded
from glossina.files.totals import is_total
from glossina.zones.columns import clue
from glossina.zones.periods import WHOLE_YEAR, Period, period_of

_EVENTS = ("diagnosis", "diagnostic", "visit", "visite", "examen", "examination", "event", "survey", "prospection")
_PARTS = {
    "month": clue("mois"),
    "week": clue("semaine"),
    "quarter": clue("trimestre"),
    "semester": clue("semestre"),
    "period": clue("période", "periodid", "period name", "periodname", "periodcode", "year month", "mois année"),
}
CLUES = {**_PARTS, "date": clue(*(name for each in _EVENTS for name in (f"date {each}", f"{each} date")))}
PART_OF_YEAR = "part_of_year"


def with_years(sheet: Sheet, columns: Mapping[str, Column], advice: str = "") -> Sheet:
    """If `columns` has `PART_OF_YEAR`, that column gets each row's month or other period, with its year."""
    found = sheet.find("year", columns["year"])
    if len(found) > 1 or (not found and columns["year"].header):
        return sheet
    at = found[0] if found else _dated_column(sheet, advice)
    if at is None:
        years = [each for each in A_YEAR.findall(sheet.title) if len(each) == 4]
        if len(years) != 1:
            return sheet
        sheet.remarks.add("Sheets whose title gives their year", [f'"{sheet.title}"'])
        titled = period_of(sheet.title)
        sheet, at = sheet.with_column("year", sheet.title if titled else years[0]), len(sheet.headers)

    codes, cells = sheet.distinct(at)
    periods = _periods(cells, "date" in sheet.headers[at].lower())
    parts = [period is not None and period.months != WHOLE_YEAR for period in periods]
    sheet.remarks.add("Rows whose year is taken from a date or a period", int(np.array(parts)[codes].sum()))
    short = np.array([bool(period and period.short_year) for period in periods])[codes]
    sheet.remark("Dates whose last two digits are taken as the year", short, warn=True)
    years_read = [float(period.year) if period else cell for period, cell in zip(periods, cells, strict=True)]
    sheet = sheet.with_cells(at, coded(codes, years_read)).renamed({} if found else {at: "year"})
    if PART_OF_YEAR not in columns:
        return sheet
    if any(parts) and not _mark_whole_years(periods):
        texts = [_spelt(period) if period and part else "" for period, part in zip(periods, parts, strict=True)]
        return sheet.with_column(PART_OF_YEAR, coded(codes, texts))
    return _with_parts(sheet, at)


def _dated_column(sheet: Sheet, advice: str) -> int | None:
    for key, column in _PARTS.items():
        for at in sheet.find(key, column):
            if sheet.where_cell(at, period_of).mean() >= 0.5:
                return at
    if len(dates := sheet.find("date", CLUES["date"])) > 1:
        raise sheet.complaint(too_many("dates", [sheet.headers[at] for at in dates]) + advice)
    return dates[0] if dates else None


def _periods(cells: list[Cell], serial: bool) -> list[Period | None]:
    """The order of day and month never changes the year. It is taken as whichever gives more months."""
    readings = [[period_of(cell, serial, month_first) for cell in cells] for month_first in (False, True)]
    if any(re.match(r"\d\d?[-/.](?:1[3-9]|[23]\d)[-/.]", as_text(cell)) for cell in cells):
        return readings[1]
    if any(re.match(r"(?:1[3-9]|[23]\d)[-/.]", as_text(cell)) for cell in cells):
        return readings[0]
    return max(readings, key=lambda periods: len({period.months for period in periods if period}))


def _mark_whole_years(periods: list[Period | None]) -> bool:
    """A year is often stored as its first day or its last."""
    days = {(*period.months, period.within) for period in periods if period}
    return days in ({(1, "day 1")}, {(12, "day 31")})


def _spelt(period: Period) -> str:
    """As `period_of` reads it."""
    unit, _, number = period.within.partition(" ")
    first, count = min(period.months), len(period.months)
    if unit == "week":
        return f"{period.year}W{number}"
    if count == 1:
        return f"{period.year}-{first:02}" + (f"-{number:0>2}" if unit else "")
    names = [pd.Timestamp(period.year, month, 1).month_name() for month in (first, first + count - 1)]
    return f"{names[0]} to {names[1]} {period.year}"


def _with_parts(sheet: Sheet, year_at: int) -> Sheet:
    """From a column beside the year's, such as months."""
    for key, column in _PARTS.items():
        for at in sheet.find(key, column):
            codes, pairs = pd.factorize(pd.MultiIndex.from_arrays([sheet.cells[at], sheet.cells[year_at]]))
            texts = [_part(key, as_text(cell), as_text(year)) for cell, year in pairs]
            if any(map(period_of, texts)):
                return sheet.renamed({at: ""}).with_column(PART_OF_YEAR, coded(codes, texts))
    return sheet


def _part(unit: str, text: str, year: str) -> str:
    if not text or is_total(text):
        return text
    number = re.sub(r"[.,]0+$", "", text)
    period = period_of(text) or period_of(f"{unit} {number} {year}") or period_of(f"{text} {year}")
    if period is None or str(period.year) != year:
        return f"{unit} {text}?"
    return "" if period.months == WHOLE_YEAR else _spelt(period)

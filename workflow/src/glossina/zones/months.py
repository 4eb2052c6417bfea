"""An annual table's rows for months or other parts of a year, summed."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations

from glossina.base.names import slug
from glossina.files.cells import TRUE, UNKNOWN
from glossina.files.remarks import Remarks
from glossina.files.table import Row
from glossina.files.totals import is_total
from glossina.zones.annual_data import COUNTS, SOURCES, columns_of
from glossina.zones.gaps import Gaps
from glossina.zones.periods import WHOLE_YEAR, Period, period_of
from glossina.zones.years import PART_OF_YEAR

_DECLARE = "Unless the other months had nothing to report, declare those years under data.unrecorded."


def by_year(rows: Sequence[Row], gaps: Gaps, remarks: Remarks) -> list[Row]:
    groups: dict[tuple[str, int], list[Row]] = {}
    for row in rows:
        groups.setdefault((slug(row.values["zone"]), row.values["year"]), []).append(row)
    partial = []
    for (_, year), group in sorted(groups.items()):
        zone, months = group[0].values["zone"], _months(group)
        if months != WHOLE_YEAR and not all(gaps.declared(zone, year, source) for source in SOURCES):
            partial.append(f"{zone} {year} has {len(months)} of 12 months")
    summed = [group for group in groups.values() if len(group) > 1]
    remarks.add("Rows for parts of a year, summed by zone and year", sum(map(len, summed)))
    remarks.add("Years that the rows cover only in part", partial, _DECLARE, warn=True)
    return [_summed(group, gaps, remarks) if len(group) > 1 else group[0] for group in groups.values()]


def _months(rows: Sequence[Row]) -> frozenset[int]:
    periods: dict[Period, Row] = {}
    for row in rows:
        text = row.values[PART_OF_YEAR]
        period = period_of(text) if text and not is_total(text) else Period(row.values["year"])
        if period is None and len(rows) > 1:
            raise row.complaint(f'"{text.rstrip("?")}" is not understood; expected a part of {row.values["year"]}.')
        earlier = periods.setdefault(period or Period(row.values["year"]), row)
        if earlier is not row:
            same = "zone and period" if text else "zone and year"
            raise row.complaint(f"{earlier.where} has the same {same}; expected each once.")
    for one, other in combinations(periods, 2):
        if one.overlaps(other):
            raise periods[other].complaint(f"{periods[one].where} covers some of the same time; expected each once.")
    return frozenset().union(*(period.months for period in periods))


def _summed(rows: Sequence[Row], gaps: Gaps, remarks: Remarks) -> Row:
    zone, year = rows[0].values["zone"], rows[0].values["year"]
    values = dict(rows[0].values)
    for name in ("screened", *COUNTS):
        numbers = [row.values[name] for row in rows if row.values[name] not in (None, UNKNOWN)]
        values[name] = sum(numbers) if numbers else None
    for source in SOURCES:
        names = columns_of(source)
        if unknown := next((row for row in rows if UNKNOWN in (row.values[name] for name in names)), None):
            if not any(values[name] for name in names):
                values |= dict.fromkeys(names, UNKNOWN)
            elif not gaps.declared(zone, year, source):
                problem = f"{source} cases were not recorded, but other rows of that year have some"
                raise unknown.complaint(f"{problem}; expected a number, or the year declared under data.unrecorded.")

    # As for records: a few gaps understate the sum a little, and with mostly gaps the fit had better infer it.
    active = [row for row in rows if any(row.values[name] for name in ("screened", *columns_of("active")))]
    uncounted = sum(row.values["screened"] in (None, UNKNOWN) for row in active)
    if 2 * uncounted > len(active):
        if values["screened"]:
            remarks.add("Years whose number screened is unknown, as most of their rows lack it", [f"{zone} {year}"])
        values["screened"] = None
    elif uncounted:
        remarks.add("Years whose number screened is too low, as some of their rows lack it", [f"{zone} {year}"])
    values["synthetic_data"] = "true" if any(row.values["synthetic_data"] in TRUE for row in rows) else None
    return replace(rows[0], values=values)

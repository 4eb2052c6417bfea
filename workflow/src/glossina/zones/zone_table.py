"""The zone table."""

import re
from dataclasses import replace
from pathlib import Path
from typing import get_args

import pandas as pd

from glossina.base.errors import InputError
from glossina.base.names import slug
from glossina.files.columns import Layout, read_columns
from glossina.files.sheet import Sheet
from glossina.files.table import Row, by_row
from glossina.files.totals import without_totals
from glossina.zones.columns import ProgrammeColumn
from glossina.zones.zone import NO_COORDINATION, PlanName, Zone

_HEAD_COUNT = ProgrammeColumn("number", "a number of people, zero or more", optional=True)
_KM = ProgrammeColumn("number", "km of riverbank, zero or more", highest=1e5, optional=True)
_SHARE = ProgrammeColumn("number", "a share from 0 to 1", highest=1, optional=True, amount=True)
_LATITUDE = ProgrammeColumn("number", "degrees", -90, 90, sides="ns", optional=True, lenient=True, incidental=True)
COLUMNS = {
    "zone": ProgrammeColumn("text", "a name"),
    "coordination": ProgrammeColumn("text", "a name", optional=True),
    "province": ProgrammeColumn("text", "a name", optional=True, lenient=True, incidental=True),
    "latitude": _LATITUDE,
    "longitude": replace(_LATITUDE, lowest=-180, highest=180, sides="ew"),
    "population": ProgrammeColumn(
        "whole",
        "a whole number from 100 to 10 million",
        100,
        1e7,
        pattern=r"population_?(19|20)\d\d",
        also=("habitants",),
        additive=True,
    ),
    "as_mean_people_per_year": _HEAD_COUNT,
    "as_intensified_people_per_year": _HEAD_COUNT,
    "ps_clinics": ProgrammeColumn("whole", "a whole number, zero or more", highest=1e4, optional=True),
    "vc_targeted_bank_km": _KM,
    "vc_full_bank_km": _KM,
    "vc_targeted_case_coverage": _SHARE,
    "vc_full_case_coverage": _SHARE,
    "past_vc_start": ProgrammeColumn("number", "a year or half year, such as 2019.5", 1950, 2200, optional=True),
    "past_vc_reduction": ProgrammeColumn("number", "a share from 0 to 0.99", highest=0.99, optional=True, amount=True),
    "past_vc_case_coverage": _SHARE,
    "ongoing_vc": ProgrammeColumn("text", "none, targeted or full", choices=get_args(PlanName), optional=True),
    "assumed": ProgrammeColumn("text", "names of columns", optional=True),
}
_STAND_INS = {"coordination": NO_COORDINATION, "ps_clinics": 1, "vc_targeted_bank_km": 0, "vc_full_bank_km": 0}
_POPULATION = r"(?:total-)?(?:population|pop|habitants)(?:-totale?|-estimee|-estimate)?"
_DATED_POPULATION = re.compile(rf"{_POPULATION}-?(?:en-|in-)?(\d{{4}})|(\d{{4}})-{_POPULATION}").fullmatch
_PAST = ("past_vc_start", "past_vc_reduction", "past_vc_case_coverage")


class ZoneTable:
    """Zones by slug, in the file's order."""

    def __init__(self, path: Path) -> None:
        self._table = read_columns(path, COLUMNS, ["zone"], layout=Layout(_reshaped), quiet=True)
        self.remarks = self._table.remarks
        self._table.remark_on_unread(expected=["area_km2"])
        table = by_row(self._table, COLUMNS)
        self.zones: dict[str, Zone] = {}
        self._rows: dict[str, Row] = {}
        year = table.headers["population"][-4:]
        for row in table.rows:
            key = slug(row.values["zone"])
            if key in self._rows:
                raise row.complaint(f"{self._rows[key].where} has the same zone; expected each zone once.")
            self._rows[key] = row
            self.zones[key] = _zone(row, int(year) if year.isdecimal() else None)

    def normalised(self) -> pd.DataFrame:
        """The columns that the file has, under their usual headers."""
        year = next(iter(self.zones.values())).population_year
        table = self._table.frame[[key for key in COLUMNS if key in self._table.headers]]
        return table.rename(columns={"population": f"population_{year}"} if year else {})

    def complaint(self, zone: Zone, problem: str) -> InputError:
        return self._rows[slug(zone.zone)].complaint(problem)


def _reshaped(sheet: Sheet) -> Sheet:
    if not sheet.find("population", COLUMNS["population"]):
        years = {at: _DATED_POPULATION(slug(header)) for at, header in enumerate(sheet.headers)}
        sheet = sheet.renamed({at: f"population_{match[1] or match[2]}" for at, match in years.items() if match})
    # A total may be far above any zone's population, and says nothing of plans.
    columns = {key: COLUMNS[key] for key in ("zone", "coordination", "province")}
    return without_totals(sheet, columns | {"population": replace(COLUMNS["population"], highest=1e10)}, ["zone"])


def _zone(row: Row, population_year: int | None) -> Zone:
    values = dict(row.values)
    missing = [name for name in _PAST if values[name] is None]
    if 0 < len(missing) < len(_PAST):
        raise row.complaint(f"{missing[0]} is empty; expected all of {', '.join(_PAST)}, or none.")
    if (values["past_vc_start"] or 0) % 0.5:
        raise row.complaint(f'past_vc_start is "{values["past_vc_start"]}"; expected a year or half year.')
    ongoing = values["ongoing_vc"] = values["ongoing_vc"] or "none"
    if ongoing != "none" and values[f"vc_{ongoing}_bank_km"] in (0, None):
        found = "empty" if values[f"vc_{ongoing}_bank_km"] is None else 0
        raise row.complaint(f'ongoing_vc is "{ongoing}" but vc_{ongoing}_bank_km is {found}; expected its length.')
    values["assumed"] = tuple((values["assumed"] or "").lower().split())
    lacking = tuple(name for name in _STAND_INS if values[name] is None)
    values |= {name: _STAND_INS[name] for name in lacking}
    return Zone(population_year=population_year, lacking=lacking, **values)

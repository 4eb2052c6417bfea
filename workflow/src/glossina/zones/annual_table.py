"""The annual table: cases and screening by zone and year."""

from collections.abc import Mapping
from itertools import pairwise
from pathlib import Path

import pandas as pd

from glossina.base.errors import suggestion
from glossina.base.names import slug
from glossina.files.cells import TRUE, UNKNOWN
from glossina.files.columns import read_columns
from glossina.files.table import Row, by_row
from glossina.zones.annual_data import COUNTS, SOURCES, AnnualData, Source, columns_of
from glossina.zones.annual_layout import COLUMNS, LABELS, annual_layout
from glossina.zones.codes import check_for_codes
from glossina.zones.columns import LONGEST_GAP
from glossina.zones.gaps import Gaps
from glossina.zones.months import by_year
from glossina.zones.reading import Reading
from glossina.zones.zone import Zone
from glossina.zones.zone_names import ListedNames

_MOST_SCREENINGS_A_PERSON = 3


class AnnualTable:
    def __init__(
        self, path: Path, gaps: Gaps | None = None, names: ListedNames | None = None, reading: Reading | None = None
    ) -> None:
        """With `names`, zones are spelt as in the zone table. Its `remarks` are for the caller to show."""
        self._gaps, reading = gaps or Gaps(), reading or Reading()
        table = read_columns(path, COLUMNS, LABELS, layout=annual_layout(reading, names), quiet=True)
        self.remarks = table.remarks
        table.remark_on_unread()
        if reading.missing_codes is None:
            check_for_codes(table, COUNTS, table.frame[columns_of("active")])
        rows = by_row(table, COLUMNS).rows
        for row in rows:
            for source in SOURCES:
                cells = {name: row.values[name] for name in columns_of(source) if row.values[name] is not None}
                if len({value == UNKNOWN for value in cells.values()}) > 1:
                    unknown, known = min(cells, key=cells.__getitem__), max(cells, key=cells.__getitem__)
                    raise row.complaint(
                        f"{unknown} says that {source} cases were not recorded, but {known} is {cells[known]}; "
                        f"expected one or the other. Cases whose stage is not known go in {source}_unknown."
                    )
        rows = by_year(names.respelt(rows, self.remarks) if names else rows, self._gaps, self.remarks)
        self._rows: dict[str, dict[int, Row]] = {}
        for row in rows:
            self._rows.setdefault(slug(row.values["zone"]), {})[row.values["year"]] = row
        self.has_passive_counts = any(_numbers(row, "passive") for row in rows)
        self.synthetic = any(row.values["synthetic_data"] in TRUE for row in rows)

        in_order = sorted(rows, key=lambda row: row.values["year"])
        self.last_row = in_order[-1]
        self.years = range(in_order[0].values["year"], self.last_row.values["year"] + 1)
        for index, (before, after) in enumerate(pairwise(in_order)):
            # One mistyped year would otherwise give every zone decades without a case.
            if (gap := after.values["year"] - before.values["year"]) > LONGEST_GAP:
                stray = before if index + 1 < len(rows) / 2 else after
                raise stray.complaint(f"the year is {gap} years from the rest; expected a year of the data period.")

    def check_against(self, zones: Mapping[str, Zone]) -> None:
        for key, rows in self._rows.items():
            for row in rows.values():
                if key not in zones:
                    hint = suggestion(row.values["zone"], [zone.zone for zone in zones.values()])
                    hint += " For zones of your own, set data.zones to a table of their names and populations."
                    raise row.complaint(f'zone is "{row.values["zone"]}"; expected a zone of the zone table.{hint}')
                people = zones[key].population
                for name in ("screened", *COUNTS):
                    most = people * (_MOST_SCREENINGS_A_PERSON if name == "screened" else 0.1)
                    if (row.values[name] or 0) > most:
                        expected = f"at most {most:.0f} in a population of {people:.0f}"
                        raise row.complaint(f'{name} is "{row.values[name]}"; expected {expected}.')

    def remark_on_gaps(self, zones: Mapping[str, Zone]) -> None:
        """Adds to the remarks what a run would refuse or leave out."""
        unlisted = [rows[min(rows)].values["zone"] for key, rows in self._rows.items() if key not in zones]
        self.remarks.add("Zones that the DRC's zone table lacks", unlisted, "A run needs them in data.zones.")
        declared = [
            f"{sum(_numbers(row, source))} {source} in {row.values['zone']} {year}"
            for rows in self._rows.values()
            for year, row in rows.items()
            for source in SOURCES
            if any(_numbers(row, source)) and self._gaps.declared(row.values["zone"], year, source)
        ]
        what = "Counts of cases that are declared unrecorded"
        self.remarks.add(what, declared, "They stay in this table, and a fit under this config leaves them out.")

    def of(self, zone: str) -> AnnualData:
        rows = self._rows.get(slug(zone), {})
        unrecorded = {
            source: tuple(year for year in self.years if not self._recorded(zone, year, source)) for source in SOURCES
        }
        yearly = [rows[year].values if year in rows else {"screened": 0} for year in self.years]
        screened = [
            # An export that lacks a year's surveys gives 0 screened, which says as little as its 0 cases.
            None if number == UNKNOWN or (not number and self._gaps.declared(zone, year, "active")) else number
            for year, number in zip(self.years, (values["screened"] for values in yearly), strict=True)
        ]
        return AnnualData(
            first_year=self.years.start,
            screened=tuple(screened),
            active_unrecorded=unrecorded["active"],
            passive_unrecorded=unrecorded["passive"],
            **{name: tuple(max(values.get(name) or 0, 0) for values in yearly) for name in COUNTS},
        )

    def _recorded(self, zone: str, year: int, source: Source) -> bool:
        row = self._rows.get(slug(zone), {}).get(year)
        if self._gaps.declared(zone, year, source) or (source == "passive" and not self.has_passive_counts):
            return False
        if row is None:
            return source == "active" or self._gaps.missing_years == "zero"
        if any(row.values[name] == UNKNOWN for name in columns_of(source)):
            return False
        return bool(_numbers(row, source)) or self._gaps.empty_cases == "zero"

    def normalised(self, zones: Mapping[str, Zone]) -> pd.DataFrame:
        """Sorted by zone and year, with names as `zones` spells them. It reads back the same under the same config."""
        records = []
        for key, rows in sorted(self._rows.items()):
            name = zones[key].zone if key in zones else rows[min(rows)].values["zone"]
            data = self.of(name)
            for year in sorted(rows):
                cells = {column: getattr(data, column)[year - data.first_year] for column in ("screened", *COUNTS)}
                for source in SOURCES:
                    # Cases stay, even where the config has the fit leave them out.
                    if year in getattr(data, f"{source}_unrecorded") and not any(_numbers(rows[year], source)):
                        cells |= dict.fromkeys(columns_of(source), "unknown")
                records.append({"zone": name, "year": year, **cells})
        table = pd.DataFrame(records).astype({"screened": "Int64"})
        return table.assign(synthetic_data=True) if self.synthetic else table


def _numbers(row: Row, source: Source) -> list[int]:
    return [row.values[name] for name in columns_of(source) if row.values[name] not in (None, UNKNOWN)]

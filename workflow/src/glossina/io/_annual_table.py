"""The annual table: cases and screening by zone and year."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

import pandas as pd

from glossina._base.errors import suggestion
from glossina._base.names import slug
from glossina.fitting._data import COUNTS, AnnualData
from glossina.io._table import Column, Row, read_table
from glossina.projection._zone import Zone

COUNT = Column("whole", "a whole number, zero or more", may_be_empty=True)
TRUE, _FALSE = ("true", "yes", "1", "vrai", "oui"), ("false", "no", "0", "faux", "non")
SYNTHETIC = Column("text", "true or false", choices=TRUE + _FALSE, optional=True)
YEAR = Column("whole", "a year from 1950 to 2200", 1950, 2200)
_COLUMNS = {
    "zone": Column("text", "a name"),
    "year": YEAR,
    "screened": COUNT,
    **{name: replace(COUNT, also=(name.replace("_", " stage "),)) for name in COUNTS},
    "synthetic_data": SYNTHETIC,
}
LONGEST_GAP = 20
_MOST_SCREENINGS_A_PERSON = 3


class AnnualTable:
    def __init__(self, path: Path) -> None:
        self._rows: dict[str, dict[int, Row]] = {}
        rows = read_table(path, _COLUMNS, labels=["zone", "year"]).rows
        for row in rows:
            earlier = self._rows.setdefault(slug(row.values["zone"]), {}).setdefault(row.values["year"], row)
            if earlier is not row:
                raise row.complaint(f"row {earlier.number} has the same zone and year; expected each once.")
        self.synthetic = any(row.values["synthetic_data"] in TRUE for row in rows)

        by_year = sorted(rows, key=lambda row: row.values["year"])
        self.last_row = by_year[-1]
        self.years = range(by_year[0].values["year"], self.last_row.values["year"] + 1)
        for index, (before, after) in enumerate(pairwise(by_year)):
            # One mistyped year would otherwise give every zone decades without a case.
            if (gap := after.values["year"] - before.values["year"]) > LONGEST_GAP:
                stray = before if index + 1 < len(rows) / 2 else after
                raise stray.complaint(f"the year is {gap} years from the rest; expected a year of the data period.")

    def check_against(self, zones: Mapping[str, Zone]) -> None:
        for key, rows in self._rows.items():
            for row in rows.values():
                if key not in zones:
                    hint = suggestion(row.values["zone"], [zone.zone for zone in zones.values()])
                    raise row.complaint(f'zone is "{row.values["zone"]}"; expected a zone of the zone table.{hint}')
                people = zones[key].population
                for name in ("screened", *COUNTS):
                    most = people * (_MOST_SCREENINGS_A_PERSON if name == "screened" else 0.1)
                    if (row.values[name] or 0) > most:
                        expected = f"at most {most:.0f} in a population of {people:.0f}"
                        raise row.complaint(f'{name} is "{row.values[name]}"; expected {expected}.')

    def of(self, zone: str) -> AnnualData:
        """A missing row is a year without screening or cases."""
        rows = self._rows.get(slug(zone), {})
        yearly = [rows[year].values if year in rows else {"screened": 0} for year in self.years]
        counts = {name: tuple(values.get(name) or 0 for values in yearly) for name in COUNTS}
        return AnnualData(first_year=self.years.start, screened=tuple(each["screened"] for each in yearly), **counts)

    def normalised(self, zones: Mapping[str, Zone]) -> pd.DataFrame:
        """Sorted by zone and year, with names as `zones` spells them."""
        records = []
        for key, rows in sorted(self._rows.items()):
            name = zones[key].zone if key in zones else rows[min(rows)].values["zone"]
            for year, row in sorted(rows.items()):
                counts = {column: row.values[column] or 0 for column in COUNTS}
                records.append({"zone": name, "year": year, "screened": row.values["screened"], **counts})
        table = pd.DataFrame(records).astype({"screened": "Int64"})
        return table.assign(synthetic_data=True) if self.synthetic else table

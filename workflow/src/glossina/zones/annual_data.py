"""A zone's yearly counts."""

from typing import Literal, get_args

import numpy as np

from glossina.base.types import Array, Count, Record, Year

Source = Literal["active", "passive"]
SOURCES: tuple[Source, ...] = get_args(Source)
COUNTS = ("active_1", "active_2", "active_unknown", "passive_1", "passive_2", "passive_unknown")


def columns_of(source: Source) -> list[str]:
    return [name for name in COUNTS if name.startswith(source)]


class AnnualData(Record):
    """One value for each year of the data period."""

    first_year: Year
    screened: tuple[Count | None, ...]
    active_1: tuple[Count, ...]
    active_2: tuple[Count, ...]
    active_unknown: tuple[Count, ...]
    passive_1: tuple[Count, ...]
    passive_2: tuple[Count, ...]
    passive_unknown: tuple[Count, ...]
    active_unrecorded: tuple[Year, ...] = ()
    """Years whose count is not known. They are no evidence that there was no case."""
    passive_unrecorded: tuple[Year, ...] = ()

    def recorded(self, source: Source) -> Array:
        return ~np.isin(self.years, getattr(self, f"{source}_unrecorded"))

    def until(self, last_year: int) -> "AnnualData":
        kept = {name: getattr(self, name)[: last_year - self.first_year + 1] for name in ("screened", *COUNTS)}
        for name in ("active_unrecorded", "passive_unrecorded"):
            kept[name] = tuple(year for year in getattr(self, name) if year <= last_year)
        return self.model_copy(update=kept)

    @property
    def years(self) -> range:
        return range(self.first_year, self.first_year + len(self.screened))

    @property
    def active(self) -> Array:
        return np.sum([self.active_1, self.active_2, self.active_unknown], axis=0)

    @property
    def passive(self) -> Array:
        return np.sum([self.passive_1, self.passive_2, self.passive_unknown], axis=0)

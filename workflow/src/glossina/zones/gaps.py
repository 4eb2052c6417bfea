"""What the user says of the gaps in their data."""

from typing import Literal, Self

from pydantic import model_validator

from glossina.base.names import slug
from glossina.base.types import Levels, Record, Year
from glossina.zones.annual_data import Source


class Unrecorded(Record):
    """Counts that the data lack, or hold only in part. A key that is left out means all."""

    years: Levels[Year] | None = None
    source: Source | None = None
    zones: Levels[str] | None = None

    @model_validator(mode="after")
    def _leaves_something(self) -> Self:
        if self.years is None and self.source is None:
            raise ValueError("expected years, a source, or both")
        return self


class Gaps(Record):
    empty_cases: Literal["zero", "unknown"] = "zero"
    """What it means when all three case cells of a source are empty."""
    missing_years: Literal["zero", "unknown"] = "zero"
    """What a year without a row says of passive cases. It has no screening either way."""
    unrecorded: tuple[Unrecorded, ...] = ()

    def declared(self, zone: str, year: int, source: Source) -> bool:
        return any(
            year in (each.years or [year])
            and each.source in (source, None)
            and slug(zone) in map(slug, each.zones or [zone])
            for each in self.unrecorded
        )

"""A row of the zone table."""

from typing import Literal

from glossina.base.types import Count, HalfYear, NonNegative, Positive, Record, Share, Year
from glossina.transmission.settings import TransmissionSettings, VectorControl

PlanName = Literal["none", "targeted", "full"]
NO_COORDINATION = "No coordination"


class Zone(Record):
    zone: str
    coordination: str
    population: Positive
    population_year: Year | None
    """Where the table does not say, an analysis takes the last year of its data."""
    as_mean_people_per_year: NonNegative | None
    as_intensified_people_per_year: NonNegative | None
    ps_clinics: Count
    vc_targeted_bank_km: NonNegative
    vc_full_bank_km: NonNegative
    vc_targeted_case_coverage: Share | None
    vc_full_case_coverage: Share | None
    past_vc_start: HalfYear | None
    past_vc_reduction: Share | None
    past_vc_case_coverage: Share | None
    ongoing_vc: PlanName
    assumed: tuple[str, ...]
    """Columns whose value is an estimate."""
    lacking: tuple[str, ...] = ()
    """Columns that the table leaves empty, and whose value is a stand-in."""
    province: str | None = None
    latitude: float | None = None
    longitude: float | None = None

    def population_in(self, year: float, fixed: TransmissionSettings) -> float:
        return self.population * (1 + fixed.population_growth) ** (year - (self.population_year or year))

    @property
    def past_control(self) -> VectorControl | None:
        if self.past_vc_start is None or self.past_vc_reduction is None or self.past_vc_case_coverage is None:
            return None
        return VectorControl(start=self.past_vc_start, reduction=self.past_vc_reduction * self.past_vc_case_coverage)

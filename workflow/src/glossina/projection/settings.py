"""Settings of the projection."""

from typing import Literal, Self

from pydantic import Field, model_validator

from glossina.base.errors import suggestion
from glossina.base.types import Count, NonNegative, Positive, PositiveCount, Record, Share, Whole, Year
from glossina.zones.zone import PlanName, Zone


class StrategySettings(Record):
    screening: Literal["none", "mean", "intensified"]
    """Active screening."""
    vector_control: PlanName = "none"
    passive: bool = True
    """Whether there is passive screening."""


class AssumedCoverage(Record):
    """`null` is uncertain: drawn for each parameter set, within what the zone's km and cases allow."""

    targeted: Share | None
    full: Share | None


class CessationSettings(Record):
    """A quiet year is one in which cases were looked for and none was reported."""

    screening_quiet_years: PositiveCount
    """After these, active screening pauses, has one last round, and stops."""
    screening_pause_years: Count | None
    """`null` stops it at once, without a last round."""
    intensified_least_years: Count
    passive_quiet_years: PositiveCount | None
    """After these, passive screening is costed at one clinic. `null` keeps all clinics."""
    vector_control_quiet_years: PositiveCount
    vector_control_least_years: PositiveCount
    """Counted from the present, in a zone that has had no vector control."""
    vector_control_least_years_existing: PositiveCount
    """The same in a zone that has."""


class ZoneCells(Record):
    """Values that replace those of the zone table. `null` keeps the table's."""

    population: Positive | None = Field(ge=100, le=1e7)
    population_year: Year | None
    as_mean_people_per_year: NonNegative | None
    as_intensified_people_per_year: NonNegative | None
    vc_full_bank_km: NonNegative | None
    vc_full_case_coverage: Share | None
    vector_control_so_far: bool
    """`false` takes the zone to have had no vector control, and to have none ongoing."""

    @model_validator(mode="after")
    def _population_has_its_year(self) -> Self:
        if (self.population is None) != (self.population_year is None):
            raise ValueError("expected both of population and population_year, or neither")
        return self

    def laid_over(self, zone: Zone) -> Zone:
        cells = self.model_dump(exclude={"vector_control_so_far"}, exclude_none=True)
        if not self.vector_control_so_far:
            cells |= dict.fromkeys(("past_vc_start", "past_vc_reduction", "past_vc_case_coverage"))
            cells["ongoing_vc"] = "none"
        doubts = {
            key: tuple(name for name in getattr(zone, key) if name not in cells) for key in ("assumed", "lacking")
        }
        return zone.model_copy(update=cells | doubts)


class ProjectionSettings(Record):
    model: Literal["stochastic", "ode"]
    """Under `ode` only the reporting of cases is random, and elimination is fewer than one infection a year."""
    conditioning: Literal["recent", "none"]
    """`recent` keeps the stochastic runs that agree with the zone's latest counts. `none` is the paper's way."""
    recent_years: PositiveCount
    """How many years with surveillance count as the latest, for conditioning and for misfit."""
    present: Year
    """Strategies start, and discounting counts from, this year."""
    last_year: Year
    draws: Whole = Field(ge=2, le=100_000)
    runs_per_draw: PositiveCount = Field(le=1000)
    screening_numbers: Literal["auto", "data", "zone_table"]
    """Where head counts come from. `auto` is the zone table for synthetic data, and otherwise the data."""
    mean_screening_years: PositiveCount
    intensified_least_share: Share
    """Of the population in the middle of the mean-screening years."""
    tsetse_reduction: Share = Field(le=0.99)
    """By new vector control, where it is deployed, after a year."""
    assumed_coverage: AssumedCoverage
    """The share of cases near a plan's rivers, where the zone table does not say."""
    same_plan_km: NonNegative
    zone_table: ZoneCells
    cessation: CessationSettings
    strategy_set: str
    strategy_sets: dict[str, dict[str, StrategySettings | None]]
    """`null` removes a strategy."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.last_year < self.present:
            raise ValueError(f"expected last_year ({self.last_year}) at or after present ({self.present})")
        if self.strategy_set not in self.strategy_sets:
            hint = suggestion(self.strategy_set, self.strategy_sets)
            raise ValueError(f'expected strategy_set to name one of strategy_sets, not "{self.strategy_set}".{hint}')
        return self

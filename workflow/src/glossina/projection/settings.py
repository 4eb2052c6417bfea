"""Settings of the projection."""

from typing import Literal, Self

from pydantic import Field, ValidationError, model_validator
from pydantic_core import InitErrorDetails

from glossina.base.errors import suggestion
from glossina.base.types import NonNegative, Positive, PositiveCount, Record, Share, Whole, Year
from glossina.interventions.stopping import CessationSettings
from glossina.projection.strategy_settings import StrategySettings
from glossina.zones.zone import Zone

MOST_RUN_YEARS = 200_000_000
"""Of a zone, over all its strategies. Each takes about 60 bytes of memory."""


class AssumedCoverage(Record):
    """`null` is uncertain: drawn for each parameter set, within what the zone's km and cases allow."""

    targeted: Share | None
    full: Share | None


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

    @property
    def years(self) -> range:
        return range(self.present, self.last_year + 1)

    @property
    def strategies(self) -> dict[str, StrategySettings]:
        return {name: each for name, each in self.strategy_sets[self.strategy_set].items() if each}

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.last_year < self.present:
            raise ValueError(f"expected last_year ({self.last_year}) at or after present ({self.present})")
        if self.strategy_set not in self.strategy_sets:
            hint = suggestion(self.strategy_set, self.strategy_sets)
            raise ValueError(f'expected strategy_set to name one of strategy_sets, not "{self.strategy_set}".{hint}')
        return self

    @model_validator(mode="after")
    def _fits_in_memory(self) -> Self:
        if self.draws * self.runs_per_draw * len(self.strategies) * len(self.years) > MOST_RUN_YEARS:
            size = f"{self.draws:,} x {self.runs_per_draw:,} x {len(self.strategies)} x {len(self.years)}"
            limit = f"at most {MOST_RUN_YEARS:,}, which takes about 12 GB"
            raise ValueError(f"draws x runs_per_draw x strategies x years is {size}; expected {limit}")
        return self

    @model_validator(mode="after")
    def _changes_fall_in_the_projection(self) -> Self:
        span = f"projection.present ({self.present}) to projection.last_year ({self.last_year})"
        for group, strategies in self.strategy_sets.items():
            for name, strategy in strategies.items():
                for year in set(strategy.changes if strategy else ()).difference(self.years):
                    place, why = ("strategy_sets", group, name, "changes", year), f"expected a year from {span}"
                    error = InitErrorDetails(type="value_error", loc=place, input=year, ctx={"error": ValueError(why)})
                    raise ValidationError.from_exception_data(type(self).__name__, [error])
        return self

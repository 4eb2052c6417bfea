"""The `village` section of the config."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from glossina.base.types import Count, NonNegative, OpenShare, Positive, PositiveCount, Record, RisingLevels, Share

PASSIVE = "passive only"
BATCHES = 20
"""The grid keeps the means of this many batches of runs, from which follows the error of any difference."""
_MOST_RULES = 60  # A path's stopping rules are the bits of one word.
_MOST_STRATEGIES = 20_000
_MOST_STORED_RUNS = 4_000_000

_Runs = Annotated[PositiveCount, Field(ge=BATCHES, le=1_000_000)]
_Rounds = Annotated[PositiveCount, Field(le=100)]
_Amount = Annotated[NonNegative, Field(le=1e9)]


class Village(Record):
    population: Annotated[PositiveCount, Field(ge=10, le=100_000)]
    start: Literal["endemic", "single_infection", "importation"] = "endemic"
    """`importation` starts endemic, and infection keeps arriving."""

    @property
    def name(self) -> str:
        return f"{self.population}-{self.start}"


class Values(Record):
    """Rates are per day."""

    R0: Annotated[Positive, Field(le=5)] | None
    """`null` calibrates it."""
    r: Annotated[Positive, Field(le=1000)]
    k1: OpenShare
    eta_post: Annotated[NonNegative, Field(le=0.1)]
    gamma_post: Annotated[Positive, Field(le=0.1)]
    gamma_pre: Annotated[Positive, Field(le=0.1)]
    u: Share
    specificity: Share


class Calibration(Record):
    dalys: Positive
    """Of the paper's village without screening."""
    runs: _Runs


class Grid(Record):
    """Every combination is a strategy. Passive surveillance alone is always there too."""

    coverage: RisingLevels[Annotated[Share, Field(ge=0.001)]]
    """The share of the village tested in a round."""
    interval_months: RisingLevels[Annotated[PositiveCount, Field(le=1200)]]
    clear_rounds: RisingLevels[_Rounds]
    """Screening stops after so many rounds in a row without a case."""
    clear_reactive_rounds: RisingLevels[_Rounds]
    """The same, once a passive case has restarted it."""

    @property
    def rules(self) -> list[tuple[int, int]]:
        return [(first, again) for first in self.clear_rounds for again in self.clear_reactive_rounds]

    @property
    def schedules(self) -> list[tuple[float, int]]:
        return [(share, months) for share in self.coverage for months in self.interval_months]

    @property
    def size(self) -> int:
        return 1 + len(self.rules) * len(self.schedules)

    @model_validator(mode="after")
    def _within_reach(self) -> Self:
        if len(self.rules) > _MOST_RULES:
            raise ValueError(f"expected at most {_MOST_RULES} pairs of clear_rounds and clear_reactive_rounds")
        if self.size > _MOST_STRATEGIES:
            raise ValueError(f"expected at most {_MOST_STRATEGIES:,} strategies, not {self.size:,}")
        return self


class Question(Record):
    """Which strategy is best on these terms?"""

    wtp_daly: _Amount
    treated_share: Share | None = None
    most_coverage: Share = 1
    weight: Positive = 1


class Search(Record):
    first_runs: _Runs
    """For every coverage and interval."""
    extra_years: Count
    """Simulated years for each village, to spend where the questions are in doubt."""
    most_runs: _Runs
    questions: tuple[Question, ...] = Field(min_length=1)

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.most_runs < self.first_runs:
            raise ValueError("expected most_runs to be at least first_runs")
        return self


class Prices(Record):
    capital: _Amount
    """For each inhabitant, and each year that screening is kept up."""
    visit: _Amount
    """For each inhabitant and round."""
    test: _Amount
    confirmation: _Amount
    staging_1: _Amount
    staging_2: _Amount
    passive_1: _Amount
    passive_2: _Amount
    treatment_1: _Amount
    treatment_2: _Amount


class Valuation(Record):
    wtp_daly: _Amount
    treated_share: Share | None
    """Of those who reach the end of stage 2 unscreened. `null` is the share reported, u."""
    years_lost_per_death: Annotated[NonNegative, Field(le=100)]
    disability_1: Share
    disability_2: Share
    prices: Prices


class Course(Record):
    """What shapes a run, besides the village, the parameters and the strategy."""

    importations_per_year: Annotated[NonNegative, Field(le=100)]
    years: Annotated[PositiveCount, Field(le=100)]
    discount_rate: Annotated[NonNegative, Field(le=0.5)]
    """Continuous."""
    reactive_delay_months: Annotated[Count, Field(le=1200)]


class VillageSettings(Course):
    villages: tuple[Village, ...] = Field(min_length=1, max_length=12)
    """The shortlist is run in the first."""
    posterior: Annotated[str, Field(min_length=1)] | None
    """A zone's name, or a posterior_humans.nc, in place of `parameters`."""
    parameters: Values
    calibration: Calibration
    grid: Grid
    search: Search
    shortlist: Grid
    """Strategies of which every run is kept."""
    shortlist_runs: _Runs
    valuation: Valuation

    def course(self, village: Village) -> Course:
        values = {name: getattr(self, name) for name in Course.model_fields}
        return Course(**values | ({} if village.start == "importation" else {"importations_per_year": 0}))

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if len(set(self.villages)) < len(self.villages):
            raise ValueError("expected each of the villages once")
        endemic = any(village.start != "single_infection" for village in self.villages)
        if endemic and not self.posterior and self.parameters.R0 is not None and self.parameters.R0 <= 1:
            raise ValueError("expected parameters.R0 above 1, without which no village is endemic")
        if self.shortlist.size * self.shortlist_runs > _MOST_STORED_RUNS:
            raise ValueError(f"expected shortlist_runs times its strategies to be at most {_MOST_STORED_RUNS:,}")
        return self

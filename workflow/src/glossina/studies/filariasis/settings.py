"""The `filariasis` section of the config."""

import math
from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from glossina.base.distributions import Distribution, UncertainAmount, UncertainPositive, UncertainShare
from glossina.base.types import (
    Count,
    Levels,
    NonNegative,
    OpenShare,
    Positive,
    PositiveCount,
    Record,
    RisingLevels,
    Share,
)

Test = Literal["mf", "antigen"]
Method = Literal["nested_monte_carlo", "moment_matching", "regression", "transport"]
_Age = Annotated[Count, Field(le=99)]


def _between(lowest: float, highest: float) -> AfterValidator:
    def check(uncertain: Distribution) -> Distribution:
        if uncertain.support[0] < lowest or uncertain.support[1] > highest:
            raise ValueError(f"expected values between {lowest:g} and {highest:g}")
        return uncertain

    return AfterValidator(check)


_VectorHostRatio = Annotated[UncertainAmount, _between(0, 1000)]


class Biology(Record):
    """Rates are per month."""

    vector: Literal["culex", "anopheles"]
    bites_per_mosquito: Annotated[Positive, Field(le=100)]
    mosquito_infection: Share
    mosquito_death: Positive
    uptake_limit: Annotated[Positive, Field(le=100)]
    uptake_slope: Positive
    larvae_leaving: Share
    larvae_entering: Share
    larvae_maturing: Annotated[NonNegative, Field(le=0.05)]
    worm_death: Annotated[OpenShare, Field(ge=0.001)]
    mf_birth: Positive
    mf_death: OpenShare
    human_death: Annotated[Positive, Field(le=0.02)]
    oldest_age: Annotated[PositiveCount, Field(le=150)]
    full_exposure_age: Annotated[PositiveCount, Field(le=99)]


class Nets(Record):
    coverage: Share
    bite_reduction: Share
    mosquito_killing: Share


class Drug(Record):
    youngest_age: _Age
    mf_killed: Share
    worms_killed: Share
    worm_killing: Literal["floor", "binomial"]
    sterile_months: Annotated[Count, Field(le=1200)]


class Morbidity(Record):
    lymphoedema_shape: Positive
    hydrocele_shape: Positive
    threshold: Positive


class Model(Record):
    people: Annotated[PositiveCount, Field(ge=100, le=1_000_000)]
    burn_in_years: Annotated[PositiveCount, Field(le=1000)]
    horizon_years: Annotated[PositiveCount, Field(le=100)]
    bite_aggregation: Annotated[UncertainPositive, _between(0.001, 1000)]
    vector_host_ratio: _VectorHostRatio
    adherence_correlation: UncertainShare
    importation: Share
    prevalence_age: _Age
    biology: Biology
    nets: Nets
    drug: Drug
    morbidity: Morbidity

    def expected_people(self, youngest_age: int) -> float:
        rate, oldest = 12 * self.biology.human_death, self.biology.oldest_age
        return self.people * max(1 - math.expm1(-rate * youngest_age) / math.expm1(-rate * oldest), 0)


class Band(Record):
    lower: OpenShare
    upper: Share
    vector_host_ratio: _VectorHostRatio | None = None
    """In place of the model's, for a band that it cannot reach."""

    @model_validator(mode="after")
    def _rises(self) -> Self:
        if self.lower >= self.upper:
            raise ValueError("expected lower below upper")
        return self

    @property
    def name(self) -> str:
        return f"{100 * self.lower:.10g}-{100 * self.upper:.10g}"

    @property
    def label(self) -> str:
        return f"{self.name}%"

    def holds(self, prevalence: float) -> bool:
        return self.lower <= prevalence < self.upper


class Programme(Record):
    coverages: RisingLevels[OpenShare]
    survey_ages: RisingLevels[_Age]
    """The youngest age in each group that may be surveyed."""
    sample_sizes: RisingLevels[PositiveCount]
    thresholds: RisingLevels[OpenShare]
    test: Test
    first_rounds: PositiveCount
    extra_rounds: PositiveCount
    months_to_survey: Annotated[PositiveCount, Field(le=120)]
    years_between_surveys: PositiveCount
    passes: PositiveCount

    @property
    def first_survey_month(self) -> int:
        return 12 * (self.first_rounds - 1) + self.months_to_survey


class Batch(Record):
    """All that a run of populations depends on. Prices and weights come later."""

    band: Band
    first: Count
    last: Count
    model: Model
    programme: Programme
    discount_rate: Share


class Valuation(Record):
    cost_per_round: NonNegative
    cost_per_survey: NonNegative
    cost_per_person_surveyed: NonNegative
    lymphoedema_weight: Share
    hydrocele_weight: Share
    attacks_with_lymphoedema: NonNegative
    attacks_with_hydrocele: NonNegative
    dalys_per_attack: Share
    elimination_test: Test
    elimination_prevalence: Share


class Comparison(Record):
    survey_age: _Age
    threshold: OpenShare
    sample_size: PositiveCount
    wtp_daly: RisingLevels[NonNegative]
    wtp_elimination: RisingLevels[NonNegative]


class Information(Record):
    survey_age: _Age
    coverage: OpenShare
    wtp_daly: NonNegative
    wtp_elimination: NonNegative
    methods: Levels[Method]
    datasets: Annotated[PositiveCount, Field(ge=50)]
    cloud_size: Annotated[PositiveCount, Field(ge=2)]
    splits: Annotated[PositiveCount, Field(ge=2)]
    training_shares: RisingLevels[OpenShare]


class FilariasisSettings(Record):
    populations: Annotated[PositiveCount, Field(ge=50, le=20_000)]
    """In each band."""
    populations_per_job: PositiveCount
    discount_rate: Share
    bands: Annotated[tuple[Band, ...], Field(min_length=1)]
    model: Model
    programme: Programme
    valuation: Valuation
    comparator: Comparison
    information: Information

    @model_validator(mode="after")
    def _fits_together(self) -> Self:
        programme, model = self.programme, self.model
        if any(low.upper > high.lower for low, high in pairwise(self.bands)):
            raise ValueError("expected bands in rising order, without overlap")
        if programme.first_survey_month >= 12 * model.horizon_years:
            month = programme.first_survey_month
            raise ValueError(f"expected model.horizon_years to reach beyond the first survey, in month {month}")
        age, size = max(programme.survey_ages), max(programme.sample_sizes)
        if size > (group := model.expected_people(age)):
            raise ValueError(
                f"programme.sample_sizes has {size}, but only about {group:.0f} of model.people ({model.people}) are "
                f"aged {age} or more; expected more people or smaller samples"
            )
        for key, value, name in (
            ("comparator.survey_age", self.comparator.survey_age, "survey_ages"),
            ("comparator.threshold", self.comparator.threshold, "thresholds"),
            ("comparator.sample_size", self.comparator.sample_size, "sample_sizes"),
            ("information.survey_age", self.information.survey_age, "survey_ages"),
            ("information.coverage", self.information.coverage, "coverages"),
        ):
            if value not in (levels := getattr(programme, name)):
                known = ", ".join(f"{level:g}" for level in levels)
                raise ValueError(f"{key} is {value:g}; expected one of programme.{name}: {known}")
        clouds = self.populations // self.information.cloud_size
        for share in self.information.training_shares:
            if not 2 <= round(share * clouds) < clouds:
                raise ValueError(
                    f"information.training_shares has {share:g}, of only {clouds} clouds; expected at least 2 to train "
                    "on and 1 to test: more populations, or a smaller information.cloud_size"
                )
        return self

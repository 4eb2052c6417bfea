"""The `national` section of the config."""

from typing import Annotated, Any, Literal, get_args

from pydantic import ConfigDict, Field, TypeAdapter, field_validator

from glossina.appraisal.terms import DecisionSettings
from glossina.base.types import NonNegative, Positive, PositiveCount, Record, Share, Whole, Year

Gain = Literal["dalys_averted", "zones_eot", "nmeb"]
GAINS: tuple[Gain, ...] = get_args(Gain)


class ObjectiveSettings(Record):
    wtp_daly: tuple[NonNegative, ...]
    """Each is an objective: the highest net benefit at that willingness to pay for a DALY."""
    eot_years: tuple[Year, ...]
    """Each is an objective: EoT by that year. Years outside the projection are passed over."""
    eot_probability: Share
    """The chance of EoT that is enough."""


class BudgetSettings(Record):
    total: NonNegative | None
    """For all zones, to the decision's horizon, discounted at its rate."""
    yearly: NonNegative | dict[Year, NonNegative] | None
    """Undiscounted: one amount for every year to the horizon, or an amount for each year that has a limit."""
    maximise: Gain
    frontier_points: Whole = Field(ge=2, le=1000)
    time_limit: Positive
    """Seconds that the search for one plan may take."""

    @property
    def is_set(self) -> bool:
        return self.total is not None or self.yearly is not None

    @field_validator("yearly", mode="before")
    @classmethod
    def _one_form(cls, yearly: Any) -> Any:
        # Left to the union, a mistake would be reported once for each form.
        form: Any = dict[Year, NonNegative] if isinstance(yearly, dict) else NonNegative | None
        checked = TypeAdapter(form, config=ConfigDict(allow_inf_nan=False)).validate_python(yearly)
        return None if checked == {} else checked

    @property
    def years(self) -> tuple[int, ...]:
        return tuple(self.yearly) if isinstance(self.yearly, dict) else ()


class Grid(Record):
    """Evenly spaced from 0. The decision's own threshold is always added."""

    highest: Positive
    points: Whole = Field(ge=2, le=201)


class CurveSettings(Record):
    wtp_daly: Grid
    wtp_eot: Grid


class SurveySettings(Record):
    sizes: tuple[Annotated[PositiveCount, Field(le=10**9)], ...] = Field(min_length=1, max_length=50)
    sensitivity: Share
    specificity: Share
    overdispersion: Share = Field(lt=1)
    """Of the beta-binomial count of positives; 0 is a simple random sample."""
    setup_cost: NonNegative
    unit_cost: NonNegative
    """For each person or animal tested."""


class NationalSettings(Record):
    objectives: ObjectiveSettings
    budget: BudgetSettings
    curves: CurveSettings
    screening_survey: SurveySettings
    animal_survey: SurveySettings


class InformationInputs(Record):
    """Everything that a zone's information cube depends on, besides its projection and outcomes."""

    comparator: str
    decision: DecisionSettings
    curves: CurveSettings
    screening_survey: SurveySettings
    animal_survey: SurveySettings

"""Settings of the valuation."""

from pydantic import Field

from glossina.base.distributions import UncertainAmount, UncertainShare
from glossina.base.types import Count, NonNegative, Positive, Record, Share, Year
from glossina.interventions.costs import CostRules
from glossina.interventions.known import INTERVENTIONS

_PRICES = [each.Prices for each in reversed(INTERVENTIONS) if each.Prices.model_fields]


class Inputs(*_PRICES, Record):  # type: ignore[misc]
    """Each is a number or a distribution. Money is in US dollars of `price_year`."""

    microscopy_price: UncertainAmount
    programme_markup: UncertainAmount
    delivery_markup: UncertainAmount
    consultation_price: UncertainAmount
    hospital_day_price: UncertainAmount
    lumbar_puncture_price: UncertainAmount
    pentamidine_price: UncertainAmount
    nect_price: UncertainAmount
    fexinidazole_price: UncertainAmount
    under_6_years: UncertainShare
    under_35_kg: UncertainShare
    """Among patients of 6 and over."""
    late_stage_2: UncertainShare
    pentamidine_failure: UncertainShare
    nect_failure: UncertainShare
    fexinidazole_failure: UncertainShare
    pentamidine_adverse_event: UncertainShare
    nect_adverse_event: UncertainShare
    fexinidazole_adverse_event: UncertainShare
    adverse_event_days: UncertainAmount
    age_at_death: UncertainAmount
    disability_stage_1: UncertainShare
    disability_stage_2: UncertainShare
    disability_adverse_event: UncertainShare


DALY_WEIGHTS = ["disability_stage_1", "disability_stage_2", "disability_adverse_event", "age_at_death"]
_CLINICAL = ("under_", "late_stage_", "_failure", "_adverse_event", "adverse_event_")
COST_INPUTS = [
    name for name in Inputs.model_fields if name not in DALY_WEIGHTS and not any(part in name for part in _CLINICAL)
]
PRICES = [name for name in COST_INPUTS if not name.endswith(("_wastage", "_specificity"))]


class TreatmentDays(Record):
    pentamidine: NonNegative
    nect: NonNegative
    fexinidazole: NonNegative


class CourseCosts(Record):
    pentamidine: NonNegative | None
    nect: NonNegative | None
    fexinidazole_inpatient: NonNegative | None
    fexinidazole_outpatient: NonNegative | None


class EconomicsSettings(CostRules):
    price_year: Year
    """The year of the dollars. A label: it converts nothing."""
    horizons: tuple[Year, ...]
    """Last years counted. The decision's own horizon is always added."""
    discount_rates: tuple[Share, ...]
    """Likewise."""
    treatment_days: TreatmentDays
    pentamidine_consultations: NonNegative
    course_costs: CourseCosts
    """The whole cost of a course. `null` is the sum of its parts."""
    years_lost_per_death: NonNegative | None
    """Replaces the life table."""
    life_table: dict[NonNegative, NonNegative] = Field(min_length=1)
    """Remaining years at each age; interpolated."""
    inputs: Inputs


class ValueInputs(Record):
    """Everything that a zone's valuation depends on, besides its projection."""

    population: Positive
    """The zone table's, which passive screening keeps throughout."""
    clinics: Count
    settings: EconomicsSettings

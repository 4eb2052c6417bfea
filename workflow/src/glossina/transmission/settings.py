"""The fixed values of the model, and what is known of an area's history."""

from typing import Self

from pydantic import Field, model_validator

from glossina.base.types import HalfYear, NonNegative, Number, OpenShare, Positive, Record, Share, Year

DAYS_A_YEAR = 365


class TransmissionSettings(Record):
    """Rates are per day."""

    mu_H: Positive = Field(le=0.01)
    """Human mortality."""
    sigma_H: Positive = Field(le=0.5)
    """Human incubation."""
    phi: Positive = Field(le=0.5)
    """Progression from stage 1 to stage 2."""
    omega: Positive = Field(le=0.5)
    """Return to risk after treatment."""
    mu_A: Positive = Field(le=0.1)
    """Animal mortality."""
    sigma_A: Positive = Field(le=0.5)
    """Animal incubation."""
    alpha: Positive = Field(le=0.75)
    """Tsetse biting."""
    mu_V: Positive = Field(le=0.2)
    """Tsetse mortality."""
    sigma_V: Positive = Field(le=0.1)
    """Tsetse incubation."""
    xi: Positive = Field(le=0.2)
    """Pupal development."""
    K: Number = Field(ge=10)
    """Pupal carrying capacity, per human."""
    p_pupate: Share = Field(gt=0)
    """Pupal survival."""
    p_V: Share = Field(gt=0)
    """Chance that an infective bite infects a fly at its first meal."""
    epsilon: Share
    """Relative susceptibility of flies that have fed."""
    f_H: OpenShare
    """Share of blood meals taken on humans."""
    target_decay: Positive = Field(le=1)
    """Steepness with which tiny targets lose their effect."""
    target_half_life: Number = Field(ge=30, le=1000)
    """Days after which they have lost half of it."""
    sensitivity: Share = Field(gt=0)
    """Sensitivity of active screening."""
    overdispersion_active: OpenShare
    overdispersion_passive: OpenShare
    population_growth: Number = Field(ge=-0.1, le=0.1)
    """Yearly."""
    reference_year: Year
    """The model holds the population at its size in this year."""
    early_start: Year
    """Activities are taken to have started in this year wherever the first data year has a case."""
    activities_start: Year | None
    """Overrides the start that the data imply."""
    passive_until: Year | None
    """Last year of passive screening, where it has stopped."""
    perfect_specificity_from: Year | None
    msf_years: tuple[Year, Year] | None
    """First and last year of screening by MSF, which has a specificity of its own."""
    improving_passive_detection: bool

    @model_validator(mode="after")
    def _years_in_order(self) -> Self:
        if self.msf_years and self.msf_years[0] > self.msf_years[1]:
            raise ValueError("expected msf_years as [first, last]")
        return self


class VectorControl(Record):
    start: HalfYear
    reduction: NonNegative = Field(le=0.99)
    """Fall in the whole zone's tsetse after a year: the local reduction times case coverage."""

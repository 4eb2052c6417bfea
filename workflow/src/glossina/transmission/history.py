"""What was done in a zone, year by year, and the rates that follow for each set of parameters."""

from dataclasses import dataclass

import numpy as np
from scipy.special import expit

from glossina.base.types import Array, Floats
from glossina.transmission.parameters import Parameters
from glossina.transmission.settings import TransmissionSettings, VectorControl


@dataclass(frozen=True)
class History:
    fixed: TransmissionSettings
    population: float
    """In the reference year."""
    activities_start: int
    vector_control: VectorControl | None = None

    def growth(self, years: Array | int) -> Floats:
        return (1 + self.fixed.population_growth) ** (np.asarray(years) - self.fixed.reference_year)

    def has_passive_screening(self, years: Array | int) -> Array:
        last = np.inf if self.fixed.passive_until is None else self.fixed.passive_until
        return (np.asarray(years) >= self.activities_start) & (np.asarray(years) <= last)

    def reduction(self, year: int) -> tuple[float, float]:
        """The tsetse reduction aimed at in each half of the year."""
        control = self.vector_control
        first, second = (control.reduction if control and year + half >= control.start else 0.0 for half in (0, 0.5))
        return first, second

    def specificity(self, sets: Parameters, years: Array) -> Floats:
        """Of active screening, over (year, set)."""
        specificity = np.tile(sets.specificity, (len(years), 1))
        if self.fixed.msf_years:
            specificity[(years >= self.fixed.msf_years[0]) & (years <= self.fixed.msf_years[1])] = sets.specificity_msf
        if self.fixed.perfect_specificity_from is not None:
            specificity[years >= self.fixed.perfect_specificity_from] = 1
        return specificity

    def passive_rates(self, sets: Parameters, years: Array, passive: Array | None = None) -> "PassiveRates":
        """`passive` says in which years there is passive screening, where that is not history's to say."""
        screening = (self.has_passive_screening(years) if passive is None else passive)[:, None]
        started = (years >= self.activities_start)[:, None]
        rise = expit(sets.d_steep * (years[:, None] - sets.d_change))
        death = (1 - sets.u) * sets.gamma_post
        gamma = np.where(
            screening, sets.gamma_post * (1 + sets.gamma_amp * rise), np.where(started, death, sets.gamma_pre)
        )
        death = np.minimum(death, gamma)
        return PassiveRates(
            screening * sets.eta_post * (1 + sets.eta_amp * rise), gamma, death, screening * (gamma - death)
        )


@dataclass(frozen=True)
class PassiveRates:
    """Per day, over (year, set)."""

    eta: Floats
    gamma: Floats
    death: Floats
    reported_stage_2: Floats
    """Before activities start, some leave stage 2 alive but nobody records them."""

"""Settings of the fit."""

from typing import Literal

from pydantic import Field

from glossina.base.distributions import (
    Distribution,
    UncertainAboveOne,
    UncertainAmount,
    UncertainOpenShare,
    UncertainPositive,
    UncertainShare,
)
from glossina.base.types import Count, OpenShare, Record, Whole
from glossina.transmission.settings import TransmissionSettings
from glossina.transmission.variants import OWN_PRIORS, Variant


class Priors(Record):
    """A plain number fixes a parameter."""

    R0: UncertainAboveOne
    r: UncertainPositive
    k1: UncertainOpenShare
    eta_post: UncertainPositive
    gamma_post: UncertainPositive
    b_gamma_pre: UncertainShare
    """gamma_pre = gamma_post (1 - u b_gamma_pre), between the death rate and gamma_post."""
    specificity: UncertainShare
    specificity_msf: UncertainShare
    u: UncertainOpenShare
    d_change: UncertainAmount
    d_steep: UncertainAmount
    eta_amp: UncertainAmount
    gamma_amp: UncertainAmount
    f_A_share: UncertainShare
    """f_A = (1 - f_H) f_A_share: the reservoir's share of the meals not taken on humans."""
    k_A: UncertainPositive

    def used(self, variant: Variant, fixed: TransmissionSettings) -> dict[str, Distribution]:
        names = ["R0", "r", "k1", "eta_post", "gamma_post", "b_gamma_pre", "specificity", "u"]
        if fixed.msf_years:
            names += ["specificity_msf"]
        if fixed.improving_passive_detection:
            names += ["d_change", "d_steep", "eta_amp", "gamma_amp"]
        names += OWN_PRIORS[variant]
        return {name: getattr(self, name) for name in names}


class FitSettings(Record):
    variants: tuple[Variant, ...] = Field(min_length=1)
    sampler: Literal["batched", "pymc"]
    chains: Whole = Field(ge=2, le=64)
    draws: Whole = Field(ge=100, le=100_000)
    """Kept draws, over all chains."""
    particles: Whole = Field(ge=256, le=100_000)
    """Tempered from a widened prior to find the posterior."""
    max_extensions: Count = Field(le=8)
    """Times that a fit which has not converged runs again, each up to twice as long."""
    evidence_draws: Whole = Field(ge=1000, le=200_000)
    least_data_points: dict[Variant, Count]
    """Years with screening plus years with a passive case."""
    implausible_prevalence: OpenShare
    """Where cases exceed this share of those screened, the number screened is taken as unknown."""
    implausible_screened: Count
    """So it is where there are cases and at most this many screened."""
    priors: Priors

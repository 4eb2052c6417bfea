"""The tsetse population and tiny targets. No fitted parameter enters, so this is solved once for a zone."""

import math
from functools import lru_cache

import numpy as np
from scipy.integrate import solve_ivp
from scipy.optimize import brentq
from scipy.special import expit

from glossina.base.errors import InputError
from glossina.base.types import Floats
from glossina.transmission.settings import DAYS_A_YEAR, TransmissionSettings

DEPLOYMENT_DAYS = DAYS_A_YEAR / 2


def undisturbed(fixed: TransmissionSettings) -> Floats:
    """Pupae, unfed adults and all adults, per human, without control."""
    return np.array([fixed.mu_V / (fixed.xi * fixed.p_pupate), fixed.mu_V / (fixed.alpha + fixed.mu_V), 1.0])


def birth_rate(fixed: TransmissionSettings) -> float:
    pupae = undisturbed(fixed)[0]
    return float((fixed.xi + pupae / fixed.K) * pupae)


def target_effect(days: Floats | float, fixed: TransmissionSettings) -> Floats:
    """The share of their effect that targets keep, so many days after a deployment."""
    return expit(-fixed.target_decay * (days - fixed.target_half_life))


def half_year(start: Floats, f_max: float, days: Floats, fixed: TransmissionSettings) -> Floats:
    """The population over (pupae / unfed / adults, day) through one deployment."""
    births = birth_rate(fixed)

    def slope(day: float, population: Floats) -> list[float]:
        pupae, unfed, adults = population
        emerging = fixed.xi * fixed.p_pupate * pupae
        killed = fixed.alpha * f_max * float(target_effect(day, fixed))
        return [
            births * adults - (fixed.xi + pupae / fixed.K) * pupae,
            emerging - (fixed.alpha + fixed.mu_V) * unfed,
            emerging - (fixed.mu_V + killed) * adults,
        ]

    return solve_ivp(slope, (0, DEPLOYMENT_DAYS), start, "LSODA", days, rtol=1e-9, atol=1e-30).y


@lru_cache(maxsize=256)
def f_max(reduction: float, fixed: TransmissionSettings) -> float:
    """The chance that fresh targets kill a fly at a meal, such that adults are down by `reduction` after a year."""
    if reduction == 0:
        return 0.0
    end = np.array([DEPLOYMENT_DAYS])

    def miss(chance: float) -> float:
        after_one = half_year(undisturbed(fixed), chance, end, fixed)[:, 0]
        return math.log(half_year(after_one, chance, end, fixed)[2, 0] / (1 - reduction))

    if miss(1.0) > 0:
        raise InputError(f"targets cannot cut tsetse by {reduction:.0%} in a year; expected a smaller reduction.")
    return brentq(miss, 0, 1, xtol=1e-10)

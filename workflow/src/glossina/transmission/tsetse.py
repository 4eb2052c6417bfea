"""The tsetse population and tiny targets. No fitted parameter enters, so this is solved once for a zone."""

import math
from functools import lru_cache

import numpy as np
from scipy.integrate import solve_ivp
from scipy.interpolate import CubicSpline
from scipy.optimize import brentq
from scipy.special import expit

from glossina.base.errors import InputError
from glossina.base.types import Floats
from glossina.transmission.settings import DAYS_A_YEAR, TransmissionSettings

DEPLOYMENT_DAYS = DAYS_A_YEAR / 2
Reduction = tuple[Floats | float, Floats | float]
"""The fall in tsetse that is aimed at in each half of a year: for all runs, or for each."""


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

    def miss(chance: float) -> float:
        return math.log(_left_after_a_year(chance, fixed) / (1 - reduction))

    if miss(1.0) > 0:
        raise _out_of_reach(reduction)
    return brentq(miss, 0, 1, xtol=1e-10)


def f_max_of_each(reductions: Floats | float, fixed: TransmissionSettings) -> Floats | float:
    """One number where all are the same. Otherwise interpolated, since each exact answer takes a search."""
    most = float(np.max(reductions))
    if np.min(reductions) == most:
        return f_max(most, fixed)
    curve = _f_max_by_log_fall(fixed)
    if -math.log1p(-most) > curve.x[-1]:
        raise _out_of_reach(most)
    return curve(-np.log1p(-np.asarray(reductions)))


@lru_cache(maxsize=8)
def _f_max_by_log_fall(fixed: TransmissionSettings) -> CubicSpline:
    chances, falls = [0.0], [0.0]
    for chance in np.linspace(0, 1, 33)[1:] ** 2:
        chances.append(chance)
        falls.append(-math.log(_left_after_a_year(chance, fixed)))
        if falls[-1] > 6:  # Past the largest reduction that a config may ask for.
            break
    return CubicSpline(falls, chances)


def _left_after_a_year(chance: float, fixed: TransmissionSettings) -> float:
    end = np.array([DEPLOYMENT_DAYS])
    return half_year(half_year(undisturbed(fixed), chance, end, fixed)[:, 0], chance, end, fixed)[2, 0]


def _out_of_reach(reduction: float) -> InputError:
    return InputError(f"targets cannot cut tsetse by {reduction:.0%} in a year; expected a smaller reduction.")

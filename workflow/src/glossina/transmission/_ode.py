"""The deterministic model: yearly expectations for many parameter sets."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from glossina._base.types import Array, Floats
from glossina.transmission import _tsetse
from glossina.transmission._equilibrium import equilibrium
from glossina.transmission._history import History
from glossina.transmission._ode_kernel import integrate
from glossina.transmission._parameters import Parameters, hosts
from glossina.transmission._settings import DAYS_A_YEAR, TransmissionSettings

# RK4 is stable while rate x step stays below 2.78. The fastest fixed rate is held to this, which gives 24 steps a year.
_RATE_TIMES_STEP = 2.05
_STABLE = 2.7


@dataclass(frozen=True)
class Expected:
    """Over (year, set), in people of that year's population. NaN where a set is too stiff for the step."""

    active_1: Floats
    active_2: Floats
    passive_1: Floats
    passive_2: Floats
    deaths: Floats
    new_infections: Floats
    person_years_1: Floats
    person_years_2: Floats


def solve(sets: Parameters, history: History, years: range, screened: Floats, refinement: int = 1) -> Expected:
    """`screened` is over (year,) or (year, set). `refinement` divides the time step."""
    all_years = _since_equilibrium(history, years)
    skipped = years.start - all_years.start
    calendar = np.array(all_years)
    tested = np.zeros((len(all_years), len(sets)))
    tested[skipped:] = np.reshape(screened, (len(years), -1))
    tested[calendar < history.activities_start] = 0

    _, yearly = _run(sets, history, all_years, tested, refinement)
    stage_1, stage_2, days_1, days_2, infections = yearly[:, skipped:]
    calendar, tested = calendar[skipped:], tested[skipped:]
    people = history.population * history.growth(calendar)[:, None]
    days_1, days_2 = people * days_1, people * days_2
    rates = history.passive_rates(sets, calendar)
    false_positive = (1 - history.specificity(sets, calendar)) * (1 - stage_1 - stage_2)
    return Expected(
        active_1=tested * (history.fixed.sensitivity * stage_1 + false_positive),
        active_2=tested * history.fixed.sensitivity * stage_2,
        passive_1=rates.eta * days_1,
        passive_2=rates.reported_stage_2 * days_2,
        deaths=rates.death * days_2,
        new_infections=people * infections,
        person_years_1=days_1 / DAYS_A_YEAR,
        person_years_2=days_2 / DAYS_A_YEAR,
    )


def state_entering(year: int, sets: Parameters, history: History) -> tuple[Floats, Floats]:
    """The state (STATES, set) and the tsetse population as `year` starts, with no active screening before it."""
    years = _since_equilibrium(history, range(year, year))
    state, _ = _run(sets, history, years, np.zeros((len(years), len(sets))), refinement=4)
    return state, _fly_schedule(history, years, 4)[2]


def _since_equilibrium(history: History, years: range) -> range:
    control_start = math.floor(history.vector_control.start) if history.vector_control else years.start
    return range(min(years.start, history.activities_start, control_start), years.stop)


def _run(sets: Parameters, history: History, years: range, tested: Floats, refinement: int) -> tuple[Floats, Floats]:
    fixed = history.fixed
    calendar = np.array(years, int)
    host = hosts(sets, fixed)
    state = equilibrium(sets, host, fixed)
    rates = history.passive_rates(sets, calendar)
    attending = history.population * history.growth(calendar)[:, None] * sets.k1
    flies, steps, _ = _fly_schedule(history, years, refinement)
    yearly = integrate(
        state,
        np.vstack([host.exposure, fixed.p_V * host.bite_share, sets.k1]),
        rates.eta,
        rates.gamma,
        fixed.sensitivity * np.minimum(1, tested / attending),
        (
            fixed.mu_H,
            fixed.sigma_H,
            fixed.phi,
            fixed.omega,
            fixed.mu_A,
            fixed.sigma_A,
            3 * fixed.sigma_V,
            fixed.epsilon,
        ),
        flies,
        steps,
    )
    # An unstable step gives numbers that may look plausible, so refuse the set outright.
    fastest = np.maximum(rates.gamma, rates.eta + fixed.phi) + fixed.mu_H
    yearly[:, :, (fastest * DAYS_A_YEAR > _STABLE * steps[:, None]).any(axis=0)] = np.nan
    return state, yearly


@lru_cache(maxsize=32)
def _fly_schedule(history: History, years: range, refinement: int) -> tuple[Floats, Array, Floats]:
    """The kernel's fly table and steps for each year, and the tsetse population at the end."""
    fixed = history.fixed
    population = _tsetse.undisturbed(fixed)
    tables, steps = [np.empty((0, 3, 4))], []
    for year in years:
        chances = [_tsetse.f_max(reduction, fixed) for reduction in history.reduction(year)]
        each_half = refinement * _steps_a_half_year(fixed, max(chances))
        days = np.linspace(0, _tsetse.DEPLOYMENT_DAYS, 2 * each_half + 1)
        for chance in chances:
            # History's control never ends, so a half year without it is still undisturbed.
            path = _tsetse.half_year(population, chance, days, fixed) if chance else np.outer(population, days >= 0)
            killed = fixed.alpha * chance * _tsetse.target_effect(days, fixed)
            points = np.column_stack([fixed.alpha - killed, fixed.mu_V + killed, path[1], path[2]])
            tables.append(np.stack([points[:-1:2], points[1::2], points[2::2]], axis=1))
            population = path[:, -1]
        steps.append(2 * each_half)
    return np.concatenate(tables), np.array(steps, np.int64), population


def _steps_a_half_year(fixed: TransmissionSettings, f_max: float) -> int:
    fly_rate = 3 * fixed.sigma_V + fixed.mu_V + fixed.alpha * f_max
    fastest = max(fly_rate, fixed.sigma_H + fixed.mu_H, fixed.sigma_A + fixed.mu_A, fixed.omega + fixed.mu_H, fixed.phi)
    steps = max(12, math.ceil(fastest * _tsetse.DEPLOYMENT_DAYS / _RATE_TIMES_STEP))
    # Each deployment jolts the flies, which takes shorter steps to follow.
    return 2 * steps if f_max else steps

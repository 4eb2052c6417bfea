"""The deterministic model: yearly expectations for many parameter sets."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from glossina.base.types import Array, Floats
from glossina.transmission import tsetse as _tsetse
from glossina.transmission.equilibrium import equilibrium
from glossina.transmission.history import History, PassiveRates
from glossina.transmission.lanes import WIDTH
from glossina.transmission.ode_kernel import integrate
from glossina.transmission.parameters import Hosts, Parameters, hosts
from glossina.transmission.settings import DAYS_A_YEAR, TransmissionSettings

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

    rates = history.passive_rates(sets, calendar)
    _, yearly = _run(sets, history, all_years, rates, tested, refinement)
    stage_1, stage_2, days_1, days_2, infections = yearly[:, skipped:]
    calendar, tested = calendar[skipped:], tested[skipped:]
    people = history.population * history.growth(calendar)[:, None]
    days_1, days_2 = people * days_1, people * days_2
    false_positive = (1 - history.specificity(sets, calendar)) * (1 - stage_1 - stage_2)
    return Expected(
        active_1=tested * (history.fixed.sensitivity * stage_1 + false_positive),
        active_2=tested * history.fixed.sensitivity * stage_2,
        passive_1=rates.eta[skipped:] * days_1,
        passive_2=rates.reported_stage_2[skipped:] * days_2,
        deaths=rates.death[skipped:] * days_2,
        new_infections=people * infections,
        person_years_1=days_1 / DAYS_A_YEAR,
        person_years_2=days_2 / DAYS_A_YEAR,
    )


def state_entering(year: int, sets: Parameters, history: History) -> tuple[Floats, Floats]:
    """The state (STATES, set) and the tsetse population as `year` starts, with no active screening before it."""
    years = _since_equilibrium(history, range(year, year))
    rates = history.passive_rates(sets, np.array(years, int))
    state, _ = _run(sets, history, years, rates, np.zeros((len(years), len(sets))), refinement=4)
    return state, _fly_schedule(history, years, 4)[2]


def advance_year(
    state: Floats,
    tsetse: Floats,
    sets: Parameters,
    history: History,
    year: int,
    tested: Floats,
    passive: bool | None,
    reduction: tuple[float, float],
) -> tuple[Floats, Floats, Floats]:
    """One year of given activities, from a state and a tsetse population as `state_entering` gives them.

    Returns the new state, the kernel's five yearly values over (value, set), and the new tsetse population.
    The step is as short as the stiffest set needs.
    """
    fixed, calendar = history.fixed, np.array([year])
    rates = history.passive_rates(sets, calendar, None if passive is None else np.array([passive]))
    fastest = max(rates.gamma.max(), rates.eta.max() + fixed.phi) + fixed.mu_H
    refinement = math.ceil(fastest * _tsetse.DEPLOYMENT_DAYS / _RATE_TIMES_STEP / _steps_a_half_year(fixed, 0))
    flies, after = _fly_year(tuple(tsetse), reduction, fixed, refinement)
    schedule = flies, np.array([len(flies)], np.int64)
    state, yearly = _advance(state, sets, hosts(sets, fixed), history, calendar, rates, tested, *schedule)
    return state, yearly[:, 0], after.copy()


def _since_equilibrium(history: History, years: range) -> range:
    control_start = math.floor(history.vector_control.start) if history.vector_control else years.start
    return range(min(years.start, history.activities_start, control_start), years.stop)


def _run(
    sets: Parameters, history: History, years: range, rates: PassiveRates, tested: Floats, refinement: int
) -> tuple[Floats, Floats]:
    fixed, host = history.fixed, hosts(sets, history.fixed)
    flies, steps, _ = _fly_schedule(history, years, refinement)
    start = equilibrium(sets, host, fixed)
    state, yearly = _advance(start, sets, host, history, np.array(years, int), rates, tested, flies, steps)
    # An unstable step gives numbers that may look plausible, so refuse the set outright.
    limit = (_STABLE * steps / DAYS_A_YEAR - fixed.mu_H)[:, None]
    yearly[:, :, ((rates.gamma > limit) | (rates.eta > limit - fixed.phi)).any(axis=0)] = np.nan
    return state, yearly


def _advance(
    start: Floats,
    sets: Parameters,
    host: Hosts,
    history: History,
    calendar: Array,
    rates: PassiveRates,
    tested: Floats,
    flies: Floats,
    steps: Array,
) -> tuple[Floats, Floats]:
    fixed, state = history.fixed, _whole_vectors(start.copy())
    attending = history.population * history.growth(calendar)[:, None] * sets.k1
    human_rates = fixed.mu_H, fixed.sigma_H, fixed.phi, fixed.omega
    yearly = integrate(
        state,
        _whole_vectors(np.vstack([host.exposure, fixed.p_V * host.bite_share, sets.k1])),
        _whole_vectors(rates.eta),
        _whole_vectors(rates.gamma),
        _whole_vectors(fixed.sensitivity * np.minimum(1, tested / attending)),
        (*human_rates, fixed.mu_A, fixed.sigma_A, 3 * fixed.sigma_V, fixed.epsilon),
        flies,
        steps,
    )
    return np.ascontiguousarray(state[:, : len(sets)]), yearly[:, :, : len(sets)]


def _whole_vectors(rows: Floats) -> Floats:
    missing = -rows.shape[1] % WIDTH
    return np.ascontiguousarray(np.hstack([rows, np.zeros((len(rows), missing))]) if missing else rows)


@lru_cache(maxsize=32)
def _fly_schedule(history: History, years: range, refinement: int) -> tuple[Floats, Array, Floats]:
    """The kernel's fly table and steps for each year, and the tsetse population at the end."""
    population = _tsetse.undisturbed(history.fixed)
    tables: list[Floats] = [np.empty((0, 3, 4))]
    for year in years:
        table, population = _fly_year(tuple(population), history.reduction(year), history.fixed, refinement)
        tables.append(table)
    return np.concatenate(tables), np.array([len(table) for table in tables[1:]], np.int64), population


@lru_cache(maxsize=1024)
def _fly_year(
    start: tuple[float, ...], reduction: tuple[float, float], fixed: TransmissionSettings, refinement: int
) -> tuple[Floats, Floats]:
    """A year of the fly table, and the tsetse population after it."""
    population, halves = np.array(start), []
    chances = [_tsetse.f_max(each, fixed) for each in reduction]
    days = np.linspace(0, _tsetse.DEPLOYMENT_DAYS, 2 * refinement * _steps_a_half_year(fixed, max(chances)) + 1)
    for chance in chances:
        steady = not chance and np.array_equal(population, _tsetse.undisturbed(fixed))
        path = np.outer(population, days >= 0) if steady else _tsetse.half_year(population, chance, days, fixed)
        killed = fixed.alpha * chance * _tsetse.target_effect(days, fixed)
        points = np.column_stack([fixed.alpha - killed, fixed.mu_V + killed, path[1], path[2]])
        halves.append(np.stack([points[:-1:2], points[1::2], points[2::2]], axis=1))
        population = path[:, -1]
    return np.concatenate(halves), population


def _steps_a_half_year(fixed: TransmissionSettings, f_max: float) -> int:
    fly_rate = 3 * fixed.sigma_V + fixed.mu_V + fixed.alpha * f_max
    fastest = max(fly_rate, fixed.sigma_H + fixed.mu_H, fixed.sigma_A + fixed.mu_A, fixed.omega + fixed.mu_H, fixed.phi)
    steps = max(12, math.ceil(fastest * _tsetse.DEPLOYMENT_DAYS / _RATE_TIMES_STEP))
    # Each deployment jolts the flies, which takes shorter steps to follow.
    return 2 * steps if f_max else steps

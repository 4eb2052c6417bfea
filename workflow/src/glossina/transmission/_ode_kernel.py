"""Runge-Kutta steps for many parameter sets at once: each variable below holds a vector register's worth of sets."""

from typing import Any

import numpy as np
from numba import njit

from glossina._base.types import Array, Floats
from glossina.transmission._lanes import WIDTH, load, moved, store

_inlined = njit(forceinline=True, error_model="numpy")


@_inlined
def _humans(state: Any, infected: Any, leaving: Any, fixed: tuple[float, ...]) -> Any:
    (e, i1, i2, r), (eta, gamma) = state, leaving
    mu, sigma, phi, omega = fixed[:4]
    return (
        infected - (sigma + mu) * e,
        sigma * e - (phi + mu + eta) * i1,
        phi * i1 - (gamma + mu) * i2,
        eta * i1 + gamma * i2 - (omega + mu) * r,
    )


@_inlined
def _slopes(state: Any, constants: Any, leaving: Any, fixed: tuple[float, ...], flies: Any) -> Any:
    """Of the 14 states, and then of the count of infections per human."""
    exposure, infectivity, k1 = constants[:3], constants[3:6], constants[6]
    mu_a, sigma_a, fly_stage_rate, epsilon = fixed[4:]
    feeding, dying, unfed, adults = flies
    low, high = state[:4], state[4:8]
    exposed, carriers, e1, e2, e3, infectious = state[8:14]

    low_infected = exposure[0] * infectious * ((1 - low[0] - low[3]) - (low[1] + low[2]))
    high_infected = exposure[1] * infectious * ((1 - high[0] - high[3]) - (high[1] + high[2]))
    chance = infectivity[0] * (low[1] + low[2]) + infectivity[1] * (high[1] + high[2]) + infectivity[2] * carriers
    susceptible = feeding * (unfed + epsilon * (adults - unfed)) - feeding * epsilon * ((e1 + e2) + (e3 + infectious))
    others = (
        exposure[2] * infectious * (1 - exposed - carriers) - (sigma_a + mu_a) * exposed,
        sigma_a * exposed - mu_a * carriers,
        chance * susceptible - (fly_stage_rate + dying) * e1,
        fly_stage_rate * e1 - (fly_stage_rate + dying) * e2,
        fly_stage_rate * e2 - (fly_stage_rate + dying) * e3,
        fly_stage_rate * e3 - dying * infectious,
        k1 * low_infected + (1 - k1) * high_infected,
    )
    return _humans(low, low_infected, leaving, fixed) + _humans(high, high_infected, leaving, fixed) + others


@_inlined
def _days_ill(start: Any, end: Any, k1: Any, leaving: Any, fixed: tuple[float, ...]) -> Any:
    """In each stage, per human: what left a stage is what entered it less its growth, and left at a known rate."""
    (eta, gamma), (mu, sigma, phi) = leaving, fixed[:3]
    growth = moved(end, -1, start)
    days_exposed = (end[14] - k1 * growth[0] - (1 - k1) * growth[4]) / (sigma + mu)
    days_1 = (sigma * days_exposed - k1 * growth[1] - (1 - k1) * growth[5]) / (phi + mu + eta)
    return days_1, (phi * days_1 - k1 * growth[2] - (1 - k1) * growth[6]) / (gamma + mu)


@_inlined
def _flies_at(flies: Floats, step: int, point: int) -> tuple[float, ...]:
    return flies[step, point, 0], flies[step, point, 1], flies[step, point, 2], flies[step, point, 3]


@_inlined
def _seven_rows(array: Floats, row: int, first: int) -> Any:
    """Numba builds no tuple in a loop."""
    return (
        load(array, (row, first)),
        load(array, (row + 1, first)),
        load(array, (row + 2, first)),
        load(array, (row + 3, first)),
        load(array, (row + 4, first)),
        load(array, (row + 5, first)),
        load(array, (row + 6, first)),
    )


@njit(cache=True, nogil=True, error_model="numpy")
def integrate(
    state: Floats,
    constants: Floats,
    eta: Floats,
    gamma: Floats,
    treated_share: Floats,
    fixed: tuple[float, ...],
    flies: Floats,
    steps: Array,
) -> Floats:
    """Advance `state` (state, set) in place through the years. The number of sets is a multiple of `WIDTH`.

    `constants` is (3 exposures, 3 infectivities and k1; set). `eta`, `gamma` and `treated_share` are (year, set).
    `flies` is (step, start / middle / end, feeding / dying / unfed / adults), and year y takes `steps[y]` of them.
    Returns (low-risk I1 and I2 before screening, days in stage 1 and in stage 2, infections; year; set), per human.
    """
    if state.shape[1] % WIDTH:
        raise ValueError("the sets do not fill whole vectors")
    yearly = np.empty((5, len(steps), state.shape[1]))
    for first in range(0, state.shape[1], WIDTH):
        own = _seven_rows(constants, 0, first)
        no_infections = (0 * own[6],)
        now = _seven_rows(state, 0, first) + _seven_rows(state, 7, first) + no_infections
        done = 0
        for year in range(len(steps)):
            e, i1, i2, r = now[:4]
            treated = load(treated_share, (year, first))
            screened = e, i1 - treated * i1, i2 - treated * i2, r + treated * (i1 + i2)
            now = start = screened + now[4:14] + no_infections

            leaving, days = (load(eta, (year, first)), load(gamma, (year, first))), 365 / steps[year]
            for step in range(done, done + steps[year]):
                total = slope = _slopes(now, own, leaving, fixed, _flies_at(flies, step, 0))
                slope = _slopes(moved(now, days / 2, slope), own, leaving, fixed, _flies_at(flies, step, 1))
                total = moved(total, 2, slope)
                slope = _slopes(moved(now, days / 2, slope), own, leaving, fixed, _flies_at(flies, step, 1))
                total = moved(total, 2, slope)
                slope = _slopes(moved(now, days, slope), own, leaving, fixed, _flies_at(flies, step, 2))
                now = moved(now, days / 6, moved(total, 1, slope))
            done += steps[year]

            days_1, days_2 = _days_ill(start, now, own[6], leaving, fixed)
            for row, lanes in enumerate((i1, i2, days_1, days_2, now[14])):
                store(yearly, (row, year, first), lanes)
        for row in range(len(state)):
            store(state, (row, first), now[row])
    return yearly

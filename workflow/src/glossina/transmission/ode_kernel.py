"""Runge-Kutta steps for many parameter sets at once: each variable below holds one vector register of sets."""

from typing import Any

import numpy as np
from numba import njit

from glossina.base.types import Array, Floats
from glossina.transmission.lanes import WIDTH, load, moved, scaled, store

_inlined = njit(forceinline=True, error_model="numpy")


@_inlined
def _humans(base: Any, days: float, state: Any, infected: Any, leaving: Any, fixed: tuple[float, ...]) -> Any:
    (e, i1, i2, r), (eta, gamma) = state, leaving
    mu, sigma, phi, omega = fixed[:4]
    return (
        base[0] + infected - days * (sigma + mu) * e,
        base[1] + days * sigma * e - days * (phi + mu + eta) * i1,
        base[2] + days * phi * i1 - days * (gamma + mu) * i2,
        base[3] + days * eta * i1 + days * gamma * i2 - days * (omega + mu) * r,
    )


@_inlined
def _stage(base: Any, days: float, state: Any, own: Any, leaving: Any, fixed: tuple[float, ...], flies: Any) -> Any:
    """`base` plus `days` times the slopes at `state`: of the 14 states, and of the count of infections per human.

    `days` multiplies each rate rather than each slope, so that the compiler takes those products out of the loop.
    """
    exposure, infectivity, k1 = own[:3], own[3:6], own[6]
    mu_a, sigma_a, fly_stage_rate, epsilon = fixed[4:]
    feeding, dying, maturing = days * flies[0], days * flies[1], days * fly_stage_rate
    unfed, adults = flies[2:]
    low, high = state[:4], state[4:8]
    exposed, carriers, e1, e2, e3, infectious = state[8:14]

    low_infected = days * exposure[0] * infectious * ((1 - low[0] - low[3]) - (low[1] + low[2]))
    high_infected = days * exposure[1] * infectious * ((1 - high[0] - high[3]) - (high[1] + high[2]))
    chance = infectivity[0] * (low[1] + low[2]) + infectivity[1] * (high[1] + high[2]) + infectivity[2] * carriers
    susceptible = feeding * (unfed + epsilon * (adults - unfed)) - feeding * epsilon * ((e1 + e2) + (e3 + infectious))
    others = (
        base[8] - days * (sigma_a + mu_a) * exposed + days * exposure[2] * infectious * (1 - exposed - carriers),
        base[9] + days * sigma_a * exposed - days * mu_a * carriers,
        base[10] - (maturing + dying) * e1 + chance * susceptible,
        base[11] + maturing * e1 - (maturing + dying) * e2,
        base[12] + maturing * e2 - (maturing + dying) * e3,
        base[13] + maturing * e3 - dying * infectious,
        base[14] + k1 * low_infected + (1 - k1) * high_infected,
    )
    return (
        _humans(base[:4], days, low, low_infected, leaving, fixed)
        + _humans(base[4:8], days, high, high_infected, leaving, fixed)
        + others
    )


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
                # The classical fourth-order step, as a sum of its trial states rather than of their slopes.
                second = _stage(now, days / 2, now, own, leaving, fixed, _flies_at(flies, step, 0))
                third = _stage(now, days / 2, second, own, leaving, fixed, _flies_at(flies, step, 1))
                total = moved(moved(second, -1, now), 2, third)
                fourth = _stage(now, days, third, own, leaving, fixed, _flies_at(flies, step, 1))
                total = _stage(
                    moved(total, 1, fourth), days / 2, fourth, own, leaving, fixed, _flies_at(flies, step, 2)
                )
                now = scaled(total, 1 / 3)
            done += steps[year]

            days_1, days_2 = _days_ill(start, now, own[6], leaving, fixed)
            for row, lanes in enumerate((i1, i2, days_1, days_2, now[14])):
                store(yearly, (row, year, first), lanes)
        for row in range(len(state)):
            store(state, (row, first), now[row])
    return yearly

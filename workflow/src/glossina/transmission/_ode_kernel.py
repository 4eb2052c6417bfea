"""Runge-Kutta steps for many parameter sets at once.

The sets of a block lie side by side in one flat work array, a row for each quantity. Row offsets are constants, so
the compiler can prove that rows do not overlap and turn each loop over lanes into vector instructions.
Numba's cache does not see changes in other files: keep this one self-contained.
"""

import numpy as np
from numba import njit

from glossina._base.types import Array, Floats

_LANES = 32
_STATES = 14
_SUMS = 3  # Stage 1 days, stage 2 days and infections, per human.

_NOW = 0
_TRIAL = _NOW + _STATES * _LANES
_NEXT = _TRIAL + _STATES * _LANES
_SUM = _NEXT + _STATES * _LANES
_EXPOSURE = _SUM + _SUMS * _LANES
_INFECTIVITY = _EXPOSURE + 3 * _LANES
_K1 = _INFECTIVITY + 3 * _LANES
_ETA = _K1 + _LANES
_GAMMA = _ETA + _LANES
_SIZE = _GAMMA + _LANES

_FAST = {"contract", "nsz"}


@njit(fastmath=_FAST, forceinline=True)
def _move(work: Floats, at: int, slope: float, weight: float, reach: float) -> None:
    work[_NEXT + at] += weight * slope
    work[_TRIAL + at] = work[_NOW + at] + reach * slope


@njit(cache=True, fastmath=_FAST, error_model="numpy")
def _stage(work: Floats, fixed: tuple[float, ...], flies: tuple[float, ...], weight: float, reach: float) -> None:
    """Take the slope at the trial state; add it to the next state, and set the following trial state."""
    mu_h, sigma_h, phi, omega, mu_a, sigma_a, fly_stage_rate, epsilon = fixed
    feeding, dying, unfed, adults = flies
    for lane in range(_LANES):
        at = lane + 10 * _LANES
        e1, e2 = work[_TRIAL + at], work[_TRIAL + at + _LANES]
        e3, infectious = work[_TRIAL + at + 2 * _LANES], work[_TRIAL + at + 3 * _LANES]
        eta, gamma = work[_ETA + lane], work[_GAMMA + lane]
        chance = days_1 = days_2 = infections = 0.0

        for group in range(2):
            at = lane + 4 * group * _LANES
            e, i1 = work[_TRIAL + at], work[_TRIAL + at + _LANES]
            i2, r = work[_TRIAL + at + 2 * _LANES], work[_TRIAL + at + 3 * _LANES]
            infected = work[_EXPOSURE + group * _LANES + lane] * infectious * (1 - e - i1 - i2 - r)
            _move(work, at, infected - (sigma_h + mu_h) * e, weight, reach)
            _move(work, at + _LANES, sigma_h * e - (phi + mu_h + eta) * i1, weight, reach)
            _move(work, at + 2 * _LANES, phi * i1 - (gamma + mu_h) * i2, weight, reach)
            _move(work, at + 3 * _LANES, eta * i1 + gamma * i2 - (omega + mu_h) * r, weight, reach)
            size = work[_K1 + lane] if group == 0 else 1 - work[_K1 + lane]
            chance += work[_INFECTIVITY + group * _LANES + lane] * (i1 + i2)
            days_1 += size * i1
            days_2 += size * i2
            infections += size * infected
        work[_SUM + lane] += weight * days_1
        work[_SUM + _LANES + lane] += weight * days_2
        work[_SUM + 2 * _LANES + lane] += weight * infections

        at = lane + 8 * _LANES
        e, i1 = work[_TRIAL + at], work[_TRIAL + at + _LANES]
        infected = work[_EXPOSURE + 2 * _LANES + lane] * infectious * (1 - e - i1)
        _move(work, at, infected - (sigma_a + mu_a) * e, weight, reach)
        _move(work, at + _LANES, sigma_a * e - mu_a * i1, weight, reach)
        chance += work[_INFECTIVITY + 2 * _LANES + lane] * i1

        at = lane + 10 * _LANES
        fed = adults - unfed - e1 - e2 - e3 - infectious
        leaving = fly_stage_rate + dying
        _move(work, at, feeding * chance * (unfed + epsilon * fed) - leaving * e1, weight, reach)
        _move(work, at + _LANES, fly_stage_rate * e1 - leaving * e2, weight, reach)
        _move(work, at + 2 * _LANES, fly_stage_rate * e2 - leaving * e3, weight, reach)
        _move(work, at + 3 * _LANES, fly_stage_rate * e3 - dying * infectious, weight, reach)


@njit(cache=True, fastmath=_FAST, error_model="numpy")
def _step(work: Floats, fixed: tuple[float, ...], flies: Floats, days: float) -> None:
    for at in range(_STATES * _LANES):
        work[_TRIAL + at] = work[_NOW + at]
        work[_NEXT + at] = work[_NOW + at]
    for point, weight, reach in ((0, 1 / 6, 0.5), (1, 1 / 3, 0.5), (1, 1 / 3, 1.0), (2, 1 / 6, 0.0)):
        now = flies[point, 0], flies[point, 1], flies[point, 2], flies[point, 3]
        _stage(work, fixed, now, weight * days, reach * days)
    for at in range(_STATES * _LANES):
        work[_NOW + at] = work[_NEXT + at]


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
    """Advance `state` (state, set) in place through the years.

    `constants` is (3 exposures, 3 infectivities and k1; set). `eta`, `gamma` and `treated_share` are (year, set).
    `flies` is (step, start / middle / end, feeding / dying / unfed / adults), and year y takes `steps[y]` of them.
    Returns (low-risk I1 and I2 before screening, then the three sums; year; set).
    """
    sets = state.shape[1]
    yearly = np.empty((2 + _SUMS, len(steps), sets))
    padded = np.empty(_SIZE + 8)
    work = padded[(64 - np.int64(padded.ctypes.data) % 64) // 8 :]  # A vector that straddles cache lines is slow.
    for first in range(0, sets, _LANES):
        used = min(_LANES, sets - first)
        work[:] = 0
        for lane in range(used):
            for row in range(_STATES):
                work[_NOW + row * _LANES + lane] = state[row, first + lane]
            for row in range(7):
                work[_EXPOSURE + row * _LANES + lane] = constants[row, first + lane]

        done = 0
        for year in range(len(steps)):
            for lane in range(used):
                work[_ETA + lane] = eta[year, first + lane]
                work[_GAMMA + lane] = gamma[year, first + lane]
                for stage in range(2):
                    at = _NOW + (1 + stage) * _LANES + lane
                    yearly[stage, year, first + lane] = work[at]
                    treated = treated_share[year, first + lane] * work[at]
                    work[at] -= treated
                    work[_NOW + 3 * _LANES + lane] += treated
            work[_SUM : _SUM + _SUMS * _LANES] = 0
            for step in range(done, done + steps[year]):
                _step(work, fixed, flies[step], 365 / steps[year])
            done += steps[year]
            for row in range(_SUMS):
                for lane in range(used):
                    yearly[2 + row, year, first + lane] = work[_SUM + row * _LANES + lane]

        for row in range(_STATES):
            for lane in range(used):
                state[row, first + lane] = work[_NOW + row * _LANES + lane]
    return yearly

"""One-day tau-leaping for many runs at once.

Tau-leaping draws a Poisson count for each transition each day. Here a day's rates are laid end to end on a line, and
the arrivals of one unit-rate Poisson process are counted in each stretch, which has the same distribution. The wait
for the next arrival carries over to the next day, so a quiet day needs no random number.

Runs lie side by side in a flat single-precision work array with constant row offsets, so that each loop over lanes
becomes vector instructions. A run's generator advances only for its own events: its path does not depend on its
neighbours. Numba's cache does not see changes in other files: keep this one self-contained.

Inside a loop over lanes, `min` or a scalar's `view` is a call, which in Numba 0.68 stops vectorisation and costs a
factor of ten. A test looks for that.
"""

from typing import Any, NamedTuple

import numpy as np
from numba import njit, types
from numba.extending import intrinsic

from glossina.base.types import Array

_F = np.float32
_U = np.uint32
_LANES = 64

# Rows of `state`: E, I1, I2, R of each human group; E, I of animals; then the flies.
HOST_ROWS = 10
STATE_ROWS = 17
# Rows of `inputs`: 3 host counts, 3 exposures, 3 infectivities per host; eta, stage 2 treatment, death; 2 f_max.
_INPUT_ROWS = 14
TALLIES = ("new_infections", "passive_1", "passive_2", "deaths", "person_days_1", "person_days_2")
_TALLY_ROWS = len(TALLIES)

# Transitions of a human group, in their order on the line. "Replaced" is natural death, and a susceptible birth.
(_INFECTED, _INCUBATED, _PROGRESSED, _TREATED_1, _TREATED_2, _DIED, _RECOVERED) = range(7)
(_REPLACED_E, _REPLACED_1, _REPLACED_2) = range(7, 10)
_GROUP_EVENTS = 10
_HUMAN_EVENTS = 2 * _GROUP_EVENTS
_ANIMAL_EVENTS = 4  # Infected, incubated, replaced while exposed, replaced while infectious.
_EVENTS = _HUMAN_EVENTS + _ANIMAL_EVENTS

_FLIES = HOST_ROWS * _LANES
_INPUT = STATE_ROWS * _LANES
_EXPOSURE = _INPUT + 3 * _LANES
_INFECTIVITY = _INPUT + 6 * _LANES
_PASSIVE = _INPUT + 9 * _LANES
_F_MAX = _INPUT + 12 * _LANES
_TALLY = _INPUT + _INPUT_ROWS * _LANES
_END = _TALLY + _TALLY_ROWS * _LANES  # Where each transition's stretch of the line ends.
_BEFORE = _END + _EVENTS * _LANES  # Arrivals before that end.
_WAIT = _BEFORE + _EVENTS * _LANES  # The next arrival, for humans and for animals.
_KILL = _WAIT + 2 * _LANES
_BITS = _KILL + _LANES  # Four words of xoshiro128++ (Blackman and Vigna 2021), held as the bits of floats.
_SIZE = _BITS + 4 * _LANES


class Rows(NamedTuple):
    """Where things lie in a block, for a caller that acts on runs between calls of `advance_blocks`."""

    flies_infected: int = HOST_ROWS + 3
    group_sizes: int = STATE_ROWS
    tallies: int = _TALLY // _LANES
    scratch: int = _END // _LANES
    """From here up to `wait`, nothing is carried from one day to the next."""
    wait: int = _WAIT // _LANES
    bits: int = _BITS // _LANES
    size: int = _SIZE // _LANES


def _reinterpret(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    return builder.bitcast(arguments[0], context.get_value_type(signature.return_type))


@intrinsic
def _bits_of(typing_context: Any, value: Any) -> Any:
    return types.uint32(types.float32), _reinterpret


@intrinsic
def _float_with(typing_context: Any, bits: Any) -> Any:
    return types.float32(types.uint32), _reinterpret


@njit(inline="always")
def _rotate(word: np.uint32, by: int) -> np.uint32:
    return _U(_U(word << _U(by)) | _U(word >> _U(32 - by)))


@njit(inline="always", error_model="numpy")
def _exponential(word: np.uint32) -> np.float32:
    """-log of a uniform, by the series of atanh: a call to the maths library would stop vectorisation."""
    uniform = _F((_F(np.int32(word >> _U(1))) + _F(0.5)) * _F(2.0**-31))
    shifted = np.int32(np.int32(_bits_of(uniform)) - np.int32(0x3F3504F3))  # The bits of 1 / sqrt(2).
    mantissa = _float_with(_U((shifted & np.int32(0x7FFFFF)) + np.int32(0x3F3504F3)))
    s = (mantissa - _F(1)) / (mantissa + _F(1))
    z = s * s
    series = _F(2) + z * (_F(2 / 3) + z * (_F(2 / 5) + z * (_F(2 / 7) + z * _F(2 / 9))))
    return -(_F(np.int32(shifted >> np.int32(23))) * _F(0.6931471805599453) + s * series)


@njit(inline="always", error_model="numpy")
def _next_arrival(work: Array, wait: int, lane: int, rang: bool) -> None:
    at = _BITS + lane
    a, b = _bits_of(work[at]), _bits_of(work[at + _LANES])
    c, d = _bits_of(work[at + 2 * _LANES]), _bits_of(work[at + 3 * _LANES])
    gap = _exponential(_U(_rotate(_U(a + d), 7) + a))
    mixed_c, mixed_d = _U(c ^ a), _U(d ^ b)
    work[at] = _float_with(_U(_U(a ^ mixed_d) if rang else a))
    work[at + _LANES] = _float_with(_U(_U(b ^ mixed_c) if rang else b))
    work[at + 2 * _LANES] = _float_with(_U(_U(mixed_c ^ _U(b << _U(9))) if rang else c))
    work[at + 3 * _LANES] = _float_with(_U(_rotate(mixed_d, 11) if rang else d))
    work[wait + lane] += gap if rang else _F(0)


@njit(inline="always", error_model="numpy")
def _count_arrivals(work: Array, first: int, events: int, wait: int) -> None:
    total = _END + (first + events - 1) * _LANES
    while True:
        ringing = np.int32(0)
        for lane in range(_LANES):
            ringing = np.int32(ringing | np.int32(work[wait + lane] < work[total + lane]))
        if not ringing:
            break
        for row in range(first * _LANES, (first + events) * _LANES, _LANES):
            for lane in range(_LANES):
                work[_BEFORE + row + lane] += _F(1) if work[wait + lane] < work[_END + row + lane] else _F(0)
        for lane in range(_LANES):
            _next_arrival(work, wait, lane, work[wait + lane] < work[total + lane])
    for lane in range(_LANES):
        work[wait + lane] -= work[total + lane]


@njit(inline="always")
def _lay(work: Array, event: int, lane: int, start: np.float32, rate: np.float32) -> np.float32:
    work[_END + event * _LANES + lane] = start + rate
    work[_BEFORE + event * _LANES + lane] = 0
    return start + rate


@njit(inline="always")
def _lay_group(work: Array, group: int, lane: int, end: np.float32, fixed: tuple[np.float32, ...]) -> np.float32:
    mu, sigma, phi, omega = fixed[0], fixed[1], fixed[2], fixed[3]
    at, first = 4 * group * _LANES + lane, group * _GROUP_EVENTS
    e, i1, i2, r = work[at], work[at + _LANES], work[at + 2 * _LANES], work[at + 3 * _LANES]
    susceptible = work[_INPUT + group * _LANES + lane] - e - i1 - i2 - r
    force = work[_EXPOSURE + group * _LANES + lane] * work[_FLIES + 6 * _LANES + lane]
    end = _lay(work, first + _INFECTED, lane, end, force * susceptible)
    end = _lay(work, first + _INCUBATED, lane, end, sigma * e)
    end = _lay(work, first + _PROGRESSED, lane, end, phi * i1)
    end = _lay(work, first + _TREATED_1, lane, end, work[_PASSIVE + lane] * i1)
    end = _lay(work, first + _TREATED_2, lane, end, work[_PASSIVE + _LANES + lane] * i2)
    end = _lay(work, first + _DIED, lane, end, work[_PASSIVE + 2 * _LANES + lane] * i2)
    end = _lay(work, first + _RECOVERED, lane, end, (omega + mu) * r)
    end = _lay(work, first + _REPLACED_E, lane, end, mu * e)
    end = _lay(work, first + _REPLACED_1, lane, end, mu * i1)
    return _lay(work, first + _REPLACED_2, lane, end, mu * i2)


@njit(inline="always")
def _drawn(work: Array, event: int, lane: int, available: np.float32) -> np.float32:
    """A transition's count, which cannot take more than its compartment holds."""
    at = _BEFORE + event * _LANES + lane
    earlier = _F(0) if event == 0 or event == _HUMAN_EVENTS else work[at - _LANES]
    count = work[at] - earlier
    return count if count < available else available


@njit(inline="always")
def _move_group(work: Array, group: int, lane: int) -> None:
    at, first = 4 * group * _LANES + lane, group * _GROUP_EVENTS
    e, i1, i2, r = work[at], work[at + _LANES], work[at + 2 * _LANES], work[at + 3 * _LANES]
    work[_TALLY + 4 * _LANES + lane] += i1
    work[_TALLY + 5 * _LANES + lane] += i2
    infected = _drawn(work, first + _INFECTED, lane, work[_INPUT + group * _LANES + lane] - e - i1 - i2 - r)
    incubated = _drawn(work, first + _INCUBATED, lane, e)
    e -= incubated
    progressed = _drawn(work, first + _PROGRESSED, lane, i1)
    treated_1 = _drawn(work, first + _TREATED_1, lane, i1 - progressed)
    i1 -= progressed + treated_1
    died = _drawn(work, first + _DIED, lane, i2)
    treated_2 = _drawn(work, first + _TREATED_2, lane, i2 - died)
    i2 -= died + treated_2
    work[at] = e - _drawn(work, first + _REPLACED_E, lane, e) + infected
    work[at + _LANES] = i1 - _drawn(work, first + _REPLACED_1, lane, i1) + incubated
    work[at + 2 * _LANES] = i2 - _drawn(work, first + _REPLACED_2, lane, i2) + progressed
    work[at + 3 * _LANES] = r - _drawn(work, first + _RECOVERED, lane, r) + treated_1 + treated_2 + died
    work[_TALLY + lane] += infected
    work[_TALLY + _LANES + lane] += treated_1
    work[_TALLY + 2 * _LANES + lane] += treated_2
    work[_TALLY + 3 * _LANES + lane] += died


@njit(inline="always")
def _flushed(flies: np.float32) -> np.float32:
    """Far below one fly in the country. Subnormal floats would slow every lane."""
    return flies if flies > _F(1e-20) else _F(0)


@njit(inline="always", error_model="numpy")
def _move_flies(work: Array, lane: int, effect: np.float32, fixed: tuple[np.float32, ...]) -> None:
    alpha, mu, stage_rate, epsilon, births, xi, p_pupate, crowding = fixed[6:]
    chance = work[_INFECTIVITY + 2 * _LANES + lane] * work[9 * _LANES + lane]
    for group in range(2):
        at = 4 * group * _LANES + lane
        chance += work[_INFECTIVITY + group * _LANES + lane] * (work[at + _LANES] + work[at + 2 * _LANES])
    at = _FLIES + lane
    pupae, unfed, adults = work[at], work[at + _LANES], work[at + 2 * _LANES]
    e1, e2, e3 = work[at + 3 * _LANES], work[at + 4 * _LANES], work[at + 5 * _LANES]
    infectious = work[at + 6 * _LANES]
    killed = alpha * work[_KILL + lane] * effect
    dying, emerging = mu + killed, xi * p_pupate * pupae
    infected = (alpha - killed) * chance * (unfed + epsilon * (adults - unfed - e1 - e2 - e3 - infectious))
    work[at] = _flushed(pupae + (births * adults - (xi + pupae * crowding) * pupae))
    work[at + _LANES] = _flushed(unfed + (emerging - (alpha + mu) * unfed))
    work[at + 2 * _LANES] = _flushed(adults + (emerging - dying * adults))
    work[at + 3 * _LANES] = _flushed(e1 + (infected - (stage_rate + dying) * e1))
    work[at + 4 * _LANES] = _flushed(e2 + (stage_rate * e1 - (stage_rate + dying) * e2))
    work[at + 5 * _LANES] = _flushed(e3 + (stage_rate * e2 - (stage_rate + dying) * e3))
    work[at + 6 * _LANES] = _flushed(infectious + (stage_rate * e3 - dying * infectious))


@njit(cache=True, error_model="numpy")
def _day(work: Array, effect: np.float32, fixed: tuple[np.float32, ...], animals: bool) -> None:
    mu_a, sigma_a = fixed[4], fixed[5]
    for lane in range(_LANES):
        _lay_group(work, 1, lane, _lay_group(work, 0, lane, _F(0), fixed), fixed)
    _count_arrivals(work, 0, _HUMAN_EVENTS, _WAIT)

    if animals:
        for lane in range(_LANES):
            e, i = work[8 * _LANES + lane], work[9 * _LANES + lane]
            force = work[_EXPOSURE + 2 * _LANES + lane] * work[_FLIES + 6 * _LANES + lane]
            end = _lay(work, _HUMAN_EVENTS, lane, _F(0), force * (work[_INPUT + 2 * _LANES + lane] - e - i))
            end = _lay(work, _HUMAN_EVENTS + 1, lane, end, sigma_a * e)
            end = _lay(work, _HUMAN_EVENTS + 2, lane, end, mu_a * e)
            _lay(work, _HUMAN_EVENTS + 3, lane, end, mu_a * i)
        _count_arrivals(work, _HUMAN_EVENTS, _ANIMAL_EVENTS, _WAIT + _LANES)

    for lane in range(_LANES):
        _move_flies(work, lane, effect, fixed)
    for lane in range(_LANES):
        _move_group(work, 0, lane)
        _move_group(work, 1, lane)

    if animals:
        for lane in range(_LANES):
            e, i = work[8 * _LANES + lane], work[9 * _LANES + lane]
            infected = _drawn(work, _HUMAN_EVENTS, lane, work[_INPUT + 2 * _LANES + lane] - e - i)
            incubated = _drawn(work, _HUMAN_EVENTS + 1, lane, e)
            e -= incubated
            work[8 * _LANES + lane] = e - _drawn(work, _HUMAN_EVENTS + 2, lane, e) + infected
            work[9 * _LANES + lane] = i - _drawn(work, _HUMAN_EVENTS + 3, lane, i) + incubated


@njit(cache=True, nogil=True, error_model="numpy")
def advance(
    state: Array, inputs: Array, seeds: Array, runs: Array, effect: Array, fixed: tuple[np.float32, ...]
) -> Array:
    """Advance the columns `runs` of `state` in place by a year, and return (TALLIES, run).

    `seeds` is (4, run), random bits viewed as floats. `effect` is the targets' remaining effect on each day.
    """
    tallies = np.zeros((_TALLY_ROWS, state.shape[1]), _F)
    padded = np.empty(_SIZE + 16, _F)
    work = padded[(64 - np.int64(padded.ctypes.data) % 64) // 4 :]  # A vector that straddles cache lines is slow.
    for first in range(0, len(runs), _LANES):
        block = runs[first : first + _LANES]
        work[:] = 0
        for lane, run in enumerate(block):
            for row in range(STATE_ROWS):
                work[row * _LANES + lane] = state[row, run]
            for row in range(_INPUT_ROWS):
                work[_INPUT + row * _LANES + lane] = inputs[row, run]
            for row in range(4):
                work[_BITS + row * _LANES + lane] = seeds[row, run]
            _next_arrival(work, _WAIT, lane, True)
            _next_arrival(work, _WAIT + _LANES, lane, True)
        animals = work[_EXPOSURE + 2 * _LANES : _EXPOSURE + 3 * _LANES].any()

        for day in range(len(effect)):
            if day == 0 or day == len(effect) // 2:
                for lane in range(_LANES):
                    work[_KILL + lane] = work[_F_MAX + (_LANES if day else 0) + lane]
            _day(work, effect[day], fixed, animals)

        for lane, run in enumerate(block):
            for row in range(STATE_ROWS):
                state[row, run] = work[row * _LANES + lane]
            for row in range(_TALLY_ROWS):
                tallies[row, run] = work[_TALLY + row * _LANES + lane]
    return tallies


def empty_blocks(runs: int) -> Array:
    """Room for so many runs, over (block, row, lane)."""
    size = -(-runs // _LANES) * _SIZE
    padded = np.zeros(size + 16, _F)
    return padded[(64 - padded.ctypes.data % 64) // 4 :][:size].reshape(-1, _SIZE // _LANES, _LANES)


@njit(cache=True, nogil=True, error_model="numpy")
def advance_blocks(blocks: Array, runs: int, days: int, fixed: tuple[np.float32, ...]) -> None:
    """Advance the first `runs` where they lie, without animals or targets. Short steps then cost no copying."""
    for block in range(-(-runs // _LANES)):
        work = blocks[block].reshape(_SIZE)
        for _ in range(days):
            _day(work, _F(0), fixed, np.bool_(False))

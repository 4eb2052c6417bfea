"""One-day tau-leaping for many runs at once.

Tau-leaping draws a Poisson count for each transition each day. Here a day's rates are laid end to end on a line, and
the arrivals of one unit-rate Poisson process are counted in each stretch, which has the same distribution. The wait
for the next arrival carries over to the next day, so a quiet day needs no random number and moves no host.

Runs lie side by side in a flat single-precision work array with constant row offsets, and are taken 16 at a time
as the vectors of `lanes.py`. A run's generator advances only for its own events: its path does not depend on its
neighbours. Numba's cache does not see changes in other files: keep the model in this one.
"""

from typing import Any, NamedTuple

import numpy as np
from numba import njit

from glossina.base.types import Array
from glossina.transmission.lanes import (
    SINGLES_WIDTH,
    any_of,
    as_singles,
    bits_of,
    counted,
    load,
    store,
    where,
    with_bits,
)

_F = np.float32
_LANES = 64
Lanes = Any
_inlined = njit(forceinline=True, _nrt=False, error_model="numpy")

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
_WAIT = _END + _EVENTS * _LANES  # The next arrival, for humans and for animals.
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


@_inlined
def _row(work: Array, at: int, row: int = 0) -> Lanes:
    return load(work, (at + row * _LANES,))


@_inlined
def _set(work: Array, at: int, row: int, values: Lanes) -> None:
    store(work, (at + row * _LANES,), values)


@_inlined
def _add(work: Array, at: int, row: int, values: Lanes) -> None:
    _set(work, at, row, _row(work, at, row) + values)


@_inlined
def _four(work: Array, at: int, row: int = 0) -> tuple[Lanes, ...]:
    return _row(work, at, row), _row(work, at, row + 1), _row(work, at, row + 2), _row(work, at, row + 3)


@_inlined
def _rotate(word: Lanes, by: int) -> Lanes:
    return (word << by) | (word >> (32 - by))


@_inlined
def _exponential(word: Lanes) -> Lanes:
    """-log of a uniform, by the series of atanh: the maths library takes one number at a time."""
    uniform = (as_singles(word >> 1) + 0.5) * 2.0**-31
    shifted = bits_of(uniform) + (0x3F800000 - 0x3F3504F3)  # The bits of 1 and of 1 / sqrt(2).
    mantissa = with_bits((shifted & 0x7FFFFF) + 0x3F3504F3)
    s = (mantissa - 1) / (mantissa + 1)
    z = s * s
    series = 2 + z * (2 / 3 + z * (2 / 5 + z * (2 / 7 + z * (2 / 9))))
    return as_singles(127 - (shifted >> 23)) * 0.6931471805599453 - s * series


@_inlined
def _generator(work: Array, lane: int) -> tuple[Lanes, ...]:
    a, b, c, d = _four(work, _BITS + lane)
    return bits_of(a), bits_of(b), bits_of(c), bits_of(d)


@_inlined
def _gap(work: Array, lane: int, words: tuple[Lanes, ...], rang: Lanes) -> tuple[Lanes, tuple[Lanes, ...]]:
    """From one arrival to the next, and the generator after it. Only the lanes that rang store that.

    The others' words move on too, unused, so that the next gap need not wait for this one.
    """
    a, b, c, d = words
    mixed_c, mixed_d = c ^ a, d ^ b
    after = a ^ mixed_d, b ^ mixed_c, mixed_c ^ (b << 9), _rotate(mixed_d, 11)
    for row in range(4):
        _set(work, _BITS + lane, row, where(rang, with_bits(after[row]), _row(work, _BITS + lane, row)))
    return where(rang, _exponential(_rotate(a + d, 7) + a), 0), after


@_inlined
def _start_waiting(work: Array, lane: int) -> None:
    for line in range(2):
        gap, _ = _gap(work, lane, _generator(work, lane), _row(work, _WAIT + lane, line) < np.inf)
        _set(work, _WAIT + lane, line, gap)


@_inlined
def _arrivals(work: Array, lane: int, line: int, ends: tuple[Lanes, ...]) -> tuple[Lanes, ...]:
    """How many fall before each end, on the line of the humans (0) or of the animals (1)."""
    wait, total, words = _row(work, _WAIT + lane, line), ends[-1], _generator(work, lane)
    before = counted(None, wait, ends)
    while True:
        gap, words = _gap(work, lane, words, wait < total)
        wait = wait + gap
        if not any_of(wait < total):
            break
        before = counted(before, wait, ends)
    _set(work, _WAIT + lane, line, wait)
    return before


@_inlined
def _lay(work: Array, event: int, lane: int, end: Lanes) -> Lanes:
    _set(work, _END + lane, event, end)
    return end


@_inlined
def _lay_group(work: Array, group: int, lane: int, end: Any, fixed: tuple[np.float32, ...]) -> Lanes:
    mu, sigma, phi, omega = fixed[:4]
    first = group * _GROUP_EVENTS
    e, i1, i2, r = _four(work, lane, 4 * group)
    _add(work, _TALLY + lane, 4, i1)
    _add(work, _TALLY + lane, 5, i2)
    susceptible = _row(work, _INPUT + lane, group) - e - i1 - i2 - r
    force = _row(work, _EXPOSURE + lane, group) * _row(work, _FLIES + lane, 6)
    end = _lay(work, first + _INFECTED, lane, end + force * susceptible)
    end = _lay(work, first + _INCUBATED, lane, end + sigma * e)
    end = _lay(work, first + _PROGRESSED, lane, end + phi * i1)
    end = _lay(work, first + _TREATED_1, lane, end + _row(work, _PASSIVE + lane, 0) * i1)
    end = _lay(work, first + _TREATED_2, lane, end + _row(work, _PASSIVE + lane, 1) * i2)
    end = _lay(work, first + _DIED, lane, end + _row(work, _PASSIVE + lane, 2) * i2)
    end = _lay(work, first + _RECOVERED, lane, end + (omega + mu) * r)
    end = _lay(work, first + _REPLACED_E, lane, end + mu * e)
    end = _lay(work, first + _REPLACED_1, lane, end + mu * i1)
    return _lay(work, first + _REPLACED_2, lane, end + mu * i2)


@_inlined
def _lay_animals(work: Array, lane: int, fixed: tuple[np.float32, ...]) -> None:
    mu, sigma = fixed[4:6]
    e, i = _row(work, lane, 8), _row(work, lane, 9)
    force = _row(work, _EXPOSURE + lane, 2) * _row(work, _FLIES + lane, 6)
    end = _lay(work, _HUMAN_EVENTS, lane, force * (_row(work, _INPUT + lane, 2) - e - i))
    end = _lay(work, _HUMAN_EVENTS + 1, lane, end + sigma * e)
    end = _lay(work, _HUMAN_EVENTS + 2, lane, end + mu * e)
    _lay(work, _HUMAN_EVENTS + 3, lane, end + mu * i)


@_inlined
def _drawn(before: tuple[Lanes, ...], event: int, available: Lanes) -> Lanes:
    """A transition's count, which cannot take more than its compartment holds."""
    count = as_singles(before[event] - before[event - 1] if event else before[0])
    return where(count < available, count, available)


@_inlined
def _move_group(work: Array, group: int, lane: int, before: tuple[Lanes, ...]) -> None:
    row, first = 4 * group, group * _GROUP_EVENTS
    e, i1, i2, r = _four(work, lane, row)
    infected = _drawn(before, first + _INFECTED, _row(work, _INPUT + lane, group) - e - i1 - i2 - r)
    incubated = _drawn(before, first + _INCUBATED, e)
    e = e - incubated
    progressed = _drawn(before, first + _PROGRESSED, i1)
    treated_1 = _drawn(before, first + _TREATED_1, i1 - progressed)
    i1 = i1 - (progressed + treated_1)
    died = _drawn(before, first + _DIED, i2)
    treated_2 = _drawn(before, first + _TREATED_2, i2 - died)
    i2 = i2 - (died + treated_2)
    _set(work, lane, row, e - _drawn(before, first + _REPLACED_E, e) + infected)
    _set(work, lane, row + 1, i1 - _drawn(before, first + _REPLACED_1, i1) + incubated)
    _set(work, lane, row + 2, i2 - _drawn(before, first + _REPLACED_2, i2) + progressed)
    _set(work, lane, row + 3, r - _drawn(before, first + _RECOVERED, r) + treated_1 + treated_2 + died)
    _add(work, _TALLY + lane, 0, infected)
    _add(work, _TALLY + lane, 1, treated_1)
    _add(work, _TALLY + lane, 2, treated_2)
    _add(work, _TALLY + lane, 3, died)


@_inlined
def _move_humans(work: Array, lane: int) -> None:
    at = _END + lane
    total = _row(work, at, _HUMAN_EVENTS - 1)
    if any_of(_row(work, _WAIT + lane) < total):
        ends = _four(work, at) + _four(work, at, 4) + _four(work, at, 8) + _four(work, at, 12) + _four(work, at, 16)
        before = _arrivals(work, lane, 0, ends)
        _move_group(work, 0, lane, before)
        _move_group(work, 1, lane, before)
    _set(work, _WAIT + lane, 0, _row(work, _WAIT + lane) - total)


@_inlined
def _move_animals(work: Array, lane: int) -> None:
    ends = _four(work, _END + lane, _HUMAN_EVENTS)
    if any_of(_row(work, _WAIT + lane, 1) < ends[-1]):
        before = _arrivals(work, lane, 1, ends)
        e, i = _row(work, lane, 8), _row(work, lane, 9)
        infected, incubated = _drawn(before, 0, _row(work, _INPUT + lane, 2) - e - i), _drawn(before, 1, e)
        e = e - incubated
        _set(work, lane, 8, e - _drawn(before, 2, e) + infected)
        _set(work, lane, 9, i - _drawn(before, 3, i) + incubated)
    _set(work, _WAIT + lane, 1, _row(work, _WAIT + lane, 1) - ends[-1])


@_inlined
def _set_flies(work: Array, lane: int, row: int, flies: Lanes) -> None:
    """Far below one fly in the country is none. Subnormal floats would slow every lane."""
    _set(work, _FLIES + lane, row, where(1e-20 < flies, flies, 0))  # noqa: SIM300


@_inlined
def _move_flies(work: Array, lane: int, effect: np.float32, fixed: tuple[np.float32, ...]) -> None:
    alpha, mu, stage_rate, epsilon, births, xi, p_pupate, crowding = fixed[6:]
    chance = _row(work, _INFECTIVITY + lane, 2) * _row(work, lane, 9)
    for group in range(2):
        ill = _row(work, lane, 4 * group + 1) + _row(work, lane, 4 * group + 2)
        chance = chance + _row(work, _INFECTIVITY + lane, group) * ill
    pupae, unfed, adults, _ = _four(work, _FLIES + lane)
    e1, e2, e3, infectious = _four(work, _FLIES + lane, 3)
    killed = alpha * _row(work, _KILL + lane) * effect
    dying, emerging = mu + killed, xi * p_pupate * pupae
    infected = (alpha - killed) * chance * (unfed + epsilon * (adults - unfed - e1 - e2 - e3 - infectious))
    _set_flies(work, lane, 0, pupae + (births * adults - (xi + pupae * crowding) * pupae))
    _set_flies(work, lane, 1, unfed + (emerging - (alpha + mu) * unfed))
    _set_flies(work, lane, 2, adults + (emerging - dying * adults))
    _set_flies(work, lane, 3, e1 + (infected - (stage_rate + dying) * e1))
    _set_flies(work, lane, 4, e2 + (stage_rate * e1 - (stage_rate + dying) * e2))
    _set_flies(work, lane, 5, e3 + (stage_rate * e2 - (stage_rate + dying) * e3))
    _set_flies(work, lane, 6, infectious + (stage_rate * e3 - dying * infectious))


@njit(cache=True, _nrt=False, error_model="numpy")
def _day(work: Array, runs: int, effect: np.float32, fixed: tuple[np.float32, ...], animals: bool) -> None:
    # All rates first: no branch waits for them then, and the processor overlaps neighbouring vectors.
    for lane in range(0, runs, SINGLES_WIDTH):
        _lay_group(work, 1, lane, _lay_group(work, 0, lane, _F(0), fixed), fixed)
        if animals:
            _lay_animals(work, lane, fixed)
        _move_flies(work, lane, effect, fixed)
    for lane in range(0, runs, SINGLES_WIDTH):
        _move_humans(work, lane)
        if animals:
            _move_animals(work, lane)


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
        for lane in range(0, _LANES, SINGLES_WIDTH):
            _start_waiting(work, lane)
        animals = work[_EXPOSURE + 2 * _LANES : _EXPOSURE + 3 * _LANES].any()

        for day in range(len(effect)):
            if day == 0 or day == len(effect) // 2:
                for lane in range(_LANES):
                    work[_KILL + lane] = work[_F_MAX + (_LANES if day else 0) + lane]
            _day(work, len(block), effect[day], fixed, animals)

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
            _day(work, min(_LANES, runs - block * _LANES), _F(0), fixed, np.bool_(False))

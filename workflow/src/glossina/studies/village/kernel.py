"""What happens in a village between two months of transmission: reports, importations, screening and stopping.

A trial is one run under one coverage and interval. Its stopping rules share one path, and so one lane of the
transmission kernel, until a round finds somebody whom a rule that is not screening would have missed. Only then does
the path fork. Every draw here is a hash of the run and the month, so the result is that of each rule run alone.

Numba's cache does not see changes in other files, so the layout of a block comes in as an argument.
"""

from typing import Any

import numpy as np
from numba import njit

from glossina.base.types import Array

QUANTITIES = (
    *("active_1", "active_2", "passive_1", "exits_2", "person_years_1", "person_years_2"),
    *("programme_years", "rounds", "tested", "false_positives"),
)
OUTCOMES = (*QUANTITIES, "infection_free", "restarted")
_ACTIVE_1, _ACTIVE_2, _PASSIVE_1, _EXITS_2, _YEARS_1, _YEARS_2 = range(6)
_PROGRAMME, _ROUNDS, _TESTED, _FALSE, _FREE, _RESTARTED = range(6, 12)
_OF_PATH = 6
NEVER = 2**30

TRIAL = np.dtype(
    [
        *[(name, "f8") for name in ("attendance", "sensitivity", "misread", "imports", "infections_a_fly")],
        ("key", "u8"),
        ("interval", "i8"),
    ]
)
RULE = np.dtype([(name, "i4") for name in ("due", "needed", "left", "needed_again")])
PATH = np.dtype([("trial", "i8"), ("rules", "i8"), ("due", "i8"), ("totals", "f8", (_OF_PATH,))])
_STAGE_1, _STAGE_2, _ARRIVALS, _NEWCOMER = range(4)


@njit(inline="always")
def _uniform(key: np.uint64, month: int, purpose: int, index: int) -> float:
    """SplitMix64 (Steele, Lea and Flood 2014) at a position given by what the number is for."""
    word = key + np.uint64(((month * 4 + purpose) << 32) + index) * np.uint64(0x9E3779B97F4A7C15)
    word = (word ^ (word >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    word = (word ^ (word >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return float((word ^ (word >> np.uint64(31))) >> np.uint64(11)) * 2.0**-53


@njit(inline="always")
def _found(trial: Any, month: int, stage: int, ill: int) -> int:
    """One draw a person, so that whoever is found at one coverage is found at any higher one."""
    found = 0
    for person in range(ill):
        found += _uniform(trial.key, month, stage, person) < trial.attendance * trial.sensitivity
    return found


@njit(inline="always")
def _import(blocks: Array, block: int, lane: int, rows: Any, trial: Any, month: int) -> None:
    """A Poisson number of people, picked at random, come home in stage 1."""
    low, high = blocks[block, rows.group_sizes, lane], blocks[block, rows.group_sizes + 1, lane]
    arrivals, product, limit = 0, _uniform(trial.key, month, _ARRIVALS, 0), np.exp(-trial.imports)
    while product > limit:
        arrivals += 1
        product *= _uniform(trial.key, month, _ARRIVALS, arrivals)
        person = _uniform(trial.key, month, _NEWCOMER, arrivals) * (low + high)
        first, place = (0, person) if person < low else (4, person - low)
        for row in range(first, first + 4):
            place -= blocks[block, row, lane]
        if place >= 0:
            blocks[block, first + 1, lane] += 1


@njit(inline="always")
def _is_over(blocks: Array, block: int, lane: int, rows: Any, trial: Any) -> bool:
    """Nobody is ill or recovering, and all that the flies can still do falls short of the path's next event."""
    for row in range(8):
        if blocks[block, row, lane] > 0:
            return False
    flies = 0.0
    for row in range(rows.flies_infected, rows.group_sizes):
        flies += blocks[block, row, lane]
    return trial.imports == 0 and 1.01 * flies * trial.infections_a_fly < blocks[block, rows.wait, lane]


@njit(inline="always")
def _copy(blocks: Array, paths: Array, rows: Any, source: int, target: int) -> None:
    (block, lane), (to_block, to_lane) = divmod(source, blocks.shape[2]), divmod(target, blocks.shape[2])
    for row in range(rows.scratch):
        blocks[to_block, row, to_lane] = blocks[block, row, lane]
    for row in range(rows.wait, rows.size):
        blocks[to_block, row, to_lane] = blocks[block, row, lane]
    paths[target] = paths[source]


@njit(inline="always")
def _round(out: Array, at: int, rule: Any, trial: Any, clock: Array, low: float, ill: int, found: bool) -> None:
    """Book a round, and set the next one or stop."""
    month = rule.due
    out[at, _ROUNDS] += clock[month, 0]
    out[at, _TESTED] += clock[month, 0] * trial.attendance * low
    out[at, _FALSE] += clock[month, 0] * trial.attendance * (low - ill) * trial.misread
    rule.left = rule.needed if found else rule.left - 1
    rule.due = month + trial.interval if rule.left else NEVER
    if rule.left:
        out[at, _PROGRAMME] += clock[min(rule.due, len(clock) - 1), 2] - clock[month, 2]


@njit(cache=True, error_model="numpy")
def turn_month(
    month: int,
    live: int,
    blocks: Array,
    rows: Any,
    paths: Array,
    trials: Array,
    rules: Array,
    clock: Array,
    delay: int,
    out: Array,
    infected: Array,
) -> int:
    """Close the month before and open this one, for the first `live` paths. Returns how many now go on.

    `rules`, `out` and `infected` have a row for each rule of each trial. `clock` has, for each month: the discount
    factor at its start, that in the middle of the month before, and the discounted years so far.
    """
    count, last = len(rules) // len(trials), len(clock) - 1
    for index in range(live - 1, -1, -1):
        block, lane = divmod(index, blocks.shape[2])
        path = paths[index]
        trial, first = trials[path.trial], path.trial * count

        tally, weight = rows.tallies, clock[month, 1]
        passive_1, passive_2 = blocks[block, tally + 1, lane], blocks[block, tally + 2, lane]
        path.totals[_PASSIVE_1] += weight * passive_1
        path.totals[_EXITS_2] += weight * (passive_2 + blocks[block, tally + 3, lane])
        path.totals[_YEARS_1] += weight * blocks[block, tally + 4, lane] * (1 / 365)
        path.totals[_YEARS_2] += weight * blocks[block, tally + 5, lane] * (1 / 365)
        for row in range(tally, rows.scratch):
            blocks[block, row, lane] = 0
        if passive_1 + passive_2 > 0 and trial.attendance > 0 and month + delay < last:
            for each in range(count):
                rule = rules[first + each]
                if path.rules >> each & 1 and rule.due == NEVER:
                    rule.due, rule.needed, rule.left = month + delay, rule.needed_again, rule.needed_again
                    out[first + each, _RESTARTED] = 1
                    path.due = min(path.due, rule.due)

        low, carriers = blocks[block, rows.group_sizes, lane], 0.0
        if month % 12 == 0:
            for row in (0, 1, 2, 4, 5, 6):
                carriers += blocks[block, row, lane]
            for each in range(count if infected.shape[1] else 0):
                if path.rules >> each & 1:
                    infected[first + each, month // 12] = carriers

        if month == last or _is_over(blocks, block, lane, rows, trial):
            for each in range(count):
                if path.rules >> each & 1:
                    while rules[first + each].due < last:
                        _round(out, first + each, rules[first + each], trial, clock, low, 0, False)
                    for quantity in range(_OF_PATH):
                        out[first + each, quantity] = path.totals[quantity]
                    out[first + each, _FREE] = carriers == 0
            live -= 1
            _copy(blocks, paths, rows, live, index)
            continue

        if trial.imports > 0 and month > 0:
            _import(blocks, block, lane, rows, trial, month)
        if path.due != month:
            continue
        ill_1, ill_2 = int(blocks[block, 1, lane]), int(blocks[block, 2, lane])
        found_1, found_2 = _found(trial, month, _STAGE_1, ill_1), _found(trial, month, _STAGE_2, ill_2)
        found, idle, due, due_idle = found_1 + found_2 > 0, 0, NEVER, NEVER
        for each in range(count):
            rule = rules[first + each]
            if path.rules >> each & 1 and rule.due == month:
                _round(out, first + each, rule, trial, clock, low, ill_1 + ill_2, found)
                due = min(due, rule.due)
            elif path.rules >> each & 1:
                idle, due_idle = idle | 1 << each, min(due_idle, rule.due)
        if found and idle:
            _copy(blocks, paths, rows, index, live)
            paths[live].rules, paths[live].due = idle, due_idle
            path.rules, due_idle = path.rules ^ idle, NEVER
            live += 1
        path.due = min(due, due_idle)
        blocks[block, 1, lane] -= found_1
        blocks[block, 2, lane] -= found_2
        blocks[block, 3, lane] += found_1 + found_2
        path.totals[_ACTIVE_1] += clock[month, 0] * found_1
        path.totals[_ACTIVE_2] += clock[month, 0] * found_2
    return live

"""WHO's two five-year criteria, and what a spell without a case says of transmission."""

import numpy as np

from glossina.base.types import Array, Floats

WHO_YEARS = 5
_LOW_INCIDENCE = 1e-4
SPELLS = np.arange(1, 21)
"""Lengths of a spell without a case, in years."""
_FEWEST_RUNS = 50
"""With fewer that have a spell, nothing is said of it."""


def years_running(met: Array) -> Array:
    """Over (run, year): for how many years in a row, up to and including that one."""
    count = np.arange(1, met.shape[1] + 1, dtype=np.int16)
    return count - np.maximum.accumulate(count * ~met, axis=1)


def five_year_criteria(cases: Array, looked: Array, people: Floats) -> tuple[Floats, Floats]:
    """For each year, the shares of runs whose five years to then had no case, and under 1 in 10,000 people a year.

    `cases` and `looked` are over (run, year). A year in which nobody looked meets neither.
    """

    def last_five(values: Array) -> Array:
        sums = np.cumsum(values, axis=-1, dtype=values.dtype)
        sums[..., WHO_YEARS:] = sums[..., WHO_YEARS:] - sums[..., :-WHO_YEARS]
        return sums

    watched, total = years_running(looked) >= WHO_YEARS, last_five(cases)
    return (watched & (total == 0)).mean(axis=0), (watched & (total < _LOW_INCIDENCE * last_five(people))).mean(axis=0)


def ended_by_quiet_spell(cases: Array, looked: Array, ended: Array, first: int) -> Floats:
    """For each of `SPELLS`: of the runs that have one, the share whose transmission had ended by its last year.

    All are over (run, year). A run is judged once: in the first year, from place `first` on, that completes a spell.
    """
    quiet, ended = years_running(looked & (cases == 0))[:, first:], ended[:, first:]
    already = quiet[:, :1] >= SPELLS
    new_longest = quiet[:, 1:] > np.maximum.accumulate(quiet, axis=1)[:, :-1]
    lengths, size = quiet[:, 1:][new_longest], len(SPELLS) + 1
    runs = already.sum(axis=0) + np.bincount(lengths, minlength=size)[SPELLS]
    over = already[ended[:, 0]].sum(axis=0) + np.bincount(lengths, ended[:, 1:][new_longest], size)[SPELLS]
    return over / np.where(runs >= _FEWEST_RUNS, runs, np.nan)

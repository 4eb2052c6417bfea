"""Years of elimination. The year after the last simulated one stands for "later, if ever"."""

import numpy as np

from glossina.base.types import Array, Floats


def at_least_one(people: Array, growth: Floats) -> Array:
    """Over (run, year), in model scale. Expectations never reach zero, so less than one real person is none."""
    return people * growth >= 1 if people.dtype.kind == "f" else people > 0


def year_after_last(happened: Array, first_year: int) -> Array:
    """For each run of (run, year), the first year from which it never happens again."""
    return first_year + (happened * np.arange(1, happened.shape[1] + 1, dtype=np.int16)).max(axis=1, initial=0)


def infection_present(infected_at_end: Array, new_infections: Array) -> Array:
    """Over (run, year): whether any human or animal is infected at some time in the year."""
    present = (infected_at_end > 0) | (new_infections > 0)
    present[:, 1:] |= infected_at_end[:, :-1] > 0
    return present

"""Weights of particles, and choosing particles by them."""

import numpy as np
from scipy.optimize import brentq

from glossina.base.types import Array, Floats


def weights_of(log_weights: Floats) -> Floats:
    weights = np.exp(log_weights - log_weights.max())
    return weights / weights.sum()


def effective_size(weights: Array) -> float:
    """Kish's: as many equal weights would give as precise a mean."""
    return float(weights.sum() ** 2 / (weights.astype(float) ** 2).sum())


def weighed(log_weights: Floats, log_density: Floats, least: float) -> tuple[Floats, bool]:
    """The new log weights, and whether the density counts in full.

    One that would leave fewer than `least` effective particles is raised to the power that leaves that many.
    """
    possible = np.isfinite(log_weights + log_density)
    if not possible.any():
        return log_weights, False
    finite = np.where(possible, log_density, 0)
    allowed = np.where(possible, log_weights, -np.inf)

    def spare(power: float) -> float:
        return effective_size(weights_of(allowed + power * finite)) - least

    if spare(1) >= 0:
        return allowed + finite, True
    return allowed + (brentq(spare, 0, 1, xtol=1e-4) if spare(0) > 0 else 0) * finite, False


def systematic(weights: Floats, count: int, rng: np.random.Generator) -> Array:
    """Ascending places. Each stretch of neighbours is chosen within one of its expected number of times."""
    possible = np.flatnonzero(weights)
    ends = np.cumsum(weights[possible])
    return possible[np.searchsorted(ends[:-1], (np.arange(count) + rng.random()) / count * ends[-1], side="right")]


def by_family(weights: Floats, family: Array, count: int, each: int, rng: np.random.Generator) -> Array:
    """Places over (count, each): `count` families by their whole weight, then `each` members of every one.

    `family` must ascend. A row's particles share their parameters, as the runs of a draw do.
    """
    possible = np.flatnonzero(weights)
    weights, family = weights[possible], family[possible]
    totals = np.bincount(family, weights).astype(float)
    chosen = systematic(totals, count, rng)[:, None]
    first, last = np.searchsorted(family, chosen), np.searchsorted(family, chosen, side="right") - 1
    ends = np.cumsum(weights)
    points = ends[last] - totals[chosen] * (np.arange(each) + rng.random((count, 1))) / each
    return possible[np.clip(np.searchsorted(ends, points), first, last)]

"""What moment matching misses by giving the posterior means the shape of the prior.

The gain from a decision is split into a quadratic, which the matched moments get right, a cubic, which answers to skew,
and a remainder. The last two average zero under the prior's shape, so their means over the simulated studies are the
errors. Posteriors must average to the prior, which makes their moments control variates for those means.
"""

import math
from itertools import combinations_with_replacement
from typing import NamedTuple

import numpy as np

from glossina.base.types import Array
from glossina.decision.samples import Clusters

_STUDIES_A_DIRECTION = 30
_MOST_DIRECTIONS = 3
_MOST_FOR_FIT = 10_000
_HURDLES = np.array([1.0, 2.5])
"""In standard errors, for skew and for the remainder. A change of skew is to be expected; a finer one is rare."""


class Correction(NamedTuple):
    amount: float
    error: float


def shape_correction(
    mean: Array, loadings: Array, root: Array, scores: Array, after: Array, clusters: Clusters
) -> Correction:
    """Benefit is `mean + loadings @ scores`, and its posterior means were matched by `root @ scores`.

    `scores` is over (score, run), with the identity for covariance. `after` is over (score, study, posterior draw).
    """
    _, studies, size = after.shape
    left, spreads, right = np.linalg.svd(loadings @ root, full_matrices=False)
    count = min(int((spreads > 0.02 * spreads[0]).sum()), studies // _STUDIES_A_DIRECTION, _MOST_DIRECTIONS)
    if not count:
        return Correction(0.0, 0.0)
    to_benefit = left[:, :count] * spreads[:count]
    to_unit = (left[:, :count] / spreads[:count]).T @ loadings

    def gain(units: Array) -> Array:
        return (mean + to_benefit @ units).max(0)

    shape = right[:count] @ scores
    few = shape[:, :: math.ceil(shape.shape[1] / _MOST_FOR_FIT)]
    # The prior may lie on a curve or a few points, and posterior means between them, where the fit must hold too.
    filled = np.hstack([few, np.random.default_rng(0).normal(size=few.shape)])
    powers, lower = _powers(filled), math.comb(count + 2, 2)
    cubic, quadratic = _least_squares(powers, gain(filled)), _least_squares(powers[:lower], gain(filled))

    def parts(units: Array) -> Array:
        every = _powers(units)
        return np.array([cubic @ every - quadratic @ every[:lower], gain(units) - cubic @ every])

    draws = to_unit @ after.reshape(len(after), -1)
    means = draws.reshape(count, studies, size).mean(2)
    # The noise of a mean of draws would pass for information.
    noise = (draws @ draws.T / size - means @ means.T) / studies / (size - 1)
    variances, directions = np.linalg.eigh(np.eye(count) + noise)
    units = (directions / np.sqrt(variances)) @ directions.T @ means
    missed = parts(units) - parts(shape).mean(1, keepdims=True)

    def controls(points: Array) -> Array:
        every = _powers(points)
        return np.vstack([every[1:lower], cubic[lower:] @ every[lower:]])

    amounts, errors = _controlled_means(
        missed, controls(draws).reshape(lower, studies, size).mean(2), controls(to_unit @ scores), clusters
    )
    kept = (1 - (_HURDLES * errors) ** 2 / (amounts**2).clip(1e-300)).clip(0)
    return Correction(float(kept @ amounts), float(np.sqrt(kept @ errors**2 + (kept * (1 - kept)) @ amounts**2)))


def _powers(points: Array) -> Array:
    """Every product of up to three coordinates, lowest degree first."""
    products: dict[tuple[int, ...], Array] = {(): np.ones(points.shape[1])}
    for degree in (1, 2, 3):
        for factors in combinations_with_replacement(range(len(points)), degree):
            products[factors] = products[factors[:-1]] * points[factors[-1]]
    return np.array(list(products.values()))


def _least_squares(columns: Array, values: Array) -> Array:
    return np.linalg.pinv(columns @ columns.T, 1e-10, hermitian=True) @ (columns @ values)


def _controlled_means(values: Array, controls: Array, prior: Array, clusters: Clusters) -> tuple[Array, Array]:
    """The means of `values` over studies, and their errors. `controls` have the means of `prior`, a sample."""
    studies = values.shape[1]
    gaps = controls.mean(1) - prior.mean(1)
    centred, outcomes = (each - each.mean(1, keepdims=True) for each in (controls, values))
    by_draw = clusters.sums(prior - prior.mean(1, keepdims=True)) * studies / prior.shape[1]
    prior_noise = by_draw @ by_draw.T
    total = centred @ centred.T + prior_noise
    scale = np.sqrt(total.diagonal()).clip(1e-300)
    inverse = np.linalg.pinv(total / scale / scale[:, None], 1e-10, hermitian=True) / scale / scale[:, None]
    slopes = outcomes @ centred.T @ inverse
    leverage = (1 / studies + (inverse @ centred * centred).sum(0)).clip(max=0.9)
    pulls = (outcomes - slopes @ centred) / (1 - leverage) * (1 / studies - gaps @ inverse @ centred)
    variances = (pulls**2).sum(1) + (slopes @ prior_noise * slopes).sum(1) / studies**2
    return values.mean(1) - slopes @ gaps, np.sqrt(variances)

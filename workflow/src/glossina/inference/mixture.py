"""A mixture of Student t, fitted by expectation-maximisation. scikit-learn's take no weights and have light tails."""

import numpy as np
from scipy.special import gammaln

from glossina.base.types import Floats

_SHRINKAGE = 5
"""Effective points a dimension that pull each scale matrix towards the identity."""
_STRESS, _LOG_STRESS_RANGE = 0.5, (-5.0, 3.0)


def moments(points: Floats) -> Floats:
    """1, x and the products of x over (moment, point), which turn both steps of the fit into one matrix product."""
    count, dimension = points.shape
    result = np.empty(((dimension + 1) * (dimension + 2) // 2, count), points.dtype)
    result[0], result[1 : 1 + dimension] = 1, points.T
    columns, row = result[1 : 1 + dimension], 1 + dimension
    for first in range(dimension):
        np.multiply(columns[first:], columns[first], out=result[row : row + dimension - first])
        row += dimension - first
    return result


class Mixture:
    def __init__(self, shares: Floats, means: Floats, scales: Floats, freedom: Floats) -> None:
        self.shares, self.means, self.scales, self._freedom = shares, means, scales, freedom
        dimension = means.shape[1]
        self._pairs, self._powers = np.triu_indices(dimension), (freedom + dimension) / 2
        precisions = np.linalg.inv(scales)
        pulled = np.einsum("kij,kj->ki", precisions, means)
        quadratic = (precisions * (2 - np.eye(dimension)))[:, *self._pairs]
        self._spread = np.column_stack([freedom + (pulled * means).sum(axis=1), -2 * pulled, quadratic])
        constant = (
            gammaln(self._powers) - gammaln(freedom / 2) + (freedom * np.log(freedom) - dimension * np.log(np.pi)) / 2
        )
        self._heights = constant + np.log(shares) - np.linalg.slogdet(scales)[1] / 2

    def draw(self, count: int, rng: np.random.Generator) -> Floats:
        counts = rng.multinomial(count, self.shares)
        freedom = np.repeat(self._freedom, counts)[:, None]
        standard = rng.standard_normal((count, self.means.shape[1])) * np.sqrt(freedom / rng.chisquare(freedom))
        parts = zip(
            np.split(standard, np.cumsum(counts)[:-1]), np.linalg.cholesky(self.scales), self.means, strict=True
        )
        return np.vstack([part @ root.T + mean for part, root, mean in parts])[rng.permutation(count)]

    def log_density(self, points: Floats) -> Floats:
        terms = self._terms(moments(points))[0]
        largest = terms.max(axis=0)
        return largest + np.log(np.exp(terms - largest).sum(axis=0))

    def improved(self, products: Floats, weights: Floats, log_target: Floats | None = None) -> "Mixture":
        """One step, from the `moments` of points whose `weights` sum to their effective number.

        With `log_target`, a point counts for more by the square root of the target's density over the mixture's.
        """
        dimension = self.means.shape[1]
        terms, spread = self._terms(products)
        largest = terms.max(axis=0)
        belonging = np.exp(np.maximum(terms - largest, -50))  # Below this, single precision turns slow.
        total = belonging.sum(axis=0)
        if log_target is not None:
            shortfall = log_target - largest - np.log(total)
            stress = np.exp(np.clip(_STRESS * (shortfall - np.average(shortfall, weights=weights)), *_LOG_STRESS_RANGE))
            weights = weights * stress / np.average(stress, weights=weights)
        belonging *= (weights / total).astype(belonging.dtype)
        sums = 2 * self._powers[:, None] * ((belonging / spread) @ products.T)
        sizes, mass = belonging.sum(axis=1).astype(float), sums[:, :1] + 1e-9

        means = sums[:, 1 : 1 + dimension] / mass
        scatter = np.empty_like(self.scales)
        scatter[:, *self._pairs] = scatter[:, *self._pairs[::-1]] = sums[:, 1 + dimension :]
        scatter -= mass[:, :, None] * means[:, :, None] * means[:, None, :]
        pull = _SHRINKAGE * dimension
        scales = (scatter + pull * np.eye(dimension)) / (sizes + pull)[:, None, None]
        return Mixture((sizes + 1) / (sizes + 1).sum(), means, scales, self._freedom)

    def _terms(self, products: Floats) -> tuple[Floats, Floats]:
        """Each component's log density with its share, and freedom plus squared distance, over (component, point)."""
        heights, powers = (each.astype(products.dtype)[:, None] for each in (self._heights, self._powers))
        spread = np.maximum(self._spread.astype(products.dtype) @ products, 1)
        return heights - powers * np.log(spread), spread

"""An approximation of a posterior to draw proposals from: a mixture of Student t in straightened coordinates."""

import numpy as np
from scipy.special import gammaln

from glossina._base.types import Floats
from glossina.inference._straightening import Straightening

_DEGREES_OF_FREEDOM = 4.0
_POINTS_A_COMPONENT_AND_DIMENSION = 20
_MOST_COMPONENTS = 16
_ITERATIONS = 20
_DOUBTING_SHARE = 0.3
"""Of draws come from copies of the components that are wider wherever the straightening may be wrong."""


class Proposal:
    """Fitted by expectation-maximisation. scikit-learn's mixtures take no weights and have light tails."""

    def __init__(self, points: Floats, weights: Floats, prior_spread: Floats, rng: np.random.Generator) -> None:
        weights = weights / weights.sum()
        self.straightening = Straightening(points, weights, prior_spread)
        straight = self.straightening.forward(points)
        effective, dimension = 1 / (weights @ weights), points.shape[1]
        count = int(np.clip(effective / (_POINTS_A_COMPONENT_AND_DIMENSION * dimension), 1, _MOST_COMPONENTS))
        self._pairs = np.triu_indices(dimension)
        self._shares = np.full(count, 1 / count)
        self._means = 0.7 * straight[rng.choice(len(points), count, p=weights)]
        self._covariances = np.tile(np.eye(dimension), (count, 1, 1))

        moments = self._moments(straight)
        for _ in range(_ITERATIONS):
            self._improve(moments, weights * effective)

        doubt = self.straightening.doubt
        self._shares = np.concatenate([(1 - _DOUBTING_SHARE) * self._shares, _DOUBTING_SHARE * self._shares])
        self._means = np.vstack([self._means, self._means])
        self._covariances = np.vstack([self._covariances, self._covariances * np.outer(doubt, doubt)])

    def draw(self, count: int, rng: np.random.Generator) -> Floats:
        component = rng.choice(len(self._shares), count, p=self._shares)
        straight = rng.standard_normal((count, self._means.shape[1]))
        straight *= np.sqrt(_DEGREES_OF_FREEDOM / rng.chisquare(_DEGREES_OF_FREEDOM, (count, 1)))
        for index, root in enumerate(np.linalg.cholesky(self._covariances)):
            chosen = component == index
            straight[chosen] = straight[chosen] @ root.T + self._means[index]
        return self.straightening.backward(straight)

    def log_density(self, points: Floats) -> Floats:
        parts = np.array_split(points, 1 + len(points) // 4096)
        terms = np.hstack([self._terms(self._moments(self.straightening.forward(part)))[0] for part in parts])
        largest = terms.max(axis=0)
        return largest + np.log(np.exp(terms - largest).sum(axis=0)) + self.straightening.log_jacobian

    def _moments(self, straight: Floats) -> Floats:
        """1, x and the products of x, which turn both steps of the fit into one matrix product."""
        columns = np.ascontiguousarray(straight.T)
        return np.vstack([np.ones(len(straight)), columns, columns[self._pairs[0]] * columns[self._pairs[1]]])

    def _terms(self, moments: Floats) -> tuple[Floats, Floats]:
        """Each component's log density with its share, and the squared distances, over (component, point)."""
        dimension, freedom = self._means.shape[1], _DEGREES_OF_FREEDOM
        precisions = np.linalg.inv(self._covariances)
        pulled = np.einsum("kij,kj->ki", precisions, self._means)
        quadratic = (precisions * (2 - np.eye(dimension)))[:, *self._pairs]
        distance = np.column_stack([(pulled * self._means).sum(axis=1), -2 * pulled, quadratic]) @ moments
        constant = gammaln((freedom + dimension) / 2) - gammaln(freedom / 2) - dimension / 2 * np.log(freedom * np.pi)
        height = constant + np.log(self._shares) - np.linalg.slogdet(self._covariances)[1] / 2
        return height[:, None] - (freedom + dimension) / 2 * np.log(1 + distance / freedom), distance

    def _improve(self, moments: Floats, weights: Floats) -> None:
        """`weights` sum to the effective number of points, against which the shrinkage is measured."""
        dimension = self._means.shape[1]
        terms, distance = self._terms(moments)
        belonging = np.exp(terms - terms.max(axis=0))
        belonging *= weights / belonging.sum(axis=0)
        sums = (belonging * ((_DEGREES_OF_FREEDOM + dimension) / (_DEGREES_OF_FREEDOM + distance))) @ moments.T
        sizes, mass = belonging.sum(axis=1), sums[:, :1] + 1e-9

        self._shares = (sizes + 1) / (sizes + 1).sum()
        self._means = sums[:, 1 : 1 + dimension] / mass
        scatter = np.empty_like(self._covariances)
        scatter[:, *self._pairs] = scatter[:, *self._pairs[::-1]] = sums[:, 1 + dimension :]
        scatter -= mass[:, :, None] * self._means[:, :, None] * self._means[:, None, :]
        self._covariances = (scatter + dimension * np.eye(dimension)) / (sizes + dimension)[:, None, None]

"""A change of variables that straightens curved ridges, so that a small mixture can follow a posterior.

Each coordinate has a curved prediction from the coordinates before it taken off, and is scaled by what is left.
The map is triangular, so it inverts by substitution and its Jacobian is a constant.
"""

import numpy as np

from glossina._base.types import Floats

_SQUASH = 3.0
"""Products level off beyond this many standard deviations, where there are no points to fit them to."""
_RIDGE = 0.1
"""In effective points: shrinks the curvature towards none."""
_MISPREDICTED = 0.4
"""Out in the tails, a prediction may be wrong by this share of the spread that it explains."""
_MOST_DOUBT = 2.5
_MOST_CURVED = 18
"""Coordinates beyond this many, the loosest, enter no products: the cost grows with the fourth power of this."""


class Straightening:
    def __init__(self, points: Floats, weights: Floats, prior_spread: Floats) -> None:
        """`weights` sum to one."""
        dimension = points.shape[1]
        self._mean = weights @ points
        self._spread = np.sqrt(weights @ (points - self._mean) ** 2) + 1e-9 * prior_spread
        standard = (points - self._mean) / self._spread

        # What the data pin down most tightly comes last, to be predicted from everything else.
        precision = np.linalg.inv((standard.T * weights) @ standard + 1e-9 * np.eye(dimension))
        self._order = np.argsort(np.diag(precision) * (prior_spread / self._spread) ** 2)
        self._first_curved = max(0, dimension - _MOST_CURVED)
        widths = [3 + max(0, column + 1 - self._first_curved) for column in range(dimension)]
        self._starts = np.cumsum([1, *widths])

        features = self._features(standard[:, self._order])
        gram = (features * weights) @ features.T
        penalty = np.full(len(gram), _RIDGE * (weights @ weights))
        penalty[[0, *self._starts[:-1]]] = 1e-10
        self._coefficients = np.zeros((dimension, len(gram)))
        for column, known in enumerate(self._starts[:-1]):
            system = gram[:known, :known] + np.diag(penalty[:known])
            self._coefficients[column, :known] = np.linalg.solve(system, gram[:known, known])
        self._scale = np.sqrt(self._residuals(features) ** 2 @ weights) + 1e-9
        self.doubt = np.minimum(np.sqrt(1 + _MISPREDICTED**2 * np.maximum(1 / self._scale**2 - 1, 0)), _MOST_DOUBT)
        self.log_jacobian = -float(np.log(self._spread).sum() + np.log(self._scale).sum())

    def forward(self, points: Floats) -> Floats:
        features = self._features(((points - self._mean) / self._spread)[:, self._order])
        return self._residuals(features).T / self._scale

    def backward(self, straight: Floats) -> Floats:
        features = np.ones((self._starts[-1], len(straight)))
        squashed = np.empty(straight.T.shape)
        for column, known in enumerate(self._starts[:-1]):
            value = straight[:, column] * self._scale[column] + self._coefficients[column, :known] @ features[:known]
            self._add_column(features, squashed, column, value)
        return features[self._starts[:-1]].T[:, np.argsort(self._order)] * self._spread + self._mean

    def _residuals(self, features: Floats) -> Floats:
        return features[self._starts[:-1]] - self._coefficients @ features

    def _features(self, standard: Floats) -> Floats:
        features = np.ones((self._starts[-1], len(standard)))
        squashed = np.empty(standard.T.shape)
        for column, value in enumerate(standard.T):
            self._add_column(features, squashed, column, value)
        return features

    def _add_column(self, features: Floats, squashed: Floats, column: int, value: Floats) -> None:
        start, stop = self._starts[column : column + 2]
        features[start] = value
        squashed[column] = _SQUASH * np.tanh(value / _SQUASH)
        features[start + 1] = squashed[column]
        features[start + 2] = squashed[column] ** 2 * squashed[column] / _SQUASH
        features[start + 3 : stop] = squashed[self._first_curved : column + 1] * squashed[column]

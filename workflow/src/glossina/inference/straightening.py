"""A change of variables that straightens curved ridges, so that a small mixture can follow a posterior.

Each coordinate has a curved prediction from the coordinates before it taken off, and is scaled by what is left.
The map is triangular, so it inverts by substitution and its Jacobian is a constant.
"""

import numpy as np

from glossina.base.types import Floats

_SQUASH = 3.0
"""Products level off beyond this many standard deviations, where there are no points to fit them to."""
_RIDGE = 5.0
"""In effective points: shrinks the first estimate of every coefficient."""
_SPARSITY = 1.0
"""A term survives if it is about twice the root of this many standard errors from zero."""
_REWEIGHTINGS = 3
_MISPREDICTED = 0.4
"""Out in the tails, a prediction may be wrong by this share of the spread that it explains."""
_MOST_DOUBT = 2.5
_MOST_CURVED = 18
"""Coordinates beyond this many, the loosest, enter no products: the cost grows with the fourth power of this."""


class Straightening:
    def __init__(self, points: Floats, weights: Floats) -> None:
        """`points` are normal scores of the prior, and `weights` sum to their effective number."""
        effective, weights = float(weights.sum()), weights / weights.sum()
        dimension = points.shape[1]
        self._mean = weights @ points
        self._spread = np.sqrt(weights @ (points - self._mean) ** 2) + 1e-9
        standard = (points - self._mean) / self._spread

        # What the data pin down most tightly comes last, to be predicted from everything else.
        precision = np.linalg.inv((standard.T * weights) @ standard + 1e-9 * np.eye(dimension))
        self._order = np.argsort(np.diag(precision) / self._spread**2)
        self._first_curved = max(0, dimension - _MOST_CURVED)
        widths = [3 + max(0, column + 1 - self._first_curved) for column in range(dimension)]
        self._starts = np.cumsum([1, *widths])

        features = self._features(standard[:, self._order])
        gram = (features * weights) @ features.T
        self._coefficients = np.zeros((dimension, len(gram)))
        for column, known in enumerate(self._starts[:-1]):
            self._coefficients[column, :known] = _sparse_regression(gram[: known + 1, : known + 1], effective)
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


def _sparse_regression(gram: Floats, effective: float) -> Floats:
    """Predict the last feature from the others, by a ridge that is repeated with more weight against weak terms.

    There are hundreds of products. Fitting their noise would narrow the proposal onto the points that it came from.
    """
    system, moments = gram[:-1, :-1], gram[:-1, -1]
    used, penalty = np.arange(len(system)), np.full(len(system), _RIDGE / effective)
    for _ in range(_REWEIGHTINGS + 1):
        penalty[0] = 1e-12  # The intercept
        kept, found = used, np.linalg.solve(system[np.ix_(used, used)] + np.diag(penalty), moments[used])
        penalty = _SPARSITY * max(gram[-1, -1] - found @ moments[used], 1e-12) / effective / (found**2 + 1e-300)
        penalty[0] = 0
        used, penalty = used[penalty < 10], penalty[penalty < 10]
    coefficients = np.zeros(len(system))
    coefficients[kept] = found
    return coefficients

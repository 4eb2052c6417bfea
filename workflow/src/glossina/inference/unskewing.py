"""Takes the skew out of each coordinate, which a mixture of symmetric shapes would spend its components on."""

import numpy as np

from glossina.base.types import Floats

_MOST_TILT = 0.6


class Unskewing:
    """x becomes sinh(asinh(x) - tilt), standardised (Jones and Pewsey 2009)."""

    def __init__(self, points: Floats, weights: Floats) -> None:
        """`points` are standardised, and `weights` sum to one."""
        near = np.clip(points, -4, 4)  # So that no one point decides a third moment.
        squares = near * near
        sensitivity = 3 * weights @ ((squares - weights @ squares) * np.sqrt(1 + squares))
        self._tilt = np.clip(weights @ (squares * near) / (sensitivity + 1e-9), -_MOST_TILT, _MOST_TILT)
        tilted = _tilted(points, self._tilt)
        self._mean = weights @ tilted
        self._spread = np.sqrt(weights @ (tilted - self._mean) ** 2) + 1e-9

    def forward(self, points: Floats) -> Floats:
        return (_tilted(points, self._tilt) - self._mean) / self._spread

    def backward(self, even: Floats) -> Floats:
        return _tilted(even * self._spread + self._mean, -self._tilt)

    def log_jacobian(self, points: Floats) -> Floats:
        slopes = np.cosh(self._tilt) - np.sinh(self._tilt) * points / np.sqrt(1 + points * points)
        return np.log(slopes / self._spread).sum(axis=1)


def _tilted(points: Floats, tilt: Floats) -> Floats:
    return np.cosh(tilt) * points - np.sinh(tilt) * np.sqrt(1 + points * points)

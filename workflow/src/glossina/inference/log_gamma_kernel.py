"""The log gamma function in vector instructions. SciPy's goes number by number, and took a quarter of a density."""

import math

import numpy as np
from numba import njit
from numpy.typing import ArrayLike
from scipy.special import gammaln

from glossina.base.types import Floats

_FEWEST = 256
_SHIFT = 8.0
_HALF_LOG_TWO_PI = math.log(2 * math.pi) / 2


def log_gamma(values: ArrayLike) -> Floats:
    x = np.asarray(values, np.float64)
    if x.size < _FEWEST:
        return gammaln(x)
    flat = np.ascontiguousarray(x).reshape(-1)
    logs = _shifted(flat)
    result = _stirling(flat, np.log(logs, out=logs))  # Numba's own logarithm is not vectorised.
    if not (flat.min() > 0 and flat.max() < 1e300):
        unusual = ~((flat > 0) & (flat < 1e300))
        result[unusual] = gammaln(flat[unusual])
    return result.reshape(x.shape)


@njit(cache=True, error_model="numpy")
def _shifted(x: Floats) -> Floats:
    """Small arguments moved up to where the series holds, and the factor by which that multiplies gamma."""
    both = np.empty((2, len(x)))
    for at in range(len(x)):
        z = x[at]
        factor = (z * (z + 1)) * ((z + 2) * (z + 3)) * (((z + 4) * (z + 5)) * ((z + 6) * (z + 7)))
        both[0, at] = z + _SHIFT if z < _SHIFT else z
        both[1, at] = factor if 0 < z < _SHIFT else 1.0
    return both


@njit(cache=True, error_model="numpy", fastmath={"contract"})
def _stirling(x: Floats, logs: Floats) -> Floats:
    result = np.empty(len(x))
    for at in range(len(x)):
        z = x[at] + _SHIFT if x[at] < _SHIFT else x[at]
        inverse = 1 / z
        s = inverse * inverse
        series = 1 / 12 - s * (1 / 360 - s * (1 / 1260 - s * (1 / 1680 - s * (1 / 1188 - s * (691 / 360360)))))
        result[at] = (z - 0.5) * logs[0, at] - z + _HALF_LOG_TWO_PI + series * inverse - logs[1, at]
    return result

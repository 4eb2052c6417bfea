"""Short numbers make a small page."""

import numpy as np
from numpy.typing import ArrayLike

from glossina.base.types import Floats


def significant(values: ArrayLike, digits: int) -> Floats:
    exact = np.asarray(values, float)
    size = np.floor(np.log10(np.abs(exact), out=np.zeros_like(exact), where=np.isfinite(exact) & (exact != 0)))
    decimals = np.minimum(digits - 1 - size, 22)
    # Only a whole power of ten is exact, and only then does the result print short.
    up, down = 10 ** np.maximum(decimals, 0), 10 ** np.maximum(-decimals, 0)
    return np.round(exact * up / down) * down / up + 0.0

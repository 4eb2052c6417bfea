"""Metropolis-Hastings chains with independent proposals, which can therefore be evaluated ahead, in large batches."""

from bisect import bisect_left

import numpy as np

from glossina.base.types import Floats
from glossina.inference.particles import normalised

_WANTED_CORRELATION_TIME = 1.3
"""In kept draws. Much above this, chance alone takes the R-hat of 2,000 draws past its limit."""
_THINNINGS = np.unique(np.geomspace(2, 10_000, 80).round().astype(int))


class Chains:
    def __init__(self, points: Floats, log_weights: Floats) -> None:
        """A log weight is the log of the target's density over the proposal's."""
        self._points, self._log_weights = points, log_weights

    def advance(self, points: Floats, log_weights: Floats, thinning: int, rng: np.random.Generator) -> Floats:
        """Offer each chain its share of the proposals in turn. Returns thinned states over (chain, draw, ...)."""
        chains = len(self._points)
        # A proposal is accepted from any state whose log weight is below this.
        thresholds = (log_weights + rng.standard_exponential(len(points))).tolist()
        points, log_weights = np.vstack([points, self._points]), np.concatenate([log_weights, self._log_weights])
        weights, visited = log_weights.tolist(), []
        for chain in range(chains):
            state = len(thresholds) + chain
            for offered in range(chain, len(thresholds), chains):
                if weights[state] < thresholds[offered]:
                    state = offered
                visited.append(state)
        states = np.reshape(visited, (chains, -1))
        self._points, self._log_weights = points[states[:, -1]], log_weights[states[:, -1]]
        return points[states[:, thinning - 1 :: thinning]]


def thinning_needed(log_weights: Floats) -> int:
    """From the weights of a sample of proposals, which say how long a chain would stay at each of them."""
    weights = np.sort(normalised(log_weights))
    weights = weights[weights > 1e-6 / len(weights)]
    # From a state, heavier proposals are always accepted and lighter ones in proportion.
    leaving = (np.cumsum(weights) / weights + np.arange(len(weights))[::-1]) / len(log_weights)

    def correlation_time(thinning: int) -> float:
        staying = np.maximum(1 - leaving, 0) ** thinning
        return weights @ ((1 + staying) / (1 - staying))

    at = bisect_left(_THINNINGS, True, key=lambda thinning: correlation_time(thinning) <= _WANTED_CORRELATION_TIME)
    return int(_THINNINGS[min(at, len(_THINNINGS) - 1)])

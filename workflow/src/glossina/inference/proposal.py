"""An approximation of a posterior to draw proposals from: a mixture of Student t in straightened coordinates."""

import numpy as np

from glossina.base.types import Floats
from glossina.inference.mixture import Mixture, moments
from glossina.inference.straightening import Straightening
from glossina.inference.unskewing import Unskewing

_POINTS_A_COMPONENT_AND_DIMENSION = 40
_MOST_COMPONENTS = 16
_PLAIN_ITERATIONS, _STRESSED_ITERATIONS = 4, 8
_FREEDOM, _DOUBTING_FREEDOM = 12.0, 3.0
_DOUBTING_SHARE = 0.3
"""Of draws come from copies of the components with heavy tails, wider wherever the straightening may be wrong."""
_CHUNK = 1024


class Proposal:
    """Given the points' `log_target`, the fit stresses those where the mixture falls short of the target.

    A chain sticks wherever the proposal is too thin, and loses little where it is too thick.
    """

    def __init__(
        self, points: Floats, weights: Floats, rng: np.random.Generator, log_target: Floats | None = None
    ) -> None:
        """`weights` sum to the effective number of points."""
        dimension, shares = points.shape[1], weights / weights.sum()
        self.straightening = Straightening(points, weights)
        straight = self.straightening.forward(points)
        self._unskewing = Unskewing(straight, shares)
        even = self._unskewing.forward(straight)

        count = int(np.clip(weights.sum() / (_POINTS_A_COMPONENT_AND_DIMENSION * dimension), 1, _MOST_COMPONENTS))
        means, spheres = 0.7 * even[rng.choice(len(even), count, p=shares)], np.tile(np.eye(dimension), (count, 1, 1))
        mixture = Mixture(np.full(count, 1 / count), means, spheres, np.full(count, _FREEDOM))
        products = moments(even.astype(np.float32))  # Any mixture is a valid proposal, so single precision will do.
        for _ in range(_PLAIN_ITERATIONS):
            mixture = mixture.improved(products, weights)
        if log_target is not None:
            log_target = log_target - self._unskewing.log_jacobian(straight)
            for _ in range(_STRESSED_ITERATIONS):
                mixture = mixture.improved(products, weights, log_target)

        doubt = np.outer(self.straightening.doubt, self.straightening.doubt)
        self._mixture = Mixture(
            np.concatenate([(1 - _DOUBTING_SHARE) * mixture.shares, _DOUBTING_SHARE * mixture.shares]),
            np.vstack([mixture.means, mixture.means]),
            np.vstack([mixture.scales, mixture.scales * doubt]),
            np.repeat([_FREEDOM, _DOUBTING_FREEDOM], count),
        )

    def draw(self, count: int, rng: np.random.Generator) -> tuple[Floats, Floats]:
        """Independent points, and the log density at each."""
        chunks = [self._unskewing.backward(chunk) for chunk in _chunks(self._mixture.draw(count, rng))]
        points = np.vstack([self.straightening.backward(chunk) for chunk in chunks])
        return points, np.concatenate([self._log_density(chunk) for chunk in chunks])

    def log_density(self, points: Floats) -> Floats:
        return np.concatenate([self._log_density(self.straightening.forward(chunk)) for chunk in _chunks(points)])

    def _log_density(self, straight: Floats) -> Floats:
        log_jacobian = self.straightening.log_jacobian + self._unskewing.log_jacobian(straight)
        return self._mixture.log_density(self._unskewing.forward(straight)) + log_jacobian


def _chunks(points: Floats) -> list[Floats]:
    """Small enough that their products stay in the processor's cache."""
    return [points[first : first + _CHUNK] for first in range(0, len(points), _CHUNK)]

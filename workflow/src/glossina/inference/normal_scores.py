"""A model in coordinates whose priors are close to standard normal.

On PyMC's log and logit scales, priors are skewed and have exponential tails. Where the data say little the posterior
inherits these, and a proposal that follows its bulk is too thin there.
"""

import numpy as np
from scipy.special import ndtr

from glossina.base.types import Floats
from glossina.inference.batched import BatchedModel

_PRIOR_DRAWS = 20_000
_SCORES = np.linspace(-3.2, 3.2, 33)
_TILTS, _POWERS = (grid.reshape(-1, 1) for grid in np.meshgrid(np.linspace(-1, 1, 41), np.linspace(0.8, 1.8, 21)))


class NormalScores:
    """A score z stands for centre + scale x sinh(power x asinh(z) + tilt) (Jones and Pewsey 2009).

    The four numbers are fitted to quantiles of prior draws. The densities are exact however well they fit.
    """

    def __init__(self, model: BatchedModel, rng: np.random.Generator) -> None:
        self.model, self.dimension = model, model.dimension
        draws = np.sort(model.draw_prior(_PRIOR_DRAWS, rng).T)
        # A prior that crowds against a bound gives draws that round onto it.
        finite = [column[np.isfinite(column)] for column in draws]
        quantiles = np.array([column[(ndtr(_SCORES) * len(column)).astype(int)] for column in finite])
        shapes = np.sinh(_POWERS * np.arcsinh(_SCORES) + _TILTS)
        centred = shapes - shapes.mean(axis=1, keepdims=True)
        lengths = np.linalg.norm(centred, axis=1)
        best = (quantiles @ centred.T / lengths).argmax(axis=1)
        self._tilt, self._power = _TILTS[best, 0], _POWERS[best, 0]
        self._scale = (quantiles * centred[best]).sum(axis=1) / lengths[best] ** 2
        self._centre = quantiles.mean(axis=1) - self._scale * shapes[best].mean(axis=1)

    def points(self, scores: Floats) -> Floats:
        return self._centre + self._scale * np.sinh(self._power * np.arcsinh(scores) + self._tilt)

    def scores(self, points: Floats) -> Floats:
        return np.sinh((np.arcsinh((points - self._centre) / self._scale) - self._tilt) / self._power)

    def log_density(self, scores: Floats) -> tuple[Floats, Floats]:
        curved = np.sinh(self._power * np.arcsinh(scores) + self._tilt)
        log_prior, log_likelihood = self.model.log_density(self._centre + self._scale * curved)
        log_slopes = np.log((1 + curved * curved) / (1 + scores * scores)).sum(axis=1) / 2
        return log_prior + log_slopes + np.log(self._scale * self._power).sum(), log_likelihood

    def draw_prior(self, count: int, rng: np.random.Generator) -> Floats:
        return self.scores(self.model.draw_prior(count, rng))

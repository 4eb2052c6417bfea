"""Model evidence by importance sampling from a defensive mixture."""

import math
import warnings
from dataclasses import dataclass

import numpy as np
from sklearn.exceptions import ConvergenceWarning
from sklearn.mixture import GaussianMixture

from glossina.base.types import Floats
from glossina.inference.batched import BatchedModel
from glossina.inference.diagnostics import pareto_k
from glossina.inference.normal_scores import NormalScores
from glossina.inference.particles import normalised
from glossina.inference.straightening import Straightening

_PRIOR_SHARE = 0.05
_COMPONENTS = (1, 2, 3, 4, 6, 8)
_STRETCH, _STRETCHED_SHARE = 0.8, 0.4
"""Part of the mixture is a wider copy of itself, since Gaussian tails are lighter than a posterior's. It is
wider by `_STRETCH` over the root of the dimension, which costs the same in any dimension."""
_WANTED_ERROR, _MOST_ERROR = 0.03, 0.1
_MOST_PARETO_K = 0.7
_MOST_BATCHES = 10


@dataclass(frozen=True)
class Evidence:
    log_evidence: float
    standard_error: float
    pareto_k: float
    draws: int

    @property
    def reliable(self) -> bool:
        return self.standard_error <= _MOST_ERROR and self.pareto_k <= _MOST_PARETO_K


def estimate_evidence(batched: BatchedModel, posterior: Floats, draws: int, rng: np.random.Generator) -> Evidence:
    """Take `draws` at a time from 0.95 x a Gaussian mixture + 0.05 x the prior, until the error is small."""
    model = NormalScores(batched, rng)
    posterior, from_prior = model.scores(posterior), math.ceil(_PRIOR_SHARE * draws)
    prior = model.draw_prior(_MOST_BATCHES * from_prior, rng)
    frame = Straightening(posterior, np.ones(len(posterior)))
    mixture = _mixture_by_aic(frame.forward(posterior), rng)

    stretch, from_mixture = (1 + _STRETCH / math.sqrt(model.dimension)) * frame.doubt, draws - from_prior
    stretched = round(_STRETCHED_SHARE * from_mixture)
    log_shares = np.log(np.array([[from_mixture - stretched], [stretched], [from_prior]]) / draws)

    log_weights = np.empty(0)
    for prior_batch in np.split(prior, _MOST_BATCHES):
        straight = np.vstack([mixture.sample(from_mixture - stretched)[0], mixture.sample(stretched)[0] * stretch])
        points = np.vstack([frame.backward(straight), prior_batch])
        log_prior, log_likelihood = model.log_density(points)
        straight = frame.forward(points)
        log_plain = mixture.score_samples(straight) + frame.log_jacobian
        log_stretched = mixture.score_samples(straight / stretch) + frame.log_jacobian - np.log(stretch).sum()
        log_proposal = np.logaddexp.reduce(log_shares + np.array([log_plain, log_stretched, log_prior]))
        log_weights = np.concatenate([log_weights, log_prior + log_likelihood - log_proposal])
        error = float(normalised(log_weights).std(ddof=1) * math.sqrt(len(log_weights)))
        tail = pareto_k(log_weights)
        if error <= _WANTED_ERROR and tail <= _MOST_PARETO_K:
            break
    log_mean = float(np.logaddexp.reduce(log_weights) - math.log(len(log_weights)))
    return Evidence(log_mean, error, tail, len(log_weights))


def _mixture_by_aic(points: Floats, rng: np.random.Generator) -> GaussianMixture:
    best, best_aic = None, math.inf
    for components in _COMPONENTS:
        if best is not None and len(points) < 10 * components * points.shape[1]:
            break
        # A RandomState, not a seed: with a seed, every call of `sample` would return the same points.
        state = np.random.RandomState(rng.integers(2**32))
        mixture = GaussianMixture(components, reg_covar=0.05, tol=0.01, max_iter=30, random_state=state)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", ConvergenceWarning)  # Any mixture is a valid proposal.
            aic = mixture.fit(points).aic(points)
        if aic >= best_aic:
            break
        best, best_aic = mixture, aic
    return best

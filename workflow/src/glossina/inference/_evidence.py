"""Model evidence by importance sampling from a defensive mixture."""

import math
import warnings
from dataclasses import dataclass

import numpy as np
from sklearn.exceptions import ConvergenceWarning
from sklearn.mixture import GaussianMixture

from glossina._base.types import Floats
from glossina.inference._batched import BatchedModel
from glossina.inference._diagnostics import pareto_k
from glossina.inference._particles import normalised
from glossina.inference._straightening import Straightening

_PRIOR_SHARE = 0.05
_COMPONENTS = (1, 2, 3, 4, 6, 8)
_WANTED_ERROR = 0.03
_MOST_BATCHES = 10


@dataclass(frozen=True)
class Evidence:
    log_evidence: float
    standard_error: float
    pareto_k: float
    draws: int


def estimate_evidence(model: BatchedModel, posterior: Floats, draws: int, rng: np.random.Generator) -> Evidence:
    """Take `draws` at a time from 0.95 x a Gaussian mixture + 0.05 x the prior, until the error is small."""
    from_prior = math.ceil(_PRIOR_SHARE * draws)
    prior = model.draw_prior(_MOST_BATCHES * from_prior, rng)
    frame = Straightening(posterior, np.full(len(posterior), 1 / len(posterior)), prior.std(axis=0))
    mixture = _mixture_by_aic(frame.forward(posterior), rng)

    log_weights = np.empty(0)
    for prior_batch in np.split(prior, _MOST_BATCHES):
        points = np.vstack([frame.backward(mixture.sample(draws - from_prior)[0]), prior_batch])
        log_prior, log_likelihood = model.log_density(points)
        log_mixture = mixture.score_samples(frame.forward(points)) + frame.log_jacobian
        share = from_prior / draws
        log_proposal = np.logaddexp(np.log1p(-share) + log_mixture, np.log(share) + log_prior)
        log_weights = np.concatenate([log_weights, log_prior + log_likelihood - log_proposal])
        weights = normalised(log_weights)
        error = float(weights.std(ddof=1) * math.sqrt(len(weights)))
        if error <= _WANTED_ERROR:
            break
    log_mean = float(np.logaddexp.reduce(log_weights) - math.log(len(log_weights)))
    return Evidence(log_mean, error, pareto_k(log_weights), len(log_weights))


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

"""The noise of reported counts. Apart from the stochastic model, so that a fit need not import that."""

import numpy as np
from scipy.special import betaln

from glossina.base.types import Array, Floats


def binomial(trials: Array, chance: Floats, rng: np.random.Generator) -> Array:
    """What `rng.binomial` draws, but quicker where most runs have no trial or no chance."""
    some, counts = (trials > 0) & (chance > 0), np.zeros_like(trials)
    counts[some] = rng.binomial(trials[some], np.broadcast_to(chance, trials.shape)[some])
    return counts


def beta_binomial(trials: Floats, chance: Floats, overdispersion: float, rng: np.random.Generator) -> Array:
    chance = np.minimum(chance, 1 - 1e-9)
    whole_trials = np.broadcast_to(np.round(trials).astype(np.int64), chance.shape)
    counts = np.zeros(chance.shape, np.int64)
    some = chance > 0
    concentration = 1 / overdispersion - 1
    counts[some] = rng.binomial(
        whole_trials[some], rng.beta(chance[some] * concentration, (1 - chance[some]) * concentration)
    )
    return counts


def beta_binomial_log_density(count: int, trials: Floats, chance: Floats, overdispersion: float) -> Floats:
    """Of what `beta_binomial` draws. A chance of zero gives no case."""
    concentration, some = 1 / overdispersion - 1, chance > 0
    a = np.where(some, np.minimum(chance, 1 - 1e-9), 0.5) * concentration
    others = np.maximum(trials - count, 0)
    ways = -np.log1p(count + others) - betaln(count + 1, others + 1)
    density = ways + betaln(count + a, others + concentration - a) - betaln(a, concentration - a)
    return np.where(some, density, -np.inf if count else 0.0)

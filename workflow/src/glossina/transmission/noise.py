"""The noise of reported counts. Apart from the stochastic model, so that a fit need not import that."""

import numpy as np

from glossina.base.types import Array, Floats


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

"""Sequential Monte Carlo from a widened prior to the posterior, so that no starting point picks the peak."""

import numpy as np
from scipy.optimize import brentq

from glossina.base.errors import InputError
from glossina.base.types import Floats
from glossina.inference.normal_scores import NormalScores
from glossina.inference.particles import START_SPREAD, Particles, accepted, effective_size, normalised, random_walk
from glossina.inference.proposal import Proposal

_KEPT_SHARE = 0.4
"""Each step cools as far as leaves this share of the particles effective."""
_INDEPENDENT_SHARE = 0.7
"""Particles count for this much, since some are copies."""
_UNMOVED_SHARE = 0.45
_MOST_SWEEPS = 5
_WALKS = 20


def temper(model: NormalScores, count: int, rng: np.random.Generator) -> Particles:
    particles = Particles.at(START_SPREAD * rng.standard_normal((count, model.dimension)), model)
    possible = np.flatnonzero(np.isfinite(particles.log_posterior))
    if len(possible) <= 2 * model.dimension:
        raise InputError("the data are impossible under nearly every draw from the priors; expected wider priors.")
    particles, temperature = particles.take(possible), 0.0

    while temperature < 1:
        step = _next_step(particles.log_gain, 1 - temperature)
        weights = normalised(step * particles.log_gain)
        temperature = 1.0 if step == 1 - temperature else temperature + step
        proposal = Proposal(particles.points, weights * effective_size(weights) * _INDEPENDENT_SHARE, rng)
        evenly = (rng.random() + np.arange(count)) / count
        particles = particles.take(np.searchsorted(np.cumsum(weights)[:-1], evenly))
        particles = _spread_out(particles, model, proposal, temperature, rng)
    return particles


def _next_step(log_gain: Floats, most: float) -> float:
    def surplus(log_step: float) -> float:
        return effective_size(normalised(np.exp(log_step) * log_gain)) - _KEPT_SHARE * len(log_gain)

    return most if surplus(np.log(most)) >= 0 else float(np.exp(brentq(surplus, -60, np.log(most), xtol=0.01)))


def _spread_out(
    particles: Particles, model: NormalScores, proposal: Proposal, temperature: float, rng: np.random.Generator
) -> Particles:
    """Move the copies that resampling made until most have jumped to a fresh place."""
    unmoved = np.ones(len(particles), bool)
    log_weights = particles.log_target(temperature) - proposal.log_density(particles.points)
    for _ in range(_MOST_SWEEPS):
        points, log_proposal = proposal.draw(len(particles), rng)
        proposed = Particles.at(points, model)
        offered = proposed.log_target(temperature) - log_proposal
        jumped = accepted(offered - log_weights, rng)
        particles, log_weights = particles.replaced(jumped, proposed), np.where(jumped, offered, log_weights)
        unmoved &= ~jumped
        if unmoved.mean() < _UNMOVED_SHARE:
            break
    # Where the proposal is poor, random walks must do the work.
    for _ in range(1 + int(_WALKS * max(unmoved.mean() - _UNMOVED_SHARE, 0))):
        particles = random_walk(particles, model, proposal.straightening, temperature, rng)
    return particles

"""The default sampler: tempering, then Metropolis-Hastings chains that mix independent and random-walk proposals."""

import logging
import math
from collections.abc import Iterator

import numpy as np

from glossina._base.types import Floats
from glossina.inference._batched import BatchedModel
from glossina.inference._particles import Particles, effective_size, normalised, random_walk
from glossina.inference._proposal import Proposal
from glossina.inference._tempering import temper

_LEARNING_ROUNDS = 6
_LEARNING_DRAWS_A_PARTICLE = 4
_MOST_LEARNING_POINTS = 20_000
_BATCH = 8192
_log = logging.getLogger(__name__)


def sample(model: BatchedModel, chains: int, draws: int, particles: int, rng: np.random.Generator) -> Iterator[Floats]:
    """Yield points over (chain, draw, dimension), each time from fresh chains that ran about twice as long.

    The proposal learns between attempts and never within one, so each attempt is an ordinary Markov chain.
    """
    prior = model.draw_prior(particles, rng)
    tempered = temper(model, prior, rng)
    lessons = _Lessons(tempered.points, prior.std(axis=0))
    for _ in range(_LEARNING_ROUNDS):
        proposal = lessons.proposal(rng)
        tried, log_weights = _propose(model, proposal, _LEARNING_DRAWS_A_PARTICLE * particles, rng)
        lessons.add(tried.points, log_weights)
    efficiency = effective_size(_truncated(log_weights)) / len(log_weights)
    thinning = int(np.clip(5 / efficiency, 12, 60))

    while True:
        proposal = lessons.proposal(rng)
        _log.info("chains keep 1 draw in %d; the proposal was %.0f%% efficient", thinning, 100 * efficiency)
        starts = tempered.take(rng.choice(len(tempered), chains, replace=False))
        kept, tried_points, log_weights = _run_chains(model, proposal, starts, draws, thinning, rng)
        yield kept
        lessons.add(tried_points, log_weights)
        efficiency = effective_size(_truncated(log_weights)) / len(log_weights)
        thinning *= 2


class _Lessons:
    """Weighted points from the posterior, pooled over all that has been tried."""

    def __init__(self, points: Floats, prior_spread: Floats) -> None:
        self._points, self._weights, self._prior_spread = points, np.full(len(points), 0.5), prior_spread

    def add(self, points: Floats, log_weights: Floats) -> None:
        weights = _truncated(log_weights)
        self._points = np.vstack([self._points, points])
        self._weights = np.concatenate([self._weights, weights * effective_size(weights)])

    def proposal(self, rng: np.random.Generator) -> Proposal:
        # Light points survive by lot, with the weight of those dropped.
        floor = self._weights.sum() / _MOST_LEARNING_POINTS
        survives = self._weights > floor * rng.random(len(self._weights))
        self._points, self._weights = self._points[survives], np.maximum(self._weights[survives], floor)
        return Proposal(self._points, self._weights, self._prior_spread, rng)


def _truncated(log_weights: Floats) -> Floats:
    """Importance weights with the largest cut back (Ionides 2008), so that no one point decides a fit."""
    weights = np.minimum(normalised(log_weights), 1 / math.sqrt(len(log_weights)))
    return weights / weights.sum()


def _propose(model: BatchedModel, proposal: Proposal, count: int, rng: np.random.Generator) -> tuple[Particles, Floats]:
    tried = Particles.at(proposal.draw(count, rng), model)
    return tried, tried.log_target() - proposal.log_density(tried.points)


def _run_chains(
    model: BatchedModel, proposal: Proposal, current: Particles, draws: int, thinning: int, rng: np.random.Generator
) -> tuple[Floats, Floats, Floats]:
    """Between kept draws, a chain tries `thinning` independent proposals and one random-walk step.

    Independent proposals do not depend on the chain, so they are evaluated ahead, in large batches.
    Returns the draws, and every proposal with its log importance weight.
    """
    chains, warm_up = len(current), draws // 20 + 1
    each_batch = max(1, _BATCH // (chains * thinning))
    kept, all_points, all_weights = [], [], []
    for first in range(0, warm_up + draws, each_batch):
        rounds = min(each_batch, warm_up + draws - first)
        tried, log_weights = _propose(model, proposal, rounds * thinning * chains, rng)
        all_points.append(tried.points)
        all_weights.append(log_weights)
        # A proposal is accepted from any state whose log weight is below this.
        thresholds = log_weights + rng.standard_exponential(len(tried))
        for queue in np.arange(len(tried)).reshape(rounds, thinning, chains):
            weight = current.log_target() - proposal.log_density(current.points)
            latest = np.full(chains, -1)
            for offered in queue:
                accept = weight < thresholds[offered]
                weight, latest = np.where(accept, log_weights[offered], weight), np.where(accept, offered, latest)
            current = current.replaced(latest >= 0, tried.take(latest))
            current = random_walk(current, model, proposal.straightening, 1.0, rng)
            kept.append(current.points)
    return np.stack(kept[warm_up:], axis=1), np.vstack(all_points), np.concatenate(all_weights)

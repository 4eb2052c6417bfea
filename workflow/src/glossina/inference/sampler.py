"""The default sampler: tempering, then a proposal learnt by importance sampling, then Metropolis-Hastings chains."""

import itertools
import logging
import math
from collections.abc import Iterator

import numpy as np

from glossina.base.types import Floats
from glossina.inference.batched import BatchedModel
from glossina.inference.chains import Chains, thinning_needed
from glossina.inference.normal_scores import NormalScores
from glossina.inference.particles import Particles, effective_size, normalised, random_walk
from glossina.inference.proposal import Proposal
from glossina.inference.tempering import temper

_FEWEST_ROUNDS, _MOST_ROUNDS = 2, 8
_GOOD_THINNING_A_ROUND = 3
_LEARNING_DRAWS_A_PARTICLE = 4
_MOST_LEARNING_POINTS = 10_000
_FIRST_THINNINGS = 6, 48
_STUCK_SHARE = 0.03
"""A proposal with this share of its batch's weight marks a place that the mixture has missed."""
_SCOUTS, _SCOUTING_STEPS = 128, 48
_BATCH = 8192
_log = logging.getLogger(__name__)


def sample(
    batched: BatchedModel, chains: int, draws: int, particles: int, rng: np.random.Generator
) -> Iterator[Floats]:
    """Yield points over (chain, draw, dimension), each time from fresh chains that may run twice as long.

    The proposal learns between attempts and never within one, so each attempt is an ordinary Markov chain.
    """
    model = NormalScores(batched, rng)
    tempered = temper(model, particles, rng)
    _log.info("tempered, after %d evaluations", batched.evaluations)
    lessons = _Lessons(model, tempered, rng)
    for attempt in itertools.count():
        _learn(lessons, _LEARNING_DRAWS_A_PARTICLE * particles)
        starts = tempered.take(rng.choice(len(tempered), chains, replace=False))
        least, most = (2**attempt * each for each in _FIRST_THINNINGS)
        kept, thinning = _run_chains(lessons, starts, draws, least, most, rng)
        _log.info("chains kept 1 draw in %d, after %d evaluations", thinning, batched.evaluations)
        yield model.points(kept)


class _Lessons:
    """Weighted points from the posterior, pooled over all that has been tried."""

    def __init__(self, model: NormalScores, start: Particles, rng: np.random.Generator) -> None:
        self._model, self._rng = model, rng
        self._points, self._log_target, self._weights = start.points, start.log_posterior, np.full(len(start), 0.5)

    def proposal(self) -> Proposal:
        return Proposal(self._points, self._weights, self._rng, self._log_target)

    def try_out(self, proposal: Proposal, count: int) -> tuple[Floats, Floats]:
        """Draw proposals and learn from them. Returns them with their log importance weights."""
        points, log_proposal = proposal.draw(count, self._rng)
        log_target = Particles.at(points, self._model).log_posterior
        log_weights = log_target - log_proposal
        # The largest are cut back (Ionides 2008), so that no one point decides a fit.
        new = np.minimum(normalised(log_weights), 1 / math.sqrt(count))
        self._add(points, log_target, new * effective_size(new) / new.sum())
        if (missed := normalised(log_weights) > max(_STUCK_SHARE, 100 / count)).any():
            share = float(normalised(log_weights)[missed].sum())
            self._scout(Particles(points, log_target).take(missed), share, proposal)
        return points, log_weights

    def _scout(self, heavy: Particles, share: float, proposal: Proposal) -> None:
        """Map the surroundings of heavy points by random walks. Proposals would land there too seldom to learn from."""
        scouts = heavy.take(np.arange(_SCOUTS) % len(heavy))
        weight, visited = min(share / 2 * self._weights.sum(), 2 * _SCOUTS), []
        for _ in range(_SCOUTING_STEPS):
            scouts = random_walk(scouts, self._model, proposal.straightening, 1.0, self._rng)
            visited.append(scouts)
        late = visited[_SCOUTING_STEPS // 3 :: 4]
        points = np.vstack([each.points for each in late])
        self._add(
            points, np.concatenate([each.log_posterior for each in late]), np.full(len(points), weight / len(points))
        )

    def _add(self, points: Floats, log_target: Floats, weights: Floats) -> None:
        weights = np.concatenate([self._weights, weights])
        # Light points survive by lot, with the weight of those dropped.
        floor = weights.sum() / _MOST_LEARNING_POINTS
        survives = weights > floor * self._rng.random(len(weights))
        self._points = np.vstack([self._points, points])[survives]
        self._log_target = np.concatenate([self._log_target, log_target])[survives]
        self._weights = np.maximum(weights[survives], floor)


def _learn(lessons: _Lessons, count: int) -> None:
    """Refit the proposal until it is good enough. With each round, less is to be gained and more will do."""
    for done in range(1, _MOST_ROUNDS + 1):
        thinning = thinning_needed(lessons.try_out(lessons.proposal(), count)[1])
        _log.info("learning round %d: chains would keep 1 draw in %d", done, thinning)
        if done >= _FEWEST_ROUNDS and thinning <= _GOOD_THINNING_A_ROUND * (done + 1):
            break


def _run_chains(
    lessons: _Lessons, starts: Particles, draws: int, least: int, most: int, rng: np.random.Generator
) -> tuple[Floats, int]:
    """Run until the proposals' weights say that `draws` evenly spaced states are nearly independent."""
    proposal = lessons.proposal()
    chains = Chains(starts.points, starts.log_posterior - proposal.log_density(starts.points))
    length, stride = draws + draws // 20 + 1, least // 2
    each_batch = max(1, _BATCH // (len(starts) * stride))
    states, laps = [], 0
    log_weights: list[Floats] = []
    while laps < 2 or laps * stride < min(thinning_needed(np.concatenate(log_weights)), most):
        for first in range(0, length, each_batch):
            points, weights = lessons.try_out(proposal, min(each_batch, length - first) * stride * len(starts))
            states.append(chains.advance(points, weights, stride, rng))
            log_weights.append(weights)
        laps += 1
    return np.concatenate(states, axis=1)[:, laps - 1 :: laps][:, -draws:], laps * stride

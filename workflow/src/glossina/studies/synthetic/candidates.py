"""Stochastic histories of one zone that come near its target."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr

from glossina.base.distributions import Distribution
from glossina.base.random import Streams
from glossina.base.types import Array, Floats
from glossina.fitting.priors import to_parameters
from glossina.transmission.history import History
from glossina.transmission.ode import solve
from glossina.transmission.parameters import Parameters
from glossina.transmission.reporting import advance_and_report
from glossina.transmission.stochastic import Runs

_TRIED, _KEPT, _ROUNDS = 512, 64, 14
_RUNS_A_SET = 8


@dataclass(frozen=True)
class ZoneTarget:
    history: History
    priors: Mapping[str, Distribution]
    years: range
    recent: Array
    screened: Floats
    cases: Floats

    def misfit(self, cases: Floats) -> Floats:
        """For each row of (candidate, year): tight on the two totals, loose on the shape."""
        early = squared_miss(cases[:, ~self.recent].sum(axis=1), float(self.cases[~self.recent].sum()), 0.04)
        late = squared_miss(cases[:, self.recent].sum(axis=1), float(self.cases[self.recent].sum()), 0.08)
        return early + late + squared_miss(cases, self.cases, 0.25).sum(axis=1)


def squared_miss(found: Floats, wanted: Floats | float, relative: float) -> Floats:
    """In units of a relative tolerance, which counting noise widens for small numbers."""
    return np.log((found + 2) / (wanted + 2)) ** 2 / (relative**2 + 0.5 / (wanted + 2))


def candidates(target: ZoneTarget, streams: Streams) -> Array:
    """Reported cases over (candidate, year, active 1 / active 2 / passive 1 / passive 2)."""
    sets = _plausible_sets(target, streams.generator("search"))
    runs = Runs(sets.take(np.repeat(np.arange(len(sets)), _RUNS_A_SET)), target.history, target.years.start, streams)
    reports = [advance_and_report(runs, screened)[1] for screened in target.screened]
    return np.array([[each.active_1, each.active_2, each.passive_1, each.passive_2] for each in reports]).transpose(
        2, 0, 1
    )


def _plausible_sets(target: ZoneTarget, rng: np.random.Generator) -> Parameters:
    """The cross-entropy method on the priors' normal scores, so that the sets stay plausible under the priors."""

    def sets_at(scores: Floats) -> Parameters:
        shares = np.clip(ndtr(scores.T), 1e-9, 1 - 1e-9)
        drawn = {
            name: prior.quantile(share) for (name, prior), share in zip(target.priors.items(), shares, strict=True)
        }
        return Parameters.of(to_parameters(drawn, target.history.fixed))

    size = len(target.priors)
    centre, covariance = np.zeros(size), np.eye(size)
    for _ in range(_ROUNDS):
        scores = rng.multivariate_normal(centre, covariance, _TRIED, method="cholesky")
        with np.errstate(invalid="ignore"):
            expected = solve(sets_at(scores), target.history, target.years, target.screened)
            cases = (expected.active_1 + expected.active_2 + expected.passive_1 + expected.passive_2).T
            best = scores[np.argsort(target.misfit(cases) + (scores**2).sum(axis=1))[:_KEPT]]
        # Spread measured from the old centre keeps the search moving while it still has somewhere to go.
        covariance = 0.3 * covariance + 0.7 * (best - centre).T @ (best - centre) / _KEPT
        centre = best.mean(axis=0)
    return sets_at(best)

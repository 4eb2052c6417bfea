"""The whole grid, with the runs spent where the best strategy is in doubt."""

import logging

import numpy as np
import xarray as xr
from scipy.special import ndtr

from glossina.base.types import Array
from glossina.decision import nmeb
from glossina.studies.village.kernel import OUTCOMES
from glossina.studies.village.settings import BATCHES, Grid, Search, Valuation
from glossina.studies.village.simulate import NO_SCREENING, Simulator, strategies
from glossina.studies.village.value import asked, valued

_STAGES = 24
_SETTLED = 5
"""Standard errors behind, past which a schedule gets no more runs."""
_log = logging.getLogger(__name__)


def whole_batches(runs: int) -> int:
    return -(-runs // BATCHES) * BATCHES


class _Tally:
    """Sums by batch. A schedule with n runs has runs 0 to n - 1, and run i is always in batch i mod BATCHES."""

    def __init__(self, simulator: Simulator, grid: Grid) -> None:
        self.simulator, self.grid, self.labels = simulator, grid, strategies(grid)
        self.schedules = np.array([NO_SCREENING, *grid.schedules])
        self.sums = np.zeros((len(self.schedules), BATCHES, len(grid.rules), len(OUTCOMES)))
        self.runs = np.zeros(len(self.schedules), int)
        self.years = np.zeros(len(self.schedules))

    def extend(self, schedule: int, total: int) -> None:
        runs = np.arange(self.runs[schedule], total)
        # Without screening every rule is the same one.
        rules = self.grid.rules if schedule else self.grid.rules[:1]
        for done in self.simulator.trials(np.tile(self.schedules[schedule], (len(runs), 1)), runs, rules):
            batch = runs[done.which] % BATCHES
            for each in range(BATCHES):
                self.sums[schedule, each] += done.outcomes[batch == each].sum(axis=0)
            self.years[schedule] += done.years
        self.runs[schedule] = total

    def cube(self) -> xr.Dataset:
        # The first strategy is passive surveillance, which is there once for each rule.
        rules = len(self.grid.rules)
        means = self.sums * (BATCHES / self.runs)[:, None, None, None]
        means = means.transpose(3, 0, 2, 1).reshape(len(OUTCOMES), -1, BATCHES)[:, rules - 1 :]
        cube = xr.Dataset({name: (("strategy", "batch"), x) for name, x in zip(OUTCOMES, means, strict=True)})
        return cube.assign(runs=("strategy", self.runs.repeat(rules)[rules - 1 :])).assign_coords(self.labels)


def search(simulator: Simulator, grid: Grid, settings: Search, valuation: Valuation, facts: xr.Dataset) -> xr.Dataset:
    """The means of each batch, over (strategy, batch). `valuation` only steers where the runs go.

    `facts` has what a valuation needs besides: `population` and `reported_share`.
    """
    tally, most = _Tally(simulator, grid), whole_batches(settings.most_runs)
    tally.extend(0, most)
    for schedule in range(1, len(tally.schedules)):
        tally.extend(schedule, whole_batches(settings.first_runs))
    limit = tally.years.sum() + settings.extra_years

    while True:
        target = np.minimum(2 * tally.runs, most)
        cost = (tally.years + 1) * (target - tally.runs) / tally.runs
        cube = tally.cube().assign(facts)
        gain = np.zeros(len(cost))
        for question in settings.questions:
            gain += question.weight * _gain(tally, cube, asked(valuation, question), question.most_coverage)
        before, runs_before = tally.years.sum(), tally.runs.sum()
        for schedule in np.argsort(-gain / np.maximum(cost, 1), kind="stable"):
            spent = tally.years.sum()
            if spent - before >= settings.extra_years / _STAGES:
                break
            if gain[schedule] > 0 and 0 < cost[schedule] <= limit - spent:
                tally.extend(schedule, target[schedule])
        if tally.runs.sum() == runs_before:
            _log.info("Simulated %s runs, and %s years.", f"{tally.runs.sum():,}", f"{tally.years.sum():,.0f}")
            return cube


def _gain(tally: _Tally, cube: xr.Dataset, valuation: Valuation, most_coverage: float) -> Array:
    """For each schedule, the expected gain from knowing its best rule's benefit exactly.

    It is in units of one run's spread, so that a question with large sums does not drown the others.
    """
    samples, rules = valued(cube, valuation), len(tally.grid.rules)
    cost, dalys = (xr.DataArray(samples.variables[name]) for name in ("cost", "dalys"))
    benefit = nmeb(cost, -dalys, wtp_daly=valuation.wtp_daly).to_numpy()
    benefit = np.vstack([benefit[:1].repeat(rules - 1, axis=0), benefit]).reshape(-1, rules, BATCHES)
    benefit = benefit[np.arange(len(benefit)), benefit.mean(axis=2).argmax(axis=1)]
    allowed = tally.schedules[:, 0] <= most_coverage
    means, error = np.where(allowed, benefit.mean(axis=1), -np.inf), benefit.std(axis=1, ddof=1) / np.sqrt(BATCHES)
    second, best = np.argsort(means, kind="stable")[-2:]
    if not allowed[second] or not error[best]:
        return np.zeros(len(means))
    gap = means[best] - means
    gap[best] = gap[second]
    z = np.minimum(gap / np.maximum(error, 1e-12), _SETTLED)
    loss = np.exp(-z * z / 2) / np.sqrt(2 * np.pi) - z * ndtr(-z)
    return np.where(z < _SETTLED, error * loss / (error[best] * np.sqrt(tally.runs[best])), 0)

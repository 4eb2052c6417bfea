"""Infer a zone's parameters from its fitted cells, then project and value them as any other posterior."""

import logging

import numpy as np
import xarray as xr
from scipy.special import ndtri

from glossina.base.job import Files
from glossina.base.random import Streams
from glossina.base.types import Floats
from glossina.economics.cubes import OUTCOMES
from glossina.economics.value import value
from glossina.files.cubes import write_cube
from glossina.projection.project import project
from glossina.studies.published.cells import LIMITS, summarised
from glossina.studies.published.reconstruction.expected import ExpectedCells
from glossina.studies.published.reconstruction.job import ReconstructionInputs, ReconstructionJob
from glossina.studies.published.reconstruction.matching import matched
from glossina.studies.published.runs import printed_quantities
from glossina.transmission.parameters import NAMES
from glossina.transmission.variants import VARIANTS

_log = logging.getLogger(__name__)
_MEMBERS = 50
"""Parameter sets of each variant."""
_ERROR = 0.01
"""Of a printed mean, besides its rounding: about the paper's own Monte Carlo error."""
_TRIALS = 3
_TRIAL_SHARE = 1 / 3
"""Of the draws, in the trial projections."""
_LIMIT_SCORE = float(ndtri(LIMITS["upper"]))


def write_rebuilt(job: ReconstructionJob, files: Files) -> None:
    streams = Streams(job.seed)
    outcomes = outcomes_of(inferred(job.inputs, streams), job.inputs, streams)
    write_cube(files.outputs[0], outcomes, OUTCOMES, job, job.inputs.value, {})


def outcomes_of(fits: dict[str, xr.DataTree], inputs: ReconstructionInputs, streams: Streams) -> xr.Dataset:
    return value(project(inputs.projection, fits, streams), inputs.value, streams)


def inferred(inputs: ReconstructionInputs, streams: Streams) -> dict[str, xr.DataTree]:
    """A stand-in for each variant's posterior.

    Every member meets the fitted means times a size of its own, and the sizes spread as the fitted limits do. The ODE
    knows neither chance nor stopping, so trial projections measure its bias, and how much spread chance supplies.
    """
    means = [cell for cell in inputs.cells if cell.sets == "parameters"]
    limits = {cell.statistic: cell for cell in inputs.cells if cell.sets == "spread"}
    spread_of = limits["upper"].strategy, limits["upper"].quantity
    centre = next(cell.printed for cell in means if (cell.strategy, cell.quantity) == spread_of)
    printed = np.array([cell.printed for cell in means])
    # Every fitted cell is printed as a whole number.
    error = np.hypot(_ERROR, 12**-0.5 / printed)
    members = min(_MEMBERS, inputs.projection.settings.draws)
    ensembles = {
        variant: _Ensemble(ExpectedCells(inputs, variant, means), error, members, streams.generator(variant, "members"))
        for variant in VARIANTS
    }

    # A lower limit of 0 says nothing of the spread, so the upper one then speaks for both sides.
    sides = ["lower" if limits["lower"].printed else "upper", "upper"]
    wanted = abs(np.log([limits[side].printed / centre for side in sides]))
    trial = _trial(inputs, {cell.strategy for cell in means})
    bias, spread = np.ones(len(means)), wanted / _LIMIT_SCORE
    for _ in range(_TRIALS):
        fits: dict[str, xr.DataTree] = {
            variant: each.meeting(printed / bias, spread) for variant, each in ensembles.items()
        }
        outcomes = outcomes_of(fits, trial, streams.under("trial"))
        runs = printed_quantities(outcomes.sel(horizon=inputs.horizon, discount_rate=0))
        shares = {variant: float((outcomes["variant"] == variant).mean()) for variant in ensembles}
        ours = np.array([runs[cell.quantity].sel(strategy=cell.strategy).mean() for cell in means])
        bias = ours / sum(shares[variant] * each.means for variant, each in ensembles.items())
        found = summarised(runs[spread_of[1]].sel(strategy=spread_of[0]).to_numpy())
        reached = abs(np.log([max(found[side], 1) / found["mean"] for side in sides]))
        spread = np.maximum(0, spread + (wanted - reached) / _LIMIT_SCORE)
        _log.info("Ours over printed %s, bias %s, spread %s, shares %s", ours / printed, bias, spread, shares)
    return {variant: each.meeting(printed / bias, spread) for variant, each in ensembles.items()}


def _trial(inputs: ReconstructionInputs, names: set[str]) -> ReconstructionInputs:
    projection = inputs.projection
    sizes = {"draws": max(2, round(_TRIAL_SHARE * projection.settings.draws)), "last_year": inputs.horizon}
    changes = {
        "strategies": tuple(strategy for strategy in projection.strategies if strategy.name in names),
        "settings": projection.settings.model_copy(update=sizes),
    }
    return inputs.model_copy(update={"projection": projection.model_copy(update=changes)})


class _Ensemble:
    """One variant's members. The first is anchored at the priors' medians and has size 1: it gives the evidence."""

    def __init__(self, cells: ExpectedCells, error: Floats, members: int, rng: np.random.Generator) -> None:
        self._cells, self._error = cells, error
        self._anchors = np.vstack([np.zeros(len(cells.priors)), rng.standard_normal((members, len(cells.priors)))])
        self._size_scores = ndtri((np.arange(members) + 0.5) / members)
        self._points: Floats | None = None
        self.means = np.full(len(error), np.nan)
        """Of the fitted cells, by the ODE."""

    def meeting(self, aims: Floats, spread: Floats) -> xr.DataTree:
        """`spread` is the standard deviation of log size, below and above the median."""
        sizes = np.exp(self._size_scores * np.where(self._size_scores < 0, *spread))
        logs = np.log(np.r_[1, sizes / sizes.mean()][:, None] * aims)
        if self._points is None:
            first = matched(self._logs, logs[:1], self._error, self._anchors[:1], self._anchors[:1])
            self._points = np.repeat(first.points, len(logs), axis=0)
        match = matched(self._logs, logs, self._error, self._anchors, self._points)
        self._points, self.means = match.points, self._cells(match.points[1:]).mean(axis=0)
        sets = self._cells.parameters(match.points[1:])
        posterior = xr.Dataset({name: (("chain", "draw"), getattr(sets, name)[None]) for name in NAMES})
        root = xr.Dataset(attrs={"log_evidence": match.log_evidence[0], "status": "converged"})
        return xr.DataTree.from_dict({"/": root, "posterior": posterior, "constant_data": xr.Dataset()})

    def _logs(self, scores: Floats) -> Floats:
        return np.log(np.maximum(self._cells(scores), 1e-300))

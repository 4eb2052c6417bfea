"""The value of perfect information, and of partial and sample information by regression."""

import math
from collections.abc import Mapping, Sequence

import numpy as np
import xarray as xr

from glossina.base.errors import InputError, suggestion
from glossina.base.types import Array
from glossina.decision.labelled import ByStrategy
from glossina.decision.predictors import Predictors, as_dataset, columns
from glossina.decision.regression import Fit, regress
from glossina.decision.samples import Clusters, aligned, benefits, sampled_benefits
from glossina.decision.terms import Terms

_FEWEST_DRAWS = 10
_HIDDEN_ERRORS = 2
"""The regression leaves out an effect of about this many standard errors."""


def evpi(benefit: ByStrategy) -> xr.Dataset:
    """The value of knowing every sample's outcome before choosing.

    Runs of one draw differ by chance, which no study can resolve. The value of the parameters alone lies between
    `parameters_lower`, which chooses for each run by the other runs of its draw, and `parameters_upper`, which chooses
    by all of them. They meet as runs are added. With one run a draw, both are `evpi`. Resampled runs of a draw share
    more than its parameters, so with an `ancestor` there is no `parameters_lower` but zero.
    """
    benefit = sampled_benefits(benefit)
    clusters, draws = Clusters.along_runs(benefit), Clusters.of_draws(benefit)

    def value(values: Array) -> tuple[float, ...]:
        values = distinct(values)
        if clusters.weights is not None:
            values = values[np.argsort(-clusters.average(values), kind="stable")]
        guides = [values] * 3
        if not draws.trivial:
            lower = np.zeros_like(values) if "ancestor" in benefit.coords else _from_other_runs(values, draws)
            guides[1:] = lower, draws.sums(values)[:, draws.of_run]
        gains = [gain_from(guide, values) for guide in guides]
        means = np.clip([clusters.average(gain) for gain in gains], 0, None)
        means[1] = means[1:].min()
        return tuple(np.column_stack([means, clusters.error(np.array(gains))]).ravel())

    names = [name + suffix for name in ("evpi", "parameters_lower", "parameters_upper") for suffix in ("", "_se")]
    results = xr.apply_ufunc(
        value,
        benefit,
        input_core_dims=[["strategy", "run"]],
        output_core_dims=[[]] * len(names),
        output_dtypes=[float] * len(names),
        vectorize=True,
    )
    return xr.Dataset(dict(zip(names, results, strict=True)))


def _from_other_runs(values: Array, clusters: Clusters) -> Array:
    """The best linear guess of each run's benefits from the mean of the other runs of its draw."""
    contrasts = values - values[0]
    mean = contrasts.mean(1, keepdims=True)
    centred = contrasts - mean
    others = (clusters.sums(centred)[:, clusters.of_run] - centred) / (clusters.sizes[clusters.of_run] - 1).clip(1)
    return mean + centred @ others.T @ np.linalg.pinv(others @ others.T, 1e-12) @ others


def evppi(benefit: ByStrategy, parameters: Predictors, groups: Mapping[str, Sequence[str]] | None = None) -> xr.Dataset:
    """The value of knowing each parameter, or each named group of parameters, over a dimension `parameter`."""
    benefit, known = benefits(benefit), as_dataset(parameters, "parameters")
    chosen = {name: [name] for name in known.data_vars} if groups is None else groups
    if not isinstance(chosen, Mapping) or not chosen:
        raise InputError(f"groups is {groups}; expected a mapping from each label to the names of its parameters.")
    results = []
    for label, members in chosen.items():
        names = [members] if isinstance(members, str) else list(members)
        if not names:
            raise InputError(f'The group "{label}" is empty; expected at least one parameter.')
        for name in names:
            if name not in known.data_vars:
                hint = suggestion(str(name), map(str, known.data_vars))
                raise InputError(f'The group "{label}" has "{name}"; expected one of the parameters.{hint}')
        results.append(by_regression("evppi", benefit, stacked(known[names], benefit)))
    joined = xr.concat(xr.broadcast(*results), "parameter", coords="minimal", compat="override")
    return joined.assign_coords(parameter=list(chosen))


def evsi_regression(benefit: ByStrategy, summaries: Predictors) -> xr.Dataset:
    """The value of a study, from summaries of one simulated data set for each draw or run (Strong et al. 2015)."""
    benefit = benefits(benefit)
    return by_regression("evsi", benefit, stacked(as_dataset(summaries, "summaries"), benefit))


def stacked(predictors: xr.Dataset, benefit: xr.DataArray) -> xr.DataArray:
    parts = [column for values in predictors.data_vars.values() for column in columns(values, benefit)]
    if len({part.dims for part in parts}) > 1:
        parts = list(xr.broadcast(*parts))
    return xr.concat(parts, "_predictor", coords="minimal", compat="override")


def by_regression(name: str, benefit: xr.DataArray, predictors: xr.DataArray) -> xr.Dataset:
    """`predictors` is over (..., _predictor, run)."""
    clusters = Clusters.along_runs(benefit)
    require_draws(clusters)
    benefit, predictors = aligned(benefit, predictors)
    learner: Learner | None = None

    def value(known: Array, values: Array) -> tuple[float, float]:
        nonlocal learner
        if learner is None or not np.array_equal(known, learner.predictors):
            learner = Learner(known, benefit)
        values = distinct(values)
        # Each choice is made without its own draw and paid what the model gave, so a fit to noise earns nothing.
        fit = learner.fit(values)
        gains = np.array([gain_from(fit.held_out, values), gain_from(fit.tentative, values)])
        return max(gains[0].mean(), 0), max(*clusters.error(gains), resolution(values, clusters))

    results = xr.apply_ufunc(
        value,
        predictors,
        benefit,
        input_core_dims=[["_predictor", "run"], ["strategy", "run"]],
        output_core_dims=[[], []],
        output_dtypes=[float, float],
        vectorize=True,
    )
    return xr.Dataset(dict(zip((name, f"{name}_se"), results, strict=True)))


class Learner:
    """Regresses on fixed predictors: by draw if they are the same in all its runs, which is quicker."""

    def __init__(self, predictors: Array, benefit: xr.DataArray) -> None:
        self.predictors, self.clusters, self.draws = (
            predictors,
            Clusters.along_runs(benefit),
            Clusters.of_draws(benefit),
        )
        by_draw = self.draws.shared(predictors.astype(float))
        self.by_draw = not self.draws.trivial and np.array_equal(by_draw[:, self.draws.of_run], predictors)
        self.terms = Terms(by_draw if self.by_draw else predictors, self.clusters.count)

    def fit(self, values: Array) -> Fit:
        """Over (strategy, run), up to a shift that all strategies share."""
        if not self.by_draw:
            return regress(values, self.terms, self.clusters)
        draws = self.draws
        fit = regress(draws.means(values), self.terms, Clusters.of(draws.shared(self.clusters.of_run)))
        shift = values.mean(1) - fit.fitted @ draws.sizes / values.shape[1]  # Draws may differ in their runs.
        return Fit(*((each + shift[:, None])[:, draws.of_run] for each in fit))


def distinct(values: Array) -> Array:
    """Strategies without their copies, best first, so that neither their order nor their names can matter."""
    rows = sorted({row.tobytes(): row for row in values + 0.0}.items(), key=lambda item: (-item[1].mean(), item[0]))
    return np.array([row for _, row in rows])


def gain_from(guide: Array, values: Array) -> Array:
    """What each run gains if `guide` chooses, in place of the first strategy."""
    highest, chosen = guide[0], values[0]
    for guess, value in zip(guide[1:], values[1:], strict=True):
        highest, chosen = np.maximum(guess, highest), np.where(guess > highest, value, chosen)
    return chosen - values[0]


def resolution(values: Array, clusters: Clusters) -> float:
    """The value of an effect too slight for the samples to show, so that a doubtful zero does not look certain."""
    differences = values[0] - values[1:]
    spreads = _HIDDEN_ERRORS * clusters.error(differences)
    losses = [
        spread * math.exp(-((gap / spread) ** 2) / 2) / math.sqrt(2 * math.pi)
        - gap * math.erfc(gap / spread / 2**0.5) / 2
        for gap, spread in zip(differences.mean(1), spreads, strict=True)
        if spread > 0
    ]
    return max([0.0, *losses])


def require_draws(clusters: Clusters) -> None:
    if clusters.count < _FEWEST_DRAWS:
        raise InputError(f"There are {clusters.count} draws; expected {_FEWEST_DRAWS} or more for a regression.")

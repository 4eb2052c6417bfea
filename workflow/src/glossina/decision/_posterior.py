"""The value of a study from its posterior distributions: by moment matching, and by nested Monte Carlo."""

import math
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import numpy as np
import xarray as xr
from numpy.typing import ArrayLike

from glossina._base.errors import InputError, suggestion
from glossina._base.random import Streams
from glossina._base.types import Array
from glossina.decision._information import Learner, distinct, gain_from, require_draws, resolution
from glossina.decision._predictors import Predictors, as_dataset, matched
from glossina.decision._samples import Clusters, benefits, checked, numbers, over_runs, require_count

Posterior = Callable[[dict[Any, Any], int, np.random.Generator], Mapping[Any, ArrayLike]]
"""Simulates one study at the given true values, and gives that many draws of each parameter from its posterior."""
Model = Callable[[dict[Any, Array]], xr.DataArray | Array]
_BOOTSTRAPS = 30
_MOST_FOR_SHAPE = 4_000


def evsi_moment_matching(
    benefit: xr.DataArray,
    parameters: Predictors,
    posterior: Posterior,
    *,
    datasets: int = 100,
    size: int = 500,
    seed: int = 0,
) -> xr.Dataset:
    """Shrinks the regression of benefit on the parameters that a study informs to the variance that it resolves.

    After Heath, Manolopoulou and Baio (2018). Posterior draws are valued by that regression, so no model is rerun.
    """
    require_count(datasets, "datasets", 10)
    require_count(size, "size", 2)
    benefit = benefits(benefit)
    clusters, rng = Clusters.along_runs(benefit), Streams(seed).generator("moment matching")
    require_draws(clusters)
    known = as_dataset(parameters, "parameters")
    prior = _plain({name: matched(numbers(values, str(name)), benefit) for name, values in known.items()})
    points = np.array(list(prior.values()))
    draws = [
        np.array([*_posterior_draws(posterior, prior, row, size, rng, prior).values()], float)
        for row in _spread_evenly(points, datasets, rng)
    ]
    learner, emulate = Learner(points, clusters), _emulator(points, np.hstack(draws))
    resamples = rng.integers(datasets, size=(_BOOTSTRAPS, datasets))

    def value(values: Array) -> tuple[float, float]:
        values = distinct(values)
        fitted = learner.fit(values).fitted
        fitted = fitted - fitted[0]
        mean = fitted.mean(1, keepdims=True)
        variances, directions = np.linalg.eigh((fitted - mean) @ (fitted - mean).T / fitted.shape[1])
        keep = variances > max(1e-10 * variances[-1], 1e-24 * (values**2).mean())
        if not keep.any():
            return 0.0, resolution(values, clusters)
        loadings = directions[:, keep] * np.sqrt(variances[keep])
        scores = (loadings / variances[keep]).T @ (fitted - mean)
        after = emulate(scores).reshape(len(scores), datasets, size).transpose(1, 0, 2)
        means = after.mean(2)
        within = (after - means[..., None]) @ (after - means[..., None]).transpose(0, 2, 1) / (size - 1)
        prior_error = float(clusters.error((scores**2).sum(0)))

        def expected(rows: Array | slice, shape: Array) -> Array:
            return mean + loadings @ _resolved_root(means[rows], within[rows], size, prior_error) @ shape

        matched_means = expected(slice(None), scores)
        few = scores[:, :: math.ceil(scores.shape[1] / _MOST_FOR_SHAPE)]
        again = [expected(rows, few).max(0).mean() for rows in resamples]
        error = math.hypot(clusters.error(gain_from(matched_means, values)), np.std(again, ddof=1))
        return matched_means.max(0).mean(), max(error, resolution(values, clusters))

    results = xr.apply_ufunc(
        value,
        benefit,
        input_core_dims=[["strategy", "run"]],
        output_core_dims=[[], []],
        output_dtypes=[float, float],
        vectorize=True,
    )
    return xr.Dataset(dict(zip(("evsi", "evsi_se"), results, strict=True)))


def _resolved_root(means: Array, within: Array, size: int, prior_error: float) -> Array:
    """The square root of the covariance of posterior means, where the prior's covariance is the identity.

    It is the prior's less the mean posterior covariance, which is precise for a strong study; and it can be measured
    directly, which is precise for a weak one. The two are weighted by their precision.
    """
    count, centred = len(means), means - means.mean(0)
    by_difference = np.eye(means.shape[1]) - within.mean(0)
    directly = centred.T @ centred / (count - 1) - within.mean(0) / size
    left = np.trace(within, axis1=1, axis2=2)
    difference_noise = left.var() / count + (prior_error * left.mean() / means.shape[1]) ** 2
    direct_noise = (centred**2).sum(1).var() / count
    weight = direct_noise / max(direct_noise + difference_noise, 1e-300)
    shares, directions = np.linalg.eigh(weight * by_difference + (1 - weight) * directly)
    return directions * np.sqrt(shares.clip(0, 1)) @ directions.T


def _spread_evenly(points: Array, count: int, rng: np.random.Generator) -> Array:
    """Whole draws, which keep the parameters' dependence, one from each quantile of their main direction."""
    scaled = _standardised(points, points)
    order = np.argsort(np.linalg.eigh(scaled @ scaled.T)[1][:, -1] @ scaled, kind="stable")
    return order[((np.arange(count) + rng.random(count)) / count * len(order)).astype(int)]


def _standardised(points: Array, like: Array) -> Array:
    spread = like.std(1, keepdims=True)
    return (points - like.mean(1, keepdims=True)) / np.where(spread > 0, spread, 1)


def _emulator(known: Array, wanted: Array) -> Callable[[Array], Array]:
    """Carries a smooth function to the wanted points: its nearest known value, moved along its overall slope."""
    from scipy.spatial import KDTree

    known, wanted = _standardised(known, known), _standardised(wanted, known)
    if len(known) == 1:
        order = np.argsort(known[0])
        nearest = order[np.searchsorted((known[0, order[1:]] + known[0, order[:-1]]) / 2, wanted[0])]
    else:
        nearest = KDTree(known.T, balanced_tree=False).query(wanted.T)[1]
    offset, inverse = wanted - known[:, nearest], np.linalg.pinv(known @ known.T, 1e-10)
    return lambda values: values[:, nearest] + values @ known.T @ inverse @ offset


def evsi_nested(
    model: Model, parameters: Predictors, posterior: Posterior, *, datasets: int = 1000, size: int = 1000, seed: int = 0
) -> xr.Dataset:
    """The slow reference: runs `model` on `size` posterior draws for each of `datasets` simulated studies.

    Parameters that `posterior` omits are resampled from the prior, and so must be independent of those that it gives.
    Noise in the inner means raises `evsi` by about `bias`; a larger `size` lowers that.
    """
    require_count(datasets, "datasets", 2)
    require_count(size, "size", 2)
    known = over_runs(as_dataset(parameters, "parameters"))
    prior, rng = _plain(dict(known.items())), Streams(seed).generator("nested")
    rows, halves = known.sizes["run"], []
    for row in np.resize(rng.permutation(rows), datasets).tolist():
        draws = _posterior_draws(posterior, prior, row, size, rng, ())
        others = rng.integers(rows, size=size)
        result = model({name: draws[name] if name in draws else values[others] for name, values in prior.items()})
        values = _model_values(result, size)
        halves.append([values[: size // 2].mean(0), values[size // 2 :].mean(0)])
    like = (
        over_runs(result).isel(run=0, drop=True)
        if isinstance(result, xr.DataArray)
        else xr.DataArray(values[0], dims="strategy")
    )
    half = xr.DataArray(np.array(halves), like.coords, ("draw", "_half", *like.dims))
    whole = (half.isel(_half=0) * (size // 2) + half.isel(_half=1) * (size - size // 2)) / size
    current = whole.mean("draw").reduce(np.argmax, "strategy").variable
    gain = whole.max("strategy") - whole.isel(strategy=current, drop=True)
    return xr.Dataset(
        {
            "evsi": gain.mean("draw"),
            "evsi_se": gain.std("draw", ddof=1) / datasets**0.5,
            # The bias falls as 1 / size, so half as many draws have twice as much.
            "bias": (half.max("strategy").mean("_half") - whole.max("strategy")).mean("draw").clip(0),
        }
    )


def _model_values(result: xr.DataArray | Array, size: int) -> Array:
    labelled = isinstance(result, xr.DataArray)
    if isinstance(result, xr.DataArray):
        result = over_runs(checked(result, "The model's benefit")).transpose("run", ...).to_numpy()
    values = np.asarray(result, float)
    if values.shape[:1] != (size,) or not (labelled or values.ndim == 2):
        raise InputError(f"The model's benefit has shape {values.shape}; expected {size} draws by strategies.")
    if not np.isfinite(values).all():
        raise InputError("The model's benefit has missing or infinite values; expected finite numbers.")
    return values


def _plain(parameters: Mapping[Any, xr.DataArray]) -> dict[Any, Array]:
    for name, values in parameters.items():
        if values.ndim != 1:
            raise InputError(f"{name} has {values.ndim} dimensions; expected one value for each draw.")
    return {name: values.to_numpy() for name, values in parameters.items()}


def _posterior_draws(
    posterior: Posterior, prior: Mapping[Any, Array], row: int, size: int, rng: np.random.Generator, needed: Iterable
) -> dict[Any, Array]:
    given = posterior({name: values[row] for name, values in prior.items()}, size, rng)
    if not hasattr(given, "keys"):
        raise InputError(f"The posterior is a {type(given).__name__}; expected a mapping from names to draws.")
    for name in needed:
        if name not in given:
            raise InputError(f"The posterior has no {name}; expected draws of every parameter given.")
    for name in given:
        if name not in prior:
            hint = suggestion(str(name), map(str, prior))
            raise InputError(f'The posterior has "{name}"; expected only the parameters given.{hint}')
    draws = {name: np.asarray(given[name]) for name in prior if name in given}
    for name, values in draws.items():
        if values.shape != (size,):
            raise InputError(f"The posterior's {name} has shape {values.shape}; expected {size} draws.")
        if values.dtype.kind == "f" and not np.isfinite(values).all():
            raise InputError(f"The posterior's {name} has missing or infinite values; expected finite numbers.")
    return draws

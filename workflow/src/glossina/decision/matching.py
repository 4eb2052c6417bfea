"""The value of a study by moment matching."""

import math
from collections.abc import Callable

import numpy as np
import xarray as xr

from glossina.base.random import Streams
from glossina.base.types import Array
from glossina.decision.information import Learner, distinct, gain_from, require_draws, resolution
from glossina.decision.posterior import Posterior, plain_draws, posterior_draws
from glossina.decision.predictors import Predictors, as_dataset, matched
from glossina.decision.samples import Clusters, benefits, numbers, require_count
from glossina.decision.shape import shape_correction

_BOOTSTRAPS = 30
_MOST_FOR_BOOTSTRAP = 4_000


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

    After Heath, Manolopoulou and Baio (2018), with a correction for shape. Posterior draws are valued by that
    regression, so no model is rerun.
    """
    require_count(datasets, "datasets", 10)
    require_count(size, "size", 2)
    benefit = benefits(benefit)
    clusters, rng = Clusters.along_runs(benefit), Streams(seed).generator("moment matching")
    require_draws(clusters)
    known = as_dataset(parameters, "parameters")
    prior = plain_draws({name: matched(numbers(values, str(name)), benefit) for name, values in known.items()})
    points = np.array(list(prior.values()))
    draws = [
        np.array([*posterior_draws(posterior, prior, row, size, rng, prior).values()], float)
        for row in _spread_evenly(points, datasets, rng)
    ]
    learner, emulate = Learner(points, benefit), _emulator(points, np.hstack(draws))
    resamples = [np.arange(datasets), *rng.integers(datasets, size=(_BOOTSTRAPS, datasets))]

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
        after = emulate(scores).reshape(len(scores), datasets, size)
        means = after.mean(2).T
        deviations = after.transpose(1, 0, 2) - means[..., None]
        within = deviations @ deviations.transpose(0, 2, 1) / (size - 1)
        prior_error = float(clusters.error((scores**2).sum(0)))
        root, *others = (_resolved_root(means[rows], within[rows], size, prior_error) for rows in resamples)

        matched_means = mean + loadings @ root @ scores
        few = scores[:, :: math.ceil(scores.shape[1] / _MOST_FOR_BOOTSTRAP)].copy()
        again = [(mean + loadings @ other @ few).max(0).mean() for other in others]
        correction = shape_correction(mean, loadings, root, scores, after, clusters)
        error = math.hypot(clusters.error(gain_from(matched_means, values)), np.std(again, ddof=1), correction.error)
        # No study is worth more than knowing its parameters.
        estimate = np.clip(matched_means.max(0).mean() + correction.amount, 0, fitted.max(0).mean())
        return float(estimate), max(error, resolution(values, clusters))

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
    order = np.argsort(np.linalg.eigh(scaled @ scaled.T)[1][:, -1] @ scaled)
    return order[((np.arange(count) + rng.random(count)) / count * len(order)).astype(int)]


def _standardised(points: Array, like: Array) -> Array:
    spread = like.std(1, keepdims=True)
    return (points - like.mean(1, keepdims=True)) / np.where(spread > 0, spread, 1)


def _emulator(known: Array, wanted: Array) -> Callable[[Array], Array]:
    """Carries a smooth function to the wanted points: its nearest known value, moved along its overall slope."""
    from scipy.spatial import KDTree

    known, wanted = _standardised(known, known), _standardised(wanted, known)
    if len(known) == 1:
        order, rising = np.argsort(known[0]), np.argsort(wanted[0])  # Searching in order stays within the cache.
        ordered, nearest = known[0, order], np.empty_like(rising)
        nearest[rising] = order[np.searchsorted((ordered[1:] + ordered[:-1]) / 2, wanted[0, rising])]
    else:
        nearest = KDTree(known.T, balanced_tree=False).query(wanted.T)[1]
    offset, inverse = wanted - known[:, nearest], np.linalg.pinv(known @ known.T, 1e-10)
    return lambda values: values[:, nearest] + values @ known.T @ inverse @ offset

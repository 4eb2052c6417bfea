"""Whole data sets as predictors, through linear optimal transport (LOT)."""

from collections.abc import Sequence

import numpy as np
import xarray as xr

from glossina.base.errors import InputError
from glossina.base.random import Streams
from glossina.base.types import Array
from glossina.decision.information import by_regression
from glossina.decision.labelled import named_draws
from glossina.decision.predictors import matched
from glossina.decision.samples import aligned, benefits, numbers, over_runs, refuse, require_count

_MOST_QUANTILES = 200
_MOST_REFERENCE_POINTS = 32


def evsi_transport(benefit: xr.DataArray, data: xr.DataArray, *, components: int = 5, seed: int = 0) -> xr.Dataset:
    """The value of a study that has no obvious summary: regresses benefit on the embedding of each simulated data set.

    `data` is over `draw` or `run`, `observation`, and optionally `feature`. The order of observations is ignored.
    """
    require_count(components, "components", 1)
    benefit, data = benefits(benefit), _checked(data)
    sample_dims = [dim for dim in ("draw", "run") if dim in data.dims]

    def scores(clouds: Array) -> Array:
        embedding = embed(clouds.reshape(-1, *clouds.shape[-2:]), Streams(seed).generator("reference"))
        found = _principal_components(embedding, components)
        return np.pad(found, [(0, 0), (0, components - found.shape[1])]).reshape(*clouds.shape[:-2], components)

    predictors = xr.apply_ufunc(
        scores,
        data,
        input_core_dims=[[*sample_dims, "observation", "feature"]],
        output_core_dims=[[*sample_dims, "_predictor"]],
        vectorize=True,
    )
    return by_regression("evsi", benefit, matched(predictors.rename("data"), benefit))


def classification_accuracy_change(
    data: xr.DataArray,
    labels: xr.DataArray | Sequence[object] | Array,
    *,
    components: int = 5,
    training_shares: Sequence[float] = (0.2, 0.4, 0.6, 0.8),
    repeats: int = 100,
    seed: int = 0,
) -> xr.Dataset:
    """The LOT + PCA + LDA classifier of Antony Oliver et al. (2024), Algorithm 2. It gives shares, not money.

    `accuracy` is on data sets held out from training, over `repeats` random splits. `accuracy_change` is what the same
    steps add on bootstrap samples. Those hold no new information: they gain only by testing on copies of training data.
    """
    require_count(components, "components", 1)
    require_count(repeats, "repeats", 2)
    data = over_runs(_checked(data))
    if not isinstance(labels, xr.DataArray):
        labels = xr.DataArray(np.asarray(labels), dims="run")
    refuse(labels, labels.isnull(), "labels", "a class for every data set")
    data, labels = aligned(data, matched(labels.rename("labels"), data))
    shares, count = np.array(training_shares, float, ndmin=1), data.sizes["run"]
    for share in shares:
        if not 2 <= np.round(share * count) < count:
            raise InputError(
                f"A training share is {share:g} of {count} data sets; expected at least 2 to train on and 1 to test."
            )

    def classify(clouds: Array, names: Array) -> tuple[Array, Array, Array, Array, float]:
        streams, classes = Streams(seed), np.unique(names, return_inverse=True)[1]
        embedding = embed(clouds, streams.generator("reference"))
        embedding = _principal_components(embedding, embedding.shape[1])  # The same points, in as few columns as can be
        rng, scores = streams.generator("splits"), np.empty((2, repeats, len(shares)))
        for repeat in range(repeats):
            order, resample = rng.permutation(count), rng.integers(count, size=count)
            scores[0, repeat] = _accuracies(embedding[order, :components], classes[order], shares)
            again = _principal_components(embedding[resample], components)
            scores[1, repeat] = _accuracies(again, classes[resample], shares)
        accuracy, noise = scores.mean(1), scores.var(1, ddof=1) / repeats
        # However many the splits, they share one finite sample.
        error = np.sqrt(noise[0] + accuracy[0] * (1 - accuracy[0]) / count)
        return accuracy[0], error, accuracy[1] - accuracy[0], np.sqrt(noise.sum(0)), np.bincount(classes).max() / count

    results = xr.apply_ufunc(
        classify,
        data,
        labels,
        input_core_dims=[["run", "observation", "feature"], ["run"]],
        output_core_dims=[["training_share"]] * 4 + [[]],
        vectorize=True,
    )
    names = ("accuracy", "accuracy_se", "accuracy_change", "accuracy_change_se", "majority_share")
    return xr.Dataset(dict(zip(names, results, strict=True))).assign_coords(training_share=shares)


def embed(clouds: Array, rng: np.random.Generator) -> Array:
    """Where the optimal plan moves each point of one reference, for clouds over (data set, observation, feature).

    Distances between rows approximate the 2-Wasserstein distances between clouds, with features on a common scale.
    """
    count, observations, features = clouds.shape
    spread = clouds.std((0, 1))
    clouds = (clouds - clouds.mean((0, 1))) / np.where(spread > 0, spread, 1)
    if features == 1:
        # On a line the optimal plan keeps the order, whatever the reference.
        points = min(observations, _MOST_QUANTILES)
        edges = np.arange(points + 1) * observations // points
        sums = np.add.reduceat(np.sort(clouds[..., 0], axis=1), edges[:-1], axis=1)
        return sums / np.sqrt(np.diff(edges) * observations)
    import ot

    points = min(observations, _MOST_REFERENCE_POINTS)
    reference = rng.standard_normal((points, features))  # Distinct points, even where the data have few values
    source, target = np.full(points, 1 / points), np.full(observations, 1 / observations)
    moved = np.empty((count, points, features))
    for at, cloud in enumerate(clouds):
        distances = ((reference[:, None] - cloud) ** 2).sum(2)
        moved[at] = points * ot.emd(source, target, distances, numItermax=10**8, center_dual=False) @ cloud
    return (moved - reference).reshape(count, -1) / points**0.5


def _principal_components(embedding: Array, most: int) -> Array:
    centred = embedding - embedding.mean(0)
    variances, directions = np.linalg.eigh(centred.T @ centred)
    real = variances > max(1e-12 * variances.max(initial=0), 1e-20 * len(centred))
    return centred @ directions[:, real][:, ::-1][:, :most]


def _accuracies(scores: Array, classes: Array, shares: Array) -> list[float]:
    from sklearn.discriminant_analysis import LinearDiscriminantAnalysis

    accuracies = []
    for cut in np.round(shares * len(scores)).astype(int):
        training, taught = scores[:cut], classes[:cut]
        seen = np.unique(taught)
        centres = np.array([training[taught == each].mean(0) for each in seen])
        if len(seen) == 1 or not scores.shape[1]:
            guess = np.bincount(taught).argmax()
        elif np.allclose(training, centres[seen.searchsorted(taught)], rtol=0, atol=1e-9):
            # LDA needs some spread within a class. Its limit without any is the nearest centre.
            guess = seen[((scores[cut:, None] - centres) ** 2).sum(2).argmin(1)]
        else:
            with np.errstate(invalid="ignore"):
                guess = LinearDiscriminantAnalysis().fit(training, taught).predict(scores[cut:])
        accuracies.append(float(np.mean(guess == classes[cut:])))
    return accuracies


def _checked(data: xr.DataArray) -> xr.DataArray:
    data = named_draws(numbers(data, "data"))
    if "observation" not in data.dims or not {"draw", "run"} & set(data.dims):
        raise InputError(f"data has dimensions {data.dims}; expected `observation`, and `draw` or `run`.")
    refuse(data, ~np.isfinite(data), "data", "a finite number")
    return data if "feature" in data.dims else data.expand_dims("feature")

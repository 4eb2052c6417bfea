"""The value of a study by nested Monte Carlo, and the checks on the posterior that a user supplies."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

import numpy as np
import xarray as xr
from numpy.typing import ArrayLike

from glossina.base.errors import InputError, suggestion
from glossina.base.random import Streams
from glossina.base.types import Array
from glossina.decision.predictors import Predictors, as_dataset
from glossina.decision.samples import checked, over_runs, require_count

Posterior = Callable[[dict[Any, Any], int, np.random.Generator], Mapping[Any, ArrayLike]]
"""Simulates one study at the given true values, and gives that many draws of each parameter from its posterior."""
Model = Callable[[dict[Any, Array]], xr.DataArray | Array]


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
    prior, rng = plain_draws(dict(known.items())), Streams(seed).generator("nested")
    rows, halves = known.sizes["run"], []
    for row in np.resize(rng.permutation(rows), datasets).tolist():
        draws = posterior_draws(posterior, prior, row, size, rng, ())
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


def plain_draws(parameters: Mapping[Any, xr.DataArray]) -> dict[Any, Array]:
    for name, values in parameters.items():
        if values.ndim != 1:
            raise InputError(f"{name} has {values.ndim} dimensions; expected one value for each draw.")
    return {name: values.to_numpy() for name, values in parameters.items()}


def posterior_draws(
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

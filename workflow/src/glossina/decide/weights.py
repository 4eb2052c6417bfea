"""Importance weights of draws."""

import numpy as np
import xarray as xr

from glossina.base.errors import InputError
from glossina.base.types import Array
from glossina.decide.headers import words
from glossina.decision.samples import WEIGHT, Clusters
from glossina.files.remarks import Remarks

NOT_WEIGHTS = "If they are not the weights of draws, give --ignore {}."
_FEW_DRAWS = 100


def weights(values: Array, header: str) -> Array:
    if not np.isfinite(values).all():
        raise InputError(f"{header} has missing or infinite values; expected a weight for every draw.")
    if "".join(words(header)).startswith("log"):
        return np.exp(values - values.max())
    if values.min() < 0 or not values.any():
        found = f"{header} goes from {values.min():g} to {values.max():g}"
        raise InputError(f"{found}; expected none below 0, and some above. {NOT_WEIGHTS.format(header)}")
    return values


def weighted(problems: list[xr.Dataset], header: str, remarks: Remarks) -> list[xr.Dataset]:
    """With the variable `weight` as the coordinate that means and errors heed, and without runs that have none."""
    found, worth = [], []
    for runs in problems:
        weight = runs["weight"].to_numpy() / runs["weight"].to_numpy().max()
        runs = runs.drop_vars("weight")
        if weight.min() < 1:
            if "draw" not in runs.coords:
                runs.coords["draw"] = runs["run"].variable.to_base_variable()
            runs, weight = runs.isel(run=weight > 0), weight[weight > 0]
            runs.coords[WEIGHT] = ("run", weight / weight.mean())
            shares = Clusters.along_runs(runs).sums(weight / weight.sum())
            worth.append(1 / (shares**2).sum())
        found.append(runs)
    if not worth:
        remarks.add("Left out, since it is the same for all draws of a decision", [header])
        return found
    advice = f"They are worth {min(worth):,.1f} draws of equal weight. {NOT_WEIGHTS.format(header)}"
    count = max(Clusters.along_runs(runs).count for runs in problems)
    remarks.add(f'Draws weighted by "{header}"', count, advice, warn=min(worth) < _FEW_DRAWS)
    return found

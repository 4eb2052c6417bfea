"""Match parameters, or the results of a study, to the samples of benefit."""

from collections.abc import Hashable
from typing import TypeAlias

import numpy as np
import pandas as pd
import xarray as xr

from glossina.base.errors import InputError
from glossina.decision.labelled import named_draws
from glossina.decision.samples import Clusters, over_runs, refuse, refuse_repeats

Predictors: TypeAlias = xr.Dataset | xr.DataArray | pd.DataFrame | pd.Series
_MOST_CATEGORIES = 50


def as_dataset(predictors: Predictors, label: str) -> xr.Dataset:
    """A DataFrame's rows are draws, named by its `draw` column, else by its index."""
    if isinstance(predictors, pd.Series):
        predictors = predictors.to_frame(label if predictors.name is None else predictors.name)
    if isinstance(predictors, pd.DataFrame):
        if not predictors.columns.is_unique:
            twice = predictors.columns[predictors.columns.duplicated()][0]
            raise InputError(f'{label} has the column "{twice}" twice; expected distinct names.')
        table = predictors.set_index("draw") if "draw" in predictors else predictors
        numbered = (
            {} if table is predictors and table.index.equals(pd.RangeIndex(len(table))) else {"draw": table.index}
        )
        predictors = xr.Dataset(
            {name: ("draw", table[name].to_numpy()) for name in table},
            {name: labels.to_numpy() for name, labels in numbered.items()},
        )
    elif isinstance(predictors, xr.DataArray):
        predictors = predictors.rename(label if predictors.name in (None, *predictors.coords) else predictors.name)
        predictors = predictors.to_dataset()
    if not isinstance(predictors, xr.Dataset):
        raise InputError(f"{label} is a {type(predictors).__name__}; expected a Dataset, DataArray or DataFrame.")
    if not predictors.data_vars:
        raise InputError(f"{label} has no variables; expected at least one.")
    predictors = named_draws(predictors)
    refuse_repeats(predictors, "draw", label)
    for name, values in predictors.items():
        if not {"draw", "run"} & set(values.dims):
            raise InputError(f"{name} has dimensions {values.dims}; expected `draw` or `run` among them.")
        plain = values.to_numpy()
        refuse(values, ~np.isfinite(plain) if plain.dtype.kind == "f" else pd.isna(plain), str(name), "a finite value")
    return predictors


def columns(values: xr.DataArray, benefit: xr.DataArray) -> list[xr.DataArray]:
    """As numbers over `run`, in `benefit`'s order. Text gives one column for each category."""
    values = matched(values, benefit)
    if values.dtype.kind in "biuf":
        return [values.astype(float)]
    try:
        return [values.astype(float)]
    except (TypeError, ValueError):
        values = values.astype(str)
    categories = np.unique(values)
    if len(categories) > _MOST_CATEGORIES:
        raise InputError(
            f"{values.name} is text with {len(categories):,} values; expected numbers, or at most {_MOST_CATEGORIES}"
            " categories."
        )
    return [(values == category).astype(float) for category in categories]


def matched(values: xr.DataArray, benefit: xr.DataArray) -> xr.DataArray:
    """Over `run`: by label where both have labels, else by position."""
    name = values.name
    if "run" in values.dims:
        values = over_runs(values)
        if values.sizes["run"] != benefit.sizes["run"]:
            raise InputError(f"{name} has {values.sizes['run']:,} runs; expected {benefit.sizes['run']:,}, as sampled.")
        if "run" in values.indexes and "run" in benefit.indexes and not values["run"].equals(benefit["run"]):
            refuse_repeats(values, "run", str(name))
            values = values.isel(run=_positions(values.indexes["run"], benefit["run"], name))
        elif "draw" in {*values.coords} & {*benefit.coords} and not np.array_equal(values["draw"], benefit["draw"]):
            raise InputError(f"{name} has its runs in other draws than the samples; expected the same.")
    else:
        if "draw" in values.indexes and "draw" in benefit.coords:
            position = _positions(values.indexes["draw"], benefit["draw"], name)
        else:
            clusters = Clusters.of_draws(benefit)
            if clusters.count != values.sizes["draw"]:
                raise InputError(f"{name} has {values.sizes['draw']:,} draws; expected {clusters.count:,}, as sampled.")
            position = clusters.of_run if clusters.trivial else np.unique(benefit["draw"], return_inverse=True)[1]
        values = values.isel(draw=xr.Variable("run", position))
    return values.drop_vars([key for key, coord in values.coords.items() if "run" in coord.dims or not coord.dims])


def _positions(known: pd.Index, wanted: xr.DataArray, name: Hashable) -> np.ndarray:
    position = known.get_indexer(wanted.to_numpy())
    if (position < 0).any():
        absent = wanted.to_numpy()[position.argmin()]
        raise InputError(f"{name} has no {wanted.name} {absent}; expected every {wanted.name} of the samples.")
    return position

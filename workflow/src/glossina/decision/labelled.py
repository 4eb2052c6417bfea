"""What users pass, as labelled arrays: pandas objects, lists, and draws under another name."""

import inspect
import re
import warnings
from collections.abc import Hashable, Mapping, Sequence
from typing import Any, TypeAlias, TypeVar

import numpy as np
import pandas as pd
import xarray as xr

from glossina.base.errors import InputError
from glossina.base.types import Array

ByStrategy: TypeAlias = xr.DataArray | pd.Series | pd.DataFrame | Mapping[Any, Any] | Sequence[Any] | Array
Outcomes: TypeAlias = xr.Dataset | pd.DataFrame
Labelled = TypeVar("Labelled", xr.DataArray, xr.Dataset)

_DRAW = re.compile(
    r"(n_?|psa_?|mc_?)?(draw|sample|sim|simulation|iter|iteration|run|rep|replicate|replication|realization|realisation"
    r"|psa|mc|tirage|[ée]chantillon|it[ée]ration)s?(_?(id|no|num|number|index|idx))?",
    re.IGNORECASE,
)
_GAIN = re.compile(r"qalys?|dalys?_(averted|avoided)|effect(s|iveness)?|life_years|utility", re.IGNORECASE)


def warn(message: str) -> None:
    """At the user's own line."""
    level, frame = 1, inspect.currentframe()
    while frame and frame.f_globals.get("__name__", "").startswith("glossina.decision"):
        level, frame = level + 1, frame.f_back
    warnings.warn(message, stacklevel=level)


def is_gain(name: Hashable) -> bool:
    return bool(_GAIN.fullmatch(str(name)))


def means_draws(name: Hashable) -> bool:
    return bool(_DRAW.fullmatch(str(name)))


def named_draws(values: Labelled) -> Labelled:
    """With a dimension such as `sample` renamed `draw`, if there is neither `draw` nor `run`."""
    found: list[Hashable] = list(filter(means_draws, values.dims))
    if {"draw", "run"} & set(values.dims) or not found:
        return values
    if len(found) > 1:
        raise InputError(f"The draws could be {found[0]} or {found[1]}; expected one of them renamed `draw`.")
    dim: Hashable = found[0]
    if isinstance(values.indexes.get(dim), pd.MultiIndex):  # As ArviZ stacks chains, whose draws have the same numbers.
        values = values.drop_vars([dim, *values.indexes[dim].names])
    if "draw" in values.coords and values["draw"].dims == (dim,):
        return values.rename({dim: "run"})
    return values.drop_vars("draw", errors="ignore").rename({dim: "draw"})


def unnamed_draws(values: xr.DataArray | xr.Dataset) -> str | None:
    """A message, if there are no draws but some dimension is merely numbered, as draws are."""
    if {"draw", "run"} & set(values.dims):
        return None
    for dim, size in values.sizes.items():
        if size > 1 and not str(dim).startswith(("strategy", "zone", "wtp")):
            labels = values[dim].to_numpy()
            if labels.dtype.kind in "iuf" and labels.min() in (0, 1) and (np.diff(np.sort(labels)) == 1).all():
                return f'If {dim} holds the draws, say so with .rename({{"{dim}": "draw"}}).'
    return None


def by_strategy(values: ByStrategy, label: str, rows: str = "draw") -> xr.DataArray:
    """A table has one column a strategy, and its rows are `rows`. Anything flat has one value a strategy."""
    if isinstance(values, xr.DataArray):
        return values
    if isinstance(values, Mapping):
        values = pd.DataFrame(values) if any(map(np.ndim, values.values())) else pd.Series(values)
    if isinstance(values, pd.Series):
        if values.index.nlevels > 1 or values.index.has_duplicates:
            index = values.index if values.index.nlevels > 1 else values.index.rename("strategy")
            table = index.to_frame(index=False).assign(_value=values.to_numpy())
            return _unstacked(table, list(table)[:-1], label)["_value"].rename(values.name)
        return xr.DataArray(_plain(values, label), {"strategy": values.index.to_numpy()}, name=values.name)
    if isinstance(values, pd.DataFrame):
        table = values.set_index("strategy") if "strategy" in values else values
        table = table.T if table.index.name == "strategy" else table
        if numbering := [name for name in table if name == rows or means_draws(name) or name == "Unnamed: 0"]:
            table = table.set_index(numbering)
        labels = {rows: table.index.to_flat_index().to_numpy(), "strategy": table.columns.to_numpy()}
        return xr.DataArray(_plain(table, label), labels, list(labels))
    if not isinstance(values, list | tuple | np.ndarray) or (plain := _plain(values, label)).ndim not in (1, 2):
        raise InputError(f"{label} is a {type(values).__name__}; expected a DataArray, DataFrame, Series or list.")
    return xr.DataArray(plain, dims=[rows, "strategy"][-plain.ndim :])


def as_samples(samples: Outcomes) -> xr.Dataset:
    """A DataFrame has one row for each strategy in each draw. The other levels of its index become dimensions."""
    if isinstance(samples, pd.DataFrame):
        levels = [name for name in samples.index.names if name is not None]
        table = samples.reset_index([name for name in levels if name not in samples])
        if "strategy" not in table:
            raise InputError("samples has no column strategy; expected one row for each strategy in each draw.")
        keys = [name for name in table if name in ("strategy", "chain", *levels) or means_draws(name)]
        samples = _unstacked(table, keys, "samples")
    if not isinstance(samples, xr.Dataset):
        raise InputError(f"samples is a {type(samples).__name__}; expected a Dataset or DataFrame with cost and dalys.")
    return samples


def _unstacked(table: pd.DataFrame, keys: list[Any], label: str) -> xr.Dataset:
    if "strategy" not in keys:
        raise InputError(f"{label} has the index levels {keys}; expected `strategy` among them.")
    if keys == ["strategy"] and table["strategy"].duplicated().any():
        table, keys = table.assign(draw=table.groupby("strategy", observed=True).cumcount()), ["strategy", "draw"]
    if (again := table.duplicated(keys)).any():
        place = ", ".join(f"{key} {table.loc[again, key].iloc[0]}" for key in keys)
        raise InputError(f"{label} has {place} twice; expected it once. Put any column of groups in the index.")
    if {"draw", "run"} <= set(keys) and table.groupby("run")["draw"].nunique().max() == 1:
        draws = table.groupby("run")["draw"].first()  # Runs are numbered across draws.
        runs = _unstacked(table.drop(columns="draw"), [key for key in keys if key != "draw"], label)
        return runs.assign_coords(draw=("run", draws.loc[runs["run"].to_numpy()].to_numpy()))
    # NumPy's own types, since xarray computes with no others.
    plain = pd.DataFrame({name: table[name].to_numpy() for name in table})
    return plain.set_index(keys).to_xarray()


def _plain(values: Any, label: str) -> Array:
    try:
        if isinstance(values, pd.Series | pd.DataFrame):
            return values.to_numpy(float, na_value=np.nan)
        return np.asarray(values, float)
    except (TypeError, ValueError) as error:
        raise InputError(f"{label}: {error}; expected numbers, as many for every strategy.") from None

"""Check samples, and average them with their Monte Carlo error."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from typing import TypeVar

import numpy as np
import pandas as pd
import xarray as xr

from glossina.base.errors import InputError, suggestion
from glossina.base.types import Array

Threshold = float | Sequence[float] | Array | xr.DataArray
_Labelled = TypeVar("_Labelled", xr.DataArray, xr.Dataset)


@dataclass(frozen=True)
class Clusters:
    """Which runs share a draw. Draws are independent; runs of one draw are not."""

    of_run: Array
    sizes: Array
    order: Array | slice

    @classmethod
    def of(cls, draw: Array) -> "Clusters":
        if draw.dtype.kind in "iu" and (draw[1:] > draw[:-1]).all():
            return cls.independent(len(draw))
        of_run = pd.factorize(draw)[0]
        if (of_run < 0).any():
            raise InputError("draw has missing labels; expected one for every run.")
        order = slice(None) if (np.diff(of_run) >= 0).all() else np.argsort(of_run, kind="stable")
        return cls(of_run, np.bincount(of_run), order)

    @classmethod
    def independent(cls, count: int) -> "Clusters":
        return cls(np.arange(count), np.ones(count, int), slice(None))

    @classmethod
    def along_runs(cls, samples: xr.DataArray | xr.Dataset) -> "Clusters":
        if "draw" in samples.coords and samples["draw"].dims == ("run",):
            return cls.of(samples["draw"].to_numpy())
        return cls.independent(samples.sizes["run"])

    @property
    def count(self) -> int:
        return len(self.sizes)

    @property
    def trivial(self) -> bool:
        return self.count == len(self.of_run)

    def sums(self, values: Array) -> Array:
        """Over the last axis."""
        if self.trivial:
            return values
        return np.add.reduceat(values[..., self.order], np.cumsum(self.sizes) - self.sizes, axis=-1)

    def means(self, values: Array) -> Array:
        return self.sums(values) / self.sizes

    def error(self, values: Array) -> Array:
        """Of the mean over the last axis; unknown from one draw."""
        return self.error_from_squares((self.sums(values - values.mean(-1, keepdims=True)) ** 2).sum(-1))

    def error_from_squares(self, squares: Array) -> Array:
        correction = self.count / (self.count - 1) if self.count > 1 else np.nan
        return np.sqrt(squares * correction) / len(self.of_run)


def over_runs(samples: _Labelled) -> _Labelled:
    """With one sample dimension, `run`, and each run's `draw` where that is known."""
    if "draw" in samples.dims and "run" in samples.dims:
        stacked = samples.assign_coords(draw=samples["draw"]).rename(run="_run").stack(run=["draw", "_run"])
        return stacked.reset_index("run").drop_vars("_run", errors="ignore")
    if "run" in samples.dims:
        return samples
    samples = samples.drop_vars("run", errors="ignore")
    if "draw" not in samples.dims:
        return samples.drop_vars("draw", errors="ignore").expand_dims("run")
    labels = {"draw": ("run", samples["draw"].to_numpy())} if "draw" in samples.coords else {}
    return samples.drop_vars("draw", errors="ignore").rename(draw="run").assign_coords(labels)


def estimate(name: str, values: xr.DataArray) -> dict[str, xr.DataArray]:
    """The mean over `run` as `name`, and its error as `name_se`."""
    return {name: values.mean("run", skipna=False), f"{name}_se": error(values)}


def error(values: xr.DataArray, source: xr.DataArray | None = None) -> xr.DataArray:
    """Of the mean over `run`. The draws are those of `source`, if `values` has lost them."""
    clusters = Clusters.along_runs(values if source is None else source)
    return xr.apply_ufunc(clusters.error, values, input_core_dims=[["run"]], keep_attrs=False)


def outcomes(samples: xr.Dataset) -> xr.Dataset:
    """Checked `cost`, `dalys` and `eliminated`, each over (..., strategy, run)."""
    if not isinstance(samples, xr.Dataset):
        raise InputError(f"samples is a {type(samples).__name__}; expected an xarray Dataset with cost and dalys.")
    for name in ("cost", "dalys"):
        if name not in samples:
            raise InputError(f"samples has no variable {name}.{suggestion(name, map(str, samples.data_vars))}")
    found = {name: checked(samples[name], name) for name in ("cost", "dalys", "eliminated") if name in samples}
    eliminated = found.setdefault("eliminated", xr.zeros_like(found["cost"]))
    refuse(eliminated, (eliminated < 0) | (eliminated > 1), "eliminated", "a number from 0 to 1")
    (whole,) = xr.broadcast(xr.Dataset(found))
    return over_runs(whole).transpose(..., "strategy", "run")


def benefits(benefit: xr.DataArray) -> xr.DataArray:
    """Checked, over (..., strategy, run)."""
    return over_runs(checked(benefit, "benefit")).transpose(..., "strategy", "run")


def checked(values: xr.DataArray, label: str) -> xr.DataArray:
    values = numbers(values, label)
    if "strategy" not in values.dims:
        raise InputError(f"{label} has dimensions {values.dims}; expected `strategy` among them.")
    refuse_repeats(values, "strategy", label)
    refuse_repeats(values, "draw", label)
    refuse(values, ~np.isfinite(values.to_numpy()), label, "a finite number for every strategy in every draw")
    return values if "strategy" in values.coords else values.assign_coords(strategy=np.arange(values.sizes["strategy"]))


def numbers(values: xr.DataArray, label: str) -> xr.DataArray:
    if not isinstance(values, xr.DataArray):
        raise InputError(f"{label} is a {type(values).__name__}; expected an xarray DataArray.")
    if values.dtype.kind not in "biuf":
        raise InputError(f"{label} holds {values.dtype} values; expected numbers.")
    if values.size == 0:
        raise InputError(f"{label} is empty, with sizes {dict(values.sizes)}; expected at least one value.")
    return values.astype(float, copy=False, keep_attrs=False)


def refuse_repeats(values: xr.DataArray | xr.Dataset, dim: Hashable, label: str) -> None:
    if dim in values.indexes and not (names := values.indexes[dim]).is_unique:
        raise InputError(f'{label} has the {dim} "{names[names.duplicated()][0]}" twice; expected distinct labels.')


def refuse(values: xr.DataArray, wrong: xr.DataArray | Array, label: str, expected: str) -> None:
    """Names the first wrong value and its place."""
    if not (wrong := np.asarray(wrong)).any():
        return
    position = np.unravel_index(wrong.argmax(), wrong.shape)
    place = ", ".join(f"{dim} {values[dim].to_numpy()[at]}" for dim, at in zip(values.dims, position, strict=True))
    found = values.to_numpy()[position]
    others = f" (and {wrong.sum() - 1:,} more)" if wrong.sum() > 1 else ""
    raise InputError(
        f"{label} is {'missing' if pd.isna(found) else found}{' at ' if place else ''}{place}{others};"
        f" expected {expected}."
    )


def threshold(value: Threshold, name: str) -> xr.DataArray:
    """A list becomes a dimension called `name`."""
    if not isinstance(value, xr.DataArray):
        plain = np.asarray(value)
        if plain.ndim > 1:
            raise InputError(f"{name} has {plain.ndim} dimensions; expected a number, a list or a DataArray.")
        value = xr.DataArray(plain, {name: plain}, name) if plain.ndim else xr.DataArray(plain)
    value = numbers(value, name)
    if varying := {"strategy", "draw", "run"} & set(value.dims):
        raise InputError(f"{name} is over {min(varying)}; expected the same for every strategy and sample.")
    refuse(value, ~(np.isfinite(value) & (value >= 0)), name, "a finite number, zero or more")
    return value


def aligned(*arrays: xr.DataArray) -> tuple[xr.DataArray, ...]:
    """In one order. Arithmetic on labelled arrays would drop in silence any label that one of them lacks."""
    for dim in dict.fromkeys(dim for array in arrays for dim in array.dims):
        indexes = [array.indexes[dim] for array in arrays if dim in array.indexes]
        if odd := [label for index in indexes[1:] for label in index.symmetric_difference(indexes[0])]:
            raise InputError(f'Only some of the arguments have the {dim} "{odd[0]}"; expected the same in all.')
        if len(sizes := {array.sizes[dim] for array in arrays if dim in array.dims}) > 1:
            raise InputError(f"The arguments have {dim} of sizes {sorted(sizes)}; expected the same in all.")
    return xr.align(*arrays, join="left", copy=False)


def require_count(value: int, name: str, least: int) -> None:
    if not isinstance(value, int | np.integer) or value < least:
        raise InputError(f"{name} is {value}; expected a whole number, {least} or more.")

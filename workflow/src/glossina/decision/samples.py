"""Check samples, and average them with their Monte Carlo error."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd
import xarray as xr
from scipy.sparse import csc_array

from glossina.base.errors import InputError
from glossina.base.types import Array
from glossina.decision.labelled import (
    ByStrategy,
    Labelled,
    Outcomes,
    as_samples,
    by_strategy,
    is_gain,
    named_draws,
    unnamed_draws,
    warn,
)

Threshold = float | Sequence[float] | Array | xr.DataArray
WEIGHT = "_weight"
"""A coordinate over `run`, above zero and with a mean of 1. Only `glossina decide` sets it."""
_ROUNDING = 1e-12


@dataclass(frozen=True)
class Clusters:
    """Which runs belong together. Clusters are independent; runs of one cluster are not."""

    of_run: Array
    sizes: Array
    weights: Array | None = None

    @classmethod
    def of(cls, draw: Array) -> "Clusters":
        if draw.dtype.kind in "iu" and (draw[1:] > draw[:-1]).all():
            return cls.independent(len(draw))
        of_run = pd.factorize(draw)[0]
        if (of_run < 0).any():
            raise InputError("draw has missing labels; expected one for every run.")
        return cls(of_run, np.bincount(of_run))

    @classmethod
    def independent(cls, count: int) -> "Clusters":
        return cls(np.arange(count), np.ones(count, int))

    @classmethod
    def along_runs(cls, samples: xr.DataArray | xr.Dataset) -> "Clusters":
        """By `ancestor`, where the draws were resampled from others, and otherwise by draw."""
        if WEIGHT in samples.coords:
            return replace(cls.along_runs(samples.drop_vars(WEIGHT)), weights=samples[WEIGHT].to_numpy())
        if "ancestor" not in samples.coords or samples["ancestor"].dims != ("run",):
            return cls.of_draws(samples)
        if pd.isna(ancestor := samples["ancestor"].to_numpy()).any():
            raise InputError("ancestor has missing labels; expected one for every run.")
        clusters, draws = cls.of(ancestor), cls.of_draws(samples)
        if not np.array_equal(draws.shared(clusters.of_run)[draws.of_run], clusters.of_run):
            raise InputError("Runs of one draw differ in their ancestor; expected one ancestor for each draw.")
        return clusters

    @classmethod
    def of_draws(cls, samples: xr.DataArray | xr.Dataset) -> "Clusters":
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
        sums = self._members @ values.reshape(-1, len(self.of_run)).T
        return np.ascontiguousarray(sums.T).reshape(*values.shape[:-1], self.count)

    @cached_property
    def _members(self) -> csc_array:
        """Over (cluster, run)."""
        runs = len(self.of_run)
        return csc_array((np.ones(runs), self.of_run, np.arange(runs + 1)), (self.count, runs))

    def shared(self, values: Array) -> Array:
        """The value of one run of each cluster, over the last axis."""
        found = np.empty((*values.shape[:-1], self.count), values.dtype)
        found[..., self.of_run] = values
        return found

    def means(self, values: Array) -> Array:
        return self.sums(values) / self.sizes

    def weighted(self, values: Array) -> Array:
        return values if self.weights is None else values * self.weights

    def average(self, values: Array) -> Array:
        """Over all runs, which are the last axis."""
        return self.weighted(values).mean(-1)

    def error(self, values: Array) -> Array:
        """Of the mean over the last axis; unknown from one draw."""
        residuals = self.weighted(values - self.average(values)[..., None])
        return self.error_from_squares((self.sums(residuals) ** 2).sum(-1))

    def error_from_squares(self, squares: Array) -> Array:
        correction = self.count / (self.count - 1) if self.count > 1 else np.nan
        return np.sqrt(squares * correction) / len(self.of_run)


def over_runs(samples: Labelled) -> Labelled:
    """With one sample dimension, `run`, and each run's `draw` where that is known."""
    samples = named_draws(samples)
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


def average(values: Labelled) -> Labelled:
    """Over `run`."""
    return (values * values[WEIGHT].variable if WEIGHT in values.coords else values).mean("run", skipna=False)


def without_rounding(values: Array) -> Array:
    """Along the last axis, numbers that differ only as a computer rounds them become the least of them."""
    order = values.argsort(-1)
    rising = np.take_along_axis(values, order, -1)
    same = np.diff(rising, prepend=-np.inf) <= _ROUNDING * abs(values).max(-1, keepdims=True, initial=1)
    result = np.empty_like(rising)
    np.put_along_axis(result, order, np.maximum.accumulate(np.where(same, -np.inf, rising), -1), -1)
    return result


def estimate(name: str, values: xr.DataArray) -> dict[str, xr.DataArray]:
    """The mean over `run` as `name`, and its error as `name_se`."""
    return {name: average(values), f"{name}_se": error(values)}


def error(values: xr.DataArray, source: xr.DataArray | None = None) -> xr.DataArray:
    """Of the mean over `run`. The draws are those of `source`, if `values` has lost them."""
    clusters = Clusters.along_runs(values if source is None else source)
    return xr.apply_ufunc(clusters.error, values, input_core_dims=[["run"]], keep_attrs=False)


def outcomes(samples: Outcomes) -> xr.Dataset:
    """Checked `cost`, `dalys` and `eliminated`, each over (..., strategy, run)."""
    return _sampled(checked_outcomes(samples))


def benefits(benefit: ByStrategy) -> xr.DataArray:
    """Checked, over (..., strategy, run)."""
    return _sampled(checked(by_strategy(benefit, "benefit"), "benefit"))


def sampled_benefits(benefit: ByStrategy) -> xr.DataArray:
    """As `benefits`, for a result that is 0 without draws."""
    benefit = named_draws(checked(by_strategy(benefit, "benefit"), "benefit"))
    if hint := unnamed_draws(benefit):
        raise InputError(f"benefit has dimensions {benefit.dims}; expected `draw` or `run` among them. {hint}")
    if not {"draw", "run"} & set(benefit.dims):
        warn(f"benefit has no `draw` or `run` among {benefit.dims}, so it is taken as certain: information is worth 0.")
    return _sampled(benefit)


def _sampled(values: Labelled) -> Labelled:
    values = named_draws(values)
    if hint := unnamed_draws(values):
        warn(f"There is no dimension `draw` or `run`, so the values are taken as means. {hint}")
    return over_runs(values).transpose(..., "strategy", "run")


def checked_outcomes(samples: Outcomes) -> xr.Dataset:
    """`cost`, `dalys` and `eliminated`, over the dimensions that they came with."""
    samples = as_samples(samples)
    for name in ("cost", "dalys"):
        if name not in samples:
            raise InputError(f"samples has no variable {name}.{_other_name(name, samples)}")
    for name in {"weight", "weights"} & set(samples.variables):
        warn(f"{name} is not used, so every draw counts the same. `glossina decide` weights the draws of a table.")
    found = {name: checked(samples[name], name) for name in ("cost", "dalys", "eliminated") if name in samples}
    eliminated = found.setdefault("eliminated", xr.zeros_like(found["cost"]))
    refuse(eliminated, (eliminated < 0) | (eliminated > 1), "eliminated", "a number from 0 to 1")
    return xr.broadcast(xr.Dataset(found))[0]


def _other_name(name: str, samples: xr.Dataset) -> str:
    """Never just the nearest name: `qalys` renamed `dalys` would reverse the decision."""
    for other in map(str, samples.data_vars):
        if other.lower().rstrip("s") == name.rstrip("s"):
            return f' Did you mean "{other}"?'
        if name == "dalys" and is_gain(other):
            return f' {other} is a gain, so give its negative: samples.assign(dalys=-samples["{other}"]).'
    return ""


def require_elimination(samples: xr.Dataset, reason: str) -> None:
    if "eliminated" not in samples:
        hint = ' Choose the year, as in samples.assign(eliminated=samples["eot_year"] <= 2030).'
        raise InputError(
            f"samples has no variable eliminated; expected it, since {reason}." + hint * ("eot_year" in samples)
        )


def thresholds(samples: xr.Dataset, wtp_daly: Threshold, wtp_eot: Threshold) -> tuple[xr.DataArray, xr.DataArray]:
    per_daly, per_point = threshold(wtp_daly, "wtp_daly"), threshold(wtp_eot, "wtp_eot")
    if per_point.any():
        require_elimination(samples, "wtp_eot is above 0")
    return per_daly, per_point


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

"""Incremental cost-effectiveness, with strong and weak dominance."""

from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from glossina.base.errors import InputError, suggestion
from glossina.base.types import Array
from glossina.decision.labelled import ByStrategy, by_strategy, is_gain, means_draws, warn
from glossina.decision.samples import WEIGHT, average, without_rounding


def icer_table(cost: ByStrategy, dalys: ByStrategy, comparator: Any = None) -> pd.DataFrame:
    """One row a strategy, cheapest first. Both arguments are averaged over every dimension but `strategy`.

    Differences are from the comparator, or else from the cheapest. An ICER is against the next cheaper strategy on
    the frontier.
    """
    table = _means(cost, dalys)
    if comparator is not None and comparator not in table.index:
        hint = suggestion(str(comparator), table.index.astype(str))
        if isinstance(comparator, str) and table.index.dtype.kind == "i":
            hint = " They have numbers and no names: index the values by strategy, or give a number."
        raise InputError(f'The comparator is "{comparator}"; expected one of the strategies.{hint}')
    level = pd.DataFrame(without_rounding(table.to_numpy().T).T, table.index, table.columns)
    # Of identical strategies the comparator, else the first by name, comes first, and so dominates the rest.
    order = sorted(table.index, key=lambda name: (*level.loc[name], name != comparator, name))
    base, level = level.loc[order[0] if comparator is None else comparator], level.loc[order]
    table = (
        table.loc[order]
        .assign(delta_cost=level["cost"] - base["cost"], dalys_averted=base["dalys"] - level["dalys"])
        .reset_index()
    )
    costs, burdens = level["cost"].to_numpy(), level["dalys"].to_numpy()
    status, frontier = dominance(costs, burdens)
    icer = np.full(len(table), np.nan)
    icer[frontier[1:]] = np.diff(costs[frontier]) / -np.diff(burdens[frontier])
    return table.assign(status=status, icer=icer)


def dominance(costs: Array, burdens: Array) -> tuple[list[str], list[int]]:
    """The status of each row, and the rows of the frontier. Rows are in order of cost, then of burden."""

    def ratio(cheaper: int, dearer: int) -> float:
        return (costs[dearer] - costs[cheaper]) / (burdens[cheaper] - burdens[dearer])

    status, frontier = ["minimum_cost"] + ["efficient"] * (len(costs) - 1), [0]
    for row in range(1, len(costs)):
        if burdens[row] >= burdens[frontier[-1]]:
            status[row] = "dominated"
            continue
        while len(frontier) > 1 and ratio(frontier[-2], frontier[-1]) > ratio(frontier[-1], row):
            status[frontier.pop()] = "weakly_dominated"
        frontier.append(row)
    return status, frontier


def _means(cost: ByStrategy, dalys: ByStrategy) -> pd.DataFrame:
    arrays = {label: by_strategy(values, label) for label, values in (("cost", cost), ("dalys", dalys))}
    table = pd.DataFrame({label: _mean(values, label) for label, values in arrays.items()}).rename_axis("strategy")
    if table.isna().any(axis=None):
        raise InputError("cost and dalys have different strategies; expected the same in both.")
    if is_gain(name := arrays["dalys"].name) and table["dalys"].min() >= 0 < table["dalys"].max():
        warn(f"{name} is taken as DALYs, of which fewer is better. If it is a gain, give its negative.")
    mixed = {
        f"{size} values of {dim}": None
        for values in arrays.values()
        for dim, size in values.sizes.items()
        if size > 1 and dim not in ("strategy", "chain") and not means_draws(dim)
    }
    if mixed:
        warn(f"icer_table averages over {' and '.join(mixed)}. Unless these are draws, choose one first, with .sel().")
    return table


def _mean(samples: xr.DataArray, label: str) -> pd.Series:
    if "strategy" not in samples.dims or not samples.get_index("strategy").is_unique:
        raise InputError(f"{label} has dimensions {samples.dims}; expected `strategy`, labelled with distinct names.")
    if samples.size == 0 or not np.isfinite(samples).all():
        raise InputError(f"{label} has missing or infinite values; expected finite numbers.")
    samples = samples.astype(float)
    samples = average(samples) if WEIGHT in samples.coords else samples
    return samples.mean([dim for dim in samples.dims if dim != "strategy"]).to_series()

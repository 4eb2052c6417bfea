"""Incremental cost-effectiveness, with strong and weak dominance."""

import numpy as np
import pandas as pd
import xarray as xr

from glossina.base.errors import InputError, suggestion
from glossina.base.types import Array


def icer_table(cost: xr.DataArray, dalys: xr.DataArray, comparator: str) -> pd.DataFrame:
    """One row a strategy, cheapest first. Both arrays have a `strategy` dimension, and are averaged over any other.

    Differences are from the comparator. An ICER is against the next cheaper strategy on the frontier.
    """
    table = pd.DataFrame({"cost": _means(cost, "cost"), "dalys": _means(dalys, "dalys")}).rename_axis("strategy")
    if table.isna().any(axis=None):
        raise InputError("cost and dalys have different strategies; expected the same in both.")
    if comparator not in table.index:
        hint = suggestion(comparator, table.index.astype(str))
        raise InputError(f'The comparator is "{comparator}"; expected one of the strategies.{hint}')
    table["delta_cost"] = table["cost"] - table.loc[comparator, "cost"]
    table["dalys_averted"] = table.loc[comparator, "dalys"] - table["dalys"]

    # Of identical strategies the comparator, else the first by name, comes first, and so dominates the rest.
    order = sorted(table.index, key=lambda name: (*table.loc[name, ["cost", "dalys"]], name != comparator, name))
    table = table.loc[order].reset_index()
    costs, burdens = table["cost"].to_numpy(), table["dalys"].to_numpy()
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


def _means(samples: xr.DataArray, label: str) -> pd.Series:
    if "strategy" not in samples.dims or not samples.indexes.get("strategy", pd.Index([0, 0])).is_unique:
        raise InputError(f"{label} has dimensions {samples.dims}; expected `strategy`, labelled with distinct names.")
    if samples.size == 0 or not np.isfinite(samples).all():
        raise InputError(f"{label} has missing or infinite values; expected finite numbers.")
    return samples.astype(float).mean([dim for dim in samples.dims if dim != "strategy"]).to_series()

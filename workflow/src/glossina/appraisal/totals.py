"""Add zones up run by run, so that an interval is that of the sum.

Run n has the same draw of the economic inputs in every zone, and independent parameters and luck.
"""

from collections.abc import Iterable, Mapping
from typing import Literal, Self

import numpy as np
import xarray as xr

from glossina.appraisal.national_past import past_totals
from glossina.appraisal.objectives import STATUS_QUO
from glossina.base.statistics import STATISTICS, ratio, summarised
from glossina.base.types import Array, Floats
from glossina.economics.settings import ValueInputs
from glossina.economics.valuation import Valuation, read_events
from glossina.interventions.costs import Draws

YEARLY_RUNS = 2000
"""Yearly amounts are not stored for each run, so about this many runs are valued again for the yearly intervals."""

Amounts = dict[tuple[Literal["total", "yearly", "mean", "eot"], str], Array]
"""Totals by (run, horizon[, rate]); yearly by (year, sampled run), with means of all runs; EoT by (year, run)."""


def zone_amounts(
    outcomes: xr.Dataset, projection: xr.Dataset, inputs: ValueInputs, draws: Draws, strategies: Iterable[str]
) -> dict[str, Amounts]:
    """All that is summed, for each of the strategies."""
    stored = {str(name): values.to_numpy() for name, values in outcomes.data_vars.variables.items()}
    sample = slice(None, None, max(1, outcomes.sizes["run"] // YEARLY_RUNS))
    valuation = Valuation(projection, sample, draws, inputs)
    years, growth = outcomes["year"].to_numpy(), projection["growth"].to_numpy()
    counted = (years[:, None] <= outcomes["horizon"].to_numpy()) * growth[:, None]
    totals = [name for name in stored if "horizon" in outcomes.variables[name].dims]

    by_strategy = {}
    for strategy in strategies:
        place, events = outcomes.indexes["strategy"].get_loc(strategy), read_events(projection, strategy)
        amounts: Amounts = {("total", name): stored[name][place] for name in totals}
        for name, values in valuation.yearly(events).items():
            amounts["yearly", name], amounts["mean", name] = values, stored[f"yearly_{name}"][place, :, 0]
        detected = events["detected"].astype(float)
        amounts["total", "detected"] = detected @ counted
        amounts["yearly", "detected"] = (detected[sample] * growth).T
        amounts["mean", "detected"] = detected.mean(axis=0) * growth
        amounts["eot", "zones"] = stored["eot_year"][place] <= years[:, None]
        by_strategy[strategy] = amounts
    return by_strategy


class Tally:
    """An area's running sums under each objective. Its size does not grow with the number of zones."""

    def __init__(self) -> None:
        self.zones = 0
        self._sums: dict[str, Amounts] = {}
        self._past: dict[str, Array] = {}

    def add(self, by_objective: Mapping[str, Amounts], past: Mapping[str, Array] = {}, zones: int = 1) -> None:
        self.zones += zones
        self._past |= {name: self._past.get(name, 0) + values for name, values in past.items()}
        for objective, amounts in by_objective.items():
            sums = self._sums.setdefault(objective, {})
            for key, values in amounts.items():
                if key in sums:
                    sums[key] += values
                else:
                    sums[key] = values.astype(np.int32 if key[0] == "eot" else float)

    def merge(self, other: Self) -> None:
        self.add(other._sums, other._past, other.zones)

    def summary(self, like: xr.Dataset) -> xr.Dataset:
        """`like` gives the horizons, discount rates and years."""
        parts = [self._summary(sums, self._sums[STATUS_QUO]) for sums in self._sums.values()]
        variables = {
            name: (("objective", *dims), np.stack([part[name][1] for part in parts]))
            for name, (dims, _) in parts[0].items()
        }
        coords = {name: like[name].to_numpy() for name in ("horizon", "discount_rate", "year")}
        return xr.Dataset(variables, coords | {"objective": list(self._sums), "statistic": STATISTICS}).merge(
            past_totals(self._past)
        )

    def shares_above(self, budget: float, horizon: int, rate: int) -> list[float]:
        """Of runs whose cost exceeds the budget, by objective. The horizon and the rate are places, not values."""
        return [float((sums["total", "cost"][:, horizon, rate] > budget).mean()) for sums in self._sums.values()]

    def _summary(self, sums: Amounts, status_quo: Amounts) -> dict[str, tuple[tuple[str, ...], Floats]]:
        totals, yearly, means = (
            _with_derived({name: values for (each, name), values in sums.items() if each == kind})
            for kind in ("total", "yearly", "mean")
        )
        totals["delta_cost"] = totals["cost"] - status_quo["total", "cost"]
        totals["dalys_averted"] = status_quo["total", "dalys"] - totals["dalys"]

        summary: dict[str, tuple[tuple[str, ...], Floats]] = {}
        for name, values in totals.items():
            summary[name] = (*("horizon", "discount_rate")[: values.ndim - 1], "statistic"), summarised(values)
        # A share's mean is that of the sums, as in a zone: a run with one infection must not count as one with 100.
        detected, missed = (sums["total", name].sum(axis=0) for name in ("detected", "deaths_undetected"))
        summary["share_reported"][1][:, 0] = ratio(detected, detected + missed)
        for name, values in yearly.items():
            summary[f"yearly_{name}"] = ("year", "statistic"), np.c_[means[name], summarised(values, 1)[:, 1:]]
        summary["zones_eot"] = ("year", "statistic"), summarised(sums["eot", "zones"], 1)
        summary["p_all_eot"] = ("year",), (sums["eot", "zones"] == self.zones).mean(axis=1)
        return summary


def _with_derived(amounts: dict[str, Array]) -> dict[str, Array]:
    detected, missed = amounts.pop("detected"), amounts["deaths_undetected"]
    return amounts | {
        "deaths": missed + amounts["deaths_treated"],
        "share_reported": ratio(detected, detected + missed),
    }

"""The national plan that a budget buys: one strategy for each zone, on expected costs and gains."""

import numpy as np
import xarray as xr

from glossina.appraisal.objectives import expected
from glossina.appraisal.settings import GAINS, BudgetSettings
from glossina.appraisal.terms import DecisionSettings
from glossina.base.errors import InputError
from glossina.decision import budget_frontier, optimise_budget

_MEASURE_OF = {"dalys_averted": "dalys_averted", "zones_eot": "p_eot", "nmeb": "nmeb"}
_TOTAL = 0
"""The total budget's label among the years, when both kinds of budget hold."""


class BelowMinimumError(InputError):
    """No plan is within the budget. The message states the least that would do."""


def frontier(country: xr.Dataset, decision: DecisionSettings, settings: BudgetSettings) -> xr.Dataset:
    """Over (maximise, point): the best plans at even steps of the total budget, from the cheapest to the best."""
    means, curves = expected(country, decision), []
    for gain in GAINS:
        plans = budget_frontier(
            means["cost"], means[_MEASURE_OF[gain]], settings.frontier_points, time_limit=settings.time_limit
        )
        # Where the cheapest plan is also the best there is but one, and it stands for every point.
        places = np.minimum(np.arange(settings.frontier_points), plans.sizes["budget"] - 1)
        plans = plans.isel(budget=xr.DataArray(places, dims="point")).reset_coords("budget")
        curve = plan_totals(plans["choice"], country, decision)
        curves.append(curve.assign(budget=plans["budget"], gap=plans["gap"], frontier_strategy=plans["choice"]))
    labels = {"maximise": list(GAINS), "point": np.arange(settings.frontier_points)}
    return xr.concat(curves, "maximise").assign_coords(labels).transpose("maximise", "point", ...)


def best_plan(country: xr.Dataset, decision: DecisionSettings, settings: BudgetSettings) -> xr.Dataset:
    """`choice` over zones and `gap`, within the total budget, the yearly one, or both."""
    means = expected(country, decision)
    gain = means[_MEASURE_OF[settings.maximise]]

    def solve(cost: xr.DataArray, gain: xr.DataArray, limit: xr.DataArray | float) -> xr.Dataset:
        try:
            return optimise_budget(cost, gain, limit, time_limit=settings.time_limit)[["choice", "gap"]]
        except InputError as error:
            raise BelowMinimumError(str(error)) from None

    if settings.total is not None:
        within_total = solve(means["cost"], gain, settings.total)
        if settings.yearly is None:
            return within_total

    limits = _yearly_limits(country, decision, settings)
    yearly = country["yearly_cost"].sel(statistic="mean", year=limits["year"], drop=True).reset_coords(drop=True)
    within_yearly = solve(yearly, gain, limits)
    if settings.total is None:
        return within_yearly

    cost = xr.concat([means["cost"].expand_dims(year=[_TOTAL]), yearly], "year")
    try:
        return solve(cost, gain, xr.concat([xr.DataArray([settings.total], {"year": [_TOTAL]}), limits], "year"))
    except BelowMinimumError:
        cheapest = solve(yearly, -means["cost"], limits)["choice"]
        least = np.ceil(float(means["cost"].sel(strategy=cheapest).sum()))
        raise BelowMinimumError(
            f"The budget is {settings.total:,.0f}; expected at least {least:,.0f}, "
            "the cost of the cheapest plan that keeps within the yearly budget."
        ) from None


def plan_totals(choice: xr.DataArray, country: xr.Dataset, decision: DecisionSettings) -> xr.Dataset:
    means = expected(country, decision).drop_vars("dalys").rename(p_eot="zones_eot")
    means["zones_changed"] = ~country["is_comparator"].reset_coords(drop=True)
    return means.sel(strategy=choice).reset_coords(drop=True).sum("zone")


def _yearly_limits(country: xr.Dataset, decision: DecisionSettings, settings: BudgetSettings) -> xr.DataArray:
    if isinstance(settings.yearly, dict):
        limits = dict(sorted(settings.yearly.items()))
    else:
        limits = dict.fromkeys(range(int(country["year"][0]), decision.horizon + 1), float(settings.yearly or 0))
    return xr.DataArray(list(limits.values()), {"year": list(limits)})

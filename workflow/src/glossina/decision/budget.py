"""What a budget can buy: one strategy for each zone."""

from collections.abc import Sequence
from functools import partial

import numpy as np
import xarray as xr

from glossina.base.errors import InputError
from glossina.base.types import Array
from glossina.decision.knapsack import Knapsack, Plan
from glossina.decision.labelled import ByStrategy, by_strategy, named_draws
from glossina.decision.samples import aligned, error, numbers, over_runs, refuse, refuse_repeats, require_count


def optimise_budget(
    cost: ByStrategy, gain: ByStrategy, budget: float | xr.DataArray, *, time_limit: float = 60
) -> xr.Dataset:
    """The `choice` for each zone with the most expected gain whose expected cost is within the budget.

    Both arrays are over `zone` and `strategy`, with NaN where a zone lacks a strategy. If `cost` is over `year` too,
    the budget holds in every year. `gap` is how much more gain another plan might have: 0, unless time ran out.
    """
    if not isinstance(budget, xr.DataArray):
        if np.ndim(budget):
            raise InputError("budget is a list; expected a number or a DataArray. budget_frontier takes a list.")
        budget = xr.DataArray(budget)
    if "budget" in budget.dims:
        return _optimise(cost, gain, budget, time_limit)
    return _optimise(cost, gain, budget.expand_dims("budget"), time_limit).isel(budget=0, drop=True)


def budget_frontier(
    cost: ByStrategy, gain: ByStrategy, budgets: int | Sequence[float] | Array = 50, *, time_limit: float = 60
) -> xr.Dataset:
    """`optimise_budget` over `budget`: a list, or that many even steps from the cheapest plan to the best."""
    if np.ndim(budgets) == 0:
        require_count(budgets, "budgets", 2)  # type: ignore[arg-type]
        return _optimise(cost, gain, budgets, time_limit)  # type: ignore[arg-type]
    amounts = np.asarray(budgets)
    if amounts.ndim > 1:
        raise InputError(f"budgets has {amounts.ndim} dimensions; expected a list. optimise_budget takes a DataArray.")
    return _optimise(cost, gain, xr.DataArray(amounts, {"budget": amounts}, "budget"), time_limit)


def _optimise(cost: ByStrategy, gain: ByStrategy, budget: xr.DataArray | int, time_limit: float) -> xr.Dataset:
    if not time_limit > 0:
        raise InputError(f"time_limit is {time_limit}; expected a number of seconds above zero.")
    cost, gain = (_checked(each, label) for each, label in zip((cost, gain), ("cost", "gain"), strict=True))
    if "year" in gain.dims:
        raise InputError("gain is over year; expected its total.")
    yearly = "year" in cost.dims
    mean_cost, mean_gain = aligned(*(each.mean("run", skipna=False) for each in (cost, gain)))
    lacking, unpriced = xr.broadcast(mean_gain.isnull(), mean_cost.isnull())
    refuse(mean_gain.broadcast_like(lacking), lacking & ~unpriced, "gain", "a number wherever there is a cost")
    refuse(mean_cost.broadcast_like(lacking), unpriced & ~lacking, "cost", "a number wherever there is a gain")
    none = mean_gain.max("strategy")
    refuse(none, none.isnull(), "Every strategy", "at least one for each zone")

    # By name, so that the order given changes nothing.
    order = {dim: np.sort(mean_cost[dim].to_numpy()) for dim in ("zone", "strategy")}
    by_year = (mean_cost if yearly else mean_cost.expand_dims("year")).sel(order)
    if isinstance(budget, xr.DataArray):
        budget = numbers(budget, "budget")
        refuse(budget, budget.isnull(), "budget", "a number")
        if "year" in budget.dims and not yearly:
            raise InputError("budget is over year, and cost is not; expected the cost of each year.")
    else:
        budget = _even_steps(by_year, mean_gain.sel(order), budget, time_limit)
    by_year, limits = aligned(by_year, budget)
    position, gap = xr.apply_ufunc(
        partial(_plans, years=by_year["year"].to_numpy() if yearly else None, time_limit=time_limit),
        by_year,
        mean_gain.sel(order),
        limits.broadcast_like(by_year["year"]),
        input_core_dims=[["zone", "strategy", "year"], ["zone", "strategy"], ["budget", "year"]],
        output_core_dims=[["budget", "zone"], ["budget"]],
        vectorize=True,
    )
    choice = position.copy(data=order["strategy"][position.to_numpy()]).sel(zone=mean_cost["zone"])
    spent, gained = _totals(cost, choice), _totals(gain, choice)
    result = xr.Dataset({"choice": choice, "cost": spent.mean("run"), "gain": gained.mean("run"), "gap": gap})
    if gain.sizes["run"] > 1:
        result["gain_se"] = error(gained, gain)
    if cost.sizes["run"] > 1:
        within = spent <= budget + 1e-12 * abs(budget)
        within = (within.all("year") if yearly else within).astype(float)
        result["cost_se"], result["p_within_budget"] = error(spent, cost), within.mean("run")
        result["p_within_budget_se"] = error(within, cost)
    return result


def _checked(values: ByStrategy, label: str) -> xr.DataArray:
    values = named_draws(numbers(by_strategy(values, label, rows="zone"), label))
    if not {"zone", "strategy"} <= set(values.dims):
        raise InputError(f"{label} has dimensions {values.dims}; expected `zone` and `strategy` among them.")
    for dim in ("zone", "strategy"):
        refuse_repeats(values, dim, label)
    some = values.notnull().any([dim for dim in ("draw", "run", "year") if dim in values.dims])
    refuse(
        values, ~np.isfinite(values) & some, label, "a finite number, or NaN throughout a strategy that a zone lacks"
    )
    return over_runs(values.assign_coords(zone=values["zone"], strategy=values["strategy"]))


def _even_steps(cost: xr.DataArray, gain: xr.DataArray, count: int, time_limit: float) -> xr.DataArray:
    def ends(cost: Array, gain: Array) -> Array:
        problem = Knapsack(cost, gain, time_limit)
        plans = problem.leanest(np.zeros(cost.shape[2])), problem.richest()
        return np.array([problem.spending(plan).max() for plan in plans])

    dims = [["zone", "strategy", "year"], ["zone", "strategy"]]
    found = xr.apply_ufunc(ends, cost, gain, input_core_dims=dims, output_core_dims=[["_end"]], vectorize=True)
    amounts = np.unique(np.linspace(float(found.isel(_end=0).max()), float(found.max()), count))
    return xr.DataArray(amounts, {"budget": amounts}, "budget")


def _plans(cost: Array, gain: Array, budgets: Array, years: Array | None, time_limit: float) -> tuple[Array, Array]:
    problem = Knapsack(cost, gain, time_limit)
    budgets = np.minimum(budgets, np.nanmax(cost, axis=1).sum(0).max())  # The solver needs finite limits.
    plans: dict[int, Plan] = {}
    start = None
    for at in np.argsort(budgets.sum(1), kind="stable"):
        if start is None or not problem.fits(start, budgets[at]):
            start = problem.leanest(budgets[at])
        if not problem.fits(start, budgets[at]):
            raise InputError(_too_little(problem.spending(start), budgets[at], years))
        plans[at] = problem.best(budgets[at], start)
        start = plans[at].choice
    ordered = [plans[at] for at in range(len(budgets))]
    return np.array([plan.choice for plan in ordered]), np.array([plan.gap for plan in ordered])


def _too_little(spending: Array, limits: Array, years: Array | None) -> str:
    worst = (spending - limits).argmax()
    # Rounded up, so that the amount stated is enough.
    budget, least = _money(limits[worst]), _money(np.ceil(np.round(spending[worst] * 100, 6)) / 100)
    if years is None:
        return f"The budget is {budget}; expected at least {least}, the cost of the cheapest plan."
    if limits.min() == limits.max():
        return f"The budget is {budget} a year; expected at least {least}, the cheapest plan's cost in {years[worst]}."
    return f"The budget for {years[worst]} is {budget}; expected at least {least}, for the plan that overspends least."


def _money(amount: float) -> str:
    return f"{amount:,.2f}".removesuffix(".00")


def _totals(values: xr.DataArray, choice: xr.DataArray) -> xr.DataArray:
    """Zone by zone, since all plans, zones and runs at once would not fit in memory."""
    values = values.drop_vars([name for name, coord in values.coords.items() if "run" in coord.dims])
    position = choice.copy(data=values.indexes["strategy"].get_indexer(choice.to_numpy().ravel()).reshape(choice.shape))
    values = values.sel({dim: choice[dim] for dim in choice.indexes if dim in values.indexes})
    parts = (
        values.isel(zone=at, drop=True).isel(strategy=position.isel(zone=at, drop=True)).reset_coords(drop=True)
        for at in range(choice.sizes["zone"])
    )
    return sum(parts, xr.DataArray(0.0))

"""What a zone's own page needs of its runs."""

from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from glossina.base.statistics import QUANTILES, STATISTICS, summarised
from glossina.base.types import Array, Floats
from glossina.decision.envelope import Envelope
from glossina.decision.samples import Clusters
from glossina.report.overview import COSTS
from glossina.report.rounding import significant
from glossina.report.settings import Thresholds
from glossina.zones.annual_data import SOURCES

_SUMMARISED = ("cases_reported", "deaths_undetected", "deaths_treated", "yld", "yll", "dalys", *COSTS, "cost")
_PROJECTED = ("new_infections", "cases_reported", "deaths_undetected", "cost")
_ACTIVITIES = ("screened", "passive", "bank_km", "case_coverage", "coverage_assumed", "tsetse_reduction")
_DESCRIBED = ("strategy", *_ACTIVITIES, "description_en", "description_fr")
_REPORTED = ("active_1", "active_2", "passive_1", "passive_2")
OF_PROJECTION = {
    *_DESCRIBED,
    *("past_growth", "past_new_infections", "past_deaths", *(f"past_reported_{name}" for name in _REPORTED)),
}
"""All that `projection_detail` reads."""
_ENDS = [QUANTILES["lower"], QUANTILES["upper"]]
_RUNS_SHOWN = 100


def decision_runs(outcomes: xr.Dataset, eot_year: int) -> xr.Dataset:
    runs = outcomes[["cost", "dalys"]].assign(eliminated=outcomes["eot_year"] <= eot_year)
    if "ancestor" in outcomes:
        runs.coords["ancestor"] = outcomes["ancestor"]
    return runs.drop_vars("variant").compute()


def differences(runs: xr.Dataset, comparator: str) -> tuple[xr.DataArray, xr.DataArray]:
    """The extra cost and the DALYs averted."""
    cost, dalys = runs["cost"].astype(float), runs["dalys"].astype(float)
    averted = dalys.sel(strategy=comparator, drop=True) - dalys
    return cost - cost.sel(strategy=comparator, drop=True), averted.transpose(*cost.dims)


def sampled(runs: xr.Dataset, count: int) -> xr.Dataset:
    """Evenly spaced, so that the variants keep their shares."""
    return runs.isel(run=np.unique(np.linspace(0, runs.sizes["run"] - 1, count).round().astype(int)))


def zone_detail(outcomes: xr.Dataset, runs: xr.Dataset, comparator: str, grid: Thresholds) -> dict[str, Any]:
    delta_cost, averted = differences(runs, comparator)
    amounts = {name: outcomes[name] for name in _SUMMARISED} | {"delta_cost": delta_cost, "dalys_averted": averted}
    amounts["cases_total"] = outcomes["cases_reported"] + outcomes["deaths_undetected"]
    totals = {}
    for name, values in amounts.items():
        ends = np.moveaxis(_mean_and_ends(values.transpose("run", "strategy", "horizon", ...).to_numpy()), 0, -1)
        # Counts of people are the same at every discount rate.
        totals[name] = ends if ends.ndim == 4 else np.repeat(ends[:, :, None], runs.sizes["discount_rate"], axis=2)

    shown = xr.concat(differences(sampled(runs, _RUNS_SHOWN), comparator), "axis")
    bands = outcomes[[f"yearly_{name}" for name in _PROJECTED]].sel(statistic=["lower", "upper"])
    bands = bands.transpose("strategy", "statistic", "year")
    return {
        "totals": {name: significant(values, 6) for name, values in totals.items()},
        "yearly": {name: significant(bands[f"yearly_{name}"], 3) for name in _PROJECTED},
        "eot_year": eot_years(outcomes),
        "eot_year_mean": outcomes["eot_year"].mean("run").round(3),
        "p_optimal": _chances_of_being_best(runs, grid).round(3),
        "runs": significant(shown.transpose("horizon", "discount_rate", "strategy", "axis", "run").round(1), 3),
        "misfit": {
            source: outcomes["data_year"].to_numpy()[outcomes[name].to_numpy()] if name in outcomes else []
            for source, name in {source: f"misfit_{source}" for source in SOURCES}.items()
        },
    }


def _chances_of_being_best(runs: xr.Dataset, grid: Thresholds) -> Floats:
    """Over (horizon, discount rate, wtp_eot, strategy, wtp_daly). `acceptability` would work out their errors too."""
    cost, dalys = (runs[name].transpose(..., "strategy", "run").to_numpy().astype(float) for name in ("cost", "dalys"))
    eliminated = runs["eliminated"].transpose("strategy", "run").to_numpy().astype(float)
    chances = np.empty((*cost.shape[:2], len(grid.eot), len(eliminated), len(grid.daly)))
    for place in np.ndindex(cost.shape[:2]):
        envelope = Envelope(cost[place], dalys[place], eliminated, Clusters.independent(runs.sizes["run"]))
        chances[place] = [envelope.probabilities(np.array(grid.daly), wtp_eot).T for wtp_eot in grid.eot]
    return chances


def eot_years(outcomes: xr.Dataset) -> Array:
    """Over (strategy, the interval's lower end, the quartiles and its upper end)."""
    years = outcomes["eot_year"].transpose("run", "strategy").to_numpy()
    return np.quantile(years, [_ENDS[0], 0.25, 0.5, 0.75, _ENDS[1]], axis=0, method="inverted_cdf").T


def projection_detail(projection: xr.Dataset) -> dict[str, Any]:
    growth = projection["past_growth"]
    past = {
        "new_infections": projection["past_new_infections"] * growth,
        "deaths_undetected": projection["past_deaths"] * growth,
        "cases_reported": sum(projection[f"past_reported_{name}"] for name in _REPORTED),
    }
    activities = {name: projection[name].to_numpy() for name in _DESCRIBED}
    return {
        "past": {name: significant(_mean_and_ends(np.asarray(values)), 3) for name, values in past.items()}
        | {"years": projection["past_year"]},
        "activities": pd.DataFrame(activities),
    }


def _mean_and_ends(runs: Array) -> Floats:
    """Of the first axis."""
    return np.moveaxis(summarised(runs), -1, 0)[[STATISTICS.index(name) for name in ("mean", "lower", "upper")]]

"""What the page needs of every zone at once: means, from which the browser chooses and adds up, and the advice."""

import base64
import itertools
from typing import Any

import numpy as np
import xarray as xr

from glossina.appraisal.advice import NONE, advise
from glossina.base.statistics import ratio
from glossina.base.types import Array, Floats
from glossina.decision.samples import Clusters
from glossina.report.rounding import significant
from glossina.report.settings import Thresholds
from glossina.transmission.variants import VARIANTS

COSTS = ("cost_active_screening", "cost_passive_screening", "cost_vector_control", "cost_treatment")
CRITERIA = ("five_years_no_case", "five_years_low_incidence")
_YEARLY = ("new_infections", "cases_reported", "deaths_", "cost", "tests_", "courses_", "targets")
_WITH_INTERVALS = (*_YEARLY, "dalys", "delta_cost")


def zone_means(outcomes: xr.Dataset, comparator: str) -> dict[str, Any]:
    def mean(name: str) -> Floats:
        return outcomes[name].transpose("strategy", "run", ...).to_numpy().mean(axis=1, dtype=float)

    strategies, variant = outcomes["strategy"].to_numpy().tolist(), outcomes["variant"].to_numpy()
    eliminated = outcomes["eot_year"].to_numpy()[:, None] <= outcomes["year"].to_numpy()[:, None]
    yearly = [str(name) for name in outcomes if str(name).startswith(tuple(f"yearly_{each}" for each in _YEARLY))]
    by_year = outcomes[yearly].sel(statistic="mean").transpose("strategy", "year")
    return {
        "strategies": strategies,
        "comparator": strategies.index(comparator),
        # These three decide, so they are not rounded.
        "cost": mean("cost"),
        "dalys": mean("dalys"),
        "p_eot": eliminated.mean(axis=-1),
        **{name: significant(mean(name), 8) for name in COSTS},
        "p_eot_by_variant": {
            name: ratio((eliminated & (variant == name)).sum(axis=-1), (variant == name).sum()).round(4)
            for name in VARIANTS
        },
        "yearly": {name.removeprefix("yearly_"): significant(by_year[name].round(6), 6) for name in yearly}
        | {
            f"zones_{name}": outcomes[f"p_{name}"].transpose("strategy", "year").astype(float).round(4)
            for name in CRITERIA
            if f"p_{name}" in outcomes
        },
    }


def advice_grid(runs: xr.Dataset, comparator: str, thresholds: Thresholds) -> dict[str, str]:
    """Each field of `Advice` as bytes, over (horizon, discount rate, wtp_eot, wtp_daly, strategy) or those it has.

    Shares are in per cent, and 255 is no strategy.
    """
    eot, daly = (each.ravel() for each in np.meshgrid(thresholds.eot, thresholds.daly, indexing="ij"))
    places = itertools.product(range(runs.sizes["horizon"]), range(runs.sizes["discount_rate"]))
    found = [vars(advise(runs.isel(horizon=h, discount_rate=r), comparator, daly, eot)) for h, r in places]
    return {name: _as_bytes(np.array([each[name] for each in found])) for name in found[0]}


def _as_bytes(values: Array) -> str:
    whole = np.round(100 * values) if values.dtype.kind == "f" else np.where(values == NONE, 255, values)
    return base64.b64encode(whole.astype(np.uint8).tobytes()).decode()


def elimination_errors(runs: xr.Dataset) -> Floats:
    """Over (strategy, strategy): the Monte Carlo error of the difference in P(EoT)."""
    eliminated = runs["eliminated"].transpose("strategy", "run").to_numpy().astype(float)
    return significant(Clusters.along_runs(runs).error(eliminated[:, None] - eliminated), 4)


def preset_intervals(totals: xr.Dataset) -> dict[str, dict[str, Any]]:
    """The 95% intervals of the plans that the workflow totalled, by objective and area. "" is all the zones."""
    if "cost" not in totals:
        return {}
    ends = totals.sel(statistic=["lower", "upper"])
    sums = {
        str(name): significant(values.broadcast_like(ends["cost"]).transpose(*ends["cost"].dims), 7)
        for name, values in ends.items()
        if "horizon" in values.dims and str(name).startswith(_WITH_INTERVALS)
    }
    yearly = {
        name.removeprefix("yearly_"): significant(ends[name].transpose("objective", "area", "statistic", "year"), 4)
        for name in ("yearly_new_infections", "zones_eot", *(f"zones_{each}" for each in CRITERIA))
        if name in ends
    }
    areas = ["", *totals["area"].to_numpy()[1:]]
    return {
        str(objective): {
            area: {
                "totals": {name: values[row, column] for name, values in sums.items()},
                "yearly": {name: values[row, column] for name, values in yearly.items()},
            }
            for column, area in enumerate(areas)
        }
        for row, objective in enumerate(totals["objective"].to_numpy())
    }


def national_past(totals: xr.Dataset) -> dict[str, dict[str, Any]]:
    """By area, as in `preset_intervals`: the years of the data, and how many were infected at their end."""
    if "observed_cases" not in totals:
        return {}
    names = [name for name, values in totals.items() if "data_year" in values.dims or "infected" in str(name)]
    past = totals[names].sel(statistic=["mean", "lower", "upper"]).transpose("area", "statistic", ...)
    values = {str(name).removeprefix("past_"): significant(past[name], 6) for name in names}
    return {
        area: {"years": past["data_year"]} | {name: each[row] for name, each in values.items()}
        for row, area in enumerate(["", *totals["area"].to_numpy()[1:]])
    }

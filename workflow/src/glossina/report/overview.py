"""What the page needs of every zone at once: means, from which the browser chooses and adds up."""

from typing import Any

import numpy as np
import xarray as xr

from glossina.base.types import Floats
from glossina.report.rounding import significant

COSTS = ("cost_active_screening", "cost_passive_screening", "cost_vector_control", "cost_treatment")
_YEARLY = ("new_infections", "cases_reported", "deaths_", "cost", "tests_", "courses_", "targets")
_WITH_INTERVALS = (*_YEARLY, "dalys", "delta_cost")


def zone_means(zone: xr.Dataset) -> dict[str, Any]:
    """`zone` is one zone of the country cube, with its own strategies only."""
    means = zone.sel(statistic="mean").transpose("strategy", ...)
    yearly = [str(name) for name in means if str(name).startswith(tuple(f"yearly_{each}" for each in _YEARLY))]
    return {
        "strategies": means["strategy"],
        "comparator": int(means["is_comparator"].to_numpy().argmax()),
        # These three decide, so they are not rounded.
        **{name: means[name] for name in ("cost", "dalys", "p_eot")},
        **{name: significant(means[name], 8) for name in COSTS},
        "p_eot_by_variant": {
            variant: means["p_eot_by_variant"].sel(variant=variant).round(4) for variant in means["variant"].to_numpy()
        },
        "yearly": {name.removeprefix("yearly_"): significant(means[name].round(6), 6) for name in yearly},
    }


def errors_of_differences(samples: xr.Dataset) -> Floats:
    """The Monte Carlo covariance of the mean differences in cost, DALYs and elimination between two strategies.

    From it the browser has the error of a difference in NMEB at any thresholds. It is over (horizon, discount rate,
    pair, entry), and both pairs and entries run along the rows of a lower triangle.
    """
    draw = np.unique(samples["draw"], return_inverse=True)[1]
    order, draws = np.argsort(draw, kind="stable"), draw.max() + 1
    starts = np.searchsorted(draw[order], np.arange(draws))
    parts = xr.broadcast(samples["cost"], samples["dalys"], samples["eliminated"])
    runs = np.stack([part.transpose("horizon", "discount_rate", "strategy", "run") for part in parts], -2, dtype=float)
    # Runs of one draw are not independent.
    sums = np.add.reduceat((runs - runs.mean(-1, keepdims=True))[..., order], starts, axis=-1)
    later, earlier = np.tril_indices(samples.sizes["strategy"], -1)
    differences = sums[:, :, later] - sums[:, :, earlier]
    covariance = differences @ differences.swapaxes(-1, -2) * draws / (draws - 1) / len(draw) ** 2
    return significant(covariance[..., *np.tril_indices(3)], 5)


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
        for name in ("yearly_new_infections", "zones_eot")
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

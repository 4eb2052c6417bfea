"""Whether a study is worth its cost, and at what size."""

import numpy as np
import xarray as xr

from glossina.base.errors import InputError
from glossina.decision.samples import Threshold, aligned, numbers, refuse, threshold


def net_benefit_of_sampling(
    evsi: xr.Dataset | xr.DataArray,
    *,
    setup_cost: Threshold = 0.0,
    unit_cost: Threshold = 0.0,
    population: Threshold = 1.0,
    years: Threshold | None = None,
    discount_rate: Threshold = 0.0,
) -> xr.Dataset:
    """The EVSI of everyone affected less the study's cost, over `size`; and `best_size`, which is 0 if no study pays.

    With `years`, `population` is the number affected each year, discounted continuously. Without, it is the total.
    """
    if isinstance(evsi, xr.Dataset) and "evsi" not in evsi:
        raise InputError("evsi is a Dataset without the variable evsi; expected the result of an EVSI estimator.")
    value = numbers(evsi["evsi"] if isinstance(evsi, xr.Dataset) else evsi, "evsi")
    if "size" not in value.indexes:
        raise InputError(f"evsi has dimensions {value.dims}; expected `size`, labelled with the sizes of the study.")
    refuse(value, ~np.isfinite(value), "evsi", "a finite number")
    value, size, setup, unit, people, span, rate = aligned(
        value,
        threshold(value["size"], "size"),
        threshold(setup_cost, "setup_cost"),
        threshold(unit_cost, "unit_cost"),
        threshold(population, "population"),
        threshold(1.0 if years is None else years, "years"),
        threshold(discount_rate, "discount_rate"),
    )
    if years is None and rate.any():
        raise InputError("There is a discount_rate but no years; expected the years over which to discount.")
    people = people * (-xr.ufuncs.expm1(-rate * span) / rate.where(rate > 0)).fillna(span)
    study_cost = (setup + unit * size).where(size > 0, 0)
    net = value * people - study_cost
    error = evsi["evsi_se"] if isinstance(evsi, xr.Dataset) and "evsi_se" in evsi else xr.full_like(value, np.nan)
    return xr.Dataset(
        {
            "study_cost": study_cost,
            "net_benefit": net,
            "net_benefit_se": (error * people).broadcast_like(net),
            "best_size": net.sortby("size").idxmax("size").where(net.max("size") > 0, 0),
        }
    )

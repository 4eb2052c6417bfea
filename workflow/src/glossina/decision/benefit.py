"""Net monetary and elimination benefit."""

import numpy as np
import xarray as xr

from glossina.base.errors import InputError, suggestion
from glossina.decision.labelled import ByStrategy, Outcomes, as_samples, warn
from glossina.decision.samples import (
    Clusters,
    Threshold,
    aligned,
    benefits,
    checked_outcomes,
    estimate,
    over_runs,
    thresholds,
)


def nmeb(
    delta_cost: xr.DataArray,
    dalys_averted: xr.DataArray,
    delta_p_eot: xr.DataArray | float | None = None,
    *,
    wtp_daly: xr.DataArray | float,
    wtp_eot: xr.DataArray | float = 0.0,
) -> xr.DataArray:
    """Differences are from the comparator. `wtp_eot` is for one percentage point of the chance of elimination."""
    if delta_p_eot is None:
        if np.any(wtp_eot):
            warn("wtp_eot counts for nothing, since there is no delta_p_eot.")
        delta_p_eot = 0.0
    return wtp_daly * dalys_averted + 100 * wtp_eot * delta_p_eot - delta_cost


def net_benefit(
    samples: Outcomes, *, wtp_daly: Threshold, wtp_eot: Threshold = 0.0, comparator: str | None = None
) -> xr.DataArray:
    """The NMEB of every sample, from `cost`, `dalys` and, if there is one, `eliminated`.

    With a comparator it is the difference from that strategy, which changes no choice, loss or value of information.
    """
    samples = as_samples(samples)
    runs = checked_outcomes(samples)
    given = set(runs.dims)
    runs = over_runs(runs) if {"draw", "run"} & given else runs
    if comparator is not None:
        require_comparator(comparator, runs["strategy"])
        runs = runs - runs.sel(strategy=comparator, drop=True)
    cost, per_daly, per_point = aligned(runs["cost"], *thresholds(samples, wtp_daly, wtp_eot))
    benefit = nmeb(cost, -runs["dalys"], runs["eliminated"], wtp_daly=per_daly, wtp_eot=per_point)
    benefit = benefit.transpose(..., "strategy", "run", missing_dims="ignore").rename("benefit")
    return benefit.swap_dims(run="draw") if "draw" in given and "run" not in given else benefit


def expected_loss(benefit: ByStrategy) -> xr.Dataset:
    """What each strategy forgoes, on average, against the best strategy of each sample. The least is the EVPI."""
    benefit = benefits(benefit)
    return xr.Dataset(estimate("expected_loss", benefit.max("strategy", skipna=False) - benefit))


def require_comparator(comparator: str, strategies: xr.DataArray) -> None:
    if comparator not in (names := strategies.to_numpy().tolist()):
        hint = suggestion(str(comparator), map(str, names))
        raise InputError(f'The comparator is "{comparator}"; expected one of the strategies.{hint}')


def preferred(expected: xr.DataArray, cost: xr.DataArray) -> xr.DataArray:
    """The position of the strategy with the highest expected benefit. A tie goes to the cheaper, then by name."""
    cost = cost.where(expected == expected.max("strategy"))
    by_name = xr.DataArray(expected["strategy"].to_numpy().argsort().argsort(), dims="strategy")
    return by_name.where(cost == cost.min("strategy")).reduce(np.nanargmin, "strategy")


def standard_error(samples: xr.DataArray, draw: xr.DataArray) -> xr.DataArray:
    """The Monte Carlo error of the mean over `draw`'s dimension. Runs of one draw are not independent."""
    clusters = Clusters.of(draw.to_numpy())
    return xr.apply_ufunc(clusters.error, samples.astype(float), input_core_dims=[[draw.dims[0]]])


def probability_optimal(benefit: xr.DataArray, dim: str) -> xr.DataArray:
    """The share of samples in which each strategy is best. Ties are split evenly."""
    best = benefit == benefit.max("strategy")
    return (best / best.sum("strategy")).mean(dim)

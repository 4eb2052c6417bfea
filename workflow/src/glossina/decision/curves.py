"""The acceptability curve, its frontier, and the heat map over both thresholds."""

import numpy as np
import xarray as xr

from glossina.base.types import Array
from glossina.decision.benefit import nmeb, preferred
from glossina.decision.envelope import Envelope
from glossina.decision.labelled import Outcomes, as_samples
from glossina.decision.samples import Clusters, Threshold, aligned, average, outcomes, thresholds


def acceptability(samples: Outcomes, *, wtp_daly: Threshold, wtp_eot: Threshold = 0.0) -> xr.Dataset:
    """The `probability` that each strategy has the highest NMEB. Two lists of thresholds give the heat map.

    `optimal` marks, and `best` names, the strategy with the highest expected NMEB: the one to choose, though it need
    not be the likeliest. `frontier` is its probability.
    """
    samples = as_samples(samples)
    runs = outcomes(samples)
    cost, per_daly, per_point = aligned(runs["cost"], *thresholds(samples, wtp_daly, wtp_eot))
    clusters = Clusters.along_runs(runs)
    grid = [dim for dim in dict.fromkeys(per_daly.dims + per_point.dims) if dim not in runs.dims]

    def over_grid(cost: Array, dalys: Array, eliminated: Array, daly: Array, point: Array) -> tuple[Array, Array]:
        envelope = Envelope(cost, dalys, eliminated, clusters)
        daly, point = np.asarray(daly), np.asarray(point)
        result = np.empty((2, *daly.shape, len(cost)))
        for value in np.unique(point):
            row, position = np.unique(daly[point == value], return_inverse=True)
            result[:, point == value] = np.stack(envelope.shares(row, value))[:, position]
        return result[0], result[1]

    probability, error = xr.apply_ufunc(
        over_grid,
        cost,
        runs["dalys"],
        runs["eliminated"],
        *xr.broadcast(per_daly, per_point),
        input_core_dims=[["strategy", "run"]] * 3 + [grid] * 2,
        output_core_dims=[[*grid, "strategy"]] * 2,
        vectorize=True,
    )
    mean = average(runs)
    best = preferred(
        nmeb(mean["cost"], -mean["dalys"], mean["eliminated"], wtp_daly=per_daly, wtp_eot=per_point), mean["cost"]
    )
    optimal = (best == xr.DataArray(np.arange(runs.sizes["strategy"]), dims="strategy")).transpose(*probability.dims)
    return xr.Dataset(
        {
            "probability": probability,
            "probability_se": error,
            "optimal": optimal,
            "best": runs["strategy"].isel(strategy=best, drop=True).variable.transpose(*probability.dims[:-1]),
            "frontier": probability.where(optimal).max("strategy"),
            "frontier_se": error.where(optimal, 0).sum("strategy", skipna=False),
        }
    )

"""Net monetary and elimination benefit."""

import numpy as np
import xarray as xr


def nmeb(
    delta_cost: xr.DataArray,
    dalys_averted: xr.DataArray,
    delta_p_eot: xr.DataArray | float = 0.0,
    *,
    wtp_daly: xr.DataArray | float,
    wtp_eot: xr.DataArray | float = 0.0,
) -> xr.DataArray:
    """Differences are from the comparator. `wtp_eot` is for one percentage point of the chance of elimination."""
    return wtp_daly * dalys_averted + 100 * wtp_eot * delta_p_eot - delta_cost


def standard_error(samples: xr.DataArray, draw: xr.DataArray) -> xr.DataArray:
    """The Monte Carlo error of the mean over `draw`'s dimension. Runs of one draw are not independent."""
    dim = draw.dims[0]
    _, cluster = np.unique(draw, return_inverse=True)
    clusters = cluster.max() + 1

    def along_runs(values: np.ndarray) -> float:
        sums = np.bincount(cluster, values - values.mean())
        return float(np.sqrt(sums @ sums * clusters / (clusters - 1)) / len(values))

    return xr.apply_ufunc(along_runs, samples, input_core_dims=[[dim]], vectorize=True)


def probability_optimal(benefit: xr.DataArray, dim: str) -> xr.DataArray:
    """The share of samples in which each strategy is best. Ties are split evenly."""
    best = benefit == benefit.max("strategy")
    return (best / best.sum("strategy")).mean(dim)

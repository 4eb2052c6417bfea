"""The premium of elimination: the extra cost that health gains do not justify (Antillon et al. 2021)."""

import itertools

import numpy as np
import xarray as xr

from glossina.base.types import Array
from glossina.decision.benefit import preferred
from glossina.decision.icer import dominance
from glossina.decision.labelled import Outcomes, as_samples, warn
from glossina.decision.samples import Clusters, Threshold, aligned, average, outcomes, require_elimination, threshold

_QUANTITIES = (
    "delta_cost",
    "dalys_averted",
    "delta_p_eot",
    "justifiable_cost",
    "premium",
    "premium_per_point",
    "incremental_per_point",
)
_ROUNDING = 1e-12


def elimination_premium(samples: Outcomes, *, wtp_daly: Threshold) -> xr.Dataset:
    """Each strategy against the one that is preferred at `wtp_daly` when elimination has no value of its own.

    `delta_cost` is `justifiable_cost` plus `premium`. `premium_per_point` is for a percentage point of P(EoT).
    `incremental_per_point` is against the last efficient strategy: the `wtp_eot` from which this one is optimal.
    `opportunity_cost_dalys` is what the premium would avert elsewhere, at `wtp_daly` a DALY.
    """
    samples = as_samples(samples)
    runs = outcomes(samples)
    if "eot_year" in samples:
        require_elimination(samples, "a premium is paid for it")
    elif "eliminated" not in samples:
        warn("samples has no variable eliminated, so no strategy is likelier to eliminate than another.")
    cost, wtp = aligned(runs["cost"], threshold(wtp_daly, "wtp_daly"))
    mean, clusters, names = average(runs), Clusters.along_runs(runs), runs["strategy"].to_numpy()
    best = preferred(-wtp * mean["dalys"] - mean["cost"], mean["cost"])
    *columns, status = xr.apply_ufunc(
        lambda *arguments: _premiums(names, clusters, *arguments),
        cost,
        runs["dalys"],
        runs["eliminated"],
        wtp,
        best,
        input_core_dims=[["strategy", "run"]] * 3 + [[], []],
        output_core_dims=[["strategy"]] * (2 * len(_QUANTITIES) + 1),
        output_dtypes=[float] * 2 * len(_QUANTITIES) + [object],
        vectorize=True,
    )
    labels = [name + suffix for name in _QUANTITIES for suffix in ("", "_se")]
    found = xr.Dataset(dict(zip(labels, columns, strict=True)))
    displaced = {f"opportunity_cost_dalys{end}": found[f"premium{end}"] / wtp.where(wtp > 0) for end in ("", "_se")}
    return found.assign(displaced).assign(status=status.astype(str))


def _premiums(
    names: Array, clusters: Clusters, cost: Array, dalys: Array, eliminated: Array, wtp: float, best: int
) -> tuple[Array, ...]:
    delta_cost, averted, delta_p = cost - cost[best], dalys[best] - dalys, eliminated - eliminated[best]
    unjustified, points = delta_cost - wtp * averted, 100 * delta_p
    premium, gain = clusters.average(unjustified).clip(0), clusters.average(points)

    def ratio(row: int, base: int) -> tuple[float, float]:
        """With its error by the delta method."""
        step = gain[row] - gain[base]
        value = (premium[row] - premium[base]) / step
        residual = unjustified[row] - unjustified[base] - value * (points[row] - points[base])
        return value, float(clusters.error(residual) / step)

    rivals = sorted(np.flatnonzero(gain > _ROUNDING).tolist(), key=lambda row: (premium[row], -gain[row], names[row]))
    rows = np.array([best, *rivals])
    statuses, frontier = dominance(premium[rows], -gain[rows])
    status = np.full(len(names), "no_advantage", object)
    status[rows] = ["preferred", *statuses[1:]]
    per_point, incremental = np.full((2, len(names), 2), np.nan)
    for row in rivals:
        per_point[row] = ratio(row, best)
    for base, row in itertools.pairwise(rows[frontier]):
        incremental[row] = ratio(row, base)
    means = [(clusters.average(each), clusters.error(each)) for each in (delta_cost, averted, delta_p, wtp * averted)]
    return (*itertools.chain(*means), premium, clusters.error(unjustified), *per_point.T, *incremental.T, status)

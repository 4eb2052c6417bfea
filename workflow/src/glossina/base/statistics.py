"""Runs to a mean, a median and a 95% interval."""

import numpy as np

from glossina.base.types import Array, Floats

QUANTILES = {"lower": 0.025, "median": 0.5, "upper": 0.975}
"""The `statistic` dimension of every summary is the mean, and then these."""
STATISTICS = ["mean", *QUANTILES]


def summarised(runs: Array, axis: int = 0) -> Floats:
    """`axis` gives way to a last one, of `STATISTICS`. Runs that are NaN do not count."""
    # Several times faster than `np.quantile`, whose numbers it gives.
    ordered = np.array(np.moveaxis(runs, axis, -1), order="C")
    ordered.sort()
    if np.isnan(ordered[..., -1]).any():
        count = (~np.isnan(ordered)).sum(axis=-1, keepdims=True)
        total = np.nansum(ordered, axis=-1, dtype=float, keepdims=True)
    else:
        count = np.full((*ordered.shape[:-1], 1), ordered.shape[-1])
        total = ordered.sum(axis=-1, dtype=float, keepdims=True)
    place = np.maximum(count - 1, 0) * np.array(list(QUANTILES.values()))
    below, above = (
        np.take_along_axis(ordered, nearest(place).astype(int), -1).astype(float) for nearest in (np.floor, np.ceil)
    )
    return np.concatenate([ratio(total, count), below + (above - below) * (place % 1)], axis=-1)


def ratio(part: Array, whole: Array) -> Floats:
    """NaN where the whole is nothing."""
    return part / np.where(whole > 0, whole, np.nan)

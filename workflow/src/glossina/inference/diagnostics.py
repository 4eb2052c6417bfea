"""Convergence by ArviZ. Only calls that versions 0 and 1 both answer, on plain arrays."""

import warnings
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from glossina.base.types import Array, Floats

with warnings.catch_warnings():
    warnings.simplefilter("ignore", FutureWarning)  # Version 0 announces version 1 on import.
    import arviz as az

MOST_RHAT = 1.01
LEAST_ESS = 1000


@dataclass(frozen=True)
class Convergence:
    rhat_max: float
    ess_bulk_min: float

    @property
    def converged(self) -> bool:
        return self.rhat_max <= MOST_RHAT and self.ess_bulk_min >= LEAST_ESS


def convergence(draws: Mapping[str, Array]) -> Convergence:
    """Each array is over (chain, draw, ...). A chain that never moved gives NaN, which is not converged."""
    series = [part for array in draws.values() for part in np.moveaxis(array.reshape(*array.shape[:2], -1), 2, 0)]
    return Convergence(
        float(np.max([az.rhat(part) for part in series])),
        float(np.min([az.ess(part, method="bulk") for part in series])),
    )


def pareto_k(log_weights: Floats) -> float:
    """The tail shape of importance weights. Above 0.7 their mean and its error cannot be trusted."""
    finite = log_weights[np.isfinite(log_weights)]
    if az.__version__.startswith("0."):
        with np.errstate(over="ignore"):  # In weights of shapes that it then drops.
            return float(az.psislw(finite)[1])
    from arviz_stats.base import array_stats

    return float(array_stats.psislw(-finite)[1])  # Version 1 takes log likelihoods, and negates them.

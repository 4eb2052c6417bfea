"""What kind of advice a strategy is, where the doubt lies, and the cheapest step that buys most of the gain.

The terminal, recommendations.csv and the page all take these from `advise`.
"""

from dataclasses import dataclass

import numpy as np
import xarray as xr

from glossina.base.types import Array, Floats
from glossina.decision.samples import Clusters

KINDS = ("clear_gain", "likely_gain", "insurance", "risky_saving", "no_real_difference", "poor_value", "keep")
DOUBTS = ("none", "whether", "how")
NONE = -1
"""In place of a strategy's position."""

_STANDARD_ERRORS = 2
_TRIFLE = 0.02
"""Of the status quo's cost. Less is no real difference, however many runs confirm it."""
_LEAST_FALL = 0.01
"""In P(EoT)."""
_SELDOM_WORSE = 0.2


@dataclass(frozen=True)
class Advice:
    """Over the pairs of thresholds, and then the samples' strategies. Strategies and words are given by position."""

    kind: Array
    """Over (pair, strategy): each against the comparator, so that a plan for any objective can be described."""
    p_worse: Floats
    """Over (pair, strategy): the share of runs with less net benefit than under the comparator."""
    p_costs_more: Floats
    """Over strategies alone."""
    best: Array
    doubt: Array
    rival: Array
    """The strategy that the best cannot be told from."""
    step: Array


def advise(samples: xr.Dataset, comparator: str, wtp_daly: Floats, wtp_eot: Floats) -> Advice:
    """`samples` has `cost`, `dalys` and `eliminated` over (strategy, run). The thresholds come in pairs."""
    names = samples["strategy"].to_numpy().astype(str)
    acts = names != comparator
    base = int(acts.argmin())
    runs = np.stack([samples[name].transpose("strategy", "run") for name in ("cost", "dalys", "eliminated")], 1)
    runs = runs.astype(float)
    extra = runs - runs[base]
    cost, dalys, eliminated = extra.mean(axis=-1).T
    weights = np.stack([-np.ones_like(wtp_daly), -wtp_daly, 100 * wtp_eot], axis=-1)
    gain = weights @ [cost, dalys, eliminated]
    errors = _Errors(extra, Clusters.along_runs(samples))
    trifle = _TRIFLE * runs[base, 0].mean()

    p_worse = np.array([[np.count_nonzero(pair @ each < 0) for each in extra] for pair in weights]) / runs.shape[-1]
    unreal = acts & (np.abs(gain) <= np.fmax(_STANDARD_ERRORS * errors.against(base, weights), trifle))
    fall = np.fmax(_STANDARD_ERRORS * errors.against(base, np.array([[0, 0, 1.0]])), _LEAST_FALL)
    tests = {
        "keep": ~acts,
        "risky_saving": (cost < 0) & (eliminated <= -fall),
        "no_real_difference": unreal,
        "poor_value": gain < 0,
        "insurance": p_worse > 0.5,
        "likely_gain": p_worse > _SELDOM_WORSE,
    }
    kind = np.select(list(tests.values()), [KINDS.index(name) for name in tests], KINDS.index("clear_gain"))

    # Ties fall as in the ICER table.
    order = np.lexsort([names, acts, dalys, cost])

    def highest(score: Floats, among: Array) -> Array:
        return np.where(among.any(axis=1), order[np.where(among, score, -np.inf)[:, order].argmax(axis=1)], NONE)

    best = highest(gain, np.ones_like(unreal))
    chosen = np.arange(len(best)), best
    close = gain[chosen][:, None] - gain < _STANDARD_ERRORS * errors.against(best, weights)
    close[chosen] = False
    whether = np.where(best == base, highest(gain, unreal), np.where(unreal[chosen], base, NONE))
    how = np.where(best == base, NONE, highest(gain, close & acts))
    doubt = np.select([whether != NONE, how != NONE], [DOUBTS.index("whether"), DOUBTS.index("how")])

    bought = gain + cost  # The worth of the health and the elimination, before paying for them
    cheaper = (cost < cost[best][:, None] - trifle) & (cost[best] > 0)[:, None]
    steps = acts & cheaper & (gain > 0) & ~unreal & (bought > bought[chosen][:, None] / 2)
    rival = np.where(whether != NONE, whether, how)
    return Advice(kind, p_worse, (extra[:, 0] > 0).mean(axis=-1), best, doubt, rival, highest(-cost, steps))


class _Errors:
    """Monte Carlo errors of the differences between strategies, at any thresholds, from one pass over the runs."""

    def __init__(self, runs: Floats, clusters: Clusters) -> None:
        self._clusters = clusters
        sums = clusters.sums(runs - runs.mean(axis=-1, keepdims=True))
        self._products = np.tensordot(sums, sums, (2, 2))

    def against(self, other: Array | int, weights: Floats) -> Floats:
        """Over (pair, strategy)."""
        products = np.einsum("pi,sitj,pj->pst", weights, self._products, weights, optimize=True)
        pair, own = np.arange(len(weights)), np.einsum("pss->ps", products)
        squares = own + own[pair, other][:, None] - 2 * products[pair, other]
        return self._clusters.error_from_squares(squares.clip(0))

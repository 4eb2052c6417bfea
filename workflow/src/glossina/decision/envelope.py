"""How often each strategy is best along a row of thresholds, without valuing every run at every threshold.

In one run, each strategy's benefit is a line in the threshold, so it is best over one interval, between two crossings.
"""

import numpy as np

from glossina.base.types import Array
from glossina.decision.samples import Clusters

_ROUNDING = 1e-12
_MOST_AT_ONCE = 2_000_000


class Envelope:
    def __init__(self, cost: Array, dalys: Array, eliminated: Array, clusters: Clusters) -> None:
        """Each array is over (strategy, run)."""
        self.clusters = clusters
        cost, dalys, eliminated = map(np.ascontiguousarray, (cost, dalys, eliminated))
        self.strategy = np.argsort(-dalys, axis=0)  # From here on, rows are in each run's order of slope.
        self.cost, self.dalys, self.eliminated = (
            np.take_along_axis(each, self.strategy, 0) for each in (cost, dalys, eliminated)
        )
        self.run = np.tile(np.arange(cost.shape[1]), len(cost))
        self.cluster = clusters.of_run[self.run]
        self.copies = np.zeros(cost.shape)
        for row in range(len(cost)):
            same = (self.cost == self.cost[row]) & (self.dalys == self.dalys[row])
            self.copies += same & (self.eliminated == self.eliminated[row])
        self.gaps = [self.dalys[row] - self.dalys[row + 1 :] + 0.0 for row in range(len(cost) - 1)]  # Never -0.0

    def probabilities(self, wtp_daly: Array, wtp_eot: float) -> Array:
        """Over (threshold, strategy), for distinct rising thresholds. Ties are split."""
        _, place, step = self._steps(wtp_daly, wtp_eot)
        return _tidied(self._total(place, step, len(wtp_daly) + 1) / len(self.clusters.of_run))

    def shares(self, wtp_daly: Array, wtp_eot: float) -> tuple[Array, Array]:
        """The `probabilities`, and their errors."""
        cell, place, step = self._steps(wtp_daly, wtp_eot)
        clusters, width, strategies = self.clusters, len(wtp_daly) + 1, len(self.cost)
        cluster = np.tile(self.cluster.take(cell), 2)
        sizes = clusters.sizes if clusters.weights is None else clusters.sums(clusters.weights)

        def total(steps: Array) -> Array:
            return self._total(place, steps, width)

        share = total(step) / len(clusters.of_run)
        # The error needs the square of each draw's count of wins, which changes only at the ends of its intervals.
        bits = len(step).bit_length()  # Sorting keys that carry their position is quicker than argsort.
        order = np.sort((cluster * (strategies * width) + place) << bits | np.arange(len(step))) & (2**bits - 1)
        place, step, cluster = place[order], step[order], cluster[order]
        wins = step.cumsum()
        squares = total(step * (2 * wins - step)) - 2 * share * total(step * sizes[cluster])
        squares += share**2 * (sizes**2).sum()
        share = _tidied(share)
        return share, clusters.error_from_squares(squares.clip(0) * (share * (1 - share) > 0))

    def _steps(self, wtp_daly: Array, wtp_eot: float) -> tuple[Array, Array, Array]:
        """Each win's cell, and the places in (strategy, threshold) where it adds to a count and takes away again."""
        cell, start, stop, weight = self._intervals(wtp_daly, wtp_eot)
        if self.clusters.weights is not None:
            weight = weight * self.clusters.weights[self.run.take(cell)]
        place = np.concatenate([start, stop]) + (len(wtp_daly) + 1) * np.tile(self.strategy.take(cell), 2)
        return cell, place, np.concatenate([weight, -weight])

    def _total(self, place: Array, steps: Array, width: int) -> Array:
        return np.bincount(place, steps, len(self.cost) * width).reshape(-1, width).cumsum(1)[:, :-1].T

    def _intervals(self, wtp_daly: Array, wtp_eot: float) -> list[Array]:
        """Each win's flat position in (row, run), first threshold, end, and share of the win."""
        intercept, margin = 100 * wtp_eot * self.eliminated - self.cost, _ROUNDING * wtp_daly[-1]
        low, high = np.full(intercept.shape, wtp_daly[0]), np.full(intercept.shape, wtp_daly[-1])
        with np.errstate(all="ignore"):
            for at, gap in enumerate(self.gaps):
                crossing = intercept[at] - intercept[at + 1 :]
                crossing /= gap  # NaN for the same line, which bounds nothing.
                np.fmin(high[at], np.fmin.reduce(crossing), out=high[at])
                np.fmax(low[at + 1 :], crossing, out=low[at + 1 :])
        cell = np.flatnonzero(low - 2 * margin <= high)
        start = wtp_daly.searchsorted(low.take(cell) - margin)
        stop = wtp_daly.searchsorted(high.take(cell) + margin, "right")
        run, weight = self.run.take(cell), 1 / self.copies.take(cell)

        # Where a run's intervals overlap, strategies tie at a threshold, and only valuing them says how.
        untidy = abs(np.bincount(run, weight * (stop - start), intercept.shape[1]) - len(wtp_daly)) > 1e-6
        keep = np.flatnonzero(~untidy[run] & (stop > start))
        parts = [[each.take(keep) for each in (cell, start, stop, weight)]]
        tied, batch = np.flatnonzero(untidy), max(1, _MOST_AT_ONCE // (len(wtp_daly) * len(intercept)))
        parts += [self._valued(tied[at : at + batch], intercept, wtp_daly) for at in range(0, len(tied), batch)]
        return [np.concatenate(each) for each in zip(*parts, strict=True)]

    def _valued(self, runs: Array, intercept: Array, wtp_daly: Array) -> list[Array]:
        benefit = intercept[:, runs, None] - self.dalys[:, runs, None] * wtp_daly
        best = benefit == benefit.max(0)
        row, run, start = np.nonzero(best)
        return [row * intercept.shape[1] + runs[run], start, start + 1, 1 / best.sum(0)[run, start]]


def _tidied(share: Array) -> Array:
    return share.round(12).clip(0, 1) + 0.0

"""The terms that a regression may use: lines, smooth curves and interactions, each with orthonormal columns."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from glossina.base.types import Array

_RANK_TOLERANCE = 1e-9
_DRAWS_A_COLUMN = 12


@dataclass(frozen=True)
class Term:
    basis: Array
    """(column, sample); orthonormal, and orthogonal to a constant."""
    spread: Array
    """Each column's prior variance, relative to the first's. Rougher columns have less."""
    rivals: float
    """How many terms like it had a chance to fit the noise."""

    @cached_property
    def squares(self) -> Array:
        return self.basis**2


class Terms:
    """Of predictors over (predictor, sample). Constant predictors and copies are left out."""

    def __init__(self, predictors: Array, draws: int) -> None:
        self.widest = max(2, draws // _DRAWS_A_COLUMN)
        self.ranks: list[Array] = []
        lines: list[Array] = []
        for values in predictors:
            if values.min() < values.max():
                line = values / abs(values).max()
                line -= line.mean()
                line /= np.linalg.norm(line)
                if all(abs(line @ other) < 1 - 1e-12 for other in lines):
                    lines.append(line)
                    self.ranks.append(ranks(values))
        self.count = len(lines)
        self.main: list[Term] = []
        self._pairs: dict[tuple[int, int], list[Term]] = {}
        if not lines:
            return
        # Together as well as alone: among correlated predictors, only a contrast may matter.
        span = _span(np.array(lines))
        together = [Term(span, np.ones(len(span)), 1)] if 1 < len(span) <= 3 * self.widest else []
        self.main = [Term(line[None], np.ones(1), self.count) for line in lines] + together
        for line, rank in zip(lines, self.ranks, strict=True):
            self.main += self.curve(rank, 12 if self.count <= 4 else 6, self.count, span if together else line[None])

    def pair(self, first: int, second: int) -> list[Term]:
        if (first, second) not in self._pairs:
            rivals = self.count * (self.count - 1) / 2
            order = 6 if self.count == 2 else 3
            self._pairs[first, second] = self.surface(self.ranks[first], self.ranks[second], order, rivals)
        return self._pairs[first, second]

    def curve(self, rank: Array, order: int, rivals: float, known: Array | None = None) -> list[Term]:
        """A smooth function of one predictor, less what the `known` orthonormal columns can fit."""
        waves = _waves(rank, min(order, self.widest))
        return _term(waves, np.arange(1.0, len(waves) + 1) ** -2, rivals, known)

    def surface(self, first: Array, second: Array, order: int, rivals: float) -> list[Term]:
        """A smooth interaction of two predictors."""
        order = min(order, int(self.widest**0.5))
        waves = (_waves(first, order)[:, None] * _waves(second, order)).reshape(order**2, len(first))
        roughness = np.outer(*[np.arange(1.0, order + 1)] * 2).ravel()
        smoothest_first = np.argsort(roughness, kind="stable")
        waves -= waves.mean(1, keepdims=True)
        return _term(waves[smoothest_first], roughness[smoothest_first] ** -2, rivals)


def ranks(values: Array) -> Array:
    """From 0 to 1. Curves in ranks suit any scale. Ties get less than their share, to leave room for a count's tail."""
    _, position, counts = np.unique(values, return_inverse=True, return_counts=True)
    widths = np.sqrt(counts)
    return ((widths.cumsum() - widths / 2) / widths.sum())[position]


def _waves(rank: Array, order: int) -> Array:
    """Centred cosines, which are what a smoothing spline shrinks when points are evenly spread."""
    waves = np.empty((order + 1, len(rank)))
    waves[0], waves[1] = 1, np.cos(np.pi * rank)
    twice = 2 * waves[1]
    for row in range(2, order + 1):
        np.multiply(twice, waves[row - 1], out=waves[row])
        waves[row] -= waves[row - 2]
    waves -= waves.mean(1, keepdims=True)
    return waves[1:]


def _term(columns: Array, spread: Array, rivals: float, known: Array | None = None) -> list[Term]:
    """Gram-Schmidt in order, without the columns that add nothing: as most do, for a predictor with few values."""
    if known is not None:
        for column, overlap in zip(columns, columns @ known.T, strict=True):
            column -= np.dot(overlap, known)
    gram, mixes, kept = columns @ columns.T, np.empty((0, len(columns))), []
    for at, mix in enumerate(np.eye(len(columns))):
        mix = mix - mixes @ gram[at] @ mixes
        if (size := mix @ gram @ mix) > 1e-6 * columns.shape[1]:
            mixes = np.vstack([mixes, mix / np.sqrt(size)])
            kept.append(at)
    return [Term(mixes @ columns, spread[kept] / spread[kept[0]], rivals)] if kept else []


def _span(columns: Array) -> Array:
    sizes, directions = np.linalg.eigh(columns @ columns.T)
    keep = sizes > _RANK_TOLERANCE * sizes[-1]
    return (directions[:, keep] / np.sqrt(sizes[keep])).T @ columns

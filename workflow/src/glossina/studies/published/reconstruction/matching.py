"""Move draws of a standard normal prior until a function of them meets its aims (randomised maximum likelihood)."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from glossina.base.types import Floats

_NUDGE = 1e-4
_LONGEST_STEP = 2.0
_MOST_STEPS = 60
_SETTLED = 0.2
"""A member stops once a step promises to lower its loss by less than this."""


@dataclass(frozen=True)
class Match:
    points: Floats
    """Over (member, dimension)."""
    log_evidence: Floats
    """By Laplace's approximation, up to a constant. It holds for a member whose anchor is 0."""


def matched(function: Callable[[Floats], Floats], aims: Floats, error: Floats, anchors: Floats, start: Floats) -> Match:
    """Each member minimises |(function(x) - aim) / error|^2 + |x - anchor|^2. `aims` is over (member, value)."""
    count, size = anchors.shape
    points, steps, log_evidence = start.copy(), np.zeros_like(start), np.zeros(count)
    least, promised, moving = np.full(count, np.inf), np.zeros(count), np.arange(count)
    for _ in range(_MOST_STEPS):
        tried = points[moving] + steps[moving]
        around = tried[:, None] + _NUDGE * np.eye(size + 1, size, -1)
        misfit = (function(around.reshape(-1, size)).reshape(len(tried), size + 1, -1) - aims[moving, None]) / error
        residual, slope, away = misfit[:, 0], (misfit[:, 1:] - misfit[:, :1]) / _NUDGE, tried - anchors[moving]
        loss = (residual**2).sum(axis=1) + (away**2).sum(axis=1)
        better = loss < least[moving]

        # After a step that did harm, a shorter one. After any other, Gauss and Newton's next.
        steps[moving[~better]] /= 3
        promised[moving[~better]] /= 3
        taken, slope = moving[better], slope[better]
        curvature = np.eye(size) + slope @ slope.transpose(0, 2, 1)
        gradient = (slope @ residual[better, :, None])[..., 0] + away[better]
        step = -np.linalg.solve(curvature, gradient[..., None])[..., 0]
        points[taken], least[taken], promised[taken] = tried[better], loss[better], -(gradient * step).sum(axis=1)
        steps[taken] = step / np.maximum(1, abs(step).max(axis=1, keepdims=True) / _LONGEST_STEP)
        log_evidence[taken] = -(loss[better] + np.linalg.slogdet(curvature)[1]) / 2
        moving = moving[promised[moving] > _SETTLED]
        if not len(moving):
            break
    return Match(points, log_evidence)

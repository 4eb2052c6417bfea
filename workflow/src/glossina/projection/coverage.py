"""The share of a zone's cases that lie near each vector-control plan: known, assumed, or uncertain within bounds."""

from functools import cache

import numpy as np
from scipy.special import betaincinv

from glossina.base.random import Streams
from glossina.base.types import Floats, Record, Share
from glossina.fitting.data import FitInputs

PLANS = ("targeted", "full")
_TARGETED = 2.2, 3.1
"""A Beta distribution that pools the 13 plans whose coverage the paper prints or implies."""
_REST = 1.3, 2.7
"""The same for the part that a full plan adds, of the most that it could."""
_RECENT_YEARS = 5
KM_A_CASE = 10
"""A.8.1: a stretch of river is targeted if it has a recent case for each so many km of bank."""
_POINTS = 1000


class Coverage(Record):
    """`None` is uncertain, and is drawn for each parameter set."""

    targeted: Share | None = 0
    full: Share | None = 0
    least: Share = 0
    """Of an uncertain targeted plan."""
    most: Share = 1
    most_added: Share = 1
    """By an uncertain full plan, to the targeted one."""

    def drawn(self, count: int, streams: Streams) -> dict[str, Floats]:
        """A Latin hypercube, by plan."""
        generators = [streams.generator("coverage", plan) for plan in PLANS]
        first, second = ((rng.permutation(count) + rng.random(count)) / count for rng in generators)
        return self._at(betaincinv(*_TARGETED, first), betaincinv(*_REST, second))

    def mean(self, plan: str) -> float:
        if (known := getattr(self, plan)) is not None:
            return float(known)
        return round(float(self._at(_even_quantiles(), _REST[0] / sum(_REST))[plan].mean()), 6)

    def _at(self, unbounded: Floats, rest: Floats | float) -> dict[str, Floats]:
        ones = np.ones(len(unbounded))
        targeted = unbounded.clip(self.least, self.most) if self.targeted is None else self.targeted * ones
        added = rest * np.minimum(1 - targeted, self.most_added)
        return {"targeted": targeted, "full": targeted + added if self.full is None else self.full * ones}


def recent_cases(fit: FitInputs) -> int:
    """Those of the last five years with surveillance."""
    cases = fit.data.active * fit.active_years + fit.data.passive * fit.passive_years
    return int(cases[fit.active_years | fit.passive_years][-_RECENT_YEARS:].sum())


@cache
def _even_quantiles() -> Floats:
    return betaincinv(*_TARGETED, (np.arange(_POINTS) + 0.5) / _POINTS)

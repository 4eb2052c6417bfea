"""How an observed count stands against the runs that predicted it."""

import numpy as np
from scipy import stats

from glossina.base.types import Array, Floats

LEVELS = (50, 95)
_NEGLIGIBLE = 1e-9


def predicted_chances(counts: Array, effort: float = 1) -> Floats:
    """The chance of 0, 1, 2... cases, had `effort` times as many people been screened as in the runs."""
    chances = np.bincount(counts) / len(counts)
    if effort == 1 or not counts.any():
        return chances
    if effort < 1:  # Each case found is among those screened with that chance.
        seen = np.flatnonzero(chances)
        return stats.binom.pmf(np.arange(len(chances))[:, None], seen, effort) @ chances[seen]
    # No run screened this many. As in thinning, the variance beyond Poisson's scales with the effort squared.
    mean, excess = effort * counts.mean(), effort**2 * (counts.var() - counts.mean())
    spread = stats.nbinom(mean**2 / excess, mean / (mean + excess)) if excess > 1e-6 * mean else stats.poisson(mean)
    return spread.pmf(np.arange(spread.isf(_NEGLIGIBLE) + 1))


def score(chances: Floats, observed: int) -> dict[str, float]:
    """Central intervals of whole numbers hold more than their level: `chance_*` is how much."""
    cumulative = np.cumsum(chances)
    row = {"mean": float(chances @ np.arange(len(chances)))}
    for level in LEVELS:
        tail = (1 - level / 100) / 2
        lower, upper = (int(np.searchsorted(cumulative, share - _NEGLIGIBLE)) for share in (tail, 1 - tail))
        row |= {
            f"lower_{level}": lower,
            f"upper_{level}": upper,
            f"within_{level}": bool(lower <= observed <= upper),
            f"chance_{level}": float(chances[lower : upper + 1].sum()),
        }
    return row

"""Hide what the real records leave out."""

import numpy as np
import pandas as pd

from glossina.base.types import Array, Floats

_STAGING_FROM = 2015
_STAGED_SHARE = 0.97
_EARLY_STAGED_YEARS = 0.1
_LOST_SCREENING_NUMBERS = 0.05


def as_recorded(
    cases: Array, screened: Floats, years: Array, may_lose: Array, rng: np.random.Generator
) -> pd.DataFrame:
    """From (year, active 1 / active 2 / passive 1 / passive 2). Years with nothing to record get no row."""
    early = (rng.random(len(years)) < _EARLY_STAGED_YEARS) * rng.random(len(years))
    staged = rng.binomial(cases, np.where(years >= _STAGING_FROM, _STAGED_SHARE, early)[:, None])
    table = pd.DataFrame({"year": years, "screened": pd.array(screened.astype(int), "Int64")})
    for source, at in (("active", slice(0, 2)), ("passive", slice(2, 4))):
        table[[f"{source}_1", f"{source}_2"]] = staged[:, at]
        table[f"{source}_unknown"] = (cases - staged)[:, at].sum(axis=1)

    # A lost number is blank, or zero, or just the people who tested positive.
    active = cases[:, :2].sum(axis=1)
    for row in np.flatnonzero(may_lose & (active > 0) & (rng.random(len(years)) < _LOST_SCREENING_NUMBERS)):
        table.loc[row, "screened"] = (pd.NA, 0, active[row])[rng.integers(3)]
    return table[(screened > 0) | (cases.sum(axis=1) > 0)]

"""Spread the published totals over zones and years. Only the margins are real; the spread is invented."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.optimize import minimize_scalar

from glossina.base.types import Array, Floats
from glossina.zones.zone import Zone

_YEARLY_DECLINE = 0.7
"""Continues the national curve past its last published year."""


@dataclass(frozen=True)
class PublishedBurden:
    years: range
    recent_years: range
    coordinations: pd.DataFrame
    """By coordination: total, median, min and max cases a zone, for the whole period and with the prefix recent_."""
    national: pd.Series
    """Reported cases by year."""

    @property
    def is_recent(self) -> Array:
        return np.isin(self.years, self.recent_years)

    @property
    def national_curve(self) -> Floats:
        """Scaled to the cases of the included zones."""
        curve = self.national.reindex(self.years).to_numpy(float, copy=True)
        for missing in np.flatnonzero(np.isnan(curve)):
            curve[missing] = _YEARLY_DECLINE * curve[missing - 1]
        recent, totals = self.is_recent, self.coordinations.sum()
        curve[recent] *= totals["recent_total"] / curve[recent].sum()
        curve[~recent] *= (totals["total"] - totals["recent_total"]) / curve[~recent].sum()
        return curve


def zone_totals(zones: Sequence[Zone], burden: PublishedBurden) -> tuple[Floats, Floats]:
    """Cases over the whole period and in the recent years, taking the most screened zones to be the worst hit."""
    totals, recent = np.zeros((2, len(zones)))
    for coordination, row in burden.coordinations.iterrows():
        members = [at for at, zone in enumerate(zones) if zone.coordination == coordination]
        members.sort(key=lambda at: _effort(zones[at]))
        totals[members] = _ladder(len(members), *row[["total", "min", "median", "max"]])
        recent[members] = _ladder(len(members), *row[["recent_total", "recent_min", "recent_median", "recent_max"]])
    return totals, recent


def _effort(zone: Zone) -> tuple[float, float]:
    screened = zone.as_mean_people_per_year or 0
    return screened * (1 + zone.vc_targeted_bank_km / 100), zone.as_intensified_people_per_year or 0


def _ladder(count: int, total: float, least: float, median: float, most: float) -> Floats:
    """Rising values through the given three, bent so that they add up to the total."""
    rank = np.linspace(-1, 1, count)

    def bent(log_power: float) -> Floats:
        rungs = np.sign(rank) * np.abs(rank) ** np.exp(log_power)
        return np.expm1(np.interp(rungs, [-1, 0, 1], np.log1p([least, median, most])))

    values = bent(minimize_scalar(lambda x: (bent(x).sum() - total) ** 2, bounds=(-2, 2), method="bounded").x)
    return values * total / max(float(values.sum()), 1e-9)


def yearly_cases(totals: Floats, recent: Floats, effort: Floats, burden: PublishedBurden) -> Floats:
    """Over (zone, year): `effort` raked until it has each zone's totals and the national curve as its margins."""
    cases = effort + 1e-12
    for _ in range(50):
        cases *= burden.national_curve / cases.sum(axis=0)
        for years, wanted in ((burden.is_recent, recent), (~burden.is_recent, totals - recent)):
            cases[:, years] *= ((wanted + 1e-9) / cases[:, years].sum(axis=1))[:, None]
    return cases

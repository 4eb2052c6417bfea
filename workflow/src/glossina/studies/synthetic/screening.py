"""An invented history of active screening that agrees with the zone table."""

import numpy as np

from glossina.base.types import Array, Floats
from glossina.transmission.settings import TransmissionSettings
from glossina.zones.zone import Zone

_PEOPLE_A_CASE = 250
"""Before the recent years, teams go where the cases are."""
_LEAST_VISIT = 150


def screening_history(
    zone: Zone,
    fixed: TransmissionSettings,
    years: Array,
    recent: Array,
    cases: float,
    floor: float,
    rng: np.random.Generator,
) -> Floats:
    """The recent years average the zone's mean screening. No year exceeds its intensified screening, and one
    reaches it wherever that is above `floor`, the share of the population that it is otherwise set to."""
    mean, most = zone.as_mean_people_per_year or 0, zone.as_intensified_people_per_year or 0
    screened = np.zeros(len(years))
    if fixed.msf_years and fixed.passive_until:
        campaign = (years >= fixed.msf_years[0]) & (years <= fixed.msf_years[1])
        total = most * int((years <= fixed.passive_until).sum())
        screened[campaign] = _shared_out(total, int(campaign.sum()), np.inf, 0, rng)
        return screened

    screened[recent] = _shared_out(mean * recent.sum(), recent.sum(), most, 0.4 if mean < 4000 else 0.05, rng)
    earlier = np.flatnonzero(~recent)
    usual = np.clip(max(_PEOPLE_A_CASE * cases / len(earlier), 0.5 * mean), 3 * _LEAST_VISIT, 0.6 * most)
    visited = rng.random(len(earlier)) > (0.25 if cases < 300 else 0.1)
    screened[earlier] = visited * np.round(
        np.clip(usual * rng.gamma(4, 1 / 4, len(earlier)), _LEAST_VISIT, 0.95 * most)
    )
    if most > 1.001 * floor * zone.population_in(years[recent].mean(), fixed):
        screened[earlier[screened[earlier].argmax()]] = most
    return screened


def _shared_out(total: float, years: int, most: float, skipped: float, rng: np.random.Generator) -> Floats:
    """Whole numbers with this sum, none above `most`, with about the share `skipped` of years left out."""
    visited = rng.random(years) > skipped
    visited[rng.integers(years)] = True
    if total > 0.9 * most * visited.sum():
        visited[:] = True
    shares = visited * rng.gamma(8, size=years)
    numbers = total * shares / shares.sum()
    if numbers.max() > most:
        even = total * visited / visited.sum()
        numbers = even + (numbers - even) * (most - 1 - even.max()) / (numbers.max() - even.max())
    return np.diff(np.round(np.cumsum(numbers)), prepend=0)

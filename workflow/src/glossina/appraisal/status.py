"""Is the infection gone from a zone, when may it stop, and does the model explain its record?"""

from typing import Any

import numpy as np
import xarray as xr

from glossina.appraisal.cautions import Caution, spans
from glossina.projection.criteria import SPELLS, WHO_YEARS
from glossina.zones.annual_data import SOURCES

_SURE_ENOUGH = 0.95


def misfits(outcomes: xr.Dataset) -> list[Caution]:
    """The latest year first."""
    if "data_year" not in outcomes.dims:
        return []
    found = []
    for source in SOURCES:
        observed, fitted, far = (outcomes[f"{name}_{source}"].to_numpy() for name in ("observed", "fitted", "misfit"))
        for at in np.flatnonzero(far):
            numbers = {"year": outcomes["data_year"][at].item(), "observed": observed[at], "fitted": fitted[at]}
            found.append(Caution.of(f"misfit_{source}", **{name: round(each) for name, each in numbers.items()}))
    return sorted(found, key=lambda caution: -caution.values["year"])


def conditioning_cautions(outcomes: xr.Dataset) -> list[Caution]:
    if "data_year" not in outcomes.dims:
        return []
    years = outcomes["data_year"].to_numpy()[outcomes["not_followed"].to_numpy()]
    found = [Caution.of("record_not_followed", years=spans(years))] if len(years) else []
    if outcomes["few_draws"]:
        found.append(Caution.of("few_draws", count=round(outcomes["effective_draws"].item())))
    return found


def status_row(outcomes: xr.Dataset, comparator: str) -> dict[str, Any]:
    if "data_year" not in outcomes.dims:
        return {}
    years, infected = outcomes["data_year"].to_numpy(), outcomes["infected"].to_series()
    with_cases = years[np.any([outcomes[f"observed_{source}"] > 0 for source in SOURCES], axis=0)]
    ended = outcomes["p_eot_given_quiet"].sel(strategy=comparator).to_series()
    return {
        "year": years[-1],
        "p_infection_remains": outcomes["p_infection_remains"].item(),
        "infected": infected["mean"],
        "infected_lower": infected["lower"],
        "infected_upper": infected["upper"],
        "last_case_year": max(with_cases, default=None),
        "effective_draws": round(outcomes["effective_draws"].item()),
        "p_eot_given_five_quiet_years": ended[WHO_YEARS],
        "quiet_years_needed": min(SPELLS[ended >= _SURE_ENOUGH], default=None),
    }

"""What has happened in an area since its first data year, and who is left: its zones' runs added up."""

from collections.abc import Sequence

import numpy as np
import xarray as xr

from glossina.base.statistics import QUANTILES, summarised
from glossina.base.types import Array, Floats

_RUNS = 2000
"""About so many of a zone's runs are added up."""
_REPORTED = [f"reported_{source}_{stage}" for source in ("active", "passive") for stage in (1, 2)]
PAST_SUMMED = [
    f"past_{name}"
    for name in (*_REPORTED, "reported_false_positives", "deaths", "new_infections", "infected_humans", "growth")
]
"""All that `zone_past` reads."""
_CRITERIA = ("five_years_no_case", "five_years_low_incidence")


def zone_past(projection: xr.Dataset) -> dict[str, Floats]:
    """Real people over (sampled run, data year), and `infected` over the runs alone."""
    if "data_year" not in projection.dims:
        return {}
    sample, years = slice(None, None, max(1, projection.sizes["run"] // _RUNS)), slice(projection.sizes["data_year"])
    growth = projection["past_growth"].to_numpy()[years]

    def read(name: str) -> Floats:
        return projection.variables[f"past_{name}"].to_numpy()[sample, years].astype(float)

    reported = sum(map(read, _REPORTED))
    false_positives = read("reported_false_positives")
    return {
        "past_cases_reported": np.asarray(reported),
        "past_cases_detected": reported - false_positives,
        "past_false_positives": false_positives,
        "past_deaths_undetected": read("deaths") * growth,
        "past_new_infections": read("new_infections") * growth,
        "infected": read("infected_humans")[:, -1] * growth[-1],
    }


def past_totals(sums: dict[str, Array]) -> xr.Dataset:
    return xr.Dataset(
        {name: (("data_year", "statistic")[-values.ndim :], summarised(values)) for name, values in sums.items()}
    )


def status_totals(country: xr.Dataset, chosen: xr.DataArray, zones: Sequence[str]) -> xr.Dataset:
    """Of these zones, from their summaries. `chosen` is the strategy over (objective, zone)."""
    if "data_year" not in country.dims:
        return xr.Dataset()
    own = country[[*(f"p_{name}" for name in _CRITERIA), "p_infection_remains", "observed_active", "observed_passive"]]
    own = own.sel(zone=list(zones)).reset_coords(drop=True)
    observed = own[["observed_active", "observed_passive"]].to_dataarray()
    totals = xr.Dataset(
        {
            "observed_cases": observed.sum(["variable", "zone"]),
            "zones_unrecorded": observed.isnull().any("variable").sum("zone"),
            "zones_infected": ("statistic", count_of(own["p_infection_remains"].to_numpy())),
        }
    )
    for name in _CRITERIA:
        chances = own[f"p_{name}"].sel(strategy=chosen.sel(zone=own["zone"])).transpose("zone", "objective", "year")
        totals[f"zones_{name}"] = ("objective", "year", "statistic"), count_of(chances.to_numpy())
    return totals


def count_of(chances: Floats) -> Floats:
    """How many happen of independent events, whose chances lie along the first axis: `STATISTICS`, exactly."""
    shares = np.zeros((*chances.shape[1:], len(chances) + 1))
    shares[..., 0] = 1
    for chance in chances[..., None]:
        shares = shares * (1 - chance) + np.roll(shares, 1, axis=-1) * chance
    at_most = shares.cumsum(axis=-1)
    return np.stack([chances.sum(axis=0), *((at_most < each).sum(axis=-1) for each in QUANTILES.values())], axis=-1)

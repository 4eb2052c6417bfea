"""The national results in the abstract of the 2024 article, beside those of the main job."""

from collections.abc import Iterator
from dataclasses import dataclass

import xarray as xr

from glossina.studies.published import tolerances as _tolerances
from glossina.studies.published.cells import LIMITS, estimate, judge_estimate, lines
from glossina.studies.published.layouts import on_data
from glossina.studies.published.results import AS_PUBLISHED
from glossina.studies.verdicts import Row

TITLE = "DRC abstract"
_HORIZON, _LIKELY = 2040, 0.9
_NOT_RUN = (
    "This needs the main job for all 166 zones. With zones: all and preset: as-published, run: snakemake all published"
)
_OTHER_TERMS = "The main job's settings leave out this objective, the horizon 2040 or the discount rate 0."


@dataclass(frozen=True)
class Country:
    """The main job's results for the paper's zones."""

    totals: xr.Dataset
    zones: xr.Dataset
    preset: str | None


def national_rows(country: Country | None, synthetic: bool) -> Iterator[Row]:
    for line in lines("article_national"):
        objective, quantity = line["objective"], line["quantity"]
        # The abstract does not say which of the two it counts.
        for reading in ("_expected", "_with_chance_of_0.9") if quantity.startswith("zones") else ("",):
            ours, missing = dict.fromkeys(("mean", *LIMITS), float("nan")), _NOT_RUN
            if country:
                try:
                    ours, missing = _ours(country, objective, quantity, reading), ""
                except KeyError:
                    missing = _OTHER_TERMS
            cells, tolerances = estimate(line, TITLE, objective, quantity + reading), _tolerances.of_projected(quantity)
            for row in judge_estimate(cells, ours, reason=_why(country) if country else "", tolerances=tolerances):
                yield on_data(row, synthetic, missing)


def _ours(country: Country, objective: str, quantity: str, reading: str) -> dict[str, float]:
    totals = country.totals.sel(objective=objective).isel(area=0)
    if quantity == "deaths":
        found = totals["deaths"].sel(horizon=_HORIZON)
    elif quantity == "cost_million_usd":
        found = totals["cost"].sel(horizon=_HORIZON, discount_rate=0) / 1e6
    elif reading == "_expected":
        found = totals["zones_eot"].sel(year=int(quantity[-4:]))
    else:
        chosen = totals["chosen_strategy"].sel(zone=country.zones["zone"]).reset_coords(drop=True)
        chance = country.zones["p_eot"].sel(year=int(quantity[-4:])).reset_coords(drop=True).sel(strategy=chosen)
        return {"mean": float((chance >= _LIKELY).sum())}
    return {name: float(found.sel(statistic=name)) for name in ("mean", *LIMITS)}


def _why(country: Country) -> str:
    preset = "" if country.preset == AS_PUBLISHED else f", which did not use preset: {AS_PUBLISHED}"
    counted = int(country.totals["zones_counted"][0])
    return f"From your main job{preset}, over the {counted} zones that have results. The cause has not been traced."

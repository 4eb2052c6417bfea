"""The village study's page. It carries quantities, and prices them in the browser."""

from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from glossina.base.types import Array
from glossina.report.page import Page
from glossina.report.words import LANGUAGES, Language, number, read_words
from glossina.studies.village.kernel import QUANTITIES
from glossina.studies.village.settings import BATCHES, Grid, VillageSettings
from glossina.studies.village.tables import GDP, acceptability_table, best
from glossina.studies.village.value import CLEAR_GAP, treated_share

WEB = Path(__file__).parent / "web"

_COARSEST_STEP, _FINEST_STEP = 1 / 4, 1 / 1000
"""To which a batch's deviation is rounded, in standard errors of the mean."""


def words(language: Language, key: str, **values: object) -> str:
    both = read_words(WEB)
    key = f"{key}_one" if values.get("count") == 1 and f"{key}_one" in both else key
    return both[key][LANGUAGES.index(language)].format(**values)


def village_words(language: Language, name: str) -> str:
    population, _, start = name.partition("-")
    return words(language, f"start_{start}", population=number(language, int(population)))


def strategy_words(language: Language, row: Any) -> str:
    if not row["coverage"]:
        return words(language, "passive")
    share = words(language, "percent", value=number(language, 100 * float(row["coverage"])))
    rule = {"first": int(row["clear_rounds"]), "again": int(row["clear_reactive_rounds"])}
    return words(language, "strategy_name", coverage=share, count=int(row["interval_months"]), **rule)


def page(cube: xr.Dataset, shortlist: xr.Dataset, settings: VillageSettings, language: Language) -> Page:
    valuation = settings.valuation
    curves = acceptability_table(shortlist, valuation).pivot(index="strategy", columns="wtp_daly", values="probability")
    data = {
        "settings": settings.model_dump(include={"years", "discount_rate", "importations_per_year", "grid"}),
        "valuation": valuation.model_dump() | {"treated_share": treated_share(cube, valuation)},
        "source": {name: cube.attrs.get(name) for name in ("source", "zone", "fit_status", "calibrated_to")},
        "R0": float(cube["R0"].median()),
        "reported_share": float(cube["reported_share"]),
        "gdp": GDP,
        "batches": BATCHES,
        "clear_gap": CLEAR_GAP,
        "strategies": {name: cube[name] for name in Grid.model_fields},
        "villages": [_village(cube.sel(village=name)) for name in cube["village"].values],
        "shortlist": {
            "name": shortlist.attrs["village"],
            "population": shortlist["population"],
            "runs": shortlist.sizes["run"],
            "strategies": {name: shortlist[name] for name in Grid.model_fields},
            "means": {name: shortlist[name].mean("run", dtype=float) for name in (*QUANTITIES, "restarted")},
            "batches": {name: _batch_means(shortlist[name].to_numpy()) for name in QUANTITIES},
            "infected": _rounded(shortlist["infected"].to_numpy(), 4),
            "thresholds": curves.columns,
            "probability": _rounded(curves.loc[shortlist["strategy"].values].to_numpy(), 4),
        },
    }
    top = best(cube.isel(village=0), valuation)
    summary = [
        f"{village_words(language, top['village'])}.",
        words(language, "summary", strategy=strategy_words(language, top), wtp=number(language, valuation.wtp_daly)),
        words(language, "tied", count=top["tied"]) if top["tied"] else words(language, "clear"),
    ]
    synthetic = bool(cube.attrs["synthetic_data"])
    return Page("village", WEB, data, synthetic, scripts=("value", "page"), language=language, summary=summary)


def _village(village: xr.Dataset) -> dict[str, Any]:
    """Each batch's deviation from the mean goes as whole steps, less those of the strategy before: small numbers.

    Steps are finer where more runs were spent, since that is where small differences are judged.
    """
    runs = village["runs"].to_numpy()
    fineness = np.maximum(_COARSEST_STEP * runs.min() / runs, _FINEST_STEP)
    _, schedule = np.unique(np.c_[village["coverage"], village["interval_months"]], axis=0, return_inverse=True)
    schedule, quantities = schedule.ravel(), {}
    for name in QUANTITIES:
        batches = village[name].transpose("batch", "strategy").to_numpy().astype(float)
        means, step = batches.mean(axis=0), np.zeros(schedule.max() + 1)
        np.maximum.at(step, schedule, fineness * batches.std(axis=0) / np.sqrt(BATCHES))
        step = _rounded(np.where(step > 0, step, 1), 2)
        counts = np.rint((batches - means) / step[schedule]).astype(int)
        quantities[name] = {"means": _rounded(means, 7), "step": step, "counts": np.diff(counts, prepend=0).ravel()}
    return {
        "name": village["village"].item(),
        "population": village["population"],
        "runs": runs,
        "schedule": schedule,
        "quantities": quantities,
        "infection_free": village["infection_free"].mean("batch", dtype=float).round(4),
    }


def _batch_means(runs: Array) -> Array:
    return np.array([runs[:, batch::BATCHES].mean(axis=1, dtype=float) for batch in range(BATCHES)])


def _rounded(values: Array, digits: int) -> Array:
    return np.array([float(f"{value:.{digits}g}") for value in values.ravel()]).reshape(values.shape)

"""An old projection, scored against the years that a newer run has observed."""

import json
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from glossina.base.types import Array
from glossina.changes.results import ZoneResults
from glossina.changes.scoring import LEVELS, predicted_chances, score
from glossina.files.cubes import open_cube
from glossina.fitting.cubes import POSTERIOR
from glossina.projection.cubes import PROJECTION
from glossina.zones.annual_data import AnnualData

_SCORES = ["mean", *(f"{name}_{level}" for level in LEVELS for name in ("lower", "upper", "within", "chance"))]
_COLUMNS = ["zone", "year", "surveillance", "observed", "screened", "screened_assumed", *_SCORES, "not_scored"]
ALL = "all"
_Row = dict[str, Any]


def scores(old: Mapping[str, ZoneResults], new: Mapping[str, ZoneResults]) -> pd.DataFrame:
    """One row for each count that is new, with a score or the reason for none."""
    rows = [
        {"zone": new[key].name, "not_scored": ""} | row
        for key in sorted(old.keys() & new.keys())
        if old[key].recommended
        for row in _zone_scores(old[key], new[key])
    ]
    return pd.DataFrame(rows, columns=_COLUMNS)


def coverage(table: pd.DataFrame) -> pd.DataFrame:
    """Overall, then by surveillance, by year and by zone."""
    scored, keys = table[table["not_scored"] == ""], ["zone", "year", "surveillance"]
    groups: list[tuple[_Row, pd.DataFrame]] = [({}, scored)] if len(scored) else []
    groups += [({key: value}, rows) for key in reversed(keys) for value, rows in scored.groupby(key, sort=True)]
    summaries = [
        {
            **(
                dict.fromkeys(keys, ALL)
                | {key: int(value) if key == "year" else value for key, value in labels.items()}
            ),
            "counts": len(rows),
            **{f"within_{level}": rows[f"within_{level}"].astype(float).mean() for level in LEVELS},
            **{f"expected_{level}": rows[f"chance_{level}"].mean() for level in LEVELS},
            "below_95": int((rows["observed"] < rows["lower_95"]).sum()),
            "above_95": int((rows["observed"] > rows["upper_95"]).sum()),
            "cases_observed": int(rows["observed"].sum()),
            "cases_predicted": rows["mean"].sum(),
        }
        for labels, rows in groups
    ]
    shares = [f"{name}_{level}" for level in LEVELS for name in ("within", "expected")]
    return pd.DataFrame(
        summaries, columns=[*keys, "counts", *shares, "below_95", "above_95", "cases_observed", "cases_predicted"]
    )


def _zone_scores(old: ZoneResults, new: ZoneResults) -> Iterator[_Row]:
    # Only the variants in the tables: a cube of another may be left from an earlier run.
    posteriors = [path for variant in new.fits if (path := new.folder / f"posterior_{variant}.nc").is_file()]
    if not posteriors or not (old.folder / "projection.nc").is_file():
        yield {"not_scored": "the old projection.nc is missing" if posteriors else "there is no new posterior"}
        return
    with open_cube(posteriors[0], POSTERIOR) as fit:
        observed, screened = fit["observed_data"].to_dataset().load(), fit["constant_data"]["screened"].to_series()
        newer = AnnualData.model_validate(json.loads(fit.attrs["settings"])["data"])
    with open_cube(old.folder / "projection.nc", PROJECTION) as tree:
        cube, settings = tree.to_dataset(), json.loads(tree.attrs["settings"])
        data = settings["fit"]["data"]
        for source in ("passive", "active"):
            cases = observed[f"{source}_cases"].to_series() if f"{source}_cases" in observed else {}
            for year in getattr(newer, f"{source}_unrecorded"):
                if year >= data["first_year"] + len(data["screened"]):
                    yield {"year": year, "surveillance": source, "not_scored": "the count was not recorded"}
            for year, count in cases.items():
                if year >= data["first_year"] + len(data["screened"]):
                    row = {"year": year, "surveillance": source, "observed": int(count)}
                    row |= {"screened": screened[year]} if source == "active" else {}
                    yield row | _scored(row, cube, settings, old.summary["comparator"])


def _scored(row: _Row, cube: xr.Dataset, settings: Mapping[str, Any], comparator: str) -> _Row:
    year, source = row["year"], row["surveillance"]
    screening: Array | bool
    if year in cube["past_year"]:
        runs, prefix = cube.sel(past_year=year), "past_"
        until = settings["fit"]["transmission"]["passive_until"]
        assumed, passive, screening = settings["mean_screened"], until is None or year <= until, True
    elif year in cube["year"]:
        runs, prefix = cube.sel(year=year, strategy=comparator), ""
        assumed, passive = (int(runs.get(f"planned_{name}", runs[name])) for name in ("screened", "passive"))
        screening = runs["active_screening"].to_numpy()
    else:
        return {"not_scored": "the year is beyond the old projection"}
    counts = (runs[f"{prefix}reported_{source}_1"] + runs[f"{prefix}reported_{source}_2"]).to_numpy()
    if source == "passive":
        return (
            score(predicted_chances(counts), row["observed"])
            if passive
            else {"not_scored": "no passive screening was projected"}
        )

    # Screening did take place, so runs in which it had ceased say nothing of what it finds.
    counts, result = counts[np.broadcast_to(screening, counts.shape).astype(bool)], {"screened_assumed": assumed}
    if np.isnan(row["screened"]):
        return result | {"not_scored": "the number screened is unknown"}
    if not assumed or not len(counts):
        return result | {"not_scored": "no active screening was projected"}
    return result | score(predicted_chances(counts, row["screened"] / assumed), row["observed"])

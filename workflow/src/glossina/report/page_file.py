"""Gather the results, one zone at a time, into the main page."""

import json
import logging
from collections.abc import Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import Any

import pandas as pd
import xarray as xr

from glossina.appraisal.cubes import INFORMATION, TOTALS
from glossina.appraisal.entry import ZoneEntry
from glossina.appraisal.roster import read_country
from glossina.appraisal.stored_tables import read_result_table
from glossina.base.names import slug
from glossina.economics.cubes import OUTCOMES
from glossina.files.cubes import load_cube, open_cube
from glossina.fitting.cubes import POSTERIOR
from glossina.projection.cubes import PROJECTION
from glossina.report.fit_detail import fit_detail, observed_cases
from glossina.report.index import index_page, threshold_grid
from glossina.report.job import ReportJob
from glossina.report.overview import errors_of_differences, preset_intervals, zone_means
from glossina.report.page import plain
from glossina.report.places import place
from glossina.report.writing import write_page
from glossina.report.zone_detail import decision_runs, projection_detail, zone_detail
from glossina.report.zone_places import zone_places

_log = logging.getLogger(__name__)
_FOUND_BY_THE_PAGE = ("not_converged", "close_call")
_STAMPS = ["synthetic_data", "format_version"]


def write_report(job: ReportJob, results: Path) -> None:
    country, roster = read_country(results, job.zones)
    totals = load_cube(results / "totals.nc", TOTALS)
    tables = {
        name: read_result_table(results, name).drop(columns=_STAMPS) for name in ("fits", "surveys", "information")
    }
    places = {key: place(geometry) for key, geometry in zone_places(job.geography).items()}
    # As in the totals, the first spelling of a coordination stands for all.
    areas = {slug(entry.coordination): entry.coordination for entry in reversed(job.zones)}

    zones = []
    for number, entry in enumerate(job.zones, 1):
        _log.info("%s (%d of %d)", entry.zone, number, len(job.zones))
        zone: dict[str, Any] = {
            "id": slug(entry.zone),
            "name": entry.zone,
            "coordination": areas[slug(entry.coordination)],
            "status": roster.loc[entry.zone, "fit_status"],
            "place": places.pop(slug(entry.zone), None),
        }
        if entry.fitted:
            rows = {name: table[table["zone"] == entry.zone] for name, table in tables.items()}
            zone |= _analysed(entry, results / "zones" / zone["id"], country.sel(zone=entry.zone), rows, job)
            plans = totals["chosen_strategy"].sel(zone=entry.zone).to_series()
            zone["presets"] = {objective: zone["strategies"].index(name) for objective, name in plans.items()}
        else:
            zone["reason"] = entry.failure if entry.failure is not None else next(iter(entry.skipped.values()))
        zones.append(zone)

    years = dict(zip(("first_year", "last_year"), job.data_years, strict=True))
    outlined = any(zone["place"] and zone["place"]["rings"] for zone in zones)
    content = {
        "settings": job.decision.model_dump() | job.model_dump(include={"eot_probability", "price_year"}) | years,
        "thresholds": threshold_grid(job.settings, job.decision),
        "zones": zones,
        "backdrop": list(places.values()),
        "places": "centroids" if not outlined else "example" if job.geography.invented else "boundaries",
        "intervals": preset_intervals(totals),
        "ranking": tables["information"].dropna(subset="value_of_data"),
    }
    write_page(results / "report", index_page(country, content, job.decision, job.settings.language, job.synthetic))


def _analysed(
    entry: ZoneEntry, folder: Path, summary: xr.Dataset, rows: Mapping[str, pd.DataFrame], job: ReportJob
) -> dict[str, Any]:
    with ExitStack() as files:
        outcomes, projection, information = (
            files.enter_context(open_cube(folder / f"{kind.name}.nc", kind)).to_dataset()
            for kind in (OUTCOMES, PROJECTION, INFORMATION)
        )
        fits = {
            str(variant): files.enter_context(open_cube(folder / f"posterior_{variant}.nc", POSTERIOR))
            for variant in entry.fitted
        }
        summary = summary.sel(strategy=outcomes["strategy"].to_numpy())
        runs = decision_runs(outcomes, job.decision.eot_year)
        groups = information[["evppi", "evppi_se"]].to_dataframe().reset_index()
        detail = {
            **zone_detail(summary, outcomes, runs, entry.comparator, threshold_grid(job.settings, job.decision)),
            **projection_detail(projection),
            **fit_detail(fits),
            "observed": observed_cases(fits[entry.fitted[0]]),
            "fits": rows["fits"],
            "information": {"groups": groups.dropna(subset="evppi"), "surveys": rows["surveys"].dropna(subset="evsi")},
        }
    return plain(zone_means(summary)) | {
        "animal_weight": float(summary["weight"].sel(variant="animals")) if len(fits) > 1 else None,
        "activities": detail["activities"][["passive", "screened", "bank_km"]].to_dict("list"),
        "errors": errors_of_differences(runs),
        "cautions": _cautions(summary),
        # As text, which the browser need not read until the zone is opened.
        "detail": json.dumps(plain(detail), separators=(",", ":"), allow_nan=False),
    }


def _cautions(summary: xr.Dataset) -> list[dict[str, Any]]:
    """Less those that the page works out, since they change with the reader's choices or concern the totals too."""
    found = json.loads(summary["cautions"].item())
    return [{"kind": each["kind"], **each["values"]} for each in found if each["kind"] not in _FOUND_BY_THE_PAGE]

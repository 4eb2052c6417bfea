"""Join the zones' pieces and the national results into the main page."""

import gzip
import json
import os
from datetime import UTC, date, datetime
from pathlib import Path
from typing import Any

import xarray as xr

from glossina.appraisal.advice import DOUBTS, KINDS
from glossina.appraisal.cautions import Caution
from glossina.appraisal.cubes import TOTALS
from glossina.appraisal.roster import read_country
from glossina.appraisal.stored_tables import read_result_table
from glossina.base.names import slug
from glossina.files.cubes import load_cube
from glossina.fitting.ensemble import jeffreys
from glossina.report.countries import countries_around
from glossina.report.index import index_page
from glossina.report.job import ReportJob
from glossina.report.overview import national_past, preset_intervals
from glossina.report.places import place
from glossina.report.plain_json import AlreadyPlain, plain
from glossina.report.writing import write_page
from glossina.report.zone_places import zone_places

_IN_THE_ADVICE = ("doubt_whether", "doubt_how")
_STAMPS = ["synthetic_data", "format_version"]


def write_report(job: ReportJob, results: Path) -> None:
    country, roster = read_country(results, job.zones)
    totals = load_cube(results / "totals.nc", TOTALS)
    outlines = zone_places(job.geography)
    places = {key: place(geometry) for key, geometry in outlines.items()}
    # As in the totals, the first spelling of a coordination stands for all.
    areas = {slug(entry.coordination): entry.coordination for entry in reversed(job.zones)}
    analysed = _analysed(results, country, totals)

    zones = []
    for entry in job.zones:
        zone = {
            "id": slug(entry.zone),
            "name": entry.zone,
            "coordination": areas[slug(entry.coordination)],
            "status": roster.loc[entry.zone, "fit_status"],
            "misfit": roster.loc[entry.zone, "misfit"],
            "place": places.pop(slug(entry.zone), None),
        }
        reasons = {"zone": Caution.of("failure", text=entry.failure)} if entry.failure is not None else entry.reasons
        zone["reasons"] = {key: {"kind": reason.kind, **reason.values} for key, reason in reasons.items()}
        zones.append(zone | analysed.get(entry.zone, {}))

    years = dict(zip(("first_year", "last_year"), job.data_years, strict=True))
    outlined = any(zone["place"] and zone["place"]["rings"] for zone in zones)
    home, abroad = countries_around([outlines[zone["id"]] for zone in zones if zone["place"]])
    content = {
        "date": _today().isoformat(),
        "settings": job.decision.model_dump() | job.model_dump(include={"eot_probability", "price_year"}) | years,
        "thresholds": job.settings.thresholds(job.decision).model_dump(),
        "codes": {"kind": KINDS, "doubt": DOUBTS},
        "zones": zones,
        "backdrop": list(places.values()),
        "countries": {"home": [place(each) for each in home], "abroad": [place(each) for each in abroad]},
        "places": "centroids" if not outlined else "example" if job.geography.invented else "boundaries",
        "intervals": preset_intervals(totals),
        "past": national_past(totals),
        "ranking": read_result_table(results, "information").drop(columns=_STAMPS).dropna(subset="value_of_data"),
    }
    advice = read_result_table(results, "recommendations")
    write_page(results / "report", index_page(country, content, advice, job.settings.language, job.synthetic))


def _analysed(results: Path, country: xr.Dataset, totals: xr.Dataset) -> dict[str, dict[str, Any]]:
    """By name: the zone's own piece, with its part of the national results."""
    if not country.sizes["zone"]:
        return {}
    tables = {name: _rows_by_zone(results, name) for name in ("fits", "surveys", "status")}
    plans, weights = totals["chosen_strategy"].to_pandas(), country["weight"].to_pandas()
    zones = {}
    for name, cautions in country["cautions"].to_series().items():
        piece = json.loads(gzip.decompress((results / "zones" / slug(name) / "page.json.gz").read_bytes()))
        fits = tables["fits"][name]
        evidence = {row["variant"]: row["log_evidence"] for row in fits if row["status"] != "insufficient_data"}
        both = len(evidence) > 1
        zones[name] = {key: AlreadyPlain(value) for key, value in piece.items()} | {
            "presets": {objective: piece["strategies"].index(each) for objective, each in plans[name].items()},
            "animal_weight": weights.loc[name, "animals"] if both else None,
            "cautions": _cautions(cautions),
            "support": dict(zip(("strength", "variant"), jeffreys(evidence), strict=True)) if both else None,
            "present": tables["status"][name][0],
            "fits": fits,
            "surveys": [row for row in tables["surveys"][name] if row["evsi"] is not None],
        }
    return zones


def _rows_by_zone(results: Path, name: str) -> dict[str, list[dict[str, Any]]]:
    rows: dict[str, list[dict[str, Any]]] = {}
    for row in plain(read_result_table(results, name).drop(columns=_STAMPS)):
        rows.setdefault(row["zone"], []).append(row)
    return rows


def _cautions(stored: str) -> list[dict[str, Any]]:
    """Less those that change with the reader's choices, which the zone's piece has for them all."""
    found = json.loads(stored)
    return [{"kind": each["kind"], **each["values"]} for each in found if each["kind"] not in _IN_THE_ADVICE]


def _today() -> date:
    """SOURCE_DATE_EPOCH is the usual way to have a dated file repeat byte for byte."""
    fixed = os.environ.get("SOURCE_DATE_EPOCH", "")
    return datetime.fromtimestamp(int(fixed), UTC).date() if fixed.isdecimal() else date.today()

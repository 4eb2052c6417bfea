"""Gather the zones' cubes, one zone at a time, into the tables and the country cube."""

import json
import logging
from collections.abc import Hashable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

import netCDF4
import numpy as np
import pandas as pd
import xarray as xr

from glossina.appraisal.advice_table import advice_row, doubt_cautions, ranked
from glossina.appraisal.cautions import Caution, mostly_prior, of_results
from glossina.appraisal.cea import appraise
from glossina.appraisal.coverage_switch import coverage_switch
from glossina.appraisal.cubes import COUNTRY
from glossina.appraisal.entry import ZoneEntry
from glossina.appraisal.job import SummaryJob
from glossina.appraisal.roster import absence, gaps, roster
from glossina.appraisal.samples import decision_samples
from glossina.appraisal.status import conditioning_cautions, misfits, status_row
from glossina.appraisal.strategy_texts import TEXTS
from glossina.appraisal.terms import DecisionSettings
from glossina.appraisal.zone_tables import COLUMNS, elimination_rows, recommendation, write_table
from glossina.base.names import slug
from glossina.base.statistics import ratio, summarised
from glossina.economics.cubes import OUTCOMES
from glossina.files.checksums import file_checksums
from glossina.files.cubes import open_cube, write_cube
from glossina.fitting.cubes import POSTERIOR
from glossina.fitting.ensemble import ensemble_weights, support
from glossina.projection.findings import FINDINGS
from glossina.transmission.parameters import NAMES
from glossina.transmission.variants import VARIANTS

_log = logging.getLogger(__name__)


def summarise(job: SummaryJob, results: Path) -> None:
    rows: dict[str, list[dict[str, Any]]] = {name: [] for name in COLUMNS}
    cubes: list[xr.Dataset] = []
    checksums: dict[str, str] = {}
    for number, entry in enumerate(job.inputs.zones, 1):
        _log.info("%s (%d of %d)", entry.zone, number, len(job.inputs.zones))
        folder = results / "zones" / slug(entry.zone)
        zone: dict[str, Any] = {"zone": entry.zone}
        if entry.failure is not None:
            row = absence(entry)
            for table in rows.values():
                table.append(row | {"status": "failed", "note": row["cautions"]})
            continue
        fits = _fit_rows(entry, folder)
        rows["fits"] += [zone | row for row in fits.values()]
        if not entry.fitted:
            rows["recommendations"].append(absence(entry))
            rows["status"].append(absence(entry))
            continue

        fitted = {str(variant): fits[variant] for variant in entry.fitted}
        with open_cube(folder / "outcomes.nc", OUTCOMES) as tree:
            outcomes = tree.to_dataset().load()
        zone["fit_status"] = outcomes.attrs["fit_status"]
        unexplained = misfits(outcomes)
        zone["fits_recent_data"] = not unexplained
        cea = _appraised(outcomes, entry.comparator, job.inputs.settings)
        cubes.append(_zone_summary(outcomes, cea, fitted).assign_coords(zone | {"coordination": entry.coordination}))
        zone["p_extinct_too_early"] = too_early = _share_extinct_too_early(outcomes, entry)
        rows["elimination"] += [zone | row for row in elimination_rows(outcomes, cubes[-1], job.inputs.settings)]
        rows["cea"] += [zone | row for row in cea.to_dict("records")]
        advice = advice_row(decision_samples(outcomes, job.inputs.settings), entry.comparator, job.inputs.settings)
        rows["status"].append(zone | {"coordination": entry.coordination} | status_row(outcomes, entry.comparator))
        cautions = [*unexplained, *conditioning_cautions(outcomes)]
        cautions += of_results(fitted, too_early, doubt_cautions(advice), cea["coverage_assumed"].any())
        if switch := coverage_switch(outcomes, cea.loc[cea["recommended"], "strategy"].item(), job.inputs.settings):
            cautions.append(switch.caution)
            zone |= switch.columns
        cautions += [*_sparse(entry, folder), *entry.cautions]
        rows["recommendations"].append(zone | advice | recommendation(cea, entry, cautions, job.inputs.settings))
        rows["assumptions"] += [zone | each.model_dump() for each in entry.borrowed]
        cubes[-1].coords["cautions"] = json.dumps([each.model_dump() for each in cautions], ensure_ascii=False)
        checksums |= file_checksums([folder / "outcomes.nc"])

    country = _country(cubes)
    country.attrs |= gaps(roster(job.inputs.zones, country))
    write_cube(results / "country.nc", country, COUNTRY, job, job.inputs, checksums)
    for name, columns in COLUMNS.items():
        frame = pd.DataFrame(rows[name], columns=columns)
        write_table(results, name, ranked(frame) if name == "recommendations" else frame, job)


def _fit_rows(entry: ZoneEntry, folder: Path) -> dict[str, dict[str, Any]]:
    rows: dict[str, dict[str, Any]] = {}
    for variant in entry.fitted:
        attrs = _posterior_attributes(folder / f"posterior_{variant}.nc")
        row = rows[variant] = {name: attrs[name] for name in COLUMNS["fits"] if name in attrs}
        row["evidence_reliable"] = bool(row["evidence_reliable"])
        row["note"] = f"{entry.cases_left_out} cases fall in years that are left out" if entry.cases_left_out else ""
    evidence = {variant: row["log_evidence"] for variant, row in rows.items()}
    for name, weight in ensemble_weights(evidence).items() if evidence else ():
        rows[name] |= {"weight": weight, "support": support(evidence)}
    for variant, reason in entry.skipped.items():
        rows[variant] = {"variant": variant, "status": "insufficient_data", "weight": 0.0, "note": reason}
    return rows


def _posterior_attributes(path: Path) -> Mapping[Any, Any]:
    # Five times quicker than opening all its groups, which is left to explain a file that is not as expected.
    with suppress(OSError), netCDF4.Dataset(path) as file:
        attrs = {name: file.getncattr(name) for name in file.ncattrs()}
        if (attrs.get("format"), attrs.get("format_version")) == ("glossina-posterior", POSTERIOR.version):
            return attrs
    with open_cube(path, POSTERIOR) as fit:
        return fit.attrs


def _sparse(entry: ZoneEntry, folder: Path) -> list[Caution]:
    if entry.sparse is None:
        return []
    unlearnt: dict[str, bool] = {}
    for variant in entry.fitted:
        with open_cube(folder / f"posterior_{variant}.nc", POSTERIOR) as fit:
            for name in filter(fit["posterior"].__contains__, NAMES):
                same = mostly_prior(fit["posterior"][name].to_numpy(), fit["prior"][name].to_numpy())
                unlearnt[name] = unlearnt.get(name, False) or same
    names = [name for name, same in unlearnt.items() if same]
    return [Caution.of("sparse", points=entry.sparse[0], needed=entry.sparse[1], parameters=names or ["none"])]


def _appraised(outcomes: xr.Dataset, comparator: str, settings: DecisionSettings) -> pd.DataFrame:
    samples = decision_samples(outcomes, settings)
    table = appraise(samples.reset_coords(drop=True), outcomes.get("ancestor", outcomes["draw"]), comparator, settings)
    described = filter(outcomes.__contains__, ("coverage_assumed", *TEXTS))
    return table.assign(**{name: table["strategy"].map(outcomes[name].to_series()) for name in described})


def _share_extinct_too_early(outcomes: xr.Dataset, entry: ZoneEntry) -> float:
    """Unconditioned runs do not follow the data: some lose the infection in spite of a later, real case."""
    if entry.last_passive_case is None:
        return 0.0
    return float((outcomes["eoi_year"].isel(strategy=0) <= entry.last_passive_case).mean())


def _zone_summary(outcomes: xr.Dataset, cea: pd.DataFrame, fits: Mapping[str, Mapping[str, Any]]) -> xr.Dataset:
    summary: dict[Hashable, Any] = {}
    for name, values in outcomes.data_vars.variables.items():
        if "horizon" in values.dims:
            summary[name] = ("strategy", *values.dims[2:], "statistic"), summarised(values.to_numpy(), axis=1)
        elif "year" in values.dims or name in FINDINGS:
            summary[name] = values

    years, variant = outcomes["year"].to_numpy()[:, None, None], outcomes["variant"].to_numpy()
    eliminated = outcomes["eot_year"].to_numpy() <= years
    summary["p_eot"] = ("year", "strategy"), eliminated.mean(axis=-1)
    summary["p_eoi"] = ("year", "strategy"), (outcomes["eoi_year"].to_numpy() <= years).mean(axis=-1)
    members = [variant == name for name in VARIANTS]
    by_variant = [ratio((eliminated & runs).sum(axis=-1), runs.sum()) for runs in members]
    summary["p_eot_by_variant"] = ("year", "strategy", "variant"), np.stack(by_variant, axis=-1)
    summary["weight"] = "variant", [fits[variant]["weight"] if variant in fits else 0.0 for variant in VARIANTS]
    flags = cea.set_index("strategy").loc[outcomes["strategy"].to_numpy()].assign(available=True)
    for name in ("available", "recommended", "is_comparator", "coverage_assumed"):
        summary[name] = "strategy", flags[name].to_numpy(bool)
    summary |= {name: ("strategy", flags.reindex(columns=[name], fill_value="")[name].to_numpy(str)) for name in TEXTS}
    labels = ("strategy", "horizon", "discount_rate", "statistic", "year", "data_year", "quiet_years")
    return xr.Dataset(
        summary,
        {name: outcomes[name].to_numpy() for name in labels if name in outcomes.dims} | {"variant": list(VARIANTS)},
    )


def _country(zones: list[xr.Dataset]) -> xr.Dataset:
    if not zones:
        return xr.Dataset(coords={"zone": np.array([], str)})
    strategies = list(dict.fromkeys(str(name) for zone in zones for name in zone["strategy"].to_numpy()))
    absent = {name: False if values.dtype == bool else np.nan for name, values in zones[0].items()}
    absent |= dict.fromkeys(TEXTS, "")
    aligned = [zone.reindex(strategy=strategies, fill_value=absent) for zone in zones]
    labels = ["coordination", "fit_status", "fits_recent_data", "cautions"]
    return xr.concat(aligned, "zone", data_vars="all", coords=labels, compat="override", join="outer")

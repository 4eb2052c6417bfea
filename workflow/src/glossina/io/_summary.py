"""Gather the zones' cubes, one zone at a time, into the tables and the country cube."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from glossina._base.names import slug
from glossina.decision._appraisal import appraise
from glossina.decision._settings import DecisionSettings
from glossina.economics._value import QUANTILES
from glossina.fitting._ensemble import ensemble_weights, support
from glossina.fitting._settings import VARIANTS
from glossina.io._csv import write_csv
from glossina.io._cubes import open_cube, write_cube
from glossina.io._jobs import SummaryJob, ZoneEntry, file_checksums
from glossina.io._summary_tables import COLUMNS, TABLE_FORMAT_VERSION, elimination_rows, recommendation


def summarise(job: SummaryJob, results: Path) -> None:
    rows: dict[str, list[dict[str, Any]]] = {name: [] for name in COLUMNS}
    cubes: list[xr.Dataset] = []
    checksums: dict[str, str] = {}
    for entry in job.inputs.zones:
        folder = results / "zones" / slug(entry.zone)
        zone: dict[str, Any] = {"zone": entry.zone}
        fits = _fit_rows(entry, folder)
        rows["fits"] += [zone | row for row in fits.values()]
        if not entry.fitted:
            reason = next(iter(entry.skipped.values()))
            rows["recommendations"].append(zone | {"fit_status": "insufficient_data", "cautions": reason})
            continue

        fitted = {str(variant): fits[variant] for variant in entry.fitted}
        with open_cube(folder / "outcomes.nc", "outcomes") as tree:
            outcomes = tree.to_dataset()
            zone["fit_status"] = outcomes.attrs["fit_status"]
            cea = _appraised(outcomes, entry.comparator, job.inputs.settings)
            cubes.append(
                _zone_summary(outcomes, cea, fitted).assign_coords(zone | {"coordination": entry.coordination})
            )
            too_early = _share_extinct_too_early(outcomes, entry)
            zone["p_extinct_too_early"] = too_early
            rows["elimination"] += [zone | row for row in elimination_rows(outcomes, cubes[-1], job.inputs.settings)]
        rows["cea"] += [zone | row for row in cea.to_dict("records")]
        rows["recommendations"].append(zone | recommendation(cea, entry, fitted, too_early, job.inputs.settings))
        checksums |= file_checksums([folder / "outcomes.nc"])

    write_cube(results / "country.nc", _country(cubes), "country", job, job.inputs, checksums)
    for name, columns in COLUMNS.items():
        table = pd.DataFrame(rows[name], columns=columns)
        stamped = table.assign(synthetic_data=job.synthetic, format_version=TABLE_FORMAT_VERSION)
        write_csv(results / "tables" / f"{name}.csv", stamped)


def _fit_rows(entry: ZoneEntry, folder: Path) -> dict[str, dict[str, Any]]:
    rows: dict[str, dict[str, Any]] = {}
    for variant in entry.fitted:
        with open_cube(folder / f"posterior_{variant}.nc", "posterior") as fit:
            row = rows[variant] = {name: fit.attrs[name] for name in COLUMNS["fits"] if name in fit.attrs}
        row["evidence_reliable"] = bool(row["evidence_reliable"])
        row["note"] = f"{entry.cases_left_out} cases fall in years that are left out" if entry.cases_left_out else ""
    evidence = {variant: row["log_evidence"] for variant, row in rows.items()}
    for name, weight in ensemble_weights(evidence).items() if evidence else ():
        rows[name] |= {"weight": weight, "support": support(evidence)}
    for variant, reason in entry.skipped.items():
        rows[variant] = {"variant": variant, "status": "insufficient_data", "weight": 0.0, "note": reason}
    return rows


def _appraised(outcomes: xr.Dataset, comparator: str, settings: DecisionSettings) -> pd.DataFrame:
    samples = outcomes[["cost", "dalys"]].sel(horizon=settings.horizon, discount_rate=settings.discount_rate)
    samples["eliminated"] = outcomes["eot_year"] <= settings.eot_year
    table = appraise(samples.reset_coords(drop=True).compute(), outcomes["draw"], comparator, settings)
    return table.assign(coverage_assumed=table["strategy"].map(outcomes["coverage_assumed"].to_series()))


def _share_extinct_too_early(outcomes: xr.Dataset, entry: ZoneEntry) -> float:
    """Runs follow the fitted parameters, not the data: some lose the infection in spite of a later, real case."""
    if entry.last_passive_case is None:
        return 0.0
    return float((outcomes["eoi_year"].isel(strategy=0) <= entry.last_passive_case).mean())


def _zone_summary(outcomes: xr.Dataset, cea: pd.DataFrame, fits: Mapping[str, Mapping[str, Any]]) -> xr.Dataset:
    summary = xr.Dataset()
    for name, values in outcomes.items():
        if "horizon" in values.dims:
            runs = values.reset_coords(drop=True).compute()
            ends = runs.quantile(list(QUANTILES.values()), "run", skipna=False).drop_vars("quantile")
            parts = [runs.astype(float).mean("run").expand_dims("quantile"), ends]
            summary[name] = xr.concat(parts, "quantile").rename(quantile="statistic").transpose(..., "statistic")
        elif "year" in values.dims:
            summary[name] = values.compute()

    eliminated = outcomes["eot_year"] <= outcomes["year"]
    summary["p_eot"] = eliminated.mean("run")
    summary["p_eoi"] = (outcomes["eoi_year"] <= outcomes["year"]).mean("run")
    summary["p_eot_by_variant"] = eliminated.groupby("variant").mean("run").reindex(variant=list(VARIANTS))
    summary["weight"] = "variant", [fits[variant]["weight"] if variant in fits else 0.0 for variant in VARIANTS]
    flags = cea.set_index("strategy").loc[summary["strategy"].to_numpy()].assign(available=True)
    for name in ("available", "recommended", "is_comparator", "coverage_assumed"):
        summary[name] = "strategy", flags[name].to_numpy(bool)
    return summary


def _country(zones: list[xr.Dataset]) -> xr.Dataset:
    if not zones:
        return xr.Dataset(coords={"zone": np.array([], str)})
    strategies = list(dict.fromkeys(str(name) for zone in zones for name in zone["strategy"].to_numpy()))
    absent = {name: False if values.dtype == bool else np.nan for name, values in zones[0].items()}
    aligned = [zone.reindex(strategy=strategies, fill_value=absent) for zone in zones]
    labels = ["coordination", "fit_status"]
    return xr.concat(aligned, "zone", data_vars="all", coords=labels, compat="override", join="outer")

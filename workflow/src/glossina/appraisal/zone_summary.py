"""One zone's decision and cautions: its rows of the national tables, and its slice of the country cube."""

import json
from collections.abc import Hashable, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from glossina.appraisal.advice_table import advice_row, doubt_cautions
from glossina.appraisal.cautions import Caution, mostly_prior, of_results
from glossina.appraisal.cea import appraise
from glossina.appraisal.coverage_switch import coverage_switch
from glossina.appraisal.entry import ZoneEntry
from glossina.appraisal.job import AppraiseJob
from glossina.appraisal.samples import decision_samples
from glossina.appraisal.status import conditioning_cautions, misfits, status_row
from glossina.appraisal.strategy_texts import TEXTS
from glossina.appraisal.terms import DecisionSettings
from glossina.appraisal.zone_share import Share, write_share
from glossina.appraisal.zone_tables import COLUMNS, elimination_rows, recommendation, skipped_fit_rows
from glossina.base.job import Files
from glossina.base.statistics import ratio, summarised
from glossina.economics.cubes import OUTCOMES
from glossina.economics.settings import Inputs
from glossina.files.checksums import file_checksums
from glossina.files.cube_parts import read_part
from glossina.files.cubes import open_cube
from glossina.fitting.cubes import POSTERIOR
from glossina.fitting.ensemble import ensemble_weights, support
from glossina.projection.findings import FINDINGS
from glossina.transmission.parameters import NAMES
from glossina.transmission.variants import VARIANTS


def appraise_zone(job: AppraiseJob, files: Files) -> None:
    entry, terms, path = job.inputs.entry, job.inputs.settings, files.input("outcomes.nc")
    fits, outcomes = (
        _fit_rows(entry, path.parent),
        read_part(path, OUTCOMES, lambda name: name not in Inputs.model_fields),
    )
    unexplained, cea = misfits(outcomes), _appraised(outcomes, entry.comparator, terms)
    advice = advice_row(decision_samples(outcomes, terms), entry.comparator, terms)
    too_early = _share_extinct_too_early(outcomes, entry)

    cautions = [*unexplained, *conditioning_cautions(outcomes)]
    cautions += of_results(fits, too_early, doubt_cautions(advice), cea["coverage_assumed"].any())
    if switch := coverage_switch(outcomes, cea.loc[cea["recommended"], "strategy"].item(), terms):
        cautions.append(switch.caution)
    cautions += [*_sparse(entry, path.parent), *entry.cautions]

    zone = {"zone": entry.zone, "coordination": entry.coordination, "fit_status": outcomes.attrs["fit_status"]}
    zone["fits_recent_data"] = not unexplained
    coded = json.dumps([each.model_dump() for each in cautions], ensure_ascii=False)
    summary = _zone_summary(outcomes, cea, fits).assign_coords(zone | {"cautions": coded})
    rows = {
        "fits": [*fits.values(), *skipped_fit_rows(entry)],
        "elimination": elimination_rows(outcomes, summary, terms),
        "cea": cea.to_dict("records"),
        "status": [status_row(outcomes, entry.comparator)],
        "recommendations": [(switch.columns if switch else {}) | advice | recommendation(cea, entry, cautions, terms)],
        "assumptions": [each.model_dump() for each in entry.borrowed],
    }
    zone["p_extinct_too_early"] = too_early
    named = {table: [zone | row for row in own] for table, own in rows.items()}
    write_share(files.outputs[0], Share(named, summary, file_checksums([path])))


def _fit_rows(entry: ZoneEntry, folder: Path) -> dict[str, dict[str, Any]]:
    rows: dict[str, dict[str, Any]] = {}
    for variant in entry.fitted:
        attrs = read_part(folder / f"posterior_{variant}.nc", POSTERIOR, ().__contains__).attrs
        row = rows[variant] = {name: attrs[name] for name in COLUMNS["fits"] if name in attrs}
        row["evidence_reliable"] = bool(row["evidence_reliable"])
        row["note"] = f"{entry.cases_left_out} cases fall in years that are left out" if entry.cases_left_out else ""
    evidence = {variant: row["log_evidence"] for variant, row in rows.items()}
    for name, weight in ensemble_weights(evidence).items():
        rows[name] |= {"weight": weight, "support": support(evidence)}
    return rows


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

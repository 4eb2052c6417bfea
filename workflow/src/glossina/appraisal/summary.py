"""Join the zones' shares into the tables and the country cube."""

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from glossina.appraisal.advice_table import ranked
from glossina.appraisal.cubes import COUNTRY
from glossina.appraisal.entry import ZoneEntry
from glossina.appraisal.job import SummaryJob
from glossina.appraisal.roster import absence, gaps, roster
from glossina.appraisal.strategy_texts import TEXTS
from glossina.appraisal.zone_share import read_share
from glossina.appraisal.zone_tables import COLUMNS, skipped_fit_rows, write_table
from glossina.base.names import slug
from glossina.files.cubes import write_cube


def summarise(job: SummaryJob, results: Path) -> None:
    entries = job.inputs.zones
    shares = {
        each.zone: read_share(results / "zones" / slug(each.zone) / "appraisal.npz") for each in entries if each.fitted
    }
    country = _country([share.summary for share in shares.values()])
    country.attrs |= gaps(roster(entries, country))
    checksums = {name: found for share in shares.values() for name, found in share.checksums.items()}
    write_cube(results / "country.nc", country, COUNTRY, job, job.inputs, checksums)

    by_zone = [shares[each.zone].rows if each.fitted else _rows_without_results(each) for each in entries]
    for name, columns in COLUMNS.items():
        frame = pd.DataFrame([row for rows in by_zone for row in rows.get(name, ())], columns=columns)
        write_table(results, name, ranked(frame) if name == "recommendations" else frame, job)


def _rows_without_results(entry: ZoneEntry) -> dict[str, list[dict[str, Any]]]:
    row = absence(entry)
    if entry.failure is not None:
        return {name: [row | {"status": "failed", "note": row["cautions"]}] for name in COLUMNS}
    fits = [{"zone": entry.zone} | each for each in skipped_fit_rows(entry)]
    return {"fits": fits, "recommendations": [row], "status": [row]}


def _country(zones: list[xr.Dataset]) -> xr.Dataset:
    if not zones:
        return xr.Dataset(coords={"zone": np.array([], str)})
    strategies = list(dict.fromkeys(str(name) for zone in zones for name in zone["strategy"].to_numpy()))
    absent: dict[Any, Any] = {name: False if values.dtype == bool else np.nan for name, values in zones[0].items()}
    absent |= dict.fromkeys(TEXTS, "")
    aligned = [zone.reindex(strategy=strategies, fill_value=absent) for zone in zones]
    labels = ["coordination", "fit_status", "fits_recent_data", "cautions"]
    return xr.concat(aligned, "zone", data_vars="all", coords=labels, compat="override", join="outer")

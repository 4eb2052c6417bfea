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
    """As `xr.concat` would join them, but several times as fast."""
    if not zones:
        return xr.Dataset(coords={"zone": np.array([], str)})
    indexes = [dict(zone.indexes) for zone in zones]
    labels = {}
    for dim in dict.fromkeys(dim for own in indexes for dim in own):
        found = pd.Index(np.concatenate([own[dim] for own in indexes if dim in own])).unique()
        labels[dim] = found.sort_values() if pd.api.types.is_numeric_dtype(found) else found
    places = [{dim: labels[dim].get_indexer(index) for dim, index in own.items()} for own in indexes]

    joined = {}
    for name in dict.fromkeys(name for zone in zones for name in zone.variables if name not in labels):
        parts = {number: zone.variables[name] for number, zone in enumerate(zones) if name in zone.variables}
        dims = next(iter(parts.values())).dims
        shape = (len(zones), *(len(labels[dim]) for dim in dims))
        dtype = np.result_type(*{part.dtype for part in parts.values()})
        values = np.zeros(shape, dtype)  # What a zone lacks is false, empty or NaN.
        if dtype.kind not in "bU" and sum(part.size for part in parts.values()) < values.size:
            values = np.full(shape, np.nan, np.result_type(dtype, np.float32))
        for number, part in parts.items():
            values[number, *np.ix_(*(places[number][dim] for dim in dims))] = part.transpose(*dims).values
        joined[name] = ("zone", *dims), values
    coords = {name: joined.pop(name) for name in zones[0].coords if name in joined}
    return xr.Dataset(joined, labels | coords)

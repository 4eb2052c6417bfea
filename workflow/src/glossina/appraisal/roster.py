"""Which zones a national result counts, and which it lacks or should doubt."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import pandas as pd
import xarray as xr

from glossina.appraisal.cubes import COUNTRY
from glossina.appraisal.entry import ZoneEntry
from glossina.base.errors import InputError
from glossina.files.cubes import load_cube
from glossina.files.whole import shown

DOUBTS = {status: f"zones_{status}" for status in ("failed", "insufficient_data", "not_converged")}
GAP_COLUMNS = ["zones_counted", *DOUBTS.values(), "zones_misfit"]


def absence(entry: ZoneEntry) -> dict[str, Any]:
    """The row of a zone that has no results."""
    if entry.failure is not None:
        # Cautions are joined by semicolons, and printed on one line.
        status, reason = "failed", "failed: " + " ".join(entry.failure.replace("; ", ", ").split())
    else:
        status, reason = "insufficient_data", next(iter(entry.skipped.values()))
    return {"zone": entry.zone, "coordination": entry.coordination, "fit_status": status, "cautions": reason}


def absences(entries: Sequence[ZoneEntry]) -> list[dict[str, Any]]:
    return [absence(entry) for entry in entries if not entry.fitted]


def roster(entries: Sequence[ZoneEntry], country: xr.Dataset) -> pd.DataFrame:
    """`coordination`, `fit_status`, `counted` and `misfit` of every zone. `country` has those with results."""

    def by_zone(name: str) -> dict[Any, Any]:
        return country[name].to_series().to_dict() if name in country.coords else {}

    fit_status, fits = by_zone("fit_status"), by_zone("fits_recent_data")
    rows = [
        (
            entry.coordination,
            fit_status[entry.zone] if entry.fitted else absence(entry)["fit_status"],
            bool(entry.fitted),
            not fits.get(entry.zone, True),
        )
        for entry in entries
    ]
    index = pd.Index([entry.zone for entry in entries], name="zone")
    return pd.DataFrame(rows, index, ["coordination", "fit_status", "counted", "misfit"])


def gaps(zones: pd.DataFrame) -> dict[str, Any]:
    """What stands beside any sum over these rows of a roster."""
    named = {column: "; ".join(zones.index[zones["fit_status"] == status]) for status, column in DOUBTS.items()}
    return {
        "zones_counted": int(zones["counted"].sum()),
        **named,
        "zones_misfit": "; ".join(zones.index[zones["misfit"]]),
    }


def read_country(results: Path, entries: Sequence[ZoneEntry]) -> tuple[xr.Dataset, pd.DataFrame]:
    """The country cube, and the roster."""
    path = results / "country.nc"
    country = load_cube(path, COUNTRY)
    names = country["zone"].to_numpy().tolist()
    if names != [entry.zone for entry in entries if entry.fitted]:
        raise InputError(f"{shown(path)}: its zones are not those of this run. Delete it and run again.")
    return country, roster(entries, country)

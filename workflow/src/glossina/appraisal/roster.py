"""Which zones a national result counts, and which it lacks or should doubt."""

from collections.abc import Mapping, Sequence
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
GAP_COLUMNS = ["zones_counted", *DOUBTS.values()]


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


def roster(entries: Sequence[ZoneEntry], fit_status: Mapping[str, str]) -> pd.DataFrame:
    """`coordination`, `fit_status` and `counted` of every zone. `fit_status` has that of the zones with results."""
    rows = [
        (
            entry.coordination,
            fit_status[entry.zone] if entry.fitted else absence(entry)["fit_status"],
            bool(entry.fitted),
        )
        for entry in entries
    ]
    index = pd.Index([entry.zone for entry in entries], name="zone")
    return pd.DataFrame(rows, index, ["coordination", "fit_status", "counted"])


def gaps(zones: pd.DataFrame) -> dict[str, Any]:
    """What stands beside any sum over these rows of a roster."""
    named = {column: "; ".join(zones.index[zones["fit_status"] == status]) for status, column in DOUBTS.items()}
    return {"zones_counted": int(zones["counted"].sum()), **named}


def read_country(results: Path, entries: Sequence[ZoneEntry]) -> tuple[xr.Dataset, pd.DataFrame]:
    """The country cube, and the roster."""
    path = results / "country.nc"
    country = load_cube(path, COUNTRY)
    names = country["zone"].to_numpy().tolist()
    if names != [entry.zone for entry in entries if entry.fitted]:
        raise InputError(f"{shown(path)}: its zones are not those of this run. Delete it and run again.")
    return country, roster(
        entries, dict(zip(names, country["fit_status"].to_numpy().tolist(), strict=True)) if names else {}
    )

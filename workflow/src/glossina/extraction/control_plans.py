"""The table of vector-control plans, and how it changes the zone table. Light, since the Snakefile reads it."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from glossina.base.names import slug
from glossina.files.table import read_table
from glossina.files.writing import write_csv
from glossina.zones.columns import ProgrammeColumn
from glossina.zones.zone import Zone

FORMAT_VERSION = 1
_FEW_CASES = 10
_KM = ProgrammeColumn("number", "km of riverbank, zero or more", highest=1e5, may_be_empty=True)
_SHARE = ProgrammeColumn("number", "a share from 0 to 1", highest=1, may_be_empty=True)
_LENGTHS = ("vc_targeted_bank_km", "vc_full_bank_km")
_COVERAGES = ("vc_targeted_case_coverage", "vc_full_case_coverage")
_COLUMNS = {
    "zone": ProgrammeColumn("text", "a name"),
    **dict.fromkeys(_LENGTHS, _KM),
    **dict.fromkeys(_COVERAGES, _SHARE),
    "past_vc_bank_km": _KM,
    "past_vc_case_coverage": _SHARE,
    "geolocated_cases": ProgrammeColumn("whole", "a whole number, zero or more"),
}
_VERSION = ProgrammeColumn(
    "whole", f"{FORMAT_VERSION}, which this version of Glossina reads", FORMAT_VERSION, FORMAT_VERSION
)


def write_control_plans(path: Path, plans: pd.DataFrame | None, synthetic: bool) -> None:
    """With None, just the header."""
    table = pd.DataFrame(plans, columns=list(_COLUMNS))
    write_csv(path, table.assign(synthetic_data=synthetic, format_version=FORMAT_VERSION))


def with_control_plans(zones: Mapping[str, Zone], path: Path) -> dict[str, Zone]:
    """`zones`, by slug, with what the plans know in place of the zone table's figures."""
    changed, seen = dict(zones), set()
    for row in read_table(path, _COLUMNS | {"format_version": _VERSION}, labels=["zone"]).rows:
        key = slug(row.values["zone"])
        if key in seen:
            raise row.complaint("an earlier row has the same zone; expected each zone once.")
        seen.add(key)
        if key in zones:
            changed[key] = _with_plans(zones[key], row.values)
    return changed


def _with_plans(zone: Zone, plans: Mapping[str, Any]) -> Zone:
    new = _future(zone, plans)
    # The start and the reduction of past control come from the zone table, so only its coverage can change.
    if zone.past_control and plans["past_vc_bank_km"] and plans["past_vc_case_coverage"] is not None:
        new["past_vc_case_coverage"] = plans["past_vc_case_coverage"]

    doubtful = [name for name in _LENGTHS if name not in new or plans[name] is None]
    if plans["geolocated_cases"] < _FEW_CASES:
        doubtful += [
            name for name in new if name.endswith("coverage") and new[name] is not None and _has_plan(name, new)
        ]
    lacking = tuple(name for name in zone.lacking if name not in new)
    assumed = dict.fromkeys([*(name for name in zone.assumed if name not in new), *doubtful])
    return zone.model_copy(update=new | {"assumed": tuple(assumed), "lacking": lacking})


def _has_plan(coverage: str, values: Mapping[str, Any]) -> bool:
    return bool(values.get(coverage.replace("case_coverage", "bank_km"), True))


def _future(zone: Zone, plans: Mapping[str, Any]) -> dict[str, Any]:
    """Empty where the rivers cannot replace the zone table's plans."""
    new = {name: plans[name] for name in (*_LENGTHS, *_COVERAGES)}
    if new["vc_full_bank_km"] is None:
        return {}
    if zone.ongoing_vc == "targeted" and not new["vc_targeted_bank_km"] and plans["past_vc_bank_km"]:
        new |= {
            "vc_targeted_bank_km": plans["past_vc_bank_km"],
            "vc_targeted_case_coverage": plans["past_vc_case_coverage"],
        }
    if new["vc_targeted_bank_km"] is None:
        new["vc_targeted_bank_km"] = min(zone.vc_targeted_bank_km, new["vc_full_bank_km"])
    # Ongoing control is the comparator, which must have a length.
    return {} if zone.ongoing_vc != "none" and not new[f"vc_{zone.ongoing_vc}_bank_km"] else new

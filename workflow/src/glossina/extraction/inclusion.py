"""Which zones enter the analysis, and why the others do not (Tables 1 and 2 of the paper)."""

from collections.abc import Collection, Mapping

import pandas as pd

from glossina.base.names import slug
from glossina.extraction.extract import Extraction
from glossina.extraction.tables import ACTIVE, PASSIVE

STATUSES = ("included", "sparse_data", "urban", "not_in_zone_table")
_RECENT_YEARS = 5
_NO_COORDINATION = "No coordination"


def inclusion(
    extraction: Extraction, sums: pd.DataFrame, urban: Collection[str], least_data_points: Mapping[str, int]
) -> pd.DataFrame:
    """One row for each known zone. A data point is a year with screening, or a year with a passive case."""
    active, passive = sums[ACTIVE].sum(axis=1), sums[PASSIVE].sum(axis=1)
    counts = {
        "data_points": ((sums["screened"].fillna(0) > 0) | (active > 0)).astype(int) + (passive > 0),
        "cases": active + passive,
        "recent_cases": (active + passive).where(sums["year"].isin(extraction.years[-_RECENT_YEARS:]), 0),
    }
    labels = sorted(extraction.zones, key=slug)
    totals = pd.DataFrame(counts).groupby(sums["zone"]).sum().reindex(labels, fill_value=0).astype(int)
    rows = []
    for label, total in zip(labels, totals.to_dict("records"), strict=True):
        zone = extraction.zones[label]
        variants = [variant for variant, least in least_data_points.items() if total["data_points"] >= least]
        status = (
            "urban"
            if label in urban
            else "sparse_data"
            if not variants
            else "included"
            if zone.listed
            else "not_in_zone_table"
        )
        rows.append(
            {
                "zone": label,
                "province": zone.province,
                "coordination": zone.coordination or _NO_COORDINATION,
                "status": status,
                "variants": " ".join(variants) if status == "included" else "",
                "population": zone.population,
                **total,
                "in_zone_table": zone.listed,
                "has_outline": zone.outline is not None or bool(zone.areas),
            }
        )
    return pd.DataFrame(rows).astype({"population": float})


def by_coordination(zones: pd.DataFrame, years: range) -> pd.DataFrame:
    """One row for each coordination and status, and the totals of each status."""
    both = pd.concat([zones.sort_values("coordination"), zones.assign(coordination="Total")])
    rows = []
    for coordination, members in both.groupby("coordination", sort=False):
        for status in STATUSES:
            if (group := members[members["status"] == status]).empty:
                continue
            row = {"coordination": coordination, "status": status, "zones": len(group)}
            for name in ("population", "cases", "recent_cases"):
                # Only the zone table has populations, and a sum over some of the zones would mislead.
                values = group[name] if group[name].notna().all() else group[name].iloc[:0]
                row[name] = values.sum(min_count=1)
                row |= {f"zone_{name}_{each}": values.agg(each) for each in ("median", "min", "max")}
            rows.append(row)
    return pd.DataFrame(rows).assign(
        first_year=years[0], first_recent_year=years[-_RECENT_YEARS:][0], last_year=years[-1]
    )

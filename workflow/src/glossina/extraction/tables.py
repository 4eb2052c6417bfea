"""The annual tables and the audit."""

from collections.abc import Collection, Sequence

import pandas as pd

from glossina.base.names import slug
from glossina.extraction.extract import CASES, RECORD_COLUMNS, Extraction
from glossina.extraction.places import STAGES
from glossina.files.sheet import Rows, row_number

ACTIVE = ["active_1", "active_2", "active_unknown"]
PASSIVE = ["passive_1", "passive_2", "passive_unknown"]


def yearly(extraction: Extraction, by: Sequence[str] = ()) -> pd.DataFrame:
    """Sums of the placed records by zone and year, with how many active ones there are, and how many lack a number."""
    placed = extraction.having("placed")
    active, keys = placed["active"], ["zone", *by, "year"]
    columns = {"screened": placed["screened"].where(active)}
    for names, rows in ((ACTIVE, active), (PASSIVE, ~active)):
        columns |= {name: placed[stage].where(rows) for name, stage in zip(names, CASES, strict=True)}
    columns |= {"screenings": active, "uncounted": active & placed["screened"].isna()}
    sums = pd.DataFrame(columns).groupby([placed[key] for key in keys], observed=True).sum().astype(int).reset_index()
    # A few gaps understate the sum a little. With mostly gaps it is better left for the fit to infer.
    sums["screened"] = sums["screened"].astype("Int64").mask(2 * sums["uncounted"] > sums["screenings"])
    return _sorted(sums.astype({"year": int, **dict.fromkeys(keys[:-1], object)}), keys)


def annual(extraction: Extraction, sums: pd.DataFrame, zones: Collection[str]) -> pd.DataFrame:
    table = sums.loc[sums["zone"].isin(zones), ["zone", "year", "screened", *ACTIVE, *PASSIVE]]
    if table.empty:
        return table
    # Readers take the data period from the rows, so a year in which none of these zones has a record gets an empty one.
    missing = sorted(set(extraction.years) - set(table["year"]))
    padding = pd.DataFrame({"zone": table["zone"].iloc[0], "year": missing}).reindex(
        columns=table.columns, fill_value=0
    )
    return _sorted(pd.concat([table, padding.astype(table.dtypes)]), ["zone", "year"])


def annual_by_area(extraction: Extraction) -> pd.DataFrame:
    table = yearly(extraction, ["area", "area_source"]).drop(columns=["screenings", "uncounted"])
    table.insert(0, "province", [extraction.zones[label].province for label in table["zone"]])
    return table.rename(columns={"area": "health_area"})


def audit(extraction: Extraction, zones: Collection[str]) -> pd.DataFrame:
    """The first row is what was read, and the others add up to it."""
    records = extraction.records
    counts = pd.DataFrame(
        {
            "records": 1,
            "cases": records["cases"],
            "screened": records["screened"].where(records["active"]),
            "cases_in_annual_table": records["cases"].where(records["zone"].isin(zones)),
        }
    )
    keys = ["outcome", "stage", "reason"]
    found = counts.groupby([records[key] for key in keys], observed=True).sum()
    rows = [("placed", stage, reason) for stage, reason in STAGES.items()]
    rows += sorted(key for key in found.index if key[0] != "placed")
    sums = dict(zip(found.index, found.to_numpy(int).tolist(), strict=True))
    table = [("read", "", "all records", *counts.sum().astype(int))]
    table += [(*key, *sums.get(key, [0] * counts.shape[1])) for key in rows]
    return pd.DataFrame(table, columns=[*keys, *counts])


def unplaced(extraction: Extraction, rows: Rows | None = None) -> pd.DataFrame:
    """It reads as records, and as corrections once `corrected_zone` is filled in."""
    table = extraction.having("unplaced")[[*RECORD_COLUMNS, "reason", "suggestion"]]
    keys, table = table.index.to_numpy(), table.reset_index(drop=True).assign(corrected_zone="")
    table.insert(0, "row", row_number(keys))
    return table.assign(part=list(map(rows.part, keys))) if rows and rows.has_parts and len(keys) else table


def recorded_names(extraction: Extraction) -> pd.DataFrame:
    """Table 3 of the paper: which names the records that were not dropped have."""
    kept = extraction.records[extraction.records["outcome"] != "dropped"]
    fields = {"has_province": "province", "has_zone": "health_zone", "has_area": "health_area"}
    groups = kept.groupby([kept[column].notna().rename(name) for name, column in fields.items()])
    table = groups.agg(records=("cases", "size"), records_with_coordinates=("located", "sum"), cases=("cases", "sum"))
    return table.astype(int).sort_index(ascending=False).reset_index()


def located_cases(extraction: Extraction, zones: Collection[str]) -> pd.DataFrame:
    """For the river plans alone: these positions are never written."""
    records = extraction.records
    rows = records[records["zone"].isin(zones) & (records["cases"] > 0) & records["found_latitude"].notna()]
    table = rows[["zone", "year", "found_longitude", "found_latitude", "cases"]].reset_index(drop=True)
    return table.astype({"zone": object, "year": int, "cases": int}).rename(columns=lambda name: name.split("_")[-1])


def _sorted(table: pd.DataFrame, keys: Sequence[str]) -> pd.DataFrame:
    slugs = {label: slug(label) for label in set(table["zone"])}
    return table.sort_values(list(keys), key=lambda each: each.map(slugs) if each.name == "zone" else each).reset_index(
        drop=True
    )

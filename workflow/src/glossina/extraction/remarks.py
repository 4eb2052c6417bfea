"""What the user should know of an extraction. Nothing here names a place below a zone."""

from collections.abc import Iterable, Iterator

import pandas as pd

from glossina.extraction.extract import RECORD_COLUMNS, Extraction
from glossina.extraction.gazetteer import Gazetteer
from glossina.extraction.names import near_miss
from glossina.extraction.places import AGAINST_THE_ZONE, BY_COORDINATES
from glossina.extraction.settings import ExtractionSettings

_THIN_YEAR = 0.25
_MOST_MOVED = 0.2  # In the paper, about 0.12 of the places were.
_MOST_NAMED = 6


def some(names: Iterable[object]) -> str:
    texts = list(map(str, names))
    more = len(texts) - _MOST_NAMED
    return ", ".join(texts[:_MOST_NAMED]) + (f" and {more} more" if more > 0 else "")


def summary(extraction: Extraction, audit: pd.DataFrame, zones: pd.DataFrame) -> Iterator[str]:
    totals = audit.groupby("outcome")[["records", "cases"]].sum()
    yield f"Years {extraction.years[0]} to {extraction.years[-1]}."
    for outcome, (records, cases) in totals.reindex(["read", "placed", "dropped", "unplaced"], fill_value=0).iterrows():
        yield f"{outcome.capitalize():<9}{records:>10,} records {cases:>9,} cases"
    statuses = ", ".join(f"{count} {name.replace('_', ' ')}" for name, count in zones["status"].value_counts().items())
    kept = audit["cases_in_annual_table"].iloc[0]
    others = totals["cases"]["placed"] - kept
    yield f"Zones: {statuses}."
    yield f"The annual table has {kept:,} cases." + (f" Urban or unlisted zones have {others:,}." if others else "")


def notes(extraction: Extraction, sums: pd.DataFrame) -> Iterator[str]:
    placed = extraction.having("placed")
    if repeats := int(placed.duplicated(list(RECORD_COLUMNS)).sum()):
        yield f"{repeats:,} placed records repeat another in every column that is read. Each is counted."
    if partial := int(((sums["uncounted"] > 0) & sums["screened"].notna()).sum()):
        yield f"In {partial:,} zone-years some active records lack the number screened, so its sum is too low."
    if moved := _moved(placed):
        yield f"{moved:,} records went by their coordinates, though they name another zone, or an unknown one."


def warnings(extraction: Extraction, gazetteer: Gazetteer, settings: ExtractionSettings) -> Iterator[str]:
    records = extraction.records
    kept, unplaced = records[records["outcome"] != "dropped"], extraction.having("unplaced")
    if mapped := [zone for zone in gazetteer.zones if zone.outline is not None or zone.areas]:
        spare = [zone.label for zone in mapped if not zone.listed]
        lacking = {zone.label: near_miss(zone.label, spare) for zone in gazetteer.zones if zone not in mapped}
        recorded = set(kept["zone"].unique())
        if doubtful := [
            f"{name} ({near}?)" if near else name for name, near in lacking.items() if near or name in recorded
        ]:
            yield f"No outline was found for {some(doubtful)}. If the boundaries spell a zone otherwise, add an alias."
        outside = kept["located"] & ~kept["stage"].isin(BY_COORDINATES)
        if outside.sum() > settings.unplaced_warning * kept["located"].sum():
            yield (
                f"{outside.sum():,} records have coordinates outside every outline, which were not used. "
                "Are latitude and longitude swapped, or the boundaries incomplete?"
            )
    if (moved := _moved(kept)) > _MOST_MOVED * kept["located"].sum():
        yield (
            f"{moved / kept['located'].sum():.0%} of the records with coordinates lie away from the zone that they "
            "name, and were moved. Check the coordinates' signs and the boundaries' names."
        )
    if unknown := sorted(name for name in kept["province"].dropna().unique() if not gazetteer.provinces.knows(name)):
        yield f"These provinces are not known, so they tell no zones apart: {some(unknown)}. Add an alias for each."
    by_year = records["year"].value_counts().reindex(extraction.years, fill_value=0)
    if thin := by_year.index[(by_year == 0) | (by_year < _THIN_YEAR * by_year.median())].tolist():
        yield (
            f"There are few records or none for {some(thin)}. A zone without one counts as having had no screening and "
            "no case. If a year is incomplete or mistyped, correct it, or set extraction.first_year or last_year."
        )
    if extraction.unused_corrections:
        yield f"These rows of the corrections match no unplaced record: {some(extraction.unused_corrections)}."
    shares = {"cases": kept["cases"], "people screened": kept["screened"].where(kept["active"])}
    for name, values in shares.items():
        if (lost := values[unplaced.index].sum()) > settings.unplaced_warning * values.sum():
            yield (
                f"{lost:,.0f} {name.upper()} ({lost / values.sum():.1%}) ARE UNPLACED, and missing from every result. "
                f"Mostly, {commonest_reason(unplaced)}"
            )


def commonest_reason(unplaced: pd.DataFrame) -> str:
    reason = unplaced["reason"].value_counts().idxmax()
    rows = unplaced.loc[unplaced["reason"] == reason, ["health_zone", "suggestion"]].dropna().astype(object)
    names = [f'"{name}"' + (f" ({hint}?)" if hint else "") for name, hint in rows.value_counts().index]
    return f"{reason}: {some(names)}." if names else f"{reason}."


def _moved(records: pd.DataFrame) -> int:
    return int((records["stage"].isin(AGAINST_THE_ZONE) & records["health_zone"].notna()).sum())

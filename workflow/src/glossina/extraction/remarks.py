"""What the user should know of an extraction. Nothing here names a place below a zone."""

from collections.abc import Iterator

import pandas as pd

from glossina.base.names import some
from glossina.extraction.extract import RECORD_COLUMNS, Extraction
from glossina.extraction.settings import ExtractionSettings

_THIN_YEAR = 0.25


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


def warnings(extraction: Extraction, settings: ExtractionSettings) -> Iterator[str]:
    records = extraction.records
    kept, unplaced = records[records["outcome"] != "dropped"], extraction.having("unplaced")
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

"""The annual table's columns, and the step that brings its other layouts to them."""

from dataclasses import replace

import numpy as np

from glossina.base.names import slug
from glossina.files.cells import SYNTHETIC
from glossina.files.columns import Layout, plainly_headed
from glossina.files.grid import as_text
from glossina.files.sheet import Sheet
from glossina.files.totals import without_totals
from glossina.zones import pivots, years
from glossina.zones.annual_data import COUNTS, SOURCES, columns_of
from glossina.zones.codes import without_codes
from glossina.zones.columns import COUNT, YEAR, ProgrammeColumn
from glossina.zones.reading import TOTALS_ADVICE, Reading
from glossina.zones.spellings import bare
from glossina.zones.stages import with_stages
from glossina.zones.years import PART_OF_YEAR
from glossina.zones.zone_names import ListedNames

_COUNT = replace(COUNT, may_be_unknown=True)
COLUMNS = {
    "zone": ProgrammeColumn("text", "a name"),
    "province": ProgrammeColumn("text", "a name", optional=True, lenient=True, incidental=True),
    "year": YEAR,
    PART_OF_YEAR: ProgrammeColumn("text", "a month or other period", optional=True, incidental=True),
    "screened": _COUNT,
    **{name: replace(_COUNT, also=(name.replace("_", " stage "),)) for name in COUNTS},
    "synthetic_data": SYNTHETIC,
}
CLUES = {
    **years.CLUES,
    **pivots.CLUES,
    **{f"{each}_cases": replace(_COUNT, optional=True, also=(f"total {each}", f"{each} total")) for each in SOURCES},
}
LABELS = ("zone", "year")


def annual_layout(reading: Reading, names: ListedNames | None) -> Layout:
    known = COLUMNS | CLUES

    def reshape(sheet: Sheet) -> Sheet:
        sheet = plainly_headed(pivots.unpivoted(sheet, known, "zone"), COLUMNS, CLUES)
        found = sheet.positions(COLUMNS)
        sheet = years.with_years(pivots.filled_down(sheet, [found[key] for key in LABELS if key in found]), COLUMNS)
        sheet = without_codes(sheet, known, reading.missing_codes, [columns_of(source) for source in SOURCES])
        for source in SOURCES:
            sheet = with_stages(sheet, known, columns_of(source), f"{source}_cases", LABELS)
        if reading.totals == "keep":
            return sheet
        sheet = _years_among_months(_regions_among_zones(sheet, names) if names else sheet)
        return without_totals(sheet, COLUMNS, LABELS, reading.totals, TOTALS_ADVICE, names.lies_in if names else None)

    return Layout(reshape, CLUES, (PART_OF_YEAR,), reading.sheets or (), "data.sheets")


def _regions_among_zones(sheet: Sheet, names: ListedNames) -> Sheet:
    """A row for a province, beside rows for its zones, is their total."""
    if (at := sheet.positions(COLUMNS).get("zone")) is None:
        return sheet
    written = list(map(as_text, sheet.distinct(at)[1]))
    regions = {text: bare("province", text).name for text in written if text and names.is_only_a_region(text)}
    totals = {
        text: f"Total {name}" for text, name in regions.items() if any(names.lies_in(each, name) for each in written)
    }
    return sheet.with_cells(at, sheet.mapped(at, lambda cell: totals.get(as_text(cell), cell))) if totals else sheet


def _years_among_months(sheet: Sheet) -> Sheet:
    """A row for a whole year, beside rows for its months, is their total."""
    found = sheet.positions(COLUMNS)
    if not {PART_OF_YEAR, *LABELS} <= found.keys():
        return sheet
    parts = sheet.cells[found[PART_OF_YEAR]]
    keys = [sheet.mapped(found[key], lambda cell: slug(as_text(cell))).codes for key in LABELS]
    is_total = (parts == "") & (parts != "").groupby(keys).transform("any")
    return sheet.with_cells(found[PART_OF_YEAR], np.where(is_total, "Total", parts.to_numpy(object)))

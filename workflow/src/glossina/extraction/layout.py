"""The step that brings other layouts of records to the usual one: forms, pivot tables, dates and line lists."""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import partial

import numpy as np

from glossina.base.names import slug
from glossina.base.types import Array
from glossina.extraction.extract import CASES
from glossina.files.cells import MISSING, Column
from glossina.files.columns import Layout, plainly_headed
from glossina.files.grid import Cell, as_text
from glossina.files.header import words_of
from glossina.files.sheet import Sheet
from glossina.files.totals import is_total, without_totals
from glossina.zones import pivots, years
from glossina.zones.codes import without_codes
from glossina.zones.columns import COUNT, ProgrammeColumn, clue
from glossina.zones.reading import TOTALS_ADVICE, Reading
from glossina.zones.stages import with_stages

LABELS = ("health_zone", "year")
ADVICE = " To name a column otherwise, set extraction.columns in the config."
LINE_LIST = "Rows of a line list, which leaves the number screened unknown"
_CASES = r"(total_|(nombre|nbre|nb|number|no|n)_(de_|of_)?|new_|nouveaux_)*(cas|cases)(_total|_tha|_hat|_confirmes)*"
CLUES = {
    **years.CLUES,
    **pivots.CLUES,
    "cases": replace(COUNT, optional=True, pattern=_CASES),
    "stage": clue("disease stage", "stade de la maladie", "stade THA", "HAT stage"),
    "geopoint": clue("gps", "coordinates", "coordonnées", "coordonnées GPS", "GPS coordinates"),
}
_STAGES = {
    **dict.fromkeys(("1", "p1", "s1", "1st", "one", "early", "precoce", "1ere", "premiere"), "stage_1"),
    **dict.fromkeys(("2", "p2", "s2", "2nd", "two", "late", "tardif", "avance", "seconde"), "stage_2"),
    **dict.fromkeys(("", "unknown", "notknown", "nondetermine", "nonprecise", "undetermined", "pna"), "stage_unknown"),
    **dict.fromkeys(("unstaged", "notstaged", "nonstadifie", "sans", "nonrenseigne"), "stage_unknown"),
}
_NEGATIVE = re.compile(r"n[ée]g(?:ati(?:f|ve))?|non[- ]cas|not a case|sain|healthy", re.IGNORECASE).fullmatch
_POINT = re.compile(r"(-?\d+\.\d+),? (-?\d+\.\d+)(?: -?[\d.]+){0,2}").fullmatch


def records_layout(columns: Mapping[str, Column], reading: Reading) -> Layout:
    known = {**columns, **CLUES}

    def reshape(sheet: Sheet) -> Sheet:
        sheet = plainly_headed(pivots.unpivoted(sheet, known, "health_zone"), columns, CLUES, ADVICE)
        sheet = _with_surveillance(years.with_years(sheet, columns, ADVICE), columns)
        sheet = without_codes(_with_coordinates(sheet, known), known, reading.missing_codes)
        sheet = with_stages(_counted(sheet, known, reading), known, CASES, "cases", LABELS)
        return without_totals(sheet, {**columns, **years.CLUES}, LABELS, reading.totals, TOTALS_ADVICE)

    return Layout(reshape, CLUES, ("surveillance",), reading.sheets or (), "data.sheets")


def _with_surveillance(sheet: Sheet, columns: Mapping[str, Column]) -> Sheet:
    kinds = {"active", "passive"} & set(words_of(sheet.title, ProgrammeColumn.vocabulary))
    if len(kinds) != 1 or sheet.find("surveillance", columns["surveillance"]):
        return sheet
    sheet.remarks.add("Sheets whose title gives their kind of surveillance", [f'"{sheet.title}"'])
    sheet = sheet.with_column("surveillance", kinds.pop())
    needs_none = sheet.cells.iat[0, -1] == "passive" and not sheet.find("screened", columns["screened"])
    return sheet.with_column("screened", "") if needs_none else sheet


def _with_coordinates(sheet: Sheet, known: Mapping[str, Column]) -> Sheet:
    """A form stores a position in one cell: latitude, longitude, height and precision."""
    found = sheet.positions(known)
    if "geopoint" not in found or found.keys() & {"latitude", "longitude"}:
        return sheet
    at = found["geopoint"]
    points = sheet.where_cell(at, lambda cell: _POINT(as_text(cell)))
    if not points.any():
        return sheet
    sheet.remarks.add(f'Rows whose "{sheet.headers[at]}" is read as latitude, then longitude', int(points.sum()))
    sheet.remark(
        "Positions that are not understood, and taken as empty", ~points & (sheet.cells[at] != "").to_numpy(), warn=True
    )
    for group, key in enumerate(("latitude", "longitude"), 1):
        sheet = sheet.with_column(key, sheet.mapped(at, partial(_part_of_point, group)))
    return sheet.renamed({at: ""})


def _counted(sheet: Sheet, known: Mapping[str, Column], reading: Reading) -> Sheet:
    """A line list has a row for each patient, or for each stage with a column of cases."""
    found = sheet.positions(known)
    if "stage" not in found or any(sheet.find(key, known[key]) for key in CASES):
        return sheet
    at, named = found["stage"], [found[key] for key in LABELS if key in found]
    codes = [str(code) for code in reading.missing_codes or ()]
    stages = np.asarray(sheet.mapped(at, lambda cell: "stage_unknown" if as_text(cell) in codes else _stage(cell)))
    totals = np.any([sheet.where_cell(each, is_total) for each in (at, *named)], axis=0) & (reading.totals != "keep")
    if (wrong := (stages == "") & ~totals).any():
        row = sheet.cells.index[wrong.argmax()]
        problem = f'{sheet.headers[at]} is "{as_text(sheet.cells.at[row, at])[:60]}"; expected 1, 2 or unknown.'
        raise sheet.complaint(f"{problem} A number that stands for unknown goes in data.missing_codes.", row, named)
    unstaged = (stages == "stage_unknown") & ~totals
    if "cases" not in found:
        _refuse_negatives(sheet, (sheet.cells[at] == "").to_numpy() & ~totals, named)
    counts = sheet.cells[found["cases"]].to_numpy(object) if "cases" in found else np.full(len(stages), 1.0, object)
    for key in CASES:
        sheet = sheet.with_column(key, np.where((stages == key) & ~totals, counts, ""))
    what = "Rows read as the cases of one stage" if "cases" in found else "Rows read as one patient each"
    sheet.remarks.add(what, int((~totals).sum()))
    sheet.remark("Rows without a stage, counted as unstaged", unstaged)
    advice = "A zone and year without a row counts as having had no screening."
    sheet.remarks.add(LINE_LIST, int((~totals).sum()), advice, warn=True)
    if "screened" in found:
        given = int((sheet.cells[found["screened"]] != "").sum())
        advice = "Beside each patient or stage they may repeat. To use them, give columns stage_1 and stage_2."
        sheet.remarks.add("Numbers screened left out", given, advice, warn=True)
    sheet = sheet.renamed({found[key]: "" for key in ("stage", "cases", "screened") if key in found})
    return sheet.with_column("screened", "").without(totals, "Rows of totals left out")


def _refuse_negatives(sheet: Sheet, unstaged: Array, named: list[int]) -> None:
    """A register of everyone who was tested would otherwise make each of them a case."""
    for at in sheet.cells if unstaged.any() else ():
        if (negative := unstaged & sheet.where_cell(at, lambda cell: _NEGATIVE(str(cell)))).any():
            problem = f"the stage is empty and {sheet.headers[at]} is negative; expected only rows of patients."
            advice = "If this is one, write unknown for the stage."
            raise sheet.complaint(f"{problem} {advice}", sheet.cells.index[negative.argmax()], named)


def _stage(cell: Cell) -> str:
    text = as_text(cell)
    if text.lower() in MISSING or not slug(text):
        return "stage_unknown"
    words = words_of(re.sub(r"[.,]0+$", "", text), ProgrammeColumn.vocabulary)
    return _STAGES.get("".join(word for word in words if word != "stage"), "")


def _part_of_point(group: int, cell: Cell) -> Cell:
    return float(match[group]) if (match := _POINT(as_text(cell))) else ""

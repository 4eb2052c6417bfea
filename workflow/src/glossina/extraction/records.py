"""Screening and case records, the locality list, and the user's corrections."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd

from glossina.base.errors import InputError, suggestion
from glossina.base.names import slug
from glossina.extraction.extract import CASES, RECORD_COLUMNS
from glossina.extraction.gazetteer import Gazetteer
from glossina.extraction.layout import ADVICE, LABELS, LINE_LIST, records_layout
from glossina.extraction.settings import ExtractionSettings
from glossina.files.cells import SYNTHETIC, TRUE, Column
from glossina.files.columns import Columns, read_columns
from glossina.files.remarks import Remarks
from glossina.files.sheet import Rows
from glossina.files.whole import shown
from glossina.zones.codes import check_for_codes
from glossina.zones.columns import COUNT, LONGEST_GAP, YEAR, ProgrammeColumn
from glossina.zones.reading import Reading

_NAME = ProgrammeColumn("text", "a name", may_be_empty=True, lenient=True)
_OPTIONAL_NAME = replace(_NAME, optional=True)
_LATITUDE = ProgrammeColumn("number", "degrees north or south, from -90 to 90", -90, 90, sides="ns", optional=True)
_LONGITUDE = ProgrammeColumn("number", "degrees east or west, from -180 to 180", -180, 180, sides="ew", optional=True)
_SURVEILLANCE = (
    *("surveillance type", "type de surveillance", "screening type", "type of screening", "screening"),
    *("screening method", "type de dépistage", "mode de dépistage", "dépistage"),
)
_UNSTAGED = ("stage not known", "unknown stage", "unknown", "unstaged", "stade non déterminé", "stade non précisé")
_COLUMNS = {
    "year": YEAR,
    "surveillance": ProgrammeColumn("text", "active or passive", also=_SURVEILLANCE),
    "screened": COUNT,
    **{f"stage_{n}": replace(COUNT, also=(f"P{n}", f"S{n}", f"{n} stage", f"new stage {n}")) for n in (1, 2)},
    "stage_unknown": replace(COUNT, also=(*_UNSTAGED, "P NA", "new stage unknown")),
    "province": _NAME,
    "health_zone": _NAME,
    "health_area": _OPTIONAL_NAME,
    "location": _OPTIONAL_NAME,
    "territory": _OPTIONAL_NAME,
    "latitude": _LATITUDE,
    "longitude": _LONGITUDE,
    "synthetic_data": SYNTHETIC,
}
_WORDS = {
    "active": "active actif as a da active-screening active-surveillance depistage-actif surveillance-active",
    "passive": "passive passif ps p dp passive-screening passive-surveillance depistage-passif surveillance-passive",
}


@dataclass(frozen=True)
class Records:
    frame: pd.DataFrame
    synthetic: bool
    lists_patients: bool
    """Such a list says nothing of how many were screened, in any year."""
    remarks: Remarks
    rows: Rows


def columns_under(settings: ExtractionSettings) -> dict[str, Column]:
    return _COLUMNS | {key: replace(_COLUMNS[key], header=header) for key, header in settings.columns.items()}


def read_records(path: Path, settings: ExtractionSettings, reading: Reading | None = None) -> Records:
    columns, reading = columns_under(settings), reading or Reading()
    table = read_columns(path, columns, LABELS, advice=ADVICE, layout=records_layout(columns, reading), quiet=True)
    if ("latitude" in table.headers) != ("longitude" in table.headers):
        raise InputError(f"{shown(path)}: only one of latitude and longitude is a column; expected both.{ADVICE}")
    _check_years(table, settings)
    frame = table.frame[list(RECORD_COLUMNS)].assign(surveillance=_surveillance(table, settings))
    active = frame.loc[frame["surveillance"] == "active", ["screened", *CASES]]
    if reading.missing_codes is None:
        check_for_codes(table, CASES, active[list(CASES)])
    too_many = active.index[active[list(CASES)].sum(axis=1) > active["screened"].where(active["screened"] > 0)]
    table.remark("Active records with more cases than people screened", too_many, "They are counted.", warn=True)
    what = "Records without an area that equal the sum of their zone's others in that year"
    table.remark(what, _unnamed_totals(frame), "They are counted. If they are totals, delete them.", warn=True)
    table.remark_on_unread()
    synthetic = bool(table.frame["synthetic_data"].isin(TRUE).any())
    return Records(frame, synthetic, LINE_LIST in table.remarks, table.remarks, table.rows)


def _unnamed_totals(frame: pd.DataFrame) -> pd.Index:
    """Only a number screened is large enough for such a match to be no accident."""
    frame = frame.loc[frame["screened"] > 0, ["health_zone", "year", "health_area", "location", "screened", *CASES]]
    unnamed = frame["health_area"].isna() & frame["location"].isna()
    if not unnamed.any():
        return frame.index[:0]
    groups = frame.groupby(["health_zone", "year"], observed=True)
    halves = groups["screened"].transform("sum") == 2 * frame["screened"]
    doubtful = frame[unnamed & halves & (groups["screened"].transform("size") > 2)]
    cases = groups[list(CASES)].transform("sum").loc[doubtful.index] if len(doubtful) else 0
    return doubtful.index[(2 * doubtful[list(CASES)].fillna(0) == cases).all(axis=1)]


def read_localities(path: Path) -> pd.DataFrame:
    columns = {
        **dict.fromkeys(("province", "health_zone", "health_area", "territory"), _OPTIONAL_NAME),
        "location": replace(_NAME, also=("locality name", "facility")),
        "latitude": replace(_LATITUDE, optional=False, may_be_empty=True),
        "longitude": replace(_LONGITUDE, optional=False, may_be_empty=True),
    }
    return read_columns(path, columns, []).frame


def read_corrections(path: Path, gazetteer: Gazetteer, settings: ExtractionSettings) -> pd.DataFrame:
    """The rows of an edited `unplaced.csv` that have a `corrected_zone`, with that as a zone's label."""
    table = read_columns(path, {**_COLUMNS, "corrected_zone": _NAME}, ["health_zone", "year"])
    frame = table.frame.assign(surveillance=_surveillance(table, settings)).dropna(subset="corrected_zone")
    known, labels = {slug(zone.label): zone.label for zone in gazetteer.zones}, []
    for row, name in frame["corrected_zone"].items():
        found = [zone.label for zone in gazetteer.zones_named(*gazetteer.aliases.zone(name))]
        if slug(name) not in known and len(found) != 1:
            expected = f"a zone of the zone table or the boundaries.{suggestion(name, found or known.values())}"
            raise table.complaint(row, f'corrected_zone is "{name}"; expected {expected}')
        labels.append(known.get(slug(name)) or found[0])
    return frame.assign(corrected_zone=labels)


def has_corrections(path: Path) -> bool:
    try:
        return bool(read_columns(path, {"corrected_zone": _NAME}, []).frame["corrected_zone"].notna().any())
    except InputError:
        return False


def _surveillance(table: Columns, settings: ExtractionSettings) -> pd.Series:
    kinds = {word: kind for kind, words in _WORDS.items() for word in words.split()}
    kinds |= {slug(word): kind for kind, words in settings.surveillance for word in words}
    written = table.frame["surveillance"]
    for word in written.cat.categories:
        if slug(word) not in kinds:
            advice = "To add a word, set extraction.surveillance in the config."
            problem = f'surveillance is "{word[:60]}"; expected active or passive.{suggestion(word, _WORDS)} {advice}'
            raise table.complaint((written == word).idxmax(), problem)
    return written.map({word: kinds[slug(word)] for word in written.cat.categories}).astype("category")


def _check_years(table: Columns, settings: ExtractionSettings) -> None:
    """One mistyped year would otherwise give every zone decades without a case."""
    years = table.frame["year"]
    years = years[years.between(settings.first_year or 0, settings.last_year or np.inf)]
    distinct = np.unique(years)
    for before, gap in zip(distinct, np.diff(distinct), strict=False):
        if gap > LONGEST_GAP:
            stray = before if (years <= before).mean() < 0.5 else before + gap
            problem = f"the year is {gap:.0f} years from the rest; expected a year of the data period."
            raise table.complaint((years == stray).idxmax(), problem)

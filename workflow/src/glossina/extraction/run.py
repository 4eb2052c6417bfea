"""An extraction, from its files to its tables."""

import logging
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from glossina.base.errors import InputError
from glossina.base.job import Files
from glossina.base.names import some
from glossina.extraction import inclusion, place_remarks, remarks
from glossina.extraction import tables as _tables
from glossina.extraction.control_plans import write_control_plans
from glossina.extraction.extract import Extraction, extract
from glossina.extraction.gazetteer import Gazetteer
from glossina.extraction.job import ExtractJob
from glossina.extraction.place_files import read_gazetteer
from glossina.extraction.records import read_corrections, read_localities, read_records
from glossina.files.whole import shown
from glossina.files.writing import write_csv
from glossina.zones.annual_data import SOURCES
from glossina.zones.gaps import Gaps
from glossina.zones.names import near_miss

_FORMAT_VERSION = 1
_URBAN_BY_DEFAULT = ("Kikwit Sud",)  # Only the DRC's boundaries have it, so its absence is no slip.
_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Destination:
    annual: Path
    prefix: str = ""
    """Of the other tables' names. They are written beside the annual table."""

    def of(self, name: str) -> Path:
        return self.annual if name == "annual.csv" else self.annual.with_name(self.prefix + name)


def write_extraction(job: ExtractJob, files: Files) -> None:
    run_extraction(job, Destination(files.outputs[0]))


def run_extraction(job: ExtractJob, to: Destination, all_zones: bool = False) -> None:
    """With `all_zones`, the annual table also has the zones that only the boundaries know."""
    settings = job.settings
    records = read_records(job.atlas, settings, job.reading)
    gazetteer = read_gazetteer(job.zones, job.boundaries, job.area_boundaries, job.aliases, settings, records.frame)
    localities = read_localities(job.localities) if job.localities else None
    corrections = read_corrections(job.corrections, gazetteer, settings) if job.corrections else None
    extraction = extract(records.frame, gazetteer, localities, settings, corrections)
    synthetic = job.synthetic or records.synthetic

    urban, doubts = _urban(gazetteer, settings.urban_zones)
    chosen = {zone.label for zone in gazetteer.zones if zone.listed or all_zones} - urban
    sums = _tables.yearly(extraction)
    annual, audit = _tables.annual(extraction, sums, chosen), _tables.audit(extraction, chosen)
    if annual.empty:
        raise InputError(f"{shown(job.atlas)}: {_why_empty(extraction)}")
    by_area = _tables.annual_by_area(extraction)
    if records.lists_patients:
        annual, by_area = (
            each.assign(screened=each["screened"].mask(each["screened"] == 0)) for each in (annual, by_area)
        )
    zones = inclusion.inclusion(extraction, sums, urban, job.least_data_points)
    plans = _plans(job, extraction, chosen & set(annual["zone"]))
    tables = {
        "annual_by_area.csv": by_area,
        "audit.csv": audit,
        "unplaced.csv": _tables.unplaced(extraction, records.rows),
        "inclusion.csv": zones,
        "inclusion_by_coordination.csv": inclusion.by_coordination(zones, extraction.years),
        "recorded_names.csv": _tables.recorded_names(extraction),
    }
    for name, table in tables.items():
        write_csv(to.of(name), table.assign(format_version=_FORMAT_VERSION, synthetic_data=synthetic))
    write_control_plans(to.of("control_plans.csv"), plans, synthetic)
    doubts += _undeclared_gaps(extraction, job.gaps)
    annual = _with_gaps(annual, job.gaps)
    write_csv(to.annual, annual.assign(synthetic_data=True) if synthetic else annual)

    records.remarks.log()
    if unlisted := sorted(label for label in set(annual["zone"]) if not extraction.zones[label].listed):
        doubts.append(
            f"The annual table has zones that the zone table lacks: {some(unlisted)}. To run the workflow on "
            "it, add them to the zone table, or extract with --listed-only."
        )
    lines, doubts_of_places = place_remarks.remarks(extraction, gazetteer, settings, records.synthetic)
    doubts += doubts_of_places
    lines += [*remarks.notes(extraction, sums), *(["SYNTHETIC DATA."] if synthetic else [])]
    for line in (*lines, *remarks.summary(extraction, audit, zones)):
        _log.info("%s", line)
    if len(tables["unplaced.csv"]):
        _log.info("The unplaced records are in %s.", shown(to.of("unplaced.csv")))
    for line in (*doubts, *remarks.warnings(extraction, settings)):
        _log.warning("WARNING: %s", line)


def _with_gaps(annual: pd.DataFrame, gaps: Gaps) -> pd.DataFrame:
    """A count that is declared unrecorded says so. One that has cases keeps them, for the reader to leave out."""
    padding = (annual[["screened", *_tables.ACTIVE, *_tables.PASSIVE]] == 0).all(axis=1, skipna=False)
    for source, columns in zip(SOURCES, (_tables.ACTIVE, _tables.PASSIVE), strict=True):
        declared = [
            gaps.declared(zone, year, source) for zone, year in zip(annual["zone"], annual["year"], strict=True)
        ]
        unknown = (annual[columns].sum(axis=1) == 0) & pd.Series(declared, annual.index)
        unknown |= padding & (source == "passive" and gaps.missing_years == "unknown")
        if unknown.any():
            annual = annual.astype(dict.fromkeys(columns, object))
            annual.loc[unknown, columns] = "unknown"
            annual["screened"] = annual["screened"].mask(unknown & (annual["screened"] == 0) & (source == "active"))
    return annual


def _undeclared_gaps(extraction: Extraction, gaps: Gaps) -> list[str]:
    """A source or a year that no record has is more likely missing from the export than free of cases."""
    records, doubts = extraction.records, []
    advice = "taken as having no case. If the export lacks them, say so under data.unrecorded."
    for source in SOURCES:
        if not (records["surveillance"] == source).any() and all(each.source != source for each in gaps.unrecorded):
            doubts.append(f"No record is {source}, so {source} screening is {advice}")
    declared = {year for each in gaps.unrecorded for year in each.years or ()}
    if empty := sorted(set(extraction.years) - set(records["year"]) - declared):
        doubts.append(f"No record is from {some([str(year) for year in empty])}, which is {advice}")
    return doubts


def _urban(gazetteer: Gazetteer, names: tuple[str, ...]) -> tuple[set[str], list[str]]:
    """Their labels, and doubts about the names that match no one zone."""
    labels, doubts = set(), []
    for name in names:
        found = [zone.label for zone in gazetteer.zones_named(*gazetteer.aliases.zone(name))]
        if name in found or len(found) == 1:
            labels.add(name if name in found else found[0])
        elif found or name not in _URBAN_BY_DEFAULT:
            near = " or ".join(found) or near_miss(name, [zone.label for zone in gazetteer.zones])
            hint = f" Did you mean {near}?" if near else ""
            doubts.append(f'extraction.urban_zones has "{name}", which is no one zone, so it excludes nothing.{hint}')
    return labels, doubts


def _why_empty(extraction: Extraction) -> str:
    expected = "expected records of a zone in the zone table."
    if len(extraction.having("placed")):
        return f"every placed record is in an urban zone, or one that the zone table lacks; {expected}"
    if len(unplaced := extraction.having("unplaced")):
        return f"no record could be placed; {expected} Mostly, {remarks.commonest_reason(unplaced)}"
    return f"every record was dropped ({some(extraction.records['reason'].unique())}); {expected}"


def _plans(job: ExtractJob, extraction: Extraction, labels: set[str]) -> pd.DataFrame | None:
    if job.rivers is None:
        return None
    from glossina.extraction.rivers.reading import control_plans

    outlines = {label: extent for label in sorted(labels) if (extent := extraction.zones[label].extent) is not None}
    if not outlines:
        raise InputError(f"{shown(job.rivers)}: no zone has an outline; expected boundaries along with the rivers.")
    cases = _tables.located_cases(extraction, outlines)
    return control_plans(job.rivers, cases, outlines, extraction.years[-1], job.river_settings)

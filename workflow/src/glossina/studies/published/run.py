"""Read what the comparison needs, and write its tables and page."""

from pathlib import Path

import pandas as pd
import xarray as xr

from glossina.analysis.setup import layered_config
from glossina.appraisal.cubes import COUNTRY, TOTALS
from glossina.base import bundled
from glossina.base.documents import Document
from glossina.economics.cubes import OUTCOMES
from glossina.files.cubes import load_cube
from glossina.files.writing import write_csv
from glossina.report.writing import write_page
from glossina.studies.comparison_table import FORMAT_VERSION, read_comparison, rounded, write_comparison
from glossina.studies.published.case_counts import CaseData, count_layouts, count_rows
from glossina.studies.published.comparison import in_order, rows_without_data
from glossina.studies.published.job import COMPANIONS, EXTRACTED_COUNTS, PaperZone, PublishedJob
from glossina.studies.published.layouts import Layout
from glossina.studies.published.national import Country, national_rows
from glossina.studies.published.outcomes import outcome_layout
from glossina.studies.published.page import comparison_page
from glossina.studies.published.papers import Papers
from glossina.studies.published.reconstruction.job import TABLES
from glossina.studies.published.reconstruction.table import rebuilt_table
from glossina.studies.published.results import RESULT_TABLES
from glossina.studies.verdicts import Row
from glossina.zones.annual_table import AnnualTable
from glossina.zones.zone_table import ZoneTable


def bundled_papers() -> Papers:
    return Papers(
        lambda preset: layered_config([Document("the published settings", {"preset": preset})]),
        ZoneTable(bundled.ZONES).zones,
    )


def compare_with_published(job: PublishedJob, results: Path) -> list[Row]:
    papers = bundled_papers()
    annual = AnnualTable(job.annual)
    inclusion, names = (pd.read_csv(job.extracted / name) if job.extracted else None for name in EXTRACTED_COUNTS)
    data = CaseData({key: annual.of(key) for key in papers.zones}, inclusion, names, job.synthetic)
    layouts = count_layouts(papers, data)
    zones = {(zone.preset, zone.zone): zone for zone in job.zones}
    for table in RESULT_TABLES:
        settings = papers.config(table.zone, table.preset).decision
        layouts.append(outcome_layout(table, _outcomes(zones[table.preset, table.zone]), settings, job.synthetic))

    rows = [*rows_without_data(papers), *count_rows(papers, data), *(row for each in layouts for row in each.rows)]
    rows += national_rows(_country(job), job.synthetic)
    rows = in_order(rows + [row for path in job.companions.values() for row in read_comparison(path)])
    _write_layouts(results / "published" / "tables", layouts, job.synthetic)
    write_comparison(results / "published" / "comparison.csv", rows)
    rebuilt = [
        rebuilt_table(table, load_cube(job.rebuilt[place], OUTCOMES), papers.config(table.zone, table.preset))
        for place, table in TABLES.items()
    ]
    cells = pd.DataFrame([cell for table in rebuilt for cell in table.cells])
    write_csv(results / "published" / "reconstruction.csv", rounded(cells).assign(format_version=FORMAT_VERSION))
    not_run = [name for name in COMPANIONS if name not in job.companions]
    page = comparison_page(rows, layouts, rebuilt, not_run, job.synthetic, job.report.language)
    write_page(results / "report", page)
    print(*page.summary, sep="\n")
    return rows


def _country(job: PublishedJob) -> Country | None:
    if not job.national:
        return None
    totals, zones = job.national
    return Country(load_cube(totals, TOTALS), load_cube(zones, COUNTRY), job.preset)


def _outcomes(zone: PaperZone) -> xr.Dataset | str:
    if zone.outcomes is None:
        return zone.missing
    return load_cube(zone.outcomes, OUTCOMES)


def _write_layouts(folder: Path, layouts: list[Layout], synthetic: bool) -> None:
    for file in dict.fromkeys(layout.file for layout in layouts):
        parts = [
            each.ours.assign(note=each.missing or " ".join(each.cautions)) for each in layouts if each.file == file
        ]
        table = pd.concat(parts).assign(synthetic_data=synthetic, format_version=FORMAT_VERSION)
        write_csv(folder / f"{file.replace('/', '_')}.csv", table)

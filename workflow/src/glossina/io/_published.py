"""Read what the comparison needs, and write its tables and page."""

from pathlib import Path

import pandas as pd
import xarray as xr

from glossina._base.documents import Document
from glossina.io import _bundled
from glossina.io._annual_table import AnnualTable
from glossina.io._comparison import FORMAT_VERSION, read_comparison, write_comparison
from glossina.io._csv import write_csv
from glossina.io._cubes import load_cube
from glossina.io._pages import write_page
from glossina.io._published_job import COMPANIONS, EXTRACTED_COUNTS, PaperZone, PublishedJob
from glossina.io._setup import layered_config
from glossina.io._zone_table import ZoneTable
from glossina.published._case_counts import CaseData, count_layouts, count_rows
from glossina.published._comparison import in_order, rows_without_data
from glossina.published._layouts import Layout
from glossina.published._outcomes import outcome_layout
from glossina.published._page import comparison_page
from glossina.published._papers import Papers
from glossina.published._results import RESULT_TABLES
from glossina.published._verdicts import Row


def bundled_papers() -> Papers:
    return Papers(
        lambda preset: layered_config([Document("the published settings", {"preset": preset})]),
        ZoneTable(_bundled.ZONES).zones,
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
    rows = in_order(rows + [row for path in job.companions.values() for row in read_comparison(path)])
    _write_layouts(results / "published" / "tables", layouts, job.synthetic)
    write_comparison(results / "published" / "comparison.csv", rows)
    not_run = [name for name in COMPANIONS if name not in job.companions]
    write_page(results / "report", comparison_page(rows, layouts, not_run, job.synthetic, job.report.language))
    return rows


def _outcomes(zone: PaperZone) -> xr.Dataset | str:
    if zone.outcomes is None:
        return zone.missing
    return load_cube(zone.outcomes, "outcomes")


def _write_layouts(folder: Path, layouts: list[Layout], synthetic: bool) -> None:
    for file in dict.fromkeys(layout.file for layout in layouts):
        parts = [
            each.ours.assign(note=each.missing or " ".join(each.cautions)) for each in layouts if each.file == file
        ]
        table = pd.concat(parts).assign(synthetic_data=synthetic, format_version=FORMAT_VERSION)
        write_csv(folder / f"{file.replace('/', '_')}.csv", table)

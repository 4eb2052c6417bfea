"""The jobs of the report, the figures and the workbook. Light, since the Snakefile imports it."""

from pathlib import Path

from glossina.appraisal.entry import ZoneEntry
from glossina.appraisal.terms import DecisionSettings
from glossina.base import bundled
from glossina.base.job import FolderJob, Job
from glossina.base.types import Number, Record, Share, Year
from glossina.extraction.settings import ExtractionSettings
from glossina.report.settings import Language, ReportSettings, Thresholds

TABLES = (
    *("recommendations", "status", "cea", "elimination", "objectives", "totals", "totals_yearly"),
    *("budget", "budget_plan", "budget_frontier", "premium", "acceptability", "information", "surveys", "fits"),
    "assumptions",
)
FIGURES = {"map": (), "budget": ("budget",), "totals": ("totals",), "past": ("totals",), "objectives": ("totals",)}
"""The country's, each with the cubes that it needs besides the country cube."""


class Geography(Record):
    """Of health zones only: nothing finer may reach the report."""

    boundaries: Path | None
    aliases: Path | None
    zone_table: Path
    settings: ExtractionSettings
    centres: dict[str, tuple[Number, Number]]
    """Longitude and latitude, by the slug of each zone of the zone table that has them."""

    @property
    def invented(self) -> bool:
        return self.boundaries is not None and self.boundaries.parent == bundled.EXAMPLE_ANNUAL.parent


class ReportJob(FolderJob):
    zones: tuple[ZoneEntry, ...]
    decision: DecisionSettings
    settings: ReportSettings
    geography: Geography
    eot_probability: Share
    price_year: Year
    data_years: tuple[Year, Year]


class PageJob(ReportJob):
    work = "glossina.report.page_file:write_report"


class FigureJob(ReportJob):
    work = "glossina.report.figure_files:write_national_figure"
    figure: str


class ZonePageJob(Job):
    work = "glossina.report.zone_page_file:write_zone_page"
    short = True
    comparator: str
    eot_year: Year
    thresholds: Thresholds


class ZoneFiguresJob(Job):
    work = "glossina.report.zone_figure_files:write_zone_figures"
    language: Language


class WorstZoneFiguresJob(ReportJob):
    work = "glossina.report.zone_figure_files:write_worst_zone_figures"


class WorkbookJob(ReportJob):
    work = "glossina.report.workbook_file:write_workbook"

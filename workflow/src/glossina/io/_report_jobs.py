"""The jobs of the report, the figures and the workbook. Light, since the Snakefile imports it."""

from pathlib import Path

from glossina._base.errors import suggestion
from glossina._base.names import slug
from glossina._base.types import Number, Record, Share, Year
from glossina.atlas._settings import ExtractionSettings
from glossina.decision._settings import DecisionSettings
from glossina.io import _bundled
from glossina.io._analysis import Analysis
from glossina.io._extract_job import _SHAPEFILE_PARTS, data_files
from glossina.io._files import read_bytes
from glossina.io._jobs import Job, ZoneEntry, checksum
from glossina.io._setup import Setup
from glossina.report._settings import ReportSettings

TABLES = (
    *("recommendations", "cea", "elimination", "objectives", "totals", "totals_yearly"),
    *("budget", "budget_plan", "budget_frontier", "premium", "acceptability", "information", "surveys", "fits"),
    "assumptions",
)
_SHARED = ("report/_words.py", "report/web/*/words*.yaml", "io/_roster.py", "io/_result_tables.py")
_DRAWN = ("report/_looks.py", "report/_places.py", "report/_*_detail.py", "io/_pages.py", "io/_*places.py")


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
        return self.boundaries is not None and self.boundaries.parent == _bundled.EXAMPLE_ANNUAL.parent


class ReportJob(Job):
    zones: tuple[ZoneEntry, ...]
    decision: DecisionSettings
    settings: ReportSettings
    geography: Geography
    map_checksum: str
    """Snakemake goes by dates, and new boundaries may be dated before the last run."""
    eot_probability: Share
    price_year: Year
    data_years: tuple[Year, Year]


def map_files(setup: Setup) -> list[Path]:
    """What the maps are drawn from."""
    where = _geography(setup)
    if where.boundaries is None:
        return []
    parts = [where.boundaries.with_suffix(part) for part in _SHAPEFILE_PARTS if where.boundaries.suffix == ".shp"]
    return [where.boundaries, *filter(Path.exists, parts), *filter(None, [where.aliases]), where.zone_table]


def check_figure_zones(setup: Setup) -> None:
    wanted = setup.config.national.report.figure_zones
    for name in wanted if isinstance(wanted, tuple) else ():
        if slug(name) not in setup.zone_table.zones:
            hint = suggestion(name, [zone.zone for zone in setup.zone_table.zones.values()])
            problem = f'has "{name}"; expected zones of the zone table, or all.{hint}'
            raise setup.config.complaint(("report", "figure_zones"), problem)


def report_job(analysis: Analysis) -> ReportJob:
    pages = ("report/_index.py", "report/_page.py", "report/web/kit/*", "report/web/index/*", "io/_report.py")
    return _job(analysis, *pages, "report/_overview.py", "report/_rounding.py", "decision/*.py", *_DRAWN)


def figures_job(analysis: Analysis) -> ReportJob:
    return _job(analysis, "report/_*_figures.py", "report/_style.py", "io/_figures.py", "decision/*.py", *_DRAWN)


def workbook_job(analysis: Analysis) -> ReportJob:
    return _job(analysis, "report/_workbook.py", "io/_report_workbook.py")


def _job(analysis: Analysis, *source: str) -> ReportJob:
    config = analysis.config.national
    return ReportJob(
        zones=analysis.entries,
        decision=config.decision,
        settings=config.report,
        geography=_geography(analysis),
        map_checksum=checksum(map(read_bytes, map_files(analysis))),
        eot_probability=config.national.objectives.eot_probability,
        price_year=config.economics.price_year,
        data_years=(analysis.data_years[0], analysis.data_years[-1]),
        **analysis.job_fields(*_SHARED, *source),
    )


def _geography(setup: Setup) -> Geography:
    config = setup.config.national
    files = data_files(setup.folder, config)
    return Geography(
        boundaries=files["boundaries"],
        aliases=files["aliases"],
        zone_table=setup.path(config.data.zones) if config.data.zones else _bundled.ZONES,
        settings=config.extraction,
        centres={
            key: (zone.longitude, zone.latitude)
            for key, zone in setup.zone_table.zones.items()
            if zone.longitude is not None and zone.latitude is not None
        },
    )

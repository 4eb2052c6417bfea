"""The jobs of `snakemake published`: the papers' zones and presets on the user's data, and the comparison."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from glossina.analysis.plan import Plan, ZonePlan
from glossina.analysis.setup import drc_coordinations
from glossina.base import bundled
from glossina.base.job import FolderJob
from glossina.base.names import slug
from glossina.base.types import Record
from glossina.files.checksums import checksum
from glossina.report.settings import ReportSettings
from glossina.studies.published.reconstruction.job import TABLES
from glossina.studies.published.results import AS_PUBLISHED, NMEB, RESULT_TABLES
from glossina.studies.published.zone_job import PaperZoneJob

FOLDER = Path("results/published")
COMPANIONS = [name for name in bundled.in_studies("comparison.py") if name != "published"]
LAYOUTS = [
    FOLDER / "tables" / f"{name.replace('/', '_')}.csv"
    for name in dict.fromkeys(
        ["table01_zone_inclusion", "table02_coordination_burden", "table03_atlas_records"]
        + [table.file for table in RESULT_TABLES]
    )
]
EXTRACTED_COUNTS = ("inclusion_by_coordination.csv", "recorded_names.csv")
_FIT_RULES = ("least_data_points", "implausible_prevalence", "implausible_screened")
_LAST_DATA_YEAR = {AS_PUBLISHED: 2020, NMEB: 2016}


class PaperZone(Record):
    preset: str
    zone: str
    outcomes: Path | None
    missing: str
    """Why it has no outcomes."""


class PublishedJob(FolderJob):
    work = "glossina.studies.published.run:compare_with_published"
    resources: str
    """A checksum of the printed tables, and of the defaults and case counts that are compared with them."""
    annual: Path
    extracted: Path | None
    zones: tuple[PaperZone, ...]
    rebuilt: dict[str, Path]
    """The outcomes of each reconstruction, by its zone's slug."""
    national: tuple[Path, ...]
    """The main job's totals.nc and country.nc, if it covers the paper's zones."""
    preset: str | None
    """The main job's."""
    companions: dict[str, Path]
    report: ReportSettings

    @property
    def files(self) -> list[Path]:
        """The results that the job reads."""
        zones = [zone.outcomes for zone in self.zones if zone.outcomes]
        return [*zones, *self.rebuilt.values(), *self.national, *self.companions.values()]


@cache
def paper_zones(analysis: Plan, preset: str) -> dict[str, ZonePlan]:
    """Of the user's config, only the data, the seed and the effort spent on sampling carry over."""
    own = analysis.config.national
    wanted = sorted({table.zone for table in RESULT_TABLES if table.preset == preset})
    zones = [zone for zone in wanted if slug(zone) in analysis.zone_table.zones]
    last_year = _LAST_DATA_YEAR[preset]
    if not zones or analysis.annual.years.start > last_year:
        return {}
    values = {
        "preset": preset,
        "zones": zones,
        "seed": own.seed,
        "data": {"last_year": last_year},
        "fit": own.fit.model_dump(mode="json", exclude={"priors", "variants", *_FIT_RULES}),
        "projection": {"draws": own.projection.draws},
    }
    return analysis.with_settings(values).zones


def paper_zone_job(analysis: Plan, preset: str, place: str) -> PaperZoneJob:
    plan = paper_zones(analysis, preset)[place]
    return analysis.job(PaperZoneJob, fit=plan.fit_job, project=plan.project_job, value=plan.value_job)


def published_job(analysis: Plan, targets: Iterable[str]) -> PublishedJob:
    """A companion study, or the whole country, joins if it has been run or is among this command's `targets`."""
    annual, targets = analysis.annual_path, set(targets)
    companions = {name: Path("results", name, "comparison.csv") for name in COMPANIONS}
    inputs = [*bundled.PUBLISHED.rglob("*.csv"), *bundled.DEFAULTS.glob("*.yaml"), *bundled.PRESETS.glob("*.yaml")]
    read = [annual, *(analysis.extracted / name for name in EXTRACTED_COUNTS if analysis.extracted)]
    national = Path("results/totals.nc"), Path("results/country.nc")
    has_country = set(analysis.zones) == set(drc_coordinations()) and ("all" in targets or national[0].exists())
    return analysis.job(
        PublishedJob,
        resources=checksum(path.read_bytes() for path in [*sorted(inputs), bundled.ZONES, *read]),
        annual=annual,
        extracted=analysis.extracted,
        zones=tuple(_zone(analysis, *each) for each in dict.fromkeys((t.preset, t.zone) for t in RESULT_TABLES)),
        rebuilt={place: FOLDER / "reconstruction" / place / "outcomes.nc" for place in TABLES},
        national=national if has_country else (),
        preset=analysis.config.national.preset,
        companions={name: path for name, path in companions.items() if name in targets or path.exists()},
        report=analysis.config.national.report,
    )


def _zone(analysis: Plan, preset: str, zone: str) -> PaperZone:
    plan = paper_zones(analysis, preset).get(slug(zone))
    if plan and plan.entry.fitted:
        return PaperZone(preset=preset, zone=zone, outcomes=FOLDER / preset / slug(zone) / "outcomes.nc", missing="")
    if plan:
        why = f"{zone} cannot be fitted to your data: {next(iter(plan.entry.skipped.values()))}."
    elif slug(zone) in analysis.zone_table.zones:
        why = "Your data start after the paper's end."
    else:
        why = f"{zone} is not in your zone table."
    return PaperZone(preset=preset, zone=zone, outcomes=None, missing=why)

"""The job of extracting the annual table from records."""

from pathlib import Path

from glossina.base.errors import InputError
from glossina.base.job import Files, Job
from glossina.extraction.rivers.settings import RiverSettings
from glossina.extraction.settings import ExtractionSettings
from glossina.zones.alias_table import ALIASES
from glossina.zones.gaps import Gaps
from glossina.zones.reading import Reading

EXTRACTED = (
    "annual.csv",
    "annual_by_area.csv",
    "audit.csv",
    "unplaced.csv",
    "inclusion.csv",
    "inclusion_by_coordination.csv",
    "recorded_names.csv",
    "control_plans.csv",
)


class ExtractJob(Job):
    work = "glossina.extraction.run:write_extraction"
    atlas: Path
    boundaries: Path | None
    area_boundaries: Path | None
    localities: Path | None
    aliases: Path | None
    rivers: Path | None
    corrections: Path | None
    zones: Path
    settings: ExtractionSettings
    river_settings: RiverSettings
    least_data_points: dict[str, int]
    """By variant, for the inclusion table."""
    gaps: Gaps
    reading: Reading

    def check_replaceable(self, files: Files) -> None:
        from glossina.extraction.records import has_corrections

        if has_corrections(edited := next(path for path in files.outputs if path.name.endswith("unplaced.csv"))):
            expected = "it renamed, and given as --corrections or extraction.corrections"
            raise InputError(f"{edited}: its corrections would be lost; expected {expected}.")

    @property
    def files(self) -> list[Path]:
        """Everything that the job reads."""
        given = [path for _, path in self if isinstance(path, Path)]
        return [*(part for path in given for part in with_its_parts(path)), ALIASES]


def with_its_parts(path: Path) -> list[Path]:
    """A shapefile is several files."""
    suffixes = (".dbf", ".shx", ".prj", ".cpg") if path.suffix.lower() == ".shp" else ()
    parts = [path.with_suffix(each.upper() if path.suffix.isupper() else each) for each in suffixes]
    return [path, *filter(Path.exists, parts)]

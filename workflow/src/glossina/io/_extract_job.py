"""The job of extracting the annual table from records."""

from pathlib import Path
from typing import Any

from glossina.atlas._settings import ExtractionSettings
from glossina.config import Config
from glossina.fitting._gaps import Gaps
from glossina.io import _bundled
from glossina.io._jobs import Job
from glossina.rivers._settings import RiverSettings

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
EXTRACT_SOURCE = (
    "_base/names.py",
    "atlas/*.py",
    "rivers/*.py",
    *(f"io/_{name}.py" for name in ("extract*", "records", "places", "vector", "control_plans", "table", "zone_table")),
    *(
        f"io/_{name}.py"
        for name in (
            "annual_table",
            "cells",
            "columns",
            "csv",
            "files",
            "grid",
            "header",
            "numbers",
            "rivers",
            "workbook",
        )
    ),
)
ALIASES = _bundled.ROOT / "resources" / "aliases.csv"
_EXAMPLE = {
    "atlas": "synthetic_records.csv.gz",
    "boundaries": "synthetic_zones.geojson",
    "area_boundaries": "synthetic_areas.geojson",
    "localities": "synthetic_localities.csv",
    "aliases": "synthetic_aliases.csv",
    "rivers": "synthetic_rivers.geojson",
}
_SHAPEFILE_PARTS = (".dbf", ".shx", ".prj", ".cpg")


class ExtractJob(Job):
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

    @property
    def files(self) -> list[Path]:
        """Everything that the job reads."""
        given = [path for name in (*_EXAMPLE, "corrections", "zones") if (path := getattr(self, name))]
        parts = [path.with_suffix(part) for path in given if path.suffix == ".shp" for part in _SHAPEFILE_PARTS]
        return [*given, *filter(Path.exists, parts), ALIASES]


def data_files(folder: Path, config: Config) -> dict[str, Path | None]:
    """By key of `data`. Without data of the user's, the example's files stand in for those that are not set."""
    data = config.data
    example = data.annual is None and data.atlas is None
    return {
        key: folder / Path(given).expanduser()
        if (given := getattr(data, key))
        else (_bundled.ROOT / "resources" / "example" / name if example else None)
        for key, name in _EXAMPLE.items()
    }


def extract_job(folder: Path, config: Config, **job_fields: Any) -> ExtractJob:
    corrections = config.extraction.corrections
    return ExtractJob.model_validate(
        {
            **data_files(folder, config),
            "zones": folder / Path(config.data.zones).expanduser() if config.data.zones else _bundled.ZONES,
            "corrections": folder / Path(corrections).expanduser() if corrections else None,
            "settings": config.extraction,
            "river_settings": config.rivers,
            "least_data_points": config.fit.least_data_points.model_dump(),
            "gaps": config.data.model_dump(include=set(Gaps.model_fields)),
            **job_fields,
        }
    )

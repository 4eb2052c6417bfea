"""The files that the config's `data` names, and the job of extracting from them."""

from pathlib import Path

from glossina.analysis.config import Config
from glossina.analysis.source import code_checksum
from glossina.base import bundled
from glossina.extraction.job import ExtractJob
from glossina.zones.gaps import Gaps
from glossina.zones.reading import Reading

EXAMPLE_FILES = {
    "atlas": "synthetic_records.csv.gz",
    "boundaries": "synthetic_zones.geojson",
    "area_boundaries": "synthetic_areas.geojson",
    "localities": "synthetic_localities.csv",
    "aliases": "synthetic_aliases.csv",
    "rivers": "synthetic_rivers.geojson",
}


def data_files(folder: Path, config: Config) -> dict[str, Path | None]:
    """By key of `data`. Without data of the user's, the example's files stand in for those that are not set."""
    data = config.data
    example = data.annual is None and data.atlas is None
    return {
        key: folder / Path(given).expanduser()
        if (given := getattr(data, key))
        else (bundled.ROOT / "resources" / "example" / name if example else None)
        for key, name in EXAMPLE_FILES.items()
    }


def extract_job(folder: Path, config: Config) -> ExtractJob:
    corrections = config.extraction.corrections
    return ExtractJob.model_validate(
        {
            **data_files(folder, config),
            "zones": folder / Path(config.data.zones).expanduser() if config.data.zones else bundled.ZONES,
            "corrections": folder / Path(corrections).expanduser() if corrections else None,
            "settings": config.extraction,
            "river_settings": config.rivers,
            "least_data_points": config.fit.least_data_points,
            "gaps": config.data.model_dump(include=set(Gaps.model_fields)),
            "reading": config.data.model_dump(include=set(Reading.model_fields)),
            "seed": 0,  # Extraction draws nothing.
            "synthetic": config.data.synthetic,
            "code": code_checksum(ExtractJob.work),
        }
    )

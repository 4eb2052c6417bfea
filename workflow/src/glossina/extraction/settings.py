"""The `extraction` section of the config."""

from typing import Any, Literal

from pydantic import field_validator

from glossina.base.types import NonNegative, Record, Share, Year

RecordColumn = Literal[
    "year",
    "surveillance",
    "screened",
    "stage_1",
    "stage_2",
    "stage_unknown",
    "province",
    "health_zone",
    "health_area",
    "location",
    "territory",
    "latitude",
    "longitude",
]


class SurveillanceWords(Record):
    active: tuple[str, ...]
    passive: tuple[str, ...]

    @field_validator("active", "passive", mode="before")
    @classmethod
    def _codes_are_words(cls, words: Any) -> Any:
        return [str(word) for word in (words if isinstance(words, list | tuple) else [words])]


class LayerSettings(Record):
    """Where a boundary file keeps its names. `null` is found from the file."""

    province: str | None
    health_zone: str | None
    health_area: str | None
    layer: str | None
    crs: str | None
    """The coordinate system of a file that states none, such as EPSG:32734."""
    trust_names: bool = False
    """Keeps each outline's name, even where the zone table's centres or the records show it to be another zone."""


class ExtractionSettings(Record):
    columns: dict[RecordColumn, str]
    """The records' header for each column, where it is not a usual one."""
    surveillance: SurveillanceWords
    """Further words or codes for each kind of surveillance."""
    boundaries: LayerSettings
    area_boundaries: LayerSettings
    corrections: str | None
    """A copy of `unplaced.csv` in which `corrected_zone` is filled in."""
    first_year: Year | None
    last_year: Year | None
    """Records outside these years are dropped. `null` follows the records."""
    near_m: NonNegative
    """How far a record may lie from the zone or area that it names."""
    locality_m: NonNegative
    """How far it may lie from the locality that it names, while its zone agrees."""
    smallest_pseudo_area_km2: NonNegative
    urban_zones: tuple[str, ...]
    """Left out of the annual table, because their cases were infected elsewhere."""
    unplaced_warning: Share
    """The share of cases above which unplaced ones raise a warning."""

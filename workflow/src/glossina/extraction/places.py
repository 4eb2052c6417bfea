"""Where a record says that it is, and where it is put."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd

from glossina.extraction.gazetteer import HealthArea, HealthZone
from glossina.extraction.ground import Ground, Spot
from glossina.zones.names import Aliases

NAMES = ("province", "health_zone", "health_area", "location", "territory")
COORDINATES = ("latitude", "longitude")
_PLACES_A_BLOCK = 50_000

STAGES = {
    "1": "inside the recorded area",
    "2": "inside the recorded zone, near the recorded area",
    "3": "inside the recorded zone, near the recorded locality",
    "4": "inside the recorded zone",
    "5a": "near the recorded zone, inside an area of the recorded name",
    "5b": "near the recorded zone and area",
    "5c": "near the recorded zone and locality",
    "6a": "inside the recorded zone, off the area map",
    "6b": "near the recorded zone, off the area map",
    "7a": "inside the recorded area, which is in another zone",
    "7b": "near the recorded locality, which is in another zone",
    "8": "coordinates alone",
    "9a": "locality and territory",
    "9b": "locality and zone",
    "9c": "locality and province",
    "10a": "name of the zone",
    "10b": "name of the area",
    "corrected": "the user's corrections",
}
BY_COORDINATES = tuple(STAGES)[: tuple(STAGES).index("9a")]
AGAINST_THE_ZONE = ("7a", "7b", "8")


class Place(NamedTuple):
    """Names are empty where none is given, and have had their aliases replaced."""

    province: str
    health_zone: str
    health_area: str
    location: str
    territory: str
    spot: Spot | None


class Placed(NamedTuple):
    stage: str
    zone: HealthZone
    area: HealthArea | None
    spot: Spot | None = None
    """Coordinates that can be believed."""


class Unplaced(NamedTuple):
    reason: str
    suggestion: str = ""


def places_of(table: pd.DataFrame, aliases: Aliases, ground: Ground) -> Iterator[Place]:
    for start in range(0, len(table), _PLACES_A_BLOCK):
        block = table.iloc[start : start + _PLACES_A_BLOCK]
        located = has_coordinates(block).to_numpy()
        spots = iter(ground.spots(*(block[name].to_numpy(float)[located] for name in ("longitude", "latitude"))))
        names = [block[name].astype(object).where(block[name].notna(), "").tolist() for name in NAMES]
        for has_spot, province, zone, area, location, territory in zip(located, *names, strict=True):
            zone, province = aliases.zone(zone, province)
            yield Place(
                province,
                zone,
                aliases.name("health_area", area, province),
                aliases.name("location", location, province),
                aliases.name("territory", territory, province),
                next(spots) if has_spot else None,
            )


def has_coordinates(table: pd.DataFrame) -> pd.Series:
    """Databases write 0, 0 for none."""
    latitude, longitude = table["latitude"], table["longitude"]
    return np.isfinite(latitude) & np.isfinite(longitude) & ((latitude != 0) | (longitude != 0))

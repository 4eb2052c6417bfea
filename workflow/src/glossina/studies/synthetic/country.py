"""Schematic zones and health areas around real centroids. Shapes are in km on a flat map."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
import shapely

from glossina.base.random import Streams
from glossina.base.types import Array, Floats

KM_A_DEGREE = np.array([111.1, 110.6])
"""Of longitude and latitude: within 1% over the endemic zones."""
INVENTED_ZONES = pd.DataFrame(
    [
        ("Synthetic Twin", "Tshuapa", 23.0, -1.5),
        ("Synthetic Twin", "Maniema", 26.5, -1.8),
        ("Synthetic Outpost", "Tshopo", 26.0, 0.8),
    ],
    columns=["zone", "province", "longitude", "latitude"],
).assign(area_km2=2000, population=60_000)
"""In no zone table, and with too few records to analyse."""

_UNMAPPED_PROVINCES = ("Kasai-Central", "Lualaba", "Sankuru")  # As in the real map of health areas (A.3.1).
_SHARE_WITH_A_GAP = 0.15
_LEAST_GAP_KM2 = 80
_PEOPLE_AN_AREA = 26_000
SHARED_AREA_NAMES = ("Synthetic Centre", "Synthetic Mission")


@dataclass(frozen=True)
class Country:
    zones: pd.DataFrame
    """The zone table's columns, with `invented`, `territory`, `centre` and `shape`."""
    areas: pd.DataFrame
    """`zone_index`, `health_area`, `shape`, and `mapped`: whether the map of areas shows it."""


def schematic_country(zone_table: pd.DataFrame, streams: Streams) -> Country:
    zones = pd.concat([zone_table.assign(invented=False), INVENTED_ZONES.assign(invented=True)], ignore_index=True)
    centres = zones[["longitude", "latitude"]].to_numpy(float) * KM_A_DEGREE
    reach = np.maximum(1.2 * np.sqrt(zones["area_km2"].to_numpy(float) / np.pi), 4)
    zones["centre"] = shapely.points(centres)
    zones["shape"] = _cells(centres, shapely.buffer(zones["centre"].to_numpy(), reach, quad_segs=3))
    squares = zones.groupby(["province", zones["longitude"] // 1, zones["latitude"] // 1]).ngroup()
    zones["territory"] = [f"Synthetic Territory {number + 1}" for number in squares]

    areas: list[tuple[int, str, shapely.Polygon, bool]] = []
    for index, zone in enumerate(zones.itertuples()):
        rng = streams.generator(zone.province, zone.zone, "areas")
        count = max(2, min(round(zone.population / _PEOPLE_AN_AREA), int(zone.shape.area / 4)))
        cells = _cells(points_within(zone.shape, count, rng), zone.shape)
        for _ in range(2):  # Lloyd's steps even out the sizes.
            cells = _cells(shapely.get_coordinates(shapely.centroid(cells)), zone.shape)
        mapped = np.full(count, zone.province not in _UNMAPPED_PROVINCES)
        if rng.random() < _SHARE_WITH_A_GAP and cells[-1].area > _LEAST_GAP_KM2:
            mapped[-1] = False
        for at, cell in enumerate(cells):
            name = SHARED_AREA_NAMES[at] if at < len(SHARED_AREA_NAMES) else f"Synthetic Area {len(areas) + 1}"
            areas.append((index, name, cell, mapped[at]))
    return Country(zones, pd.DataFrame(areas, columns=["zone_index", "health_area", "shape", "mapped"]))


def points_within(shape: shapely.Polygon, count: int, rng: np.random.Generator) -> Floats:
    found, (west, south, east, north) = np.empty((0, 2)), shape.bounds
    while len(found) < count:
        tried = rng.uniform((west, south), (east, north), (3 * count, 2))
        found = np.vstack([found, tried[shapely.contains_xy(shape, *tried.T)]])
    return found[:count]


def in_degrees(shapes: Array) -> Array:
    """Rounded to about 10 m."""
    return shapely.transform(shapes, lambda km: np.round(km / KM_A_DEGREE, 4))


def _cells(seeds: Floats, within: Array | shapely.Polygon) -> Array:
    frame = shapely.box(*shapely.total_bounds(within))
    cells = shapely.get_parts(shapely.voronoi_polygons(shapely.multipoints(seeds), extend_to=frame))
    _, order = shapely.STRtree(cells).query(shapely.points(seeds), predicate="within")
    return shapely.normalize(shapely.intersection(cells[order], within))

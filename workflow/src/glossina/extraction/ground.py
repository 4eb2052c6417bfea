"""What lies at a point, and how many metres from it.

All is worked in Mercator's projection. It keeps shapes, so a short distance is the projected one over the scale at
that latitude, in any country and without choosing a zone of UTM.
"""

from collections.abc import Sequence
from typing import NamedTuple, TypeVar

import numpy as np
import shapely
from shapely import Geometry

from glossina.base.types import Floats
from glossina.extraction.gazetteer import Gazetteer, HealthArea, HealthZone

_RADIUS, _ECCENTRICITY = 6_378_137.0, 0.0818191908426  # WGS 84
_Region = TypeVar("_Region", HealthZone, HealthArea)


class Spot(NamedTuple):
    longitude: float
    latitude: float
    point: Geometry
    scale: float
    areas: tuple[HealthArea, ...]
    """Those that hold it: several on a border, or where outlines overlap."""
    zones: tuple[HealthZone, ...]
    """Likewise, by the zones' own outlines."""

    def metres_to(self, other: "Spot") -> float:
        return float(shapely.distance(self.point, other.point)) * 2 / (self.scale + other.scale)


class Ground:
    def __init__(self, gazetteer: Gazetteer, smallest_pseudo_area_km2: float) -> None:
        self._zones = [zone for zone in gazetteer.zones if zone.outline is not None]
        self._areas = gazetteer.areas
        self._smallest_m2 = smallest_pseudo_area_km2 * 1e6
        regions: list[HealthZone | HealthArea] = [*self._zones, *self._areas]
        self._shapes = {region: _projected(region.outline) for region in regions}
        self._area_tree = shapely.STRtree([self._shapes[area] for area in self._areas])
        self._pseudo_areas: dict[HealthZone, list[HealthArea]] = {}

    @property
    def is_mapped(self) -> bool:
        return bool(self._shapes)

    def spots(self, longitude: Floats, latitude: Floats) -> list[Spot]:
        points = shapely.points(_mercator(np.column_stack([longitude, latitude])))
        tree = shapely.STRtree(points)
        held = self._holders(self._areas, tree), self._holders(self._zones, tree)
        return list(map(Spot, longitude.tolist(), latitude.tolist(), points, _scale(latitude).tolist(), *held))

    def within(self, metres: float, spot: Spot, region: HealthZone | HealthArea) -> bool:
        shape = self._shapes.get(region)
        return shape is not None and bool(shapely.dwithin(shape, spot.point, metres * spot.scale))

    def nearest_area(self, spot: Spot, zone: HealthZone) -> HealthArea | None:
        """Of the zone's areas and pseudo-areas."""
        areas = [*self.pseudo_areas(zone), *zone.areas]
        if len(areas) < 2:
            return next(iter(areas), None)
        shapes = [self._shapes[area] for area in areas]
        holding = shapely.intersects(shapes, spot.point)
        return areas[holding.argmax() if holding.any() else shapely.distance(shapes, spot.point).argmin()]

    def area_at(self, spot: Spot) -> HealthArea | None:
        """By the area map where it reaches, and otherwise by the zone map."""
        if spot.areas:
            return spot.areas[0]
        return self.nearest_area(spot, spot.zones[0]) if spot.zones else None

    def pseudo_areas(self, zone: HealthZone) -> list[HealthArea]:
        """The large gaps that the area map leaves in the zone, largest first."""
        if zone not in self._pseudo_areas:
            self._pseudo_areas[zone] = []
            for number, gap in enumerate(self._gaps(zone), 1):
                area = HealthArea(zone, f"Unmapped {number}", "pseudo")
                shapely.prepare(gap)
                self._shapes[area] = gap
                self._pseudo_areas[zone].append(area)
        return self._pseudo_areas[zone]

    def _gaps(self, zone: HealthZone) -> list[Geometry]:
        if zone.outline is None:
            return []
        shape = self._shapes[zone]
        mapped = self._area_tree.geometries.take(self._area_tree.query(shape, "intersects"))
        parts = shapely.get_parts(shapely.difference(shape, shapely.union_all(mapped)))
        least = self._smallest_m2 * float(_scale(np.array(zone.outline.centroid.y))) ** 2
        gaps = sorted((part for part in parts if part.area >= least and part.area > 0), key=lambda part: -part.area)
        return gaps if gaps or zone.areas else [shape]

    def _holders(self, regions: Sequence[_Region], points: shapely.STRtree) -> list[tuple[_Region, ...]]:
        holders: list[tuple[_Region, ...]] = [()] * len(points.geometries)
        # Smallest first, since a town is often drawn on top of the zone around it.
        for region in sorted(regions, key=lambda region: self._shapes[region].area):
            alone = (region,)
            for at in points.query(self._shapes[region], "intersects").tolist():
                holders[at] += alone
        return holders


def _projected(outline: Geometry) -> Geometry:
    shape = shapely.transform(outline, _mercator)
    if not shape.is_valid:
        shape = shapely.make_valid(shape, method="structure", keep_collapsed=False)
    shapely.prepare(shape)
    return shape


def _mercator(degrees: Floats) -> Floats:
    sine = np.sin(np.radians(degrees[:, 1].clip(-85, 85)))
    north = np.arctanh(sine) - _ECCENTRICITY * np.arctanh(_ECCENTRICITY * sine)
    return _RADIUS * np.column_stack([np.radians(degrees[:, 0]), north])


def _scale(latitude: Floats) -> Floats:
    angle = np.radians(latitude.clip(-85, 85))
    return np.sqrt(1 - (_ECCENTRICITY * np.sin(angle)) ** 2) / np.cos(angle)

"""The health zones and areas that records can be placed in, joined from the zone table and the boundary files."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

import shapely
from shapely import Geometry

from glossina.base.errors import InputError
from glossina.zones import provinces
from glossina.zones.names import Aliases, NameIndex, strict
from glossina.zones.zone_names import NamedZone, ZoneNames

_APART_DEGREES = 0.5


@dataclass(frozen=True, eq=False)
class Outline:
    """A feature of a boundary file, in longitude and latitude."""

    province: str
    health_zone: str
    health_area: str
    shape: Geometry


@dataclass(eq=False)
class HealthZone(NamedZone):
    population: float | None = None
    listed: bool = False
    """It is in the zone table."""
    outline: Geometry | None = None
    areas: list["HealthArea"] = field(default_factory=list, repr=False)
    label: str = ""
    """Its name in results, with the province where another zone has the same."""

    @property
    def extent(self) -> Geometry | None:
        """Its outline, or failing that its areas'."""
        if self.outline is not None or not self.areas:
            return self.outline
        return shapely.union_all([area.outline for area in self.areas])


@dataclass(frozen=True, eq=False)
class HealthArea:
    zone: HealthZone = field(repr=False)
    name: str
    source: Literal["mapped", "pseudo", "recorded"]
    outline: Geometry | None = None


class Gazetteer(ZoneNames[HealthZone]):
    def __init__(
        self,
        listed: Sequence[HealthZone],
        zone_outlines: Sequence[Outline] = (),
        area_outlines: Sequence[Outline] = (),
        aliases: Aliases | None = None,
    ) -> None:
        super().__init__(listed, aliases or Aliases())
        self._areas: NameIndex[HealthArea] = NameIndex()
        for zone, outlines in self._linked(zone_outlines):
            zone.outline = _joined(outlines)
        for zone, outlines in self._linked(area_outlines):
            self._add_areas(zone, outlines)
        self._finish()

    @property
    def areas(self) -> list[HealthArea]:
        return [area for zone in self.zones for area in zone.areas]

    def areas_named(self, name: str, zones: Sequence[HealthZone]) -> list[HealthArea]:
        return self._areas.find(name, lambda area: area.zone in zones)

    def areas_in_province(self, name: str, province: str) -> list[HealthArea]:
        return self._areas.find(name, lambda area: self.may_lie_in(area.zone, province))

    def _linked(self, outlines: Iterable[Outline]) -> list[tuple[HealthZone, list[Outline]]]:
        """Each zone of a file with its features. A known zone goes to the best match, and the others are new."""
        by_name: dict[tuple[str, str], list[Outline]] = {}
        for outline in map(self._named, outlines):
            by_name.setdefault((self.provinces.key(outline.province), strict(outline.health_zone)), []).append(outline)
        groups = {group[0]: group for group in by_name.values()}
        # If no province is known, they are codes or in another language, and the zones' names alone must link.
        if any(self.provinces.knows(first.province) for first in groups):
            for first in groups:
                self.provinces.add(first.province)

        claims: dict[HealthZone, list[Outline]] = {}
        for first, group in groups.items():
            _check_together(group)
            if len(found := self.zones_named(first.health_zone, first.province)) == 1:
                claims.setdefault(found[0], []).append(first)
        zones = {self._best(zone, claimants): zone for zone, claimants in claims.items()}
        for first in groups:
            if known := zones.get(first):
                if self.provinces.key(first.province) not in known.regions:
                    known.regions |= self.provinces.add(first.province)
                known.province = known.province or first.province
            else:
                zones[first] = HealthZone(first.health_zone, first.province)
                self._add(zones[first])
        return [(zones[first], group) for first, group in groups.items()]

    def _named(self, outline: Outline) -> Outline:
        name, province = self.aliases.zone(outline.health_zone, outline.province)
        if not province and len(namesakes := self._zones.find(name)) > 1:
            inside = outline.shape.representative_point()
            province = next((zone.province for zone in namesakes if shapely.intersects(zone.outline, inside)), "")
        return replace(outline, province=province, health_zone=name)

    def _best(self, zone: HealthZone, claimants: Sequence[Outline]) -> Outline:
        def fit(each: Outline) -> tuple[bool, bool, bool]:
            key = self.provinces.key(each.province)
            return (
                strict(each.health_zone) == strict(zone.name),
                key == self.provinces.key(zone.province),
                key in zone.regions,
            )

        best, *others = sorted(claimants, key=fit, reverse=True)
        if others and fit(others[0]) == fit(best):
            both = " and ".join(f"{each.health_zone} ({each.province})" for each in (best, others[0]))
            raise InputError(f"{both} could each be {zone.name}; expected its province in the zone table, or an alias.")
        return best

    def _add_areas(self, zone: HealthZone, outlines: Sequence[Outline]) -> None:
        by_name: dict[str, tuple[str, list[Outline]]] = {}
        for outline in outlines:
            name = self.aliases.name("health_area", outline.health_area, outline.province)
            by_name.setdefault(strict(name), (name, []))[1].append(outline)
        for _, (name, parts) in sorted(by_name.items()):
            zone.areas.append(HealthArea(zone, name, "mapped", _joined(parts)))
            self._areas.add(name, zone.areas[-1])

    def _finish(self) -> None:
        """Zones outside the zone table get their neighbours' coordinations to answer to, and a name of their own."""
        key, coordinations = self.provinces.key, dict[str, set[str]]()
        for zone in self.zones:
            if zone.coordination and not provinces.is_present(zone.coordination):
                coordinations.setdefault(key(zone.province), set()).add(key(zone.coordination))
        for zone in self.zones:
            zone.label = zone.name
            if not zone.listed:
                zone.regions |= coordinations.get(key(zone.province), set())
                if len(self._zones.find(zone.name)) > 1:
                    zone.label = f"{zone.name} ({zone.province or 'no province'})"
                    self._zones.add(zone.label, zone)


def _joined(parts: Sequence[Outline]) -> Geometry:
    return parts[0].shape if len(parts) == 1 else shapely.union_all([part.shape for part in parts])


def _check_together(parts: Sequence[Outline]) -> None:
    """Features of one name are parts of one zone, unless they lie far apart and no province says so."""
    if len(parts) > 1 and not parts[0].province:
        surroundings = shapely.buffer(shapely.envelope([part.shape for part in parts]), _APART_DEGREES / 2)
        if shapely.get_num_geometries(shapely.union_all(surroundings)) > 1:
            problem = "are far apart; expected a province column to tell them apart"
            raise InputError(f"the features named {parts[0].health_zone} {problem}.")

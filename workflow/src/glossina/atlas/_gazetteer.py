"""The health zones and areas that records can be placed in, joined from the zone table and the boundary files."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal

import shapely
from shapely import Geometry

from glossina._base.errors import InputError
from glossina.atlas import _provinces
from glossina.atlas._names import Aliases, NameIndex, near_miss, strict

_APART_DEGREES = 0.5


@dataclass(frozen=True)
class Outline:
    """A feature of a boundary file, in longitude and latitude."""

    province: str
    health_zone: str
    health_area: str
    shape: Geometry


@dataclass(eq=False)
class HealthZone:
    name: str
    province: str = ""
    coordination: str = ""
    population: float | None = None
    listed: bool = False
    """It is in the zone table."""
    outline: Geometry | None = None
    areas: list["HealthArea"] = field(default_factory=list, repr=False)
    regions: set[str] = field(default_factory=set)
    """Keys of what a record may give as its province: also the former province and the coordination."""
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


class Gazetteer:
    def __init__(
        self,
        listed: Sequence[HealthZone],
        zone_outlines: Sequence[Outline] = (),
        area_outlines: Sequence[Outline] = (),
        aliases: Aliases | None = None,
    ) -> None:
        self.aliases = aliases or Aliases()
        self.zones: list[HealthZone] = []
        self._zones: NameIndex[HealthZone] = NameIndex()
        self._areas: NameIndex[HealthArea] = NameIndex()
        self._regions = {strict(name): name for name in _provinces.KNOWN}
        for zone in listed:
            self._add(zone)
        for zone, outlines in self._linked(zone_outlines):
            zone.outline = _joined(outlines)
        for zone, outlines in self._linked(area_outlines):
            self._add_areas(zone, outlines)
        self._finish()

    @property
    def areas(self) -> list[HealthArea]:
        return [area for zone in self.zones for area in zone.areas]

    def knows_province(self, province: str) -> bool:
        return strict(province) in self._regions

    def may_lie_in(self, zone: HealthZone, province: str) -> bool:
        """An unknown province rules nothing out, unless it looks like one that would."""
        if province and not self.knows_province(province):
            province = near_miss(province, self._regions.values())
        return not province or not zone.province or strict(province) in zone.regions

    def zones_named(self, name: str, province: str = "") -> list[HealthZone]:
        found = self._zones.find(name, lambda zone: self.may_lie_in(zone, province))
        return [zone for zone in found if province and self._province_key(zone) == strict(province)] or found

    def areas_named(self, name: str, zones: Sequence[HealthZone]) -> list[HealthArea]:
        return self._areas.find(name, lambda area: area.zone in zones)

    def areas_in_province(self, name: str, province: str) -> list[HealthArea]:
        return self._areas.find(name, lambda area: self.may_lie_in(area.zone, province))

    def _province_key(self, zone: HealthZone) -> str:
        return strict(self.aliases.name("province", zone.province))

    def _add(self, zone: HealthZone) -> None:
        province = self.aliases.name("province", zone.province)
        names = {strict(name): name for name in (province, zone.coordination) if name}
        zone.regions = {*names, *_provinces.other_names(province)}
        self._regions = names | self._regions
        self.zones.append(zone)
        self._zones.add(zone.name, zone)
        # A zone table tells equal names apart as our own results do.
        bare, _, bracketed = zone.name.removesuffix(")").partition(" (")
        if bracketed and strict(bracketed) in zone.regions:
            self._zones.add(bare, zone)

    def _linked(self, outlines: Iterable[Outline]) -> list[tuple[HealthZone, list[Outline]]]:
        """Each zone of a file with its features. A known zone goes to the best match, and the others are new."""
        groups: dict[tuple[str, str], list[Outline]] = {}
        for outline in outlines:
            province = self.aliases.name("province", outline.province)
            name = self.aliases.name("health_zone", outline.health_zone, province)
            named = Outline(province, name, outline.health_area, outline.shape)
            groups.setdefault((strict(province), strict(name)), []).append(named)
        provinces = {key: group[0].province for (key, _), group in groups.items() if key}
        if self._regions.keys().isdisjoint(provinces):  # Codes, or another language: the names alone must link.
            provinces = {}
        self._regions = provinces | self._regions

        claims: dict[HealthZone, list[tuple[tuple[bool, ...], tuple[str, str]]]] = {}
        for (province_key, name_key), (first, *_) in groups.items():
            if len(found := self.zones_named(first.health_zone, first.province)) == 1:
                zone = found[0]
                fit = (strict(zone.name) == name_key, self._province_key(zone) == province_key)
                claims.setdefault(zone, []).append(((*fit, province_key in zone.regions), (province_key, name_key)))
        zones = {}
        for zone, claimed in claims.items():
            (fit, key), *others = sorted(claimed, reverse=True)
            if others and others[0][0] == fit:
                both = " and ".join(
                    f"{groups[k][0].health_zone} ({groups[k][0].province})" for k in (key, others[0][1])
                )
                raise InputError(f"{both} could each be {zone.name}; expected its province in the zone table.")
            zones[key] = zone
        for key, (first, *_) in groups.items():
            if key not in zones:
                zones[key] = HealthZone(first.health_zone, first.province)
                self._add(zones[key])
            elif first.province and (not zones[key].province or not self.knows_province(first.province)):
                zones[key].province = zones[key].province or first.province
                zones[key].regions |= {key[0], *_provinces.other_names(first.province)}
        return [(zones[key], group) for key, group in groups.items()]

    def _add_areas(self, zone: HealthZone, outlines: Sequence[Outline]) -> None:
        by_name: dict[str, list[Outline]] = {}
        names = {}
        for outline in outlines:
            name = self.aliases.name("health_area", outline.health_area, outline.province)
            by_name.setdefault(strict(name), []).append(outline)
            names.setdefault(strict(name), name)
        for key, parts in sorted(by_name.items()):
            area = HealthArea(zone, names[key], "mapped", shapely.union_all([part.shape for part in parts]))
            zone.areas.append(area)
            self._areas.add(area.name, area)

    def _finish(self) -> None:
        present = set(map(strict, _provinces.PRESENT))
        coordinations: dict[str, set[str]] = {}
        for zone in self.zones:
            if zone.coordination and strict(zone.coordination) not in present:
                coordinations.setdefault(self._province_key(zone), set()).add(strict(zone.coordination))
        uses = Counter(strict(zone.name) for zone in self.zones)
        for zone in self.zones:
            zone.label = zone.name
            if not zone.listed:
                zone.regions |= coordinations.get(self._province_key(zone), set())
                if len(self._zones.find(zone.name)) > 1 or uses[strict(zone.name)] > 1:
                    zone.label = f"{zone.name} ({zone.province or 'no province'})"
                    self._zones.add(zone.label, zone)


def _joined(parts: Sequence[Outline]) -> Geometry:
    """Features of one name are parts of one zone, unless they lie far apart and no province says so."""
    shapes = [part.shape for part in parts]
    if len(parts) == 1:
        return shapes[0]
    if not parts[0].province:
        for at, shape in enumerate(shapes):
            if shapely.distance(shape, shapes[:at] + shapes[at + 1 :]).min() > _APART_DEGREES:
                problem = "are far apart; expected a province column to tell them apart"
                raise InputError(f"the features named {parts[0].health_zone} {problem}.")
    return shapely.union_all(shapes)

"""The health zones and areas that records can be placed in, joined from the zone table and the boundary files."""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np
import shapely
from shapely import Geometry

from glossina.base.errors import InputError
from glossina.base.names import some
from glossina.base.types import Floats
from glossina.extraction.mislabelled import Sightings, Whereabouts
from glossina.zones import provinces
from glossina.zones.named_zones import NamedZone, ZoneNames, respellings
from glossina.zones.names import Aliases, NameIndex, same, strict

_APART_DEGREES = 0.5
_OFF_CENTRE_DEGREES = 0.1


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
    centre: Geometry | None = None
    """By the zone table."""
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


_Links = dict[HealthZone, list[Outline]]


class Gazetteer(ZoneNames[HealthZone]):
    def __init__(
        self,
        listed: Sequence[HealthZone],
        zone_outlines: Sequence[Outline] = (),
        area_outlines: Sequence[Outline] = (),
        aliases: Aliases | None = None,
        sightings: Sightings | None = None,
        trusted: Collection[str] = (),
    ) -> None:
        """`trusted` has "boundaries" or "area_boundaries" if that file's names stand wherever its outlines lie."""
        super().__init__(listed, aliases or Aliases())
        self.notes: list[str] = []
        self.doubts: list[str] = []
        self._areas: NameIndex[HealthArea] = NameIndex()
        for key, outlines in (("boundaries", zone_outlines), ("area_boundaries", area_outlines)):
            earlier = set(self.zones)
            links = self._linked(outlines, key)
            if links and key not in trusted:
                self._mend(links, earlier, sightings or {}, key)
            for zone, parts in links.items():
                if key == "boundaries":
                    zone.outline = _joined(parts)
                else:
                    self._add_areas(zone, parts)
        self._finish()

    @property
    def areas(self) -> list[HealthArea]:
        return [area for zone in self.zones for area in zone.areas]

    def areas_named(self, name: str, zones: Sequence[HealthZone]) -> list[HealthArea]:
        return self._areas.find(name, lambda area: area.zone in zones)

    def areas_in_province(self, name: str, province: str) -> list[HealthArea]:
        return self._areas.find(name, lambda area: self.may_lie_in(area.zone, province))

    def _linked(self, outlines: Iterable[Outline], key: str) -> _Links:
        """Each zone of a file with its features. A known zone goes to the best match, and the others are new."""
        by_name: dict[tuple[str, str], list[Outline]] = {}
        written = {self._named(outline): outline.health_zone for outline in outlines}
        for outline in written:
            by_name.setdefault((self.provinces.key(outline.province), strict(outline.health_zone)), []).append(outline)
        # If no province is known, they are codes or in another language, and the zones' names alone must link.
        if any(self.provinces.knows(first.province) for first, *_ in by_name.values()):
            for first, *_ in by_name.values():
                self.provinces.add(first.province)

        groups: list[list[Outline]] = []
        claims: dict[HealthZone, list[list[Outline]]] = {}
        for parts in by_name.values():
            for group, found in self._namesakes(parts):
                groups.append(group)
                if len(found) == 1:
                    claims.setdefault(found[0], []).append(group)
        zones = {self._best(zone, claimants)[0]: zone for zone, claimants in claims.items()}
        for first, *_ in groups:
            if known := zones.get(first):
                self._take_province(known, first.province)
            else:
                zones[first] = HealthZone(first.health_zone, first.province)
                self._add(zones[first])

        respelt = [(written[first], zone.name) for first, zone in zones.items() if zone.listed]
        if respelt := [pair for pair in respelt if strict(pair[0]) != strict(pair[1])]:
            self.notes.append(respellings(respelt, f"the {_words(key)} of {len(respelt):,} of the listed zones"))
        return {zones[group[0]]: group for group in groups}

    def _named(self, outline: Outline) -> Outline:
        name, province = self.aliases.zone(outline.health_zone, outline.province)
        if not province and len(namesakes := self._zones.find(name)) > 1:
            inside = outline.shape.representative_point()
            province = next((zone.province for zone in namesakes if shapely.intersects(zone.outline, inside)), "")
        return replace(outline, province=province, health_zone=name)

    def _namesakes(self, parts: list[Outline]) -> list[tuple[list[Outline], list[HealthZone]]]:
        """Features of one name are one zone, unless they lie far apart and no province joins them.

        Each zone comes with the known ones that it could be.
        """
        name, province = parts[0].health_zone, parts[0].province
        found = self.zones_named(name, province)
        if province or max(len(parts), len(found)) == 1:
            return [(parts, found)]
        envelopes = shapely.envelope([part.shape for part in parts])
        regions = shapely.get_parts(shapely.union_all(shapely.buffer(envelopes, _APART_DEGREES / 2)))
        groups: dict[object, tuple[list[Outline], list[HealthZone]]] = {}
        for region in sorted(regions, key=lambda region: region.bounds):
            here = [zone for zone in found if shapely.intersects(zone.outline, region)]
            group, _ = groups.setdefault(tuple(here) or region, ([], here or found))
            group += [part for part, held in zip(parts, shapely.intersects(region, envelopes), strict=True) if held]
        if len(groups) > 1:
            self.notes.append(f"The outlines named {name} lie far apart, and are taken as {len(groups)} zones.")
        return list(groups.values())

    def _best(self, zone: HealthZone, claimants: Sequence[list[Outline]]) -> list[Outline]:
        def fit(group: list[Outline]) -> tuple[bool, ...]:
            name, key = group[0].health_zone, self.provinces.key(group[0].province)
            where = zone.centre if zone.outline is None else zone.outline
            return (
                strict(name) == strict(zone.name),
                same(name, zone.name),
                key == self.provinces.key(zone.province),
                key in zone.regions,
                shapely.dwithin([each.shape for each in group], where, _APART_DEGREES / 2).any(),
            )

        best, *others = sorted(claimants, key=fit, reverse=True) if len(claimants) > 1 else claimants
        if others and fit(others[0]) == fit(best):
            pair = best[0], others[0][0]
            if not any(each.province for each in pair) and strict(pair[0].health_zone) == strict(pair[1].health_zone):
                expected = "a province column, or its latitude and longitude in the zone table, to tell them apart"
                raise InputError(f"the features named {zone.name} are far apart; expected {expected}.")
            both = " and ".join(f"{each.health_zone} ({each.province})" for each in pair)
            raise InputError(f"{both} could each be {zone.name}; expected its province in the zone table, or an alias.")
        return best

    def _take_province(self, zone: HealthZone, province: str) -> None:
        if self.provinces.key(province) not in zone.regions:
            zone.regions |= self.provinces.add(province)
        zone.province = zone.province or province

    def _mend(self, links: _Links, earlier: Collection[HealthZone], sightings: Sightings, key: str) -> None:
        """Gives outlines that bear another name to the zones that lie in them."""
        places: dict[HealthZone, list[Floats]] = {}
        for (province, name), points in sightings.items():
            if len(found := self.zones_named(*self.aliases.zone(name, province))) == 1:
                places.setdefault(found[0], []).append(points)
        where = Whereabouts(
            {zone: [part.shape for part in parts] for zone, parts in links.items()},
            {zone: zone.centre for zone in self.zones if zone.centre is not None},
            {zone: np.unique(np.vstack(points), axis=0) for zone, points in places.items()},
        )
        swaps = [circle for circle in where.swaps() if set(circle) <= set(links)]
        for circle in swaps:
            links |= dict(zip(circle, [links[zone] for zone in (*circle[1:], circle[0])], strict=True))
        mended, renamed = {zone for circle in swaps for zone in circle}, []
        for zone, other in where.other_names({zone: zone.name for zone in self.zones}, places).items():
            if other not in earlier and other not in mended and self.may_lie_in(zone, other.province):
                links[zone] = links.pop(other)
                self._absorb(other, zone)
                renamed.append(f'"{other.name}" as {zone.name}')

        file, advice = _words(key), f"If the map is right, set extraction.{key}.trust_names to true."
        if swaps:
            names = some(" with ".join(sorted(zone.name for zone in circle)) for circle in swaps)
            self.doubts.append(
                f"The {file} swap the names of {len(mended)} zones, going by the zone table's centres and the "
                f"records' coordinates: {names}. Their outlines are exchanged. {advice}"
            )
        if renamed:
            self.doubts.append(
                f"The {file} have another name for {len(renamed)} of the zones, going by where their centres or "
                f"records lie, and are read with {some(renamed)}. To confirm that, add an alias. {advice}"
            )
        far = [zone.name for zone in links if zone not in mended and where.off_centre(zone) > _OFF_CENTRE_DEGREES]
        if far and key == "boundaries":
            self.doubts.append(
                f"For {len(far)} of the zones, the outline is far from the zone table's latitude and longitude: "
                f"{some(far)}. It is used all the same, so check both. {advice}"
            )

    def _absorb(self, other: HealthZone, zone: HealthZone) -> None:
        self.zones.remove(other)
        self._zones.remove(other)
        if not any(each.listed for each in self._zones.find(other.name)):
            self._zones.add(other.name, zone)
        self._take_province(zone, other.province)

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
        key, coordinations, labels = self.provinces.key, dict[str, set[str]](), Counter[str]()
        for zone in self.zones:
            if zone.coordination and not provinces.is_present(zone.coordination):
                coordinations.setdefault(key(zone.province), set()).add(key(zone.coordination))
        for zone in self.zones:
            zone.label = zone.name
            if not zone.listed:
                zone.regions |= coordinations.get(key(zone.province), set())
                if len(self._zones.find(zone.name)) > 1:
                    label = f"{zone.name} ({zone.province or 'no province'})"
                    labels[label] += 1
                    zone.label = label if labels[label] == 1 else f"{label} {labels[label]}"
                    self._zones.add(zone.label, zone)


def _joined(parts: Sequence[Outline]) -> Geometry:
    return parts[0].shape if len(parts) == 1 else shapely.union_all([part.shape for part in parts])


def _words(key: str) -> str:
    return key.replace("_", " ")

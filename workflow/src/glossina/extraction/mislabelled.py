"""Outlines that bear the wrong name, going by where the zone table and the records put each zone."""

from collections.abc import Collection, Hashable, Mapping, Sequence
from typing import Generic, NamedTuple, TypeVar

import numpy as np
import pandas as pd
import shapely
from shapely import Geometry

from glossina.base.names import slug
from glossina.base.types import Floats
from glossina.zones.names import near_miss

Sightings = Mapping[tuple[str, str], Floats]
"""By province and zone as the records write them, some of their distinct longitudes and latitudes."""
_Zone = TypeVar("_Zone", bound=Hashable)

_MOST_PLACES = 30
_ENOUGH_PLACES = 3
_MOST_AT_HOME = 0.2


def sightings(records: pd.DataFrame) -> Sightings:
    """Evenly spread from west to east, so that the order of the rows plays no part."""
    names = [records[name].astype("category").cat for name in ("province", "health_zone")]
    provinces, zones = ([*map(str, each.categories), ""] for each in names)
    pair = (names[0].codes.to_numpy(int) % len(provinces)) * len(zones) + names[1].codes.to_numpy(int) % len(zones)
    points = records["longitude"].to_numpy(float) + 1j * records["latitude"].to_numpy(float)
    seen = {}
    for code, at in pd.Series(pair).groupby(pair).indices.items():
        if zone := zones[code % len(zones)]:
            places = np.sort(pd.unique(points[at]))
            places = places[np.isfinite(places) & (places != 0)]
            places = places[:: len(places) // _MOST_PLACES + 1]
            seen[provinces[code // len(zones)], zone] = np.column_stack([places.real, places.imag])
    return seen


class _Stray(NamedTuple):
    """Of a zone that lies in another's outline: what shows it."""

    by_centre: bool
    places: int

    @property
    def is_clear(self) -> bool:
        return self.by_centre or self.places >= _ENOUGH_PLACES


class Whereabouts(Generic[_Zone]):
    """A zone lies in another's outline only if its centre and its records agree on that, as far as it has them."""

    def __init__(
        self,
        shapes: Mapping[_Zone, Sequence[Geometry]],
        centres: Mapping[_Zone, Geometry],
        places: Mapping[_Zone, Floats],
    ) -> None:
        self._shapes, self._centres = shapes, centres
        self._holder: dict[_Zone, _Zone] = {}
        self._strays: dict[_Zone, _Stray] = {}
        self._witnessed: set[_Zone] = set()
        owners = [zone for zone, parts in shapes.items() for _ in parts]
        tree = shapely.STRtree([part for parts in shapes.values() for part in parts])
        shapely.prepare(tree.geometries)

        def vote(zone: _Zone, points: Sequence[Geometry]) -> tuple[_Zone | None, int]:
            """The outline that has most of the points that are on the map, and how many."""
            point, part = tree.query(points)
            inside = shapely.intersects(tree.geometries[part], np.asarray(points)[point])
            held: dict[_Zone, set[int]] = {}
            for at, owner in zip(point[inside].tolist(), part[inside].tolist(), strict=True):
                held.setdefault(owners[owner], set()).add(at)
            if not held:
                return None, 0
            on_map, most = len(set(point[inside])), max(held, key=lambda each: len(held[each]))
            at_home = len(held.get(zone, ())) > _MOST_AT_HOME * on_map or 2 * len(held[most]) <= on_map
            return zone if at_home else most, len(held[most])

        for zone in {**centres, **places}:
            by_centre = vote(zone, [centres[zone]])[0] if zone in centres else None
            asked = by_centre is not zone and len(places.get(zone, ()))
            by_records, count = vote(zone, shapely.points(places[zone])) if asked else (None, 0)
            if votes := {each for each in (by_centre, by_records) if each is not None}:
                self._witnessed.add(zone)
            if len(votes) == 1 and zone not in votes:
                self._holder[zone], self._strays[zone] = votes.pop(), _Stray(by_centre is not None, count)

    def swaps(self) -> list[list[_Zone]]:
        """Circles of zones, each of which lies in the next one's outline."""
        circles: list[list[_Zone]] = []
        for zone in self._strays:
            circle = [zone]
            while (following := self._holder.get(circle[-1])) is not None and following not in circle:
                circle.append(following)
            if following is zone:
                swapped = all(self._strays[each].is_clear for each in circle) or any(map(self._is_sure, circle))
            else:
                # Nothing says where the other zone is.
                swapped = len(circle) == 2 and circle[1] not in self._witnessed and self._is_sure(zone)
            taken = {each for earlier in circles for each in earlier}
            if swapped and taken.isdisjoint(circle):
                circles.append(circle)
        return circles

    def _is_sure(self, zone: _Zone) -> bool:
        stray = self._strays[zone]
        return stray.by_centre and stray.places > 0 and self.off_centre(zone) > 0

    def off_centre(self, zone: _Zone) -> float:
        """In degrees from its outline's hull, since the centre of a crescent is not in it."""
        if zone not in self._shapes or zone not in self._centres:
            return 0
        parts, centre = self._shapes[zone], self._centres[zone]
        if shapely.intersects(parts, centre).any():
            return 0
        return float(shapely.distance(shapely.convex_hull(shapely.geometrycollections(parts)), centre))

    def other_names(self, names: Mapping[_Zone, str], recorded: Collection[_Zone]) -> dict[_Zone, _Zone]:
        """For zones without an outline, the one that is theirs: its name is alike, or no record has its name."""
        lacking = {zone: holder for zone, holder in self._holder.items() if zone not in self._shapes}
        found = {}
        for zone, holder in lacking.items():
            stray, alone = self._strays[zone], list(lacking.values()).count(holder) == 1
            by_records = stray.places > 0 and stray.is_clear and holder not in recorded
            if alone and (by_records or _alike(names[zone], names[holder])):
                found[zone] = holder
        return found


def _alike(one: str, other: str) -> bool:
    """Lubunga is like Lubunga 2, but Kikwit Sud is a neighbour of Kikwit Nord."""
    fewer, more = sorted((slug(name).split("-") for name in (one, other)), key=len)
    if len(fewer) == len(more) > 1 and fewer[:-1] == more[:-1]:
        return bool(near_miss(fewer[-1], more[-1:]))
    return set(fewer) < set(more) or bool(near_miss(one, [other]))

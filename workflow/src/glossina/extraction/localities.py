"""The list of named places, put on the same maps as the records."""

from collections.abc import Callable
from dataclasses import dataclass

import pandas as pd

from glossina.extraction.gazetteer import Gazetteer, HealthArea, HealthZone
from glossina.extraction.ground import Ground, Spot
from glossina.extraction.places import Place, places_of
from glossina.zones.names import NameIndex, same


@dataclass(frozen=True, eq=False)
class Locality:
    territory: str
    spot: Spot | None
    zone: HealthZone
    area: HealthArea | None


class Localities:
    def __init__(self, table: pd.DataFrame | None, gazetteer: Gazetteer, ground: Ground) -> None:
        self._index: NameIndex[Locality] = NameIndex()
        self.left_out = 0
        """How many have no name, or lie in no known zone."""
        for place in places_of(table, gazetteer.aliases, ground) if table is not None else ():
            if not place.location:
                self.left_out += 1
            elif area := ground.area_at(place.spot) if place.spot else None:
                self._index.add(place.location, Locality(place.territory, place.spot, area.zone, area))
            elif len(zones := gazetteer.zones_named(place.health_zone, place.province)) == 1:
                area = next(iter(gazetteer.areas_named(place.health_area, zones)), None)
                spot = None if ground.is_mapped else place.spot
                self._index.add(place.location, Locality(place.territory, spot, zones[0], area))
            else:
                self.left_out += 1

    def nearest(self, place: Place, spot: Spot, metres: float) -> Locality | None:
        """Of those with the place's name and territory, if it is within the distance."""
        distances = {
            each: spot.metres_to(each.spot)
            for each in self._index.find(place.location, lambda each: same(each.territory, place.territory))
            if each.spot
        }
        nearest = min(distances, key=distances.__getitem__, default=None)
        return nearest if nearest and distances[nearest] <= metres else None

    def only(self, name: str, where: Callable[[Locality], bool]) -> Locality | None:
        """The one of that name. Several in one area, such as a village and its clinic, count as one."""
        found = self._index.find(name, where)
        if len({(each.zone, each.area) for each in found}) != 1:
            return None
        first = found[0]
        together = all(first.spot and each.spot and first.spot.metres_to(each.spot) < 1000 for each in found)
        return first if together else Locality(first.territory, None, first.zone, first.area)

"""The ten stages of matching, from the strictest to the most lenient (Antillon et al. 2024, section A.3.1)."""

from functools import cache

import pandas as pd

from glossina.extraction.gazetteer import Gazetteer, HealthArea, HealthZone
from glossina.extraction.ground import Ground, Spot
from glossina.extraction.localities import Localities
from glossina.extraction.places import Place, Placed, Unplaced
from glossina.extraction.settings import ExtractionSettings
from glossina.zones.names import near_miss, same

_Found = tuple[str, HealthZone, HealthArea | None] | None


class Cascade:
    def __init__(self, gazetteer: Gazetteer, localities: pd.DataFrame | None, settings: ExtractionSettings) -> None:
        self.ground = Ground(gazetteer, settings.smallest_pseudo_area_km2)
        self._gazetteer = gazetteer
        self.localities = Localities(localities, gazetteer, self.ground)
        self._near, self._near_locality = settings.near_m, settings.locality_m
        # Many places share their names.
        self._zones_named = cache(gazetteer.zones_named)
        self._areas_named = cache(gazetteer.areas_named)
        self._why_unplaced = cache(self._explain)

    def place(self, place: Place) -> Placed | Unplaced:
        zones = self._zones_named(place.health_zone, place.province)
        areas = self._areas_named(place.health_area, tuple(zones))
        if spot := place.spot:
            found = (
                self._inside_the_zone(place, spot, zones, areas)
                or self._near_the_zone(place, spot, zones, areas)
                or self._off_the_area_map(spot, zones)
                or self._against_the_zone(place, spot)
            )
            if found:
                return Placed(*found, spot)
        return (
            self._by_locality(place, zones)
            or self._by_names(place, zones, areas)
            or self._why_unplaced(place.province, place.health_zone, place.health_area)
        )

    def _inside_the_zone(self, place: Place, spot: Spot, zones: list[HealthZone], areas: list[HealthArea]) -> _Found:
        """Stages 1 to 4: the area map agrees with the recorded zone."""
        if area := next((area for area in spot.areas if area in areas), None):
            return "1", area.zone, area
        if not (here := next((area for area in spot.areas if area.zone in zones), None)):
            return None
        areas = [area for area in areas if area.zone is here.zone]
        if area := self._near_area(spot, areas):
            return "2", here.zone, area
        if locality := self.localities.nearest(place, spot, self._near_locality):
            # Of the three opinions, only the record's and the locality's together outvote the coordinates.
            return "3", here.zone, locality.area if locality.area in areas else here
        return "4", here.zone, here

    def _near_the_zone(self, place: Place, spot: Spot, zones: list[HealthZone], areas: list[HealthArea]) -> _Found:
        """Stage 5: by the area map, the recorded zone is close by."""
        near = next((zone for zone in zones if self._near_area(spot, zone.areas)), None)
        if near is None:
            return None
        areas = [area for area in areas if area.zone is near]
        if any(same(area.name, place.health_area) for area in spot.areas):
            return "5a", near, areas[0] if areas else self.ground.nearest_area(spot, near)
        if area := self._near_area(spot, areas):
            return "5b", near, area
        if not (locality := self.localities.nearest(place, spot, self._near_locality)):
            return None
        if locality.area in areas:
            return "5c", near, locality.area
        if not place.health_area and (here := self.ground.area_at(spot)):
            return "5c", here.zone, here
        return "5c", near, self.ground.nearest_area(spot, near)

    def _off_the_area_map(self, spot: Spot, zones: list[HealthZone]) -> _Found:
        """Stage 6: only the zone map reaches the spot."""
        if spot.areas:
            return None
        if zone := next((zone for zone in zones if zone in spot.zones), None):
            return "6a", zone, self.ground.nearest_area(spot, zone)
        if zone := next((zone for zone in zones if self.ground.within(self._near, spot, zone)), None):
            return "6b", zone, self.ground.nearest_area(spot, zone)
        return None

    def _against_the_zone(self, place: Place, spot: Spot) -> _Found:
        """Stages 7 and 8: the recorded zone is missing or wrong."""
        if area := next((area for area in spot.areas if same(area.name, place.health_area)), None):
            return "7a", area.zone, area
        here = self.ground.area_at(spot)
        locality = self.localities.nearest(place, spot, self._near)
        if locality and (area := locality.area) and (area is here or same(area.name, place.health_area)):
            return "7b", area.zone, area
        return ("8", here.zone, here) if here else None

    def _by_locality(self, place: Place, zones: list[HealthZone]) -> Placed | None:
        """Stage 9."""
        only, name = self.localities.only, place.location
        if found := only(name, lambda each: same(each.territory, place.territory)):
            return Placed("9a", found.zone, found.area, found.spot)
        if found := only(name, lambda each: each.zone in zones):
            return Placed("9b", found.zone, found.area, found.spot)
        # No list has every village, so a namesake elsewhere in the province does not overrule a known zone.
        if zones or not self._gazetteer.provinces.knows(place.province):
            return None
        if found := only(name, lambda each: self._gazetteer.may_lie_in(each.zone, place.province)):
            return Placed("9c", found.zone, found.area, found.spot)
        return None

    def _by_names(self, place: Place, zones: list[HealthZone], areas: list[HealthArea]) -> Placed | None:
        """Stage 10."""
        spot = None if self.ground.is_mapped else place.spot
        if len(areas) == 1:
            return Placed("10a", areas[0].zone, areas[0], spot)
        if len(zones) == 1:
            return Placed("10a", zones[0], None, spot)
        areas = [] if zones else self._gazetteer.areas_in_province(place.health_area, place.province)
        return Placed("10b", areas[0].zone, areas[0], spot) if len(areas) == 1 else None

    def _near_area(self, spot: Spot, areas: list[HealthArea]) -> HealthArea | None:
        return next((area for area in areas if self.ground.within(self._near, spot, area)), None)

    def _explain(self, province: str, zone: str, area: str) -> Unplaced:
        gazetteer = self._gazetteer
        if not zone:
            possible = {each.zone.label for each in gazetteer.areas_in_province(area, province)}
            return Unplaced("no zone is recorded", " or ".join(sorted(possible)))
        if possible := {each.label for each in gazetteer.zones_named(zone, province)}:
            return Unplaced("several zones have this name", " or ".join(sorted(possible)))
        if possible := {each.label for each in gazetteer.zones_named(zone)}:
            return Unplaced("the zone of this name is in another province", " or ".join(sorted(possible)))
        local = [each.label for each in gazetteer.zones if gazetteer.may_lie_in(each, province)]
        return Unplaced("no zone has this name", near_miss(zone, local))

"""Which zone a name means. Records, tables and maps all ask here."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from glossina.base.names import some
from glossina.zones.names import Aliases, NameIndex, strict, zone_keys
from glossina.zones.provinces import Provinces
from glossina.zones.spellings import bare


@dataclass(eq=False)
class NamedZone:
    name: str
    province: str = ""
    coordination: str = ""
    regions: set[str] = field(default_factory=set, kw_only=True)
    """Keys of what a record may give as its province: also the former province and the coordination."""


_Zone = TypeVar("_Zone", bound=NamedZone)


class ZoneNames(Generic[_Zone]):
    def __init__(self, listed: Sequence[_Zone], aliases: Aliases) -> None:
        self.aliases = aliases
        self.provinces = Provinces(aliases)
        self.zones: list[_Zone] = []
        self._zones: NameIndex[_Zone] = NameIndex(zone_keys)
        taken = {strict(zone.name) for zone in listed}
        for zone in listed:
            self._add(zone)
            # The zone table itself may come from DHIS2.
            if strict(name := bare("health_zone", zone.name).name) not in taken:
                self._zones.add(name, zone)

    def may_lie_in(self, zone: _Zone, province: str) -> bool:
        """An unknown province rules nothing out, unless it looks like one that would."""
        key = self.provinces.likeliest(province)
        return not key or not zone.province or key in zone.regions

    def zones_named(self, name: str, province: str = "") -> list[_Zone]:
        """Of names that have been through `aliases.zone`."""
        found, key = self._zones.find(name, lambda zone: self.may_lie_in(zone, province)), self.provinces.key
        return [zone for zone in found if province and key(zone.province) == key(province)] or found

    def _add(self, zone: _Zone) -> None:
        zone.province = zone.province or bare("health_zone", zone.name).province
        zone.regions = self.provinces.add(zone.province) | self.provinces.learn(zone.coordination)
        self.zones.append(zone)
        self._zones.add(zone.name, zone)
        # A zone table tells equal names apart as our own results do.
        name, _, bracketed = zone.name.removesuffix(")").partition(" (")
        if bracketed and self.provinces.key(bracketed) in zone.regions:
            self._zones.add(name, zone)


def respellings(pairs: Iterable[tuple[str, str]], where: str) -> str:
    """A sentence on names as written and as read. Those that differ by more than a title come first."""
    ordered = sorted(set(pairs), key=lambda pair: (strict(bare("health_zone", pair[0]).name) == strict(pair[1]), pair))
    read = some(f'"{written}" as {name}' for written, name in ordered)
    return f"In {where}, the zone's name was read in another spelling: {read}."

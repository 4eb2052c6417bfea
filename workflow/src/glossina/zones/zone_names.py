"""The zone table's names, for the rows of other tables."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from glossina.base.names import slug
from glossina.files.remarks import Remarks
from glossina.files.table import Row
from glossina.zones.alias_table import read_aliases
from glossina.zones.named_zones import NamedZone, ZoneNames, respellings
from glossina.zones.zone import Zone


class ListedNames(ZoneNames[NamedZone]):
    """`zones` is by slug."""

    def __init__(self, zones: Mapping[str, Zone], aliases: Path | None = None) -> None:
        listed = [NamedZone(zone.zone, zone.province or "", zone.coordination) for zone in zones.values()]
        super().__init__(listed, read_aliases(aliases, [zone.name for zone in listed]))
        self._slugs = set(zones)

    def spelling(self, written: str, province: str = "") -> str:
        """As written, if that is a listed name or means no one listed zone."""
        found = [] if slug(written) in self._slugs else self.zones_named(*self.aliases.zone(written, province))
        return found[0].name if len(found) == 1 else written

    def is_only_a_region(self, written: str) -> bool:
        return self.provinces.knows(written) and not self.zones_named(*self.aliases.zone(written))

    def lies_in(self, written: str, region: str) -> bool:
        """Whether the zone is in a province, former province or coordination."""
        return any(self.provinces.key(region) in zone.regions for zone in self.zones_named(*self.aliases.zone(written)))

    def respelt(self, rows: Sequence[Row], remarks: Remarks) -> list[Row]:
        written = [(row.values["zone"], row.values.get("province") or "") for row in rows]
        names = {each: self.spelling(*each) for each in set(written)}
        if changed := [(each[0], names[each]) for each in written if each[0] != names[each]]:
            remarks.say(respellings(changed, f"{len(changed):,} of its rows"))
        return [
            replace(row, values=row.values | {"zone": names[each]}) for row, each in zip(rows, written, strict=True)
        ]

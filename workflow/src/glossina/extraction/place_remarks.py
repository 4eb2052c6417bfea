"""What the user should know of how names and maps were read. Nothing here names a place below a zone."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

import pandas as pd
import shapely

from glossina.base.names import some
from glossina.extraction.extract import Extraction
from glossina.extraction.gazetteer import Gazetteer, HealthZone
from glossina.extraction.places import AGAINST_THE_ZONE, BY_COORDINATES
from glossina.extraction.settings import ExtractionSettings
from glossina.zones.named_zones import respellings
from glossina.zones.names import near_miss, strict

_MOST_MOVED = 0.2  # In the paper, about 0.12 of the places were.
_MUCH, _FEW_CASES = 0.25, 5
_NEAR_DEGREES = 0.1


class _Flow(NamedTuple):
    """The placed records that have one `name`, which means the zone `named`, and that ended in one `zone`."""

    name: str
    named: str
    zone: str
    cases: int
    records: int


def remarks(
    extraction: Extraction, gazetteer: Gazetteer, settings: ExtractionSettings, synthetic: bool
) -> tuple[list[str], list[str]]:
    """Notes and warnings."""
    flows = _flows(extraction, gazetteer)
    notes, doubts = [*gazetteer.notes, *_notes(extraction, flows)], list(gazetteer.doubts)
    # The example is made to have records that name the wrong zone.
    (notes if synthetic else doubts).extend(_gains_and_losses(extraction, flows))
    if any(zone.outline is not None or zone.areas for zone in gazetteer.zones):
        located = extraction.records["located"] & (extraction.records["outcome"] != "dropped")
        if outside := (located & ~extraction.records["stage"].isin(BY_COORDINATES)).sum():
            text = f"{outside:,} records have coordinates outside every outline, which were not used."
            if outside > settings.unplaced_warning * located.sum():
                doubts.append(f"{text} Are latitude and longitude swapped, or the boundaries incomplete?")
            else:
                notes.append(text)
    return notes, [*doubts, *_warnings(extraction, gazetteer)]


def _notes(extraction: Extraction, flows: Sequence[_Flow]) -> Iterator[str]:
    if respelt := [each for each in flows if each.named and not _as_written(each.name, each.named)]:
        count = sum(each.records for each in respelt)
        yield respellings([(each.name, each.named) for each in respelt], f"{count:,} of the records")
    if count := extraction.unused_localities:
        yield f"{count:,} of the localities are left out, because they have no name or lie in no known zone."
    if moved := _moved(extraction.records):
        yield f"{moved:,} records went by their coordinates, though they name another zone, or an unknown one."


def _warnings(extraction: Extraction, gazetteer: Gazetteer) -> Iterator[str]:
    kept = extraction.records[extraction.records["outcome"] != "dropped"]
    if mapped := [zone for zone in gazetteer.zones if zone.outline is not None or zone.areas]:
        spare = [zone for zone in mapped if not zone.listed]
        lacking = {
            zone.label: _likely_outline(zone, spare, gazetteer) for zone in gazetteer.zones if zone not in mapped
        }
        recorded = set(kept["zone"].unique())
        if doubtful := [
            f"{name} ({near}?)" if near else name for name, near in lacking.items() if near or name in recorded
        ]:
            yield f"No outline was found for {some(doubtful)}. If the boundaries spell a zone otherwise, add an alias."
    if (moved := _moved(kept)) > _MOST_MOVED * kept["located"].sum():
        yield (
            f"{moved / kept['located'].sum():.0%} of the records with coordinates lie away from the zone that they "
            "name, and were moved. Check the coordinates' signs and the boundaries' names."
        )
    if unknown := sorted(name for name in kept["province"].dropna().unique() if not gazetteer.provinces.knows(name)):
        yield f"These provinces are not known, so they tell no zones apart: {some(unknown)}. Add an alias for each."


def _flows(extraction: Extraction, gazetteer: Gazetteer) -> list[_Flow]:
    sums = extraction.records.groupby(["province", "health_zone", "zone"], observed=True, dropna=False)["cases"]
    named = cache(lambda *written: [zone.label for zone in gazetteer.zones_named(*gazetteer.aliases.zone(*written))])
    flows = []
    for (*written, zone), count, cases in sums.agg(["size", "sum"]).itertuples(name=None):
        if zone:
            province, name = (each if isinstance(each, str) else "" for each in written)
            found = named(name, province)
            meant = zone if zone in found else found[0] if len(found) == 1 else ""
            flows.append(_Flow(name, meant, zone, int(cases), count))
    return flows


def _as_written(name: str, label: str) -> bool:
    return strict(name) in (strict(label), strict(label.partition(" (")[0]))


def _gains_and_losses(extraction: Extraction, flows: Sequence[_Flow]) -> Iterator[str]:
    """Of listed zones, through records that name one zone and lie in another."""
    for own, other, verb, way in (("named", "zone", "lose", "to"), ("zone", "named", "gain", "from")):
        by_zone: dict[str, list[_Flow]] = {}
        for each in flows:
            by_zone.setdefault(getattr(each, own), []).append(each)
        texts = {}
        for zone in (label for label in by_zone if label and extraction.zones[label].listed):
            for what in ("cases", "records"):
                moved, whole = Counter[str](), sum(getattr(each, what) for each in by_zone[zone])
                for each in (each for each in by_zone[zone] if each.name and each.named != each.zone):
                    moved[getattr(each, other) or "names that are not known"] += getattr(each, what)
                part = moved.total()
                if 2 * part > whole or (what == "cases" and part > max(_MUCH * whole, _FEW_CASES)):
                    chief = max(sorted(moved), key=moved.__getitem__)
                    texts[-part, zone] = f"{zone} ({part:,} of {whole:,} {what}, mostly {way} {chief})"
                    break
        if which := ", ".join(texts[key] for key in sorted(texts)):
            yield (
                f"{len(texts)} of the zones {verb} much, because records lie in another zone than they name: "
                f"{which}. Check the outlines, their names and the coordinates."
            )


def _likely_outline(zone: HealthZone, spare: Sequence[HealthZone], gazetteer: Gazetteer) -> str:
    """Only one nearby is offered, since an alias to a far one would be worse than no outline."""
    near = [each for each in spare if gazetteer.may_lie_in(zone, each.province)]
    if zone.centre is not None and near_miss(zone.label, [each.label for each in near]):
        near = [each for each in near if shapely.dwithin(each.extent, zone.centre, _NEAR_DEGREES)]
    return near_miss(zone.label, [each.label for each in near])


def _moved(records: pd.DataFrame) -> int:
    return int((records["stage"].isin(AGAINST_THE_ZONE) & records["health_zone"].notna()).sum())

"""What the user should know of how names and maps were read. Nothing here names a place below a zone."""

from collections.abc import Iterator

import pandas as pd

from glossina.base.names import some
from glossina.extraction.extract import Extraction
from glossina.extraction.gazetteer import Gazetteer
from glossina.extraction.places import AGAINST_THE_ZONE, BY_COORDINATES
from glossina.extraction.settings import ExtractionSettings
from glossina.zones.names import near_miss

_MOST_MOVED = 0.2  # In the paper, about 0.12 of the places were.


def notes(extraction: Extraction, gazetteer: Gazetteer) -> Iterator[str]:
    if moved := _moved(extraction.having("placed")):
        yield f"{moved:,} records went by their coordinates, though they name another zone, or an unknown one."


def warnings(extraction: Extraction, gazetteer: Gazetteer, settings: ExtractionSettings) -> Iterator[str]:
    kept = extraction.records[extraction.records["outcome"] != "dropped"]
    if mapped := [zone for zone in gazetteer.zones if zone.outline is not None or zone.areas]:
        spare = [zone.label for zone in mapped if not zone.listed]
        lacking = {zone.label: near_miss(zone.label, spare) for zone in gazetteer.zones if zone not in mapped}
        recorded = set(kept["zone"].unique())
        if doubtful := [
            f"{name} ({near}?)" if near else name for name, near in lacking.items() if near or name in recorded
        ]:
            yield f"No outline was found for {some(doubtful)}. If the boundaries spell a zone otherwise, add an alias."
        outside = kept["located"] & ~kept["stage"].isin(BY_COORDINATES)
        if outside.sum() > settings.unplaced_warning * kept["located"].sum():
            yield (
                f"{outside.sum():,} records have coordinates outside every outline, which were not used. "
                "Are latitude and longitude swapped, or the boundaries incomplete?"
            )
    if (moved := _moved(kept)) > _MOST_MOVED * kept["located"].sum():
        yield (
            f"{moved / kept['located'].sum():.0%} of the records with coordinates lie away from the zone that they "
            "name, and were moved. Check the coordinates' signs and the boundaries' names."
        )
    if unknown := sorted(name for name in kept["province"].dropna().unique() if not gazetteer.provinces.knows(name)):
        yield f"These provinces are not known, so they tell no zones apart: {some(unknown)}. Add an alias for each."


def _moved(records: pd.DataFrame) -> int:
    return int((records["stage"].isin(AGAINST_THE_ZONE) & records["health_zone"].notna()).sum())

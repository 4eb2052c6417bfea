"""What the user should know of how names and maps were read. Nothing here names a place below a zone."""

from collections.abc import Iterator, Sequence

import pandas as pd
import shapely

from glossina.base.names import some
from glossina.extraction.extract import Extraction
from glossina.extraction.gazetteer import Gazetteer, HealthZone
from glossina.extraction.places import AGAINST_THE_ZONE, BY_COORDINATES
from glossina.extraction.settings import ExtractionSettings
from glossina.zones.names import near_miss, strict
from glossina.zones.zone_names import respellings

_MOST_MOVED = 0.2  # In the paper, about 0.12 of the places were.
_MUCH, _FEW_CASES = 0.25, 5
_NEAR_DEGREES = 0.1


def notes(extraction: Extraction, gazetteer: Gazetteer) -> Iterator[str]:
    yield from gazetteer.notes
    flows = _flows(extraction, gazetteer)
    flows = flows[[named != "" and not _as_written(name, named) for name, named in flows[["name", "named"]].to_numpy()]]
    if len(flows):
        yield respellings(zip(flows["name"], flows["named"], strict=True), f"{flows['records'].sum():,} of the records")
    if moved := _moved(extraction.having("placed")):
        yield f"{moved:,} records went by their coordinates, though they name another zone, or an unknown one."


def warnings(extraction: Extraction, gazetteer: Gazetteer, settings: ExtractionSettings) -> Iterator[str]:
    yield from gazetteer.doubts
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


def _flows(extraction: Extraction, gazetteer: Gazetteer) -> pd.DataFrame:
    """Placed records and cases, by the zone's `name` as written, the zone that is so `named`, and their `zone`."""
    records, keys = extraction.records, ["province", "health_zone", "zone"]
    sums = records.groupby(keys, observed=True, dropna=False)["cases"].agg(["size", "sum"])
    rows = []
    for (*written, zone), count, cases in sums.itertuples(name=None):
        province, name = (each if isinstance(each, str) else "" for each in written)
        if zone:
            found = [each.label for each in gazetteer.zones_named(*gazetteer.aliases.zone(name, province))]
            rows.append((name, zone if zone in found else found[0] if len(found) == 1 else "", zone, count, int(cases)))
    return pd.DataFrame(rows, columns=["name", "named", "zone", "records", "cases"])


def _as_written(name: str, label: str) -> bool:
    return strict(name) in (strict(label), strict(label.partition(" (")[0]))


def gains_and_losses(extraction: Extraction, gazetteer: Gazetteer) -> Iterator[str]:
    """Of listed zones, through records that name one zone and lie in another."""
    flows, counts = _flows(extraction, gazetteer), ["cases", "records"]
    moved = flows[(flows["named"] != flows["zone"]) & (flows["named"] != "")]
    for own, other, verb, way in (("named", "zone", "lose", "to"), ("zone", "named", "gain", "from")):
        part = moved.groupby(own)[counts].sum().sort_values(counts, ascending=False)
        whole = flows.groupby(own)[counts].sum().loc[part.index]
        by_cases = part["cases"] > (_MUCH * whole["cases"]).clip(lower=_FEW_CASES).clip(upper=whole["cases"] / 2)
        texts = []
        for zone in part.index[by_cases | (2 * part["records"] > whole["records"])]:
            if extraction.zones[zone].listed:
                what = "cases" if by_cases[zone] else "records"
                chief = moved[moved[own] == zone].groupby(other)[what].sum().idxmax()
                texts.append(f"{zone} ({part[what][zone]:,} of {whole[what][zone]:,} {what}, mostly {way} {chief})")
        if texts:
            yield (
                f"{len(texts)} of the zones {verb} much, because records lie in another zone than they name: "
                f"{', '.join(texts)}. Check the outlines, their names and the coordinates."
            )


def _likely_outline(zone: HealthZone, spare: Sequence[HealthZone], gazetteer: Gazetteer) -> str:
    """Only one nearby is offered, since an alias to a far one would be worse than no outline."""
    near = [each for each in spare if gazetteer.may_lie_in(zone, each.province)]
    if zone.centre is not None and near_miss(zone.label, [each.label for each in near]):
        near = [each for each in near if shapely.dwithin(each.extent, zone.centre, _NEAR_DEGREES)]
    return near_miss(zone.label, [each.label for each in near])


def _moved(records: pd.DataFrame) -> int:
    return int((records["stage"].isin(AGAINST_THE_ZONE) & records["health_zone"].notna()).sum())

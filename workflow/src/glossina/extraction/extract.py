"""The fate of each record: dropped, placed or unplaced."""

from dataclasses import dataclass
from functools import cache

import numpy as np
import pandas as pd

from glossina.base.names import slug
from glossina.extraction.cascade import Cascade
from glossina.extraction.gazetteer import Gazetteer, HealthArea, HealthZone
from glossina.extraction.places import (
    AGAINST_THE_ZONE,
    COORDINATES,
    NAMES,
    STAGES,
    Place,
    Placed,
    Unplaced,
    has_coordinates,
    places_of,
)
from glossina.extraction.settings import ExtractionSettings
from glossina.zones.names import strict

CASES = ("stage_1", "stage_2", "stage_unknown")
RECORD_COLUMNS = ("year", "surveillance", "screened", *CASES, *NAMES, *COORDINATES)
_FATE = ("outcome", "stage", "reason", "suggestion", "zone", "area", "area_source")
_POSITION = ("found_longitude", "found_latitude")


@dataclass(frozen=True)
class Extraction:
    records: pd.DataFrame
    """Each record as read, with its `cases`, whether it is `active`, and its fate. `zone` is a zone's label."""
    zones: dict[str, HealthZone]
    """By label."""
    years: range
    unused_corrections: tuple[int, ...]
    """Their rows."""
    unused_localities: int

    def having(self, outcome: str) -> pd.DataFrame:
        return self.records[self.records["outcome"] == outcome]


def extract(
    records: pd.DataFrame,
    gazetteer: Gazetteer,
    localities: pd.DataFrame | None,
    settings: ExtractionSettings,
    corrections: pd.DataFrame | None = None,
) -> Extraction:
    """`corrections` are records with a `corrected_zone`, the label of the zone that they belong in."""
    records = records.assign(active=records["surveillance"] == "active", cases=records[list(CASES)].sum(axis=1))
    in_period = records["year"].between(settings.first_year or 0, settings.last_year or np.inf)
    dropped = {
        "outside the chosen years": ~in_period,
        "passive, without a case": ~records["active"] & (records["cases"] == 0),
        "active, with nobody screened and no case": (records["screened"].fillna(0) == 0) & (records["cases"] == 0),
    }
    fate_of = np.select(list(dropped.values()), range(len(dropped)), -1)
    fates = [_fate("dropped", reason=reason) for reason in dropped]

    # Each distinct place is matched once.
    kept = np.flatnonzero(fate_of < 0)
    fields = records[[*NAMES, *COORDINATES]].iloc[kept]
    place_of = fields.groupby(list(fields), dropna=False, observed=True, sort=False).ngroup().to_numpy()
    distinct = fields.iloc[np.unique(place_of, return_index=True)[1]]
    cascade, names_areas = Cascade(gazetteer, localities, settings), not gazetteer.areas
    fate_of[kept] = place_of + len(fates)
    for place in places_of(distinct, gazetteer.aliases, cascade.ground):
        result = cascade.place(place)
        if isinstance(result, Unplaced):
            fates.append(_fate("unplaced", reason=result.reason, suggestion=result.suggestion))
        else:
            fates.append(_placed(result._replace(area=_recorded_area(place, result)) if names_areas else result))

    unused: list[int] = []
    zones = {zone.label: zone for zone in gazetteer.zones}
    if corrections is not None:
        unplaced = np.flatnonzero(np.array([fate[0] == "unplaced" for fate in fates])[fate_of])
        waiting: dict[tuple[object, ...], list[int]] = {}
        for position, identity in zip(unplaced.tolist(), _identities(records.iloc[unplaced]), strict=True):
            waiting.setdefault(identity, []).append(position)
        for (row, label), identity in zip(corrections["corrected_zone"].items(), _identities(corrections), strict=True):
            if waiting.get(identity):
                fate_of[waiting[identity].pop(0)] = len(fates)
                fates.append(_placed(Placed("corrected", zones[label], None)))
            else:
                unused.append(row)

    table = pd.DataFrame(fates, columns=[*_FATE, *_POSITION]).astype(dict.fromkeys(_FATE, "category"))
    records = pd.concat([records, table.iloc[fate_of].set_axis(records.index)], axis=1)
    records["place"], records["located"] = fate_of, has_coordinates(records)
    years = records.loc[in_period, "year"]
    period = range(int(years.min()), int(years.max()) + 1) if len(years) else range(0)
    return Extraction(records, zones, period, tuple(unused), cascade.localities.left_out)


def _fate(outcome: str, reason: str, suggestion: str = "") -> tuple[str | float, ...]:
    return (outcome, "", reason, suggestion, "", "", "", np.nan, np.nan)


def _placed(placed: Placed) -> tuple[str | float, ...]:
    area = (placed.area.name, placed.area.source) if placed.area else ("", "unknown")
    position = (placed.spot.longitude, placed.spot.latitude) if placed.spot else (np.nan, np.nan)
    return ("placed", placed.stage, STAGES[placed.stage], "", placed.zone.label, *area, *position)


def _recorded_area(place: Place, placed: Placed) -> HealthArea | None:
    """Without any area map the record's own area is the best there is, unless its zone was overruled."""
    if not place.health_area or (place.health_zone and placed.stage in AGAINST_THE_ZONE):
        return None
    return HealthArea(placed.zone, _plain_spelling(place.health_area), "recorded")


@cache
def _plain_spelling(name: str) -> str:
    return slug(name).replace("-", " ").title()


def _identities(records: pd.DataFrame) -> list[tuple[object, ...]]:
    """What a correction knows its record by, since rows move between exports and spreadsheets round coordinates."""
    numbers = [records[name].fillna(0).tolist() for name in ("year", "screened", *CASES)]
    texts = [
        [strict(each) if isinstance(each, str) else "" for each in records[name]] for name in ("surveillance", *NAMES)
    ]
    return list(zip(*numbers, *texts, strict=True))

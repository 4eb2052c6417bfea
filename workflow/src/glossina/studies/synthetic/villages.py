"""Invented villages, each with one way in which the records get its place wrong."""

from typing import NamedTuple

import numpy as np
import pandas as pd
import shapely

from glossina.base.random import Streams
from glossina.base.types import Array
from glossina.studies.synthetic.country import SHARED_AREA_NAMES, Country, points_within


class Flaw(NamedTuple):
    stage: int | None
    """The stage of A.3.1 that places such a record; None if none can."""
    weight: float
    """How often it is tried. A village that cannot have the flaw has none."""
    blank: tuple[str, ...] = ()
    listed: bool = False
    """The village is in the locality list."""


_POINT = ("latitude", "longitude")
FLAWS = {
    "none": Flaw(1, 22),
    "point_in_next_area": Flaw(2, 12),
    "point_far_from_area": Flaw(3, 8, listed=True),
    "no_area_but_listed": Flaw(3, 2, ("health_area",), listed=True),
    "no_area": Flaw(4, 5, ("health_area",)),
    "area_mistyped": Flaw(4, 12),
    "point_in_namesake_area": Flaw(5, 8),
    "point_in_next_zone": Flaw(5, 8),
    "point_in_next_zone_far_from_area": Flaw(5, 6, listed=True),
    "area_not_on_map": Flaw(6, 0),
    "point_off_map": Flaw(6, 10),
    "wrong_zone": Flaw(7, 1),
    "wrong_zone_but_listed": Flaw(7, 1, ("health_area",), listed=True),
    "wrong_zone_and_no_area": Flaw(8, 3, ("health_area",)),
    "zone_mistyped": Flaw(8, 2, ("health_area",)),
    "village_and_territory": Flaw(9, 0.4, (*_POINT, "health_zone", "health_area"), listed=True),
    "village_and_zone": Flaw(9, 0.3, (*_POINT, "health_area", "territory"), listed=True),
    "village_and_province": Flaw(9, 0.3, (*_POINT, "health_zone", "health_area", "territory"), listed=True),
    "no_point": Flaw(10, 2.5, _POINT),
    "zone_alone": Flaw(10, 1, (*_POINT, "health_area", "location", "territory")),
    "area_and_province": Flaw(10, 0.2, (*_POINT, "health_zone", "location", "territory")),
    "point_at_zero": Flaw(10, 0.3),
    "point_swapped": Flaw(10, 0.2),
    "province_alone": Flaw(None, 8, (*_POINT, "health_zone", "health_area", "location", "territory")),
    "zone_mistyped_and_no_point": Flaw(None, 8, (*_POINT, "health_area", "location", "territory")),
}
_NEED_A_MAPPED_AREA = ("none", "no_area", "no_area_but_listed", "area_mistyped", "wrong_zone", "area_and_province")
_PEOPLE_A_VILLAGE = 2400
# Well to either side of the cascade's 5 and 10 km, and of any border, so that the truth is never in doubt.
_NEAR_KM, _FAR_KM, _MOST_MOVED_KM, _MARGIN_KM = 4.5, 5.5, 9.5, 0.1
_TRIES = 24
_RIVERSIDE_KM = 5


def villages(country: Country, rivers: Array, streams: Streams) -> pd.DataFrame:
    """`zone_index`, `area_index`, `risk`, `flaw`, the true `point`, and the `recorded_point` and `recorded_zone`."""
    parts = []
    for index, area in enumerate(country.areas.itertuples()):
        zone = country.zones.loc[area.zone_index]
        count = max(1, round(zone["population"] / _PEOPLE_A_VILLAGE * area.shape.area / zone["shape"].area))
        points = points_within(area.shape.buffer(-_MARGIN_KM), count, streams.generator("villages", index))
        parts.append(
            pd.DataFrame({"zone_index": area.zone_index, "area_index": index, "point": shapely.points(points)})
        )
    table, rng = pd.concat(parts, ignore_index=True), streams.generator("flaws of place")
    points = table["point"].to_numpy()
    _, to_river = shapely.STRtree(rivers).query_nearest(points, return_distance=True, all_matches=False)
    table["risk"] = (0.03 + np.exp(-to_river / _RIVERSIDE_KM)) * rng.gamma(2, size=len(table))

    weights = np.array([flaw.weight for flaw in FLAWS.values()])
    table["flaw"] = rng.choice(list(FLAWS), len(table), p=weights / weights.sum())
    table["recorded_point"], moved = _moved_points(table, country, rng)
    table["recorded_zone"], far = _wrong_zones(table, country.zones, rng)

    flaw, area = table["flaw"], country.areas.loc[table["area_index"]].reset_index()
    invented = country.zones["invented"].to_numpy()[table["zone_index"]]
    impossible = (
        ~moved
        | ~far
        | (flaw.isin(_NEED_A_MAPPED_AREA) & ~area["mapped"])
        | ((flaw == "area_and_province") & area["health_area"].isin(SHARED_AREA_NAMES))
        # The real zones lose no record, so that their totals can be recovered exactly.
        | (flaw.isin([name for name, each in FLAWS.items() if each.stage is None]) & ~invented)
    )
    table["flaw"] = flaw.mask(impossible, pd.Series(np.where(area["mapped"], "none", "area_not_on_map")))
    table["recorded_zone"] = table["recorded_zone"].mask(impossible, table["zone_index"])
    return table


def _moved_points(table: pd.DataFrame, country: Country, rng: np.random.Generator) -> tuple[Array, Array]:
    """Each village's recorded point, and False where no point nearby has the flaw that it was to have."""
    areas, outlines = country.areas, country.zones["shape"].to_numpy()
    shapes, names, mapped = (areas[name].to_numpy() for name in ("shape", "health_area", "mapped"))
    wanted = table["flaw"].str.match("point_(in|far|off)_").to_numpy(bool)
    village = np.repeat(np.flatnonzero(wanted), _TRIES)
    flaw, own, zone = (table[name].to_numpy()[village] for name in ("flaw", "area_index", "zone_index"))
    angle, km = rng.uniform(0, 2 * np.pi, len(village)), _MOST_MOVED_KM * np.sqrt(rng.random(len(village)))
    steps = km[:, None] * np.column_stack([np.cos(angle), np.sin(angle)])
    tried = shapely.points(shapely.get_coordinates(table["point"].to_numpy()[village]) + steps)

    lands = np.full(len(tried), -1)
    which, where = shapely.STRtree(shapes).query(tried, predicate="within")
    lands[which] = where
    on_map = (lands >= 0) & mapped[lands]
    in_zone = (lands >= 0) & (areas["zone_index"].to_numpy()[lands] == zone)
    from_area, near_zone = shapely.distance(tried, shapes[own]), shapely.distance(tried, outlines[zone]) < _NEAR_KM
    astray, namesake = mapped[own] & on_map & (lands != own), names[lands] == names[own]
    fits = {
        "point_in_next_area": astray & in_zone & (from_area < _NEAR_KM),
        "point_far_from_area": astray & in_zone & (from_area > _FAR_KM),
        "point_in_namesake_area": astray & namesake & near_zone,
        "point_in_next_zone": astray & ~in_zone & ~namesake & (from_area < _NEAR_KM),
        "point_in_next_zone_far_from_area": astray & ~in_zone & ~namesake & near_zone & (from_area > _FAR_KM),
        "point_off_map": ~mapped[own] & ~on_map & ~in_zone & near_zone,
    }
    good = np.any([(flaw == name) & fit for name, fit in fits.items()], axis=0)
    good[shapely.STRtree(shapely.boundary(shapes)).query(tried, "dwithin", _MARGIN_KM)[0]] = False

    moved, first = np.unique(village[good], return_index=True)
    recorded, possible = table["point"].to_numpy().copy(), ~wanted
    recorded[moved], possible[moved] = tried[good][first], True
    return recorded, possible


def _wrong_zones(table: pd.DataFrame, zones: pd.DataFrame, rng: np.random.Generator) -> tuple[Array, Array]:
    """Another zone of the province where the flaw asks for one, and False where that is too near to be told apart."""
    recorded = table["zone_index"].to_numpy().copy()
    wanted = table["flaw"].str.startswith("wrong_zone").to_numpy(bool)
    provinces = zones["province"].to_numpy()
    recorded[wanted] = [rng.choice(np.flatnonzero(provinces == provinces[own])) for own in recorded[wanted]]
    return recorded, ~wanted | (
        shapely.distance(table["point"].to_numpy(), zones["shape"].to_numpy()[recorded]) > _FAR_KM
    )

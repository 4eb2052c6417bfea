"""Km of riverbank and case coverage for past, targeted and full vector control (A.4.1 and A.8.1)."""

import math
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import NamedTuple

import numpy as np
import pandas as pd
import shapely
from pyproj import Proj

from glossina.base.names import slug
from glossina.base.types import Array, Floats
from glossina.extraction.rivers.network import Rivers, candidate_segments, joined, segments
from glossina.extraction.rivers.settings import RiverSettings

_LEAST_KM_A_DEGREE = 110  # Of latitude; of longitude, at the equator.
_ARC_STEPS = 32


class _Plan(NamedTuple):
    bank_km: float
    case_coverage: float


_UNKNOWN = _Plan(math.nan, math.nan)


def plans(
    rivers: Rivers,
    cases: pd.DataFrame,
    outlines: Mapping[str, shapely.Geometry],
    last_year: int,
    settings: RiverSettings,
) -> pd.DataFrame:
    """One row for each outline, with NaN for what is not known. `cases` has zone, year, longitude, latitude, cases."""
    candidates, every_line = shapely.STRtree(candidate_segments(rivers, settings)), shapely.STRtree(rivers.lines)
    treated = None if rivers.treated is None else shapely.STRtree(segments(rivers.lines[rivers.treated]))
    stopped = {slug(zone): year for zone, year in settings.last_case_year.items() if year is not None}
    by_zone = dict(iter(cases[cases["cases"] > 0].groupby("zone")))
    rows = []
    for name, outline in outlines.items():
        last = min(last_year, stopped.get(slug(name), last_year))
        years = range(last - settings.case_years + 1, last + 1)
        zone = _Zone(outline, by_zone.get(name, cases.iloc[:0]), years, settings)
        # Without a single line, the river file does not extend to the zone.
        mapped = len(every_line.query(zone.surroundings, predicate="intersects")) > 0
        past = zone.plan(zone.segments(treated)) if mapped and treated is not None else _UNKNOWN
        targeted, full = _future_plans(zone, zone.segments(candidates), past) if mapped else (_UNKNOWN, _UNKNOWN)
        row = {"zone": name, "geolocated_cases": int(zone.cases.sum())}
        for prefix, plan in (("vc_targeted", targeted), ("vc_full", full), ("past_vc", past)):
            row |= {
                f"{prefix}_bank_km": round(plan.bank_km, 2),
                f"{prefix}_case_coverage": round(plan.case_coverage, 4),
            }
        rows.append(row)
    return pd.DataFrame(rows)


class _Zone:
    """In km, on an equidistant projection about its own centre."""

    def __init__(self, outline: shapely.Geometry, cases: pd.DataFrame, years: range, settings: RiverSettings) -> None:
        self.settings, self._in_km = settings, _projection(outline.centroid)
        self.outline = shapely.make_valid(self._in_km(outline))
        _, south, _, north = outline.bounds
        degrees = settings.border_km / _LEAST_KM_A_DEGREE / math.cos(math.radians(max(abs(south), abs(north))))
        self.surroundings = shapely.buffer(outline, 1.05 * degrees)

        points = self._in_km(shapely.points(cases[["longitude", "latitude"]].to_numpy(float)))
        # A point far outside the zone says nothing of where in it the case lived.
        located = shapely.dwithin(self.outline, points, settings.reach_km)
        recent = located & cases["year"].isin(years).to_numpy()
        self.has_locations = bool(located.any())
        self._points, self.cases = points[recent], cases["cases"].to_numpy(float)[recent]

    @cached_property
    def _widened(self) -> shapely.Geometry:
        return shapely.buffer(self.outline, self.settings.border_km, quad_segs=_ARC_STEPS)

    @cached_property
    def _interior(self) -> shapely.Geometry:
        return shapely.buffer(self.outline, -self.settings.border_km, quad_segs=_ARC_STEPS)

    def segments(self, network: shapely.STRtree) -> Array:
        """Those in or beside the zone, split where they cross its border."""
        nearby = network.geometries[network.query(self.surroundings, predicate="intersects")]
        if not len(nearby):
            return np.array([], object)
        lines = shapely.intersection(self._in_km(nearby), self._widened)
        sides = [*shapely.intersection(lines, self.outline), *shapely.difference(lines, self.outline)]
        return np.array([part for side in sides for part in joined(side)], object)

    def bank_km(self, lines: Array) -> Floats:
        if not len(lines):
            return np.zeros(0)
        return shapely.length(lines) + shapely.length(shapely.intersection(lines, self._interior))

    def reached(self, lines: Array) -> Array:
        """Over (segment, case record)."""
        return shapely.dwithin(lines[:, None], self._points, self.settings.reach_km)

    def plan(self, lines: Array) -> _Plan:
        covered = self.cases[self.reached(lines).any(axis=0)].sum()
        return _Plan(float(self.bank_km(lines).sum()), covered / self.cases.sum() if len(self.cases) else math.nan)


def _future_plans(zone: _Zone, lines: Array, past: _Plan) -> tuple[_Plan, _Plan]:
    """Targeted and full."""
    full, reached = zone.plan(lines), zone.reached(lines)
    if not zone.has_locations and len(lines):
        return _UNKNOWN, full
    # A case within reach of several segments is shared between them.
    cases = reached @ (zone.cases / np.maximum(reached.sum(axis=0), 1))
    dense = cases >= zone.settings.least_cases_per_10_km * zone.bank_km(lines) / 10
    return past if dense.all() and past.bank_km > 0 else zone.plan(lines[dense]), full


def _projection(centre: shapely.Point) -> Callable[[Array], Array]:
    project = Proj(proj="aeqd", lon_0=centre.x, lat_0=centre.y, ellps="WGS84")
    return lambda shapes: shapely.transform(shapes, lambda degrees: np.column_stack(project(*degrees.T)) / 1000)

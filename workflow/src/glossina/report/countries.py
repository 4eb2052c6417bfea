"""The borders of the countries where gambiense sleeping sickness is or was found, from Natural Earth."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import shapely

_OUTLINES = Path(__file__).parent / "outlines"
_COAST = 0.2
"""Degrees. A zone on an island or a shore may lie just outside a simplified border."""


def countries_around(zones: Sequence[shapely.Geometry]) -> tuple[list[shapely.Geometry], list[shapely.Geometry]]:
    """Those that hold the zones, and the others. Both are empty for zones elsewhere in the world."""
    countries = shapely.get_parts(shapely.from_geojson((_OUTLINES / "countries.geojson").read_bytes()))
    centres = shapely.point_on_surface(np.array(zones, object))
    nearest = shapely.STRtree(countries).query_nearest(centres, max_distance=_COAST, all_matches=False)[1]
    # A border zone's centre may fall on the neighbour's side.
    home = np.bincount(nearest, minlength=len(countries)) > len(zones) / 20
    return (list(countries[home]), list(countries[~home])) if home.any() else ([], [])

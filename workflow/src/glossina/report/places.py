"""Where the zones are, to about a kilometre: their outlines, or else their centres."""

from typing import Any

import numpy as np
import shapely

from glossina.base.types import Floats

_DEGREES = 0.008


def rings(outline: shapely.Geometry) -> list[Floats]:
    """Simplified, with outer rings anticlockwise and holes clockwise. None for a point."""
    parts = shapely.get_parts(shapely.get_parts(shapely.orient_polygons(shapely.simplify(outline, _DEGREES))))
    return [shapely.get_coordinates(ring).round(3) for ring in shapely.get_rings(parts)]


def place(geometry: shapely.Geometry) -> dict[str, Any]:
    return {
        "centre": shapely.get_coordinates(shapely.point_on_surface(geometry))[0].round(3),
        "bounds": np.round(shapely.bounds(geometry), 3),
        "rings": rings(geometry) or None,
    }

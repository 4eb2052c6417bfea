"""The rivers that control could treat, as segments from junction to junction."""

from dataclasses import dataclass

import numpy as np
import shapely
from pyproj import Geod

from glossina.base.types import Array, Floats
from glossina.extraction.rivers.settings import RiverSettings

_EARTH = Geod(ellps="WGS84")


@dataclass(frozen=True)
class Rivers:
    lines: Array
    """In longitude and latitude."""
    discharge: Floats
    treated: Array | None
    """Which lines have had vector control; None if that is not known."""


def candidate_segments(rivers: Rivers, settings: RiverSettings) -> Array:
    """Of the whole network at once: cut to a zone first, a river that leaves it would look like a dead end."""
    treated = np.zeros(len(rivers.lines), bool) if rivers.treated is None else rivers.treated
    found = segments(rivers.lines[(rivers.discharge > settings.large_river_discharge) | treated])
    if not len(found):
        return found
    ends = np.vstack([shapely.get_coordinates(shapely.get_point(found, at)) for at in (0, -1)])
    _, node, meeting = np.unique(ends, axis=0, return_inverse=True, return_counts=True)
    dead_end = (meeting[node] == 1).reshape(2, -1).any(axis=0)
    km = np.array([_EARTH.geometry_length(line) for line in found]) / 1000
    pruned = dead_end & (km < settings.shortest_dead_end_km)
    # What has been treated stays, so that the full plan contains the past one.
    pruned[pruned] = shapely.length(shapely.intersection(found[pruned], shapely.union_all(rivers.lines[treated]))) == 0
    return segments(found[~pruned])


def segments(lines: Array) -> Array:
    """Split at every junction and nowhere else. A line that is given twice counts once."""
    return joined(shapely.union_all(lines))


def joined(shape: shapely.Geometry) -> Array:
    """The lines of a shape, joined end to end. Points, as where a river only touches a border, are left out."""
    parts = shapely.get_parts(shapely.get_parts(shape))
    return shapely.get_parts(
        shapely.line_merge(shapely.multilinestrings(parts[shapely.length(parts) > 0].tolist() or [None]))
    )

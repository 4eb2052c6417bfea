"""Invented rivers that wind from centroid to centroid, in reaches like those of HydroRIVERS."""

import numpy as np
import pandas as pd
import shapely
from scipy.sparse.csgraph import breadth_first_order, minimum_spanning_tree
from scipy.spatial.distance import cdist

from glossina.base.types import Floats

_REACH_KM = 18
_LONGEST_LINK_KM = 160
_STREAM_KM = (5, 30)
_STREAM_DISCHARGE = (4, 36)  # On both sides of what counts as a large river.


def river_network(zones: pd.DataFrame, rng: np.random.Generator) -> pd.DataFrame:
    centres = shapely.get_coordinates(zones["centre"].to_numpy())
    distances = cdist(centres, centres)
    mouth = int(centres[:, 0].argmin())
    order, downstream = breadth_first_order(minimum_spanning_tree(distances), mouth, directed=False)

    discharge = rng.uniform(*_STREAM_DISCHARGE, len(zones))
    courses = []
    for centre, flow in zip(centres, discharge, strict=True):
        angle = rng.uniform(0, 2 * np.pi)
        courses.append((centre + rng.uniform(*_STREAM_KM) * np.array([np.cos(angle), np.sin(angle)]), centre, flow))
    for at in order[:0:-1]:
        if distances[at, downstream[at]] <= _LONGEST_LINK_KM:
            discharge[at] += _STREAM_DISCHARGE[0]
            discharge[downstream[at]] += discharge[at]
            courses.append((centres[at], centres[downstream[at]], discharge[at]))

    reaches = [(line, flow) for source, end, flow in courses for line in _reaches(source, end, rng)]
    lines = np.array([line for line, _ in reaches])
    starting_at = {line.coords[0]: number for number, line in enumerate(lines, 1)}
    controlled = shapely.union_all(zones.loc[zones["past_vc_start"].notna(), "shape"].to_numpy())
    return pd.DataFrame(
        {
            "HYRIV_ID": np.arange(len(lines)) + 1,
            "NEXT_DOWN": [starting_at.get(line.coords[-1], 0) for line in lines],
            "LENGTH_KM": shapely.length(lines).round(2),
            "DIS_AV_CMS": np.round([flow for _, flow in reaches], 1),
            "past_vc": shapely.contains(controlled, shapely.centroid(lines)) & (rng.random(len(lines)) < 0.7),
            "shape": lines,
        }
    )


def _reaches(source: Floats, end: Floats, rng: np.random.Generator) -> list[shapely.LineString]:
    count = int(np.ceil(np.hypot(*(end - source)) / _REACH_KM))
    points = np.linspace(source, end, 2 * count + 1)
    sideways = (points[1] - points[0])[::-1] * (1, -1)
    points[1:-1] += rng.uniform(-0.35, 0.35, (2 * count - 1, 1)) * sideways
    return [shapely.LineString(points[at : at + 3]) for at in range(0, 2 * count, 2)]

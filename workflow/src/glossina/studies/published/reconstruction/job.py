"""The job of rebuilding one of Tables 24 to 27."""

import math
from collections.abc import Mapping
from typing import Any

from glossina.analysis.plan import Plan
from glossina.base import bundled
from glossina.base.job import Job
from glossina.base.names import slug
from glossina.base.types import Record
from glossina.economics.settings import ValueInputs
from glossina.projection.inputs import ProjectionInputs
from glossina.studies.published.reconstruction.roles import FittedCell, fitted_cells
from glossina.studies.published.results import AS_PUBLISHED, RESULT_TABLES

TABLES = {slug(table.zone): table for table in RESULT_TABLES if table.preset == AS_PUBLISHED}
_COUNTS = "cases_reported", "deaths_undetected"
_PEOPLE_A_DRAW, _MOST_RUNS = 16_000, 10
"""A busier run is slower and less noisy, so a draw has as many runs as give it this many cases or deaths."""


class ReconstructionInputs(Record):
    cells: tuple[FittedCell, ...]
    """The only printed results that the job can see."""
    horizon: int
    projection: ProjectionInputs
    value: ValueInputs


class ReconstructionJob(Job):
    work = "glossina.studies.published.reconstruction.rebuild:write_rebuilt"
    compiles = True
    inputs: ReconstructionInputs


def reconstruction_job(place: str, draws: int, settings: Mapping[str, Any] = {}) -> ReconstructionJob:
    """No case data enter, and of the user's config only `draws`. `settings` lie over the preset."""
    cells = fitted_cells(TABLES[place])
    people = max(cell.printed for cell in cells if cell.statistic == "mean" and cell.quantity in _COUNTS)
    sizes = {"draws": draws, "runs_per_draw": min(_MOST_RUNS, math.ceil(_PEOPLE_A_DRAW / people))}
    own = {
        "preset": AS_PUBLISHED,
        "zones": place,
        "data": {"annual": "assumed_screening.csv"},
        "projection": {**sizes, "screening_numbers": "zone_table", **settings.get("projection", {})},
    }
    analysis = Plan(bundled.PUBLISHED, overrides={**settings, **own})
    plan = analysis.zones[place]
    inputs = ReconstructionInputs(
        cells=tuple(cells),
        horizon=plan.config.decision.horizon,
        projection=plan.projection,
        value=plan.value_job.inputs,
    )
    return analysis.job(ReconstructionJob, inputs=inputs)

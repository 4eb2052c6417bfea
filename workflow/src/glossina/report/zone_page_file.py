"""A zone's piece of the main page, made in a job of its own so that the country's job has only to join the pieces."""

import gzip
from contextlib import ExitStack

from glossina.appraisal.cubes import INFORMATION
from glossina.base.job import Files
from glossina.economics.cubes import OUTCOMES
from glossina.economics.settings import Inputs
from glossina.files.cube_parts import read_part
from glossina.files.cubes import open_cube
from glossina.files.whole import written_whole
from glossina.fitting.cubes import POSTERIOR
from glossina.projection.cubes import PROJECTION
from glossina.report.actions import actions
from glossina.report.fit_detail import fit_detail, observed_cases, unwatched_years
from glossina.report.job import ZonePageJob
from glossina.report.overview import advice_grid, elimination_errors, zone_means
from glossina.report.plain_json import as_json
from glossina.report.zone_detail import OF_PROJECTION, decision_runs, projection_detail, zone_detail


def write_zone_page(job: ZonePageJob, files: Files) -> None:
    outcomes = read_part(files.input("outcomes.nc"), OUTCOMES, _is_shown_outcome)
    projection = read_part(files.input("projection.nc"), PROJECTION, _is_shown_of_projection)
    information = read_part(files.input("information.nc"), INFORMATION, lambda name: name.startswith("evppi"))
    with ExitStack() as stack:
        paths = [path for path in files.inputs if path.name.startswith("posterior_")]
        trees = [stack.enter_context(open_cube(path, POSTERIOR)) for path in paths]
        fits = {str(tree.attrs["variant"]): tree for tree in trees}
        runs = decision_runs(outcomes, job.eot_year)
        detail = {
            **zone_detail(outcomes, runs, job.comparator, job.thresholds),
            **projection_detail(projection),
            **fit_detail(fits),
            "observed": observed_cases(trees[0]),
            "groups": information[["evppi", "evppi_se"]].to_dataframe().reset_index().dropna(subset="evppi"),
            "elimination_errors": elimination_errors(runs),
        }
        piece = zone_means(outcomes, job.comparator) | {
            "actions": actions(projection, job.comparator),
            "unwatched": unwatched_years(trees[0]),
            "advice": advice_grid(runs, job.comparator, job.thresholds),
            # As text, which the browser need not read until the zone is opened.
            "detail": as_json(detail),
        }
    with written_whole(files.outputs[0]) as scratch:
        scratch.write_bytes(gzip.compress(as_json(piece).encode(), compresslevel=4, mtime=0))


def _is_shown_outcome(name: str) -> bool:
    return name not in Inputs.model_fields and not name.startswith(("tests_", "courses_", "targets"))


def _is_shown_of_projection(name: str) -> bool:
    return name in OF_PROJECTION or name.startswith("planned_")

"""The village study's simulations, from their jobs to their files."""

from typing import TypeVar

import xarray as xr

from glossina.base.job import Files, Job
from glossina.base.random import Streams
from glossina.files.checksums import file_checksums
from glossina.files.cubes import load_cube, open_cube, write_cube
from glossina.files.whole import shown
from glossina.fitting.cubes import POSTERIOR
from glossina.studies.village.cube import VILLAGE, described
from glossina.studies.village.job import GridJob, ParameterJob, ShortlistJob
from glossina.studies.village.study import given_parameters, posterior_parameters, run_grid, run_shortlist

_J = TypeVar("_J", bound=Job)


def write_parameters(job: ParameterJob, files: Files) -> None:
    if files.inputs:
        with open_cube(files.inputs[0], POSTERIOR) as fit:
            job, cube = made_from(job, fit), posterior_parameters(fit, shown(files.inputs[0]))
    else:
        cube = given_parameters(job.inputs, Streams(job.seed))
    _write(cube, job, files)


def write_grid(job: GridJob, files: Files) -> None:
    sets = load_cube(files.inputs[0], VILLAGE)
    _write(run_grid(job.inputs, sets, Streams(job.seed)), made_from(job, sets), files)


def write_shortlist(job: ShortlistJob, files: Files) -> None:
    sets = load_cube(files.inputs[0], VILLAGE)
    _write(run_shortlist(job.inputs, sets, Streams(job.seed)), made_from(job, sets), files)


def made_from(job: _J, source: xr.Dataset | xr.DataTree) -> _J:
    """Whatever is made from synthetic data is synthetic."""
    return job.model_copy(update={"synthetic": bool(source.attrs["synthetic_data"])})


def _write(cube: xr.Dataset, job: ParameterJob | GridJob | ShortlistJob, files: Files) -> None:
    write_cube(files.outputs[0], described(cube), VILLAGE, job, job.inputs, file_checksums(files.inputs))

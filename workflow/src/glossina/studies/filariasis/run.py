"""The filariasis study's simulations, from their jobs to their files."""

from glossina.base.job import Files
from glossina.base.random import Streams
from glossina.files.cubes import write_cube
from glossina.files.whole import write_text
from glossina.studies.filariasis.baseline import check_reach
from glossina.studies.filariasis.cube import FILARIASIS, described
from glossina.studies.filariasis.job import BatchJob, ReachJob
from glossina.studies.filariasis.simulate import simulate


def write_reach(job: ReachJob, files: Files) -> None:
    check_reach(job.inputs.band, job.inputs.model, Streams(job.seed).under("filariasis", "reach"))
    write_text(files.outputs[0], "")


def write_batch(job: BatchJob, files: Files) -> None:
    write_cube(files.outputs[0], described(simulate(job.inputs, Streams(job.seed))), FILARIASIS, job, job.inputs, {})

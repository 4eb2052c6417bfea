"""The job of projecting a zone."""

from glossina.base.job import Files, Job
from glossina.base.random import Streams
from glossina.files.checksums import file_checksums
from glossina.projection.inputs import ProjectionInputs


class ProjectJob(Job):
    work = "glossina.projection.job:write_projection"
    compiles = True
    short = True
    inputs: ProjectionInputs


def write_projection(job: ProjectJob, files: Files) -> None:
    from glossina.files.cubes import load_tree, write_cube
    from glossina.fitting.cubes import POSTERIOR
    from glossina.projection.cubes import PROJECTION
    from glossina.projection.project import project

    paths = {str(variant): files.input(f"posterior_{variant}.nc") for variant in job.inputs.fit.variants}
    fits = {variant: load_tree(path, POSTERIOR) for variant, path in paths.items()}
    cube = project(job.inputs, fits, Streams(job.seed))
    write_cube(files.outputs[0], cube, PROJECTION, job, job.inputs, file_checksums(paths.values()))

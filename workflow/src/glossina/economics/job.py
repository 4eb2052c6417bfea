"""The job of valuing a zone's runs."""

from glossina.base.job import Files, Job
from glossina.base.random import Streams
from glossina.economics.settings import ValueInputs
from glossina.files.checksums import file_checksums


class ValueJob(Job):
    work = "glossina.economics.job:write_outcomes"
    short = True
    inputs: ValueInputs


def write_outcomes(job: ValueJob, files: Files) -> None:
    from glossina.economics.cubes import OUTCOMES
    from glossina.economics.value import NEEDED, value
    from glossina.files.cube_parts import read_part
    from glossina.files.cubes import write_cube
    from glossina.projection.cubes import PROJECTION

    projection = read_part(path := files.input("projection.nc"), PROJECTION, NEEDED.__contains__, narrow=True)
    cube = value(projection, job.inputs, Streams(job.seed))
    write_cube(files.outputs[0], cube, OUTCOMES, job, job.inputs, file_checksums([path]))

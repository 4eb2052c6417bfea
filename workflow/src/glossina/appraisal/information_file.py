"""A zone's information cube."""

from glossina.appraisal.cubes import INFORMATION
from glossina.appraisal.information import NEEDED, information
from glossina.appraisal.job import InformationJob
from glossina.base.job import Files
from glossina.base.random import Streams
from glossina.economics.cubes import OUTCOMES
from glossina.files.checksums import file_checksums
from glossina.files.cube_parts import read_part
from glossina.files.cubes import write_cube
from glossina.projection.cubes import PROJECTION


def write_information(job: InformationJob, files: Files) -> None:
    outcomes = read_part(source := files.input("outcomes.nc"), OUTCOMES, NEEDED.__contains__)
    projection = read_part(files.input("projection.nc"), PROJECTION, NEEDED.__contains__)
    cube = information(outcomes, projection, job.inputs, Streams(job.seed))
    write_cube(files.outputs[0], cube, INFORMATION, job, job.inputs, file_checksums([source]))

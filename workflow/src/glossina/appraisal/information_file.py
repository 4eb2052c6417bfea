"""A zone's information cube."""

from glossina.appraisal.cubes import INFORMATION
from glossina.appraisal.information import information
from glossina.appraisal.job import InformationJob
from glossina.base.job import Files
from glossina.base.random import Streams
from glossina.economics.cubes import OUTCOMES
from glossina.files.checksums import file_checksums
from glossina.files.cubes import open_cube, write_cube
from glossina.projection.cubes import PROJECTION


def write_information(job: InformationJob, files: Files) -> None:
    with (
        open_cube(source := files.input("outcomes.nc"), OUTCOMES) as outcomes,
        open_cube(files.input("projection.nc"), PROJECTION) as projection,
    ):
        cube = information(outcomes.to_dataset(), projection.to_dataset(), job.inputs, Streams(job.seed))
    write_cube(files.outputs[0], cube, INFORMATION, job, job.inputs, file_checksums([source]))

"""A zone's information cube."""

from pathlib import Path

from glossina._base.random import Streams
from glossina.io._cubes import open_cube, write_cube
from glossina.io._jobs import file_checksums
from glossina.io._national_jobs import InformationJob
from glossina.national._information import information


def write_information(job: InformationJob, folder: Path) -> None:
    with (
        open_cube(folder / "outcomes.nc", "outcomes") as outcomes,
        open_cube(folder / "projection.nc", "projection") as projection,
    ):
        cube = information(outcomes.to_dataset(), projection.to_dataset(), job.inputs, Streams(job.seed))
    for variable in cube.variables.values():
        variable.attrs = {}  # Whatever they inherited describes something else.
    checksums = file_checksums([folder / "outcomes.nc"])
    write_cube(folder / "information.nc", cube, "information", job, job.inputs, checksums)

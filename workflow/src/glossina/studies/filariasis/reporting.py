"""The filariasis study's value of surveys, tables, comparison and page, from their jobs to their files."""

from pathlib import Path

import pandas as pd
import xarray as xr

from glossina.analysis.setup import layered_config
from glossina.base.job import Files
from glossina.base.random import Streams
from glossina.files.checksums import file_checksums
from glossina.files.cubes import load_cube, write_cube
from glossina.files.writing import write_csv
from glossina.report.writing import write_figure, write_page
from glossina.studies.comparison_table import read_comparison, write_comparison
from glossina.studies.filariasis.comparison import comparison
from glossina.studies.filariasis.cube import FILARIASIS, described, study_cube
from glossina.studies.filariasis.figures import figures
from glossina.studies.filariasis.information import classification, value_of_surveys
from glossina.studies.filariasis.job import ComparisonJob, InformationJob, PageJob, StudyJob
from glossina.studies.filariasis.page import page
from glossina.studies.filariasis.simulate import joined
from glossina.studies.filariasis.tables import tables
from glossina.studies.filariasis.value import valued
from glossina.studies.verdicts import count_verdicts

_STAMP = {"format_version": 1, "synthetic_data": False}


def write_information(job: InformationJob, files: Files) -> None:
    inputs, streams = job.inputs, Streams(job.seed).under("filariasis", "information", job.inputs.band.label)
    runs = valued(joined([_read(path) for path in files.inputs]), inputs.valuation)
    cube, times = value_of_surveys(runs, inputs.comparator, inputs.information, streams)
    cube = cube.assign(classification(runs, inputs.comparator, inputs.information, streams))
    write_cube(files.outputs[0], described(cube), FILARIASIS, job, inputs, file_checksums(files.inputs))
    write_csv(files.outputs[1], times.assign(band=inputs.band.label, **_STAMP))


def write_tables(job: StudyJob, files: Files) -> None:
    folder, batches = files.outputs[0].parent, [path for path in files.inputs if path.name.startswith("runs_")]
    bands = [folder / "bands" / band.name for band in job.inputs.bands]
    runs = [joined([_read(path) for path in batches if path.parent == band]) for band in bands]
    information = [band / "information.nc" for band in bands]
    cube = study_cube(runs, [_read(path) for path in information], job.inputs)
    write_cube(files.outputs[0], cube, FILARIASIS, job, job.inputs, file_checksums(batches + information))
    times = pd.concat([pd.read_csv(band / "run_times.csv", float_precision="round_trip") for band in bands])
    for name, table in tables(cube, times, job.inputs).items():
        write_csv(folder / "tables" / f"{name}.csv", table.assign(**_STAMP))


def write_verdicts(job: ComparisonJob, files: Files) -> None:
    rows = comparison(_read(files.inputs[0]), job.inputs, layered_config().study("filariasis"))
    write_comparison(files.outputs[0], rows)


def write_report(job: PageJob, files: Files) -> None:
    study, rows = _read(files.input("filariasis.nc")), read_comparison(files.input("comparison.csv"))
    for name, figure in figures(study, job.inputs, job.report.language):
        write_figure(files.results / "figures" / f"filariasis_{name}", figure)
    verdicts = {str(name): count for name, count in count_verdicts(rows).items()}
    write_page(files.outputs[0].parent, page(study, job.inputs, verdicts, job.report.language))


def _read(path: Path) -> xr.Dataset:
    return load_cube(path, FILARIASIS)

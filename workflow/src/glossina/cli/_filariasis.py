"""The filariasis study. Each command reads its job as JSON on standard input."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import typer

if TYPE_CHECKING:
    import xarray as xr

stages = typer.Typer()
_TABLE_FORMAT_VERSION = 1


@stages.command()
def filariasis_reach() -> None:
    """Check that the parameter ranges reach a band."""
    from glossina._base.random import Streams
    from glossina.filariasis._baseline import check_reach
    from glossina.io._filariasis import ReachJob

    job = ReachJob.model_validate_json(sys.stdin.buffer.read())
    check_reach(job.inputs.band, job.inputs.model, Streams(job.seed).under("filariasis", "reach"))


@stages.command()
def filariasis_simulate(output: Path) -> None:
    """Run every strategy on a batch of populations."""
    from glossina._base.random import Streams
    from glossina.filariasis._cube import described
    from glossina.filariasis._simulate import simulate
    from glossina.io._cubes import write_cube
    from glossina.io._filariasis import BatchJob

    job = BatchJob.model_validate_json(sys.stdin.buffer.read())
    write_cube(output, described(simulate(job.inputs, Streams(job.seed))), "filariasis", job, job.inputs, {})


@stages.command()
def filariasis_inform(folder: Path, batches: list[Path]) -> None:
    """Value an extra survey in one band, and train the classifier."""
    from glossina._base.random import Streams
    from glossina.filariasis._cube import described
    from glossina.filariasis._information import classification, value_of_surveys
    from glossina.filariasis._simulate import joined
    from glossina.filariasis._value import valued
    from glossina.io._csv import write_csv
    from glossina.io._cubes import write_cube
    from glossina.io._filariasis import InformationJob
    from glossina.io._jobs import file_checksums

    job = InformationJob.model_validate_json(sys.stdin.buffer.read())
    inputs, streams = job.inputs, Streams(job.seed).under("filariasis", "information", job.inputs.band.label)
    runs = valued(joined([_read(path) for path in batches]), inputs.valuation)
    cube, times = value_of_surveys(runs, inputs.comparator, inputs.information, streams)
    cube = cube.assign(classification(runs, inputs.comparator, inputs.information, streams))
    write_cube(folder / "information.nc", described(cube), "filariasis", job, inputs, file_checksums(batches))
    stamp = {"format_version": _TABLE_FORMAT_VERSION, "synthetic_data": job.synthetic}
    write_csv(folder / "run_times.csv", times.assign(band=inputs.band.label, **stamp))


@stages.command()
def filariasis_tables(folder: Path, batches: list[Path]) -> None:
    """Join the bands into the study's cube, and write its tables."""
    import pandas as pd

    from glossina.filariasis._cube import study_cube
    from glossina.filariasis._simulate import joined
    from glossina.filariasis._tables import tables
    from glossina.io._csv import write_csv
    from glossina.io._cubes import write_cube
    from glossina.io._filariasis import StudyJob
    from glossina.io._jobs import file_checksums

    job = StudyJob.model_validate_json(sys.stdin.buffer.read())
    bands = [folder / "bands" / band.name for band in job.inputs.bands]
    runs = [joined([_read(path) for path in batches if path.parent == band]) for band in bands]
    information = [band / "information.nc" for band in bands]
    cube = study_cube(runs, [_read(path) for path in information], job.inputs)
    write_cube(folder / "filariasis.nc", cube, "filariasis", job, job.inputs, file_checksums(batches + information))
    times = pd.concat([pd.read_csv(band / "run_times.csv", float_precision="round_trip") for band in bands])
    stamp = {"format_version": _TABLE_FORMAT_VERSION, "synthetic_data": job.synthetic}
    for name, table in tables(cube, times, job.inputs).items():
        write_csv(folder / "tables" / f"{name}.csv", table.assign(**stamp))


@stages.command()
def filariasis_compare(cube: Path, output: Path) -> None:
    """Set the study beside the published tables."""
    from glossina.io._comparison import write_comparison
    from glossina.io._filariasis import StudyJob
    from glossina.io._setup import layered_config
    from glossina.published._filariasis import comparison

    job = StudyJob.model_validate_json(sys.stdin.buffer.read())
    write_comparison(output, comparison(_read(cube), job.inputs, layered_config().national.filariasis))


@stages.command()
def filariasis_report(cube: Path, comparison: Path, results: Path) -> None:
    """Draw the study's figures and its page."""
    from glossina.io._comparison import read_comparison
    from glossina.io._filariasis import PageJob
    from glossina.io._pages import write_figure, write_page
    from glossina.published._verdicts import count_verdicts
    from glossina.report._filariasis import page
    from glossina.report._filariasis_figures import figures

    job, study = PageJob.model_validate_json(sys.stdin.buffer.read()), _read(cube)
    for name, figure in figures(study, job.inputs, job.report.language):
        write_figure(results / "figures" / f"filariasis_{name}", figure)
    verdicts = {str(name): count for name, count in count_verdicts(read_comparison(comparison)).items()}
    write_page(results / "report", page(study, job.inputs, verdicts, job.report.language))


def _read(path: Path) -> "xr.Dataset":
    from glossina.io._cubes import load_cube

    return load_cube(path, "filariasis")

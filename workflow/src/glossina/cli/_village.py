"""The village study. Each command reads its job as JSON on standard input."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, TypeVar

import typer

if TYPE_CHECKING:
    import xarray as xr

    from glossina.io._jobs import Job

stages = typer.Typer()
_J = TypeVar("_J", bound="Job")
_TABLE_FORMAT_VERSION = 1


@stages.command()
def village_parameters(output: Path, posterior: Annotated[Path | None, typer.Argument()] = None) -> None:
    """Calibrate R0, or take the draws of a zone's posterior."""
    from glossina._base.random import Streams
    from glossina.io._cubes import open_cube, write_cube
    from glossina.io._files import shown
    from glossina.io._jobs import file_checksums
    from glossina.io._village import ParameterJob
    from glossina.village._cube import described
    from glossina.village._study import given_parameters, posterior_parameters

    if posterior:
        with open_cube(posterior, "posterior") as fit:
            job, cube = _job(ParameterJob, fit), posterior_parameters(fit, shown(posterior))
    else:
        job = ParameterJob.model_validate_json(sys.stdin.buffer.read())
        cube = given_parameters(job.inputs, Streams(job.seed))
    write_cube(output, described(cube), "village", job, job.inputs, file_checksums(filter(None, [posterior])))


@stages.command()
def village_grid(parameters: Path, output: Path) -> None:
    """Run every strategy of the grid in one village."""
    from glossina._base.random import Streams
    from glossina.io._cubes import write_cube
    from glossina.io._jobs import file_checksums
    from glossina.io._village import GridJob
    from glossina.village._cube import described
    from glossina.village._study import run_grid

    sets = _read(parameters)
    job = _job(GridJob, sets)
    cube = run_grid(job.inputs, sets, Streams(job.seed))
    write_cube(output, described(cube), "village", job, job.inputs, file_checksums([parameters]))


@stages.command()
def village_shortlist(parameters: Path, output: Path) -> None:
    """Run the shortlist, and keep every run."""
    from glossina._base.random import Streams
    from glossina.io._cubes import write_cube
    from glossina.io._jobs import file_checksums
    from glossina.io._village import ShortlistJob
    from glossina.village._cube import described
    from glossina.village._study import run_shortlist

    sets = _read(parameters)
    job = _job(ShortlistJob, sets)
    cube = run_shortlist(job.inputs, sets, Streams(job.seed))
    write_cube(output, described(cube), "village", job, job.inputs, file_checksums([parameters]))


@stages.command()
def village_tables(folder: Path) -> None:
    """Join the villages into the study's cube, and write its tables."""
    from glossina.io._csv import write_csv
    from glossina.io._cubes import write_cube
    from glossina.io._jobs import file_checksums
    from glossina.io._village import StudyJob
    from glossina.village._cube import described, joined
    from glossina.village._tables import tables

    sets = _read(folder / "parameters.nc")
    job = _job(StudyJob, sets)
    paths = {village.name: folder / "grids" / f"{village.name}.nc" for village in job.inputs.village.villages}
    cube = described(joined({name: _read(path) for name, path in paths.items()}, sets))
    write_cube(folder / "village.nc", cube, "village", job, job.inputs, file_checksums(paths.values()))
    stamp = {"format_version": _TABLE_FORMAT_VERSION, "synthetic_data": job.synthetic}
    for name, table in tables(cube, _read(folder / "shortlist.nc"), job.inputs.village.valuation).items():
        write_csv(folder / "tables" / f"{name}.csv", table.assign(**stamp))


@stages.command()
def village_compare(folder: Path) -> None:
    """Set the study beside the published numbers."""
    from glossina.io._comparison import write_comparison
    from glossina.io._setup import layered_config
    from glossina.io._village import StudyJob
    from glossina.published._village import comparison

    cube, shortlist = _read(folder / "village.nc"), _read(folder / "shortlist.nc")
    inputs = _job(StudyJob, cube).inputs
    rows = comparison(cube, shortlist, inputs.village, inputs.transmission, layered_config().national)
    write_comparison(folder / "comparison.csv", rows)


@stages.command()
def village_report(folder: Path, results: Path) -> None:
    """Draw the study's figures and its page."""
    from glossina.io._pages import write_figure, write_page
    from glossina.io._village import PageJob
    from glossina.report._village import page
    from glossina.report._village_figures import figures

    cube, shortlist = _read(folder / "village.nc"), _read(folder / "shortlist.nc")
    job = _job(PageJob, cube)
    for name, figure in figures(cube, shortlist, job.inputs.village.valuation, job.report.language):
        write_figure(results / "figures" / f"village_{name}", figure)
    write_page(results / "report", page(cube, shortlist, job.inputs.village, job.report.language))


def _job(kind: type[_J], source: "xr.Dataset | xr.DataTree") -> _J:
    """Whatever is made from synthetic data is synthetic."""
    job = kind.model_validate_json(sys.stdin.buffer.read())
    return job.model_copy(update={"synthetic": bool(source.attrs["synthetic_data"])})


def _read(path: Path) -> "xr.Dataset":
    from glossina.io._cubes import load_cube

    return load_cube(path, "village")

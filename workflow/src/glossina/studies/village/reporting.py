"""The village study's tables, comparison, figures and page, from their jobs to their files."""

import xarray as xr

from glossina.analysis.setup import layered_config
from glossina.base.job import Files
from glossina.files.checksums import file_checksums
from glossina.files.cubes import load_cube, write_cube
from glossina.files.writing import write_csv
from glossina.report.writing import write_figure, write_page
from glossina.studies.comparison_table import write_comparison
from glossina.studies.village.comparison import comparison
from glossina.studies.village.cube import VILLAGE, described, joined
from glossina.studies.village.figures import figures
from glossina.studies.village.job import ComparisonJob, PageJob, StudyJob
from glossina.studies.village.page import page
from glossina.studies.village.run import made_from
from glossina.studies.village.tables import tables

_TABLE_FORMAT_VERSION = 1


def write_tables(job: StudyJob, files: Files) -> None:
    sets = _read(files, "parameters")
    job, names = made_from(job, sets), [village.name for village in job.inputs.village.villages]
    cube = described(joined({name: _read(files, name) for name in names}, sets))
    grids = file_checksums(files.input(f"{name}.nc") for name in names)
    write_cube(files.outputs[0], cube, VILLAGE, job, job.inputs, grids)
    stamp = {"format_version": _TABLE_FORMAT_VERSION, "synthetic_data": job.synthetic}
    for name, table in tables(cube, _read(files, "shortlist"), job.inputs.village.valuation).items():
        write_csv(files.outputs[0].parent / "tables" / f"{name}.csv", table.assign(**stamp))


def write_verdicts(job: ComparisonJob, files: Files) -> None:
    cube, shortlist = _read(files, "village"), _read(files, "shortlist")
    rows = comparison(cube, shortlist, job.inputs.village, job.inputs.transmission, layered_config())
    write_comparison(files.outputs[0], rows)


def write_report(job: PageJob, files: Files) -> None:
    cube, shortlist = _read(files, "village"), _read(files, "shortlist")
    for name, figure in figures(cube, shortlist, job.inputs.village.valuation, job.report.language):
        write_figure(files.results / "figures" / f"village_{name}", figure)
    write_page(files.outputs[0].parent, page(cube, shortlist, job.inputs.village, job.report.language))


def _read(files: Files, name: str) -> xr.Dataset:
    return load_cube(files.input(f"{name}.nc"), VILLAGE)

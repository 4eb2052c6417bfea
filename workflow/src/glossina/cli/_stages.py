"""One command for each rule. Each reads its job as JSON on standard input; `snakemake -p` shows the whole call."""

import atexit
import gc
import os
import sys
import warnings
from pathlib import Path

import typer

from glossina.cli._caches import caches_shared_safely

_ZONE_STAGES = ("fit", "project", "value", "information")

stages = typer.Typer(no_args_is_help=True, help="The workflow's own steps. Private: they may change in any release.")


@stages.callback()
def _before_any_stage(context: typer.Context) -> None:
    if context.invoked_subcommand in _ZONE_STAGES:
        gc.disable()  # These are short and make few cycles, and searching their imports for any takes a second.
    atexit.register(gc.freeze)  # Or Python searches them all again on exit.
    context.with_resource(caches_shared_safely(context.invoked_subcommand or ""))


@stages.command()
def fit(folder: Path) -> None:
    """Fit each variant of a zone, and write its posteriors into the folder."""
    from glossina._base.random import Streams
    from glossina.fitting._settings import VARIANTS
    from glossina.io._cubes import write_cube
    from glossina.io._jobs import FitJob, checksum

    job = FitJob.model_validate_json(sys.stdin.buffer.read())
    if job.inputs.settings.sampler == "batched":
        # That sampler compiles nothing, so building the model should not wait for a compiler either.
        flags = [os.environ.get("PYTENSOR_FLAGS"), "cxx=,linker=py,traceback__limit=0"]
        os.environ["PYTENSOR_FLAGS"] = ",".join(filter(None, flags))
    warnings.filterwarnings("ignore", category=FutureWarning, module="arviz")
    from glossina.fitting._fit import fit

    rows = {"annual_rows": checksum([job.inputs.data.model_dump_json().encode()])}
    for variant in VARIANTS:
        path = folder / f"posterior_{variant}.nc"
        if variant in job.inputs.variants:
            write_cube(path, fit(job.inputs, variant, Streams(job.seed)), "posterior", job, job.inputs, rows)
        else:
            path.unlink(missing_ok=True)  # It would be a fit to other data or settings.


@stages.command()
def project(folder: Path) -> None:
    """Project a zone's strategies from the posteriors in the folder."""
    from glossina._base.random import Streams
    from glossina.io._cubes import open_cube, write_cube
    from glossina.io._jobs import ProjectJob, file_checksums
    from glossina.projection._project import project

    job = ProjectJob.model_validate_json(sys.stdin.buffer.read())
    paths = {variant: folder / f"posterior_{variant}.nc" for variant in job.inputs.fit.variants}
    fits = {}
    for variant, path in paths.items():
        with open_cube(path, "posterior") as tree:
            fits[str(variant)] = tree.load()
    cube = project(job.inputs, fits, Streams(job.seed))
    write_cube(folder / "projection.nc", cube, "projection", job, job.inputs, file_checksums(paths.values()))


@stages.command()
def value(folder: Path) -> None:
    """Turn the projection in the folder into costs and DALYs."""
    from glossina._base.random import Streams
    from glossina.economics._value import value
    from glossina.io._cubes import open_cube, write_cube
    from glossina.io._jobs import ValueJob, file_checksums

    job, path = ValueJob.model_validate_json(sys.stdin.buffer.read()), folder / "projection.nc"
    with open_cube(path, "projection") as projection:
        cube = value(projection.to_dataset(), job.inputs, Streams(job.seed))
    write_cube(folder / "outcomes.nc", cube, "outcomes", job, job.inputs, file_checksums([path]))


@stages.command()
def decide(results: Path) -> None:
    """Compare each zone's strategies, and write the tables and the country cube."""
    from glossina.io._jobs import SummaryJob
    from glossina.io._summary import summarise

    summarise(SummaryJob.model_validate_json(sys.stdin.buffer.read()), results)

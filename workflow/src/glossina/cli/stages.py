"""The command that every rule calls. `snakemake --printshellcmds` shows the whole call."""

import atexit
import gc
from contextlib import nullcontext
from pathlib import Path
from typing import Annotated

import typer

from glossina.base.errors import InputError

commands = typer.Typer()


@commands.command(context_settings={"ignore_unknown_options": True})
def stage(
    name: Annotated[str, typer.Argument(help="The rule.")],
    record: Annotated[Path, typer.Argument(help="The job's record, or its receipt under results/provenance.")],
    files: Annotated[list[str], typer.Argument(metavar="[INPUT]... --to OUTPUT...")],
) -> None:
    """Do one of the workflow's own steps. Private: it may change in any release."""
    if "--to" not in files[:-1]:
        raise InputError("no output is named; expected --to and the files to write.")
    gc.disable()  # Imports make few cycles, and searching them for any takes a second.
    atexit.register(gc.freeze)  # Or Python searches them all again on exit.
    from glossina.analysis.caches import caches_shared_safely
    from glossina.analysis.provenance import read_job, run_with_receipt
    from glossina.base.job import Files

    job, split = read_job(record), files.index("--to")
    if not job.short:
        gc.enable()
    with caches_shared_safely(name) if job.compiles else nullcontext():
        run_with_receipt(job, Files(tuple(map(Path, files[:split])), tuple(map(Path, files[split + 1 :]))))

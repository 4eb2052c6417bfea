"""The command that every rule calls. `snakemake --printshellcmds` shows the whole call."""

import atexit
import gc
import os
import sys
from collections.abc import Callable
from contextlib import nullcontext
from pathlib import Path
from typing import Annotated

import typer

from glossina.analysis.caches import caches_shared_safely
from glossina.analysis.provenance import read_job, run_with_receipt
from glossina.base.errors import InputError
from glossina.base.job import Files, Job
from glossina.cli.workers import serve

commands = typer.Typer()


@commands.command(context_settings={"ignore_unknown_options": True})
def stage(
    name: Annotated[str, typer.Argument(help="The rule.")],
    record: Annotated[Path, typer.Argument(help="The job's record, or its receipt under results/provenance.")],
    files: Annotated[list[str], typer.Argument(metavar="[INPUT]... --to OUTPUT...")],
) -> None:
    """Do one of the workflow's own steps. Private: it may change in any release."""
    gc.disable()  # Imports make few cycles, and searching them for any takes a second.
    atexit.register(gc.freeze)  # Or Python searches them all again on exit.
    _do(name, read_job(record), files)


@commands.command(hidden=True)
def worker(door: int, alive: int) -> None:
    """Do the jobs that `glossina stage` hands over."""
    gc.disable()
    serve(door, alive, _prepared)
    os._exit(0)  # Snakemake may be waiting, and there is nothing to tidy.


def _prepared(arguments: list[str]) -> Callable[[], int] | None:
    name, record, *files = arguments
    job = read_job(Path(record))

    def do() -> int:
        try:
            _do(name, job, files)
        except InputError as error:
            print(f"Error: {error}", file=sys.stderr)
            return 1
        return 0

    return None if job.needs_own_process else do


def _do(name: str, job: Job, files: list[str]) -> None:
    if "--to" not in files[:-1]:
        raise InputError("no output is named; expected --to and the files to write.")
    split = files.index("--to")
    (gc.disable if job.short else gc.enable)()
    with caches_shared_safely(name) if job.compiles else nullcontext():
        run_with_receipt(job, Files(tuple(map(Path, files[:split])), tuple(map(Path, files[split + 1 :]))))

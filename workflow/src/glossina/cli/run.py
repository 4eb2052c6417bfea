"""`glossina run`: Snakemake, with one progress bar in place of its account of every job."""

import ctypes
import os
import re
import signal
import subprocess
import sys
from collections.abc import Iterable
from itertools import takewhile
from pathlib import Path

import typer
from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

from glossina.base.bundled import PROFILES
from glossina.base.errors import InputError

commands = typer.Typer()
_LOG = Path("logs/run.log")
_WANTS_DETAIL = ("-n", "--dry", "-p", "--print", "--verbose", "--debug")
_STEPS = re.compile(r"(\d+) of (\d+) steps .* done|total +(\d+)$")
_ROUTINE = re.compile(
    r"\[\w{3} \w{3} .*\]$|(local)?(rule|checkpoint) \w+:$|Finished jobid|Select jobs|Execute \d+ jobs|Job stats:"
    r"|job +count$|-+ +-+$|\w+ +\d+$|Building DAG|Updating checkpoint|DAG of jobs will be updated"
    r"|SNAKEMAKE$|=========$|Using (shell|workflow spec)|Assuming unrestricted|Provided cores|Rules claiming|Conda env"
)
_SET_PARENT_DEATH_SIGNAL = 1


@commands.command(context_settings={"allow_extra_args": True, "ignore_unknown_options": True})
def run(context: typer.Context) -> None:
    """Run the workflow in the current folder, on all cores. Further arguments go to Snakemake."""
    if not Path("Snakefile").exists():
        raise InputError("Snakefile: there is none here; expected an analysis folder. `glossina init DIR` makes one.")
    _check_config_files(context.args)
    # Snakemake finds a folder's own default profile. The user's flags come last, and so win.
    has_profile = Path("profiles/default").exists() or any(each.startswith("--workflow-p") for each in context.args)
    defaults = [] if has_profile else ["--workflow-profile", str(PROFILES / "default")]
    command = [sys.executable, "-m", "snakemake", *defaults, *context.args]
    if any(each.startswith(_WANTS_DETAIL) for each in context.args):
        os.execv(sys.executable, command)
    with subprocess.Popen(command, stderr=subprocess.PIPE, preexec_fn=_end_with_parent, errors="replace") as snakemake:
        signal.signal(signal.SIGINT, lambda *_: None)  # The terminal tells Snakemake too, and it must tidy up.
        signal.signal(signal.SIGTERM, lambda *_: snakemake.terminate())
        show_progress(snakemake.stderr or (), _LOG, Console(stderr=True, markup=False, highlight=False, emoji=False))
    raise typer.Exit(snakemake.returncode if snakemake.returncode >= 0 else 128 - snakemake.returncode)


def _check_config_files(arguments: list[str]) -> None:
    """Snakemake reads these before the Snakefile can, and nested aliases would hang it."""
    from glossina.files.yaml_file import read_document

    for at, argument in enumerate(arguments):
        flag, _, joined = argument.partition("=")
        if flag in ("--configfile", "--configfiles"):
            for name in [joined] if joined else takewhile(lambda each: each[:1] != "-", arguments[at + 1 :]):
                read_document(Path(name))


def _end_with_parent() -> None:
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(_SET_PARENT_DEATH_SIGNAL, signal.SIGKILL)


def show_progress(lines: Iterable[str], log: Path, console: Console) -> None:
    """Every line goes to the log. Errors, warnings and whatever else is not routine are shown too."""
    log.parent.mkdir(exist_ok=True)
    columns = "Jobs", BarColumn(), MofNCompleteColumn(), TimeRemainingColumn(), f"left; details in {log}"
    routine, tenths = False, 0
    bar = Progress(*columns, console=console, transient=True, speed_estimate_period=600)
    with log.open("w", encoding="utf-8", buffering=1) as file:
        task = bar.add_task("", total=None)
        for line in lines:
            file.write(line)
            if steps := _STEPS.match(line := line.rstrip()):
                done, total = int(steps[1] or 0), int(steps[2] or steps[3])
                bar.update(task, total=total, completed=done if steps[1] else None)
                # The recommendations are printed next, and must not be drawn over.
                if console.is_terminal:
                    (bar.live.start if done < total - 1 else bar.live.stop)()
                if not console.is_terminal and tenths != (tenths := 10 * done // total) and done:
                    console.print(_as_text(done, total, bar.tasks[0].time_remaining))
            elif line:
                # An indented line goes on with the one before it.
                routine = routine if line.startswith(" ") else bool(_ROUTINE.match(line))
                if not routine:
                    console.print(line, soft_wrap=True)
        bar.live.stop()


def _as_text(done: int, total: int, seconds: float | None) -> str:
    return f"{done} of {total} jobs done" + (f", about {seconds / 60:.0f} min left" if seconds and seconds > 60 else "")

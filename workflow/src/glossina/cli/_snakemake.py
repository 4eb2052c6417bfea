"""What the Snakefile calls."""

import atexit
import os
import sys
import sysconfig
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

from glossina._base.errors import InputError
from glossina.cli._failed_zones import known_failures
from glossina.cli._stale_locks import release_stale_locks
from glossina.io._analysis import EXTRACTED_FOLDER, Analysis
from glossina.io._setup import Setup


class Run:
    """Reads and checks all that it can at once. Bad input ends Snakemake with one message, and touches no result."""

    def __init__(self, workflow: Any) -> None:
        # The rules must find this installation's command even where its environment is not activated.
        os.environ["PATH"] = os.pathsep.join([sysconfig.get_path("scripts"), os.environ.get("PATH", "")])
        settings = workflow.config_settings
        # Relative, so that moving the folder changes no job.
        self._source = Path(), [Path(path) for path in settings.configfiles], _with_nulls(dict(settings.config))
        with _one_message():
            self.setup = Setup(*self._source)
            _ = self.setup.records_checksum if self.setup.extracts else self.analysis
        if workflow.is_main_process:
            release_stale_locks(Path(".snakemake"), unlocking="--unlock" in sys.argv)

    @cached_property
    def analysis(self) -> Analysis:
        """Where there are records, only once they are extracted."""
        with _one_message():
            return Analysis(*self._source, EXTRACTED_FOLDER, known_failures())

    def close(self, log: Path, report: Path, written_since: float) -> None:
        """Every result rests on the extraction, so its doubts must not stay in its `log`."""
        lines = log.read_text("utf-8", "replace").splitlines() if self.setup.extracts and log.exists() else []
        for warning in (line.partition("WARNING: ")[2] for line in lines if "WARNING: " in line):
            print(f"Extraction warned ({log}): {warning}", file=sys.stderr)
        if report.exists() and report.stat().st_mtime >= written_since:
            print(f"Report: {report}")
        if "analysis" in vars(self) and not self.analysis.fitted and not known_failures():
            with _one_message():
                raise InputError("no zone could be analysed. results/tables/fits.csv gives each one's reason.")


@contextmanager
def _one_message() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        # Snakemake would add a traceback to any other exception. Once jobs run, it drops an exit's message too.
        atexit.register(print, f"Error: {error}", file=sys.stderr)
        sys.exit(1)


def _with_nulls(value: Any) -> Any:
    """`--config` reads every value inside braces as text."""
    if isinstance(value, dict):
        return {key: _with_nulls(child) for key, child in value.items()}
    return None if value in ("null", "None", "~", "") else value

"""What the Snakefile calls."""

import atexit
import os
import sys
import sysconfig
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any

from glossina.analysis.config import WholeConfig
from glossina.analysis.failed_zones import known_failures
from glossina.analysis.freshness import as_param, judge_by_receipts, mark_due, refuse_changed_results
from glossina.analysis.national_jobs import check_figure_zones
from glossina.analysis.plan import EXTRACTED_FOLDER, Plan
from glossina.analysis.setup import CONFIG_FILE, Setup
from glossina.analysis.stale_locks import release_stale_locks
from glossina.analysis.strategy_notes import strategy_notes
from glossina.analysis.worker_folder import offer_workers
from glossina.base.documents import Document
from glossina.base.errors import InputError, suggestion
from glossina.base.job import Job
from glossina.files.yaml_file import read_document
from glossina.report.terminal import print_recommendations


class Run:
    """Reads and checks all that it can at once. Bad input ends Snakemake with one message, and touches no result."""

    def __init__(self, workflow: Any) -> None:
        # The rules must find this installation's command even where its environment is not activated.
        os.environ["PATH"] = os.pathsep.join([sysconfig.get_path("scripts"), os.environ.get("PATH", "")])
        self._workflow, self._started = workflow, time.time()
        self._files_read, self._said = len(workflow.configfiles), set[str]()
        with _one_message():
            # Relative, so that moving the folder changes no job.
            self._source = Path(), *_config_layers(workflow)
            self.setup = Setup(*self._source)
            check_figure_zones(self.setup)
            if not self.setup.config.national.data.rivers:  # Rivers change which plans a zone has.
                zones = [self.setup.zone_table.zones[key] for key in self.setup.chosen]
                self._say(strategy_notes(self.setup.config, zones))
            _ = self.setup.extraction_inputs if self.setup.extracts else self.plan
        judge_by_receipts(self._judge)
        if workflow.is_main_process:
            release_stale_locks(Path(".snakemake"), unlocking="--unlock" in sys.argv)
            annual = [] if self.setup.extracts else self.plan.annual.remarks.lines()
            for line in (*self.setup.zone_table.remarks.lines(), *annual):
                print(line, file=sys.stderr)

    @cached_property
    def plan(self) -> Plan:
        """Where there are records, only once they are extracted."""
        with _one_message():
            plan = Plan(*self._source, EXTRACTED_FOLDER, known_failures())
        self._say(plan.notes)
        return plan

    def job(self, make: Callable[..., Job]) -> Callable[[Any], str]:
        """For a rule's params. `make` gets the wildcards by name."""

        @_one_message()
        def param(wildcards: Any) -> str:
            self._refuse_late_config()
            return as_param(make(**wildcards))

        return lambda wildcards: param(wildcards)

    def checked(self, files: Callable[[], Sequence[Path | str]]) -> Callable[[Any], list[str]]:
        """For a rule's input: files that the user names, which may be wrong, or have braces in their names."""
        return lambda wildcards: list(map(str, _one_message()(files)()))

    def close(self, log: Path, tables: Path, report: Path) -> None:
        with _one_message():
            refuse_changed_results(self._workflow.dag)
        if self._workflow.touch:
            return
        print_recommendations(tables, written_since=self._started)
        # Every result rests on the extraction, so its doubts must not stay in its log.
        lines = log.read_text("utf-8", "replace").splitlines() if self.setup.extracts and log.exists() else []
        for warning in (line.partition("WARNING: ")[2] for line in lines if "WARNING: " in line):
            print(f"Extraction warned ({log}): {warning}", file=sys.stderr)
        if self._is_new(report):
            print(f"Report: {report}")
        if self._is_new(tables) and not self.plan.fitted and not known_failures():
            with _one_message():
                raise InputError(f"no zone could be analysed. {tables.with_name('fits.csv')} gives each one's reason.")

    def _judge(self, dag: Any) -> None:
        with _one_message():
            mark_due(dag)
        if self._workflow.local_exec and not self._workflow.dryrun:
            offer_workers()
            _lift_rate_limit(self._workflow.scheduling_settings)

    def _say(self, notes: Sequence[str]) -> None:
        for note in notes if self._workflow.is_main_process else ():
            if note not in self._said:
                self._said.add(note)
                print(note, file=sys.stderr)

    def _is_new(self, path: Path) -> bool:
        return path.exists() and path.stat().st_mtime >= self._started

    def _refuse_late_config(self) -> None:
        late, self._files_read = self._workflow.configfiles[self._files_read :], len(self._workflow.configfiles)
        for path in map(Path, late):
            if path.resolve() != CONFIG_FILE.resolve() and _our_part(read_document(path)).values:
                raise InputError(f"{path}: its `configfile:` comes too late; expected it above Glossina's `include:`.")


def _lift_rate_limit(scheduling: Any) -> None:
    """Under its default limit, Snakemake 9 starts a timer for each job that never stops, and soon fills a core."""
    limit = getattr(scheduling, "max_jobs_per_timespan", None)
    if limit and (limit.max_jobs, limit.timespan) == (100, 1):
        scheduling.max_jobs_per_timespan = None


def _config_layers(workflow: Any) -> tuple[list[Document], dict[str, Any]]:
    """What lies over config/config.yaml, and then `--config`. As in Snakemake, a module's `config:` is all it gets."""
    flags = workflow.config_settings
    if not workflow.modifier.is_main_snakefile() and workflow.modifier.skip_configfile:
        return [Document("the module's config", _with_nulls(dict(workflow.config)))], {}
    given = [read_document(Path(path)) for path in flags.configfiles]
    named = [read_document(Path(path)) for path in workflow.configfiles[len(given) :]]
    in_files = {key for document in (*named, *given) for key in document.values} | flags.config.keys()
    in_code = Document("the Snakefile's config", {k: v for k, v in workflow.config.items() if k not in in_files})
    return [*map(_our_part, (*named, in_code)), *given], _with_nulls(dict(flags.config))


def _our_part(document: Document) -> Document:
    """A Snakefile that includes ours may keep its own keys in the same config."""
    for key in document.values.keys() - WholeConfig.model_fields.keys():
        hint = suggestion(str(key), WholeConfig.model_fields)
        print(f"{document.place((str(key),))}: Glossina does not read {key}.{hint}", file=sys.stderr)
    return replace(document, values={k: v for k, v in document.values.items() if k in WholeConfig.model_fields})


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

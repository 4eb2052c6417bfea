"""Has receipts decide which of our jobs Snakemake runs.

Snakemake goes by dates and by its own notes under `.snakemake/`, which a copy, `--touch` or a cluster job that reads
the config again can all make wrong. It has no hook for another judge, so two of its methods are wrapped here. Rules
without a `job` among their params are left to it.
"""

import math
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from snakemake.dag import DAG
from snakemake.jobs import Job as SnakemakeJob

from glossina.analysis.provenance import Due, stored_record, why_due
from glossina.base.errors import InputError
from glossina.base.job import Files, Job

_update_needrun, _output_mintime = DAG.update_needrun, SnakemakeJob.output_mintime
_jobs: dict[str, Job] = {}


def as_param(job: Job) -> str:
    path = str(stored_record(job))
    _jobs[path] = job
    return path


def judge_by_receipts(judge: Callable[[Any], None]) -> None:
    """`judge` gets the graph of jobs each time that Snakemake is about to decide what runs."""

    async def update_needrun(dag: Any, *arguments: Any, **options: Any) -> None:
        if dag.workflow.is_main_process:
            judge(dag)
        await _update_needrun(dag, *arguments, **options)

    async def output_mintime(job: Any) -> float | None:
        return math.inf if _is_ours(job) else await _output_mintime.fget(job)

    DAG.update_needrun, SnakemakeJob.output_mintime = update_needrun, property(output_mintime)


def refuse_changed_results(dag: Any) -> None:
    """After a run. A job on a cluster reads the config and data for itself, and may have found them edited."""
    for planned, job, files in _ours(filter(dag.finished, dag.jobs)):
        if due := why_due(job, files):
            raise InputError(
                f"{planned.output[0]} was not made as this run planned ({due.what}). Were files edited while it ran? "
                "Do not use the results: run again."
            )


def _is_ours(job: Any) -> bool:
    return "job" in job.rule.params.keys() and "glossina stage" in (job.rule.shellcmd or "")  # noqa: SIM118


def _ours(jobs: Any) -> Iterator[tuple[Any, Job, Files]]:
    for planned in jobs:
        # One that waits for the extraction is planned again after it.
        if _is_ours(planned) and not any(path.flags.get("checkpoint_target") for path in planned.input):
            files = Files(tuple(map(Path, planned.input)), tuple(map(Path, planned.output)))
            yield planned, _jobs[planned.params.job], files


def mark_due(dag: Any) -> None:
    for planned, job, files in _ours([each for each in dag.jobs if not dag.finished(each) and not dag.reason(each)]):
        due = why_due(job, files) or (Due("settings", job.always_due) if job.always_due else None)
        if due is None:
            continue
        if dag.workflow.touch:
            raise InputError(
                f"--touch would pass {planned.output[0]} off as current ({due.what}); expected a real run."
            )
        job.check_replaceable(files)
        reason = dag.reason(planned)
        reason.derived = False
        if missing := [path for path in planned.output if not Path(path).exists()]:
            reason.missing_output.update(missing)
        elif due.cause == "code":
            reason.code_changed = True
        elif due.cause == "settings":
            reason.params_changed = due.what
        else:
            reason.updated_input.update([path for path in planned.input if path == due.what] or planned.input[:1])
            reason.input_changed = due.what not in planned.input

"""When a zone's job fails, still make the national results from the other zones, and name that zone in them."""

import json
import os
import subprocess
import sys
from typing import Any

_VARIABLE = "GLOSSINA_FAILED_ZONES"


def known_failures() -> dict[str, str]:
    """Why each zone failed, in the second pass that `finish_without_failed_zones` starts."""
    return dict(json.loads(os.environ.get(_VARIABLE, "{}")))


def finish_without_failed_zones(workflow: Any) -> None:
    """Runs the same command again for the national jobs alone. The first still ends with an error.

    Snakemake records that those jobs had other inputs, so the next run tries the zone again and remakes them.
    """
    dag = workflow.dag
    waiting = list(dag.needrun_jobs())
    failed = {_zone(job): job for job in workflow.scheduler.failed}
    zones = {_zone(job) for job in waiting} - {None}
    # A run that was interrupted, or stopped at its first error, has zones that are merely unfinished.
    if known_failures() or not zones or zones != failed.keys() or "snakemake" not in sys.argv[0]:
        return
    # Finished ones too: they may have counted a zone that failed later.
    after_zones = dag.bfs(dag.depending, *filter(_zone, dag.jobs))
    national = {job.rule.name for job in after_zones if _zone(job) is None}
    if not national:
        return
    reasons = {zone: _reason(zone, failed[zone]) for zone in sorted(failed)}
    print(f"\nMaking the national results without: {', '.join(reasons)}\n", file=sys.stderr)
    command = [sys.executable, "-m", "snakemake", "--allowed-rules", *sorted(national), "--nolock", *sys.argv[1:]]
    subprocess.run(command, cwd=workflow.workdir_init, env=os.environ | {_VARIABLE: json.dumps(reasons)}, check=False)
    for zone, reason in reasons.items():
        print(f"Error: {zone} is missing from the results: {reason}.", file=sys.stderr)


def _zone(job: Any) -> Any:
    """A group's jobs are all of one zone."""
    return (next(iter(job.jobs)) if job.is_group() else job).wildcards_dict.get("zone")


def _reason(zone: str, job: Any) -> str:
    if job.is_group():
        return f"one of its jobs failed, see logs/*/{zone}.log"
    return f"its {job.rule.name} job failed, see {job.log[0]}"

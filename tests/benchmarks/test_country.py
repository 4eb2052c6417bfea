"""The whole country at full size, from a cold cache. Needs GNU time.  pytest tests/benchmarks/test_country.py -s"""

import time

import pandas as pd

from analyses import snakemake, table
from helpers import run

# Every rule's shell reads this, so each job is timed as Snakemake runs it.
TIMED = """glossina() {{ /usr/bin/time -a -o '{log}' -f "$2,${{3##*/}},%e,%U,%S,%M" glossina "$@"; }}"""


def timed_run(folder, *arguments):
    """The wall time, and each job's."""
    assert run("glossina", "init", folder).returncode == 0
    (folder / "timed.sh").write_text(TIMED.format(log=folder / "jobs.csv"))
    env = {"BASH_ENV": str(folder / "timed.sh"), "NUMBA_CACHE_DIR": str(folder.parent / "cache")}
    start = time.perf_counter()
    code, output = snakemake(folder, "--cores", 2, *arguments, env=env)
    seconds = time.perf_counter() - start
    (folder / "output.txt").write_text(output)
    assert code == 0, output[-5000:]
    jobs = pd.read_csv(folder / "jobs.csv", names=["stage", "zone", "wall", "user", "system", "kb"])
    return seconds, jobs.assign(cpu=jobs["user"] + jobs["system"], mb=jobs["kb"] / 1000)


def test_all_zones_take_under_an_hour_on_two_cores(tmp_path):
    folder = tmp_path / "country"
    seconds, jobs = timed_run(folder, "--config", "zones=all")
    stages = jobs.groupby("stage", sort=False).agg(
        jobs=("wall", "size"),
        median=("wall", "median"),
        longest=("wall", "max"),
        total=("wall", "sum"),
        mb=("mb", "max"),
    )
    size = sum(path.stat().st_size for path in (folder / "results").rglob("*")) / 1e9
    fits = table(folder, "fits")
    print(f"\n{stages.round(1)}\n{seconds / 60:.1f} minutes, {size:.2f} GB\n{fits['status'].value_counts()}")
    assert set(fits["status"]) <= {"converged", "insufficient_data"}
    assert seconds < 3600
    assert jobs["mb"].max() < 2000
    assert size < 5

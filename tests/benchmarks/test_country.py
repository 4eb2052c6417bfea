"""The whole country at full size, from a cold cache. Needs GNU time.  pytest tests/benchmarks/test_country.py -s"""

import threading
import time

import pandas as pd
import psutil

from analyses import snakemake, table
from helpers import run

# Every rule's shell reads this, so each job is timed as Snakemake runs it.
TIMED = """glossina() {{ /usr/bin/time -a -o '{log}' -f "$2,%e" glossina "$@"; }}"""


def watch_memory(folder, peaks, finished):
    """Jobs run in workers, whose memory their own commands do not see."""
    while not finished.wait(0.2):
        for process in psutil.process_iter(["cwd", "memory_info"]):
            if process.info["cwd"] == str(folder):
                peaks.append(process.info["memory_info"].rss / 1e6)


def timed_run(folder, *arguments):
    """The wall time, each job's, and the largest process in MB."""
    assert run("glossina", "init", folder).returncode == 0
    (folder / "timed.sh").write_text(TIMED.format(log=folder / "jobs.csv"))
    env = {"BASH_ENV": str(folder / "timed.sh"), "NUMBA_CACHE_DIR": str(folder.parent / "cache")}
    peaks, finished = [], threading.Event()
    threading.Thread(target=watch_memory, args=(folder, peaks, finished), daemon=True).start()
    start = time.perf_counter()
    code, output = snakemake(folder, "--cores", 2, *arguments, env=env)
    seconds = time.perf_counter() - start
    finished.set()
    (folder / "output.txt").write_text(output)
    assert code == 0, output[-5000:]
    jobs = pd.read_csv(folder / "jobs.csv", names=["stage", "wall"])
    return seconds, jobs, max(peaks)


def test_all_zones_take_under_an_hour_on_two_cores(tmp_path):
    folder = tmp_path / "country"
    seconds, jobs, megabytes = timed_run(folder, "--config", "zones=all")
    stages = jobs.groupby("stage", sort=False).agg(
        jobs=("wall", "size"),
        median=("wall", "median"),
        longest=("wall", "max"),
        total=("wall", "sum"),
    )
    size = sum(path.stat().st_size for path in (folder / "results").rglob("*")) / 1e9
    fits = table(folder, "fits")
    print(f"\n{stages.round(1)}\n{seconds / 60:.1f} minutes, {size:.2f} GB\n{megabytes:.0f} MB at most")
    print(fits["status"].value_counts())
    assert set(fits["status"]) <= {"converged", "insufficient_data"}
    assert seconds < 3600
    assert megabytes < 2000
    assert size < 5

"""Times the whole country, and its two usual reruns, with any installed Glossina. Needs GNU time."""

import gzip
import os
import shutil
import subprocess
import threading
import time
from dataclasses import dataclass

import pandas as pd
import psutil
import yaml

from glossina.analysis.data_files import EXAMPLE_FILES
from glossina.base import bundled

CONFIG = {"zones": "all", "seed": 2024, "data": EXAMPLE_FILES | {"synthetic": True}}
NEW_PRICE = {"economics": {"inputs": {"catt_price": {"distribution": "gamma", "shape": 12.11, "scale": 0.15}}}}
ROW, CORRECTED_ROW = b"2015,active,389,1,0,0,Kwilu,Bagata,", b"2015,active,389,2,0,0,Kwilu,Bagata,"
# Every rule's shell reads this, so each job is timed as Snakemake runs it.
TIMED = """glossina() {{ /usr/bin/time -a -o '{log}' -f "$2,$EPOCHREALTIME,%e" glossina "$@"; }}"""


@dataclass
class Run:
    start: float
    end: float
    jobs: pd.DataFrame
    megabytes: float
    """The largest process."""

    @property
    def seconds(self):
        return self.end - self.start

    @property
    def tail(self):
        """Seconds from the start of `decide`, which waits for every zone. A zone's page may be made later."""
        return self.end - self.jobs.loc[self.jobs["stage"] == "decide", "start"].item()


class Country:
    def __init__(self, folder, programs):
        self.folder = folder
        self.env = os.environ | {
            "PATH": f"{programs}{os.pathsep}{os.environ['PATH']}",
            "BASH_ENV": str(folder / "timed.sh"),
            "NUMBA_CACHE_DIR": str(folder.parent / f"{folder.name}-cache"),
            "LC_ALL": "C.UTF-8",
        }
        subprocess.run([programs / "glossina", "init", folder], check=True, capture_output=True)
        for name in EXAMPLE_FILES.values():
            shutil.copy(bundled.EXAMPLE_ANNUAL.parent / name, folder)

    def from_a_cold_cache(self):
        return self._run("cold", CONFIG)

    def after_a_new_price(self):
        return self._run("price", CONFIG | NEW_PRICE)

    def after_a_corrected_row(self):
        path = self.folder / EXAMPLE_FILES["atlas"]
        records = gzip.decompress(path.read_bytes())
        assert records.count(ROW) == 1
        path.write_bytes(gzip.compress(records.replace(ROW, CORRECTED_ROW)))
        return self._run("row", CONFIG | NEW_PRICE)

    def gigabytes(self):
        return sum(path.stat().st_size for path in (self.folder / "results").rglob("*")) / 1e9

    def _run(self, name, config):
        jobs, output = self.folder / f"{name}.csv", self.folder / f"{name}.txt"
        (self.folder / "config" / "config.yaml").write_text(yaml.dump(config))
        (self.folder / "timed.sh").write_text(TIMED.format(log=jobs))
        peaks, finished = [0], threading.Event()
        threading.Thread(target=self._watch_memory, args=(peaks, finished), daemon=True).start()
        start = time.time()
        with output.open("w") as log:
            done = subprocess.run(
                ["snakemake", "--cores", "2"], cwd=self.folder, env=self.env, stdout=log, stderr=log, check=False
            )
        end = time.time()
        finished.set()
        assert done.returncode == 0, output.read_text()[-5000:]
        return Run(start, end, pd.read_csv(jobs, names=["stage", "start", "wall"]), max(peaks))

    def _watch_memory(self, peaks, finished):
        """Jobs run in workers, whose memory their own commands do not see."""
        while not finished.wait(0.5):
            for process in psutil.process_iter(["cwd", "memory_info"]):
                if process.info["cwd"] == str(self.folder):
                    peaks.append(process.info["memory_info"].rss / 1e6)

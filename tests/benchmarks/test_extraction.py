"""The whole `glossina extract` command, with every input, on 150,000 records and on ten times as many."""

import os
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pandas as pd

from glossina.analysis.data_files import data_files
from helpers import defaults

FILES = data_files(Path(), defaults())
# The real Atlas has one distinct place in every five or six records, and the example one in fourteen.
_MOVED_SHARE = 0.13


def write_records(path, copies):
    """Each copy has places of its own, so that matching has ten times the work as well."""
    records, random = pd.read_csv(FILES["atlas"], dtype=str).iloc[:150_000], np.random.default_rng(1)
    latitude = records["latitude"].astype(float)
    for copy in range(copies):
        shift = np.where(random.random(len(records)) < _MOVED_SHARE, random.integers(1, 999, len(records)), 0)
        moved = latitude.where(latitude == 0, latitude + (10 * shift + copy) * 1e-7).round(7)
        records.assign(latitude=moved).to_csv(path, mode="a", header=copy == 0, index=False)


def measure(folder, copies, workbook=False):
    records = folder / f"records-{copies}.csv"
    write_records(records, copies)
    if workbook:
        pd.read_csv(records).to_excel(records := records.with_suffix(".xlsx"), index=False, engine="xlsxwriter")
    options = [f"--{key.replace('_', '-')}={path}" for key, path in FILES.items() if key != "atlas"]
    start = time.perf_counter()
    process = subprocess.Popen(
        [sys.executable, "-m", "glossina", "extract", records, "-o", folder / "out.csv", *options]
    )
    _, status, usage = os.wait4(process.pid, 0)
    seconds, gigabytes = time.perf_counter() - start, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e9
    assert status == 0
    assert pd.read_csv(folder / "out_audit.csv").records[0] == 150_000 * copies
    cpu = usage.ru_utime + usage.ru_stime
    print(
        f"\n{150_000 * copies:,} records as {records.suffix}: {seconds:.1f} s ({cpu:.1f} s of CPU), {gigabytes:.2f} GB"
    )
    return seconds, gigabytes


def test_extraction_is_quick_and_scales(tmp_path):
    (seconds, gigabytes), (longer, _) = measure(tmp_path, 1), measure(tmp_path, 10)
    print(f"Ten times the records take {longer / seconds:.1f} times as long.")
    assert seconds < 30 and gigabytes < 1 and longer <= 12 * seconds


def test_a_workbook_is_quick_too(tmp_path):
    seconds, gigabytes = measure(tmp_path, 1, workbook=True)
    assert seconds < 30 and gigabytes < 1

"""The national stages for a whole country. About five minutes.

The country is a few zones, projected at full size from posteriors that are sure of their parameters, and repeated.
Infection persists in them, so their files are as large and as slow as any: the size on disk is a worst case.
"""

import os
import shutil
import subprocess
import sys

import numpy as np
import pytest
import xarray as xr

import made_up_results as made_up
from glossina.analysis.national_jobs import information_job
from glossina.appraisal.job import AppraiseJob
from glossina.base.job import Files
from glossina.base.names import slug
from glossina.base.random import Streams
from glossina.files.cubes import write_cube
from glossina.fitting.cubes import POSTERIOR
from glossina.projection.cubes import PROJECTION
from glossina.projection.project import project
from helpers import analysis, point_posterior

# Like most of the country, all but Kikongo have four strategies.
R0 = {"Kikongo": 1.02, "Bandjau": 1.01, "Boma Bungu": 1.03, "Kabeya Kamuanga": 1.02}
COUNTRY = 166
# A child's peak memory starts from its parent's, so a small process stands between.
MEASURED = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(used.ru_utime + used.ru_stime, used.ru_maxrss / 1000)
"""


def stage(name, folder, job):
    """CPU seconds and peak MB, start-up included."""
    command = [sys.executable, "-c", MEASURED, sys.executable, "-m", "glossina", "stage", name, os.fspath(folder)]
    done = subprocess.run(command, input=job.model_dump_json(), capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return tuple(map(float, done.stdout.split()))


@pytest.fixture(scope="module")
def zones(tmp_path_factory):
    """Each zone's folder, and what its two stages took."""
    read, made = analysis(zones=list(R0)), {}
    for key, plan in read.zones.items():
        folder, fit = tmp_path_factory.mktemp(key), point_posterior(plan.fit, R0=R0[plan.zone.zone])
        fit.attrs |= {"variant": "humans", "evidence_reliable": 1}
        write_cube(folder / "posterior_humans.nc", fit, POSTERIOR, plan.fit_job, plan.fit, {})
        runs = project(plan.projection, {"humans": fit}, Streams(1))
        write_cube(folder / "projection.nc", runs, PROJECTION, plan.project_job, plan.projection, {})
        jobs = {"value": plan.value_job, "information": information_job(read, key)}
        made[folder] = plan, {name: stage(name, folder, job) for name, job in jobs.items()}
    return made


def test_a_zone(zones):
    for folder, (plan, used) in zones.items():
        megabytes = sum((folder / name).stat().st_size for name in ("outcomes.nc", "information.nc")) / 1e6
        times = ", ".join(f"{name} {seconds:.1f} s and {peak:.0f} MB" for name, (seconds, peak) in used.items())
        print(f"\n{plan.zone.zone}, {len(plan.projection.strategies)} strategies: {times}; {megabytes:.1f} MB stored")
        assert max(peak for _, peak in used.values()) < 2000


def make_distinct(path, job):
    """Copies of a zone tie in countless plans, as real zones never do."""
    country, rng = xr.load_dataset(path), np.random.default_rng(1)
    for name in ("cost", "dalys", "p_eot"):
        country[name] *= xr.DataArray(rng.uniform(0.5, 1, country["available"].shape), dims=("zone", "strategy"))
    write_cube(path, country, COUNTRY, job, job.inputs, {})


def test_time_is_linear_and_memory_bounded(zones, tmp_path):
    used = {}
    for count in (COUNTRY // 4, COUNTRY):
        results, entries = tmp_path / str(count), []
        (results / "zones").mkdir(parents=True)
        for number in range(count):
            folder = list(zones)[number % len(zones)]
            entry = made_up.entry(f"Zone {number:03}", f"Area {number // 13}")
            entries.append(entry.model_copy(update={"comparator": zones[folder][0].comparator}))
            own = results / "zones" / slug(entry.zone)
            shutil.copytree(folder, own, copy_function=os.link)
            inputs = {"entry": entries[-1], "settings": zones[folder][0].config.decision}
            job = AppraiseJob(inputs=inputs, **made_up.STAMP)
            job.run(Files((own / "outcomes.nc",), (own / "appraisal.npz",)))
        jobs = made_up.national_jobs(tuple(entries), national={"budget": {"total": count * 1e7}})
        used[count] = {}
        for name, job in jobs.items():
            used[count][name] = stage(name, results, job)
            if name == "decide":
                make_distinct(results / "country.nc", job)
        times = ", ".join(f"{name} {seconds:.0f} s and {peak:.0f} MB" for name, (seconds, peak) in used[count].items())
        print(f"\n{count} zones: {times}")

    few, whole = (np.array(list(each.values())) for each in used.values())
    print(f"Four times the zones take {whole[:, 0].sum() / few[:, 0].sum():.1f} x the time")
    assert whole[:, 0].sum() < 4.6 * few[:, 0].sum()
    assert whole[:, 1].max() < min(2000, 1.5 * few[:, 1].max())

"""Time grows no faster than the number of runs, or of zones. About two minutes."""

import os
import shutil

import numpy as np
import pytest
import xarray as xr

import made_up_results as made_up
from benchmarks.one_core import one_core, timed
from glossina.analysis.national_jobs import appraise_job, information_job
from glossina.analysis.zone_report_jobs import zone_page_job
from glossina.appraisal.cubes import COUNTRY
from glossina.appraisal.job import AppraiseJob
from glossina.base.job import Files
from glossina.base.names import slug
from glossina.files.cubes import write_cube
from helpers import analysis

ZONE, KEY = "Bandjau", "bandjau"
POSTERIORS = ["posterior_humans.nc", "posterior_animals.nc"]
TIMES, MOST = 4, 4.6


def run(job, folder, inputs, *outputs):
    files = Files(tuple(folder / name for name in inputs), tuple(folder / name for name in outputs))
    with one_core():
        return timed(lambda: job.run(files))[1]


def after_the_fit(folder, runs_per_draw):
    """Each stage's seconds."""
    plan = analysis(zones=[ZONE], projection={"runs_per_draw": runs_per_draw})
    zone, cubes = plan.zones[KEY], ["projection.nc", "outcomes.nc"]
    return {
        "project": run(zone.project_job, folder, POSTERIORS, "projection.nc"),
        "value": run(zone.value_job, folder, cubes[:1], "outcomes.nc"),
        "appraise": run(appraise_job(plan, KEY), folder, cubes, "appraisal.npz"),
        "information": run(information_job(plan, KEY), folder, cubes, "information.nc"),
        "zone_page": run(zone_page_job(plan, KEY), folder, [*cubes, "information.nc", *POSTERIORS], "page.json.gz"),
    }


@pytest.fixture(scope="module")
def zone(tmp_path_factory):
    """A folder with one zone's results at the paper's sizes. Making it pays for the imports and the compiling."""
    folder = tmp_path_factory.mktemp(KEY)
    run(analysis(zones=[ZONE]).zones[KEY].fit_job, folder, [], *POSTERIORS)
    after_the_fit(folder, 10)
    return folder


def growth(what, few, many):
    for name in few:
        print(f"{name}: {few[name]:.1f} s, then {many[name]:.1f} s")
    ratio = sum(many.values()) / sum(few.values())
    print(f"{TIMES} times the {what} take {ratio:.1f} times as long")
    return ratio


def test_time_is_linear_in_runs(zone, tmp_path):
    folder = shutil.copytree(zone, tmp_path / KEY)
    assert growth("runs", after_the_fit(folder, 10), after_the_fit(folder, 10 * TIMES)) < MOST


def make_distinct(path, job):
    """Copies of a zone tie in countless plans, as real zones never do."""
    country, rng = xr.load_dataset(path), np.random.default_rng(1)
    for name in ("cost", "dalys", "p_eot"):
        country[name] *= xr.DataArray(rng.uniform(0.5, 1, country["available"].shape), dims=("zone", "strategy"))
    write_cube(path, country, COUNTRY, job, job.inputs, {})


def national_stages(zone, results, count):
    """Their seconds, for so many copies of the zone."""
    inputs, entries = appraise_job(analysis(zones=[ZONE]), KEY).inputs, []
    for number in range(count):
        entries.append(inputs.entry.model_copy(update={"zone": f"Zone {number}", "coordination": f"{number // 14}"}))
        own = shutil.copytree(zone, results / "zones" / slug(entries[-1].zone), copy_function=os.link)
        job = AppraiseJob(inputs=inputs.model_copy(update={"entry": entries[-1]}), **made_up.STAMP)
        run(job, own, ["outcomes.nc"], "appraisal.npz")
    seconds = {}
    for name, job in made_up.national_jobs(tuple(entries)).items():
        seconds[name] = run(job, results, [], "country.nc")
        if name == "decide":
            make_distinct(results / "country.nc", job)
    return seconds


def test_national_time_is_linear_in_zones(zone, tmp_path):
    few, many = (national_stages(zone, tmp_path / str(count) / "results", count) for count in (42, 42 * TIMES))
    assert growth("zones", few, many) < MOST

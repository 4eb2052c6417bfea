import pandas as pd
import pytest

from glossina.analysis.national_jobs import appraise_job
from glossina.appraisal.summary import summarise
from glossina.base.errors import InputError
from glossina.base.random import Streams
from glossina.economics.cubes import OUTCOMES
from glossina.economics.value import value
from glossina.files.cubes import open_cube, write_cube
from glossina.fitting.cubes import POSTERIOR
from glossina.projection.cubes import PROJECTION
from glossina.projection.project import project
from helpers import analysis, point_posterior
from made_up import stage

SOUND_FIT = {"pareto_k": 0.3, "evidence_reliable": 1, "variant": "humans"}


@pytest.mark.parametrize(("r0", "doubtful"), [(1.0005, True), (1.2, False)])
def test_runs_that_contradict_the_last_case_are_counted_and_flagged(r0, doubtful, tmp_path):
    unconditioned = {"draws": 50, "runs_per_draw": 2, "conditioning": "none"}
    read = analysis(zones="Kikongo", fit={"variants": ["humans"]}, projection=unconditioned)
    plan, folder = read.zones["kikongo"], tmp_path / "zones" / "kikongo"
    fit = point_posterior(plan.fit, R0=r0)
    fit.attrs |= SOUND_FIT
    runs = project(plan.projection, {"humans": fit}, Streams(1))
    outcomes = value(runs, plan.value_job.inputs, Streams(1))
    write_cube(folder / "posterior_humans.nc", fit, POSTERIOR, plan.fit_job, plan.fit, {})
    write_cube(folder / "outcomes.nc", outcomes, OUTCOMES, plan.value_job, plan.value_job.inputs, {})
    stage(appraise_job(read, "kikongo"), folder, ["outcomes.nc"], "appraisal.npz")
    summarise(read.summary_job, tmp_path)

    assert plan.fit.last_passive_case == 2020
    gone = float((runs["past_infected_humans"].sel(past_year=2019) == 0).mean())
    assert pd.read_csv(tmp_path / "tables/elimination.csv").loc[0, "p_extinct_too_early"] == pytest.approx(
        gone, abs=0.02
    )
    assert ("may be too high" in pd.read_csv(tmp_path / "tables/recommendations.csv").loc[0, "cautions"]) == doubtful
    with pytest.raises(InputError, match="its format is glossina-outcomes version 1; expected glossina-projection"):
        open_cube(folder / "outcomes.nc", PROJECTION)

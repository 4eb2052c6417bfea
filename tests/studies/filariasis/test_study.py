"""Stopping rules, valuation, the value of a survey, and the study's settings."""

import re
from functools import cache

import numpy as np
import pytest
import xarray as xr
from scipy import stats

from glossina.base.errors import InputError
from glossina.base.random import Streams
from glossina.studies.filariasis.baseline import baseline_in, check_reach
from glossina.studies.filariasis.information import Survey, value_of_surveys
from glossina.studies.filariasis.programme import PATHS, Course, courses_of, first_rounds, follow
from glossina.studies.filariasis.settings import Band, Batch
from glossina.studies.filariasis.simulate import joined, simulate
from glossina.studies.filariasis.value import summary, valued
from helpers import config, defaults

SMALL = {
    "model": {"people": 600, "burn_in_years": 30},
    "programme": {"sample_sizes": [100, 300], "survey_ages": [5, 20]},
    "comparator": {"sample_size": 100},
}


@cache
def small():
    return config(filariasis=SMALL).national.filariasis


@cache
def runs(first=0, last=11, seed=1, discount_rate=0.0):
    parts = {"band": small().bands[0], "model": small().model, "programme": small().programme}
    return simulate(Batch(first=first, last=last, discount_rate=discount_rate, **parts), Streams(seed))


@pytest.mark.parametrize(
    "results, rounds, surveys, path",
    [
        ("ppp", [], [54, 90, 126], "never_failed"),
        ("fppp", [60, 72], [54, 78, 114, 150], "extended"),
        ("pfppp", [96, 108], [54, 90, 114, 150, 186], "restarted"),
        ("ppffppp", [132, 144, 156, 168], [54, 90, 126, 150, 174, 210, 246], "restarted"),
    ],
)
def test_a_fail_adds_two_rounds_and_three_passes_in_a_row_end_the_surveys(results, rounds, surveys, path):
    course, programme, found = Course(5, 500, 0.01, rounds_left=5), small().programme, iter(results)
    while course.due < np.inf:
        if course.rounds_left:
            course.treated(course.due, programme)
        else:  # The threshold itself is a fail.
            course.surveyed(course.due, {"p": 0.008, "f": 0.01}[next(found)], programme)
    assert (course.rounds, course.surveys, PATHS[course.path]) == ([0, 12, 24, 36, 48, *rounds], surveys, path)


@pytest.mark.parametrize("months_to_survey", [6, 12])
def test_sharing_a_population_gives_what_each_rule_gives_alone(months_to_survey):
    programme = small().programme.model_copy(update={"months_to_survey": months_to_survey})
    model = small().model.model_copy(update={"importation": 1e-4})
    start = baseline_in(small().bands[1], model, Streams(3)).population
    adherence, together, alone = start.adherence(0.8, 0.3), courses_of(programme), courses_of(programme)
    futures = list(follow(first_rounds(start, adherence, together, programme), adherence, together, programme))
    assert 2 < len(futures) == len({tuple(course.rounds) for course in together})
    for future, members in futures:
        for member in members:
            ((own, _),) = follow(start, adherence, [alone[member]], programme)
            assert (own.infection == future.infection).all() and (own.yearly == future.yearly).all()
    assert together == alone


def test_results_repeat_for_a_seed_however_they_are_split_into_jobs():
    xr.testing.assert_identical(joined([runs(5, 11), runs(0, 4)]), joined([runs()]))
    assert not runs(0, 4)["baseline_prevalence"].equals(runs(0, 4, seed=2)["baseline_prevalence"])
    assert ((runs()["baseline_prevalence"] >= 0.05) & (runs()["baseline_prevalence"] < 0.1)).all()


def test_costs_dalys_and_net_benefit_by_hand():
    own = valued(runs(), small().valuation)
    xr.testing.assert_allclose(own["cost"], 7640.92 * own["rounds"] + 12494.75 * own["surveys"])
    means = summary(own, small().comparator)
    burden = 0.109 * means["lymphoedema_cases"] + 0.128 * means["hydrocele_cases"]
    averted = (burden.sel(year=0, drop=True) - burden).integrate("year")
    xr.testing.assert_allclose(means["mean_dalys_averted"], averted)

    benefit = 2500 * own["dalys_averted"] + 100 * 5000.0 * (own["final_mf"] == 0) - own["cost"]
    gain = benefit - benefit.sel(survey_age=5, sample_size=100, threshold=0.01, drop=True)
    found = means["einmb"].sel(wtp_daly=2500, wtp_elimination=5000, drop=True)
    assert abs(found - gain.mean("population")).max() < 0.1
    assert (means["course_share"].sum("course").round(9) == 1).all()
    for cell in (means.isel(coverage=at, survey_age=at, sample_size=at, threshold=at) for at in (0, -1)):
        interval = stats.binomtest(round(12 * float(cell["p_elimination"])), 12).proportion_ci()
        assert (float(cell["p_elimination_lower"]), float(cell["p_elimination_upper"])) == pytest.approx(interval)


def test_discounting_is_from_the_first_round():
    own = runs(discount_rate=0.05)
    straight = ((own["path"] == 0) & (own["stopped"] == 1)).to_numpy()
    assert straight.any()
    assert own["discounted_rounds"].to_numpy()[straight] == pytest.approx(sum(1.05**-year for year in range(5)))
    assert own["discounted_surveys"].to_numpy()[straight] == pytest.approx(1.05**-4.5 + 1.05**-7.5 + 1.05**-10.5)


def test_every_method_finds_the_exact_value_of_a_survey():
    """The gain is linear in prevalence, so that the answer is a sum over the survey's results."""
    positive = np.random.default_rng(1).binomial(1000, np.random.default_rng(2).beta(8, 72, 1500))
    gain, levels = 100.0 * (positive - 103), {"coverage": [0.65], "survey_age": [5, 20], "sample_size": [100]}
    grid = xr.DataArray(np.zeros((1, 2, 1, 1)), levels | {"threshold": [0.01]})
    each = xr.DataArray(positive, {"population": np.arange(1500)})
    adults, cell = grid["survey_age"] == 20, grid.isel(sample_size=0, threshold=0, drop=True)
    own = xr.Dataset({"cost": grid + 10300.0 * adults + 0 * each, "dalys_averted": grid + adults * each / 50})
    own = own.assign(eliminated=0 * own["cost"], first_survey_positive=cell + each)
    own["first_survey_group"] = 0 * own["first_survey_positive"] + 1000
    settings = small().information.model_copy(update={"datasets": 600})
    found, times = value_of_surveys(own, small().comparator, settings, Streams(1))

    chance = stats.hypergeom.pmf(np.arange(45)[:, None], 1000, np.arange(300), 100)[:, positive] / 1500
    for price, values in (("stated", gain), ("break_even", gain * 0 + 10300 * (positive / positive.mean() - 1))):
        exact = np.maximum(chance @ values, 0).sum() - max(values.mean(), 0)
        cell = found.sel(price=price).squeeze()
        assert (abs(cell["evsi"] - exact) < 3 * cell["evsi_se"]).all() and (cell["evsi_se"] < 0.1 * exact).all()
        assert exact < cell["evpi"] == pytest.approx(np.maximum(values, 0).mean() - max(values.mean(), 0))
    assert len(times) == 8 and "cpu_seconds" not in found


def test_clusters_add_up_to_the_survey_even_of_a_whole_group():
    survey = Survey(np.array([90, 500]), np.array([30, 500]), 107)
    assert survey.found_by_cluster(np.random.default_rng(1)).sum(1).tolist() == [30, 107]


@pytest.mark.parametrize(
    "band, words",
    [
        ({"lower": 0.5, "upper": 0.6}, "50-60% is out of reach.*higher values of filariasis.model.vector_host_ratio"),
        ({"lower": 0.001, "upper": 0.002, "vector_host_ratio": 15}, "lower values of the band's vector_host_ratio"),
    ],
)
def test_a_band_out_of_reach_is_refused(band, words):
    with pytest.raises(InputError, match=words):
        check_reach(Band(**band), small().model, Streams(1))


def test_the_default_bands_are_within_reach():
    for band in defaults().filariasis.bands:
        check_reach(band, defaults().filariasis.model, Streams(1))


@pytest.mark.parametrize(
    "settings, words",
    [
        ({"programme": {"coverages": [65]}}, "filariasis.programme.coverages.0 is 65; expected a number less than 1"),
        ({"programme": {"thresholds": [0.01, 0.01]}}, "expected each entry once"),
        ({"programme": {"thresholds": []}}, "expected at least one entry"),
        ({"programme": {"thresholds": [0.02]}}, "comparator.threshold is 0.01; expected one of programme.thresholds"),
        ({"model": {"people": 2000}}, "has 1500, but only about 1237 of model.people (2000) are aged 20 or more"),
        ({"model": {"horizon_years": 4}}, "beyond the first survey, in month 54"),
        ({"model": {"bite_aggregation": 0}}, "filariasis.model.bite_aggregation is 0; expected values above 0"),
        ({"model": {"vector_host_ratio": 1e6}}, "expected values between 0 and 1000"),
        ({"model": {"biology": {"vector": "culx"}}}, 'Did you mean "culex"?'),
        ({"bands": [{"lower": 0.2, "upper": 0.1}]}, "expected lower below upper"),
        ({"bands": [{"lower": 0.1, "upper": 0.3}, {"lower": 0.2, "upper": 0.4}]}, "without overlap"),
        ({"populations": 50}, "information.training_shares has 0.2, of only 5 clouds"),
    ],
)
def test_a_setting_out_of_range_is_named(settings, words):
    with pytest.raises(InputError, match=re.escape(words)):
        config(filariasis=settings)

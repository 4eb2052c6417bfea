from functools import cache

import numpy as np
import pandas as pd
import pytest

from glossina.base.random import Streams
from glossina.studies.published.reconstruction.job import TABLES, reconstruction_job
from glossina.studies.published.reconstruction.matching import matched
from glossina.studies.published.reconstruction.rebuild import inferred, outcomes_of
from glossina.studies.published.reconstruction.table import rebuilt_table
from helpers import defaults, point_posterior

# The medians of what is inferred for Doruma without animals, so that the quick tests need not infer it.
DORUMA = {"R0": 1.006, "r": 1.8, "k1": 0.955, "eta_post": 1.5e-5, "gamma_post": 0.00254, "gamma_pre": 0.0024, "u": 0.13}


@pytest.mark.parametrize("seed", range(3))
def test_matching_a_linear_function_gives_the_normal_posterior_and_its_evidence(seed):
    rng = np.random.default_rng(seed)
    slope, aims, anchors = rng.normal(size=(3, 5)), rng.normal(size=(4, 3)), rng.normal(size=(4, 5))
    error, anchors[0] = np.array([0.05, 0.1, 0.2]), 0
    match = matched(lambda points: points @ slope.T, aims, error, anchors, anchors)
    covariance = slope @ slope.T + np.diag(error**2)
    gain = slope.T @ np.linalg.inv(covariance)
    assert match.points == pytest.approx(anchors + (aims - anchors @ slope.T) @ gain.T, abs=1e-6)
    evidence = -(aims[0] @ np.linalg.solve(covariance, aims[0]) + np.linalg.slogdet(covariance)[1]) / 2
    assert match.log_evidence[0] - np.log(error).sum() == pytest.approx(evidence)


def test_matching_steps_back_from_where_the_function_fails():
    def steep(points):
        return np.where(points < 1.5, points**3 + 0.01 * points, np.nan)

    start = np.zeros((1, 1))
    assert matched(steep, np.array([[1.01]]), np.array([1e-3]), start, start).points == pytest.approx(1, abs=1e-2)


def cells_of(place, fits, draws, **settings):
    job = reconstruction_job(place, draws, settings)
    outcomes = outcomes_of(
        fits or {"humans": point_posterior(job.inputs.projection.fit, **DORUMA)}, job.inputs, Streams(job.seed)
    )
    return pd.DataFrame(rebuilt_table(TABLES[place], outcomes, defaults()).cells)


@cache
def right():
    return cells_of("doruma", None, 30)


@pytest.mark.parametrize(
    ("mistake", "quantity"),
    [
        ({"economics": {"inputs": {"fexinidazole_price": 50}}}, "treatment_cost_thousand_usd"),
        ({"economics": {"inputs": {"catt_price": 3}}}, "discounted_cost_difference_usd"),
        ({"transmission": {"phi": 0.003}}, "yld_years"),
        ({"areas": {"Doruma": {"projection": {"assumed_coverage": {"full": 0.75}}}}}, "optimal_strategy_at_250"),
    ],
)
def test_a_wrong_price_or_rate_makes_predictions_differ(mistake, quantity):
    asked = "role == 'predicted' and quantity == @quantity"
    before = right().query(asked)["verdict"]
    after = cells_of("doruma", None, 30, **mistake).query(asked)["verdict"]
    assert set(before) == {"agrees"} and (after == "differs").mean() >= 0.5


@pytest.mark.slow
def test_fitting_again_does_not_hide_a_wrong_rate():
    mistake = {"transmission": {"phi": 0.0005}}
    job = reconstruction_job("ganga", 200, mistake)
    cells = cells_of("ganga", inferred(job.inputs, Streams(job.seed)), 200, **mistake).query("role == 'predicted'")
    assert (cells.query("quantity in ('deaths_undetected', 'cases_reported')")["verdict"] == "differs").mean() > 0.5

import numpy as np
import pytest

import made_up_results as made_up
from glossina.decision import acceptability
from glossina.report.overview import elimination_errors
from glossina.report.settings import Thresholds
from glossina.report.zone_detail import decision_runs, zone_detail


@pytest.fixture(scope="module")
def outcomes():
    return made_up.valued(made_up.projection("Aba"))


def test_the_page_counts_runs_of_one_ancestor_as_one_as_the_tables_do(outcomes):
    ancestor = outcomes["draw"].to_numpy() % 8
    runs = decision_runs(outcomes.assign(ancestor=("run", ancestor)), 2040)
    eliminated = runs["eliminated"].to_numpy().astype(float)
    by_ancestor = [(eliminated[2] - eliminated[0])[ancestor == each].mean() for each in range(8)]
    assert elimination_errors(runs)[2][0] == pytest.approx(np.std(by_ancestor, ddof=1) / np.sqrt(8), rel=1e-3)


def test_the_chances_of_being_best_are_those_of_the_acceptability_curves(outcomes):
    runs, grid = decision_runs(outcomes, 2040), Thresholds(daly=(0, 500, 4000), eot=(0, 10_000))
    expected = acceptability(runs, wtp_daly=list(grid.daly), wtp_eot=list(grid.eot))["probability"]
    expected = expected.transpose("horizon", "discount_rate", "wtp_eot", "strategy", "wtp_daly").round(3)
    np.testing.assert_array_equal(zone_detail(outcomes, runs, "mean_as", grid)["p_optimal"], expected)

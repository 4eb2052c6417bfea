import math

import numpy as np
import pytest

from glossina.fitting.ensemble import ensemble_weights, support
from helpers import small_inputs


@pytest.mark.parametrize(
    ("screened", "cases", "inferred"),
    [
        *[(1000, 100, False), (1000, 101, True), (20, 1, True), (21, 1, False), (0, 3, True), (None, 3, True)],
        *[(None, 0, False), (15, 0, False), (0, 0, False)],
    ],
)
def test_when_the_number_screened_is_inferred(screened, cases, inferred):
    assert small_inputs([5000, screened], [1, cases]).inferred_years.tolist() == [False, inferred]


def test_the_prior_of_an_unknown_number_is_the_weighted_mean_of_the_known():
    inputs = small_inputs([8000, 0, None, 4000, 5], [1, 0, 3, 1, 5])
    mean = (8000 * math.exp(-2) + 4000 * math.exp(-1)) / (math.exp(-2) + 2 * math.exp(-1))
    assert inputs.expected_negative_tests(inputs.inferred_years)[0] == pytest.approx(mean)


def test_without_any_known_screening_that_prior_stays_plausible():
    inputs = small_inputs([0, None, 0], [0, 30, 0])
    assert inputs.expected_negative_tests(inputs.inferred_years) == pytest.approx([270])


def test_activities_start_early_or_with_the_first_case():
    assert small_inputs([0, 0, 0], passive=[1, 0, 0]).history.activities_start == 1998
    late = small_inputs([900, 0, 900, 900], passive=[0, 0, 2, 0])
    assert late.history.activities_start == 2002
    assert late.active_years.tolist() == late.passive_years.tolist() == [False, False, True, True]


def test_cases_outside_the_fitted_years_are_counted():
    inputs = small_inputs([0] * 4, passive=[1, 2, 4, 8], activities_start=2001, passive_until=2002)
    assert inputs.passive_years.tolist() == [False, True, True, False]
    assert inputs.cases_left_out == 9


@pytest.mark.parametrize(
    ("points", "variants"), [(9, ()), (10, ("humans",)), (12, ("humans",)), (13, ("humans", "animals"))]
)
def test_a_year_can_count_twice_towards_the_data_needed(points, variants):
    inputs = small_inputs([500] * 7, passive=(np.arange(7) < points - 7).astype(int).tolist())
    assert inputs.variants == variants


def test_screening_without_a_case_is_not_fitted():
    assert "no case" in small_inputs([500] * 15).why_not_fitted("humans")


def test_weights_and_labels_follow_the_evidence():
    evidence = {"humans": -5000.0, "animals": -5000 + math.log(19)}
    assert ensemble_weights(evidence) == pytest.approx({"humans": 0.05, "animals": 0.95})
    labels = [support({"humans": math.log(factor), "animals": 0}) for factor in (2, 5, 20, 50, 200, 0.05)]
    strengths = ["weak", "substantial", "strong", "very strong", "decisive"]
    assert labels == [*(f"{strength} for humans" for strength in strengths), "strong for animals"]

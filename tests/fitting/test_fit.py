from functools import cache

import numpy as np
import pytest

from glossina.base.random import Streams
from glossina.fitting.fit import fit
from helpers import CASES, plan, reference_inputs, scenario

pytestmark = pytest.mark.slow


@cache
def reference_fit(case, seed=1):
    return fit(reference_inputs(case), case.split("_")[0], Streams(seed))


@pytest.mark.parametrize("case", CASES)
def test_the_fit_recovers_the_reference_parameters(case):
    result, truth = reference_fit(case), scenario(case)[0].parameters.model_dump(exclude_none=True)
    posterior, prior = result["posterior"].to_dataset(), result["prior"].to_dataset()
    assert result.attrs["status"] == "converged"
    ranks = np.array([float((posterior[name] < value).mean()) for name, value in truth.items()])
    assert (np.abs(ranks - 0.5) < 0.4975).all()
    assert (np.abs(ranks - 0.5) < 0.475).mean() >= 0.8
    assert posterior["R0"].std() < 0.5 * prior["R0"].std()

    replicated, observed = result["posterior_predictive"]["passive_cases"], result["observed_data"]["passive_cases"]
    low, high = replicated.quantile([0.025, 0.975], ["chain", "draw"])
    assert ((low <= observed) & (observed <= high)).mean() >= 0.8


def test_two_seeds_agree_on_the_evidence():
    first, second = (reference_fit("animals", seed).attrs["log_evidence"] for seed in (1, 2))
    assert 0 < abs(first - second) < 0.2


def test_a_fit_that_is_too_short_extends_itself_and_says_so():
    inputs = plan("Ango", fit={"draws": 200, "particles": 256, "max_extensions": 1, "evidence_draws": 1000}).fit
    result = fit(inputs, "humans", Streams(1))
    assert (result.attrs["status"], result.attrs["extensions"]) == ("not_converged", 1)

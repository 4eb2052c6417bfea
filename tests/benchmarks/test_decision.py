"""Run by hand: pytest tests/benchmarks/test_decision.py -s. Times are CPU seconds."""

import math
import time

import numba
import numpy as np
import pandas as pd
import pytest
import xarray as xr
from scipy import stats

from decision.models import benefit_of, random_samples
from glossina import decision

PATIENTS, PRIOR = 50, (20, 30)


def timed(function, *arguments, **options):
    start = time.process_time()
    result = function(*arguments, **options)
    return result, time.process_time() - start


@numba.njit
def _cohort(response, utility, care):
    """A Markov cohort, monthly for 40 years. Those who respond relapse more slowly."""
    benefit = np.empty((len(response), 2))
    for draw in range(len(response)):
        for arm, share in enumerate((0.3, response[draw])):
            well, ill, total, discount = 1.0, 0.0, -21_000.0 * arm, 1.0
            relapse = 0.012 * (1 - share)
            for _ in range(480):
                well, ill = well * (0.999 - relapse), ill * 0.98 + well * relapse
                total += discount * (20_000 / 12 * (well + utility[draw] * ill) - care[draw] * ill)
                discount *= 0.9975
            benefit[draw, arm] = total - arm * 20 * (care[draw] - 1000)
    return benefit


def model(values):
    return _cohort(*(np.asarray(values[name]) for name in ("response", "utility", "care")))


def prior(rng, draws):
    values = rng.beta(*PRIOR, draws), rng.beta(6, 4, draws), rng.gamma(4, 250, draws)
    return pd.DataFrame(dict(zip(("response", "utility", "care"), values, strict=True)))


def posterior(truth, size, rng):
    responders = rng.binomial(PATIENTS, truth["response"])
    return {"response": rng.beta(PRIOR[0] + responders, PRIOR[1] + PATIENTS - responders, size)}


def exact_evsi():
    """By quadrature over the response. Benefit is linear in the other parameters, so their means will do."""
    response = (np.arange(4000) + 0.5) / 4000
    benefit = model({"response": response, "utility": np.full(4000, 0.6), "care": np.full(4000, 1000.0)})
    joint = stats.binom.pmf(np.arange(PATIENTS + 1)[:, None], PATIENTS, response) * stats.beta.pdf(response, *PRIOR)
    expected = joint / joint.sum() @ benefit
    return expected.max(1).sum() - expected.sum(0).max()


@pytest.fixture(scope="module")
def nested_costs():
    """For each inner size: the bias, and one data set's variance and time."""
    parameters, costs = prior(np.random.default_rng(0), 100_000), {}
    model(parameters[:2])
    for size in (25, 50, 100, 200, 400):
        found, seconds = timed(decision.evsi_nested, model, parameters, posterior, datasets=2000, size=size)
        costs[size] = found["bias"].item(), found["evsi_se"].item() ** 2 * 2000, seconds / 2000
    return costs


ESTIMATORS = {
    "regression": lambda benefit, table, rng: decision.evsi_regression(
        benefit, xr.DataArray(rng.binomial(PATIENTS, table["response"]), dims="draw")
    ),
    "moment matching": lambda benefit, table, rng: decision.evsi_moment_matching(
        benefit, table[["response"]], posterior, datasets=400, size=250, seed=int(rng.integers(10**9))
    ),
}


@pytest.mark.parametrize("method", ESTIMATORS)
def test_evsi_is_100_times_faster_than_nested_monte_carlo_at_equal_error(method, nested_costs):
    """The ratio grows as the error falls. The target is for an error that keeps an estimate reliably within 5%."""
    compare(method, 10_000, nested_costs)
    ratio, error = compare(method, 100_000, nested_costs)
    assert error < 0.025 and ratio >= 100


def compare(method, draws, nested_costs):
    """Both start from the samples that the decision needed anyway. Nested Monte Carlo gets its quickest sizes."""
    rng, exact, repeats = np.random.default_rng(1), exact_evsi(), []
    for _ in range(40):
        table = prior(rng, draws)
        values, sampling = timed(model, table)
        found, seconds = timed(ESTIMATORS[method], benefit_of(*values.T), table, rng)
        repeats.append((found["evsi"].item(), seconds, sampling))
    estimates, (seconds, sampling) = np.array(repeats)[:, 0], np.median(repeats, axis=0)[1:]
    error = np.sqrt(np.mean((estimates - exact) ** 2))

    options = [
        (each * variance / (error**2 - bias**2), size, math.ceil(variance / (error**2 - bias**2)))
        for size, (bias, variance, each) in nested_costs.items()
        if bias < error
    ]
    _, size, datasets = min(options)
    nested, slow = timed(decision.evsi_nested, model, prior(rng, 100_000), posterior, datasets=datasets, size=size)
    nested_error = math.hypot(nested["evsi_se"], nested["bias"])
    print(
        f"\n{method}: {1000 * seconds:.1f} ms, root mean square error {error / exact:.1%} of {exact:.0f}."
        f" Nested, {datasets:,} x {size}: {slow:.2f} s, {nested_error / exact:.1%}. Ratio {slow / seconds:.0f};"
        f" {slow / (seconds + sampling):.0f} if the {draws:,} samples count ({1e6 * sampling / draws:.1f} us each).",
        end="",
    )
    assert abs(nested["evsi"] - exact) < 4 * nested_error
    assert nested_error == pytest.approx(error, rel=0.15)
    return slow / seconds, error / exact


def test_a_heat_map_of_20_000_runs_takes_under_2_seconds():
    samples = random_samples(np.random.default_rng(0), strategies=8, draws=2000, runs=10)
    per_daly, per_point = np.linspace(0, 5000, 100), np.linspace(0, 100, 100)
    found, seconds = timed(decision.acceptability, samples, wtp_daly=per_daly, wtp_eot=per_point)
    benefit = decision.net_benefit(samples, wtp_daly=per_daly, wtp_eot=per_point[40])
    plain, row_seconds = timed(lambda: (benefit == benefit.max("strategy")).mean("run"))
    print(
        f"\n100 x 100 heat map, 8 strategies: {seconds:.2f} s, {100 * row_seconds / seconds:.0f} times the plain way."
    )
    assert found["probability"].isel(wtp_eot=40).to_numpy() == pytest.approx(plain.to_numpy())
    assert seconds < 2


def country():
    """166 zones, mean or intensified screening with three levels of control, and activities that fade over 17 years."""
    rng, one = np.random.default_rng(0), (166, 1)
    intense, control = np.array([0, 1, 0, 1, 0, 1]), np.array([0, 0, 1, 1, 2, 2])
    screening = rng.lognormal(11.5, 0.7, one) * rng.uniform(1.3, 2.5, one) ** intense
    targets = rng.lognormal(10, 0.9, one) * np.where(control == 2, rng.uniform(1.5, 8, one), control)
    faster = 1 + rng.uniform(0.1, 0.5, one) * intense + rng.uniform(0.3, 2, one) * np.sqrt(control)
    decline = rng.lognormal(-2, 0.7, one) * faster
    cost = 20_000 + (screening + targets)[..., None] * np.exp(-((decline[..., None] * np.arange(17) / 2) ** 2))
    dalys, p_eot = rng.lognormal(6, 1.5, one) / decline, (1 - np.exp(-((5 * decline) ** 2))).round(4)
    averted = dalys[:, :1] - dalys
    gains = {"DALYs": averted, "zones reaching EoT": p_eot, "NMEB": 500 * averted + 1e6 * p_eot - cost.sum(2)}
    dims = ("zone", "strategy", "year")
    return xr.DataArray(cost, dims=dims), {name: xr.DataArray(each, dims=dims[:2]) for name, each in gains.items()}


@pytest.mark.parametrize("kind", ["total", "yearly"])
def test_a_national_frontier_takes_under_30_seconds(kind):
    cost, gains = country()
    for name, gain in gains.items():
        found, seconds = timed(decision.budget_frontier, cost if kind == "yearly" else cost.sum("year"), gain, 50)
        print(f"\n166 zones, 50 {kind} budgets, {name}: {seconds:.1f} s", end="")
        assert not found["gap"].any() and (found["gain"].diff("budget") >= 0).all()
        assert seconds < 30

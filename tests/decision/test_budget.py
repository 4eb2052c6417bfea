import itertools
import re

import numpy as np
import pytest
import xarray as xr

from glossina.base.errors import InputError
from glossina.decision import budget_frontier, knapsack, optimise_budget


def labelled(values):
    values = np.asarray(values, float)
    return xr.DataArray(values, dims=("zone", "strategy", "year")[: values.ndim])


def all_plans(cost, gain):
    zones = np.arange(len(gain))
    plans = np.array(list(itertools.product(*(np.flatnonzero(~np.isnan(row)) for row in gain))))
    return cost[zones, plans].sum(1), gain[zones, plans].sum(1)


def problem(seed, years):
    """Small whole numbers, which tie; amounts of very different sizes; or gains nearly in step with costs."""
    rng, shape = np.random.default_rng(seed), (6, 3, years)
    if seed % 3 == 0:
        cost, gain = rng.integers(-2, 6, shape) * 1.0, rng.integers(-1, 3, shape[:2]) * 1.0
    elif seed % 3 == 1:
        cost, gain = rng.lognormal(12, 3, shape), rng.lognormal(-3, 3, shape[:2])
    else:
        cost = rng.integers(1, 5, shape) * 1e6 + rng.random(shape)
        gain = cost.sum(2) + rng.random(shape[:2])
    absent = (rng.random(shape[:2]) < 0.2) & [False, True, True]
    cost[absent], gain[absent] = np.nan, np.nan
    return cost, gain


@pytest.mark.parametrize("years", [1, 3])
@pytest.mark.parametrize("seed", [*range(10), 14, 20])
def test_the_optimiser_equals_brute_force(seed, years, monkeypatch):
    monkeypatch.setattr(knapsack, "_CORE", 2 if seed % 2 else 24)
    cost, gain = problem(seed, years)
    spending, gains = all_plans(cost, gain)
    peaks = spending.max(1)
    exact = np.quantile(peaks, [0, 0.3], method="lower")
    budgets = [*exact, *(each - 0.01 for each in exact if each - 0.01 > peaks.min()), np.inf]
    found = budget_frontier(labelled(cost if years > 1 else cost[..., 0]), labelled(gain), budgets)
    for at, budget in enumerate(budgets):
        plan, fits = found.isel(budget=at), peaks <= budget
        assert plan["gain"] == pytest.approx(gains[fits].max(), rel=1e-11) and plan["gap"] == 0
        assert plan["cost"].max() <= budget + 1e-5
        assert plan["cost"].sum() == pytest.approx(spending[fits & (gains == gains[fits].max())].sum(1).min())


@pytest.mark.parametrize("seed", range(2))
def test_a_country_equals_dynamic_programming(seed):
    rng = np.random.default_rng(seed)
    cost = rng.integers(0, 40, (166, 5))
    gain = np.sqrt(cost) * rng.lognormal(size=(166, 1)) + rng.random((166, 5))
    best = np.zeros(2501)
    for prices, gains in zip(cost, gain, strict=True):
        shifted = [np.append(np.full(price, -np.inf), best)[:2501] for price in prices]
        best = (np.array(shifted) + gains[:, None]).max(0)
    found = budget_frontier(labelled(cost), labelled(gain), [1500, 2500])
    assert found["gain"].to_numpy() == pytest.approx(best[[1500, 2500]], rel=1e-12)


@pytest.mark.parametrize("years", [1, 3])
def test_too_little_is_told_the_minimum(years):
    cost, gain = problem(1, years)
    least = all_plans(cost, gain)[0].max(1).min()
    arrays = labelled(cost if years > 1 else cost[..., 0]), labelled(gain)
    with pytest.raises(InputError, match="cheapest plan") as caught:
        optimise_budget(*arrays, least - 1)
    stated = float(re.search(r"at least ([\d,.]+),", str(caught.value))[1].replace(",", ""))
    assert least <= stated < least + 0.01
    assert optimise_budget(*arrays, stated)["cost"].max() == pytest.approx(least)
    frontier = budget_frontier(*arrays, 5)
    assert frontier["budget"][0] == pytest.approx(least)
    assert frontier["gain"][-1] == pytest.approx(np.nanmax(gain, axis=1).sum())


def test_each_year_may_have_its_own_budget():
    cost = labelled([[[0, 0], [5, 1], [1, 5]]]).assign_coords(year=[2024, 2025], strategy=["none", "early", "late"])
    gain = labelled([[0, 2, 1]]).assign_coords(strategy=cost["strategy"])
    budget = xr.DataArray([5, 1], {"year": [2025, 2024]})
    assert optimise_budget(cost, gain, budget)["choice"].item() == "late"
    with pytest.raises(InputError, match="The budget for 2024 is -1; expected at least 0"):
        optimise_budget(cost, gain, budget - 2)


def test_order_and_extra_dimensions_change_nothing():
    names = {"zone": ["Ango", "Bas-Uélé", "C & D", "d", "e", "f"], "strategy": ["x", "y", "z"]}
    cost, gain = (labelled(each).assign_coords(names) for each in (problem(0, 1)[0][..., 0], problem(0, 1)[1]))
    plain = optimise_budget(cost, gain, 9)
    both = xr.concat([-gain, gain], "objective").assign_coords(objective=["least", "most"])
    other = optimise_budget(cost[::-1, ::-1], both, 9).sel(objective="most", drop=True)
    xr.testing.assert_equal(other.sortby("zone"), plain)


def test_samples_give_errors_and_the_chance_of_keeping_to_the_budget():
    rng = np.random.default_rng(0)
    noise = xr.DataArray(rng.normal(size=500), dims="draw")
    noise -= noise.mean()
    found = optimise_budget(labelled([[1, 5], [1, 4]]) + noise, labelled([[0, 3], [0, 2]]) + 3 * noise, 7)
    assert (found["cost"], found["gain"]) == (pytest.approx(6), pytest.approx(3))
    assert found["cost_se"] == pytest.approx(2 * noise.std(ddof=1) / 500**0.5)
    assert found["gain_se"] == pytest.approx(3 * found["cost_se"])
    assert found["p_within_budget"] == (2 * noise <= 1).mean()
    assert "p_within_budget" not in optimise_budget(labelled([[1, 5]]), labelled([[0, 3]]) + noise, 7)


def test_running_out_of_time_is_admitted():
    cost, gain = problem(1, 1)
    spending, gains = all_plans(cost, gain)
    budget = np.quantile(spending, 0.2)
    found = optimise_budget(labelled(cost[..., 0]), labelled(gain), budget, time_limit=1e-9)
    assert (
        found["cost"] <= budget
        and found["gain"] < gains[spending[:, 0] <= budget].max() <= found["gain"] + found["gap"]
    )


@pytest.mark.parametrize(
    ("cost", "gain", "budget", "message"),
    [
        (
            [[1, np.nan]],
            [[1, 2]],
            5,
            "cost is missing at zone 0, strategy 1; expected a number wherever there is a gain",
        ),
        ([[1, 2]], [[1, np.nan]], 5, "gain is missing at zone 0, strategy 1"),
        ([[1], [np.nan]], [[1], [np.nan]], 5, "Every strategy is missing at zone 1"),
        ([[[1, np.nan]]], [[1]], 5, "cost is missing at zone 0, strategy 0, year 1"),
        ([[1, np.inf]], [[1, 2]], 5, "cost is inf"),
        ([[1], [1]], [[1]], 5, 'Only some of the arguments have the zone "1"'),
        ([[1]], [[1]], np.nan, "budget is missing"),
        ([[1]], [[1]], [1, 2], "budget_frontier takes a list"),
    ],
)
def test_bad_input_is_refused(cost, gain, budget, message):
    with pytest.raises(InputError, match=message):
        optimise_budget(labelled(cost), labelled(gain), budget)

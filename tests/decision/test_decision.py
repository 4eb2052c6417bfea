import itertools

import numpy as np
import pandas as pd
import pytest
import xarray as xr
from hypothesis import given
from hypothesis import strategies as st

from glossina.appraisal.cea import appraise
from glossina.decision import icer_table, nmeb
from glossina.decision.benefit import probability_optimal, standard_error
from helpers import defaults, published

grids = st.lists(st.tuples(st.integers(-5, 5), st.integers(0, 6)), min_size=1, max_size=7)


def table_of(points, comparator=None):
    """From {name: (cost, dalys)}."""
    cost, dalys = (xr.DataArray(list(each), {"strategy": list(points)}) for each in zip(*points.values(), strict=True))
    return icer_table(cost, dalys, comparator or min(points)).set_index("strategy")


def test_table_24():
    printed = published("table24_kikongo_cea").set_index(["quantity", "strategy"]).sort_index()
    cost, averted = (
        printed.loc[name, "mean"] for name in ("discounted_cost_difference_usd", "discounted_dalys_averted")
    )
    ours = table_of({name: (cost[name], -averted[name]) for name in cost.index}, "mean_as")
    theirs = printed.loc["icer_usd_per_daly"]
    assert ours["status"].to_dict() == theirs["status"].fillna("efficient").to_dict()
    assert ours["delta_cost"].to_dict() == cost.to_dict()
    assert ours["dalys_averted"].to_dict() == averted.to_dict()
    frontier = ours.index[ours["status"].isin(["minimum_cost", "efficient"])]
    assert len(frontier) == 3
    for cheaper, dearer in itertools.pairwise(frontier):
        gain = averted[dearer] - averted[cheaper]  # Of two numbers that were each rounded to a whole DALY.
        assert ours.loc[dearer, "icer"] == pytest.approx(theirs.loc[dearer, "mean"], rel=1 / gain)


@given(grids)
def test_statuses_follow_their_definitions(points):
    named = {f"s{index}": point for index, point in enumerate(dict.fromkeys(points))}
    table = table_of(named)
    for name, (cost, dalys) in named.items():
        others = [point for other, point in named.items() if other != name]
        beaten = any(c <= cost and d <= dalys for c, d in others)
        beaten_by_a_mix = any(
            d1 > dalys > d2 and (cost - c1) * (d1 - d2) > (c2 - c1) * (d1 - dalys)
            for (c1, d1), (c2, d2) in itertools.permutations(others, 2)
        )
        expected = (
            {"dominated"} if beaten else {"weakly_dominated"} if beaten_by_a_mix else {"efficient", "minimum_cost"}
        )
        assert table.loc[name, "status"] in expected
    assert table["icer"].dropna().is_monotonic_increasing
    assert table["icer"].notna().equals(table["status"] == "efficient")


@given(grids, st.randoms())
def test_the_order_of_strategies_changes_nothing(points, random):
    named = [(f"s{index}", point) for index, point in enumerate(points)]
    pd.testing.assert_frame_equal(table_of(dict(named)), table_of(dict(random.sample(named, len(named)))))


def test_of_identical_strategies_the_comparator_stays_else_the_first_by_name():
    points = {"c": (1, 1), "b": (1, 1), "a": (5, 5)}
    assert table_of(points, "c")["status"].to_dict() == {"c": "minimum_cost", "b": "dominated", "a": "dominated"}
    assert table_of(points, "a").loc["b", "status"] == "minimum_cost"
    assert table_of(points)["icer"].isna().all()


def test_bad_samples_are_refused():
    with pytest.raises(ValueError, match='Did you mean "mean_as"'):
        table_of({"mean_as": (1, 1)}, "mean as")
    with pytest.raises(ValueError, match="cost has missing"):
        table_of({"a": (np.nan, 1)})


def test_nmeb_values_elimination_by_the_point():
    benefit = nmeb(xr.DataArray(1000.0), xr.DataArray(3.0), xr.DataArray(0.2), wtp_daly=500, wtp_eot=10)
    assert benefit == 3 * 500 + 20 * 10 - 1000


def test_repeating_runs_within_a_draw_does_not_shrink_the_error():
    values = np.random.default_rng(0).normal(size=200)
    runs, draw = (xr.DataArray(np.repeat(each, 10), dims="run") for each in (values, np.arange(200)))
    assert standard_error(runs, draw) == pytest.approx(values.std(ddof=1) / 200**0.5)


def test_ties_share_the_chance_of_being_best():
    benefit = xr.DataArray([[1, 0], [1, 2]], dims=["strategy", "run"])
    assert probability_optimal(benefit, "run").to_numpy().tolist() == [0.25, 0.75]


def test_the_recommendation_follows_both_thresholds_and_admits_a_close_call():
    noise = np.tile([-50.0, 50.0], 50)
    samples = xr.Dataset(
        {
            "cost": (("strategy", "run"), [0 * noise, 1 + noise, 900 + noise]),
            "dalys": (("strategy", "run"), np.outer([5, 5, 4], np.ones(100))),
            "eliminated": (("strategy", "run"), np.outer([0, 0, 1], np.ones(100))),
        },
        {"strategy": ["now", "similar", "bold"]},
    )
    draw, settings = xr.DataArray(np.arange(100), dims="run"), defaults().decision
    table = appraise(samples, draw, "now", settings).set_index("strategy")
    assert table["nmeb"].to_dict() == {"now": 0, "similar": -1, "bold": -400}
    assert (table["recommended"].tolist(), table["close_call"].tolist()) == ([True, False, False], [False, True, False])
    keen = appraise(samples, draw, "now", settings.model_copy(update={"wtp_eot": 5}))
    assert keen.loc[keen["recommended"], "strategy"].tolist() == ["bold"]

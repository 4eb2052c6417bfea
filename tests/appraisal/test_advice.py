"""The kinds of advice, on runs whose answer is plain, and against a slow version on random ones."""

import numpy as np
import pandas as pd
import pytest
import xarray as xr
from hypothesis import given
from hypothesis import strategies as st

from glossina.appraisal.advice import DOUBTS, KINDS, NONE, advise
from glossina.appraisal.advice_table import advice_row, ranked
from glossina.appraisal.cea import appraise
from glossina.appraisal.terms import DecisionSettings
from glossina.report.terminal import print_recommendations

RUNS = 1000
TERMS = DecisionSettings(horizon=2040, discount_rate=0.03, wtp_daly=500, wtp_eot=0, eot_year=2030, comparator=None)


def first(share, then, otherwise=0.0):
    return np.where(np.arange(RUNS) < share * RUNS, then, otherwise)


def samples(**strategies):
    """Each is (extra cost, DALYs averted, P(EoT)). The status quo costs a million, and has a P(EoT) of 0.96."""
    strategies = {"now": (0, 0, 0.96)} | strategies
    runs = [
        (1e6 + cost + np.zeros(RUNS), 1e5 - dalys + np.zeros(RUNS), first(p, 1.0))
        for cost, dalys, p in strategies.values()
    ]
    variables = zip(("cost", "dalys", "eliminated"), np.swapaxes(runs, 0, 1), strict=True)
    return xr.Dataset({name: (("strategy", "run"), each) for name, each in variables}, {"strategy": list(strategies)})


@pytest.mark.parametrize(
    ("strategy", "kind", "doubt"),
    [
        ((1e5, 1000, 0.99), "clear_gain", "none"),
        ((0, first(0.1, 5000), 0.96), "clear_gain", "none"),  # It seldom gains, but never loses.
        ((1e5, first(0.6, 1000), 0.99), "likely_gain", "none"),
        ((first(0.3, -4e5, 5e4), 0, 0.99), "insurance", "none"),
        ((-1e5, -10, 0.90), "risky_saving", "none"),
        ((-1e4, -10, 0.90), "risky_saving", "whether"),
        ((-1e5, 0, 0.955), "clear_gain", "none"),
        ((-1e4, 0, 0.96), "no_real_difference", "whether"),
        ((first(0.5, -5e6, 4.9e6), 0, 0.96), "no_real_difference", "whether"),  # Large, but within its error
        ((1e4, 0, 0.96), "keep", "whether"),
        ((1e5, 0, 0.99), "keep", "none"),
    ],
)
def test_each_kind(strategy, kind, doubt):
    row = advice_row(samples(new=strategy), "now", TERMS)
    assert (row["advice"], row["doubt"]) == (kind, doubt)
    assert row["rival"] == (None if doubt == "none" else "new" if kind == "keep" else "now")


def test_a_large_gain_with_two_ways_to_it_and_a_cheap_first_step():
    noise = first(0.5, 2000, -2000)
    ways = {"all": (3.7e6, 92_800 + noise, 0.97), "nearly": (3.6e6, 92_590, 0.97)}
    row = advice_row(samples(**ways, clinics=(5.72e5, 61_600, 0.96), little=(1e5, 40_000, 0.96)), "now", TERMS)
    assert (row["advice"], row["doubt"], row["rival"]) == ("clear_gain", "how", "nearly")
    assert (row["step"], row["step_delta_cost"], row["step_dalys_averted"]) == ("clinics", 572_000, 61_600)


def test_a_value_on_elimination_ends_a_risky_saving():
    runs = samples(stop=(-1e5, 0, 0.90))
    found = advise(runs, "now", np.array([500.0, 500]), np.array([16_000.0, 17_000]))
    assert found.best.tolist() == [1, 0]  # Six points are worth the saving at 16,667 each.


@given(st.integers(0, 10**6), st.integers(1, 5), st.sampled_from([0, 100, 500]), st.sampled_from([0, 2000]))
def test_it_agrees_with_the_cost_effectiveness_table_and_a_plain_count(seed, count, wtp_daly, wtp_eot):
    rng, draw = np.random.default_rng(seed), np.arange(60) // 3
    shape, names = (count, len(draw)), list("edcba"[:count])
    cost = 3e5 + rng.normal(rng.normal(0, 3e4, (count, 1)), 3e4, shape) + rng.normal(0, 3e4, (count, 20))[:, draw]
    dalys, eliminated = (
        rng.gamma(2, rng.uniform(20, 200, (count, 1)), shape),
        rng.random(shape) < rng.random((count, 1)),
    )
    variables = {"cost": cost, "dalys": dalys, "eliminated": eliminated.astype(float)}
    runs = xr.Dataset({name: (("strategy", "run"), each) for name, each in variables.items()}, {"strategy": names})
    terms = TERMS.model_copy(update={"wtp_daly": wtp_daly, "wtp_eot": wtp_eot})
    table = appraise(runs, xr.DataArray(draw, dims="run"), "e", terms).set_index("strategy").loc[names]
    found = advise(runs.assign_coords(draw=("run", draw)), "e", np.array([wtp_daly], float), np.array([wtp_eot], float))

    best, benefit = found.best[0], 100 * wtp_eot * eliminated - wtp_daly * dalys - cost
    assert table["recommended"].iloc[best]
    assert found.p_worse[0].tolist() == (benefit < benefit[0]).mean(axis=1).tolist()
    unreal = (table["nmeb"].abs() <= np.maximum(2 * table["nmeb_se"], 0.02 * cost[0].mean())).drop("e")
    whether = unreal.any() if best == 0 else unreal[names[best]]
    how = best != 0 and table["close_call"].drop("e").any()
    assert DOUBTS[found.doubt[0]] == ("whether" if whether else "how" if how else "none")
    assert KINDS[found.kind[0, best]] != "poor_value"
    if (step := found.step[0]) != NONE:
        worth = table["nmeb"] + table["delta_cost"]
        assert table["cost"].iloc[step] < table["cost"].iloc[best] and worth.iloc[step] > worth.iloc[best] / 2


def test_zones_are_ranked_by_what_is_at_stake():
    table = ranked(pd.DataFrame({"zone": list("abcd"), "nmeb": [0, np.nan, 9, 3]}))
    assert table["zone"].tolist() == list("cdab")
    assert table["rank"].tolist() == [1, 2, 3, pd.NA]


def test_the_terminal_prints_the_tables_advice_in_its_order(finished, capsys):
    path = finished.results / "tables" / "recommendations.csv"
    rows = pd.read_csv(path).dropna(subset="strategy")
    print_recommendations(path, 0)
    printed = capsys.readouterr().out
    assert rows["nmeb"].is_monotonic_decreasing and rows["rank"].tolist() == [1, 2, 3, 4]
    lines = [next(line for line in printed.splitlines() if line.strip().startswith(zone)) for zone in rows["zone"]]
    assert sorted(lines, key=printed.index) == lines
    for line, row in zip(lines, rows.itertuples(), strict=True):
        assert row.advice.split("_")[0] in line and ("UNRELIABLE" in line) == (row.fit_status != "converged")

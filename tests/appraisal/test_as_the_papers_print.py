"""Results of the main job that are there because the papers have them."""

from collections import Counter

import numpy as np
import pytest
import xarray as xr

import made_up_results as made_up
from glossina.decision import elimination_premium
from glossina.report.looks import looks
from glossina.report.objectives_figure import objectives_figure


def test_a_premium_of_a_million_at_1000_a_daly_costs_1000_dalys_elsewhere(finished):
    means = {"cost": [0, 1.2e6], "dalys": [200, 0], "eliminated": [0, 1]}
    samples = xr.Dataset({name: ("strategy", values) for name, values in means.items()}, {"strategy": ["a", "b"]})
    found = elimination_premium(samples, wtp_daly=[0, 1000])["opportunity_cost_dalys"].sel(strategy="b")
    assert found.to_numpy() == pytest.approx([np.nan, 1000], nan_ok=True)
    table = made_up.table(finished.results, "premium")
    assert table["premium"].max() > 0
    assert list(table["opportunity_cost_dalys"]) == pytest.approx(list(table["premium"] / 500), nan_ok=True)


def test_the_mean_year_of_elimination(finished):
    table = made_up.table(finished.results, "elimination").query("zone == 'Aba'").set_index("strategy")
    means = finished.runs["Aba"]["eot_year"].mean("run").to_series()
    assert table["eot_year_mean"].to_dict() == pytest.approx(means.to_dict())


def test_the_bars_count_each_coordinations_zones_by_strategy(finished):
    plans = made_up.table(finished.results, "objectives").dropna(subset="strategy")
    figure, look = objectives_figure(finished.totals, language="fr"), looks(plans["strategy"].unique())
    assert [axes.get_title("left") for axes in figure.axes] == ["North", "South"]
    drawn = Counter()
    for axes in figure.axes:
        for strategy, bars in zip(look, axes.containers, strict=True):
            for objective, bar in zip(finished.totals["objective"].to_numpy(), bars, strict=True):
                drawn[axes.get_title("left"), objective, strategy] = bar.get_width()
    assert +drawn == Counter(plans[["coordination", "objective", "strategy"]].itertuples(index=False, name=None))
    assert "Broken" in figure.get_supxlabel()

"""Totals against plain sums of the zones' runs."""

import shutil

import numpy as np
import pytest
import xarray as xr
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays

import made_up_results as made_up
from glossina.appraisal import totals
from glossina.appraisal.objectives import choices
from glossina.base.errors import InputError
from glossina.base.random import Streams
from glossina.base.statistics import summarised
from glossina.economics.value import value
from helpers import config

AREAS = {"All zones": ["Aba", "Bébé & Co", "Lone", "Zed"], "North": ["Aba", "Zed"], "South": ["Bébé & Co", "Lone"]}


def plainly(runs):
    return pytest.approx([np.nanmean(runs), *np.nanquantile(runs, [0.025, 0.5, 0.975])], rel=1e-5)


def summed(finished, objective, area, of, source=None):
    chosen = finished.totals["chosen_strategy"].sel(objective=objective).to_series()
    return sum(of((source or finished.outcomes)[zone].sel(strategy=chosen[zone])).to_numpy() for zone in AREAS[area])


@given(arrays(float, (7, 3), elements=st.floats(-1e6, 1e6) | st.just(np.nan)))
def test_the_summary_is_numpys(runs):
    before = runs.copy()
    for column, found in zip(runs.T, summarised(runs), strict=True):
        if np.isnan(column).all():
            assert np.isnan(found).all()
        else:
            assert found == pytest.approx([np.nanmean(column), *np.nanquantile(column, [0.025, 0.5, 0.975])], abs=1e-6)
    np.testing.assert_array_equal(runs, before)


@pytest.mark.parametrize("area", AREAS)
@pytest.mark.parametrize("objective", ["status_quo", "eot_2030", "budget"])
def test_totals_are_of_runs_summed_over_zones(finished, objective, area):
    then = {"horizon": 2040, "discount_rate": 0.03}
    found = finished.totals.sel(objective=objective, area=area, year=2033, **then)

    def total(name, objective=objective):
        return summed(finished, objective, area, lambda zone: zone.sel(then)[name].astype(float))

    for name in ("cost", "cost_vector_control", "dalys", "cases_reported", "tests_rdt", "courses_nect"):
        assert found[name].to_numpy() == plainly(total(name))
    assert found["deaths"].to_numpy() == plainly(total("deaths_undetected") + total("deaths_treated"))
    assert found["delta_cost"].to_numpy() == plainly(total("cost") - total("cost", "status_quo"))
    assert found["dalys_averted"].to_numpy() == plainly(total("dalys", "status_quo") - total("dalys"))
    eliminated = summed(finished, objective, area, lambda zone: (zone["eot_year"] <= 2033) * 1)
    assert found["zones_eot"].to_numpy() == plainly(eliminated)
    assert found["p_all_eot"] == np.mean(eliminated == len(AREAS[area]))

    detected, missed = (
        summed(finished, objective, area, lambda z, n=name: (z[n] * z["growth"])[:, :17].sum("year"), finished.runs)
        for name in ("detected", "deaths")
    )
    assert found["share_reported"][0] == pytest.approx(detected.sum() / (detected + missed).sum())
    some = detected + missed > 0
    assert found["share_reported"][2] == pytest.approx(np.median(detected[some] / (detected + missed)[some]))


def test_a_yearly_interval_is_that_of_the_sum_and_not_the_sum_of_intervals(finished):
    # A year's cost in each run is the step between two undiscounted horizons.
    inputs = made_up.value_inputs()
    steps = inputs.model_copy(update={"settings": inputs.settings.model_copy(update={"horizons": (2030, 2031)})})
    stepped = {zone: value(runs, steps, Streams(1)) for zone, runs in finished.runs.items()}
    cost = summed(finished, "status_quo", "All zones", lambda z: z["cost"][..., 0].diff("horizon"), stepped)
    found = finished.totals["yearly_cost"].sel(objective="status_quo", area="All zones", year=2031).to_numpy()
    assert found == plainly(cost)
    ends = summed(finished, "status_quo", "All zones", lambda zone: zone["yearly_cost"].sel(year=2031))
    assert found[3] != pytest.approx(ends[3], rel=0.01)


def test_yearly_means_use_every_run_although_intervals_use_a_sample(finished, monkeypatch):
    monkeypatch.setattr(totals, "YEARLY_RUNS", 40)
    runs, outcomes = finished.runs["Aba"], finished.outcomes["Aba"]
    tally = totals.Tally()
    inputs = made_up.value_inputs()
    draws = {name: outcomes[name].to_numpy() for name, _ in inputs.settings.inputs}
    tally.add({"status_quo": totals.zone_amounts(outcomes, runs, inputs, draws, ["int_as"])["int_as"]})
    found, own = tally.summary(outcomes).squeeze(), outcomes.sel(strategy="int_as")
    assert found["yearly_cost"][:, 0].to_numpy() == pytest.approx(own["yearly_cost"][:, 0].to_numpy())
    assert found["yearly_share_reported"][:, 0].to_numpy() == pytest.approx(own["share_reported"], nan_ok=True)
    one_a_draw = (runs["new_infections"].sel(strategy="int_as") * runs["growth"])[::3, 0]
    assert found["yearly_new_infections"][0, 3] == pytest.approx(np.quantile(one_a_draw, 0.975))


def test_each_objective_takes_the_strategy_that_it_should(finished):
    plans = made_up.table(finished.results, "objectives").set_index(["objective", "zone"])
    for zone, rows in made_up.table(finished.results, "cea").dropna(subset="strategy").groupby("zone"):
        cea = rows.set_index("strategy")
        enough = cea[cea["p_eot"] >= 0.9]
        wanted = {
            "status_quo": "mean_as",
            "minimum_cost": cea["cost"].idxmin(),
            "recommended": cea["nmeb"].idxmax(),
            "wtp_1500": (cea["cost"] + 1500 * cea["dalys"]).idxmin(),
            "eot_2030": enough["cost"].idxmin() if len(enough) else cea["p_eot"].idxmax(),
        }
        assert {name: plans.loc[(name, zone), "strategy"] for name in wanted} == wanted
        assert plans.loc[("eot_2030", zone), "target_met"] == bool(len(enough))
    assert set(plans.loc["eot_2030", "target_met"]) == {True, False}


def test_objectives_do_not_depend_on_the_order_of_strategies_or_reach_beyond_the_projection(finished):
    settings = config(national={"objectives": {"eot_years": [2035, 2099], "eot_probability": 0}}).national
    terms = settings.decision, settings.national.objectives
    found = choices(finished.country, *terms)
    xr.testing.assert_equal(found, choices(finished.country.isel(strategy=slice(None, None, -1)), *terms))
    assert [name for name in found["objective"].to_numpy() if name.startswith("eot")] == ["eot_2030", "eot_2035"]
    assert (found["chosen_strategy"].loc["eot_2035"] == found["chosen_strategy"].loc["minimum_cost"]).all()


def test_zones_whose_runs_do_not_match_are_refused(finished, tmp_path):
    results = shutil.copytree(finished.results, tmp_path / "results")
    made_up.write_zone(results, made_up.projection("Zed", draws=60, runs_per_draw=2))
    with pytest.raises(InputError, match=r"zed/outcomes.nc: its runs differ"):
        made_up.run_stages(results, finished.entries, ["totals"])
    with pytest.raises(InputError, match=r"country.nc: its zones are not those of this run"):
        made_up.run_stages(results, finished.entries[:1], ["totals"])

"""From a zone's record to its status, its cautions and the totals."""

import itertools

import numpy as np
import pytest
import xarray as xr

import made_up_results as made_up
from glossina.appraisal.national_past import count_of
from glossina.base.random import Streams
from glossina.projection.project import project
from helpers import plan, point_posterior


@pytest.fixture(scope="module")
def two_zones(tmp_path_factory):
    """Both have one case in 2011. The second has 800 more in 2020."""
    results, runs = tmp_path_factory.mktemp("results"), {}
    inputs = plan("Kikongo", projection={"draws": 60, "runs_per_draw": 2, "last_year": 2050}).projection
    none = dict.fromkeys(("active_1", "active_2", "active_unknown", "passive_1", "passive_2"), (0,) * 21)
    for zone, added in (("Quiet", 0), ("Outbreak", 800)):
        data = inputs.fit.data.model_copy(update=none | {"passive_unknown": (1, *[0] * 10, 1, *[0] * 8, added)})
        fit = inputs.fit.model_copy(update={"zone": zone, "data": data})
        own = inputs.model_copy(update={"fit": fit, "strategies": inputs.strategies[:1]})
        runs[zone] = project(own, {"humans": point_posterior(fit, R0=1.0003, specificity=1.0)}, Streams(1))
        made_up.write_zone(results, runs[zone])
    made_up.run_stages(results, [made_up.entry(zone) for zone in runs], stages=("decide", "budget", "totals"))
    return results, runs


def test_a_misfit_is_a_column_the_first_caution_and_named_beside_totals(two_zones):
    results, _ = two_zones
    rows = made_up.table(results, "recommendations").set_index("zone")
    assert rows["fits_recent_data"].to_dict() == {"Quiet": True, "Outbreak": False}
    assert rows.loc["Outbreak", "cautions"].startswith("the model does not explain 2020: 800 passive cases where it")
    for name in ("totals", "totals_yearly", "budget", "budget_frontier"):
        assert (made_up.table(results, name)["zones_misfit"] == "Outbreak").all()


def test_the_status_is_that_of_the_runs_at_the_end_of_the_data(two_zones):
    results, runs = two_zones
    rows = made_up.table(results, "status").set_index("zone")
    for zone, cube in runs.items():
        infected = (cube["past_infected_humans"] * cube["past_growth"]).sel(past_year=2020)
        assert rows.loc[zone, "p_infection_remains"] == pytest.approx((infected > 0).mean().item(), abs=1e-4)
        assert rows.loc[zone, "infected"] == pytest.approx(infected.mean().item(), abs=1e-3)
    assert rows["last_case_year"].to_dict() == {"Quiet": 2011, "Outbreak": 2020}
    assert rows.loc["Quiet", "p_eot_given_five_quiet_years"] > 0.9


def test_the_national_past_is_the_sum_of_the_zones(two_zones):
    results, runs = two_zones
    totals = xr.load_dataset(results / "totals.nc").sel(area="All zones")
    deaths = sum(cube["past_deaths"] * cube["past_growth"] for cube in runs.values()).sel(past_year=slice(2020))
    found = totals["past_deaths_undetected"]
    assert found.sel(statistic="mean").to_numpy() == pytest.approx(deaths.mean("run").to_numpy())
    assert found.sel(statistic="upper").to_numpy() == pytest.approx(deaths.quantile(0.975, "run").to_numpy())
    assert totals["observed_cases"].sel(data_year=[2010, 2011, 2020]).to_numpy().tolist() == [0, 2, 800]
    no_case = sum(cube["p_five_years_no_case"].sel(year=2030).item() for cube in runs.values())
    table = made_up.table(results, "totals").set_index(["objective", "area", "quantity"])["mean"].sort_index()
    assert table["status_quo", "All zones", "zones_five_years_no_case"] == pytest.approx(no_case, abs=1e-3)


def test_a_count_of_zones_has_the_quantiles_of_all_outcomes_listed():
    chances = np.array([0.02, 0.3, 0.5, 0.55, 0.9, 0.99, 1.0, 0.0])
    outcomes = np.array(list(itertools.product([0, 1], repeat=len(chances))))
    at_most = np.bincount(outcomes.sum(1), np.where(outcomes, chances, 1 - chances).prod(1)).cumsum()
    assert count_of(chances).tolist() == pytest.approx([chances.sum(), *np.searchsorted(at_most, [0.025, 0.5, 0.975])])

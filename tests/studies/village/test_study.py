import numpy as np
import pytest
import xarray as xr
from scipy import stats

from glossina.base.errors import InputError
from glossina.base.random import Streams
from glossina.decision import net_benefit
from glossina.studies.village.inputs import GridInputs, ParameterInputs, Setting, ShortlistInputs
from glossina.studies.village.kernel import QUANTITIES
from glossina.studies.village.settings import PASSIVE, Calibration, Grid, Search, Village
from glossina.studies.village.study import given_parameters, posterior_parameters, run_grid, run_shortlist
from glossina.studies.village.value import ranking, valued
from helpers import ORDINARY, config, defaults

SETTINGS = defaults().village
VILLAGE = Village(population=300)
SETTING = Setting(village=VILLAGE, course=SETTINGS.course(VILLAGE), transmission=defaults().transmission)
GRID = Grid(coverage=[0.02, 0.85, 0.9], interval_months=[6], clear_rounds=[1, 3], clear_reactive_rounds=1)


def parameters(dalys=500, runs=2000, **values):
    inputs = ParameterInputs(
        values=SETTINGS.parameters.model_copy(update=values),
        calibration=Calibration(dalys=dalys, runs=runs),
        paper=SETTING,
        valuation=SETTINGS.valuation,
    )
    return given_parameters(inputs, Streams(1))


def grid(extra_years=100_000, first_runs=100):
    search = Search(first_runs=first_runs, extra_years=extra_years, most_runs=1600, questions=[{"wtp_daly": 280}])
    inputs = GridInputs(setting=SETTING, grid=GRID, search=search, valuation=SETTINGS.valuation)
    return run_grid(inputs, parameters(R0=1.08), Streams(1))


@pytest.fixture(scope="module")
def searched():
    return grid()


def posterior(variant="humans", **values):
    draws = xr.Dataset({name: (("chain", "draw"), np.resize(x, (1, 2))) for name, x in (ORDINARY | values).items()})
    root = xr.Dataset(attrs={"variant": variant, "zone": "Test", "status": "converged"})
    return xr.DataTree.from_dict({"/": root, "posterior": draws})


def test_costs_and_dalys_follow_the_papers_equations():
    counts = {"active_1": 2, "active_2": 3, "passive_1": 5, "exits_2": 7, "person_years_1": 11, "person_years_2": 13}
    counts |= {"programme_years": 17, "rounds": 19, "tested": 23, "false_positives": 29}
    cube = xr.Dataset({name: (("strategy", "run"), [[counts[name]]]) for name in QUANTITIES}, {"strategy": ["a"]})
    cube = cube.assign(population=100, reported_share=0.27)
    for share, treated in ((None, 0.27), (0.6, 0.6)):
        got = valued(cube, SETTINGS.valuation.model_copy(update={"treated_share": share}))
        screening = 0.22 * 100 * 17 + 0.77 * 100 * 19 + 1.03 * 23 + 12.55 * 2 + 28.17 * 3 + 10.96 * 29
        care = 14.17 * 5 + 29.79 * treated * 7 + 85.23 * (2 + 5) + 561.78 * (3 + treated * 7)
        assert got["cost"].item() == pytest.approx(screening + care)
        assert got["dalys"].item() == pytest.approx(21.03 * (1 - treated) * 7 + 0.133 * 11 + 0.5432 * 13)


def test_a_calibrated_r0_gives_the_target_in_fresh_runs():
    inputs = ShortlistInputs(setting=SETTING, shortlist=GRID.model_copy(update={"coverage": ()}), runs=4000)
    runs = run_shortlist(inputs, parameters(), Streams(2))
    assert valued(runs, SETTINGS.valuation)["dalys"].mean().item() == pytest.approx(500, rel=0.06)


def test_a_target_out_of_reach_is_refused():
    with pytest.raises(InputError, match="even an R0 of 5 gives only"):
        parameters(dalys=1e7, runs=20)


def test_runs_go_to_the_close_strategies_and_repeat(searched):
    runs = searched["runs"].groupby("coverage").max().to_series()
    assert runs[0.02] == 100
    assert runs[0.85] == runs[0.9] == 1600
    xr.testing.assert_identical(searched, grid())


def test_runs_added_in_stages_are_those_of_one_go(searched):
    close = {"strategy": searched["runs"] == 1600}
    xr.testing.assert_allclose(searched.sel(close), grid(extra_years=0, first_runs=1600).sel(close), rtol=1e-12)


def test_a_tie_is_a_paired_t_test_on_the_batches(searched):
    table = ranking(searched, SETTINGS.valuation).set_index("strategy")
    benefit = net_benefit(valued(searched, SETTINGS.valuation), wtp_daly=280.89, comparator=PASSIVE).to_pandas()
    np.testing.assert_allclose(table["net_benefit"], benefit.mean(axis=1).sort_values(ascending=False))
    for name in table.index[1:]:
        assert table.loc[name, "tied"] == (stats.ttest_rel(benefit.loc[table.index[0]], benefit.loc[name])[1] > 0.05)
    assert not table.loc[PASSIVE, "tied"]
    assert ranking(searched, SETTINGS.valuation, most_coverage=0.5)["coverage"].max() == 0.02


def test_each_run_takes_a_draw_of_the_posterior_and_only_its_low_risk_group_attends():
    sets = posterior_parameters(posterior(R0=[1.0, 1.3], k1=0.5, eta_amp=5.0), "file")
    runs = run_shortlist(ShortlistInputs(setting=SETTING, shortlist=GRID, runs=40), sets, Streams(1))
    ill = runs["person_years_1"].sel(strategy=PASSIVE) > 0
    np.testing.assert_array_equal(ill, runs["parameter_set"] == 1)
    np.testing.assert_allclose((runs["tested"] / runs["rounds"]).sel(strategy=runs["coverage"] > 0.5), 150, rtol=1e-5)


@pytest.mark.parametrize(
    ("fit", "message"), [(posterior("animals"), "has no animals"), (posterior(r=np.nan), "a draw of r is missing")]
)
def test_an_unfit_posterior_is_refused(fit, message):
    with pytest.raises(InputError, match=f"file: .*{message}"):
        posterior_parameters(fit, "file")


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"grid": {"coverage": [55]}}, "village.grid.coverage"),
        ({"grid": {"interval_months": [0.67]}}, "village.grid.interval_months"),
        ({"grid": {"clear_rounds": [1, 1]}}, "expected each entry once"),
        ({"grid": {"clear_rounds": list(range(1, 30))}}, "at most 60 pairs"),
        ({"villages": [{"population": 3}]}, "population"),
        ({"villages": [{"population": 300}] * 2}, "each of the villages once"),
        ({"villages": [{"population": 300, "start": "epidemic"}]}, "endemic"),
        ({"parameters": {"R0": 0.9}}, "R0 above 1"),
        ({"search": {"most_runs": 100}}, "at least first_runs"),
        ({"shortlist_runs": 1_000_000}, "at most 4,000,000"),
        ({"valuation": {"treated_share": 27}}, "village.valuation.treated_share"),
        ({"valuation": {"prices": {"test": -1}}}, "village.valuation.prices.test"),
    ],
)
def test_a_setting_out_of_range_is_named(settings, message):
    with pytest.raises(InputError, match=message):
        config(village=settings)

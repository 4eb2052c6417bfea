"""Calls that users make from a notebook, which must give the right result or say why not."""

import numpy as np
import pandas as pd
import pytest
import xarray as xr

from decision.models import Normal, random_samples, samples_of
from glossina import decision
from glossina.base.errors import InputError
from helpers import DATA

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

SMALL = samples_of(["A", "B"], cost=[[100, 120], [300, 340]], dalys=[[10, 12], [8, 9]])


@pytest.fixture(scope="module")
def zone():
    return xr.load_dataset(DATA / "formats/1/results/zones/gemena/outcomes.nc")


@pytest.mark.parametrize("name", ["sample", "samples", "sim", "iteration", "Draw", "n_sim", "psa_run", "tirage"])
def test_draws_may_have_another_name(name):
    samples = random_samples(np.random.default_rng(0), runs=1).drop_vars("draw")
    renamed = samples.rename(run=name)
    benefit, expected = (decision.net_benefit(each, wtp_daly=500) for each in (renamed, samples))
    assert name in benefit.dims and decision.evpi(benefit)["evpi"] > 0
    for function in (decision.evpi, decision.expected_loss):
        xr.testing.assert_allclose(function(benefit), function(expected))
    for function in (decision.acceptability, decision.elimination_premium):
        xr.testing.assert_allclose(function(renamed, wtp_daly=500), function(samples, wtp_daly=500))


def test_stacked_chains_are_independent_draws():
    case = Normal(400)
    grid = xr.DataArray(case.benefit.to_numpy().reshape(-1, 4, 100), dims=["strategy", "chain", "draw"])
    stacked = grid.stack(sample=["chain", "draw"])
    xr.testing.assert_allclose(decision.evpi(stacked), decision.evpi(case.benefit))
    known = xr.Dataset({"a": ("sample", case.parameters["a"].to_numpy())})
    xr.testing.assert_allclose(decision.evppi(stacked, known), decision.evppi(case.benefit, case.parameters[["a"]]))


def test_draws_with_an_unknown_name_are_never_silently_means():
    samples = SMALL.rename(draw="k")
    with pytest.raises(InputError, match=r'rename\({"k": "draw"}\)'):
        decision.evpi(decision.net_benefit(samples, wtp_daly=90))
    with pytest.warns(UserWarning, match="taken as means. If k holds the draws"):
        decision.acceptability(samples, wtp_daly=90)
    with pytest.warns(UserWarning, match="information is worth 0"):
        decision.evpi(decision.net_benefit(samples.assign_coords(k=["x", "y"]), wtp_daly=90))


def test_a_value_of_elimination_is_never_ignored(zone):
    for function in (decision.net_benefit, decision.acceptability):
        with pytest.raises(InputError, match=r'wtp_eot is above 0.*assign\(eliminated=samples\["eot_year"\] <= 2030'):
            function(zone, wtp_daly=500, wtp_eot=[0, 50_000])
        function(zone, wtp_daly=500, wtp_eot=0)
    with pytest.raises(InputError, match="no variable eliminated"):
        decision.elimination_premium(zone, wtp_daly=500)
    with pytest.warns(UserWarning, match="no variable eliminated"):
        decision.elimination_premium(SMALL, wtp_daly=500)
    with pytest.warns(UserWarning, match="no delta_p_eot"):
        assert decision.nmeb(10, 1, wtp_daly=500, wtp_eot=5) == 490


def test_an_average_over_horizons_is_named_once_at_the_users_line(zone):
    with pytest.warns(UserWarning, match="3 values of horizon and 2 values of discount_rate") as said:
        table = decision.icer_table(zone["cost"], zone["dalys"], "mean_as").set_index("strategy")
    assert [each.filename for each in said] == [__file__]
    assert table.loc["mean_as", "cost"] == pytest.approx(zone["cost"].sel(strategy="mean_as").mean())
    one = zone.sel(horizon=2040, discount_rate=[0.03])
    decision.icer_table(one["cost"], one["dalys"], "mean_as")


FORMS = {
    "series": lambda values: values.mean("draw").to_series(),
    "series of draws": lambda values: values.to_series(),
    "repeated index": lambda values: values.to_series().droplevel("draw"),
    "wide": lambda values: values.to_pandas().T.rename_axis(columns=None).astype("Int64"),
    "wide with draws": lambda values: values.to_pandas().T.reset_index(),
    "strategies down": lambda values: values.to_pandas(),
    "dict": lambda values: values.mean("draw").to_series().to_dict(),
    "dict of lists": lambda values: values.to_pandas().T.to_dict("list"),
    "list": lambda values: values.mean("draw").to_numpy().tolist(),
    "matrix": lambda values: values.to_numpy().T,
}


@pytest.mark.parametrize("form", FORMS)
def test_icers_of_pandas_objects_and_lists(form):
    names = [0, 1] if form in ("list", "matrix") else ["A", "B"]
    table = decision.icer_table(FORMS[form](SMALL["cost"]), FORMS[form](SMALL["dalys"]), names[1])
    assert table["strategy"].tolist() == names and table["delta_cost"].tolist() == [-210, 0] and table["icer"][1] == 84


def test_lists_have_no_names_and_no_text():
    with pytest.raises(InputError, match="numbers and no names"):
        decision.icer_table([1, 2], [2, 1], "A")
    with pytest.raises(InputError, match=r"cost: .*expected numbers"):
        decision.icer_table(["cheap", "dear"], [2, 1])


@pytest.mark.parametrize("seed", range(3))
def test_a_dataframe_of_samples_in_any_order(seed):
    samples = random_samples(np.random.default_rng(seed))
    table = samples.to_dataframe().reset_index().sample(frac=1, random_state=seed)
    expected = decision.acceptability(samples, wtp_daly=[0, 500], wtp_eot=3)
    for form in (table, table.assign(run=table["run"] % 3), table.set_index(["strategy", "run"])):
        xr.testing.assert_allclose(decision.acceptability(form, wtp_daly=[0, 500], wtp_eot=3), expected)
    with pytest.raises(InputError, match="twice; expected it once"):
        decision.net_benefit(table.drop(columns="run"), wtp_daly=1)


def test_benefits_and_budgets_as_dataframes():
    assert decision.evpi(pd.DataFrame({"A": [0, 0], "B": [-4, 6]}))["evpi"] == 2
    cost = pd.DataFrame({"none": [0, 0], "screen": [40, 70]}, ["North", "South"])
    assert decision.optimise_budget(cost, cost**2, 80)["choice"].to_numpy().tolist() == ["none", "screen"]


def test_gains_are_never_offered_as_dalys():
    with pytest.raises(InputError, match="qalys is a gain, so give its negative") as refusal:
        decision.net_benefit(SMALL.rename(dalys="qalys"), wtp_daly=1)
    assert "Did you mean" not in str(refusal.value)
    with pytest.warns(UserWarning, match="QALYs is taken as DALYs"):
        decision.icer_table(SMALL["cost"], SMALL["dalys"].rename("QALYs"))
    decision.icer_table(SMALL["cost"], -SMALL["dalys"].rename("QALYs"))


def test_weights_are_never_silently_ignored():
    with pytest.warns(UserWarning, match="weight is not used"):
        decision.acceptability(SMALL.assign(weight=("draw", [0.9, 0.1])), wtp_daly=1)


def test_rounding_makes_no_strategy_efficient():
    assert decision.icer_table([100, 1100], [0.1 + 0.2, 0.3])["status"].tolist() == ["minimum_cost", "dominated"]
    assert decision.icer_table([0.3, 0.1 + 0.2], [2, 1])["status"].tolist() == ["minimum_cost", "dominated"]
    assert decision.icer_table([0, 1], [0.1 + 0.2 - 0.3, 0])["icer"].isna().all()
    assert decision.icer_table([0, 1], [1, 1 - 1e-9])["icer"][1] == pytest.approx(1e9)

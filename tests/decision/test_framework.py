import numpy as np
import pytest
import xarray as xr
from hypothesis import given, settings

from decision.models import random_samples, samples_of, small_samples
from glossina import decision
from glossina.base.errors import InputError

PER_DALY, PER_POINT = [100, 0, 25, 50, 1000], [0, 0.5, 1, 7]


def clustered_error(values, draw):
    sums = [(values[draw == each] - values.mean()).sum() for each in np.unique(draw)]
    return np.sqrt(np.sum(np.square(sums)) * len(sums) / (len(sums) - 1)) / len(values)


def assert_as_valued_one_by_one(samples, per_daly, per_point):
    found = decision.acceptability(samples, wtp_daly=per_daly, wtp_eot=per_point)
    benefit = decision.net_benefit(samples, wtp_daly=per_daly, wtp_eot=per_point).transpose(*found["optimal"].dims, ...)
    best = benefit == benefit.max("strategy")
    wins = best / best.sum("strategy")
    assert found["probability"].to_numpy() == pytest.approx(wins.mean("run").to_numpy(), abs=1e-9)
    errors = np.apply_along_axis(clustered_error, -1, wins.to_numpy(), samples["draw"].to_numpy())
    assert found["probability_se"].to_numpy() == pytest.approx(errors, abs=1e-6)
    expected = benefit.mean("run")
    assert expected.sel(strategy=found["best"]).to_numpy() == pytest.approx(expected.max("strategy").to_numpy())
    assert (found["optimal"] == (found["strategy"] == found["best"])).all()
    assert (found["frontier"] == found["probability"].sel(strategy=found["best"])).all()


@settings(max_examples=30)
@given(small_samples())
def test_the_heat_map_splits_ties_as_plain_valuing_does(samples):
    assert_as_valued_one_by_one(samples, PER_DALY, PER_POINT)


def test_the_heat_map_of_continuous_samples():
    assert_as_valued_one_by_one(random_samples(np.random.default_rng(0)), np.linspace(0, 5000, 30), [0, 10, 40])


@pytest.mark.parametrize("seed", range(3))
def test_evpi_is_the_least_expected_loss(seed):
    benefit = decision.net_benefit(random_samples(np.random.default_rng(seed)), wtp_daly=PER_DALY, wtp_eot=PER_POINT)
    found = decision.evpi(benefit)
    xr.testing.assert_allclose(found["evpi"], decision.expected_loss(benefit)["expected_loss"].min("strategy"))
    assert (np.diff(found[["parameters_lower", "parameters_upper", "evpi"]].to_dataarray(), axis=0) >= 0).all()


def everything(samples):
    benefit = decision.net_benefit(samples, wtp_daly=[0, 50, 100], wtp_eot=1)
    return [
        decision.acceptability(samples, wtp_daly=[0, 50, 100], wtp_eot=[0, 1]),
        decision.elimination_premium(samples, wtp_daly=[0, 50, 100]),
        decision.expected_loss(benefit),
        decision.evpi(benefit),
    ]


def assert_same(first, second):
    for one, other in zip(first, second, strict=True):
        xr.testing.assert_allclose(one, other.reindex_like(one).transpose(*one.dims), atol=1e-6, check_dim_order=False)


@pytest.mark.parametrize("seed", range(8))
def test_the_order_of_strategies_and_runs_changes_nothing(seed):
    rng = np.random.default_rng(seed)
    samples = random_samples(rng, draws=4, runs=2)
    samples = (samples / xr.Dataset({"cost": 1000, "dalys": 1, "eliminated": 1})).round() * 1.0
    samples["cost"] *= 50
    shuffled = samples.isel(strategy=rng.permutation(4), run=rng.permutation(8))
    assert_same(everything(samples), everything(shuffled))


def test_extra_dimensions_are_separate_problems():
    rng = np.random.default_rng(1)
    zones = [random_samples(rng) for _ in range(2)]
    together = everything(xr.concat(zones, "zone").assign_coords(zone=["Boma & Co", "Bas-Uélé"]).transpose("run", ...))
    assert_same(everything(zones[1]), [each.sel(zone="Bas-Uélé", drop=True) for each in together])


def test_each_zone_may_have_its_own_threshold():
    samples = xr.concat([random_samples(np.random.default_rng(2))] * 2, "zone").assign_coords(zone=["x", "y"])
    own = xr.DataArray([900.0, 0.0], {"zone": ["y", "x"]})
    for function in (decision.acceptability, decision.elimination_premium):
        found = function(samples, wtp_daly=own).sel(zone="y", drop=True)
        assert_same([function(samples.sel(zone="y", drop=True), wtp_daly=900)], [found])
    with pytest.raises(InputError, match='Only some of the arguments have the zone "x"'):
        decision.net_benefit(samples, wtp_daly=own[:1])


def test_runs_may_be_a_dimension_beside_draws():
    flat = random_samples(np.random.default_rng(3))
    grid = {name: (("strategy", "draw", "run"), flat[name].to_numpy().reshape(4, 60, 3)) for name in flat}
    assert_same(everything(flat), everything(xr.Dataset(grid, {"strategy": flat["strategy"]})))


def test_net_benefit_keeps_the_samples_dimension_and_measures_from_the_comparator():
    samples = samples_of(cost=[[-5, 0], [10, 30]], dalys=[[3, 3], [1, 2]], eliminated=[[0, 1], [1, 1]])
    found = decision.net_benefit(samples.assign_coords(draw=[7, 9]), wtp_daly=10, wtp_eot=1, comparator="a")
    xr.testing.assert_equal(found, xr.DataArray([[0, 0], [105, -20]], {"strategy": ["a", "b"], "draw": [7, 9]}))
    assert decision.net_benefit(samples.mean("draw"), wtp_daly=1).dims == ("strategy",)


def test_one_strategy_and_copies():
    one = random_samples(np.random.default_rng(4), strategies=1)
    chances, premium, loss, value = everything(one)
    assert (chances["probability"] == 1).all() and (premium["status"] == "preferred").all()
    assert not loss.to_dataarray().any() and not value.to_dataarray().any()
    twins = decision.acceptability(one.sel(strategy=["a", "a"]).assign_coords(strategy=["z", "é"]), wtp_daly=5)
    assert twins["probability"].to_numpy().tolist() == [0.5, 0.5] and twins["best"] == "z"


@pytest.mark.parametrize("seed", range(5))
def test_an_incremental_premium_is_where_the_best_strategy_changes(seed):
    rng = np.random.default_rng(seed)
    chance = np.sort(rng.random(8))[:, None]
    samples = samples_of(cost=1e4 * chance**2 + 500 * rng.random((8, 1)), dalys=rng.random((8, 1)), eliminated=chance)
    table = decision.elimination_premium(samples, wtp_daly=300).to_dataframe()
    steps = table.query("status == 'efficient'")["incremental_per_point"].sort_values()
    ladder = [table["status"].eq("preferred").idxmax(), *steps.index]
    assert len(steps) > 1
    for factor, expected in ((0.9999, ladder[:-1]), (1.0001, ladder[1:])):
        best = decision.acceptability(samples, wtp_daly=300, wtp_eot=factor * steps.to_numpy())["best"]
        assert best.to_numpy().tolist() == expected
    assert table["delta_cost"].tolist() == pytest.approx((table["justifiable_cost"] + table["premium"]).tolist())


def test_errors_match_the_spread_of_repeats():
    rng, shape = np.random.default_rng(5), (200, 2, 400)
    shared = np.repeat(rng.normal(size=(200, 2, 100)), 4, axis=2)
    variables = {
        "cost": 300 * (shared + rng.normal(size=shape)) + [[0], [400]],
        "dalys": rng.normal(size=shape),
        "eliminated": (shared + rng.normal(size=shape) > [[1], [-1]]),
    }
    samples = xr.Dataset(
        {name: (("repeat", "strategy", "run"), values) for name, values in variables.items()},
        {"draw": ("run", np.arange(400) // 4)},
    )
    checked = set()
    for result in everything(samples):
        result = result.isel(wtp_daly=1, wtp_eot=0, strategy=1, missing_dims="ignore")
        for name in (name for name in result if f"{name}_se" in result and name != "parameters_lower"):
            assert result[f"{name}_se"].mean() == pytest.approx(result[name].std().item(), rel=0.2), name
            checked.add(name)
    assert {"probability", "frontier", "premium", "incremental_per_point", "expected_loss", "evpi"} <= checked


GOOD = samples_of(["now", "new"], cost=[[1, 2], [3, 4]], dalys=[[2, 2], [1, 1]])


@pytest.mark.parametrize(
    ("samples", "options", "message"),
    [
        (GOOD.where(GOOD["cost"] != 4), {}, "cost is missing at strategy new, draw 1; expected a finite number"),
        (GOOD.assign(dalys=GOOD["dalys"] * np.inf), {}, r"dalys is inf at strategy now, draw 0 \(and 3 more\)"),
        (GOOD.assign(eliminated=GOOD["cost"] * 50), {}, "eliminated is 50.0 .* from 0 to 1"),
        (GOOD.rename(dalys="DALY"), {}, 'no variable dalys. Did you mean "DALY"'),
        (GOOD.rename(strategy="arm"), {}, "expected `strategy`"),
        (GOOD.assign_coords(strategy=["a", "a"]), {}, 'the strategy "a" twice'),
        (GOOD.assign_coords(draw=[3, 3]), {}, 'the draw "3" twice'),
        (GOOD.isel(draw=[]), {}, "cost is empty"),
        (GOOD.astype(str), {}, "expected numbers"),
        (GOOD["cost"], {}, "expected a Dataset or DataFrame"),
        (GOOD, {"comparator": "Now"}, 'The comparator is "Now".* Did you mean "now"'),
        (GOOD, {"wtp_daly": [1, -1]}, "wtp_daly is -1"),
        (GOOD, {"wtp_daly": GOOD["cost"][0]}, "wtp_daly is over draw"),
        (GOOD, {"wtp_eot": np.nan}, "wtp_eot is missing"),
    ],
)
def test_bad_samples_are_refused(samples, options, message):
    with pytest.raises(InputError, match=message):
        decision.net_benefit(samples, **{"wtp_daly": 1} | options)

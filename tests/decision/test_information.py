import subprocess
import sys

import numpy as np
import pandas as pd
import pytest
import xarray as xr

from decision.models import Diagnosis, Lognormal, Normal, Trial, benefit_of, normal_value
from glossina import decision
from glossina.base.errors import InputError
from glossina.decision.transport import embed


@pytest.fixture(scope="module")
def normal():
    return Normal(40_000)


def test_the_normal_models_evpi_and_evppi(normal):
    assert decision.evpi(normal.benefit)["evpi"] == pytest.approx(Normal.evpi, rel=0.05)
    found = decision.evppi(normal.benefit, normal.parameters, {"a": ["a"], "both": ["a", "b"], "idle": ["idle"]})
    assert found["evppi"].to_numpy() == pytest.approx([Normal.evppi, Normal.evpi, 0], rel=0.05)


ESTIMATORS = {
    "regression": lambda case: decision.evsi_regression(case.benefit, case.data.mean("observation")),
    "transport": lambda case: decision.evsi_transport(case.benefit, case.data),
    "moment matching": lambda case: decision.evsi_moment_matching(case.benefit, case.parameters[["a"]], case.posterior),
    "nested": lambda case: decision.evsi_nested(case.model, case.parameters, case.posterior, datasets=10_000, size=300),
}


@pytest.mark.parametrize("method", ESTIMATORS)
def test_the_normal_models_evsi(normal, method):
    found = ESTIMATORS[method](normal)
    assert found["evsi"] == pytest.approx(Normal.evsi, rel=0.05)
    assert abs(found["evsi"] - Normal.evsi) < 3 * found["evsi_se"] < 0.06 * Normal.evsi


@pytest.mark.parametrize("method", ["regression", "moment matching"])
def test_errors_match_the_spread_of_repeats(method):
    found = xr.concat([ESTIMATORS[method](Normal(1000, seed)) for seed in range(40)], "repeat")
    assert found["evsi_se"].mean() / np.sqrt(((found["evsi"] - Normal.evsi) ** 2).mean()) == pytest.approx(1, rel=0.3)


def test_nested_monte_carlo_knows_its_bias(normal):
    found = decision.evsi_nested(normal.model, normal.parameters, normal.posterior, datasets=3000, size=8)
    inner = (1000**2 * (1 - Normal.resolved) + 700**2) / 8
    assert found["bias"] == pytest.approx(
        normal_value(200, (1000**2 * Normal.resolved + inner) ** 0.5) - Normal.evsi, rel=0.2
    )


def test_three_strategies_two_parameters_and_labelled_models():
    def model(values):
        gains = xr.DataArray(
            [0 * values["a"], values["a"] - 0.1, values["b"] - 0.1], {"strategy": list("xyz")}, ["strategy", "draw"]
        )
        return gains * xr.DataArray([1.0, 10.0], {"wtp_daly": [1, 10]})

    def posterior(truth, size, rng):
        share = {"a": 0.8, "b": 0.1}
        seen = {name: rng.normal(truth[name], (1 / share[name] - 1) ** 0.5) for name in share}
        return {name: rng.normal(share[name] * seen[name], (1 - share[name]) ** 0.5, size) for name in share}

    rng = np.random.default_rng(0)
    exact = (rng.normal(size=(10**6, 3)) * np.sqrt([0, 0.8, 0.1]) - [0, 0.1, 0.1]).max(1).mean()
    prior = pd.DataFrame(rng.normal(size=(20_000, 2)), columns=["a", "b"])
    matching = decision.evsi_moment_matching(model(prior), prior, posterior)
    assert matching["evsi"].to_numpy() == pytest.approx([exact, 10 * exact], rel=0.05)
    nested = decision.evsi_nested(model, prior, posterior, datasets=200, size=200).sel(wtp_daly=10)
    assert abs(nested["evsi"] - 10 * exact) < 3 * nested["evsi_se"]


def test_a_useless_study_is_worth_about_nothing_by_moment_matching(normal):
    found = decision.evsi_moment_matching(
        normal.benefit - xr.DataArray([0, 200], dims="strategy"),
        normal.parameters[["a"]],
        lambda truth, size, rng: {"a": rng.normal(size=size)},
    )
    assert found["evsi"] < 0.03 * normal_value(0, 1000)


UNLIKE = {"lognormal": Lognormal(), "yes or no": Diagnosis(), "one patient": Trial(1, 9, 1, lambda p: p - 0.13)}


@pytest.mark.parametrize("shape", UNLIKE)
def test_moment_matching_where_posterior_means_are_not_shaped_like_the_prior(shape):
    """Mean and variance alone are out by a third or more in each."""
    case, rng = UNLIKE[shape], np.random.default_rng(0)

    def repeats(count, **sizes):
        studies = ((*case.sample(rng, 20_000), case.posterior) for _ in range(count))
        found = [decision.evsi_moment_matching(*study, seed=seed, **sizes) for seed, study in enumerate(studies)]
        return xr.concat(found, "repeat")

    assert repeats(8, datasets=1000, size=250)["evsi"].mean() == pytest.approx(case.evsi, rel=0.08)
    few = repeats(20)
    assert np.sqrt(((few["evsi"] - case.evsi) ** 2).mean()) < 1.5 * few["evsi_se"].mean()


@pytest.mark.parametrize("datasets", [10, 30, 100])
def test_moment_matching_values_a_perfect_study_as_the_evppi(normal, datasets):
    known = normal.parameters[["a"]]
    found = decision.evsi_moment_matching(
        normal.benefit, known, lambda truth, size, rng: {"a": np.full(size, truth["a"])}, datasets=datasets
    )
    assert found["evsi"] == pytest.approx(Normal.evppi, rel=0.05)


@pytest.mark.parametrize("seed", range(12))
def test_more_information_is_never_worth_less(seed):
    rng = np.random.default_rng(seed)
    theta = rng.normal(size=(3, 1500))
    shapes = np.vstack([theta, np.sin(2 * theta), theta[0] * theta[1], np.exp(theta[0]), np.ones(1500)])
    weights = rng.normal(size=(rng.integers(2, 6), len(shapes))) * (rng.random(len(shapes)) < 0.6)
    benefit, table = benefit_of(*weights @ shapes), pd.DataFrame(theta.T, columns=list("abc"))
    groups = {"a": ["a"], "ab": ["a", "b"]}
    study = decision.evsi_regression(benefit, table["a"] + rng.normal(size=1500))
    partial, perfect = decision.evppi(benefit, table, groups), decision.evpi(benefit)
    values = np.hstack([0, study["evsi"], partial["evppi"], perfect["evpi"]])
    errors = np.hstack([study["evsi_se"], partial["evppi_se"], 0])
    assert (np.diff(values) >= -2 * errors - 1e-12).all() and values.max() <= values[-1] + 1e-12
    reordered = benefit.isel(strategy=[*rng.permutation(len(weights)), 0]).drop_vars("strategy")
    xr.testing.assert_allclose(decision.evppi(reordered, table, groups), partial)


SHAPES = {
    "a curve without a slope": lambda x: x[0] ** 2 - 1,
    "a pure interaction": lambda x: 2 * x[0] * x[1],
    "a step": lambda x: np.where(x[0] > 1, 3.0, -0.6),
    "a function of a sum": lambda x: np.exp(x[:8].sum(0) / 4) - 1.3,
}


@pytest.mark.parametrize("shape", SHAPES)
def test_effects_are_found_among_thirty_parameters(shape):
    rng = np.random.default_rng(0)
    x = rng.normal(size=(30, 2000))
    effect, draw = SHAPES[shape](x), np.arange(20_000) // 10
    benefit = benefit_of(0, effect[draw] + 2 * rng.normal(size=20_000), draw=draw)
    found = decision.evppi(benefit, pd.DataFrame(x.T), {"all": list(range(30))})
    assert found["evppi"] == pytest.approx(effect.clip(0).mean() - max(effect.mean(), 0), rel=0.1)


@pytest.mark.parametrize("size", [1, 30])
def test_worthless_parameters_get_nothing_even_at_a_tie_with_skewed_noise(size):
    rng = np.random.default_rng(size)
    noise = rng.lognormal(0, 1.5, (40, 4, 1000))
    benefit = xr.DataArray(noise - noise.mean(2, keepdims=True), dims=["repeat", "strategy", "draw"])
    found = decision.evppi(benefit, pd.DataFrame(rng.lognormal(size=(1000, size))), {"all": list(range(size))})
    assert found["evppi"].median() == 0
    assert found["evppi"].mean() < 0.01 * decision.evpi(benefit)["evpi"].mean()
    assert (found["evppi_se"] > 0).all() and (found["evppi"] > 2 * found["evppi_se"]).mean() <= 0.05


def test_repeated_runs_are_not_taken_for_evidence():
    rng, draw = np.random.default_rng(0), np.arange(3000) // 15
    benefit = benefit_of(0, rng.normal(size=200)[draw], draw=draw)
    idle = rng.normal(size=(20, 200))[:, draw] + 0.01 * rng.normal(size=(20, 3000))
    assert (decision.evsi_regression(benefit, xr.DataArray(idle, dims=["size", "run"]))["evsi"] > 0).sum() <= 2


def test_chance_within_a_draw_is_kept_apart():
    rng, draw = np.random.default_rng(0), np.arange(40_000) // 10
    theta = rng.normal(size=4000)
    benefit = benefit_of(0, 0.3 + theta[draw] + 3 * rng.normal(size=40_000), draw=draw + 100)
    found, exact = decision.evpi(benefit), normal_value(0.3, 1)
    assert found["evpi"] == pytest.approx(normal_value(0.3, 10**0.5), rel=0.05)
    assert 0.5 * exact < found["parameters_lower"] < exact < found["parameters_upper"] < 1.7 * exact
    shuffled = pd.DataFrame({"draw": np.arange(4000) + 100, "theta": theta}).sample(frac=1, random_state=0)
    assert decision.evppi(benefit, shuffled)["evppi"] == pytest.approx(exact, rel=0.1)


def test_constant_collinear_rare_and_named_parameters():
    rng = np.random.default_rng(0)
    x, z, rare = rng.normal(size=2000), rng.normal(size=2000), np.arange(2000) < 10
    table = pd.DataFrame({"x": x, "2x & 1": 1 - 2 * x, "fixé": 0.1, "z": z, "sum": x + z, "tiny": x * 1e-200})
    groups = {name: [name] for name in table} | {"copies": ["x", "2x & 1", "fixé"], "all": list(table)}
    found = decision.evppi(benefit_of(0, x + z), table, groups)["evppi"].to_series()
    assert found[["2x & 1", "tiny", "copies"]].tolist() == pytest.approx([found["x"]] * 3, rel=1e-3)
    assert found["fixé"] == 0 and found["all"] == pytest.approx(found["sum"], rel=1e-3)
    assert found["sum"] == pytest.approx(decision.evpi(benefit_of(0, x + z))["evpi"].item(), rel=1e-3)

    benefit = benefit_of(0, np.where(rare, 50, -10) + z)
    kinds = pd.DataFrame({"flag": rare, "text": np.where(rare, "animals", np.where(x > 0, "humans", "unknown"))})
    assert decision.evppi(benefit, kinds)["evppi"].to_numpy() == pytest.approx([0.25] * 2, rel=0.03)
    assert not decision.evppi(benefit[:1], table).to_dataarray().any()


def test_draws_without_labels_are_matched_by_position():
    case = Normal(100)
    benefit = decision.net_benefit(xr.Dataset({"cost": -case.benefit, "dalys": 0 * case.benefit}), wtp_daly=0)
    expected = decision.evppi(case.benefit, case.parameters)
    xr.testing.assert_equal(decision.evppi(benefit, case.parameters.assign(draw=range(100, 0, -1))), expected)
    xr.testing.assert_equal(decision.evppi(benefit.assign_coords(draw=range(1, 101)), case.parameters), expected)


def test_only_a_contrast_of_correlated_parameters_matters():
    rng = np.random.default_rng(0)
    x, contrast, noise = rng.normal(size=(3, 4000))
    table = pd.DataFrame({"x": x, "y": x + contrast / 100})
    found = decision.evppi(benefit_of(0, contrast + noise), table, {"x": "x", "both": ["x", "y"]})
    assert found["evppi"].to_numpy() == pytest.approx([0, normal_value(0, 1)], abs=0.04)


def test_a_decision_that_never_changes_has_no_value():
    x = np.random.default_rng(0).normal(size=(3, 500))
    assert not decision.evppi(benefit_of(0, np.exp(2 * x.sum(0))), pd.DataFrame(x.T))["evppi"].any()


def test_the_embedding_keeps_transport_distances():
    rng = np.random.default_rng(0)
    for features in (1, 2):
        cloud = rng.normal(size=(40, features))
        clouds = np.array([cloud, rng.permutation(cloud), cloud + 3])
        same, shuffled, moved = embed(clouds, rng)
        assert shuffled == pytest.approx(same)
        assert np.linalg.norm(moved - same) == pytest.approx(np.linalg.norm(3 / clouds.std((0, 1))))


def test_transport_sees_a_correlation_that_no_margin_shows():
    rng = np.random.default_rng(0)
    sign = rng.choice([-1.0, 1.0], 400)
    first, noise = rng.normal(size=(2, 400, 25))
    data = xr.DataArray([first, sign[:, None] * first + 0.3 * noise], dims=["feature", "draw", "observation"])
    benefit = benefit_of(0, sign)
    assert decision.evsi_transport(benefit, data)["evsi"] == pytest.approx(
        decision.evpi(benefit)["evpi"].item(), rel=0.05
    )
    assert decision.evsi_transport(benefit, data.isel(feature=1))["evsi"] < 0.05


def test_the_classifier_nears_the_best_possible_accuracy():
    rng = np.random.default_rng(0)
    labels = rng.random(600) < 0.5
    data = xr.DataArray(
        np.where(labels, 0.25, -0.25)[:, None] + rng.normal(size=(600, 16)), dims=["draw", "observation"]
    )
    found = decision.classification_accuracy_change(data, np.where(labels, "pass", "fail"), repeats=10)
    assert found["accuracy"].to_numpy() == pytest.approx([0.841] * 4, abs=0.04)  # The classes are two errors apart.
    assert (abs(found["accuracy_change"]) < 3 * found["accuracy_change_se"] + 0.01).all()
    for values, classes, accuracy in (
        (data, labels * 0, 1),
        (data * 0 + labels[:, None], labels, 1),
        (data * 0, labels, 0.5),
    ):
        found = decision.classification_accuracy_change(values, classes, repeats=2)
        assert found["accuracy"].to_numpy() == pytest.approx([accuracy] * 4, abs=0.08)


def test_the_net_benefit_of_sampling():
    value = xr.Dataset({"evsi": ("size", [3.0, 1.0, 2.5]), "evsi_se": ("size", [0.1] * 3)}, {"size": [30, 10, 20]})
    found = decision.net_benefit_of_sampling(value, setup_cost=[5, 500], unit_cost=6, population=10, years=10)
    assert found["net_benefit"].sel(setup_cost=5).to_numpy() == pytest.approx([115, 35, 125])
    assert found["best_size"].to_numpy().tolist() == [20, 0]
    assert found["net_benefit_se"].to_numpy() == pytest.approx(10)
    discounted = decision.net_benefit_of_sampling(value, years=10, discount_rate=0.05)
    assert discounted["net_benefit"][1] == pytest.approx((1 - np.exp(-0.5)) / 0.05)


CASE = Normal(30)
LABELLED = CASE.benefit.assign_coords(draw=np.arange(30) + 1)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: decision.evppi(CASE.benefit, CASE.parameters[:29]), "a has 29 draws; expected 30"),
        (lambda: decision.evppi(LABELLED, CASE.parameters.assign(draw=range(30))), "a has no draw 30"),
        (lambda: decision.evppi(CASE.benefit, CASE.parameters.assign(b=np.inf)), "b is inf at draw 0"),
        (lambda: decision.evppi(CASE.benefit, CASE.parameters, {"g": ["Idle"]}), 'Did you mean "idle"'),
        (lambda: decision.evppi(CASE.benefit, CASE.parameters, {"g": []}), "is empty"),
        (lambda: decision.evppi(CASE.benefit[:, :5], CASE.parameters[:5]), "There are 5 draws"),
        (lambda: decision.evsi_regression(CASE.benefit, CASE.data.rename(draw="row")), "expected `draw` or `run`"),
        (lambda: decision.evsi_transport(CASE.benefit, CASE.data[:, 0]), "expected `observation`"),
        (lambda: decision.evsi_moment_matching(CASE.benefit, CASE.parameters, CASE.posterior), "posterior has no b"),
        (lambda: decision.evsi_nested(CASE.model, CASE.parameters, lambda *_: {"a": [0]}), "expected 1000 draws"),
        (lambda: decision.evsi_nested(lambda _: np.ones(3), CASE.parameters, CASE.posterior), "draws by strategies"),
        (lambda: decision.classification_accuracy_change(CASE.data, [0, 1]), "labels has 2 runs"),
        (lambda: decision.net_benefit_of_sampling(xr.DataArray([1.0], dims="n")), "expected `size`"),
    ],
)
def test_bad_input_is_refused(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_importing_loads_no_heavy_library():
    code = "import sys, glossina.decision; print({'sklearn', 'ot', 'scipy.optimize', 'numba'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout == "set()\n"

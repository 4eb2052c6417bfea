"""A zone's information cube, against plain sums and exact preposterior values."""

import shutil

import numpy as np
import pytest
import xarray as xr
from scipy import stats

import made_up_results as made_up
from glossina.appraisal.cubes import INFORMATION
from glossina.appraisal.information import GROUPS, information
from glossina.appraisal.ranking import _information_row, _survey_rows
from glossina.appraisal.surveys import positives, prevalence
from glossina.base.job import Job
from glossina.base.random import Streams
from glossina.economics.settings import Inputs
from glossina.files.cubes import write_cube
from helpers import defaults

COARSE = {"curves": {"wtp_daly": {"points": 3}, "wtp_eot": {"points": 2}}}


def informed(runs, **national):
    inputs = made_up.information_inputs(national=COARSE | national)
    return information(made_up.valued(runs), runs, inputs, Streams(1))


def benefit_of(outcomes, wtp_daly=500, wtp_eot=0):
    then = outcomes[["cost", "dalys"]].sel(horizon=2040, discount_rate=0.03).astype(float)
    return 100.0 * wtp_eot * (outcomes["eot_year"] <= 2030) - then["cost"] - wtp_daly * then["dalys"]


@pytest.fixture(scope="module")
def large():
    runs = made_up.projection("Large", 150, draws=1000, runs_per_draw=2, km=3000)
    return runs, benefit_of(made_up.valued(runs)).to_numpy(), informed(runs)


def test_curves_and_premiums_are_plain_sums(finished):
    cube, outcomes = xr.load_dataset(finished.results / "zones/aba/information.nc"), finished.outcomes["Aba"]
    cube = cube.sel(strategy=outcomes["strategy"])
    benefit = benefit_of(outcomes, 200, 2000)
    there = cube.sel(wtp_daly=200, wtp_eot=2000)
    assert there["p_optimal"].to_numpy() == pytest.approx((benefit == benefit.max("strategy")).mean("run").to_numpy())
    assert there["optimal"].to_numpy().argmax() == benefit.mean("run").to_numpy().argmax()

    benefit = benefit_of(outcomes, 200)
    loss = (benefit.max("strategy") - benefit).mean("run").to_numpy()
    assert there["expected_loss"].to_numpy() == pytest.approx(loss)
    assert there["evpi"] == pytest.approx(loss.min())
    points = 100 * (outcomes["eot_year"] <= 2030).mean("run").to_numpy()
    points -= points[loss.argmin()]
    assert (points > 0).any()
    premium = np.where(points >= 0, loss - loss.min(), np.nan)
    assert there["premium"].to_numpy() == pytest.approx(premium, nan_ok=True)
    assert there["premium_per_point"].to_numpy()[points > 0] == pytest.approx(premium[points > 0] / points[points > 0])


def test_the_value_goes_to_the_group_that_matters(large):
    runs, benefit, cube = large
    value, error = cube["evppi"].to_series(), cube["evppi_se"].to_series()
    # Only R0 matters, so its value is that of knowing which twentieth it is in.
    in_order = benefit[:, np.argsort(runs["R0"].to_numpy()[runs["draw"]], kind="stable")]
    by_band = in_order.reshape(len(benefit), 20, -1).mean(axis=2)
    assert value["transmission"] == pytest.approx(by_band.max(axis=0).mean() - benefit.mean(axis=1).max(), rel=0.05)
    for group in ("passive_detection", "animals"):
        assert value[group] <= 2 * error[group] < value["transmission"] / 4
    assert value[list(GROUPS)].max() <= value["all_parameters"] <= cube["evpi_parameters_upper"] <= value["everything"]
    assert value["everything"] == pytest.approx(cube["evpi"].sel(wtp_daly=500))


@pytest.mark.parametrize(("name", "hosts"), [("screening", "humans"), ("animal", "animals")])
def test_a_surveys_value_is_that_of_updating_by_its_likelihood(large, name, hosts):
    runs, benefit, cube = large
    survey, infected = getattr(defaults().national, f"{name}_survey"), prevalence(runs)[hosts].to_numpy()
    chance = np.maximum(survey.sensitivity * infected + (1 - survey.specificity) * (1 - infected), 1e-15)
    concentration, size = 1 / survey.overdispersion - 1, 10_000
    likelihood = stats.betabinom.pmf(
        np.arange(1000)[:, None], size, chance * concentration, (1 - chance) * concentration
    )
    exact = (likelihood @ (benefit - benefit[benefit.mean(axis=1).argmax()]).T).max(axis=1).sum() / len(infected)

    found = cube.sel({f"{name}_size": size})
    assert exact > 4 * found[f"{name}_evsi_se"]
    assert found[f"{name}_evsi"] == pytest.approx(exact, abs=2.5 * float(found[f"{name}_evsi_se"]))
    assert found[f"{name}_net_benefit"] == found[f"{name}_evsi"] - survey.setup_cost - size * survey.unit_cost
    assert (cube[f"{name}_evsi"] < cube["evppi"].loc["current_infection"]).all()


def test_a_survey_tests_no_more_people_than_there_are(large):
    assert large[2]["screening_size"][-1] == int(50_000 * 1.03**9)


@pytest.mark.parametrize("overdispersion", [0, 0.01])
def test_positives_have_the_beta_binomials_moments(overdispersion):
    settings = {"sensitivity": 0.8, "specificity": 0.99, "overdispersion": overdispersion}
    survey = defaults().national.animal_survey.model_copy(update=settings)
    found, chance = positives(np.full(40_000, 0.1), 500, survey, np.random.default_rng(1)), 0.08 + 0.009
    assert found.mean() == pytest.approx(500 * chance, rel=0.01)
    assert found.var() == pytest.approx(500 * chance * (1 - chance) * (1 + 499 * overdispersion), rel=0.03)


def test_every_economic_input_is_in_one_group_or_is_clinical():
    clinical = set(Inputs.model_fields) - {*GROUPS["costs"], *GROUPS["daly_weights"]}
    outcomes = {
        f"{drug}_{end}" for drug in ("pentamidine", "nect", "fexinidazole") for end in ("failure", "adverse_event")
    }
    assert clinical == {"under_6_years", "under_35_kg", "late_stage_2", "adverse_event_days", *outcomes}


def test_chance_in_a_single_run_is_not_taken_for_the_value_of_parameters():
    runs = made_up.projection("Once", draws=200, runs_per_draw=1)
    value = informed(runs)["evppi"].to_series()
    assert value["all_parameters"] == max(0, value[list(GROUPS)].max()) < value["everything"]


def test_a_zone_with_one_variant_or_a_doubtful_zero_carries_a_caution(finished):
    cube = xr.load_dataset(finished.results / "zones" / "aba" / "information.nc")
    cube["evppi"][:], cube["evppi_se"][:] = 0, 5000
    cautions = _information_row(cube, _survey_rows(cube), variants=1)["cautions"]
    assert "whether animals transmit is not valued" in cautions
    assert "value within Monte Carlo error of zero" in cautions


def test_one_strategy_leaves_nothing_to_learn(finished):
    cube = xr.load_dataset(finished.results / "zones/lone/information.nc")
    assert (cube["p_optimal"] == 1).all()
    assert not any(cube[name].any() for name in ("evppi", "evpi", "screening_evsi", "animal_evsi", "premium"))


def test_the_ranking_is_by_the_largest_value(finished, large, tmp_path):
    results = shutil.copytree(finished.results, tmp_path / "results")
    job = Job(**made_up.STAMP)
    write_cube(results / "zones/zed/information.nc", large[2], INFORMATION, job, job, {})
    made_up.run_stages(results, finished.entries, ["rank"])
    ranking = made_up.table(results, "information")
    assert ranking.loc[0, ["zone", "top_group", "best_survey"]].tolist() == ["Zed", "transmission", "screening"]
    ranked = ranking[:4]
    assert ranking["rank"].fillna(0).tolist() == [1, 2, 3, 4, 0, 0]
    assert ranked["value_of_data"].is_monotonic_decreasing
    assert (
        ranked["value_of_data"].tolist()
        == ranked.filter(regex="^(evppi_.*|evpi_parameters)(?<!_se)$").max(axis=1).tolist()
    )
    assert ranked["cautions"].str.contains("survey designs assumed").all()
    surveys = made_up.table(results, "surveys")
    paying = surveys[surveys["net_benefit"] > 0].groupby("zone")["net_benefit"].max().to_dict()
    assert ranked.set_index("zone")["best_net_benefit"].dropna().to_dict() == paying

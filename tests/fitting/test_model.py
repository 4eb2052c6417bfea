import numpy as np
import pandas as pd
import pymc as pm
import pytest
from scipy import stats

import glossina
from glossina.fitting.model import build_model
from glossina.inference.batched import BatchedModel
from glossina.transmission.ode import solve
from glossina.transmission.parameters import NAMES, Parameters
from helpers import CASES, DATA, REFERENCE, config, plan, published, reference_inputs, scenario

LEVELS = np.array([0.5, 0.025, 0.975])
OUR_NAME = {"R_0": "R0", "k_1": "k1", "Spec": "specificity", "Spec_MSF": "specificity_msf"}


def our_name(symbol):
    return OUR_NAME.get(symbol, symbol.replace("_H_", "_"))


@pytest.fixture(scope="module")
def bandundu_prior():
    batched = BatchedModel(glossina.zone_model("kikongo", "animals", folder=DATA))
    names = [name for name in NAMES if name != "specificity_msf"]
    return batched.variables(batched.draw_prior(400_000, np.random.default_rng(0)), names)


@pytest.mark.parametrize("row", list(published("table05_priors").itertuples()), ids=lambda row: row.symbol)
def test_the_models_priors_give_table_5(row, bandundu_prior):
    draws = bandundu_prior[our_name(row.symbol)]
    if row.symbol == "gamma_H_pre":  # A departure: uniform between the death rate and gamma_post.
        position = (1 - draws / bandundu_prior["gamma_post"]) / bandundu_prior["u"]
        assert np.quantile(position, LEVELS) == pytest.approx(LEVELS, abs=0.005)
        return
    if row.symbol == "f_A":  # The other: a share of the meals that are not on humans.
        draws = draws / 0.91
    printed = np.array([row.median, row.lower, row.upper])
    rounding = {"R_0": 5e-4, "Spec": 5e-5, "d_change": 0.05, "f_A": 5e-4}.get(row.symbol, 0)
    assert (np.abs(np.quantile(draws, LEVELS) - printed) <= rounding + 0.015 * (printed - row.offset)).all()


AREAS = {
    "Bandundu Nord and Sud": [("Bandundu Nord", ""), ("Bandundu Sud", "")],
    "Equateur Nord and Sud": [("Equateur Nord", ""), ("Equateur Sud", "")],
    "Isangi": [("Isangi - Tshopo", ""), ("Isangi - Bas-Uélé", "")],
    "Kabalo, Kongolo, Mbulula, Nyunzu": [
        ("Maniema Katanga", name) for name in ("Kabalo", "Kongolo", "Mbulula", "Nyunzu")
    ],
    "Masa": [("Kinshasa", "Masa")],
    "Unlabelled": [("Kinshasa", "Masa"), ("Kongo Central", "")],
}


def test_each_areas_priors_give_table_6():
    layers = config()
    table = published("table06_area_priors").dropna(subset="median").fillna({"area": "Unlabelled"})
    for row in table.itertuples():
        for coordination, zone in AREAS.get(row.area, [(row.area, "")]):
            prior = getattr(layers.for_zone(coordination, zone).fit.priors, our_name(row.symbol))
            printed = np.array([row.median, row.lower, row.upper])
            tolerance = {"abs": 0.06} if row.symbol == "d_change" else {"rel": 0.015}
            assert prior.quantile(LEVELS)[~np.isnan(printed)] == pytest.approx(
                printed[~np.isnan(printed)], **tolerance
            ), row


@pytest.mark.parametrize("case", CASES)
def test_the_log_likelihood_meets_the_reference(case):
    batched = BatchedModel(build_model(reference_inputs(case), case.split("_")[0]))
    true = scenario(case)[0].parameters.model_dump(exclude_none=True)
    true |= {
        "R0_unscaled": true["R0"] - 1,
        "r_unscaled": true["r"] - 1,
        "specificity_unscaled": (true["specificity"] - 0.998) / 0.002,
        "d_change_unscaled": (true["d_change"] - 2000) / 17,
        "b_gamma_pre": (1 - true["gamma_pre"] / true["gamma_post"]) / true["u"],
        "f_A_share": true.get("f_A", 0) / 0.91,
    }
    points = batched.points_of({name: np.array([value]) for name, value in true.items()})
    expected = pd.read_csv(REFERENCE / "summary.csv", index_col="case").loc[case, "log_likelihood"]
    assert batched.log_density(points)[1][0] == pytest.approx(expected, abs=0.02)


def test_an_inferred_number_screened_enters_the_ode_and_the_likelihood():
    inputs = plan("Kikongo").fit
    screened = list(inputs.data.screened)
    screened[2] = screened[10] = None
    inputs = inputs.model_copy(update={"data": inputs.data.model_copy(update={"screened": tuple(screened)})})
    model = build_model(inputs, "humans")
    batched, inferred, used = BatchedModel(model), inputs.inferred_years, inputs.active_years
    values = batched.variables(batched.draw_prior(1, np.random.default_rng(1)), [v.name for v in model.unobserved_RVs])
    values["negative_tests"] = np.round(values["negative_tests"])

    numbers = np.nan_to_num(inputs.screened)
    numbers[inferred] = values["negative_tests"][0] + inputs.data.active[inferred]
    expected = solve(Parameters.of(values), inputs.history, inputs.data.years, numbers)
    chance = (expected.active_1 + expected.active_2)[used, 0] / numbers[used]
    plain = stats.betabinom.logpmf(inputs.data.active[used], numbers[used], chance * 2499, (1 - chance) * 2499)
    assert inferred[[2, 10]].all()
    assert batched.pointwise_log_likelihood(batched.points_of(values))["active_cases"][0] == pytest.approx(plain)


def test_passive_detection_improves_only_where_the_paper_says():
    layers = config()
    improving = {
        name for name in layers.national.areas if layers.for_zone(name, "").transmission.improving_passive_detection
    }
    assert improving == {
        *(
            "Bandundu Nord",
            "Bandundu Sud",
            "Equateur Nord",
            "Equateur Sud",
            "Kasai Oriental",
            "Kinshasa",
            "Kongo Central",
        )
    }


def test_a_fixed_prior_is_data_and_pymc_can_use_the_model():
    model = glossina.zone_model("Kimpese", folder=DATA)
    assert [(each.name, each.get_value()) for each in model.data_vars] == [("d_change", 2015.5)]
    cases = pm.draw(model["passive_cases"], draws=3, random_seed=1, mode="FAST_COMPILE")
    assert cases.shape == (3, len(model.coords["passive_year"]))

import numpy as np
import pytest

from glossina._base.random import Streams
from glossina.economics import _costs
from glossina.economics._inputs import draw_inputs
from glossina.economics._life_years import discounted_years, remaining_years
from glossina.economics._treatment import DRUG_OF, course_cost, per_patient, treatment_outcomes, treatment_shares
from helpers import config, defaults, plan, published

SETTINGS = config(preset="as-published").national.economics
DRAWS = draw_inputs(SETTINGS.inputs, 2000, Streams(1))
OUTCOMES = {
    "cured": "cured",
    "cured_with_sae": "cured_with_adverse_event",
    "rescue_treatment": "rescued",
    "death": "died",
}


def assert_share(draws, printed):
    """A share printed only as "<0.01" is empty in the table."""
    assert draws.mean() == pytest.approx(0 if np.isnan(printed) else printed, abs=0.01)


def test_table_20():
    for row in published("table20_treatment_shares").itertuples():
        assert_share(treatment_shares(row.stage, DRAWS)[row.treatment], row.proportion_mean)


def test_table_21():
    for row in published("table21_treatment_outcomes").itertuples():
        shares = treatment_shares(row.stage, DRAWS)
        names = shares if row.treatment == "all" else [row.treatment]
        ours = sum(shares[name] * treatment_outcomes(name, DRAWS)[OUTCOMES[row.outcome]] for name in names)
        assert_share(ours, row.proportion_mean)


def test_table_23():
    totals = published("table23_treatment_costs").query("item == 'total'")
    ours = [
        course_cost(name, DRAWS[f"{DRUG_OF[name]}_adverse_event"], DRAWS, SETTINGS).mean() for name in totals.treatment
    ]
    assert ours == pytest.approx(totals["cost_usd_mean"].tolist(), rel=0.01)


@pytest.mark.parametrize(
    ("name", "activity", "thousands"),
    [
        ("Ango", "active", 858),
        ("Ango", "passive", 213),
        ("Doruma", "passive", 204),
        ("Ganga", "passive", 220),
        ("Doruma", "control", 1713),
    ],
)
def test_seventeen_years_in_bas_uele(name, activity, thousands):
    own = plan(name, preset="as-published")
    zone, settings = own.zone, own.config.economics
    draws = draw_inputs(settings.inputs, 2000, Streams(1))
    year = {
        "active": _costs.active_screening(zone.as_intensified_people_per_year, 0, draws, settings),
        "passive": _costs.passive_screening(zone.ps_clinics, zone.population, 0, draws, settings),
        "control": _costs.vector_control(zone.vc_full_bank_km, draws, settings),
    }[activity]
    assert 17 * year.cost.mean() == pytest.approx(1000 * thousands, rel=0.03)


def test_about_13_in_10000_stage_2_patients_die():
    assert per_patient(2, DRAWS, SETTINGS).deaths.mean() == pytest.approx(0.0013, abs=1e-4)
    assert not per_patient(1, DRAWS, SETTINGS, infected=False).deaths.any()


def test_the_years_lost_by_one_death():
    lost = remaining_years(np.array([26.6]), SETTINGS)
    assert lost == 51.2
    assert discounted_years(lost, 0.03) == pytest.approx(26.3827, abs=1e-4)
    assert discounted_years(lost, 0) == 51.2
    instants = (np.arange(100_000) + 0.5) * 51.2 / 100_000
    assert discounted_years(lost, 0.03) == pytest.approx(51.2 * (1.03**-instants).mean())
    assert remaining_years(np.array([26.6, 32]), defaults().economics) == pytest.approx([45.4, 41])


def test_zones_share_their_draws_and_one_input_disturbs_no_other():
    changed = {"inputs": {"catt_price": 9}}
    ours, theirs = (
        draw_inputs(each.config.economics.inputs, 500, Streams(1))
        for each in (plan("Ango"), plan("Sia", economics=changed))
    )
    assert {name for name in ours if (ours[name] != theirs[name]).any()} == {"catt_price", "passive_tests"}
    assert (ours["passive_tests"].mean(), ours["passive_tests"].std()) == pytest.approx((69, 11), rel=0.02)

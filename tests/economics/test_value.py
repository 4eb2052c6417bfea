"""The valuation against sums done by hand, on a projection of a few events."""

import math

import numpy as np
import pytest
import xarray as xr

from glossina.base.random import Streams
from glossina.economics.settings import Inputs, ValueInputs
from glossina.economics.value import value
from helpers import config

COUNTS = [
    *("new_infections", "deaths", "detected", "person_days_1", "person_days_2", "reported_false_positives"),
    *("reported_active_1", "reported_active_2", "reported_passive_1", "reported_passive_2"),
]
NOTHING = dict.fromkeys(Inputs.model_fields, 0) | {"team_capacity": 50_000, "catt_specificity": 1, "rdt_specificity": 1}


def valued(events, inputs, passive=False, **settings):
    """`events` maps a variable to its values by year. Every input that is not given is nothing."""
    years = np.arange(2024, 2051)
    runs = xr.Dataset(
        coords={"strategy": ["only"], "run": [0], "year": years, "parameter_set": [0], "draw": ("run", [0])}
    )
    for name in [*COUNTS, "active_screening", "all_clinics", "vector_control"]:
        runs[name] = ("strategy", "run", "year"), [[[events.get(name, {}).get(year, 0) for year in years]]]
    constants = {"screened": 10_000, "passive": passive, "bank_km": 100.0, "coverage_assumed": False}
    runs.update({name: ("strategy", [each]) for name, each in constants.items()})
    runs["eot_year"] = runs["eoi_year"] = ("strategy", "run"), [[2030]]
    runs["growth"], runs["model_population"] = ("year", 1.03 ** (years - 2015.0)), 1e5
    runs.attrs = {"zone": "Test", "fit_status": "converged"}
    economics = config(economics={"inputs": NOTHING | inputs, **settings}).national.economics
    return value(runs, ValueInputs(population=200_000, clinics=3, settings=economics), Streams(1)).squeeze()


def total(cube, name, horizon=2040, rate=0.0):
    chosen = cube[name].sel(horizon=horizon)
    return pytest.approx(float(chosen.sel(discount_rate=rate) if "discount_rate" in chosen.dims else chosen), rel=1e-6)


def test_a_death_is_discounted_within_its_life_and_to_the_present():
    cube = valued({"deaths": {2034: 1}}, {"age_at_death": 27})
    growth = 1.03**19
    assert total(cube, "dalys") == 45 * growth
    assert total(cube, "dalys", rate=0.03) == (1 - 1.03**-45) / math.log(1.03) * 1.03**-10 * growth
    assert total(cube, "dalys", horizon=2030) == 0
    assert total(cube, "deaths_undetected") == growth


def test_disability_before_and_during_treatment():
    events = {"person_days_1": {2024: 730}, "person_days_2": {2024: 365}, "reported_passive_2": {2024: 1}}
    inputs = {"disability_stage_1": 0.1, "disability_stage_2": 0.5, "disability_adverse_event": 0.08}
    cube = valued(events, inputs | {"fexinidazole_adverse_event": 0.25, "adverse_event_days": 4})
    assert total(cube, "yld") == 0.7 * 1.03**9 + (10 * 0.5 + 0.25 * 4 * 0.08) / 365


def test_active_screening():
    events = {
        "active_screening": {2024: 1, 2040: 1, 2041: 1},
        "reported_active_1": {2024: 7},
        "reported_false_positives": {2024: 2},
    }
    inputs = {
        "team_capital": 20_000,
        "team_management": 80_000,
        "catt_price": 2,
        "catt_wastage": 0.1,
        "delivery_markup": 0.5,
    }
    cube = valued(events, inputs | {"catt_specificity": 0.99, "microscopy_price": 10, "programme_markup": 0.2})
    year = 1.2 * (0.2 * 100_000 + 11_000 * 3 + 100 * 10)
    assert total(cube, "cost") == 2 * year + 1.2 * 5 * 10
    assert total(cube, "cost", rate=0.03) == year * (1 + 1.03**-16) + 1.2 * 5 * 10
    assert total(cube, "tests_catt", horizon=2050) == 33_000


@pytest.mark.parametrize(("per", "managed"), [("zone", 7), ("clinic", 11)])
def test_passive_screening_scales_back_to_one_clinic(per, managed):
    inputs = {"passive_tests": 10, "clinic_capital": 1000, "passive_management": 9000, "rdt_price": 2}
    inputs |= {"consultation_price": 3, "programme_markup": 0.1}
    cube = valued({"all_clinics": {2024: 1, 2025: 1}}, inputs, passive=True, passive_management_per=per)
    clinic_years = 2 * 3 + 5
    assert (
        total(cube, "cost", horizon=2030)
        == 1.1 * (clinic_years * (1000 + 200 * 2) + managed * 9000) + clinic_years * 600
    )
    assert total(valued({}, inputs), "cost") == 0


def test_vector_control():
    cube = valued(
        {"vector_control": {2024: 1}}, {"control_per_river_km": 400, "target_price": 4, "programme_markup": 0.1}
    )
    assert total(cube, "cost_vector_control") == 1.1 * (50 * 400 + 3000 * 4)
    assert total(cube, "targets") == 3000


def test_rescue_treatment_and_false_positives():
    events = {"reported_active_1": {2024: 110}, "reported_false_positives": {2024: 10}}
    cube = valued(
        events, {"fexinidazole_price": 50, "nect_price": 360, "fexinidazole_failure": 0.2, "nect_failure": 0.1}
    )
    assert total(cube, "cost_treatment") == 110 * 50 + 20 * 360
    assert total(cube, "courses_nect") == 20
    assert total(cube, "deaths_treated") == 2


def test_reported_shares():
    cube = valued({"detected": {2024: 3}, "deaths": {2024: 1}, "reported_passive_1": {2024: 14, 2025: 13}}, {})
    assert cube["share_reported"][0] == 0.75
    assert np.isnan(cube["share_reported"][1])
    assert cube["p_low_incidence"][:2].to_numpy().tolist() == [0, 1]  # Of 130,477 and 134,392 people.

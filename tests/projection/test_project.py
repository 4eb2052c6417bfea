import math

import numpy as np
import pytest
import xarray as xr

from glossina.base.random import Streams
from glossina.projection.project import project
from glossina.transmission.history import History
from glossina.transmission.ode import solve
from glossina.transmission.parameters import Parameters
from glossina.transmission.settings import VectorControl
from helpers import ORDINARY, plan, point_posterior

SIZE = {"draws": 100, "runs_per_draw": 4, "conditioning": "none"}


def projected(zone, settings=None, **values):
    inputs = plan(zone, projection=SIZE | (settings or {})).projection
    return inputs, project(inputs, {"humans": point_posterior(inputs.fit, **values)}, Streams(1))


@pytest.fixture(scope="module")
def kikongo():
    return projected("Kikongo", R0=1.01)[1]


def test_an_endemic_zone_follows_the_ode_through_past_and_future():
    inputs, cube = projected("Gemena", {"last_year": 2050}, R0=1.5)
    numbers = np.nan_to_num(inputs.fit.screened)
    numbers[inputs.fit.inferred_years] = 9e3 + inputs.fit.data.active[inputs.fit.inferred_years]
    for strategy in inputs.strategies:
        screened = np.r_[numbers, [inputs.mean_screened] * 3, [strategy.screened] * 27]
        expected = solve(Parameters.of(ORDINARY | {"R0": 1.5}), inputs.fit.history, range(2000, 2051), screened)
        future = cube["deaths"].sel(strategy=strategy.name) * cube["growth"]
        found = np.r_[(cube["past_deaths"] * cube["past_growth"]).mean("run"), future.mean("run")]
        assert found == pytest.approx(expected.deaths[:, 0], rel=0.03)
    assert (cube["eot_year"] == 2051).all()


def test_bas_uele_restarts_only_what_a_strategy_names():
    inputs, cube = projected("Ango", R0=1.08)
    first = cube.sel(year=2024).sum("run")
    for strategy in inputs.strategies:
        own = first.sel(strategy=strategy.name)
        assert (own["reported_passive_2"] > 0) == strategy.passive
        assert (own["reported_active_1"] > 0) == (strategy.screening == "intensified")
    assert not cube["past_reported_passive_2"].sel(past_year=slice(2015, None)).any()

    # With passive screening in neither, the ODE can follow a plan that starts at the present.
    only_targets = {
        "strategy_sets": {"restart": {"vc": {"screening": "none", "passive": False, "vector_control": "full"}}},
        "assumed_coverage": {"full": 0.75},
    }
    inputs, cube = projected("Doruma", only_targets, R0=1.3)
    past = inputs.fit.history
    history = History(past.fixed, past.population, 2004, VectorControl(start=2024, reduction=0.6))
    screened = np.r_[inputs.fit.screened, np.zeros(7)]
    expected = solve(Parameters.of(ORDINARY | {"R0": 1.3}), history, range(2000, 2028), screened).new_infections[-4:, 0]
    found = (cube["new_infections"].sel(strategy="vc") * cube["growth"]).mean("run")[:4]
    assert found.to_numpy() == pytest.approx(expected, rel=0.03)


def test_past_control_that_is_not_ongoing_ends_at_the_present():
    infections = projected("Kwamouth", R0=1.25)[1]["new_infections"].sel(year=2032).mean("run")
    assert infections.sel(strategy="mean_as") > 3 * infections.sel(strategy="mean_as_targeted_vc")


def test_the_cube_is_consistent(kikongo):
    after = kikongo["year"] >= kikongo["eot_year"]
    assert not kikongo["new_infections"].where(after, 0).any()
    assert (kikongo["new_infections"].where(kikongo["year"] == kikongo["eot_year"] - 1, 1) > 0).all()
    assert (kikongo["eoi_year"] >= kikongo["eot_year"]).all()
    assert not kikongo["reported_active_1"].where(~kikongo["active_screening"], 0).any()
    assert not kikongo["reported_false_positives"].any()
    assert not kikongo["vector_control"].sel(strategy="int_as").any()
    assert (kikongo["vector_control"].astype(int).diff("year") <= 0).all()
    assert 0 < kikongo["active_screening"].mean() < 1


def test_removing_a_strategy_changes_no_other(kikongo):
    fewer = projected("Kikongo", {"strategy_sets": {"general": {"int_as": None}}}, R0=1.01)[1]
    xr.testing.assert_identical(fewer, kikongo.drop_sel(strategy="int_as"))


def test_draws_are_split_between_variants_by_weight():
    inputs = plan("Gemena", projection=SIZE).projection
    fits = {
        "humans": point_posterior(inputs.fit, math.log(3), R0=1.01),
        "animals": point_posterior(inputs.fit, 0, f_A=0.2, k_A=10),
    }
    cube = project(inputs, fits, Streams(1))
    animals = cube["variant"] == "animals"
    assert animals.mean() == 0.25
    assert ((cube["f_A"].sel(parameter_set=cube["draw"]) > 0) == animals).all()
    assert ((cube["past_infected_animals"].sel(past_year=2000) > 0) == animals).all()


@pytest.mark.parametrize("source", ["active", "passive"])
def test_unrecorded_years_are_never_quiet_years(source):
    inputs = plan("Kikongo", projection=SIZE | {"present": 2021}).projection

    def screening_at_once(unrecorded):
        data = inputs.fit.data.model_copy(update={f"{source}_unrecorded": unrecorded})
        own = inputs.model_copy(update={"fit": inputs.fit.model_copy(update={"data": data})})
        cube = project(own, {"humans": point_posterior(own.fit, R0=0.5)}, Streams(1))
        return cube["active_screening"].sel(strategy="mean_as", year=[2021, 2022, 2023]).all("year").to_numpy()

    assert not screening_at_once(()).any()
    assert screening_at_once((2018, 2019, 2020)).all()

import dataclasses

import numpy as np
import pytest

from glossina.base.random import Streams
from glossina.economics.value import value
from glossina.projection.project import project
from glossina.transmission.history import History
from glossina.transmission.ode import solve
from glossina.transmission.ode_runs import OdeRuns
from glossina.transmission.parameters import Parameters
from glossina.transmission.settings import VectorControl
from glossina.transmission.stochastic import Runs
from helpers import ORDINARY, analysis, defaults, plan, point_posterior

SIZE = {"draws": 100, "runs_per_draw": 4}


def projected(zone, settings=None, **values):
    inputs = plan(zone, preset="nmeb-2021", projection=SIZE | (settings or {})).projection
    return inputs, project(inputs, {"humans": point_posterior(inputs.fit, **values)}, Streams(1))


def whole(cube, name, strategy, scaled=True):
    """Over (run, year), past and future."""
    past, future = cube[f"past_{name}"], cube[name].sel(strategy=strategy)
    return np.hstack([past * cube["past_growth"], future * cube["growth"]] if scaled else [past, future])


@pytest.fixture(scope="module")
def mosango():
    return projected("Mosango", R0=1.012, eta_amp=1, gamma_amp=0.5, d_change=2008, d_steep=1)[1]


def test_without_cessation_every_strategy_is_the_ode_solved_in_one_piece():
    never = {"screening_quiet_years": 99, "vector_control_quiet_years": 99}
    inputs, cube = projected("Kwamouth", {"cessation": never}, R0=1.1)
    numbers = np.nan_to_num(inputs.fit.screened)
    numbers[inputs.fit.inferred_years] = 9e3 + inputs.fit.data.active[inputs.fit.inferred_years]
    for strategy in inputs.strategies:
        control = VectorControl(start=2020, reduction=0.8) if strategy.name.endswith("_vc") else None
        history = dataclasses.replace(inputs.fit.history, vector_control=control)
        screened = np.r_[numbers, [62_891] * 3, [strategy.screened] * 21]
        expected = solve(Parameters.of(ORDINARY | {"R0": 1.1}), history, range(2000, 2041), screened)
        for name in ("deaths", "new_infections"):
            assert whole(cube, name, strategy.name)[0] == pytest.approx(getattr(expected, name)[:, 0], 1e-3, 1e-6)
        days = whole(cube, "person_days_2", strategy.name)[0]
        assert days / 365 == pytest.approx(expected.person_years_2[:, 0], 1e-3, 1e-6)
        for name in ("active_1", "active_2", "passive_1", "passive_2"):
            reported = whole(cube, f"reported_{name}", strategy.name, scaled=False).sum(axis=1)
            error = reported.std() / np.sqrt(len(reported))
            assert reported.mean() == pytest.approx(getattr(expected, name).sum(), abs=4 * error)


def test_runs_whose_control_ends_in_different_years_follow_the_stochastic_model():
    history = History(defaults().transmission, 3e5, 1998)
    last_year_of_control = np.tile([1999, 2000, 2001], 40)
    sets = Parameters.of(ORDINARY | {"R0": np.full(120, 1.2), "specificity": 0.99, "f_A": 0.3, "k_A": 2})
    ode, stochastic = (model(sets, history, 2000, Streams(1)) for model in (OdeRuns, Runs))
    for year in range(2000, 2004):
        ours, theirs = (runs.advance(1e5, True, (0.5, 0.5), year <= last_year_of_control) for runs in (ode, stochastic))
        for name, expected in vars(ours).items():
            by_cohort = getattr(theirs, name).reshape(40, 3)
            assert expected[:3] == pytest.approx(by_cohort.mean(axis=0), rel=0.04), (year, name)
    assert ours.new_infections[0] > 1.1 * ours.new_infections[1] > 1.2 * ours.new_infections[2]


def test_elimination_is_fewer_than_one_infection_a_year(mosango):
    for strategy in mosango["strategy"].to_numpy():
        for infections, year in zip(
            whole(mosango, "new_infections", strategy), mosango["eot_year"].sel(strategy=strategy).values, strict=True
        ):
            assert infections[year - 2001] >= 1 > infections[year - 2000 :].max(initial=0)
    years = mosango["eot_year"].mean("run").to_series()
    assert 2020 < years["max_as_vc"] <= years["mean_as_vc"] < years["max_as"] < years["mean_as"]


def test_activities_stop_after_three_years_without_a_case_and_only_screening_restarts(mosango):
    kinds = ("active_1", "active_2", "passive_1", "passive_2")
    cases = sum(whole(mosango, f"reported_{kind}", "mean_as_vc", scaled=False) for kind in kinds)
    recent = np.stack([cases[:, year - 3 : year].any(axis=1) for year in range(20, 41)], axis=1)
    own = mosango.sel(strategy="mean_as_vc")
    assert (own["active_screening"] == recent).all()
    assert (np.diff(recent.astype(int)) > 0).any()
    recent[:, 0] = True
    assert (own["vector_control"] == np.minimum.accumulate(recent, axis=1)).all()
    assert own["all_clinics"].all()
    assert not own["vector_control"][:, -1].any()


def test_the_cube_has_the_stochastic_layout_and_can_be_valued(mosango):
    stochastic = projected("Mosango", {"model": "stochastic"}, R0=1.004)[1]
    assert {name: each.sizes for name, each in mosango.variables.items()} == {
        name: each.sizes for name, each in stochastic.variables.items()
    }
    outcomes = value(mosango, plan("Mosango", preset="nmeb-2021").value_job.inputs, Streams(1))
    first_year = outcomes.sel(strategy="mean_as_vc", year=2020, statistic="mean")
    assert first_year["yearly_cost_vector_control"] == pytest.approx(116_860, rel=0.02)  # Table S12
    assert np.isfinite(outcomes["dalys"]).all()


def test_the_preset_is_the_2021_study():
    zones = analysis(preset="nmeb-2021").zones
    assert list(zones) == ["kwamouth", "mosango", "yumbi"]
    for own in zones.values():
        assert (own.fit.variants, own.fit.data.years, own.fit.vector_control) == (("humans",), range(2000, 2017), None)
        assert own.comparator == "mean_as"
        reductions = {strategy.name: strategy.tsetse_reduction for strategy in own.projection.strategies}
        assert reductions == {"mean_as": 0, "max_as": 0, "mean_as_vc": 0.8, "max_as_vc": 0.8}


def test_another_zone_takes_its_head_counts_from_the_data():
    own = plan("Sia", preset="nmeb-2021")
    mean, most = (strategy.screened for strategy in own.projection.strategies[:2])
    assert (mean, most) == (round(np.nanmean(own.fit.screened[-5:])), np.nanmax(own.fit.screened))

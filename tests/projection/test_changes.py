"""Strategies with their own numbers, and with changes from given years."""

import numpy as np
import pytest
import xarray as xr
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import solve_ivp
from scipy.special import expit

from glossina.analysis.own_strategies import with_own_strategies
from glossina.base.random import Streams
from glossina.economics.value import value
from glossina.projection.job import ProjectJob
from glossina.projection.project import project
from glossina.transmission import equations, tsetse
from glossina.transmission.equilibrium import STATES
from glossina.transmission.history import History
from glossina.transmission.ode import state_entering
from glossina.transmission.ode_runs import OdeRuns
from glossina.transmission.parameters import Parameters, hosts
from glossina.transmission.stochastic import Runs
from helpers import ORDINARY, defaults, plan, point_posterior

SMALL = {"draws": 20, "runs_per_draw": 2, "conditioning": "none", "last_year": 2050}
NEVER = {"screening_quiet_years": 99, "vector_control_quiet_years": 99}
CONTROL = {"screening": "mean", "vector_control": "targeted"}


@pytest.fixture(scope="module")
def kikongo():
    return plan("Kikongo", projection=SMALL)


def projected(own, strategies, **values):
    inputs = with_own_strategies(own, strategies).projection
    return project(inputs, {"humans": point_posterior(inputs.fit, **values)}, Streams(1))


def by_run(cube, strategy):
    return cube[[name for name, each in cube.items() if "run" in each.dims]].sel(strategy=strategy, drop=True)


@pytest.mark.parametrize("model", ["stochastic", pytest.param("ode", marks=pytest.mark.slow)])
def test_changes_that_change_nothing_or_come_after_the_horizon(model):
    own = plan("Kikongo", projection=SMALL | {"model": model, "draws": 4, "runs_per_draw": 10})
    same = {"screening": {"people": own.projection.mean_screened}, "tsetse_reduction": 0.8, "passive": True}
    strategies = {
        "plain": CONTROL,
        "same": CONTROL | {"changes": {2024: {}, 2026: same, 2029: {"cessation": {"screening_quiet_years": 3}}}},
        "late": CONTROL | {"changes": {2041: {"screening": "none", "passive": False}}},
    }
    runs = projected(own, strategies, R0=1.02)
    xr.testing.assert_equal(by_run(runs, "same"), by_run(runs, "plain"))
    outcomes = value(runs, own.value_job.inputs, Streams(1))[["cost", "dalys"]]
    late, plain = (outcomes.sel(strategy=name, drop=True) for name in ("late", "plain"))
    xr.testing.assert_equal(late.sel(horizon=[2030, 2040]), plain.sel(horizon=[2030, 2040]))
    assert (late["cost"] < plain["cost"]).sel(horizon=2050).all()


def test_a_strategys_own_numbers_act_as_the_zones_would_and_move_no_other(kikongo):
    numbers = {"tsetse_reduction": 0.5, "cessation": {"screening_quiet_years": 5, "screening_pause_years": None}}
    intensified = {"screening": {"people": kikongo.means.head_counts["intensified"]}, "vector_control": "full"}
    runs = projected(kikongo, {"own": intensified | numbers, "plain": CONTROL}, R0=1.02)
    everywhere = plan("Kikongo", projection=SMALL | numbers)
    expected = projected(everywhere, {"own": {"screening": "intensified", "vector_control": "full"}}, R0=1.02)
    xr.testing.assert_equal(by_run(runs, "own"), by_run(expected, "own"))
    alone = projected(kikongo, {"plain": CONTROL}, R0=1.02)
    xr.testing.assert_identical(runs.drop_sel(strategy="own"), alone)


def test_the_ode_of_a_changing_strategy_is_the_plain_equations():
    changes = {
        2026: {"screening": "none", "vector_control": "full", "tsetse_reduction": 0.6},
        2028: {"screening": {"share": 0.5}, "passive": False},
        2029: {"vector_control": "none"},
        2032: {"screening": {"people": 9000}, "passive": True, "vector_control": "targeted"},
    }
    # People screened, whether clinics work, and the fall in tsetse, written out afresh.
    half = {year: round(0.5 * 239_132 * 1.03 ** (year - 2023)) for year in range(2028, 2032)}
    years = {2024: (43_035, 1, 0), 2025: (43_035, 1, 0), 2026: (0, 1, 0.42), 2027: (0, 1, 0.42)}
    years |= {year: (people, 0, 0.42 * (year == 2028)) for year, people in half.items()}
    years |= dict.fromkeys((2032, 2033), (9000, 1, 0.24))

    coverage = {"assumed_coverage": {"targeted": 0.4, "full": 0.7}, "zone_table": {"vector_control_so_far": False}}
    own = plan("Kikongo", projection=SMALL | coverage | {"model": "ode", "draws": 2, "cessation": NEVER})
    # With no screening before the present, the past is the model's alone.
    data = own.fit.data.model_copy(
        update=dict.fromkeys(("screened", "active_1", "active_2", "active_unknown"), (0,) * 21)
    )
    fit = own.fit.model_copy(update={"data": data})
    own.projection = own.projection.model_copy(update={"fit": fit, "mean_screened": 0})
    runs = projected(own, {"changing": {"screening": "mean", "changes": changes}}, R0=1.2)
    found = runs.sel(strategy="changing").isel(run=0)

    fixed, sets, people = fit.transmission, Parameters.of(ORDINARY | {"R0": 1.2}), fit.population
    host, (infected, (pupae, unfed, adults)) = hosts(sets, fixed), state_entering(2024, sets, fit.history)
    state = dict(zip(STATES, infected[:, 0], strict=True))
    for group in ("low", "high", "animal"):
        state[f"S_{group}"] = 1 - sum(share for name, share in state.items() if name.endswith(group))
    state |= {"pupae": pupae, "unfed": unfed, "fed": adults - unfed - infected[10:, 0].sum()}
    size, bites, exposure = (
        dict(zip(("low", "high", "animal"), each[:, 0], strict=True))
        for each in (host.size, host.bite_share, host.exposure)
    )
    counted = {"new_infections": "infection", "deaths": "death from the disease"}

    def slopes(day, values, passive, f_max):
        killed, death = f_max * expit(-0.068 * (day - 127.75)), 0.7 * 4e-3
        now = equations.Conditions(fixed, bites, exposure, 2e-4 * passive, 4e-3 if passive else death, death, killed)
        flows = equations.flows(dict(zip(state, values, strict=False)), now)
        sums = [
            sum(f.rate * size[f.source.split("_")[1]] for f in flows if f.name == each) for each in counted.values()
        ]
        return [*(equations.net_change(flows, name) for name in state), *sums]

    for year, (screened, passive, reduction) in years.items():
        treated = 0.91 * screened / (people * 1.03 ** (year - 2015) * size["low"])
        for flow in equations.screening(state, treated):
            state[flow.source] -= flow.rate
            state[flow.sink] += flow.rate
        values, effort = [*state.values(), 0, 0], (passive, tsetse.f_max(reduction, fixed))
        for _ in range(2):
            values = solve_ivp(slopes, (0, 182.5), values, args=effort, rtol=1e-6, atol=1e-12).y[:, -1]
        state = dict(zip(state, values, strict=False))
        for name, expected in zip(counted, values[-2:], strict=True):
            assert float(found[name].sel(year=year)) == pytest.approx(people * expected, rel=1e-3), (year, name)


keys = st.fixed_dictionaries(
    {},
    optional={
        "screening": st.sampled_from(["none", "mean", "intensified", {"share": 0.9}, {"people": 0}]),
        "passive": st.booleans(),
        "vector_control": st.sampled_from(["none", "targeted", "full"]),
    },
)


@settings(max_examples=6)
@given(st.dictionaries(st.integers(2024, 2035), keys, min_size=3, max_size=6))
def test_an_activity_costs_nothing_in_years_without_it(kikongo, changes):
    now = CONTROL | {"passive": True}
    runs = projected(kikongo, {"changing": now | {"changes": changes, "cessation": NEVER}}, R0=1.02)
    yearly = value(runs, kikongo.value_job.inputs, Streams(1)).sel(strategy="changing", statistic="mean")
    for year in range(2024, 2037):
        now |= changes.get(year, {})
        planned = {
            "active_screening": now["screening"] not in ("none", {"people": 0}),
            "passive_screening": now["passive"],
            "vector_control": now["vector_control"] != "none",
        }
        assert {name: bool(yearly[f"yearly_cost_{name}"].sel(year=year) != 0) for name in planned} == planned
        if not planned["active_screening"] and not planned["passive_screening"]:
            assert yearly["yearly_cost_treatment"].sel(year=year) == 0


@settings(max_examples=8)
@given(st.sampled_from([OdeRuns, Runs]), st.sampled_from([0.3, 0.8, 0.95]), st.integers(1, 3))
def test_tsetse_recover_after_control_stops(model, reduction, years):
    runs = model(Parameters.of(ORDINARY | {"R0": 3.0}), History(defaults().transmission, 3e5, 1998), 2000, Streams(1))
    adults = []
    for year in range(years + 9):
        runs.advance(0, False, (reduction, reduction), year < years)
        adults.append(runs._cohorts[0][1][2] if model is OdeRuns else runs._state[12, 0])
    assert adults[0] == pytest.approx(1 - reduction, rel=0.03)
    assert (np.diff(adults[years - 1 :]) > -1e-5).all()
    assert adults[-1] == pytest.approx(1, abs=0.01)


def test_a_strategy_says_what_it_does_and_survives_its_record(kikongo):
    changes = {
        2028: {"screening": {"share": 0.255}, "cessation": {"passive_quiet_years": None}},
        2026: {"passive": False},
    }
    own = with_own_strategies(kikongo, {"gap": {"screening": "mean", "changes": changes, "label": {"fr": "Trou"}}})
    variables = own.projection.strategy_variables
    assert variables["description_en"][1][1] == (
        "From 2024: active screening of 43,035 people a year, passive screening, no vector control. "
        "From 2026: no passive screening. "
        "From 2028: active screening of 25.5% of people a year, clinics never scale back."
    )
    assert "dépistage actif de 25,5\u00a0% de la population" in variables["description_fr"][1][1]
    assert variables["label_en"][1] == variables["label_fr"][1] == ["", "Trou"]
    assert ProjectJob.model_validate_json(own.project_job.model_dump_json()) == own.project_job
    assert own.fit_job == kikongo.fit_job

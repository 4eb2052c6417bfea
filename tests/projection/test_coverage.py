import numpy as np
import pytest
from scipy import stats

import made_up_results
from glossina.appraisal.coverage_switch import coverage_switch
from glossina.base.random import Streams
from glossina.projection.coverage import Coverage, recent_cases
from glossina.transmission import tsetse
from glossina.transmission.history import History
from glossina.transmission.ode_runs import OdeRuns
from glossina.transmission.parameters import Parameters
from glossina.transmission.stochastic import Runs
from helpers import ORDINARY, analysis, defaults, plan, small_inputs


def test_every_zones_draws_keep_to_the_papers_rule():
    for own in analysis(zones="all").zones.values():
        zone, cases = own.zone, recent_cases(own.fit)
        drawn = own.projection.coverage.drawn(200, Streams(1))
        targeted, full = drawn["targeted"], drawn["full"]
        assert ((targeted >= 0) & (targeted <= full) & (full <= 1)).all(), zone.zone
        assert (targeted >= (zone.past_vc_case_coverage or 0)).all()
        if zone.ongoing_vc != "none" and zone.past_vc_case_coverage:
            assert (targeted == zone.past_vc_case_coverage).all()
        if cases and zone.ongoing_vc == "none":
            assert (targeted >= min(1, zone.vc_targeted_bank_km / (10 * cases))).all()
        if cases:
            assert (full - targeted <= abs(zone.vc_full_bank_km - zone.vc_targeted_bank_km) / (10 * cases)).all()
        assert zone.vc_targeted_bank_km or not targeted.any()
        for each in own.projection.strategies[2:]:
            if each.bank_km:
                assert each.case_coverage == pytest.approx(drawn[each.vector_control].mean(), abs=0.02)


def test_without_bounds_the_draws_have_the_stated_distributions():
    drawn = Coverage(targeted=None, full=None).drawn(2000, Streams(1))
    rest = (drawn["full"] - drawn["targeted"]) / (1 - drawn["targeted"])
    assert stats.kstest(drawn["targeted"], stats.beta(2.2, 3.1).cdf).statistic < 1e-3
    assert stats.kstest(rest, stats.beta(1.3, 2.7).cdf).statistic < 1e-3
    assert abs(np.corrcoef(drawn["targeted"], rest)[0, 1]) < 0.07


def test_a_number_wins_and_bounds_the_other_plan():
    def drawn(**assumed):
        return plan("Kikongo", projection={"assumed_coverage": assumed}).projection.coverage.drawn(50, Streams(1))

    assert set(drawn(targeted=0.4)["targeted"]) == {0.4}
    assert drawn(targeted=0.4)["full"].min() > 0.4
    assert drawn(full=0.3)["targeted"].max() == 0.3


def test_recent_cases_pass_over_years_without_surveillance():
    inputs = small_inputs([900] * 7 + [0] * 3, [1] * 7 + [0] * 3, [2] * 7 + [0] * 3, passive_until=2006)
    assert recent_cases(inputs) == 15


def test_the_interpolated_effect_of_targets_is_the_exact_one():
    fixed, reductions = defaults().transmission, np.array([0, 0.003, 0.11, 0.6, 0.99])
    exact = [tsetse.f_max(each, fixed) for each in reductions]
    assert tsetse.f_max_of_each(reductions, fixed) == pytest.approx(exact, rel=1e-4)


@pytest.mark.parametrize(("model", "tolerance"), [(OdeRuns, 1e-6), (Runs, 0.02)])
def test_each_run_has_its_own_reduction(model, tolerance):
    sets, history = Parameters.of(ORDINARY | {"R0": np.full(60, 1.2)}), History(defaults().transmission, 3e5, 1998)

    def infections(reduction):
        return model(sets, history, 2000, Streams(1)).advance(0, True, (reduction, reduction)).new_infections

    mixed = infections(np.tile([0.1, 0.7], 30))
    assert mixed[::2].mean() == pytest.approx(infections(0.1)[::2].mean(), rel=tolerance)
    assert mixed[1::2].mean() == pytest.approx(infections(0.7)[1::2].mean(), rel=tolerance)


def outcomes_with(advantage):
    """Vector control gains `advantage(coverage)` dollars on mean screening, with noise."""
    outcomes = made_up_results.valued(made_up_results.projection("A", draws=400, runs_per_draw=2))
    rng, coverage = np.random.default_rng(1), np.linspace(0, 1, 400)
    outcomes["dalys"][:] = 0
    outcomes["cost"][:] = rng.normal(0, 100, (3, 800, 1, 1)) + np.array([0, 5000, 0])[:, None, None, None]
    outcomes["cost"][2] -= advantage(coverage[outcomes["draw"]])[:, None, None]
    return outcomes.assign(targeted_coverage=("parameter_set", 0 * coverage), full_coverage=("parameter_set", coverage))


@pytest.mark.parametrize(
    ("even_at", "recommended", "side", "other"),
    [(0.2, "mean_as_full_vc", "below", "mean_as"), (0.8, "mean_as", "above", "mean_as_full_vc")],
)
def test_the_switch_is_where_the_strategies_break_even(even_at, recommended, side, other):
    outcomes = outcomes_with(lambda coverage: 2000 * (coverage - even_at))
    switch = coverage_switch(outcomes, recommended, defaults().decision)
    assert (switch.plan, switch.side, switch.strategy) == ("full", side, other)
    assert (switch.coverage, switch.chance) == pytest.approx((even_at, 0.2), abs=0.015)
    assert str(switch.caution).startswith(f"{other} is better if the full plan covers")


def test_no_switch_where_coverage_does_not_matter():
    assert coverage_switch(outcomes_with(lambda coverage: 0 * coverage - 50), "mean_as", defaults().decision) is None

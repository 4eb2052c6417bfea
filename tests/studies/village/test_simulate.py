import numpy as np
import pytest

from glossina.base.random import Streams
from glossina.studies.village.kernel import OUTCOMES
from glossina.studies.village.settings import Course, Grid, Village
from glossina.studies.village.simulate import Simulator
from glossina.studies.village.value import valued
from glossina.transmission.parameters import Parameters
from glossina.transmission.stochastic_kernel import Rows, advance_blocks, empty_blocks
from helpers import defaults

SETTINGS = defaults().village
RULES = SETTINGS.grid.rules
YEARLY = Grid(coverage=0.55, interval_months=12, clear_rounds=100, clear_reactive_rounds=1)


def simulator(runs, population=300, start="endemic", r0=1.089, sensitivity=0.91, seed=1, **course):
    course = Course(**SETTINGS.course(SETTINGS.villages[0]).model_dump() | course)
    sets = Parameters.of(SETTINGS.parameters.model_dump() | {"R0": r0})
    fixed = defaults().transmission.model_copy(update={"sensitivity": sensitivity})
    return Simulator(Village(population=population, start=start), sets, fixed, course, runs, Streams(seed))


def outcomes(model, schedule, rules=RULES, runs=None):
    runs = np.arange(len(model.draws)) if runs is None else np.array(runs)
    return np.concatenate([done.outcomes for done in model.trials(np.tile(schedule, (len(runs), 1)), runs, rules)])


def plain(model, run, interval, clear, clear_again, delay, rate=0.03):
    """One run and one rule, month by month to the end, with a screening that finds every attender."""
    rows, blocks, got = Rows(), empty_blocks(1), dict.fromkeys(OUTCOMES, 0.0)
    blocks[0, :, 0] = model._columns.values[run]
    state, due, needed, clear_so_far, kept_up = blocks[0, :, 0], 0, clear, 0, False
    for month in range(360):
        start, end = month * 365 // 12, (month + 1) * 365 // 12
        now, middle = np.exp(-rate * start / 365), np.exp(-rate * (start + end) / 730)
        if due == month:
            low, found = state[rows.group_sizes], state[1] + state[2]
            seen = {"rounds": 1, "tested": low, "active_1": state[1], "active_2": state[2]}
            for name, count in (seen | {"false_positives": (low - found) * (1 - 0.99911)}).items():
                got[name] += now * count
            state[1:4] = 0, 0, state[3] + found
            clear_so_far = 0 if found else clear_so_far + 1
            kept_up = clear_so_far < needed
            due = month + interval if kept_up else None
        state[rows.tallies : rows.scratch] = 0
        advance_blocks(blocks, 1, end - start, model._columns.fixed)
        _, passive_1, passive_2, deaths, days_1, days_2 = state[rows.tallies : rows.scratch]
        seen = {"passive_1": passive_1, "exits_2": passive_2 + deaths, "programme_years": kept_up * (end - start) / 365}
        for name, count in (seen | {"person_years_1": days_1 / 365, "person_years_2": days_2 / 365}).items():
            got[name] += middle * count
        if due is None and passive_1 + passive_2 and month + 1 + delay < 360:
            due, needed, clear_so_far, got["restarted"] = month + 1 + delay, clear_again, 0, 1
    got["infection_free"] = state[[0, 1, 2, 4, 5, 6]].sum() == 0
    return list(got.values())


@pytest.mark.parametrize(("interval", "delay"), [(4, 0), (18, 7)])
def test_each_rule_agrees_with_a_plain_version(interval, delay):
    model, rules = simulator(6, population=1000, sensitivity=1, reactive_delay_months=delay), [(1, 2), (3, 1)]
    expected = np.array([[plain(model, run, interval, *rule, delay) for rule in rules] for run in range(6)])
    assert expected[..., OUTCOMES.index("restarted")].any()
    np.testing.assert_allclose(outcomes(model, (1, interval), rules), expected, rtol=1e-5)


@pytest.mark.parametrize("importations", [0, 0.5])
def test_rules_that_share_a_path_end_as_they_would_alone(importations):
    model = simulator(70, importations_per_year=importations)
    together = outcomes(model, (0.3, 8))
    assert len(np.unique(together[0], axis=0)) > 1
    for index, rule in enumerate(RULES):
        np.testing.assert_array_equal(outcomes(model, (0.3, 8), [rule])[:, 0], together[:, index])
    np.testing.assert_array_equal(outcomes(model, (0.3, 8), runs=[69, 3]), together[[69, 3]])


def test_dropping_finished_runs_changes_nothing():
    # A village that awaits an importation is never dropped, and at this rate none comes.
    dropped, kept = (
        outcomes(simulator(1000, start="single_infection", importations_per_year=rate), (0.2, 24), [(2, 1)])
        for rate in (0, 1e-200)
    )
    assert 0.5 < dropped[..., OUTCOMES.index("infection_free")].mean() < 1
    np.testing.assert_array_equal(dropped, kept)


def test_a_large_village_has_the_dalys_of_the_ode():
    """For 1,000 people the ODE gives 3,165 DALYs without screening, and 1,166 with 55% a year."""
    runs = simulator(32, population=50_000).every_run(YEARLY).assign(population=50_000, reported_share=0.27)
    np.testing.assert_allclose(valued(runs, SETTINGS.valuation)["dalys"].mean("run") / 50, [3165, 1166], rtol=0.025)


def test_a_village_without_infection_gets_just_its_clear_rounds():
    got = dict(zip(OUTCOMES, outcomes(simulator(1, population=1000, r0=0.5), (0.5, 24), [(3, 1)])[0, 0], strict=True))
    rounds = np.exp(-0.03 * np.array([0, 2, 4])).sum()
    expected = {"rounds": rounds, "tested": 500 * rounds, "false_positives": 500 * rounds * (1 - 0.99911)}
    expected |= {"programme_years": (1 - np.exp(-0.03 * 4)) / 0.03, "infection_free": 1}
    assert got == pytest.approx(dict.fromkeys(OUTCOMES, 0) | expected, rel=1e-5)


def test_one_infection_and_importations_end_as_the_rates_say():
    """Without transmission, each infection spends 1 / (phi + eta + mu) in stage 1."""
    stage_1_years = 1 / (0.0019 + 0.000129 + 0.000054795) / 365
    one = simulator(4000, start="single_infection", r0=1e-6, discount_rate=0).every_run(None)
    assert one["infected"][0, 0] == 1
    assert one["person_years_1"].mean().item() == pytest.approx(stage_1_years, rel=0.05)
    many = simulator(500, population=5000, r0=1e-6, discount_rate=0, importations_per_year=2).every_run(None)
    assert many["person_years_1"].mean().item() == pytest.approx(2 * (30 - stage_1_years) * stage_1_years, rel=0.03)


def test_a_seed_repeats_and_another_differs():
    first, again, other = (outcomes(simulator(20, seed=seed), (0.5, 12)) for seed in (1, 1, 2))
    np.testing.assert_array_equal(first, again)
    assert not np.array_equal(first, other)

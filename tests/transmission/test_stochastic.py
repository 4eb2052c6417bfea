import numpy as np
import pandas as pd
import pytest
from numba import njit
from scipy import stats

from glossina.base.random import Streams
from glossina.transmission.history import History
from glossina.transmission.lanes import SINGLES_WIDTH, bits_of, load, store
from glossina.transmission.noise import binomial
from glossina.transmission.ode import solve
from glossina.transmission.parameters import Parameters
from glossina.transmission.reporting import advance_and_report, beta_binomial
from glossina.transmission.stochastic import Runs
from glossina.transmission.stochastic_kernel import _exponential
from glossina.transmission.what_if import runs_table
from helpers import CASES, ORDINARY, REFERENCE, config, defaults, scenario

RUNS = 4000
ERRORS = 4  # Standard errors, over a few hundred comparisons.


def copies(count, **values):
    return Parameters.of(ORDINARY | values).take(np.zeros(count, int))


@pytest.mark.parametrize("case", CASES)
def test_runs_agree_with_plain_tau_leaping(case):
    read, one, screened = scenario(case)
    table = runs_table(one, read.history, read.years, screened, RUNS, Streams(1))
    infections = table.pivot(index="run", columns="year", values="new_infections").to_numpy()
    _, mean, sd, share = pd.read_csv(REFERENCE / f"{case}_stochastic.csv").to_numpy().T

    assert (np.abs(infections.mean(axis=0) - mean) <= ERRORS * sd * np.sqrt(2 / RUNS)).all()
    error_of_sd = sd * np.sqrt((stats.kurtosis(infections) + 2) / (2 * RUNS))
    assert (np.abs(infections.std(axis=0) - sd) <= ERRORS * error_of_sd).all()
    ours = (infections[:, ::-1].cumsum(axis=1)[:, ::-1] == 0).mean(axis=0)
    pooled = (ours + share) / 2
    assert (np.abs(ours - share) <= ERRORS * np.sqrt(2 * pooled * (1 - pooled) / RUNS)).all()


def test_every_output_averages_to_the_ode_in_a_large_outbreak():
    read, one, screened = scenario("humans_vector_control")
    means = runs_table(one, read.history, read.years, screened, 1000, Streams(2)).drop(columns="run").groupby("year")
    expected = pd.read_csv(REFERENCE / "humans_vector_control_expected.csv", index_col="year")
    # Daily steps and chance move the mean itself by up to about a per cent.
    assert ((means.mean() - expected).abs() <= ERRORS * means.sem() + 0.01 * expected + 0.01).all(axis=None)


@njit
def exponentials(values):
    for first in range(0, len(values), SINGLES_WIDTH):
        store(values, (first,), _exponential(bits_of(load(values, (first,)))))
    return values


def test_the_vectorised_exponential_is_minus_log():
    words = np.r_[0, 1, 2**31, 2**32 - 1, np.random.default_rng(0).integers(2**32, size=2044)].astype(np.uint32)
    found = exponentials(words.view(np.float32).copy())
    assert found == pytest.approx(-np.log(((words >> 1) + 0.5) / 2**31), rel=1e-6, abs=2e-7)
    assert min(found) >= 0


def test_infected_people_are_conserved_and_never_negative():
    history = History(config(transmission={"mu_H": 1e-12}).national.transmission, 300, 1998)
    runs = Runs(copies(500, R0=1.6, k1=0.99, f_A=0.4, k_A=0.05), history, 2000, Streams(3))
    before = runs.advance(0.0).infected_humans
    for screened in (100, 10_000, 0, 50):
        year = runs.advance(screened)
        left = year.active_1 + year.active_2 + year.passive_1 + year.passive_2 + year.deaths
        assert (year.infected_humans == before + year.new_infections - left).all()
        assert all((values >= 0).all() for values in vars(year).values())
        assert year.infected_animals.max() <= 15
        before = year.infected_humans
    assert before.any()


def test_a_run_is_untouched_by_what_happens_to_its_neighbours():
    start = Runs(copies(200), History(defaults().transmission, 1e5, 1998), 2000, Streams(4))
    plain, mixed, controlled = start.branch(), start.branch(), np.arange(200) % 2 == 0
    for _ in range(4):
        without = plain.advance(0.0).new_infections
        some = mixed.advance(0.0, reduction=(0.8, 0.8), controlled=controlled).new_infections
    assert (some[~controlled] == without[~controlled]).all()
    assert some[controlled].sum() < 0.05 * without[controlled].sum()


def test_nothing_is_reported_before_activities_or_without_passive_screening():
    history = History(config().for_zone("Isangi - Bas-Uélé", "Ango").transmission, 1e5, 2004)
    runs = Runs(copies(50), history, 2000, Streams(5))
    reported = {year: advance_and_report(runs, 5000.0 * (year < 2004))[1].total.sum() for year in range(2000, 2017)}
    assert [year for year, cases in reported.items() if cases] == list(range(2004, 2015))


def test_reports_average_to_the_likelihoods_expectation():
    history, sets = History(defaults().transmission, 2e5, 1998), copies(RUNS)
    _, reported = advance_and_report(Runs(sets, history, 2005, Streams(6)), 30_000.0)
    expected = solve(copies(1), history, range(2005, 2006), np.array([30_000.0]))
    for name in ("active_1", "active_2", "passive_1", "passive_2"):
        counts = getattr(reported, name)
        assert counts.mean() == pytest.approx(getattr(expected, name)[0, 0], abs=ERRORS * stats.sem(counts))
    assert reported.false_positives.mean() == pytest.approx(15, rel=0.05)


def test_beta_binomial_has_the_stated_overdispersion():
    counts = beta_binomial(np.array(20_000.0), np.full(100_000, 0.002), 4e-4, np.random.default_rng(7))
    assert counts.mean() == pytest.approx(40, rel=0.01)
    assert counts.var() == pytest.approx(40 * 0.998 * (1 + 19_999 * 4e-4), rel=0.03)


def test_skipping_the_runs_without_a_trial_or_a_chance_moves_no_draw():
    rng = np.random.default_rng(1)
    trials, chance = rng.integers(3, size=(2, 500)) * 40, rng.random(500) * rng.integers(2, size=500)
    found = binomial(trials, chance, np.random.default_rng(2))
    np.testing.assert_array_equal(found, np.random.default_rng(2).binomial(trials, chance))

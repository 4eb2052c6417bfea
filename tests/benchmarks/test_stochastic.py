"""Stochastic run-years a second beside plain compiled tau-leaping, from a zone's own posterior. About a minute."""

import numpy as np
import pytest
from scipy import stats

from benchmarks.one_core import one_core, timed
from benchmarks.plain_tau_leaping import new_infections
from glossina.base.random import Streams
from glossina.fitting.fit import fit
from glossina.projection.ensemble import draw_ensemble
from glossina.transmission.stochastic import Runs
from helpers import plan

DRAWS, RUNS_A_DRAW = 1000, 10


@pytest.mark.parametrize(("zone", "target"), [("Kikongo", 15), ("Ango", 2)])
def test_run_years_a_second(zone, target):
    projection, rng = plan(zone).projection, np.random.default_rng(1)
    inputs, history = projection.fit, projection.fit.history
    fits = {variant: fit(inputs, variant, Streams(1)) for variant in inputs.variants}
    sets = draw_ensemble(fits, inputs, DRAWS, rng).sets
    years = range(inputs.data.first_year, projection.settings.last_year + 1)
    # Bas-Uélé's screening has stopped, as its passive screening has.
    screened = projection.mean_screened * history.has_passive_screening(np.array(years)).astype(float)
    screened[: len(inputs.screened)] = np.nan_to_num(inputs.screened) * inputs.active_years

    def ours(index):
        runs = Runs(sets.take(index), history, years.start, Streams(1))
        return np.array([runs.advance(tested).new_infections for tested in screened])

    def plain(index):
        return new_infections(sets.take(index), history, years, screened, rng)

    with one_core():
        ours(np.arange(2)), plain(np.arange(2))
        found, our_seconds = timed(lambda: ours(np.repeat(np.arange(DRAWS), RUNS_A_DRAW)))
        expected, plain_seconds = timed(lambda: plain(np.arange(DRAWS)))

    # Paired by draw: infections in each decade, and whether any come after 2030.
    late = np.array(years) > 2030
    ours_by_run, plain_by_run = (
        np.vstack([np.add.reduceat(each, range(0, len(years), 10)), each[late].any(axis=0)])
        for each in (found, expected)
    )
    differences = ours_by_run.reshape(-1, DRAWS, RUNS_A_DRAW).mean(axis=2) - plain_by_run
    # A mean of rare events is far from normal, and one of certain events has no error.
    differences = differences[(plain_by_run != np.median(plain_by_run, axis=1, keepdims=True)).sum(axis=1) >= 30]
    errors = np.abs(differences.mean(axis=1) / stats.sem(differences, axis=1)).max()

    our_rate, plain_rate = found.size / our_seconds, expected.size / plain_seconds
    print(
        f"\n{zone}, {years.start}-{years[-1]}: {our_rate:,.0f} run-years a second beside {plain_rate:,.0f}, "
        f"{our_rate / plain_rate:.1f} x; means differ by at most {errors:.1f} standard errors"
    )
    assert errors < 4
    assert our_rate / plain_rate >= target

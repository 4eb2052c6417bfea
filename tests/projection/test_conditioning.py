import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from glossina.base.random import Streams
from glossina.decision.samples import Clusters
from glossina.projection.conditioning import condition
from glossina.projection.ensemble import Ensemble
from glossina.projection.misfit import against_the_record
from glossina.projection.project import project
from glossina.projection.recent_record import RecentRecord
from glossina.projection.resampling import by_family, effective_size, weighed, weights_of
from glossina.transmission.noise import beta_binomial_log_density
from glossina.transmission.ode import solve
from glossina.transmission.parameters import Parameters
from glossina.transmission.reporting import advance_and_report
from glossina.transmission.settings import VectorControl
from glossina.transmission.stochastic import Runs
from helpers import ORDINARY, plan, point_posterior, small_inputs

SIZE = {"draws": 100, "runs_per_draw": 4, "present": 2021}


def with_data(inputs, **changes):
    return inputs.model_copy(update={"data": inputs.data.model_copy(update=changes)})


def ensemble_of(inputs, **values):
    sets = Parameters.of(ORDINARY | values)
    variant = np.where(sets.f_A > 0, "animals", "humans")
    return Ensemble(sets, variant, np.arange(len(sets)), np.outer(inputs.screened, np.ones(len(sets))))


def projected(inputs, fit, **values):
    """Of one strategy, for three years."""
    settings = inputs.settings.model_copy(update={"last_year": inputs.settings.present + 2})
    inputs = inputs.model_copy(update={"fit": fit, "settings": settings, "strategies": inputs.strategies[:1]})
    return project(inputs, {"humans": point_posterior(fit, **values)}, Streams(1))


@pytest.mark.parametrize(
    ("data", "animals", "tries"),
    [
        ({"active_unknown": (0, 1, 0), "passive_unknown": (0, 0, 0)}, {}, 40_000),
        pytest.param({"active_2": (0, 1, 0), "passive_unrecorded": (2002,)}, {}, 300_000, marks=pytest.mark.slow),
        pytest.param(
            {"active_1": (1, 0, 0), "passive_unknown": (0, 1, 0)},
            {"f_A": 0.1, "k_A": 1.0},
            300_000,
            marks=pytest.mark.slow,
        ),
    ],
    ids=["perhaps a false positive", "stage 2 and unrecorded", "animals"],
)
def test_the_filter_agrees_with_rejection_sampling(data, animals, tries):
    """Rejection keeps the runs whose simulated reports are the real ones, and so uses no density."""
    inputs = small_inputs([600, 900, 600], activities_start=1998).model_copy(update={"population": 2000})
    inputs, r0 = with_data(inputs, **data), np.resize([1.002, 1.008], 2000)
    ensemble, real = ensemble_of(inputs, R0=r0, **animals), inputs.data

    runs, kept = Runs(ensemble.sets.take(np.arange(tries) % 2), inputs.history, 2000, Streams(2)), True
    for at, screened in enumerate(real.screened):
        events, reported = advance_and_report(runs, float(screened))
        kept &= reported.active_1 + reported.active_2 == real.active[at]
        kept &= (reported.active_2 == real.active_2[at]) | bool(real.active_unknown[at])
        kept &= (reported.passive_1 + reported.passive_2 == real.passive[at]) | ~real.recorded("passive")[at]

    found = condition(ensemble, RecentRecord(inputs, 5), 10, Streams(1))
    families, infected = Clusters.of(np.repeat(found.ancestor, 10)), found.yearly[-1]["infected_humans"]
    shifts = []
    for ours, plain in (
        (infected, events.infected_humans),
        (infected > 0, events.infected_humans > 0),
        (found.runs.sets.R0, runs.sets.R0),
    ):
        error = np.hypot(families.error(ours.astype(float)), stats.sem(plain[kept]))
        assert ours.mean() == pytest.approx(plain[kept].mean(), abs=3.5 * error)
        shifts.append(abs(plain.mean() - plain[kept].mean()) / error)
    assert max(shifts) > 7, "the record must matter, or ignoring it would pass"


@pytest.mark.parametrize("last_case", [2020, 2011])
def test_no_run_loses_the_infection_before_the_last_passive_case(last_case):
    inputs, none = plan("Kikongo", projection=SIZE).projection, (0,) * 21
    counts = dict.fromkeys(("active_1", "active_2", "active_unknown", "passive_1", "passive_2"), none)
    fit = with_data(
        inputs.fit, **counts, passive_unknown=tuple(int(year in (2000, last_case)) for year in range(2000, 2021))
    )
    unconditioned = inputs.model_copy(update={"settings": inputs.settings.model_copy(update={"conditioning": "none"})})
    values = {"R0": 1.0003, "specificity": 1.0}
    assert (projected(unconditioned, fit, **values)["eoi_year"] <= last_case).mean() > 0.2

    cube = projected(inputs, fit, **values)
    assert (cube["eoi_year"] > last_case).all()
    assert not cube["not_followed"].any()
    # The stopping rules count the real cases, whatever the runs report.
    assert (cube["active_screening"].sel(year=2021) == (last_case == 2020)).all()
    assert (cube["p_five_years_no_case"].sel(year=2021).item() > 0.9) == (last_case == 2011)


def test_years_without_surveillance_weigh_nothing_and_meet_no_criterion():
    inputs = plan("Ango", projection=SIZE).projection
    assert RecentRecord(inputs.fit, 5).years.start == 2010
    cube = projected(inputs, inputs.fit, R0=1.02)
    assert cube["strategy"].item() == "no_activity"
    assert not cube["p_five_years_no_case"].any()
    assert not cube["p_five_years_low_incidence"].any()
    assert cube["p_eot_given_quiet"].isnull().all()


def test_a_record_that_no_run_can_follow_is_said_to_be_so():
    inputs = plan("Kikongo", projection=SIZE).projection
    cube = projected(inputs, inputs.fit, R0=0.5)
    assert cube["not_followed"].any()
    assert cube["misfit_passive"].any()


def test_runs_take_over_from_the_ode_without_a_jump_even_under_vector_control():
    control = VectorControl(start=2002, reduction=0.1)
    inputs = small_inputs([20_000] * 9, activities_start=1998).model_copy(update={"vector_control": control})
    inputs = with_data(inputs, active_unrecorded=(2008,), passive_unrecorded=tuple(range(2000, 2009)))
    ensemble = ensemble_of(inputs, R0=np.full(200, 1.1))
    expected = solve(ensemble.sets, inputs.history, inputs.data.years, ensemble.screened)
    inputs = with_data(inputs, active_unknown=tuple(np.round(expected.active_1 + expected.active_2)[:, 0].astype(int)))
    found = condition(ensemble, RecentRecord(inputs, 1), 1, Streams(1))
    infections = np.array([year["new_infections"] for year in found.yearly])
    assert (np.ptp(infections, axis=1) <= 1).tolist() == [True] * 4 + [False] * 5
    real = infections.mean(axis=1) * inputs.history.growth(np.array(inputs.data.years))
    assert real == pytest.approx(expected.new_infections[:, 0], rel=0.06)


def test_each_variant_keeps_its_share_and_each_draw_one_ancestor():
    inputs = small_inputs([5000] * 4, [3, 0, 1, 0], [2, 1, 0, 1]).model_copy(update={"population": 10_000})
    ensemble = ensemble_of(inputs, R0=np.linspace(1.001, 1.004, 100), f_A=np.resize([0, 0, 0, 0.1], 100), k_A=5.0)
    found = condition(ensemble, RecentRecord(inputs, 5), 3, Streams(1))
    assert (ensemble.variant[found.ancestor] == ensemble.variant).all()
    assert (np.repeat(ensemble.sets.R0[found.ancestor], 3) == found.runs.sets.R0).all()
    assert 10 < found.effective_draws < 100


@pytest.mark.parametrize(("factor", "far"), [(1, False), (6, True), (0, True)])
def test_only_a_recent_count_far_from_the_fit_is_a_misfit(factor, far):
    inputs = small_inputs([30_000] * 8, activities_start=1998)
    ensemble = ensemble_of(inputs, R0=np.full(4, 1.15))
    expected = solve(ensemble.sets, inputs.history, inputs.data.years, ensemble.screened)
    active, passive = (expected.active_1 + expected.active_2)[:, 0], (expected.passive_1 + expected.passive_2)[:, 0]
    changed = np.round(passive * [factor, 1, 1, 1, 1, 1, factor, 1]).astype(int)
    inputs = with_data(inputs, active_unknown=tuple(np.round(active).astype(int)), passive_unknown=tuple(changed))
    found = against_the_record(ensemble, RecentRecord(inputs, 5), np.random.default_rng(1))
    assert found["misfit_passive"].tolist() == [False] * 6 + [far, False]
    assert not found["misfit_active"].any()
    assert found["fitted_passive"] == pytest.approx(passive)


@given(st.integers(0, 40), st.integers(40, 100_000), st.floats(1e-7, 0.3), st.floats(1e-6, 0.01))
def test_the_density_of_a_count_is_scipys(count, trials, chance, overdispersion):
    a, b = np.array([chance, 1 - chance]) * (1 / overdispersion - 1)
    found = beta_binomial_log_density(count, np.array(trials, float), np.array([chance, 0]), overdispersion)
    assert found.tolist() == pytest.approx(
        [stats.betabinom.logpmf(count, trials, a, b), -np.inf if count else 0], abs=1e-6
    )


@given(st.lists(st.sampled_from([0, 1e-3, 1, 7]), min_size=1, max_size=30).filter(any), st.integers(1, 4))
def test_families_are_chosen_within_one_of_their_share(weights, size):
    weights, family = np.array(weights) / sum(weights), np.arange(len(weights)) // size
    rows = by_family(weights, family, 50, 3, np.random.default_rng(size))
    assert (weights[rows] > 0).all()
    assert (family[rows] == family[rows[:, :1]]).all()
    assert abs(np.bincount(family[rows[:, 0]], minlength=family[-1] + 1) - 50 * np.bincount(family, weights)).max() <= 1


def test_a_density_that_would_leave_too_few_particles_is_softened():
    log_weights, in_full = weighed(np.zeros(1000), np.r_[-np.inf, -5.0 * np.arange(999)], 20)
    assert not in_full
    assert log_weights[0] == -np.inf
    assert effective_size(weights_of(log_weights)) == pytest.approx(20, rel=0.02)

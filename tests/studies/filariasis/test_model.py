"""The compiled TRANSFIL against the C++ program, a plain version, and closed forms."""

import math

import numpy as np
import pytest
from scipy import stats

from glossina.base.random import Streams
from glossina.studies.filariasis import kernel
from glossina.studies.filariasis.population import Population
from plain_transfil import CPP, compiled, model_of, plain


def population(seed=1, k=0.2, ratio=30, **settings):
    return Population(model_of(**{"burn_in": 15, "importation": 0} | settings), k, ratio, Streams(seed)).burn_in()


@pytest.mark.parametrize("setting", CPP)
def test_meets_the_cpp_program_within_monte_carlo_error(setting):
    vector, ratio, k = setting
    model = model_of(vector)
    ours = np.array([compiled(model, ratio, k, 1000 * ratio + seed)[:, 0] for seed in range(40)])
    mean, sd = np.transpose(CPP[setting])
    # One model has one spread, which the 50 runs measure better than the program's 10.
    pooled = np.sqrt((39 * ours.var(0, ddof=1) + 9 * sd**2) / 48)
    assert (np.abs(ours.mean(0) - mean) < 3 * pooled * math.sqrt(1 / 40 + 1 / 10)).all()


@pytest.mark.parametrize(
    "settings",
    [
        {"vector": "culex", "importation": 0, "killing": "floor"},
        {"vector": "anopheles", "importation": 2e-3, "killing": "binomial", "nets": 0.3},
    ],
)
def test_agrees_with_the_plain_equations(settings):
    settings = settings | {"people": 1500, "burn_in": 10}
    model = model_of(**settings)
    ours = np.array([compiled(model, 25, 1.0, seed) for seed in range(150)])
    theirs = np.array([plain(ratio=25, k=1.0, seed=seed, **settings) for seed in range(25)])
    errors = (ours.mean(0) - theirs.mean(0)) / ours.std(0) / math.sqrt(1 / 150 + 1 / 25)
    assert np.abs(errors).max() < 3.5


@pytest.mark.parametrize("mean", [0.01, 0.7, 30, 1700])
def test_poisson_counts_have_their_distribution(mean):
    words = np.random.default_rng(1).integers(2**64, size=5000, dtype=np.uint64)
    counts = np.array([kernel.poisson(float(mean), word, 0) for word in words])
    levels = np.arange(counts.max() + 1)
    found = np.cumsum(np.bincount(counts)) / len(counts)
    assert np.abs(found - stats.poisson.cdf(levels, mean)).max() < 1.7 / math.sqrt(len(counts))


def test_saturation_is_the_exponential():
    for x in [0, *np.geomspace(1e-12, 1e4, 400)]:
        assert kernel.saturation.py_func(x) == pytest.approx(-math.expm1(-x), rel=1e-12, abs=0)


def test_ages_stay_a_cut_off_exponential():
    people = population(people=20_000, burn_in=100, ratio=0)
    ages = -people.people["born"]
    assert ages.min() >= 0 and ages.max() < 1200
    assert stats.kstest(ages + 0.5, stats.truncexpon(1200 * 0.00167, scale=1 / 0.00167).cdf).pvalue > 0.01
    assert people.tested(20)[0] == pytest.approx(people.model.expected_people(20), rel=0.02)
    assert people.infection.sum() == 0 == people.larvae


@pytest.mark.parametrize("vector, power", [("culex", 1), ("anopheles", 2)])
def test_larvae_follow_from_the_microfilariae_and_the_nets(vector, power):
    people = population(vector=vector, nets=0.4)
    people.advance(1)
    uptake = 4.395 * (1 - np.exp(-0.055 * people.infection[2] / 4.395)) ** power
    expected = 3.7 * (1 - 0.97 * 0.4) * np.average(uptake, weights=people.places["risk"]) / (5 + 4.1 * 0.4 + 4.14)
    assert people.larvae == pytest.approx(expected, rel=1e-10) and expected > 0.01


def test_a_dose_kills_and_then_sterilises_for_nine_months():
    people = population()
    before, eligible, lives = people.infection, -people.people["born"] >= 60, people.people["life"].copy()
    people.treat(np.ones(len(people.births)))
    after = people.infection
    assert (after[:2, eligible] == before[:2, eligible] * 65 // 100).all()
    assert (after[:, ~eligible] == before[:, ~eligible]).all()
    people.advance(9)
    same = eligible & (people.people["life"] == lives)
    assert people.infection[2, same] == pytest.approx(0.01 * 0.9**9 * before[2, same])
    people.advance(10)
    same &= people.people["life"] == lives
    males, females, mf = people.infection[:, same]
    assert mf == pytest.approx(0.01 * 0.9**10 * before[2, same] + females * (males > 0))


def test_binomial_killing_can_spare_a_lone_worm():
    people = population(killing="binomial", people=20_000, k=1, ratio=10, burn_in=3)
    lone = (people.infection[0] == 1) & (-people.people["born"] >= 60)
    people.treat(np.ones(len(people.births)))
    assert stats.binomtest(int(people.infection[0, lone].sum()), lone.sum(), 0.65).pvalue > 0.001 and lone.sum() > 500


@pytest.mark.parametrize("correlation", [0, 0.4, 1])
def test_adherence_gives_the_coverage_and_the_correlation_between_rounds(correlation):
    people = population(people=20_000, ratio=0, burn_in=1)
    chance = people.adherence(0.65, correlation)[people.people["life"]]
    assert chance.mean() == pytest.approx(0.65, abs=0.012)
    assert chance.var() / (0.65 * 0.35) == pytest.approx(correlation, abs=0.02)


def test_importation_falls_with_prevalence_six_months_after_a_round():
    people = population(importation=1e-4)
    before = people.prevalence()
    people.treat(people.adherence(0.8, 0.3))
    people.advance(5)
    assert people.importation == 1e-4
    people.advance(6)
    assert people.importation == pytest.approx(1e-4 * people.prevalence() / before) and people.importation < 0.9e-4


def test_a_survey_is_a_sample_without_replacement():
    model, scores = model_of(burn_in=5, people=400), []
    for seed in range(300):
        people = Population(model, 0.5, 30, Streams(seed)).burn_in()
        group, positive = people.tested(20)
        part, everyone = people.survey(20, np.array([150, 1000]))
        assert everyone == positive / group
        mean, variance = stats.hypergeom.stats(group, positive, 150)
        scores.append((150 * part - mean) / variance**0.5)
    assert abs(np.mean(scores)) < 0.2 and np.var(scores) == pytest.approx(1, abs=0.25)


def test_a_copy_is_independent_and_the_size_of_steps_changes_nothing():
    whole = population(importation=1e-3)
    monthly, treated = whole.copy(), whole.copy()
    treated.treat(treated.adherence(0.8, 0.3))
    treated.advance(60)
    whole.advance(60)
    for month in range(61):
        monthly.advance(month)
    assert (whole.infection == monthly.infection).all() and (whole.yearly == monthly.yearly).all()
    assert treated.infection.sum() < whole.infection.sum()
    assert (treated.people["born"] == whole.people["born"]).all()

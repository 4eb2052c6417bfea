import itertools

import numpy as np
import pymc as pm
import pytest
from scipy import stats
from scipy.special import gammaln

from glossina.inference.batched import BatchedModel
from glossina.inference.chains import Chains, thinning_needed
from glossina.inference.diagnostics import Convergence, convergence, pareto_k
from glossina.inference.evidence import estimate_evidence
from glossina.inference.log_gamma_kernel import log_gamma
from glossina.inference.normal_scores import NormalScores
from glossina.inference.proposal import Proposal
from glossina.inference.sampler import sample


def sampled(model):
    batched, rng = BatchedModel(model), np.random.default_rng(1)
    attempts = itertools.islice(sample(batched, 8, 250, 1024, rng), 3)
    points = next(kept for kept in attempts if convergence({"x": kept}).converged).reshape(2000, -1)
    return batched, points, estimate_evidence(batched, points, 10_000, rng)


def assert_evidence(found, exact):
    assert found.reliable, found
    assert found.standard_error <= 0.03
    assert found.log_evidence == pytest.approx(exact, abs=4 * found.standard_error)


def test_linear_regression_in_closed_form():
    rng = np.random.default_rng(0)
    x = rng.normal(size=(40, 6)) + 2 * rng.normal(size=(40, 1))
    y = x @ rng.normal(size=6) + 0.3 * rng.normal(size=40)
    with pm.Model() as model:
        pm.Normal("y", (x * pm.Normal("slope", 0, 2, shape=6)).sum(axis=1), 0.3, observed=y)
    _, points, evidence = sampled(model)

    covariance = np.linalg.inv(x.T @ x / 0.09 + np.eye(6) / 4)
    sd = np.sqrt(np.diag(covariance))
    assert (points.mean(axis=0) - covariance @ x.T @ y / 0.09) / sd == pytest.approx(0, abs=0.12)
    assert points.std(axis=0) == pytest.approx(sd, rel=0.08)
    assert_evidence(evidence, stats.multivariate_normal(cov=4 * x @ x.T + 0.09 * np.eye(40)).logpdf(y))


def test_bounded_parameters_in_closed_form():
    counts = np.array([3, 0, 7, 2])
    with pm.Model() as model:
        pm.Poisson("counts", pm.Gamma("rate", 2, 0.5), observed=counts)
        pm.Binomial("hits", 50, pm.Beta("chance", 1.3, 4), observed=1)
    batched, points, evidence = sampled(model)

    draws = batched.variables(points, ["rate", "chance"])
    assert stats.kstest(draws["rate"], stats.gamma(14, scale=1 / 4.5).cdf).statistic < 0.05
    assert stats.kstest(draws["chance"], stats.beta(2.3, 53).cdf).statistic < 0.05
    poisson = 2 * np.log(0.5) - gammaln(2) + gammaln(14) - 14 * np.log(4.5) - gammaln(counts + 1).sum()
    assert_evidence(evidence, poisson + stats.betabinom.logpmf(1, 50, 1.3, 4))


def test_two_far_peaks_get_their_true_masses():
    with pm.Model() as model:
        pm.Normal("y", abs(pm.Normal("x", 0.5, 2)), 0.1, observed=3.0)
        pm.Normal("idle", shape=3)
    _, points, evidence = sampled(model)
    right, left = stats.norm.pdf([3, -3], 0.5, np.hypot(2, 0.1))
    assert (points[:, 0] > 0).mean() == pytest.approx(right / (right + left), abs=0.05)
    assert_evidence(evidence, np.log(right + left))


def test_a_peak_far_out_in_the_priors_tail_is_found():
    centres, widths, log_shares = np.array([1, 5.0]), np.array([0.3, 0.15]), np.array([-12.0, 0])
    with pm.Model() as model:
        x = pm.Normal("x")
        pm.Potential("peaks", pm.math.logsumexp(log_shares + pm.logp(pm.Normal.dist(centres, widths), x)))
        pm.Normal("y", pm.Normal("others", shape=8), 0.5, observed=np.zeros(8))
    _, points, evidence = sampled(model)
    masses = np.exp(log_shares) * stats.norm.pdf(centres, 0, np.hypot(1, widths))
    assert (points[:, 0] > 3).mean() == pytest.approx(masses[1] / masses.sum(), abs=0.05)
    assert_evidence(evidence, np.log(masses.sum()) + 8 * stats.norm.logpdf(0, 0, np.hypot(1, 0.5)))


@pytest.fixture(scope="module")
def hierarchical():
    with pm.Model(coords={"group": ["a", "b"]}) as model:
        upper = pm.Exponential("upper", 1)
        shares = pm.Uniform("shares", 0, upper, dims="group")
        pm.Binomial("hits", 10, shares, observed=[2, 5], dims="group")
    return model, BatchedModel(model)


def test_the_batched_density_is_pymcs_and_a_bad_point_spoils_only_itself(hierarchical):
    model, batched = hierarchical
    points = batched.draw_prior(40, np.random.default_rng(2))
    logp = model.compile_logp(mode="FAST_COMPILE")
    plain = [float(logp({"upper_log__": point[0], "shares_interval__": point[1:]})) for point in points]
    assert 0 < np.isinf(plain).sum() < 30
    assert np.add(*batched.log_density(points)) == pytest.approx(plain)


def test_prior_draws_respect_the_hierarchy_and_the_seed(hierarchical):
    _, batched = hierarchical
    points = batched.draw_prior(3000, np.random.default_rng(3))
    draws = batched.variables(points, ["upper", "shares"])
    assert stats.kstest(draws["upper"], "expon").pvalue > 0.001
    assert stats.kstest((draws["shares"] / draws["upper"][:, None]).ravel(), "uniform").pvalue > 0.001
    assert batched.points_of(draws) == pytest.approx(points)
    assert (batched.draw_prior(3000, np.random.default_rng(3)) == points).all()


def test_a_proposal_draws_from_the_density_that_it_states():
    rng = np.random.default_rng(4)

    def bent(count):
        x = rng.normal(size=(count, 3))
        return np.column_stack([x[:, 0], 3 * x[:, 1], x[:, 0] ** 2 + 0.2 * x[:, 2]])

    def log_target(x):
        return stats.norm.logpdf(x, np.outer(x[:, 0] ** 2, [0, 0, 1]), [1, 3, 0.2]).sum(axis=1)

    points = bent(4000)
    proposal = Proposal(points, np.ones(4000), rng, log_target(points))
    draws, stated = proposal.draw(40_000, rng)
    assert proposal.log_density(draws) == pytest.approx(stated, abs=1e-6)
    assert proposal.straightening.backward(proposal.straightening.forward(draws)) == pytest.approx(draws, abs=1e-6)
    weights = np.exp(log_target(draws) - stated)
    assert weights.mean() == pytest.approx(1, abs=0.02)
    assert weights.mean() ** 2 / (weights**2).mean() > 0.5


def test_chains_correct_a_wrong_proposal_and_the_thinning_makes_their_draws_independent():
    rng = np.random.default_rng(7)

    def offers(count):
        points = rng.normal(1, 4, (count, 1))
        return points, stats.norm.logpdf(points[:, 0]) - stats.norm.logpdf(points[:, 0], 1, 4)

    thinning, chains = thinning_needed(offers(10_000)[1]), Chains(*offers(4))
    draws = np.hstack([chains.advance(*offers(4 * 500 * thinning), thinning, rng) for _ in range(4)])
    assert stats.kstest(draws.ravel(), "norm").statistic < 0.025
    assert 0.65 < convergence({"x": draws}).ess_bulk_min / draws.size < 0.95


def test_normal_scores_are_nearly_normal_and_keep_the_priors_mass():
    with pm.Model() as model:
        pm.Gamma("skewed", 1.26, 0.05)
        pm.Uniform("long_tailed", 0, 1)
    rng = np.random.default_rng(8)
    scored = NormalScores(BatchedModel(model), rng)
    scores = rng.normal(size=(20_000, 2))
    assert scored.scores(scored.points(scores)) == pytest.approx(scores)
    weights = np.exp(scored.log_density(scores)[0] - stats.norm.logpdf(scores).sum(axis=1))
    assert weights.mean() == pytest.approx(1, abs=0.005)
    assert 1 / (weights**2).mean() > 0.95


def test_operations_without_a_step_of_their_own_give_pymcs_density():
    with pm.Model() as model:
        shares = pm.Dirichlet("shares", [1.0, 2.0, 3.0])
        pair = pm.MvNormal("pair", np.zeros(2), np.array([[1, 0.5], [0.5, 2]]))
        table = pm.HalfNormal("table", shape=(3, 2))
        pm.Normal("y", pm.math.cumsum(table @ pair) * shares, table.max(), observed=[0.1, -1, 2])
        pm.Potential("pull", -(table.T[1, ::2] ** 2).sum())
    batched = BatchedModel(model)
    points = batched.draw_prior(5, np.random.default_rng(9))
    logp, names = model.compile_logp(mode="FAST_COMPILE"), [value.name for value in model.value_vars]
    plain = [float(logp(dict(zip(names, (x[:2], x[2:4], x[4:].reshape(3, 2)), strict=True)))) for x in points]
    assert np.add(*batched.log_density(points)) == pytest.approx(plain)


def test_log_gamma_is_scipys():
    x = np.r_[np.geomspace(1e-300, 1e305, 3000), np.linspace(-3, 20, 2301), np.nan, np.inf]
    assert log_gamma(x) == pytest.approx(gammaln(x), rel=1e-14, abs=5e-14, nan_ok=True)


def test_convergence_needs_both_thresholds():
    assert Convergence(1.01, 1000).converged
    assert not any(Convergence(*pair).converged for pair in [(1.011, 5000), (1.0, 999), (np.nan, 5000)])
    draws = np.random.default_rng(5).normal(size=(4, 500, 2))
    assert convergence({"x": draws}).converged
    draws[0, :, 1] += 0.5
    assert not convergence({"x": draws}).converged


@pytest.mark.parametrize("shape", [0.2, 0.9])
def test_pareto_k_finds_the_tail(shape):
    weights = stats.genpareto(shape).rvs(200_000, random_state=6)
    assert pareto_k(np.log(weights)) == pytest.approx(shape, abs=0.15)

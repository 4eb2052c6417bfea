"""Two plain estimators of the log evidence, which share only the model's density with the one that is used."""

import numpy as np
from scipy import stats
from scipy.optimize import brentq
from scipy.special import expit, logsumexp


def bridge_sampling(model, posterior, rng, draws=40_000):
    """Between the posterior and one normal (Meng and Wong 1996), with its standard error for independent draws."""
    fitted, held_out = np.array_split(posterior, [len(posterior) // 3])
    normal = stats.multivariate_normal(fitted.mean(axis=0), np.cov(fitted.T))
    odds = np.log(len(held_out) / draws)
    of_posterior, of_normal = (
        np.add(*model.log_density(points)) - normal.logpdf(points) + odds
        for points in (held_out, normal.rvs(draws, rng))
    )

    def terms(log_evidence):
        return expit(of_normal - log_evidence), expit(log_evidence - of_posterior)

    middle = np.median(of_posterior)
    found = brentq(lambda guess: np.subtract(*map(np.sum, terms(guess))), middle - 50, middle + 50)
    return found, np.sqrt(sum(each.var() / each.mean() ** 2 / len(each) for each in terms(found)))


def annealing(model, rng, chains=256, length=50):
    """Waste-free sequential Monte Carlo (Dau and Chopin 2022) with random walks. It never sees the sampler's draws."""
    points = model.draw_prior(chains * length, rng)
    states, temperature, log_evidence = np.column_stack([*model.log_density(points), points]), 0.0, 0.0
    while True:
        step = _step_that_keeps_half(states[:, 1], 1 - temperature)
        log_weights = step * states[:, 1]
        log_evidence += logsumexp(log_weights) - np.log(len(states))
        if step == 1 - temperature:
            return log_evidence
        temperature, weights = temperature + step, np.exp(log_weights - logsumexp(log_weights))
        root = np.linalg.cholesky(np.cov(states[:, 2:].T, aweights=weights)) * 1.8 / np.sqrt(model.dimension)
        path = [states[rng.choice(len(states), chains, p=weights)]]
        for _ in range(length - 1):
            points = path[-1][:, 2:] + rng.standard_normal((chains, model.dimension)) @ root.T
            tried = np.column_stack([*model.log_density(points), points])
            gain = (tried[:, :2] - path[-1][:, :2]) @ [1, temperature]
            path.append(np.where((gain > -rng.standard_exponential(chains))[:, None], tried, path[-1]))
        states = np.vstack(path)


def _step_that_keeps_half(log_likelihood, most):
    def surplus(log_step):
        log_weights = np.exp(log_step) * log_likelihood
        return 2 * logsumexp(log_weights) - logsumexp(2 * log_weights) - np.log(len(log_weights) / 2)

    return most if surplus(np.log(most)) >= 0 else np.exp(brentq(surplus, -60, np.log(most)))

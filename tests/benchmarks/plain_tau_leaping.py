"""One-day tau-leaping as one would first compile it: a run at a time, and a Poisson draw for each transition."""

import numpy as np
from numba import njit

from glossina.transmission import tsetse as _tsetse
from glossina.transmission.ode import state_entering
from glossina.transmission.parameters import hosts


def new_infections(sets, history, years, screened, rng):
    """Over (year, run)."""
    x, host, calendar = history.fixed, hosts(sets, history.fixed), np.array(years)
    counts = np.maximum(1, np.round(host.size * history.population))
    fractions, tsetse = state_entering(years.start, sets, history)
    whole = np.floor(fractions[:10] * counts[[0] * 4 + [1] * 4 + [2] * 2] + rng.random((10, len(sets))))
    flies = np.vstack([np.outer(tsetse, np.ones(len(sets))), fractions[10:]])
    rates = history.passive_rates(sets, calendar)
    treated = x.sensitivity * np.minimum(1, (screened / history.growth(calendar))[:, None] / counts[0])
    days = np.arange(365) + 0.5
    f_max = np.array([[_tsetse.f_max(each, x) for each in history.reduction(year)] for year in years])
    killing = f_max[:, (days // 182.5).astype(int)] * _tsetse.target_effect(days % 182.5, x)
    host_rates = x.mu_H, x.sigma_H, x.phi, x.omega, x.mu_A, x.sigma_A
    fly_rates = x.alpha, x.mu_V, 3 * x.sigma_V, x.epsilon, _tsetse.birth_rate(x), x.xi, x.p_pupate, x.K
    by_run = whole.astype(np.int64), flies, counts, host.exposure, x.p_V * host.bite_share / counts
    by_run += rates.eta, rates.gamma, treated
    return _run(*(np.ascontiguousarray(each.T) for each in by_run), killing, host_rates, fly_rates, rng)


@njit(inline="always")
def _leap(rate, available, rng):
    return min(available, rng.poisson(rate * available)) if available > 0 else 0


@njit(error_model="numpy")
def _run(people, flies, counts, exposure, infectivity, eta, gamma, treated, killing, host_rates, fly_rates, rng):
    mu_h, sigma_h, phi, omega, mu_a, sigma_a = host_rates
    alpha, mu_v, stage, epsilon, births, xi, pupating, capacity = fly_rates
    infections = np.zeros((len(killing), len(people)), np.int64)
    for run in range(len(people)):
        y = people[run]
        pupae, unfed, adults, e1, e2, e3, infectious = flies[run]
        for year in range(len(killing)):
            for ill in (1, 2):
                found = rng.binomial(y[ill], treated[run, year])
                y[ill] -= found
                y[3] += found
            for day in range(365):
                chance = infectivity[run, 2] * y[9]
                for group in range(2):
                    at = 4 * group
                    e, i1, i2, r = y[at], y[at + 1], y[at + 2], y[at + 3]
                    chance += infectivity[run, group] * (i1 + i2)
                    infected = _leap(exposure[run, group] * infectious, int(counts[run, group]) - e - i1 - i2 - r, rng)
                    incubated, progressed = _leap(sigma_h, e, rng), _leap(phi, i1, rng)
                    left_1, left_2 = _leap(eta[run, year], i1, rng), _leap(gamma[run, year], i2, rng)
                    y[at] = max(0, e + infected - incubated - _leap(mu_h, e, rng))
                    y[at + 1] = max(0, i1 + incubated - progressed - left_1 - _leap(mu_h, i1, rng))
                    y[at + 2] = max(0, i2 + progressed - left_2 - _leap(mu_h, i2, rng))
                    y[at + 3] = r + left_1 + left_2 - _leap(omega + mu_h, r, rng)
                    infections[year, run] += infected
                infected = _leap(exposure[run, 2] * infectious, int(counts[run, 2]) - y[8] - y[9], rng)
                incubated = _leap(sigma_a, y[8], rng)
                y[8] = max(0, y[8] + infected - incubated - _leap(mu_a, y[8], rng))
                y[9] += incubated - _leap(mu_a, y[9], rng)

                feeding, dying = alpha * (1 - killing[year, day]), mu_v + alpha * killing[year, day]
                fed, emerging = adults - unfed - e1 - e2 - e3 - infectious, xi * pupating * pupae
                infectious += stage * e3 - dying * infectious
                e3 += stage * e2 - (stage + dying) * e3
                e2 += stage * e1 - (stage + dying) * e2
                e1 += feeding * chance * (unfed + epsilon * fed) - (stage + dying) * e1
                if e1 + infectious < 1e-100:  # Before they are denormal, which would be slow.
                    e1 = e2 = e3 = infectious = 0.0
                pupae += births * adults - (xi + pupae / capacity) * pupae
                unfed += emerging - (alpha + mu_v) * unfed
                adults += emerging - dying * adults
    return infections

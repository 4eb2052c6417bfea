"""A zone's likelihood in diffrax, under jit and vmap.

It has Glossina's own short cut, the tsetse population from a table, and is handed the equilibrium and the yearly rates.
"""

import diffrax
import jax
import jax.numpy as jnp
import numpy as np
from jax.scipy.special import betaln, gammaln, xlogy

from glossina.transmission import tsetse as _tsetse
from glossina.transmission.equilibrium import equilibrium
from glossina.transmission.parameters import hosts

jax.config.update("jax_enable_x64", True)
HALF_YEAR = _tsetse.DEPLOYMENT_DAYS
DAYS = np.linspace(0, HALF_YEAR, 8001)


class DiffraxLikelihood:
    """`function(adaptive)` takes a relative tolerance, or else the steps in a half year without and with targets."""

    def __init__(self, inputs, sets):
        self.inputs, self.fixed, history = inputs, inputs.transmission, inputs.history
        years = np.arange(history.activities_start, inputs.data.years.stop)
        self.skipped = inputs.data.first_year - years[0]
        self.screened = np.r_[np.zeros(self.skipped), np.nan_to_num(inputs.screened)]
        self.people = history.population * history.growth(years)
        self.f_max = np.array([[_tsetse.f_max(each, self.fixed) for each in history.reduction(year)] for year in years])
        paths = [_tsetse.undisturbed(self.fixed)[:, None]]
        for f_max in self.f_max.flat:
            paths.append(_tsetse.half_year(paths[-1][:, -1], f_max, DAYS, self.fixed))
        self.tsetse = np.reshape(paths[1:], (len(years), 2, 3, -1))

        host, rates = hosts(sets, self.fixed), history.passive_rates(sets, years)
        constants = equilibrium(sets, host, self.fixed), host.exposure, self.fixed.p_V * host.bite_share, sets.k1
        yearly = rates.eta, rates.gamma, rates.reported_stage_2, history.specificity(sets, years)
        self.arguments = jax.tree.map(lambda each: jnp.asarray(each.T), (constants, yearly))

    def function(self, adaptive):
        batched = jax.jit(jax.vmap(lambda one, setting: self._one(*one, adaptive, setting), in_axes=(0, None)))
        return lambda setting: jax.block_until_ready(batched(self.arguments, jnp.asarray(setting, float)))

    def _slopes(self, day, y, arguments):
        (exposure, infectivity, k1, eta, gamma, f_max, tsetse), x = arguments, self.fixed
        at = jnp.clip(day / DAYS[1], 0, len(DAYS) - 1.000001)
        before = at.astype(int)
        _, unfed, adults = tsetse[:, before] + (at - before) * (tsetse[:, before + 1] - tsetse[:, before])
        killed = x.alpha * f_max * jax.nn.sigmoid(-x.target_decay * (day - x.target_half_life))
        slopes = []
        for group in range(2):
            e, i1, i2, r = y[4 * group : 4 * group + 4]
            slopes += [
                exposure[group] * y[13] * (1 - e - i1 - i2 - r) - (x.sigma_H + x.mu_H) * e,
                x.sigma_H * e - (x.phi + eta + x.mu_H) * i1,
                x.phi * i1 - (gamma + x.mu_H) * i2,
                eta * i1 + gamma * i2 - (x.omega + x.mu_H) * r,
            ]
        chance = infectivity[0] * (y[1] + y[2]) + infectivity[1] * (y[5] + y[6]) + infectivity[2] * y[9]
        fed, stage, dying = adults - unfed - y[10] - y[11] - y[12] - y[13], 3 * x.sigma_V, x.mu_V + killed
        return (
            *slopes,
            exposure[2] * y[13] * (1 - y[8] - y[9]) - (x.sigma_A + x.mu_A) * y[8],
            x.sigma_A * y[8] - x.mu_A * y[9],
            (x.alpha - killed) * chance * (unfed + x.epsilon * fed) - (stage + dying) * y[10],
            stage * y[10] - (stage + dying) * y[11],
            stage * y[11] - (stage + dying) * y[12],
            stage * y[12] - dying * y[13],
            k1 * y[1] + (1 - k1) * y[5],
            k1 * y[2] + (1 - k1) * y[6],
        )

    def _one(self, constants, yearly, adaptive, setting):
        (start, exposure, infectivity, k1), x = constants, self.fixed
        term = diffrax.ODETerm(lambda day, y, arguments: jnp.stack(self._slopes(day, y, arguments)))

        def year(y, given):
            (eta, gamma, reported, specificity), screened, people, f_max, tsetse = given

            def half_year(y, flies):
                controller = diffrax.PIDController(setting, 1e-6 * setting) if adaptive else diffrax.ConstantStepSize()
                step = 10.0 if adaptive else HALF_YEAR / jnp.where(flies[0] > 0, setting[1], setting[0]) * (1 + 1e-12)
                arguments = exposure, infectivity, k1, eta, gamma, *flies
                options = {"stepsize_controller": controller, "adjoint": diffrax.ForwardMode(), "throw": False}
                solution = diffrax.diffeqsolve(term, diffrax.Tsit5(), 0, HALF_YEAR, step, y, arguments, **options)
                return solution.ys[0], None

            found = x.sensitivity * y[1:3]
            active = screened * found[0] + screened * (1 - specificity) * (1 - y[1] - y[2]), screened * found[1]
            treated = found * jnp.minimum(1, screened / (people * k1))
            y = y.at[1:3].add(-treated).at[3].add(treated.sum()).at[14:].set(0)
            y, _ = jax.lax.scan(half_year, y, (f_max, tsetse))
            return y, jnp.stack([*active, people * eta * y[14], people * reported * y[15]])

        given = yearly, self.screened, self.people, self.f_max, self.tsetse
        cases = jax.lax.scan(year, jnp.r_[start, 0, 0], given)[1][self.skipped :].T
        active = self._log_likelihood("active", *cases[:2], self.screened[self.skipped :])
        return active + self._log_likelihood("passive", *cases[2:], self.people[self.skipped :].round()), cases

    def _log_likelihood(self, source, stage_1, stage_2, trials):
        used, data = getattr(self.inputs, f"{source}_years"), self.inputs.data
        cases, first, second = (np.array(getattr(data, source + part), float)[used] for part in ("", "_1", "_2"))
        trials, total = trials[used], (stage_1 + stage_2)[used]
        concentration = 1 / getattr(self.fixed, f"overdispersion_{source}") - 1
        a, b = concentration * total / trials, concentration * (1 - total / trials)

        def ways(count, chosen):
            return gammaln(count + 1) - gammaln(chosen + 1) - gammaln(count - chosen + 1)

        totals = ways(trials, cases) + betaln(cases + a, trials - cases + b) - betaln(a, b)
        share = stage_1[used] / total
        return (totals + ways(first + second, first) + xlogy(first, share) + xlogy(second, 1 - share)).sum()

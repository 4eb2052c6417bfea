"""Each kernel computes the plain equations."""

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from glossina.base.random import Streams
from glossina.transmission import tsetse
from glossina.transmission.equations import Conditions, flows, net_change, screening
from glossina.transmission.equilibrium import STATES
from glossina.transmission.history import History
from glossina.transmission.ode import state_entering
from glossina.transmission.ode_runs import OdeRuns
from glossina.transmission.parameters import Parameters, hosts
from glossina.transmission.stochastic import Runs
from helpers import ORDINARY, defaults

HOSTS, PEOPLE, SCREENED, REDUCTION = ("low", "high", "animal"), 200_000, 60_000, 0.6
TALLIES = {
    "infection": "new_infections",
    "passive detection in stage 1": "passive_1",
    "death from the disease": "deaths",
}


def plain_year(one, history):
    """The flows of 2015, with screening and targets, added up by a general solver."""
    fixed, host = history.fixed, hosts(one, history.fixed)
    fractions, (pupae, unfed, adults) = state_entering(2015, one, history)
    state = dict(zip(STATES, fractions[:, 0], strict=True))
    for group in HOSTS:
        state[f"S_{group}"] = 1 - sum(value for name, value in state.items() if name.endswith(group))
    state |= {"pupae": pupae, "unfed": unfed, "fed": adults - unfed - fractions[10:].sum()}
    pulse = screening(state, fixed.sensitivity * SCREENED / (PEOPLE * one.k1[0]))
    values = [value + net_change(pulse, name) for name, value in state.items()] + [0] * len(TALLIES)
    rates = history.passive_rates(one, np.array([2015]))
    by_host = [dict(zip(HOSTS, each[:, 0], strict=True)) for each in (host.bite_share, host.exposure, host.size)]

    def slopes(day, values):
        killed = tsetse.f_max(REDUCTION, fixed) * tsetse.target_effect(day, fixed)
        now = Conditions(fixed, *by_host[:2], rates.eta.item(), rates.gamma.item(), rates.death.item(), killed)
        moving = flows(dict(zip(state, values, strict=False)), now)
        counted = [
            sum(PEOPLE * by_host[2][flow.source.split("_")[1]] * flow.rate for flow in moving if flow.name == name)
            for name in TALLIES
        ]
        return [net_change(moving, name) for name in state] + counted

    for _ in range(2):
        values = solve_ivp(slopes, (0, tsetse.DEPLOYMENT_DAYS), values, rtol=1e-8, atol=1e-12).y[:, -1]
    end = dict(zip([*state, *TALLIES.values()], values, strict=True))
    infected = sum(by_host[2][group] * end[f"{name}_{group}"] for group in HOSTS[:2] for name in ("E", "I1", "I2"))
    animals = by_host[2]["animal"] * (end["E_animal"] + end["I_animal"])
    totals = {"infected_humans": PEOPLE * infected, "infected_animals": PEOPLE * animals}
    return totals | {name: end[name] for name in TALLIES.values()}


# One-day leaps are right to about a day in the life of an infection.
@pytest.mark.parametrize(("kernel", "runs", "tolerance"), [(OdeRuns, 1, 1e-3), (Runs, 512, 0.01)])
@pytest.mark.parametrize("reservoir", [{}, {"f_A": 0.2, "k_A": 3.0}])
def test_a_kernel_follows_the_flows(kernel, runs, tolerance, reservoir):
    one = Parameters.of(ORDINARY | {"R0": 1.1} | reservoir)
    history = History(defaults().transmission, PEOPLE, 2012)
    events = kernel(one.take(np.zeros(runs, int)), history, 2015, Streams(0)).advance(
        SCREENED, reduction=(REDUCTION, REDUCTION)
    )
    for name, expected in plain_year(one, history).items():
        if reservoir or name != "infected_animals":
            found = getattr(events, name)
            assert abs(found.mean() - expected) <= tolerance * expected + 3 * found.std() / runs**0.5, name

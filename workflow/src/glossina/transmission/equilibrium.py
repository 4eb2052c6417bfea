"""The endemic equilibrium before any activity."""

import numpy as np
from numba import njit

from glossina.base.types import Floats
from glossina.transmission.parameters import Hosts, Parameters
from glossina.transmission.settings import TransmissionSettings

STATES = (
    *("E_low", "I1_low", "I2_low", "R_low", "E_high", "I1_high", "I2_high", "R_high", "E_animal", "I_animal"),
    *("E1_fly", "E2_fly", "E3_fly", "I_fly"),
)
"""Hosts are fractions of their own group, and flies are per human."""


def equilibrium(sets: Parameters, host: Hosts, fixed: TransmissionSettings) -> Floats:
    """The steady state over (STATES, set); free of infection where R0 is 1 or less."""
    # Days spent in each compartment after one infection. Times the flow of infections, they are the steady state.
    exposed = np.full(len(sets), 1 / (fixed.sigma_H + fixed.mu_H))
    stage_1 = fixed.sigma_H * exposed / (fixed.phi + fixed.mu_H)
    stage_2 = fixed.phi * stage_1 / (sets.gamma_pre + fixed.mu_H)
    human = np.stack([exposed, stage_1, stage_2, sets.gamma_pre * stage_2 / (fixed.omega + fixed.mu_H)])
    animal = np.stack([np.full(len(sets), 1 / (fixed.sigma_A + fixed.mu_A)), host.infectious_days[2]])
    saturation = host.exposure * np.stack([human.sum(axis=0), human.sum(axis=0), animal.sum(axis=0)])

    survives_a_stage = 3 * fixed.sigma_V / (3 * fixed.sigma_V + fixed.mu_V)
    infectivity = fixed.p_V * host.bite_share * host.infectious_days * host.exposure
    flies = _infectious_flies(infectivity, saturation, fixed.alpha, fixed.mu_V, fixed.epsilon, survives_a_stage**3)

    flow = host.exposure * flies / (1 + saturation * flies)
    last_stage = flies * fixed.mu_V / (3 * fixed.sigma_V)
    incubating = [last_stage / survives_a_stage**2, last_stage / survives_a_stage, last_stage]
    return np.vstack([flow[0] * human, flow[1] * human, flow[2] * animal, *incubating, flies])


@njit(cache=True, error_model="numpy")
def _shortfall(
    flies: float, infectivity: Floats, saturation: Floats, alpha: float, mu: float, epsilon: float, survival: float
) -> float:
    """Infectious flies over those that they lead to, less one. Nearly linear, and zero at the equilibrium."""
    per_fly = 0.0
    for host in range(3):
        per_fly += infectivity[host] / (1 + saturation[host] * flies)
    chance = per_fly * flies
    unfed = mu / (alpha + mu)
    fed = alpha * (1 - chance) * unfed / (alpha * epsilon * chance + mu)
    return mu / (survival * alpha * per_fly * (unfed + epsilon * fed)) - 1


@njit(cache=True, error_model="numpy")
def _infectious_flies(
    infectivity: Floats, saturation: Floats, alpha: float, mu: float, epsilon: float, survival: float
) -> Floats:
    """The secant method for each set. SciPy's solvers would cost more than the whole ODE."""
    roots = np.zeros(infectivity.shape[1])
    for index in range(len(roots)):
        a, b = infectivity[:, index], saturation[:, index]
        before, now = 0.0, 1e-9
        error_before = _shortfall(before, a, b, alpha, mu, epsilon, survival)
        if error_before >= 0:
            continue
        for _ in range(100):
            error = _shortfall(now, a, b, alpha, mu, epsilon, survival)
            if abs(error) < 1e-15 or error == error_before:
                break
            before, now, error_before = now, now - error * (now - before) / (error - error_before), error
        roots[index] = now
    return roots

"""The transmission model as plain named flows, per day. The kernels compute the same, fast; tests hold them to this.

Hosts are fractions of their own group, and flies are per human. Nothing here needs to be quick.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from glossina.transmission.settings import TransmissionSettings
from glossina.transmission.tsetse import birth_rate

HUMAN_GROUPS = ("low", "high")
State = Mapping[str, float]
"""Every compartment that a flow below leaves."""


class Flow(NamedTuple):
    """A source or sink of None is outside the model: birth, or death."""

    name: str
    source: str | None
    sink: str | None
    rate: float


@dataclass(frozen=True)
class Conditions:
    """What holds on one day. The dictionaries are by host: "low", "high" and "animal"."""

    fixed: TransmissionSettings
    bite_share: Mapping[str, float]
    exposure: Mapping[str, float]
    """Force of infection on one host, per infectious fly per human: alpha m_eff f / k."""
    eta: float
    """Passive detection in stage 1."""
    gamma: float
    """Exit from stage 2, by treatment or death."""
    death: float
    """The part of gamma that is death."""
    killed_at_a_meal: float
    """The chance that targets kill a feeding fly."""


def human_flows(group: str, state: State, now: Conditions) -> list[Flow]:
    fixed = now.fixed
    S, E, I1, I2, R = (f"{name}_{group}" for name in ("S", "E", "I1", "I2", "R"))
    return [
        Flow("infection", S, E, now.exposure[group] * state["I_fly"] * state[S]),
        Flow("incubation", E, I1, fixed.sigma_H * state[E]),
        Flow("progression", I1, I2, fixed.phi * state[I1]),
        Flow("passive detection in stage 1", I1, R, now.eta * state[I1]),
        Flow("treatment in stage 2", I2, R, (now.gamma - now.death) * state[I2]),
        # The population is constant, so a death too is made good, by way of R.
        Flow("death from the disease", I2, R, now.death * state[I2]),
        Flow("return to risk", R, S, fixed.omega * state[R]),
        *(Flow("natural death, and a birth", each, S, fixed.mu_H * state[each]) for each in (E, I1, I2, R)),
    ]


def animal_flows(state: State, now: Conditions) -> list[Flow]:
    fixed, S, E, I = now.fixed, "S_animal", "E_animal", "I_animal"  # noqa: E741
    return [
        Flow("animal infection", S, E, now.exposure["animal"] * state["I_fly"] * state[S]),
        Flow("animal incubation", E, I, fixed.sigma_A * state[E]),
        *(Flow("animal death, and a birth", each, S, fixed.mu_A * state[each]) for each in (E, I)),
    ]


def tsetse_flows(state: State, now: Conditions) -> list[Flow]:
    fixed = now.fixed
    infectious = {group: state[f"I1_{group}"] + state[f"I2_{group}"] for group in HUMAN_GROUPS}
    infectious["animal"] = state["I_animal"]
    infective_meal = fixed.p_V * sum(now.bite_share[host] * share for host, share in infectious.items())
    feeding, killed = fixed.alpha * (1 - now.killed_at_a_meal), fixed.alpha * now.killed_at_a_meal
    adults = ("unfed", "fed", "E1_fly", "E2_fly", "E3_fly", "I_fly")
    pupae = state["pupae"]
    return [
        Flow("larvae laid", None, "pupae", birth_rate(fixed) * sum(state[each] for each in adults)),
        Flow("emergence", "pupae", "unfed", fixed.xi * fixed.p_pupate * pupae),
        Flow("pupal death", "pupae", None, (fixed.xi * (1 - fixed.p_pupate) + pupae / fixed.K) * pupae),
        Flow("harmless first meal", "unfed", "fed", feeding * (1 - infective_meal) * state["unfed"]),
        Flow("infection at the first meal", "unfed", "E1_fly", feeding * infective_meal * state["unfed"]),
        Flow("infection at a later meal", "fed", "E1_fly", feeding * fixed.epsilon * infective_meal * state["fed"]),
        *(
            Flow("incubation in the fly", stage, following, 3 * fixed.sigma_V * state[stage])
            for stage, following in pairwise(adults[2:])
        ),
        *(Flow("fly death", each, None, (fixed.mu_V + killed) * state[each]) for each in adults),
    ]


def screening(state: State, treated_share: float) -> list[Flow]:
    """Not rates but amounts, moved on the first day of the year. Only the low-risk group attends."""
    return [Flow("active detection", stage, "R_low", treated_share * state[stage]) for stage in ("I1_low", "I2_low")]


def flows(state: State, now: Conditions) -> list[Flow]:
    humans = [flow for group in HUMAN_GROUPS for flow in human_flows(group, state, now)]
    return [*humans, *animal_flows(state, now), *tsetse_flows(state, now)]


def net_change(moving: list[Flow], compartment: str) -> float:
    return sum(flow.rate * ((flow.sink == compartment) - (flow.source == compartment)) for flow in moving)

"""Sets of fitted parameters, side by side, and the quantities that follow from them in closed form."""

from collections.abc import Mapping
from dataclasses import dataclass, fields

import numpy as np
from numpy.typing import ArrayLike

from glossina.base.types import Array, Floats
from glossina.transmission.settings import TransmissionSettings

# What a parameter is where the model leaves it out: no improvement in passive detection, no animals.
_NEUTRAL = {"d_change": 0.0, "d_steep": 0.0, "eta_amp": 0.0, "gamma_amp": 0.0, "f_A": 0.0, "k_A": 1.0}


@dataclass(frozen=True)
class Parameters:
    """Each field has one value for each set."""

    R0: Floats
    r: Floats
    k1: Floats
    eta_post: Floats
    gamma_post: Floats
    gamma_pre: Floats
    specificity: Floats
    specificity_msf: Floats
    u: Floats
    d_change: Floats
    d_steep: Floats
    eta_amp: Floats
    gamma_amp: Floats
    f_A: Floats
    k_A: Floats

    @classmethod
    def of(cls, values: Mapping[str, ArrayLike]) -> "Parameters":
        """Broadcast the values to sets. Names that are not parameters are passed over."""
        known = {**_NEUTRAL, "specificity_msf": values["specificity"], **values}
        return cls(*np.broadcast_arrays(*(np.atleast_1d(np.asarray(known[name], float)) for name in NAMES)))

    @classmethod
    def joined(cls, parts: "list[Parameters]") -> "Parameters":
        return cls(*(np.concatenate([getattr(part, name) for part in parts]) for name in NAMES))

    def __len__(self) -> int:
        return len(self.R0)

    def take(self, index: Array) -> "Parameters":
        return Parameters(*(getattr(self, name)[index] for name in NAMES))


NAMES = tuple(field.name for field in fields(Parameters))


@dataclass(frozen=True)
class Hosts:
    """Arrays over (host, set). The hosts are low-risk humans, high-risk humans and animals."""

    size: Floats
    bite_share: Floats
    exposure: Floats
    """Force of infection on one host, per infectious fly per human."""
    infectious_days: Floats
    """Expected days infectious after one infection, before any activity."""
    m_eff: Floats
    """Effective tsetse density, over sets alone."""


def hosts(sets: Parameters, fixed: TransmissionSettings) -> Hosts:
    low_risk_bites = fixed.f_H * sets.k1 / (sets.k1 + sets.r * (1 - sets.k1))
    size = np.stack([sets.k1, 1 - sets.k1, sets.k_A])
    bite_share = np.stack([low_risk_bites, fixed.f_H - low_risk_bites, sets.f_A])

    stage_1_days = fixed.sigma_H / (fixed.sigma_H + fixed.mu_H) / (fixed.phi + fixed.mu_H)
    human_days = stage_1_days * (1 + fixed.phi / (sets.gamma_pre + fixed.mu_H))
    animal_days = np.full(len(sets), fixed.sigma_A / ((fixed.sigma_A + fixed.mu_A) * fixed.mu_A))
    infectious_days = np.stack([human_days, human_days, animal_days])

    susceptible_flies = (fixed.mu_V + fixed.epsilon * fixed.alpha) / (fixed.alpha + fixed.mu_V)
    survive_incubation = (3 * fixed.sigma_V / (3 * fixed.sigma_V + fixed.mu_V)) ** 3
    fly_side = fixed.alpha**2 * fixed.p_V * susceptible_flies * survive_incubation / fixed.mu_V
    m_eff = sets.R0**2 / (fly_side * (infectious_days * bite_share**2 / size).sum(axis=0))
    return Hosts(size, bite_share, fixed.alpha * m_eff * bite_share / size, infectious_days, m_eff)

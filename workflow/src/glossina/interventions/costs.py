"""What a year of an activity uses and costs. Amounts broadcast against the draws."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from glossina.base.types import Array, Floats, NonNegative, Record

Amount = Array | float
Draws = dict[str, Floats]
"""Of the economic inputs, by name."""


class CostRules(Record):
    marked_up: tuple[Literal["active_screening", "passive_screening", "passive_consultations", "vector_control"], ...]
    """What the programme mark-up applies to."""
    passive_management_per: Literal["zone", "clinic"]
    river_km_per_bank_km: NonNegative
    targets_per_bank_km: NonNegative
    """At each of the two deployments a year."""

    def markup(self, activity: str, draws: Draws) -> Floats:
        return 1 + draws["programme_markup"] * (activity in self.marked_up)


@dataclass(frozen=True)
class Caseload:
    """Whom a zone's activities serve."""

    population: float
    clinics: int
    active: Amount
    """True cases that active screening reports."""
    passive: Amount


@dataclass(frozen=True)
class Item:
    units: Amount
    price: Floats
    """With its mark-ups."""


@dataclass(frozen=True)
class Activity:
    items: Mapping[str, Item]
    used: Mapping[str, Amount]
    """By the name of the outcome that it adds to."""

    @property
    def cost(self) -> Floats:
        first, *rest = (item.units * item.price for item in self.items.values())
        return sum(rest, first)

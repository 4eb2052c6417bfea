"""A year of screening or vector control: what it uses and what it costs. Arguments broadcast against the draws."""

from dataclasses import dataclass

from glossina.base.types import Array, Floats
from glossina.economics.inputs import Draws
from glossina.economics.settings import EconomicsSettings

_DEPLOYMENTS_A_YEAR = 2
Amount = Array | float


@dataclass(frozen=True)
class Item:
    units: Amount
    price: Floats
    """With its mark-ups."""


@dataclass(frozen=True)
class Activity:
    items: dict[str, Item]
    used: dict[str, Amount]

    @property
    def cost(self) -> Floats:
        first, *rest = (item.units * item.price for item in self.items.values())
        return sum(rest, first)


def active_screening(screened: Amount, true_cases: Amount, draws: Draws, settings: EconomicsSettings) -> Activity:
    teams = screened / draws["team_capacity"]
    tests = screened * (1 + draws["catt_wastage"])
    microscopies = screened * (1 - draws["catt_specificity"]) + true_cases
    markup = _markup("active_screening", draws, settings)
    items = {
        "capital": Item(teams, draws["team_capital"] * markup),
        "recurrent": Item(teams, draws["team_management"] * markup),
        "catt": Item(tests, draws["catt_price"] * (1 + draws["delivery_markup"]) * markup),
        "microscopy": Item(microscopies, draws["microscopy_price"] * markup),
    }
    return Activity(items, {"catt": tests, "microscopy": microscopies})


def passive_screening(
    clinics: Amount, population: float, true_cases: Amount, draws: Draws, settings: EconomicsSettings
) -> Activity:
    tested = clinics * draws["passive_tests"] * population / 10_000
    tests = tested * (1 + draws["rdt_wastage"])
    microscopies = tested * (1 - draws["rdt_specificity"]) + true_cases
    managed = clinics if settings.passive_management_per == "clinic" else clinics > 0
    markup = _markup("passive_screening", draws, settings)
    items = {
        "capital": Item(clinics, draws["clinic_capital"] * markup),
        "management": Item(managed, draws["passive_management"] * markup),
        "consultation": Item(tested, draws["consultation_price"] * _markup("passive_consultations", draws, settings)),
        "rdt": Item(tests, draws["rdt_price"] * (1 + draws["delivery_markup"]) * markup),
        "microscopy": Item(microscopies, draws["microscopy_price"] * markup),
    }
    return Activity(items, {"rdt": tests, "microscopy": microscopies})


def vector_control(bank_km: Amount, draws: Draws, settings: EconomicsSettings) -> Activity:
    targets = bank_km * settings.targets_per_bank_km * _DEPLOYMENTS_A_YEAR
    markup = _markup("vector_control", draws, settings)
    items = {
        "operations": Item(bank_km * settings.river_km_per_bank_km, draws["control_per_river_km"] * markup),
        "target_deployment": Item(targets, draws["target_price"] * markup),
    }
    return Activity(items, {"targets": targets})


def _markup(activity: str, draws: Draws, settings: EconomicsSettings) -> Floats:
    return 1 + draws["programme_markup"] * (activity in settings.marked_up)

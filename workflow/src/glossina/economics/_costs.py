"""A year of screening or vector control: what it uses and what it costs. Arguments broadcast against the draws."""

from dataclasses import dataclass

from glossina._base.types import Array, Floats
from glossina.economics._inputs import Draws
from glossina.economics._settings import EconomicsSettings

_DEPLOYMENTS_A_YEAR = 2
Amount = Array | float


@dataclass(frozen=True)
class Activity:
    cost: Floats
    used: dict[str, Amount]


def active_screening(screened: Amount, true_cases: Amount, draws: Draws, settings: EconomicsSettings) -> Activity:
    teams = screened / draws["team_capacity"]
    tests = screened * (1 + draws["catt_wastage"])
    microscopies = screened * (1 - draws["catt_specificity"]) + true_cases
    cost = (
        teams * (draws["team_capital"] + draws["team_management"])
        + tests * draws["catt_price"] * (1 + draws["delivery_markup"])
        + microscopies * draws["microscopy_price"]
    )
    return Activity(cost * _markup("active_screening", draws, settings), {"catt": tests, "microscopy": microscopies})


def passive_screening(
    clinics: Amount, population: float, true_cases: Amount, draws: Draws, settings: EconomicsSettings
) -> Activity:
    tested = clinics * draws["passive_tests"] * population / 10_000
    tests = tested * (1 + draws["rdt_wastage"])
    microscopies = tested * (1 - draws["rdt_specificity"]) + true_cases
    managed = clinics if settings.passive_management_per == "clinic" else clinics > 0
    programme = (
        clinics * draws["clinic_capital"]
        + managed * draws["passive_management"]
        + tests * draws["rdt_price"] * (1 + draws["delivery_markup"])
        + microscopies * draws["microscopy_price"]
    )
    cost = programme * _markup("passive_screening", draws, settings) + tested * draws["consultation_price"]
    return Activity(cost, {"rdt": tests, "microscopy": microscopies})


def vector_control(bank_km: Amount, draws: Draws, settings: EconomicsSettings) -> Activity:
    targets = bank_km * settings.targets_per_bank_km * _DEPLOYMENTS_A_YEAR
    cost = bank_km * settings.river_km_per_bank_km * draws["control_per_river_km"] + targets * draws["target_price"]
    return Activity(cost * _markup("vector_control", draws, settings), {"targets": targets})


def _markup(activity: str, draws: Draws, settings: EconomicsSettings) -> Floats:
    return 1 + draws["programme_markup"] * (activity in settings.marked_up)

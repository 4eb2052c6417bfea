"""Clinics test the people who come to them, with rapid tests."""

from collections.abc import Mapping
from typing import Any, ClassVar

import numpy as np

from glossina.base.distributions import UncertainAmount, UncertainShare
from glossina.base.types import Array, Floats, Record
from glossina.interventions.costs import Activity, Amount, Caseload, CostRules, Draws, Item
from glossina.interventions.intervention import Effort, Intervention, Means, Outset
from glossina.interventions.stopping import CessationSettings, quiet_years_after
from glossina.interventions.words import Words


class Keys(Record):
    passive: bool = True
    """Whether there is passive screening."""


class Prices(Record):
    passive_tests: UncertainAmount
    """A year, in each clinic, per 10,000 people in the zone."""
    clinic_capital: UncertainAmount
    passive_management: UncertainAmount
    rdt_price: UncertainAmount
    rdt_wastage: UncertainShare
    rdt_specificity: UncertainShare


class PassiveScreening(Intervention):
    """Scaled back, it is costed at one clinic and finds as much as before."""

    name, flag = "passive_screening", "all_clinics"
    Keys, Terms, Prices = Keys, Keys, Prices
    stored = ("passive",)
    labels: ClassVar = {
        "all_clinics": ("whether passive screening runs in all clinics", "1"),
        "passive": ("whether the strategy has passive screening", "1"),
        "cost_passive_screening": ("cost of passive screening", "USD"),
        "tests_rdt": ("rapid diagnostic tests used", "tests"),
        "passive_tests": ("passive tests in a clinic per 10,000 people", "tests/year"),
        "clinic_capital": ("capital cost of a clinic", "USD/year"),
        "passive_management": ("cost of managing passive screening", "USD/year"),
    }

    def __init__(self, outset: Outset) -> None:
        # However long a zone has been quiet, it is no further on than the pause in active screening.
        self._quiet = np.minimum(outset.quiet, outset.rules.screening_quiet_years)

    @staticmethod
    def terms(keys: Any, means: Means, year: int) -> Record:
        return Keys(passive=keys.passive)

    @staticmethod
    def words(keys: Any, terms: Any) -> Words:
        if terms.passive:
            return Words.of("passive screening", "dépistage passif")
        return Words.of("no passive screening", "pas de dépistage passif")

    def act(self, terms: Any, rules: CessationSettings, effort: Effort) -> Array:
        effort.passive = terms.passive
        return (self._quiet < (rules.passive_quiet_years or np.inf)) & terms.passive

    def end_year(self, reported: Array, looked: Array | bool) -> None:
        self._quiet = quiet_years_after(self._quiet, reported, looked)

    @staticmethod
    def activity(on: Floats, terms: Mapping[str, Floats], cases: Caseload, draws: Draws, rules: CostRules) -> Activity:
        fewest = min(1, cases.clinics)
        clinics = (fewest + on * (cases.clinics - fewest)) * terms["passive"]
        return passive_screening(clinics, cases.population, cases.passive, draws, rules)


def passive_screening(
    clinics: Amount, population: float, true_cases: Amount, draws: Draws, rules: CostRules
) -> Activity:
    tested = clinics * (draws["passive_tests"] * population / 10_000)
    tests = tested * (1 + draws["rdt_wastage"])
    microscopies = tested * (1 - draws["rdt_specificity"]) + true_cases
    managed = clinics if rules.passive_management_per == "clinic" else clinics > 0
    markup = rules.markup("passive_screening", draws)
    items = {
        "capital": Item(clinics, draws["clinic_capital"] * markup),
        "management": Item(managed, draws["passive_management"] * markup),
        "consultation": Item(tested, draws["consultation_price"] * rules.markup("passive_consultations", draws)),
        "rdt": Item(tests, draws["rdt_price"] * (1 + draws["delivery_markup"]) * markup),
        "microscopy": Item(microscopies, draws["microscopy_price"] * markup),
    }
    return Activity(items, {"tests_rdt": tests, "tests_microscopy": microscopies})


INTERVENTION = PassiveScreening

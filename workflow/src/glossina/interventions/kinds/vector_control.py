"""Tiny targets along the rivers of a plan, renewed every half year."""

from collections.abc import Mapping
from typing import Annotated, Any, ClassVar

import numpy as np
from pydantic import Field

from glossina.base.distributions import UncertainAmount
from glossina.base.types import Array, Floats, NonNegative, Record, Share
from glossina.interventions.costs import Activity, Amount, Caseload, CostRules, Draws, Item
from glossina.interventions.intervention import Effort, Intervention, Means, Outset, UnavailableError
from glossina.interventions.stopping import CessationSettings, quiet_years_after
from glossina.interventions.words import Words
from glossina.zones.zone import PlanName

_DEPLOYMENTS_A_YEAR = 2
_FRENCH = {"targeted": "lutte antivectorielle ciblée", "full": "lutte antivectorielle complète"}


class Keys(Record):
    vector_control: PlanName = "none"
    tsetse_reduction: Annotated[Share, Field(le=0.99)] | None = None
    """Where targets are deployed, after a year. `null` is projection.tsetse_reduction."""


class Terms(Record):
    vector_control: PlanName
    bank_km: NonNegative
    case_coverage: Share
    """Its mean, where it is uncertain."""
    coverage_assumed: bool
    local_reduction: Share
    tsetse_reduction: Share
    """Over the whole zone."""


class Prices(Record):
    control_per_river_km: UncertainAmount
    target_price: UncertainAmount
    """With its deployment."""


class VectorControl(Intervention):
    """Once quiet years have ended it in a run, it never starts again."""

    name = flag = "vector_control"
    Keys, Terms, Prices = Keys, Terms, Prices
    stored = ("bank_km", "case_coverage", "tsetse_reduction")
    labels: ClassVar = {
        "vector_control": ("whether targets are deployed", "1"),
        "bank_km": ("riverbank with targets", "km"),
        "case_coverage": ("share of cases near the riverbank with targets; the mean, if uncertain", "1"),
        "tsetse_reduction": ("fall in the zone's tsetse after a year of targets", "1"),
        "cost_vector_control": ("cost of vector control", "USD"),
        "targets": ("tiny targets deployed", "targets"),
        "control_per_river_km": ("running cost of vector control on a km of river", "USD/year"),
    }

    def __init__(self, outset: Outset) -> None:
        super().__init__(outset)
        self._quiet, self._years, self._going = outset.quiet, 0, np.ones(len(outset.quiet), bool)

    @staticmethod
    def terms(keys: Any, means: Means, year: int) -> Record:
        if (plan := means.plans.get(keys.vector_control)) is None:
            raise UnavailableError(("vector_control",), f"has no {keys.vector_control} plan of vector control")
        local = means.tsetse_reduction if keys.tsetse_reduction is None else keys.tsetse_reduction
        return Terms(
            vector_control=plan.name,
            bank_km=plan.bank_km,
            case_coverage=plan.case_coverage,
            coverage_assumed=plan.assumed,
            local_reduction=local,
            tsetse_reduction=local * plan.case_coverage,
        )

    @staticmethod
    def words(keys: Any, terms: Any) -> Words:
        if terms.vector_control == "none":
            return Words.of("no vector control", "pas de lutte antivectorielle")
        return Words.of(
            terms.vector_control + " vector control ({} km of riverbank, {}% fewer tsetse there)",
            _FRENCH[terms.vector_control] + " ({} km de berges, {}\u00a0% de tsé-tsé en moins)",
            round(terms.bank_km, 1),
            100 * terms.local_reduction,
        )

    def act(self, terms: Any, rules: CessationSettings, effort: Effort) -> Array:
        existing = self.outset.had_vector_control
        if self._years >= (rules.vector_control_least_years_existing if existing else rules.vector_control_least_years):
            self._going = self._going & (self._quiet < rules.vector_control_quiet_years)
        planned = terms.vector_control != "none"
        self._years += planned
        effort.tsetse_reduction = terms.local_reduction * self.outset.coverage.get(terms.vector_control, 0.0)
        effort.controlled = deployed = self._going & planned
        return deployed

    def end_year(self, reported: Array, looked: Array | bool) -> None:
        self._quiet = quiet_years_after(self._quiet, reported, looked)

    @staticmethod
    def activity(on: Floats, terms: Mapping[str, Floats], cases: Caseload, draws: Draws, rules: CostRules) -> Activity:
        return vector_control(on * terms["bank_km"], draws, rules)


def vector_control(bank_km: Amount, draws: Draws, rules: CostRules) -> Activity:
    targets = bank_km * (rules.targets_per_bank_km * _DEPLOYMENTS_A_YEAR)
    markup = rules.markup("vector_control", draws)
    items = {
        "operations": Item(bank_km * rules.river_km_per_bank_km, draws["control_per_river_km"] * markup),
        "target_deployment": Item(targets, draws["target_price"] * markup),
    }
    return Activity(items, {"targets": targets})


INTERVENTION = VectorControl

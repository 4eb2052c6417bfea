"""Mobile teams screen people with CATT, and confirm positives by microscopy."""

from collections.abc import Mapping
from typing import Annotated, Any, ClassVar, Literal, Self, get_args

import numpy as np
from pydantic import BeforeValidator, model_validator

from glossina.base.distributions import UncertainAmount, UncertainPositive, UncertainShare
from glossina.base.errors import suggestion
from glossina.base.types import Array, Count, Floats, Record, Share
from glossina.interventions.costs import Activity, Amount, Caseload, CostRules, Draws, Item
from glossina.interventions.intervention import Effort, Intervention, Means, Outset, UnavailableError
from glossina.interventions.stopping import CessationSettings, quiet_years_after
from glossina.interventions.words import Words

Level = Literal["none", "mean", "intensified"]


class Reach(Record):
    share: Share | None = None
    """Of each year's population."""
    people: Count | None = None

    @model_validator(mode="after")
    def _one_of_the_two(self) -> Self:
        if (self.share is None) == (self.people is None):
            raise ValueError("expected either share or people")
        return self


def _level_or_reach(value: Any) -> Any:
    # A plain union would report the errors of both its members.
    if isinstance(value, dict | Reach):
        return Reach.model_validate(value)
    if value not in get_args(Level):
        hint = suggestion(str(value), get_args(Level))
        raise ValueError(f"expected none, mean, intensified, {{share: 0.5}} or {{people: 20000}}.{hint}")
    return value


class Keys(Record):
    screening: Annotated[Level | Reach, BeforeValidator(_level_or_reach)]
    """Active screening."""


class Terms(Record):
    screening: Level
    """A share or a head count is `intensified` if it is above the zone's mean."""
    screened: Count
    """In each year of active screening."""


class Prices(Record):
    team_capacity: UncertainPositive
    """People that a mobile team screens in a year."""
    team_capital: UncertainAmount
    team_management: UncertainAmount
    catt_price: UncertainAmount
    catt_wastage: UncertainShare
    catt_specificity: UncertainShare


class ActiveScreening(Intervention):
    name = flag = "active_screening"
    Keys, Terms, Prices = Keys, Terms, Prices
    stored = ("screened",)
    labels: ClassVar = {
        "active_screening": ("whether there is active screening", "1"),
        "cost_active_screening": ("cost of active screening", "USD"),
        "tests_catt": ("CATT tests used", "tests"),
        "team_capacity": ("people that a mobile team screens", "people/year"),
        "team_capital": ("capital cost of a mobile team", "USD/year"),
        "team_management": ("running cost of a mobile team", "USD/year"),
    }

    def __init__(self, outset: Outset) -> None:
        # Both steps of stopping lie in the future, however long a zone has been quiet.
        self._quiet = np.minimum(outset.quiet, outset.rules.screening_quiet_years)
        self._intensified = False

    @staticmethod
    def terms(keys: Any, means: Means, year: int) -> Record:
        wanted = keys.screening
        if not isinstance(wanted, Reach):
            return Terms(screening=wanted, screened=means.head_counts[wanted])
        population = round(means.population(year))
        people = round(wanted.share * population) if wanted.share is not None else wanted.people or 0
        if people > population:
            raise UnavailableError(("screening", "people"), f"has fewer than {people:,} people")
        level: Level = "intensified" if people > means.head_counts["mean"] else "mean" if people else "none"
        return Terms(screening=level, screened=people)

    @staticmethod
    def words(keys: Any, terms: Any) -> Words:
        if not terms.screened:
            return Words.of("no active screening", "pas de dépistage actif")
        if share := getattr(keys.screening, "share", None):
            english, french = "{}% of people", "{}\u00a0% de la population"
        else:
            english, french = "{} people", "{} personnes"
        amount = 100 * share if share else terms.screened
        return Words.of(f"active screening of {english} a year", f"dépistage actif de {french} par an", amount)

    def act(self, terms: Any, rules: CessationSettings, effort: Effort) -> Array:
        pause_from, pause = rules.screening_quiet_years, rules.screening_pause_years
        if terms.screening == "intensified" and not self._intensified:
            self._intensified = True
            self._quiet = np.minimum(self._quiet, pause_from - rules.intensified_least_years)
        due = self._quiet < pause_from
        if pause is not None:
            due |= self._quiet == pause_from + pause
        # The pause passes whether or not anybody looks, but a round that is due and not held is no quiet year.
        self._counts = ~due | (terms.screened > 0)
        screening = due & (terms.screened > 0)
        effort.screened = screening * float(terms.screened)
        return screening

    def end_year(self, reported: Array, looked: Array | bool) -> None:
        """Any case starts the count again, which is reactive screening."""
        self._quiet = quiet_years_after(self._quiet, reported, self._counts)

    @staticmethod
    def activity(on: Floats, terms: Mapping[str, Floats], cases: Caseload, draws: Draws, rules: CostRules) -> Activity:
        return active_screening(on * terms["screened"], cases.active, draws, rules)


def active_screening(screened: Amount, true_cases: Amount, draws: Draws, rules: CostRules) -> Activity:
    teams = screened / draws["team_capacity"]
    tests = screened * (1 + draws["catt_wastage"])
    microscopies = screened * (1 - draws["catt_specificity"]) + true_cases
    markup = rules.markup("active_screening", draws)
    items = {
        "capital": Item(teams, draws["team_capital"] * markup),
        "recurrent": Item(teams, draws["team_management"] * markup),
        "catt": Item(tests, draws["catt_price"] * (1 + draws["delivery_markup"]) * markup),
        "microscopy": Item(microscopies, draws["microscopy_price"] * markup),
    }
    return Activity(items, {"tests_catt": tests, "tests_microscopy": microscopies})


INTERVENTION = ActiveScreening

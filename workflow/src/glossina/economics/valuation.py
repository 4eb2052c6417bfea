"""What a year of a run costs, uses and loses."""

from collections.abc import Iterator, Mapping
from functools import reduce
from operator import add, mul

import numpy as np
import xarray as xr

from glossina.base.types import Array, Floats
from glossina.economics.life_years import remaining_years
from glossina.economics.settings import ValueInputs
from glossina.economics.treatment import per_patient
from glossina.interventions.costs import Caseload, Draws
from glossina.interventions.known import INTERVENTIONS

COSTS = (*(f"cost_{each.name}" for each in INTERVENTIONS), "cost_treatment")
_COUNTS = (
    *("new_infections", "deaths", "detected", "person_days_1", "person_days_2", "reported_false_positives"),
    *("reported_active_1", "reported_active_2", "reported_passive_1", "reported_passive_2"),
)
_TERMS = tuple(name for each in INTERVENTIONS for name in each.stored)
VALUED = (*_COUNTS, *(each.flag for each in INTERVENTIONS), *_TERMS, *(f"planned_{name}" for name in _TERMS))
"""All that `read_events` may read of a projection."""
Events = Mapping[str, Array]


def read_events(projection: xr.Dataset, strategy: str) -> Events:
    """What happens under a strategy, over (run, year), and what it plans for each year."""
    place, stored = projection.indexes["strategy"].get_loc(strategy), projection.variables

    def read(name: str) -> Array:
        return stored[name].isel(strategy=place).to_numpy()

    events = {name: read(name) for name in (*_COUNTS, *(each.flag for each in INTERVENTIONS))}
    for name in _TERMS:
        # A projection from before strategies could change has one value for all years.
        if found := next(filter(stored.__contains__, (f"planned_{name}", name)), None):
            events[name] = np.broadcast_to(read(found), projection.sizes["year"])
    return events


class Valuation:
    """Of some of a zone's runs, each at its own draw of the economic inputs. In single precision, as it is stored."""

    def __init__(self, projection: xr.Dataset, runs: slice | Array, draws: Draws, inputs: ValueInputs) -> None:
        draw, settings = projection.variables["draw"][runs].to_numpy(), inputs.settings

        def by_run(*values: Floats) -> Floats:
            return np.array(values, np.float32).take(draw, axis=1)

        self._runs, self._inputs = runs, inputs
        self._growth = projection.variables["growth"].to_numpy().astype(np.float32)
        self._draws = {name: by_run(values)[0] for name, values in draws.items()}
        self.years_lost = by_run(remaining_years(draws["age_at_death"], settings))[0]
        kinds = [
            per_patient(stage, draws, settings, infected) for stage, infected in ((1, True), (2, True), (1, False))
        ]
        self._per_patient = {
            "cost_treatment": by_run(*(each.cost for each in kinds)),
            "yld": by_run(*(each.disability_years for each in kinds)),
            "deaths_treated": by_run(*(each.deaths for each in kinds)),
            **{
                f"courses_{drug}": by_run(*(each.courses[drug] for each in kinds))
                for drug, _ in settings.treatment_days
            },
        }

    def yearly(self, events: Events) -> dict[str, Floats]:
        """Over (year, run)."""
        by_year = {
            name: (values[self._runs].T if values.ndim == 2 else values[:, None]).astype(np.float32, order="C")
            for name, values in events.items()
        }
        return self._amounts(by_year, self._growth[:, None])

    def year_by_year(self, events: Events) -> Iterator[dict[str, Floats]]:
        """Undiscounted amounts over run, for the real population. One year's stay in the processor's cache."""
        by_year = {
            name: np.ascontiguousarray(values[self._runs].T) if values.ndim == 2 else values
            for name, values in events.items()
            if name != "detected"
        }
        for year, growth in enumerate(self._growth):
            yield self._amounts({name: values[year].astype(np.float32) for name, values in by_year.items()}, growth)

    def _amounts(self, year: Events, growth: Floats) -> dict[str, Floats]:
        inputs, draws, false_positives = self._inputs, self._draws, year["reported_false_positives"]
        active_1, active_2 = year["reported_active_1"] - false_positives, year["reported_active_2"]
        passive_1, passive_2 = year["reported_passive_1"], year["reported_passive_2"]
        patients = active_1 + passive_1, active_2 + passive_2, false_positives
        cases = Caseload(inputs.population, inputs.clinics, active_1 + active_2, passive_1 + passive_2)

        amounts = {name: reduce(add, map(mul, patients, each)) for name, each in self._per_patient.items()}
        for kind in INTERVENTIONS:
            activity = kind.activity(year[kind.flag], year, cases, draws, inputs.settings)
            amounts[f"cost_{kind.name}"] = activity.cost
            for name, used in activity.used.items():
                amounts[name] = amounts[name] + used if name in amounts else used
        ill_days = [year[f"person_days_{stage}"] * draws[f"disability_stage_{stage}"] for stage in (1, 2)]
        amounts["yld"] += growth / 365 * add(*ill_days)
        amounts["new_infections"] = growth * year["new_infections"]
        amounts["cases_reported"] = reduce(add, patients)
        amounts["deaths_undetected"] = growth * year["deaths"]
        amounts["cost"] = reduce(add, (amounts[name] for name in COSTS))
        amounts["dalys"] = (amounts["deaths_undetected"] + amounts["deaths_treated"]) * self.years_lost + amounts["yld"]
        return amounts

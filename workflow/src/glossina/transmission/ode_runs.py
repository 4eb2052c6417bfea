"""Runs that follow the ODE. Only their reported cases are random, and through them the years when activities stop."""

import copy

import numpy as np

from glossina.base.random import Streams
from glossina.base.types import Array, Floats
from glossina.transmission.equilibrium import STATES
from glossina.transmission.history import History
from glossina.transmission.ode import advance_year, state_entering
from glossina.transmission.parameters import Parameters
from glossina.transmission.stochastic import YearEvents
from glossina.transmission.tsetse import Reduction

_LOW_RISK, _HIGH_RISK, _ANIMALS = (
    [row for row, name in enumerate(STATES) if name.endswith(group) and not name.startswith("R")]
    for group in ("_low", "_high", "_animal")
)
_LEVELS = 8


class OdeRuns:
    """One run for each parameter set. Events are expectations, in the model's constant population."""

    def __init__(self, sets: Parameters, history: History, year: int, streams: Streams) -> None:
        self.sets, self.history, self.year, self.streams = sets, history, year, streams
        self._state, tsetse = state_entering(year, sets, history)
        # No fitted parameter affects the tsetse population, so runs with the same years of control share one.
        self._cohorts = [(np.arange(len(sets)), tsetse)]

    def branch(self) -> "OdeRuns":
        """A copy with the same past and the same random streams, to give a different future."""
        other = copy.copy(self)
        other._state = self._state.copy()
        return other

    @property
    def state(self) -> tuple[Floats, Floats]:
        """As `state_entering` gives it. Only while all runs have had the same vector control."""
        ((_, tsetse),) = self._cohorts
        return self._state, tsetse

    def attending(self, screened: Floats) -> Floats:
        return np.minimum(screened / self.history.growth(self.year), self.history.population * self.sets.k1)

    def advance(
        self,
        screened: Floats | float,
        passive: bool | None = None,
        reduction: Reduction | None = None,
        controlled: Array | bool = True,
    ) -> YearEvents:
        """As `Runs.advance`."""
        history, sets, years = self.history, self.sets, np.array([self.year])
        tested = np.broadcast_to(screened, len(sets)) * float(self.year >= history.activities_start)
        halves = history.reduction(self.year) if reduction is None else reduction
        aimed = np.stack([_in_levels(np.broadcast_to(half, len(sets))) * controlled for half in halves], axis=1)
        stage_1, stage_2, days_1, days_2, infections = self._integrate(tested, passive, aimed)

        people, attending = history.population, self.attending(tested)
        rates = history.passive_rates(sets, years, None if passive is None else np.array([passive]))
        misread = 1 - history.specificity(sets, years)[0]
        low, high, animals = (self._state[rows].sum(axis=0) for rows in (_LOW_RISK, _HIGH_RISK, _ANIMALS))
        found = history.fixed.sensitivity * attending
        self.year += 1
        return YearEvents(
            active_1=found * stage_1,
            active_2=found * stage_2,
            false_positives=attending * misread * (1 - stage_1 - stage_2),
            passive_1=people * days_1 * rates.eta[0],
            passive_2=people * days_2 * rates.reported_stage_2[0],
            deaths=people * days_2 * rates.death[0],
            new_infections=people * infections,
            person_days_1=people * days_1,
            person_days_2=people * days_2,
            infected_humans=people * (sets.k1 * low + (1 - sets.k1) * high),
            infected_animals=people * sets.k_A * animals * (sets.f_A > 0),
        )

    def _integrate(self, tested: Floats, passive: bool | None, aimed: Floats) -> Floats:
        yearly, cohorts = np.empty((5, len(self.sets))), []
        for members, tsetse in self._cohorts:
            for reduction in set(map(tuple, aimed[members].tolist())):
                if len(runs := members[(aimed[members] == reduction).all(axis=1)]):
                    state, sets = np.ascontiguousarray(self._state[:, runs]), self.sets.take(runs)
                    self._state[:, runs], yearly[:, runs], after = advance_year(
                        state, tsetse, sets, self.history, self.year, tested[runs], passive, reduction
                    )
                    cohorts.append((runs, after))
        self._cohorts = cohorts
        return yearly


def _in_levels(values: Floats) -> Floats:
    """Each as the mean of its group of neighbours in size, so that runs can share their flies."""
    if len(np.unique(values)) <= _LEVELS:
        return values
    _, group = np.unique(
        np.searchsorted(np.quantile(values, np.arange(1, _LEVELS) / _LEVELS), values), return_inverse=True
    )
    return (np.bincount(group, values) / np.bincount(group))[group]

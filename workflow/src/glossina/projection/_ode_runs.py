"""Runs that follow the ODE. Only their reported cases are random, and through them the years when activities stop."""

import copy

import numpy as np

from glossina._base.random import Streams
from glossina._base.types import Array, Floats
from glossina.transmission import _reporting
from glossina.transmission._equilibrium import STATES
from glossina.transmission._history import History
from glossina.transmission._ode import advance_year, state_entering
from glossina.transmission._parameters import Parameters
from glossina.transmission._reporting import Reported, beta_binomial
from glossina.transmission._stochastic import Runs, YearEvents

_LOW_RISK, _HIGH_RISK, _ANIMALS = (
    [row for row, name in enumerate(STATES) if name.endswith(group) and not name.startswith("R")]
    for group in ("_low", "_high", "_animal")
)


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

    def advance(
        self,
        screened: Floats | float,
        passive: bool | None = None,
        reduction: tuple[float, float] | None = None,
        controlled: Array | bool = True,
    ) -> YearEvents:
        """As `Runs.advance`."""
        history, sets, years = self.history, self.sets, np.array([self.year])
        tested = np.broadcast_to(screened, len(sets)) * float(self.year >= history.activities_start)
        halves = history.reduction(self.year) if reduction is None else reduction
        treated = np.broadcast_to(controlled, len(sets)) & any(halves)
        stage_1, stage_2, days_1, days_2, infections = self._integrate(tested, passive, halves, treated)

        people, attending = history.population, tested / history.growth(self.year)
        rates = history.passive_rates(sets, years, None if passive is None else np.array([passive]))
        misread = 1 - history.specificity(sets, years)[0]
        low, high, animals = (self._state[rows].sum(axis=0) for rows in (_LOW_RISK, _HIGH_RISK, _ANIMALS))
        # Screening cannot find more people than attend it at all.
        found = history.fixed.sensitivity * np.minimum(attending, people * sets.k1)
        self.year += 1
        return YearEvents(
            active_1=found * stage_1,
            active_2=found * stage_2,
            false_positives=np.minimum(attending, people * sets.k1) * misread * (1 - stage_1 - stage_2),
            passive_1=people * days_1 * rates.eta[0],
            passive_2=people * days_2 * rates.reported_stage_2[0],
            deaths=people * days_2 * rates.death[0],
            new_infections=people * infections,
            person_days_1=people * days_1,
            person_days_2=people * days_2,
            infected_humans=people * (sets.k1 * low + (1 - sets.k1) * high),
            infected_animals=people * sets.k_A * animals * (sets.f_A > 0),
        )

    def _integrate(self, tested: Floats, passive: bool | None, halves: tuple[float, float], treated: Array) -> Floats:
        yearly, cohorts = np.empty((5, len(self.sets))), []
        for members, tsetse in self._cohorts:
            for runs, reduction in ((members[treated[members]], halves), (members[~treated[members]], (0.0, 0.0))):
                if len(runs):
                    state, sets = np.ascontiguousarray(self._state[:, runs]), self.sets.take(runs)
                    self._state[:, runs], yearly[:, runs], after = advance_year(
                        state, tsetse, sets, self.history, self.year, tested[runs], passive, reduction
                    )
                    cohorts.append((runs, after))
        self._cohorts = cohorts
        return yearly


AnyRuns = Runs | OdeRuns


def advance_and_report(
    runs: AnyRuns,
    screened: Floats | float,
    passive: bool | None = None,
    reduction: tuple[float, float] | None = None,
    controlled: Array | bool = True,
) -> tuple[YearEvents, Reported]:
    """A year of either kind of run, with the observation noise that the likelihood assumes."""
    if isinstance(runs, Runs):
        return _reporting.advance_and_report(runs, screened, passive, reduction, controlled)
    history, rng = runs.history, runs.streams.generator(runs.year, "reporting")
    fixed, growth = history.fixed, history.growth(runs.year)
    tested = np.broadcast_to(screened, len(runs.sets))
    attending = np.minimum(tested / growth, history.population * runs.sets.k1)
    events = runs.advance(screened, passive, reduction, controlled)

    stage_1 = events.active_1 + events.false_positives
    found = stage_1 + events.active_2
    active = beta_binomial(tested, _share(found, attending), fixed.overdispersion_active, rng)
    active_1 = rng.binomial(active, _share(stage_1, found))
    false_positives = rng.binomial(active_1, _share(events.false_positives, stage_1))

    found = events.passive_1 + events.passive_2
    presenting = beta_binomial(
        history.population * growth, found / history.population, fixed.overdispersion_passive, rng
    )
    passive_1 = rng.binomial(presenting, _share(events.passive_1, found))
    return events, Reported(active_1, active - active_1, passive_1, presenting - passive_1, false_positives)


def _share(part: Floats, whole: Floats) -> Floats:
    return np.clip(np.divide(part, whole, out=np.zeros(part.shape), where=whole > 0), 0, 1)

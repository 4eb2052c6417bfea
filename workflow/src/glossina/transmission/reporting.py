"""From a run's true detections to the counts that a programme would report."""

from dataclasses import dataclass

import numpy as np

from glossina.base.types import Array, Floats
from glossina.transmission.noise import beta_binomial
from glossina.transmission.ode_runs import OdeRuns
from glossina.transmission.stochastic import Runs, YearEvents
from glossina.transmission.tsetse import Reduction

AnyRuns = Runs | OdeRuns


@dataclass(frozen=True)
class Reported:
    """Whole people in that year's real population, as in the annual table."""

    active_1: Array
    """Includes the false positives."""
    active_2: Array
    passive_1: Array
    passive_2: Array
    false_positives: Array

    @property
    def total(self) -> Array:
        return self.active_1 + self.active_2 + self.passive_1 + self.passive_2


def advance_and_report(
    runs: AnyRuns,
    screened: Floats | float,
    passive: bool | None = None,
    reduction: Reduction | None = None,
    controlled: Array | bool = True,
) -> tuple[YearEvents, Reported]:
    """A year of either kind of run, with the observation noise that the likelihood assumes."""
    history, rng = runs.history, runs.streams.generator(runs.year, "reporting")
    tested = np.broadcast_to(screened, len(runs.sets))
    attending = np.maximum(runs.attending(tested), 1e-9)
    people = history.population * history.growth(runs.year)
    events = runs.advance(screened, passive, reduction, controlled)

    stage_1 = events.active_1 + events.false_positives
    found = stage_1 + events.active_2
    active = beta_binomial(tested, found / attending, history.fixed.overdispersion_active, rng)
    active_1 = _share_of(active, stage_1, found, rng)
    false_positives = _share_of(active_1, events.false_positives, stage_1, rng)

    found = events.passive_1 + events.passive_2
    presenting = beta_binomial(people, found / history.population, history.fixed.overdispersion_passive, rng)
    passive_1 = _share_of(presenting, events.passive_1, found, rng)
    return events, Reported(active_1, active - active_1, passive_1, presenting - passive_1, false_positives)


def _share_of(count: Array, part: Array, whole: Array, rng: np.random.Generator) -> Array:
    some, shares = np.flatnonzero(count), np.zeros_like(count)  # Most runs of most years report nothing.
    shares[some] = rng.binomial(count[some], np.clip(part[some] / whole[some], 0, 1))
    return shares

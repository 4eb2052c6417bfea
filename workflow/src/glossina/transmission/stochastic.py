"""The stochastic twin: whole hosts and deterministic flies, advanced a year at a time."""

import copy
from dataclasses import dataclass

import numpy as np

from glossina.base.random import Streams
from glossina.base.types import Array, Floats
from glossina.transmission import tsetse as _tsetse
from glossina.transmission.history import History
from glossina.transmission.noise import binomial
from glossina.transmission.ode import state_entering
from glossina.transmission.parameters import Parameters, hosts
from glossina.transmission.settings import DAYS_A_YEAR
from glossina.transmission.stochastic_kernel import HOST_ROWS, TALLIES, Rows, advance

_HOST_OF_ROW = [0, 0, 0, 0, 1, 1, 1, 1, 2, 2]
_INFECTED_HUMANS = [0, 1, 2, 4, 5, 6]
_INFECTED_ANIMALS = [8, 9]
_INFECTED_FLIES = slice(HOST_ROWS + 3, None)
_NEGLIGIBLE_INFECTIONS = 1e-6
"""A run without infected hosts is over once its flies are expected to cause fewer infections than this."""


@dataclass(frozen=True)
class YearEvents:
    """What truly happened in each run: whole numbers in the model's constant population."""

    active_1: Array
    """True positives only."""
    active_2: Array
    false_positives: Array
    passive_1: Array
    passive_2: Array
    deaths: Array
    new_infections: Array
    person_days_1: Array
    person_days_2: Array
    infected_humans: Array
    """At the end of the year."""
    infected_animals: Array


@dataclass(frozen=True)
class Columns:
    """Runs as `advance_blocks` takes them."""

    values: Array
    """Over (run, row)."""
    fixed: tuple[np.float32, ...]
    infections_a_fly: Floats
    """No more than this many are expected from one infected fly per human."""


class Runs:
    """One run for each parameter set, rounded at random from the ODE's state as `year` starts.

    `start` is that state and its tsetse population, where there was active screening before `year`.
    """

    def __init__(
        self,
        sets: Parameters,
        history: History,
        year: int,
        streams: Streams,
        start: tuple[Floats, Floats] | None = None,
    ) -> None:
        self.sets, self.history, self.year, self.streams = sets, history, year, streams
        fixed = history.fixed
        host = hosts(sets, fixed)
        self._counts = np.maximum(1, np.round(host.size * history.population))
        self._constants = np.vstack([self._counts, host.exposure, fixed.p_V * host.bite_share / self._counts])
        self._infections_a_fly = (host.exposure * self._counts).sum(axis=0) / fixed.mu_V

        fractions, tsetse = start or state_entering(year, sets, history)
        expected = fractions[:HOST_ROWS] * self._counts[_HOST_OF_ROW]
        whole = np.floor(expected + streams.generator("rounding").random(expected.shape))
        for group in range(3):
            # Rounding up must not put more hosts in a tiny group than it has.
            rows = np.equal(_HOST_OF_ROW, group)
            whole[rows] = np.diff(np.minimum(whole[rows].cumsum(axis=0), self._counts[group]), axis=0, prepend=0)
        self._state = np.vstack([whole, np.outer(tsetse, np.ones(len(sets))), fractions[HOST_ROWS:]], dtype=np.float32)

        # The second deployment falls at noon on day 182, so that day already has fresh targets.
        since_deployment = (np.arange(DAYS_A_YEAR) + 0.5) % _tsetse.DEPLOYMENT_DAYS
        self._target_effect = _tsetse.target_effect(since_deployment, fixed).astype(np.float32)
        host_rates = fixed.mu_H, fixed.sigma_H, fixed.phi, fixed.omega, fixed.mu_A, fixed.sigma_A
        fly_rates = fixed.alpha, fixed.mu_V, 3 * fixed.sigma_V, fixed.epsilon
        breeding = _tsetse.birth_rate(fixed), fixed.xi, fixed.p_pupate, 1 / fixed.K
        self._fixed = tuple(np.float32(value) for value in (*host_rates, *fly_rates, *breeding))

    def branch(self) -> "Runs":
        """A copy with the same past and the same random streams, to give a different future."""
        other = copy.copy(self)
        other._state = self._state.copy()
        return other

    def take(self, index: Array) -> "Runs":
        """These runs, in this order. Chance goes by a run's place, so two copies of one run part ways."""
        other = copy.copy(self)
        other.sets, other._infections_a_fly = self.sets.take(index), self._infections_a_fly[index]
        other._state, other._counts, other._constants = (
            rows.take(index, axis=1) for rows in (self._state, self._counts, self._constants)
        )
        return other

    @property
    def infected_hosts(self) -> Array:
        return self._state[_INFECTED_HUMANS + _INFECTED_ANIMALS].sum(axis=0)

    @property
    def alive(self) -> Array:
        """Whether any host is infected, or the flies may yet infect one."""
        threat = self._state[_INFECTED_FLIES].sum(axis=0) * self._infections_a_fly
        return (self.infected_hosts > 0) | (threat > _NEGLIGIBLE_INFECTIONS)

    def attending(self, screened: Floats) -> Floats:
        """How many of the model's population this year's screening reaches."""
        return np.minimum(screened / self.history.growth(self.year), self._counts[0])

    def advance(
        self,
        screened: Floats | float,
        passive: bool | None = None,
        reduction: _tsetse.Reduction | None = None,
        controlled: Array | bool = True,
    ) -> YearEvents:
        """Live through a year. Passive screening and the tsetse reduction follow history unless given.

        `screened` is a real head count. `controlled` says which runs have the vector control.
        """
        history, runs, years = self.history, len(self.sets), np.array([self.year])
        streams = self.streams.under(self.year)
        tested = np.broadcast_to(screened, runs) * (self.year >= history.activities_start)
        found = self._screen(self.attending(tested), streams.generator("screening"))

        rates = history.passive_rates(self.sets, years, None if passive is None else np.array([passive]))
        halves = history.reduction(self.year) if reduction is None else reduction
        first = _tsetse.f_max_of_each(halves[0], history.fixed)
        second = first if halves[1] is halves[0] else _tsetse.f_max_of_each(halves[1], history.fixed)
        f_max = [half * np.broadcast_to(controlled, runs) for half in (first, second)]
        inputs = np.vstack(
            [self._constants, rates.eta, rates.gamma - rates.death, rates.death, *f_max], dtype=np.float32
        )
        seeds = streams.generator("events").integers(2**32, size=(4, runs), dtype=np.uint32).view(np.float32)
        tallies = advance(self._state, inputs, seeds, self._live_runs(), self._target_effect, self._fixed)

        counts = dict(zip(TALLIES, tallies.astype(np.int64), strict=True))
        counts["passive_2"] *= rates.reported_stage_2[0] > 0
        self.year += 1
        return YearEvents(
            *found,
            **counts,
            infected_humans=self._state[_INFECTED_HUMANS].sum(axis=0).astype(np.int64),
            infected_animals=self._state[_INFECTED_ANIMALS].sum(axis=0).astype(np.int64),
        )

    def columns(self) -> Columns:
        """The runs as they stand, to go on at this year's rates of passive detection."""
        rates, rows, runs = self.history.passive_rates(self.sets, np.array([self.year])), Rows(), len(self.sets)
        rng = self.streams.generator("columns")
        values = np.zeros((runs, rows.size), np.float32)
        known = np.vstack([self._state, self._constants, rates.eta, rates.gamma - rates.death, rates.death])
        values[:, : len(known)] = known.T
        values[:, rows.wait] = rng.exponential(size=runs)
        values.view(np.uint32)[:, rows.bits :] = rng.integers(2**32, size=(runs, 4), dtype=np.uint32)
        return Columns(values, self._fixed, self._infections_a_fly)

    def _screen(self, attending: Floats, rng: np.random.Generator) -> tuple[Array, Array, Array]:
        coverage = attending / self._counts[0]
        ill = self._state[1:3].astype(np.int64)
        found = binomial(ill, self.history.fixed.sensitivity * coverage, rng)
        self._state[1:3] -= found
        self._state[3] += found.sum(axis=0)
        misread = 1 - self.history.specificity(self.sets, np.array([self.year]))[0]
        false_positives = binomial(self._counts[0].astype(np.int64) - ill.sum(axis=0), coverage * misread, rng)
        return found[0], found[1], false_positives

    def _live_runs(self) -> Array:
        """Runs that still have infection, ordered so that neighbours in the kernel are about equally busy."""
        live = np.flatnonzero(self.alive)
        rank = np.minimum(self.infected_hosts[live], 2**15 - 1) + 2**15 * (self.sets.f_A[live] > 0)
        return live[np.argsort(rank.astype(np.uint16), kind="stable")]  # NumPy sorts two bytes in linear time.

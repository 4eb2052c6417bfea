"""Runs of one village under screening strategies, on the stochastic model of `transmission`."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import xarray as xr

from glossina.base.random import Streams
from glossina.base.types import Array
from glossina.studies.village.kernel import NEVER, OUTCOMES, PATH, RULE, TRIAL, turn_month
from glossina.studies.village.settings import PASSIVE, Course, Grid, Village
from glossina.transmission.history import History
from glossina.transmission.parameters import Parameters
from glossina.transmission.settings import DAYS_A_YEAR, TransmissionSettings
from glossina.transmission.stochastic import Runs
from glossina.transmission.stochastic_kernel import HOST_ROWS, Rows, advance_blocks, empty_blocks

NO_SCREENING = (0.0, 0)
_TRIALS_AT_ONCE = 2048
_ROWS = Rows()


def strategy_name(coverage: float, months: int, clear: int, clear_reactive: int) -> str:
    return f"{100 * coverage:.10g}% every {months} months, stop {clear}/{clear_reactive}" if coverage else PASSIVE


def strategies(grid: Grid) -> xr.Coordinates:
    """Passive surveillance, and then each stopping rule of each schedule."""
    rows = [(*NO_SCREENING, 0, 0)] + [(*schedule, *rule) for schedule in grid.schedules for rule in grid.rules]
    columns = {
        name: ("strategy", list(column))
        for name, column in zip(Grid.model_fields, zip(*rows, strict=True), strict=True)
    }
    return xr.Coordinates({"strategy": [strategy_name(*row) for row in rows], **columns})


@dataclass(frozen=True)
class Trials:
    """The results of some trials."""

    which: slice
    outcomes: Array
    """Over (trial, rule, OUTCOMES)."""
    infected: Array
    """People, over (trial, rule, year), if they were asked for."""
    years: float
    """The work done: years simulated, over all paths."""


class Simulator:
    """A run has the same parameters, start and random numbers under every strategy, and whatever runs beside it."""

    def __init__(
        self,
        village: Village,
        sets: Parameters,
        fixed: TransmissionSettings,
        course: Course,
        runs: int,
        streams: Streams,
    ) -> None:
        self.course = course
        self.draws = streams.generator("draws").integers(len(sets), size=runs)
        sets, year = sets.take(self.draws), fixed.reference_year
        history = History(fixed.model_copy(update={"passive_until": None}), village.population, activities_start=year)
        self._columns = Runs(sets, history, year, streams).columns()
        values = self._columns.values
        self._low_risk = values[:, _ROWS.group_sizes].astype(float)
        self._population = self._low_risk + values[:, _ROWS.group_sizes + 1]
        if village.start == "single_infection":
            values[:, :HOST_ROWS] = values[:, _ROWS.flies_infected : _ROWS.group_sizes] = 0
            low = streams.generator("first case").random(runs) * self._population < self._low_risk
            values[np.arange(runs), np.where(low, 1, 5)] = 1

        self._trials = np.zeros(runs, TRIAL)
        self._trials["sensitivity"], self._trials["misread"] = fixed.sensitivity, 1 - sets.specificity
        self._trials["imports"] = course.importations_per_year / 12
        self._trials["infections_a_fly"] = self._columns.infections_a_fly
        self._trials["key"] = streams.generator("screening").integers(2**64, size=runs, dtype=np.uint64)

        days = np.arange(12 * course.years + 1) * DAYS_A_YEAR // 12
        self._days = np.diff(days, append=days[-1])
        lengths = np.diff(days, prepend=0) / DAYS_A_YEAR
        middle = np.exp(-course.discount_rate * (days / DAYS_A_YEAR - lengths / 2))
        start = np.exp(-course.discount_rate * days / DAYS_A_YEAR)
        self._clock = np.column_stack([start, middle, np.cumsum(middle * lengths)])

    def trials(
        self, schedules: Array, runs: Array, rules: Sequence[tuple[int, int]], yearly: bool = False
    ) -> Iterator[Trials]:
        """Each of `runs` under the (coverage, interval) in its row of `schedules`, and under every stopping rule."""
        blocks = empty_blocks(min(len(runs), _TRIALS_AT_ONCE) * len(rules))
        for first in range(0, len(runs), _TRIALS_AT_ONCE):
            which = slice(first, first + _TRIALS_AT_ONCE)
            yield Trials(which, *self._simulate(blocks, schedules[which], runs[which], np.array(rules), yearly))

    def _simulate(
        self, blocks: Array, schedules: Array, runs: Array, stops: Array, yearly: bool
    ) -> tuple[Array, Array, float]:
        live, shape = len(runs), (len(runs), len(stops))
        block, lane = np.divmod(np.arange(live), blocks.shape[2])
        blocks[block, :, lane] = self._columns.values[runs]
        trials = self._trials[runs]
        trials["attendance"] = np.minimum(1, schedules[:, 0] * self._population[runs] / self._low_risk[runs])
        trials["interval"] = schedules[:, 1]
        due = np.where(trials["attendance"] > 0, 0, NEVER)

        rules = np.zeros(shape, RULE)
        rules["due"], rules["needed_again"] = due[:, None], stops[:, 1]
        rules["needed"] = rules["left"] = stops[:, 0]
        paths = np.zeros(rules.size, PATH)
        paths["trial"][:live], paths["rules"][:live], paths["due"][:live] = np.arange(live), 2 ** len(stops) - 1, due
        out = np.zeros((rules.size, len(OUTCOMES)))
        infected = np.zeros((rules.size, self.course.years + 1 if yearly else 0), np.float32)

        delay, flat, months = self.course.reactive_delay_months, rules.ravel(), 0
        for month, days in enumerate(self._days.tolist()):
            live = turn_month(month, live, blocks, _ROWS, paths, trials, flat, self._clock, delay, out, infected)
            if not live:
                break
            advance_blocks(blocks, live, days, self._columns.fixed)
            months += live
        return out.reshape(*shape, len(OUTCOMES)), infected.reshape(*shape, infected.shape[1]), months / 12

    def every_run(self, grid: Grid | None) -> xr.Dataset:
        """The OUTCOMES over (strategy, run), and the mean number `infected` by year. No grid means no screening."""
        runs, parts, infected = np.arange(len(self.draws)), [], []
        for schedule in [NO_SCREENING, *(grid.schedules if grid else [])]:
            rules = grid.rules if grid and schedule != NO_SCREENING else [(1, 1)]
            outcomes = np.empty((len(OUTCOMES), len(rules), len(runs)), np.float32)
            total = np.zeros((len(rules), self.course.years + 1))
            for done in self.trials(np.tile(schedule, (len(runs), 1)), runs, rules, yearly=True):
                outcomes[:, :, done.which] = done.outcomes.T
                total += done.infected.sum(axis=0, dtype=float)
            parts.append(outcomes)
            infected.append(total / len(runs))
        variables = {
            name: (("strategy", "run"), values) for name, values in zip(OUTCOMES, np.hstack(parts), strict=True)
        }
        cube = xr.Dataset(variables, strategies(grid) if grid else {"strategy": [PASSIVE]})
        years = np.arange(self.course.years + 1)
        return cube.assign(infected=xr.DataArray(np.vstack(infected), {"year": years}, ("strategy", "year")))

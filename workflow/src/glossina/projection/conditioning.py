"""Runs that agree with a zone's record: a bootstrap particle filter on the stochastic model.

Each posterior draw starts a family of particles. Year by year they are weighed by the density of the real counts,
and resampled. Each variant is filtered apart, so that it keeps the weight that its evidence gave it.
"""

import logging
from dataclasses import dataclass

import numpy as np

from glossina.base.random import Streams
from glossina.base.types import Array, Floats
from glossina.fitting.data import FitInputs
from glossina.projection.ensemble import Ensemble
from glossina.projection.recent_record import RecentRecord
from glossina.projection.resampling import by_family, effective_size, systematic, weighed, weights_of
from glossina.projection.yearly import YearRecord, record
from glossina.transmission.ode_runs import OdeRuns
from glossina.transmission.reporting import advance_and_report
from glossina.transmission.stochastic import Runs

_log = logging.getLogger(__name__)

_MANY_INFECTED = 30
"""While the median draw has this many people infected, chance matters little and the ODE stands in for the runs."""
_YEARS_TO_SPREAD = 3
"""The particles start at least this long before the first year that weighs them."""
_ENOUGH_DRAWS, _ENOUGH_SHARE = 200, 0.1
"""Effective draws that are enough, or in a small analysis this share of the draws."""
_EFFORTS = (1, 4)
"""Particles for each run wanted, in successive attempts."""
_LEAST_PARTICLES, _LEAST_OF_A_VARIANT = 1000, 500
_LEAST_SURVIVING = 0.002
"""Of the first attempt's particles. A year that leaves fewer is one that the model does not explain."""


@dataclass(frozen=True)
class Conditioned:
    runs: Runs
    """At the end of the data, draw by draw."""
    yearly: list[YearRecord]
    ancestor: Array
    """For each draw, the one of the ensemble that it descends from."""
    softened: tuple[int, ...]
    """Years whose counts left too few particles to count in full."""

    @property
    def effective_draws(self) -> float:
        return effective_size(np.bincount(self.ancestor))

    @property
    def enough(self) -> bool:
        return self.effective_draws >= min(_ENOUGH_DRAWS, _ENOUGH_SHARE * len(self.ancestor))


def condition(ensemble: Ensemble, recent: RecentRecord, runs_per_draw: int, streams: Streams) -> Conditioned:
    """As many draws as the ensemble has, each with `runs_per_draw` runs."""
    ode, early = _while_chance_is_slight(ensemble, recent, streams.under("early"))
    for effort in _EFFORTS:
        found = _filter(ensemble, recent, ode, runs_per_draw, effort, streams)
        _log.info("%s: %.0f effective draws at effort %d", recent.fit.zone, found.effective_draws, effort)
        if found.enough:
            break
    of_run, rng = np.repeat(found.ancestor, runs_per_draw), streams.generator("early", "rounding")
    whole = [{name: _rounded(values[of_run], rng) for name, values in year.items()} for year in early]
    return Conditioned(found.runs, whole + found.yearly, found.ancestor, found.softened)


def _while_chance_is_slight(
    ensemble: Ensemble, recent: RecentRecord, streams: Streams
) -> tuple[OdeRuns, list[YearRecord]]:
    fit, yearly = recent.fit, []
    ode = OdeRuns(ensemble.sets, fit.history, fit.data.first_year, streams)
    for screened in ensemble.screened[: max(0, recent.years.start - _YEARS_TO_SPREAD - fit.data.first_year)]:
        ahead = ode.branch()
        events, reported = advance_and_report(ahead, screened)
        if np.median(events.infected_humans) < _MANY_INFECTED:
            break
        ode = ahead
        yearly.append(record(events, reported))
    return ode, yearly


def _rounded(values: Array, rng: np.random.Generator) -> Array:
    if values.dtype.kind != "f":
        return values
    return np.floor(np.maximum(values, 0) + rng.random(len(values))).astype(np.int32)


def _filter(
    ensemble: Ensemble, recent: RecentRecord, ode: OdeRuns, runs_per_draw: int, effort: int, streams: Streams
) -> Conditioned:
    fit, rng = recent.fit, streams.generator("resampling", effort)
    draws = [np.flatnonzero(ensemble.variant == name) for name in np.unique(ensemble.variant)]
    each = max(runs_per_draw, -(-_LEAST_PARTICLES // len(ensemble.sets)))
    families = [np.repeat(own, effort * max(each, -(-_LEAST_OF_A_VARIANT // len(own)))) for own in draws]
    family = np.concatenate(families)
    variants = np.split(np.arange(len(family)), np.cumsum([len(own) for own in families])[:-1])

    fractions, tsetse = ode.state
    runs = Runs(ensemble.sets.take(family), fit.history, ode.year, streams, (fractions[:, family], tsetse))
    log_weights = np.zeros(len(family))
    steps: list[tuple[Array, YearRecord]] = []
    softened = set()
    for year in range(ode.year, fit.data.years.stop):
        parents = np.arange(len(family))
        for own in variants:
            weights = weights_of(log_weights[own])
            if effective_size(weights) < len(own) / 2:
                parents[own], log_weights[own] = own[systematic(weights, len(own), rng)], 0
        runs, family = runs.take(parents), family[parents]
        yearly, log_density = _live_a_year(runs, recent, ensemble.screened[year - fit.data.first_year, family])
        steps.append((parents, yearly))
        for own in variants:
            least = _LEAST_SURVIVING * len(own) / effort
            log_weights[own], in_full = weighed(log_weights[own], log_density[own], least)
            if not in_full:
                softened.add(year)

    chosen = np.empty((len(ensemble.sets), runs_per_draw), int)
    for own, places in zip(variants, draws, strict=True):
        rows = by_family(weights_of(log_weights[own]), family[own], len(places), runs_per_draw, rng)
        # Shuffled, so that a family's draws have unrelated prices.
        chosen[rng.permutation(places)] = own[rows]
    return Conditioned(
        runs.take(chosen.ravel()), _traced_back(steps, chosen.ravel()), family[chosen[:, 0]], tuple(sorted(softened))
    )


def _live_a_year(runs: Runs, recent: RecentRecord, screened: Floats) -> tuple[YearRecord, Floats]:
    year, attending, infected_before = runs.year, runs.attending(screened), runs.infected_hosts > 0
    events, reported = advance_and_report(runs, screened)
    log_density = recent.log_density(year, events, screened, attending)
    log_density[~_may_yet_agree(recent.fit, year, runs, infected_before | (events.new_infections > 0))] = -np.inf
    return record(events, reported), log_density


def _may_yet_agree(fit: FitInputs, year: int, runs: Runs, had_infection: Array) -> Array:
    """A run that loses the infection before a real passive case is dropped at once, to spend its place better."""
    last_case = fit.last_passive_case
    if last_case is None or year > last_case:
        return np.ones_like(had_infection)
    return had_infection if year == last_case else runs.alive


def _traced_back(steps: list[tuple[Array, YearRecord]], chosen: Array) -> list[YearRecord]:
    yearly = []
    for parents, year in reversed(steps):
        yearly.append({name: values[chosen] for name, values in year.items()})
        chosen = parents[chosen]
    return yearly[::-1]

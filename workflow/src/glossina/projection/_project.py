"""Run a zone's past once, and then each strategy's future."""

import logging
from collections.abc import Mapping

import numpy as np
import xarray as xr

from glossina._base.random import Streams
from glossina._base.types import Array
from glossina.projection._cessation import Cessation, quiet_years_after
from glossina.projection._elimination import at_least_one, infection_present, year_after_last
from glossina.projection._ensemble import Ensemble, draw_ensemble
from glossina.projection._inputs import ProjectionInputs
from glossina.projection._ode_runs import AnyRuns, OdeRuns, advance_and_report
from glossina.projection._strategies import Strategy
from glossina.transmission._parameters import NAMES
from glossina.transmission._reporting import Reported
from glossina.transmission._stochastic import Runs, YearEvents

_log = logging.getLogger(__name__)


def project(inputs: ProjectionInputs, fits: Mapping[str, xr.DataTree], streams: Streams) -> xr.Dataset:
    settings, streams = inputs.settings, streams.under(inputs.fit.zone, "projection")
    ensemble = draw_ensemble(fits, inputs.fit, settings.draws, streams.generator("ensemble"))
    draw = np.repeat(np.arange(settings.draws), settings.runs_per_draw)
    first_year = inputs.fit.data.first_year
    model = OdeRuns if settings.model == "ode" else Runs
    runs = model(ensemble.sets.take(draw), inputs.fit.history, first_year, streams)
    growth = runs.history.growth(np.arange(first_year, settings.last_year + 1))
    past, quiet = _past(runs, inputs, ensemble, draw)

    futures = []
    for strategy in inputs.strategies:
        _log.info("%s: projecting %s", inputs.fit.zone, strategy.name)
        future = _future(runs.branch(), quiet, strategy, inputs)
        infections, humans, animals = (
            np.hstack([past[name], future[name]]) for name in ("new_infections", "infected_humans", "infected_animals")
        )
        transmitted, infected = at_least_one(infections, growth), at_least_one(humans + animals, growth)
        future["eot_year"] = year_after_last(transmitted, first_year)
        future["eoi_year"] = year_after_last(infection_present(infected, transmitted), first_year)
        futures.append(future)

    past_years, years = np.arange(first_year, settings.present), np.arange(settings.present, settings.last_year + 1)
    cube = xr.Dataset(
        coords={
            "strategy": [strategy.name for strategy in inputs.strategies],
            "run": np.arange(len(draw)),
            "year": years,
            "past_year": past_years,
            "parameter_set": np.arange(settings.draws),
            "draw": ("run", draw),
            "variant": ("run", ensemble.variant[draw]),
        }
    )
    for name in list(futures[0]):
        stacked = np.stack([future.pop(name) for future in futures])
        cube[name] = ("strategy", "run", "year")[: stacked.ndim], stacked
    cube.update({f"past_{name}": (("run", "past_year"), values) for name, values in past.items()})
    cube.update({name: ("parameter_set", getattr(ensemble.sets, name)) for name in NAMES})
    cube["posterior_draw"] = "parameter_set", ensemble.posterior_draw
    cube["growth"] = "year", runs.history.growth(years)
    cube["past_growth"] = "past_year", runs.history.growth(past_years)
    cube["model_population"] = runs.history.population
    for name in ("screened", "passive", "bank_km", "case_coverage", "coverage_assumed", "tsetse_reduction"):
        cube[name] = "strategy", [getattr(strategy, name) for strategy in inputs.strategies]
    converged = all(fit.attrs["status"] == "converged" for fit in fits.values())
    return cube.assign_attrs(zone=inputs.fit.zone, fit_status="converged" if converged else "not_converged")


def _past(runs: AnyRuns, inputs: ProjectionInputs, ensemble: Ensemble, draw: Array) -> tuple[dict[str, Array], Array]:
    """The record up to the present, and each run's quiet years by then."""
    data_years, yearly = inputs.fit.data.years, []
    quiet = np.zeros(len(draw), int)
    for year in range(data_years.start, inputs.settings.present):
        screened = ensemble.screened[year - data_years.start, draw] if year in data_years else inputs.mean_screened
        events, reported = advance_and_report(runs, screened)
        yearly.append(_record(events, reported))
        looked = (screened > 0) | runs.history.has_passive_screening(year)
        looked &= year not in (*inputs.fit.data.active_unrecorded, *inputs.fit.data.passive_unrecorded)
        # Silence from before a spell without surveillance, or without records, says nothing of the present.
        quiet = quiet_years_after(quiet, reported.total, looked) * looked
    return _by_run_and_year(yearly), quiet


def _future(runs: AnyRuns, quiet: Array, strategy: Strategy, inputs: ProjectionInputs) -> dict[str, Array]:
    settings, past_control = inputs.settings, inputs.fit.vector_control
    had_control = past_control is not None and past_control.start < settings.present
    rules = Cessation(quiet, settings.cessation, strategy.screening == "intensified", had_control)
    yearly = []
    for _ in range(settings.present, settings.last_year + 1):
        activity = {
            "active_screening": rules.screening & (strategy.screened > 0),
            "all_clinics": rules.all_clinics & strategy.passive,
            "vector_control": rules.vector_control & (strategy.vector_control != "none"),
        }
        events, reported = advance_and_report(
            runs,
            activity["active_screening"] * float(strategy.screened),
            strategy.passive,
            (strategy.tsetse_reduction, strategy.tsetse_reduction),
            activity["vector_control"],
        )
        yearly.append(_record(events, reported) | activity)
        rules.end_year(reported.total, activity["active_screening"] | strategy.passive)
    return _by_run_and_year(yearly)


def _record(events: YearEvents, reported: Reported) -> dict[str, Array]:
    kept = ("new_infections", "deaths", "person_days_1", "person_days_2", "infected_humans", "infected_animals")
    counts = {name: getattr(events, name) for name in kept}
    counts["detected"] = events.active_1 + events.active_2 + events.passive_1 + events.passive_2
    counts |= {f"reported_{name}": values for name, values in vars(reported).items()}
    # Signed, so that a user who subtracts one strategy from another gets the right answer.
    return {
        name: values.astype(np.float32 if values.dtype.kind == "f" else np.int32) for name, values in counts.items()
    }


def _by_run_and_year(yearly: list[dict[str, Array]]) -> dict[str, Array]:
    return {name: np.stack([year[name] for year in yearly], axis=1) for name in yearly[0]}

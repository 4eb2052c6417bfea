"""Run a zone's past once, and then each strategy's future."""

import logging
from collections.abc import Mapping

import numpy as np
import xarray as xr

from glossina.base.random import Streams
from glossina.projection.elimination import at_least_one, infection_present, year_after_last
from glossina.projection.ensemble import draw_ensemble
from glossina.projection.future import run_future
from glossina.projection.inputs import ProjectionInputs
from glossina.projection.past import run_past
from glossina.transmission.ode_runs import OdeRuns
from glossina.transmission.parameters import NAMES
from glossina.transmission.stochastic import Runs

_log = logging.getLogger(__name__)


def project(inputs: ProjectionInputs, fits: Mapping[str, xr.DataTree], streams: Streams) -> xr.Dataset:
    settings, streams = inputs.settings, streams.under(inputs.fit.zone, "projection")
    ensemble = draw_ensemble(fits, inputs.fit, settings.draws, streams.generator("ensemble"))
    draw = np.repeat(np.arange(settings.draws), settings.runs_per_draw)
    first_year = inputs.fit.data.first_year
    model = OdeRuns if settings.model == "ode" else Runs
    runs = model(ensemble.sets.take(draw), inputs.fit.history, first_year, streams)
    growth = runs.history.growth(np.arange(first_year, settings.last_year + 1))
    past, quiet = run_past(runs, inputs, ensemble, draw)

    coverage = inputs.coverage.drawn(settings.draws, streams)
    runs_coverage = {plan: values[draw] for plan, values in coverage.items()}
    futures = []
    for strategy in inputs.strategies:
        _log.info("%s: projecting %s", inputs.fit.zone, strategy.name)
        future = run_future(runs.branch(), quiet, strategy, inputs, runs_coverage)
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
    cube.update({f"{plan}_coverage": ("parameter_set", values) for plan, values in coverage.items()})
    cube["posterior_draw"] = "parameter_set", ensemble.posterior_draw
    cube["growth"] = "year", runs.history.growth(years)
    cube["past_growth"] = "past_year", runs.history.growth(past_years)
    cube["model_population"] = runs.history.population
    for name in ("screened", "passive", "bank_km", "case_coverage", "coverage_assumed", "tsetse_reduction"):
        cube[name] = "strategy", [getattr(strategy, name) for strategy in inputs.strategies]
    converged = all(fit.attrs["status"] == "converged" for fit in fits.values())
    return cube.assign_attrs(zone=inputs.fit.zone, fit_status="converged" if converged else "not_converged")

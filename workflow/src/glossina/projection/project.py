"""Run a zone's past once, and then each strategy's future."""

import logging
from collections.abc import Mapping

import numpy as np
import xarray as xr

from glossina.base.random import Streams
from glossina.base.statistics import STATISTICS, summarised
from glossina.base.types import Array, Floats
from glossina.projection.criteria import SPELLS, ended_by_quiet_spell, five_year_criteria
from glossina.projection.elimination import at_least_one, infection_present, year_after_last
from glossina.projection.ensemble import draw_ensemble
from glossina.projection.future import run_future
from glossina.projection.inputs import ProjectionInputs
from glossina.projection.misfit import against_the_record
from glossina.projection.past import Past, run_past
from glossina.projection.recent_record import RecentRecord
from glossina.projection.yearly import reported_cases
from glossina.transmission.parameters import NAMES

_log = logging.getLogger(__name__)


def project(inputs: ProjectionInputs, fits: Mapping[str, xr.DataTree], streams: Streams) -> xr.Dataset:
    settings, streams = inputs.settings, streams.under(inputs.fit.zone, "projection")
    ensemble = draw_ensemble(fits, inputs.fit, settings.draws, streams.generator("ensemble"))
    draw = np.repeat(np.arange(settings.draws), settings.runs_per_draw)
    first_year, recent = inputs.fit.data.first_year, RecentRecord(inputs.fit, settings.recent_years)
    compared = against_the_record(ensemble, recent, streams.generator("misfit"))
    past = run_past(inputs, ensemble, draw, streams)
    runs, ensemble, quiet = past.runs, past.ensemble, past.quiet
    growth = runs.history.growth(np.arange(first_year, settings.last_year + 1))

    coverage = inputs.coverage.drawn(settings.draws, streams)
    runs_coverage = {plan: values[draw] for plan, values in coverage.items()}
    futures, criteria = [], []
    for strategy in inputs.strategies:
        _log.info("%s: projecting %s", inputs.fit.zone, strategy.name)
        future = run_future(runs.branch(), quiet, strategy, inputs, runs_coverage)
        infections, humans, animals = (
            np.hstack([past.yearly[name], future[name]])
            for name in ("new_infections", "infected_humans", "infected_animals")
        )
        transmitted, infected = at_least_one(infections, growth), at_least_one(humans + animals, growth)
        future["eot_year"] = year_after_last(transmitted, first_year)
        future["eoi_year"] = year_after_last(infection_present(infected, transmitted), first_year)
        futures.append(future)
        passive = np.array([strategy.in_year(year).passive for year in settings.years])
        criteria.append(_criteria(inputs, past, future, passive, growth))

    past_years, years = np.arange(first_year, settings.present), np.arange(settings.present, settings.last_year + 1)
    cube = xr.Dataset(
        coords={
            "strategy": [strategy.name for strategy in inputs.strategies],
            "run": np.arange(len(draw)),
            "year": years,
            "past_year": past_years,
            "data_year": np.array(inputs.fit.data.years),
            "quiet_years": SPELLS,
            "statistic": STATISTICS,
            "parameter_set": np.arange(settings.draws),
            "draw": ("run", draw),
            "variant": ("run", ensemble.variant[draw]),
        }
    )
    for name in list(futures[0]):
        stacked = np.stack([future.pop(name) for future in futures])
        cube[name] = ("strategy", "run", "year")[: stacked.ndim], stacked
    cube.update({f"past_{name}": (("run", "past_year"), values) for name, values in past.yearly.items()})
    for name, (dim, _) in criteria[0].items():
        cube[name] = ("strategy", dim), np.stack([each[name][1] for each in criteria])
    cube.update({name: ("data_year", values) for name, values in compared.items()})
    cube.update(_status(inputs, past, draw))
    cube.update({name: ("parameter_set", getattr(ensemble.sets, name)) for name in NAMES})
    cube.update({f"{plan}_coverage": ("parameter_set", values) for plan, values in coverage.items()})
    cube["posterior_draw"] = "parameter_set", ensemble.posterior_draw
    cube["growth"] = "year", runs.history.growth(years)
    cube["past_growth"] = "past_year", runs.history.growth(past_years)
    cube["model_population"] = runs.history.population
    cube.update(inputs.strategy_variables)
    converged = all(fit.attrs["status"] == "converged" for fit in fits.values())
    return cube.assign_attrs(zone=inputs.fit.zone, fit_status="converged" if converged else "not_converged")


def _criteria(
    inputs: ProjectionInputs, past: Past, future: dict[str, Array], passive: Array, growth: Floats
) -> dict[str, tuple[str, Floats]]:
    data, before = inputs.fit.data, past.cases.shape[1]
    cases = np.hstack([past.cases, reported_cases(future)])
    looked = np.hstack([past.looked, future["active_screening"] | passive])
    no_case, low_incidence = five_year_criteria(cases, looked, inputs.fit.population * growth)
    ended = future["eot_year"][:, None] <= data.first_year + np.arange(len(growth))
    return {
        "p_five_years_no_case": ("year", no_case[before:]),
        "p_five_years_low_incidence": ("year", low_incidence[before:]),
        "p_eot_given_quiet": ("quiet_years", ended_by_quiet_spell(cases, looked, ended, len(data.years) - 1)),
    }


def _status(inputs: ProjectionInputs, past: Past, draw: Array) -> xr.Dataset:
    """Who is infected at the end of the data, and how well the runs could be made to follow the record."""
    years, found = np.array(inputs.fit.data.years), past.conditioned
    infected, growth = past.yearly["infected_humans"][:, len(years) - 1], inputs.fit.history.growth(years[-1])
    status = xr.Dataset(
        {
            "p_infection_remains": at_least_one(infected, growth).mean(),
            "infected": ("statistic", summarised(infected * growth)),
            "effective_draws": found.effective_draws if found else float(inputs.settings.draws),
            "few_draws": bool(found and not found.enough),
            "not_followed": ("data_year", np.isin(years, found.softened if found else ())),
        }
    )
    return status.assign(ancestor=("run", found.ancestor[draw])) if found else status

"""Zones simulated from the priors by the stochastic model, so that who is infected at the end is known."""

from functools import cache
from pathlib import Path

import numpy as np

from glossina.base.random import Streams
from glossina.fitting.fit import fit
from glossina.fitting.priors import to_parameters
from glossina.projection.project import project
from glossina.transmission.ode import solve
from glossina.transmission.parameters import Parameters
from glossina.transmission.reporting import advance_and_report
from glossina.transmission.stochastic import Runs
from glossina.transmission.variants import VARIANTS
from glossina.zones.annual_data import AnnualData
from helpers import plan

FILE = Path(__file__)
TEMPLATES = ("Kikongo", "Mosango", "Gemena", "Kimpese", "Bagata")
"""They give the priors, the screening and the vector control."""
SIZES = (1, 0.3, 0.1)
"""Of a template's population and screening."""
CASES = (24, 100, 400, 1500, 6000)
"""A quarter of the zones has its cases between each two. Choosing zones by their data biases no forecast."""
FIRST_STAGED_YEAR = 2015
_CANDIDATES, _HOPELESS = 256, 10
"""A candidate whose ODE expects so many times the most cases wanted is not simulated."""
SMALL_FIT = {"draws": 400, "particles": 256, "max_extensions": 0, "evidence_draws": 1000}
# The rules that read the unknown screening off the data are no part of the generative model.
_AS_RECORDED = {"implausible_prevalence": 0.999, "implausible_screened": 0}


@cache
def _template(name):
    one_year = {"draws": SMALL_FIT["draws"], "runs_per_draw": 5, "present": 2021, "last_year": 2050}
    inputs = plan(name, fit=SMALL_FIT | _AS_RECORDED, projection=one_year).projection
    settings = inputs.settings.model_copy(update={"last_year": 2021})
    return inputs.model_copy(update={"settings": settings, "strategies": inputs.strategies[:1]})


def simulate(index):
    """A zone's inputs, its variant, and the people truly infected at the end of its data."""
    inputs, variant = _template(TEMPLATES[index % len(TEMPLATES)]), VARIANTS[index % 2]
    least, most = CASES[index // 2 % 4 :][:2]
    for attempt in range(1000):
        streams = Streams(1).under("skill", index, attempt)
        for zone, infected in _candidates(inputs.fit, variant, most, streams):
            if least <= zone.data.active.sum() + zone.data.passive.sum() < most:
                return inputs.model_copy(update={"fit": zone}), variant, infected
    raise AssertionError(f"no zone with {least} to {most} cases")


def _candidates(zone, variant, most, streams):
    rng = streams.generator("priors")
    size, fixed = rng.choice(SIZES), zone.transmission.model_copy(update={"activities_start": 1998})
    zone = zone.model_copy(update={"population": size * zone.population, "transmission": fixed})
    true = {
        name: prior.quantile(rng.random(_CANDIDATES))
        for name, prior in zone.settings.priors.used(variant, fixed).items()
    }
    screened = np.round(size * np.nan_to_num(np.array(zone.data.screened, float))).astype(int)
    sets = Parameters.of(to_parameters(true, fixed))
    expected = solve(sets, zone.history, zone.data.years, screened.astype(float))
    cases = (expected.active_1 + expected.active_2 + expected.passive_1 + expected.passive_2).sum(axis=0)
    hopeful = np.flatnonzero(cases < _HOPELESS * most)[:64]
    if not len(hopeful):
        return
    runs = Runs(sets.take(hopeful), zone.history, zone.data.first_year, streams)
    events, reported = zip(*(advance_and_report(runs, float(each)) for each in screened), strict=True)

    staged, counts = np.array(zone.data.years) >= FIRST_STAGED_YEAR, {}
    for source in ("active", "passive"):
        first, second = (np.array([getattr(year, f"{source}_{stage}") for year in reported]).T for stage in (1, 2))
        counts |= {f"{source}_1": first * staged, f"{source}_2": second * staged}
        counts[f"{source}_unknown"] = (first + second) * ~staged
    infected = events[-1].infected_humans * zone.history.growth(zone.data.years[-1])
    for run in range(len(hopeful)):
        own = {name: values[run].tolist() for name, values in counts.items()}
        data = AnnualData(first_year=zone.data.first_year, screened=screened.tolist(), **own)
        yield zone.model_copy(update={"data": data}), float(infected[run])


def forecasts(inputs, fits, streams):
    """What the projection says of the end of the data, with conditioning and without."""
    for conditioning in ("recent", "none"):
        settings = inputs.settings.model_copy(update={"conditioning": conditioning})
        cube = project(inputs.model_copy(update={"settings": settings}), fits, streams)
        yield {
            "conditioning": conditioning,
            "chance": cube["p_infection_remains"].item(),
            **{end: cube["infected"].sel(statistic=end).item() for end in ("lower", "upper")},
            "effective_draws": cube["effective_draws"].item(),
            "misfit": bool((cube["misfit_active"] | cube["misfit_passive"]).any()),
            "not_followed": bool(cube["not_followed"].any()),
        }


def scored(index):
    (inputs, variant, infected), streams = simulate(index), Streams(index)
    fits = {variant: fit(inputs.fit, variant, streams)}
    cases = int(inputs.fit.data.active.sum() + inputs.fit.data.passive.sum())
    return [
        {"variant": variant, "cases": cases, "infected": infected} | each for each in forecasts(inputs, fits, streams)
    ]

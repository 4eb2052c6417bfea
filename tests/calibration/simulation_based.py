"""Simulation-based calibration (Talts et al. 2018): a true value's rank among its posterior's draws must be uniform."""

import json
import math

import numpy as np

from glossina.base.random import Streams
from glossina.fitting.model import build_model
from glossina.fitting.priors import to_parameters
from glossina.inference.batched import BatchedModel
from glossina.inference.sampler import sample
from glossina.transmission.noise import beta_binomial
from glossina.transmission.ode import solve
from glossina.transmission.parameters import Parameters
from glossina.zones.annual_data import AnnualData
from helpers import plan

ZONE = "Kikongo"
SIZES = (1, 0.1, 0.01)
"""Of the zone's population and screening, in turn, so that data sets have from a few cases to very many."""
FIRST_STAGED_YEAR = 2015
DRAWS_A_CHAIN, RANKED = 50, 99


def simulate(zone, variant, size, rng):
    """Parameters from the priors and data from them, without the PyMC model that is under test."""
    # The rules that read the start and the unknown screening off the data are no part of the generative model.
    fixed = zone.transmission.model_copy(update={"activities_start": zone.history.activities_start})
    settings = zone.settings.model_copy(update={"implausible_prevalence": 1.0, "implausible_screened": 0})
    zone = zone.model_copy(update={"population": size * zone.population, "transmission": fixed, "settings": settings})
    priors = settings.priors.used(variant, fixed)
    true = {name: float(prior.quantile(rng.random())) for name, prior in priors.items()}

    years, screened = np.array(zone.data.years), np.round(size * np.nan_to_num(np.array(zone.data.screened, float)))
    expected = solve(Parameters.of(to_parameters(true, fixed)), zone.history, zone.data.years, screened)
    columns = {}
    for source, trials in ("active", screened), ("passive", np.round(zone.population * zone.history.growth(years))):
        first, second = (getattr(expected, f"{source}_{stage}")[:, 0] for stage in (1, 2))
        overdispersion = getattr(fixed, f"overdispersion_{source}")
        cases = beta_binomial(trials, (first + second) / np.maximum(trials, 1), overdispersion, rng)
        staged = cases * (years >= FIRST_STAGED_YEAR)
        early = rng.binomial(staged, first / np.maximum(first + second, 1e-300))
        columns |= {f"{source}_1": early, f"{source}_2": staged - early, f"{source}_unknown": cases - staged}
    counts = {name: values.astype(int).tolist() for name, values in (columns | {"screened": screened}).items()}
    return zone.model_copy(update={"data": AnnualData(first_year=zone.data.first_year, **counts)}), true


def ranks_of_one(zone, variant, index):
    """From the sampler's first attempt, converged or not: no data set is dropped or tried again."""
    streams = Streams(1).under("calibration", variant, index)
    inputs, true = simulate(zone, variant, SIZES[index % len(SIZES)], streams.generator("data"))
    model, settings = BatchedModel(build_model(inputs, variant)), inputs.settings
    kept = next(sample(model, settings.chains, DRAWS_A_CHAIN, settings.particles, streams.generator("sampler")))
    points = kept.reshape(-1, model.dimension)
    points = points[:: math.floor(len(points) / RANKED)][:RANKED]

    priors = settings.priors.used(variant, inputs.transmission)
    unscaled = {f"{name}_unscaled": (true[name] - each.offset) / each.multiplier for name, each in priors.items()}
    true_point = model.points_of({name: np.array([value]) for name, value in (true | unscaled).items()})
    both = np.vstack([true_point, points])
    # Parameters' ranks are uniform even if the data are ignored; the likelihood's is not (Modrák et al. 2023).
    values = model.variables(both, list(true)) | {"log likelihood": model.log_density(both)[1]}
    return {
        "cases": int(inputs.data.active.sum() + inputs.data.passive.sum()),
        "ranks": {name: int((each[1:] < each[0]).sum()) for name, each in values.items()},
    }


def calibrate(variants, count, folder):
    """Each data set's record is kept in the folder, so that a run that was stopped goes on from there."""
    zone, records = plan(ZONE).fit, {variant: [] for variant in variants}
    folder.mkdir(parents=True, exist_ok=True)
    for index in range(count):
        for variant in variants:
            path = folder / f"{variant}-{index}.json"
            if not path.exists():
                path.with_suffix(".part").write_text(json.dumps(ranks_of_one(zone, variant, index)))
                path.with_suffix(".part").replace(path)
                print(f"{variant}: {index + 1} of {count}", flush=True)
            records[variant].append(json.loads(path.read_text()))
    return records

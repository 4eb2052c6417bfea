"""Results folders from made-up runs, so that the national stages can be tested without a fit or a projection."""

import numpy as np
import pandas as pd
import xarray as xr

from glossina.appraisal import job as jobs
from glossina.appraisal.budget_files import write_budget
from glossina.appraisal.entry import ZoneEntry
from glossina.appraisal.information_file import write_information
from glossina.appraisal.job import SummaryInputs, SummaryJob
from glossina.appraisal.ranking import write_ranking
from glossina.appraisal.settings import InformationInputs
from glossina.appraisal.summary import summarise
from glossina.appraisal.totals_files import write_totals
from glossina.base.job import Files, Job
from glossina.base.names import slug
from glossina.base.random import Streams
from glossina.economics.cubes import OUTCOMES
from glossina.economics.settings import ValueInputs
from glossina.economics.value import value
from glossina.files.cubes import write_cube
from glossina.fitting.cubes import POSTERIOR
from glossina.projection.cubes import PROJECTION
from glossina.transmission.parameters import NAMES
from helpers import config, defaults

STAMP = {"seed": 1, "synthetic": True, "code": ""}
YEARS = np.arange(2024, 2051)
# People screened, share of the riverbank with targets, and the share of infections that remain each year.
STRATEGIES = {"mean_as": (9000, 0.0, 0.9), "int_as": (40000, 0.0, 0.8), "mean_as_full_vc": (9000, 1.0, 0.45)}


def projection(zone, burden=6.0, draws=40, runs_per_draw=3, strategies=tuple(STRATEGIES), status="converged", km=300):
    """Infections decay from a level that R0 alone sets."""
    rng, draw = Streams(1).generator(zone), np.repeat(np.arange(draws), runs_per_draw)
    screened, banks, decay = map(np.array, zip(*(STRATEGIES[name] for name in strategies), strict=True))
    sets = {name: rng.uniform(0.1, 0.9, draws) for name in NAMES}
    variant = rng.choice(["humans", "animals"], draws)
    level = burden * np.exp(5 * (sets["R0"] - 0.7))[draw]
    mean = level[:, None] * decay[:, None, None] ** (YEARS - YEARS[0])
    shares = {"new_infections": 1, "deaths": 0.4, "detected": 0.6, "person_days_1": 400, "person_days_2": 200}
    shares |= {f"reported_{kind}_{stage}": 0.2 for kind in ("active", "passive") for stage in (1, 2)}
    events = {name: rng.poisson(share * mean).astype(np.int32) for name, share in shares.items()}
    events["reported_false_positives"] = rng.binomial(events["reported_active_1"], 0.1)
    eot_year = YEARS[0] + ((events["new_infections"] > 0) * np.arange(1, len(YEARS) + 1)).max(axis=-1)
    events |= dict.fromkeys(("active_screening", "all_clinics", "vector_control"), eot_year[..., None] + 3 > YEARS)
    infected = {"humans": rng.poisson(3 * level), "animals": rng.poisson(20 * level) * (variant[draw] == "animals")}
    described = {"screened": screened, "bank_km": km * banks, "passive": screened > 0, "coverage_assumed": banks > 0}
    return xr.Dataset(
        {name: (("strategy", "run", "year"), values) for name, values in events.items()}
        | dict.fromkeys(("eot_year", "eoi_year"), (("strategy", "run"), eot_year))
        | {f"past_infected_{name}": (("run", "past_year"), each[:, None]) for name, each in infected.items()}
        | {name: ("parameter_set", values) for name, values in sets.items()}
        | {name: ("strategy", values) for name, values in described.items()}
        | {"growth": ("year", 1.03 ** (YEARS - 2015.0)), "model_population": 50_000.0},
        {"strategy": list(strategies), "run": np.arange(len(draw)), "year": YEARS, "past_year": [2023]}
        | {"parameter_set": np.arange(draws), "draw": ("run", draw), "variant": ("run", variant[draw])},
        {"zone": zone, "fit_status": status},
    )


def value_inputs():
    return ValueInputs(population=60_000, clinics=2, settings=defaults().economics)


def valued(runs):
    return value(runs, value_inputs(), Streams(1))


def entry(zone, coordination="North", **fields):
    usual = {"fitted": ("humans",), "skipped": {}, "cases_left_out": 0, "last_passive_case": None}
    return ZoneEntry(zone=zone, coordination=coordination, comparator="mean_as", **usual | fields)


def write_zone(results, runs):
    folder, job = results / "zones" / slug(runs.attrs["zone"]), Job(**STAMP)
    fit = {"variant": "humans", "status": runs.attrs["fit_status"], "log_evidence": 0.0, "evidence_reliable": 1}
    write_cube(folder / "posterior_humans.nc", xr.Dataset(attrs=fit), POSTERIOR, job, job, {})
    write_cube(folder / "projection.nc", runs, PROJECTION, job, job, {})
    write_cube(folder / "outcomes.nc", valued(runs), OUTCOMES, job, value_inputs(), {})


def information_inputs(**settings):
    chosen = config(**settings).national
    own = chosen.national.model_dump(include={"curves", "screening_survey", "animal_survey"})
    return InformationInputs(comparator="mean_as", decision=chosen.decision, **own)


def national_jobs(entries, **settings):
    chosen = config(**settings).national
    common = {"zones": entries, "decision": chosen.decision}
    totals = {"objectives": chosen.national.objectives, "has_budget": chosen.national.budget.is_set}
    return {
        "decide": SummaryJob(inputs=SummaryInputs(zones=entries, settings=chosen.decision), **STAMP),
        "budget": jobs.BudgetJob(inputs=jobs.BudgetInputs(budget=chosen.national.budget, **common), **STAMP),
        "totals": jobs.TotalsJob(inputs=jobs.TotalsInputs(**totals, **common), **STAMP),
        "rank": jobs.RankJob(inputs=jobs.RankInputs(**common), **STAMP),
    }


def run_stages(results, entries, stages=("information", "decide", "budget", "totals", "rank"), **settings):
    for each in filter(lambda each: each.fitted, entries):
        folder = results / "zones" / slug(each.zone)
        cubes = folder / "projection.nc", folder / "outcomes.nc"
        if "information" in stages:
            job = jobs.InformationJob(inputs=information_inputs(**settings), **STAMP)
            write_information(job, Files(cubes, (folder / "information.nc",)))
        if "decide" in stages:
            inputs = jobs.AppraiseInputs(entry=each, settings=config(**settings).national.decision)
            jobs.AppraiseJob(inputs=inputs, **STAMP).run(Files(cubes, (folder / "appraisal.npz",)))
    writers = {"decide": summarise, "budget": write_budget, "totals": write_totals, "rank": write_ranking}
    for name, job in national_jobs(entries, **settings).items():
        if name in stages:
            writers[name](job, results)


def table(results, name):
    return pd.read_csv(results / "tables" / f"{name}.csv")

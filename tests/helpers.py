import os
import subprocess
import sys
from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd
import xarray as xr

from glossina.analysis.plan import Plan
from glossina.analysis.setup import layered_config
from glossina.appraisal.cubes import COUNTRY, INFORMATION, TOTALS
from glossina.base import bundled
from glossina.base.documents import Document
from glossina.economics.cubes import OUTCOMES
from glossina.fitting.cubes import POSTERIOR
from glossina.fitting.data import FitInputs
from glossina.projection.cubes import PROJECTION
from glossina.transmission.parameters import Parameters
from glossina.transmission.scenario import read_scenario
from glossina.zones.annual_data import COUNTS, AnnualData
from glossina.zones.annual_table import AnnualTable

DATA = Path(__file__).parent / "data"
REFERENCE = DATA / "transmission"
CASES = ["humans", "humans_vector_control", "animals", "animals_vector_control"]
HEADER = "zone,year,screened," + ",".join(COUNTS)
ORDINARY = {
    "R0": 1.03,
    "r": 5.0,
    "k1": 0.85,
    "eta_post": 2e-4,
    "gamma_post": 4e-3,
    "gamma_pre": 3.5e-3,
    "specificity": 0.9995,
    "u": 0.3,
}


FORMATS = {each.name: each for each in (POSTERIOR, PROJECTION, OUTCOMES, COUNTRY, TOTALS, INFORMATION)}


def published(name):
    return pd.read_csv(bundled.PUBLISHED / f"{name}.csv")


def config(**values):
    return layered_config([Document("test", values)])


@cache
def defaults():
    return config().national


def analysis(**overrides):
    """The example's data and the defaults, whatever the checkout's own config says."""
    return Plan(DATA, overrides=overrides)


def plan(zone, **overrides):
    (only,) = analysis(zones=[zone], **overrides).zones.values()
    return only


def scenario(case):
    """The scenario, its parameters and its numbers screened."""
    read = read_scenario(REFERENCE / f"{case}.json")
    return (
        read,
        Parameters.of(read.parameters.model_dump(exclude_none=True)),
        np.array([read.screened[year] for year in read.years]),
    )


def reference_inputs(case, **fit):
    history = scenario(case)[0].history
    return FitInputs(
        zone=case,
        population=history.population,
        data=AnnualTable(REFERENCE / f"{case}_annual.csv").of(case),
        vector_control=history.vector_control,
        transmission=history.fixed.model_copy(update={"improving_passive_detection": True}),
        settings=config(fit=fit).national.fit,
    )


def small_inputs(screened, active=None, passive=None, **fixed):
    """Data from 2000 on, with no stage known."""
    zeros = [0] * len(screened)
    counts = dict.fromkeys(COUNTS, zeros) | {"active_unknown": active or zeros, "passive_unknown": passive or zeros}
    return FitInputs(
        zone="Test",
        population=100_000,
        data=AnnualData(first_year=2000, screened=screened, **counts),
        vector_control=None,
        transmission=config(transmission=fixed).national.transmission,
        settings=defaults().fit,
    )


def point_posterior(inputs, log_evidence=0.0, **values):
    """A posterior that is sure of its parameters, to project from without fitting."""
    posterior = xr.Dataset({name: (("chain", "draw"), np.full((2, 5), x)) for name, x in (ORDINARY | values).items()})
    if unknown := inputs.inferred_years.sum():
        posterior["negative_tests"] = ("chain", "draw", "inferred_year"), np.full((2, 5, unknown), 9e3)
    root = xr.Dataset(attrs={"log_evidence": log_evidence, "status": "converged"})
    return xr.DataTree.from_dict({"/": root, "posterior": posterior, "constant_data": xr.Dataset()})


def run(module, *arguments, cwd=None, env=None):
    command = [sys.executable, "-m", module, *map(str, arguments)]
    return subprocess.run(command, cwd=cwd, env=os.environ | (env or {}), capture_output=True, text=True, check=False)

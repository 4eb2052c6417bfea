"""An intervention that the package does not have gets from the config to the stored costs, with no other edit."""

import subprocess
import sys
from pathlib import Path

import pytest
import xarray as xr

from glossina.analysis.source import source_files
from glossina.base.bundled import PACKAGE

VISITS = """
import numpy as np
from glossina.base.distributions import Distribution, UncertainAmount
from glossina.base.types import Count, Record
from glossina.interventions.costs import Activity, Item
from glossina.interventions.intervention import Intervention
from glossina.interventions.words import Words

class Keys(Record):
    visited: Count = 0

class Prices(Record):
    visit_price: UncertainAmount = Distribution(distribution="fixed", value=1)

class INTERVENTION(Intervention):
    name = flag = "home_visits"
    Keys, Terms, Prices, stored = Keys, Keys, Prices, ("visited",)
    labels = dict.fromkeys(("home_visits", "cost_home_visits", "visited", "visits"), ("home visits", "1"))
    terms = staticmethod(lambda keys, means, year: Keys(visited=keys.visited))
    words = staticmethod(lambda keys, terms: Words.of("{} visits", "{} visites", terms.visited))

    def act(self, terms, rules, effort):
        effort.screened = effort.screened + terms.visited
        return np.full(len(self.outset.quiet), terms.visited > 0)

    @staticmethod
    def activity(on, terms, cases, draws, rules):
        visits = on * terms["visited"]
        return Activity({"visits": Item(visits, draws["visit_price"])}, {"visits": visits})
"""
USE = """
from pathlib import Path
from glossina.interventions import kinds
kinds.__path__.append(".")
from helpers import OUTCOMES, plan, point_posterior
from glossina.base.random import Streams
from glossina.economics.value import value
from glossina.files.cubes import write_cube
from glossina.projection.project import project

sets = {"general": {"int_as": {"screening": "mean", "changes": {2029: {"visited": 50_000}}}}}
size = {"draws": 2, "runs_per_draw": 1, "model": "ode"}
own = plan("Gemena", projection=size | {"strategy_sets": sets}, economics={"inputs": {"visit_price": 3}})
runs = project(own.projection, {"humans": point_posterior(own.fit, R0=1.2)}, Streams(1))
job = own.value_job
write_cube(Path("outcomes.nc"), value(runs, job.inputs, Streams(1)), OUTCOMES, job, job.inputs, {})
"""


@pytest.mark.slow
def test_a_new_intervention_is_one_file(tmp_path, monkeypatch):
    (tmp_path / "home_visits.py").write_text(VISITS)
    monkeypatch.setenv("PYTHONPATH", f"{Path(__file__).parents[1]}:{PACKAGE.parent}")
    subprocess.run([sys.executable, "-c", USE], cwd=tmp_path, check=True)
    outcomes = xr.load_dataset(tmp_path / "outcomes.nc").sel(horizon=2030, discount_rate=0).isel(run=0)
    assert outcomes["visits"].to_numpy().tolist() == [0, 100_000]
    assert outcomes["cost_home_visits"].to_numpy().tolist() == [0, 300_000]
    assert outcomes["cost"].diff("strategy") > 300_000
    assert outcomes["deaths_undetected"].diff("strategy") < 0
    assert outcomes["description_fr"].item(1).endswith("50\u00a0000 visites.")


def test_a_changed_intervention_reruns_the_projection_and_no_fit():
    kinds = set((PACKAGE / "interventions" / "kinds").glob("*.py"))
    assert kinds <= source_files("glossina.projection.job")
    assert not kinds & source_files("glossina.fitting.job")

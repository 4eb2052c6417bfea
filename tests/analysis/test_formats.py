"""What a user stored with an earlier release still opens, and still means the same."""

import shutil

import pandas as pd
import pytest

from glossina.analysis.plan import Plan
from glossina.analysis.provenance import Due, read_job, why_due
from glossina.appraisal.zone_summary import _appraised
from glossina.appraisal.zone_tables import COLUMNS, TABLE_FORMAT_VERSION
from glossina.base.job import Files
from glossina.base.random import Streams
from glossina.economics.value import value
from glossina.files.cubes import open_cube
from glossina.projection.project import project
from glossina.transmission.scenario import read_scenario
from helpers import DATA, FORMATS

SAMPLES = DATA / "formats"


@pytest.fixture(params=sorted(SAMPLES.glob("[0-9]*")), ids=lambda path: path.name)
def sample(request):
    return request.param


def loaded(path, kind):
    with open_cube(path, FORMATS[kind]) as tree:
        return tree.load()


def test_the_current_versions_have_a_sample():
    assert {*(each.version for each in FORMATS.values()), TABLE_FORMAT_VERSION} <= {
        int(path.name) for path in SAMPLES.glob("[0-9]*")
    }


def test_inputs_open(sample):
    assert Plan(sample).zones["gemena"].config.fit.priors.u.value == 0.3
    assert read_scenario(sample / "scenario.yaml").years == range(2000, 2031)


def test_each_stage_can_go_on_from_a_stored_cube(sample):
    plan, folder = Plan(sample).zones["gemena"], sample / "results" / "zones" / "gemena"
    stored = loaded(folder / "projection.nc", "projection").to_dataset()
    fresh = project(plan.projection, {"animals": loaded(folder / "posterior_animals.nc", "posterior")}, Streams(1))
    assert all(fresh[name].dims == each.dims for name, each in stored.items())

    stored_outcomes = loaded(folder / "outcomes.nc", "outcomes").to_dataset()
    for name, fresh in value(stored, plan.value_job.inputs, Streams(2024)).items():
        assert fresh.to_numpy() == pytest.approx(stored_outcomes[name].to_numpy(), rel=1e-5, nan_ok=True), name

    cea = pd.read_csv(sample / "results" / "tables" / "cea.csv")
    assert _appraised(stored_outcomes, "mean_as", plan.config.decision)["nmeb"].tolist() == pytest.approx(cea["nmeb"])
    country = loaded(sample / "results" / "country.nc", "country").to_dataset()
    costs = country["cost"].sel(zone="Gemena", horizon=2040, discount_rate=0.03, statistic="mean")
    assert costs.to_series()[cea["strategy"]].tolist() == pytest.approx(cea["cost"])


def test_tables_keep_their_columns(sample):
    for path in (sample / "results" / "tables").iterdir():
        assert set(pd.read_csv(path)) <= {*COLUMNS[path.stem], "synthetic_data", "format_version"}


def test_a_receipt_is_still_understood(tmp_path):
    stored = SAMPLES / "receipt-1" / "information.nc.json"
    (tmp_path / "results" / "provenance").mkdir(parents=True)
    shutil.copy(stored, tmp_path / "results" / "provenance")
    job = read_job(stored).model_copy(update={"code": "later"})
    assert why_due(job, Files((), (tmp_path / "results" / "information.nc",))) == Due("code", "Glossina's code")

import pandas as pd
import pytest

from glossina.base import bundled
from glossina.zones.annual_data import COUNTS
from helpers import analysis, published, run


@pytest.fixture(scope="module", params=["shipped", pytest.param("another seed", marks=pytest.mark.slow)])
def path(request, tmp_path_factory):
    if request.param == "shipped":
        return bundled.EXAMPLE_ANNUAL
    made = tmp_path_factory.mktemp("synthetic") / "annual.csv"
    assert "SYNTHETIC" in run("glossina", "synthesise", "-o", made, "--seed", 7).stdout
    assert made.read_bytes() != bundled.EXAMPLE_ANNUAL.read_bytes()
    return made


@pytest.fixture(scope="module")
def table(path):
    rows = pd.read_csv(path).merge(pd.read_csv(bundled.ZONES)[["zone", "coordination"]])
    return rows.assign(cases=rows[list(COUNTS)].sum(axis=1))


def test_each_coordination_has_its_published_totals(table):
    for row in published("table02_coordination_burden").query("coordination != 'Total'").itertuples():
        own = table[table["coordination"] == row.coordination]
        assert own["zone"].nunique() == row.zones
        assert own["cases"].sum() == pytest.approx(row.cases_2000_2020, rel=0.15)
        assert own.query("year >= 2016")["cases"].sum() == pytest.approx(row.cases_2016_2020, rel=0.3, abs=30)


def test_the_years_follow_the_national_curve(table):
    national = published("who_reported_cases_drc").set_index("year").loc[2000:, "reported_cases"]
    assert table.groupby("year")["cases"].sum()[national.index].tolist() == pytest.approx(national.tolist(), rel=0.15)


def test_it_has_the_real_datas_flaws(table):
    unstaged = table["active_unknown"] + table["passive_unknown"]
    early = table["year"] < 2015
    assert unstaged[early].sum() > 0.8 * table["cases"][early].sum()
    assert unstaged[~early].sum() < 0.1 * table["cases"][~early].sum()
    assert table["screened"].isna().sum() > 10
    assert (table["screened"] == 0).sum() > 100


def test_it_says_that_it_is_synthetic_and_every_zone_can_be_fitted(path):
    read = analysis(zones="all", data={"annual": str(path)})
    assert read.synthetic
    assert len(read.fitted) == 166

"""Not recorded is not zero, and another country needs only its own files."""

import json
from datetime import date

import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from glossina.analysis.plan import Plan
from glossina.base.errors import InputError
from glossina.files.writing import csv_text
from glossina.zones.annual_table import AnnualTable
from glossina.zones.gaps import Gaps
from helpers import HEADER, run

ROWS = ["A,2010,500,1,0,0,2,0,0", "A,2011,400,,,,,,", "A,2013,300,0,0,0,1,0,0"]


def read(folder, rows, **gaps):
    (folder / "annual.csv").write_text("\n".join([HEADER, *rows]))
    return AnnualTable(folder / "annual.csv", Gaps(**gaps))


def abroad(folder, zones="zone,population\nA,20000", rows=ROWS, **settings):
    read(folder, rows)
    (folder / "zones.csv").write_text(zones)
    data = {"annual": "annual.csv", "zones": "zones.csv"} | settings.pop("data", {})
    fit = {"least_data_points": {"humans": 2}} | settings.pop("fit", {})
    (plan,) = Plan(folder, overrides={"data": data, "fit": fit, **settings}).zones.values()
    return plan


@pytest.mark.parametrize(
    ("gaps", "active", "passive"),
    [
        ({}, (), ()),
        ({"empty_cases": "unknown"}, (2011,), (2011,)),
        ({"missing_years": "unknown"}, (), (2012,)),
        ({"unrecorded": [{"years": 2012}, {"years": 2010, "source": "passive"}]}, (2012,), (2010, 2012)),
        ({"unrecorded": [{"source": "passive", "zones": "B"}]}, (), ()),
    ],
)
def test_what_gaps_mean(gaps, active, passive, tmp_path):
    data = read(tmp_path, ROWS, **gaps).of("A")
    assert (data.active_unrecorded, data.passive_unrecorded) == (active, passive)
    assert data.screened == (500, 400, None if 2012 in active else 0, 300)


@pytest.mark.parametrize("word", ["?", "unknown", "Inconnu", "not recorded"])
def test_a_word_for_unknown_marks_its_source_and_may_not_stand_beside_a_number(word, tmp_path):
    data = read(tmp_path, [ROWS[0], f"A,2011,{word},{word},,,0,1,0"]).of("A")
    assert (data.active_unrecorded, data.passive_unrecorded, data.screened) == ((2011,), (), (500, None))
    with pytest.raises(InputError, match=r"row 3 \(A, 2011\): passive_unknown says .* but passive_1 is 0"):
        read(tmp_path, [ROWS[0], f"A,2011,9,0,0,0,0,,{word}"])


def test_a_table_without_a_passive_number_has_none_in_its_missing_years_either(tmp_path):
    assert read(tmp_path, ["A,2010,9,1,0,0,,,", "A,2012,9,1,0,0,,,"]).of("A").passive_unrecorded == (2010, 2011, 2012)
    result = run("glossina", "check", tmp_path / "annual.csv")
    assert "passive cases are taken as not recorded" in result.stderr
    assert "A,2010,9,1,0,0,unknown,unknown,unknown" in result.stdout


@given(st.lists(st.tuples(*[st.sampled_from(["1,0,2", ",,", "?,,", "0,,"])] * 2), min_size=1, max_size=5))
def test_the_normalised_table_reads_back_the_same(tmp_path_factory, sources):
    folder = tmp_path_factory.mktemp("gaps")
    table = read(folder, [f"A,{2000 + 2 * year},50,{','.join(both)}" for year, both in enumerate(sources)])
    assert read(folder, csv_text(table.normalised({})).splitlines()[1:]).of("A") == table.of("A")


def test_unrecorded_years_are_no_data_points_no_silence_and_no_part_of_mean_screening(tmp_path):
    plan = abroad(tmp_path, rows=["A,2009,,?,,,?,,", *ROWS], data={"unrecorded": [{"years": 2012}]})
    assert plan.fit.data_points == 5
    assert plan.fit.history.activities_start == 1998
    assert plan.projection.mean_screened == 400


def test_records_can_declare_what_their_export_lacks(tmp_path):
    rows = [f"{year},active,900,1,0,0,Kwilu,Kikongo" for year in (2010, 2012)]
    header = "year,surveillance,screened,stage_1,stage_2,stage_unknown,province,health_zone"
    (tmp_path / "records.csv").write_text("\n".join([header, *rows]))
    extract = "glossina", "extract", "records.csv", "-o", "out.csv"
    assert run(*extract, cwd=tmp_path).stderr.count("say so under data.unrecorded") == 2
    (tmp_path / "c.yaml").write_text(json.dumps({"data": {"unrecorded": [{"source": "passive"}, {"years": 2011}]}}))
    assert "data.unrecorded" not in run(*extract, "--config", "c.yaml", cwd=tmp_path).stderr
    data = AnnualTable(tmp_path / "out.csv").of("Kikongo")
    assert (data.active_unrecorded, data.passive_unrecorded) == ((2011,), (2010, 2011, 2012))
    assert data.screened == (900, None, 900)


def test_a_name_and_a_population_are_enough_and_the_run_says_what_follows(tmp_path):
    plan = abroad(tmp_path)
    assert [strategy.name for strategy in plan.projection.strategies] == ["mean_as", "int_as"]
    cautions = {each.kind: str(each) for each in plan.entry.cautions}
    assert {"no_plan", "no_clinics", "population_undated", "borrowed", "starts_in_past"} <= cautions.keys()
    assert cautions["years_filled"].startswith("10 years before the present (2014-2023)")
    assert plan.entry.sparse == (5, 10)
    assert "starts_in_past" not in str(abroad(tmp_path, projection={"present": date.today().year}).entry.cautions)


def test_a_replaced_assumption_leaves_the_list(tmp_path):
    zones = "zone,coordination,population_2010\nA,Guinea,20000"
    before = pd.DataFrame(each.model_dump() for each in abroad(tmp_path, zones).entry.borrowed).set_index("key")
    assert before["assumption"].nunique() == 6
    assert before.loc["transmission.activities_start", "value"] == "1998"
    own = {"areas": {"Guinea": {"transmission": {"population_growth": 0.03}}}, "fit": {"priors": {"u": 0.3}}}
    after = {each.key for each in abroad(tmp_path, zones, **own).entry.borrowed}
    assert set(before.index) - after == {"transmission.population_growth", "fit.priors.u"}
    assert abroad(tmp_path, zones.replace("Guinea", "Sankuru")).entry.borrowed == ()


@pytest.mark.parametrize("name", ["Sankru", "Bandundu", "Kasai Central", "Nord Equateur"])
def test_a_near_miss_of_a_coordination_is_questioned(name, tmp_path):
    zones = f"zone,coordination,population\nA,{name},20000"
    with pytest.raises(InputError, match=r"row 2 .* Did you mean"):
        abroad(tmp_path, zones)
    assert abroad(tmp_path, zones, areas={name: {}}).entry.borrowed


@pytest.mark.parametrize(("last", "present"), [(2020, 2024), (2023, 2024), (2025, 2026)])
def test_the_present_follows_the_data(last, present, tmp_path):
    assert abroad(tmp_path, rows=[*ROWS, f"A,{last},5,0,0,0,0,0,0"]).projection.settings.present == present

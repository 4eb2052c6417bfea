import json

import pandas as pd
import pytest
import yaml
from typer.testing import CliRunner

from glossina.base.errors import InputError
from glossina.cli.app import app
from helpers import CASES, HEADER, REFERENCE, run


def invoke(*arguments):
    result = CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result.output


@pytest.mark.parametrize("case", CASES)
def test_simulate_meets_the_reference(case, tmp_path):
    invoke("simulate", REFERENCE / f"{case}.json", "-o", tmp_path / "out.csv")
    found, expected = pd.read_csv(tmp_path / "out.csv"), pd.read_csv(REFERENCE / f"{case}_expected.csv")
    pd.testing.assert_frame_equal(found, expected, rtol=1e-5, check_dtype=False)


def test_simulate_runs_repeat_for_a_seed_from_json_or_yaml(tmp_path):
    (tmp_path / "case.yaml").write_text(yaml.dump(json.loads((REFERENCE / "humans.json").read_text())))
    tables = []
    for scenario, seed in ((REFERENCE / "humans.json", 1), (tmp_path / "case.yaml", 1), (tmp_path / "case.yaml", 2)):
        invoke("simulate", scenario, "-o", tmp_path / "out.csv", "--runs", 3, "--seed", seed)
        tables.append(pd.read_csv(tmp_path / "out.csv"))
    assert tables[0].equals(tables[1])
    assert not tables[0].equals(tables[2])
    assert list(tables[0]) == ["run", *pd.read_csv(REFERENCE / "humans_expected.csv")]
    assert len(tables[0]) == 3 * 25


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"R0"', '"R_0"', r'line 4: parameters.R_0 is not a known key. Did you mean "R0"\?'),
        ("0.567756", "1.5", "parameters.k1 is 1.5; expected a number less than 1"),
        ("0.79645", "0.95", "at most 1 - f_H = 0.91"),
        ('"f_A": 0.79645,', "", "parameters.f_A is missing"),
        ("2018.0", "2018.2", "vector_control.start is 2018.2; expected a multiple of 0.5"),
        ("15856", "-1", "screened.2000 is -1"),
    ],
)
def test_a_bad_scenario_is_refused(old, new, message, tmp_path):
    (tmp_path / "case.json").write_text((REFERENCE / "animals_vector_control.json").read_text().replace(old, new))
    with pytest.raises(InputError, match=message):
        invoke("simulate", tmp_path / "case.json", "-o", tmp_path / "out.csv")
    assert not (tmp_path / "out.csv").exists()


def test_check_sorts_and_normalises(tmp_path):
    (tmp_path / "in.csv").write_text(
        f"{HEADER}\nSia,2002,1,0,0,0,0,0,0\nYASA BONGA,2001.0,,,,,,,2\nsia,2001,2,0,0,0,0,0,0\n"
    )
    clean = f"{HEADER}\nSia,2001,2,0,0,0,0,0,0\nSia,2002,1,0,0,0,0,0,0\nYasa Bonga,2001,,0,0,0,0,0,2\n"
    assert invoke("check", tmp_path / "in.csv") == clean
    invoke("check", tmp_path / "in.csv", "-o", tmp_path / "out.csv")
    assert (tmp_path / "out.csv").read_text() == clean


def test_bad_input_is_one_line_and_no_traceback(tmp_path):
    result = run("glossina", "check", "absent.csv", cwd=tmp_path)
    assert (result.returncode, result.stderr) == (1, "Error: absent.csv: there is no such file.\n")


def test_init_never_overwrites(tmp_path):
    invoke("init", tmp_path)
    (tmp_path / "config" / "config.yaml").write_text("seed: 1")
    with pytest.raises(InputError, match="exists already"):
        invoke("init", tmp_path)
    assert (tmp_path / "config" / "config.yaml").read_text() == "seed: 1"

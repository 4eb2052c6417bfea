import shutil

import numpy as np
import pandas as pd
import pytest
import xarray as xr
from scipy import stats
from typer.testing import CliRunner

from glossina.base.errors import InputError
from glossina.changes.hindcast import coverage, scores
from glossina.changes.moved import changes
from glossina.changes.results import read_results
from glossina.changes.scoring import predicted_chances, score
from glossina.cli.app import app
from helpers import DATA

OLD = DATA / "formats" / "1" / "results"
STORED = DATA / "formats" / "compare-1"
ASSUMED = 23391
# Year: people screened, active cases, passive cases. The old data end in 2020, and its present is 2024.
OBSERVED = {
    2020: (9, 0, 0),
    2021: (ASSUMED, 1, 2),
    2022: (ASSUMED / 2, 0, 900),
    2023: (np.nan, 3, 0),
    2024: (ASSUMED, 0, 1),
}


@pytest.fixture
def new(tmp_path):
    return shutil.copytree(OLD, tmp_path / "results")


def edit(folder, name, **columns):
    path = folder / "tables" / f"{name}.csv"
    pd.read_csv(path).assign(**columns).to_csv(path, index=False)


def observe(folder):
    path, years = folder / "zones" / "gemena" / "posterior_animals.nc", list(OBSERVED)
    with xr.open_dataset(path) as root:
        groups = {"/": root.load()}
    screened, active, passive = map(list, zip(*OBSERVED.values(), strict=True))
    groups["constant_data"] = xr.Dataset({"screened": ("year", screened)}, {"year": years})
    groups["observed_data"] = xr.Dataset(
        {"active_cases": ("active_year", active), "passive_cases": ("passive_year", passive)},
        {"active_year": years, "passive_year": years},
    )
    xr.DataTree.from_dict(groups).to_netcdf(path)


def moved(new, old=OLD, threshold=0.05):
    table = changes(read_results(old), read_results(new), threshold)
    return table.loc[table["moved"], ["zone", "quantity", "old", "new"]].to_numpy().tolist()


def printed(*arguments):
    return CliRunner().invoke(app, ["compare", *map(str, arguments)], catch_exceptions=False).output


def test_released_results_do_not_differ_from_themselves():
    text = printed(OLD, OLD.parent, "--threshold", 0)
    assert all(words in text for words in ("SYNTHETIC", "0 of 1 zones moved", "nothing to score", "did not converge"))


def test_p_eot_must_move_beyond_both_the_noise_and_the_threshold(new):
    edit(new, "cea", p_eot=[0.1, 0.3])  # Three errors of the difference are 0.53.
    assert moved(new) == [["Gemena", "p_eot", 0.875, 0.3]]
    assert moved(new, threshold=0.6) == []
    edit(new, "recommendations", eot_year=2035)
    assert moved(new) == []
    assert all(words in printed(OLD, new) for words in ("eot_year from 2030 to 2035", "not compared"))


@pytest.mark.parametrize(("error", "rows"), [(0.1, 1), (0.5, 0)])
def test_a_weight_carries_the_error_of_its_evidence(new, error, rows):
    edit(new, "fits", weight=[0.5, 0.5], log_evidence_se=error)  # Its error is a quarter of the log Bayes factor's.
    assert [row[1] for row in moved(new)] == ["weight_animals"] * rows


def test_a_recommendation_that_is_a_close_call_both_times_is_noise(new, tmp_path):
    edit(new, "recommendations", strategy="int_as")
    edit(new, "cea", close_call=[True, False])
    assert moved(new) == [["Gemena", "recommendation", "mean_as", "int_as"]]
    edit(old := shutil.copytree(OLD, tmp_path / "old"), "cea", close_call=[False, True])
    assert moved(new, old) == []
    assert "a close call both times: Gemena" in printed(old, new)


def test_zones_that_come_go_or_fail_are_listed(new):
    edit(new, "recommendations", strategy=None, fit_status="Failed")
    assert moved(new) == [["Gemena", "status", "not_converged", "failed"]]
    assert "Not scored where there is no new posterior: Gemena" in printed(OLD, new)
    edit(new, "recommendations", zone="[/b] Ango")
    assert moved(new) == [["[/b] Ango", "status", "absent", "failed"], ["Gemena", "status", "not_converged", "absent"]]
    assert "[/b] Ango" in printed(OLD, new)


def test_new_years_are_scored_against_the_old_runs(new):
    observe(new)
    table = scores(read_results(OLD), read_results(new))
    rows = table.set_index(["surveillance", "year"])
    assert sorted(set(table["year"])) == [2021, 2022, 2023, 2024]
    with xr.open_dataset(OLD / "zones" / "gemena" / "projection.nc") as cube:
        passive = (cube["past_reported_passive_1"] + cube["past_reported_passive_2"]).sel(past_year=2021)
        active = (cube["past_reported_active_1"] + cube["past_reported_active_2"]).sel(past_year=2022)
        later = cube.sel(strategy="mean_as", year=2024).load()
    ends = np.quantile(passive, [0.025, 0.25, 0.75, 0.975], method="inverted_cdf")
    assert rows.loc[("passive", 2021), ["lower_95", "lower_50", "upper_50", "upper_95"]].tolist() == ends.tolist()
    assert rows.loc[("active", 2022), "mean"] == pytest.approx(float(active.mean()) / 2)
    found = (later["reported_active_1"] + later["reported_active_2"])[later["active_screening"]]
    assert rows.loc[("active", 2024), "mean"] == pytest.approx(float(found.mean()))
    assert rows.loc[("active", 2023), "not_scored"] == "the number screened is unknown"
    overall = coverage(table).iloc[0]
    assert (overall["counts"], overall["cases_observed"]) == (7, 904)
    assert not rows.loc[("passive", 2022), "within_95"]
    assert overall["within_95"] == pytest.approx(1 - (overall["below_95"] + overall["above_95"]) / 7)


def test_the_tables_keep_their_stored_format(new, tmp_path):
    observe(new)
    assert "Overall" in printed(OLD, new, "-o", tmp_path / "out")
    for name in ("changes.csv", "scores.csv", "coverage.csv"):
        stored = pd.read_csv(STORED / name)
        pd.testing.assert_frame_equal(pd.read_csv(tmp_path / "out" / name)[stored.columns], stored)


@pytest.mark.parametrize("effort", [0.1, 0.6, 1, 1.5, 5])
def test_rescaled_runs_match_the_closed_form_and_cover_as_they_claim(effort):
    # With a gamma prevalence, the cases found at any effort are negative binomial.
    rng = np.random.default_rng(1)
    chances = predicted_chances(rng.poisson(rng.gamma(2, 3, 200_000)), effort)
    exact = stats.nbinom(2, 1 / (1 + 3 * effort))
    assert np.cumsum(chances) == pytest.approx(exact.cdf(np.arange(len(chances))), abs=0.005)
    outcomes = np.arange(400)
    table = pd.DataFrame([score(chances, count) for count in outcomes])
    for level in (50, 95):
        assert table[f"within_{level}"] @ exact.pmf(outcomes) == pytest.approx(table[f"chance_{level}"][0], abs=0.005)
        assert table[f"chance_{level}"][0] >= level / 100


@pytest.mark.parametrize(("counts", "effort"), [([0, 0], 3), ([2, 2], 3), ([0] * 999 + [400], 20), ([5, 9], 1e-4)])
def test_odd_runs_still_give_a_distribution(counts, effort):
    chances = predicted_chances(np.array(counts), effort)
    assert chances.sum() == pytest.approx(1)
    assert score(chances, 0)["mean"] == pytest.approx(np.mean(counts) * effort, rel=1e-3)


@pytest.mark.parametrize(
    ("name", "columns", "message"),
    [
        ("cea", {"format_version": 2}, 'format_version is "2"; expected 1'),
        ("cea", {"zone": "Ango"}, "lacks rows of Gemena"),
        ("cea", {"strategy": "mean_as"}, "same strategy"),
        ("cea", {"p_eot": 7}, r'row 2 \(Gemena\): p_eot is "7"'),
    ],
)
def test_damaged_tables_are_refused(new, name, columns, message):
    edit(new, name, **columns)
    with pytest.raises(InputError, match=message):
        read_results(new)


def test_wrong_arguments_are_refused(tmp_path):
    with pytest.raises(InputError, match="expected the results of a finished run"):
        printed(OLD, tmp_path)
    with pytest.raises(InputError, match="--threshold is 5"):
        printed(OLD, OLD, "--threshold", 5)

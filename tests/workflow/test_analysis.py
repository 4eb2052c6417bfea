"""`glossina.Analysis` and the tutorial, beside a workflow that has strategies of the user's own."""

import re
import shutil

import numpy as np
import pytest
import xarray as xr
import yaml

import glossina
from analyses import SMALL, contents, fill, new_analysis, planned, snakemake, table
from glossina.base import bundled

pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("ignore:.*(converged|recent counts|removes nothing)")]
GAP = {"screening": "mean", "changes": {2026: {"screening": "none"}, 2028: {"screening": {"share": 0.5}}}}
LABEL = {"en": "<b>Gap</b> of $2", "fr": "Trou de 2 $"}


def settings(**strategies):
    sets = {"general": {"gap": GAP | {"label": LABEL}, "int_as_ful_vc": None, **strategies}}
    return {"zones": ["Yasa Bonga"], "projection": SMALL["projection"] | {"strategy_sets": sets}}


@pytest.fixture(scope="module")
def current(tmp_path_factory):
    folder = new_analysis(tmp_path_factory.mktemp("run") / "analysis", **settings())
    code, output = snakemake(folder, "--cores", 2)
    assert code == 0, output
    assert output.count('removes nothing: there is no such strategy. Did you mean "int_as_full_vc"?') == 1
    return folder


def stored_samples(folder):
    runs = xr.load_dataset(folder / "results/zones/yasa-bonga/outcomes.nc").sel(horizon=2040, discount_rate=0.03)
    return runs[["cost", "dalys"]].assign(eliminated=runs["eot_year"] <= 2030).reset_coords(drop=True)


def assert_same(samples, stored):
    for name, values in samples.items():
        np.testing.assert_array_equal(values, stored[name].sel(strategy=samples["strategy"]))


def test_a_label_reaches_the_tables_the_totals_and_the_page(current):
    row = table(current, "cea").set_index("strategy").loc["gap"]
    assert (row["label_en"], row["label_fr"]) == tuple(LABEL.values())
    assert "From 2026: no active screening." in row["description_en"]
    assert xr.load_dataset(current / "results/totals.nc")["label_fr"].sel(strategy="gap") == LABEL["fr"]
    assert LABEL["en"] not in (current / "results/report/index.html").read_text("utf-8")


def test_current_results_are_reused_and_new_strategies_equal_the_workflows(current, capsys, recwarn):
    before, analysis = contents(current), glossina.Analysis(current)
    samples = analysis.samples("yasa bonga")
    assert_same(samples, stored_samples(current))
    assert samples.attrs["synthetic_data"]
    assert analysis.table("cea").equals(table(current, "cea"))
    assert not capsys.readouterr().err
    messages = [str(each.message) for each in recwarn]
    assert "Yasa Bonga: the fit has not converged." in messages
    assert not [each for each in messages if "other settings" in each]

    runs = analysis.project("Yasa Bonga", {"gap": GAP})
    assert "projecting gap" in (progress := capsys.readouterr().err)
    assert "fitting" not in progress
    samples = analysis.samples("Yasa Bonga", {"gap": GAP})
    assert samples["strategy"].to_numpy().tolist() == ["mean_as_full_vc", "gap"]
    assert_same(samples, stored_samples(current))
    xr.testing.assert_equal(analysis.value(runs), analysis.value("Yasa Bonga", {"gap": GAP}))
    assert contents(current) == before


def test_without_stored_results_the_numbers_are_the_same(current, tmp_path):
    bare = shutil.copytree(current, tmp_path / "bare", ignore=shutil.ignore_patterns("results", ".snakemake"))
    assert_same(glossina.Analysis(bare, progress=False).samples("Yasa Bonga"), stored_samples(current))
    assert not (bare / "results").exists()


def test_only_what_a_setting_outdates_is_redone(current, capsys):
    dearer = glossina.Analysis(current, {"economics": {"inputs": {"team_capital": np.float64(1e6)}}})
    samples, stored = dearer.samples("Yasa Bonga"), stored_samples(current)
    assert re.sub(r"\[.*?\] ", "", capsys.readouterr().err) == "Yasa Bonga: valuing\n"
    assert samples["cost"].mean() > stored["cost"].mean()
    assert_same(samples[["dalys"]], stored)
    for analysis in (dearer, glossina.Analysis(current, {"decision": {"wtp_daly": 1}})):
        with pytest.warns(UserWarning, match="cea.csv was made with other settings"):
            analysis.table("cea")


def test_another_strategy_reruns_no_fit(current, tmp_path):
    copy = fill(shutil.copytree(current, tmp_path / "copy"), **settings(half={"screening": {"share": 0.5}}))
    assert {job for job in planned(copy) if job.startswith(("fit", "project"))} == {"project yasa-bonga"}


def test_the_tutorial_runs(tmp_path, monkeypatch):
    folder = new_analysis(tmp_path / "my-analysis")
    (folder / "config" / "config.yaml").write_text(yaml.dump(SMALL | {"data": {"annual": str(bundled.EXAMPLE_ANNUAL)}}))
    monkeypatch.chdir(tmp_path)
    names = {}
    for block in re.findall(r"```python\n(.*?)```", (bundled.ROOT / "docs" / "tutorial.md").read_text("utf-8"), re.S):
        exec(block, names)
    assert names["outcomes"]["yearly_cost"].sel(strategy="gap", year=[2026, 2027]).max() == 0
    assert names["runs"]["deaths"].sizes == {"strategy": 2, "run": 80}
    assert {path.name for path in tmp_path.glob("*.png")} == {"fit.png", "gap.png"}

"""Exactly which jobs rerun after each kind of change, in an analysis that starts from records."""

import os
import shutil

import pandas as pd
import pytest
import xarray as xr

import glossina
from analyses import annual_rows, contents, jobs, new_analysis, planned, records_of, snakemake
from glossina.base import bundled
from glossina.report.job import FIGURES

pytestmark = pytest.mark.slow

ZONE_STAGES = ["fit", "project", "value", "appraise", "information", "zone_page"]
REPORT = {"report", "worst_zone_figures", "workbook", *(f"figures {name}" for name in FIGURES)}
NATIONAL = {"decide", "budget", "totals", "rank", *REPORT}


def onwards(stage, zones=("ango", "yasa-bonga")):
    return {f"{later} {zone}" for later in ZONE_STAGES[ZONE_STAGES.index(stage) :] for zone in zones} | NATIONAL


@pytest.fixture(scope="module")
def finished(tmp_path_factory):
    folder = new_analysis(tmp_path_factory.mktemp("records") / "analysis", data={"atlas": "records.csv"})
    records_of(annual_rows()).to_csv(folder / "records.csv", index=False)
    assert jobs(folder) == {"extract"} | onwards("fit")
    return folder


@pytest.fixture
def copy(finished, tmp_path):
    """Moved, as a folder may be."""
    return shutil.copytree(finished, tmp_path / "copy")


def extracted_and_planned(folder, *arguments):
    """A dry run cannot see past the extraction."""
    return jobs(folder, "results/data/annual.csv", *arguments) | planned(folder, *arguments)


def test_nothing_changed(copy):
    assert planned(copy) == set()


def test_records_saved_again_rerun_the_extraction_alone(copy):
    pd.read_csv(copy / "records.csv").to_csv(copy / "records.csv", sep=";", index=False)
    assert jobs(copy) == {"extract"}


def test_one_corrected_row_reruns_its_zone_even_if_the_file_looks_older(copy):
    before, records = contents(copy), pd.read_csv(copy / "records.csv")
    records.loc[records.query("health_zone == 'Ango' and year == 2010").index[-1], "stage_2"] += 7
    records.to_csv(copy / "records.csv", index=False)
    os.utime(copy / "records.csv", (1e9, 1e9))
    assert jobs(copy) == {"extract"} | onwards("fit", ["ango"])
    changed = {path.parent.name for path, content in contents(copy).items() if content != before[path]}
    assert "ango" in changed
    assert "yasa-bonga" not in changed


def test_an_added_year_refits_every_zone_and_moves_the_screening_window(copy):
    annual = annual_rows()
    new_year = annual.query("zone == 'Yasa Bonga' and year == 2020").assign(year=2021, screened=1000)
    records_of(pd.concat([annual, new_year])).to_csv(copy / "records.csv", index=False)
    from_data = "--config", "projection={screening_numbers: data}"
    assert extracted_and_planned(copy) == {"extract"} | onwards("fit")
    jobs(copy, "results/zones/yasa-bonga/projection.nc", *from_data)
    with xr.open_dataset(copy / "results/zones/yasa-bonga/projection.nc") as cube:
        window = [*annual.query("zone == 'Yasa Bonga' and year > 2016")["screened"], 1000]
        assert cube["screened"].sel(strategy="mean_as") == pytest.approx(sum(window) / 5, abs=1)
    with xr.open_datatree(copy / "results/zones/yasa-bonga/posterior_humans.nc") as fit:
        assert fit["observed_data"]["passive_year"].max() == 2021


def test_a_changed_price_reruns_no_fit_or_projection(copy):
    assert planned(copy, "--config", "economics={inputs: {nect_price: 460}}") == onwards("value")


def test_a_changed_threshold_reruns_no_valuation(copy):
    assert planned(copy, "--config", "decision={wtp_daly: 100, comparator: null}") == onwards("appraise")


def test_a_changed_prior_refits_the_zones_that_use_it(copy):
    assert planned(copy, "--config", "fit={priors: {u: 0.3}}") == onwards("fit")
    assert planned(copy, "--config", "areas={Ango: {fit: {priors: {u: 0.3}}}}") == onwards("fit", ["ango"])


@pytest.mark.parametrize(
    ("file", "stage"),
    [
        ("transmission/ode_kernel.py", "fit"),
        ("transmission/stochastic_kernel.py", "project"),
        ("transmission/descriptions.py", None),
    ],
)
def test_a_change_in_a_kernel_reruns_the_stages_that_use_it_and_a_reworded_label_none(file, stage, copy, tmp_path):
    source = tmp_path / "checkout" / "workflow" / "src"
    shutil.copytree(bundled.PACKAGE, source / "glossina", ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("Snakefile", "config", "envs", "resources", "workflow/rules"):
        (tmp_path / "checkout" / name).symlink_to(bundled.ROOT / name)
    edited, path = {"PYTHONPATH": str(source)}, source / "glossina" / file
    jobs(copy, "results/data/annual.csv", env=edited)
    before = planned(copy, env=edited)
    assert before <= REPORT  # These name the package's own files.
    path.write_text(path.read_text().replace("basic reproduction number", "R nought") + "CHANGED = True\n")
    assert planned(copy, env=edited) == (onwards(stage) if stage else before)


def without_dot_folders(finished, tmp_path):
    """With dates in the worst order: each result older than its inputs."""
    folder = shutil.copytree(finished, tmp_path / "bare", ignore=shutil.ignore_patterns(".*"))
    files = [path for path in (folder / "results").rglob("*") if path.is_file()]
    for age, path in enumerate(sorted(files, key=lambda path: path.stat().st_mtime)):
        os.utime(path, (1e9 - 10 * age,) * 2)
    return folder


def test_a_copy_without_its_dot_folders_is_current_until_something_changes(finished, tmp_path):
    folder = without_dot_folders(finished, tmp_path)
    assert planned(folder) == set()
    price = "--config", "economics={inputs: {nect_price: 460}}"
    assert planned(folder, *price) == onwards("value")
    reasons = [line for line in snakemake(folder, "--dry-run", *price)[1].splitlines() if "inputs.nect_price" in line]
    assert len(reasons) == 2
    assert max(map(len, reasons)) < 200
    (folder / "results/tables/cea.csv").unlink()
    assert planned(folder, "--config", "decision={wtp_daly: 100}") == onwards("appraise")
    records = pd.read_csv(folder / "records.csv")
    records.loc[records.query("health_zone == 'Ango' and year == 2010").index[-1], "stage_2"] += 7
    records.to_csv(folder / "records.csv", index=False)
    assert extracted_and_planned(folder, *price) == {"extract"} | onwards("fit", ["ango"]) | onwards("value")


def test_a_config_edited_while_a_cluster_job_waits_is_noticed_and_mended(copy):
    """This stand-in for a queue does what a node does: it reads the config again, and finds another price."""
    target, before = "results/zones/ango/outcomes.nc", contents(copy)
    node = f"unset BASH_ENV; snakemake --nolock -c1 -f {target} --config 'economics={{inputs: {{nect_price: 9}}}}'"
    (copy / "queue.sh").write_text(f"glossina() {{ {node} --rerun-incomplete; }}")
    code, output = snakemake(copy, "-c1", "--force", target, env={"BASH_ENV": str(copy / "queue.sh")})
    assert code == 1
    assert "was not made as this run planned (inputs.nect_price)" in output
    assert jobs(copy, target) == {"value ango"}
    assert contents(copy) == before


def test_a_switch_to_records_extracts_even_for_a_file_asked_for_by_name(copy):
    annual, target = ("--config", "data={atlas: null, annual: annual.csv}"), "results/zones/ango/outcomes.nc"
    for folder in ("data", "provenance/data"):
        shutil.rmtree(copy / "results" / folder)
    assert planned(copy, target, *annual) == set()
    assert "extract" in jobs(copy, target)


def test_touch_cannot_pass_old_results_off_as_new(copy):
    threshold = "--config", "decision={wtp_daly: 100}"
    code, output = snakemake(copy, "-c1", "--touch", *threshold)
    assert (code, "--touch would pass" in output, "Best strategies" in output) == (1, True, False)
    assert planned(copy, *threshold) == onwards("appraise")


def test_a_result_that_was_replaced_is_made_again_but_corrections_are_not_lost(copy):
    shutil.copy(copy / "results/zones/yasa-bonga/outcomes.nc", copy / "results/zones/ango/outcomes.nc")
    assert planned(copy) == onwards("value", ["ango"])
    (copy / "results/data/unplaced.csv").write_text("corrected_zone\nAngo\n")
    code, output = snakemake(copy, "-c1")
    assert (code, "its corrections would be lost" in output) == (1, True)


@pytest.mark.parametrize(
    "snakefile",
    [
        'configfile: "own.yaml"\ninclude: glossina.snakefile()',
        'config["decision"] = {"wtp_daly": 100}\ninclude: glossina.snakefile()',
        'module m:\n  snakefile: glossina.snakefile()\n  config: {"decision": {"wtp_daly": 100}}\nuse rule * from m',
    ],
)
def test_a_snakefiles_own_config_is_honoured(snakefile, copy):
    (copy / "own.yaml").write_text("decision: {wtp_daly: 100}\nmy_own_key: 1")
    (copy / "Snakefile").write_text(f"import glossina\n{snakefile}\n")
    assert planned(copy, "all") == onwards("appraise")


def test_data_past_a_chosen_present_stop_the_run_with_one_message(copy):
    annual = annual_rows()
    records_of(pd.concat([annual, annual.tail(1).assign(year=2024)])).to_csv(copy / "records.csv", index=False)
    code, output = snakemake(copy, "--cores", 1, "--config", "projection={present: 2024}")
    assert code == 1
    assert "projection.present is 2024; expected a year after the data" in output
    assert "Traceback" not in output
    assert planned(copy, "--config", "data={last_year: 2020}") == set()


def test_the_public_model_is_of_the_records_as_they_are_now(copy):
    records = pd.read_csv(copy / "records.csv")
    records.loc[records.query("health_zone == 'Ango' and year == 2010").index[-1], "stage_2"] += 7
    records.to_csv(copy / "records.csv", index=False)
    model = glossina.zone_model("Ango", folder=copy)
    with xr.open_datatree(copy / "results/zones/ango/posterior_humans.nc") as fit:
        fitted = int(fit["observed_data"]["passive_cases"].sum())
    assert model.rvs_to_values[model["passive_cases"]].eval().sum() == fitted + 7

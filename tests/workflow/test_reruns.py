"""Exactly which jobs rerun after each kind of change, in an analysis that starts from records."""

import os
import shutil

import pandas as pd
import pytest
import xarray as xr

import glossina
from analyses import annual_rows, contents, jobs, new_analysis, planned, records_of, snakemake
from glossina.io import _bundled

ZONE_STAGES = ["fit", "project", "value", "information"]
NATIONAL = {"decide", "budget", "totals", "rank", "report", "figures", "workbook"}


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
    assert planned(copy, "--config", "decision={wtp_daly: 100, comparator: null}") == onwards("information")


def test_a_changed_prior_refits_the_zones_that_use_it(copy):
    assert planned(copy, "--config", "fit={priors: {u: 0.3}}") == onwards("fit")
    assert planned(copy, "--config", "areas={Ango: {fit: {priors: {u: 0.3}}}}") == onwards("fit", ["ango"])


@pytest.mark.parametrize(("kernel", "stage"), [("_ode_kernel.py", "fit"), ("_stochastic_kernel.py", "project")])
def test_a_change_in_a_kernel_reruns_the_stages_that_use_it(kernel, stage, copy, tmp_path):
    source = tmp_path / "checkout" / "workflow" / "src"
    shutil.copytree(_bundled.PACKAGE, source / "glossina", ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("Snakefile", "config", "envs", "resources", "workflow/rules"):
        (tmp_path / "checkout" / name).symlink_to(_bundled.ROOT / name)
    edited = {"PYTHONPATH": str(source)}
    jobs(copy, "results/data/annual.csv", env=edited)
    assert planned(copy, env=edited) <= {"report", "figures", "workbook"}  # These name the package's own files.
    with (source / "glossina" / "transmission" / kernel).open("a") as file:
        file.write("CHANGED = True\n")
    assert planned(copy, env=edited) == onwards(stage)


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

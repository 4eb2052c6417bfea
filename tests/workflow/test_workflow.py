"""A tiny whole workflow, run as a user runs it, in a folder whose name needs quoting."""

import json
import shutil
import warnings

import numpy as np
import pandas as pd
import pytest
import xarray as xr

from analyses import contents, new_analysis, planned, snakemake, table
from helpers import run


@pytest.fixture(scope="module")
def finished(tmp_path_factory):
    folder = new_analysis(tmp_path_factory.mktemp("run") / "it's a $folder")
    code, output = snakemake(folder, "--cores", 2)
    assert code == 0, output
    return folder, output


@pytest.fixture
def copy(finished, tmp_path):
    return shutil.copytree(finished[0], tmp_path / "copy")


def test_every_zone_is_accounted_for_and_doubts_are_shown(finished):
    folder, output = finished
    fits = table(folder, "fits").set_index(["zone", "variant"])
    assert fits["status"].to_dict() == {
        ("Ango", "humans"): "not_converged",
        ("Ango", "animals"): "insufficient_data",
        ("Sia", "humans"): "insufficient_data",
        ("Sia", "animals"): "insufficient_data",
        ("Yasa Bonga", "humans"): "not_converged",
        ("Yasa Bonga", "animals"): "not_converged",
    }
    assert fits.groupby("zone")["weight"].sum().tolist() == pytest.approx([1, 0, 1])
    for name in ("cea", "elimination"):
        assert set(table(folder, name)["fit_status"]) == {"not_converged"}
    for words in ("SYNTHETIC DATA", "no basis for policy", "fit not converged", "not analysed", "coverage assumed"):
        assert words in output


def test_the_tables_are_the_cubes_means(finished):
    cea = table(finished[0], "cea").query("zone == 'Ango'").set_index("strategy")
    with xr.open_dataset(finished[0] / "results/zones/ango/outcomes.nc") as cube:
        runs = cube.sel(horizon=2040, discount_rate=0.03, strategy=list(cea.index)).load()
    with xr.open_dataset(finished[0] / "results/country.nc") as cube:
        country = cube.sel(zone="Ango", horizon=2040, discount_rate=0.03, statistic="mean", year=2030).load()
    for name, values in (("cost", runs["cost"]), ("dalys", runs["dalys"]), ("p_eot", runs["eot_year"] <= 2030)):
        assert cea[name].tolist() == pytest.approx(values.mean("run").to_numpy(), rel=1e-5)
        assert cea[name].tolist() == pytest.approx(country[name].sel(strategy=list(cea.index)).to_numpy())
    assert int(country["available"].sum()) == 8
    assert cea.loc["no_activity", ["cost", "is_comparator"]].tolist() == [0, True]
    assert cea["nmeb"].tolist() == pytest.approx((500 * cea["dalys_averted"] - cea["delta_cost"]).tolist())
    assert table(finished[0], "recommendations").loc[0, "strategy"] == cea["nmeb"].idxmax()


def test_every_file_says_what_it_is(finished):
    cubes = list((finished[0] / "results").rglob("*.nc"))
    assert len(cubes) == 12
    for path in cubes:
        with xr.open_datatree(path) as tree:
            assert (tree.attrs["format_version"], tree.attrs["seed"]) == (1, 2024)
            assert json.loads(tree.attrs["settings"])
            assert len(json.loads(tree.attrs["input_checksums"])) >= 2
            for node in tree.subtree:
                assert node.attrs["synthetic_data"] == 1
                for variable in node.variables.values():
                    assert {"units", "long_name"} <= variable.attrs.keys()
                # NetCDF cannot compress text, and compressing makes a small variable larger.
                large = [each for each in node.data_vars.values() if each.nbytes > 4096 and each.dtype.kind in "biuf"]
                assert all(each.encoding["zlib"] for each in large)
    for path in (finished[0] / "results" / "tables").iterdir():
        assert pd.read_csv(path)["synthetic_data"].all()


def test_arviz_can_use_a_posterior(finished):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        import arviz as az

        fit = az.from_netcdf(finished[0] / "results/zones/yasa-bonga/posterior_animals.nc")
        assert np.isfinite(az.loo(fit).se)
        recorded = table(finished[0], "fits").set_index(["zone", "variant"]).loc[("Yasa Bonga", "animals"), "rhat_max"]
        assert max(float(each.max()) for each in az.rhat(fit).data_vars.values()) == pytest.approx(recorded)
        old = az.__version__.startswith("0.")
        assert az.plot_trace(fit, var_names=["R0"]) is not None
        assert (az.plot_ppc if old else az.plot_ppc_dist)(fit, var_names=["passive_cases"]) is not None
        assert (az.plot_dist_comparison if old else az.plot_prior_posterior)(fit, var_names=["R0"]) is not None


@pytest.mark.slow
def test_one_core_gives_the_same_numbers_and_a_second_run_does_nothing(finished, tmp_path):
    folder = new_analysis(tmp_path / "again")
    assert run("glossina", "run", "--cores", 1, cwd=folder).returncode == 0
    before = contents(folder)
    assert before == contents(finished[0])
    assert "Nothing to be done" in snakemake(folder, "--cores", 2)[1]
    assert contents(folder) == before


def test_a_corrected_row_of_the_annual_table_refits_its_zone_alone(copy):
    assert planned(copy) == set()
    annual = pd.read_csv(copy / "annual.csv")
    annual.loc[0, "passive_unknown"] += 1
    annual.to_csv(copy / "annual.csv", index=False)
    rerun = planned(copy)
    assert {"fit ango", "project ango", "value ango", "decide"} <= rerun
    assert not any("yasa-bonga" in job for job in rerun)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (
            ["--config", "zones=[Anggo]"],
            '--config: zones has "Anggo"; expected zones of the zone table, or all. Did you',
        ),
        (["--config", "fit={drows: 5}"], '--config: fit.drows is not a known key. Did you mean "draws"?'),
        (["--config", "data={annual: Snakefile}"], "Snakefile: no header was found"),
    ],
)
def test_bad_input_stops_before_any_job(arguments, message, copy):
    before = contents(copy)
    code, output = snakemake(copy, "--cores", 1, "--forceall", *arguments)
    assert code == 1
    (line,) = [line for line in output.splitlines() if not line.startswith("Using workflow specific profile")]
    assert line.startswith(f"Error: {message}")
    assert contents(copy) == before


def test_a_run_in_which_no_zone_can_be_fitted_says_why(copy):
    code, output = snakemake(copy, "--cores", 1, "--config", "zones=Sia")
    assert code == 1, output
    assert "of the 10 data points needed (fit.least_data_points.humans)" in output
    assert "Error: no zone could be analysed" in output
    assert table(copy, "cea").empty

"""A tiny `snakemake filariasis`, as a user runs it, and what it stores."""

import json

import pandas as pd
import pytest
import xarray as xr
import yaml

from analyses import planned, snakemake
from browser import chromium, downloaded, opened
from glossina.files.cubes import open_cube
from glossina.studies.comparison_table import read_comparison
from glossina.studies.filariasis.cube import FILARIASIS, described
from glossina.studies.filariasis.job import FIGURES, TABLES
from glossina.studies.filariasis.settings import FilariasisSettings
from glossina.studies.filariasis.tables import tables
from helpers import DATA, run

pytestmark = pytest.mark.slow

TINY = {
    "populations": 50,
    "bands": [{"lower": 0.05, "upper": 0.1}],
    "model": {"people": 400, "burn_in_years": 20},
    "programme": {"coverages": 0.65, "survey_ages": [5, 20], "sample_sizes": 200, "thresholds": [0.005, 0.01]},
    "comparator": {"sample_size": 200, "wtp_daly": [500, 5000], "wtp_elimination": [0, 5000]},
    "information": {"datasets": 50, "cloud_size": 5, "splits": 2, "training_shares": 0.5},
}


def configure(folder, **changes):
    (folder / "config" / "config.yaml").write_text(yaml.dump({"filariasis": TINY | changes}))


@pytest.fixture(scope="module")
def finished(tmp_path_factory):
    folder = tmp_path_factory.mktemp("filariasis") / "it's a $folder"
    assert run("glossina", "init", folder).returncode == 0
    configure(folder)
    code, output = snakemake(folder, "filariasis", "--cores", 2)
    assert code == 0, output
    return folder


def test_the_study_runs_without_the_main_job_and_its_outputs_agree(finished):
    results = finished / "results"
    assert {path.name for path in results.iterdir()} == {"filariasis", "figures", "report", "provenance"}
    assert all((results / "figures" / f"filariasis_{name}.pdf").stat().st_size > 5000 for name in FIGURES)
    cube = xr.load_dataset(results / "filariasis" / "filariasis.nc")
    assert all(variable.attrs["long_name"] and variable.attrs["units"] for variable in cube.variables.values())
    table = {name: pd.read_csv(results / "filariasis" / "tables" / f"{name}.csv") for name in TABLES}
    adults = cube.sel(survey_age=20, threshold=0.005).squeeze()

    eliminated = 100 * float((adults["final_mf"] == 0).mean())
    first = table["b01-b03_elimination"].iloc[0]
    assert (first["published_table"], first["threshold_0.5%_percent"]) == ("B.1", pytest.approx(eliminated))
    restarts = table["b04-b06_rounds"].query("published_table == 'B.4' and course == 'restarted'")
    assert restarts["threshold_0.5%_coverage_65%_percent"].item() == pytest.approx(100 * (adults["path"] == 2).mean())
    benefit = table["b07-b08_net_benefit"].query("published_table == 'B.7' and wtp_elimination == 5000")
    expected = float(adults["einmb"].sel(wtp_daly=500, wtp_elimination=5000))
    assert benefit["wtp_daly_500_coverage_65%_einmb"].item() == pytest.approx(expected)
    evsi = table["b11-b13_evsi"].query("published_table == 'B.11' and threshold == 0.005").set_index("quantity")
    expected = float(adults["evsi"].sel(price="stated", estimator="nested_monte_carlo")) / 400
    assert evsi.loc["evsi_per_person", "sample_size_200_nested_monte_carlo"] == pytest.approx(expected)
    assert evsi.loc["cpu_seconds"].filter(like="sample_size").min() > 0

    row = read_comparison(results / "filariasis" / "comparison.csv")[0]
    assert (row.table, row.published, row.computed) == ("Filariasis Table B.1", 90.7, pytest.approx(eliminated))
    assert "changes the default filariasis settings" in row.reason


def test_the_page_gives_the_cube_s_net_benefit(finished):
    cube = xr.load_dataset(finished / "results" / "filariasis" / "filariasis.nc")
    cube = cube.sel(survey_age=20, wtp_daly=5000, wtp_elimination=5000).squeeze()
    with chromium() as browser, opened(browser, finished / "results" / "report" / "filariasis.html") as page:
        for name in ("wtp_daly", "wtp_elimination"):
            page.fill(f"#{name}", "5000")
            page.press(f"#{name}", "Enter")
        shown = downloaded(page, "thresholds")
        assert page.inner_text("#best") == f"{100 * float(cube['optimal'].idxmax()):g}%"
        page.click("#language-fr")
        assert "campagnes" in page.inner_text("#verdict")
    for name in ("einmb", "einmb_se"):
        assert shown[name].to_numpy() == pytest.approx(cube[name].to_numpy(), abs=0.1)


def test_a_new_price_runs_no_population_again(finished):
    configure(finished, valuation={"cost_per_round": 100})
    assert planned(finished, "filariasis") == {
        f"filariasis {job}" for job in ("inform_5-10", "tables", "compare", "report")
    }


def test_the_first_stored_format_opens_and_gives_its_tables():
    folder = DATA / "formats" / "filariasis-1"
    with open_cube(folder / "filariasis.nc", FILARIASIS) as tree:
        cube = tree.to_dataset().load()
    settings = FilariasisSettings.model_validate(json.loads(cube.attrs["settings"]))
    times = pd.read_csv(folder / "run_times.csv")
    for name, table in tables(described(cube), times, settings).items():
        stored = pd.read_csv(folder / f"{name}.csv")
        assert (stored.pop("format_version") == 1).all() and not stored.pop("synthetic_data").any()
        numbers = stored.select_dtypes("number")
        assert table[numbers.columns].to_numpy(float) == pytest.approx(numbers.to_numpy(), nan_ok=True)

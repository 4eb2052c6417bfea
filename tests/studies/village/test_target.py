"""A tiny `snakemake village`, and what it writes."""

import numpy as np
import pandas as pd
import pytest
import xarray as xr
import yaml

from analyses import snakemake
from browser import PHONE, chromium, downloaded, opened
from glossina.analysis.setup import Setup
from glossina.base.errors import InputError
from glossina.files.cubes import open_cube
from glossina.studies.comparison_table import read_comparison
from glossina.studies.village.comparison import comparison
from glossina.studies.village.cube import VILLAGE
from glossina.studies.village.job import FIGURES, TABLES
from glossina.studies.village.plan import Study
from glossina.studies.village.tables import shortlist_table, tables
from glossina.studies.village.value import ranking
from helpers import DATA, ORDINARY, config, defaults, run

pytestmark = pytest.mark.slow

STORED = DATA / "formats" / "village-1"
TINY = {
    "posterior": "a zone's fit.nc",
    "villages": [{"population": 1000}],
    "grid": {
        "coverage": [0.55, 0.9],
        "interval_months": [4, 8, 15],
        "clear_rounds": [1, 2],
        "clear_reactive_rounds": 1,
    },
    "search": {"first_runs": 40, "extra_years": 5000, "most_runs": 160},
    "shortlist_runs": 40,
}


def read(path):
    with open_cube(path, VILLAGE) as tree:
        return tree.to_dataset().load()


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    folder = tmp_path_factory.mktemp("village") / "it's here"
    assert run("glossina", "init", folder).returncode == 0
    draws = xr.Dataset({name: (("chain", "draw"), [[value, value]]) for name, value in ORDINARY.items()})
    about = {"format": "glossina-posterior", "format_version": 1, "synthetic_data": 1, "variant": "humans"}
    fit = xr.DataTree.from_dict(
        {"/": xr.Dataset(attrs=about | {"zone": "<b>", "status": "doubtful"}), "posterior": draws}
    )
    fit.to_netcdf(folder / TINY["posterior"])
    (folder / "config" / "config.yaml").write_text(yaml.dump({"village": TINY}))
    code, output = snakemake(folder, "village", "--cores", 2)
    assert code == 0, output
    return folder / "results"


def test_the_target_makes_its_own_files_alone_and_says_that_they_are_synthetic(results):
    assert {path.name for path in results.iterdir()} == {"village", "figures", "report", "provenance"}
    assert len(list((results / "figures").iterdir())) == 2 * len(FIGURES)
    for name in TABLES:
        assert pd.read_csv(results / "village" / "tables" / f"{name}.csv")["synthetic_data"].all()
    cube = read(results / "village" / "village.nc")
    assert cube["rounds"].sizes == {"village": 1, "strategy": 13, "batch": 20}
    assert cube.attrs["synthetic_data"] == 1
    rows = read_comparison(results / "village" / "comparison.csv")
    assert len(rows) == 65
    assert all(row.synthetic_data and row.computed is not None for row in rows)
    assert {row.reason for row in rows if row.verdict == "differs"} == {
        "This analysis departs from the paper's settings in village.posterior."
    }


def test_the_page_gives_pythons_numbers_on_the_readers_terms(results):
    cube, shortlist = (read(results / "village" / f"{name}.nc") for name in ("village", "shortlist"))
    prices = {name: 3 * price + 1 for name, price in defaults().village.valuation.prices}
    terms = {"wtp_daly": 90, "years_lost_per_death": 30, "disability_1": 0.2, "disability_2": 0.7}
    changed = config(village={"valuation": terms | {"treated_share": 0.6, "prices": prices}}).national.village.valuation
    with chromium() as browser, opened(browser, results / "report" / "village.html", PHONE) as page:
        for valuation, limit in ((defaults().village.valuation, 1), (changed, 0.55)):
            if valuation is changed:
                page.evaluate("terms => G.set(terms).then(() => null)", terms | prices)
                page.fill("#treated_share", "60")
                page.press("#treated_share", "Enter")
                page.select_option("#most_coverage", "0.55")
            shown, expected = downloaded(page, "ranking"), ranking(cube.isel(village=0), valuation, limit)
            assert list(shown["strategy"].str.replace("Passive surveillance", "passive")) == list(expected["strategy"])
            for name in ("cost", "dalys", "net_benefit"):
                np.testing.assert_allclose(shown[name], expected[name], rtol=1e-4, atol=0.1)
            for name in ("net_benefit_se", "behind_se"):
                np.testing.assert_allclose(shown[name], expected[name], atol=0.04 * expected[name].max())
            assert page.locator("#tied").count() == (shown["tied"].sum() > 1)
            shown, expected = downloaded(page, "shortlist"), shortlist_table(shortlist, valuation)
            assert list(shown["status"]) == list(expected["status"])
            np.testing.assert_allclose(shown[["cost", "dalys", "icer"]], expected[["cost", "dalys", "icer"]], rtol=1e-4)
        assert "The fit of <b> has not converged" in page.inner_text("main")
        page.click("#language-fr")
        assert "Dans ces conditions" in page.inner_text("#verdict")
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_a_new_price_changes_no_job_that_simulates():
    def jobs(**village):
        study = Study(Setup(DATA, overrides={"village": village}))
        return study.parameter_job(), study.grid_job("1000-endemic"), study.shortlist_job(), study.tables_job()

    before, after = jobs(), jobs(valuation={"wtp_daly": 5, "disability_1": 0.5, "prices": {"test": 9}})
    assert [old == new for old, new in zip(before, after, strict=True)] == [True, True, True, False]


def test_a_posterior_goes_by_its_zone_or_is_refused():
    def posterior(name):
        return Study(Setup(DATA, overrides={"zones": "Yasa Bonga", "village": {"posterior": name}})).posterior()

    assert posterior("yasa bonga") == ["results/zones/yasa-bonga/posterior_humans.nc"]
    for name, message in {"Kwamuth": 'mean "Kwamouth"', "Kwamouth": "not analysed", "x.nc": "no such file"}.items():
        with pytest.raises(InputError, match=f"village.posterior.*{message}"):
            posterior(name)


def test_stored_results_of_format_1_give_their_tables_again():
    made = tables(read(STORED / "village.nc"), read(STORED / "shortlist.nc"), defaults().village.valuation)
    for name, table in made.items():
        stored = pd.read_csv(STORED / f"{name}.csv").drop(columns=["format_version", "synthetic_data"])
        pd.testing.assert_frame_equal(table[stored.columns], stored, check_dtype=False, rtol=1e-5)


def test_the_comparison_says_when_the_papers_village_was_not_run():
    cube, shortlist = read(STORED / "village.nc"), read(STORED / "shortlist.nc")
    cube, shortlist = cube.assign_coords(village=["50-endemic"]), shortlist.assign_attrs(village="50-endemic")
    rows = comparison(cube, shortlist, defaults().village, defaults().transmission, config())
    assert {(row.computed, row.reason) for row in rows} == {
        (None, "This analysis's settings leave out that village or strategy.")
    }

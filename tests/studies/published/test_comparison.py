import re
from collections import Counter

import pandas as pd
import pytest
import xarray as xr

from browser import PHONE, chromium, downloaded, opened
from glossina.base import bundled
from glossina.base.random import Streams
from glossina.economics.cubes import OUTCOMES
from glossina.economics.value import value
from glossina.files.cubes import write_cube
from glossina.projection.project import project
from glossina.studies.comparison_table import read_comparison, write_comparison
from glossina.studies.published.case_counts import CaseData, count_layouts
from glossina.studies.published.costs import cost_rows
from glossina.studies.published.job import LAYOUTS, paper_zones, published_job
from glossina.studies.published.national import Country, national_rows
from glossina.studies.published.outcomes import outcome_layout
from glossina.studies.published.papers import Papers
from glossina.studies.published.reconstruction.job import TABLES, reconstruction_job
from glossina.studies.published.reconstruction.rebuild import outcomes_of
from glossina.studies.published.reconstruction.roles import MOST_FITTED
from glossina.studies.published.results import RESULT_TABLES
from glossina.studies.published.run import bundled_papers, compare_with_published
from glossina.studies.published.tables import printed
from glossina.studies.verdicts import UNEXPLAINED, VERDICTS, Row
from helpers import DATA, analysis, config, defaults, point_posterior

VILLAGE = Row("Village Table 3", "<b>strategy 5</b>", "icer", 20.4, 20.48, "erratum", "6,368 / 311.0", 0.05)
PAPERS = bundled_papers()
RUN = {"Kikongo", "Mosango"}


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    """With runs of two zones, from sure parameters, and a village study."""
    folder, own = tmp_path_factory.mktemp("results"), analysis(zones="Gemena", projection={"draws": 20})
    job, zones = published_job(own, []), []
    for zone in job.zones:
        if zone.zone not in RUN:
            zones.append(zone.model_copy(update={"outcomes": None, "missing": f"{zone.zone} is left out."}))
            continue
        plan, path = paper_zones(own, zone.preset)[zone.zone.lower()], folder / f"{zone.zone}.nc"
        runs = project(plan.projection, {"humans": point_posterior(plan.fit, R0=1.01)}, Streams(1))
        write_cube(path, value(runs, plan.value_job.inputs, Streams(1)), OUTCOMES, job, plan.value_job.inputs, {})
        zones.append(zone.model_copy(update={"outcomes": path}))
    write_comparison(folder / "village.csv", [VILLAGE])
    companions = {"village": folder / "village.csv"}
    rebuilt = {place: folder / f"rebuilt_{place}.nc" for place in TABLES}
    for place, path in rebuilt.items():
        own_job = reconstruction_job(place, draws=4)
        outcomes = outcomes_of({"humans": point_posterior(own_job.inputs.projection.fit)}, own_job.inputs, Streams(1))
        write_cube(path, outcomes, OUTCOMES, own_job, own_job.inputs.value, {})
    changes = {"zones": zones, "companions": companions, "rebuilt": rebuilt}
    compare_with_published(job.model_copy(update=changes), folder)
    return folder


@pytest.fixture(scope="module")
def rows(results):
    return read_comparison(results / "published" / "comparison.csv")


@pytest.fixture(scope="module")
def annual():
    table = analysis(zones="Ango").annual
    return {key: table.of(key) for key in PAPERS.zones}


def find(rows, table, row, quantity):
    (only,) = (each for each in rows if (each.table, each.row, each.quantity) == (table, row, quantity))
    return only


def test_every_departure_is_explained_and_every_value_stands_once(rows):
    assert [row for row in rows if row.verdict != "reproduced" and row.reason in ("", UNEXPLAINED)] == []
    assert max(Counter((row.table, row.row, row.quantity) for row in rows).values()) == 1
    assert rows[-1] == VILLAGE


def test_the_manual_gives_the_count_of_each_verdict(rows):
    manual = (bundled.ROOT / "docs" / "published.md").read_text(encoding="utf-8")
    counts = Counter((row.table.split()[0], row.verdict) for row in rows)
    for verdict in VERDICTS:
        drc, nmeb = counts["DRC", verdict], counts["NMEB", verdict]
        assert re.search(rf"\| `{verdict}` \|.*\| {drc:,} \| {nmeb:,} \|", manual)


@pytest.mark.parametrize(
    ("table", "row", "quantity", "ours", "verdict"),
    [
        ("DRC Table 12", "int_as, catt", "cost_usd_per_year_mean", 178_320, "erratum"),
        ("DRC Table 18", "full_vc, total", "cost_usd_per_year_mean", 378_170 / 2 * 1.15, "erratum"),
        ("DRC Table 23", "nect, total", "cost_usd_mean", 563.93, "reproduced"),
        ("DRC Table 25", "Ango, int_as_no_ps", "as_cost_thousand_usd_without_cessation_mean", 858, "reproduced"),
        ("DRC Table 27", "Ganga, restart_ps", "icer_usd_per_daly_from_printed_means", 618_922 / 50_321, "reproduced"),
        ("NMEB Table S12", "Kwamouth, total", "cost_usd_per_year_mean", 150_176, "reproduced"),
        ("NMEB Table S16", "max_as_vc", "final_icer_usd_per_daly", 638_000 / 146, "reproduced"),
    ],
)
def test_values_worked_by_hand(rows, table, row, quantity, ours, verdict):
    found = find(rows, table, row, quantity)
    assert (found.computed, found.verdict) == (pytest.approx(ours, rel=0.01), verdict)


def test_every_decision_row_treatment_share_and_unending_programme_is_reproduced(rows):
    chosen = [
        row
        for row in rows
        if re.search("from_printed_means|without_cessation", row.quantity) or re.search("Table (20|21|S16)", row.table)
    ]
    assert len(chosen) > 500
    assert {row.verdict for row in chosen} == {"reproduced"}


def test_an_icer_may_move_only_as_far_as_rounding_allows(rows):
    found = find(rows, "DRC Table 24", "Kikongo, mean_as_full_vc", "icer_usd_per_daly_from_printed_means")
    assert found.computed == pytest.approx(574_399 / 48)
    assert found.tolerance == pytest.approx(574_399 / 47 - 574_399 / 48, rel=0.02)


def test_a_wrong_price_in_the_product_is_neither_reproduced_nor_an_erratum():
    wrong = {"inputs": {"catt_price": 3, "target_price": 9}}
    papers = Papers(lambda preset: config(preset=preset, economics=wrong), PAPERS.zones)
    affected = [row for row in cost_rows(papers) if re.search("catt|target_", row.row) and "cost" in row.quantity]
    assert {row.verdict for row in affected if row.quantity.endswith("_mean")} == {"differs"}


def test_synthetic_data_get_numbers_but_no_verdict(results, rows):
    assert {row.verdict for row in rows if row.synthetic_data} == {"needs_atlas_data"}
    with xr.open_dataset(results / "Kikongo.nc") as outcomes:
        cost = outcomes["cost"].sel(horizon=2040, discount_rate=0, strategy="int_as").to_numpy().astype(float)
    ours = find(rows, "DRC Table 24", "Kikongo, int_as", "total_cost_thousand_usd_mean")
    assert (ours.computed, ours.synthetic_data) == (pytest.approx(cost.mean() / 1e3), True)
    absent = find(rows, "DRC Table 26", "Doruma, restart_ps", "dalys_mean")
    assert (absent.computed, absent.verdict, absent.reason) == (None, "needs_atlas_data", "Doruma is left out.")


def test_the_tables_have_the_published_layout(results):
    assert sorted(path.name for path in (results / "published" / "tables").iterdir()) == sorted(
        path.name for path in LAYOUTS
    )
    keys = ["strategy", "quantity", "wtp_usd_per_daly"]
    for name in ("table24_kikongo_cea", "nmeb/table_s14_mosango_nmeb"):
        ours = pd.read_csv(results / "published" / "tables" / f"{name.replace('/', '_')}.csv")
        assert ours[keys].equals(printed(name)[keys])
        assert (ours["mean"].notna() | ours["status"].notna()).all()
        assert ours["synthetic_data"].all()
    for stored in (DATA / "formats" / "published-1").glob("table*.csv"):
        assert set(pd.read_csv(stored)) <= set(pd.read_csv(results / "published" / "tables" / stored.name))


def test_the_reconstruction_has_each_printed_mean_once_and_its_stored_columns(results):
    cells = pd.read_csv(results / "published" / "reconstruction.csv")
    assert not cells.duplicated(["table", "strategy", "quantity"]).any()
    for table in TABLES.values():
        lines = printed(table.file)
        legible = lines["mean"].notna() | lines["status"].notna() | lines["bound"].str.startswith("mean", na=False)
        own = cells[cells["table"] == table.title]
        assert len(own) == legible.sum() + 6 + 2  # The optimal strategies, and the two fitted limits.
        assert (own["role"] == "fitted").sum() <= MOST_FITTED
    assert (cells["role"] == "predicted").sum() >= 300
    assert cells.query("verdict == 'differs' or role != 'predicted'")["reason"].notna().all()
    assert list(pd.read_csv(DATA / "formats" / "published-1" / "reconstruction.csv")) == list(cells)


def test_the_national_results_wait_for_the_whole_country(rows, tmp_path, monkeypatch):
    found = find(rows, "DRC abstract", "eot_2030", "deaths_mean")
    assert (found.published, found.computed, found.verdict) == (8214, None, "needs_atlas_data")
    monkeypatch.chdir(tmp_path)
    assert not published_job(analysis(zones="Ango"), ["all", "published"]).national


def test_the_national_results_come_from_the_totals():
    statistics = {"statistic": ["mean", "lower", "upper"]}
    totals = xr.Dataset(
        {
            "cost": (("discount_rate", "statistic"), [[160e6, 80e6, 400e6], [1, 1, 1]]),
            "deaths": ("statistic", [1000, 0, 2000]),
            "zones_eot": ("statistic", [117, 0, 0]),
        },
        {"discount_rate": [0, 0.03], **statistics},
    ).expand_dims(objective=["status_quo"], area=["All zones"], horizon=[2040], year=[2030])
    totals = totals.assign(
        cost=totals["cost"].isel(year=0, drop=True),
        deaths=totals["deaths"].isel(year=0, drop=True),
        zones_eot=totals["zones_eot"].isel(horizon=0, drop=True),
        zones_counted=("area", [2]),
        chosen_strategy=(("objective", "zone"), [["a", "b"]]),
    ).assign_coords(zone=["One", "Two"])
    chances = {"p_eot": (("zone", "strategy", "year"), [[[0.9], [0.1]], [[1.0], [0.8]]])}
    zones = xr.Dataset(chances, {"zone": ["One", "Two"], "strategy": ["a", "b"], "year": [2030]})
    rows = list(national_rows(Country(totals, zones, None), synthetic=False))
    ours = {row.quantity: (row.computed, row.verdict) for row in rows if row.row == "status_quo"}
    assert ours["cost_million_usd_mean"] == (160, "reproduced") and ours["cost_million_usd_upper"] == (400, "differs")
    assert ours["zones_eot_2030_expected"] == (117, "reproduced")
    assert ours["zones_eot_2030_with_chance_of_0.9"] == (1, "differs")
    assert {row.verdict for row in rows if row.row != "status_quo"} == {"needs_atlas_data"}
    assert {row.verdict for row in national_rows(Country(totals, zones, None), synthetic=True)} == {"needs_atlas_data"}


def test_real_data_get_verdicts(results):
    """Runs that all have Table 24's mean undiscounted DALYs and treatment cost, but twice its deaths."""
    means = printed("table24_kikongo_cea").pivot_table("mean", "strategy", "quantity").to_xarray()
    outcomes = xr.load_dataset(results / "Kikongo.nc")
    for name, values in {
        "dalys": means["dalys"],
        "cost_treatment": 1e3 * means["treatment_cost_thousand_usd"],
        "deaths_undetected": 2 * means["deaths_undetected"],
    }.items():
        outcomes[name] = 0 * outcomes[name] + values
    outcomes.attrs["fit_status"] = "not_converged"
    rows = outcome_layout(RESULT_TABLES[0], outcomes, defaults().decision, synthetic=False).rows
    assert not any(row.synthetic_data or row.verdict == "needs_atlas_data" for row in rows)

    def verdicts(quantity):
        return {row.verdict for row in rows if row.quantity == f"{quantity}_mean"}

    assert verdicts("dalys") == verdicts("treatment_cost_thousand_usd") == {"reproduced"}
    assert verdicts("dalys_averted") == {"erratum"}
    assert verdicts("deaths_undetected") == {"differs"}
    assert "not converged" in find(rows, "DRC Table 24", "Kikongo, int_as", "deaths_undetected_mean").reason


def test_real_case_counts_get_verdicts_and_what_needs_records_gets_none(annual):
    data = CaseData(annual, None, None, synthetic=False)
    rows = [row for layout in count_layouts(PAPERS, data) for row in layout.rows]
    table = pd.read_csv(bundled.EXAMPLE_ANNUAL).merge(pd.read_csv(bundled.ZONES), on="zone")
    cases = table.query("coordination == 'Sankuru' and year >= 2016").filter(regex="^(active|passive)_").sum().sum()
    found = find(rows, "DRC Table 2", "Sankuru", "cases_2016_2020")
    assert (found.computed, found.verdict) == (cases, "reproduced" if abs(cases - 331) <= 3 else "differs")
    assert find(rows, "DRC Table 2", "Total", "cases_2000_2020").verdict == "reproduced"  # As the example is made.
    assert "data.atlas" in find(rows, "DRC Table 1", "Total", "excluded_urban_zones").reason
    assert {row.verdict for row in rows if row.table == "DRC Table 3"} == {"needs_atlas_data"}


@pytest.mark.parametrize("listed", [True, False])
def test_excluded_zones_are_split_by_coordination_only_if_the_zone_table_has_them(annual, listed):
    area, people = ("Bandundu Sud", 300_000) if listed else ("No coordination", None)
    parts = [("Bandundu Sud", "included", 19, 30_000, 4.8e6), (area, "urban", 1, 64, people)]
    parts += [("Total", *part[1:]) for part in parts]
    inclusion = pd.DataFrame(parts, columns=["coordination", "status", "zones", "cases", "population"])
    data = CaseData(annual, inclusion, None, synthetic=False)
    rows = count_layouts(PAPERS, data)[0].rows
    urban = find(rows, "DRC Table 1", "Bandundu Sud", "excluded_urban_cases_2000_2020")
    assert (urban.computed, urban.verdict) == ((64, "reproduced") if listed else (None, "needs_atlas_data"))
    assert find(rows, "DRC Table 1", "Total", "excluded_urban_cases_2000_2020").computed == 64
    assert find(rows, "DRC Table 1", "Bandundu Sud", "included_cases_2000_2020").verdict == "differs"


def test_the_papers_zones_take_the_users_data_but_not_their_zones_or_prices():
    own = analysis(zones="Gemena", preset="nmeb-2021", seed=7, economics={"inputs": {"nect_price": 1}})
    plans = paper_zones(own, "as-published")
    assert list(plans) == ["ango", "doruma", "ganga", "kikongo"]
    assert plans["ango"].value_job == analysis(zones="Ango", preset="as-published", seed=7).zones["ango"].value_job
    assert plans["ango"].fit.data.years == range(2000, 2021)


def test_a_zone_without_data_is_named_and_companions_join_on_request(tmp_path, monkeypatch):
    pd.read_csv(bundled.EXAMPLE_ANNUAL).query("zone == 'Ango'").to_csv(tmp_path / "annual.csv", index=False)
    own = analysis(zones="Ango", data={"annual": str(tmp_path / "annual.csv")})
    monkeypatch.chdir(tmp_path)
    job = published_job(own, ["published"])
    assert [str(path) for path in job.files if path not in job.rebuilt.values()] == [
        "results/published/as-published/ango/outcomes.nc"
    ]
    assert (
        job.zones[0].missing
        == "Kikongo cannot be fitted to your data: 0 of the 10 data points needed (fit.least_data_points.humans)."
    )
    write_comparison(tmp_path / "results" / "village" / "comparison.csv", [VILLAGE])
    assert list(published_job(own, ["published"]).companions) == ["village"]
    assert set(published_job(own, ["filariasis", "published"]).companions) == {"village", "filariasis"}


def test_the_page(results, rows):
    with chromium() as browser, opened(browser, results / "report" / "published.html", PHONE) as page:
        for verdict, count in Counter(row.verdict for row in rows).items():
            assert page.inner_text(f"#count-{verdict}") == f"{count:,}"
        assert page.locator("#not-run-filariasis").count() > page.locator("#not-run-village, #unexplained").count()
        page.select_option("#table", "Village Table 3")
        assert "<b>strategy 5</b>" in page.inner_text("#values")
        assert downloaded(page, "values")["computed"].tolist() == [20.48]
        page.select_option("#verdict", "reproduced")
        assert page.is_visible("#no-values")

        cost = find(rows, "DRC Table 24", "Kikongo, mean_as", "total_cost_thousand_usd_mean").computed
        cell = page.inner_text("#in-layout tr:has-text('Total cost') td")
        assert cell.startswith(f"{cost:,.0f} (") and cell.endswith("3,094 (1,474, 5,126)")
        cells = pd.read_csv(results / "published" / "reconstruction.csv")
        predicted = cells.query("role == 'predicted'")
        assert page.inner_text("#tally").startswith(f"{(predicted['verdict'] == 'agrees').sum()} of {len(predicted)} ")
        page.select_option("#rebuilt", index=2)
        shown = cells.query("table == 'DRC Table 26' and not quantity.str.contains('optimal_strategy|lower|upper')")
        for kind, count in shown["role"].where(shown["role"] != "predicted", shown["verdict"]).value_counts().items():
            assert page.locator(f"#rebuilt-table .cell-{kind}").count() == count
        page.click("#language-fr")
        for index in range(page.locator("#layout option").count()):
            page.select_option("#layout", index=index)
        assert "Yumbi is left out." in page.inner_text("#missing")
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")

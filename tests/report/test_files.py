"""The figures, the workbook, the words, and analyses at the edge."""

import re

import numpy as np
import openpyxl
import pytest
import shapely
import xarray as xr
from numpy.testing import assert_allclose

from browser import opened
from glossina import report
from glossina.analysis.national_jobs import check_figure_zones, report_job
from glossina.appraisal.stored_tables import read_result_table
from glossina.base import bundled
from glossina.base.errors import InputError
from glossina.report.index import SCRIPTS
from glossina.report.job import FIGURES, FigureJob, WorkbookJob, WorstZoneFiguresJob
from glossina.report.looks import looks
from glossina.report.page import Page
from glossina.report.rounding import significant
from glossina.report.words import INDEX, WEB, read_words
from glossina.report.writing import write_page
from helpers import analysis
from made_up import make_results, page_data, stage


def draw_figures(plan, results):
    for job in (*(report_job(plan, FigureJob, figure=name) for name in FIGURES), report_job(plan, WorstZoneFiguresJob)):
        stage(job, results)


def test_the_workbook_has_the_tables_with_names_as_text(study):
    stage(report_job(study.analysis, WorkbookJob), study.results)
    book = openpyxl.load_workbook(study.results / "report" / "tables.xlsx", read_only=True)
    notes = " ".join(str(row[1]) for row in book["About"].values)
    assert "Synthetic data" in notes and "failed: Kwamouth" in notes and "did not converge: Mosango" in notes
    header, *rows = book["cea"].rows
    table = read_result_table(study.results, "cea")
    assert [cell.value for cell in header] == table.columns.tolist()
    assert {row[0].data_type for row in rows} == {"s"} and set(study.names.values()) < {row[0].value for row in rows}
    assert_allclose(np.array([row[2].value for row in rows], float), table["cost"])


def test_the_figures_draw_the_cubes_numbers_and_name_the_gaps(study):
    totals = xr.load_dataset(study.results / "totals.nc")
    figure = report.totals_figure(totals, language="fr")
    mean = totals["yearly_new_infections"].sel(objective="recommended", statistic="mean", year=slice(2040))[0]
    assert_allclose(figure.axes[0].lines[1].get_ydata(), mean)
    words = " ".join(text.get_text() for text in figure.texts)
    assert all(name in words for name in ("Données fictives", "Kwamouth", "Sia", "Mosango"))

    folder = study.results / "zones" / "mosango"
    figure = report.decision_figure(*(xr.load_dataset(folder / name) for name in ("outcomes.nc", "information.nc")))
    cea = read_result_table(study.results, "cea").query("zone == 'Mosango'")
    points = [line.get_xydata()[0] for line in figure.axes[0].lines[-len(cea) :]]
    assert_allclose(points, np.c_[cea["dalys_averted"], cea["delta_cost"] / 1000], 1e-6)
    assert "did not converge" in " ".join(figure.get_supxlabel().split())


def test_the_map_takes_points_and_names_a_zone_without_one(study):
    places = {"ango": shapely.Point(26, 4), "Mosango": shapely.Point(18, -5), "Elsewhere": shapely.Point(20, 0)}
    figure = report.map_figure(xr.load_dataset(study.results / "country.nc"), places)
    assert figure.axes[1].collections[-1].get_offsets().tolist() == [[26, 4], [18, -5]]
    assert "for want of a location: <img" in " ".join(figure.get_supxlabel().split())


def test_the_map_has_the_country_and_the_zones_names(study):
    country = xr.load_dataset(study.results / "country.nc")
    for west, framed in ((14, True), (25, False)):
        axes = report.map_figure(
            country, {"Ango": shapely.Point(26, 4), "Mosango": shapely.Point(west, 2 - 7 * framed)}
        ).axes[0]
        assert [text.get_text() for text in axes.texts] == ["Ango", "Mosango"]
        # The DRC reaches from 12.2 to 31.3 degrees east. A closer view has it below.
        whole = axes if framed else axes.child_axes[0]
        assert whole.get_xlim()[0] < 12.2 and whole.get_xlim()[1] > 31.3


def test_the_budget_figure_marks_the_status_quo_and_the_plans(study):
    budget, country, totals = (
        xr.load_dataset(study.results / f"{name}.nc") for name in ("budget", "country", "totals")
    )
    marks = report.budget_figure(budget, country=country).axes[0].lines[1:]
    plans = totals.isel(area=0).sel(
        objective=["status_quo", "recommended", "budget"], horizon=2040, discount_rate=0.03, statistic="mean"
    )
    assert_allclose([line.get_xydata()[0] for line in marks], np.c_[plans["cost"] / 1e6, plans["dalys_averted"]], 1e-5)
    assert [line.get_label() for line in marks] == ["Status quo", "Recommended plan", "Plan within the budget"]


@pytest.mark.slow
def test_one_zone_with_one_strategy_one_variant_and_expected_counts(tmp_path, browser):
    others = dict.fromkeys(("max_as", "mean_as_vc", "max_as_vc"))
    projection = {"draws": 4, "runs_per_draw": 1, "strategy_sets": {"nmeb-2021": others}}
    lone = analysis(preset="nmeb-2021", zones=["Mosango"], projection=projection, report={"language": "fr"})
    make_results(lone, tmp_path)
    draw_figures(lone, tmp_path)
    starts = {path.name: path.read_bytes()[:4] for path in (tmp_path / "figures").rglob("*.*")}
    names = ("map", "totals", "budget", "past", "objectives", "mosango_fit", "mosango_projection", "mosango_decision")
    assert starts == {
        f"{name}.{kind}": start for name in names for kind, start in (("png", b"\x89PNG"), ("pdf", b"%PDF"))
    }
    with opened(browser, tmp_path / "report" / "index.html") as page:
        assert page.inner_text("#headline") == "Mosango\u00a0: maintenir le statu quo"
        assert page.locator("#map-strategies path.zone").count() == 1
        page.select_option("#objective", "budget")
        page.select_option("#zone", "mosango")
        page.evaluate("G.draw(true).then(() => null)")
        assert "rien à comparer" in page.inner_text("#zone-page") and "dollars US de 2018" in page.inner_text("main")


def test_no_fitted_zone(tmp_path, browser):
    empty = analysis(zones=["Mosango"], fit={"least_data_points": {"humans": 99, "animals": 99}})
    make_results(empty, tmp_path)
    draw_figures(empty, tmp_path)
    stage(report_job(empty, WorkbookJob), tmp_path)
    assert len(list((tmp_path / "figures").glob("*.p*"))) == 10
    with opened(browser, tmp_path / "report" / "index.html") as page:
        assert "no recommendation" in page.inner_text("#headline") and "Mosango" in page.inner_text(".gaps")


def test_the_page_holds_no_place_but_the_zones(study):
    data = page_data(study.page)
    places = [zone["place"] for zone in data["zones"]] + data["backdrop"]
    centres = [[zone.longitude, zone.latitude] for zone in study.analysis.zone_table.zones.values()]
    assert sorted(place["centre"] for place in places) == sorted(centres)


def test_without_scripts_the_page_still_gives_the_recommendation(study):
    shown = study.page.read_text(encoding="utf-8").split("<script")[0]
    assert "best value for money" in shown and "Ango" in shown and "failed: Kwamouth" in shown


def test_a_page_links_only_to_pages_that_are_there(tmp_path, browser, study):
    (tmp_path / "village.html").touch()
    data = page_data(study.page) | {"zones": []}
    write_page(tmp_path, Page("index", INDEX, data, synthetic=False, scripts=SCRIPTS, plots=False))
    with opened(browser, tmp_path / "index.html") as page:
        assert [link.get_attribute("href") for link in page.locator("footer a").all()] == ["village.html"]
        assert page.locator("#synthetic").count() == 0


def test_a_misspelt_figure_zone_is_refused():
    with pytest.raises(InputError, match=r"figure_zones.*Kikngo.*Kikongo"):
        check_figure_zones(analysis(zones=["Ango"], report={"figure_zones": ["Kikngo"]}))


@pytest.mark.parametrize("name", [folder.name for folder in WEB.iterdir()])
def test_both_languages_fill_in_the_same_values(name):
    for key, (english, french) in read_words(
        INDEX.with_name(name) if name in ("index", "kit") else bundled.in_studies("web")[name]
    ).items():
        assert set(re.findall(r"{\w+}", english)) == set(re.findall(r"{\w+}", french)), key


def test_strategies_never_share_a_look():
    names = ["mean_as", "int_as", "max_as", "restart_ps", *(f"own <b>{number}" for number in range(12))]
    found = looks(names)
    assert len({(look.colour, look.hatched) for look in found.values()}) == 16
    assert found["own <b>3"].label == {"en": "own <b>3", "fr": "own <b>3"}


def test_rounding_is_as_printed():
    values = np.random.default_rng(1).normal(size=500) * 10.0 ** np.arange(-10, 10).repeat(25)
    assert significant(values, 3).tolist() == [float(f"{value:.3g}") for value in values]

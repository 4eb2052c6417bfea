from types import SimpleNamespace

import pandas as pd
import pytest

from browser import chromium, opened
from glossina.analysis.plan import Plan
from glossina.base import bundled
from made_up import make_results

NAMES = {"Kikongo": '<img src=x onerror="alert(1)"> & $é$ </script>', "Yasa Bonga": "=1+1 {zone}"}
GAP = {
    "screening": "mean",
    "changes": {2026: {"screening": "none"}, 2028: {"screening": "mean"}},
    "label": {"en": "<b>No funds", "fr": "<b>Sans fonds"},
}
ZONES = ["Ango", "Kikongo", "Kwamouth", "Mosango", "Sia", "Yasa Bonga"]


@pytest.fixture(scope="session")
def study(tmp_path_factory):
    """Kwamouth has failed, Sia has too few data, Mosango has not converged, and Ango has one variant.

    Yasa Bonga's last year is beyond the model.
    """
    folder = tmp_path_factory.mktemp("study")
    annual = pd.read_csv(bundled.EXAMPLE_ANNUAL).query("zone in @ZONES and (zone != 'Sia' or year > 2017)")
    annual.loc[(annual["zone"] == "Yasa Bonga") & (annual["year"] == 2020), "passive_2"] += 800
    annual.replace({"zone": NAMES}).to_csv(folder / "annual.csv", index=False)
    pd.read_csv(bundled.ZONES).replace({"zone": NAMES}).to_csv(folder / "zones.csv", index=False)
    settings = {
        "zones": [NAMES.get(name, name) for name in ZONES],
        "data": {"annual": "annual.csv", "zones": "zones.csv"},
        "projection": {
            "draws": 40,
            "runs_per_draw": 2,
            "conditioning": "none",
            "strategy_sets": {"general": {"gap": GAP}},
        },
        "areas": {"Ango": {"fit": {"variants": ["humans"]}}},
        "national": {"budget": {"total": 9e6, "frontier_points": 3}},
    }
    analysis = Plan(folder, overrides=settings, failures={"kwamouth": "its fit job failed"})
    results = make_results(analysis, folder / "results", not_converged=["mosango"])
    return SimpleNamespace(analysis=analysis, results=results, page=results / "report" / "index.html", names=NAMES)


@pytest.fixture(scope="module")
def browser():
    with chromium() as started:
        yield started


@pytest.fixture(scope="module")
def open_page(browser, study):
    with opened(browser, study.page) as page:
        yield page


@pytest.fixture
def page(open_page):
    """As it opens. Loading it again for each test would be slow."""
    open_page.evaluate("location.hash = ''")
    open_page.wait_for_selector("#country-page")
    open_page.evaluate("G.set({...R.defaults(), language: 'en', layer: 'p_eot'}).then(() => null)")
    return open_page

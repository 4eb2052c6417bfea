"""Each kind of advice in the browser, from a cube whose runs are made to show one at each horizon and rate."""

import shutil

import numpy as np
import pytest
import xarray as xr

from browser import opened
from glossina.analysis.national_jobs import report_job
from glossina.report.job import PageJob
from made_up import stage, zone_page


def first(share, then, otherwise=0.0):
    return np.where(np.arange(80) < share * 80, then, otherwise)


# By horizon and rate: the strategies that are worth having, with their extra cost and DALYs averted.
CASES = {
    (2030, 0): {
        "int_as_full_vc_restart_ps": (3.7e6, 92_800 + first(0.5, 2000, -2000)),
        "full_vc_restart_ps": (3.6e6, 92_590),
        "restart_ps": (572_000, 61_600),
    },
    (2030, 0.03): {"restart_ps": (first(0.25, -8e5, 5e4), 0)},
    (2040, 0): {"int_as_no_ps": (-1e5, -10)},
    (2040, 0.03): {"restart_ps": (-1e4, 0)},
    (2050, 0): {"restart_ps": (1e5, first(0.6, 1000))},
    (2050, 0.03): {"restart_ps": (1e4, 0), "full_vc_restart_ps": (-1e5, -1000)},
}


@pytest.fixture(scope="module")
def crafted(study, browser, tmp_path_factory):
    results = shutil.copytree(study.results, tmp_path_factory.mktemp("crafted") / "results")
    path = results / "zones" / "ango" / "outcomes.nc"
    cube = xr.load_dataset(path)
    cube["cost"][:], cube["dalys"][:], cube["eot_year"][:] = 9e6, 1e5, first(0.7, 2025, 2045)
    cube["cost"].loc["no_activity"], cube["eot_year"].loc["int_as_no_ps"] = 1e6, first(0.5, 2025, 2045)
    for (horizon, rate), strategies in CASES.items():
        for strategy, (cost, dalys) in strategies.items():
            place = {"strategy": strategy, "horizon": horizon, "discount_rate": rate}
            cube["cost"].loc[place], cube["dalys"].loc[place] = 1e6 + cost, 1e5 - dalys
    cube.drop_encoding().to_netcdf(path)
    zone_page(study.analysis, "ango", results)
    stage(report_job(study.analysis, PageJob), results)
    with opened(browser, results / "report" / "index.html") as page:
        yield page


def advice(page, horizon, rate, zone="ango", **others):
    page.select_option("#zone" if zone else "#area", zone)
    page.evaluate("(state) => void G.set({...R.defaults(), ...state})", {"horizon": horizon, "rate": rate, **others})
    return " ".join(page.inner_text("#advice").split())


@pytest.mark.parametrize(
    ("terms", "phrases"),
    [
        (
            (2030, 0),
            [
                "Clear gain The status quo is better value in <1%",
                "cost $3.7 million more and gain 92,800",
                "“clinics restarted” averts 61,600 of those 92,800 DALYs for $572,000",
                "about how to act, not whether: “clinics restarted + full vector control”",
            ],
        ),
        ((2030, 0.03), ["Insurance It does not pay in 75%", "costs more in 75%", "or later is 30%", "save $163,000"]),
        ((2040, 0), ["Saving that risks elimination", "costs 20 points", "more than $4,750", "falls from 70% to 50%"]),
        ((2040, 0.03), ["No real difference It differs from the status quo by $10,000"]),
        ((2050, 0), ["Likely gain", "better value in 40%"]),
        ((2050, 0.03), ["Ango: keep the status quo", "Whether to change is too close to call: “clinics restarted”"]),
    ],
)
def test_each_kind_is_said_with_its_numbers(crafted, terms, phrases):
    text = advice(crafted, *terms)
    assert not [phrase for phrase in phrases if phrase not in text], text
    crafted.click("#language-fr")
    french = crafted.inner_text("#advice")
    crafted.click("#language-en")
    assert "{" not in french and "status quo" not in french


def test_the_country_opens_with_the_zone_that_matters(crafted):
    text = advice(crafted, 2030, 0, zone="")
    assert crafted.inner_text("#headline") == "Act first in Ango"
    assert "averts 61,600 of those 92,800 DALYs for $572,000" in text
    assert crafted.locator("#zones tbody th a").first.inner_text() == "Ango"


def test_a_plan_for_another_objective_is_judged_too(crafted):
    text = advice(crafted, 2040, 0, objective="minimum_cost", wtp_eot=10_000)
    assert "Saving that risks elimination" in text and "worth less than what it loses" in text
    text = advice(crafted, 2050, 0.03, objective="minimum_cost")
    assert "Poor value for money" in text and "save $100,000 and lose 1,000" in text


def test_between_the_values_worked_out_a_kind_is_given_only_if_its_neighbours_agree(crafted):
    text = advice(crafted, 2050, 0, wtp_daly=700)
    assert "Likely gain" in text and "nearest values worked out: $750 a DALY" in text
    # It pays from $167 a DALY, and the grid has 150 and 200.
    assert "The best strategy changes near your values" in advice(crafted, 2050, 0, wtp_daly=170)
    kinds = [advice(crafted, 2050, 0, wtp_daly=value).split("clinics ")[1][:6] for value in (200, 210, 250)]
    assert kinds == ["No rea", "Not cl", "Likely"]
    assert "Not classed" in advice(crafted, 2050, 0, wtp_daly=9000)


def test_a_saving_that_only_discounting_makes_is_owned_up_to(crafted, study):
    yearly = xr.load_dataset(study.results / "country.nc")["yearly_cost"].sel(zone="Ango", statistic="mean")
    extra = float((yearly.sel(strategy="restart_ps") - yearly.sel(strategy="no_activity")).sel(year=slice(2030)).sum())
    assert f"Without discounting, it would cost ${float(f'{extra:.3g}'):,.0f} more" in advice(crafted, 2030, 0.03)
    assert "Without discounting" not in advice(crafted, 2050, 0)

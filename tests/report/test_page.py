"""The main page in Chromium with the network off, against the cubes and the decision library."""

import itertools

import numpy as np
import pandas as pd
import pytest
import xarray as xr
from numpy.testing import assert_allclose

from browser import DESKTOP, PHONE, downloaded
from glossina import decision
from glossina.appraisal.advice_table import advice_row
from glossina.appraisal.cea import appraise
from glossina.appraisal.stored_tables import read_result_table
from glossina.base.names import slug


def typed(page, name, value):
    page.fill(f"#{name}", str(value))
    page.press(f"#{name}", "Enter")


def plan(page):
    table = downloaded(page, "zones").dropna(subset="strategy")
    return table.set_index(table["zone"].str.removeprefix("'"))


def runs_of(study, zone, horizon, rate):
    cube = xr.load_dataset(study.results / "zones" / slug(zone) / "outcomes.nc")
    runs = cube[["cost", "dalys"]].sel(horizon=horizon, discount_rate=rate, drop=True)
    return runs.assign(eliminated=cube["eot_year"] <= 2030).drop_vars("variant")


def test_it_opens_with_the_recommendation_and_its_doubts(page, study):
    expected = read_result_table(study.results, "recommendations").dropna(subset="strategy").set_index("zone")
    words, numbers = ["strategy", "advice", "doubt", "rival", "step"], ["nmeb", "p_eot", "p_eot_comparator"]
    shown = plan(page)
    assert shown.index.tolist() == expected.index.tolist()
    assert shown[words].to_csv() == expected[words].to_csv()
    assert_allclose(shown[numbers], expected[numbers], 1e-7, 1e-7)
    assert expected.index[0] in page.inner_text("#headline")
    assert "Ango: restart screening in clinics" in page.inner_text("#stakes")
    assert "15 June 2025. The data end in 2020, and the plans start in 2024" in page.inner_text("#dateline")
    assert "Synthetic data" in page.inner_text("#synthetic")
    assert "assumed, not measured" in page.inner_text("#cautions")
    notes = [page.inner_text("#cautions"), *page.locator(".gaps").all_inner_texts()]
    assert len(notes) == 5
    for note in notes:
        assert "failed: Kwamouth" in note and "too few data: Sia" in note and "did not converge: Mosango" in note


@pytest.mark.parametrize(
    ("objective", "choices"),
    [
        ("status_quo", {"objective": "status_quo"}),
        ("minimum_cost", {"objective": "minimum_cost"}),
        ("eot_2040", {"objective": "eot", "target_year": "2040"}),
        ("budget", {"objective": "configured_budget"}),
        ("budget", {"objective": "budget"}),
    ],
)
def test_each_objective_has_the_plan_and_totals_of_the_cube(page, study, objective, choices):
    for name, value in choices.items():
        page.select_option(f"#{name}", value)
    if choices["objective"] == "budget":
        typed(page, "budget", 9)
    cube = xr.load_dataset(study.results / "totals.nc").sel(objective=objective)
    chosen = cube["chosen_strategy"].to_series()
    assert plan(page)["strategy"].to_dict() == chosen[chosen != ""].to_dict()
    totals = downloaded(page, "totals").set_index("quantity")
    then = cube.isel(area=0).sel(horizon=2040, discount_rate=0.03, year=int(choices.get("target_year", 2030)))
    for quantity, row in totals.iterrows():
        expected = then[quantity].sel(statistic=["mean", "lower", "upper"])
        assert_allclose(row[["mean", "lower", "upper"]].astype(float), expected, rtol=1e-5, atol=1e-4, err_msg=quantity)
    assert set(totals["zones_failed"]) == {"Kwamouth"} and totals["synthetic_data"].all()


def test_a_coordination_has_its_own_totals_and_years(page, study):
    page.select_option("#area", "Bandundu Sud")
    page.select_option("#horizon", "2050")
    page.select_option("#rate", "0")
    page.select_option("#objective", "status_quo")
    cube = xr.load_dataset(study.results / "totals.nc").sel(objective="status_quo", area="Bandundu Sud")
    cost = cube["cost"].sel(horizon=2050, discount_rate=0)
    totals = downloaded(page, "totals").set_index("quantity")
    assert_allclose(totals.loc["cost", ["mean", "upper"]].astype(float), cost.sel(statistic=["mean", "upper"]), 1e-6)
    assert page.inner_text("#total-cost") == f"${float(cost[0]) / 1e6:.3g}\u00a0million"
    yearly = downloaded(page, "supplies")
    for name in ("cost", "tests_catt", "courses_nect"):
        assert_allclose(yearly[name], cube[f"yearly_{name}"].sel(statistic="mean", year=slice(2050)), 1e-5, 1e-5)


@pytest.mark.parametrize(("wtp_daly", "wtp_eot", "horizon", "rate"), [(77, 0, 2030, 0), (1250, 25000, 2050, 0.03)])
def test_the_readers_thresholds_give_the_librarys_choice(page, study, wtp_daly, wtp_eot, horizon, rate):
    typed(page, "wtp_daly", wtp_daly)
    typed(page, "wtp_eot", wtp_eot)
    page.select_option("#horizon", str(horizon))
    page.select_option("#rate", str(rate))
    terms = {"wtp_daly": wtp_daly, "wtp_eot": wtp_eot, "horizon": horizon, "discount_rate": rate}
    settings = study.analysis.config.national.decision.model_copy(update=terms)
    for zone, row in plan(page).iterrows():
        runs = runs_of(study, zone, horizon, rate)
        table = appraise(runs.drop_vars("draw"), runs["draw"], row["comparator"], settings).set_index("strategy")
        assert table.loc[row["strategy"], "recommended"]
        numbers = ["cost", "delta_cost", "dalys_averted", "p_eot"]
        assert_allclose(row[numbers].astype(float), table.loc[row["strategy"], numbers].astype(float), 1e-7, 1e-7)
        if wtp_daly in study.analysis.config.national.report.wtp_daly:
            advice, words = advice_row(runs, row["comparator"], settings), ["advice", "doubt", "rival", "step"]
            assert row[words].fillna("").tolist() == [advice.get(name) or "" for name in words]


def test_a_plan_without_intervals_says_so(page):
    page.select_option("#objective", "budget")
    page.select_option("#maximise", "zones_eot")
    for budget in (6, 7, 8, 10, 12):
        typed(page, "budget", budget)
        if "not one of them" in page.inner_text("#totals"):
            break
    assert downloaded(page, "totals")["lower"].isna().all()


def test_a_budget_below_the_cheapest_plan_states_the_minimum(page, study):
    page.select_option("#objective", "budget")
    typed(page, "budget", 0.001)
    totals = xr.load_dataset(study.results / "totals.nc")
    least = totals["cost"].sel(objective="minimum_cost", horizon=2040, discount_rate=0.03, statistic="mean")[0]
    assert f"the cheapest plan costs ${np.ceil(least.item()):,.0f}." in page.inner_text("#below-minimum")


def solved(page, cost, gain, budget):
    order = cost.argsort(axis=1, kind="stable")
    cost, gain = (np.take_along_axis(each, order, 1) for each in (cost, gain))
    zones = [[{"cost": c, "gain": g} for c, g in zip(*own, strict=True)] for own in zip(cost, gain, strict=True)]
    found = page.evaluate("([zones, budget]) => R.optimise(zones, budget)", [zones, budget])
    chosen = np.arange(len(cost)), found["choice"]
    assert found["exact"] and cost[chosen].sum() <= budget
    return gain[chosen].sum()


def test_the_browsers_optimiser_equals_brute_force_and_the_library(page):
    rng = np.random.default_rng(6)
    plans = np.arange(5), np.array(list(itertools.product(range(4), repeat=5)))
    for _ in range(60):
        cost, gain = rng.integers(-3, 12, (2, 5, 4)).astype(float)  # Whole numbers, for many ties
        budget = float(rng.integers(cost.min(1).sum(), cost.max(1).sum() + 2))
        assert solved(page, cost, gain, budget) == gain[plans].sum(1)[cost[plans].sum(1) <= budget].max()

    cost = rng.lognormal(13, 1, (166, 6))
    gain = np.sqrt(cost) * rng.lognormal(0, 1, (166, 1)) * rng.uniform(0.8, 1, cost.shape)
    labelled = [xr.DataArray(each, {"zone": range(166), "strategy": list("abcdef")}) for each in (cost, gain)]
    for budget in np.linspace(cost.min(1).sum(), cost.max(1).sum(), 6)[1:-1]:
        assert_allclose(solved(page, cost, gain, budget), decision.optimise_budget(*labelled, budget)["gain"], 1e-9)


def test_each_map_shows_the_cubes_values(page, study):
    country = xr.load_dataset(study.results / "country.nc").sel(year=2030, horizon=2040, statistic="mean")
    own = country.isel(strategy=country["recommended"].argmax("strategy"))
    expected = {name: own[name] for name in ("p_eot", "cases_reported", "deaths_undetected", "new_infections")}
    expected["p_infection_remains"] = own["p_infection_remains"]
    expected["animal_support"] = own["weight"].sel(variant="animals").where(own["zone"] != "Ango")
    expected["animal_effect"] = own["p_eot_by_variant"].diff("variant").squeeze()
    for layer, values in expected.items():
        page.select_option("#layer", layer)
        shown = downloaded(page, "map-layer").query("fit_status in ['converged', 'not_converged']")
        assert_allclose(shown[layer], values, rtol=1e-5, atol=2e-4, err_msg=layer)
    assert page.locator("#map-strategies circle.zone").count() == 6


def test_a_zones_page_has_the_numbers_of_its_runs(page, study):
    page.click("#map-strategies [data-zone=mosango]")
    page.wait_for_selector("#zone-page")
    assert "did not converge" in page.inner_text("#advice .grave")
    page.select_option("#horizon", "2050")
    typed(page, "wtp_daly", 750)
    runs = runs_of(study, "Mosango", 2050, 0.03)
    order, comparator = runs["strategy"].to_numpy(), study.analysis.zones["mosango"].comparator

    summary = downloaded(page, "summary")
    extra = runs["cost"].astype(float) - runs["cost"].sel(strategy=comparator)
    for name, values in {"dalys": runs["dalys"], "delta_cost": extra}.items():
        shown = summary.query(f"quantity == {name!r} and discount_rate == 0.03")[["value", "lower", "upper"]]
        assert_allclose(shown, np.c_[values.mean("run"), values.quantile([0.025, 0.975], "run").T], 1e-5, 1e-4)
    icers = decision.icer_table(runs["cost"], runs["dalys"], comparator).set_index("strategy").loc[order]
    assert summary.query("quantity == 'icer'")["status"].tolist() == icers["status"].tolist()
    assert_allclose(summary.query("quantity == 'icer'")["value"], icers["icer"], 1e-7)

    heat = downloaded(page, "heat-map").set_index(["wtp_daly", "wtp_eot"]).to_xarray()
    accepted = decision.acceptability(
        runs, wtp_daly=list(heat["wtp_daly"].values), wtp_eot=list(heat["wtp_eot"].values)
    )
    assert (heat["strategy"] == accepted["best"]).all()
    assert abs(heat["p_optimal"] - accepted["frontier"]).max() < 6e-4
    premium = downloaded(page, "premium").set_index("strategy").loc[order]
    expected = decision.elimination_premium(runs, wtp_daly=750).to_dataframe().loc[order]
    expected["premium"] = expected["premium"].where(expected["delta_p_eot"] > 0)  # As in premium.csv
    expected["opportunity_cost_dalys"] = expected["premium"] / 750
    for name in (
        "delta_cost",
        "justifiable_cost",
        "delta_p_eot",
        "premium",
        "premium_per_point",
        "opportunity_cost_dalys",
    ):
        assert_allclose(premium[name], expected[name], 1e-6, 1e-6, err_msg=name)

    page.select_option("#strategy", "int_as")
    page.select_option("#past", "all")
    assert {"Intensified screening", "Simulated past"} <= set(downloaded(page, "zone-infections")["series"])
    page.go_back()
    page.wait_for_selector("#country-page")


@pytest.mark.parametrize(("language", "viewport"), [("en", DESKTOP), ("fr", PHONE)])
def test_every_part_draws_downloads_and_fits_the_screen(page, study, language, viewport):
    page.set_viewport_size(viewport)
    page.click(f"#language-{language}")
    assert page.get_attribute("html", "lang") == language
    for zone in ("", slug(study.names["Kikongo"]), "sia", "kwamouth"):
        page.select_option("#zone", zone)
        page.evaluate("G.draw(true).then(() => null)")
        assert page.locator(".plot:not(:has(.main-svg)), figure:not(:has(.download)), img").count() == 0
        assert page.evaluate("document.documentElement.scrollWidth") <= viewport["width"]
        text = page.inner_text("main").replace("{zone}", "")
        assert not [
            fault for fault in ("undefined", "NaN", "null", "[object", "{") if fault in text.replace("nulle", "")
        ]
        if language == "en":
            # Chromium lets a page save only ten files at a stretch, so these are read before they are saved.
            lines = page.evaluate("""async () => {
                const [files, own] = [[], [URL.createObjectURL, HTMLAnchorElement.prototype.click]];
                [URL.createObjectURL, HTMLAnchorElement.prototype.click] = [(file) => files.push(file), () => null];
                document.querySelectorAll(".download").forEach((button) => button.click());
                [URL.createObjectURL, HTMLAnchorElement.prototype.click] = own;
                return Promise.all(files.map(async (file) => (await file.text()).trim().split("\\n").length));
            }""")
            assert len(lines) == page.locator("figure").count() and all(count > 1 for count in lines)
    page.set_viewport_size(DESKTOP)


def test_a_users_strategy_has_their_label_and_says_what_it_does(page):
    page.select_option("#zone", "mosango")
    assert "<b>No funds" in page.inner_text("#summary") and "From 2026: no active" in page.inner_text("#activities")
    page.click("#language-fr")
    assert "<b>Sans fonds" in page.inner_text("#summary") and "<b>Sans fonds" in page.inner_text("#zone-eot .legend")


def test_names_stay_text(page, study):
    for name in study.names.values():
        assert name in page.inner_text("#zones")
    assert "'=1+1 {zone}" in downloaded(page, "zones")["zone"].tolist()
    page.select_option("#zone", label=study.names["Kikongo"])
    assert page.inner_text("#headline").startswith(study.names["Kikongo"] + ": ")
    assert "<img" not in study.page.read_text(encoding="utf-8")


def test_it_works_by_keyboard_and_refuses_a_bad_number(page):
    page.focus("#objective")
    page.keyboard.press("Tab")
    page.keyboard.type("-5")
    page.keyboard.press("Tab")
    assert "Not changed" in page.inner_text("[role=alert]") and page.input_value("#wtp_daly") == "500"
    assert page.evaluate("document.activeElement.id") == "wtp_eot"
    page.keyboard.press("Tab")
    page.keyboard.press("ArrowDown")
    assert "2024\u20132050" in page.inner_text("#advice")
    page.press("#reset", "Enter")
    assert page.input_value("#horizon") == "2040"
    page.locator("#zones a", has_text="Sia").press("Enter")
    page.wait_for_selector("#zone-page")
    assert page.evaluate("document.activeElement.id") == "headline"
    assert "of the 10 data points needed" in page.inner_text("#zone-page")


def test_a_column_sorts(page):
    page.locator("#zones th button", has_text="Total cost").click()
    costs = pd.Series(page.locator("#zones tbody td:nth-child(5)").all_inner_texts()[:4])
    amounts = costs.str.replace(r"[^\d.]", "", regex=True).astype(float) * np.where(
        costs.str.contains("million"), 1e6, 1
    )
    assert amounts.is_monotonic_decreasing and amounts.nunique() > 1
    page.evaluate("void G.set({'zones-sort': null})")


def test_the_note_about_changed_settings_goes_when_they_are_put_back_by_hand(page):
    page.select_option("#objective", "budget")
    typed(page, "budget", 3)
    assert "not the analysis's own" in page.inner_text("#changed")
    page.select_option("#objective", "recommended")
    assert not page.inner_text("#changed")


def test_the_status_and_the_past_are_those_of_the_tables_and_the_cube(page, study):
    past = downloaded(page, "past-cases").dropna(subset="y").groupby("series")["y"].agg(list)
    cube = xr.load_dataset(study.results / "totals.nc").isel(area=0).sel(statistic="mean")
    assert_allclose(past["Reported, in the model"], cube["past_cases_reported"], 1e-5)
    assert_allclose(past["Cases really reported"], cube["observed_cases"])
    status = read_result_table(study.results, "status").set_index("zone").loc["Ango"]
    page.select_option("#zone", "ango")
    text = page.inner_text("#status")
    assert f"({status.infected_lower:,.0f} to {status.infected_upper:,.0f})" in text
    assert f"was in {status.last_case_year:.0f}. In 6 of the years since, cases were not looked for" in text
    criteria = read_result_table(study.results, "elimination").query("zone == 'Ango'")
    summary = downloaded(page, "summary")
    for name in ("p_five_years_no_case", "p_five_years_low_incidence", "eot_year_mean"):
        assert_allclose(summary.loc[summary["quantity"] == name, "value"], criteria[name], atol=1e-3)


def test_a_zone_that_the_model_cannot_explain_is_named_beside_every_total_and_marked_on_its_fit(page, study):
    cube = xr.load_dataset(study.results / "country.nc")
    unexplained = cube["zone"][~cube["fits_recent_data"]].to_numpy().tolist()
    assert "Ango" not in unexplained and unexplained
    for note in (page.inner_text("#cautions"), *page.locator(".gaps").all_inner_texts()):
        assert all(zone in note.partition("does not explain")[2].partition("Left out")[0] for zone in unexplained)
    page.select_option("#zone", slug(unexplained[0]))
    assert page.inner_text("#advice .grave").startswith("The model does not explain")
    assert page.locator("#advice .kind:not(.grave)").count() == 0
    for source in ("active", "passive"):
        marked = downloaded(page, f"fit-{source}").query("series == 'Not explained by the model'")["x"]
        assert marked.tolist() == cube["data_year"][cube[f"misfit_{source}"].sel(zone=unexplained[0])].values.tolist()

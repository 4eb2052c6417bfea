"""The one-page briefs, and the page on a phone."""

import re

import pytest

from browser import DESKTOP, PHONE
from glossina.appraisal.stored_tables import read_result_table
from glossina.base.names import slug

CLIPPED = """() => [...document.querySelectorAll("figure:not(#heat-map) .scroll, .tiles dd")]
    .filter((each) => each.scrollWidth > each.clientWidth + 1).map((each) => each.closest("[id]").id)"""


def amounts(cells):
    """As printed to three figures."""
    return [
        float(re.sub(r"[^\d.-]", "", text.replace("\u2212", "-"))) * (1e6 if "million" in text else 1) for text in cells
    ]


def sheets(page):
    return re.findall(rb"/MediaBox \[0 0 (\d+)\S* (\d+)\S*\]", page.pdf(prefer_css_page_size=True))


@pytest.fixture
def phone(page):
    page.set_viewport_size(PHONE)
    page.wait_for_selector("details")
    yield page
    page.set_viewport_size(DESKTOP)
    page.wait_for_selector("details", state="detached")


@pytest.mark.parametrize(("zone", "language"), [("", "en"), ("", "fr"), ("ango", "fr"), ("mosango", "en")])
def test_a_brief_prints_on_one_sheet_of_a4(page, zone, language):
    page.select_option("#zone", zone)
    page.click(f"#language-{language}")
    headline, cautions = page.inner_text("#headline"), page.inner_text("#cautions")
    page.click("#open-brief")
    text = page.inner_text("#brief")
    assert headline in text and cautions in text
    assert all(words in text for words in ("2020", "2024", "Synthetic" if language == "en" else "fictives"))
    ((width, height),) = sheets(page)
    assert abs(int(width) - 595) <= 1 and abs(int(height) - 842) <= 1


def test_a_brief_has_the_tables_numbers(page, study):
    rows = read_result_table(study.results, "recommendations").dropna(subset="strategy")
    page.click("#open-brief")
    page.wait_for_selector("#brief-zones")
    assert page.locator("#brief-zones tbody b").all_inner_texts() == rows["zone"].tolist()
    for column, name in ((2, "delta_cost"), (3, "dalys_averted")):
        shown = amounts(page.locator(f"#brief-zones td:nth-child({column})").all_inner_texts())
        assert shown == pytest.approx(rows[name].tolist(), rel=0.006, abs=0.5)

    page.select_option("#zone", slug(rows["zone"].iloc[0]))
    own = (
        read_result_table(study.results, "cea")
        .set_index(["zone", "strategy"])
        .loc[tuple(rows.iloc[0][["zone", "strategy"]])]
    )
    cells = page.locator("#brief-choices tr", has_text="This plan").locator("td").all_inner_texts()
    assert amounts(cells[:3]) == pytest.approx(
        own[["cost", "delta_cost", "dalys_averted"]].tolist(), rel=0.006, abs=0.5
    )
    page.click("#leave-brief")
    page.wait_for_selector("#summary")


def test_a_brief_with_many_cautions_is_still_one_sheet_on_a_phone(phone):
    notes = [{"kind": "note", "text": "A long note about this zone. " * 5}] * 15
    own = "G.data.zones.find((zone) => zone.id === 'ango').cautions"
    phone.evaluate(f"(notes) => {own}.push(...notes)", notes)
    phone.evaluate("location.hash = 'zone=ango&view=brief'")
    phone.wait_for_selector("#brief")
    found = len(sheets(phone)), phone.inner_text("#brief").count("A long note")
    phone.evaluate(f"{own}.splice(-15)")
    assert found == (1, 75)
    assert phone.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]


@pytest.mark.parametrize("zone", ["", "ango"])
def test_a_phone_has_a_short_page_and_clips_no_number(phone, zone):
    phone.click("#language-fr")
    phone.select_option("#zone", zone)
    assert phone.evaluate("document.documentElement.scrollHeight") < 4500
    sections = [each.get_attribute("id") for each in phone.locator("details").all()]
    for section in sections:
        phone.click(f"#{section} summary")
        phone.wait_for_selector(f"#{section} > :nth-child(2)", state="attached")
    phone.evaluate("G.draw(true).then(() => null)")
    found = phone.evaluate(CLIPPED), phone.locator(".plot:not(:has(.main-svg))").count()
    width, plots = phone.evaluate("document.documentElement.scrollWidth"), phone.locator(".plot").count()
    phone.evaluate("(ids) => void G.set(Object.fromEntries(ids.map((id) => [id, false])))", sections)
    assert found == ([], 0) and plots > 8 and width <= PHONE["width"]


def test_a_phone_shows_the_recommended_column_first(phone, study):
    rows = read_result_table(study.results, "cea").query("zone == 'Ango'").set_index("strategy")
    phone.select_option("#zone", "ango")
    phone.click("#section-strategies summary")
    phone.select_option("#beside", other := rows.index[~rows["recommended"].astype(bool)][-1])
    assert "This plan" in phone.locator("#summary thead th").nth(1).inner_text()
    box = phone.locator("#summary thead th").last.bounding_box()
    assert box["x"] + box["width"] <= PHONE["width"]
    shown = amounts(phone.locator("#summary tr", has_text="Net benefit").locator("td").all_inner_texts())
    assert shown == pytest.approx([rows["nmeb"].max(), rows.loc[other, "nmeb"]], rel=0.006)
    phone.click("#section-strategies summary")

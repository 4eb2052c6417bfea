"""The report for 166 zones: its size, and how long it takes to open and to answer each control.

With GLOSSINA_REPORT set to the index.html of a whole-country run, that page is measured. Otherwise five zones are
projected, and their results dealt out over the 166 outlines. Copies lie too far apart in the file to compress better.
"""

import os
import time
from pathlib import Path

import numpy as np

from browser import chromium, opened
from glossina.report.index import SCRIPTS
from glossina.report.page import Page
from glossina.report.words import INDEX
from glossina.report.writing import write_page
from helpers import analysis
from made_up import make_results, page_data

OUT_OF_REACH = ", over six charts"
"""No control is on the screen there, so this shows the cost of the charts and is not held to the target."""
# From the event to the frame after it, with every chart on the screen drawn.
CHANGE = """async ([id, value]) => {
    const [control, start] = [document.getElementById(id), performance.now()];
    if (value === null) control.click();
    else {
        control.value = value;
        control.dispatchEvent(new Event("change"));
    }
    await G.drawing;
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    return (performance.now() - start) / 1000;
}"""


def five_zones(folder):
    five = analysis(zones=["Ango", "Kikongo", "Kwamouth", "Mosango", "Yasa Bonga"], projection={"runs_per_draw": 1})
    return make_results(five, folder) / "report" / "index.html"


def dealt_out(page, folder):
    data, rng, zones = page_data(page), np.random.default_rng(0), []
    places = [zone["place"] for zone in data["zones"]] + data["backdrop"]
    for index, (key, zone) in enumerate(analysis(zones=["Ango"]).zone_table.zones.items()):
        source = data["zones"][index % len(data["zones"])]
        scaled = {name: np.array(source[name]) * rng.lognormal(0, 0.7) for name in ("cost", "dalys")}
        own = {"id": key, "name": zone.zone, "coordination": zone.coordination, "place": places[index]}
        own["present"] = source["present"] | {"zone": zone.zone}
        zones.append(source | scaled | own)
    areas = {"", *(zone["coordination"] for zone in zones)}
    intervals = {name: dict.fromkeys(areas, own[""]) for name, own in data["intervals"].items()}
    ranking = [data["ranking"][0] | {"zone": zone["name"]} for zone in zones]
    whole = data | {"zones": zones, "backdrop": [], "intervals": intervals, "ranking": ranking}
    whole["past"] = dict.fromkeys(areas, data["past"][""])
    write_page(folder, Page("index", INDEX, whole, synthetic=True, scripts=SCRIPTS))
    return folder / "index.html"


def answers(page):
    zones, areas, budget = page.evaluate("[R.analysed(G.data.zones).map((zone) => zone.id), R.areas(), G.state.budget]")
    seconds, tools = {}, page.context.new_cdp_session(page)
    tools.send("Performance.enable", {"timeDomain": "threadTicks"})

    def busy():
        """Processor seconds of the page's own thread, which other work on the machine does not lengthen."""
        return {each["name"]: each["value"] for each in tools.send("Performance.getMetrics")["metrics"]}["TaskDuration"]

    def change(name, *values, where=""):
        before = busy()
        waits = [page.evaluate(CHANGE, [name, value]) for value in values]
        seconds[name + where] = max(waits), (busy() - before) / len(values)

    def scroll_to(name):
        page.evaluate("(id) => (document.getElementById(id).scrollIntoView(), G.draw().then(() => null))", name)

    change("wtp_daly", 100, 1500, 500)
    change("wtp_eot", 5000, 50000, 0)
    change("horizon", 2030, 2050, 2040)
    change("rate", 0, 0.03, 0)
    change("layer", "animal_effect", "deaths_undetected", "p_eot")
    change("area", areas[0], areas[-1], "")
    change("objective", "eot", "minimum_cost", "budget")
    change("budget", *(budget * share for share in (1.02, 1.1, 1.3)))
    change("maximise", "zones_eot", "nmeb", "dalys_averted")
    scroll_to("infections")
    change("horizon", 2030, 2050, 2040, where=OUT_OF_REACH)
    scroll_to("page")
    change("zone", *zones[:3])
    change("wtp_daly", 100, 1500, 500, where=", in a zone")
    change("language-fr", None)
    scroll_to("strategy")
    change("past", "all", "recent", "all")
    return seconds


def test_the_whole_country(tmp_path):
    path = Path(os.environ.get("GLOSSINA_REPORT") or dealt_out(five_zones(tmp_path), tmp_path))
    with chromium() as browser:
        start = time.perf_counter()
        with opened(browser, path) as page:
            opening = time.perf_counter() - start
            zones, seconds = page.evaluate("R.analysed(G.data.zones).length"), answers(page)

    megabytes = path.stat().st_size / 1e6
    slowest = max(wait for name, (wait, _) in seconds.items() if not name.endswith(OUT_OF_REACH))
    print(f"\n{zones} zones: {megabytes:.1f} MB, open in {opening:.2f} s, slowest answer {slowest:.3f} s")
    for name, (wait, work) in seconds.items():
        print(f"  {name:26} longest wait {wait:.3f} s, mean processor time {work:.3f} s")
    assert megabytes < 20 and opening < 3 and slowest < 0.3

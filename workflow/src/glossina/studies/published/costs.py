"""A year of each activity, item by item: DRC Tables 12, 15 and 18, and the 2021 study's Tables S6, S9 and S12."""

from collections.abc import Iterator, Mapping

from glossina.interventions.costs import Activity
from glossina.interventions.kinds.active_screening import active_screening
from glossina.interventions.kinds.passive_screening import passive_screening
from glossina.interventions.kinds.vector_control import vector_control
from glossina.studies.published import cost_errata as errata
from glossina.studies.published.cells import Line, Slip, estimate, judge_estimate, lines, summarised
from glossina.studies.published.papers import Papers
from glossina.studies.published.results import NMEB
from glossina.studies.verdicts import UNEXPLAINED, Row


def cost_rows(papers: Papers) -> Iterator[Row]:
    yield from _kikongo(papers)
    yield from _study_of_2021(papers)


def _kikongo(papers: Papers) -> Iterator[Row]:
    zone, settings, draws = papers.zone("Kikongo"), papers.config("Kikongo").economics, papers.draws("Kikongo")
    # The formulas of Tables 11 and 14 stop before the programme's mark-up; those of Table 17 include it.
    unmarked = settings.model_copy(update={"marked_up": ()})
    people = {"mean_as": zone.as_mean_people_per_year, "int_as": zone.as_intensified_people_per_year}
    for line in lines("table12_kikongo_as_costs"):
        year = active_screening(people[line["strategy"]] or 0, 0, draws, unmarked)
        yield from _items("DRC Table 12", line["strategy"], line, year, errata.TABLE_12[line["strategy"]])
    year = passive_screening(zone.ps_clinics, zone.population, 0, draws, unmarked)
    for line in lines("table15_kikongo_ps_costs"):
        yield from _items("DRC Table 15", "", line, year, errata.TABLE_15)
    km = {"targeted_vc": zone.vc_targeted_bank_km, "full_vc": zone.vc_full_bank_km}
    for line in lines("table18_kikongo_vc_costs"):
        year = vector_control(km[line["strategy"]], draws, settings)
        yield from _items(
            "DRC Table 18", line["strategy"], {**line, "units_mean": line["units"]}, year, errata.TABLE_18
        )


def _study_of_2021(papers: Papers) -> Iterator[Row]:
    for name in ("Kwamouth", "Mosango", "Yumbi"):
        zone, settings, draws = papers.zone(name, NMEB), papers.config(name, NMEB).economics, papers.draws(name, NMEB)
        mean, most = zone.as_mean_people_per_year or 0, zone.as_intensified_people_per_year or 0
        for line in lines("nmeb/table_s06_as_costs"):
            if line["zone"] == name:
                row = f"{name}, {line['coverage']}"
                year = active_screening(mean if line["coverage"] == "mean" else most - mean, 0, draws, settings)
                yield from _items("NMEB Table S6", row, line, year, errata.TABLE_S6[row], errata.REASONS_S6.get(row))
        year = passive_screening(zone.ps_clinics, zone.population, 0, draws, settings)
        for line in lines("nmeb/table_s09_ps_costs"):
            if line["zone"] == name:
                yield from _items("NMEB Table S9", name, line, year, errata.TABLE_S9[name])
        year = vector_control(zone.vc_full_bank_km, draws, settings)
        for line in lines("nmeb/table_s12_vc_costs"):
            if line["zone"].startswith(name):
                yield from _items("NMEB Table S12", line["zone"], line, year, {})


def _items(
    table: str, group: str, line: Line, year: Activity, slips: Mapping[tuple[str, str], Slip], reason: str | None = None
) -> Iterator[Row]:
    """`slips` are by item and quantity."""
    name = line["item"]
    if name == "total":
        ours = {"cost_usd_per_year": summarised(year.cost)}
    else:
        item = year.items[name]
        amounts = {"units": item.units, "unit_cost_usd": item.price, "cost_usd_per_year": item.units * item.price}
        ours = {quantity: summarised(amount) for quantity, amount in amounts.items()}
    for quantity, summary in ours.items():
        cells = estimate(line, table, f"{group}, {name}" if group else name, quantity, f"{quantity}_")
        yield from judge_estimate(cells, summary, slips.get((name, quantity)), reason or UNEXPLAINED)

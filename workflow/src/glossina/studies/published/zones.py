"""Summaries of the zone list: DRC Tables 2 and 9 without their cases, its typology, and the 2021 study's Table S2."""

from collections import Counter
from collections.abc import Iterator

import pandas as pd

from glossina.projection.strategies import means_of, status_quo, strategies_of
from glossina.studies.published.cells import Cell, lines
from glossina.studies.published.papers import Papers
from glossina.studies.published.tolerances import EXACT
from glossina.studies.verdicts import Erratum, Row

_TYPOLOGY = (
    "We follow the zone list. Outside Bas-Uélé it prints a targeted length for 48 zones, where this section counts "
    "26 + 11 = 37. In 13 of them it equals the full length, which is one plan and four strategies; that leaves 35. "
    "One of the 13 is Yasa Bonga, which the section counts among the 11 and we compare against full control."
)
_DEFLATED = "Ours is the 2023 population, itself rounded to a whole person, over 1.03^7. It is within one person."


def by_coordination(zones: pd.DataFrame, totals: dict[str, str], spreads: dict[str, str]) -> pd.DataFrame:
    """Each of `totals` is the sum of a column, and each of `spreads` gets its _median, _min and _max. With a Total."""
    groups = pd.concat([zones, zones.assign(coordination="Total")]).groupby("coordination")
    columns = {name: groups[column].sum(min_count=1) for name, column in totals.items()}
    for name, column in spreads.items():
        columns |= {f"{name}_{each}": groups[column].agg(each) for each in ("median", "min", "max")}
    return pd.DataFrame(columns)


def zone_frame(papers: Papers) -> pd.DataFrame:
    """By slug."""
    zones = pd.DataFrame([zone.model_dump() for zone in papers.zones.values()], list(papers.zones))
    return zones.assign(
        one=1,
        thousands=zones["population"] / 1e3,
        millions=zones["population"] / 1e6,
        screened_thousands=zones["as_mean_people_per_year"] / 1e3,
        screened_share=zones["as_mean_people_per_year"] / zones["population"],
    )


def populations(zones: pd.DataFrame) -> pd.DataFrame:
    totals = {"zones": "one", "population_millions": "millions"}
    return by_coordination(zones, totals, {"zone_population_thousands": "thousands"})


def zone_rows(papers: Papers) -> Iterator[Row]:
    zones = zone_frame(papers)
    activities = by_coordination(
        zones,
        {"ps_clinics_in_analysis": "ps_clinics", "as_people_thousands": "screened_thousands"},
        {"as_mean_proportion": "screened_share"} | {name: name for name in ("vc_targeted_bank_km", "vc_full_bank_km")},
    )
    for table, name, ours in (
        ("DRC Table 2", "table02_coordination_burden", populations(zones)),
        ("DRC Table 9", "table09_coordination_activities", activities),
    ):
        for line in lines(name):
            for quantity in [each for each in line if each in ours]:
                cell = Cell(table, line["coordination"], quantity, line[quantity])
                value = ours.loc[cell.row, quantity]
                yield cell.judge(value, EXACT, _padded(cell, value))
    yield from _typologies(papers)

    fixed = papers.under_preset(None).national.transmission
    for line in lines("nmeb/table_s02_zones"):
        # Not under the preset, which takes these from this very table.
        zone = papers.zone(line["zone"])
        for quantity, value in (
            ("population_2016", zone.population_in(2016, fixed)),
            ("testing_centres", zone.ps_clinics),
        ):
            yield Cell("NMEB Table S2", zone.zone, quantity, line[quantity]).judge(value, EXACT, reason=_DEFLATED)


def _padded(cell: Cell, ours: float) -> Erratum | None:
    if cell.quantity != "population_millions" or f"{ours:.1f}0" != cell.text:
        return None
    return Erratum(
        f"Printed as {cell.text}, which is Table 1's {ours:.1f} with a zero added. The zones add to {ours:.2f}."
    )


def _typologies(papers: Papers) -> Iterator[Row]:
    kinds: Counter[tuple[int, str | None]] = Counter()
    for zone in papers.zones.values():
        config = papers.config(zone.zone)
        strategies = strategies_of(means_of(zone, config.transmission, config.projection), config.projection)
        comparator = status_quo(zone, config.transmission.passive_until is None, config.projection)
        kinds[len(strategies), comparator] += 1
    for line in lines("zone_typologies"):
        row = f"{line['strategies']} strategies against {line['comparator']}"
        ours = kinds[int(line["strategies"]), line["comparator"]]
        yield Cell("DRC section A.8.2", row, "zones", line["zones"]).judge(ours, EXACT, reason=_TYPOLOGY)

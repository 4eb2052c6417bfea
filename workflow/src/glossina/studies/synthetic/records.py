"""Split an annual table into the screenings and case reports of invented villages, flawed as real ones are."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
import shapely

from glossina.base.random import Streams
from glossina.base.types import Array
from glossina.studies.synthetic.country import SHARED_AREA_NAMES, Country, in_degrees, schematic_country
from glossina.studies.synthetic.river_network import river_network
from glossina.studies.synthetic.spellings import FORMER_PROVINCES, mistyped, respelt
from glossina.studies.synthetic.villages import FLAWS, villages
from glossina.zones.annual_data import COUNTS

_NAMES = ["province", "health_zone", "health_area", "location", "territory"]
_NUMBERS = ["screened", "stage_1", "stage_2", "stage_unknown"]
_PEOPLE_A_SCREENING = 560
_SHARE_CANCELLED = 0.02
_ALIASED_NAMES = 8
_INVENTED_YEARS = 4


@dataclass(frozen=True)
class SyntheticAtlas:
    """Maps have their geometry, in degrees, in the column `shape`."""

    records: pd.DataFrame
    truth: pd.DataFrame
    """Row for row with `records`."""
    localities: pd.DataFrame
    aliases: pd.DataFrame
    zones: pd.DataFrame
    areas: pd.DataFrame
    rivers: pd.DataFrame


def synthetic_atlas(annual: pd.DataFrame, zone_table: pd.DataFrame, streams: Streams) -> SyntheticAtlas:
    streams = streams.under("synthetic", "records")
    country = schematic_country(zone_table, streams)
    rivers = river_network(country.zones, streams.generator("rivers"))
    places = villages(country, rivers["shape"].to_numpy(), streams)
    true = _true_places(places, country)
    aliases = _aliases(true, streams.generator("aliases"))
    written = _as_written(true, places, country, aliases, streams.generator("spellings"))

    events = _events(annual, places, country.zones, streams)
    village = events.pop("village")
    mapped = country.areas["mapped"].to_numpy()[places["area_index"]]
    truth = pd.DataFrame(
        {
            "true_province": true["province"],
            "true_zone": true["health_zone"],
            "true_area": true["health_area"].where(mapped),
            "stage": pd.array([FLAWS[name].stage for name in places["flaw"]], "Int64"),
            "flaw": places["flaw"],
        }
    )
    zones = country.zones.rename(columns={"zone": "health_zone"})[["province", "health_zone", "shape"]]
    areas = country.areas[country.areas["mapped"]].join(zones.drop(columns="shape"), on="zone_index")
    return SyntheticAtlas(
        records=events.join(written.loc[village].reset_index(drop=True)),
        truth=truth.loc[village].reset_index(drop=True),
        localities=true[[FLAWS[name].listed for name in places["flaw"]]],
        aliases=aliases,
        zones=_map(zones.assign(shape=[*zones["shape"][:-1], _twisted(zones["shape"].iloc[-1])])),
        areas=_map(areas[["province", "health_zone", "health_area", "shape"]]),
        rivers=_map(rivers),
    )


def _map(table: pd.DataFrame) -> pd.DataFrame:
    return table.assign(shape=in_degrees(table["shape"].to_numpy()))


def _twisted(shape: shapely.Polygon) -> shapely.Polygon:
    """With two corners in the wrong order, which makes it invalid as many real outlines are."""
    first, second, *rest = shapely.get_coordinates(shape)[:-1]
    outward = 0.02 * (first - shapely.get_coordinates(shape.centroid)[0])
    along = 0.02 * (second - first)
    return shapely.Polygon([first, first + along + outward, first + outward, first + along, second, *rest])


def _coordinates(points: pd.Series) -> dict[str, Array]:
    longitude, latitude = shapely.get_coordinates(in_degrees(points.to_numpy())).T
    return {"latitude": latitude, "longitude": longitude}


def _true_places(places: pd.DataFrame, country: Country) -> pd.DataFrame:
    zones = country.zones.loc[places["zone_index"]].reset_index(drop=True)
    # Numbers start again in each province, so most villages have namesakes.
    names = "Synthetic Village " + (zones.groupby("province").cumcount() + 1).astype(str)
    unique_names = "Synthetic Hamlet " + places.index.to_series().astype(str)
    return pd.DataFrame(
        {
            "province": zones["province"],
            "health_zone": zones["zone"],
            "health_area": country.areas["health_area"].to_numpy()[places["area_index"]],
            "location": names.mask(places["flaw"] == "village_and_province", unique_names),
            "territory": zones["territory"],
            **_coordinates(places["point"]),
        }
    )


def _aliases(true: pd.DataFrame, rng: np.random.Generator) -> pd.DataFrame:
    rows = []
    for kind, word in (("health_zone", "Zone"), ("health_area", "Area"), ("territory", "Territory")):
        names = rng.choice(sorted(set(true[kind]) - set(SHARED_AREA_NAMES)), _ALIASED_NAMES, replace=False)
        rows += [(kind, f"Synthetic Former {word} {number}", str(name)) for number, name in enumerate(names, 1)]
    return pd.DataFrame(rows, columns=["kind", "alias", "name"])


def _as_written(
    true: pd.DataFrame, places: pd.DataFrame, country: Country, aliases: pd.DataFrame, rng: np.random.Generator
) -> pd.DataFrame:
    flaw = places["flaw"]
    written = true.assign(
        health_zone=country.zones["zone"].to_numpy()[places["recorded_zone"]], **_coordinates(places["recorded_point"])
    )
    old_fashioned = rng.random(len(written)) < 0.3
    for kind, rows in aliases.groupby("kind"):
        written.loc[old_fashioned, kind] = written[kind].replace(dict(zip(rows["name"], rows["alias"], strict=True)))
    before_2015 = flaw.isin(["none", "no_point"]) & (rng.random(len(written)) < 0.05)
    written.loc[before_2015, "province"] = written["province"].replace(FORMER_PROVINCES)
    for kind in ("health_zone", "health_area"):
        wrong = flaw.str.startswith(f"{kind.removeprefix('health_')}_mistyped")
        written.loc[wrong, kind] = written.loc[wrong, kind].map(mistyped)
    for kind in _NAMES[:-1]:
        written[kind] = respelt(written[kind], rng)

    point, swapped = ["latitude", "longitude"], flaw == "point_swapped"
    written.loc[flaw == "point_at_zero", point] = 0.0
    written.loc[swapped, point] = written.loc[swapped, point[::-1]].to_numpy()
    for column in written:
        written[column] = written[column].mask(np.array([column in FLAWS[name].blank for name in flaw]))
    return written


def _events(annual: pd.DataFrame, places: pd.DataFrame, zones: pd.DataFrame, streams: Streams) -> pd.DataFrame:
    """Sorted by village, which keeps the compressed file small."""
    blocks, risk = [], places["risk"].to_numpy()
    for index, zone in enumerate(zones.itertuples()):
        rng, own = streams.generator(zone.province, zone.zone, "events"), np.flatnonzero(places["zone_index"] == index)
        rows = _invented_years(annual, rng) if zone.invented else annual[annual["zone"] == zone.zone]
        for row in rows.to_dict("records"):
            for passive, numbers in enumerate((_screenings(row, rng), _case_reports(row, rng))):
                where = rng.choice(own, len(numbers), p=risk[own] / risk[own].sum())
                blocks.append(np.column_stack([where, np.tile([row["year"], passive], (len(numbers), 1)), numbers]))
    events = pd.DataFrame(np.vstack(blocks), columns=["village", "year", "surveillance", *_NUMBERS]).astype("Int64")
    events = events.sort_values(["village", "surveillance", "year"], kind="stable", ignore_index=True)
    return events.assign(surveillance=np.where(events["surveillance"] == 1, "passive", "active"))


def _invented_years(annual: pd.DataFrame, rng: np.random.Generator) -> pd.DataFrame:
    years = rng.permutation(np.unique(annual["year"]))[:_INVENTED_YEARS]
    counts = {name: rng.poisson(4 if name.endswith("unknown") else 1, len(years)) for name in COUNTS}
    return pd.DataFrame({"year": years, "screened": rng.integers(10_000, 20_000, len(years)), **counts})


def _spread(row: dict[str, Any], source: str, count: int, rng: np.random.Generator) -> Array:
    """Cases over (record, stage)."""
    totals = [row[name] for name in COUNTS if name.startswith(source)]
    return rng.multinomial(totals, np.full(count, 1 / count)).T if count else np.zeros((0, len(totals)), int)


def _screenings(row: dict[str, Any], rng: np.random.Generator) -> Array:
    found = sum(row[name] for name in COUNTS if name.startswith("active"))
    screened = np.nan if pd.isna(row["screened"]) else row["screened"]
    if not screened > found:  # The number screened was lost, so only the records with cases remain.
        cases = _spread(row, "active", (found + 1) // 2, rng)
        cases = cases[cases.any(axis=1)]
        people = rng.multivariate_hypergeometric(cases.sum(axis=1), int(screened)) if screened > 0 else screened
        return np.column_stack([np.broadcast_to(people, len(cases)), cases])
    count = int(np.ceil(screened / _PEOPLE_A_SCREENING))
    cases = _spread(row, "active", count, rng)
    people = cases.sum(axis=1) + rng.multinomial(int(screened - found), rng.dirichlet(np.full(count, 4)))
    cancelled = np.zeros((rng.binomial(count, _SHARE_CANCELLED), len(_NUMBERS)))
    cancelled[::2, 0] = np.nan
    return np.vstack([np.column_stack([people, cases]), cancelled])


def _case_reports(row: dict[str, Any], rng: np.random.Generator) -> Array:
    """As many reports as cases, so about a third report none."""
    cases = _spread(row, "passive", sum(row[name] for name in COUNTS if name.startswith("passive")), rng)
    return np.column_stack([np.full(len(cases), np.nan), cases])

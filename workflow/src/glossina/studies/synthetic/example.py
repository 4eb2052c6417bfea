"""The inputs of the synthetic example, and its files."""

import gzip
import json
from pathlib import Path

import pandas as pd
from shapely.geometry import mapping

from glossina.analysis.setup import layered_config
from glossina.base import bundled
from glossina.base.random import Streams
from glossina.files.whole import write_text, written_whole
from glossina.files.writing import csv_text, write_csv
from glossina.studies.synthetic.generate import ZoneSettings
from glossina.studies.synthetic.records import SyntheticAtlas, synthetic_atlas
from glossina.studies.synthetic.targets import PublishedBurden
from glossina.zones.zone_table import ZoneTable

# The periods of the published totals.
_PERIODS = {"": range(2000, 2021), "recent_": range(2016, 2021)}


def published_burden() -> PublishedBurden:
    table = pd.read_csv(bundled.PUBLISHED / "table02_coordination_burden.csv", index_col="coordination").drop("Total")
    columns = {}
    for prefix, years in _PERIODS.items():
        period = f"cases_{years[0]}_{years[-1]}"
        columns[f"{prefix}total"] = table[period]
        columns |= {f"{prefix}{name}": table[f"zone_{period}_{name}"] for name in ("min", "median", "max")}
    national = pd.read_csv(bundled.PUBLISHED / "who_reported_cases_drc.csv", index_col="year")["reported_cases"]
    return PublishedBurden(_PERIODS[""], _PERIODS["recent_"], pd.DataFrame(columns), national)


def example_zones() -> list[ZoneSettings]:
    config, zones = layered_config(), []
    for _, zone in sorted(ZoneTable(bundled.ZONES).zones.items()):
        own = config.for_zone(zone.coordination, zone.zone)
        zones.append(ZoneSettings(zone, own.transmission, own.fit, own.projection.intensified_least_share))
    return zones


def example_atlas(annual: pd.DataFrame, seed: int) -> SyntheticAtlas:
    zones = pd.read_csv(bundled.ZONES).rename(columns={"population_2023": "population"})
    return synthetic_atlas(annual, zones, Streams(seed))


def write_atlas(folder: Path, atlas: SyntheticAtlas) -> None:
    for name in ("records", "truth"):
        text = csv_text(getattr(atlas, name).assign(synthetic_data=True))
        with written_whole(folder / f"synthetic_{name}.csv.gz") as scratch:
            scratch.write_bytes(gzip.compress(text.encode(), mtime=0))
    for name in ("localities", "aliases"):
        write_csv(folder / f"synthetic_{name}.csv", getattr(atlas, name).assign(synthetic_data=True))
    for name in ("zones", "areas", "rivers"):
        write_text(folder / f"synthetic_{name}.geojson", _geojson(getattr(atlas, name).assign(synthetic_data=True)))


def _geojson(table: pd.DataFrame) -> str:
    """One feature a line, without the spaces that GDAL's writer adds: they are a fifth of the size."""
    features = [
        json.dumps({"type": "Feature", "geometry": mapping(row.pop("shape")), "properties": row}, separators=(",", ":"))
        for row in table.to_dict("records")
    ]
    return '{"type":"FeatureCollection","features":[\n' + ",\n".join(features) + "\n]}\n"

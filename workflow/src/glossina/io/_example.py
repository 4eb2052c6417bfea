"""The inputs of the synthetic example."""

import pandas as pd

from glossina.io import _bundled
from glossina.io._analysis import layered_config
from glossina.io._zone_table import ZoneTable
from glossina.synthetic._generate import ZoneSettings
from glossina.synthetic._targets import PublishedBurden

# The periods of the published totals.
_PERIODS = {"": range(2000, 2021), "recent_": range(2016, 2021)}


def published_burden() -> PublishedBurden:
    table = pd.read_csv(_bundled.PUBLISHED / "table02_coordination_burden.csv", index_col="coordination").drop("Total")
    columns = {}
    for prefix, years in _PERIODS.items():
        period = f"cases_{years[0]}_{years[-1]}"
        columns[f"{prefix}total"] = table[period]
        columns |= {f"{prefix}{name}": table[f"zone_{period}_{name}"] for name in ("min", "median", "max")}
    national = pd.read_csv(_bundled.PUBLISHED / "who_reported_cases_drc.csv", index_col="year")["reported_cases"]
    return PublishedBurden(_PERIODS[""], _PERIODS["recent_"], pd.DataFrame(columns), national)


def example_zones() -> list[ZoneSettings]:
    config, zones = layered_config(), []
    for _, zone in sorted(ZoneTable(_bundled.ZONES).zones.items()):
        own = config.for_zone(zone.coordination, zone.zone)
        zones.append(ZoneSettings(zone, own.transmission, own.fit, own.projection.intensified_least_share))
    return zones

"""A small country, drawn in km.

y 40 +---------------------+---------------------+
     | West, off the area  | Epsilon             |        Bili (Nord-Ubangi) and Bili (Bas-Uele)
  20 +----------+----------+----------+----------+        lie far away, and have no areas.
     | Alpha    | Beta     | Gamma    | Delta    |
   0 +----------+----------+----------+----------+
   x 0       West          40       East         80
"""

import numpy as np
import pandas as pd
import pytest
import shapely

from glossina.analysis.setup import layered_config
from glossina.extraction.extract import RECORD_COLUMNS, extract
from glossina.extraction.gazetteer import Gazetteer, HealthZone, Outline
from glossina.extraction.places import NAMES
from glossina.zones.names import Aliases


def degrees(x, y):
    return 18 + x / 111.32, y / 110.574


def box(x0, y0, x1, y1):
    return shapely.box(*degrees(x0, y0), *degrees(x1, y1))


def table(rows):
    rows = [
        {**row, **dict(zip(("longitude", "latitude"), degrees(*row["at"]), strict=True))} if row.get("at") else row
        for row in rows
    ]
    frame = pd.DataFrame(rows, columns=RECORD_COLUMNS, index=range(2, len(rows) + 2))
    return frame.astype({name: "category" if name in (*NAMES, "surveillance") else float for name in frame})


class Country:
    zones = (
        Outline("Kwilu", "West", "", box(0, 0, 40, 40)),
        Outline("Kwilu", "East", "", box(40, 0, 80, 40)),
        Outline("Nord-Ubangi", "Bili", "", box(200, 0, 240, 40)),
        Outline("Bas-Uélé", "Bili", "", box(400, 0, 440, 40)),
    )
    areas = (
        Outline("Kwilu", "West", "Alpha", box(0, 0, 20, 20)),
        Outline("Kwilu", "West", "Beta", box(20, 0, 40, 20)),
        Outline("Kwilu", "East", "Gamma", box(40, 0, 60, 20)),
        Outline("Kwilu", "East", "Delta", box(60, 0, 80, 20)),
        Outline("Kwilu", "East", "Epsilon", box(40, 20, 80, 40)),
    )
    localities = table(
        [
            {"location": "Edge", "territory": "Upper", "at": (19, 10)},
            {"location": "Border", "territory": "Upper", "at": (38, 10)},
            {"location": "Market", "territory": "Upper", "at": (70, 10)},
            {"location": "Twin", "territory": "Upper", "at": (10, 10)},
            {"location": "Twin", "territory": "Lower", "at": (50, 10)},
            {"location": "Market", "territory": "North", "at": (220, 10)},
        ]
    )
    settings = layered_config().national.extraction
    box, table = staticmethod(box), staticmethod(table)

    def gazetteer(self, zones=zones, areas=areas, aliases=()):
        listed = [HealthZone(name, "Kwilu", "Bandundu Nord", 1e5, listed=True) for name in ("West", "East")]
        return Gazetteer(listed, zones, areas, Aliases(aliases))

    def extract(self, rows, localities=localities, settings=None, corrections=None, **maps):
        usual = {"year": 2010, "surveillance": "active", "screened": 100, "stage_1": 1, "stage_2": np.nan}
        records = table([usual | row for row in rows])
        settings = self.settings.model_copy(update=settings)
        return extract(records, self.gazetteer(**maps), localities, settings, corrections)


@pytest.fixture(scope="session")
def country():
    return Country()

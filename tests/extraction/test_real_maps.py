"""Other people's maps and spellings, which are not part of the project."""

import shutil

import numpy as np
import pandas as pd
import pytest
import shapely
from pyproj import Geod

from glossina.base import bundled
from glossina.base.names import slug
from glossina.extraction.place_files import read_gazetteer
from glossina.extraction.rivers.reading import control_plans
from glossina.files.maps import read_layer
from glossina.zones.spellings import bare
from glossina.zones.zone_names import ListedNames
from glossina.zones.zone_table import ZoneTable
from helpers import defaults

REAL = bundled.ROOT.parent / "shared" / "reference" / "geography"
SPELLINGS = REAL.parents[1] / "field" / "records" / "unmatched_spellings.csv"
pytestmark = [pytest.mark.slow, pytest.mark.skipif(not REAL.exists(), reason="the real maps are not here")]
ZONES = ZoneTable(bundled.ZONES).zones


@pytest.mark.parametrize(
    ("name", "features", "linked", "swapped"),
    [
        ("health_zones_2017.topojson", 518, 166, []),
        ("health_zones_hdx.geojson", 519, 166, ["Maluku 1 with Maluku 2"]),
        ("health_zones_dhis2.parquet", 502, 158, ["Kongolo with Mbulula"]),
    ],
)
def test_each_zone_gets_its_own_outline(name, features, linked, swapped):
    gazetteer = read_gazetteer(bundled.ZONES, REAL / name, None, None, defaults().extraction)
    drawn = [zone for zone in gazetteer.zones if zone.outline is not None]
    listed = [zone for zone in drawn if zone.listed]
    assert (len({zone.label for zone in drawn}), len(listed)) == (features, linked)
    assert max(zone.outline.distance(zone.centre) for zone in listed) < 0.3
    assert [doubt.split(": ")[1].split(".")[0] for doubt in gazetteer.doubts if "swap" in doubt] == swapped
    assert not [doubt for doubt in gazetteer.doubts if "another name" in doubt]

    # Even with no province and no map to tell them apart, no other zone's name is taken for a listed one.
    names, layer = ListedNames(ZONES), read_layer(REAL / name)
    for written, shape in zip(layer["Nom" if "Nom" in layer else "name"], layer.geometry, strict=True):
        if zone := ZONES.get(slug(names.spelling(bare("health_zone", written).name))):
            assert shape.distance(shapely.Point(zone.longitude, zone.latitude)) < 0.5, written
    assert not [zone.name for zone in drawn if not zone.listed and slug(names.spelling(zone.name)) in ZONES]


@pytest.mark.skipif(not SPELLINGS.exists(), reason="the real spellings are not here")
def test_no_real_spelling_leads_to_a_wrong_zone():
    names, rows = ListedNames(ZONES), list(pd.read_csv(SPELLINGS).itertuples())
    assert all(names.spelling(row.spelling) in (row.spelling, row.zone) for row in rows)
    left = {
        slug(names.spelling(row.spelling, row.province))
        for row in rows
        if names.spelling(row.spelling, row.province) != row.zone
    }
    assert left == {"tumba", "mwanza", "mont-ngafula"}


def without_short_ends(reaches):
    """In km, by the file's own links from each reach to the next, and not by its shapes."""
    below, km = (dict(zip(reaches.HYRIV_ID, reaches[name], strict=True)) for name in ("NEXT_DOWN", "km"))
    inflows, total = reaches.NEXT_DOWN.value_counts(), 0
    for first in (each for each in below if inflows.get(each, 0) != 1):
        last, length = first, km[first]
        while below[last] in below and inflows[below[last]] == 1:
            last = below[last]
            length += km[last]
        total += length if length >= 10 or (first in inflows and below[last] in below) else 0
    return total


def test_real_reaches_give_their_own_lengths_in_each_format(tmp_path):
    path = REAL / "hydrorivers_sri_lanka.geojson"
    reaches, island = read_layer(path), {"Island": shapely.box(79, 5, 83, 11)}
    cases = pd.DataFrame({"zone": ["Island"], "year": 2020, "longitude": 80.6, "latitude": 7.3, "cases": 1})

    def bank_km(file, **changes):
        return control_plans(file, cases, island, 2020, defaults().rivers.model_copy(update=changes)).vc_full_bank_km[0]

    km = np.array([Geod(ellps="WGS84").geometry_length(line) for line in reaches.geometry]) / 1000
    large = 2 * km[reaches.DIS_AV_CMS > 20].sum()
    assert bank_km(path, shortest_dead_end_km=0) == pytest.approx(large, rel=1e-3)
    assert bank_km(path, shortest_dead_end_km=0, discharge_column=None) == pytest.approx(2 * km.sum(), rel=1e-3)
    pruned = bank_km(path, large_river_discharge=5)
    assert pruned == pytest.approx(2 * without_short_ends(reaches.assign(km=km).query("DIS_AV_CMS > 5")), rel=1e-3)
    assert pruned < 0.99 * 2 * km[reaches.DIS_AV_CMS > 5].sum()
    for name, driver in (("rivers.shp", None), ("rivers.gdb", "OpenFileGDB")):
        (folder := tmp_path / name[-3:] / "download").mkdir(parents=True)
        reaches[["HYRIV_ID", "DIS_AV_CMS", "geometry"]].to_file(folder / name, driver=driver)
        shutil.make_archive(folder, "zip", folder.parent, "download")
        assert bank_km(folder.with_suffix(".zip"), large_river_discharge=5) == pytest.approx(pruned, rel=1e-4)

"""A zone of 60 km by 40 km, drawn in km and laid on the globe along geodesics."""

import math

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely
from pyproj import Geod

from glossina.base import bundled
from glossina.base.errors import InputError
from glossina.extraction.control_plans import with_control_plans, write_control_plans
from glossina.extraction.rivers.network import Rivers
from glossina.extraction.rivers.plans import plans
from glossina.extraction.rivers.reading import control_plans
from glossina.zones.zone_table import ZoneTable
from helpers import DATA, defaults

SETTINGS = defaults().rivers
BOX = shapely.box(-30, -20, 30, 20)
MAIN = [(-60, 0), (0, 0), (60, 0)]
MAIN_BANK = 2 * 50 + 4 * 5


def on_globe(shape, latitude=-4):
    def degrees(km):
        centre = np.full(len(km), 18.0), np.full(len(km), latitude)
        return np.column_stack(
            Geod(ellps="WGS84").fwd(*centre, np.degrees(np.arctan2(*km.T)), 1000 * np.hypot(*km.T))[:2]
        )

    return shapely.transform(shape, degrees)


def case_table(cases, latitude=-4, zone="Box"):
    table = pd.DataFrame([(*case, 2020)[:4] for case in cases], columns=["x", "y", "cases", "year"])
    points = on_globe(shapely.points(table[["x", "y"]].to_numpy(float)), latitude)
    return table.assign(zone=zone, longitude=shapely.get_x(points), latitude=shapely.get_y(points))


def plan(lines, cases=(), discharge=None, treated=None, latitude=-4, zone="Box"):
    rivers = Rivers(
        on_globe(np.array([shapely.LineString(line) for line in lines]), latitude),
        np.array(discharge or [100] * len(lines)),
        treated and np.array(treated),
    )
    outlines = {zone: on_globe(BOX, latitude)}
    return plans(rivers, case_table(cases, latitude, zone), outlines, 2020, SETTINGS).iloc[0]


def km(value):
    return pytest.approx(value, abs=0.02)


@pytest.mark.parametrize("latitude", [0, -8, 55])
@pytest.mark.parametrize(
    ("line", "bank"),
    [
        (MAIN, MAIN_BANK),
        ([(-10, -5), (14, 2)], 2 * 25),
        ([(-20, 18), (20, 18)], 40),
        ([(-30, 20), (30, 20)], 60),
        ([(-60, 23), (60, 23)], 60 + 2 * 4),  # Around the corners, a 3-4-5 triangle.
        ([(-60, -60), (60, 60)], (2 * 30 + 20) * math.sqrt(2)),
    ],
)
def test_both_banks_count_inside_and_one_near_the_border(line, bank, latitude):
    assert plan([line], latitude=latitude)["vc_full_bank_km"] == km(bank)


@pytest.mark.parametrize(
    ("length", "discharge", "treated", "extra"),
    [(9.9, 100, False, 0), (10.1, 100, False, 20.2), (12, 20, False, 0), (12, 1, True, 24), (4, 1, True, 8)],
)
def test_small_rivers_and_short_dead_ends_count_only_if_once_treated(length, discharge, treated, extra):
    found = plan([MAIN, [(0, 0), (0, length)]], discharge=[100, discharge], treated=[False, treated])
    assert found["vc_full_bank_km"] == km(MAIN_BANK + extra)
    assert found["past_vc_bank_km"] == km(extra * treated)


def test_a_short_link_or_a_river_that_leaves_the_zone_is_no_dead_end():
    lines = [MAIN, [(-60, 6), (0, 6), (60, 6)], [(0, 0), (0, 6)], [(10, 19), (10, 90)]]
    assert plan(lines)["vc_full_bank_km"] == km(2 * MAIN_BANK + 12 + 6)


def test_coverage_is_the_share_of_recent_cases_within_five_km():
    found = plan([MAIN], [(0, 4.99, 6), (9, -5.01, 2), (0, 0, 50, 2015), (0, 300, 50)])
    assert (found["geolocated_cases"], found["vc_full_case_coverage"]) == (8, 0.75)
    assert (found["vc_targeted_bank_km"], found["vc_targeted_case_coverage"]) == (0, 0)
    assert found[["past_vc_bank_km", "past_vc_case_coverage"]].isna().all()


@pytest.mark.parametrize(("at_junction", "bank", "coverage"), [(6, 0, 0), (9, 24, 9 / 10), (18, 24 + 110, 18 / 19)])
def test_a_case_is_shared_between_the_segments_that_reach_it(at_junction, bank, coverage):
    # Three segments meet: the tributary has 24 km of bank, and each half of the river 55.
    found = plan([MAIN, [(0, 0), (0, 12)]], [(1, 1, at_junction), (20, 15, 1)])
    assert found["vc_targeted_bank_km"] == km(bank)
    assert found["vc_targeted_case_coverage"] == pytest.approx(coverage, abs=1e-4)


def test_past_control_stands_in_for_a_targeted_plan_that_is_the_full_one():
    found = plan([[(-20, 0), (0, 0)], [(0, 0), (20, 0)]], [(-10, 0, 30), (10, 0, 10)], treated=[True, False])
    assert found[["vc_targeted_bank_km", "vc_full_bank_km"]].tolist() == [km(40), km(80)]
    assert found[["vc_targeted_case_coverage", "past_vc_case_coverage"]].tolist() == [0.75, 0.75]


def test_bas_uele_takes_its_last_years_of_surveillance():
    assert plan([MAIN], [(0, 0, 1, 2009), (0, 0, 2, 2010), (0, 0, 4, 2014)], zone="Ango")["geolocated_cases"] == 6


def test_what_is_not_known_is_empty():
    assert math.isnan(plan([MAIN])["vc_targeted_bank_km"])
    quiet = plan([MAIN], [(0, 0, 3, 2001)])
    assert quiet["vc_targeted_bank_km"] == 0
    assert math.isnan(quiet["vc_full_case_coverage"])
    assert plan([MAIN], discharge=[1])["vc_full_bank_km"] == 0
    assert math.isnan(plan([[(0, 200), (50, 200)]])["vc_full_bank_km"])


@pytest.mark.parametrize("seed", range(10))
def test_the_plans_nest_however_the_lines_are_cut(seed):
    rng = np.random.default_rng(seed)
    lines = [np.cumsum(rng.normal(0, 12, (6, 2)), axis=0) for _ in range(4)]
    cases = [(*rng.uniform(-20, 20, 2), rng.integers(1, 3)) for _ in range(25)]
    whole = plan(lines, cases)
    reaches = [line[at : at + 2][::-1] for line in lines for at in range(5)]
    assert plan(reaches + reaches[:3], cases)[1:].tolist() == pytest.approx(whole[1:].tolist(), abs=0.011, nan_ok=True)
    assert whole["vc_targeted_bank_km"] <= whole["vc_full_bank_km"]
    assert whole["vc_targeted_case_coverage"] <= whole["vc_full_case_coverage"] <= 1


def from_file(folder, columns, shape=None, **settings):
    shape = shape or shapely.LineString(MAIN)
    layer = gpd.GeoDataFrame({name: [value] for name, value in columns.items()}, geometry=[on_globe(shape)], crs=4326)
    layer.to_crs(32734).to_file(path := folder / "rivers.gpkg")
    return control_plans(
        path, case_table([(0, 0, 1)]), {"Box": on_globe(BOX)}, 2020, SETTINGS.model_copy(update=settings)
    )


@pytest.mark.parametrize(("columns", "settings"), [({"Past_VC": "Oui"}, {}), ({"HYRIV_ID": 7}, {"past_reaches": (7,)})])
def test_a_file_in_any_projection_names_its_treated_reaches(tmp_path, columns, settings):
    assert from_file(tmp_path, {"dis_av_cms": 3.0, **columns}, **settings)["past_vc_bank_km"].item() == km(MAIN_BANK)


@pytest.mark.parametrize(
    ("columns", "options", "message"),
    [
        ({"DIS_AV": 30}, {}, 'no column DIS_AV_CMS.*Did you mean "DIS_AV"'),
        ({"DIS_AV_CMS": "big"}, {}, 'longitude 17.*: DIS_AV_CMS is "big"'),
        ({"DIS_AV_CMS": -9999}, {}, 'DIS_AV_CMS is "-9999"'),
        ({"DIS_AV_CMS": 30, "past_vc": "soon"}, {}, "expected true or false"),
        ({"DIS_AV_CMS": 30}, {"past_reaches": (7,)}, "no line has the HYRIV_ID 7"),
        ({"DIS_AV_CMS": 30}, {"shape": BOX}, "Polygon; expected a line"),
        ({"DIS_AV_CMS": 30}, {"shape": shapely.LineString([(0, 200), (9, 200)])}, "no line is in or beside a zone"),
    ],
)
def test_a_wrong_file_is_refused(tmp_path, columns, options, message):
    with pytest.raises(InputError, match=message):
        from_file(tmp_path, columns, **options)


def test_stored_plans_lie_over_the_zone_table():
    table = ZoneTable(bundled.ZONES).zones
    zones = with_control_plans(table, DATA / "formats" / "rivers-1" / "control_plans.csv")

    def figures(key):
        zone = zones[key]
        return (
            zone.vc_targeted_bank_km,
            zone.vc_full_bank_km,
            zone.vc_targeted_case_coverage,
            zone.past_vc_case_coverage,
        )

    assert (figures("kikongo"), zones["kikongo"].assumed) == ((40, 80, 0.6, 0.3), ())
    # Ongoing control keeps a length: the past one, or else the zone table's.
    assert figures("bolobo") == (12, 50, 0.2, 0.2)
    assert figures("bagata") == (395.18, 458.6, None, 0.47)
    assert zones["bagata"].assumed == ("vc_targeted_bank_km", "vc_full_bank_km")
    assert (figures("djuma"), zones["djuma"].assumed) == ((70, 70, None, None), ("vc_targeted_bank_km",))
    assert zones["gemena"].assumed == ("vc_full_case_coverage",)
    assert zones["ango"] == table["ango"]


def test_written_plans_are_read_back(tmp_path):
    found = plan([MAIN], [(0, 0, 30), (0, 15, 10)], zone="Gemena").to_frame().T
    write_control_plans(path := tmp_path / "control_plans.csv", found, synthetic=True)
    zone = with_control_plans(ZoneTable(bundled.ZONES).zones, path)["gemena"]
    assert (zone.vc_targeted_bank_km, zone.vc_full_bank_km, zone.vc_full_case_coverage) == (km(110), km(120), 0.75)

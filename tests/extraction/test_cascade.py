from dataclasses import replace

import numpy as np
import pytest
import shapely
from pyproj import Geod

from glossina.base.errors import InputError
from glossina.extraction.gazetteer import Gazetteer, HealthZone, Outline
from glossina.extraction.ground import Ground
from glossina.extraction.places import STAGES
from glossina.zones.names import Alias, NameIndex, same


def record(zone=None, area=None, at=None, location=None, territory=None, province="Kwilu"):
    names = {"province": province, "health_zone": zone, "health_area": area}
    return {**names, "at": at, "location": location, "territory": territory}


def fate(country, row, **options):
    found = country.extract([row], **options).records.iloc[0]
    return (found.stage, found.zone, found.area) if found.outcome == "placed" else (found.reason, found.suggestion)


# Each fails every earlier stage. Where a later one would place it elsewhere, FALLING_THROUGH shows that.
ONE_FOR_EACH_STAGE = {
    "1": (record("West", "Alpha", (10, 10)), "West", "Alpha"),
    "2": (record("West", "Alpha", (24.9, 10)), "West", "Alpha"),
    "3": (record("West", "Alpha", (28.9, 10), "Edge", "Upper"), "West", "Alpha"),
    "4": (record("West", "Alpha", (35, 10)), "West", "Beta"),
    "5a": (record("West", "Gamma", (44.9, 10)), "West", "Beta"),
    "5b": (record("West", "Beta", (44.9, 10)), "West", "Beta"),
    "5c": (record("West", "Alpha", (44, 10), "Border", "Upper"), "West", "Beta"),
    "6a": (record("West", "Alpha", (10, 30)), "West", "Unmapped 1"),
    "6b": (record("West", None, (10, 44.9)), "West", "Unmapped 1"),
    "7a": (record("West", "Delta", (70, 10)), "East", "Delta"),
    "7b": (record("West", "Alpha", (23, 10), "Edge", "Upper", "Tshopo"), "West", "Alpha"),
    "8": (record("West", "Alpha", (70, 10)), "East", "Delta"),
    "9a": (record(None, None, None, "Twin", "Lower"), "East", "Gamma"),
    "9b": (record("West", None, None, "Twin"), "West", "Alpha"),
    "9c": (record(None, None, None, "Market", province="Bandundu"), "East", "Delta"),
    "10a": (record("East", "Delta"), "East", "Delta"),
    "10b": (record(None, "Beta"), "West", "Beta"),
}
FALLING_THROUGH = [
    (record("West", "Alpha", (25.1, 10)), ("4", "West", "Beta")),
    (record("West", "Alpha", (29.1, 10), "Edge", "Upper"), ("4", "West", "Beta")),
    (record("West", "Alpha", (28.9, 10), "Edge", "Lower"), ("4", "West", "Beta")),
    (record("West", None, (28.9, 10), "Edge", "Upper"), ("3", "West", "Beta")),
    (record("West", "Gamma", (45.1, 10)), ("7a", "East", "Gamma")),
    (record("West", "Beta", (45.1, 10)), ("8", "East", "Gamma")),
    (record("West", "Alpha", (44, 10)), ("8", "East", "Gamma")),
    (record("West", None, (44, 10), "Border", "Upper"), ("5c", "East", "Gamma")),
    (record("West", None, (10, 45.1)), ("10a", "West", "")),
    (record(None, "Alpha", (24.1, 10), "Edge", "Upper"), ("8", "West", "Beta")),
    (record(None, None, None, "Twin"), ("no zone is recorded", "")),
    (record("West", None, None, "Market"), ("10a", "West", "")),
    (record("East", "Gamma", (40, 10)), ("1", "East", "Gamma")),
    (record("West", "Beta", (40, 10)), ("1", "West", "Beta")),
]


@pytest.mark.parametrize("stage", [stage for stage in STAGES if stage != "corrected"])
def test_each_stage_places_a_record_that_no_earlier_one_can(stage, country):
    row, zone, area = ONE_FOR_EACH_STAGE[stage]
    assert fate(country, row) == (stage, zone, area)


@pytest.mark.parametrize(("row", "expected"), FALLING_THROUGH)
def test_just_outside_a_stage_the_next_one_decides(row, expected, country):
    assert fate(country, row) == expected


def test_with_fewer_files_the_remaining_stages_are_used(country):
    row = record("West", "alpha", (35, 10))
    assert fate(country, row, zones=()) == ("4", "West", "Beta")
    assert fate(country, row, areas=()) == ("6a", "West", "Alpha")
    assert fate(country, record("West", "Alpha", (70, 10)), areas=()) == ("8", "East", "")
    assert fate(country, row, zones=(), areas=(), localities=None) == ("10a", "West", "Alpha")
    listed = country.table([record("East", None, (50, 10), "Twin", "Lower")])
    assert fate(country, record(location="Twin"), zones=(), areas=(), localities=listed) == ("9c", "East", "")


def test_a_near_miss_is_suggested_and_an_alias_settles_it(country):
    assert fate(country, record("Wesst")) == ("no zone has this name", "West")
    aliases = [Alias("health_zone", "Wesst", "Ouest"), Alias("health_zone", "Ouest", "West")]
    assert fate(country, record("WESST"), aliases=aliases) == ("10a", "West", "")
    elsewhere = [Alias("health_zone", "Wesst", "West", province="Kwango")]
    assert fate(country, record("Wesst"), aliases=elsewhere)[0] == "no zone has this name"


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        (record("Bili", province="Bas Uele"), ("10a", "Bili (Bas-Uélé)", "")),
        (record("Bili", province="Equateur"), ("10a", "Bili (Nord-Ubangi)", "")),
        (record("Bili (Nord-Ubangi)", province=None), ("10a", "Bili (Nord-Ubangi)", "")),
        (record("Bili", at=(410, 10), province=None), ("6a", "Bili (Bas-Uélé)", "Unmapped 1")),
        (record("Bili", province=None), ("several zones have this name", "Bili (Bas-Uélé) or Bili (Nord-Ubangi)")),
        (record("West", province="Tshopo"), ("the zone of this name is in another province", "West")),
        (record("West", province="Tshoppo"), ("the zone of this name is in another province", "West")),
        (record("West", province="Bandundu Nord"), ("10a", "West", "")),
        (record("West", province="Shopo"), ("the zone of this name is in another province", "West")),
        (record("West", province="Kwillu"), ("10a", "West", "")),
    ],
)
def test_equal_names_in_two_provinces_stay_apart(row, expected, country):
    assert fate(country, row) == expected


def test_files_link_though_their_provinces_are_codes_former_names_or_absent(country):
    for province in ("CD32", "Bandundu", ""):
        zones, areas = (
            [replace(each, province=province) for each in file] for file in (country.zones[:2], country.areas)
        )
        assert fate(country, record("West", "Alpha", (10, 10)), zones=zones, areas=areas) == ("1", "West", "Alpha")
    areas = [Outline("", "Bili", "Centre", each.shape) for each in country.zones[2:]]
    assert fate(country, record("Bili", "Centre", province="Orientale"), areas=areas) == (
        "10a",
        "Bili (Bas-Uélé)",
        "Centre",
    )


def test_the_zone_table_takes_only_its_own_provinces_outline(country):
    def bili(name, province):
        return Gazetteer([HealthZone(name, province, listed=True)], country.zones).zones

    for name in ("Bili", "Bili (Bas-Uele)"):
        listed, *others = bili(name, "Bas-Uele")
        assert listed.outline == country.zones[3].shape
        assert [zone.label for zone in others] == ["West", "East", "Bili (Nord-Ubangi)"]
    with pytest.raises(InputError, match="could each be Bili; expected its province"):
        bili("Bili", "")
    with pytest.raises(InputError, match="named Bili are far apart"):
        Gazetteer(
            [HealthZone("Bili", listed=True)], [Outline("", "Bili", "", each.shape) for each in country.zones[2:]]
        )


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("Maï-Ndombe", " mai  ndombe"),
        ("Maluku II", "Maluku 2"),
        ("Lot XIV", "lot 14"),
        ("Nsona-Mpangu", "Sona Pangu"),
        ("Ngbaka", "Gbaka"),
        ("Tshela", "Shela"),
        ("Kwilu Ngongo", "Kwilungongo"),
    ],
)
def test_spellings_of_one_name(one, other):
    assert same(one, other)


@pytest.mark.parametrize(("one", "other"), [("Maluku I", "Maluku II"), ("Masa", "Asa"), ("Moanza", "Moanda"), ("", "")])
def test_different_names(one, other):
    assert not same(one, other)


def test_names_that_differ_by_a_silent_letter_stay_apart_where_both_exist():
    index = NameIndex()
    for name in ("Mbulu", "Bulu"):
        index.add(name, name)
    assert [index.find(name) for name in ("MBULU", "bulu", "Nbulu")] == [["Mbulu"], ["Bulu"], ["Mbulu", "Bulu"]]


def test_only_large_gaps_are_pseudo_areas(country):
    holes = shapely.union_all([country.box(5, 5, 12, 12), country.box(20, 20, 27.2, 27.2)])  # 49 and 52 km2
    areas = [Outline("Kwilu", "West", "Alpha", country.box(0, 0, 40, 40) - holes)]
    assert fate(country, record("West", at=(8, 8)), areas=areas) == ("6a", "West", "Alpha")
    assert fate(country, record("West", at=(24, 24)), areas=areas) == ("6a", "West", "Unmapped 1")


@pytest.mark.parametrize("latitude", [-13.0, 0.5, 45.0])
def test_distances_are_metres_on_the_ellipsoid(latitude):
    ground, azimuths = Ground(Gazetteer([]), 50), np.arange(0.0, 360, 30)
    east, north, _ = Geod(ellps="WGS84").fwd(np.full(12, 25.0), np.full(12, latitude), azimuths, np.full(12, 10_000))
    centre, *around = ground.spots(np.r_[25, east], np.r_[latitude, north])
    assert [centre.metres_to(each) for each in around] == pytest.approx([10_000] * 12, abs=0.1)
    gazetteer = Gazetteer([], [Outline("", "Dot", "", shapely.Point(25, latitude).buffer(1e-7))])
    ground, (zone,) = Ground(gazetteer, 50), gazetteer.zones
    assert all(ground.within(10_010, each, zone) and not ground.within(9_990, each, zone) for each in around)

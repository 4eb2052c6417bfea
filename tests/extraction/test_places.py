"""Names, coordinates and maps as programmes really have them."""

import io
import json
import logging
import shutil
import zipfile
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely
from arro3.core import Array, DataType, Table
from arro3.io import write_ipc, write_parquet
from typer.testing import CliRunner

from glossina.analysis.plan import Plan
from glossina.base import bundled
from glossina.base.errors import InputError
from glossina.cli.app import app
from glossina.files.degrees import parse_degrees
from glossina.files.maps import read_layer
from helpers import DATA, HEADER

FIELD = DATA / "field" / "places"
LISTED = pd.read_csv(bundled.ZONES).set_index("zone")
CODES = {"Kwilu": "kl", "Kinshasa": "kn", "Mai-Ndombe": "md", "Kongo Central": "kc", "Sankuru": "sn", "Maniema": "mn"}
NAMES = ["Alpha", "Bravo", "Delta", "Golf", "Hotel", "India", "Juliet", "Lima", "Oscar"]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch, caplog):
    monkeypatch.chdir(tmp_path)
    caplog.set_level(logging.INFO, "glossina")


def command(*arguments):
    result = CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result.stdout


def cases(records, *options, config="{}"):
    """By zone."""
    Path("config.yaml").write_text(config)
    if isinstance(records, pd.DataFrame):
        usual = {"year": 2020, "surveillance": "passive", "screened": None, "stage_2": 0, "stage_unknown": 0}
        records.assign(**usual).to_csv(records := Path("records.csv"), index=False)
    command("extract", records, "-o", "out.csv", "--listed-only", "--config", "config.yaml", *options)
    return pd.read_csv("out.csv", index_col="zone").iloc[:, 2:].sum(axis=1).to_dict()


@pytest.mark.parametrize(
    ("records", "boundaries", "expected", "said"),
    [
        ("maluku", "maluku", {"Kikongo": 12, "Maluku 1": 7}, "swap the names of 2 zones"),
        ("lubunga", "lubunga", {"Kikongo": 12, "Lubunga 2": 7}, '"Lubunga" as Lubunga 2'),
        ("kikongo", "dhis2", {"Kikongo": 2}, '"kl Kikongo Zone de Santé" as Kikongo'),
        ("kikongo", "no_province", {"Kikongo": 2}, "named Bili lie far apart, and are taken as 2 zones"),
    ],
)
def test_field_maps(records, boundaries, expected, said, caplog):
    assert cases(FIELD / f"{records}.csv", "--boundaries", FIELD / f"{boundaries}.geojson") == expected
    assert caplog.text.count(said) == 1
    zones = pd.read_csv("out_inclusion.csv", index_col="zone")
    assert zones.index.is_unique and zones.province["Kikongo"] == "Kwilu" and zones.has_outline[list(expected)].all()


def test_the_user_may_say_that_the_map_is_right(caplog):
    config = "extraction: {boundaries: {trust_names: true}}"
    found = cases(FIELD / "maluku.csv", "--boundaries", FIELD / "maluku.geojson", config=config)
    assert found == {"Kikongo": 12, "Maluku 2": 7}
    assert "Maluku 1 (7 of 7 cases, mostly to Maluku 2)" in caplog.text
    assert "Maluku 2 (7 of 7 cases, mostly from Maluku 1)" in caplog.text


def test_field_spellings(caplog):
    assert cases(FIELD / "spellings.csv") == {"Ango": 2, "Kikongo": 1, "Lubunga 2": 4, "Masa": 3}
    assert "In 3 of the records, the zone's name was read in another spelling" in caplog.text


@pytest.mark.parametrize(
    ("name", "zones"),
    [
        ("aliased_names", ["Kimbau", "Maluku 2", "Muanda", "Mwene Ditu", "Nsona Pangu"]),
        ("dhis2_names", ["Kikongo", "Kikongo"]),
    ],
)
def test_field_annual_tables_get_the_zone_tables_names(name, zones):
    table = pd.read_csv(io.StringIO(command("check", FIELD / f"{name}.csv")))
    assert table.zone.tolist() == zones and table.iloc[0, 1:].tolist() == [2019, 19769, 3, 1, 0, 9, 15, 0]
    plan = Plan(Path(), overrides={"zones": zones[0], "data": {"annual": str(FIELD / f"{name}.csv")}})
    assert plan.data_of(zones[0]).screened[0] == 19769


def test_an_annual_table_takes_the_users_aliases_and_keeps_namesakes_apart():
    Path("aliases.csv").write_text("kind,alias,name\nzone,Old Name,Sia\n")

    def plan(*rows):
        Path("annual.csv").write_text("\n".join([f"province,{HEADER}", *(f"{row},2019,9,1,0,0,0,0,0" for row in rows)]))
        return Plan(Path(), overrides={"zones": "Sia", "data": {"annual": "annual.csv", "aliases": "aliases.csv"}})

    read = plan(",Old Name", "Kasaï Central,Lubunga")
    assert read.data_of("Sia").active_1 == read.data_of("Lubunga 2").active_1 == (1,)
    for row in (",Lubunga", "Tshopo,Lubunga", ",tp Lubunga Zone de Santé", ",tp Kikongo Zone de Santé"):
        with pytest.raises(InputError, match="expected a zone of the zone table"):
            plan(row)


def respelt(name, province, rng):
    name = rng.choice([name, name.replace(" 1", " I").replace(" 2", " II"), name.replace(" ", "-")])
    name = rng.choice([name, name.replace("Tshi", "Ci").replace("wa", "ua").replace("we", "oue")])
    forms = [
        "{code} {} Zone de Santé",
        "{code} {}",
        "ZS {}",
        "Zone de santé de {}",
        "ZSR-{}",
        "{} health zone",
        "{} (ZS)",
    ]
    form = rng.choice(forms)
    text = form.format(name, code=CODES[province])
    return text if form == "{code} {}" else rng.choice([text, text.upper(), text.lower()])


@pytest.mark.parametrize("seed", [0, pytest.param(1, marks=pytest.mark.slow)])
def test_respelt_names_mean_the_same_in_records_tables_and_maps(seed):
    rng = np.random.default_rng(seed)
    zones = LISTED[LISTED.province.isin(CODES)]
    expected = dict(zip(zones.index, rng.integers(1, 9, len(zones)), strict=True))

    def names():
        return [respelt(name, province, rng) for name, province in zones.province.items()]

    provinces = [rng.choice([f"{CODES[each]} {each} Province", f"DPS {each}", ""]) for each in zones.province]
    shapes = shapely.buffer(shapely.points(zones.longitude, zones.latitude), 0.002)
    gpd.GeoDataFrame({"shapeName": names(), "id": "x"}, geometry=shapes, crs=4326).to_file("map.geojson")
    records = pd.DataFrame({"health_zone": names(), "province": provinces, "stage_1": expected.values()})
    assert cases(records.sample(frac=1, random_state=seed), "--boundaries", "map.geojson") == expected
    assert set(pd.read_csv("out_inclusion.csv").query("has_outline").zone) == set(expected)
    pd.read_csv("out.csv", index_col="zone").loc[zones.index].set_axis(names()).to_csv("own.csv", index_label="zone")
    assert command("check", "own.csv") == Path("out.csv").read_text()


def test_a_zone_table_keeps_its_own_spellings():
    Path("zones.csv").write_text(
        "zone,population\nkl Kikongo Zone de Santé,900\nKimbao,900\nZS A,900\nA,900\n", "utf-8"
    )
    records = pd.DataFrame({"health_zone": ["Kikongo", "Kimbau", "zs a", "A"], "province": "", "stage_1": [1, 2, 3, 4]})
    assert cases(records, "--zones", "zones.csv") == {"kl Kikongo Zone de Santé": 1, "Kimbao": 2, "ZS A": 3, "A": 4}


class Grid:
    """Nine square zones with five records each, and one case a record."""

    def __init__(self, rng, centres=True):
        x, y = np.divmod(np.arange(9), 3)
        self.shapes = shapely.box(20 + x, y, 21 + x, y + 1)
        self.zones = pd.DataFrame({"zone": NAMES, "population": 9000, "longitude": 20.5 + x, "latitude": y + 0.5})
        self.zones = self.zones if centres else self.zones[["zone", "population"]]
        east, north = (np.repeat(each, 5) + rng.uniform(0.1, 0.9, 45) for each in (20 + x, y))
        columns = {"province": "", "health_zone": np.repeat(NAMES, 5), "longitude": east, "latitude": north}
        self.records = pd.DataFrame(columns).assign(stage_1=1).sample(frac=1, random_state=rng)

    def cases(self, names, flag="--boundaries"):
        self.zones.to_csv("zones.csv", index=False)
        gpd.GeoDataFrame({"ZS": names, "AS": "Centre"}, geometry=self.shapes, crs=4326).to_file("map.geojson")
        return cases(self.records, "--zones", "zones.csv", flag, "map.geojson")


@pytest.mark.parametrize("seed", range(4))
def test_a_map_with_its_names_shuffled_gives_the_same_table(seed, caplog):
    rng = np.random.default_rng(seed)
    grid, names = Grid(rng, centres=seed % 2), np.array(NAMES, object)
    *shuffled, renamed = rng.permutation(9)[: 3 + seed]
    names[shuffled], names[renamed] = names[np.roll(shuffled, 1)], "Zulu"
    assert grid.cases(names, "--area-boundaries" if seed == 3 else "--boundaries") == dict.fromkeys(NAMES, 5)
    assert f"swap the names of {len(shuffled)} zones" in caplog.text
    assert f'"Zulu" as {NAMES[renamed]}' in caplog.text and "lose much" not in caplog.text


def test_a_swap_with_a_zone_that_is_not_listed(caplog):
    grid = Grid(np.random.default_rng(0))
    grid.zones, grid.records = grid.zones[1:], grid.records.query("health_zone != 'Alpha'")
    assert grid.cases(["Bravo", "Alpha", *NAMES[2:]]) == dict.fromkeys(NAMES[1:], 5)
    assert "Alpha with Bravo" in caplog.text


def test_a_map_stands_where_centres_and_records_disagree(caplog):
    grid = Grid(np.random.default_rng(0))
    grid.zones["zone"] = ["Bravo", "Alpha", *NAMES[2:]]
    grid.records["health_zone"] = grid.records["health_zone"].replace({"Lima": "Oscar", "Oscar": "Lima"})
    assert grid.cases(NAMES) == dict.fromkeys(NAMES, 5)
    assert "swap" not in caplog.text and "far from the zone table's latitude and longitude: Alpha, Bravo" in caplog.text
    assert "Lima (5 of 5 cases, mostly to Oscar)" in caplog.text


def test_a_zone_does_not_take_the_outline_of_another_that_has_records(caplog):
    grid = Grid(np.random.default_rng(0))
    grid.records = pd.concat([grid.records, grid.records.query("health_zone == 'Alpha'").assign(health_zone="Zulu")])
    assert grid.cases(["Zulu", *NAMES[1:]]) == dict.fromkeys(NAMES[1:], 5)
    assert "Alpha (5 of 5 cases, mostly to Zulu)" in caplog.text


def test_of_namesakes_without_a_province_a_listed_zone_takes_the_one_at_its_centre():
    grid = Grid(np.random.default_rng(0))
    grid.zones = grid.zones[:8]
    assert grid.cases([*NAMES[:8], "Alpha"]) == dict.fromkeys(NAMES[:8], 5)
    assert pd.read_csv("out_inclusion.csv", index_col="zone").cases["Alpha (no province)"] == 5


def test_columns_are_found_by_their_names_and_other_levels_are_left_out(caplog):
    names = ["kl Kwilu Province", "kl Kikongo Zone de Santé", "kl Vanga Zone de Santé"]
    shapes = [shapely.box(16, -6, 20, -3), shapely.box(17, -4.5, 17.5, -4), shapely.box(18, -4.5, 19, -4)]
    gpd.GeoDataFrame({"NAME_1": "Kwilu", "NAME_2": "Bagata", "NAME_3": names}, geometry=shapes, crs=4326).to_file(
        "m.gpkg"
    )
    assert cases(FIELD / "kikongo.csv", "--boundaries", "m.gpkg") == {"Kikongo": 2}
    assert "NAME_3 is read as health_zone" in caplog.text and "NAME_1 is read as province" in caplog.text
    assert "1 outlines are left out" in caplog.text and len(pd.read_csv("out_inclusion.csv")) == 166


def test_unused_localities_and_coordinates_are_counted(caplog):
    Path("places.csv").write_text("location,latitude,longitude\nHere,-4.1,17.2\n,-4.1,17.2\nAbroad,40,17\n")
    records = pd.DataFrame({"province": "", "health_zone": "Kikongo", "latitude": [4.1] + [-4.1] * 200, "stage_1": 1})
    cases(records.assign(longitude=17.2), "--boundaries", FIELD / "dhis2.geojson", "--localities", "places.csv")
    assert "2 of the localities are left out" in caplog.text
    assert "1 records have coordinates outside every outline" in caplog.text and "swapped" not in caplog.text


def test_field_degrees_and_minutes():
    cases(FIELD / "dms.csv", "--boundaries", FIELD / "dhis2.geojson")
    assert Path("out.csv").read_text() == f"{HEADER}\nKikongo,2020,800,2,1,0,0,1,0\n"
    assert pd.read_csv("out_audit.csv", index_col="stage").records["6a"] == 2


@pytest.mark.parametrize(
    "form",
    [
        "{d}°{m:02}'{s:04.1f}\" {side}",
        "{side} {d}° {m}\u2032 {s}\u2033",
        "{d}\u00ba{m}'{s}''{word}",
        "{d} {m} {s} {side}",
        "{sign}{d}:{m:02}:{s}",
        "{d}d{m}m{s}s{side}",
        "{sign}{d}d {m}m {s}s",
        "{sign}{d}°{minutes:.8f}'",
        "{side}{d} {minutes:.8f}",
        "{size:.9f}{side}",
        "{sign}{size:.9f}°",
    ],
)
def test_coordinates_read_back_however_they_are_written(form):
    rng = np.random.default_rng(0)
    words = {"N": "Nord", "S": "Sud", "E": "Est", "W": "O"}
    for sides in ("ns", "ew") * 30:
        d, m, s, negative = rng.integers(0, 90), rng.integers(60), rng.integers(600) / 10, rng.integers(2)
        size, side = d + m / 60 + s / 3600, sides[negative].upper()
        parts = {"minutes": m + s / 60, "size": size, "side": side, "word": words[side], "sign": "-" * negative}
        text = form.format(d=d, m=m, s=s, **parts).replace(".", rng.choice([".", ","]))
        assert parse_degrees(text, sides) == pytest.approx(-size if negative else size), text


@pytest.mark.parametrize(
    "text", ["17°12' E", "-4°06' N", "4°66' S", "4.5°30' S", "N 4 S", "4 10", "-4.1 17.2", "0406 S"]
)
def test_a_doubtful_latitude_is_not_read(text):
    assert parse_degrees(text, "ns") is None


def saved(frame, name):
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    if path.suffix not in (".parquet", ".feather"):
        return frame.to_file(path, driver="OpenFileGDB" if path.suffix == ".gdb" else None)
    about = {"primary_column": "shape", "columns": {"shape": {"encoding": "WKB", "crs": frame.crs.to_json_dict()}}}
    columns = {
        "name": Array(list(frame["name"]), DataType.utf8()),
        "shape": Array(list(frame.to_wkb().geometry), DataType.binary()),
    }
    table = Table.from_pydict(columns, metadata={"geo": json.dumps(about)})
    return (write_parquet if path.suffix == ".parquet" else write_ipc)(table, path)


@pytest.mark.parametrize("suffix", ["shp", "gdb", "gpkg", "geojson", "parquet", "feather"])
def test_a_map_reads_the_same_alone_in_a_folder_and_in_a_zip(suffix):
    rng = np.random.default_rng(len(suffix))
    shapes = shapely.buffer(shapely.points(rng.uniform(17, 22, 9), rng.uniform(-6, -1, 9)), 0.2)
    frame = gpd.GeoDataFrame({"name": [f"{name}é" for name in NAMES]}, geometry=shapes, crs=4326)
    saved(frame.to_crs(32734), name := f"Téléchargé/v1 (2)/zones.{suffix}")
    for other in ("Téléchargé/read me.txt", "Téléchargé/about.json", f"Téléchargé/__MACOSX/._zones.{suffix}"):
        Path(other).parent.mkdir(exist_ok=True)
        Path(other).write_text("{}")
    for path in (name, "Téléchargé", shutil.make_archive("download", "zip", ".", "Téléchargé")):
        read = read_layer(Path(path))
        assert read["name"].tolist() == frame["name"].tolist()
        assert shapely.hausdorff_distance(read.geometry.array, shapes).max() < 1e-6


def test_doubtful_archives_are_refused(monkeypatch):
    frame = read_layer(FIELD / "maluku.geojson")
    saved(frame, "two/zones.shp")
    saved(frame[:1], "two/provinces.shp")
    shutil.make_archive("two", "zip", "two")
    assert len(read_layer(Path("two.zip"), "zones")) == 3
    with zipfile.ZipFile("none.zip", "w") as archive:
        archive.writestr("notes.pdf", "")
    for name in ("cut.zip", "cut.parquet"):
        Path(name).write_bytes(Path("two.zip").read_bytes()[:300])
    for name, message in {
        "two.zip": r"holds 2 maps \(provinces.shp, zones.shp\); expected one, or its name as `layer`",
        "none.zip": "holds no map, only notes.pdf",
        "cut.zip": "not a zip file",
        "cut.parquet": "cut short, or is not Parquet",
    }.items():
        with pytest.raises(InputError, match=message):
            read_layer(Path(name))
    monkeypatch.setattr("glossina.files.maps._MOST_INDEXED_MB", 0)
    with pytest.raises(InputError, match="too large"):
        read_layer(Path("two.zip"), "zones")


def test_a_shapefile_may_have_a_gigabyte_and_text_may_not():
    for name in ("big.shp", "big.geojson"):
        saved(read_layer(FIELD / "rivers_no_discharge.geojson"), name)
        with Path(name).open("r+b") as file:
            file.truncate(1100 * 2**20)  # It takes no room on the disk.
    assert len(read_layer(Path("big.shp"))) == 1
    with pytest.raises(InputError, match="expected at most 1,000 MB"):
        read_layer(Path("big.geojson"))


def test_field_rivers(caplog):
    def bank_km(rivers, config="{}"):
        cases(FIELD / "maluku.csv", "--boundaries", FIELD / "maluku.geojson", "--rivers", rivers, config=config)
        return pd.read_csv("out_control_plans.csv", index_col="zone").vc_full_bank_km["Maluku 1"]

    saved(read_layer(FIELD / "rivers_in_folder.zip"), "rivers.gdb")
    assert bank_km(FIELD / "rivers_in_folder.zip") == bank_km("rivers.gdb") > 0
    with pytest.raises(InputError, match="To take every line as a large river, set that to null"):
        bank_km(FIELD / "rivers_no_discharge.geojson")
    # 41.4 km are in the zone. Its last 5 km, and the 5 km beyond the border, have one bank.
    every = bank_km(FIELD / "rivers_no_discharge.geojson", "rivers: {discharge_column: null}")
    assert every == pytest.approx(2 * 41.4, abs=0.3) and "all 1 lines are taken as large rivers" in caplog.text

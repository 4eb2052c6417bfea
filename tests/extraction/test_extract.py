"""From files to files."""

import gzip
import io
import logging
import shutil
from pathlib import Path

import geopandas as gpd
import pandas as pd
import pytest
import shapely
import xlwt
from typer.testing import CliRunner

from glossina.analysis.data_files import extract_job
from glossina.base import bundled
from glossina.base.errors import InputError
from glossina.base.names import slug
from glossina.cli.app import app
from glossina.extraction.extract import extract as place
from glossina.extraction.job import EXTRACTED
from glossina.extraction.place_files import read_gazetteer, zone_outlines
from glossina.extraction.records import read_localities, read_records
from glossina.zones.annual_table import AnnualTable
from helpers import DATA, HEADER, defaults

REAL = bundled.ROOT.parent / "shared" / "reference" / "geography" / "health_zones_2017.topojson"
COLUMNS = "year,surveillance,screened,stage_1,stage_2,stage_unknown,province,health_zone,health_area,location,territory,latitude,longitude"  # noqa: E501
FRENCH = "Année,Type de dépistage,Nombre de personnes examinées,Cas stade I,2e stade,Stade inconnu,Province,Zone de Santé,Aire de santé,Localité,Territoire,Lat,Long"  # noqa: E501
RECORDS = f"""{COLUMNS}
2007,active,12345,1,2,0,Kwilu,Kikongo,Béna,Secretville,Bagata,-4.125,17.125
2007,active,500,0,0,3,Kwilu,Kikongo,Béna,Secretville,Bagata,-4.125,18.125
2008,passive,,4,5,0,Maï-Ndombe,Ntand Embelo,,,,,
2008,passive,,0,0,0,Kwilu,Kikongo,,,,,
2008,active,70,6,0,0,Kwilu,Kikonga,,=cmd(),,,
"""
ANNUAL = f"{HEADER}\nKikongo,2007,12345,1,2,0,0,0,0\nMosango,2007,500,0,0,3,0,0,0\nNtand Embelo,2008,0,0,0,0,4,5,0\n"
ZONES = gpd.GeoDataFrame(
    {"province": "Kwilu", "health_zone": ["Kikongo", "Mosango"]},
    geometry=[shapely.box(17, -5, 18, -4), shapely.box(18, -5, 19, -4)],
    crs=4326,
)


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch, caplog):
    monkeypatch.chdir(tmp_path)
    caplog.set_level(logging.INFO, "glossina")
    ZONES.to_file("zones.geojson")


def extract(*options, records=RECORDS, boundaries="zones.geojson", config=None):
    Path("records").write_bytes(records if isinstance(records, bytes) else records.encode())
    if config:
        Path("config.yaml").write_text(f"extraction: {config}", "utf-8")
    options = (*options, *(("--config", "config.yaml") if config else ()), "--boundaries", boundaries)
    result = CliRunner().invoke(
        app, ["extract", "records", "-o", "out.csv", *map(str, options)], catch_exceptions=False
    )
    assert result.exit_code == 0, result.output
    return Path("out.csv").read_text("utf-8")


def workbook(kind):
    table, buffer = pd.read_csv(io.StringIO(RECORDS.replace("=cmd()", "cmd"))), io.BytesIO()
    if kind == "xlsx":
        table.to_excel(buffer, startrow=2, index=False, engine="openpyxl")
    else:
        book = xlwt.Workbook()
        sheet = book.add_sheet("Données")
        for row, cells in enumerate([list(table), *table.astype(object).fillna("").to_numpy().tolist()]):
            for column, cell in enumerate(cells):
                sheet.write(row, column, cell)
        book.save(buffer)
    return buffer.getvalue()


FRENCH_RECORDS = RECORDS.replace(COLUMNS, FRENCH).replace("active", "Actif").replace("passive", "PS")
RESAVED = {
    "clean": RECORDS,
    "french excel": FRENCH_RECORDS.replace(",", ";").replace(".", ",").replace("12345", "12\xa0345").encode("cp1252"),
    "unicode text": RECORDS.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "title, gaps, capitals": "HAT Atlas, export\n\n" + RECORDS.upper().replace("\n2008", "\n,,,\n 2008.0 "),
    "missing marks": RECORDS.replace("Embelo,,,,,", "Embelo,NA,-,?,n/a,\u2013").replace("12345", '"12,345"'),
    "gzip": gzip.compress(RECORDS.encode()),
    "xlsx": workbook("xlsx"),
    "xls": workbook("xls"),
}


@pytest.mark.parametrize("name", RESAVED)
def test_records_give_the_same_table_however_they_were_saved(name):
    assert extract(records=RESAVED[name]) == ANNUAL


def test_the_config_maps_other_headers_and_values():
    records = RECORDS.replace("surveillance", "kind").replace("health_zone", "district").replace("territory", "zone")
    config = "{columns: {surveillance: Kind, health_zone: District}, surveillance: {active: [1], passive: 2}}"
    assert extract(records=records.replace("active", "1").replace("passive", "2"), config=config) == ANNUAL


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("2007,active,500", "2007,mobile,500", 'records, row 3 (Kikongo, 2007): surveillance is "mobile"; expected'),
        (",4,5,", ",-4,5,", 'row 4 (Ntand Embelo, 2008): stage_1 is "-4"; expected a whole number, zero or more.'),
        ("-4.125", "-412.5", "from -90 to 90. The column has 2 such rows."),
        ("12345", "12.000", "could be a decimal point or a thousands separator"),
        ("2008,active", "2080,active", "row 6 (Kikonga, 2080): the year is 72 years from the rest"),
        ("stage_2", "late", "the column stage_2 is missing; expected it in the header"),
        ("longitude", "easting", "only one of latitude and longitude"),
        ("17.125", '"17.125', "row 2 (Kikongo, 2007): a quotation mark is left open"),
        (RECORDS, f"{COLUMNS}\n2008,active,70,6,0,0,,Kikonga,,,,,", 'no zone has this name: "Kikonga" (Kikongo?)'),
    ],
)
def test_bad_records_are_refused_with_the_cause_and_nothing_is_written(old, new, message):
    with pytest.raises(InputError) as raised:
        extract(records=RECORDS.replace(old, new))
    assert message in str(raised.value)
    assert not list(Path().glob("out*"))


def test_only_the_unplaced_records_show_a_location_and_never_as_a_formula(caplog):
    extract(records=RECORDS.replace("Secretville", "Село", 1))
    assert "location is unreadable" in caplog.text
    assert "6 CASES (28.6%) ARE UNPLACED" in caplog.text
    shown = caplog.text + "".join(path.read_text() for path in Path().glob("out*") if "unplaced" not in path.name)
    assert not [word for word in ("Secretville", "Село", "cmd", "4.125", "17.125") if word in shown]
    (row,) = pd.read_csv("out_unplaced.csv").itertuples()
    assert (row.row, row.location, row.reason, row.suggestion) == (6, "'=cmd()", "no zone has this name", "Kikongo")


def test_a_correction_follows_its_record_into_a_later_export(caplog):
    extract()
    pd.read_csv("out_unplaced.csv").assign(corrected_zone="mosango").to_csv("out_unplaced.csv", sep=";", index=False)
    with pytest.raises(InputError, match="corrections would be lost"):
        extract()
    shutil.move("out_unplaced.csv", "corrections.csv")
    later = RECORDS.replace("\n2007", "\n2009,passive,,0,0,0,,,,,,,\n2007", 1)
    assert "Mosango,2008,70,6,0,0,0,0,0" in extract("--corrections", "corrections.csv", records=later)
    assert pd.read_csv("out_unplaced.csv").empty
    assert "Kikongo,2008,70,6" in extract("--corrections", "corrections.csv", records=RECORDS.replace("onga", "ongo"))
    assert "corrections match no unplaced record: 2" in caplog.text


def test_the_stored_tables_of_version_1_keep_their_columns_and_serve_as_corrections():
    stored = DATA / "formats" / "extraction-1"
    assert "Kikongo,2008,70,6" in extract("--corrections", stored / "corrections.csv")
    for name in EXTRACTED[1:-1]:
        old = pd.read_csv(stored / name)
        assert set(old.format_version) == {1} and set(old) <= set(pd.read_csv(f"out_{name}"))


def test_urban_and_unlisted_zones_are_accounted_for(caplog):
    ZONES.assign(health_zone=["Kikongo", "Elsewhere"]).to_file("other.geojson")
    assert "Elsewhere,2007" in extract(boundaries="other.geojson")
    annual = extract("--listed-only", boundaries="other.geojson", config="{urban_zones: [kikongo, Bolobbo]}")
    assert annual == f"{HEADER}\nNtand Embelo,2007,0,0,0,0,0,0,0\nNtand Embelo,2008,0,0,0,0,4,5,0\n"
    zones = pd.read_csv("out_inclusion.csv").query("cases > 0").set_index("zone")
    assert zones.status.to_dict() == {"Elsewhere": "sparse_data", "Kikongo": "urban", "Ntand Embelo": "sparse_data"}
    assert "excludes nothing. Did you mean Bolobo?" in caplog.text


def test_synthetic_records_make_synthetic_tables():
    extract(records=RECORDS.replace("\n", ",true\n").replace("longitude,true", "longitude,synthetic_data"))
    assert AnnualTable(Path("out.csv")).synthetic
    assert all(pd.read_csv(f"out_{name}").synthetic_data.all() for name in EXTRACTED[1:])


@pytest.mark.parametrize("name", ["zones.shp", "zones.gpkg", "zones.fgb"])
@pytest.mark.filterwarnings("ignore:Column names longer", "ignore:Normalized/laundered")
def test_boundaries_in_other_formats_and_projections(name):
    ZONES.to_crs(32734).rename(columns={"health_zone": "Nom_ZS"} if "gpkg" in name else {}).to_file(name)
    assert extract(boundaries=name) == ANNUAL
    if name == "zones.shp":
        Path("zones.prj").unlink()
        with pytest.raises(InputError, match=r"zones\.shp: the coordinates are not degrees"):
            extract(boundaries=name)
        assert extract(boundaries=name, config="{boundaries: {crs: 'EPSG:32734'}}") == ANNUAL


@pytest.mark.parametrize("encoding", ["utf-16", "cp1252"])
def test_geojson_saved_by_a_text_editor(encoding):
    Path("saved.json").write_text(
        ZONES.assign(health_zone=["Kikongo", "Mosangô"]).to_json(ensure_ascii=False), encoding
    )
    assert extract(boundaries="saved.json") == ANNUAL


def test_a_twisted_polygon_is_repaired_and_keeps_both_halves():
    bow_tie = shapely.Polygon([(17, -5), (18, -4), (18, -5), (17, -4)])
    ZONES.set_geometry([bow_tie, None], crs=4326).to_file("twisted.geojson")
    outlines = zone_outlines(Path("twisted.geojson"), bundled.ZONES, None, defaults().extraction)
    assert list(outlines) == ["kikongo"] and outlines["kikongo"].is_valid and outlines["kikongo"].area == 0.5


def test_unusable_boundaries_and_aliases_are_refused():
    ZONES.rename(columns={"health_zone": "adm"}).assign(old=["Bagata", "Vanga"]).to_file("two.gpkg", layer="zones")
    ZONES.to_file("two.gpkg", layer="more")
    ZONES.set_geometry(ZONES.boundary).to_file("lines.geojson")
    Path("circle.csv").write_text("kind,alias,name\nzone,A,B\nzone,B,A\n")
    Path("twice.csv").write_text("kind,alias,name\nzone,A,B\nzone,a,C\n")
    for options, boundaries, config, message in [
        ((), "zone.geojson", None, 'no such file. Did you mean "zones.geojson"'),
        ((), "records", None, "records: .* expected a vector file"),
        ((), "lines.geojson", None, "no feature is a polygon"),
        ((), "two.gpkg", None, "the layers with shapes are zones, more"),
        ((), "two.gpkg", "{boundaries: {layer: zones}}", r"Name it as extraction\.boundaries\.health_zone"),
        (("--aliases", "circle.csv"), "zones.geojson", None, "row 2 .* in a circle"),
        (("--aliases", "twice.csv"), "zones.geojson", None, 'row 2 gives this alias to "B"'),
    ]:
        with pytest.raises(InputError, match=message):
            extract(*options, boundaries=boundaries, config=config)
    assert extract(boundaries="two.gpkg", config="{boundaries: {layer: zones, health_zone: ADM}}") == ANNUAL


def test_the_example_is_placed_in_its_true_zones():
    job = extract_job(Path(), defaults())
    gazetteer = read_gazetteer(job.zones, job.boundaries, job.area_boundaries, job.aliases, job.settings)
    records = read_records(job.atlas, job.settings).frame
    found = place(records, gazetteer, read_localities(job.localities), job.settings).records
    truth = pd.read_csv(job.atlas.with_name("synthetic_truth.csv.gz"), dtype=str).set_axis(found.index)
    names = found.zone.astype(object).map({zone.label: zone.name for zone in gazetteer.zones})
    assert (names == truth.true_zone)[found.outcome != "dropped"].mean() > 0.99
    placed = found.outcome == "placed"
    assert (names == truth.true_zone)[placed].all()
    assert (found.stage.str.rstrip("abc") == truth.stage)[placed].all()


@pytest.mark.skipif(not REAL.exists(), reason="the real boundaries are not part of the project")
def test_all_166_zones_are_found_in_real_boundaries():
    zones = pd.read_csv(bundled.ZONES)
    rows = zones.rename(columns={"zone": "health_zone"}).assign(year=2020, surveillance="PS", stage_1=1)
    extract(records=rows.reindex(columns=COLUMNS.split(",")).to_csv(index=False), boundaries=REAL)
    inclusion = pd.read_csv("out_inclusion.csv")
    assert len(inclusion) == 518 and inclusion.has_outline.all() and inclusion.in_zone_table.sum() == 166
    # The zone table's centres and areas show that each name led to the right outline.
    outlines = zone_outlines(REAL, bundled.ZONES, None, defaults().extraction)
    shapes = gpd.GeoSeries([outlines[slug(name)] for name in zones.zone], crs=4326)
    assert shapes.is_valid.all()
    assert (
        shapely.distance(shapely.centroid(shapes.array), shapely.points(zones.longitude, zones.latitude)).max() < 0.02
    )
    assert (shapes.to_crs(6933).area / 1e6).tolist() == pytest.approx(zones.area_km2.tolist(), rel=0.02, abs=10)

import geopandas as gpd
import pandas as pd
import pytest

from glossina.base import bundled
from glossina.base.random import Streams
from glossina.studies.synthetic.example import write_atlas
from glossina.studies.synthetic.records import synthetic_atlas
from glossina.studies.synthetic.villages import FLAWS

SHIPPED = bundled.EXAMPLE_ANNUAL.parent
ANNUAL = pd.read_csv(bundled.EXAMPLE_ANNUAL)
ZONES = pd.read_csv(bundled.ZONES).rename(columns={"population_2023": "population"})


def make_one_province(folder):
    write_atlas(folder, synthetic_atlas(ANNUAL, ZONES.query("province == 'Kongo-Central'"), Streams(7)))
    return folder


@pytest.fixture(scope="module", params=["shipped", "another seed"])
def folder(request, tmp_path_factory):
    return SHIPPED if request.param == "shipped" else make_one_province(tmp_path_factory.mktemp("atlas"))


@pytest.fixture(scope="module")
def records(folder):
    truth = pd.read_csv(folder / "synthetic_truth.csv.gz").drop(columns="synthetic_data")
    return pd.read_csv(folder / "synthetic_records.csv.gz").join(truth)


def test_the_records_add_up_to_the_annual_table(records):
    real = records[records["true_zone"].isin(ZONES["zone"])]
    expected = ANNUAL[ANNUAL["zone"].isin(real["true_zone"])].set_index(["zone", "year"])
    assert set(zip(real["true_zone"], real["year"], strict=True)) == set(expected.index)
    for source, rows in real.groupby("surveillance"):
        by_year = rows.groupby(["true_zone", "year"])
        for stage in ("1", "2", "unknown"):
            totals = by_year[f"stage_{stage}"].sum().reindex(expected.index, fill_value=0)
            assert totals.tolist() == expected[f"{source}_{stage}"].tolist()
        if source == "active":
            screened = by_year["screened"].sum(min_count=1).reindex(expected.index, fill_value=0)
            assert screened.fillna(-1).tolist() == expected["screened"].fillna(-1).tolist()


def test_the_points_are_where_their_flaws_say(folder, records):
    places = records.drop_duplicates(["latitude", "longitude"]).dropna(subset=["latitude", "true_area"])
    places = places[places["stage"] < 9].reset_index()
    points = gpd.GeoSeries.from_xy(places["longitude"], places["latitude"], crs=4326).to_crs("ESRI:102023")
    areas = gpd.read_file(folder / "synthetic_areas.geojson").to_crs(points.crs)
    keys = pd.MultiIndex.from_frame(places[["true_province", "true_zone", "true_area"]])
    own = areas.set_index(["province", "health_zone", "health_area"]).geometry[keys]
    km = points.distance(own, align=False) / 1000
    far, moved = places["flaw"].str.endswith("far_from_area"), places["flaw"].str.startswith("point_")
    assert (km[~moved] == 0).all()
    assert km[far].between(5, 10.5).all()
    assert km[places["flaw"].isin(["point_in_next_area", "point_in_next_zone"])].between(0.01, 5).all()


def test_the_example_has_every_flaw_and_every_centroid():
    truth = pd.read_csv(SHIPPED / "synthetic_truth.csv.gz")
    assert len(truth) == pytest.approx(150_000, rel=0.05)
    assert set(truth["flaw"]) == set(FLAWS)
    assert set(truth["stage"].dropna()) == set(range(1, 11))
    outlines = gpd.read_file(SHIPPED / "synthetic_zones.geojson").set_index("health_zone").geometry
    assert outlines.index[~outlines.is_valid].tolist() == ["Synthetic Outpost"]
    centroids = gpd.GeoSeries.from_xy(ZONES["longitude"], ZONES["latitude"], crs=4326)
    assert outlines[ZONES["zone"]].contains(centroids, align=False).all()


def test_what_is_invented_says_so(folder, records):
    assert records["synthetic_data"].all()
    for column in ("true_area", "location", "territory"):
        assert records[column].dropna().str.contains("synth[eé]tic", case=False).all()
    for name in ("zones", "areas", "rivers"):
        assert gpd.read_file(folder / f"synthetic_{name}.geojson")["synthetic_data"].all()


def test_a_seed_gives_the_same_bytes(tmp_path):
    first, second = (sorted(make_one_province(tmp_path / name).iterdir()) for name in "ab")
    assert [path.read_bytes() for path in first] == [path.read_bytes() for path in second]

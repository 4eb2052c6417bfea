"""What the national stages say of zones without results, and the unusual zones that they must accept."""

import numpy as np
import pandas as pd
import pytest
import xarray as xr

import made_up_results as made_up
from glossina.appraisal.national_tables import COLUMNS
from glossina.appraisal.summary import _country
from glossina.files.cubes import open_cube
from glossina.report.terminal import print_recommendations
from helpers import DATA, FORMATS

SAMPLE = DATA / "formats" / "national-1"


def test_a_failed_zone_is_named_in_every_table(finished):
    paths = list((finished.results / "tables").iterdir())
    assert len(paths) == 16
    for path in paths:
        rows = pd.read_csv(path)
        if "zone" in rows:
            (row,) = rows[rows["zone"] == "Broken"].to_dict("records")
            assert row.get("fit_status", row.get("status")) == "failed", path.name
        else:
            whole = rows[rows["area"] == "All zones"] if "area" in rows else rows
            named = whole[["zones_counted", "zones_failed", "zones_insufficient_data", "zones_not_converged"]]
            assert named.drop_duplicates().to_numpy().tolist() == [[4, "Broken", "Empty", "Bébé & Co"]], path.name
        assert rows["synthetic_data"].all()
    for name in ("country.nc", "budget.nc"):
        assert xr.load_dataset(finished.results / name).attrs["zones_failed"] == "Broken"


def test_each_area_names_its_own_gaps_and_an_empty_one_has_no_total(finished):
    totals = finished.totals
    assert totals["zones_failed"].to_series().to_dict() == {
        "All zones": "Broken",
        "North": "",
        "South": "",
        "West": "Broken",
    }
    assert totals["zones_counted"].to_numpy().tolist() == [4, 2, 2, 0]
    assert totals["cost"].sel(area="West").isnull().all()
    assert (totals["chosen_strategy"].sel(zone=["Broken", "Empty"]) == "").all()
    assert totals["fit_status"].loc["Empty"] == "insufficient_data"


def test_a_failed_zone_is_printed_however_many_lack_data(finished, tmp_path, capsys):
    lacking = [finished.entries[3].model_copy(update={"zone": f"Empty {number}"}) for number in range(11)]
    (tmp_path / "zones").symlink_to(finished.results / "zones")
    entries = (finished.entries[0], finished.entries[2], *lacking)
    made_up.run_stages(tmp_path, entries, ["decide", "budget", "totals"], national={"budget": {"frontier_points": 2}})
    print_recommendations(tmp_path / "tables/recommendations.csv", 0)
    printed = " ".join(capsys.readouterr().out.split())
    for words in ("Broken failed", "logs/fit/broken.log", "11 more zones", "of 1 zone to", "a job failed: Broken"):
        assert words in printed


def test_no_zone_has_results(finished, tmp_path, capsys):
    made_up.run_stages(tmp_path, finished.entries[2:4], national={"budget": {"total": 1e6}})
    assert "cost" not in xr.load_dataset(tmp_path / "totals.nc")
    assert made_up.table(tmp_path, "budget").loc[0, "status"] == "no_zones"
    for path in (tmp_path / "tables").iterdir():
        assert "Broken" in path.read_text(encoding="utf-8"), path.name
    print_recommendations(tmp_path / "tables/recommendations.csv", 0)
    assert "Broken" in capsys.readouterr().out


@pytest.mark.parametrize("draws", [2, 20])
def test_expectations_of_one_variant_with_one_run_a_draw(draws, tmp_path):
    runs = made_up.projection("Smooth", draws=draws, runs_per_draw=1)
    runs = runs.assign_coords(variant=("run", ["humans"] * draws))
    for name in ("new_infections", "deaths", "detected", "past_infected_humans"):
        runs[name] = (runs[name] * 0.37).astype(np.float32)
    runs["past_infected_animals"], runs["f_A"] = 0.0 * runs["past_infected_animals"], 0 * runs["f_A"]
    runs["k_A"] = xr.ones_like(runs["k_A"])
    made_up.write_zone(tmp_path, runs)
    made_up.run_stages(tmp_path, (made_up.entry("Smooth"),), national={"budget": {"frontier_points": 2}})

    total = made_up.table(tmp_path, "totals").set_index(["objective", "area", "quantity"]).sort_index()
    infections = (runs["new_infections"] * runs["growth"]).loc["mean_as", :, :2040].sum("year").mean()
    assert total.loc[("status_quo", "All zones", "new_infections"), "mean"] == pytest.approx(
        float(infections), rel=1e-5
    )
    row = made_up.table(tmp_path, "information").iloc[0]
    assert row["evpi_parameters"] >= row["evpi"] >= 0
    if draws == 2:
        assert np.isnan(row["evppi_animals"])
        assert "too few draws" in row["cautions"]
    else:
        assert row["evppi_animals"] == 0


def test_the_stored_formats_still_open_and_keep_their_names(finished):
    for name, kind in (("totals.nc", "totals"), ("budget.nc", "totals"), ("zones/aba/information.nc", "information")):
        with (
            open_cube(SAMPLE / name.split("/")[-1], FORMATS[kind]) as stored,
            open_cube(finished.results / name, FORMATS[kind]) as fresh,
        ):
            for variable, values in stored.load().variables.items():
                assert (fresh[variable].dims, fresh[variable].attrs["units"]) == (values.dims, values.attrs["units"])
    for name, columns in COLUMNS.items():
        stored = pd.read_csv(SAMPLE / f"{name}.csv")
        assert set(stored) <= {*columns, "synthetic_data", "format_version"}
        assert set(stored["format_version"]) == {1}


def test_the_country_is_its_zones_joined_as_xarray_would():
    def zone(name, strategies, years):
        rng, shape = np.random.default_rng(len(name)), (len(strategies), len(years))
        variables = {
            "cost": (("strategy", "year"), rng.random(shape)),
            "cases": ("year", rng.integers(9, size=len(years))),
            "available": ("strategy", np.ones(len(strategies), bool)),
            "label_en": ("strategy", [name + each for each in strategies]),
            "draws": len(name),
        }
        return xr.Dataset(variables, {"strategy": strategies, "year": years, "zone": name, "fit_status": name * 2})

    zones = [zone("Aba", ["b", "a"], [2025, 2026]), zone("Bébé", ["c", "b"], [2024, 2025])]
    filled = [each.reindex(strategy=list("bac"), fill_value={"available": False, "label_en": ""}) for each in zones]
    xr.testing.assert_equal(_country(zones), xr.concat(filled, "zone", data_vars="all", coords="all", join="outer"))

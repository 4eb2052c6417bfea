from types import SimpleNamespace

import pytest
import xarray as xr

import made_up_results as made_up

ENTRIES = (
    made_up.entry("Aba"),
    made_up.entry("Bébé & Co", "South"),
    made_up.entry("Broken", "West", fitted=(), failure="its fit job failed; see logs/fit/broken.log"),
    made_up.entry("Empty", fitted=(), skipped={"humans": "3 of the 10 data points needed"}),
    made_up.entry("Lone", "South"),
    made_up.entry("Zed"),
)
BUDGET = {"total": 3.3e6, "frontier_points": 4}


@pytest.fixture(scope="session")
def finished(tmp_path_factory):
    """Four zones with results, of which one has a single strategy and one an unconverged fit; and two without."""
    results = tmp_path_factory.mktemp("results")
    runs = {
        "Aba": made_up.projection("Aba", 3),
        "Bébé & Co": made_up.projection("Bébé & Co", 20, status="not_converged"),
        "Lone": made_up.projection("Lone", 1, strategies=["mean_as"]),
        "Zed": made_up.projection("Zed", 0.4, strategies=["mean_as_full_vc", "mean_as"], km=100),
    }
    for each in runs.values():
        made_up.write_zone(results, each)
    made_up.run_stages(results, ENTRIES, national={"budget": BUDGET})
    return SimpleNamespace(
        results=results,
        entries=ENTRIES,
        runs=runs,
        outcomes={zone: made_up.valued(each) for zone, each in runs.items()},
        country=xr.load_dataset(results / "country.nc"),
        totals=xr.load_dataset(results / "totals.nc"),
        budget=BUDGET["total"],
    )

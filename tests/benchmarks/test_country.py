"""The whole country at full size, and its two usual reruns.  pytest tests/benchmarks/test_country.py -s

With GLOSSINA_BASELINE set to the `bin` folder of another installation, that one runs too, and the ratios are printed.
"""

import os
import sysconfig
from pathlib import Path

import pandas as pd

from analyses import table
from benchmarks.country_runs import Country


def measured(country):
    cold = country.from_a_cold_cache()
    gigabytes = country.gigabytes()
    price, row = country.after_a_new_price(), country.after_a_corrected_row()
    for run in (cold, price, row):
        print(run.jobs.groupby("stage", sort=False)["wall"].agg(["size", "median", "max", "sum"]).round(1), "\n")
    return {
        "cold (s)": cold.seconds,
        "its tail (s)": cold.tail,
        "new price (s)": price.seconds,
        "corrected row (s)": row.seconds,
        "results (GB)": gigabytes,
        "largest process (MB)": max(run.megabytes for run in (cold, price, row)),
    }


def test_all_zones_converge_within_the_memory_of_a_small_node(tmp_path):
    found = pd.DataFrame({"ours": measured(Country(tmp_path / "ours", Path(sysconfig.get_path("scripts"))))})
    if baseline := os.environ.get("GLOSSINA_BASELINE"):
        found["baseline"] = measured(Country(tmp_path / "baseline", Path(baseline).absolute()))
        found["ratio"] = found["baseline"] / found["ours"]
    statuses = table(tmp_path / "ours", "fits")["status"]
    print(found.round(2), statuses.value_counts(), sep="\n")
    assert set(statuses) <= {"converged", "insufficient_data"}
    assert found.loc["largest process (MB)", "ours"] < 2000

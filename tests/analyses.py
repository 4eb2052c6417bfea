"""Tiny analysis folders, run as a user runs them."""

import re

import pandas as pd
import yaml

from glossina.base import bundled
from helpers import run

SMALL = {
    "fit": {"draws": 200, "chains": 4, "particles": 256, "max_extensions": 0, "evidence_draws": 1000},
    "projection": {"draws": 40, "runs_per_draw": 2},
}
# Yasa Bonga is fitted with both variants, Ango with one and Sia with none.
CONFIG = SMALL | {
    "zones": ["Yasa Bonga", "Ango", "Sia"],
    "data": {"annual": "annual.csv"},
    "areas": {"Ango": {"fit": {"least_data_points": {"animals": 30}}}},
}


def annual_rows():
    return pd.read_csv(bundled.EXAMPLE_ANNUAL).query(
        "zone in ['Yasa Bonga', 'Ango'] or (zone == 'Sia' and year > 2017)"
    )


def records_of(annual):
    provinces = pd.read_csv(bundled.ZONES).set_index("zone")["province"]
    place = pd.DataFrame(
        {"year": annual["year"], "province": annual["zone"].map(provinces), "health_zone": annual["zone"]}
    )
    parts = [
        place.assign(surveillance=kind, screened=annual["screened"] if kind == "active" else None).assign(
            **{f"stage_{stage}": annual[f"{kind}_{stage}"] for stage in (1, 2, "unknown")}
        )
        for kind in ("active", "passive")
    ]
    return pd.concat(parts, ignore_index=True).assign(synthetic_data=True)


def fill(folder, **settings):
    annual_rows().to_csv(folder / "annual.csv", index=False)
    (folder / "config" / "config.yaml").write_text(yaml.dump(CONFIG | settings))
    return folder


def new_analysis(folder, **settings):
    assert run("glossina", "init", folder).returncode == 0
    return fill(folder, **settings)


def snakemake(folder, *arguments, env=None):
    result = run("snakemake", *arguments, cwd=folder, env=env)
    return result.returncode, result.stdout + result.stderr


def jobs(folder, *arguments, env=None):
    """Runs Snakemake, and gives the jobs that it ran or planned, as "rule zone"."""
    code, output = snakemake(folder, "--cores", 2, *arguments, env=env)
    assert code == 0, output
    return {" ".join(job).strip() for job in re.findall(r"log: logs/(\w+)/?([\w-]*)\.log", output)}


def planned(folder, *arguments, env=None):
    return jobs(folder, "--dry-run", *arguments, env=env)


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in (folder / "results").rglob("*") if path.is_file()}


def table(folder, name):
    return pd.read_csv(folder / "results" / "tables" / f"{name}.csv")

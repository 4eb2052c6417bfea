"""Two new strategies from Python, beside the workflow's own projection and valuation of the zone. About a minute."""

from contextlib import chdir
from pathlib import Path

import pytest

import glossina
from benchmarks.one_core import one_core, timed
from glossina.analysis.plan import Plan
from glossina.analysis.provenance import run_with_receipt
from glossina.base import bundled
from glossina.base.job import Files

NEW = {
    "gap": {"screening": "mean", "changes": {2026: {"screening": "none"}, 2028: {"screening": "mean"}}},
    "half": {"screening": {"share": 0.5}},
}


@pytest.mark.parametrize("zone", ["kikongo"])
def test_two_new_strategies_take_no_longer_than_the_workflow(zone, tmp_path):
    (tmp_path / "config").mkdir()
    (tmp_path / "config" / "config.yaml").write_text(f"zones: {zone}\ndata: {{annual: '{bundled.EXAMPLE_ANNUAL}'}}")
    with chdir(tmp_path), one_core():
        own, folder = Plan(Path()).zones[zone], Path("results/zones", zone)
        fits = tuple(folder / f"posterior_{variant}.nc" for variant in own.fit.variants)
        runs, outcomes = (folder / "projection.nc",), (folder / "outcomes.nc",)
        run_with_receipt(own.fit_job, Files((), fits))
        glossina.Analysis(config={"projection": {"draws": 20}}).samples(zone)  # Loads the compiled code for both.
        _, projecting = timed(lambda: run_with_receipt(own.project_job, Files(fits, runs)))
        _, valuing = timed(lambda: run_with_receipt(own.value_job, Files(runs, outcomes)))
        samples, asking = timed(lambda: glossina.Analysis().samples(zone, NEW))
        sizes = " and ".join(f"{path.stat().st_size / 1e6:.1f}" for path in (*runs, *outcomes))
    print(f"\n{zone}: projection {projecting:.1f} s and valuation {valuing:.1f} s, stored in {sizes} MB")
    print(f"Two new strategies: {asking:.1f} s, {asking / (projecting + valuing):.2f} of the workflow's time")
    assert samples.sizes == {"strategy": 3, "run": 20_000}
    assert asking <= projecting + valuing

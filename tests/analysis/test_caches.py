"""Many jobs at once, from cold caches and on unlike processors."""

import os
import subprocess
import sys

import pandas as pd
import pytest

from analyses import SMALL, new_analysis, snakemake
from glossina.analysis import caches
from glossina.base import bundled

ZONES = ["Kikongo", "Kwamouth", "Mosango", "Bolobo", "Bagata", "Bokoro"]


@pytest.mark.slow
def test_a_cold_wave_of_jobs_compiles_each_kernel_once(tmp_path):
    settings = {"zones": ZONES, "data": {"annual": str(bundled.EXAMPLE_ANNUAL)}}
    folder = new_analysis(tmp_path / "analysis", **settings, fit=SMALL["fit"] | {"variants": ["humans"]})
    cold = {"NUMBA_CACHE_DIR": str(tmp_path / "cache"), "NUMBA_DEBUG_CACHE": "1"}
    targets = [f"results/zones/{zone.lower()}/projection.nc" for zone in ZONES]
    code, output = snakemake(folder, "--cores", 64, *targets, env=cold)
    assert code == 0, output
    lines = [line for log in (folder / "logs").rglob("*.log") for line in log.read_text().splitlines()]
    saved = [line for line in lines if "data saved to" in line]
    assert len(saved) == len(set(saved)) >= 2
    assert sum("data loaded from" in line for line in lines) >= 2 * (len(ZONES) - 1)


def test_a_job_has_one_thread_whatever_the_environment_asks():
    probe = (
        "import atexit, glossina.cli, threadpoolctl\n"
        "atexit.register(lambda: print({pool['num_threads'] for pool in threadpoolctl.threadpool_info()}))\n"
        "try: glossina.cli.main()\n"
        "finally: import scipy.linalg, sklearn.mixture"
    )
    greedy = os.environ | dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"), "64")
    result = subprocess.run([sys.executable, "-c", probe, "--version"], env=greedy, capture_output=True, check=True)
    assert result.stdout.split()[-1] == b"{1}"


def test_unlike_processors_never_share_compiled_code(tmp_path, monkeypatch):
    def folder_for(*flags):
        monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
        monkeypatch.setattr(caches, "_processor", lambda: ["x86_64", *flags])
        caches.use_processor_cache()
        return os.environ["NUMBA_CACHE_DIR"]

    assert folder_for("avx2") == folder_for("avx2") != folder_for("avx2", "avx512f")


@pytest.mark.slow
@pytest.mark.skipif(os.uname().machine != "x86_64", reason="Names an x86 processor")
def test_an_older_processor_compiles_its_own_kernels(tmp_path):
    """Numba compiles as if on a processor without AVX, beside this one's cache."""
    scenario = bundled.ROOT / "tests" / "data" / "transmission" / "humans.json"
    shared = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path / "cache"), "NUMBA_DEBUG_CACHE": "1"}
    for name, target in (("new", {}), ("old", {"NUMBA_CPU_NAME": "x86-64", "NUMBA_CPU_FEATURES": ""})):
        command = [sys.executable, "-m", "glossina", "simulate", scenario, "-o", tmp_path / f"{name}.csv"]
        output = subprocess.run(command, env=shared | target, capture_output=True, text=True, check=True).stdout
        assert "data saved to" in output
        assert "data loaded from" not in output
    new, old = (pd.read_csv(tmp_path / f"{name}.csv") for name in ("new", "old"))
    pd.testing.assert_frame_equal(new, old, rtol=1e-5)


def test_a_cache_that_others_could_write_to_is_not_used(tmp_path, monkeypatch):
    monkeypatch.setattr(caches.tempfile, "gettempdir", lambda: str(tmp_path))
    private = caches._node_local_folder()
    assert private.parent == tmp_path
    private.chmod(0o777)
    assert caches._node_local_folder() != private


def test_an_unusable_cache_folder_is_named(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "file" / "cache"))
    with pytest.raises(ValueError, match="expected NUMBA_CACHE_DIR to name"), caches.caches_shared_safely("fit"):
        pass

"""An installed copy does the main job outside the checkout.

The new environment borrows this one's libraries, unless GLOSSINA_FRESH_LIBRARIES is set; then pip fetches them all.
"""

import os
import shutil
import subprocess
import sys
import sysconfig
import venv

import pytest

from analyses import fill, table
from glossina.base.bundled import ROOT

pytestmark = pytest.mark.slow

FRESH = bool(os.environ.get("GLOSSINA_FRESH_LIBRARIES"))


def call(*command, cwd=None):
    env = {name: value for name, value in os.environ.items() if name not in ("PYTHONPATH", "VIRTUAL_ENV")}
    result = subprocess.run(
        command, cwd=cwd, env=env | {"PATH": os.defpath}, capture_output=True, text=True, check=False
    )
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


@pytest.mark.parametrize(
    ("source", "command"), [("wheel", ["glossina", "run"]), ("git", ["python", "-m", "snakemake"])]
)
def test_an_installed_copy_runs_a_new_analysis(source, command, tmp_path):
    if source == "git" and not ((ROOT / ".git").exists() and shutil.which("git", path=os.defpath)):
        pytest.skip("This is not a git checkout")
    programs, folder = tmp_path / "env" / "bin", tmp_path / "analysis"
    venv.create(programs.parent, with_pip=FRESH, symlinks=True)
    if not FRESH:
        libraries = call(programs / "python", "-c", "import sysconfig; print(sysconfig.get_path('purelib'))").strip()
        (tmp_path / libraries / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    requirement = f"git+{ROOT.as_uri()}"
    if source == "wheel":
        call(sys.executable, "-m", "pip", "wheel", "--no-deps", "--no-build-isolation", "--wheel-dir", tmp_path, ROOT)
        (requirement,) = tmp_path.glob("glossina-*.whl")
    borrowing = [] if FRESH else ["--no-deps", "--no-build-isolation", "--ignore-installed"]
    call(programs / "python", "-m", "pip", "install", *borrowing, requirement, cwd=tmp_path)
    assert call(programs / "python", "-c", "import glossina; print(glossina.snakefile())").startswith(str(tmp_path))

    call(programs / "glossina", "init", folder)
    fill(folder, zones=["Ango"], data={})  # From the records that the package carries
    call(programs / command[0], *command[1:], "--cores", "2", cwd=folder)
    assert len(table(folder, "cea")) == 8
    assert "Ango" in (folder / "results/data/annual.csv").read_text()
    assert (folder / "results/report/index.html").stat().st_size > 100_000

"""A job's checksum covers the model code that it really loads."""

import subprocess
import sys
from pathlib import Path

import pytest

from glossina.analysis.source import source_files
from glossina.base.bundled import PACKAGE


@pytest.mark.parametrize("module", ["projection.project", "economics.value"])
def test_every_loaded_module_counts(module):
    listing = f"import sys, glossina.{module}\nfor each in [*sys.modules.values()]: print(vars(each).get('__file__'))"
    lines = subprocess.run([sys.executable, "-c", listing], capture_output=True, text=True, check=True).stdout
    loaded = {path for path in map(Path, lines.splitlines()) if path.is_relative_to(PACKAGE)}
    assert len(loaded) > 10
    left_out = {path.name for path in loaded - source_files(f"glossina.{module}")}
    assert left_out <= {"__init__.py", "bundled.py", "descriptions.py"}


def test_a_fit_depends_on_its_model_and_on_no_label_reader_or_page():
    names = {path.relative_to(PACKAGE).as_posix() for path in source_files("glossina.fitting.job")}
    assert {"transmission/ode_kernel.py", "inference/sampler.py", "fitting/cubes.py"} <= names
    assert not [name for name in names if name.endswith(("descriptions.py", "columns.py")) or name.startswith("report")]
    assert PACKAGE / "report" / "web" in source_files("glossina.report.page_file")

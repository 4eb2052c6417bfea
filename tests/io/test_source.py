"""A job's checksum covers the model code that it really loads."""

import subprocess
import sys
from pathlib import Path

import pytest

from glossina.io._bundled import PACKAGE
from glossina.io._source import source_files


@pytest.mark.parametrize("module", ["projection._project", "economics._value"])
def test_every_loaded_module_counts(module):
    listing = f"import sys, glossina.{module}\nfor each in [*sys.modules.values()]: print(vars(each).get('__file__'))"
    lines = subprocess.run([sys.executable, "-c", listing], capture_output=True, text=True, check=True).stdout
    loaded = {path for path in map(Path, lines.splitlines()) if path.is_relative_to(PACKAGE)}
    assert len(loaded) > 10
    assert {path.name for path in loaded - source_files((module.replace(".", "/") + ".py",))} <= {"__init__.py"}

"""What the Snakefile calls."""

import os
import re
import sys
import sysconfig
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from glossina._base.errors import InputError
from glossina.io._analysis import Analysis


def load_analysis(workflow: Any) -> Analysis:
    """Read and check everything. Bad input ends Snakemake here, with one message, before it touches a result."""
    # The rules must find this installation's command even where its environment is not activated.
    os.environ["PATH"] = os.pathsep.join([sysconfig.get_path("scripts"), os.environ.get("PATH", "")])
    settings = workflow.config_settings
    files = [Path(path) for path in settings.configfiles]
    try:
        return Analysis(Path.cwd(), files, _with_nulls(dict(settings.config)))
    except InputError as error:
        sys.exit(f"Error: {error}")  # Snakemake would add a traceback to any other exception.


def any_of(names: Sequence[str]) -> str:
    """A wildcard constraint that matches these names, and nothing if there are none."""
    return "|".join(map(re.escape, names)) or "(?!)"


def _with_nulls(value: Any) -> Any:
    """`--config` reads every value inside braces as text."""
    if isinstance(value, dict):
        return {key: _with_nulls(child) for key, child in value.items()}
    return None if value in ("null", "None", "~", "") else value

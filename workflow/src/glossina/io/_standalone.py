"""An analysis read from Python, where no workflow has extracted its records or vouches for an earlier extraction."""

from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from glossina.io._analysis import Analysis
from glossina.io._extract_job import ExtractJob
from glossina.io._setup import Setup


def standalone_analysis(folder: Path, overrides: Mapping[str, Any]) -> Analysis:
    setup = Setup(folder, overrides=overrides)
    if not setup.extracts:
        return Analysis(folder, overrides=overrides)
    extracted = _extracted(setup.extract_job.model_dump_json(), setup.records_checksum)
    return Analysis(folder, overrides=overrides, extracted=Path(extracted.name))


@lru_cache(maxsize=1)
def _extracted(job: str, records_checksum: str) -> TemporaryDirectory[str]:
    """Kept, so that a loop over zones extracts once."""
    from glossina.io._extract import Destination, run_extraction

    folder = TemporaryDirectory()
    run_extraction(ExtractJob.model_validate_json(job), Destination(Path(folder.name) / "annual.csv"))
    return folder

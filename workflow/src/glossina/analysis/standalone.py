"""An analysis read from Python, where no workflow has extracted its records or vouches for an earlier extraction."""

from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from glossina.analysis.plan import Plan
from glossina.analysis.setup import Setup
from glossina.extraction.job import ExtractJob
from glossina.files.checksums import file_checksum


def standalone_analysis(folder: Path, overrides: Mapping[str, Any]) -> Plan:
    setup = Setup(folder, overrides=overrides)
    if not setup.extracts:
        return Plan(folder, overrides=overrides)
    extracted = _extracted(setup.extract_job.model_dump_json(), tuple(map(file_checksum, setup.extraction_inputs)))
    return Plan(folder, overrides=overrides, extracted=Path(extracted.name))


@lru_cache(maxsize=1)
def _extracted(job: str, checksums: tuple[str, ...]) -> TemporaryDirectory[str]:
    """Kept, so that a loop over zones extracts once."""
    from glossina.extraction.run import Destination, run_extraction

    folder = TemporaryDirectory()
    run_extraction(ExtractJob.model_validate_json(job), Destination(Path(folder.name) / "annual.csv"))
    return folder

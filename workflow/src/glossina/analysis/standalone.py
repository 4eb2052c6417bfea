"""An analysis read from Python, where no workflow runs to extract its records."""

import logging
from collections.abc import Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from glossina.analysis.plan import EXTRACTED_FOLDER, Plan
from glossina.analysis.provenance import why_due
from glossina.analysis.setup import Setup
from glossina.base.documents import Document
from glossina.base.job import Files, Job
from glossina.extraction.job import EXTRACTED, ExtractJob
from glossina.files.checksums import file_checksum

_log = logging.getLogger(__name__)


class _SomeZones(Plan):
    whole = False


def standalone_analysis(folder: Path, overrides: Mapping[str, Any], layers: Sequence[Document] = ()) -> Plan:
    setup = Setup(folder, layers, overrides)
    if not setup.extracts:
        return _SomeZones(folder, layers, overrides)
    stored = Files(tuple(setup.extraction_inputs), tuple(folder / EXTRACTED_FOLDER / name for name in EXTRACTED))
    if is_current(setup.extract_job, stored):
        return _SomeZones(folder, layers, overrides, folder / EXTRACTED_FOLDER)
    extracted = _extracted(setup.extract_job.model_dump_json(), tuple(map(file_checksum, setup.extraction_inputs)))
    return _SomeZones(folder, layers, overrides, Path(extracted.name))


def is_current(job: Job, files: Files) -> bool:
    """Whether its outputs are stored, and are what it would make now."""
    return all(path.exists() for path in files.outputs) and why_due(job, files) is None


@lru_cache(maxsize=1)
def _extracted(job: str, checksums: tuple[str, ...]) -> TemporaryDirectory[str]:
    """Kept, so that a loop over zones extracts once."""
    from glossina.extraction.run import Destination, run_extraction

    _log.info("Extracting the records")
    folder = TemporaryDirectory()
    run_extraction(ExtractJob.model_validate_json(job), Destination(Path(folder.name) / "annual.csv"))
    return folder

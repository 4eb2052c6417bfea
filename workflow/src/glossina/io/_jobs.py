"""What a rule hands to its command: all that the result depends on, so that Snakemake sees any change in it."""

import hashlib
from collections.abc import Iterable
from pathlib import Path

from glossina._base.types import Count, Record, Year
from glossina.decision._settings import DecisionSettings
from glossina.economics._value import ValueInputs
from glossina.fitting._data import FitInputs
from glossina.fitting._settings import Variant
from glossina.national._cautions import Caution
from glossina.projection._inputs import ProjectionInputs


class Job(Record):
    seed: Count
    synthetic: bool
    code: str
    """A checksum of the stage's source."""


class FitJob(Job):
    inputs: FitInputs


class ProjectJob(Job):
    inputs: ProjectionInputs


class ValueJob(Job):
    inputs: ValueInputs


class Borrowed(Record):
    """A value of the DRC's, used for a zone elsewhere."""

    assumption: str
    key: str
    value: str


class ZoneEntry(Record):
    zone: str
    coordination: str
    fitted: tuple[Variant, ...]
    skipped: dict[Variant, str]
    """With the reason."""
    cases_left_out: Count
    last_passive_case: Year | None
    comparator: str
    cautions: tuple[Caution, ...] = ()
    """Those that follow from the inputs alone."""
    sparse: tuple[Count, Count] | None = None
    """The data points, and the paper's threshold, where a variant is fitted below it."""
    borrowed: tuple[Borrowed, ...] = ()
    failure: str | None = None
    """Why a job of the zone failed. Nothing then counts as fitted, and the zone's files are not to be read."""


class SummaryInputs(Record):
    zones: tuple[ZoneEntry, ...]
    settings: DecisionSettings


class SummaryJob(Job):
    inputs: SummaryInputs


def checksum(parts: Iterable[bytes]) -> str:
    digest = hashlib.sha256()
    for part in parts:
        digest.update(part)
    return digest.hexdigest()


def file_checksums(paths: Iterable[Path]) -> dict[str, str]:
    return {f"{path.parent.name}/{path.name}": checksum([path.read_bytes()]) for path in paths}

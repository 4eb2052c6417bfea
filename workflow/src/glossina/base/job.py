"""What a rule hands to its command: all that the result depends on, besides its input files."""

from dataclasses import dataclass
from pathlib import Path
from pkgutil import resolve_name
from typing import ClassVar

from glossina.base.types import Count, Record


@dataclass(frozen=True)
class Files:
    """A rule's `input` and `output`."""

    inputs: tuple[Path, ...]
    outputs: tuple[Path, ...]

    @property
    def results(self) -> Path:
        first = self.outputs[0]
        return next((folder for folder in first.parents if folder.name == "results"), first.parent)

    def input(self, name: str) -> Path:
        return next(path for path in self.inputs if path.name == name)


class Job(Record):
    work: ClassVar[str]
    """The function that does it, as "module:name". That module, and all that it imports, is the job's code."""
    compiles: ClassVar[bool] = False
    """Whether it needs the caches of Numba or PyTensor."""
    short: ClassVar[bool] = False
    """Whether it ends before its garbage could matter."""

    seed: Count
    synthetic: bool
    code: str
    """A checksum of the job's code."""

    def run(self, files: Files) -> None:
        resolve_name(self.work)(self, files)

    def check_replaceable(self, files: Files) -> None:
        """Raises an InputError if running would overwrite the user's own work."""

    @property
    def needs_own_process(self) -> bool:
        """Whether it must set a library up otherwise than the jobs before it did."""
        return False

    @property
    def always_due(self) -> str:
        """Why the job must run even if nothing has changed."""
        return ""


class FolderJob(Job):
    """A job with many files, which its function finds by their usual names in the results folder."""

    def run(self, files: Files) -> None:
        resolve_name(self.work)(self, files.results)

"""The code that a job's result depends on, found by following its imports."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from glossina.base.bundled import PACKAGE
from glossina.files.checksums import checksum, file_checksum

_IMPORT = re.compile(r"^\s*from glossina(\.[\w.]+)? import (\([^)]*\)|.*)", re.MULTILINE)
_FOLDER_BESIDE = re.compile(r'Path\(__file__\)\.parent / "(\w+)"')
_WHOLE_PACKAGE = re.compile(r"iter_modules\((\w+)\.__path__")


@cache
def code_checksum(work: str) -> str:
    return checksum(file_checksum(path).encode() for path in sorted(source_files(work.partition(":")[0])))


def source_files(module: str) -> set[Path]:
    """The module, all that it imports of the package, and the folders that they read beside themselves.

    A `descriptions.py` holds labels and no logic, so it is left out: rewording one changes no number.
    """
    found: set[Path] = set()
    waiting = [PACKAGE.parent.joinpath(*module.split(".")).with_suffix(".py")]
    while waiting:
        if (path := waiting.pop()) not in found and path.name != "descriptions.py":
            found.add(path)
            waiting += _needed_by(path) if path.suffix == ".py" else ()
    return found - {PACKAGE / "__init__.py"}


@cache
def _needed_by(path: Path) -> tuple[Path, ...]:
    if path == PACKAGE / "__init__.py":
        return ()  # The public names, which reach everything.
    text = path.read_text("utf-8")
    found = [file for name in _WHOLE_PACKAGE.findall(text) for file in (path.parent / name).glob("*.py")]
    return *_imported(text), *found, *(path.parent / name for name in _FOLDER_BESIDE.findall(text))


def _imported(text: str) -> Iterator[Path]:
    for module, names in _IMPORT.findall(text):
        stem = PACKAGE.joinpath(*module.split("."))
        inside = [path for name in re.findall(r"\w+", names) for path in (f"{name}.py", f"{name}/__init__.py")]
        yield from filter(Path.exists, [stem.with_suffix(".py"), *(stem / name for name in ("__init__.py", *inside))])

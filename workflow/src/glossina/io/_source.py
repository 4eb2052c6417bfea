"""The source that a job's result depends on, so that a change in it reruns the job."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from glossina.io._bundled import PACKAGE
from glossina.io._jobs import checksum

_COMMON_CODE = ("_base/distributions.py", "_base/random.py", "cli/_stages.py", "io/_cubes.py", "io/_descriptions.py")
_IMPORT = re.compile(r"^\s*from glossina\.([\w.]+) import (\([^)]*\)|.*)", re.MULTILINE)
# These import every stage, so following them would tie each job to all the code.
_NOT_FOLLOWED = ("cli", "config", "io")


@cache
def code_checksum(patterns: tuple[str, ...]) -> str:
    return checksum(path.read_bytes() for path in sorted(source_files(patterns)))


def source_files(patterns: tuple[str, ...]) -> set[Path]:
    """The files that match in the package, and all the model code that they import."""
    found: set[Path] = set()
    waiting = [path for pattern in patterns for path in PACKAGE.glob(pattern) if path.is_file()]
    while waiting:
        if (path := waiting.pop()) not in found:
            found.add(path)
            waiting += _imported_by(path) if path.suffix == ".py" else ()
    return found | {PACKAGE / name for name in _COMMON_CODE}


def _imported_by(path: Path) -> Iterator[Path]:
    for module, names in _IMPORT.findall(path.read_text("utf-8")):
        if module.partition(".")[0] not in _NOT_FOLLOWED:
            stem = PACKAGE.joinpath(*module.split("."))
            modules = [stem / f"{name}.py" for name in ("__init__", *re.findall(r"\w+", names))]
            yield from filter(Path.exists, [stem.with_suffix(".py"), *modules])

"""Checksums of bytes, files and folders."""

import hashlib
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

_REMEMBERED = Path(".snakemake/glossina/checksums")
_WORTH_REMEMBERING = 200_000


def checksum(parts: Iterable[bytes]) -> str:
    digest = hashlib.sha256()
    for part in parts:
        digest.update(part)
    return digest.hexdigest()


def file_checksum(path: Path) -> str:
    """In an analysis folder a large file's is remembered until the file is touched. That only saves time."""
    if path.is_dir():
        inside = sorted(each for each in path.iterdir() if not each.name.startswith("."))
        return checksum(f"{each.name} {file_checksum(each)}".encode() for each in inside)
    status = path.stat()
    memo = _REMEMBERED / f"{status.st_ino}-{status.st_size}-{status.st_mtime_ns}-{status.st_ctime_ns}"
    with suppress(OSError):
        if len(known := memo.read_text()) == 64:
            return known
    with path.open("rb") as file:
        found = hashlib.file_digest(file, "sha256").hexdigest()
    if status.st_size > _WORTH_REMEMBERING:
        with suppress(OSError):
            _REMEMBERED.mkdir(exist_ok=True)
            memo.write_text(found)
    return found


def file_checksums(paths: Iterable[Path]) -> dict[str, str]:
    return {f"{path.parent.name}/{path.name}": file_checksum(path) for path in paths}

"""Bytes and text in, whole files out."""

import codecs
import glob
import os
import re
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from glossina.base.errors import InputError, suggestion

_MOST_BYTES = 200_000_000
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_FRENCH = set("àâäçéèêëîïôöùûüÉ\u00a0\u2019\u2013\u2014")


def shown(path: Path) -> str:
    """The path as the user would write it."""
    return str(path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path)


def read_bytes(path: Path) -> bytes:
    try:
        if path.stat().st_size > _MOST_BYTES:
            raise InputError(f"{shown(path)}: the file is too large; expected at most {_MOST_BYTES // 10**6} MB.")
        return path.read_bytes()
    except FileNotFoundError:
        neighbours = [each.name for each in path.parent.iterdir()] if path.parent.is_dir() else []
        raise InputError(f"{shown(path)}: there is no such file.{suggestion(path.name, neighbours)}") from None
    except OSError as error:
        raise InputError(f"{shown(path)}: cannot be read: {error.strerror}.") from None


def decode(content: bytes, path: Path) -> str:
    encoding = next((name for mark, name in _MARKS.items() if content.startswith(mark)), None)
    if encoding is None and content[:200].count(0) > len(content[:200]) / 4:
        encoding = "utf-16-be" if content[0] == 0 else "utf-16-le"
    try:
        return content.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        # Western text has its accents one or two at a time, and none of them is UTF-8 as well.
        if encoding or re.search(rb"[\x80-\xff]{4}", content) or not content.decode(errors="ignore").isascii():
            line = content.count(b"\n", 0, error.start) + 1
            problem = "the text is damaged, or its encoding is mixed or unknown; expected it saved as UTF-8"
            raise InputError(f"{shown(path)}, line {line}: {problem}.") from None
    # Western code pages differ only in their accents, so take the one under which these are French.
    readings = [content.decode(page, "replace") for page in ("cp1252", "mac_roman", "cp850")]
    return max(readings, key=lambda text: sum(map(text.count, _FRENCH)))


@contextmanager
def written_whole(path: Path) -> Iterator[Path]:
    """Yields a scratch path that replaces `path` once it is complete."""
    if path.exists() and not path.is_file():
        raise InputError(f"{shown(path)}: cannot be written: expected the name of an ordinary file.")
    scratch = path.with_name(f".{path.name}.{uuid.uuid4().hex}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        _remove_abandoned(path)
        try:
            yield scratch
            with scratch.open("rb") as file:
                os.fsync(file.fileno())
            scratch.replace(path)
        finally:
            scratch.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"{shown(path)}: cannot be written: {error.strerror or error}.") from None


def _remove_abandoned(path: Path) -> None:
    """A killed writer leaves its scratch file behind."""
    for scratch in path.parent.glob(f".{glob.escape(path.name)}.{'[0-9a-f]' * 32}.part"):
        scratch.unlink(missing_ok=True)


def write_text(path: Path, text: str) -> None:
    with written_whole(path) as scratch:
        scratch.write_text(text, encoding="utf-8", newline="")

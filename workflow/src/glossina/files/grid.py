"""A CSV file, workbook or web page as rows of cells, however it was saved."""

import csv
import gzip
import io
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from glossina.base.errors import InputError
from glossina.files import markup, workbook
from glossina.files.whole import decode, read_bytes, shown
from glossina.files.workbook import XLS, ZIP, Merged, Page

Cell = str | float
_MOST_ROWS = 5_000_000
_MOST_UNPACKED = 200_000_000
_GZIP = b"\x1f\x8b"
_DELIMITERS = ",;\t|"
_INVISIBLE = str.maketrans("", "", "\0\u200b\ufeff")


@dataclass(frozen=True)
class Grid:
    name: str
    source: bytes | Sequence[Sequence[object]]
    """UTF-8 text, or a sheet's cells."""
    delimiter: str | None
    """None for a sheet of a workbook."""
    full: bool = False
    """The sheet has as many rows as its format can hold."""
    title: str = ""
    merged: Sequence[Merged] = ()
    hidden: bool = False

    def blocks(self, size: int) -> Iterator[list[list[Cell]]]:
        """The rows, untidied and a few at a time, so that a large table is never held cell by cell."""
        if not isinstance(self.source, bytes):
            for start in range(0, len(self.source), size):
                yield [[_typed(cell) for cell in row] for row in self.source[start : start + size]]
            return
        assert self.delimiter
        lines = io.TextIOWrapper(io.BytesIO(self.source), encoding="utf-8", newline="")
        reader = csv.reader(lines, delimiter=self.delimiter, skipinitialspace=True)
        try:
            while block := list(islice(reader, size)):
                yield block  # type: ignore[misc]
        except csv.Error as error:
            problem = f"{error}; expected a CSV table. Is a quotation mark above it left open?"
            raise InputError(f"{self.name}, row {reader.line_num}: {problem}") from None


def read_grids(path: Path) -> list[Grid]:
    """Each possible reading: one for each sheet, or for each delimiter. The header shows which is right."""
    name, content = shown(path), read_bytes(path)
    if content.startswith(_GZIP):
        content = _unpacked(content, name)
    if content.startswith((ZIP, XLS)):
        capacity = 2**16 if content.startswith(XLS) else 2**20
        return [_of_page(name, page, len(page.rows) == capacity) for page in workbook.read_pages(content, name)]
    if lines_in(content) > _MOST_ROWS:
        raise InputError(f"{name}: the table is too long; expected at most {_MOST_ROWS:,} rows.")
    text = decode(content, path).rstrip("\x1a")
    if markup.is_markup(text) and markup.has_table(text):
        return [_of_page(name, page) for page in markup.read_pages(text, name)]
    content = text.encode()
    delimiters = [each for each in _DELIMITERS if each in text] or [","]
    # R's write.table parts cells by spaces. Last, since any title or header has some.
    return [Grid(name, content, each) for each in (*delimiters, *(" " if " " in text[:4096] else ""))]


def _of_page(name: str, page: Page, full: bool = False) -> Grid:
    return Grid(name, page.rows, None, full, page.title, page.merged, page.hidden)


def lines_in(content: bytes) -> int:
    return max(content.count(b"\n"), content.count(b"\r"))


def tidy(cell: Cell) -> Cell:
    return " ".join(cell.translate(_INVISIBLE).split()) if isinstance(cell, str) else cell


def as_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def _typed(cell: object) -> Cell:
    if isinstance(cell, str | float):
        return cell
    return float(cell) if type(cell) is int else str(cell)


def _unpacked(content: bytes, name: str) -> bytes:
    try:
        content = gzip.GzipFile(fileobj=io.BytesIO(content)).read(_MOST_UNPACKED + 1)
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(f"{name}: {error}; expected a whole gzip file.") from None
    if len(content) > _MOST_UNPACKED:
        raise InputError(f"{name}: the file is too large once unpacked; expected at most {_MOST_UNPACKED // 10**6} MB.")
    return content

"""A CSV file or workbook as rows of cells, however it was saved."""

import csv
import gzip
import io
import re
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from python_calamine import CalamineError, CalamineWorkbook

from glossina._base.errors import InputError
from glossina.io._files import decode, read_bytes, shown

Cell = str | float
MOST_ROWS = 5_000_000
_MOST_UNPACKED_TEXT = 200_000_000
_MOST_UNPACKED_WORKBOOK = 1_000_000_000
_MOST_CELLS_A_SHEET = 30_000_000
_ZIP, _XLS, _GZIP = b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\x1f\x8b"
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
    if content.startswith((_ZIP, _XLS)):
        return _sheets(content, name)
    if max(content.count(b"\n"), content.count(b"\r")) > MOST_ROWS:
        raise InputError(f"{name}: the table is too long; expected at most {MOST_ROWS:,} rows.")
    text = decode(content, path).rstrip("\x1a").encode()
    return [Grid(name, text, each) for each in [each for each in _DELIMITERS if each.encode() in text] or ","]


def tidy(cell: Cell) -> Cell:
    return " ".join(cell.translate(_INVISIBLE).split()) if isinstance(cell, str) else cell


def as_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def _typed(cell: object) -> Cell:
    if isinstance(cell, str | float):
        return cell
    return float(cell) if type(cell) is int else str(cell)


def _too_large(name: str, most: int) -> InputError:
    return InputError(f"{name}: the file is too large once unpacked; expected at most {most // 10**6} MB.")


def _unpacked(content: bytes, name: str) -> bytes:
    try:
        content = gzip.GzipFile(fileobj=io.BytesIO(content)).read(_MOST_UNPACKED_TEXT + 1)
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(f"{name}: {error}; expected a whole gzip file.") from None
    if len(content) > _MOST_UNPACKED_TEXT:
        raise _too_large(name, _MOST_UNPACKED_TEXT)
    return content


def _sheets(content: bytes, name: str) -> list[Grid]:
    try:
        if content.startswith(_ZIP):
            _check_size(zipfile.ZipFile(io.BytesIO(content)), name)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = [book.get_sheet_by_name(each).to_python(skip_empty_area=False) for each in book.sheet_names]
    except (CalamineError, zipfile.BadZipFile, zlib.error, RuntimeError) as error:
        raise InputError(f"{name}: {error}; expected a workbook or a CSV table.") from None
    capacity = 2**16 if content.startswith(_XLS) else 2**20
    return [Grid(name, sheet, None, full=len(sheet) == capacity) for sheet in sheets]


def _check_size(book: zipfile.ZipFile, name: str) -> None:
    """A sheet is read as a full rectangle, so one stray cell far from the rest could take all memory."""

    def cells(corners: Sequence[tuple[bytes, bytes]]) -> int:
        letters = max((column for column, _ in corners), key=lambda column: (len(column), column), default=b"")
        width = sum((letter - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters)))
        return width * max((int(row) for _, row in corners), default=0)

    if sum(part.file_size for part in book.infolist()) > _MOST_UNPACKED_WORKBOOK:
        raise _too_large(name, _MOST_UNPACKED_WORKBOOK)
    for part in book.namelist():
        if not re.fullmatch(r"xl/worksheets/[^/]+\.xml", part):
            continue
        with book.open(part) as sheet:
            stated = re.findall(rb'<dimension ref="\w+:([A-Z]+)(\d+)"', sheet.read(4096))
        if stated and cells(stated) <= _MOST_CELLS_A_SHEET:
            continue
        # The stated size counts cells that are only formatted.
        if cells(re.findall(rb'<c r="([A-Z]+)(\d+)"[^>/]*>', book.read(part))) > _MOST_CELLS_A_SHEET:
            problem = f"a sheet spans too many cells; expected at most {_MOST_CELLS_A_SHEET:,}"
            raise InputError(f"{name}: {problem}. Is there a stray cell far from the table?")

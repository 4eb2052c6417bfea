"""The sheets of a workbook, with guards for what the library that reads them passes over."""

import io
import re
import zipfile
import zlib
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any
from xml.etree import ElementTree

from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

from glossina.base.errors import InputError

ZIP, XLS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_MOST_UNPACKED = 1_000_000_000
_MOST_CELLS = 30_000_000
_FILLED = re.compile(rb'<c r="([A-Z]+)(\d+)"[^>/]*>')
_ERROR = re.compile(rb'<c r="([A-Z]+)(\d+)"[^>/]* t="e"[^>/]*>(?:<f[^>]*/>|<f[^>]*>[^<]*</f>)?<v>([^<]*)')
_NEVER_CALCULATED = re.compile(rb'<c r="([A-Z]+)(\d+)"(?![^>]*t="str")[^>/]*><f[^>]*>[^<]*</f>(?:<v ?/>|<v></v>)?</c>')
_Marks = list[tuple[int, int, str]]
Merged = tuple[tuple[int, int], tuple[int, int]]
"""The row and column of a merged cell's first and last corner, from 0."""


@dataclass(frozen=True)
class Page:
    title: str
    rows: list[list[Any]]
    merged: list[Merged] = field(default_factory=list)
    hidden: bool = False


def read_pages(content: bytes, name: str) -> list[Page]:
    try:
        marks = _inspect(zipfile.ZipFile(io.BytesIO(content)), name) if content.startswith(ZIP) else {}
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        pages = []
        for each in book.sheets_metadata:
            sheet, hidden = book.get_sheet_by_name(each.name), each.visible != SheetVisibleEnum.Visible
            pages.append(
                Page(each.name, sheet.to_python(skip_empty_area=False), sheet.merged_cell_ranges or [], hidden)
            )
    except (CalamineError, zipfile.BadZipFile, zlib.error, ElementTree.ParseError, KeyError, RuntimeError) as error:
        raise InputError(f"{name}: {error}; expected a workbook or a CSV table.") from None
    for page in pages:
        for row, column, text in marks.get(page.title, ()):
            if row <= len(page.rows) and column <= len(page.rows[row - 1]):
                page.rows[row - 1][column - 1] = text
    return pages


def _inspect(book: zipfile.ZipFile, name: str) -> dict[str, _Marks]:
    """For each sheet, the cells such as #REF! that would be read as empty, and so as no case."""
    if sum(part.file_size for part in book.infolist()) > _MOST_UNPACKED:
        raise InputError(f"{name}: the file is too large once unpacked; expected at most {_MOST_UNPACKED // 10**6} MB.")
    marks: dict[str, _Marks] = {}
    for title, part in _parts(book).items():
        xml = book.read(part)
        # A sheet is read as a full rectangle, so one far cell could take all memory. The stated size, which also
        # counts cells that are only formatted, spares most sheets the search.
        stated = re.findall(rb'<dimension ref="\w+:([A-Z]+)(\d+)"', xml[:4096])
        if not 0 < _span(stated) <= _MOST_CELLS and _span(_FILLED.findall(xml)) > _MOST_CELLS:
            problem = f"the sheet {title} spans too many cells; expected at most {_MOST_CELLS:,}"
            raise InputError(f"{name}: {problem}. Is there a stray cell far from the table?")
        found = _ERROR.findall(xml) if b' t="e"' in xml else []
        if b"</f>" in xml:
            found += [(*cell, b"a formula that was never calculated") for cell in _NEVER_CALCULATED.findall(xml)]
        marks[title] = [(int(row), _column(letters), text.decode(errors="replace")) for letters, row, text in found]
    return marks


def _parts(book: zipfile.ZipFile) -> dict[str, str]:
    """The file of each sheet of an xlsx workbook, by title."""
    if "xl/workbook.xml" not in book.namelist():
        return {}
    links = ElementTree.fromstring(book.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.get("Target", "").removeprefix("/").removeprefix("xl/") for link in links}
    return {
        sheet.get("name", ""): f"xl/{targets[value]}"
        for sheet in ElementTree.fromstring(book.read("xl/workbook.xml")).iterfind("{*}sheets/{*}sheet")
        for key, value in sheet.items()
        if key.endswith("}id") and value in targets
    }


def _column(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters)))


def _span(cells: Sequence[tuple[bytes, bytes]]) -> int:
    width = max(map(_column, {letters for letters, _ in cells}), default=0)
    return width * max((int(row) for _, row in cells), default=0)

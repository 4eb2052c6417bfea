"""A CSV file or workbook as rows of cells, however it was saved."""

import csv
import io
from dataclasses import dataclass
from pathlib import Path

from python_calamine import CalamineError, CalamineWorkbook

from glossina._base.errors import InputError
from glossina.io._files import decode, read_bytes, shown

Cell = str | float
_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_DELIMITERS = ",;\t|"
_INVISIBLE = str.maketrans("", "", "\0\u200b\ufeff")


@dataclass(frozen=True)
class Grid:
    rows: list[list[Cell]]
    delimiter: str | None
    """None for a sheet of a workbook."""


def read_grids(path: Path) -> list[Grid]:
    """Each possible reading: one for each sheet, or for each delimiter. The header shows which is right."""
    content = read_bytes(path)
    if content.startswith(_WORKBOOK_MARKS):
        return _sheets(content, path)
    text = decode(content, path).rstrip("\x1a")
    grids = []
    for delimiter in [each for each in _DELIMITERS if each in text] or ",":
        reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
        try:
            grids.append(Grid([[_tidy(cell) for cell in row] for row in reader], delimiter))
        except csv.Error as error:
            raise InputError(f"{shown(path)}, row {reader.line_num}: {error}; expected a CSV table.") from None
    return grids


def _sheets(content: bytes, path: Path) -> list[Grid]:
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = [book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in book.sheet_names]
    except CalamineError as error:
        raise InputError(f"{shown(path)}: {error}; expected a workbook or a CSV table.") from None
    return [Grid([[_tidy(cell) for cell in row] for row in sheet], None) for sheet in sheets]


def _tidy(cell: object) -> Cell:
    if isinstance(cell, int | float) and not isinstance(cell, bool):
        return float(cell)
    return " ".join(str(cell).translate(_INVISIBLE).split())

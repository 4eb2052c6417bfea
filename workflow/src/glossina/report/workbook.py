"""The tables as one Excel workbook."""

import io
from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import Any

import pandas as pd
import xlsxwriter

from glossina.report.words import Language, say

_WIDEST = 45


def workbook(tables: Mapping[str, pd.DataFrame], notes: Sequence[str], language: Language) -> bytes:
    """A sheet for each table, after one with the `notes` and the contents."""
    content = io.BytesIO()
    options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False, "nan_inf_to_errors": True}
    with xlsxwriter.Workbook(content, options) as book:
        book.set_properties({"title": say(language, "title"), "created": datetime(2000, 1, 1)})  # For repeatable bytes
        bold, wrapped = book.add_format({"bold": True}), book.add_format({"text_wrap": True, "valign": "top"})
        front = book.add_worksheet(say(language, "sheet_about"))
        front.set_column(0, 0, 20)
        front.set_column(1, 1, 110, wrapped)
        front.write_string(0, 1, say(language, "title"), bold)
        front.write_column(1, 1, notes)
        for row, name in enumerate(tables, len(notes) + 2):
            front.write_url(row, 0, f"internal:{name}!A1", string=name)
            front.write_string(row, 1, say(language, f"sheet_{name}"))
        for name, table in tables.items():
            _fill(book, book.add_worksheet(name), table, bold)
    return content.getvalue()


def _fill(book: Any, sheet: Any, table: pd.DataFrame, bold: Any) -> None:
    for place, (name, column) in enumerate(table.items()):
        present, style, width = column.dropna(), None, 12
        if pd.api.types.is_float_dtype(column) and "year" not in name and name != "horizon":
            whole = (present % 1 == 0).all() or present.abs().median() >= 1000
            style = book.add_format({"num_format": "#,##0" if whole else "#,##0.000"})
            width = max(width, len(f"{present.abs().max():,.3f}") + 1)
        elif len(present):
            width = max(width, present.astype(str).str.len().max() + 1)
        sheet.set_column(place, place, min(max(width, len(name) + 4), _WIDEST), style)
        sheet.write_string(0, place, name, bold)
        for row, value in zip(present.index, present.tolist(), strict=True):
            # Left to itself, the library would run text in braces as an array formula.
            (sheet.write_string if isinstance(value, str) else sheet.write)(row + 1, place, value)
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, len(table), len(table.columns) - 1)

import gzip
import io
import math

import openpyxl
import pandas as pd
import pytest
import xlwt
from hypothesis import given, settings
from hypothesis import strategies as st

from glossina.base.errors import InputError
from glossina.files import body, grid
from glossina.files.cells import Column, WrongCellError, cell_value, plain_numbers
from glossina.files.columns import read_columns
from glossina.files.writing import csv_text
from glossina.zones.annual_table import AnnualTable
from helpers import HEADER

COLUMNS = {"name": Column("text", "a name"), "size": Column("number", "a size", -90, 90, may_be_empty=True)}


@pytest.fixture
def saved(tmp_path):
    def save(content):
        (tmp_path / "table").write_bytes(content if isinstance(content, bytes) else content.encode())
        return tmp_path / "table"

    return save


def test_rows_keep_their_numbers_and_values_across_blocks(saved, monkeypatch):
    monkeypatch.setattr(body, "_CELLS_A_BLOCK", 6)
    text = 'Title\nname,size,Unit cost\na,1.5,7\n\n b ,,8\n , ,\na,-2,9\n"c\nd",1e1,10\n'
    table = read_columns(saved(text), COLUMNS, ["name"], others=Column("whole", "a count"))
    assert table.frame.to_csv().split("\n")[:-1] == [
        "row,name,size,Unit cost",
        *("3,a,1.5,7.0", "5,b,,8.0", "7,a,-2.0,9.0", "8,c d,10.0,10.0"),
    ]
    assert str(table.complaint(5, "no.")).endswith("table, row 5 (b): no.")


def test_a_columns_range_can_settle_its_decimal_mark(saved):
    assert read_columns(saved("name;size\na;-3,741\n"), COLUMNS, []).frame["size"].tolist() == [-3.741]


def test_an_annual_table_may_have_french_headers(saved):
    header = "Zone de santé;Année;Personnes dépistées;Actif stade 1;Actif stade 2;Actif inconnu;Passifs 1;Passifs 2;Passif stade inconnu"  # noqa: E501
    table = AnnualTable(saved(f"{header}\nA;2001;900;1;2;3;4;5;6\n"))
    assert csv_text(table.normalised({})) == f"{HEADER}\nA,2001,900,1,2,3,4,5,6\n"


@settings(max_examples=300, derandomize=True)
@given(st.text("0015.,-e ", max_size=7), st.sampled_from([".", ",", None]), st.sampled_from(["whole", "number"]))
def test_the_quick_reading_of_a_number_agrees_with_the_careful_one(text, decimal, kind):
    column = Column(kind, "", -math.inf, math.inf)
    try:
        careful = cell_value(text, column, decimal)
    except WrongCellError:
        careful = None
    (quick,) = plain_numbers([text], column, decimal)
    assert math.isnan(quick) or quick == careful


@pytest.mark.parametrize(
    ("cell", "found"), [("#REF!", "#REF!"), ("=1+1", "a formula that was never calculated"), ("#N/A", None)]
)
def test_a_workbooks_broken_cell_is_not_taken_as_empty(cell, found, saved):
    book, buffer = openpyxl.Workbook(), io.BytesIO()
    sheet = book.create_sheet("Data")
    for row in (["name", "size", "notes"], ["a", 1, "#DIV/0!"], ["b", cell]):
        sheet.append(row)
    book.save(buffer)
    if found:
        with pytest.raises(InputError, match=f'row 3: size is "{found}"'):
            read_columns(saved(buffer.getvalue()), COLUMNS, [])
    else:
        assert read_columns(saved(buffer.getvalue()), COLUMNS, []).frame["size"].isna().tolist() == [False, True]


def test_a_lenient_column_warns_of_what_it_cannot_read(saved, caplog):
    columns = {**COLUMNS, "size": Column("number", "a size", lenient=True)}
    assert read_columns(saved("name,size\na,?\nb,3 km\nc,2\n"), columns, []).frame["size"].sum() == 2
    assert 'row 3: size is "3 km"; expected a size. It is taken as empty.' in caplog.text


def stray_cell():
    book, buffer = openpyxl.Workbook(), io.BytesIO()
    book.active["A1"], book.active["XFD1000000"] = "name", "stray"
    book.save(buffer)
    return buffer.getvalue()


def full_sheet():
    book, buffer = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("all")
    for row, column, cell in [(0, 0, "name"), (0, 1, "size"), (2**16 - 1, 0, "last")]:
        sheet.write(row, column, cell)
    book.save(buffer)
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (lambda: "name,size" + "\n" * 5_000_001, "expected at most 5,000,000 rows"),
        (lambda: gzip.compress(b"name,size\n" + b"a" * 2_000_000), "too large once unpacked; expected at most 1 MB"),
        (lambda: gzip.compress(b"name,size\na,1\n")[:-9], "expected a whole gzip file"),
        (lambda: "name,size" + ",c" * 5000 + "\na,1" * 50_000, "expected at most 200,000,000 cells"),
        (lambda: "name,size" + "\na,1" * 30 + ",1" * 200_000, "row 31: the row has 200002 cells"),
        (stray_cell, "stray cell far from the table"),
        (full_sheet, "rows were probably cut off"),
    ],
)
def test_oversized_and_cut_files_are_refused(content, message, saved, monkeypatch):
    monkeypatch.setattr(grid, "_MOST_UNPACKED", 1_000_000)
    with pytest.raises(InputError, match=message):
        read_columns(saved(content()), COLUMNS, [])


def test_no_header_or_category_becomes_a_formula():
    table = pd.DataFrame({"=a": pd.Categorical(["+b", " =c", "d-e"])})
    assert csv_text(table).splitlines() == ["'=a", "'+b", "' =c", "d-e"]

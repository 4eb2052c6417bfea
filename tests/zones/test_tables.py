import io

import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from glossina.base import bundled
from glossina.base.errors import InputError
from glossina.files import numbers
from glossina.files.whole import written_whole
from glossina.files.writing import csv_text
from glossina.zones.annual_table import AnnualTable
from glossina.zones.zone_table import ZoneTable
from helpers import HEADER

CLEAN = f"{HEADER}\nBéna,2006,12345,1,2,0,3,4,0\nBéna,2008,,0,0,7,0,0,1200\nKikongo,2007,500,0,0,0,1,0,0\n"
ZONES = "".join(bundled.ZONES.read_text("utf-8").splitlines(keepends=True)[:3])


@pytest.fixture
def saved(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def save(content):
        path = tmp_path / "table.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return save


def workbook():
    buffer = io.BytesIO()
    with pd.ExcelWriter(buffer, engine="openpyxl") as book:
        pd.DataFrame({"notes": ["none"]}).to_excel(book, sheet_name="About")
        pd.read_csv(io.StringIO(CLEAN)).to_excel(book, sheet_name="Data", startrow=2)
    return buffer.getvalue()


RESAVED = {
    **{name: CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "cp1252", "mac_roman", "cp850")},
    "line ends": CLEAN.replace("\n", "\r\n"),
    "tabs": CLEAN.replace(",", "\t"),
    "semicolons": CLEAN.replace(",", ";").replace("12345", "12.345").replace("1200", "1.200"),
    "decimal commas": CLEAN.replace(",", ";").replace("2006", "2006,0").replace("12345", "12\u202f345"),
    "quoted thousands": CLEAN.replace("12345", '"12,345"'),
    "floats": CLEAN.replace("2007", "2007.0").replace("1200", "1.2E+03"),
    "title and gaps": "Cases, by zone\n\n" + CLEAN.replace("\nKik", "\n,,,,,,,,\nKik"),
    "case and spaces": CLEAN.replace("active_1", " Active 1").replace("year", "Année").replace("Kikongo", " Kikongo "),
    "missing marks": CLEAN.replace("2008,,0,0", "2008,NA,-,"),
    "workbook": workbook(),
}


@pytest.mark.parametrize("name", RESAVED)
def test_a_table_reads_the_same_however_it_was_saved(name, saved):
    assert csv_text(AnnualTable(saved(RESAVED[name])).normalised({})) == CLEAN


def test_a_missing_row_is_no_screening_and_an_empty_number_is_unknown(saved):
    data = AnnualTable(saved(CLEAN)).of("BENA")
    assert (data.years, data.screened, data.passive.tolist()) == (range(2006, 2009), (12345, 0, None), [7, 0, 1200])


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (
            "1,0,0\n",
            "1,-3,0\n",
            'table.csv, row 4 (Kikongo, 2007): passive_2 is "-3"; expected a whole number, zero or more.',
        ),
        ("500", "2.5", 'screened is "2.5"; expected a whole number'),
        ("500", "inf", 'screened is "inf"'),
        ("500", "1e999", 'screened is "1e999"'),
        ("12345", "12.345", "could be a decimal point or a thousands separator"),
        ("12345", "12,345", "row 2 (Béna, 2006): the row has 10 cells; expected 9"),
        (",1,0,0\n", "\n", "the row has 6 cells"),
        ("2008", "2006", "row 3 (Béna, 2006): row 2 has the same zone and year"),
        ("2008", "2080", "row 3 (Béna, 2080): the year is 73 years from the rest"),
        ("2008", "", "year is empty"),
        (
            "screened",
            "screend",
            'row 1: the column screened is missing; expected it in the header. Is it the column "screend"?',
        ),
        ("active_2", "active_1", "2 columns are active_1"),
        (CLEAN, HEADER, "nothing under the header"),
        (CLEAN, "", "no header was found"),
        (CLEAN, "PK\x03\x04 cut short", "expected a workbook or a CSV table"),
    ],
)
def test_a_bad_annual_table_is_refused_with_the_place(old, new, message, saved):
    with pytest.raises(InputError) as raised:
        AnnualTable(saved(CLEAN.replace(old, new)))
    assert message in str(raised.value)


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode().replace(b"Kikongo", b"Kik\xffongo"),
        CLEAN.replace("Béna", "Z").replace("Kikongo", "Киконго").encode("cp1251"),
    ],
)
def test_an_encoding_that_cannot_be_told_is_refused(content, saved):
    with pytest.raises(InputError, match=r"table\.csv, line 4: .* saved as UTF-8"):
        AnnualTable(saved(content))


def test_the_annual_table_is_checked_against_the_zone_table(saved):
    zones = ZoneTable(bundled.ZONES).zones
    with pytest.raises(InputError, match=r'row 2 .*Did you mean "Kwamouth"'):
        AnnualTable(saved(CLEAN.replace("Béna", "Kwamuth"))).check_against(zones)
    with pytest.raises(InputError, match="in a population of 161140"):
        AnnualTable(saved(CLEAN.replace("Béna", "Kwamouth").replace("1200", "120000"))).check_against(zones)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("2021.5", "2021.3", "expected a year or half year"),
        ("0.47", "47", 'past_vc_case_coverage is "47"; expected a share from 0 to 1'),
        ("0.47", "", "past_vc_case_coverage is empty; expected all of"),
        (",targeted,", ",targetted,", 'Did you mean "targeted"'),
        ("395.18", "0", "vc_targeted_bank_km is 0"),
        ("Bandjau", "BAGATA", "row 2 has the same zone"),
        ("ongoing_vc", "ongoin_vc", 'Did you mean "ongoing_vc"'),
    ],
)
def test_a_bad_zone_table_is_refused_with_the_place(old, new, message, saved):
    with pytest.raises(InputError, match=r"table\.csv, row \d") as raised:
        ZoneTable(saved(ZONES.replace(old, new)))
    assert message in str(raised.value)


def test_the_population_column_names_its_year(saved):
    zone = ZoneTable(saved(ZONES.replace("population_2023", "Population 2026"))).zones["bagata"]
    assert (zone.population, zone.population_year) == (210_271, 2026)


@given(st.integers(0, 10**9), st.integers(0, 99), st.sampled_from([",.", ".,", " ,", "'."]))
def test_numbers_survive_any_separators(whole, cents, marks):
    text = f"{whole:,}".replace(",", marks[0]) + f"{marks[1]}{cents:02}"
    assert numbers.parse(text, numbers.decimal_mark([text], [], ";")) == float(f"{whole}.{cents:02}")


def test_text_never_becomes_a_formula():
    text = csv_text(pd.DataFrame({"zone": ["=1+1", "-x", "@a", "plain"], "cost": [-1.5, 2, 3, 4]}))
    assert text.splitlines()[1:] == ["'=1+1,-1.5", "'-x,2", "'@a,3", "plain,4"]


def test_a_failed_write_leaves_the_old_file_and_no_other(saved):
    path = saved("old")
    with pytest.raises(InputError, match="cannot be written: No space"), written_whole(path) as scratch:
        scratch.write_text("half")
        raise OSError(28, "No space left on device")
    assert [each.read_text() for each in path.parent.iterdir()] == ["old"]

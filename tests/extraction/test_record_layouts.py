"""Records in other layouts read as the clean ones do, or are refused with the cause."""

import datetime
import logging
import os
from pathlib import Path
from random import Random

import pandas as pd
import pytest
from typer.testing import CliRunner

from glossina.base.errors import InputError
from glossina.cli.app import app
from glossina.extraction.records import read_records
from glossina.zones.reading import Reading
from helpers import DATA, HEADER, defaults
from layouts import Writer, grouped, summed

SEEDS = range(int(os.environ.get("LAYOUT_SEEDS", 3)))
STAGES = ("stage_1", "stage_2", "stage_unknown")
NUMBERS = ("screened", *STAGES)
KEYS = ("year", "surveillance", "province", "health_zone", "health_area")
COLUMNS = "year,surveillance,screened,stage_1,stage_2,stage_unknown,province,health_zone"
KIKONGO = "Kikongo,2020,800,2,1,0,0,1,0\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch, caplog):
    monkeypatch.chdir(tmp_path)
    caplog.set_level(logging.INFO, "glossina")


def invoke(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)


def extract(path, data="{}"):
    Path("config.yaml").write_text(f"data: {data}")
    invoke("extract", path, "-o", "out.csv", "--listed-only", "--config", "config.yaml")
    return Path("out.csv").read_text("utf-8").removeprefix(f"{HEADER}\n")


def read(text, **reading):
    Path("records.csv").write_text(text, "utf-8")
    records = read_records(Path("records.csv"), defaults().extraction, Reading(**reading))
    return records.frame[list(STAGES)].sum().sum(), " ".join(records.remarks.lines())


@pytest.mark.parametrize(
    ("name", "annual", "remark"),
    [
        ("subtotal.csv", "Bagata,2019,1500,3,0,0,0,0,0\n", "totals left out, as the others add up to them: 1 (row 4)"),
        ("kobo_groups.csv", KIKONGO, '"visit/year" as year'),
        ("dates.xlsx", KIKONGO, "year is taken from a date or a period: 2"),
        ("line_list.csv", KIKONGO.replace("800", ""), "one patient each: 4"),
    ],
)
def test_files_shaped_like_real_exports(name, annual, remark, caplog):
    assert extract(DATA / "field" / "tables" / name) == annual
    assert caplog.text.count(remark) == 1
    shown = invoke("check", DATA / "field" / "tables" / name).stderr
    assert "read as records" in shown and remark in shown


def test_a_code_for_a_missing_number_is_named_until_the_config_decides():
    path = DATA / "field" / "tables" / "code_999.csv"
    assert "1200,2,1,999," in extract(path, "{missing_codes: []}")
    assert extract(path, "{missing_codes: [999]}") == KIKONGO.replace("800", "1200")
    with pytest.raises(InputError, match=r'row 3 .*"999", among 400 screened.*data\.missing_codes'):
        extract(path)
    assert Path("out.csv").read_text().endswith(KIKONGO.replace("800", "1200"))


def subtotals(rows, w):
    word = w.random.choice(["Total", w.say("Sub-total", "Sous total"), "TOTAL ZS", w.say("All", "Toutes")])
    extra = []
    for keys in w.random.sample([KEYS[:4], KEYS[:3], KEYS[:1], (), ("year", "health_zone")], 2):
        marked = "health_area" if "health_zone" in keys else w.random.choice([k for k in KEYS if k not in keys])
        for values, group in grouped(rows, *keys).items():
            extra.append(summed(group, NUMBERS, **dict(zip(keys, values, strict=True)), **{marked: word}))
    return w.save(w.grid(rows + extra))


def totals_in_a_column_that_is_not_read(rows, w):
    team = w.say("Team", "Équipe")
    groups = grouped(rows, *KEYS[:4]).items()
    sums = [
        summed(group, NUMBERS, **dict(zip(KEYS, values, strict=False)), **{team: "Total"}) for values, group in groups
    ]
    return w.save(w.grid([row | {team: w.random.choice("AB")} for row in rows] + sums))


def form(rows, w):
    mark = w.random.choice(["/", "-", ".", ":"])
    headers = {key: f"grp_{w.random.choice('abc')}{mark}{w.say(key)}" for key in (*KEYS, *NUMBERS)}
    return w.save(w.grid([row | {"_id": at, "start": "2024-01-01T10:00"} for at, row in enumerate(rows)], headers))


def dates(rows, w):
    spelt = w.random.choice([lambda day: day, "{:%d/%m/%Y}".format, "{:%m/%d/%Y %H:%M}".format, "{:%d %B %Y}".format])
    days = [
        row | {"year": spelt(datetime.datetime(row["year"], 1, 1) + datetime.timedelta(w.random.randrange(365)))}
        for row in rows
    ]
    return w.save(w.grid(days, {"year": w.random.choice(["Date", w.say("Date of diagnosis", "Date de dépistage")])}))


def line_list(rows, w):
    words = w.random.choice([(1, 2, ""), ("I", "II", "?"), ("P1", "P2", "ND"), [w.say(stage) for stage in STAGES]])
    patients = [
        {key: row[key] for key in KEYS} | {"stage": word, "Age": w.random.randint(5, 99)}
        for row in rows
        for stage, word in zip(STAGES, words, strict=True)
        for _ in range(row[stage])
    ]
    for row in rows:
        row["screened"] = ""
    return w.save(w.grid(patients))


def codes(rows, w):
    return w.save(w.grid([row | {key: -99 for key in STAGES if not row[key]} for row in rows]))


def merged_cells(rows, w):
    grid = w.grid(rows, keep_order=True)
    merged = [
        (n, grid[0].index(w.say(key)), n + 1, grid[0].index(w.say(key)))
        for key in KEYS[:4]
        for n in range(1, len(rows), 2)
    ]
    return w.random.choice([w.workbook, w.page])(grid, merged)


def sheets(rows, w):
    key = w.random.choice(["year", "surveillance"])
    groups = grouped(rows, key).items()
    return w.sheets(
        {
            str(title): w.grid([{k: v for k, v in row.items() if k != key} for row in group])
            for (title,), group in groups
        }
    )


def years_across(rows, w):
    wide = [
        dict(zip(KEYS[1:], values, strict=True)) | {"Data": w.say(key)} | {row["year"]: row[key] for row in group}
        for values, group in grouped(rows, *KEYS[1:]).items()
        for key in NUMBERS
    ]
    return w.save(w.grid(wide))


def notes_and_repeated_headers(rows, w):
    header, *body = w.grid(rows)
    return w.save(
        [header, ["#date"] * len(header), *body[:4], header, *body[4:], [], [w.say("Source: WHO", "NB : à revoir")]]
    )


def no_stages(rows, w):
    for row in rows:
        row |= {"stage_1": 0, "stage_2": 0}
    kept = [{key: cell for key, cell in row.items() if key not in STAGES[:2]} for row in rows]
    return w.save(w.grid(kept, {"stage_unknown": w.say("Cases", "Nombre de cas")}))


KINDS = [
    *(subtotals, totals_in_a_column_that_is_not_read, form, dates, line_list, codes, merged_cells, sheets),
    *(years_across, notes_and_repeated_headers, no_stages),
]


@pytest.mark.parametrize("kind", KINDS)
def test_rewritten_records_read_back_the_same(kind):
    def sums(frame):
        numbers = frame[list(NUMBERS)].replace("", 0).astype(float)
        return numbers.groupby([frame[key].astype(object) for key in KEYS]).sum().to_dict("index")

    for seed in SEEDS:
        random = Random(f"{kind.__name__} {seed}")
        rows = [
            dict(zip(KEYS, (year, source, *zone, area), strict=True))
            | {"screened": random.randint(100, 900) if source == "active" else ""}
            | {key: random.randint(key == "stage_1", 3) for key in STAGES}
            for year in (2019, 2020)
            for source in ("active", "passive")
            for zone in (("Kwilu", "Kikongo"), ("Kwilu", "Bagata"), ("Maï-Ndombe", "Bolobo"))
            for area in ("Centre", "Nord")
        ]
        path = kind(rows, Writer(random, Path(f"{seed}.xls")))
        records = read_records(path, defaults().extraction, Reading(missing_codes=-99 if kind is codes else None))
        assert sums(records.frame) == sums(pd.DataFrame(rows)), seed


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"{COLUMNS},aire\n2020,a,9,1,0,0,,Sia,A\n2020,a,9,2,0,0,,Sia,Total\n", "row 3 .* stage_1 is 2 .*data.totals"),
        (f"{COLUMNS}\n2020,p,,1,0,0,,Sia\n2020,p,,9999,0,0,,Sia\n", 'row 3 .*"9999", far above'),
        (f"{COLUMNS}\n2020,a,50,99,0,0,,Sia\n", '"99", among 50 screened'),
        ("year,surveillance,stage,province,zone\n2020,a,3,,Sia\n", 'row 2 .*stage is "3"; expected 1, 2 or unknown'),
        ("year,surveillance,stage,province,zone,test\n2020,a,,,Sia,Négatif\n", "expected only rows of patients"),
        (COLUMNS.replace("year", "Date de visite,Date du diagnostic") + "\n,,a,9,1,0,0,,Sia\n", "extraction.columns"),
        (COLUMNS.replace("year", "Date de naissance") + "\n1/2/1990,a,9,1,0,0,,Sia\n", "the column year is missing"),
        (COLUMNS.replace("year", "a/year,b/year") + "\n2019,2020,a,9,1,0,0,,Sia\n", "2 columns are year.*extraction"),
    ],
    ids=range(8),
)
def test_doubtful_records_are_refused_with_the_cause(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


@pytest.mark.parametrize(
    ("header", "rows", "cases", "remark"),
    [
        ("village", ["a,9,1,0,0,A", "a,9,2,0,0,Camp Total"], 3, "speak of a total"),
        ("village", ["p,,1,0,0,A", "p,,1,0,0,Camp Total"], 2, "speak of a total"),
        ("age", ["p,,1,0,0,All", "p,,1,0,0,All"], 2, ""),
        ("aire", ["a,9,4,0,0,Total"], 4, "Totals kept"),
        ("aire", ["a,50,1,0,0,A", "a,70,2,0,0,B", "a,120,3,0,0,"], 6, "equal the sum of their zone's others"),
        ("aire", ["a,5,7,0,0,A"], 7, "more cases than people screened: 1 (row 2)"),
        ("aire", ["p,,1,0,0,A", "p,,99,0,0,B"], 100, "look like a code for a missing one, and are counted: 1"),
        ("aire", ["a,999,1,0,0,A", "a,400,1,0,0,B"], 2, ""),
    ],
)
def test_rows_that_may_be_real_are_kept_and_named(header, rows, cases, remark):
    columns = f"year,province,zone,surveillance,screened,stage_1,stage_2,stage_unknown,{header}"
    found, remarks = read("\n".join([columns, *(f"2020,Kwilu,Sia,{row}" for row in rows)]))
    assert found == cases and remark in remarks and (remark or "WARNING" not in remarks)


def test_a_number_merged_over_rows_counts_once():
    grid = [COLUMNS.split(","), *([2020, "active", 800, 1, 0, 0, "Kwilu", "Kikongo"] for _ in range(2))]
    path = Writer(Random(0), Path("book.xlsx")).workbook(grid, [(1, 2, 2, 2), (1, 7, 2, 7)])
    assert extract(path) == "Kikongo,2020,800,2,0,0,0,0,0\n"


def test_a_forms_position_in_one_cell():
    Path("form.csv").write_text(f"{COLUMNS},gps\n2020,p,,1,0,0,Kwilu,Sia,-4.1 17.2 350.0 5.0\n")
    frame = read_records(Path("form.csv"), defaults().extraction).frame
    assert frame[["latitude", "longitude"]].to_numpy().tolist() == [[-4.1, 17.2]]


def test_an_unplaced_record_of_a_later_sheet_is_named_by_sheet_and_row():
    zones = {2019: "Kikongo", 2020: "Nowhere"}
    sheets = {str(year): [COLUMNS.split(","), [year, "p", "", 1, 0, 0, "Kwilu", zone]] for year, zone in zones.items()}
    extract(Writer(Random(0), Path("book.xlsx")).sheets(sheets))
    assert pd.read_csv("out_unplaced.csv")[["part", "row"]].to_numpy().tolist() == [['sheet "2020"', 2]]


def test_totals_may_keep_two_spellings_of_a_province_apart():
    rows = [
        f"2020,p,,{n},0,0,{name},Sia,{area}" for n, name in enumerate(("Kwilu", "Kwilù"), 1) for area in ("A", "Total")
    ]
    assert read("\n".join([f"{COLUMNS},aire", *rows]))[0] == 3

"""Annual tables and zone tables in other layouts read as the clean ones do, or are refused with the cause."""

import datetime
import os
from random import Random

import pytest
from typer.testing import CliRunner

from glossina.base import bundled
from glossina.base.errors import InputError
from glossina.cli.app import app
from glossina.files.writing import csv_text
from glossina.zones.annual_data import COUNTS
from glossina.zones.annual_table import AnnualTable
from glossina.zones.gaps import Gaps
from glossina.zones.periods import period_of
from glossina.zones.reading import Reading
from glossina.zones.zone_names import ListedNames
from glossina.zones.zone_table import ZoneTable
from helpers import DATA, HEADER
from layouts import Writer, grouped, summed

SEEDS = range(int(os.environ.get("LAYOUT_SEEDS", 3)))
NUMBERS = ("screened", *COUNTS)
PROVINCES = {"Kikongo": "Kwilu", "Mosango": "Kwilu", "Bolobo": "Maï-Ndombe", "Kwamouth": "Maï-Ndombe"}
NAMES = ListedNames(ZoneTable(bundled.ZONES).zones)
FIRST, SECOND = "Kikongo,2019,19769,3,1,0,9,15,0\n", "Kikongo,2020,15020,2,0,0,4,7,1\n"
FILES = {
    "years_across.csv": (FIRST + SECOND, "pivot table rearranged by zone and period: 7"),
    "dhis2_download.csv": (FIRST + SECOND, '"organisationunitname" as zone'),
    "merged_header.xlsx": (FIRST + SECOND, "Rows read as one header: 2"),
    "merged_zone.xlsx": (FIRST + SECOND, "merged from above: 1"),
    "depistage_headers.csv": (FIRST + SECOND, '"Dépistage actif stade 1" as active_1'),
    "no_unknown_columns.csv": (FIRST + SECOND[:-2] + "0\n", "taken as 0: 2"),
    "unstaged_only.csv": ("Kikongo,2019,19769,0,0,4,0,0,24\n", "without a stage: 2"),
    "total_last.csv": (FIRST + SECOND, "totals left out, as the others add up to them: 1 (row 4)"),
    "total_per_year.csv": (FIRST + "Mosango,2019,100,0,0,0,1,0,0\n", "totals left out"),
    "hxl_row.csv": (FIRST + SECOND, "HXL tags left out: 1"),
    "footnote.csv": (FIRST + SECOND, "Notes left out: 2"),
    "hidden_sheet.xlsx": (FIRST + SECOND, 'Hidden sheets left out: 1 ("old")'),
    "sheet_per_year.xlsx": (FIRST + SECOND, "Sheets read as one table: 2"),
    "html_named.xls": (FIRST + SECOND, ""),
    "months.csv": (FIRST + SECOND, "Kikongo 2019 has 2 of 12 months"),
    "month_column.csv": (FIRST + SECOND, "Kikongo 2020 has 1 of 12 months"),
}


def check(*arguments):
    return CliRunner().invoke(app, ["check", *map(str, arguments)], catch_exceptions=False)


@pytest.fixture
def read(tmp_path):
    def read(text, gaps=None, **reading):
        (tmp_path / "table.csv").write_text(text, "utf-8")
        table = AnnualTable(tmp_path / "table.csv", gaps, NAMES, Reading(**reading))
        return csv_text(table.normalised({})).removeprefix(f"{HEADER}\n"), " ".join(table.remarks.lines())

    return read


@pytest.mark.parametrize("name", FILES)
def test_files_shaped_like_real_exports(name):
    result = check(DATA / "field" / "tables" / name)
    assert result.stdout == f"{HEADER}\n{FILES[name][0]}"
    assert result.stderr.count(FILES[name][1]) == 1


def years_across(rows, w):
    wide = [
        {"zone": zone, "what": w.say("HAT: ", "THA - ") + w.say(key), **{row["year"]: row[key] for row in group}}
        for (zone,), group in grouped(rows, "zone").items()
        for key in NUMBERS
    ]
    if w.random.random() < 0.5:
        wide = [row | {"Total": sum(cell for key, cell in row.items() if isinstance(key, int))} for row in wide]
    headers = {"zone": w.say("Organisation unit", "Unité d'organisation"), "what": w.say("Data", "Libellé")}
    return w.save(w.grid(wide, headers))


def pivot_with_names_once(rows, w):
    years = sorted({row["year"] for row in rows})
    body = [
        [
            zone if key == "screened" else "",
            w.say(key),
            *({row["year"]: row[key] for row in group}.get(y, "") for y in years),
        ]
        for (zone,), group in grouped(rows, "zone").items()
        for key in NUMBERS
    ]
    return w.save([[w.say("zone"), "", *years], *body])


def zones_across(rows, w):
    groups = grouped(rows, "year").items()
    wide = [
        {"year": y, "what": w.say(k), **{row["zone"]: row[k] for row in group}}
        for (y,), group in groups
        for k in NUMBERS
    ]
    return w.save(w.grid(wide, {"what": w.say("Indicator", "Indicateur")}))


def one_number_a_row(rows, w):
    long = [{"zone": r["zone"], "period": r["year"], "Data": w.say(k), "value": r[k]} for r in rows for k in NUMBERS]
    long.append({"zone": "Kikongo", "period": 2019, "Data": w.say("Deaths", "Décès"), "value": 70})
    return w.save(w.grid(long, {"value": w.say("Value", "Valeur")}))


def years_in_headers(rows, w):
    form = w.random.choice(["{0}_{1}", "{1} {0}", "{0} ({1})"])
    wide = [
        {"zone": zone, **{form.format(w.say(key), row["year"]): row[key] for row in group for key in NUMBERS}}
        for (zone,), group in grouped(rows, "zone").items()
    ]
    return w.save(w.grid(wide))


def years_over_headers(rows, w):
    years, keys = w.shuffled({row["year"] for row in rows}), w.shuffled(NUMBERS)
    top = [w.say("zone"), *(cell for year in years for cell in [year, *[""] * 6])]
    body = [
        [zone, *(next((row[key] for row in group if row["year"] == year), "") for year in years for key in keys)]
        for (zone,), group in grouped(rows, "zone").items()
    ]
    merged = [(0, 1 + 7 * at, 0, 7 + 7 * at) for at in range(len(years))]
    return w.save([top, ["", *map(w.say, keys * len(years))], *body], merged)


def dhis2(rows, w):
    rows = [
        {"periodid": r["year"], "periodname": r["year"], "organisationunitid": f"A{len(r['zone'])}"}
        | {"organisationunitname": f"kl {r['zone']} Zone de Santé" if PROVINCES[r["zone"]] == "Kwilu" else r["zone"]}
        | {w.say("HAT - ", "PNLTHA : ") + w.say(key): r[key] for key in NUMBERS}
        for r in rows
    ]
    return w.save(w.grid(rows))


def other_words(rows, w):
    form = w.random.choice(
        [
            ("Stage {1} cases ({0} screening)", "Dépistage {0} stade {1}"),
            ("New {0}ly detected cases, stage {1}", "Stade {1} {0}"),
        ]
    )
    words = {
        "active": w.say("active", "actif"),
        "passive": w.say("passive", "passif"),
        "unknown": w.say("unknown", "inconnu"),
    }
    headers = {key: w.say(*form).format(*(words.get(word, word) for word in key.split("_"))) for key in COUNTS}
    return w.save(w.grid(rows, headers))


def two_header_rows(rows, w):
    groups = w.shuffled([["zone"], ["year"], ["screened"], w.shuffled(COUNTS[:3]), w.shuffled(COUNTS[3:])])
    top, lower, merged = [], [], []
    for group in groups:
        if len(group) == 1:
            merged.append((2, len(top), 3, len(top)))
            top, lower = [*top, w.say(group[0])], [*lower, ""]
        else:
            merged.append((2, len(top), 2, len(top) + 2))
            source = group[0].split("_")[0]
            top += [w.say(f"{source} screening", f"Dépistage {source[:-2]}f"), "", ""]
            lower += [w.say("stage_" + key.split("_")[1]) for key in group]
    body = [[row[key] for group in groups for key in group] for row in w.shuffled(rows)]
    return w.save([[w.say("Report for 2021", "Rapport 2021")], [], top, lower, *body], merged)


def merged_names(rows, w):
    key = w.random.choice(["zone", "year"])
    grid = w.grid(sorted(rows, key=lambda row: row[key]), keep_order=True)
    at, merged = grid[0].index(w.say(key)), []
    for number in range(1, len(grid)):
        if merged and grid[merged[-1][0]][at] == grid[number][at]:
            grid[number][at], merged[-1] = "", (merged[-1][0], at, number, at)
        else:
            merged.append((number, at, number, at))
    return w.save(grid, merged)


def totals(rows, w):
    word = w.random.choice(["Total", "TOTAL", w.say("Subtotal", "Sous-total")])
    by_province = [row | {"province": PROVINCES[row["zone"]]} for row in rows]
    kinds = [
        [summed(rows, NUMBERS, zone=w.say("Grand total", "Total général"))],
        [summed(group, NUMBERS, zone=word, year=year) for (year,), group in grouped(rows, "year").items()],
        [summed(group, NUMBERS, zone=zone, year=word) for (zone,), group in grouped(rows, "zone").items()],
        [summed(group, NUMBERS, zone=f"{zone} {word}") for (zone,), group in grouped(rows, "zone").items()],
        [summed(group, NUMBERS, zone=f"{word} {year}") for (year,), group in grouped(rows, "year").items()],
        [
            summed(group, NUMBERS, zone=f"{word} {province}", year=year)
            for (province, year), group in grouped(by_province, "province", "year").items()
        ],
        [summed(rows, NUMBERS, zone=w.say("All zones", "Ensemble"), year="2018-2020")],
        [
            summed(group, NUMBERS, zone=province, year=year)
            for (province, year), group in grouped(by_province, "province", "year").items()
        ],
    ]
    return w.save(w.grid(rows + [row for kind in w.random.sample(kinds, 3) for row in kind]))


def subtotals_by_position(rows, w):
    parts, above = (rows[:3], rows[3:]), w.random.random() < 0.5
    blocks = [[*part, summed(part, NUMBERS, zone=f"Total {name}")] for part, name in zip(parts, "AB", strict=True)]
    return w.save(w.grid([row for block in blocks for row in block[:: -1 if above else 1]], keep_order=True))


def tags_and_notes(rows, w):
    header, *body = w.grid(rows)
    notes = [["Source: PNLTHA", " Kinshasa"], [w.say("Figures for 2020 are provisional.", "* Chiffres provisoires")]]
    tags = [f"#affected+c{at}" for at in range(len(header))]
    afterword = [[], *w.shuffled([["PNLTHA"], [w.say("Exported on", "Exporté le"), "2021-03-04"]])]
    return w.save([header, tags, *body, *w.shuffled(notes), *afterword * w.random.randint(0, 1)])


def joined_files(rows, w):
    first = w.grid(rows[:3])
    title = w.random.choice([[], [[w.say("Annual report", "Rapport THA")]]])
    return w.save([*title, *first, *title, first[0], *w.grid(rows[3:])])


def hidden_copy(rows, w):
    sheets = {"old": w.grid([row | {"screened": 1} for row in rows]), "new": w.grid(rows), "About": [["Read me"]]}
    return w.sheets(dict(w.shuffled(sheets.items())), hidden=["old"])


def sheet_per_year(rows, w):
    left_out = w.random.choice(["year", None])
    sheets = {
        w.say(f"{year}", f"THA {year}"): w.grid([{k: v for k, v in row.items() if k != left_out} for row in group])
        for (year,), group in grouped(rows, "year").items()
    }
    return w.sheets(dict(w.shuffled(sheets.items())))


def sheet_per_zone(rows, w):
    return w.sheets({zone: w.grid(group) for (zone,), group in grouped(rows, "zone").items()})


def in_months(rows, w):
    for row in rows:
        part = {key: w.random.randint(0, row[key]) for key in NUMBERS}
        for month, counts in zip((2, 8), (part, {key: row[key] - part[key] for key in NUMBERS}), strict=True):
            yield row["zone"], row["year"], month, counts


def month_name(month, w):
    return {2: w.say("February", "Février"), 8: w.say("Aug", "août")}[month]


def periods(rows, w):
    form = w.random.choice(
        [
            lambda year, month: f"{year}{month:02}",
            lambda year, month: f"{year}-{month:02}",
            lambda year, month: f"{month_name(month, w)} {year}",
            lambda year, month: f"{year}Q{month // 3 + 1}",
            lambda year, month: w.say(f"{month}/1/{year}", f"01/{month:02}/{year}"),
            lambda year, month: datetime.date(year, month, 15),
        ]
    )
    key = w.random.choice(["period", "month", "Date"])
    return w.save(w.grid([{"zone": z, key: form(y, m), **counts} for z, y, m, counts in in_months(rows, w)]))


def month_column(rows, w):
    form = w.random.choice([int, lambda month: month_name(month, w)])
    months = [{"zone": z, "year": y, "month": form(m), **counts} for z, y, m, counts in in_months(rows, w)]
    whole = w.random.choice([[], rows, [row | {"month": "Total"} for row in rows]])
    return w.save(w.grid(months + whole))


def months_across(rows, w):
    wide = {}
    for zone, year, month, counts in in_months(rows, w):
        for key, count in counts.items():
            wide.setdefault((zone, key), {"zone": zone, "Data": w.say(key)})[f"{month_name(month, w)} {year}"] = count
    return w.save(w.grid(list(wide.values())))


def no_unstaged_columns(rows, w):
    for row in rows:
        row |= {"active_unknown": 0, "passive_unknown": 0}
    return w.save(w.grid([{key: cell for key, cell in row.items() if "unknown" not in key} for row in rows]))


def all_cases_beside_stages(rows, w):
    names = {
        "active_unknown": w.say("Active total", "Total actifs"),
        "passive_unknown": w.say("Passive cases", "Cas passifs"),
    }
    sums = [
        {"active_unknown": sum(row[k] for k in COUNTS[:3]), "passive_unknown": sum(row[k] for k in COUNTS[3:])}
        for row in rows
    ]
    return w.save(w.grid([row | each for row, each in zip(rows, sums, strict=True)], names))


def no_stages(rows, w):
    for row in rows:
        row |= dict.fromkeys(("active_1", "active_2", "passive_1", "passive_2"), 0)
    names = {
        "active_unknown": w.say("active_cases", "Cas actifs"),
        "passive_unknown": w.say("Passive", "THA - Cas passifs"),
    }
    return w.save(w.grid([{key: cell for key, cell in row.items() if not key[-1].isdigit()} for row in rows], names))


KINDS = [
    *(years_across, pivot_with_names_once, zones_across, one_number_a_row, years_in_headers, years_over_headers),
    *(dhis2, other_words, two_header_rows, merged_names, totals, subtotals_by_position, tags_and_notes, joined_files),
    *(hidden_copy, sheet_per_year, sheet_per_zone, periods, month_column, months_across),
    *(no_unstaged_columns, all_cases_beside_stages, no_stages),
]


@pytest.mark.parametrize("kind", KINDS)
def test_a_rewritten_annual_table_reads_back_the_same(kind, tmp_path):
    for seed in SEEDS:
        random = Random(f"{kind.__name__} {seed}")
        rows = [
            {"zone": zone, "year": year, "screened": random.randint(100, 30_000)}
            | {key: random.randint(0, 12) for key in COUNTS}
            for zone in sorted(PROVINCES)
            for year in (2018, 2019, 2020)
            if year != 2018 or random.random() < 0.7
        ]
        table = AnnualTable(kind(rows, Writer(random, tmp_path / f"{seed}.xls")), names=NAMES)
        assert table.normalised({}).to_dict("records") == rows, seed


def test_a_rewritten_zone_table_reads_back_the_same(tmp_path):
    for seed in SEEDS:
        w = Writer(random := Random(seed), tmp_path / "zones")
        rows = [
            {"zone": zone, "province": province, "population_2020": random.randint(3_000_000, 4_000_000)}
            | {"vc_full_case_coverage": random.choice([0.25, 0.5])}
            for zone, province in PROVINCES.items()
        ]
        clean = ZoneTable(w.text(w.grid(rows))).zones
        counts = ["population_2020"]
        sums = [summed(group, counts, zone=f"Total {name}") for (name,), group in grouped(rows, "province").items()]
        rows = [row | {"vc_full_case_coverage": f"{row['vc_full_case_coverage']:.0%}"} for row in rows]
        names = {"zone": w.say("Organisation unit", "Unité d'organisation")}
        names["population_2020"] = w.say("2020 population", "Population totale (2020)")
        header, *body = w.grid([*rows, *sums, summed(rows, counts, zone="Total")], names)
        grid = [header, *body[:2], header, *body[2:], [], ["Source: DPS"]]
        path = w.sheets({"old": grid[:2], "new": grid}, hidden=["old"]) if seed % 2 else w.save(grid)
        assert ZoneTable(path).zones == clean, seed


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            f"{HEADER}\n{FIRST}Total Kwilu,2019,19769,3,1,0,10,15,0\n",
            'row 3 .*"Total Kwilu" marks .* but its passive_1 is 10 and the other rows give 9.*data.totals',
        ),
        (f"{HEADER}\n{FIRST}Total Kwilu,2020,5,0,0,0,0,0,0\n", "no other rows belong to it"),
        (f"{HEADER}\n{FIRST}{SECOND.replace('Kikongo', '')}", "row 3 .*zone is empty"),
        (f"{HEADER}\n{FIRST}Mosango,,,,,,,,\n", "row 3 .*year is empty"),
        (f"{HEADER}\n{FIRST}Mosango\n", "row 3 .*the row has 1 cells"),
        (f"{HEADER}\n{FIRST.replace('15', '999')}", 'passive_2 is "999", far above .* data.missing_codes'),
        (
            f"{HEADER.replace('active_unknown', 'active_other')}\n{FIRST}",
            '"active_other" is not read, and may hold cases',
        ),
        (
            f"{HEADER.replace('active_2', 'actives late')}\n{FIRST}",
            r"active_2 is missing; expected it in the header\.$",
        ),
        (f"{HEADER.replace('passive_1', 'Décès - passive_1')}\n{FIRST}", "passive_1 is missing"),
        (f"{HEADER},month\n{FIRST[:-1]},3\n{FIRST[:-1]},mars\n", "row 2 has the same zone and period"),
        (f"{HEADER},month\n{FIRST[:-1]},3\n{FIRST[:-1]},13\n", '"month 13" is not understood'),
        (f"{HEADER},period\n{FIRST[:-1]},201903\n{FIRST[:-1]},2019Q1\n", "row 2 covers some of the same time"),
        (f"{HEADER},month\n{FIRST[:-1]},3\n{FIRST[:-1]},4\n{FIRST[:-1]},\n", "marks a row of totals"),
        (f"{HEADER},month\n{FIRST[:-1]},3\nKikongo,2019,5,0,0,0,?,?,?,4\n", "declared under data.unrecorded"),
        (
            "zone,what,2019,2020\n"
            + "".join(f"Kikongo,{key},1,{'x' if key == 'active_2' else 1}\n" for key in NUMBERS),
            r'under "2020", row 4 \(Kikongo, 2020\): active_2 is "x"',
        ),
        ("zone,what,2019\n" + "".join(f"Kikongo,{key},1\n" for key in (*NUMBERS, "active_1")), "same zone and year"),
        ("zone,year,Cas dépistés activement,Cas passifs\nKikongo,2019,4,24\n", "screened is missing"),
        ("zone,year,screened,Cas actifs,Examinés passif\nKikongo,2019,90,4,24\n", "passive_1 is missing"),
        ("<table><tr><td>zone</td>", "may be cut off"),
        ('<table><tr><td colspan="999999999">zone</td></tr></table>', "the page is too large"),
        ("zone" + "," * 100_000, "the table is too wide"),
    ],
    ids=range(21),
)
def test_a_doubtful_table_is_refused_with_the_cause(text, message, read):
    with pytest.raises(InputError, match=message):
        read(text)


def test_the_settings_decide(read):
    wrong_total = f"{HEADER}\n{FIRST}Total,2019,1,1,1,1,1,1,1\n"
    assert read(wrong_total, totals="leave_out")[0] == FIRST
    assert "Total,2019,1" in read(wrong_total, totals="keep")[0]
    coded = f"{HEADER}\n{FIRST}Kikongo,2020,999,2,0,999,999,999,999\n"
    table, remarks = read(coded, missing_codes=999)
    assert table == FIRST + "Kikongo,2020,,2,0,0,unknown,unknown,unknown\n" and "not counted: 1 (row 3)" in remarks
    assert read(coded, missing_codes=[])[0] == coded.removeprefix(f"{HEADER}\n")


def test_sheets_that_share_rows_are_refused_by_name_until_one_is_chosen(tmp_path):
    old, new = ([HEADER.split(","), row.strip().split(",")] for row in (FIRST.replace("19769", "1"), FIRST))
    path = Writer(Random(0), tmp_path / "book.xlsx").sheets({"2019": old, "Révisé": new})
    with pytest.raises(InputError, match=r'\("2019", "Révisé"\).*data\.sheets'):
        AnnualTable(path)
    assert AnnualTable(path, reading=Reading(sheets="revise")).of("Kikongo").screened == (19769,)
    assert AnnualTable(path, reading=Reading(sheets=2019)).of("Kikongo").screened == (1,)
    with pytest.raises(InputError, match='there is no sheet "2020"'):
        AnnualTable(path, reading=Reading(sheets=[2020]))


def test_a_years_sheet_that_lacks_a_column_is_not_passed_over(tmp_path):
    headers = {"2019": (HEADER, FIRST), "2020": (HEADER.replace("screened", "seen"), SECOND)}
    sheets = {title: [line.strip().split(",") for line in lines] for title, lines in headers.items()}
    with pytest.raises(InputError, match='sheet "2020", row 1: the column screened is missing'):
        AnnualTable(Writer(Random(0), tmp_path / "book.xlsx").sheets(sheets))


def test_check_keeps_the_cases_of_a_year_that_is_declared_unrecorded(tmp_path):
    (tmp_path / "in.csv").write_text(f"{HEADER}\n{FIRST}Kikongo,2020,0,0,0,0,4,7,1\n")
    (tmp_path / "config.yaml").write_text("data: {unrecorded: [{years: 2020}]}")
    result = check(tmp_path / "in.csv", "--config", tmp_path / "config.yaml", "-o", tmp_path / "out.csv")
    assert (tmp_path / "out.csv").read_text() == f"{HEADER}\n{FIRST}Kikongo,2020,,unknown,unknown,unknown,4,7,1\n"
    assert "12 passive in Kikongo 2020" in result.stderr
    gaps = Gaps(unrecorded=[{"years": 2020}])
    assert AnnualTable(tmp_path / "out.csv", gaps).of("Kikongo") == AnnualTable(tmp_path / "in.csv", gaps).of("Kikongo")


def test_check_shows_a_zone_table_that_reads_back_the_same(tmp_path):
    assert "read as a zone table" in check(bundled.ZONES, "-o", tmp_path / "zones.csv").stderr
    assert ZoneTable(tmp_path / "zones.csv").zones == ZoneTable(bundled.ZONES).zones


@pytest.mark.parametrize(
    ("text", "months"),
    [
        *((text, [3]) for text in ("2019-03-14T10:00:00+01:00", "14/03/2019", "3/14/2019", "14.03.19", "20190314")),
        *((text, [3]) for text in ("mars-19", "14-Mar-19", "March 14, 2019", "1er mars 2019", "03/2019", "2019W11")),
        *((text, [4, 5, 6]) for text in ("2019Q2", "T2 2019", "2e trimestre 2019", "April - June 2019")),
        *((text, range(1, 13)) for text in ("X2019", "Année 2019", "2019*")),
        *((text, None) for text in ("2018-2019", "2019-20", "2019.5", "Total 2019", "31/02/2019", "20190", "-2019")),
    ],
)
def test_periods(text, months):
    period = period_of(text)
    assert (period and (period.year, sorted(period.months))) == (months and (2019, list(months)))


def test_check_shows_samples():
    result = check(DATA / "field" / "decide" / "qalys.csv")
    assert (
        "1,New drug,3000,-10.5" in result.stdout and "read as samples" in result.stderr and "as gains" in result.stderr
    )


def test_a_visible_sheet_wins_over_a_plainer_hidden_one_and_a_near_miss_is_a_warning(tmp_path):
    w, plain = Writer(Random(0), tmp_path / "book.xlsx"), [line.split(",") for line in (HEADER, FIRST.strip())]
    pivot = [["zone", "Data", 2020], *(["Kikongo", key, 5] for key in NUMBERS)]
    assert AnnualTable(w.sheets({"old": plain, "new": pivot}, hidden=["old"])).years == range(2020, 2021)
    table = AnnualTable(w.sheets({"Kwilu": plain, "Kasai": [row[:-2] for row in plain]}))
    assert 'though they have most of the columns: 1 ("Kasai")' in table.remarks.lines()[0]

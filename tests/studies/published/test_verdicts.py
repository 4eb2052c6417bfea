import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from glossina.base.errors import InputError
from glossina.studies.comparison_table import read_comparison, write_comparison
from glossina.studies.published.cells import Cell, Slip, estimate, judge_estimate
from glossina.studies.published.tables import half_unit
from glossina.studies.verdicts import UNEXPLAINED, Erratum, Row, Tolerance
from helpers import DATA


@pytest.mark.parametrize(
    ("text", "ours", "tolerance", "verdict"),
    [
        ("2.30", 2.305, Tolerance(), "reproduced"),
        ("2.30", 2.306, Tolerance(), "differs"),
        ("2.3", 2.34, Tolerance(), "reproduced"),
        ("-100", -102.5, Tolerance(relative=0.02), "reproduced"),
        ("-100", -102.6, Tolerance(relative=0.02), "differs"),
        ("<0.01", 0.009, Tolerance(), "reproduced"),
        ("<0.01", 0.011, Tolerance(), "differs"),
        (">2053", 2054, Tolerance(), "reproduced"),
        (">2053", 2050, Tolerance(2), "differs"),
        ("dominated", "dominated", Tolerance(), "reproduced"),
        ("dominated", 12.0, Tolerance(99), "differs"),
        ("12", "dominated", Tolerance(99), "differs"),
        ("12", float("nan"), Tolerance(99), "differs"),
    ],
)
def test_a_cell_allows_for_its_rounding_and_the_tolerance(text, ours, tolerance, verdict):
    assert Cell("T", "r", "q", text).judge(ours, tolerance).verdict == verdict


def test_half_a_unit():
    assert [half_unit(text) for text in ("120", "2.30", "-0.5", "1.2e-4")] == pytest.approx([0.5, 0.005, 0.05, 5e-6])


def test_an_erratum_excuses_only_the_corrected_value():
    cell, erratum = Cell("T", "r", "q", "100"), Erratum("100 x 2", 200)
    rows = [cell.judge(ours, Tolerance(1), erratum) for ours in (100, 201, 150)]
    assert [(row.verdict, row.reason) for row in rows] == [
        ("reproduced", ""),
        ("erratum", "100 x 2"),
        ("differs", UNEXPLAINED),
    ]


@pytest.mark.parametrize(
    ("slip", "ours", "verdicts"),
    [
        (Slip("", factor=2), (200, 100, 300), "erratum erratum erratum"),
        (Slip("", factor=2), (200, 100, 400), "erratum erratum differs"),
        (Slip("", mean=200), (200, 51, 400), "erratum reproduced erratum"),
        (Slip("", mean=200), (220, 100, 300), "differs differs differs"),
    ],
)
def test_limits_are_errata_only_with_evidence(slip, ours, verdicts):
    cells = estimate({"mean": "100", "lower": "50", "upper": "150"}, "T", "r", "q")
    rows = judge_estimate(cells, dict(zip(cells, ours, strict=True)), slip)
    assert [row.verdict for row in rows] == verdicts.split()


labels = st.text(' =+-@,"éa\n', min_size=1, max_size=6)
numbers = st.integers(-(10**9), 10**9).map(lambda whole: whole / 1000)
values = numbers | st.sampled_from(["dominated", "<0.01"])


@settings(max_examples=25, derandomize=True, deadline=None)
@given(st.lists(st.builds(Row, labels, labels, labels, values, st.none() | values, reason=labels, tolerance=numbers)))
def test_rows_survive_the_file(tmp_path_factory, rows):
    path = tmp_path_factory.mktemp("comparison") / "comparison.csv"
    write_comparison(path, rows)
    assert read_comparison(path) == rows


def test_the_first_format_opens():
    rows = read_comparison(DATA / "formats" / "published-1" / "comparison.csv")
    assert [row.verdict for row in rows] == ["reproduced", "erratum", "differs", "needs_atlas_data"]
    assert (rows[1].published, rows[1].synthetic_data, rows[3].synthetic_data) == (45_610, False, True)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (",erratum,", ",wrong,", r'row 3: verdict is "wrong"; expected'),
        ("false,1", "false,2", r'row 2: format_version is "2"; expected'),
        ("tolerance", "other", "tolerance"),
    ],
)
def test_a_damaged_comparison_is_refused(tmp_path, old, new, message):
    text = (DATA / "formats" / "published-1" / "comparison.csv").read_text(encoding="utf-8")
    (tmp_path / "comparison.csv").write_text(text.replace(old, new), encoding="utf-8")
    with pytest.raises(InputError, match=message):
        read_comparison(tmp_path / "comparison.csv")

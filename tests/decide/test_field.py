"""Files shaped after those that analysts save, each with its right result."""

import numpy as np
import pandas as pd
import pytest
import xarray as xr
from scipy import stats
from typer.testing import CliRunner

from decision.models import REFERENCE, random_samples, reference
from glossina.base.errors import InputError
from glossina.cli.app import app
from glossina.decide.choices import Choices
from glossina.decide.samples import is_samples, read_samples
from helpers import DATA

FIELD = DATA / "field" / "decide"


@pytest.mark.parametrize(
    ("name", "icers", "said"),
    [
        ("qalys.csv", {"New drug": 4000}, '"QALYs" read as gains, of which more is better: 4.'),
        ("dalys_averted.csv", {"New drug": 4000}, '"dalys_averted" read as gains'),
        ("summary_rows.csv", {"B": 84}, "Rows that summarise the draws left out: 4 (row 6,"),
        ("rounding.csv", {}, "but for rounding: 2."),
        ("wide_costs.csv", {"New drug": 4000}, "If less is better, give --effects-are losses"),
        ("wide_one_file.csv", {"new": 4000}, "Strategies read from the headers: 2 (usual, new)"),
        ("means.csv", {"B": 100, "C": 600}, "means alone, and no draws: 3."),
        ("money.csv", {"A": 1300}, "brackets read as negative: 2"),
        ("named_na.csv", {"筛查": 100}, "Wrote"),
        ("weights.csv", {"B": 200 / 1.7}, 'Draws weighted by "weight": 2. They are worth 1.2 draws'),
        ("hesim_names.csv", {2: 84}, "Columns left out: 2 (grp_id, dr)"),
        ("r_row_names.tsv", {"B": 84}, "row names"),
        ("r_write_table.txt", {"B": 84}, "row names"),
        ("repeated_header.csv", {"B": 84}, "Repeats of the header left out: 1"),
        ("chains.csv", {"B": 84}, "Chains pooled: 2"),
    ],
)
def test_each_file_gives_its_icers_and_says_once_how_it_was_read(decide, name, icers, said):
    found = decide(FIELD / name, "--wtp", 500, *["--effects", FIELD / "wide_effects.csv"] * (name == "wide_costs.csv"))
    table = found["icer"].set_index("strategy")
    assert table["icer"].dropna().to_dict() == pytest.approx(icers)
    assert found["printed"].count(said) == 1
    if name == "rounding.csv":
        assert table.loc["B", "status"] == "dominated"
    if name == "money.csv":
        assert table.loc["B", ["cost", "status"]].tolist() == [-200, "minimum_cost"]
    if name == "named_na.csv":
        assert table.index[0] == "NA"


def test_subgroups_are_decided_apart_unless_the_user_pools_them(decide):
    found = decide(FIELD / "subgroups.csv", "--wtp", 500)
    table = found["icer"].set_index(["group", "strategy"])
    assert (table.loc[("young", "B"), "icer"], table.loc[("old", "B"), "status"]) == (40, "dominated")
    assert 'Groups decided apart, by "group": 2 (old, young)' in found["printed"]
    assert decide(FIELD / "subgroups.csv", "--ignore", "group")["icer"]["icer"][1] == 100


def test_a_column_that_may_be_a_parameter_is_pooled_with_a_warning(decide):
    text = (FIELD / "subgroups.csv").read_text().replace("group", "region")
    found = decide(text, "--wtp", 500)
    assert found["icer"]["icer"][1] == 100 and 'pooled over the values of "region": 2 (old, young)' in found["printed"]
    assert decide(text, "--wtp", 500, "--by", "Region")["icer"]["icer"].max() == 40


def test_means_claim_no_certainty(decide):
    found = decide(FIELD / "means.csv", "--wtp", 500)
    assert "evpi" not in found and "P(best)" not in found["printed"]
    assert found["acceptability"]["probability"].isna().all() and found["loss"]["expected_loss"].isna().all()
    assert found["acceptability"].query("optimal")["strategy"].tolist() == ["B"]


def test_parameters_without_draws_are_matched_by_position(decide):
    samples = pd.read_csv(FIELD / "parameters_samples.csv").sample(frac=1, random_state=0)
    found = decide(samples, "--wtp", 500, "--group", "g=rr[2,1],uptake", parameters=FIELD / "parameters_no_draw.csv")
    values = found["evppi"].set_index("parameter")["evppi"]
    assert values[["rr[2,1]", "g"]].tolist() == pytest.approx([found["evpi"]["evpi"][0]] * 2, rel=0.01)
    assert values[["uptake", "region", "resistant"]].tolist() == [0, 0, 0]
    assert "by position, since there is no column draw: 200." in found["printed"]


def test_weights_equal_repeated_draws(decide):
    rng = np.random.default_rng(0)
    table = random_samples(rng, 3, 30, 1).to_dataframe().reset_index().drop(columns="run")
    table["weight"] = rng.integers(0, 5, 30)[table["draw"]]
    # Copies of a draw are its runs, so the errors agree too.
    copies = table.loc[table.index.repeat(table["weight"])].drop(columns="weight")
    copies["run"] = copies.groupby(level=0).cumcount()
    options = "--wtp", 0, "--wtp", 800, "--wtp-eot", 0, "--wtp-eot", 20
    weighted, expected = decide(table, *options), decide(copies, *options)
    for name in ("icer", "acceptability", "loss", "premium", "evpi"):
        columns = [column for column in expected[name] if not column.startswith("parameters")]
        pd.testing.assert_frame_equal(weighted[name][columns], expected[name][columns], atol=1e-6)


@pytest.mark.slow
def test_weights_reach_the_value_of_a_parameter(decide):
    x, noise = np.random.default_rng(1).normal(size=(2, 4000))
    table = pd.DataFrame({"cost_a": 0, "cost_b": -x - noise, "dalys_a": 0, "dalys_b": 0, "log_weight": x / 2})
    found = decide(table, "--wtp", 0, parameters=pd.DataFrame({"x": x}))["evppi"]
    # The weights move x to a mean of 0.5.
    assert found["evppi"][0] == pytest.approx(stats.norm.pdf(0.5) - 0.5 * stats.norm.sf(0.5), rel=0.1)


@pytest.mark.slow
def test_the_r_packages_own_samples(decide):
    expected = reference("dampack_cdiff_expected_icers").set_index("Strategy")["ICER"].dropna().to_dict()
    for samples in (
        [REFERENCE / "dampack_cdiff_cost.csv", "--effects", REFERENCE / "dampack_cdiff_effect.csv"],
        [REFERENCE / "dampack_cdiff_expected_icers.csv"],
    ):
        found = decide(*samples, "--wtp", 500)["icer"].set_index("strategy")
        assert found["icer"].dropna().to_dict() == pytest.approx(expected, rel=1e-6)
    found = decide(REFERENCE / "voi_chemo_cost.csv", "--effects", REFERENCE / "voi_chemo_effect.csv", "--wtp", 20_000)
    assert found["evpi"]["evpi"][0] == pytest.approx(368.60509623, rel=1e-8)


def test_a_cube_of_gains_in_chains(decide):
    dims = ("chain", "draw", "strategy")
    cube = xr.Dataset(
        {"costs": (dims, [[[100, 300]], [[100, 300]]]), "qalys": (dims, [[[0, 2]], [[0, -1]]])},
        {"strategy": ["A", "B"]},
    )
    assert decide(cube, "--wtp", 500)["icer"]["icer"][1] == 400
    assert decide(cube.assign(weight=(dims[:2], [[9], [1]])), "--wtp", 500)["icer"]["icer"][1] == pytest.approx(
        200 / 1.7
    )


def test_a_year_after_the_projection_does_not_count_every_run_as_eliminated(decide):
    with pytest.raises(InputError, match="--eot-year is 2060; expected at most 2053"):
        decide(DATA / "formats/1/results/zones/gemena/outcomes.nc", "--eot-year", 2060)


LONG = "draw,strategy,cost,dalys\n1,A,100,10\n1,B,300,8\n2,A,120,12\n2,B,340,9\n"
YEARS = "draw,strategy,year,cost,dalys\n" + "".join(
    f"{draw},{name},{year},{cost},{dalys}\n"
    for draw in (1, 2)
    for year in (2030, 2031)
    for name, cost, dalys in (("A", 50, 5), ("B", year - 1950, 4))
)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("text", "message", "options", "icer"),
    [
        (LONG.replace("dalys", "deaths"), "--column effect=HEADER", ["--column", "dalys=deaths"], 84),
        (LONG.replace("dalys", "days"), r"such as qalys\. Say", ["--column", "dalys=days"], 84),
        (LONG.replace("dalys", "qalys_averted"), r"such as qalys\. Say", ["--column", "dalys=qalys_averted"], 84),
        (LONG.replace("dalys", "-dalys"), r"such as qalys\. Say", ["--column", "dalys=-dalys"], 84),
        (LONG.replace("cost", "cost_saved"), r"header\. Say", ["--column", "cost=cost_saved"], 84),
        (LONG.replace("draw", "k"), '"k" may number draws or groups', ["--column", "draw=k"], 84),
        (LONG.replace("strategy", "plan"), "--column strategy=HEADER", ["--column", "strategy=plan"], 84),
        ("plan,cost,dalys_averted\nA,1,1\nB,7,3\n", "strategy is missing", ["--column", "strategy=plan"], 3),
        (LONG + LONG, '--ignore "draw" matches', ["--ignore", "draw"], 84),
        (YEARS, 'Give --sum "year"', ["--sum", "year"], 30.5),
        ("strategy,cost,qalys,avaq\nA,0,1,1\nB,9,2,4\n", "2 columns could be effect", ["--column", "effect=avaq"], 3),
        ("cost_a,cost_b,cost_drug,qaly_a,qaly_b\n0,9,1,1,2\n", 'the strategy "drug"', ["--ignore", "cost_drug"], 9),
        ("draw,strategy,cost,dalys,weight\n1,A,0,2,70\n1,B,9,1,65\n", "weight differs", ["--ignore", "weight"], 9),
    ],
)
def test_a_doubtful_table_is_refused_with_the_flag_that_decides(decide, tmp_path, text, message, options, icer):
    assert decide(text, "--wtp", 500, *options)["icer"]["icer"][1] == icer
    before = {path: path.read_bytes() for path in (tmp_path / "out").iterdir()}
    with pytest.raises(InputError, match=message):
        decide(text)
    assert {path: path.read_bytes() for path in (tmp_path / "out").iterdir()} == before


@pytest.mark.parametrize(
    ("text", "choices", "message"),
    [
        (LONG.replace("dalys", "deaths"), {"columns": {"effect": "deaths"}}, "expected --effects-are gains, or"),
        (LONG + "overall,A,1,1\noverall,B,1,1\n", {}, 'row 6: draw is "overall".*If the row is no draw'),
        (LONG.replace("100", "€100").replace("300", "$300"), {}, "expected one currency"),
        (LONG, {"by": ["zone"]}, '--by has "zone"; expected one of its columns'),
        ("A,B\n1,2\n3,4\n", {}, "give the costs, and --effects FILE"),
        ("A,B\n1,2\n3,4\n", {"effects": "A,C\n1,2\n3,4\n"}, "the strategies are A, B, then A, C"),
        ("A,B\n1,2\n3,4\n5,6\n", {"effects": "B,A\n1,2\n3,4\n"}, "there is no effect for draw 3"),
        ("10,25\n1,2\n3,4\n", {"effects": "10,25\n1,2\n3,4\n"}, "the first row has only numbers"),
    ],
)
def test_faults_are_named(saved, text, choices, message):
    choices = choices | ({"effects": saved(choices["effects"], "second")} if "effects" in choices else {})
    with pytest.raises(InputError, match=message):
        read_samples(saved(text), Choices(**choices))


@pytest.mark.parametrize(
    ("text", "runs", "said"),
    [
        (LONG + "P10,A,1,1\nP10,B,1,1\n0.975,A,1,1\n0.975,B,1,1\n", 2, "draws left out: 4"),
        (LONG + "Mean,A,110,11\n,B,320,8.5\n", 2, "draws left out: 2"),
        (LONG.replace("\n1,", "\nbase_1,").replace("\n2,", "\nhigh_2,"), 2, ""),
        (LONG.replace("\n1,", "\nlow,").replace("\n2,", "\nmiddle,"), 2, ""),
        ("id,strategy,cost,dalys\n1,A,1,2\n2,B,2,1\n3,A,1,2\n4,B,2,1\n", 2, "matched by their order"),
        (",cost_A,cost_B,daly_A,daly_B\nyoung,1,2,2,1\nold,1,2,2,3\n", 1, "Groups decided apart"),
        ((FIELD / "weights.csv").read_text().replace("weight", "p"), 2, "may be weights: 1 (p)"),
        (LONG.replace("B", "Total"), 2, "despite their names: 1 (Total)"),
    ],
)
def test_what_is_a_draw(saved, text, runs, said):
    found = read_samples(saved(text))
    lines = found.remarks[0].lines()
    assert dict(found.problems[0].runs.sizes) == {"strategy": 2, "run": runs}
    assert said in "".join(lines) if said else not lines


def test_no_money_as_accountants_write_it(saved):
    text = "strategy,cost,dalys\nA,$ -,1\nB,- $,1\nC,-$5,1\nD,$-5,1\n"
    assert read_samples(saved(text)).table()["cost"].tolist() == [0, 0, -5, -5]


def test_check_shows_how_samples_were_understood():
    for arguments in (["qalys.csv"], ["wide_costs.csv", "--effects", str(FIELD / "wide_effects.csv")]):
        result = CliRunner().invoke(app, ["check", str(FIELD / arguments[0]), *arguments[1:]], catch_exceptions=False)
        assert "draw,strategy,cost,dalys\n1,New drug,3000,-10.5\n" in result.output and "read as gains" in result.output


def test_the_two_files_may_not_be_swapped():
    with pytest.raises(InputError, match="expected the costs first"):
        read_samples(FIELD / "wide_effects.csv", Choices(effects=FIELD / "wide_costs.csv"))


@pytest.mark.parametrize("name", ["qalys.csv", "subgroups.csv", "weights.csv", "means.csv", "wide_one_file.csv"])
def test_what_was_understood_reads_back_the_same(saved, name):
    table = read_samples(FIELD / name).table()
    assert is_samples(FIELD / name)
    pd.testing.assert_frame_equal(read_samples(saved(table)).table(), table)

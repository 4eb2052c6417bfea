import numpy as np
import pandas as pd
import pytest
import xarray as xr

from decision.models import Normal, random_samples
from glossina.base.errors import InputError
from helpers import DATA

STORED = DATA / "formats" / "decide-1"
NAMES = ["Status quo", "Dépistage & lutte", "=1+1"]
SMALL = "draw,strategy,cost,dalys\n1,a,0,10\n2,a,0,10\n1,b,-100,11\n2,b,500,7\n"


def assert_same(first, second):
    assert first.keys() == second.keys()
    for name in first.keys() - {"printed"}:
        pd.testing.assert_frame_equal(first[name], second[name], atol=1e-6, check_dtype=False)


def test_a_case_worked_by_hand(decide):
    found = decide(SMALL, "--wtp", 300, "--wtp", 50)
    icer = found["icer"]
    assert list(icer)[:7] == ["strategy", "cost", "dalys", "delta_cost", "dalys_averted", "status", "icer"]
    assert icer.iloc[1, :7].tolist() == ["b", 200, 9, 200, 1, "efficient", 200]
    assert icer.loc[1, ["delta_cost_se", "dalys_averted_se", "icer_se"]].tolist() == [300, 2, 100]
    assert found["evpi"][["wtp", "evpi"]].to_numpy().tolist() == [[50, 25], [300, 100]]
    assert found["loss"]["expected_loss"].tolist() == [25, 175, 200, 100]
    assert found["acceptability"]["optimal"].tolist() == [True, False, False, True]
    assert not {"premium", "evppi"} & found.keys() and "200 (100)" in found["printed"]
    assert decide(SMALL, "--comparator", "b")["icer"]["delta_cost"].tolist() == [-200, 0]


def test_tables_workbooks_and_cubes_agree(decide, tmp_path):
    samples = random_samples(np.random.default_rng(0), 3, 12, 2).assign_coords(strategy=NAMES)
    table = samples.to_dataframe().reset_index().sample(frac=1, random_state=0)
    table.to_excel(
        tmp_path / "samples.xlsx",
        index=False,
        engine="xlsxwriter",
        engine_kwargs={"options": {"strings_to_formulas": False}},
    )
    options = "--wtp", 500, "--wtp-eot", 0, "--wtp-eot", 20, "--comparator", "De\u0301pistage & lutte"
    expected = decide(samples, *options)
    french = table.assign(run=table["run"] % 2, eliminated=table["eliminated"] > 0).to_csv(sep=";", decimal=",")
    for form in (table, french, tmp_path / "samples.xlsx"):
        assert_same(decide(form, *options), expected)
    assert set(expected["premium"]["strategy"]) == {*NAMES[:2], "'=1+1"}
    least = expected["loss"].groupby("wtp_eot")["expected_loss"].min()
    assert least.tolist() == pytest.approx(expected["evpi"]["evpi"].tolist()) and least.is_unique


def test_parameters_are_matched_by_draw(decide):
    case = Normal(3000)
    cube = xr.Dataset({"cost": -case.benefit, "dalys": 0 * case.benefit})
    table = cube.assign_coords(draw=np.arange(3000) + 1).to_dataframe().reset_index()
    parameters = case.parameters.rename(columns={"b": "Coût & b"}).assign(draw=np.arange(3000) + 1.0, fixed=2)[::-1]
    options = "--wtp", 0, "--group", "both=a, Coût & b"
    found = decide(table, *options, parameters=parameters)
    assert list(found["evppi"])[:4] == ["wtp", "parameter", "evppi", "se"]
    values = found["evppi"].set_index("parameter")["evppi"]
    assert values[["a", "both", "fixed"]].tolist() == pytest.approx([Normal.evppi, Normal.evpi, 0], rel=0.1)
    assert_same(decide(cube, *options, parameters=parameters), found)
    assert "evppi.csv is from an earlier run" in decide(SMALL)["printed"]


def test_a_zones_cube_keeps_its_dimensions_and_its_warning(decide):
    results = DATA / "formats" / "1" / "results"
    found = decide(results / "zones" / "gemena" / "outcomes.nc", "--wtp", 500, "--eot-year", 2030)
    ours, cea = (
        found["icer"].query("horizon == 2040 and discount_rate == 0.03"),
        pd.read_csv(results / "tables/cea.csv"),
    )
    for column in ("cost", "dalys", "p_eot", "p_eot_se"):
        assert ours[column].tolist() == pytest.approx(cea[column].tolist())
    assert found["evpi"]["synthetic_data"].all() and "SYNTHETIC" in found["printed"]


def test_one_strategy_and_one_draw(decide):
    found = decide("draw,strategy,cost,dalys,eliminated\nonly,a,-1,2,1\n")
    assert found["icer"]["status"].tolist() == ["minimum_cost"] and not found["evpi"]["evpi"].any()
    assert found["evpi"]["evpi_se"].isna().all()


def test_stored_tables_keep_their_columns_and_meaning(decide):
    found = decide(STORED / "samples.csv", "--wtp", 500, parameters=STORED / "parameters.csv")
    for name in ("icer", "acceptability", "loss", "premium", "evpi", "evppi"):
        stored = pd.read_csv(STORED / f"{name}.csv")
        assert set(stored) <= set(found[name]) and (stored["format_version"] == 1).all()
        if name != "evppi":
            pd.testing.assert_frame_equal(found[name][list(stored)], stored)


CUBE = random_samples(np.random.default_rng(0), 2, 3, 1)


@pytest.mark.parametrize(
    ("samples", "options", "parameters", "message"),
    [
        (SMALL.replace("500", ""), [], None, r"row 5 \(2, b\): cost is empty; expected a finite number"),
        (SMALL.replace("500", "inf"), [], None, 'cost is "inf"'),
        (SMALL.replace("500", "NaN"), [], None, 'cost is "NaN"'),
        (SMALL + "3,a,1,1\n", [], None, 'the strategy "b" has no draw 3; expected the same draws'),
        (SMALL + "1.0,b,1,1\n", [], None, "row 6 .*: row 4 has the same draw and strategy"),
        (SMALL.replace("dalys", "deaths"), [], None, "the column dalys is missing"),
        ("draw,strategy,cost,dalys,eliminated\n1,a,1,1,40\n", [], None, "expected a number from 0 to 1"),
        ("draw,strategy,cost,dalys,eliminated\n1,a,1,1,\n", [], None, "row 2 .*eliminated is empty"),
        (SMALL, ["--comparator", "B"], None, 'The comparator is "B".*Did you mean "b"'),
        (SMALL, ["--wtp", "nan"], None, "--wtp is nan"),
        (SMALL, ["--wtp-eot", 1], None, "there is no eliminated"),
        (SMALL, ["--group", "g=x"], None, "without --parameters"),
        (SMALL, ["--group", "g=X"], "draw,x\n1,1\n2,2\n", 'Did you mean "x"'),
        (SMALL, [], "draw,x\n1,1\n", "there is no draw 2"),
        (SMALL, [], "draw,x\n1,1\n2,1\n3,1\n", "row 4 .*the samples lack this draw"),
        (SMALL, [], "draw,x\n1,1\n2,\n", "row 3 .*x is empty"),
        (SMALL, [], "draw\n1\n2\n", "only the column draw"),
        (SMALL, [], "draw,x\n1,1\n2,2\n", "There are 2 draws"),
        (CUBE.drop_vars("dalys"), [], None, "there is no variable dalys"),
        (CUBE.where(CUBE["draw"] != 1), [], None, "samples: cost is missing at strategy a, run 1"),
        (CUBE.rename(run="k"), [], None, "expected draw or run"),
        (b"\x89HDF damaged", [], None, "expected a NetCDF cube"),
    ],
)
def test_bad_input_is_refused_and_nothing_is_written(decide, tmp_path, samples, options, parameters, message):
    with pytest.raises(InputError, match=message):
        decide(samples, *options, parameters=parameters)
    assert not (tmp_path / "out").exists()


def test_a_result_never_replaces_the_samples(decide, tmp_path):
    (tmp_path / "out").mkdir()
    (tmp_path / "out" / "loss.csv").write_text(SMALL)
    with pytest.raises(InputError, match="a result would replace it"):
        decide(tmp_path / "out" / "loss.csv")

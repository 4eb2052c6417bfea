"""Values stated by the R packages voi, dampack and heemod, and by Antillon et al. (2021)."""

import numpy as np
import pandas as pd
import pytest
import xarray as xr

from decision.models import reference, samples_of
from glossina import decision

STATUS = {"minimum_cost": "ND", "efficient": "ND", "dominated": "D", "weakly_dominated": "ED"}
STRATEGIES = ["mean_as", "max_as", "mean_as_vc", "max_as_vc"]


def samples(case):
    cost, effect = reference(f"{case}_cost"), reference(f"{case}_effect")
    return samples_of(list(cost), cost=cost.T, dalys=-effect.T)


@pytest.fixture(scope="module")
def chemo():
    return decision.net_benefit(samples("voi_chemo"), wtp_daly=20_000), reference("voi_chemo_params")


def test_voi_evpi():
    found = decision.evpi(decision.net_benefit(samples("voi_chemo"), wtp_daly=[10_000, 20_000, 30_000]))
    assert found["evpi"].to_numpy() == pytest.approx([8.76486716, 368.60509623, 206.46870478], rel=1e-8)


def test_voi_evppi(chemo):
    groups = {"one": ["p_side_effects_t2"], "two": ["p_side_effects_t2", "logor_side_effects"]}
    assert decision.evppi(*chemo, groups)["evppi"].to_numpy() == pytest.approx([262.11, 333.45], rel=0.02)


def test_voi_evsi(chemo):
    benefit, parameters = chemo
    rng = np.random.default_rng(0)
    arms = ["p_side_effects_t1", "p_side_effects_t2"]
    trials = xr.Dataset({arm: (("trial", "draw"), rng.binomial(100, parameters[arm], (10, 10_000))) for arm in arms})
    assert decision.evsi_regression(benefit, trials)["evsi"].to_numpy() == pytest.approx([242.13] * 10, rel=0.03)


def test_voi_best_size():
    evsi = reference("voi_chemo_evsi_by_n").rename(columns={"n": "size"}).set_index(["k", "size"])["evsi"].to_xarray()
    found = decision.net_benefit_of_sampling(
        evsi, setup_cost=7.5e6, unit_cost=35_000, population=46_000, years=10, discount_rate=0.035
    )
    assert found["best_size"].sel(k=[0, 20_000]).to_numpy().tolist() == [0, 450]


def test_dampack_icers():
    runs, expected = samples("dampack_cdiff"), reference("dampack_cdiff_expected_icers").set_index("Strategy")
    table = decision.icer_table(runs["cost"], runs["dalys"], "s3").set_index("strategy").loc[expected.index]
    assert table["status"].map(STATUS).tolist() == expected["Status"].tolist()
    for ours, theirs in ((table["cost"], "Cost"), (-table["dalys"], "Effect"), (table["icer"], "ICER")):
        assert ours.tolist() == pytest.approx(expected[theirs].tolist(), rel=1e-6, nan_ok=True)


def test_frontier_cases():
    for case, rows in reference("frontier_cases").set_index("strategy").groupby("case"):
        table = decision.icer_table(rows["cost"].to_xarray(), -rows["effect"].to_xarray(), rows.index[0])
        table = table.set_index("strategy").loc[rows.index]
        status, stated = table["status"].map(STATUS), rows["status"].notna()
        kept = rows["on_frontier"] & ~rows.duplicated(["cost", "effect"])
        assert (status == "ND").tolist() == kept.tolist(), case
        assert status[stated].tolist() == rows["status"][stated].tolist(), case
        assert table["icer"][stated].tolist() == pytest.approx(rows["icer"][stated].tolist(), rel=1e-6, nan_ok=True)


def means(delta_cost, dalys_averted, p_eot):
    table = pd.DataFrame({"cost": delta_cost, "dalys": -np.array(dalys_averted), "eliminated": p_eot}, STRATEGIES)
    return table.rename_axis("strategy").to_xarray()


YUMBI = means([0, 62_000, 691_000, 700_000], [0, 81, 196, 227], [0.46, 0.55, 1, 1])


def test_table_s16():
    table = decision.icer_table(YUMBI["cost"], YUMBI["dalys"], "mean_as")
    assert table["status"].tolist() == ["minimum_cost", "efficient", "weakly_dominated", "efficient"]
    assert table["icer"].dropna().round().tolist() == [765, 4370]


def test_table_3_region_1():
    region = means([0, 921_000, 709_800, 1_182_000], [0, 602, 2754, 2862], [0, 0, 1, 1])
    found = decision.elimination_premium(region, wtp_daly=[0, 100, 300])
    control = found.sel(strategy="mean_as_vc")
    assert control["premium"].to_numpy() == pytest.approx([709_800, 434_400, 0])
    assert control["justifiable_cost"].sel(wtp_daly=100) == pytest.approx(275_400)
    assert control["premium_per_point"].sel(wtp_daly=0) == pytest.approx(7098)
    assert found["status"].sel(wtp_daly=0).to_numpy().tolist() == [
        "preferred",
        "no_advantage",
        "efficient",
        "dominated",
    ]
    best = decision.acceptability(region, wtp_daly=0, wtp_eot=[7097, 7099])["best"]
    assert best.to_numpy().tolist() == ["mean_as", "mean_as_vc"]


def test_table_s15s_incremental_premiums():
    found = decision.elimination_premium(YUMBI, wtp_daly=[0, 500, 1500])
    assert found["status"].to_numpy().tolist() == [
        ["preferred", "efficient", "efficient", "dominated"],
        ["preferred", "efficient", "dominated", "efficient"],
        ["no_advantage", "preferred", "dominated", "efficient"],
    ]
    ours = found["incremental_per_point"].to_numpy()[[0, 1, 2], [2, 3, 3]]
    assert ours == pytest.approx([14_113, 12_654, 9372], rel=1 / 45)  # Of 45 points, rounded to a whole one.

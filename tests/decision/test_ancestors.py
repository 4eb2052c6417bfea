"""Copies of a draw, as resampling makes them, add no knowledge."""

import numpy as np
import pytest
import xarray as xr

from glossina import decision
from glossina.base.errors import InputError

DRAWS, COPIES, RUNS = 150, 8, 2


@pytest.fixture
def resampled():
    rng = np.random.default_rng(1)
    known = {"cause": rng.normal(size=DRAWS), "noise": rng.normal(size=DRAWS)}
    gain = known["cause"] + rng.normal(size=DRAWS)
    ancestor = rng.permutation(np.repeat(np.arange(DRAWS), COPIES))
    draw = np.repeat(np.arange(len(ancestor)), RUNS)
    coords = {"draw": ("run", draw), "ancestor": ("run", ancestor[draw])}
    benefit = xr.DataArray([0 * gain[ancestor[draw]], gain[ancestor[draw]]], coords, ("strategy", "run"))
    return benefit, xr.Dataset({name: ("draw", values[ancestor]) for name, values in known.items()}), gain


def test_errors_are_those_of_the_ancestors(resampled):
    benefit, _, gain = resampled
    plain = decision.evpi(xr.DataArray([0 * gain, gain], dims=("strategy", "draw")))
    found = decision.evpi(benefit)
    assert (found["evpi"], found["evpi_se"]) == pytest.approx((plain["evpi"].item(), plain["evpi_se"].item()))
    assert found["parameters_lower"] == 0
    assert decision.evpi(benefit.drop_vars("ancestor"))["evpi_se"] < found["evpi_se"] / 2


def test_a_regression_does_not_learn_the_ancestors_by_heart(resampled):
    benefit, known, _ = resampled
    found = decision.evppi(benefit, known).to_dataframe()
    assert found.loc["cause", "evppi"] == pytest.approx(1 / np.sqrt(2 * np.pi), abs=2 * found.loc["cause", "evppi_se"])
    assert found.loc["noise", "evppi"] < 0.01
    assert decision.evppi(benefit.drop_vars("ancestor"), known)["evppi"].sel(parameter="noise") > 0.05


def test_a_draw_has_one_ancestor(resampled):
    with pytest.raises(InputError, match="differ in their ancestor"):
        decision.evpi(resampled[0].assign_coords(ancestor=("run", np.arange(DRAWS * COPIES * RUNS))))

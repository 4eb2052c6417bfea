"""Stated Monte Carlo errors against the spread over seeds, each with its own fits. About six minutes."""

import pandas as pd
import pytest

from calibration.known_zones import SMALL_FIT
from glossina.appraisal.cea import appraise
from glossina.appraisal.samples import decision_samples
from glossina.base.random import Streams
from glossina.economics.value import value
from glossina.fitting.fit import fit
from glossina.projection.project import project
from helpers import plan

SEEDS = 20
STRATEGIES = ("mean_as", "int_as", "mean_as_full_vc")


def appraised(zone, streams):
    inputs, terms = zone.projection, zone.config.decision
    inputs = inputs.model_copy(update={"strategies": [each for each in inputs.strategies if each.name in STRATEGIES]})
    fits = {variant: fit(zone.fit, variant, streams) for variant in zone.fit.variants}
    outcomes = value(project(inputs, fits, streams), zone.value_job.inputs, streams)
    samples = decision_samples(outcomes, terms).reset_coords(drop=True)
    tables = {by: appraise(samples, outcomes[by], "mean_as", terms) for by in ("ancestor", "draw")}
    return pd.concat(tables, names=["by"]).reset_index("by")


@pytest.mark.parametrize("name", ["Mosango", "Kikongo"])
def test_stated_errors_are_the_spread_over_seeds(name):
    zone = plan(name, fit=SMALL_FIT | {"evidence_draws": 4000}, projection={"draws": SMALL_FIT["draws"]})
    seeds = pd.concat(appraised(zone, Streams(seed)) for seed in range(SEEDS)).groupby(["by", "strategy"])
    ratios = pd.DataFrame({name: seeds[f"{name}_se"].mean() / seeds[name].std() for name in ("p_eot", "nmeb")})
    print(name, seeds[["p_eot", "p_eot_se", "nmeb", "nmeb_se"]].mean(), "Stated over seen:", ratios.round(2), sep="\n")
    # The comparator's NMEB is zero, and a P(EoT) of 1 has no error.
    assert pd.Series(ratios.loc["ancestor"].to_numpy().ravel()).dropna().between(1 / 1.5, 1.5).all()

"""The evidence of five zones against two other estimators. About three minutes."""

import numpy as np
import pytest

from calibration.other_estimators import annealing, bridge_sampling
from glossina.base.random import Streams
from glossina.fitting.fit import fit
from glossina.fitting.model import build_model
from glossina.inference.batched import BatchedModel
from glossina.transmission.variants import VARIANTS
from helpers import plan

ZONES = ["Kinkonzi", "Kimpese", "Ango", "Kikongo", "Kwamouth"]
ANNEALING_RUNS = 4


def free_variables(posterior, inputs, variant):
    """The stored draws, back on the scales of the model's own free variables."""
    values = {name: each.to_numpy().reshape(-1, *each.shape[2:]) for name, each in posterior.items()}
    values["b_gamma_pre"] = (1 - values["gamma_pre"] / values["gamma_post"]) / values["u"]
    values["f_A_share"] = values.get("f_A", 0) / (1 - inputs.transmission.f_H)
    priors = inputs.settings.priors.used(variant, inputs.transmission)
    return values | {
        f"{name}_unscaled": (values[name] - prior.offset) / prior.multiplier
        for name, prior in priors.items()
        if name in values
    }


@pytest.mark.parametrize("variant", VARIANTS)
@pytest.mark.parametrize("zone", ZONES)
def test_other_estimators_agree(zone, variant):
    inputs, rng = plan(zone).fit, np.random.default_rng(1)
    result, model = fit(inputs, variant, Streams(1)), BatchedModel(build_model(inputs, variant))
    ours, error = result.attrs["log_evidence"], result.attrs["log_evidence_se"]
    points = model.points_of(free_variables(result["posterior"].to_dataset(), inputs, variant))
    bridge, bridge_error = bridge_sampling(model, points, rng)
    runs = np.array([annealing(model, rng) for _ in range(ANNEALING_RUNS)])
    annealed = np.logaddexp.reduce(runs) - np.log(len(runs))

    cases = inputs.data.active.sum() + inputs.data.passive.sum()
    print(
        f"\n| {zone} | {cases:,} | {variant} | {ours:.2f} ± {error:.2f} | {bridge:.2f} ± {bridge_error:.2f} "
        f"| {annealed:.2f} ± {runs.std(ddof=1) / np.sqrt(len(runs)):.2f} |"
    )
    assert result.attrs["evidence_reliable"]
    assert bridge == pytest.approx(ours, abs=4 * np.hypot(error, bridge_error))
    # A standard error from four runs is too rough to test with. This would still show a missed peak of equal mass.
    assert annealed == pytest.approx(ours, abs=np.log(2))

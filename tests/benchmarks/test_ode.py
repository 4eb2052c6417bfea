"""Likelihoods a second beside diffrax's, at its fastest setting that is as accurate. About a minute."""

import numpy as np
import pytest

from benchmarks.one_core import one_core, timed
from glossina.fitting.model import build_model
from glossina.inference.batched import BatchedModel
from glossina.transmission.ode import solve
from glossina.transmission.parameters import NAMES, Parameters
from helpers import plan

SETS = 1024
STEPS = [(calm, calm * factor) for calm in (8, 9, 10, 12, 14, 16, 20) for factor in (1, 1.5, 2)]
TOLERANCES = [1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8]


def expected_cases(inputs, sets, refinement):
    found = solve(sets, inputs.history, inputs.data.years, np.nan_to_num(inputs.screened), refinement)
    return np.moveaxis([found.active_1, found.active_2, found.passive_1, found.passive_2], 2, 0)


def rate(work):
    """The best call in a second and a half of them."""
    seconds = []
    while sum(seconds) < 1.5:
        seconds.append(timed(work)[1])
    return SETS / min(seconds)


@pytest.mark.parametrize("targets", [False, True], ids=["without targets", "with targets"])
def test_likelihoods_a_second(targets):
    inputs = plan("Kikongo").fit
    assert inputs.vector_control
    # An unknown number screened would be one more thing for diffrax to do.
    known = inputs.data.model_copy(update={"screened": tuple(each or 20_000 for each in inputs.data.screened)})
    settings = inputs.settings.model_copy(update={"implausible_prevalence": 1.0, "implausible_screened": 0})
    inputs = inputs.model_copy(
        update={"data": known, "settings": settings, **({} if targets else {"vector_control": None})}
    )
    model = BatchedModel(build_model(inputs, "animals"))
    points = model.draw_prior(SETS, np.random.default_rng(1))
    sets = Parameters.of(model.variables(points, [name for name in NAMES if name in model.model.named_vars]))
    exact = expected_cases(inputs, sets, 16)

    def error(cases):
        """Relative, over the years of a set; the 99th percentile over sets, so that no one set decides."""
        return np.quantile((np.abs(cases - exact) / (exact + 1e-3)).max(axis=(1, 2)), 0.99)

    with one_core():
        from benchmarks.with_diffrax import DiffraxLikelihood  # JAX starts its threads on first use.

        allowed, theirs, rates = error(expected_cases(inputs, sets, 1)), DiffraxLikelihood(inputs, sets), {}
        steps = [each for each in STEPS if each[1] % 1 == 0 and (targets or each[0] == each[1])]
        for adaptive, options in (False, steps), (True, TOLERANCES):
            function = theirs.function(adaptive)
            setting = next(each for each in options if error(np.asarray(function(each)[1])) <= allowed)
            assert np.asarray(function(setting)[0]) == pytest.approx(model.log_density(points)[1], rel=1e-3)
            name = f"tolerance {setting}" if adaptive else f"{setting} steps a half year"
            rates[name] = rate(lambda function=function, setting=setting: function(setting))
        ours = rate(lambda: model.log_density(points))

    ratio = ours / max(rates.values())
    print(f"\nTargets {targets}, relative error {allowed:.0e}: {ours:,.0f} likelihoods a second, {ratio:.1f} x")
    print("diffrax's Tsit5:", "; ".join(f"{value:,.0f} at {name}" for name, value in rates.items()))
    assert ratio >= 20

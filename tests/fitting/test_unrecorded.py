"""An unrecorded count leaves the likelihood, and nothing else changes."""

import numpy as np
import pytest

from glossina.base.random import Streams
from glossina.fitting.fit import fit
from glossina.fitting.model import build_model
from glossina.inference.batched import BatchedModel
from glossina.transmission.parameters import NAMES
from glossina.zones.annual_data import COUNTS
from helpers import reference_inputs


def with_data(inputs, **changes):
    return inputs.model_copy(update={"data": inputs.data.model_copy(update=changes)})


def test_an_unrecorded_count_is_its_terms_dropped_by_hand():
    inputs, gaps = reference_inputs("humans"), {"active": (2003, 2010), "passive": (2000, 2010, 2019)}
    whole = BatchedModel(build_model(inputs, "humans"))
    part = BatchedModel(build_model(with_data(inputs, **{f"{k}_unrecorded": v for k, v in gaps.items()}), "humans"))
    points, model = whole.draw_prior(8, np.random.default_rng(0)), build_model(inputs, "humans")
    by_hand = 0
    for name, terms in whole.pointwise_log_likelihood(points).items():
        years = model.coords[model.named_vars_to_dims[name][0]]
        by_hand += terms[:, ~np.isin(years, gaps[name.split("_")[0]])].sum(axis=1)
    found = sum(terms.sum(axis=1) for terms in part.pointwise_log_likelihood(points).values())
    assert np.isfinite(found).all()
    assert found == pytest.approx(by_hand, rel=1e-12)


@pytest.mark.slow
def test_intervals_cover_the_truth_with_a_third_of_the_years_unrecorded():
    inputs = reference_inputs("humans", draws=400, chains=4, particles=512, max_extensions=1, evidence_draws=1000)
    rng, years = np.random.default_rng(0), np.array(inputs.data.years)
    prior, covered = BatchedModel(build_model(inputs, "humans")), []
    names = [name for name in NAMES if name not in ("specificity_msf", "f_A", "k_A")]
    for zone, point in enumerate(prior.draw_prior(12, rng)):
        truth, counts = prior.variables(point[None], names), prior.predict(point[None], rng)
        hidden = tuple(sorted(rng.choice(years, len(years) // 3, replace=False).tolist()))
        data = dict.fromkeys(COUNTS, (0,) * len(years))
        for source in ("active", "passive"):
            cases = np.zeros(len(years), int)
            cases[getattr(inputs, f"{source}_years")] = counts[f"{source}_cases"][0]
            data |= {
                f"{source}_unknown": tuple((cases * ~np.isin(years, hidden)).tolist()),
                f"{source}_unrecorded": hidden,
            }
        known = {"activities_start": inputs.history.activities_start}
        simulated = with_data(inputs, **data).model_copy(
            update={
                "transmission": inputs.transmission.model_copy(update=known),
                "settings": inputs.settings.model_copy(update={"implausible_prevalence": 0.99}),
            }
        )
        posterior = fit(simulated, "humans", Streams(zone))["posterior"]
        for name in names:
            lower, upper = np.quantile(posterior[name], [0.025, 0.975])
            covered.append(lower <= truth[name][0] <= upper)
    # Three standard errors below 95%, for 144 intervals.
    assert np.mean(covered) >= 0.89

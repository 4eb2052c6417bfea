"""Posterior draws, shared out between the variants by their weights."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import xarray as xr

from glossina.base.types import Array, Floats
from glossina.fitting.data import FitInputs
from glossina.fitting.ensemble import ensemble_weights
from glossina.transmission.parameters import Parameters


@dataclass(frozen=True)
class Ensemble:
    sets: Parameters
    variant: Array
    posterior_draw: Array
    """The place in the variant's posterior, with its chains end to end."""
    screened: Floats
    """Over (data year, draw), with unknown numbers as each draw inferred them."""

    def take(self, index: Array) -> "Ensemble":
        return Ensemble(self.sets.take(index), self.variant[index], self.posterior_draw[index], self.screened[:, index])


def draw_ensemble(fits: Mapping[str, xr.DataTree], inputs: FitInputs, draws: int, rng: np.random.Generator) -> Ensemble:
    weights = ensemble_weights({variant: fit.attrs["log_evidence"] for variant, fit in fits.items()})
    counts = np.diff(np.round(draws * np.cumsum(list(weights.values()))).astype(int), prepend=0)
    sets, places, screened = [], [], []
    for fit, count in zip(fits.values(), counts, strict=True):
        posterior = fit["posterior"].to_dataset().stack(sample=("chain", "draw"))
        place = np.resize(rng.permutation(posterior.sizes["sample"]), count)
        values = {str(name): value.to_numpy() for name, value in {**fit["constant_data"], **posterior}.items()}
        sets.append(Parameters.of(values).take(place))
        places.append(place)
        numbers = np.outer(np.nan_to_num(inputs.screened), np.ones(count))
        inferred = inputs.inferred_years
        if inferred.any():
            numbers[inferred] = values["negative_tests"][:, place] + inputs.data.active[inferred, None]
        screened.append(numbers)

    # Shuffled, so that sums over zones do not line one zone's variant up with another's.
    variant = np.repeat(list(fits), counts)
    ensemble = Ensemble(Parameters.joined(sets), variant, np.concatenate(places), np.hstack(screened))
    return ensemble.take(rng.permutation(draws))

"""Recent counts that lie far outside what the fit predicts."""

import numpy as np

from glossina.base.types import Floats
from glossina.projection.ensemble import Ensemble
from glossina.projection.recent_record import RecentRecord
from glossina.transmission.noise import beta_binomial
from glossina.transmission.ode import solve
from glossina.zones.annual_data import SOURCES

_REPLICATES = 20_000
_FAR = 0.0005
"""The chance of a count as high, or as low. Over five years of two sources, that is one false alarm in a hundred."""


def against_the_record(ensemble: Ensemble, recent: RecentRecord, rng: np.random.Generator) -> dict[str, Floats]:
    """Over the data years, for each source: the `observed` and `fitted` cases, and whether they are a `misfit`."""
    fit, history, years = recent.fit, recent.fit.history, np.array(recent.fit.data.years)
    expected = solve(ensemble.sets, history, fit.data.years, ensemble.screened)
    growth, found = history.growth(years)[:, None], {}
    trials = {"active": ensemble.screened, "passive": np.broadcast_to(fit.population * growth, ensemble.screened.shape)}
    draw = np.resize(np.arange(len(ensemble.sets)), _REPLICATES)
    for source in SOURCES:
        cases, mean = getattr(fit.data, source), getattr(expected, f"{source}_1") + getattr(expected, f"{source}_2")
        mean, far = np.nan_to_num(mean).clip(0), np.zeros(len(years), bool)
        for at in np.flatnonzero(getattr(fit, f"{source}_years") & (years >= recent.years.start)):
            # As in a run, the cases found vary by chance before they are reported with noise.
            true = rng.poisson(mean[at, draw] / growth[at]) * growth[at]
            noise = getattr(fit.transmission, f"overdispersion_{source}")
            counts = beta_binomial(trials[source][at, draw], true / np.maximum(trials[source][at, draw], 1), noise, rng)
            far[at] = min((counts >= cases[at]).mean(), (counts <= cases[at]).mean()) < _FAR
        found[f"observed_{source}"] = np.where(fit.data.recorded(source), cases, np.nan)
        found[f"fitted_{source}"] = mean.mean(axis=1)
        found[f"misfit_{source}"] = far
    return found

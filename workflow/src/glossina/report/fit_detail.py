"""What a zone's own page needs of its fits."""

import json
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from glossina.base.statistics import QUANTILES
from glossina.base.types import Array
from glossina.report.rounding import significant
from glossina.transmission.parameters import NAMES
from glossina.zones.annual_data import SOURCES, AnnualData

SCREENING = ("active", "passive")
_BINS = 40


def predicted_cases(fit: xr.DataTree, screening: str) -> list[Array]:
    """The fitted years, and the lower end, median and upper end of the cases that the fit predicts in them."""
    predicted = fit["posterior_predictive"].to_dataset().get(f"{screening}_cases")
    if predicted is None or predicted.size == 0:
        return [np.array([])] * 4
    years = predicted[predicted.dims[-1]].to_numpy()
    draws = predicted.to_numpy().reshape(-1, len(years))
    return [years, *np.quantile(draws, list(QUANTILES.values()), axis=0, method="inverted_cdf")]


def observed_cases(fit: xr.DataTree) -> pd.DataFrame:
    """Of every year of the data, fitted or not. NaN where they were not recorded."""
    data = AnnualData.model_validate(json.loads(fit.attrs["settings"])["data"])
    counts: dict[str, Array] = {
        source: np.where(data.recorded(source), getattr(data, source), np.nan) for source in SOURCES
    }
    return pd.DataFrame({"year": data.years, **counts})


def unwatched_years(fit: xr.DataTree) -> Array:
    """Those without a case in which nobody looked, or nothing was recorded. Their silence means nothing."""
    observed, fitted = observed_cases(fit), np.concatenate([predicted_cases(fit, kind)[0] for kind in SCREENING])
    return np.setdiff1d(observed.loc[observed[list(SOURCES)].sum(axis=1) == 0, "year"], fitted)


def parameter_draws(fits: Mapping[str, xr.DataTree]) -> dict[str, dict[str, Array]]:
    """For each fitted parameter, its prior and its posterior under each variant that has it."""
    draws: dict[str, dict[str, Array]] = {}
    for name in NAMES:
        having = {variant: fit for variant, fit in fits.items() if name in fit["posterior"].data_vars}
        if having:
            draws[name] = {"prior": next(iter(having.values()))["prior"][name].to_numpy().ravel()}
            draws[name] |= {variant: fit["posterior"][name].to_numpy().ravel() for variant, fit in having.items()}
    return draws


def densities(sources: Mapping[str, Array]) -> tuple[Array, dict[str, Array]]:
    """Shared bin edges, and lightly smoothed shares of each source's draws in the bins. The prior comes first."""
    ends = np.array([np.quantile(values, [0.01, 0.99]) for values in sources.values()])
    # A wide prior would squeeze the posteriors into one bin.
    least, most = ends[1:].min(), ends[1:].max()
    edges = np.histogram_bin_edges(ends.clip(least - 2 * (most - least), most + 2 * (most - least)), _BINS)
    shares = {source: np.histogram(values, edges)[0] / len(values) for source, values in sources.items()}
    return edges, {
        source: np.convolve(np.pad(values, 1, "edge"), [0.25, 0.5, 0.25], "valid") for source, values in shares.items()
    }


def fit_detail(fits: Mapping[str, xr.DataTree]) -> dict[str, Any]:
    parameters = []
    for name, sources in parameter_draws(fits).items():
        edges, shares = densities(sources)
        described = {
            source: dict(zip(QUANTILES, significant(np.quantile(values, list(QUANTILES.values())), 7), strict=True))
            | {"density": np.round(500 * shares[source]).astype(int)}
            for source, values in sources.items()
        }
        parameters.append({"parameter": name, "range": significant(edges[[0, -1]], 7), "sources": described})
    predicted = {variant: {kind: predicted_cases(fit, kind) for kind in SCREENING} for variant, fit in fits.items()}
    return {"parameters": parameters, "predicted": predicted}

"""What one more survey is worth, by each method; and how well a classifier tells where a threshold pays."""

import time
from collections.abc import Callable
from itertools import product
from typing import Any

import numpy as np
import pandas as pd
import scipy.spatial  # noqa: F401  Loaded now, so that moment matching is not timed loading it.
import xarray as xr
from scipy.special import gammaln

from glossina import decision
from glossina.base.random import Streams
from glossina.base.types import Array
from glossina.studies.filariasis.settings import Comparison, Information, Method
from glossina.studies.filariasis.value import incremental_benefit, increments

VALUED = ("dalys", "dalys_and_elimination")
PRICES = ("stated", "break_even")
_CLUSTERS = 20


class Survey:
    """A sample without replacement from each population. The populations together are the prior."""

    def __init__(self, group: Array, positive: Array, size: int) -> None:
        self.group, self.positive, self.size = group, positive, np.minimum(size, group)
        self.prevalence = positive / np.maximum(group, 1)
        self._cumulative: dict[int, Array] = {}

    def found(self, random: np.random.Generator, rows: Any = slice(None)) -> Any:
        return random.hypergeometric(self.positive[rows], self.group[rows] - self.positive[rows], self.size[rows])

    def found_by_cluster(self, random: np.random.Generator) -> Array:
        """The same survey, as it would come in from the field: positives over (population, cluster)."""
        positive, negative, counts = self.positive, self.group - self.positive, []
        for cluster in range(_CLUSTERS):
            size = (self.size + cluster) // _CLUSTERS
            counts.append(random.hypergeometric(positive, negative, size))
            positive, negative = positive - counts[-1], negative - (size - counts[-1])
        return np.transpose(counts)

    def posterior_rows(self, truth: int, draws: int, random: np.random.Generator) -> Array:
        """Surveys population `truth`, and draws populations by their chance of giving that result."""
        found = int(self.found(random, truth))
        if found not in self._cumulative:
            chance = _log_ways(self.positive, found) + _log_ways(self.group - self.positive, self.size - found)
            weights = np.exp(chance - _log_ways(self.group, self.size))
            self._cumulative[found] = np.cumsum(weights) / weights.sum()
        return np.searchsorted(self._cumulative[found][:-1], random.random(draws), side="right")


def value_of_surveys(
    runs: xr.Dataset, comparator: Comparison, settings: Information, streams: Streams
) -> tuple[xr.Dataset, pd.DataFrame]:
    """For a whole population, and each estimate's CPU time.

    The choice is between a threshold and the comparator, and is made after an extra survey on the day of the first.
    """
    runs = runs.sel(coverage=settings.coverage, drop=True)
    truth = [runs[f"first_survey_{name}"].sel(survey_age=settings.survey_age) for name in ("group", "positive")]
    group, positive = (each.to_numpy().astype(int) for each in truth)
    rule = {"survey_age": settings.survey_age, "sample_size": comparator.sample_size}
    changes = increments(runs, comparator).sel(rule, drop=True)
    choice = xr.DataArray([0, 1], {"strategy": ["comparator", "threshold"]})

    levels: dict[str, Any] = {"price": list(PRICES), "threshold": runs["threshold"].to_numpy()}
    levels |= {"sample_size": runs["sample_size"].to_numpy(), "estimator": list(settings.methods)}
    shape = [len(each) for each in levels.values()]
    estimates, overall = np.full((3, *shape), np.nan), np.full((3, *shape[:2]), np.nan)
    for price, threshold in np.ndindex(*shape[:2]):
        change = changes.isel(threshold=threshold, drop=True)
        wtp = settings.wtp_daly if PRICES[price] == "stated" else _break_even(change, settings.wtp_elimination)
        if np.isnan(wtp):
            continue
        benefit = choice * decision.nmeb(
            change["cost"], -change["dalys"], change["eliminated"], wtp_daly=wtp, wtp_eot=settings.wtp_elimination
        )
        perfect = decision.evpi(benefit)
        overall[:, price, threshold] = wtp, perfect["evpi"], perfect["evpi_se"]
        for (size, people), (method, name) in product(enumerate(levels["sample_size"]), enumerate(settings.methods)):
            random, started = streams.generator(name, int(people)), time.process_time()
            result = _METHODS[name](benefit, Survey(group, positive, people), settings, random)
            estimates[:, price, threshold, size, method] = *result, time.process_time() - started

    cube = xr.Dataset(coords=levels)
    cube["evsi"], cube["evsi_se"], seconds = (xr.DataArray(each, levels) for each in estimates)
    for label, values in zip(("evsi_wtp_daly", "evpi", "evpi_se"), overall, strict=True):
        cube[label] = ("price", "threshold"), values
    return cube, seconds.to_dataframe("cpu_seconds").reset_index()


def _break_even(change: xr.Dataset, wtp_elimination: float) -> float:
    """The value of a DALY at which the choice is in balance, and so a survey matters most. NaN if there is none."""
    mean = change.mean("draw")
    unpaid, averted = float(mean["cost"] - 100 * wtp_elimination * mean["eliminated"]), -float(mean["dalys"])
    return unpaid / averted if unpaid * averted > 0 else np.nan


def classification(runs: xr.Dataset, comparator: Comparison, settings: Information, streams: Streams) -> xr.Dataset:
    """A cloud is the incremental outcomes of a few populations. Its class is whether the threshold pays in them."""
    rule = {"survey_age": settings.survey_age, "sample_size": comparator.sample_size}
    kept = {"draw": slice(runs.sizes["population"] // settings.cloud_size * settings.cloud_size)}

    def clouds(values: xr.DataArray) -> xr.DataArray:
        values = values.sel(rule, drop=True).isel(kept).drop_vars("draw")
        return values.coarsen(draw=settings.cloud_size).construct(draw=("run", "observation"))

    points, results = clouds(increments(runs, comparator).to_dataarray("feature")), []
    for features, per_point in ((["cost", "dalys"], 0), (["cost", "dalys", "eliminated"], settings.wtp_elimination)):
        pays = clouds(incremental_benefit(runs, comparator, settings.wtp_daly, per_point)).mean("observation") > 0
        results.append(
            decision.classification_accuracy_change(
                points.sel(feature=features),
                pays,
                training_shares=settings.training_shares,
                repeats=settings.splits,
                seed=_seed(streams.generator("classifier")),
            )
        )
    result = xr.concat(results, "valued").assign_coords(valued=list(VALUED))
    return result[["accuracy_change", "accuracy_change_se"]].assign(
        classification_error=1 - result["accuracy"],
        classification_error_se=result["accuracy_se"],
        majority_error=1 - result["majority_share"],
    )


_Estimate = tuple[Any, Any]


def _regression(benefit: xr.DataArray, survey: Survey, _: Information, random: np.random.Generator) -> _Estimate:
    result = decision.evsi_regression(
        benefit, xr.Dataset({"found": ("draw", survey.found(random))}, benefit["draw"].coords)
    )
    return result["evsi"], result["evsi_se"]


def _transport(benefit: xr.DataArray, survey: Survey, _: Information, random: np.random.Generator) -> _Estimate:
    data = xr.DataArray(survey.found_by_cluster(random), benefit["draw"].coords, ("draw", "observation"))
    result = decision.evsi_transport(benefit, data, seed=_seed(random))
    return result["evsi"], result["evsi_se"]


def _moments(benefit: xr.DataArray, survey: Survey, _: Information, random: np.random.Generator) -> _Estimate:
    def posterior(truth: dict[str, float], draws: int, random: np.random.Generator) -> dict[str, Array]:
        row = int(np.abs(survey.prevalence - truth["prevalence"]).argmin())
        return {"prevalence": survey.prevalence[survey.posterior_rows(row, draws, random)]}

    prior = xr.Dataset({"prevalence": ("draw", survey.prevalence)}, benefit["draw"].coords)
    result = decision.evsi_moment_matching(benefit, prior, posterior, seed=_seed(random))
    return result["evsi"], result["evsi_se"]


def _nested(benefit: xr.DataArray, survey: Survey, settings: Information, random: np.random.Generator) -> _Estimate:
    table = benefit.transpose("draw", "strategy").to_numpy()
    result = decision.evsi_nested(
        lambda drawn: table[drawn["row"]],
        xr.Dataset({"row": ("draw", np.arange(len(table)))}),
        lambda truth, draws, random: {"row": survey.posterior_rows(truth["row"], draws, random)},
        datasets=settings.datasets,
        size=settings.datasets,
        seed=_seed(random),
    )
    # Its own error treats the populations as the whole prior. They are a sample, whose error the regression measures.
    return result["evsi"], np.hypot(result["evsi_se"], _regression(benefit, survey, settings, random)[1])


_METHODS: dict[Method, Callable[[xr.DataArray, Survey, Information, np.random.Generator], _Estimate]] = {
    "nested_monte_carlo": _nested,
    "moment_matching": _moments,
    "regression": _regression,
    "transport": _transport,
}


def _seed(random: np.random.Generator) -> int:
    return int(random.integers(2**62))


def _log_ways(among: Array, chosen: Array | int) -> Array:
    """Of the binomial coefficient; minus infinity where there is no way, since the gamma function has a pole there."""
    return gammaln(among + 1) - gammaln(chosen + 1) - gammaln(among - chosen + 1)

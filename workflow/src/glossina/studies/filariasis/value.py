"""Costs, DALYs and elimination of each run, and their means."""

import numpy as np
import xarray as xr
from scipy.special import betaincinv

from glossina.decision import acceptability, net_benefit
from glossina.studies.filariasis.programme import PATHS
from glossina.studies.filariasis.settings import Comparison, Valuation

_AVERAGED = ("rounds", "surveys", "stopped", "cost", "dalys_averted", "final_mf")


def valued(runs: xr.Dataset, valuation: Valuation) -> xr.Dataset:
    """DALYs are averted against the burden of the day before treatment, had it lasted to the horizon."""
    per_survey = valuation.cost_per_survey + valuation.cost_per_person_surveyed * runs["sample_size"]
    cost = valuation.cost_per_round * runs["discounted_rounds"].astype(float) + per_survey * runs["discounted_surveys"]
    lymphoedema = valuation.lymphoedema_weight + valuation.attacks_with_lymphoedema * valuation.dalys_per_attack
    hydrocele = valuation.hydrocele_weight + valuation.attacks_with_hydrocele * valuation.dalys_per_attack
    averted = lymphoedema * runs["lymphoedema_years_averted"] + hydrocele * runs["hydrocele_years_averted"]
    eliminated = runs[f"final_{valuation.elimination_test}"] <= np.float32(valuation.elimination_prevalence)
    return runs.assign(cost=cost, dalys_averted=averted, eliminated=eliminated.astype(np.int8))


def increments(runs: xr.Dataset, comparator: Comparison) -> xr.Dataset:
    """Each run against the comparator in the same population."""
    own = xr.Dataset({"cost": runs["cost"], "dalys": -runs["dalys_averted"], "eliminated": runs["eliminated"]})
    rule = comparator.model_dump(include={"survey_age", "sample_size", "threshold"})
    own = own.astype(float).rename(population="draw")
    return own - own.sel(rule, drop=True)


def incremental_benefit(runs: xr.Dataset, comparator: Comparison, wtp_daly: float, wtp_point: float) -> xr.DataArray:
    benefit = net_benefit(_samples(runs), wtp_daly=wtp_daly, wtp_eot=wtp_point).rename(strategy="threshold")
    benefit = benefit.assign_coords(threshold=runs["threshold"])
    return benefit - benefit.sel(comparator.model_dump(include={"survey_age", "sample_size", "threshold"}), drop=True)


def summary(runs: xr.Dataset, comparator: Comparison) -> xr.Dataset:
    """Of one band."""
    count, eliminated = runs.sizes["population"], runs["eliminated"].astype(int).sum("population")
    means = xr.Dataset({"p_elimination": eliminated / count})
    # Clopper and Pearson's interval, which stays open where no run eliminates.
    means["p_elimination_lower"] = betaincinv(eliminated, count - eliminated + 1, 0.025).where(eliminated > 0, 0)
    means["p_elimination_upper"] = betaincinv(eliminated + 1, count - eliminated, 0.975).where(eliminated < count, 1)
    for name in _AVERAGED:
        means[f"mean_{name}"], means[f"mean_{name}_se"] = _mean_and_error(runs[name].astype(float), "population")
    paths = xr.DataArray(np.arange(len(PATHS)), {"course": list(PATHS)})
    means["course_share"] = (runs["path"] == paths).mean("population")
    means["mf_prevalence"] = runs["total_mf_positive"] / runs["total_people"]
    for name in ("lymphoedema", "hydrocele"):
        means[f"{name}_cases"] = runs[f"total_{name}"] / count

    rows = []
    for per_daly in comparator.wtp_daly:
        pairs = [
            _mean_and_error(incremental_benefit(runs, comparator, per_daly, per_point), "draw")
            for per_point in comparator.wtp_elimination
        ]
        rows.append([xr.Dataset({"einmb": mean, "einmb_se": error}) for mean, error in pairs])
    means = means.assign(xr.combine_nested(rows, ["wtp_daly", "wtp_elimination"]))  # type: ignore[arg-type]
    best = acceptability(_samples(runs), wtp_daly=comparator.wtp_daly, wtp_eot=comparator.wtp_elimination)
    best = best.rename(strategy="threshold", wtp_eot="wtp_elimination").assign_coords(threshold=runs["threshold"])
    return means.assign(p_optimal=best["probability"], optimal=best["optimal"].astype(np.int8))


def _samples(runs: xr.Dataset) -> xr.Dataset:
    """With the thresholds as the strategies."""
    samples = xr.Dataset({"cost": runs["cost"], "dalys": -runs["dalys_averted"], "eliminated": runs["eliminated"]})
    names = [repr(each) for each in runs["threshold"].to_numpy().tolist()]
    return samples.rename(population="draw", threshold="strategy").assign_coords(strategy=names)


def _mean_and_error(values: xr.DataArray, dim: str) -> tuple[xr.DataArray, xr.DataArray]:
    return values.mean(dim), values.std(dim, ddof=1) / values.sizes[dim] ** 0.5

"""Costs and DALYs from discounted quantities (equations 1-15 of Davis et al. 2021), and the ranking that follows."""

import numpy as np
import pandas as pd
import xarray as xr
from scipy.special import stdtrit

from glossina.decision import net_benefit
from glossina.village._settings import BATCHES, PASSIVE, Grid, Question, Valuation

CLEAR_GAP = float(stdtrit(BATCHES - 1, 0.975))
"""Standard errors by which a strategy must trail the best, to be told from it."""


def treated_share(cube: xr.Dataset, valuation: Valuation) -> float:
    return float(cube["reported_share"]) if valuation.treated_share is None else valuation.treated_share


def cost_parts(cube: xr.Dataset, valuation: Valuation) -> xr.Dataset:
    price, treated_2 = valuation.prices, treated_share(cube, valuation) * cube["exits_2"]
    positives = cube["active_1"] + cube["active_2"] + cube["false_positives"]
    staging = price.staging_1 * cube["active_1"] + price.staging_2 * cube["active_2"]
    return xr.Dataset(
        {
            "teams": cube["population"] * (price.capital * cube["programme_years"] + price.visit * cube["rounds"]),
            "tests": price.test * cube["tested"] + price.confirmation * positives + staging,
            "passive": price.passive_1 * cube["passive_1"] + price.passive_2 * treated_2,
            "treatment": price.treatment_1 * (cube["active_1"] + cube["passive_1"])
            + price.treatment_2 * (cube["active_2"] + treated_2),
        }
    )


def valued(cube: xr.Dataset, valuation: Valuation) -> xr.Dataset:
    """`cost` and `dalys`, as `glossina.decision` takes them."""
    deaths = (1 - treated_share(cube, valuation)) * cube["exits_2"].astype(float)
    disability = valuation.disability_1 * cube["person_years_1"] + valuation.disability_2 * cube["person_years_2"]
    cost = sum(part.astype(float) for part in cost_parts(cube, valuation).values())
    samples = xr.Dataset({"cost": cost, "dalys": valuation.years_lost_per_death * deaths + disability})
    return samples.rename(batch="run") if "batch" in samples.dims else samples


def asked(valuation: Valuation, question: Question) -> Valuation:
    return valuation.model_copy(update={"wtp_daly": question.wtp_daly, "treated_share": question.treated_share})


def ranking(village: xr.Dataset, valuation: Valuation, most_coverage: float = 1) -> pd.DataFrame:
    """One village's strategies, best first. `tied` marks those that Monte Carlo error cannot tell from the best."""
    village = village.isel(strategy=village["coverage"].to_numpy() <= most_coverage)
    samples = valued(village, valuation).transpose("strategy", "run")
    benefit = net_benefit(samples, wtp_daly=valuation.wtp_daly, comparator=PASSIVE).to_numpy()
    means = benefit.mean(axis=1)
    behind = benefit[means.argmax()] - benefit
    table = pd.DataFrame(
        {
            **{name: village[name].to_numpy() for name in ("strategy", *Grid.model_fields, "runs")},
            **{name: samples[name].to_numpy().mean(axis=1) for name in ("cost", "dalys")},
            "net_benefit": means,
            "net_benefit_se": benefit.std(axis=1, ddof=1) / np.sqrt(BATCHES),
            "behind": behind.mean(axis=1),
            "behind_se": behind.std(axis=1, ddof=1) / np.sqrt(BATCHES),
        }
    )
    table["tied"] = table["behind"] <= CLEAR_GAP * table["behind_se"]
    return table.sort_values("net_benefit", ascending=False, kind="stable", ignore_index=True)

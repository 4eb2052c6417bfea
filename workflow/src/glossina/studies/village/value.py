"""Costs and DALYs from discounted quantities (equations 1-15 of Davis et al. 2021), and the ranking that follows."""

import numpy as np
import pandas as pd
import xarray as xr
from scipy.special import stdtrit

from glossina.base.types import Array
from glossina.decision import nmeb
from glossina.studies.village.settings import BATCHES, Grid, Question, Valuation

CLEAR_GAP = float(stdtrit(BATCHES - 1, 0.975))
"""Standard errors by which a strategy must trail the best, to be told from it."""


def treated_share(cube: xr.Dataset, valuation: Valuation) -> float:
    return float(cube["reported_share"]) if valuation.treated_share is None else valuation.treated_share


def cost_parts(cube: xr.Dataset, valuation: Valuation) -> dict[str, xr.Variable]:
    # Bare variables, since aligning thousands of labels would cost a hundred times the arithmetic.
    of, price = cube.variables, valuation.prices
    treated_2 = treated_share(cube, valuation) * of["exits_2"]
    positives = of["active_1"] + of["active_2"] + of["false_positives"]
    staging = price.staging_1 * of["active_1"] + price.staging_2 * of["active_2"]
    treatment_1 = price.treatment_1 * (of["active_1"] + of["passive_1"])
    return {
        "teams": of["population"] * (price.capital * of["programme_years"] + price.visit * of["rounds"]),
        "tests": price.test * of["tested"] + price.confirmation * positives + staging,
        "passive": price.passive_1 * of["passive_1"] + price.passive_2 * treated_2,
        "treatment": treatment_1 + price.treatment_2 * (of["active_2"] + treated_2),
    }


def valued(cube: xr.Dataset, valuation: Valuation) -> xr.Dataset:
    """`cost` and `dalys` over (strategy, run), as `glossina.decision` takes them. A batch counts as a run."""
    of = cube.variables
    deaths = (1 - treated_share(cube, valuation)) * of["exits_2"].astype(float)
    disability = valuation.disability_1 * of["person_years_1"] + valuation.disability_2 * of["person_years_2"]
    cost = sum(part.astype(float).to_numpy() for part in cost_parts(cube, valuation).values())
    dalys = (valuation.years_lost_per_death * deaths + disability).to_numpy()
    dims = ("strategy", "run")
    return xr.Dataset({"cost": (dims, cost), "dalys": (dims, dalys)}, {"strategy": of["strategy"]})


def benefit_over_passive(samples: xr.Dataset, wtp_daly: float) -> Array:
    cost, dalys = (xr.DataArray(samples.variables[name]) for name in ("cost", "dalys"))
    return nmeb(cost - cost[0], dalys[0] - dalys, wtp_daly=wtp_daly).transpose("strategy", "run").to_numpy()


def asked(valuation: Valuation, question: Question) -> Valuation:
    return valuation.model_copy(update={"wtp_daly": question.wtp_daly, "treated_share": question.treated_share})


def ranking(village: xr.Dataset, valuation: Valuation, most_coverage: float = 1) -> pd.DataFrame:
    """One village's strategies, best first. `tied` marks those that Monte Carlo error cannot tell from the best."""
    village = village.isel(strategy=village["coverage"].to_numpy() <= most_coverage)
    samples = valued(village, valuation)
    benefit = benefit_over_passive(samples, valuation.wtp_daly)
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

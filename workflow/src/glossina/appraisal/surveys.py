"""What a survey made at the present would find in each run. The designs are assumptions."""

import numpy as np
import xarray as xr

from glossina.appraisal.settings import SurveySettings
from glossina.base.types import Array, Floats


def prevalence(projection: xr.Dataset) -> xr.Dataset:
    """The shares of `humans` and of reservoir `animals` infected as the strategies start, over runs."""
    people, draw = float(projection["model_population"]), projection["draw"].to_numpy()
    hosts = {"humans": people, "animals": np.maximum(1, projection["k_A"].to_numpy()[draw] * people)}
    infected = {name: projection[f"past_infected_{name}"].isel(past_year=-1).to_numpy() for name in hosts}
    return xr.Dataset({name: ("run", np.clip(infected[name] / count, 0, 1)) for name, count in hosts.items()})


def positives(infected: Floats, size: int, survey: SurveySettings, rng: np.random.Generator) -> Array:
    """One survey's count for each prevalence: beta-binomial, like the likelihood of active screening."""
    chance = survey.sensitivity * infected + (1 - survey.specificity) * (1 - infected)
    if survey.overdispersion:
        concentration, doubtful = 1 / survey.overdispersion - 1, (chance > 0) & (chance < 1)
        chance[doubtful] = rng.beta(chance[doubtful] * concentration, (1 - chance[doubtful]) * concentration)
    return rng.binomial(size, chance)

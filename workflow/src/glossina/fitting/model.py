"""The PyMC model of a zone: the only definition of its priors and likelihood."""

from typing import Any

import numpy as np
import pymc as pm
import pytensor.tensor as pt

from glossina.base.distributions import Distribution
from glossina.base.types import Array, Floats
from glossina.fitting.cases_op import ExpectedCases
from glossina.fitting.data import FitInputs
from glossina.fitting.priors import to_parameters
from glossina.transmission.noise import beta_binomial
from glossina.transmission.variants import Variant

_TINY = 1e-300


def build_model(inputs: FitInputs, variant: Variant) -> pm.Model:
    data, fixed, history = inputs.data, inputs.transmission, inputs.history
    years = np.array(data.years)
    with pm.Model() as model:
        drawn = {name: _prior(name, prior) for name, prior in inputs.settings.priors.used(variant, fixed).items()}
        parameters = {
            name: value if name in model.named_vars or isinstance(value, float) else pm.Deterministic(name, value)
            for name, value in to_parameters(drawn, fixed).items()
        }
        for name, value in parameters.items():
            if isinstance(value, float):
                pm.Data(name, np.float64(value))

        screened = pt.as_tensor(np.nan_to_num(inputs.screened))
        inferred = inputs.inferred_years
        if inferred.any():
            model.add_coord("inferred_year", years[inferred])
            rate = 1 / inputs.expected_negative_tests(inferred)
            negative = pm.Exponential("negative_tests", lam=rate, dims="inferred_year")
            screened += ((negative + data.active[inferred])[:, None] * np.eye(len(years))[inferred]).sum(axis=0)

        values = pt.stack([model[name] for name in parameters])
        expected = ExpectedCases(tuple(parameters), history, data.years)(values, screened)
        population = pt.as_tensor(np.round(history.population * history.growth(years)))
        _observe("active", inputs, inputs.active_years, expected[0], expected[1], screened)
        _observe("passive", inputs, inputs.passive_years, expected[2], expected[3], population)
    return model


def _prior(name: str, prior: Distribution) -> Any:
    given = prior.arguments
    if prior.distribution == "fixed":
        return float(prior.support[0])
    scaled = (prior.offset, prior.multiplier) != (0, 1)
    label = f"{name}_unscaled" if scaled else name
    match prior.distribution:
        case "beta":
            draw = pm.Beta(label, given["alpha"], given["beta"])
        case "gamma":
            shape, scale = prior.gamma_shape_and_scale
            draw = pm.Gamma(label, alpha=shape, beta=1 / scale)
        case "exponential":
            draw = pm.Exponential(label, lam=given["rate"])
        case "normal":
            draw = pm.Normal(label, given["mean"], given["sd"])
        case "uniform":
            draw = pm.Uniform(label, given["lower"], given["upper"])
    return pm.Deterministic(name, prior.offset + prior.multiplier * draw) if scaled else draw


def _observe(source: str, inputs: FitInputs, used: Array, stage_1: Any, stage_2: Any, trials: Any) -> None:
    """Beta-binomial totals in the years `used`, and binomial staging where some stages are known."""
    model, data = pm.modelcontext(None), inputs.data
    years, total = np.array(data.years), stage_1 + stage_2
    if used.any():
        at = np.flatnonzero(used)
        model.add_coord(f"{source}_year", years[at])
        pm.CustomDist(
            f"{source}_cases",
            trials[at],
            total[at] / trials[at],
            getattr(inputs.transmission, f"overdispersion_{source}"),
            logp=_beta_binomial_logp,
            random=_beta_binomial_random,
            dtype="int64",
            observed=getattr(data, source)[at],
            dims=f"{source}_year",
        )

    first, second = np.array(getattr(data, f"{source}_1")), np.array(getattr(data, f"{source}_2"))
    at = np.flatnonzero(used & (first + second > 0))
    if len(at):
        model.add_coord(f"{source}_staged_year", years[at])
        share = stage_1[at] / pt.maximum(total[at], _TINY)
        pm.Binomial(f"{source}_stage_1", (first + second)[at], share, observed=first[at], dims=f"{source}_staged_year")


def _beta_binomial_logp(cases: Any, trials: Any, chance: Any, overdispersion: Any) -> Any:
    """PyMC's own would round an inferred number of trials."""
    cases = pt.cast(cases, "float64")
    concentration = 1 / overdispersion - 1
    a, b = pt.maximum(chance, _TINY) * concentration, (1 - chance) * concentration
    ways = pt.gammaln(trials + 1) - pt.gammaln(cases + 1) - pt.gammaln(trials - cases + 1)
    rest = ways + pt.gammaln(concentration) - pt.gammaln(trials + concentration)
    logp = rest + (pt.gammaln(cases + a) - pt.gammaln(a)) + (pt.gammaln(trials - cases + b) - pt.gammaln(b))
    return pt.switch((chance >= 0) & (chance < 1), logp, -np.inf)


def _beta_binomial_random(
    trials: Floats, chance: Floats, overdispersion: Floats, rng: np.random.Generator, size: tuple[int, ...] | None
) -> Array:
    chance = chance if size is None else np.broadcast_to(chance, size)
    return beta_binomial(trials, chance, float(np.ravel(overdispersion)[0]), rng)

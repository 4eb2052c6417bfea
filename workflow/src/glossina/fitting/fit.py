"""Fit one variant of a zone, and lay the result out in ArviZ's groups."""

import itertools
import logging
import math
from collections.abc import Mapping

import numpy as np
import pymc as pm
import xarray as xr

from glossina.base.random import Streams
from glossina.base.types import Array
from glossina.fitting.data import FitInputs
from glossina.fitting.model import build_model
from glossina.inference.batched import BatchedModel
from glossina.inference.diagnostics import convergence
from glossina.inference.evidence import estimate_evidence
from glossina.inference.pymc_sampler import sample_with_pymc
from glossina.inference.sampler import sample
from glossina.transmission.parameters import NAMES
from glossina.transmission.variants import Variant

_log = logging.getLogger(__name__)


def fit(inputs: FitInputs, variant: Variant, streams: Streams) -> xr.DataTree:
    settings, streams = inputs.settings, streams.under(inputs.zone, "fit", variant)
    _log.info("%s, %s: fitting", inputs.zone, variant)
    model = build_model(inputs, variant)
    batched = BatchedModel(model)
    names = [variable.name for variable in model.unobserved_RVs if variable.name in (*NAMES, "negative_tests")]
    chains, draws = settings.chains, math.ceil(settings.draws / settings.chains)
    if settings.sampler == "pymc":
        attempts = sample_with_pymc(batched, chains, draws, streams.generator("sampler"))
    else:
        attempts = sample(batched, chains, draws, settings.particles, streams.generator("sampler"))

    for extensions, kept in enumerate(itertools.islice(attempts, settings.max_extensions + 1)):
        points = kept.reshape(chains * draws, -1)
        posterior = _group(batched.variables(points, names), model, chains)
        check = convergence({name: posterior[name].to_numpy() for name in names})
        found = f"R-hat {check.rhat_max:.3f}, {check.ess_bulk_min:.0f} effective draws"
        _log.info("%s, %s, attempt %d: %s", inputs.zone, variant, extensions + 1, found)
        if check.converged:
            break
    evidence = estimate_evidence(batched, points, settings.evidence_draws, streams.generator("evidence"))
    _log.info("%s, %s: log evidence %.2f", inputs.zone, variant, evidence.log_evidence)

    prior = batched.draw_prior(chains * draws, streams.generator("prior"))
    observed = {variable.name: model.rvs_to_values[variable].data for variable in model.observed_RVs}
    summary = {
        "zone": inputs.zone,
        "variant": variant,
        "status": "converged" if check.converged else "not_converged",
        "rhat_max": check.rhat_max,
        "ess_bulk_min": check.ess_bulk_min,
        "extensions": extensions,
        "log_evidence": evidence.log_evidence,
        "log_evidence_se": evidence.standard_error,
        "pareto_k": evidence.pareto_k,
        "evidence_reliable": int(evidence.reliable),
        "evidence_draws": evidence.draws,
    }
    return xr.DataTree.from_dict(
        {
            "/": xr.Dataset(attrs=summary),
            "posterior": posterior,
            "prior": _group(batched.variables(prior, names), model, chains=1),
            "posterior_predictive": _group(batched.predict(points, streams.generator("predictive")), model, chains),
            "log_likelihood": _one_variable(_group(batched.pointwise_log_likelihood(points), model, chains)),
            "observed_data": _group(observed, model, chains=None),
            "constant_data": _constants(inputs, model),
        }
    )


def _group(arrays: Mapping[str, Array], model: pm.Model, chains: int | None) -> xr.Dataset:
    variables = {}
    for name, array in arrays.items():
        coords = {dim: np.array(model.coords[dim]) for dim in model.named_vars_to_dims.get(name, ())}
        if chains:
            array = array.reshape(chains, -1, *array.shape[1:])
            coords = {"chain": np.arange(chains), "draw": np.arange(array.shape[1]), **coords}
        variables[name] = xr.DataArray(array, coords, dims=list(coords))
    return xr.Dataset(variables)


def _one_variable(terms: xr.Dataset) -> xr.Dataset:
    """ArviZ's `loo` wants a single variable, so the terms go end to end, labelled as "passive_cases 2007"."""
    labels = [f"{name} {year}" for name, term in terms.items() for year in term[term.dims[-1]].to_numpy()]
    values = np.concatenate([term.to_numpy() for term in terms.values()], axis=-1, dtype=np.float32)
    coords = {"chain": terms["chain"], "draw": terms["draw"], "observation": labels}
    return xr.Dataset({"log_likelihood": (list(coords), values)}, coords)


def _constants(inputs: FitInputs, model: pm.Model) -> xr.Dataset:
    fixed = {variable.name: ((), float(variable.get_value())) for variable in model.data_vars}
    return xr.Dataset({"screened": ("year", inputs.screened), **fixed}, {"year": np.array(inputs.data.years)})

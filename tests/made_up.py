"""A results folder made by the workflow's own stages from made-up posteriors, since fitting is slow."""

import base64
import gzip
import io
import json
import re
from unittest import mock

import numpy as np
import xarray as xr

from glossina.cli import _national, _report, _stages
from glossina.io._cubes import write_cube
from glossina.io._national_jobs import budget_job, information_job, rank_job, totals_job
from glossina.io._report_jobs import report_job
from helpers import ORDINARY

_COMMANDS = [each.callback for module in (_stages, _national, _report) for each in module.stages.registered_commands]
_DRAWS = ("chain", "draw")


def stage(name, path, job):
    """In this process, which spares each stage its imports."""
    command = next(command for command in _COMMANDS if command.__name__ == name)
    with mock.patch("sys.stdin", io.TextIOWrapper(io.BytesIO(job.model_dump_json().encode()))):
        command(path)


def posterior(inputs, variant, converged):
    rng, shape = np.random.default_rng(len(inputs.zone)), (2, 100)
    values = ORDINARY | {"d_change": 2010, "d_steep": 1.0, "eta_amp": 1.0, "gamma_amp": 0.5, "specificity_msf": 0.99}
    values |= {"f_A": 0.1, "k_A": 10.0} if variant == "animals" else {}
    spread = dict.fromkeys(values, 0.01) | {"specificity": 1e-5, "specificity_msf": 1e-4, "d_change": 1e-4}

    def group(width):
        return xr.Dataset(
            {name: (_DRAWS, x * rng.normal(1, width * spread[name], shape)) for name, x in values.items()}
        )

    fitted, predicted, years = group(1), xr.Dataset(), np.array(inputs.data.years)
    if unknown := inputs.inferred_years.sum():
        fitted["negative_tests"] = (*_DRAWS, "inferred_year"), np.full((*shape, unknown), 9e3)
    for kind in ("active", "passive"):
        used = getattr(inputs, f"{kind}_years")
        cases = rng.poisson(getattr(inputs.data, kind)[used] + 0.5, (*shape, used.sum()))
        predicted[f"{kind}_cases"] = xr.DataArray(cases, {f"{kind}_year": years[used]}, (*_DRAWS, f"{kind}_year"))
    attrs = {
        "zone": inputs.zone,
        "variant": variant,
        "status": "converged" if converged else "not_converged",
        "rhat_max": 1.003 if converged else 1.2,
        "ess_bulk_min": 1500.0,
        "pareto_k": 0.3,
        "evidence_reliable": 1,
        "log_evidence": -100.0 - (variant == "animals"),
        "log_evidence_se": 0.01,
    }
    groups = {"posterior": fitted, "prior": group(3), "posterior_predictive": predicted, "constant_data": xr.Dataset()}
    return xr.DataTree.from_dict({"/": xr.Dataset(attrs=attrs), **groups})


def make_results(analysis, results, not_converged=()):
    for key in analysis.fitted:
        plan, folder = analysis.zones[key], results / "zones" / key
        for variant in plan.fit.variants:
            fit = posterior(plan.fit, variant, key not in not_converged)
            write_cube(folder / f"posterior_{variant}.nc", fit, "posterior", plan.fit_job, plan.fit, {})
        stage("project", folder, plan.project_job)
        stage("value", folder, plan.value_job)
        stage("information", folder, information_job(analysis, key))
    stage("decide", results, analysis.summary_job)
    for name, job in {"rank": rank_job, "budget": budget_job, "totals": totals_job, "report": report_job}.items():
        stage(name, results, job(analysis))
    return results


def page_data(path):
    packed = re.search(r'id="packed-content">([^<]*)', path.read_text(encoding="utf-8"))[1]
    return json.loads(gzip.decompress(base64.b64decode(packed)))["data"]

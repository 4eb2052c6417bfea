"""A results folder made by the workflow's own stages from made-up posteriors, since fitting is slow."""

import base64
import gzip
import json
import re

import numpy as np
import xarray as xr

from glossina.analysis.national_jobs import appraise_job, budget_job, information_job, rank_job, report_job, totals_job
from glossina.analysis.zone_report_jobs import zone_page_job
from glossina.base.job import Files
from glossina.files.cubes import write_cube
from glossina.fitting.cubes import POSTERIOR
from glossina.report.job import PageJob
from helpers import ORDINARY

_DRAWS = ("chain", "draw")


def stage(job, folder, inputs=(), output="any"):
    """In this process, which spares each stage its imports."""
    job.run(Files(tuple(folder / name for name in inputs), (folder / output,)))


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


def zone_page(analysis, key, results):
    cubes = [
        "projection",
        "outcomes",
        "information",
        *(f"posterior_{each}" for each in analysis.zones[key].fit.variants),
    ]
    stage(zone_page_job(analysis, key), results / "zones" / key, [f"{name}.nc" for name in cubes], "page.json.gz")


def make_results(analysis, results, not_converged=()):
    for key in analysis.fitted:
        plan, folder = analysis.zones[key], results / "zones" / key
        for variant in plan.fit.variants:
            fit = posterior(plan.fit, variant, key not in not_converged)
            write_cube(folder / f"posterior_{variant}.nc", fit, POSTERIOR, plan.fit_job, plan.fit, {})
        stage(plan.project_job, folder, [f"posterior_{each}.nc" for each in plan.fit.variants], "projection.nc")
        stage(plan.value_job, folder, ["projection.nc"], "outcomes.nc")
        stage(information_job(analysis, key), folder, ["projection.nc", "outcomes.nc"], "information.nc")
        stage(appraise_job(analysis, key), folder, ["outcomes.nc"], "appraisal.npz")
        zone_page(analysis, key, results)
    stage(analysis.summary_job, results)
    for job in (rank_job(analysis), budget_job(analysis), totals_job(analysis), report_job(analysis, PageJob)):
        stage(job, results)
    return results


def page_data(path):
    packed = re.search(r'id="packed-content">([^<]*)', path.read_text(encoding="utf-8"))[1]
    return json.loads(gzip.decompress(base64.b64decode(packed)))["data"]

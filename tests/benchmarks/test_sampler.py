"""Smallest bulk effective sample size a second, beside PyMC's samplers on the same model. About a minute each.

Glossina's time includes building its graph and learning its proposal. PyMC's leaves out compiling.
"""

import itertools
from functools import cache

import numpy as np
import pymc as pm
import pytest

from benchmarks.one_core import one_core, timed
from glossina.fitting.model import build_model
from glossina.inference.batched import BatchedModel
from glossina.inference.diagnostics import convergence
from glossina.inference.sampler import sample
from helpers import plan

pytestmark = pytest.mark.filterwarnings("ignore")


@cache
def inputs():
    return plan("Kikongo").fit


def model():
    return build_model(inputs(), "humans")


def report(name, draws, seconds):
    check = convergence(draws)
    rate = check.ess_bulk_min / seconds
    print(f"\n{name}: ESS {check.ess_bulk_min:.0f} in {seconds:.1f} s, R-hat {check.rhat_max:.3f}: {rate:.1f} a second")
    return rate


@cache
def ours():
    """The rate, and the draws."""
    settings, built = inputs().settings, model()
    warm = BatchedModel(built)
    warm.log_density(warm.draw_prior(1024, np.random.default_rng(0)))  # Loads the kernels.

    def run():
        batched, rng = BatchedModel(built), np.random.default_rng(1)
        attempts = sample(batched, settings.chains, settings.draws // settings.chains, settings.particles, rng)
        return batched, next(kept for kept in itertools.islice(attempts, 6) if convergence({"x": kept}).converged)

    with one_core():
        (batched, kept), seconds = timed(run)
    draws = batched.variables(kept.reshape(-1, batched.dimension), batched.free_names)
    return report("Glossina", {"x": kept}, seconds), draws


def beside_ours(name, run):
    """`run` takes a share of the full length. A very short run shows what compiling costs."""
    rate, draws = ours()
    with one_core(), model():
        run(0)
        _, compiling = timed(lambda: run(0))
        trace, seconds = timed(lambda: run(1))
    theirs = {each: trace["posterior"][each].to_numpy() for each in draws}
    ratio = rate / report(name, theirs, seconds - compiling)
    shift = max(
        np.abs((theirs[each].mean(axis=(0, 1)) - x.mean(axis=0)) / x.std(axis=0)).max() for each, x in draws.items()
    )
    print(f"Glossina is {ratio:.0f} x {name}; their means differ by at most {shift:.2f} standard deviations")
    assert shift < 1
    return ratio


def test_beside_demetropolisz():
    # Its chains start in the posterior, which spares it the search.
    starts = [{name: draws[at] for name, draws in ours()[1].items()} for at in (0, -1)]

    def run(share):
        step = pm.DEMetropolisZ(scaling=0.01, tune="scaling", tune_drop_fraction=0.6)
        lengths = {"draws": 2 + 16_000 * share, "tune": 2 + 6000 * share, "chains": 2, "cores": 1}
        quiet = {"progressbar": False, "compute_convergence_checks": False}
        return pm.sample(step=step, initvals=starts, var_names=list(starts[0]), random_seed=1, **lengths, **quiet)

    assert beside_ours("DEMetropolisZ", run) >= 50


def test_beside_smc():
    """ArviZ takes SMC's particles for independent draws unless their runs disagree, which flatters it."""

    def run(share):
        if not share:
            built = pm.modelcontext(None)
            return built.compile_logp(built.free_RVs), built.compile_logp(built.observed_RVs)
        return pm.sample_smc(500, chains=2, cores=1, random_seed=1, progressbar=False, compute_convergence_checks=False)

    assert beside_ours("SMC", run) > 1

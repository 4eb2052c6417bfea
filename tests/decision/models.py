"""Decision problems whose answers are known."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import xarray as xr
from hypothesis import strategies as st
from scipy import stats

REFERENCE = Path(__file__).parents[3] / "shared" / "reference" / "decision"


def reference(name):
    if not REFERENCE.is_dir():
        pytest.skip("The R packages' samples are not beside the checkout")
    return pd.read_csv(REFERENCE / f"{name}.csv")


def samples_of(names=None, draw=None, **variables):
    """Each variable is over (strategy, sample)."""
    dim = "draw" if draw is None else "run"
    samples = xr.Dataset({name: (("strategy", dim), np.asarray(values, float)) for name, values in variables.items()})
    samples["strategy"] = list(names or "abcdefgh"[: samples.sizes["strategy"]])
    return samples if draw is None else samples.assign_coords(draw=("run", draw))


def benefit_of(*rows, draw=None):
    return samples_of(draw=draw, benefit=np.broadcast_arrays(*rows))["benefit"]


def random_samples(rng, strategies=4, draws=60, runs=3):
    shape = (strategies, draws * runs)
    shared = np.repeat(rng.normal(size=(strategies, draws)), runs, axis=1)
    return samples_of(
        draw=np.repeat(np.arange(draws), runs),
        cost=1000 * (shared + rng.normal(size=shape)),
        dalys=shared[::-1] + rng.normal(size=shape),
        eliminated=rng.random(shape) < np.linspace(0.2, 0.9, strategies)[:, None],
    )


@st.composite
def small_samples(draw):
    """Few values, so that ties and copies abound."""
    strategies, runs = draw(st.integers(1, 4)), draw(st.integers(2, 7))
    rng = np.random.default_rng(draw(st.integers(0, 10**6)))
    return samples_of(
        draw=np.append([0, 1], rng.integers(3, size=runs - 2)),
        cost=rng.integers(-2, 3, (strategies, runs)) * 50,
        dalys=rng.integers(0, 3, (strategies, runs)),
        eliminated=rng.integers(0, 3, (strategies, runs)) / 2,
    )


def normal_value(mean, spread):
    """The value of learning a normal difference between two strategies."""
    z = abs(mean) / spread
    return spread * (stats.norm.pdf(z) - z * stats.norm.sf(z))


class Normal:
    """The new strategy gains 200 + 1000 a + 700 b. A study sees `observations` of a, each with a noise of 3."""

    observations, noise = 12, 3.0
    resolved = observations / (observations + noise**2)
    evpi, evppi = normal_value(200, np.hypot(1000, 700)), normal_value(200, 1000)
    evsi = normal_value(200, 1000 * resolved**0.5)

    def __init__(self, draws, seed=0):
        rng = np.random.default_rng(seed)
        self.parameters = pd.DataFrame(rng.normal(size=(draws, 3)), columns=["a", "b", "idle"])
        self.benefit = benefit_of(*self.model(self.parameters).T)
        noise = self.noise * rng.normal(size=(draws, self.observations))
        self.data = xr.DataArray(self.parameters[["a"]].to_numpy() + noise, dims=["draw", "observation"])

    @staticmethod
    def model(values):
        gain = 200 + 1000 * values["a"] + 700 * values["b"]
        return np.column_stack([0 * gain, gain])

    @classmethod
    def posterior(cls, truth, size, rng):
        seen = rng.normal(truth["a"], cls.noise / cls.observations**0.5)
        return {"a": rng.normal(cls.resolved * seen, (1 - cls.resolved) ** 0.5, size)}


class Trial:
    """The new strategy gains `gain(p)`, where p is Beta(a, b) and a study counts successes among `patients`."""

    def __init__(self, a, b, patients, gain):
        self.a, self.b, self.patients, self.gain = a, b, patients, gain
        grid = stats.beta.ppf((np.arange(20_000) + 0.5) / 20_000, a, b)
        joint = stats.binom.pmf(np.arange(patients + 1)[:, None], patients, grid)
        by_result = joint / joint.sum() @ gain(grid)
        self.evsi = by_result.clip(0).sum() - max(by_result.sum(), 0)

    def sample(self, rng, draws):
        p = rng.beta(self.a, self.b, draws)
        return benefit_of(0, self.gain(p)), pd.DataFrame({"p": p})

    def posterior(self, truth, size, rng):
        successes = rng.binomial(self.patients, truth["p"])
        return {"p": rng.beta(self.a + successes, self.b + self.patients - successes, size)}


class Lognormal:
    """The new strategy gains exp(z) - 1, and a study resolves 40% of the variance of z."""

    evsi = stats.norm.cdf(-0.3 / 0.4**0.5) - np.exp(0.5) * stats.norm.cdf(-0.7 / 0.4**0.5)

    def sample(self, rng, draws):
        z = rng.normal(size=draws)
        return benefit_of(0, np.exp(z) - 1), pd.DataFrame({"z": z})

    def posterior(self, truth, size, rng):
        return {"z": rng.normal(0.4 * rng.normal(truth["z"], 1.5**0.5), 0.6**0.5, size)}


class Diagnosis:
    """The new strategy gains 0.55 if a condition holds, which it does three times in ten, and else loses 0.45."""

    _cut = 0.5 + np.log(7 / 3 * 0.45 / 0.55)
    evsi = 0.3 * 0.55 * stats.norm.sf(_cut - 1) - 0.7 * 0.45 * stats.norm.sf(_cut)

    def sample(self, rng, draws):
        holds = 1.0 * (rng.random(draws) < 0.3)
        return benefit_of(0, holds - 0.45), pd.DataFrame({"holds": holds})

    def posterior(self, truth, size, rng):
        odds = 3 / 7 * np.exp(rng.normal(truth["holds"]) - 0.5)
        return {"holds": 1.0 * (rng.random(size) < odds / (1 + odds))}

"""PyMC's own DEMetropolisZ, as a cross-check that shares nothing with the default sampler but the model."""

from collections.abc import Iterator

import numpy as np
import pymc as pm

from glossina.base.types import Floats
from glossina.inference.batched import BatchedModel

_THINNING_A_DIMENSION = 8
_STARTS_TRIED = 2000


def sample_with_pymc(model: BatchedModel, chains: int, draws: int, rng: np.random.Generator) -> Iterator[Floats]:
    """Yield points over (chain, draw, dimension), each time from chains twice as long that go on from the last."""
    names = [variable.name for variable in model.model.free_RVs]
    prior = model.draw_prior(_STARTS_TRIED, rng)
    starts = prior[np.argsort(-np.add(*model.log_density(prior)))[:chains]]
    thinning = _THINNING_A_DIMENSION * model.dimension
    while True:
        values = model.variables(starts, names)
        with model.model:
            trace = pm.sample(
                draws=draws * thinning,
                tune=max(draws * thinning // 2, 500 * model.dimension),
                step=pm.DEMetropolisZ(scaling=0.01, tune="scaling", tune_drop_fraction=0.6),
                chains=chains,
                cores=1,
                initvals=[{name: values[name][chain] for name in names} for chain in range(chains)],
                var_names=names,
                random_seed=rng,
                progressbar=False,
                compute_convergence_checks=False,
            )
        thinned = {name: trace["posterior"][name].to_numpy()[:, thinning - 1 :: thinning] for name in names}
        points = model.points_of({name: value.reshape(-1, *value.shape[2:]) for name, value in thinned.items()})
        kept = points.reshape(chains, draws, -1)
        yield kept
        starts, thinning = kept[:, -1], 2 * thinning

"""Draws of the uncertain economic inputs."""

from functools import lru_cache

import numpy as np

from glossina.base.distributions import Distribution
from glossina.base.random import Streams
from glossina.base.types import Floats
from glossina.economics.settings import Inputs
from glossina.interventions.costs import Draws


def draw_inputs(inputs: Inputs, count: int, streams: Streams) -> Draws:
    """A Latin hypercube. Streams are named by the input alone, so that every zone has the same draws."""
    return {name: _drawn(uncertain, count, streams.under("economics", name)).copy() for name, uncertain in inputs}


@lru_cache(maxsize=128)
def _drawn(uncertain: Distribution, count: int, streams: Streams) -> Floats:
    rng = streams.generator()
    return uncertain.quantile(np.clip((rng.permutation(count) + rng.random(count)) / count, 1e-6, 1 - 1e-6))

"""Draws of the uncertain economic inputs."""

import numpy as np

from glossina.base.random import Streams
from glossina.base.types import Floats
from glossina.economics.settings import Inputs

Draws = dict[str, Floats]


def draw_inputs(inputs: Inputs, count: int, streams: Streams) -> Draws:
    """A Latin hypercube. Streams are named by the input alone, so that every zone has the same draws."""
    draws = {}
    for name, uncertain in inputs:
        rng = streams.generator("economics", name)
        draws[name] = uncertain.quantile(np.clip((rng.permutation(count) + rng.random(count)) / count, 1e-6, 1 - 1e-6))
    return draws

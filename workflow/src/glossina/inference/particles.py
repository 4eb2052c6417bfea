"""Points with their densities, and the Metropolis-Hastings moves on them."""

from dataclasses import dataclass

import numpy as np

from glossina.base.types import Array, Floats
from glossina.inference.normal_scores import NormalScores
from glossina.inference.straightening import Straightening

START_SPREAD = 1.7
"""Tempering starts from normal scores this many times as wide as the prior's, since a peak may lie in its far tail."""


@dataclass(frozen=True)
class Particles:
    points: Floats
    log_posterior: Floats

    @classmethod
    def at(cls, points: Floats, model: NormalScores) -> "Particles":
        return cls(points, np.add(*model.log_density(points)))

    def __len__(self) -> int:
        return len(self.points)

    @property
    def log_gain(self) -> Floats:
        """Of the posterior's density over that at the start of tempering."""
        return self.log_posterior + (self.points**2).sum(axis=1) / (2 * START_SPREAD**2)

    def log_target(self, temperature: float) -> Floats:
        return temperature * self.log_posterior - (1 - temperature) * (self.points**2).sum(axis=1) / (
            2 * START_SPREAD**2
        )

    def take(self, index: Array) -> "Particles":
        return Particles(self.points[index], self.log_posterior[index])

    def replaced(self, where: Array, other: "Particles") -> "Particles":
        return Particles(
            np.where(where[:, None], other.points, self.points),
            np.where(where, other.log_posterior, self.log_posterior),
        )


def accepted(log_ratio: Floats, rng: np.random.Generator) -> Array:
    return -rng.standard_exponential(len(log_ratio)) < log_ratio


def random_walk(
    particles: Particles, model: NormalScores, frame: Straightening, temperature: float, rng: np.random.Generator
) -> Particles:
    """One step of a random length along the straightened coordinates."""
    count, dimension = particles.points.shape
    length = 2.4 / np.sqrt(dimension) * np.exp(rng.uniform(-1.5, 0.2, (count, 1)))
    step = length * rng.standard_normal((count, dimension))
    proposed = Particles.at(frame.backward(frame.forward(particles.points) + step), model)
    moved = accepted(proposed.log_target(temperature) - particles.log_target(temperature), rng)
    return particles.replaced(moved, proposed)


def normalised(log_weights: Floats) -> Floats:
    weights = np.exp(log_weights - log_weights.max())
    return weights / weights.sum()


def effective_size(weights: Floats) -> float:
    return float(weights.sum() ** 2 / (weights @ weights))

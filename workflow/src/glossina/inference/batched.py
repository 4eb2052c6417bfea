"""A PyMC model as functions of many points at once."""

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np
import pymc as pm

from glossina.base.types import Array, Floats
from glossina.inference.numpy_graph import NumpyFunction

_CHUNK = 1024


class BatchedModel:
    """A point is a row that holds every free variable, flattened and on its unconstrained scale."""

    def __init__(self, model: pm.Model) -> None:
        if model.discrete_value_vars:
            raise ValueError("the batched sampler needs continuous free variables")
        self.model = model
        self.evaluations = 0
        free = model.free_RVs
        self._unconstrained = [_unconstrained(variable, model.rvs_to_transforms[variable]) for variable in free]
        self._prior = NumpyFunction({}, self._unconstrained)
        self._values = dict(zip((model.rvs_to_values[each] for each in free), self._prior.examples, strict=True))
        sizes = [example.size for example in self._values.values()]
        self.dimension, self._splits = sum(sizes), np.cumsum(sizes)[:-1]
        self._terms = NumpyFunction(self._values, model.logp([*model.basic_RVs, *model.potentials], sum=False))
        self._named: dict[tuple[str, ...], NumpyFunction] = {}

    def log_density(self, points: Floats) -> tuple[Floats, Floats]:
        """The log prior, Jacobian included, and the log likelihood. What cannot be computed is minus infinity."""

        def totals(count: int, values: Sequence[Array]) -> list[Array]:
            terms = [term.reshape(-1, count) for term in self._terms(count, values)]
            parts = terms[: len(values)], terms[len(values) :]
            with np.errstate(all="ignore"):
                return [sum((term.sum(axis=0) for term in part), np.zeros(count)) for part in parts]

        self.evaluations += len(points)
        prior, likelihood = (np.where(np.isfinite(part), part, -np.inf) for part in self._at(points, totals))
        return prior, likelihood

    def variables(self, points: Floats, names: Sequence[str]) -> dict[str, Array]:
        """Free and deterministic variables, on their own scale."""
        if (key := tuple(names)) not in self._named:
            graphs = self.model.replace_rvs_by_values([self.model[name] for name in names])
            self._named[key] = NumpyFunction(self._values, graphs)
        return dict(zip(names, self._at(points, self._named[key]), strict=True))

    def pointwise_log_likelihood(self, points: Floats) -> dict[str, Array]:
        terms = dict(zip(self.model.basic_RVs, self._at(points, self._terms), strict=False))
        return {variable.name: terms[variable] for variable in self.model.observed_RVs}

    def draw_prior(self, count: int, rng: np.random.Generator) -> Floats:
        return _as_rows(self._prior(count, [], rng))

    def points_of(self, values: Mapping[str, Array]) -> Floats:
        """From draws of every free variable on its own scale."""
        return _as_rows(self._given_free(values, self._unconstrained, None))

    def predict(self, points: Floats, rng: np.random.Generator) -> dict[str, Array]:
        """One simulated data set for each point."""
        observed = self.model.observed_RVs
        simulated = self._given_free(self.variables(points, self.free_names), observed, rng)
        return {variable.name: np.moveaxis(draws, -1, 0) for variable, draws in zip(observed, simulated, strict=True)}

    @cached_property
    def free_names(self) -> list[str]:
        return [variable.name for variable in self.model.free_RVs]

    def _given_free(
        self, values: Mapping[str, Array], outputs: Sequence[Any], rng: np.random.Generator | None
    ) -> list[Array]:
        given = [np.moveaxis(np.asarray(values[name], float), 0, -1) for name in self.free_names]
        examples = {variable: draws[..., 0] for variable, draws in zip(self.model.free_RVs, given, strict=True)}
        return NumpyFunction(examples, outputs)(given[0].shape[-1], given, rng)

    def _at(self, points: Floats, function: Callable[[int, Sequence[Array]], list[Array]]) -> list[Array]:
        chunks = []
        for first in range(0, len(points), _CHUNK):
            columns = np.ascontiguousarray(points[first : first + _CHUNK].T)
            pairs = zip(np.split(columns, self._splits), self._values.values(), strict=True)
            chunks.append(function(columns.shape[1], [part.reshape(*example.shape, -1) for part, example in pairs]))
        return [np.moveaxis(np.concatenate(parts, axis=-1), -1, 0) for parts in zip(*chunks, strict=True)]


def _unconstrained(variable: Any, transform: Any) -> Any:
    return transform.forward(variable, *variable.owner.inputs) if transform else variable


def _as_rows(parts: Sequence[Array]) -> Floats:
    return np.vstack([part.reshape(-1, part.shape[-1]) for part in parts]).T.copy()

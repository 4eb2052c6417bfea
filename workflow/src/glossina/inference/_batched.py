"""A PyMC model as functions of many points at once."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
import pymc as pm
import pytensor
import pytensor.tensor as pt
from pymc.distributions.shape_utils import change_dist_size, rv_size_is_none
from pymc.logprob.utils import local_check_parameter_to_ninf_switch
from pymc.pytensorf import find_rng_nodes
from pytensor.compile.mode import Mode
from pytensor.graph import FunctionGraph, ancestors, clone_replace, graph_replace, vectorize_graph
from pytensor.graph.rewriting.basic import in2out
from pytensor.tensor.rewriting.basic import constant_folding
from pytensor.tensor.sharedvar import TensorSharedVariable

from glossina._base.types import Array, Floats
from glossina.inference._numpy_graph import numpy_function

_NO_COMPILER = Mode(linker="py", optimizer="merge")
_CHUNK = 2048


class BatchedModel:
    """A point is a row that holds every free variable, flattened and on its unconstrained scale."""

    def __init__(self, model: pm.Model) -> None:
        if model.discrete_value_vars:
            raise ValueError("the batched sampler needs continuous free variables")
        self.model = model
        self._points = pt.matrix("points", dtype="float64")
        self._values: dict[Any, Any] = {}
        self.dimension = 0
        shapes = [np.shape(draw) for draw in _run(self._unconstrained(model.free_RVs), np.random.default_rng(0))]
        for variable, shape in zip(model.free_RVs, shapes, strict=True):
            size = int(np.prod(shape))
            columns = self._points[:, self.dimension : self.dimension + size]
            batch = columns.reshape((-1, *shape)) if len(shape) else self._points[:, self.dimension]
            self._values[model.rvs_to_values[variable]] = batch
            self.dimension += size
        self._density = self._function([model.varlogp, model.datalogp])

    def log_density(self, points: Floats) -> tuple[Floats, Floats]:
        """The log prior, Jacobian included, and the log likelihood. What cannot be computed is minus infinity."""
        prior, likelihood = (np.where(np.isfinite(part), part, -np.inf) for part in self._density(points))
        return prior, likelihood

    def variables(self, points: Floats, names: Sequence[str]) -> dict[str, Array]:
        """Free and deterministic variables, on their own scale."""
        graphs = self.model.replace_rvs_by_values([self.model[name] for name in names])
        return dict(zip(names, self._function(graphs)(points), strict=True))

    def pointwise_log_likelihood(self, points: Floats) -> dict[str, Array]:
        observed = self.model.observed_RVs
        terms = self._function(self.model.logp(observed, sum=False))(points)
        return {variable.name: term for variable, term in zip(observed, terms, strict=True)}

    def draw_prior(self, count: int, rng: np.random.Generator) -> Floats:
        drawn: dict[Any, Any] = {}
        for variable in self.model.free_RVs:
            drawn[variable] = _for_each_point(variable, drawn, count)
        return self._to_points(drawn, rng)

    def points_of(self, values: Mapping[str, Array]) -> Floats:
        """From draws of every free variable on its own scale."""
        return self._to_points({rv: pt.as_tensor(values[rv.name]) for rv in self.model.free_RVs}, None)

    def predict(self, points: Floats, rng: np.random.Generator) -> dict[str, Array]:
        """One simulated data set for each point."""
        free, observed = self.model.free_RVs, self.model.observed_RVs
        values = self.variables(points, [variable.name for variable in free])
        given = {variable: pt.as_tensor(values[variable.name]) for variable in free}
        simulated = [_for_each_point(variable, given, len(points)) for variable in observed]
        return {variable.name: draws for variable, draws in zip(observed, _run(simulated, rng), strict=True)}

    def _unconstrained(self, variables: Sequence[Any]) -> list[Any]:
        transforms = [self.model.rvs_to_transforms[variable] for variable in variables]
        return [
            transform.forward(variable, *variable.owner.inputs) if transform else variable
            for variable, transform in zip(variables, transforms, strict=True)
        ]

    def _to_points(self, batches: dict[Any, Any], rng: np.random.Generator | None) -> Floats:
        parts = _run(vectorize_graph(self._unconstrained(list(batches)), batches), rng)
        return np.hstack([part.reshape(len(part), -1) for part in parts])

    def _function(self, outputs: Sequence[Any]) -> Callable[[Floats], list[Array]]:
        # A failed parameter check must spoil its own point alone, so it becomes a switch before batching.
        graph = FunctionGraph(outputs=_frozen(outputs), clone=True, copy_inputs=False)
        with pytensor.config.change_flags(cxx=""):
            in2out(local_check_parameter_to_ninf_switch, constant_folding).rewrite(graph)
        used = set(ancestors(graph.outputs))
        replacements = {value: batch for value, batch in self._values.items() if value in used}
        compiled = numpy_function([self._points], vectorize_graph(graph.outputs, replacements))

        def evaluate(points: Floats) -> list[Array]:
            with np.errstate(all="ignore"):
                chunks = [compiled(points[first : first + _CHUNK]) for first in range(0, len(points), _CHUNK)]
            return [np.concatenate(parts) for parts in zip(*chunks, strict=True)]

        return evaluate


def _frozen(outputs: Sequence[Any]) -> list[Any]:
    """With the model's data and dimensions as constants."""
    shared = [each for each in ancestors(outputs) if isinstance(each, TensorSharedVariable)]
    return clone_replace(list(outputs), {each: pt.constant(each.get_value()) for each in shared}, rebuild_strict=False)


def _for_each_point(variable: Any, batches: dict[Any, Any], count: int) -> Any:
    """A random variable with a leading batch dimension, given batches of those that it depends on."""
    if not batches.keys() & set(ancestors([variable])):
        return change_dist_size(variable, count, expand=True)
    node = variable.owner
    size = node.op.size_param(node)
    batch_size = None if rv_size_is_none(size) else (count, *size)
    parameters = vectorize_graph(node.op.dist_params(node), batches)
    return node.op.make_node(node.op.rng_param(node), batch_size, *parameters).default_output()


def _run(outputs: Sequence[Any], rng: np.random.Generator | None) -> list[Array]:
    """Evaluate once, with `rng` behind every random variable and the model's own generators untouched."""
    generators = find_rng_nodes(outputs)
    if rng is not None and generators:
        seeded = [pytensor.shared(child) for child in rng.spawn(len(generators))]
        outputs = graph_replace(outputs, dict(zip(generators, seeded, strict=True)))
    with np.errstate(all="ignore"):
        return pytensor.function([], list(outputs), mode=_NO_COMPILER)()

"""One PyTensor operation as a NumPy call. Arguments that vary have the points on an extra, last axis."""

import importlib
from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

import numpy as np
import pytensor.tensor as pt
from pymc.logprob.utils import CheckParameterValue
from pytensor.compile.ops import ViewOp
from pytensor.graph import vectorize_graph
from pytensor.graph.basic import Constant
from pytensor.graph.traversal import io_toposort
from pytensor.tensor import math as reductions
from pytensor.tensor.basic import Alloc, MakeVector, ScalarFromTensor, TensorFromScalar
from pytensor.tensor.elemwise import DimShuffle, Elemwise
from pytensor.tensor.shape import SpecifyShape
from pytensor.tensor.subtensor import AdvancedSubtensor, Subtensor

from glossina.base.types import Array
from glossina.inference.log_gamma_kernel import log_gamma

Step = Callable[..., Sequence[Any]]

# Scalar operations that name no NumPy function, or a slow one.
_UFUNCS: dict[str, Callable[..., Any]] = {
    "Cast": lambda value: value,
    "GammaLn": log_gamma,
    "Identity": lambda value: value,
    "Second": lambda shape, value: np.broadcast_arrays(shape, value)[1],
    "Softplus": lambda value: np.maximum(value, 0) + np.log1p(np.exp(-np.abs(value))),
}
_NEUTRAL = {"Add": 0, "Mul": 1, "OR": False}
_REDUCTIONS: dict[type, np.ufunc] = {
    reductions.Sum: np.add,
    reductions.All: np.logical_and,
    reductions.Any: np.logical_or,
}


def evaluate_once(node: Any, values: Sequence[Any]) -> list[Any]:
    if isinstance(node.op, Elemwise) and (ufunc := _ufunc(node)):
        return [np.asarray(ufunc(*values), node.outputs[0].dtype)]
    storage: list[list[Any]] = [[None] for _ in node.outputs]
    node.op.perform(node, list(values), storage)
    return [cell[0] for cell in storage]


def passed_through(node: Any, examples: Sequence[Any], varying: Sequence[bool]) -> int | None:
    """Which input is the result, where constants decide that. Densities are full of checks on constants."""
    if isinstance(node.op, CheckParameterValue):
        return 0 if not any(varying[1:]) and np.all(examples[1:]) else None
    if isinstance(node.op, ViewOp):
        return 0
    kind = type(node.op.scalar_op).__name__ if isinstance(node.op, Elemwise) else None
    if kind == "Switch" and not varying[0] and (np.all(examples[0]) or not np.any(examples[0])):
        chosen = 1 if np.all(examples[0]) else 2
    elif kind in ("Identity", "Second"):
        chosen = len(examples) - 1
    elif kind in _NEUTRAL and len(examples) == 2 and not all(varying):
        chosen = varying.index(True)
        if np.any(examples[1 - chosen] != _NEUTRAL[kind]):
            return None
    else:
        return None
    same_shape = np.shape(examples[chosen]) == np.broadcast_shapes(*map(np.shape, examples))
    return chosen if same_shape and node.inputs[chosen].dtype == node.outputs[0].dtype else None


def batched_step(node: Any, examples: Sequence[Any], varying: Sequence[bool]) -> Step:
    op, dtype, first_alone = node.op, node.outputs[0].dtype, not any(varying[1:])

    def aligned(values: Sequence[Any]) -> list[Any]:
        return [
            value if varies else np.asarray(value)[..., None] for value, varies in zip(values, varying, strict=True)
        ]

    if isinstance(op, Elemwise) and (ufunc := _ufunc(node)):
        if all(varies or not np.ndim(value) for value, varies in zip(examples, varying, strict=True)):
            return lambda *values: [np.asarray(ufunc(*values), dtype)]
        return lambda *values: [np.asarray(ufunc(*aligned(values)), dtype)]
    if isinstance(op, CheckParameterValue):  # A failed check must spoil its own point alone.
        return lambda *values: [np.where(reduce(np.logical_and, aligned(values)[1:]), aligned(values)[0], -np.inf)]
    if isinstance(op, MakeVector) and all(varying):
        return lambda *values: [np.array(values, dtype)]
    if isinstance(op, MakeVector):
        return lambda *values: [np.array(np.broadcast_arrays(*values), dtype)]
    if isinstance(op, DimShuffle):
        order, shape = (*op.shuffle, *op.drop, -1), evaluate_once(node, examples)[0].shape
        return lambda value: [value.transpose(order).reshape(*shape, value.shape[-1])]
    if type(op) in _REDUCTIONS:
        axes = tuple(range(node.inputs[0].ndim)) if op.axis is None else op.axis
        return lambda value: [_REDUCTIONS[type(op)].reduce(value, axes, dtype)]
    if first_alone and isinstance(op, ScalarFromTensor | TensorFromScalar | SpecifyShape):
        return lambda value, *_: [value]
    if first_alone and isinstance(op, Alloc):
        return lambda value, *shape: [np.broadcast_to(value, (*shape, value.shape[-1]))]
    if first_alone and isinstance(op, Subtensor | AdvancedSubtensor):
        return lambda *values: evaluate_once(node, values)
    return _vectorised_by_pytensor(node, examples, varying)


def random_step(node: Any, varying: Sequence[bool]) -> Step:
    """Takes the number of points, the generator, the size and the parameters."""
    op, dtype = node.op, node.outputs[1].dtype

    def draw(count: int, rng: np.random.Generator, size: Any, *values: Any) -> list[Array]:
        pairs = list(zip(values, varying, strict=True))
        if op.ndim_supp or any(op.ndims_params):
            each = ([value[..., at] if varies else value for value, varies in pairs] for at in range(count))
            shape = None if size is None else tuple(size)
            return [np.stack([op.rng_fn(rng, *one, shape) for one in each], axis=-1).astype(dtype)]
        parameters = [value if varies else np.asarray(value)[..., None] for value, varies in pairs]
        shape = np.broadcast_shapes(*map(np.shape, parameters), (count,) if size is None else (*size, count))
        return [np.asarray(op.rng_fn(rng, *parameters, shape), dtype)]

    return draw


def _vectorised_by_pytensor(node: Any, examples: Sequence[Any], varying: Sequence[bool]) -> Step:
    """Any other operation, by PyTensor's own rule for it. That has the points on the first axis."""
    single = [
        each.type() if varies else each.type.make_constant(example)
        for each, example, varies in zip(node.inputs, examples, varying, strict=True)
    ]
    many = {
        each: pt.tensor(dtype=each.dtype, shape=(None, *each.type.shape))
        for each, varies in zip(single, varying, strict=True)
        if varies
    }
    outputs = vectorize_graph(node.op.make_node(*single).outputs, many)
    parts = io_toposort(list(many.values()), outputs)

    def step(*values: Any) -> list[Array]:
        known = {many[each]: np.moveaxis(x, -1, 0) for each, x in zip(single, values, strict=True) if each in many}
        for part in parts:
            arguments = [each.data if isinstance(each, Constant) else known[each] for each in part.inputs]
            known.update(zip(part.outputs, evaluate_once(part, arguments), strict=True))
        return [np.moveaxis(known[output], 0, -1) for output in outputs]

    return step


def _ufunc(node: Any) -> Callable[..., Any] | None:
    scalar = node.op.scalar_op
    if type(scalar).__name__ in _UFUNCS:
        return _UFUNCS[type(scalar).__name__]
    spec = getattr(scalar, "nfunc_spec", None)
    if spec is None or len(node.outputs) > 1:
        return None
    module, _, name = spec[0].rpartition(".")
    function = getattr(importlib.import_module(module or "numpy"), name, None)
    if function is None:
        return None
    whole = function if len(node.inputs) == spec[1] else lambda *values: reduce(function, values)
    dtype = node.outputs[0].dtype
    if dtype == "bool" or name == "where" or any(each.dtype == dtype for each in node.inputs[:2]):
        return whole
    # On narrow inputs NumPy would work in less precision than PyTensor promises.
    return lambda *values: whole(*(np.asarray(value, dtype) for value in values))

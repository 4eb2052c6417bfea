"""Evaluate a PyTensor graph as a straight run of NumPy calls.

On a batch, NumPy's loops are nearly as fast as compiled ones, and they need no compiler, no wait and no cache.
PyTensor's own Python backend would do, but its checks cost several times the arithmetic on a small batch.
"""

import importlib
from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

import numpy as np
from pytensor.graph import FunctionGraph
from pytensor.graph.basic import Constant
from pytensor.graph.rewriting.basic import MergeOptimizer
from pytensor.tensor.elemwise import DimShuffle, Elemwise

from glossina._base.types import Array

# Scalar operations that name no NumPy function, and that PyTensor would loop over in Python.
_UFUNCS: dict[str, Callable[..., Any]] = {
    "Identity": lambda value: value,
    "Second": lambda shape, value: np.broadcast_arrays(shape, value)[1],
    "Softplus": lambda value: np.logaddexp(0, value),
}


def numpy_function(inputs: Sequence[Any], outputs: Sequence[Any]) -> Callable[..., list[Array]]:
    """For graphs without random or shared variables."""
    graph = FunctionGraph(list(inputs), list(outputs), clone=True)
    MergeOptimizer().rewrite(graph)
    slots = {variable: slot for slot, variable in enumerate(graph.variables)}
    constants = [variable.data if isinstance(variable, Constant) else None for variable in slots]
    steps = [
        (_step(node), [slots[each] for each in node.inputs], [slots.get(each) for each in node.outputs])
        for node in graph.toposort()
    ]

    def evaluate(*arguments: Array) -> list[Array]:
        values = list(constants)
        for variable, argument in zip(graph.inputs, arguments, strict=True):
            values[slots[variable]] = argument
        for step, reads, writes in steps:
            for slot, result in zip(writes, step(*[values[read] for read in reads]), strict=True):
                if slot is not None:
                    values[slot] = result
        return [np.asarray(values[slots[variable]]) for variable in graph.outputs]

    return evaluate


def _step(node: Any) -> Callable[..., Sequence[Any]]:
    if isinstance(node.op, DimShuffle) and not node.op.drop:
        order, widen = node.op.shuffle, tuple(None if axis == "x" else slice(None) for axis in node.op.new_order)
        return lambda value: [np.asarray(value).transpose(order)[widen]]
    if isinstance(node.op, Elemwise) and (ufunc := _ufunc(node)):
        dtype = np.dtype(node.outputs[0].dtype)
        return lambda *values: [np.asarray(ufunc(*values), dtype)]

    def perform(*values: Any) -> list[Any]:
        storage: list[list[Any]] = [[None] for _ in node.outputs]
        node.op.perform(node, list(values), storage)
        return [cell[0] for cell in storage]

    return perform


def _ufunc(node: Any) -> Callable[..., Any] | None:
    scalar = node.op.scalar_op
    if type(scalar).__name__ in _UFUNCS:
        return _UFUNCS[type(scalar).__name__]
    spec = getattr(scalar, "nfunc_spec", None)
    # On narrow inputs NumPy may work in less precision than PyTensor promises.
    wide = node.outputs[0].dtype == "bool" or any(each.dtype == "float64" for each in node.inputs[:2])
    if spec is None or len(node.outputs) > 1 or not (wide or spec[0] == "where"):
        return None
    module, _, name = spec[0].rpartition(".")
    function = getattr(importlib.import_module(module or "numpy"), name, None)
    if function is None or len(node.inputs) == spec[1]:
        return function
    return lambda *values: reduce(function, values)

"""Evaluate a PyTensor graph at many points at once, as a straight run of NumPy calls.

On a batch, NumPy's loops are nearly as fast as compiled ones, and they need no compiler, no wait and no cache. One pass
over the graph folds its constants and merges its repeats; PyTensor's rewrites would take longer than the sampling.
Whatever varies between points gets one more axis, the last, so that NumPy's inner loops are long.
"""

from collections.abc import Hashable, Mapping, Sequence
from typing import Any

import numpy as np
from pytensor.compile import SharedVariable
from pytensor.compile.builders import OpFromGraph
from pytensor.graph.basic import Constant
from pytensor.graph.traversal import io_toposort
from pytensor.tensor.random.op import RandomVariable
from pytensor.tensor.random.type import RandomType
from pytensor.tensor.shape import Shape, Shape_i

from glossina.base.types import Array
from glossina.inference.numpy_steps import Step, batched_step, evaluate_once, passed_through, random_step

_COUNT, _GENERATOR = 0, 1


class NumpyFunction:
    """`given` maps each input to a value that it could take, from which every shape follows."""

    def __init__(self, given: Mapping[Any, Array], outputs: Sequence[Any]) -> None:
        # A slot holds a constant or, where it varies, the value at that one point.
        self._examples: list[Any] = [1, np.random.default_rng(0)]
        self._varying: set[int] = set()
        self._known: dict[Hashable, list[int]] = {}
        self._steps: list[tuple[Step, list[int], list[int]]] = []
        self._inputs = [self._slot(example, varies=True) for example in given.values()]
        with np.errstate(all="ignore"):
            self._outputs = self._translate(dict(zip(given, self._inputs, strict=True)), outputs)

        # From the end: drop the steps that nothing needs, and note where each value is read for the last time.
        needed = set(self._outputs)
        self._program: list[tuple[Step, list[int], list[int], set[int]]] = []
        for step, reads, writes in reversed(self._steps):
            if needed.intersection(writes):
                self._program.insert(0, (step, reads, writes, self._varying.intersection(reads) - needed))
                needed.update(reads)

    @property
    def examples(self) -> list[Array]:
        return [np.asarray(self._examples[slot]) for slot in self._outputs]

    def __call__(self, count: int, inputs: Sequence[Array], rng: np.random.Generator | None = None) -> list[Array]:
        """Inputs and results have the `count` points on their last axis."""
        values: list[Any] = [count, rng, *self._examples[2:]]
        for slot, value in zip(self._inputs, inputs, strict=True):
            values[slot] = value
        with np.errstate(all="ignore"):
            for step, reads, writes, spent in self._program:
                values[writes[0] : writes[-1] + 1] = step(*map(values.__getitem__, reads))
                for slot in spent:  # So that the next result lands in memory that is still in the cache.
                    values[slot] = None
        return [
            values[slot] if slot in self._varying else np.repeat(np.asarray(values[slot])[..., None], count, axis=-1)
            for slot in self._outputs
        ]

    def _translate(self, slots: dict[Any, int], outputs: Sequence[Any]) -> list[int]:
        def slot_of(variable: Any) -> int:
            return slots[variable] if variable in slots else self._leaf(variable)

        for node in io_toposort(list(slots), outputs):
            reads = [slot_of(each) for each in node.inputs]
            if isinstance(node.op, OpFromGraph):
                writes = self._translate(dict(zip(node.op.inner_inputs, reads, strict=True)), node.op.inner_outputs)
            elif isinstance(node.op, RandomVariable):
                writes = [_GENERATOR, self._random(node, reads[1:])]
            else:
                key = node.op, *reads
                writes = self._known[key] = self._known.get(key) or self._apply(node, reads)
            slots.update({each: slot for each, slot in zip(node.outputs, writes, strict=True) if each not in slots})
        return [slot_of(output) for output in outputs]

    def _leaf(self, variable: Any) -> int:
        if isinstance(variable.type, RandomType):
            return _GENERATOR
        if not isinstance(variable, Constant | SharedVariable):
            raise ValueError(f"the graph depends on {variable}, which is not given")
        return self._constant(variable.data if isinstance(variable, Constant) else variable.get_value())

    def _constant(self, value: Any) -> int:
        is_array = isinstance(value, np.ndarray | np.generic)
        key: Any = (type(value), value.dtype, value.shape, value.tobytes()) if is_array else repr(value)
        if key not in self._known:
            self._known[key] = [self._slot(value, varies=False)]
        return self._known[key][0]

    def _slot(self, value: Any, varies: bool) -> int:
        self._examples.append(value)
        if varies:
            self._varying.add(len(self._examples) - 1)
        return len(self._examples) - 1

    def _apply(self, node: Any, reads: list[int]) -> list[int]:
        examples, varying = [self._examples[slot] for slot in reads], [slot in self._varying for slot in reads]
        if not any(varying) or isinstance(node.op, Shape | Shape_i):
            return [self._constant(result) for result in evaluate_once(node, examples)]
        if (same := passed_through(node, examples, varying)) is not None:
            return [reads[same]]
        return self._add(batched_step(node, examples, varying), reads)

    def _random(self, node: Any, reads: list[int]) -> int:
        step = random_step(node, [slot in self._varying for slot in reads[1:]])
        return self._add(step, [_COUNT, _GENERATOR, *reads])[0]

    def _add(self, step: Step, reads: list[int]) -> list[int]:
        one_point = [
            np.asarray(self._examples[at])[..., None] if at in self._varying else self._examples[at] for at in reads
        ]
        writes = [self._slot(result[..., 0], varies=True) for result in step(*one_point)]
        self._steps.append((step, reads, writes))
        return writes

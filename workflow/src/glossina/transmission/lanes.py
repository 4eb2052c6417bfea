"""A Numba type that holds one number for each of several parameter sets, in one vector register.

Arithmetic on it is vector arithmetic by construction, whatever a version of Numba makes of loops, and a kernel
written with it reads like the scalar equations. LLVM splits the vectors on processors with narrower ones.
Numba's cache does not see changes here: after one, change the kernel's file too.
"""

import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, lower_builtin, models, register_model, type_callable

WIDTH = 8
_VECTOR = ir.VectorType(ir.DoubleType(), WIDTH)
_FUSED = ("contract", "nsz")


class _Lanes(types.Type):
    def __init__(self) -> None:
        super().__init__("Lanes")


@register_model(_Lanes)
class _Model(models.PrimitiveModel):
    def __init__(self, manager: Any, kind: Any) -> None:
        super().__init__(manager, kind, _VECTOR)


_LANES = _Lanes()


def _as_vector(context: Any, builder: Any, value: Any, kind: Any) -> Any:
    if kind == _LANES:
        return value
    number, index = context.cast(builder, value, kind, types.float64), ir.IntType(32)
    first = builder.insert_element(_VECTOR(None), number, index(0))
    return builder.shuffle_vector(first, first, ir.VectorType(index, WIDTH)(None))


def _define(function: Callable[..., Any], instruction: str) -> None:
    @type_callable(function)
    def result_type(context: Any) -> Callable[..., Any]:
        return lambda left, right: _LANES if _LANES in (left, right) else None

    @lower_builtin(function, _Lanes, _Lanes)
    @lower_builtin(function, _Lanes, types.Number)
    @lower_builtin(function, types.Number, _Lanes)
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        left, right = (_as_vector(context, builder, *each) for each in zip(values, signature.args, strict=True))
        return getattr(builder, instruction)(left, right, flags=_FUSED)


_define(operator.add, "fadd")
_define(operator.sub, "fsub")
_define(operator.mul, "fmul")
_define(operator.truediv, "fdiv")


def _address(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    kind, index = signature.args[0], cgutils.unpack_tuple(builder, values[1])
    index = [context.cast(builder, *each, types.intp) for each in zip(index, signature.args[1], strict=True)]
    pointer = cgutils.get_item_pointer(
        context, builder, kind, context.make_array(kind)(context, builder, values[0]), index
    )
    return builder.bitcast(pointer, _VECTOR.as_pointer())


def _holds_lanes(array: Any) -> bool:
    return array.dtype == types.float64 and array.layout == "C"


@intrinsic
def load(typing: Any, array: Any, index: Any) -> Any:
    """`WIDTH` numbers along the last axis, from the tuple `index` on. Bounds are not checked."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return builder.load(_address(context, builder, signature, values), align=8)

    return (_LANES(array, index), generate) if _holds_lanes(array) else None


@intrinsic
def store(typing: Any, array: Any, index: Any, lanes: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> None:
        builder.store(values[2], _address(context, builder, signature, values), align=8)

    return (types.none(array, index, _LANES), generate) if _holds_lanes(array) else None


@intrinsic
def moved(typing: Any, start: Any, distance: Any, slopes: Any) -> Any:
    """`start + distance * slopes`, for two tuples of lanes."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        scale = _as_vector(context, builder, values[1], distance)
        pairs = zip(cgutils.unpack_tuple(builder, values[0]), cgutils.unpack_tuple(builder, values[2]), strict=True)
        sums = [builder.fadd(value, builder.fmul(scale, slope, flags=_FUSED), flags=_FUSED) for value, slope in pairs]
        return context.make_tuple(builder, start, sums)

    return start(start, distance, slopes), generate


@intrinsic
def scaled(typing: Any, lanes: Any, factor: Any) -> Any:
    """`factor` times each of a tuple of lanes."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        scale = _as_vector(context, builder, values[1], factor)
        products = [builder.fmul(scale, value) for value in cgutils.unpack_tuple(builder, values[0])]
        return context.make_tuple(builder, lanes, products)

    return lanes(lanes, factor), generate

"""A Numba type that holds one number for each of several parameter sets or runs, in one vector register.

Arithmetic on it is vector arithmetic by construction, whatever a version of Numba makes of loops, and a kernel
written with it reads like the scalar equations. LLVM splits the vectors on processors with narrower ones.
Numba's cache does not see changes here: after one, change the kernels' files too.
"""

import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils, config
from numba.core.codegen import get_host_cpu_features
from numba.extending import intrinsic, lower_builtin, models, register_model, type_callable

_FEATURES = get_host_cpu_features() if config.CPU_FEATURES is None else config.CPU_FEATURES  # As in the cache's key.
WIDTH = 8 if "+avx512f" in _FEATURES else 4
"""Of doubles. The ODE has more states than there are registers, so a vector that needs two only spills more."""
SINGLES_WIDTH = 16
_ELEMENTS = {
    types.float64: ir.DoubleType(),
    types.float32: ir.FloatType(),
    types.int32: ir.IntType(32),
    types.boolean: ir.IntType(1),
}
# Singles are not fused: one changed rounding sends a stochastic run down another path on another processor.
_FLAGS = {types.float64: ("contract", "nsz")}


class _Lanes(types.Type):
    def __init__(self, element: types.Type) -> None:
        self.element = element
        super().__init__(f"Lanes({element})")


def _vector(element: types.Type) -> ir.VectorType:
    return ir.VectorType(_ELEMENTS[element], WIDTH if element == types.float64 else SINGLES_WIDTH)


@register_model(_Lanes)
class _Model(models.PrimitiveModel):
    def __init__(self, manager: Any, kind: _Lanes) -> None:
        super().__init__(manager, kind, _vector(kind.element))


_SINGLES, _WORDS, _TRUTHS = _Lanes(types.float32), _Lanes(types.int32), _Lanes(types.boolean)


def _lanes_among(*kinds: Any) -> Any:
    return next((kind for kind in kinds if isinstance(kind, _Lanes)), None)


def _as_vector(context: Any, builder: Any, value: Any, kind: Any, element: Any) -> Any:
    if isinstance(kind, _Lanes):
        return value
    number, index = context.cast(builder, value, kind, element), ir.IntType(32)
    first = builder.insert_element(_vector(element)(None), number, index(0))
    return builder.shuffle_vector(first, first, ir.VectorType(index, first.type.count)(None))


def _as_vectors(context: Any, builder: Any, values: Any, kinds: Any) -> list[Any]:
    element = _lanes_among(*kinds).element
    return [_as_vector(context, builder, *each, element) for each in zip(values, kinds, strict=True)]


def _define(function: Callable[..., Any], on_floats: str | None, on_words: str | None = None) -> None:
    @type_callable(function)
    def result_type(context: Any) -> Callable[..., Any]:
        def typer(left: Any, right: Any) -> Any:
            return _TRUTHS if _lanes_among(left, right) and function is operator.lt else _lanes_among(left, right)

        return typer

    @lower_builtin(function, _Lanes, _Lanes)
    @lower_builtin(function, _Lanes, types.Number)
    @lower_builtin(function, types.Number, _Lanes)
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        left, right = _as_vectors(context, builder, values, signature.args)
        if function is operator.lt:
            return builder.fcmp_ordered("<", left, right)
        element = signature.return_type.element
        instruction = getattr(builder, str(on_words if element == types.int32 else on_floats))
        return instruction(left, right, flags=_FLAGS.get(element, ()))


_define(operator.add, "fadd", "add")
_define(operator.sub, "fsub", "sub")
_define(operator.mul, "fmul")
_define(operator.truediv, "fdiv")
_define(operator.lt, "fcmp")
_define(operator.and_, None, "and_")
_define(operator.or_, None, "or_")
_define(operator.xor, None, "xor")
_define(operator.lshift, None, "shl")
_define(operator.rshift, None, "lshr")


def _define_conversion(instruction: str, source: _Lanes, target: _Lanes) -> Any:
    @intrinsic
    def convert(typing: Any, lanes: Any) -> Any:
        def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
            return getattr(builder, instruction)(values[0], _vector(target.element))

        return (target(source), generate) if lanes == source else None

    return convert


bits_of = _define_conversion("bitcast", _SINGLES, _WORDS)
with_bits = _define_conversion("bitcast", _WORDS, _SINGLES)
as_singles = _define_conversion("sitofp", _WORDS, _SINGLES)


@intrinsic
def where(typing: Any, condition: Any, chosen: Any, otherwise: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return builder.select(values[0], *_as_vectors(context, builder, values[1:], signature.args[1:]))

    return _lanes_among(chosen, otherwise)(_TRUTHS, chosen, otherwise), generate


@intrinsic
def any_of(typing: Any, truths: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        mask = ir.IntType(SINGLES_WIDTH)
        return builder.icmp_unsigned("!=", builder.bitcast(values[0], mask), mask(0))

    return types.boolean(_TRUTHS), generate


def _address(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    kind, index = signature.args[0], cgutils.unpack_tuple(builder, values[1])
    index = [context.cast(builder, *each, types.intp) for each in zip(index, signature.args[1], strict=True)]
    pointer = cgutils.get_item_pointer(
        context, builder, kind, context.make_array(kind)(context, builder, values[0]), index
    )
    return builder.bitcast(pointer, _vector(kind.dtype).as_pointer())


def _holds_lanes(array: Any) -> bool:
    return array.dtype in (types.float64, types.float32) and array.layout == "C"


@intrinsic
def load(typing: Any, array: Any, index: Any) -> Any:
    """A vector of numbers along the last axis, from the tuple `index` on. Bounds are not checked."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return builder.load(_address(context, builder, signature, values), align=4)

    return (_Lanes(array.dtype)(array, index), generate) if _holds_lanes(array) else None


@intrinsic
def store(typing: Any, array: Any, index: Any, lanes: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> None:
        builder.store(values[2], _address(context, builder, signature, values), align=4)

    return (types.none(array, index, _Lanes(array.dtype)), generate) if _holds_lanes(array) else None


@intrinsic
def moved(typing: Any, start: Any, distance: Any, slopes: Any) -> Any:
    """`start + distance * slopes`, for two tuples of lanes."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        element = start.dtype.element
        scale, flags = _as_vector(context, builder, values[1], distance, element), _FLAGS.get(element, ())
        pairs = zip(cgutils.unpack_tuple(builder, values[0]), cgutils.unpack_tuple(builder, values[2]), strict=True)
        sums = [builder.fadd(value, builder.fmul(scale, slope, flags=flags), flags=flags) for value, slope in pairs]
        return context.make_tuple(builder, start, sums)

    return start(start, distance, slopes), generate


@intrinsic
def scaled(typing: Any, lanes: Any, factor: Any) -> Any:
    """`factor` times each of a tuple of lanes."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        scale = _as_vector(context, builder, values[1], factor, lanes.dtype.element)
        products = [builder.fmul(scale, value) for value in cgutils.unpack_tuple(builder, values[0])]
        return context.make_tuple(builder, lanes, products)

    return lanes(lanes, factor), generate


@intrinsic
def counted(typing: Any, counts: Any, point: Any, ends: Any) -> Any:
    """For each of a tuple of `ends`, one more than its count where `point` lies before it. `counts` may be None."""
    result = types.UniTuple(_WORDS, len(ends))

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        words = _vector(types.int32)
        so_far = [words(None)] * len(ends) if counts == types.none else cgutils.unpack_tuple(builder, values[0])
        before = [builder.fcmp_ordered("<", values[1], end) for end in cgutils.unpack_tuple(builder, values[2])]
        sums = [builder.add(count, builder.zext(each, words)) for count, each in zip(so_far, before, strict=True)]
        return context.make_tuple(builder, result, sums)

    return result(counts, point, ends), generate

"""Vectors of 32 numbers for compiled code. This file alone knows LLVM, which lowers them for any processor.

`load(array, index)` reads 32 neighbours along the last axis. Vectors take `+ - * /` and comparisons,
`max` and `min`; comparisons give masks, which take `& |`, `where` and `bits`.
"""

import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import extending, types
from numba.core import cgutils
from numba.extending import lower_builtin, models, register_model, type_callable

LANES = 32
Vector = Any  # for annotations: vectors exist only in compiled code

intrinsic: Any = (
    extending.intrinsic
)  # its declared type would count the typing context as an argument
_Typed = tuple[
    Any, Callable[..., Any]
]  # an intrinsic's signature, and what emits its code


class _Vector(types.Type):
    def __init__(self, dtype: Any) -> None:
        self.dtype = dtype
        super().__init__(f"Vector({dtype})")


_MASK = _Vector(types.boolean)


@register_model(_Vector)
class _VectorModel(models.PrimitiveModel):
    def __init__(self, manager: Any, vector: _Vector) -> None:
        super().__init__(
            manager,
            vector,
            ir.VectorType(manager[vector.dtype].get_value_type(), LANES),
        )


def _address(context: Any, builder: Any, signature: Any, args: Any) -> Any:
    array_type, index_type = signature.args[:2]
    if isinstance(index_type, types.Tuple | types.UniTuple):
        parts = list(
            zip(cgutils.unpack_tuple(builder, args[1]), index_type.types, strict=True)
        )
    else:
        parts = [(args[1], index_type)]
    indices = [context.cast(builder, value, kind, types.intp) for value, kind in parts]
    array = context.make_array(array_type)(context, builder, args[0])
    return cgutils.get_item_pointer(
        context, builder, array_type, array, indices, wraparound=False
    )


def _call(builder: Any, name: str, result: Any, *args: Any) -> Any:
    signature = ir.FunctionType(result, [arg.type for arg in args])
    return builder.call(
        cgutils.get_or_insert_function(builder.module, signature, name), args
    )


def _shuffle(builder: Any, first: Any, second: Any, picks: Any) -> Any:
    return builder.shuffle_vector(
        first, second, ir.VectorType(ir.IntType(32), LANES)(list(picks))
    )


def _splat(builder: Any, scalar: Any) -> Any:
    empty = ir.VectorType(scalar.type, LANES)(None)
    return _shuffle(
        builder,
        builder.insert_element(empty, scalar, ir.IntType(32)(0)),
        empty,
        [0] * LANES,
    )


@intrinsic
def load(_: Any, array: Any, index: Any) -> _Typed:
    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        pointer = context.get_value_type(signature.return_type).as_pointer()
        return builder.load(
            builder.bitcast(_address(context, builder, signature, args), pointer),
            align=1,
        )

    return _Vector(array.dtype)(array, index), emit


@intrinsic
def store(_: Any, array: Any, index: Any, vector: Any) -> _Typed:
    def emit(context: Any, builder: Any, signature: Any, args: Any) -> None:
        address = _address(context, builder, signature, args)
        builder.store(
            args[2], builder.bitcast(address, args[2].type.as_pointer()), align=1
        )

    return types.void(array, index, _Vector(array.dtype)), emit


@intrinsic
def broadcast(_: Any, array: Any, index: Any) -> _Typed:
    """One element of `array` in every lane."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return _splat(
            builder, builder.load(_address(context, builder, signature, args))
        )

    return _Vector(array.dtype)(array, index), emit


@intrinsic
def convert(_: Any, value: Any, like: Any) -> _Typed:
    """A vector, or one number in every lane, in the dtype of the array or vector `like`."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        if not isinstance(value, _Vector):
            return _splat(builder, context.cast(builder, args[0], value, like.dtype))
        source, target = value.dtype, like.dtype
        if isinstance(target, types.Float):
            cast = builder.sitofp if source.signed else builder.uitofp
        else:
            widen = builder.sext if source.signed else builder.zext
            cast = builder.trunc if target.bitwidth < source.bitwidth else widen
        return cast(args[0], context.get_value_type(signature.return_type))

    return _Vector(like.dtype)(value, like), emit


@intrinsic
def where(_: Any, mask: Any, chosen: Any, otherwise: Any) -> _Typed:
    return chosen(
        _MASK, chosen, chosen
    ), lambda context, builder, signature, args: builder.select(*args)


@intrinsic
def excess(_: Any, a: Any, b: Any) -> _Typed:
    """`a - b`, or 0 where that would be negative."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.sub(
            builder.select(_compare(builder, ">", a.dtype, *args), *args), args[1]
        )

    return a(a, a), emit


def _running(function: Any) -> Any:
    @intrinsic(prefer_literal=True)
    def running(_: Any, vector: Any, direction: Any) -> _Typed:
        """Lanes that are not negative, combined from the first (`direction` 1) or from the last (-1)."""

        def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
            combine, result = (
                context.get_function(function, vector(vector, vector)),
                args[0],
            )
            for doubling in range(LANES.bit_length() - 1):
                sources = (
                    lane - direction.literal_value * 2**doubling
                    for lane in range(LANES)
                )
                picks = (lane if 0 <= lane < LANES else LANES for lane in sources)
                result = combine(
                    builder,
                    (result, _shuffle(builder, result, result.type(None), picks)),
                )
            return result

        return vector(vector, direction), emit

    return running


running_sum, running_max = _running(operator.add), _running(max)


@intrinsic
def multiply_add(_: Any, a: Any, b: Any, c: Any) -> _Typed:
    """`a * b + c` for floats, rounded once, on every processor."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return _call(
            builder, f"llvm.fma.v{LANES}f{a.dtype.bitwidth}", args[0].type, *args
        )

    return a(a, a, a), emit


def _folding(function: Any) -> Any:
    @intrinsic
    def fold(_: Any, vector: Any) -> _Typed:
        """All lanes combined, in halves, as an int64 or a float64."""
        result = types.float64 if isinstance(vector.dtype, types.Float) else types.int64

        def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
            combine, folded = (
                context.get_function(function, vector(vector, vector)),
                args[0],
            )
            for halving in range(1, LANES.bit_length()):
                picks = (lane ^ (LANES >> halving) for lane in range(LANES))
                folded = combine(
                    builder, (folded, _shuffle(builder, folded, folded, picks))
                )
            return context.cast(
                builder,
                builder.extract_element(folded, ir.IntType(32)(0)),
                vector.dtype,
                result,
            )

        return result(vector), emit

    return fold


least, greatest, lane_sum = _folding(min), _folding(max), _folding(operator.add)


@intrinsic
def bits(_: Any, mask: Any) -> _Typed:
    """A mask as an integer, lane 0 in the lowest bit."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.zext(builder.bitcast(args[0], ir.IntType(LANES)), ir.IntType(64))

    return types.int64(_MASK), emit


@intrinsic
def first_lane(_: Any, lanes: Any) -> _Typed:
    """The lowest bit that is set in the result of `bits`."""
    return types.int64(
        types.int64
    ), lambda context, builder, signature, args: builder.cttz(
        args[0], cgutils.false_bit
    )


@intrinsic
def keep_rolled(_: Any) -> _Typed:
    """Emits nothing, but stops LLVM from unrolling the loop: unrolled, its addresses spill out of the registers."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> None:
        builder.asm(ir.FunctionType(ir.VoidType(), []), "", "", [], side_effect=True)

    return types.void(), emit


def _compare(builder: Any, symbol: str, dtype: Any, a: Any, b: Any) -> Any:
    if isinstance(dtype, types.Float):
        return builder.fcmp_ordered(symbol, a, b)
    return (builder.icmp_signed if dtype.signed else builder.icmp_unsigned)(
        symbol, a, b
    )


def _define(function: Any, name: str, gives_mask: bool = False) -> None:
    """Let `function` take two vectors of one dtype. `name` is an LLVM instruction or a comparison."""

    @type_callable(function)
    def _(context: Any) -> Callable[[Any, Any], Any]:
        return lambda a, b: (
            (_MASK if gives_mask else a) if isinstance(a, _Vector) and a == b else None
        )

    @lower_builtin(function, _Vector, _Vector)
    def _(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        dtype = signature.args[0].dtype
        if name.isidentifier():
            return getattr(
                builder, f"f{name}" if isinstance(dtype, types.Float) else name
            )(*args)
        mask = _compare(builder, name, dtype, *args)
        return mask if gives_mask else builder.select(mask, *args)


for _function, _name in [
    *[
        (operator.add, "add"),
        (operator.iadd, "add"),
        (operator.sub, "sub"),
        (operator.mul, "mul"),
    ],
    *[
        (operator.truediv, "div"),
        (operator.and_, "and_"),
        (operator.or_, "or_"),
        (max, ">"),
        (min, "<"),
    ],
]:
    _define(_function, _name)
for _function, _name in [
    (operator.lt, "<"),
    (operator.le, "<="),
    (operator.eq, "=="),
    (operator.gt, ">"),
]:
    _define(_function, _name, gives_mask=True)

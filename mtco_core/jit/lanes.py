"""Vectors of 32 numbers, which LLVM lowers for any processor.

`load(array, index)` reads 32 neighbours along the last axis. Vectors take `+ - * /` and comparisons, `max`
and `min`; comparisons give masks, which take `& |`, `where` and `bits`.
"""

import operator
from collections.abc import Callable, Iterable
from typing import Any

from llvmlite import ir
from numba import extending, types
from numba.core import cgutils
from numba.extending import lower_builtin, models, register_model, type_callable

LANES = 32
QUARTER = LANES // 4
Vector = Any  # for annotations: vectors exist only in compiled code

# Its declared type would count the typing context as an argument.
intrinsic: Any = extending.intrinsic
Typed = tuple[Any, Callable[..., Any]]  # a signature, and what emits its code


class _Vector(types.Type):
    def __init__(self, dtype: Any, lanes: int = LANES) -> None:
        self.dtype, self.lanes = dtype, lanes
        super().__init__(f"Vector({dtype}, {lanes})")


_MASK = _Vector(types.boolean)


@register_model(_Vector)
class _VectorModel(models.PrimitiveModel):
    def __init__(self, manager: Any, vector: _Vector) -> None:
        element = manager[vector.dtype].get_value_type()
        super().__init__(manager, vector, ir.VectorType(element, vector.lanes))


def _address(context: Any, builder: Any, signature: Any, args: Any) -> Any:
    array_type, index_type = signature.args[:2]
    if isinstance(index_type, types.Tuple | types.UniTuple):
        parts = list(zip(cgutils.unpack_tuple(builder, args[1]), index_type.types, strict=True))
    else:
        parts = [(args[1], index_type)]
    indices = [context.cast(builder, value, kind, types.intp) for value, kind in parts]
    # Straight from the array's header: `make_array` would first copy all of it.
    model = context.data_model_manager[array_type]
    data, shape, strides = (model.get(builder, args[0], name) for name in ("data", "shape", "strides"))
    shape, strides = (cgutils.unpack_tuple(builder, part) for part in (shape, strides))
    return cgutils.get_item_pointer2(context, builder, data, shape, strides, array_type.layout, indices)


def emit_shuffle(builder: Any, first: Any, second: Any, picks: Iterable[int]) -> Any:
    lanes = list(picks)
    mask = ir.VectorType(ir.IntType(32), len(lanes))(lanes)
    return builder.shuffle_vector(first, second, mask)


def _splat(builder: Any, scalar: Any) -> Any:
    empty = ir.VectorType(scalar.type, LANES)(None)
    in_lane_0 = builder.insert_element(empty, scalar, ir.IntType(32)(0))
    return emit_shuffle(builder, in_lane_0, empty, [0] * LANES)


@intrinsic
def load(_: Any, array: Any, index: Any) -> Typed:
    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        pointer = context.get_value_type(signature.return_type).as_pointer()
        address = _address(context, builder, signature, args)
        return builder.load(builder.bitcast(address, pointer), align=1)

    return _Vector(array.dtype)(array, index), emit


@intrinsic
def store(_: Any, array: Any, index: Any, vector: Any) -> Typed:
    def emit(context: Any, builder: Any, signature: Any, args: Any) -> None:
        address = _address(context, builder, signature, args)
        pointer = args[2].type.as_pointer()
        builder.store(args[2], builder.bitcast(address, pointer), align=1)

    return types.void(array, index, _Vector(array.dtype)), emit


@intrinsic
def broadcast(_: Any, array: Any, index: Any) -> Typed:
    """One element of `array` in every lane."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        address = _address(context, builder, signature, args)
        return _splat(builder, builder.load(address))

    return _Vector(array.dtype)(array, index), emit


@intrinsic
def convert(_: Any, value: Any, like: Any) -> Typed:
    """A vector, or one number in every lane, in the dtype of `like`."""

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
def largest(_: Any, like: Any) -> Typed:
    """As `np.iinfo(like.dtype).max`, which would make loading a kernel import scipy."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return context.get_constant(types.int64, like.dtype.maxval)

    return types.int64(like), emit


@intrinsic
def where(_: Any, mask: Any, chosen: Any, otherwise: Any) -> Typed:
    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.select(*args)

    return chosen(_MASK, chosen, chosen), emit


@intrinsic
def excess(_: Any, a: Any, b: Any) -> Typed:
    """`a - b`, or 0 where that would be negative."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        larger = builder.select(_compare(builder, ">", a.dtype, *args), *args)
        return builder.sub(larger, args[1])

    return a(a, a), emit


def _running(function: Any, lanes: range) -> Any:
    """Each lane combined with those before it in `lanes`. None may be negative."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        vector = signature.return_type
        combine = context.get_function(function, vector(vector, vector))
        result, zeros = args[0], args[0].type(None)
        # In ever larger blocks, the later half takes the last lane of the earlier one.
        for half in (1, 2, 4, 8, 16):
            picks = [LANES] * LANES
            for at, lane in enumerate(lanes):
                if at & half:
                    picks[lane] = lanes[at - at % half - 1]
            result = combine(builder, (result, emit_shuffle(builder, result, zeros, picks)))
        return result

    @intrinsic
    def running(_: Any, vector: Any) -> Typed:
        return vector(vector), emit

    return running


running_sum = _running(operator.add, range(LANES))
running_max = _running(max, range(LANES))
running_sum_back = _running(operator.add, range(LANES)[::-1])
running_max_back = _running(max, range(LANES)[::-1])


@intrinsic
def split(_: Any, vector: Any) -> Typed:
    """Four quarters. Moving numbers within one is much quicker than across a vector."""
    quarters = types.UniTuple(_Vector(vector.dtype, QUARTER), 4)

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        parts = [
            emit_shuffle(builder, args[0], args[0], range(first, first + QUARTER))
            for first in range(0, LANES, QUARTER)
        ]
        return context.make_tuple(builder, quarters, parts)

    return quarters(vector), emit


@intrinsic
def joined(_: Any, quarters: Any) -> Typed:
    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        a, b, c, d = cgutils.unpack_tuple(builder, args[0])
        low = emit_shuffle(builder, a, b, range(2 * QUARTER))
        high = emit_shuffle(builder, c, d, range(2 * QUARTER))
        return emit_shuffle(builder, low, high, range(LANES))

    return _Vector(quarters.dtype.dtype)(quarters), emit


@intrinsic(prefer_literal=True)
def shifted(_: Any, quarter: Any, lanes: Any) -> Typed:
    """A quarter's numbers, so many lanes further on and after zeros."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        picks = range(QUARTER - lanes.literal_value, 2 * QUARTER - lanes.literal_value)
        return emit_shuffle(builder, args[0].type(None), args[0], picks)

    return quarter(quarter, lanes), emit


@intrinsic
def reverse(_: Any, vector: Any) -> Typed:
    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return emit_shuffle(builder, args[0], args[0], reversed(range(LANES)))

    return vector(vector), emit


def _folding(function: Any) -> Any:
    @intrinsic
    def fold(_: Any, vector: Any) -> Typed:
        """All lanes combined, in halves, as an int64 or a float64."""
        result = types.float64 if isinstance(vector.dtype, types.Float) else types.int64

        def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
            combine = context.get_function(function, vector(vector, vector))
            folded = args[0]
            for halving in range(1, LANES.bit_length()):
                picks = (lane ^ (LANES >> halving) for lane in range(LANES))
                folded = combine(builder, (folded, emit_shuffle(builder, folded, folded, picks)))
            first = builder.extract_element(folded, ir.IntType(32)(0))
            return context.cast(builder, first, vector.dtype, result)

        return result(vector), emit

    return fold


least, greatest, lane_sum = _folding(min), _folding(max), _folding(operator.add)


@intrinsic
def bits(_: Any, mask: Any) -> Typed:
    """A mask as an integer, lane 0 in the lowest bit."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.zext(builder.bitcast(args[0], ir.IntType(LANES)), ir.IntType(64))

    return types.int64(_MASK), emit


@intrinsic
def first_lane(_: Any, lanes: Any) -> Typed:
    """The lowest bit that is set in the result of `bits`."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.cttz(args[0], cgutils.false_bit)

    return types.int64(types.int64), emit


@intrinsic
def keep_rolled(_: Any) -> Typed:
    """Stops LLVM from unrolling a loop whose addresses would spill from registers."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> None:
        builder.asm(ir.FunctionType(ir.VoidType(), []), "", "", [], side_effect=True)

    return types.void(), emit


def _compare(builder: Any, symbol: str, dtype: Any, a: Any, b: Any) -> Any:
    if isinstance(dtype, types.Float):
        return builder.fcmp_ordered(symbol, a, b)
    compare = builder.icmp_signed if dtype.signed else builder.icmp_unsigned
    return compare(symbol, a, b)


def _define(function: Any, name: str, gives_mask: bool = False) -> None:
    """Let `function` take two vectors. `name` is an instruction or a comparison."""

    @type_callable(function)
    def _(context: Any) -> Callable[[Any, Any], Any]:
        return lambda a, b: (_MASK if gives_mask else a) if isinstance(a, _Vector) and a == b else None

    @lower_builtin(function, _Vector, _Vector)
    def _(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        dtype = signature.args[0].dtype
        if name.isidentifier():
            instruction = f"f{name}" if isinstance(dtype, types.Float) else name
            return getattr(builder, instruction)(*args)
        mask = _compare(builder, name, dtype, *args)
        return mask if gives_mask else builder.select(mask, *args)


_ARITHMETIC = {
    operator.add: "add",
    operator.iadd: "add",
    operator.sub: "sub",
    operator.mul: "mul",
    operator.truediv: "div",
    operator.and_: "and_",
    operator.or_: "or_",
    operator.rshift: "lshr",
    max: ">",
    min: "<",
}
_COMPARISONS = {operator.lt: "<", operator.le: "<=", operator.eq: "==", operator.gt: ">"}
for _function, _name in _ARITHMETIC.items():
    _define(_function, _name)
for _function, _name in _COMPARISONS.items():
    _define(_function, _name, gives_mask=True)

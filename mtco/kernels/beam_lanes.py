"""The operations on vectors that only the beam search needs, written as those of `mtco_core.jit.lanes` are."""

from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils

from mtco_core.jit.lanes import LANES, Typed, emit_shuffle, intrinsic


def _call(builder: Any, name: str, result: Any, *args: Any) -> Any:
    signature = ir.FunctionType(result, [arg.type for arg in args])
    return builder.call(cgutils.get_or_insert_function(builder.module, signature, name), args)


def _has_avx512(context: Any) -> bool:
    return "+avx512f" in context.codegen().magic_tuple()[-1].split(",")


@intrinsic
def picks_quickly(_: Any) -> Typed:
    """Whether `picked` takes this processor two instructions, rather than 100."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return context.get_constant(types.boolean, _has_avx512(context))

    return types.boolean(), emit


@intrinsic
def picked(_: Any, vector: Any, lanes: Any) -> Typed:
    """In each lane, the number that `vector` has in the lane that `lanes` (of uint32) names."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        source, picks = args
        if vector.dtype.bitwidth != 32 or not _has_avx512(context):
            result = source
            for lane in map(ir.IntType(32), range(LANES)):
                pick = builder.extract_element(picks, lane)
                number = builder.extract_element(source, pick)
                result = builder.insert_element(result, number, lane)
            return result
        halves = range(LANES // 2), range(LANES // 2, LANES)
        words = builder.bitcast(source, picks.type)
        low, high = (emit_shuffle(builder, words, words, half) for half in halves)
        name = "llvm.x86.avx512.vpermi2var.d.512"
        wanted = (emit_shuffle(builder, picks, picks, half) for half in halves)
        a, b = (_call(builder, name, low.type, low, some, high) for some in wanted)
        return builder.bitcast(emit_shuffle(builder, a, b, range(LANES)), source.type)

    return vector(vector, lanes), emit


@intrinsic
def multiply_add(_: Any, a: Any, b: Any, c: Any) -> Typed:
    """`a * b + c` for floats, rounded once, on every processor."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        name = f"llvm.fma.v{LANES}f{a.dtype.bitwidth}"
        return _call(builder, name, args[0].type, *args)

    return a(a, a, a), emit

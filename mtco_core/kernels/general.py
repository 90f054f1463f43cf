"""The loops for a cost that is a function. They evaluate each order whole.

Compiled, a `callee` is the function's address, the times, and room for an order and its
length. The same loops run in Python (as `py_func`) on a callee that is `f(order)`.
"""

from typing import Any

import numpy as np
from numba import types
from numba.extending import overload

from ..jit.decorators import NO_ALLOCATION, kernel
from ..jit.lanes import intrinsic
from ..jit.user_functions import ARGUMENTS
from .permutations import LAST, move_job, position_of

_POINTER = types.ExternalFunctionPointer(types.float64(*ARGUMENTS), get_pointer=int)
_INLINED: Any = {"forceinline": True, **NO_ALLOCATION}
_move = kernel(move_job)  # so that it is compiled even where the loops run in Python


class CallFailedError(Exception):
    """The order for which it failed is left in the callee."""


@intrinsic
def _function_at(_: Any, address: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.inttoptr(args[0], context.get_value_type(_POINTER))

    return _POINTER(address), emit


def cost_by(callee: Any, order: np.ndarray) -> float:
    return callee(order)


@overload(cost_by, strict=False, jit_options=_INLINED)
def _compiled_cost(callee: Any, order: Any) -> Any:
    def cost(callee: Any, order: np.ndarray) -> float:
        (address, times, copy), size = callee, len(order)
        for position in range(size):
            copy[position] = order[position]
        function = _function_at(address)
        value = function(times.ctypes.data, *times.shape, copy.ctypes.data, size)
        changes = 0
        for position in range(size):
            changes |= copy[position] ^ order[position]
        if changes or not np.isfinite(value):
            for position in range(size):
                copy[position], copy[-1] = order[position], size
            raise CallFailedError
        return value

    return cost


@kernel
def costs_of(callee: Any, orders: np.ndarray) -> np.ndarray:
    costs = np.empty(len(orders))
    for row in range(len(orders)):
        costs[row] = cost_by(callee, orders[row])
    return costs


@kernel
def build(callee: Any, start: np.ndarray, jobs: np.ndarray, ties: np.ndarray) -> tuple[float, np.ndarray]:
    """As `Kind.insert`. Each job is put last, and walks to the front."""
    order, size = np.empty(len(ties), np.int64), len(start)
    least = np.inf
    for position in range(size):
        order[position] = start[position]
    for job in jobs:
        if size == len(order):
            _move(order, position_of(order, job), size - 1)
        else:
            order[size] = job
            size += 1
        best, least = size - 1, cost_by(callee, order[:size])
        for position in range(size - 2, -1, -1):
            order[position], order[position + 1] = job, order[position]
            cost = cost_by(callee, order[:size])
            if cost < least or (cost == least and ties[job] != LAST):
                best, least = position, cost
        _move(order, 0, best)
    return least, order


@kernel
def anneal(
    callee: Any, orders: np.ndarray, costs: np.ndarray, moves: np.ndarray, unit: float
) -> list[tuple[int, float]]:
    """As `Kind.anneal`, with the losses of `moves` in this `unit`."""
    order, new_bests = orders[0], []
    for move in range(moves.shape[1]):
        _move(order, moves[0, move], moves[1, move])
        cost = cost_by(callee, order)
        if cost - costs[0] > moves[2, move] * unit:
            _move(order, moves[1, move], moves[0, move])
            continue
        costs[0] = cost
        if cost < costs[1]:
            new_bests.append((move + 1, cost))
            costs[1] = cost
            for position in range(len(order)):
                orders[1, position] = order[position]
    return new_bests

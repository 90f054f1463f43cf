"""The three objectives in compiled code, in ticks or in jobs."""

import numpy as np

from ...jit.decorators import inner, kernel
from ...jit.lanes import Vector, convert, where
from .fronts import costs_by_fronts, fit_fronts
from .packing import FLOWTIME, MAKESPAN

_MANY = 8


@inner
def job_cost(objective: int, finish: Vector, due: Vector) -> Vector:
    """What one job adds to the flowtime or the tardy jobs, in the lanes of `due`."""
    finish = convert(finish, due)
    if objective == FLOWTIME:
        return finish
    return where(finish > due, convert(1, due), convert(0, due))


@kernel
def cost_of(times: np.ndarray, due: np.ndarray, objective: int, sequence: np.ndarray) -> int:
    front = np.zeros(times.shape[1], np.int64)
    first = second = total = 0
    for position in range(0, len(sequence), 2):  # two jobs at a time, whose chains of max and add overlap
        is_pair = position + 1 < len(sequence)
        a, b = sequence[position], sequence[position + 1] if is_pair else len(times) - 1
        first, second, times_a, times_b = 0, 0, times[a], times[b]
        for machine in range(len(front)):
            first = max(first, front[machine]) + times_a[machine]
            second = front[machine] = max(second, first) + times_b[machine]
        total += first + is_pair * second if objective == FLOWTIME else (first > due[a]) + (second > due[b])
    return second if objective == MAKESPAN else total


def costs_of(times: np.ndarray, due: np.ndarray, objective: int, orders: np.ndarray) -> np.ndarray:
    """Of each row. Lanes need a table, which pays from a few orders on."""
    if len(orders) >= _MANY and fit_fronts(times):
        return costs_by_fronts(times, due, objective, orders)
    return np.array([cost_of(times, due, objective, order) for order in orders], np.int64)

"""An order's value in plain Python, which shares no code with the solver. Records are checked with it."""

import math

from mtco import Schedule

__all__ = ["confirm"]

TOLERANCE = 1e-12  # relative: this code adds decimal times as floats


def confirm(schedule: Schedule) -> None:
    value = slow_value(schedule.problem.times.tolist(), schedule.sequence, schedule.objective)
    if not math.isclose(value, schedule.value, rel_tol=TOLERANCE):
        raise AssertionError(f"Plain Python gives {value}, not {schedule.value}.")


def slow_value(times: list[list[float]], order: list[int], objective: str) -> float:
    if sorted(order) != list(range(len(times))):
        raise ValueError("The order is no permutation of the jobs.")
    free, finishes = [0.0] * len(times[0]), []
    for job in order:
        finish = 0.0
        for machine, time in enumerate(times[job]):
            finish = free[machine] = max(finish, free[machine]) + time
        finishes.append(finish)
    return finishes[-1] if objective == "makespan" else sum(finishes)

"""A problem as kernels take it, in lanes just wide enough that nothing overflows."""

from typing import NamedTuple

import numpy as np

from ..checks import InputError
from ..objectives import OBJECTIVES, check_objective
from ..problem import Problem
from ..ticks import LARGEST_TOTAL
from .lanes import LANES

MAKESPAN, FLOWTIME, TARDY_JOBS = range(len(OBJECTIVES))


class Packed(NamedTuple):
    """A problem as kernels take it: times and due dates in ticks, and the number of an objective.

    Both arrays end with a spare job that takes no time and is never late.
    """

    times: np.ndarray
    due: np.ndarray
    objective: int

    @property
    def n_jobs(self) -> int:
        return len(self.times) - 1


def longest_path(times: np.ndarray) -> int:
    """A bound on every completion time, head and tail of every order of any of the jobs.

    Each is the length of a path through the matrix. After its first cell a path enters either a new
    job or a new machine, so it is no longer than each job's longest time plus each machine's. Nor can
    it be longer than all the times together.
    """
    return min(
        int(times.max(axis=1).sum()) + int(times.max(axis=0).sum()), int(times.sum())
    )


def lane_type(bound: int) -> type[np.integer]:
    """The narrowest lane for values up to `bound`. Its largest value stays free to mean "no value"."""
    return next(
        kind for kind in (np.uint16, np.int32, np.int64) if bound < np.iinfo(kind).max
    )


def pack(
    problem: Problem, objective: str = "makespan", bound: int | None = None
) -> Packed:
    """`problem` in the narrowest lanes that hold `bound`, by default its longest path."""
    check_objective(problem, objective)
    ticks = problem.ticks
    longest = longest_path(ticks.times)
    if objective == "flowtime" and longest * problem.n_jobs > LARGEST_TOTAL:
        raise InputError(
            f"The flowtime of {problem!r} may not fit 64 bits. Use a larger unit of time."
        )
    bound = max(
        longest if bound is None else bound, problem.n_jobs + 2 * LANES
    )  # lanes hold positions too
    times = np.zeros((problem.n_jobs + 1, problem.n_machines), lane_type(bound))
    times[:-1] = ticks.times
    return Packed(
        times, np.append(ticks.due, LARGEST_TOTAL), OBJECTIVES.index(objective)
    )


def base_temperature(packed: Packed) -> float:
    """The T0 of §8.6, a tenth of the mean time. Tardy jobs are no time, so for them it is half a job."""
    if packed.objective == TARDY_JOBS:
        return 0.5
    return int(packed.times.sum(dtype=np.int64)) / (10 * packed.times[:-1].size)

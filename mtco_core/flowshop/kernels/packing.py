"""A problem as kernels take it, in lanes just wide enough that nothing overflows."""

from typing import NamedTuple

import numpy as np

from ...checks import InputError, check_choice
from ...jit.lanes import LANES
from ..objectives import OBJECTIVES, check_objective
from ..problem import Problem
from ..ticks import LARGEST_TOTAL

MAKESPAN, FLOWTIME, TARDY_JOBS = range(len(OBJECTIVES))


class Packed(NamedTuple):
    """Times and due dates in ticks, and the number of an objective.

    Both arrays end with a spare job that takes no time and is never late.
    """

    times: np.ndarray
    due: np.ndarray
    objective: int

    @property
    def n_jobs(self) -> int:
        return len(self.times) - 1


def longest_path(times: np.ndarray) -> int:
    """A bound on every head and tail of every order of any of the jobs.

    Each is the length of a path through the matrix. After its first cell a path enters
    either a new job or a new machine, so it is no longer than each job's longest time
    plus each machine's. Nor can it be longer than all the times together.
    """
    return min(int(times.max(axis=1).sum()) + int(times.max(axis=0).sum()), int(times.sum()))


def lane_type(bound: int) -> type[np.integer]:
    """The narrowest lane for values up to `bound`, and one more for "no value"."""
    return next(kind for kind in (np.uint16, np.int32, np.int64) if bound < np.iinfo(kind).max)


def check_plain(problem: Problem) -> None:
    if problem.extras:
        raise InputError(
            f"The paper's methods know only times and due dates, and {problem!r} has"
            f" {', '.join(problem.extras)}. mtco.evaluate and mtco.solve take such a shop."
        )


def fits_64_bits(problem: Problem) -> bool:
    """Whether the flowtime of every order does."""
    if "fits" not in problem.memo:
        longest = longest_path(problem.ticks.times)
        problem.memo["fits"] = longest * problem.n_jobs <= LARGEST_TOTAL
    return problem.memo["fits"]


def pack(problem: Problem, objective: str = "makespan") -> Packed:
    """`problem` in the narrowest lanes. Callers share the result, so none may write."""
    if not (isinstance(objective, str) and ("packed", objective) in problem.memo):
        packed = pack_for(problem, objective, longest_path(problem.ticks.times))
        problem.memo["packed", objective] = packed
    return problem.memo["packed", objective]


def pack_for(problem: Problem, objective: str, bound: int) -> Packed:
    """`problem` anew, in lanes that hold `bound`, which is its longest path or more."""
    check_plain(problem)
    check_choice("objective", objective, OBJECTIVES)
    check_objective(problem, objective)
    if objective == "flowtime" and not fits_64_bits(problem):
        raise InputError(f"The flowtime of {problem!r} may not fit 64 bits. Use a larger unit.")
    bound = max(bound, problem.n_jobs + 2 * LANES)  # lanes hold positions too
    times = np.zeros((problem.n_jobs + 1, problem.n_machines), lane_type(bound))
    times[:-1] = problem.ticks.times
    due = np.append(problem.ticks.due, LARGEST_TOTAL)
    return Packed(times, due, OBJECTIVES.index(objective))


def base_temperature(packed: Packed) -> float:
    """The T0 of §8.6: a tenth of the mean time, or for tardy jobs half a job."""
    if packed.objective == TARDY_JOBS:
        return 0.5
    return int(packed.times.sum(dtype=np.int64)) / (10 * packed.times[:-1].size)

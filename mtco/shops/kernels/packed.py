"""A stretch of a shop's order as the searches take it, and the score of any order of its jobs."""

from typing import NamedTuple

import numpy as np

from mtco_core.jit.decorators import inner

NEW = -1  # the rank of a job that the earlier plan did not have
ANY = 2**40  # a limit on moves that no order reaches

Score = tuple[float, int, int]  # cost, moves and makespan: the least is best


class Packed(NamedTuple):
    """The jobs before the stretch are in `ready`, `last` and `floor`. Jobs from `movable` on stay last.

    A job that ends after `due` costs its penalty, and its weight for each tick since. Any other costs
    `haste` for each tick from 0. Without `is_sum`, the cost is the makespan.
    """

    times: np.ndarray  # [job, machine]
    visits: np.ndarray
    setups: np.ndarray  # [from, to, machine]; the last family is "no job", and needs none
    families: np.ndarray
    release: np.ndarray
    ready: np.ndarray
    last: np.ndarray  # the family that each machine has run last
    floor: int  # no makespan is less
    due: np.ndarray
    weights: np.ndarray
    penalties: np.ndarray
    haste: float
    ranks: np.ndarray  # each job's place in the earlier plan, or NEW
    movable: int
    is_sum: bool
    has_setups: bool
    has_skips: bool


@inner
def job_cost(shop: Packed, job: int, end: int) -> float:
    if end > shop.due[job]:
        return shop.penalties[job] + shop.weights[job] * (end - shop.due[job])
    return shop.haste * end


@inner
def append(shop: Packed, job: int, free: np.ndarray, last: np.ndarray) -> int:
    """Put `job` on machines that are `free` then, after the families `last`. Returns when it is complete."""
    end, family = np.int64(shop.release[job]), np.uint64(shop.families[job])
    times, visits = shop.times[job], shop.visits[job]
    for machine in range(len(free)):
        if visits[machine]:
            setup = shop.setups[np.uint64(last[machine]), family, machine]
            end = max(end, free[machine] + setup) + times[machine]
            free[machine], last[machine] = end, family
    return int(end)


@inner
def cost_and_span(shop: Packed, order: np.ndarray, free: np.ndarray, last: np.ndarray) -> tuple[float, int]:
    """`free` and `last` are scratch."""
    for machine in range(len(free)):
        free[machine], last[machine] = shop.ready[machine], shop.last[machine]
    cost, span = 0.0, shop.floor
    for job in order:
        end = append(shop, job, free, last)
        cost += job_cost(shop, job, end)
        span = max(span, end)
    return cost if shop.is_sum else float(span), span


@inner
def is_better(a: Score, b: Score) -> bool:
    if a[0] != b[0]:
        return a[0] < b[0]
    return a[1] < b[1] if a[1] != b[1] else a[2] < b[2]

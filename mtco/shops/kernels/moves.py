"""The moves between an order and an earlier plan: the jobs they share, less the most that kept their order."""

import numpy as np

from mtco_core.jit.decorators import inner, kernel

from .packed import NEW


@inner
def count_moves(ranks: np.ndarray, order: np.ndarray, scratch: np.ndarray) -> int:
    """Also lists, in `scratch[0]`, the positions of the jobs that stayed, from the last on, and then -1.

    `scratch` has three rows, each longer than `order`. This is patience sorting.
    """
    stayed, ends, before = scratch[0], scratch[1], scratch[2]
    shared = longest = 0
    for position in range(len(order)):
        rank = ranks[order[position]]
        if rank == NEW:
            continue
        shared += 1
        low, high = 0, longest
        if longest and ranks[order[ends[longest - 1]]] < rank:
            low = longest
        while low < high:
            middle = (low + high) // 2
            if ranks[order[ends[middle]]] < rank:
                low = middle + 1
            else:
                high = middle
        before[position] = ends[low - 1] if low else -1
        ends[low] = position
        longest = max(longest, low + 1)
    position = ends[longest - 1] if longest else -1
    for index in range(longest + 1):
        stayed[index] = position
        position = before[position]
    return shared - longest


@kernel
def moves_of(ranks: np.ndarray, order: np.ndarray) -> tuple[int, np.ndarray]:
    """The number of moves, and the list that `count_moves` makes."""
    scratch = np.empty((3, len(order) + 1), np.int64)
    return count_moves(ranks, order, scratch), scratch[0]


def moved_jobs(ranks: np.ndarray, order: np.ndarray) -> np.ndarray:
    """As few jobs as must be picked up, in their new order."""
    count, stayed = moves_of(ranks, order)
    shared = ranks[order] != NEW
    shared[stayed[: shared.sum() - count]] = False
    return order[shared]


@inner
def move(order: np.ndarray, source: int, target: int) -> None:
    job = order[source]
    for position in range(source, target):
        order[position] = order[position + 1]
    for position in range(source, target, -1):
        order[position] = order[position - 1]
    order[target] = job


@inner
def position_of(order: np.ndarray, job: int) -> int:
    """The length of `order` for a job that is not in it."""
    position = 0
    while position < len(order) and order[position] != job:
        position += 1
    return position


@inner
def copy(source: np.ndarray, target: np.ndarray) -> None:
    for index in range(len(source)):
        target[index] = source[index]

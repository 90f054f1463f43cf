"""Annealing for a cost of which nothing is known. It learns which sorts of moves gain, and its own temperature.

A sort of move is a shape and an aim. The shapes suit sequences, assignments and tours. The last two aims take an
item to where one of the `guides` has it: to the same position, or behind the same item.
"""

from typing import Any, NamedTuple

import numpy as np

from mtco_core.jit import inner, kernel
from mtco_core.kernels.general import cost_by
from mtco_core.kernels.permutations import move_job, position_of
from mtco_core.kernels.randomness import below, exponential

INSERT, SWAP, REVERSE, BLOCK = range(4)
NEAR, ANYWHERE, SAME_POSITION, SAME_NEIGHBOUR = range(4)
SHAPES, SORTS = 4, 16

CURRENT, BEST, PROPOSED = range(3)  # the rows of `orders` and `costs`
TRIES, GAINS = range(2)  # the rows of `merits`

_NEAR = 4  # positions
_LONGEST_BLOCK = 4
_MEMORY = 300  # tries of one sort
_CURIOSITY = 0.02  # every sort is chosen as if it gained at least this part of what the best does
_ADAPTING = 0.05  # by which each accepted loss lowers the temperature


@kernel
def propose(orders: np.ndarray, merits: np.ndarray, guides: np.ndarray, stream: np.ndarray) -> int:
    """Make `orders[PROPOSED]` a neighbour of the current order, and return the sort of the move."""
    order, size = orders[PROPOSED], orders.shape[1]
    for position in range(size):
        order[position] = orders[CURRENT, position]
    while True:
        sort = _drawn_sort(merits, SORTS if len(guides) else SHAPES * SAME_POSITION, stream)
        for _ in range(8):  # a guide often agrees with the order
            source = below(stream, size)
            target = _target(order, source, sort // SHAPES, guides, stream)
            if target != source and 0 <= target < size:
                _make(order, sort % SHAPES, source, target, stream)
                return sort


@inner
def _drawn_sort(merits: np.ndarray, count: int, stream: np.ndarray) -> int:
    """In proportion to its share of gains. Until a sort has been tried, it is taken to gain."""
    most = total = 0.0
    for sort in range(count):
        most = max(most, merits[GAINS, sort] / merits[TRIES, sort])
    chosen = 0
    for sort in range(count):
        weight = merits[GAINS, sort] / merits[TRIES, sort] + _CURIOSITY * most + 1e-9
        total += weight
        if below(stream, 2**30) * total < weight * 2**30:
            chosen = sort
    return chosen


@inner
def _target(order: np.ndarray, source: int, aim: int, guides: np.ndarray, stream: np.ndarray) -> int:
    if aim == NEAR:
        return source + below(stream, 2 * _NEAR + 1) - _NEAR
    if aim == ANYWHERE:
        return below(stream, len(order))
    guide = guides[below(stream, len(guides))]
    position = position_of(guide, order[source])
    if aim == SAME_POSITION:
        return position
    beside = position + 2 * below(stream, 2) - 1
    if not 0 <= beside < len(order):
        return source
    neighbour = position_of(order, guide[beside])
    if abs(neighbour - source) == 1:
        return source
    return neighbour + (1 if source > neighbour else -1)


@inner
def _make(order: np.ndarray, shape: int, source: int, target: int, stream: np.ndarray) -> None:
    low, high = min(source, target), max(source, target)
    if shape == INSERT:
        move_job(order, source, target)
    elif shape == SWAP:
        order[low], order[high] = order[high], order[low]
    elif shape == REVERSE:
        for offset in range((high - low + 1) // 2):
            order[low + offset], order[high - offset] = order[high - offset], order[low + offset]
    else:  # the item and a few behind it, as seen from the target
        step = 1 if source < target else -1
        for offset in range(2 + below(stream, _LONGEST_BLOCK - 1)):
            if 0 <= source - step * offset < len(order):
                move_job(order, source - step * offset, target - step * offset)


@kernel
def judge(
    orders: np.ndarray,
    costs: np.ndarray,
    merits: np.ndarray,
    heat: np.ndarray,
    stream: np.ndarray,
    sort: int,
    cost: float,
    rate: float,
) -> bool:
    """Accept the proposal or not, and say whether it is a new best.

    The temperature in `heat` is steered so that the share `rate` of all losses is accepted.
    """
    loss = cost - costs[CURRENT]
    for row in (TRIES, GAINS):
        merits[row, sort] *= 1 - 1 / _MEMORY
    merits[TRIES, sort] += 1
    merits[GAINS, sort] += loss < 0
    if loss > 0:
        heat[0] = (heat[0] or loss / 30) * (1 + _ADAPTING * rate)
        if loss >= heat[0] * exponential(stream) or not rate:
            return False
        heat[0] /= 1 + _ADAPTING
    is_best = cost < costs[BEST]
    for row in range(2 if is_best else 1):
        costs[row] = cost
        for position in range(orders.shape[1]):
            orders[row, position] = orders[PROPOSED, position]
    return is_best


class State(NamedTuple):
    orders: np.ndarray
    costs: np.ndarray
    merits: np.ndarray
    heat: np.ndarray
    stream: np.ndarray


@kernel
def anneal(
    callee: Any, state: State, guides: np.ndarray, count: int, first_rate: float, last_rate: float
) -> list[tuple[int, float]]:
    """For `Kind.run_loop`. For each new best it returns the evaluations until then, and the cost."""
    orders, costs, merits, heat, stream = state
    found = []
    for made in range(count):
        sort = propose(orders, merits, guides, stream)
        cost = cost_by(callee, orders[PROPOSED])
        rate = first_rate + (last_rate - first_rate) * made / count
        if judge(orders, costs, merits, heat, stream, sort, float(cost), rate):
            found.append((made + 1, cost))
    return found

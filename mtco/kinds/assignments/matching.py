"""Which row and column of one matrix stands for which of another.

That is a quadratic assignment itself, so unless one is a copy of the other this is a heuristic. It pairs rows one
at a time, the surest first, by their sorted numbers and by their entries for the rows that are paired already. The
second breaks the ties of a symmetric grid. Tabu search then raises the matrices' inner product.
"""

import numpy as np

from mtco_core.jit import kernel
from mtco_core.kernels.randomness import generator

from . import swaps, tabu
from .copies import labels_of_copy
from .tables import tables_of

_TRIES = 8  # of other first pairs, unless two end alike
_WORK = 500**3  # for all of those, each of which takes n³
_ITERATIONS = 4  # of tabu search, for each row
_LEVELS = 2**20  # numbers that span more are coarsened, so that their products fit
_SAMPLES = 64  # of a sorted row


def partners(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """For each row of `first`, its row in `second`. They keep their numbers unless others fit better."""
    size, x, y = len(first), _ranks(first), _ranks(second)
    if (labels := labels_of_copy(x, y)) is not None:
        return labels
    candidates, unlike = [np.arange(size)], _unlike(_outlines(x), _outlines(y))
    # The least typical row has the fewest rows that could be its partner.
    anchor, tries = unlike.sum(axis=1).argmax(), min(_TRIES, _WORK // size**3)
    for pair in [(-1, -1), *((anchor, one) for one in unlike[anchor].argsort(kind="stable")[:tries])]:
        candidates.append(_grown(x, y, unlike, *pair))
        if any(np.array_equal(candidates[-1], earlier) for earlier in candidates[:-1]):
            break
    a, b = _coarse(first), -_coarse(second)
    values = swaps.values_of(a, b, np.array(candidates))
    orders, costs = np.array([candidates[values.argmin()]] * 2), np.full(2, values.min())
    tables = tables_of(a, b)
    stream = generator("matching")
    tabu.search(tables, tabu.memory_for(tables), orders, costs, stream, 0, _ITERATIONS * size, size)
    return orders[1]


def _ranks(matrix: np.ndarray) -> np.ndarray:
    """They have no scale, and no outliers. Ties share their mean."""
    _, levels, counts = np.unique(matrix, return_inverse=True, return_counts=True)
    return (2 * np.cumsum(counts) - counts)[levels].reshape(matrix.shape)


def _outlines(ranks: np.ndarray) -> np.ndarray:
    """Each row's diagonal, and its sorted row and column in parts that are added up."""
    starts = np.arange(0, len(ranks), len(ranks) // _SAMPLES + 1)
    return np.column_stack(
        [ranks.diagonal(), *(np.add.reduceat(np.sort(one), starts, 1) for one in (ranks, ranks.T))]
    )


def _coarse(matrix: np.ndarray) -> np.ndarray:
    return (matrix - matrix.min()) // (np.ptp(matrix) // _LEVELS + 1)


@kernel
def _unlike(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    unlike = np.zeros((len(first), len(first)), np.int64)
    for i in range(len(first)):
        for j in range(len(first)):
            total = 0
            for k in range(first.shape[1]):
                total += abs(first[i, k] - second[j, k])
            unlike[i, j] = total
    return unlike


@kernel
def _grown(x: np.ndarray, y: np.ndarray, unlike: np.ndarray, row: int, partner: int) -> np.ndarray:
    """From a first pair, or from none if `row` is -1. Next is the row whose best partner most beats its second."""
    size = len(x)
    costs, partners, free = unlike.copy(), np.full(size, -1), np.arange(size)
    if row >= 0:
        partners[row], free[partner] = partner, size - 1
    for left in range(size - (row >= 0), 0, -1):
        surest, chosen, place = -1, 0, 0
        for i in range(size):
            if partners[i] >= 0:
                continue
            least, second, at = 2**62, 2**62, 0
            for k in range(left):
                j = free[k]
                if row >= 0:
                    costs[i, j] += abs(x[i, row] - y[j, partner]) + abs(x[row, i] - y[partner, j])
                if costs[i, j] < least:
                    least, second, at = costs[i, j], least, k
                else:
                    second = min(second, costs[i, j])
            if second - least > surest:
                surest, chosen, place = second - least, i, at
        row, partner = chosen, free[place]
        partners[row], free[place] = partner, free[left - 1]
    return partners

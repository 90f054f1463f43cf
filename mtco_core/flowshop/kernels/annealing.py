"""Simulated annealing over insertion moves (§8.6)."""

import numpy as np

from ...jit.decorators import kernel
from ...kernels.randomness import LARGEST_EXPONENTIAL, bits_at, skip, to_below, to_exponential
from .fronts import fit_fronts
from .packing import MAKESPAN
from .proposal_lanes import anneal_in_batches
from .stretches import anneal_by_stretches

_DRAWS = 3  # random numbers for each proposal


@kernel
def propose(rng: np.ndarray, n_jobs: int, count: int, temperature: float, both_ways: bool) -> np.ndarray:
    """Rows of source positions, target positions, and the loss that each may bring."""
    moves, state = np.empty((3, count), np.int64), rng[0]
    for move in range(count):
        source = to_below(bits_at(state, _DRAWS * move + 1), n_jobs)
        target = to_below(bits_at(state, _DRAWS * move + 2), n_jobs - 1)
        target += target >= source
        moves[0, move] = source if both_ways else max(source, target)
        moves[1, move] = target if both_ways else min(source, target)
        moves[2, move] = 0
    if temperature * LARGEST_EXPONENTIAL >= 1:  # or else every loss rounds down to 0
        for move in range(count):
            loss = temperature * to_exponential(bits_at(state, _DRAWS * move + 3))
            moves[2, move] = min(loss, 2.0**62)
    skip(rng, _DRAWS * count)
    return moves


def anneal(
    times: np.ndarray,
    due: np.ndarray,
    objective: int,
    orders: np.ndarray,
    costs: np.ndarray,
    moves: np.ndarray,
) -> np.ndarray:
    """Try `moves` on `orders[0]`, and keep the best order seen in `orders[1]`.

    `costs` holds the costs of both. Returns a row for each new best: the number of
    moves tried by then, and its cost. Both kernels give the very same chain.
    """
    if objective == MAKESPAN and fit_fronts(times):
        return anneal_by_stretches(times, orders, costs, moves)
    return anneal_in_batches(times, due, objective, orders, costs, moves)

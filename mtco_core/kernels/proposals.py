"""The random moves of annealing (§8.6)."""

import numpy as np

from ..jit.decorators import kernel
from .randomness import LARGEST_EXPONENTIAL, bits_at, skip, to_below, to_exponential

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

"""A first order for a shop of any size: follow a list, but let a job that fits better go ahead."""

import numpy as np

from mtco_core.jit.decorators import inner, kernel

from .moves import move
from .timing import NONE, Timed

LOOK_AHEAD = 48


@kernel
def dispatch(
    shop: Timed, order: np.ndarray, first: int, end: int, free: np.ndarray, last: np.ndarray, price: float
) -> None:
    """Settle `order[first:end]`, after the jobs that left the machines in the state `free` and `last`.

    Next is the job that keeps the machines waiting or changing over the least. Each job that it overtakes
    counts as `price` of such time.
    """
    for position in range(first, end):
        chosen, least = position, np.inf
        for candidate in range(position, min(position + LOOK_AHEAD, len(order))):
            loss = price * (candidate - position)
            if loss >= least:
                break
            loss += _waste(shop, order[candidate], free, last, False)
            if loss < least:
                chosen, least = candidate, loss
        move(order, chosen, position)
        _waste(shop, order[position], free, last, True)


@inner
def _waste(shop: Timed, job: int, free: np.ndarray, last: np.ndarray, commit: bool) -> float:
    """The time that the machines would not work, if `job` came next."""
    end, family, waste = shop.release[job], shop.families[job], 0.0
    for machine in range(len(free)):
        if shop.visits[job, machine]:
            setup = 0
            if last[machine] != NONE:
                setup = shop.setups[min(machine, len(shop.setups) - 1), last[machine], family]
            start = max(end, free[machine] + setup)
            end, waste = start + shop.times[job, machine], waste + (start - free[machine])
            if commit:
                free[machine], last[machine] = end, family
    return waste

"""Random paths through the grid of positions x machines, for the positional bound on the flowtime.

The job at a position ends no sooner than the length of any path from the first cell to that position's
last. A path is drawn backwards: from a cell it goes to the position before with the chance `upward`,
and else to the machine before.
"""

import numpy as np

from mtco_core.jit.decorators import kernel


@kernel
def visits(upward: np.ndarray) -> np.ndarray:
    """How many of the paths, one for each position, pass each cell on average."""
    n_jobs, n_machines = upward.shape
    counts = np.zeros((n_jobs, n_machines))
    for position in range(n_jobs - 1, -1, -1):
        counts[position, n_machines - 1] += 1
        for machine in range(n_machines - 1, -1, -1):
            if position:
                counts[position - 1, machine] += counts[position, machine] * upward[position, machine]
            if machine:
                counts[position, machine - 1] += counts[position, machine] * (1 - upward[position, machine])
    return counts


@kernel
def lengthen(upward: np.ndarray, times: np.ndarray, step: float) -> None:
    """Shift each chance towards the way that is longer with `times` in the cells, by `step` for each unit."""
    n_jobs, n_machines = upward.shape
    lengths = np.zeros(n_machines + 1)  # the mean ones, to each machine of the last position done
    for position in range(n_jobs):
        for machine in range(n_machines):
            above, beside, chance = lengths[machine + 1], lengths[machine], upward[position, machine]
            if position and machine:
                upward[position, machine] = chance = min(max(chance + step * (above - beside), 0.0), 1.0)
            lengths[machine + 1] = times[position, machine] + chance * above + (1 - chance) * beside

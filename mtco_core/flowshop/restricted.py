"""The makespans of three restricted flowshops, written as any objective of your own is.

Each takes the `times` as jobs x machines, and an `order` of some or all of the jobs.
"""

import numpy as np


def no_wait(times: np.ndarray, order: np.ndarray) -> float:
    """A job never waits between machines, so it starts late enough to pass through."""
    start = 0
    for position in range(1, len(order)):
        earlier, job = order[position - 1], order[position]
        lead = delay = 0  # how much longer the earlier job has taken, and the most
        for machine in range(times.shape[1]):
            lead += times[earlier, machine]
            delay = max(delay, lead)
            lead -= times[job, machine]
        start += delay
    return start + times[order[-1]].sum()


def blocking(times: np.ndarray, order: np.ndarray) -> float:
    """There is no buffer, so a job stays on a machine until the next one is free."""
    n_machines = times.shape[1]
    free = np.zeros(n_machines + 1, times.dtype)  # the exit, at the end, always is
    for job in order:
        leaves = free[0]
        for machine in range(n_machines):
            leaves = max(leaves + times[job, machine], free[machine + 1])
            free[machine] = leaves
    return free[n_machines - 1]


def no_idle(times: np.ndarray, order: np.ndarray) -> float:
    """A machine never pauses between its jobs, so it starts late enough for that."""
    start = 0
    for machine in range(1, times.shape[1]):
        lead = delay = 0  # how much more the machine before has worked, and the most
        for job in order:
            lead += times[job, machine - 1]
            delay = max(delay, lead)
            lead -= times[job, machine]
        start += delay
    return start + times[order, -1].sum()

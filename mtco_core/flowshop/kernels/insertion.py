"""One more job at each position of an order, a lane each, and orders built that way."""

import numpy as np

from ...jit.decorators import inner, kernel
from ...jit.lanes import LANES, Vector, broadcast, convert, keep_rolled, load, store, where
from ...jit.scratch import INT64, LANE_NUMBERS, aligned_zeros
from ...kernels.permutations import LAST, position_of
from .costs import job_cost
from .order import MARGIN, Order, assign, empty_order, insert, remove, size_of
from .packing import FLOWTIME, MAKESPAN


@inner
def insertion_makespans(order: Order, times: np.ndarray, job: int, first: int) -> Vector:
    """The makespans with `job` at the positions from `first` on."""
    finish = span = convert(0, times)
    for machine in range(len(order.times)):
        keep_rolled()
        finish = max(finish, load(order.heads, (machine + 1, MARGIN + first - 1)))
        finish += broadcast(times, (job, machine))
        span = max(span, finish + load(order.tails, (machine, MARGIN + first)))
    return span


@inner
def insertion_costs(
    order: Order, times: np.ndarray, due: np.ndarray, objective: int, job: int, tallies: np.ndarray
) -> None:
    """Put the cost with `job` at each position in `tallies[0]`. Its rest is scratch."""
    if objective != MAKESPAN:
        fill_tallies(order, due, objective, tallies)
    for first in range(0, size_of(order) + 1, LANES):
        store(tallies, (0, first), costs_from(order, times, due, objective, job, first, tallies))


@inner
def costs_from(
    order: Order,
    times: np.ndarray,
    due: np.ndarray,
    objective: int,
    job: int,
    first: int,
    tallies: np.ndarray,
) -> Vector:
    """The costs with `job` at the positions from `first` on. A sum needs `fill_tallies` before."""
    if objective == MAKESPAN:
        return convert(insertion_makespans(order, times, job, first), INT64)
    cost = job_cost(objective, _start_with(order, times, job, first), broadcast(due, job))
    return cost + load(tallies, (1, first)) + pass_through(order, objective, first, size_of(order), tallies)


@inner
def fill_tallies(order: Order, due: np.ndarray, objective: int, tallies: np.ndarray) -> None:
    """By position: all earlier jobs' cost in `tallies[1]`, the due date in row 2."""
    tallies[1, 0] = 0
    for position in range(size_of(order)):
        finish = np.int64(order.heads[len(order.times), MARGIN + position])
        tallies[2, position] = date = due[order.jobs[position]]
        tallies[1, position + 1] = tallies[1, position] + (finish if objective == FLOWTIME else finish > date)


@inner
def _start_with(order: Order, times: np.ndarray, job: int, first: int) -> Vector:
    """Put in `order.work` when `job` leaves each machine, at `first` and later."""
    finish = convert(0, times)
    for machine in range(len(order.times)):
        keep_rolled()
        finish = max(finish, load(order.heads, (machine + 1, MARGIN + first - 1)))
        finish += broadcast(times, (job, machine))
        store(order.work, (machine, 0), finish)
    return finish


@inner
def pass_through(order: Order, objective: int, first: int, end: int, tallies: np.ndarray) -> Vector:
    """Advance `order.work` from `first` to before `end`; return those jobs' cost.

    That is for lane 0. Each further lane is one position ahead.
    """
    times, front = order.times, order.work
    zero, total = convert(0, times), convert(0, INT64)
    in_fours = end - first
    if end < size_of(order):  # or else the last four may overrun, into times of zero
        in_fours -= in_fours % 4
    for position in range(first, first + in_fours, 4):
        a = b = c = d = zero
        for machine in range(len(times)):
            keep_rolled()
            a = max(a, load(front, (machine, 0)))
            a += load(times, (machine, MARGIN + position))
            b = max(b, a) + load(times, (machine, MARGIN + position + 1))
            c = max(c, b) + load(times, (machine, MARGIN + position + 2))
            d = max(d, c) + load(times, (machine, MARGIN + position + 3))
            store(front, (machine, 0), d)
        if objective != MAKESPAN:
            for offset, finish in enumerate((a, b, c, d)):
                total += _cost_at(order, objective, position + offset, finish, tallies)
    for position in range(first + in_fours, end):
        total += _cost_at(order, objective, position, advance(order, position), tallies)
    return total


@inner
def _cost_at(order: Order, objective: int, position: int, finish: Vector, tallies: np.ndarray) -> Vector:
    real = load(LANE_NUMBERS, 0) < convert(size_of(order) - position, LANE_NUMBERS)
    return where(real, job_cost(objective, finish, load(tallies, (2, position))), convert(0, INT64))


@inner
def advance(order: Order, position: int) -> Vector:
    """Advance `order.work` over one job a lane, from `position` on, to their finish."""
    finish = convert(0, order.times)
    for machine in range(len(order.times)):
        keep_rolled()
        finish = max(finish, load(order.work, (machine, 0)))
        finish += load(order.times, (machine, MARGIN + position))
        store(order.work, (machine, 0), finish)
    return finish


@inner
def _idle_times(order: Order, times: np.ndarray, job: int, tallies: np.ndarray) -> None:
    """`tallies[1]` gets the idle time with `job` at each position, plus a constant."""
    cap = convert((2**63 - 1) // len(order.times), INT64)
    for first in range(0, size_of(order) + 1, LANES):
        _start_with(order, times, job, first)
        pass_through(order, MAKESPAN, first, size_of(order), tallies)
        total = convert(0, INT64)
        for machine in range(len(order.times)):
            total += min(cap, convert(load(order.work, (machine, 0)), INT64))
        store(tallies, (1, first), total)


@kernel
def build(
    times: np.ndarray,
    due: np.ndarray,
    objective: int,
    start: np.ndarray,
    jobs: np.ndarray,
    ties: np.ndarray,
    least_idle: bool,
) -> np.ndarray:
    """Insert `jobs` into the order `start` one by one, each where it costs least.

    Ties go to the least idle time if `least_idle`, and then as `ties[job]` says. If the
    order has all jobs already, each is first taken out.
    """
    order, tallies = empty_order(times), aligned_zeros(3, len(times) + MARGIN, due)
    assign(order, times, start)
    for job in jobs:
        if size_of(order) == len(times) - 1:
            remove(order, times, position_of(order.jobs, job))
        insertion_costs(order, times, due, objective, job, tallies)
        if least_idle:
            _idle_times(order, times, job, tallies)
        best = 0
        for position in range(1, size_of(order) + 1):
            loss = tallies[0, position] - tallies[0, best]
            if least_idle and loss == 0:
                loss = tallies[1, position] - tallies[1, best]
            if loss < 0 or (loss == 0 and ties[job] == LAST):
                best = position
        insert(order, times, best, job)
    return order.jobs[: size_of(order)]

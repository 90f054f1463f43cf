"""When everything starts and ends in a shop, in exact ticks. This is the definition of the model."""

from typing import NamedTuple

import numpy as np

from mtco_core.jit.decorators import inner, kernel

NONE = -1


class Timed(NamedTuple):
    """What decides a shop's timetable. Every field is there, with values that change nothing if need be."""

    times: np.ndarray  # [job, machine], 0 where there is no visit
    visits: np.ndarray
    setups: np.ndarray  # [machine or 0 for all, from, to]
    families: np.ndarray
    release: np.ndarray
    ready: np.ndarray
    now: int
    started: np.ndarray  # [row, machine]
    rows: np.ndarray  # each job's row of `started`, or NONE


class Timetable(NamedTuple):
    """Of the jobs of one order."""

    starts: np.ndarray  # [position, machine]; without a visit, when the job passes by
    setups: np.ndarray  # the changeover before each operation
    completions: np.ndarray  # by position
    free: np.ndarray  # when each machine's last operation ends
    last: np.ndarray  # the family of that operation, or NONE


def timetable(shop: Timed, order: np.ndarray) -> Timetable:
    """`order` may leave jobs out."""
    table = _empty_timetable(len(order), len(shop.ready))
    _fill_each(shop, np.array([order], np.int64), table, np.empty((1, len(shop.times)), np.int64))
    return table


def completions(shop: Timed, orders: np.ndarray) -> np.ndarray:
    """When each job is complete, as [order, job]."""
    ends = np.empty_like(orders)
    _fill_each(shop, orders, _empty_timetable(*shop.times.shape), ends)
    return ends


def _empty_timetable(size: int, n_machines: int) -> Timetable:
    shapes = (size, n_machines), (size, n_machines), size, n_machines, n_machines
    return Timetable(*(np.empty(shape, np.int64) for shape in shapes))


@kernel
def _fill_each(shop: Timed, orders: np.ndarray, table: Timetable, ends: np.ndarray) -> None:
    for row in range(len(orders)):
        for machine in range(len(shop.ready)):
            table.free[machine], table.last[machine] = 0, NONE
        for position in range(orders.shape[1]):
            job = orders[row, position]
            ends[row, job] = table.completions[position] = _place(shop, job, position, table)


@inner
def _place(shop: Timed, job: int, position: int, table: Timetable) -> int:
    family, row = shop.families[job], shop.rows[job]
    has_begun, job_free = False, 0
    for machine in range(len(shop.ready)):
        start, setup = job_free, 0
        if shop.visits[job, machine]:
            if table.last[machine] != NONE:
                setup = shop.setups[min(machine, len(shop.setups) - 1), table.last[machine], family]
            start = shop.now
            if row != NONE:
                # What has begun is a fact, whatever is said since of releases, machines and changeovers.
                start = max(job_free, table.free[machine], shop.started[row, machine])
            if start < shop.now:
                setup = min(setup, start - table.free[machine])
            else:
                machine_free = max(table.free[machine], shop.ready[machine])
                start = max(job_free, machine_free + setup, shop.release[job], shop.now)
            has_begun, job_free = True, start + shop.times[job, machine]
            table.free[machine], table.last[machine] = job_free, family
        table.starts[position, machine], table.setups[position, machine] = start, setup
    return job_free if has_begun else shop.release[job]

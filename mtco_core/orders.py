"""Orders of jobs (§3), checked before compiled code sees them."""

from contextlib import suppress
from numbers import Integral
from typing import Any

import numpy as np

from .checks import InputError
from .kernels.permutations import first_faulty_row

__all__ = ["as_order", "as_orders"]


def as_order(sequence: Any, n_jobs: int) -> np.ndarray:
    """`sequence` as a new int64 array, if it is a permutation of `n_jobs` jobs."""
    is_array = type(sequence) is np.ndarray and sequence.dtype == np.int64
    if is_array and sequence.shape == (n_jobs,):  # the usual case is kept quick
        order = sequence.copy()
        if first_faulty_row(order, n_jobs) < 0:
            return order
    order = as_orders(sequence, n_jobs)
    if order.ndim != 1:
        raise InputError(_fault(order, n_jobs))
    return order.copy()


def as_orders(sequences: Any, n_jobs: int) -> np.ndarray:
    """One order, or a row for each of many, as an int64 array. It may be no copy."""
    try:
        given = np.asarray(sequences)
    except ValueError:  # the rows differ in length
        given = np.asarray(sequences, dtype=object)
    if given.dtype != np.int64 and _holds_integers(given):
        with suppress(OverflowError):
            given = given.astype(np.int64)
    row = 0
    if given.dtype == np.int64 and given.ndim in (1, 2) and given.shape[-1] == n_jobs:
        if not given.flags.carray:  # numba would compile everything again for it
            given = given.copy()
        row = first_faulty_row(given, n_jobs)
        if row < 0:
            return given
    if given.ndim == 2 and len(given):
        raise InputError(f"Row {row} of the orders: {_fault(given[row], n_jobs)}")
    raise InputError(_fault(sequences, n_jobs))


def _holds_integers(array: np.ndarray) -> bool:
    kind = array.dtype.kind
    return kind in "iu" or (kind == "O" and all(map(_is_integer, array.flat)))


def _is_integer(value: object) -> bool:
    return isinstance(value, Integral) and not isinstance(value, bool)


def _fault(sequence: Any, n_jobs: int) -> str:
    start = f"The sequence is no permutation of the jobs 0 to {n_jobs - 1}"
    if sequence is None:
        return f"{start}: it is None, not a flat list of job numbers."
    jobs = np.asarray(sequence, dtype=object)
    if jobs.ndim != 1:
        return f"{start}: it must be a flat list of job numbers."
    if len(jobs) != n_jobs:
        return f"{start}: its length is {len(jobs)}, not {n_jobs}."
    seen = set()
    for job in jobs:
        if not _is_integer(job):
            return f"{start}: {job!r:.40} is not an integer."
        if not 0 <= job < n_jobs:
            hint = " Jobs count from 0." if job == n_jobs else ""
            return f"{start}: job {job} is out of range.{hint}"
        if job in seen:
            return f"{start}: job {job} is repeated."
        seen.add(job)
    return f"{start}: some of its entries are not integers."

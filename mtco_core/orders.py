"""Orders of items (§3), checked before compiled code sees them."""

from contextlib import suppress
from numbers import Integral
from typing import Any

import numpy as np

from .checks import InputError
from .kernels.permutations import first_faulty_row

__all__ = ["as_order", "as_orders"]

Words = tuple[str, str]  # for an item and for several, in messages


def as_order(sequence: Any, size: int, words: Words = ("job", "jobs")) -> np.ndarray:
    """`sequence` as a new int64 array, if it is a permutation of `size` items."""
    is_array = type(sequence) is np.ndarray and sequence.dtype == np.int64
    if is_array and sequence.shape == (size,):  # the usual case is kept quick
        order = sequence.copy()
        if first_faulty_row(order, size) < 0:
            return order
    order = as_orders(sequence, size, words)
    if order.ndim != 1:
        raise InputError(_fault(order, size, words))
    return order.copy()


def as_orders(sequences: Any, size: int, words: Words = ("job", "jobs")) -> np.ndarray:
    """One order, or a row for each of many, as an int64 array. It may be no copy."""
    try:
        given = np.asarray(sequences)
    except ValueError:  # the rows differ in length
        given = np.asarray(sequences, dtype=object)
    if given.dtype != np.int64 and _holds_integers(given):
        with suppress(OverflowError):
            given = given.astype(np.int64)
    row = 0
    if given.dtype == np.int64 and given.ndim in (1, 2) and given.shape[-1] == size:
        if not given.flags.carray:  # numba would compile everything again for it
            given = given.copy()
        row = first_faulty_row(given, size)
        if row < 0:
            return given
    if given.ndim == 2 and len(given):
        raise InputError(f"Row {row} of the orders: {_fault(given[row], size, words)}")
    raise InputError(_fault(sequences, size, words))


def _holds_integers(array: np.ndarray) -> bool:
    kind = array.dtype.kind
    return kind in "iu" or (kind == "O" and all(map(_is_integer, array.flat)))


def _is_integer(value: object) -> bool:
    return isinstance(value, Integral) and not isinstance(value, bool)


def _fault(sequence: Any, size: int, words: Words) -> str:
    item, items = words
    start = f"The sequence is no permutation of the {items} 0 to {size - 1}"
    if sequence is None:
        return f"{start}: it is None, not a flat list of {item} numbers."
    jobs = np.asarray(sequence, dtype=object)
    if jobs.ndim != 1:
        return f"{start}: it must be a flat list of {item} numbers."
    if len(jobs) != size:
        return f"{start}: its length is {len(jobs)}, not {size}."
    seen = set()
    for job in jobs:
        if not _is_integer(job):
            return f"{start}: {job!r:.40} is not an integer."
        if not 0 <= job < size:
            hint = f" {items.capitalize()} count from 0." if job == size else ""
            return f"{start}: {item} {job} is out of range.{hint}"
        if job in seen:
            return f"{start}: {item} {job} is repeated."
        seen.add(job)
    return f"{start}: some of its entries are not integers."

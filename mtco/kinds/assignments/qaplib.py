"""Reading QAPLIB's problems and solutions (Burkard, Karisch and Rendl 1997)."""

from contextlib import suppress
from dataclasses import replace
from decimal import Decimal, InvalidOperation

import numpy as np

from mtco_core import InputError

from .layout import layout_of
from .problem import Assignment, check_size

__all__ = ["read_order", "read_problem", "with_best_known"]


def read_problem(text: str, name: str | None = None) -> Assignment:
    """A `.dat` file: the size n, and two n x n matrices whose rows may wrap anywhere."""
    if not (layout := layout_of(text)):
        raise InputError("A file of QAPLIB starts with its number of facilities.")
    size, entries = layout.size, layout.entries
    check_size(size)
    if len(entries) != 2 * size**2:
        fault = (
            "is cut short, or states too large a size"
            if len(entries) < 2 * size**2
            else "states too small a size"
        )
        raise InputError(
            f"As in QAPLIB, {size:,} facilities need two matrices with {2 * size**2:,} numbers in all, but"
            f" {len(entries):,} follow. The file {fault}."
        )
    a, b = _whole(entries).reshape(2, size, size)
    return Assignment(a, b, name)


def read_order(text: str, problem: Assignment) -> np.ndarray:
    """A `.sln` file: the size, a value, and an order that counts from 1 or from 0.

    Some files hold the inverse, and some state a wrong value. So it is whichever of the order and its inverse has
    the stated value, or else the better.
    """
    layout = layout_of(text)
    if not layout or layout.size != problem.size or len(layout.words) != problem.size + 1:
        raise InputError(
            f"A solution must hold the size {problem.size}, a value, and {problem.size} facilities."
        )
    numbers = _whole(layout.words)
    stated, order = numbers[0], numbers[1:] - min(max(numbers[1:].min(), 0), 1)
    if missing := np.setdiff1d(np.arange(problem.size), order).tolist():
        raise InputError(f"The solution lacks facility {missing[0] + numbers[1] - order[0]}.")
    return min((order, order.argsort()), key=lambda one: (problem.cost(one) != stated, problem.cost(one)))


def with_best_known(problem: Assignment, solution_text: str) -> Assignment:
    return replace(problem, best_known=problem.cost(read_order(solution_text, problem)))


def _whole(words: list[str]) -> np.ndarray:
    with suppress(ValueError, OverflowError):
        if "_" not in "".join(words):  # which Python would read as nothing
            return np.array(words, np.int64)
    return np.array([_whole_number(word, index) for index, word in enumerate(words)], np.int64)


def _whole_number(word: str, index: int) -> int:
    """Such as 12.0, or 1.2e+01 from `numpy.savetxt`."""
    with suppress(InvalidOperation, OverflowError):
        number = Decimal(word)
        if "_" not in word and number.adjusted() < 18 and number == number.to_integral_value():
            return int(number)
    raise InputError(
        f"Entry {index + 1:,} is {word!r:.40}, but QAPLIB's files hold whole numbers, of up to 18 digits."
    )

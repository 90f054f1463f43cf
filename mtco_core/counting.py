"""A count of evaluations, by which algorithms are compared (§9.5, Table 3)."""

import threading

__all__ = ["count_evaluations", "evaluations_made"]


class _Counter(threading.local):
    evaluations = 0


_COUNTER = _Counter()


def evaluations_made() -> int:
    """How many orders this thread has evaluated so far.

    `evaluate` counts one for each order, and `insert` and the heuristics one for each
    position that they try. The difference between two calls is the cost of what ran in
    between.

    Examples
    --------
    >>> from mtco_core import evaluate
    >>> before = evaluations_made()
    >>> values = evaluate([[3, 1], [1, 3]], [[0, 1], [1, 0]])
    >>> evaluations_made() - before
    2
    """
    return _COUNTER.evaluations


def count_evaluations(count: int) -> None:
    """Add `count` evaluations that code of your own made without `evaluate`."""
    _COUNTER.evaluations += count

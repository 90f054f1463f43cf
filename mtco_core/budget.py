"""A budget counts, times and traces each task's work, and says when to stop (§9.5, Table 3)."""

from __future__ import annotations

import math
import threading
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from .checks import InputError
from .jit.clock import Stopwatch

__all__ = ["UNLIMITED", "Account", "Budget", "Point", "evaluations_made", "is_booking"]

UNLIMITED = 2**62  # evaluations


class Point(NamedTuple):
    """A new best value, and what its task had spent by then. Only the paper's search makes `proposals`."""

    evaluations: int
    seconds: float
    value: int | float
    proposals: int | None = None


@dataclass(eq=False)
class Account:
    """What one task may spend and has spent. `kind` is its `Kind`, which books all work that it does."""

    kind: Any
    most_evaluations: int = UNLIMITED
    evaluations: int = 0
    seconds: float = 0
    least_cost: float = math.inf
    trace: list[Point] = field(default_factory=list)
    proposals: int = 0  # of the evaluations, those in the improvement of §8.6
    transfers: dict[str, Any] = field(default_factory=dict)
    sources: dict[int, tuple[int, int]] = field(default_factory=dict)


class _Books(threading.local):
    evaluations = 0
    open: tuple[Budget, ...] = ()  # an algorithm may call another, so they nest


_BOOKS = _Books()
_THREADS: set[int] = set()  # those with an open budget


class Budget:
    """What an algorithm gets as `budget`, if it has a parameter of that name.

    Within `with`, all that this thread evaluates through the core is booked to the task that it was for, along
    with the CPU time that led up to it. Work on a problem that is no task is shared equally.

    Parameters
    ----------
    kinds
        The `Kind` of each task.
    evaluations, seconds
        The limits: a number of evaluations for each task, and the CPU seconds that each may take.
    is_default
        True if nobody asked for these limits. Then MTCO and STSS run their generations.
    library
        The problems that may be borrowed from, besides the tasks.

    Attributes
    ----------
    accounts
        For each task its `evaluations` and `seconds` so far, and the `trace` of its best value.
    """

    def __init__(
        self,
        kinds: Sequence[Any],
        evaluations: Sequence[int] | None = None,
        seconds: float = math.inf,
        is_default: bool = False,
        library: Sequence[Any] = (),
    ) -> None:
        limits = [UNLIMITED] * len(kinds) if evaluations is None else evaluations
        self.accounts = [Account(*pair) for pair in zip(kinds, limits, strict=True)]
        self.seconds, self.is_default = seconds, is_default
        self._by_problem = {id(account.kind.problem): account for account in self.accounts}
        sources = [*(kind.problem for kind in kinds), *library]
        self._numbers = {id(problem): number for number, problem in reversed(list(enumerate(sources)))}
        self._watch = Stopwatch()

    def __enter__(self) -> Budget:
        _BOOKS.open += (self,)
        _THREADS.add(threading.get_ident())
        self._watch = Stopwatch(_THREADS)
        return self

    def __exit__(self, *_: object) -> None:
        _BOOKS.open = _BOOKS.open[:-1]
        self._share(0)
        if not _BOOKS.open:
            _THREADS.discard(threading.get_ident())

    def left(self, problem: object) -> int:
        """How many more evaluations the task of `problem` can afford. On the clock, that goes by its pace so far."""
        account = self._by_problem.get(id(problem))
        if account is None:
            raise InputError(f"budget.left takes one of the algorithm's problems, not {problem!r:.40}.")
        left = account.most_evaluations - account.evaluations
        if self.seconds < math.inf:
            account.seconds += self._watch.lap()
            all_tasks = self.seconds * len(self.accounts) - self._watch.seconds
            seconds = min(self.seconds - account.seconds, all_tasks)
            if account.evaluations and account.seconds:
                left = min(left, math.ceil(seconds * account.evaluations / account.seconds))
            elif seconds <= 0:
                left = 0
        return max(left, 0)

    def seconds_used(self) -> float:
        """By all tasks together."""
        self._share(0)
        return self._watch.seconds

    def _book(self, kind: Any, count: int, found: Iterable[tuple[int, float]]) -> None:
        account = self._by_problem.get(id(kind.problem)) or kind.account_among(self.accounts)
        if account is None:
            return self._share(count)
        elapsed = self._watch.lap()
        for made, cost in found if kind.objective == account.kind.objective else ():
            if cost < account.least_cost:
                account.least_cost, seconds = cost, account.seconds + elapsed * made / max(count, 1)
                account.trace.append(Point(account.evaluations + made, seconds, kind.value_of(cost)))
        account.evaluations += count
        account.seconds += elapsed

    def _share(self, count: int) -> None:
        elapsed, tasks = self._watch.lap(), len(self.accounts)
        booked = sum(account.evaluations for account in self.accounts)
        for index, account in enumerate(self.accounts, -booked):
            account.evaluations += count // tasks + (index % tasks < count % tasks)  # the rest go by turns
            account.seconds += elapsed / tasks


def spend(kind: Any, count: int, found: Iterable[tuple[int, float]] = ()) -> None:
    """The work of `Kind.spend`."""
    _BOOKS.evaluations += count
    for budget in _BOOKS.open:
        budget._book(kind, count, found)


def report_transfer(problem: object, source: object, helped: bool) -> None:
    """Note that the task of `problem` borrowed from `source`, and whether that `helped` it to a new best order.

    `source` is another of the algorithm's problems, or that of an entry of its library. The notes make
    `Outcome.sources`, and a report's map of who borrowed from whom.
    """
    for budget in _BOOKS.open:
        account, number = budget._by_problem.get(id(problem)), budget._numbers.get(id(source))
        if account and number is not None:
            borrowed, helps = account.sources.get(number, (0, 0))
            account.sources[number] = borrowed + 1, helps + bool(helped)


def set_aside(kind: Any) -> None:
    """Charge no task for the work on this problem, as for a control's decoy."""
    for budget in _BOOKS.open:
        budget._by_problem[id(kind.problem)] = Account(kind)


def is_booking() -> bool:
    """Whether `spend` has any use for what was found."""
    return bool(_BOOKS.open)


def evaluations_made() -> int:
    """How many orders this thread has evaluated so far.

    The difference between two calls is the cost of what ran in between. `evaluate` counts one for each order,
    and `insert` and the heuristics one for each position that they try.

    Examples
    --------
    >>> from mtco_core import evaluate
    >>> before = evaluations_made()
    >>> values = evaluate([[3, 1], [1, 3]], [[0, 1], [1, 0]])
    >>> evaluations_made() - before
    2
    """
    return _BOOKS.evaluations


def count_evaluations(count: int, problem: object = None) -> None:
    """Add `count` evaluations that code of your own made without `evaluate`.

    They are booked to the task of `problem`. Without it, all tasks share them equally.
    """
    _BOOKS.evaluations += count
    for budget in _BOOKS.open:
        if account := budget._by_problem.get(id(problem)):
            budget._book(account.kind, count, ())
        else:
            budget._share(count)

"""An algorithm, and one run of it. Ours and a user's have the same signature:

    f(problems, objective=, evaluations=, seed=, **its own keys)

`evaluations` holds each problem's budget, and `f` returns an order for each. If it has a parameter `budget` or
`library`, it gets those too. A class is first made with its keys, and then called in that way.
"""

import copy
import inspect
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from .budget import UNLIMITED, Account, Budget, Point
from .checks import InputError, check_count, check_number, suggestion
from .kind import Kind, Trial, check_repeatable
from .plugins import PlugIn
from .problems import is_problem, kind_of

__all__ = ["Algorithm", "Outcome", "paper_evaluations"]

_GROWTH = 6  # of the evaluations, from one call to the next of an algorithm that cannot watch the clock


@dataclass(frozen=True)
class Outcome:
    """What an algorithm found for one problem, and what that cost. It can be an entry of a `library`.

    Attributes
    ----------
    problem, order, value
        The problem, its best order as a list, and the value that we computed for that.
    evaluations, seconds
        What was spent on this problem. The seconds are the CPU time of all threads, without compiling.
    trace
        For each new best `value`, the `evaluations` and `seconds` until then.
    sources
        How often it borrowed from each source, and how often that helped. The tasks are numbered from 0, and
        then the library's entries.
    proposals, transfers
        From MTCO and STSS: the evaluations in the improvement, and what came of each form of transfer.
    """

    problem: Any
    order: list[int] = field(repr=False)
    value: int | float
    evaluations: int = 0
    seconds: float = 0
    trace: Sequence[Point] = field(default=(), repr=False)
    sources: Mapping[int, tuple[int, int]] = field(default_factory=dict, repr=False)
    proposals: int = field(default=0, repr=False)
    transfers: Mapping[str, Any] = field(default_factory=dict, repr=False)


def paper_evaluations(size: int, generations: int = 200) -> int:
    """The proposals that the paper's search makes on a problem (§9.5), which are the default budget."""
    return generations * size * (size - 1)


class Algorithm:
    """A function or class with its own `keys`, under a `name` for messages. Nothing that it returns is trusted."""

    def __init__(self, found: Any, name: str, keys: Mapping[str, Any]) -> None:
        self._found, self._name, self._keys = found, name, keys
        is_class, signature = inspect.isclass(found), inspect.signature(found)
        if not any(one.kind is one.VAR_KEYWORD for one in signature.parameters.values()):
            for key in keys.keys() - signature.parameters.keys():
                raise InputError(f"{name} has no key {key!r}.{suggestion(key, signature.parameters)}")
        parameters = inspect.signature(found.__call__).parameters if is_class else signature.parameters
        self._asks_for = {"budget", "library"} & parameters.keys() - (set() if is_class else keys.keys())
        passed = dict.fromkeys(["objective", "evaluations", "seed", *self._asks_for])
        try:
            if is_class:
                signature.bind(**keys)
            else:
                signature.bind([], **passed, **keys)
        except TypeError as error:
            call = "(problems, objective=, evaluations=, seed=, ...)"
            raise InputError(f"{name} cannot be called as {call}: {error}.") from None

    def run(
        self,
        problems: Sequence[Any],
        objective: PlugIn = "makespan",
        evaluations: int | Sequence[int] | None = None,
        seconds: float | None = None,
        seed: int = 0,
        library: Iterable[Outcome] = (),
    ) -> list[Outcome]:
        """The work of `mtco.search`."""
        check_count("seed", seed, 0)
        given = [kind_of(problem, objective) for problem in problems]
        kinds: list[Kind] = []
        for kind in given:
            check_repeatable(kind.costs_of, kind.size, f"The cost of {kind}", samples=3)
            # Work is booked by problem, so one that is listed twice needs a copy.
            is_repeated = any(kind.problem is other.problem for other in kinds)
            kinds.append(kind_of(copy.copy(kind.problem), objective) if is_repeated else kind)
        entries = _checked_library(library)
        budget = _budget(kinds, evaluations, seconds, [entry.problem for entry in entries])
        more = {"budget": budget, "library": entries}
        more = {"objective": objective, "seed": seed} | {key: more[key] for key in self._asks_for}
        with budget:
            if seconds is None or "budget" in self._asks_for:
                trials = self._call(kinds, [account.most_evaluations for account in budget.accounts], more)
            else:
                trials = self._call_until_time_is_up(kinds, budget, more)
        asked = [one if is_problem(one) else kind.problem for one, kind in zip(problems, given, strict=True)]
        return list(map(_outcome, asked, trials, budget.accounts))

    def _call(self, kinds: list[Kind], evaluations: list[int], more: dict[str, Any]) -> list[Trial]:
        found, keys = self._found, self._keys
        function: Any = found(**keys) if inspect.isclass(found) else partial(found, **keys)
        returned = function([kind.problem for kind in kinds], evaluations=evaluations, **more)
        if not hasattr(returned, "__len__") or len(returned) != len(kinds):
            raise InputError(
                f"{self._name} must return a list of {len(kinds)} orders, one for each problem, not {returned!r:.60}."
            )
        try:
            orders = [kind.checked(_order_in(one)) for kind, one in zip(kinds, returned, strict=True)]
        except InputError as error:
            raise InputError(f"{self._name} returned no order. {error}") from None
        return [Trial(kind.cost_of(order), order) for kind, order in zip(kinds, orders, strict=True)]

    def _call_until_time_is_up(self, kinds: list[Kind], budget: Budget, more: dict[str, Any]) -> list[Trial]:
        """It knows only evaluations, so it starts afresh with ever more of them, and is charged for all calls."""
        end, count, calls = budget.seconds * len(kinds), max(kind.size for kind in kinds), []
        while count < UNLIMITED:
            started = budget.seconds_used()
            counts = [min(count, one.most_evaluations - one.evaluations) for one in budget.accounts]
            calls.append(self._call(kinds, counts, more))
            used = budget.seconds_used()
            growth = min(_GROWTH, 0.9 * (end - used) / max(used - started, 1e-9))
            if growth < 1 or min(counts) < count:
                break
            count = math.ceil(count * growth)
        return [min(trials, key=lambda trial: trial.cost) for trials in zip(*calls, strict=True)]


def _budget(
    kinds: list[Kind], evaluations: int | Sequence[int] | None, seconds: float | None, library: list[Any]
) -> Budget:
    if evaluations is None and seconds is None:
        limits = [paper_evaluations(kind.size) for kind in kinds]
        return Budget(kinds, limits, is_default=True, library=library)
    if seconds is not None:
        check_number("seconds", seconds, 0)
    each = UNLIMITED if evaluations is None else evaluations
    limits = list(each) if isinstance(each, Iterable) else [each] * len(kinds)
    if len(limits) != len(kinds):
        raise InputError(f"evaluations must be one number, or one for each of the {len(kinds)} problems.")
    for limit in limits:
        check_count("evaluations", limit, 0)
    limits = [min(int(one), UNLIMITED) for one in limits]
    return Budget(kinds, limits, math.inf if seconds is None else seconds, library=library)


def _checked_library(library: Iterable[Any]) -> list[Outcome]:
    entries = []
    for index, entry in enumerate(library):
        try:
            if not (hasattr(entry, "problem") and hasattr(entry, "value")):
                raise InputError(f"It must be an outcome or a schedule, not {entry!r:.40}.")
            kind = kind_of(entry.problem)
            entries.append(Outcome(kind.problem, kind.checked(_order_in(entry)).tolist(), entry.value))
        except InputError as error:
            raise InputError(f"library[{index}]: {error}") from None
    return entries


def _order_in(found: Any) -> Any:
    """Of an order, an `Outcome` or a `Schedule`."""
    return getattr(found, "order", getattr(found, "sequence", found))


def _outcome(problem: Any, trial: Trial, account: Account) -> Outcome:
    value = account.kind.value_of(trial.cost)
    # An algorithm gets no credit for a better order that it saw and did not return.
    trace = [point for point in account.trace if point.value >= value]
    if account.trace and not (trace and trace[-1].value == value):
        trace.append(Point(account.evaluations, account.seconds, value))
    work = account.evaluations, account.seconds, trace, account.sources, account.proposals, account.transfers
    return Outcome(problem, trial.order.tolist(), value, *work)

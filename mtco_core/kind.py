"""A kind of problem: all that the methods ask of a problem, so that they need not know which it is."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from numbers import Real
from typing import Any, NamedTuple, Protocol

import numpy as np

from . import budget
from .checks import InputError
from .kernels import general
from .kernels.permutations import move_job
from .kernels.proposals import propose
from .kernels.randomness import generator, permutation, permutations
from .orders import as_order
from .plugins import PlugIn

__all__ = ["OWN_COST", "RELATIONS", "Cost", "Kind", "Trial", "Walk", "check_repeatable"]

Cost = int | float  # it ranks orders as their values do, in a unit that suits the kind

OWN_COST = "makespan"  # the default of every `objective`, which for any other kind stands for its `cost`

RELATIONS = ("redraw", "noise", "replace", "resize")

_NUMBERS: Any = (int, float, Real, np.bool_)  # the first two are quick to check
_SAMPLES = 100  # of moves, for a temperature
_STEPS = 2.0**40  # in one temperature, since `propose` gives whole losses


class Trial(NamedTuple):
    """An `order` with its `cost`."""

    cost: Cost
    order: np.ndarray


class Walk(Protocol):
    """A search of one problem that can be paused, as `Kind.walk` returns it.

    For `pooled` it may have `learn(orders, costs)`, which gets related problems' orders in its own items with
    their costs, the best first, and returns the rows that it uses. `current` is the trial that it shows to others,
    if not its best. `evaluations_a_turn` says how often it wants to learn, and `evaluations_a_probe` how many of its
    moves take as long as a whole order's cost. It gets only orders that have `least_closeness` of its best order's
    lead over random ones, by default 0.8.
    """

    best: Trial

    def run(self, evaluations: int) -> object:
        """Go on for at most so many evaluations, and `spend` them. It spends none only if it can do no more."""


class Kind:
    """A problem whose solutions are the orders of `size` items, which count from 0.

    Any object with `size` and `cost(order)` can be searched. Derive from this class if yours can do something
    better than the defaults here, which evaluate whole orders one by one. Its methods get orders that have been
    checked. They count nothing unless they say so, and their callers `spend` the evaluations.

    Attributes
    ----------
    features
        An array with a row for each item. With it, problems have a distance and a matching.
    item_names
        Where two problems have these, their items are aligned by them.
    words
        What an item is called, and several. Only problems with the same words are compared.
    at_a_time
        How many evaluations take about a millisecond. A search looks at its budget that often.
    """

    size: int
    name: str | None = None
    features: np.ndarray | None = None
    item_names: Sequence[str] | None = None
    words = ("item", "items")
    objective: PlugIn = OWN_COST
    at_a_time = 16

    def cost(self, order: np.ndarray) -> Cost:
        """The value of an order of all the items. Lower is better."""
        raise NotImplementedError("A kind needs a method cost(order).")

    @property
    def problem(self) -> Any:
        """What the caller gave as the problem."""
        return self

    def __str__(self) -> str:
        return " ".join(filter(None, (type(self.problem).__name__, self.name and repr(self.name))))

    def with_objective(self, objective: PlugIn) -> Kind:
        """The kind that searches this problem for another `objective` than its `cost`."""
        raise InputError(f"{self} has a cost of its own, so it cannot take the objective {objective!r:.60}.")

    # Values

    def checked(self, order: object) -> np.ndarray:
        return as_order(order, self.size, self.words)

    def cost_of(self, order: np.ndarray) -> Cost:
        """`cost`, of which nothing is trusted."""
        copy = order.copy()
        try:
            cost = self.cost(copy)
        except Exception as error:
            raise self._fault(f"raised {error!r:.200}", order) from error
        if copy.tobytes() != order.tobytes():
            raise self._fault("changed its argument", order)
        if not (isinstance(cost, _NUMBERS) and math.isfinite(cost)):
            raise self._fault(f"returned {cost!r:.40}, not a finite number,", order)
        return cost.item() if isinstance(cost, np.generic) else cost

    def costs_of(self, orders: np.ndarray) -> np.ndarray:
        return np.array([self.cost_of(order) for order in orders])

    def value_of(self, cost: Any) -> int | float:
        """A cost in the problem's own unit."""
        return cost

    def values_of(self, costs: np.ndarray) -> np.ndarray:
        return costs

    def as_cost(self, difference: float) -> float:
        """A difference of values, such as a temperature, in the unit of the costs."""
        return difference

    def spend(self, count: int, found: Sequence[Any] = ()) -> None:
        """Count evaluations. Each of `found` is a pair: so many of them, and the cost that those reached."""
        budget.spend(self, count, found)

    def trial(self, order: np.ndarray) -> Trial:
        """An order with its cost, counted."""
        cost = self.cost_of(order)
        budget.spend(self, 1, ((1, cost),))
        return Trial(cost, order)

    def evaluated(self, orders: np.ndarray) -> Any:
        """The value of one order or of each row, counted."""
        if orders.ndim == 1:
            return self.value_of(self.trial(orders).cost)
        costs = self.costs_of(orders)
        self.spend(len(costs), list(enumerate(costs.tolist(), 1)) if budget.is_booking() else ())
        return self.values_of(costs)

    def account_among(self, accounts: list[budget.Account]) -> budget.Account | None:
        """The task of which this problem is a copy, if that can be told."""
        return None

    # Starts and moves

    @property
    def evaluations_a_start(self) -> int:
        """The most that one of `starts` spends."""
        return 0

    def starts(self, stream: np.ndarray) -> Iterator[Any]:
        """Orders without end for a first population (§8.2), the most promising first. They count their work."""
        while True:
            yield permutation(stream, self.size)

    def starts_within(self, affordable: int, stream: np.ndarray) -> Iterator[np.ndarray]:
        """`starts` if one of them and its evaluation are `affordable`, and otherwise random orders."""
        starts = self.starts(stream) if affordable > self.evaluations_a_start else Kind.starts(self, stream)
        return map(self.checked, starts)

    def base_temperature(self, affordable: int = budget.UNLIMITED) -> float:
        """The T0 of §8.6, as a cost. It counts its work, which is at most a twentieth of what is `affordable`."""
        samples = min(_SAMPLES, affordable // 40)
        temperature = self.sampled_temperature(samples) if samples else 0
        self.spend(2 * samples)
        return temperature

    def sampled_temperature(self, samples: int = _SAMPLES) -> float:
        """A tenth of the mean change that a random move makes to a random order."""
        stream = generator("temperature")
        orders = permutations(stream, samples, self.size)
        before = self.costs_of(orders).astype(float)
        for order, (source, target) in zip(
            orders, permutations(stream, samples, self.size)[:, [0, -1]], strict=True
        ):
            move_job(order, source, target)
        return math.fsum(abs(self.costs_of(orders) - before)) / (10 * samples)

    def insert(self, start: np.ndarray, items: np.ndarray, ties: np.ndarray) -> Trial:
        """Put each of `items` at its best place in `start`; of equally good ones, the last where `ties[item]`.

        If `start` holds all the items, each is first taken out. Otherwise those that wait stand at the end.
        """

        def cost(placed: np.ndarray) -> Cost:
            waiting = items[len(items) - (self.size - len(placed)) :]
            return self.cost_of(np.concatenate((placed, waiting)))

        return Trial(*general.build.py_func(cost, start, items, ties))

    def reinsert(self, order: np.ndarray, items: np.ndarray, ties: np.ndarray) -> Trial:
        """Take all of `items` out of a whole order, and `insert` them."""
        kept = np.ones(self.size, bool)
        kept[items] = False
        return self.insert(order[kept[order]], items, ties)

    def anneal(
        self,
        orders: np.ndarray,
        costs: Any,
        stream: np.ndarray,
        count: int,
        temperature: float,
        both_ways: bool,
    ) -> list[Any]:
        """Make `count` proposals (§8.6) on `orders[0]`, and keep the best order in `orders[1]`.

        `costs` is a list with the costs of both. It returns what it found, as `spend` takes that.
        """
        moves = propose(stream, self.size, count, _STEPS, both_ways)
        return self.run_loop(general.anneal, orders, costs, moves, temperature / _STEPS)

    def walk(self, start: Trial, stream: np.ndarray) -> Walk | None:
        """The kind's own strongest simple search, for `alone`. Without one, that anneals."""
        return None

    # Other problems

    def specifications(self, other: Kind) -> tuple[np.ndarray, np.ndarray]:
        """The two arrays that Eq. 22 compares, for a problem of the same size."""
        return self.checked_features(), other.checked_features()

    def padded(self, other: Kind) -> Any:
        """The problem with as many items and features as `other`, if that has more (§5.4.1)."""
        own = self.checked_features().shape
        shape = max(own[0], other.size), max(own[1], other.checked_features().shape[1])
        return self.problem if shape == own else _Relabelled(self, np.arange(shape[0]), shape[1])

    def shortened(self, orders: np.ndarray, size: int) -> np.ndarray:
        """An order, or one in each row, without the items from `size` on."""
        return orders[orders < size].reshape(*orders.shape[:-1], size)

    def matched(self, other: Kind) -> tuple[np.ndarray, np.ndarray | None] | None:
        """For each item its item in `other`, in place of our matchings, if rows of features cannot tell that.

        Second comes the same for the positions, if those have labels too. Then `relabelled` gets them as well.
        """
        return None

    def relabelled(self, items: np.ndarray) -> Any:
        """The same problem, in which item `i` is what `items[i]` is here (Fig. 4, step 5)."""
        return _Relabelled(self, items)

    def altered(self, relation: str, amount: float, rng: np.random.Generator, name: str) -> Any:
        """A relative of the problem, called `name`, by one of the relations that `relatives` explains."""
        raise InputError(
            f"{self} cannot be altered by {relation!r}, which takes a Kind with a method altered. Give a relation"
            " of your own, or list an experiment's problems outright in benchmark.instances."
        )

    def checked_features(self) -> np.ndarray:
        if self.features is None:
            raise InputError(f"{self} has no features, and so no distance to another problem.")
        features = np.asarray(self.features)
        features = features[:, None] if features.ndim == 1 else features
        is_table = features.ndim == 2 and len(features) == self.size and features.size
        if not (is_table and features.dtype.kind in "biuf" and np.isfinite(features).all()):
            raise InputError(
                f"The features of {self} must be finite numbers, in a row for each of {self.size} items."
            )
        return features.astype(float) if features.dtype.kind == "b" else features

    def run_loop(self, loop: Any, *arguments: object) -> Any:
        """Call a loop like those of `kernels/general.py` with this cost, compiled if the cost is."""
        return loop.py_func(self.cost_of, *arguments)

    def _fault(self, fault: str, order: np.ndarray) -> InputError:
        items = np.array2string(order, 999, separator=", ", threshold=20)
        return InputError(f"The cost of {self} {fault} for the order {items}.")


def check_repeatable(
    costs_of: Callable[[np.ndarray], np.ndarray], size: int, what: str, samples: int
) -> None:
    """Searches compare costs that they took at different times, and would go after lucky draws."""
    orders = permutations(generator("repeatable"), samples, size)
    for first, again in zip(costs_of(orders), costs_of(orders[::-1].copy())[::-1], strict=True):
        if first != again:
            raise InputError(f"{what} gave one order two values, {first} and {again}. It must not be random.")


class _Relabelled(Kind):
    """Another kind's problem under other numbers. Those from its size on are virtual, and cost nothing."""

    def __init__(self, kind: Kind, items: np.ndarray, columns: int | None = None) -> None:
        self._kind, self._items = kind, items
        self.size, self.name, self.words = len(items), kind.name, kind.words
        if kind.features is not None:
            features = kind.checked_features()
            more = (0, len(items) - kind.size), (0, columns - features.shape[1] if columns else 0)
            self.features = np.pad(features, more)[items]

    def cost(self, order: np.ndarray) -> Cost:
        items = self._items[order]
        return self._kind.value_of(self._kind.cost_of(items[items < self._kind.size]))

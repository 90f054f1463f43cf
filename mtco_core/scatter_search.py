"""One problem's scatter search (§8.1-8.6): the steps that STSS and MTCO share."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import chain, islice

import numpy as np

from .budget import UNLIMITED, Point, evaluations_made
from .checks import InputError
from .greedy import IteratedGreedy
from .kernels.combination import children
from .kernels.randomness import seed_from
from .kind import Cost, Kind, Trial
from .plugins import PlugIn, find, name_of
from .reference_set import ReferenceSet
from .settings import Settings

__all__ = ["ScatterSearch", "Transfers"]


@dataclass
class Transfers:
    """In how many generations one form of transfer got how far, for one task."""

    voted: int = 0  # it won its vote, and so made a trial solution
    chosen: int = 0  # the improvement started from that solution
    improved: int = 0  # and ended at a new best order


class ScatterSearch:
    """The search of one problem (§8.1), as `MultiTaskSearch.tasks` holds it.

    Attributes
    ----------
    best, value
        The incumbent, which is the best order so far, and its value.
    initial
        The best order of the first population.
    proposals, other_evaluations
        The evaluations that it has spent on the improvement, and on all else.
    trace
        For each new best: the proposals made by then, and its value.
    trace_evaluations
        For each entry of `trace`, all the evaluations that the task had spent by then.
    transfers
        By each form's name, what came of it. A second form of one name gains a prime.
    """

    def __init__(
        self,
        kind: Kind,
        objective: PlugIn,
        settings: Settings,
        stream: np.ndarray,
        left: Callable[[], int] = lambda: UNLIMITED,
        stopped: Callable[[], bool] = lambda: False,
    ) -> None:
        """`left` gives the evaluations that it can still afford."""
        self.kind, self.problem, self.objective, self.settings = kind, kind.problem, objective, settings
        self.stream, self._left, self._stopped = stream, left, stopped
        self.reference_set = ReferenceSet(settings.reference_set, kind.size)
        self.initial = np.arange(kind.size)
        self.incumbent = Trial(kind.cost_of(self.initial), self.initial)
        self.proposals = self.other_evaluations = 0
        self._new_bests: list[tuple[int, int, Cost]] = []  # after so many proposals, and evaluations
        self.transfers: dict[str, Transfers] = {}
        for form in settings.forms:
            name = name_of(form)
            while name in self.transfers:
                name += "'"
            self.transfers[name] = Transfers()
        self.walk: IteratedGreedy | None = None
        self._allowed = 0  # proposals, up to the end of this generation
        self._rng = np.random.default_rng(seed_from("improvement", stream[0]))

    @property
    def value(self) -> int | float:
        return self.kind.value_of(self.incumbent.cost)

    @property
    def best(self) -> np.ndarray:
        return self.incumbent.order

    @property
    def trace(self) -> list[tuple[int, int | float]]:
        return [(proposals, self.kind.value_of(cost)) for proposals, _, cost in self._new_bests]

    @property
    def trace_evaluations(self) -> list[int]:
        return [evaluations for _, evaluations, _ in self._new_bests]

    def timed_trace(self, seen: list[Point]) -> list[Point]:
        """Its trace, with the times at which a budget had `seen` those values."""
        indices = np.searchsorted([-point.value for point in seen], [-value for _, value in self.trace])
        steps = zip(self.trace_evaluations, indices.tolist(), self.trace, strict=True)
        return [Point(spent, seen[index].seconds, value, made) for spent, index, (made, value) in steps]

    def left(self) -> int:
        return 0 if self._stopped() else self._left()

    def diversify(self, given: list[np.ndarray]) -> None:
        """§8.2: the reference set of the `given` orders and the first population, as far as the budget goes."""
        kind, settings, before = self.kind, self.settings, evaluations_made()
        starts = islice(kind.starts_within(self._left() - len(given), self.stream), settings.population)
        for count, order in enumerate(chain(given, starts)):
            trial = kind.trial(order)
            self.other_evaluations = evaluations_made() - before
            self._admit(trial)
            if count >= len(given) and self.left() <= kind.evaluations_a_start:
                break
        self.initial, base_temperature = self.best, kind.base_temperature(self.left())
        self.other_evaluations = evaluations_made() - before
        self.temperature = settings.temperature * base_temperature
        if settings.improvement == "iterated_greedy":
            self.walk = IteratedGreedy(kind, self.incumbent, self.stream, base_temperature)
            self.walk.temperature *= settings.temperature

    def combine(self) -> Trial:
        """§8.4 and §8.5: a child of the reference set."""
        members, all_pairs = self.reference_set.members, self.settings.pairs == "all"
        orders = children(members, all_pairs, self.stream)
        if not all_pairs:
            return self.kind.trial(orders[0])
        costs = self.kind.costs_of(orders[: max(self._left(), 1)]).tolist()
        self.kind.spend(len(costs), list(enumerate(costs, 1)))
        return Trial(min(costs), orders[costs.index(min(costs))])

    def improve(self, start: Trial) -> None:
        """§8.6 and §8.3: a generation of the improvement, for the reference set."""
        evaluations = self.kind.size * (self.kind.size - 1)
        if self.settings.improvement == "annealing":
            self._admit(self._annealed(start, evaluations))
        elif self.walk:
            self._admit(self._walked(self.walk, start, evaluations))
        else:
            self._admit(self._improved_by_user(start, min(evaluations, self._left())))

    def _annealed(self, start: Trial, evaluations: int) -> Trial:
        kind, both_ways = self.kind, self.settings.moves == "both"
        orders, costs = np.array((start.order, start.order)), [start.cost, start.cost]  # current, and best
        new_bests, end = [(self.proposals, start.cost)], self.proposals + evaluations
        while self.proposals < end and (count := min(kind.at_a_time, end - self.proposals, self.left())):
            found = kind.anneal(orders, costs, self.stream, count, self.temperature, both_ways)
            if costs[1] < self.incumbent.cost:
                new_bests += [(self.proposals + at, cost) for at, cost in found]
            self.proposals += count
            kind.spend(count, found if costs[1] < self.incumbent.cost else ())
        self.temperature *= self.settings.cooling
        row = 1 if self.settings.anneal_returns == "best" else 0
        for proposals, cost in new_bests:
            if cost >= costs[row]:  # what was better than the result is lost
                self._record(proposals, cost)
        return Trial(costs[row], orders[row])

    def _walked(self, walk: IteratedGreedy, start: Trial, evaluations: int) -> Trial:
        """What it cannot use of its evaluations is left for the next generation."""
        self._record(self.proposals, start.cost)
        self._allowed += evaluations
        walk.current = walk.best = start
        for spent, cost in walk.run(min(self._allowed - self.proposals, self._left())):
            self._record(spent, cost)
        self.proposals = walk.spent
        return walk.best

    def _improved_by_user(self, start: Trial, evaluations: int) -> Trial:
        given, before = self.settings.improvement, evaluations_made()
        improvement = find("improvement", given, {})
        returned = improvement(self.problem, start.order.copy(), self.objective, evaluations, self._rng)
        self.proposals += evaluations_made() - before
        try:
            order = self.kind.checked(returned)
        except InputError as error:
            raise InputError(f"The improvement {name_of(given)} returned no order. {error}") from None
        self.other_evaluations += 1
        return self.kind.trial(order)

    def _admit(self, trial: Trial) -> None:
        is_better = not self.reference_set.costs or trial.cost < self.incumbent.cost
        if is_better or (trial.cost == self.incumbent.cost and self.settings.ties == "newer"):
            self.incumbent = trial
            self._record(self.proposals, trial.cost)
        self.reference_set.offer(*trial)

    def _record(self, proposals: int, cost: Cost) -> None:
        if not self._new_bests or cost < self._new_bests[-1][2]:
            self._new_bests.append((proposals, proposals + self.other_evaluations, cost))

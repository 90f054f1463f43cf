"""One problem's scatter search (§8.1-8.6): the steps that STSS and MTCO share."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import chain, islice

import numpy as np

from .checks import InputError
from .counting import evaluations_made
from .flowshop.heuristics import cds, neh, neh_kk1, neh_kk2, raer
from .flowshop.kernels.packing import Packed
from .flowshop.problem import Problem
from .greedy import IteratedGreedy
from .kernels.combination import children
from .kernels.randomness import seed_from
from .orders import as_order
from .plugins import PlugIn, find, name_of
from .reference_set import ReferenceSet
from .scoring import Cost, Trial, scorer_of
from .settings import Settings

__all__ = ["ScatterSearch", "Transfers"]

_CELLS_AT_A_TIME = 50_000_000  # a few milliseconds, between looks at `stopped`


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
        problem: Problem,
        objective: PlugIn,
        settings: Settings,
        stream: np.ndarray,
        stopped: Callable[[], bool],
    ) -> None:
        self.problem, self.objective, self.settings = problem, objective, settings
        self._scorer = scorer_of(problem, objective)
        self.stream, self._stopped = stream, stopped
        self.reference_set = ReferenceSet(settings.reference_set, problem.n_jobs)
        self.initial = self.best = np.arange(problem.n_jobs)
        self.proposals = self.other_evaluations = 0
        self.temperature = settings.temperature * self._scorer.base_temperature()
        self._new_bests: list[tuple[int, Cost]] = []  # the trace, in costs
        self.trace_evaluations: list[int] = []
        self.transfers: dict[str, Transfers] = {}
        for form in settings.forms:
            name = name_of(form)
            while name in self.transfers:
                name += "'"
            self.transfers[name] = Transfers()
        self.walk: IteratedGreedy | None = None
        self._budget = 0  # of the improvement, up to the end of this generation
        self._rng = np.random.default_rng(seed_from("improvement", stream[0]))

    @property
    def value(self) -> int | float:
        return self._scorer.value(self._scorer.cost(self.best))

    @property
    def packed(self) -> Packed:
        return self._scorer.packed

    @property
    def trace(self) -> list[tuple[int, int | float]]:
        return [(proposals, self._scorer.value(cost)) for proposals, cost in self._new_bests]

    @property
    def incumbent(self) -> Trial:
        return Trial(self.reference_set.costs[0], self.best)

    def diversify(self, given: list[np.ndarray]) -> None:
        """§8.2: the reference set of the first population and the `given` orders."""
        before = evaluations_made() - self.other_evaluations
        built = map(np.array, islice(self._population(), self.settings.population))
        for count, order in enumerate(chain(given, built)):
            trial = self.trial(order)
            self.other_evaluations = evaluations_made() - before
            self._admit(trial)
            if count >= len(given) and self._stopped():
                break
        self.initial = self.best
        if self.settings.improvement == "iterated_greedy":
            self.walk = IteratedGreedy(self.problem, self.objective, self.best, self.stream)
            self.walk.temperature *= self.settings.temperature

    def trial(self, order: np.ndarray) -> Trial:
        """An order that has been checked, with its cost."""
        cost = self._scorer.cost(order)
        self._scorer.spend(1, [(1, cost)])
        return Trial(cost, order)

    def combine(self) -> Trial:
        """§8.4 and §8.5: a child of the reference set."""
        members, all_pairs = self.reference_set.members, self.settings.pairs == "all"
        orders = children(members, all_pairs, self.stream)
        if not all_pairs:
            return self.trial(orders[0])
        costs = self._scorer.costs(orders).tolist()
        self._scorer.spend(len(costs), enumerate(costs, 1))
        return Trial(min(costs), orders[costs.index(min(costs))])

    def improve(self, start: Trial) -> None:
        """§8.6 and §8.3: a generation of the improvement, for the reference set."""
        evaluations = self.problem.n_jobs * (self.problem.n_jobs - 1)
        if self.settings.improvement == "annealing":
            self._admit(self._annealed(start, evaluations))
        elif self.walk:
            self._admit(self._walked(self.walk, start, evaluations))
        else:
            self._admit(self._improved_by_user(start, evaluations))

    def _annealed(self, start: Trial, evaluations: int) -> Trial:
        both_ways = self.settings.moves == "both"
        orders = np.array((start.order, start.order))  # the current one, and the best
        costs = np.array((start.cost, start.cost))
        new_bests = [(self.proposals, start.cost)]
        end = self.proposals + evaluations
        while self.proposals < end and not self._stopped():
            count = _CELLS_AT_A_TIME // self.problem.times.size + 1
            count = min(count, end - self.proposals)
            found = self._scorer.anneal(orders, costs, self.stream, count, self.temperature, both_ways)
            if costs[1] < self.reference_set.costs[0]:
                new_bests += [(self.proposals + at, cost) for at, cost in found]
            self.proposals += count
            self._scorer.spend(count, found)
        self.temperature *= self.settings.cooling
        row = 1 if self.settings.anneal_returns == "best" else 0
        result = Trial(costs.item(row), orders[row])
        for proposals, cost in new_bests:
            if cost >= result.cost:  # what was better than the result is lost
                self._record(proposals, cost)
        return result

    def _walked(self, walk: IteratedGreedy, start: Trial, evaluations: int) -> Trial:
        """What it cannot use of its evaluations is left for the next generation."""
        self._record(self.proposals, start.cost)
        self._budget += evaluations
        walk.current = walk.best = start
        for spent, cost in walk.run(evaluations, self._budget - self.proposals):
            self._record(spent, cost)
        self.proposals = walk.spent
        return walk.best

    def _improved_by_user(self, start: Trial, evaluations: int) -> Trial:
        given, before = self.settings.improvement, evaluations_made()
        returned = find("improvement", given, {})(
            self.problem, start.order.copy(), self.objective, evaluations, self._rng
        )
        self.proposals += evaluations_made() - before
        try:
            order = as_order(returned, self.problem.n_jobs)
        except InputError as error:
            raise InputError(f"The improvement {name_of(given)} returned no order. {error}") from None
        self.other_evaluations += 1
        return self.trial(order)

    def _population(self) -> Iterator[list[int]]:
        for heuristic in (neh, cds, neh_kk1, neh_kk2):
            yield heuristic(self.problem, self.objective)
        while True:
            yield raer(self.problem, self.objective, self.stream)

    def _admit(self, trial: Trial) -> None:
        costs = self.reference_set.costs
        is_better = not costs or trial.cost < costs[0]
        if is_better or (trial.cost == costs[0] and self.settings.ties == "newer"):
            self.best = trial.order
            self._record(self.proposals, trial.cost)
        self.reference_set.offer(*trial)

    def _record(self, proposals: int, cost: Cost) -> None:
        if not self._new_bests or cost < self._new_bests[-1][1]:
            self._new_bests.append((proposals, cost))
            self.trace_evaluations.append(proposals + self.other_evaluations)

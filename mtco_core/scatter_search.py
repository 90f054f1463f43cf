"""One problem's scatter search (§8.1-8.6): the steps that STSS and MTCO share."""

from collections.abc import Callable, Iterator

import numpy as np

from .heuristics import cds, neh_kk1, neh_kk2, neh_order, raer
from .kernels.annealing import anneal, propose
from .kernels.combination import best_combination
from .kernels.costs import cost_of
from .kernels.packing import Packed, base_temperature
from .reference_set import ReferenceSet
from .settings import Settings

Trial = tuple[int, np.ndarray]  # a cost and its order

_CELLS_AT_A_TIME = (
    50_000_000  # a few milliseconds of annealing, after which it may be stopped
)


class ScatterSearch:
    def __init__(
        self,
        packed: Packed,
        settings: Settings,
        rng: np.ndarray,
        stopped: Callable[[], bool],
    ) -> None:
        self.packed, self.settings, self.rng, self._stopped = (
            packed,
            settings,
            rng,
            stopped,
        )
        self.reference_set = ReferenceSet(settings.reference_set, packed.n_jobs)
        self.initial = self.best = np.arange(packed.n_jobs)
        self.proposals = 0
        self.other_evaluations = (
            0  # one for each whole order, and for each insertion position tried
        )
        self.trace: list[
            tuple[int, int]
        ] = []  # each new best: the proposals made by then, and its cost
        self.temperature = settings.temperature * base_temperature(packed)

    def diversify(self, given: list[np.ndarray]) -> None:
        """§8.2: build the reference set from the first population, and from any orders that are `given`."""
        for order in given:
            self._admit(*self.trial(order))
        for _, order in zip(
            range(self.settings.population), self._population(), strict=False
        ):
            self._admit(*self.trial(order))
            if self._stopped():
                break
        self.initial = self.best

    def trial(self, order: np.ndarray) -> Trial:
        self.other_evaluations += 1
        return cost_of(*self.packed, order), order

    def combine(self) -> Trial:
        """§8.4 and §8.5."""
        members, all_pairs = self.reference_set.members, self.settings.pairs == "all"
        self.other_evaluations += max(
            1, all_pairs * len(members) * (len(members) - 1) // 2
        )
        return best_combination(*self.packed, members, all_pairs, self.rng)

    def improve(self, cost: int, order: np.ndarray) -> None:
        """§8.6 and §8.3: one generation of annealing from `order`, whose best goes to the reference set."""
        n_jobs, both_ways = self.packed.n_jobs, self.settings.moves == "both"
        orders, costs = np.array((order, order)), np.array((cost, cost))
        self._note(self.proposals, cost)
        end = self.proposals + n_jobs * (n_jobs - 1)
        while self.proposals < end and not self._stopped():
            count = min(
                end - self.proposals, _CELLS_AT_A_TIME // self.packed.times.size + 1
            )
            moves = propose(self.rng, n_jobs, count, self.temperature, both_ways)
            records = anneal(*self.packed, orders, costs, moves)
            if costs[1] < self.trace[-1][1]:
                for tried, record in records.tolist():
                    self._note(self.proposals + tried, record)
            self.proposals += count
        self.temperature *= self.settings.cooling
        self._admit(int(costs[1]), orders[1])

    def _population(self) -> Iterator[np.ndarray]:
        n_jobs, n_machines = self.packed.n_jobs, self.packed.times.shape[1]
        for heuristic in (neh_order, cds, neh_kk1, neh_kk2):
            self.other_evaluations += (
                n_machines - 1 if heuristic is cds else n_jobs * (n_jobs + 1) // 2
            )
            yield heuristic(self.packed)
        while True:
            self.other_evaluations += n_jobs * (n_jobs + 1) // 2
            yield raer(self.packed, self.rng)

    def _admit(self, cost: int, order: np.ndarray) -> None:
        if not self.reference_set.costs or cost < self.reference_set.costs[0]:
            self.best = order
            self._note(self.proposals, cost)
        self.reference_set.offer(cost, order)

    def _note(self, proposals: int, cost: int) -> None:
        if not self.trace or cost < self.trace[-1][1]:
            self.trace.append((proposals, cost))

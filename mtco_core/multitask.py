"""The multi-task search of Figure 6 (§8.7). With no forms of transfer, it is STSS."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sized
from functools import partial
from operator import attrgetter
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .budget import UNLIMITED, Budget, evaluations_made
from .channel import Channel, Solved, Source
from .checks import InputError, check_count
from .controls import controlled
from .kernels.randomness import generator, seed_from
from .metric import have_distance, measured
from .plugins import PlugIn, find, name_of
from .problems import is_problem, kind_of
from .scatter_search import ScatterSearch
from .settings import PARTNERS, Settings
from .transformation import Renumbering, transform, unchanged

__all__ = ["MultiTaskSearch"]

_UNKNOWN_DISTANCE = 0.5  # between problems without features
_COST = attrgetter("cost")


class MultiTaskSearch:
    """MTCO (§8.7, Fig. 6): scatter searches that borrow from each other.

    Parameters
    ----------
    problems
        Problems of any kind and size, or flowshops' times. The paper has two. With more, each
        borrows from the one that `Settings.partner` chooses.
    objective
        A name such as "makespan", or a function of your own, as for `evaluate`.
    settings
        By default those of MTCO in §9.5.
    seed
        With the other arguments, it decides the result on any machine.
    stopped
        A function that is asked now and then whether to end early.
    budget
        As an algorithm gets it. Then `run` goes on until each task has spent its own.
    library
        Outcomes of earlier searches. A task may borrow from them, and they are not searched.

    Attributes
    ----------
    tasks
        A `ScatterSearch` for each problem, with its `best` order, `value`, `trace` and `transfers`.

    Examples
    --------
    >>> from mtco_core import related, taillard
    >>> first = taillard("ta001")
    >>> search = MultiTaskSearch([first, related(first, 0.1)])
    >>> orders = search.run()
    >>> search.tasks[0].value
    1278
    """

    def __init__(
        self,
        problems: Iterable[Any],
        objective: PlugIn = "makespan",
        settings: Settings | None = None,
        seed: int = 0,
        stopped: Callable[[], bool] = lambda: False,
        budget: Budget | None = None,
        library: Iterable[Any] = (),
    ) -> None:
        check_count("seed", seed, 0)
        if not isinstance(settings, Settings | None):
            raise InputError(f"settings must be Settings, not {settings!r:.40}.")
        self._objective, self._settings = objective, settings or Settings()
        self._seed, self._stopped, self._budget = seed, stopped, budget
        listed = [problems] if is_problem(problems) else problems
        self.tasks = [self._search(problem, index) for index, problem in enumerate(listed)]
        self._distances: dict[tuple[int, int], float] = {}
        self._sources: list[Source] = [*self.tasks]
        for entry in library:
            order = kind_of(entry.problem).checked(entry.order)
            self._sources.append(Solved(entry.problem, order, order))
        self._steps: list[tuple[ScatterSearch, Channel | None]] = []  # each search, and where it borrows from

    def run(
        self,
        generations: int | None = None,
        given: list[list[ArrayLike]] | None = None,
        solved: list[ArrayLike] | None = None,
    ) -> list[list[int]]:
        """Search, and return each problem's best order. A further call goes on, and takes neither `given` nor `solved`.

        Parameters
        ----------
        generations
            By default as many as the budget allows, or without one as the settings say.
        given
            For each problem, orders that join its first population.
        solved
            For `source="solved"`, a good order of each problem. Only a task that
            borrows from that problem sees it, in place of the partner's best so far.
        """
        if generations is None:
            generations = UNLIMITED if self._budget else self._settings.generations
        check_count("generations", generations, 0)
        if not self._steps:
            self._start(given or [[] for _ in self.tasks], self._checked(solved))
        elif given or solved is not None:
            raise InputError("Only the first call of run takes given or solved orders.")
        for _ in range(generations):
            if not any(task.kind.size > 1 and task.left() for task in self.tasks):
                break
            for task, channel in self._steps:
                if left := task.left():
                    # A partial solution tries half of the jobs at every place.
                    self._generation(task, channel if left > task.kind.size**2 // 2 + 3 else None)
        return [task.best.tolist() for task in self.tasks]

    def _generation(self, task: ScatterSearch, channel: Channel | None) -> None:
        """The loop of Figure 6, once, for one task."""
        settings, evaluations, incumbent = self._settings, evaluations_made(), task.incumbent
        combined = task.combine()  # §8.4, §8.5
        transferred = channel.transfer() if channel else {}  # §6
        task.other_evaluations += evaluations_made() - evaluations

        trials = [combined, *transferred.values()]
        if settings.anneal_from == "incumbent" and all(settings.forms[i] != "partial" for i in transferred):
            trials.append(incumbent)  # a reading, and not in the text
        if task.walk:
            trials.append(task.walk.current)  # a poor start would set it back
        start = min(trials, key=_COST)
        task.improve(start)  # §8.6, §8.3

        if channel:
            improved = task.incumbent.cost < incumbent.cost
            for index, trial in transferred.items():
                channel.learn(index, trial is start, improved and trial is start)

    def _search(self, problem: Any, index: int) -> ScatterSearch:
        kind, stream = kind_of(problem, self._objective), generator("scatter", self._seed, index)
        left = partial(self._budget.left, problem) if self._budget else lambda: UNLIMITED
        return ScatterSearch(kind, self._objective, self._settings, stream, left, self._stopped)

    def _checked(self, solved: list[ArrayLike] | None) -> dict[int, np.ndarray]:
        if self._settings.source != "solved":
            if solved is not None:
                raise InputError('Solved orders need the setting source="solved".')
            return {}
        if not isinstance(solved, Sized) or len(solved) != len(self.tasks):
            raise InputError(
                f'source="solved" needs run(solved=...), with an order for each of the {len(self.tasks)} problems.'
            )
        orders = {}
        for index, (task, order) in enumerate(zip(self.tasks, solved, strict=True)):
            try:
                orders[index] = task.kind.checked(order)
            except InputError as error:
                raise InputError(f"solved[{index}]: {error}") from None
        return orders

    def _start(self, given: list[list[ArrayLike]], solved: dict[int, np.ndarray]) -> None:
        if len(given) != len(self.tasks):
            raise InputError("given must hold a list of orders for each problem.")
        for task, orders in zip(self.tasks, given, strict=True):
            task.diversify([task.kind.checked(order) for order in orders])
        for target, task in enumerate(self.tasks):
            if len(self._sources) > 1 and self._settings.forms and task.left():
                self._steps += [(channel.target, channel) for channel in self._channels(target, solved)]
            else:
                self._steps.append((task, None))

    def _channels(self, target: int, solved: dict[int, np.ndarray]) -> list[Channel]:
        """To one task from its source, through their latent space (§7) and at their distance there."""
        task, nearest, settings = self.tasks[target], self._partner(target), self._settings
        source, sides = self._sources[nearest], partial(self._sides, task, target < nearest)
        ours, theirs = sides(source, True)
        apart = settings.fixed_distance
        if apart is None and settings.distance == "paper" and not have_distance(task.problem, source.problem):
            apart = _UNKNOWN_DISTANCE
        if apart is None:
            first, second = (ours, theirs) if target < nearest else (theirs, ours)
            apart = measured(settings.distance, first.problem, second.problem)
        rng = np.random.default_rng(seed_from("forms", self._seed, target))
        channel = Channel(task, source, ours, theirs, apart, rng)
        return controlled(channel, sides, solved.get(nearest), self._seed, target)

    def _partner(self, target: int) -> int:
        """The index of its source."""
        own, rule = self.tasks[target].problem, self._settings.partner
        others = [index for index in range(len(self._sources)) if index != target]
        if rule in list(PARTNERS):
            return min(others, key=partial(self._apart, target)) if len(others) > 1 else others[0]
        chosen = find("partner", rule, {})(own, [self._sources[index].problem for index in others])
        check_count(f"What the partner {name_of(rule)} returns", chosen, 0, len(others) - 1)
        return others[chosen]

    def _apart(self, *pair: int) -> float:
        first, second = sorted(pair)
        if (first, second) not in self._distances:
            a, b, settings = self._sources[first].problem, self._sources[second].problem, self._settings
            matching, apart = settings.matching if settings.partner == "matched" else None, _UNKNOWN_DISTANCE
            if have_distance(a, b):
                apart = transform(a, b, matching, settings.boundary, self._objective).distance
            self._distances[first, second] = apart
        return self._distances[first, second]

    def _sides(
        self, task: ScatterSearch, is_first: bool, source: Source, match: bool
    ) -> tuple[Renumbering, Renumbering]:
        """The task's way into the latent space, and the source's. Both directions share it, so order matters."""
        a, b = (task.problem, source.problem) if is_first else (source.problem, task.problem)
        if have_distance(a, b):
            matching = self._settings.matching if self._settings.transform and match else None
            latent = transform(a, b, matching, self._settings.boundary, self._objective)
            first, second = latent.first, latent.second
        else:
            first, second = unchanged(a, b)
        return (first, second) if is_first else (second, first)

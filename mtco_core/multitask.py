"""The multi-task search of Figure 6 (§8.7). With no forms of transfer, it is STSS."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sized

import numpy as np
from numpy.typing import ArrayLike

from .channel import Channel, measured
from .checks import InputError, check_count
from .counting import evaluations_made
from .flowshop.problem import Problem, ProblemLike, as_problem
from .kernels.randomness import generator, seed_from
from .orders import as_order
from .plugins import PlugIn
from .replacement import related
from .scatter_search import ScatterSearch
from .settings import Settings
from .transformation import Transformation, distance, transform

__all__ = ["MultiTaskSearch"]

Step = tuple[ScatterSearch, Channel | None]  # a search, and where it borrows from


class MultiTaskSearch:
    """MTCO (§8.7, Fig. 6): scatter searches that borrow from each other.

    Parameters
    ----------
    problems
        Problems of any sizes, or their times. The paper has two. With more, each
        borrows from the one that is nearest to it by Eq. 22.
    objective
        A name such as "makespan", or a function of your own, as for `evaluate`.
    settings
        By default those of MTCO in §9.5.
    seed
        With the other arguments, it decides the result on any machine.
    stopped
        A function that is asked now and then whether to end early.

    Attributes
    ----------
    tasks
        A `ScatterSearch` for each problem, with its `best` order, `value`, `trace` and
        `transfers`.

    Raises
    ------
    InputError
        If a problem, the objective, the settings or the seed is wrong.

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
        problems: Iterable[ProblemLike],
        objective: PlugIn = "makespan",
        settings: Settings | None = None,
        seed: int = 0,
        stopped: Callable[[], bool] = lambda: False,
    ) -> None:
        check_count("seed", seed, 0)
        if not isinstance(settings, Settings | None):
            raise InputError(f"settings must be Settings, not {settings!r:.40}.")
        if isinstance(problems, Problem):
            problems = [problems]
        self._objective, self._settings = objective, settings or Settings()
        self._seed, self._stopped = seed, stopped
        self.tasks = [
            self._search(as_problem(problem), "scatter", index) for index, problem in enumerate(problems)
        ]
        self._steps: list[Step] = []

    def run(
        self,
        generations: int | None = None,
        given: list[list[ArrayLike]] | None = None,
        solved: list[ArrayLike] | None = None,
    ) -> list[list[int]]:
        """Search. A further call goes on, and takes neither `given` nor `solved`.

        Parameters
        ----------
        generations
            By default as many as the settings say.
        given
            For each problem, orders that join its first population.
        solved
            For `source="solved"`, a good order of each problem. Only a task that
            borrows from that problem sees it, in place of the partner's best so far.

        Returns
        -------
        list of list of int
            Each problem's best order.

        Raises
        ------
        InputError
            If an order is missing or no permutation, or a plug-in breaks its contract.
        """
        if generations is None:
            generations = self._settings.generations
        check_count("generations", generations, 0)
        if not self._steps:
            self._start(given or [[] for _ in self.tasks], self._checked(solved))
        elif given or solved is not None:
            raise InputError("Only the first call of run takes given or solved orders.")
        for _ in range(generations):
            if self._stopped() or all(task.problem.n_jobs == 1 for task in self.tasks):
                break
            for task, channel in self._steps:
                self._generation(task, channel)
        return [task.best.tolist() for task in self.tasks]

    def _generation(self, task: ScatterSearch, channel: Channel | None) -> None:
        """The loop of Figure 6, once, for one task."""
        evaluations, incumbent = evaluations_made(), task.incumbent
        combined = task.combine()  # §8.4, §8.5
        transferred = channel.transfer() if channel else {}  # §6
        task.other_evaluations += evaluations_made() - evaluations

        trials = [combined, *transferred.values()]
        forms = [self._settings.forms[index] for index in transferred]
        if self._settings.anneal_from == "incumbent" and "partial" not in forms:
            trials.append(incumbent)  # a reading, and not in the text
        if task.walk:
            trials.append(task.walk.current)  # a poor start would set it back
        start = min(trials, key=lambda trial: trial.cost)
        task.improve(start)  # §8.6, §8.3

        if channel:
            improved = task.incumbent.cost < incumbent.cost
            for index, trial in transferred.items():
                channel.learn(index, trial is start, improved and trial is start)

    def _search(self, problem: Problem, role: str, index: int) -> ScatterSearch:
        stream = generator(role, self._seed, index)
        return ScatterSearch(problem, self._objective, self._settings, stream, self._stopped)

    def _checked(self, solved: list[ArrayLike] | None) -> list[np.ndarray] | None:
        if self._settings.source != "solved":
            if solved is not None:
                raise InputError('Solved orders need the setting source="solved".')
            return None
        if not isinstance(solved, Sized) or len(solved) != len(self.tasks):
            raise InputError(
                'source="solved" needs run(solved=...), with an order for each of the'
                f" {len(self.tasks)} problems."
            )
        orders = []
        for index, (task, order) in enumerate(zip(self.tasks, solved, strict=True)):
            try:
                orders.append(as_order(order, task.problem.n_jobs))
            except InputError as error:
                raise InputError(f"solved[{index}]: {error}") from None
        return orders

    def _start(self, given: list[list[ArrayLike]], solved: list[np.ndarray] | None) -> None:
        if len(given) != len(self.tasks):
            raise InputError("given must hold a list of orders for each problem.")
        for task, orders in zip(self.tasks, given, strict=True):
            task.diversify([as_order(order, task.problem.n_jobs) for order in orders])
        for target, task in enumerate(self.tasks):
            if len(self.tasks) > 1 and self._settings.forms and not self._stopped():
                self._steps += self._borrowing(target, solved)
            else:
                self._steps.append((task, None))

    def _borrowing(self, target: int, solved: list[np.ndarray] | None) -> list[Step]:
        """The step of one task, and that of its decoy if it has one."""
        source = self._nearest(target)
        task, partner = self.tasks[target], self.tasks[source]
        # Both directions share one latent space, so the earlier task comes first.
        pair = [task, partner] if target < source else [partner, task]
        latent = self._transformed(pair, True)  # §7
        apart = self._settings.fixed_distance
        if apart is None:
            problems = latent.first.problem, latent.second.problem
            apart = measured(self._settings.distance, *problems)

        receivers = [task]
        if self._settings.source in ("decoy", "unmatched_decoy"):  # not in the paper
            unrelated = related(partner.problem, 1, seed_from("decoy", self._seed))
            decoy = self._search(unrelated, "decoy", target)
            decoy.diversify([])
            pair[pair.index(partner)] = decoy
            latent = self._transformed(pair, self._settings.source == "decoy")
            receivers.append(decoy)

        rng = np.random.default_rng(seed_from("forms", self._seed, target))
        sides = {pair[0]: latent.first, pair[1]: latent.second}
        known = solved[source] if solved else None
        return [(one, Channel(one, sides, apart, rng, known)) for one in receivers]

    def _nearest(self, target: int) -> int:
        problems = [task.problem for task in self.tasks]

        def apart(other: int) -> float:
            return distance(problems[other], problems[target], None, self._objective)

        others = [index for index in range(len(problems)) if index != target]
        return min(others, key=apart)

    def _transformed(self, pair: list[ScatterSearch], match: bool) -> Transformation:
        settings = self._settings
        matching = settings.matching if settings.transform and match else None
        a, b = (task.problem for task in pair)
        return transform(a, b, matching, settings.boundary, self._objective)

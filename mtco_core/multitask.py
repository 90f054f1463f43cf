"""The multi-task search of Figure 6. With no forms of transfer, it is STSS."""

from collections.abc import Callable
from operator import itemgetter

import numpy as np

from .kernels.packing import pack
from .kernels.randomness import generator, permutation
from .problem import Problem
from .scatter_search import ScatterSearch, Trial
from .settings import Settings
from .transfer import non_invariant_jobs, partial_solution, solution_evolution
from .transformation import transform
from .voting import Vote


class MultiTaskSearch:
    """The paper has two problems. With more, each borrows from the one nearest to it."""

    def __init__(
        self,
        problems: list[Problem],
        objective: str,
        settings: Settings,
        seed: int,
        stopped: Callable[[], bool] = lambda: False,
    ) -> None:
        self._problems, self._settings, self._stopped = problems, settings, stopped
        self.tasks = [
            ScatterSearch(
                pack(problem, objective),
                settings,
                generator("scatter", seed, index),
                stopped,
            )
            for index, problem in enumerate(problems)
        ]

    def run(
        self,
        generations: int | None = None,
        given: list[list[np.ndarray]] | None = None,
    ) -> None:
        """`given` holds, for each problem, orders that join its first population."""
        for index, task in enumerate(self.tasks):
            task.diversify(given[index] if given else [])
        channels = [self._channel(index) for index in range(len(self.tasks))]
        for _ in range(
            self._settings.generations if generations is None else generations
        ):
            if self._stopped() or all(task.packed.n_jobs == 1 for task in self.tasks):
                return
            for task, channel in zip(self.tasks, channels, strict=True):
                self._generation(task, channel)

    def _generation(self, task: ScatterSearch, channel: "_Channel | None") -> None:
        combined = task.combine()
        transferred = channel.transfer() if channel else {}
        trials = [combined, *transferred.values()]
        if self._settings.anneal_from == "incumbent" and "partial" not in transferred:
            trials.append((task.reference_set.costs[0], task.best))
        task.improve(*min(trials, key=itemgetter(0)))

    def _channel(self, target: int) -> "_Channel | None":
        others = [index for index in range(len(self.tasks)) if index != target]
        if not others or not self._settings.forms or self._stopped():
            return None
        problems = self._problems
        source = min(
            others,
            key=lambda other: (
                transform(problems[other], problems[target], None).distance
            ),
        )
        return _Channel(problems, self.tasks, source, target, self._settings)


class _Channel:
    """What one task learns from another. Orders cross in the latent space of the transformation."""

    def __init__(
        self,
        problems: list[Problem],
        tasks: list[ScatterSearch],
        source: int,
        target: int,
        settings: Settings,
    ) -> None:
        self._source, self._target, self._settings = (
            tasks[source],
            tasks[target],
            settings,
        )
        first, second = sorted(
            (source, target)
        )  # so that both directions share one latent space
        matching = settings.matching if settings.transform else None
        latent = transform(
            problems[first], problems[second], matching, settings.boundary
        )
        self._theirs, self._ours = (latent.first, latent.second)[
            :: 1 if source == first else -1
        ]
        distance = (
            latent.distance
            if settings.fixed_distance is None
            else settings.fixed_distance
        )
        self._votes = {form: Vote(distance) for form in settings.forms}

    def transfer(self) -> dict[str, Trial]:
        """A trial solution for each form that wins its vote."""
        forms = [form for form, vote in self._votes.items() if vote.cast()]
        if not forms:
            return {}
        knowledge = self._knowledge()
        return {
            form: self._target.trial(self._learn(form, *knowledge)) for form in forms
        }

    def _knowledge(self) -> tuple[np.ndarray, np.ndarray]:
        """The source's initial and best orders in the latent space, or a placebo's."""
        target, ours = self._target, self._ours
        if self._settings.source == "random":
            return permutation(target.rng, len(ours.jobs)), permutation(
                target.rng, len(ours.jobs)
            )
        if self._settings.source == "own":
            members = target.reference_set.members
            return ours.forward(target.initial), ours.forward(
                members[permutation(target.rng, len(members))[0]]
            )
        return self._theirs.forward(self._source.initial), self._theirs.forward(
            self._source.best
        )

    def _learn(self, form: str, initial: np.ndarray, best: np.ndarray) -> np.ndarray:
        target, ours = self._target, self._ours
        if form == "complete":
            return ours.back(best)
        if form == "evolution":
            return ours.back(
                solution_evolution(initial, best, ours.forward(target.initial))
            )
        jobs = non_invariant_jobs(
            ours.back(best), target.best, self._settings.partial_counts, target.rng
        )
        target.other_evaluations += sum(
            range(target.packed.n_jobs - len(jobs) + 1, target.packed.n_jobs + 1)
        )
        return partial_solution(target.packed, target.best, jobs)

"""Earlier schedules as the first orders of today's problems."""

from collections.abc import Iterator

import numpy as np

from mtco_core.flowshop.kernels.packing import Packed
from mtco_core.flowshop.problem import Problem

from ..schedule import Schedule
from .effort import Effort
from .groups import likeness, probes_of
from .local import complete
from .pairing import carry_over, pairings, standardised

_ALL_TRIED = 4  # of more schedules than this, only the likeliest are tried on each problem


class Starts:
    def __init__(self, schedules: list[Schedule]) -> None:
        self._schedules = schedules
        self._probes = [probes_of(standardised(schedule.problem)) for schedule in schedules]

    def orders(self, index: int, problem: Problem, packed: Packed, effort: Effort) -> Iterator[np.ndarray]:
        """For the problem at `index` of its list: each likely schedule carried over, with new jobs inserted."""
        for schedule in self.likely(index, problem):
            seen = []
            for paired in pairings(problem, schedule.problem):
                if paired.tolist() not in seen:
                    seen.append(paired.tolist())
                    yield complete(packed, *carry_over(paired, np.array(schedule.sequence)), effort)

    def likely(self, index: int, problem: Problem) -> list[Schedule]:
        """That at the same place in the list, one of the same name, and the two with the nearest times."""
        schedules = self._schedules
        if len(schedules) <= _ALL_TRIED:
            return schedules
        chosen = [min(index, len(schedules) - 1)]
        chosen += [i for i, old in enumerate(schedules) if problem.name and old.problem.name == problem.name][
            :1
        ]
        if alike := [i for i, old in enumerate(schedules) if old.problem.n_machines == problem.n_machines]:
            scores = likeness([self._probes[i] for i in alike], standardised(problem))
            chosen += [alike[rank] for rank in scores.argsort(kind="stable")[:2]]
        return [schedules[i] for i in dict.fromkeys(chosen)]

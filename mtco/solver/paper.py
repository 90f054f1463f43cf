"""The paper's algorithms behind the same three methods as our own solver."""

import math
from functools import cache
from threading import Event
from typing import Any

import numpy as np

from mtco_core.flowshop.kernels.packing import pack
from mtco_core.flowshop.problem import Problem
from mtco_core.multitask import MultiTaskSearch
from mtco_core.settings import Settings

from ..schedule import Schedule
from .effort import Effort
from .starts import Starts


class PaperSearch:
    """An iteration is a generation. Given only a deadline, generations go on until then."""

    def __init__(
        self,
        problems: list[Problem],
        objective: str,
        seed: int,
        transfer: bool,
        start: list[Schedule],
        halt: Event,
    ) -> None:
        self._problems, self._starts, self._effort = problems, Starts(start), Effort(math.inf, math.inf, halt)
        self._packs = [pack(problem, objective) for problem in problems]
        settings = Settings() if transfer else Settings(forms=())
        self._search = MultiTaskSearch(problems, objective, settings, seed, lambda: not self._effort.left())

    def best(self) -> list[tuple[np.ndarray, int, int | None]]:
        return [(task.best, int(task.incumbent.cost), None) for task in self._search.tasks]

    def compile(self) -> None:
        for packed in self._packs:
            _compile(packed.times.dtype)

    def run(self, iterations: int | None, deadline: float) -> None:
        self._effort.deadline = deadline
        given: list[list[Any]] = [
            list(self._starts.orders(index, problem, packed, self._effort))
            for index, (problem, packed) in enumerate(zip(self._problems, self._packs, strict=True))
        ]
        self._search.run(2**62 if iterations is None and deadline < math.inf else iterations, given)


@cache
def _compile(lanes: np.dtype) -> None:
    """Call every kernel that a problem in such lanes needs, so that none compiles while the clock runs."""
    longest = int(np.iinfo(lanes).max) // 16
    problem = Problem([[1, longest], [3, 1], [2, 2]])
    MultiTaskSearch([problem, problem]).run(1)

"""Reference schedules, which stand in for the optimal ones of §9.4."""

from dataclasses import dataclass
from typing import TypedDict

from mtco import iterated_greedy
from mtco_core import evaluate
from mtco_core.kernels.randomness import generator

from .work import Inputs, Work


class ReferenceRow(TypedDict):
    value: float
    sequence: list[int]


@dataclass(frozen=True)
class GreedyReference(Work):
    """By the plain iterated greedy, for so many `iterations` or else `evaluations`."""

    problem: str
    iterations: int | None
    objective: str
    seed: int
    evaluations: int | None = None

    def compute(self, inputs: Inputs) -> list[ReferenceRow]:
        problem, stream = inputs.problem(self.problem), generator("reference", self.problem, self.seed)
        order = iterated_greedy(
            problem, self.objective, iterations=self.iterations, evaluations=self.evaluations, seed=stream
        )
        return [ReferenceRow(value=evaluate(problem, order, self.objective), sequence=order)]

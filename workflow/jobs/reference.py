"""Reference schedules, which stand in for the optimal ones of §9.4."""

from dataclasses import dataclass
from typing import TypedDict

from mtco import iterated_greedy
from mtco_core import MultiTaskSearch, Settings, evaluate
from mtco_core.kernels.randomness import generator, seed_from

from .work import Inputs, Work

_STSS_SHARE = 0.2  # of the evaluations, at most


class ReferenceRow(TypedDict):
    value: float
    sequence: list[int]


@dataclass(frozen=True)
class GreedyReference(Work):
    """By the plain iterated greedy."""

    problem: str
    iterations: int
    objective: str
    seed: int

    def compute(self, inputs: Inputs) -> list[ReferenceRow]:
        problem, stream = inputs.problem(self.problem), generator("reference", self.problem, self.seed)
        order = iterated_greedy(problem, self.objective, iterations=self.iterations, seed=stream)
        return [ReferenceRow(value=evaluate(problem, order, self.objective), sequence=order)]


@dataclass(frozen=True)
class FunctionReference(Work):
    """Iterated greedy from the result of STSS. Alone, it is stuck early on some objectives, such as a tour."""

    problem: str
    evaluations: int
    objective: str
    seed: int

    def compute(self, inputs: Inputs) -> list[ReferenceRow]:
        problem, stream = inputs.problem(self.problem), generator("reference", self.problem, self.seed)
        affordable = int(_STSS_SHARE * self.evaluations) // problem.n_jobs**2
        settings = Settings(forms=(), generations=min(affordable, Settings().generations))
        seed = seed_from("reference", self.problem, self.seed)
        (start,) = MultiTaskSearch([problem], self.objective, settings, seed).run()
        left = self.evaluations - settings.generations * problem.n_jobs**2
        order = iterated_greedy(problem, self.objective, evaluations=left, seed=stream, start=start)
        return [ReferenceRow(value=evaluate(problem, order, self.objective), sequence=order)]

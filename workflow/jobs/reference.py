"""The stage `reference_schedules`: orders that stand in for the optimal ones of §9.4."""

from dataclasses import dataclass
from typing import TypedDict

from mtco import iterated_greedy
from mtco.algorithms.alone import alone
from mtco_core import MultiTaskSearch, Settings, evaluate
from mtco_core.algorithm import Algorithm
from mtco_core.kernels.randomness import generator, seed_from

from .runner import main
from .work import Inputs, Work

_STSS_SHARE = 0.2  # of the evaluations, at most
_SOLVER, _ALONE = "mtco/solving.py", "mtco/algorithms/alone.py"


class ReferenceRow(TypedDict):
    value: float
    sequence: list[int]


@dataclass(frozen=True)
class SolverReference(Work):
    """By our own solver. `iterations` are counted and never timed, so every processor finds the same order."""

    NEVER_RUNS = (_ALONE,)

    problem: str
    iterations: int
    objective: str
    seed: int

    def compute(self, inputs: Inputs) -> list[ReferenceRow]:
        from mtco import solve  # slow to import

        problem, seed = inputs.problem(self.problem), seed_from("reference", self.problem, self.seed)
        (found,) = solve([problem], objective=self.objective, iterations=self.iterations, seed=seed)
        return [ReferenceRow(value=found.value, sequence=found.sequence)]


@dataclass(frozen=True)
class AloneReference(Work):
    """For any other kind than the flowshop."""

    NEVER_RUNS = (_SOLVER,)

    problem: str
    evaluations: int
    objective: str
    seed: int

    def compute(self, inputs: Inputs) -> list[ReferenceRow]:
        problem, seed = inputs.problem(self.problem), seed_from("reference", self.problem, self.seed)
        (found,) = Algorithm(alone, "alone", {}).run([problem], self.objective, self.evaluations, seed=seed)
        return [ReferenceRow(value=found.value, sequence=found.order)]


@dataclass(frozen=True)
class GreedyReference(Work):
    """By the plain iterated greedy."""

    NEVER_RUNS = (_SOLVER, _ALONE)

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

    NEVER_RUNS = (_SOLVER, _ALONE)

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


if __name__ == "__main__":
    main(globals())

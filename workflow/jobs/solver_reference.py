"""Reference schedules from our own solver. Apart from the others, so that an edit to it reruns only these."""

from dataclasses import dataclass

from mtco import solve
from mtco_core.kernels.randomness import seed_from

from .reference import ReferenceRow
from .work import Inputs, Work


@dataclass(frozen=True)
class SolverReference(Work):
    """`iterations` are counted and never timed, so every processor finds the same order."""

    problem: str
    iterations: int
    objective: str
    seed: int

    def compute(self, inputs: Inputs) -> list[ReferenceRow]:
        problem, seed = inputs.problem(self.problem), seed_from("reference", self.problem, self.seed)
        (found,) = solve([problem], objective=self.objective, iterations=self.iterations, seed=seed)
        return [ReferenceRow(value=found.value, sequence=found.sequence)]

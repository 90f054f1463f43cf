"""The stage `solve_library` (§10): problems that are solved beforehand, for the searches to borrow from."""

from dataclasses import dataclass
from typing import TypedDict

from mtco.algorithms.alone import alone
from mtco_core.algorithm import Algorithm
from mtco_core.kernels.randomness import seed_from

from .runner import main
from .work import Inputs, Work


class EntryRow(TypedDict):
    value: float
    sequence: list[int]
    evaluations: int
    seconds: float


@dataclass(frozen=True)
class Entry(Work):
    problem: str
    evaluations: int
    objective: str
    seed: int

    def compute(self, inputs: Inputs) -> list[EntryRow]:
        problem, seed = inputs.problem(self.problem), seed_from("library", self.problem, self.seed)
        (found,) = Algorithm(alone, "alone", {}).run([problem], self.objective, self.evaluations, seed=seed)
        return [
            EntryRow(
                value=found.value, sequence=found.order, evaluations=found.evaluations, seconds=found.seconds
            )
        ]


if __name__ == "__main__":
    main(globals())

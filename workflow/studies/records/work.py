"""Our own solver on one problem, on a counted budget."""

from dataclasses import dataclass
from typing import TypedDict

from mtco import solve

from ...confirmation import confirm
from ...jobs.work import Inputs, Work


class RecordRow(TypedDict):
    objective: str
    jobs: int
    machines: int
    iterations: int
    value: float
    optimal: bool
    sequence: list[int]


@dataclass(frozen=True)
class Record(Work):
    problem: str
    objective: str
    iterations: int
    seed: int

    def compute(self, inputs: Inputs) -> list[RecordRow]:
        problem = inputs.problem(self.problem)
        (schedule,) = solve([problem], objective=self.objective, iterations=self.iterations, seed=self.seed)
        confirm(schedule)
        row = RecordRow(
            objective=self.objective,
            jobs=problem.n_jobs,
            machines=problem.n_machines,
            iterations=self.iterations,
            value=schedule.value,
            optimal=schedule.optimal,
            sequence=schedule.sequence,
        )
        return [row]

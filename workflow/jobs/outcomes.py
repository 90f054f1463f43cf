"""What is stored of one run on one instance, whichever algorithm made it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from mtco_core.kernels.randomness import seed_from
from mtco_core.objectives import evaluate
from mtco_core.problem import Problem
from mtco_core.transformation import distance

from .instances import problem_of


@dataclass(frozen=True)
class Outcome:
    """One problem's result. `trace` has each new best: the proposals made by then, and its cost."""

    sequence: Any
    proposals: int | None = None
    other_evaluations: int | None = None
    trace: Sequence[tuple[int, float]] = ()


@dataclass(frozen=True)
class Run:
    problem: str
    p_r: float
    repetition: int
    objective: str
    seed: int
    due_date_span: float | None = None

    @property
    def problems(self) -> list[Problem]:
        return [problem_of(self.problem, p_r, self.seed, self.due_date_span) for p_r in (None, self.p_r)]

    @property
    def own_seed(self) -> int:
        """The same for every algorithm, which pairs their runs. 32 bits, since some libraries take no more."""
        return seed_from("run", self.problem, self.p_r, self.repetition, self.seed) % 2**32

    def rows(self, outcomes: list[Outcome]) -> list[dict[str, Any]]:
        """A row for each problem. Every order is checked and evaluated here, on problems made afresh."""
        problems = self.problems
        return [
            {
                "problem": self.problem,
                "p_r": self.p_r,
                "distance": distance(problems[0], problems[1]),
                "repetition": self.repetition,
                "task": task,
                "value": evaluate(problem, outcome.sequence, self.objective),
                "proposals": outcome.proposals,
                "other_evaluations": outcome.other_evaluations,
                "sequence": [int(job) for job in outcome.sequence],
                "trace_proposals": [proposals for proposals, _ in outcome.trace],
                "trace_values": [value for _, value in outcome.trace],
            }
            for task, (problem, outcome) in enumerate(zip(problems, outcomes, strict=True), start=1)
        ]

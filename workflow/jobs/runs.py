"""One run on one instance, and what is stored of it, whichever algorithm made it."""

from dataclasses import dataclass
from functools import cached_property
from statistics import fmean
from typing import Any

from mtco_core import Problem, distance, evaluate
from mtco_core.kernels.randomness import seed_from
from mtco_core.orders import as_order

from .instances import problem_of


@dataclass(frozen=True)
class Run:
    """The instance is the problems of `sources`; or with `p_r`, one problem and its altered copy."""

    sources: list[str]
    p_r: float | None
    repetition: int
    objective: str
    seed: int
    due_date_span: float | None = None

    @cached_property
    def problems(self) -> list[Problem]:
        chances = [None] if self.p_r is None else [None, self.p_r]
        return [
            problem_of(source, p_r, self.seed, self.due_date_span)
            for source in self.sources
            for p_r in chances
        ]

    @property
    def own_seed(self) -> int:
        """The same for every algorithm, which pairs their runs. 32 bits, since some libraries take no more."""
        return seed_from("run", *self.sources, self.p_r, self.repetition, self.seed) % 2**32

    def rows(self, sequences: list[Any], spent: list[dict[str, Any]]) -> list[dict[str, Any]]:
        """A row for each problem, with the columns in `spent`. Every order is checked and evaluated here."""
        rows, apart = [], self._distance()
        for task, (problem, sequence, columns) in enumerate(
            zip(self.problems, sequences, spent, strict=True)
        ):
            order = as_order(sequence, problem.n_jobs)
            rows.append(
                {
                    "p_r": self.p_r,
                    "distance": apart,
                    "repetition": self.repetition,
                    "task": task + 1,
                    "value": evaluate(problem, order, self.objective),
                    "sequence": order.tolist(),
                    **columns,
                }
            )
        return rows

    def _distance(self) -> float:
        """The mean distance from each problem to the nearest other."""
        problems = self.problems
        nearest = [1.0] * len(problems)
        for second, b in enumerate(problems):
            for first, a in enumerate(problems[:second]):
                apart = distance(a, b, objective=self.objective)
                nearest[first], nearest[second] = min(nearest[first], apart), min(nearest[second], apart)
        return fmean(nearest)

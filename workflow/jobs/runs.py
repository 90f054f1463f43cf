"""One run on one instance, and what is stored of it, whichever algorithm made it."""

from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypedDict

from mtco_core import Problem, evaluate
from mtco_core.kernels.randomness import seed_from
from mtco_core.orders import as_order

from .benchmark import name_of
from .work import Inputs, Work


class Point(NamedTuple):
    """A new best value, and what had been spent on its problem by then."""

    proposals: int
    evaluations: int
    value: float


class TransferRow(TypedDict):
    """In how many generations a form of transfer got how far."""

    form: str
    voted: int
    chosen: int
    new_best: int


class Outcome(NamedTuple):
    """What a run did on one problem."""

    order: object
    proposals: int
    other_evaluations: int
    trace: Sequence[Point] = ()
    budget: int | None = None
    transfers: Sequence[TransferRow] = ()


class RunRow(TypedDict):
    repetition: int
    task: int
    value: float
    sequence: list[int]
    proposals: int
    other_evaluations: int
    trace_proposals: list[int]
    trace_evaluations: list[int]
    trace_values: list[float]
    budget: int | None
    transfers: list[TransferRow]


@dataclass(frozen=True)
class Run(Work):
    """The instance is the problems of `sources`; or with `p_r`, one problem and its altered copy."""

    sources: list[str]
    p_r: float | None
    repetition: int
    objective: str
    seed: int

    @abstractmethod
    def outcomes(self, problems: list[Problem], inputs: Inputs) -> list[Outcome]: ...

    @property
    def own_seed(self) -> int:
        """The same for every algorithm, which pairs their runs. 32 bits, since some libraries take no more."""
        return seed_from("run", *self.sources, self.p_r, self.repetition, self.seed) % 2**32

    def compute(self, inputs: Inputs) -> list[RunRow]:
        """A row for each problem. Every order is checked and evaluated here."""
        names = self.sources if self.p_r is None else [*self.sources, name_of(self.sources[0], self.p_r)]
        problems, rows = [inputs.problem(name) for name in names], []
        for task, outcome in enumerate(self.outcomes(problems, inputs)):
            order = as_order(outcome.order, problems[task].n_jobs)
            row = RunRow(
                repetition=self.repetition,
                task=task + 1,
                value=evaluate(problems[task], order, self.objective),
                sequence=order.tolist(),
                proposals=outcome.proposals,
                other_evaluations=outcome.other_evaluations,
                trace_proposals=[point.proposals for point in outcome.trace],
                trace_evaluations=[point.evaluations for point in outcome.trace],
                trace_values=[point.value for point in outcome.trace],
                budget=outcome.budget,
                transfers=list(outcome.transfers),
            )
            rows.append(row)
        return rows

"""The stage `search` (§9.5-9.8): one run of any algorithm on one instance."""

import functools
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, TypedDict

from mtco_core import Outcome, count_evaluations, kind_of, related
from mtco_core.algorithm import Algorithm, paper_evaluations

from .runner import main
from .targets import built, load_target
from .work import Inputs, Work


class TransferRow(TypedDict):
    """In how many generations a form of transfer got how far."""

    form: str
    voted: int
    chosen: int
    new_best: int


class RunRow(TypedDict):
    repetition: int
    task: int
    value: float
    sequence: list[int]
    proposals: int
    other_evaluations: int
    trace_proposals: list[int]
    trace_evaluations: list[int]
    trace_seconds: list[float]
    trace_values: list[float]
    seconds: float
    budget: int | None
    transfers: list[TransferRow]


@dataclass(frozen=True)
class Search(Work):
    """Its budget is what the search with the key `budget_of` evaluated, or the proposals of so many `generations`.

    With neither, the algorithm is the paper's and runs its own generations.
    """

    problems: list[str]
    objective: str
    seed: int
    repetition: int
    target: str
    settings: dict[str, Any]
    budget_of: str | None = None
    generations: int | None = None
    solved: Sequence[str] = ()  # for source=solved, the keys of the problems' reference schedules
    labels: Sequence[Mapping[str, Any]] = ()  # each problem's names, which the store otherwise does without
    has_unrelated_partners: bool = False

    def compute(self, inputs: Inputs) -> list[RunRow]:
        problems = [inputs.problem(name) for name in self.problems]
        for task, names in enumerate(self.labels):
            problems[task] = replace(problems[task], **names) if names else problems[task]
        keys = (
            {"solved": [inputs.stored(key)["rows"][0]["sequence"] for key in self.solved]}
            if self.solved
            else {}
        )
        budgets = self._budgets(problems, inputs)

        def run(tasks: list[Any]) -> list[Outcome]:
            algorithm = algorithm_of(self.target, built(self.settings) | keys)
            return algorithm.run(tasks, self.objective, budgets, seed=self.seed)

        if (
            self.has_unrelated_partners
        ):  # each problem is solved once, with others in the places of all the rest
            others = [related(problem, 1, self.seed) for problem in problems]
            outcomes = [
                run([*others[:task], one, *others[task + 1 :]])[task] for task, one in enumerate(problems)
            ]
        else:
            outcomes = run(problems)
        return [self._row(task, one, budgets[task] if budgets else None) for task, one in enumerate(outcomes)]

    def _budgets(self, problems: list[Any], inputs: Inputs) -> list[int] | None:
        if self.budget_of is not None:
            return [
                row["proposals"] + row["other_evaluations"] for row in inputs.stored(self.budget_of)["rows"]
            ]
        if self.generations is not None:
            return [paper_evaluations(kind_of(problem).size, self.generations) for problem in problems]
        return None

    def _row(self, task: int, outcome: Outcome, budget: int | None) -> RunRow:
        trace = outcome.trace
        return RunRow(
            repetition=self.repetition,
            task=task + 1,
            value=outcome.value,
            sequence=outcome.order,
            proposals=outcome.proposals,
            other_evaluations=outcome.evaluations - outcome.proposals,
            trace_proposals=[one.evaluations if one.proposals is None else one.proposals for one in trace],
            trace_evaluations=[point.evaluations for point in trace],
            trace_seconds=[round(point.seconds, 6) for point in trace],
            trace_values=[point.value for point in trace],
            seconds=round(outcome.seconds, 6),
            budget=budget,
            transfers=[
                TransferRow(form=form, voted=counts.voted, chosen=counts.chosen, new_best=counts.improved)
                for form, counts in outcome.transfers.items()
            ],
        )


def algorithm_of(target: str, settings: Mapping[str, Any]) -> Algorithm:
    """`settings` may hold the keys by which Hydra is told how to make a call."""
    found = load_target(target)
    keys = {
        key: value for key, value in settings.items() if key not in ("_partial_", "_convert_", "_recursive_")
    }
    return Algorithm(functools.partial(found) if settings.get("_partial_") else found, target, keys)


def imported(problems: list[Any], orders: list[list[int]], spent: list[int], **_: object) -> list[list[int]]:
    """The algorithm of a variant whose `orders` another program found."""
    for problem, count in zip(problems, spent, strict=True):
        count_evaluations(count, problem)
    return orders


if __name__ == "__main__":
    main(globals())

"""The stage `search` (§9.5-9.8): one run of any algorithm on one instance."""

import functools
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypedDict

from mtco_core import Outcome, count_evaluations, evaluate, kind_of, related
from mtco_core.algorithm import Algorithm, paper_evaluations
from mtco_core.kernels.randomness import seed_from

from .runner import main
from .targets import built, load_target
from .work import Inputs, Labels, Work


class TransferRow(TypedDict):
    """In how many generations a form of transfer got how far."""

    form: str
    voted: int
    chosen: int
    new_best: int


class SourceRow(TypedDict):
    source: int  # the tasks count from 1, and the library's entries follow
    borrowed: int
    helped: int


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
    sources: list[SourceRow]


@dataclass(frozen=True)
class Search(Work):
    """Each task's budget is `evaluations`; or what it took in the search with the key `budget_of`; or the proposals
    of so many `generations`. With none of these, the algorithm is the paper's and runs its own generations."""

    problems: list[str]
    objective: str
    seed: int
    repetition: int
    target: str
    settings: Any  # with `chosen_by`, a list of them
    evaluations: int | None = None
    budget_of: str | None = None
    generations: int | None = None
    chosen_by: str | None = None  # the key of a `Choice`
    solved: Sequence[str] = ()  # for source=solved, the keys of the problems' reference schedules
    library: Sequence[
        tuple[str, str | list[int]]
    ] = ()  # each problem, with its order or the key of an `Entry`
    labels: Sequence[Labels] = ()  # of the problems, and then of the library's
    real_tasks: Sequence[int] = ()  # for a control: each of these is solved beside unrelated problems

    def compute(self, inputs: Inputs) -> list[RunRow]:
        labelled = inputs.labelled([*self.problems, *(name for name, _ in self.library)], self.labels)
        problems, budgets = (
            labelled[: len(self.problems)],
            self._budgets(labelled[: len(self.problems)], inputs),
        )
        settings = self._settings(inputs)

        def run(tasks: list[Any], library: Sequence[Outcome] = ()) -> list[Outcome]:
            algorithm = algorithm_of(self.target, built(settings))
            return algorithm.run(tasks, self.objective, budgets, seed=self.seed, library=library)

        if self.real_tasks:
            others = [
                related(problem, 1, seed_from(self.seed, task) if task > 1 else self.seed)
                for task, problem in enumerate(problems)
            ]
            outcomes = {
                task: run([*others[:task], problems[task], *others[task + 1 :]])[task]
                for task in self.real_tasks
            }
        else:
            outcomes = dict(enumerate(run(problems, self._library(labelled[len(problems) :], inputs))))
        return [self._row(task, one, budgets[task] if budgets else None) for task, one in outcomes.items()]

    def _settings(self, inputs: Inputs) -> dict[str, Any]:
        settings = self.settings
        if self.chosen_by:
            settings = settings[
                [row["is_chosen"] for row in inputs.stored(self.chosen_by)["rows"]].index(True)
            ]
        if self.solved and settings["source"] == "solved":
            return settings | {"solved": [inputs.stored(key)["rows"][0]["sequence"] for key in self.solved]}
        return settings

    def _library(self, problems: list[Any], inputs: Inputs) -> list[Outcome]:
        orders = [
            inputs.stored(one)["rows"][0]["sequence"] if isinstance(one, str) else one
            for _, one in self.library
        ]
        pairs = zip(problems, orders, strict=True)
        return [Outcome(problem, order, evaluate(problem, order, self.objective)) for problem, order in pairs]

    def _budgets(self, problems: list[Any], inputs: Inputs) -> list[int] | None:
        if self.evaluations is not None:
            return [self.evaluations] * len(problems)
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
            sources=[
                SourceRow(source=source + 1, borrowed=borrowed, helped=helped)
                for source, (borrowed, helped) in sorted(outcome.sources.items())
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

"""One run of someone else's algorithm: one that a `_target_` names, or one whose orders are in a file."""

import functools
import inspect
from dataclasses import dataclass
from typing import Any

from mtco_core import InputError, Problem, evaluate, evaluations_made, related
from mtco_core.counting import traced
from mtco_core.orders import as_order

from .runs import Outcome, Point, Run
from .targets import built, keywords_of, load_target
from .work import Inputs


@dataclass(frozen=True)
class Budgeted(Run):
    """Its budget is all that the search with the key `budget_of` evaluated, or else the paper's proposals."""

    budget_of: str | None
    generations: int | None

    def budgets(self, problems: list[Problem], inputs: Inputs) -> list[int]:
        if self.budget_of is not None:
            return [
                row["proposals"] + row["other_evaluations"] for row in inputs.stored(self.budget_of)["rows"]
            ]
        return [(self.generations or 0) * problem.n_jobs * (problem.n_jobs - 1) for problem in problems]


@dataclass(frozen=True)
class Imported(Budgeted):
    orders: list[list[int]]
    evaluations: list[int]

    def outcomes(self, problems: list[Problem], inputs: Inputs) -> list[Outcome]:
        tasks = zip(self.orders, self.evaluations, self.budgets(problems, inputs), strict=True)
        return [Outcome(order, 0, spent, budget=budget) for order, spent, budget in tasks]


@dataclass(frozen=True)
class PlugIn(Budgeted):
    """Nothing that it returns is trusted."""

    target: str
    settings: dict[str, object]
    is_control: bool = False

    def outcomes(self, problems: list[Problem], inputs: Inputs) -> list[Outcome]:
        budgets = self.budgets(problems, inputs)
        if not self.is_control:
            return self._solve(problems, budgets)
        # Each problem is solved once, beside unrelated problems in the places of all the others.
        unrelated, outcomes = [related(problem, 1, self.own_seed) for problem in problems], []
        for task, problem in enumerate(problems):
            outcomes.append(self._solve([*unrelated[:task], problem, *unrelated[task + 1 :]], budgets)[task])
        return outcomes

    def _solve(self, problems: list[Problem], budgets: list[int]) -> list[Outcome]:
        before = evaluations_made()
        with traced(problems, self.objective) as traces:
            algorithm = self._algorithm()
            returned = algorithm(
                list(problems), objective=self.objective, evaluations=list(budgets), seed=self.own_seed
            )
        shares = _shares(evaluations_made() - before, budgets)
        if not hasattr(returned, "__len__") or len(returned) != len(problems):
            raise InputError(
                f"{self.target} must return a list of {len(problems)} orders, one for each problem,"
                f" not {returned!r:.60}."
            )
        outcomes = []
        for problem, one, trace, spent, budget in zip(
            problems, returned, traces, shares, budgets, strict=True
        ):
            try:
                order = as_order(getattr(one, "sequence", one), problem.n_jobs)
            except InputError as error:
                raise InputError(f"{self.target} returned no order. {error}") from None
            value = evaluate(problem, order, self.objective)
            outcomes.append(Outcome(order, 0, spent, _ending_at(trace, spent, value), budget))
        return outcomes

    def _algorithm(self) -> Any:
        found, keywords = load_target(self.target), built(keywords_of(self.settings))
        is_made_first = inspect.isclass(found) and not self.settings.get("_partial_")
        return found(**keywords) if is_made_first else functools.partial(found, **keywords)


def _ending_at(trace: list[tuple[int, float]], spent: int, result: float) -> list[Point]:
    """An algorithm gets no credit for a better order that it saw and did not return."""
    kept = [(count, value) for count, value in trace if value >= result]
    if trace and not (kept and kept[-1][1] == result):
        kept.append((max(spent, trace[-1][0]), result))
    return [Point(count, count, value) for count, value in kept]


def _shares(count: int, budgets: list[int]) -> list[int]:
    """Evaluations are counted for the whole instance, and put down to its problems as their budgets are."""
    shares = [count * budget // max(sum(budgets), 1) for budget in budgets]
    shares[0] += count - sum(shares)
    return shares

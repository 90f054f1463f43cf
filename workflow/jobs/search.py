"""One run of the paper's search on one instance (§9.5-9.8)."""

from dataclasses import dataclass

from mtco_core import MultiTaskSearch, Problem, Settings

from .runs import Outcome, Point, Run
from .targets import built
from .work import Inputs


@dataclass(frozen=True)
class Search(Run):
    settings: dict[str, object]

    def outcomes(self, problems: list[Problem], inputs: Inputs) -> list[Outcome]:
        search = MultiTaskSearch(problems, self.objective, Settings(**built(self.settings)), self.own_seed)
        outcomes = []
        for order, task in zip(search.run(), search.tasks, strict=True):
            steps = zip(task.trace, task.trace_evaluations, strict=True)
            trace = [Point(proposals, evaluations, value) for (proposals, value), evaluations in steps]
            outcomes.append(Outcome(order, task.proposals, task.other_evaluations, trace))
        return outcomes

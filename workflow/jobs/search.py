"""One run of the paper's search on one instance (§9.5-9.8)."""

from collections.abc import Sequence
from dataclasses import dataclass

from mtco_core import MultiTaskSearch, Problem, Settings

from .runs import Outcome, Point, Run, TransferRow
from .targets import built
from .work import Inputs


@dataclass(frozen=True)
class Search(Run):
    settings: dict[str, object]
    solved: Sequence[str] = ()  # for source=solved, the keys of the problems' reference schedules

    def outcomes(self, problems: list[Problem], inputs: Inputs) -> list[Outcome]:
        search = MultiTaskSearch(problems, self.objective, Settings(**built(self.settings)), self.own_seed)
        solved = [inputs.stored(key)["rows"][0]["sequence"] for key in self.solved]
        outcomes = []
        for order, task in zip(search.run(solved=solved or None), search.tasks, strict=True):
            steps = zip(task.trace, task.trace_evaluations, strict=True)
            trace = [Point(proposals, evaluations, value) for (proposals, value), evaluations in steps]
            transfers = [
                TransferRow(form=form, voted=counts.voted, chosen=counts.chosen, new_best=counts.improved)
                for form, counts in task.transfers.items()
            ]
            outcomes.append(Outcome(order, task.proposals, task.other_evaluations, trace, None, transfers))
        return outcomes

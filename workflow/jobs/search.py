"""One run of the paper's search on one instance (§9.5-9.8)."""

from typing import Any

from mtco_core.multitask import MultiTaskSearch
from mtco_core.settings import Settings

from .outcomes import Outcome, Run


def search(settings: dict[str, Any], **which: Any) -> list[dict[str, Any]]:
    run = Run(**which)
    searched = MultiTaskSearch(run.problems, run.objective, Settings(**settings), run.own_seed)
    searched.run()
    return run.rows(
        [Outcome(task.best, task.proposals, task.other_evaluations, task.trace) for task in searched.tasks]
    )


def warm_up() -> None:
    search({"generations": 3}, problem="ta001", p_r=0.1, repetition=0, objective="makespan", seed=0)

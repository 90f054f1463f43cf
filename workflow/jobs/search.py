"""One run of the paper's search on one instance (§9.5-9.8)."""

from typing import Any

from mtco_core import MultiTaskSearch, Settings

from .runs import Run


def search(settings: dict[str, Any], **which: Any) -> list[dict[str, Any]]:
    run = Run(**which)
    searched = MultiTaskSearch(run.problems, run.objective, Settings(**settings), run.own_seed)
    orders = searched.run()
    spent = []
    for task in searched.tasks:
        proposals, values = zip(*task.trace, strict=True)
        spent.append(
            {
                "proposals": task.proposals,
                "other_evaluations": task.other_evaluations,
                "trace_proposals": proposals,
                "trace_values": values,
                "budget": None,
            }
        )
    return run.rows(orders, spent)

"""How much effort does transfer save our own solver?"""

import itertools
import math

from mtco_core import InputError
from mtco_core.flowshop.objectives import OBJECTIVES

from ...jobs.solve import RelatedSet
from ...planning.estimates import SOLVER_SECONDS_A_CELL
from ...planning.plan import Item, Plan
from ..study import Output, Study


def _plan(plan: Plan) -> None:
    experiment, settings = plan.experiment, plan.experiment.transfer
    if experiment.objective not in OBJECTIVES:
        raise InputError(f"study=transfer runs our solver, which takes {', '.join(OBJECTIVES)}.")
    shared = settings.iterations, experiment.objective, experiment.seed, experiment.span_of_due_dates
    for size in settings.sizes:
        cells, items = math.prod(map(int, size.split("x"))), []
        for count, change, family in itertools.product(
            settings.counts, settings.changes, range(settings.families)
        ):
            seconds = 4 * SOLVER_SECONDS_A_CELL * cells * count * settings.iterations
            name = f"{count} problems within {change:g} (set {family})"
            items.append(Item(RelatedSet(size, count, change, family, *shared), name, seconds))
            plan.collect("runs", items[-1:])
        plan.add("solve", "transfer", f"related problems of {size}", items)


STUDY = Study(
    title="What transfer saves our own solver",
    plan=_plan,
    keys=("objective", "transfer"),
    sections={
        "Effort saved": [
            Output("figure", "effort_by_distance", f"{__name__}.outputs.effort_by_distance"),
            Output("table", "effort_saved", f"{__name__}.outputs.effort_saved"),
        ]
    },
    main=("effort_saved", "effort_by_distance"),
    finding=f"{__name__}.outputs.finding",
)

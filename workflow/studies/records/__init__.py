"""Our own solver against the best-known values."""

from ...configuration.instances import Instance
from ...jobs.solve import Record
from ...planning.estimates import SOLVER_SECONDS_A_CELL
from ...planning.plan import Item, Plan
from ...planning.stages import generate_benchmark
from ..study import Output, Study


def _plan(plan: Plan) -> None:
    experiment = plan.experiment
    names = dict.fromkeys(name for chosen in experiment.records.values() for name in chosen.problems)
    problems = generate_benchmark(plan, "records", [Instance([name]) for name in names])
    for kind, chosen in experiment.records.items():
        items = []
        for name in chosen.problems:
            n_jobs, n_machines = experiment.size_of(name)
            iterations = round(
                chosen.seconds / (SOLVER_SECONDS_A_CELL * max(n_jobs, 32) * max(n_machines, 5))
            )
            work = Record(experiment.source_of(name), chosen.objective, iterations, experiment.seed)
            items.append(Item(work, name, chosen.seconds, [problems[name]]))
        plan.add("solve", "records", f"records ({kind})", items)
        for item in items:
            plan.collect("runs", [item], problem=item.problem)


STUDY = Study(
    title="Our solver against the best-known values",
    plan=_plan,
    keys=("records",),
    sections={
        "By class": [
            Output("figure", "records_by_size", f"{__name__}.outputs.records_by_size"),
            Output("table", "records_by_class", f"{__name__}.outputs.records_by_class"),
        ]
    },
    main=("records_by_class", "records_by_size"),
    finding=f"{__name__}.outputs.finding",
    files=[Output("file", "records.csv", f"{__name__}.outputs.records_csv")],
)

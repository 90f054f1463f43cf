"""The stages before any search, as the items of work that an experiment asks of each."""

from collections.abc import Mapping, Sequence

from ..configuration.problems import content_of, problem_named
from ..configuration.schema import Experiment, Instance
from ..configuration.variants import own_distances, plug_ins_of
from ..jobs.benchmark import Generate, name_of
from ..jobs.correlation import RankCorrelation
from ..jobs.distances import OwnDistances, SurveyDistances
from ..jobs.reference import GreedyReference
from ..jobs.reuse import Reuse
from .plan import Item, Plan

SOLVER_SECONDS_A_CELL = 1.5e-8  # of one iteration of our own solver, for each job and machine

# The topics of these jobs.
BENCHMARK = "benchmark"
SURVEY_DISTANCES, SURVEY_REFERENCES, CORRELATION, REUSE = (
    "survey",
    "survey references",
    "correlation",
    "reuse",
)

Task = tuple[str, float | None]  # a problem's name, and the p_r of a copy of it


def generate_benchmark(plan: Plan, group: str, instances: Sequence[Instance]) -> dict[str, Item]:
    """For each Problem 1, the item that makes it and its copies. `group` names this set of instances."""
    experiment, items = plan.experiment, {}
    plan.benchmark[group] = instances
    copies: dict[str, set[float | None]] = {}
    for name, p_r in (task for instance in instances for task in instance.tasks):
        copies.setdefault(name, set()).add(p_r)
    for name, p_rs in copies.items():
        chances = sorted(p_r for p_r in p_rs if p_r is not None)
        content = content_of(problem_named(name, experiment.files)) if name in experiment.files else {}
        work = Generate(
            experiment.source_of(name), chances, experiment.seed, experiment.span_of_due_dates, **content
        )
        items[name] = Item(work, name, (1 + len(chances)) * (3e-4 + 1e-7 * experiment.cells_of(name)))
    plan.add(f"generate_benchmark/{group}", BENCHMARK, f"the problems of the {group}", list(items.values()))
    return items


def reference_schedules(
    plan: Plan, topic: str, tasks: Sequence[Task], problems: Mapping[str, Item]
) -> dict[Task, Item]:
    experiment, items = plan.experiment, {}
    for name, p_r in dict.fromkeys(tasks):
        work, seconds = _reference(experiment, name, name_of(experiment.source_of(name), p_r))
        items[name, p_r] = item = Item(work, name, seconds, [problems[name]], at_p_r(p_r))
        plan.collect("references", [item], problem=name, p_r=p_r)
    plan.add("reference_schedules", topic, "reference schedules", list(items.values()))
    return items


def survey(plan: Plan, with_table1: bool = False) -> None:
    """§9.1-9.4: each problem against many copies of it, without any search."""
    experiment, settings = plan.experiment, plan.experiment.survey
    names, objective, seed = settings.problems, experiment.objective, experiment.seed
    chances = dict.fromkeys([*settings.chances, *([settings.table1_p_r] if with_table1 else [])])
    problems = generate_benchmark(
        plan, "survey", [Instance([name], p_r) for name in names for p_r in chances]
    )
    references = reference_schedules(plan, SURVEY_REFERENCES, [(name, None) for name in names], problems)
    distances, correlations, reuses = [], [], []
    for name in names:
        (n_jobs, _), cells = experiment.size_of(name), experiment.cells_of(name)
        copies = {name_of(name, p_r): p_r for p_r in settings.chances}
        problem, reference = problems[name], references[name, None]

        seconds = len(copies) * (5e-4 + 6e-8 * n_jobs**2)
        distances.append(Item(SurveyDistances(name, copies, objective), name, seconds, [problem]))
        work = RankCorrelation(name, copies, settings.samples, reference.key, objective, seed)
        seconds = len(copies) * settings.samples * (3e-11 * cells + 2e-8)
        correlations.append(Item(work, name, seconds, [problem, reference]))
        plan.collect("instances", [distances[-1], correlations[-1]], problem=name)

        for label, measure in own_distances(experiment).items():
            own = OwnDistances(name, copies, objective, measure)
            distances.append(Item(own, name, 1e-3 * len(copies), [problem], plug_ins=plug_ins_of([measure])))
            plan.collect("distances", distances[-1:], problem=name, measure=label)

        if with_table1:
            second, repetitions = name_of(name, settings.table1_p_r), settings.table1_repetitions
            reuse = Reuse(name, second, repetitions, reference.key, objective, seed)
            reuses.append(
                Item(reuse, name, 0.05 + repetitions * 4e-12 * cells * n_jobs**2, [problem, reference])
            )
            plan.collect("reuse", reuses[-1:], problem=name)
    plan.add("distances", SURVEY_DISTANCES, "the survey's distances", distances)
    plan.add("rank_correlation", CORRELATION, "rank correlation", correlations)
    plan.add("reuse_schedules", REUSE, "reuse of schedules", reuses)


def at_p_r(p_r: float | None) -> str:
    return "" if p_r is None else f" at p_r {p_r:g}"


def _reference(experiment: Experiment, name: str, problem: str) -> tuple[GreedyReference, float]:
    """The work for one problem, and its seconds."""
    iterations, (n_jobs, n_machines) = experiment.reference.iterations, experiment.size_of(name)
    work = GreedyReference(problem, iterations, experiment.objective, experiment.seed)
    return work, iterations * 4e-9 * n_machines * n_jobs**1.5

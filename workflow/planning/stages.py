"""The stages before any search, as the items of work that an experiment asks of each."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from mtco_core import InputError, Problem, kind_of
from mtco_core.kernels.randomness import generator, permutations
from mtco_core.kind import check_repeatable

from ..configuration.experiment import Experiment
from ..configuration.instances import Instance
from ..configuration.variants import own_distances, paths_among
from ..jobs.benchmark import Generate
from ..jobs.correlation import RankCorrelation
from ..jobs.distances import OwnDistances, SurveyDistances
from ..jobs.reference import AloneReference, FunctionReference, GreedyReference, SolverReference
from ..jobs.reuse import Reuse
from ..jobs.targets import targets_in
from ..jobs.tasks import Task
from ..jobs.work import Work
from .estimates import SOLVER_SECONDS_A_CELL, seconds_an_order
from .plan import Item, Plan

# A reference schedule's budget at `reference.effort=1`.
_SOLVER_ITERATIONS, _GREEDY_ITERATIONS, _FUNCTION_EVALUATIONS = 10_000, 10_000, 5_000_000
_TIMES_THE_BUDGET = 10  # for any other kind than the flowshop

# The topics of these jobs.
BENCHMARK = "benchmark"
SURVEY_DISTANCES, SURVEY_REFERENCES, CORRELATION, REUSE = (
    "survey",
    "survey references",
    "correlation",
    "reuse",
)


def generate_benchmark(
    plan: Plan, group: str, instances: Sequence[Instance], unexported: Sequence[Instance] = ()
) -> dict[str, Item]:
    """For each Problem 1, the item that makes it and its copies. `group` names this set of instances."""
    experiment = plan.experiment
    listed = plan.benchmark.setdefault(group, [])
    known = {instance.name for instance in listed}
    listed += [instance for instance in instances if instance.name not in known]
    copies: dict[str, dict[Task, None]] = {}
    for instance in (*instances, *unexported):
        for task in (*map(Task, experiment.names_in(instance)), *instance.tasks, *instance.further_relatives):
            copies.setdefault(task.name, {}).update({task._replace(name=""): None} if task.suffix else {})
    items: dict[str, Item] = {}
    for name, tasks in copies.items():
        own = experiment.files[name].model_dump() if name in experiment.files else None
        work = Generate(
            experiment.source_of(name), list(tasks), experiment.seed, experiment.span_for(name), own
        )
        relations = sorted({task.relative.relation for task in tasks if task.relative})
        objective, kind = experiment.objective_of(name), experiment.kind_of(name)
        if own or (not items and ("." in objective or relations or kind)):
            _try_out(work, name, objective)
        plug_ins = [
            *targets_in(own),
            *paths_among([*relations, objective if own and own["objective"] else ""]),
        ]
        plug_ins += [kind] if kind and kind.startswith("mtco.") else []
        seconds = (1 + len(tasks)) * (3e-4 + 1e-7 * experiment.cells_of(name))
        items[name] = Item(work, name, seconds, plug_ins=plug_ins)
    plan.add(f"generate_benchmark/{group}", BENCHMARK, f"the problems of the {group}", list(items.values()))
    return items


def _try_out(work: Generate, name: str, objective: str) -> None:
    """Compile a user's cost once for all jobs, and meet its faults before any starts."""
    one_of_each = {task.relative and task.relative[1:]: task for task in work.copies}
    made = [replace(work, copies=list(one_of_each.values())).problems() for _ in range(2)]
    first, again = (kind_of(problems[work.source], objective) for problems in made)
    if "." in objective or not isinstance(first.problem, Problem):
        check_repeatable(first.costs_of, first.size, f"The cost of {name}", samples=30)
        orders = permutations(generator("again"), 5, first.size)
        if first.size != again.size or not np.array_equal(first.costs_of(orders), again.costs_of(orders)):
            raise InputError(f"{name} is another problem each time that it is made. Give it a seed.")


def reference_schedules(
    plan: Plan, topic: str, tasks: Sequence[Task], problems: Mapping[str, Item], for_all: bool = True
) -> dict[Task, Item]:
    """Unless they are wanted `for_all`, none is sought where the user has given the best-known value."""
    experiment, items = plan.experiment, {}
    for task in dict.fromkeys(tasks):
        if for_all or task.suffix or experiment.best_known_of(task.name) is None:
            work, seconds = _reference(experiment, task)
            items[task] = Item(work, task.name, seconds, [problems[task.name]], task.suffix)
    plan.add("reference_schedules", topic, "reference schedules", list(items.values()))
    for task, item in items.items():
        plan.collect(
            "references", [item], problem=task.name + task.suffix * bool(task.relative), p_r=task.p_r
        )
    return items


def survey(plan: Plan, with_table1: bool = False) -> None:
    """§9.1-9.4: each problem against many copies of it, without any search."""
    experiment, settings = plan.experiment, plan.experiment.survey
    names, objective, seed = settings.problems, experiment.objective, experiment.seed
    chances = dict.fromkeys([*settings.chances, *([settings.table1_p_r] if with_table1 else [])])
    problems = generate_benchmark(
        plan, "survey", [Instance([name], p_r) for name in names for p_r in chances]
    )
    references = reference_schedules(plan, SURVEY_REFERENCES, [Task(name) for name in names], problems)
    distances, correlations, reuses = [], [], []
    for name in names:
        (n_jobs, _), cells = experiment.size_of(name), experiment.cells_of(name)
        an_order = seconds_an_order(experiment, name)
        copies = {name + Task(name, p_r).suffix: p_r for p_r in settings.chances}
        problem, reference = problems[name], references[Task(name)]

        seconds = len(copies) * (5e-4 + 6e-8 * n_jobs**2)
        distances.append(Item(SurveyDistances(name, copies, objective), name, seconds, [problem]))
        work = RankCorrelation(name, copies, settings.samples, reference.key, objective, seed)
        seconds = len(copies) * settings.samples * (3e-11 * cells + 2e-8 + an_order)
        correlations.append(Item(work, name, seconds, [problem, reference]))
        plan.collect("instances", [distances[-1], correlations[-1]], problem=name)

        for label, measure in own_distances(experiment).items():
            own = OwnDistances(name, copies, objective, measure)
            distances.append(Item(own, name, 1e-3 * len(copies), [problem], plug_ins=paths_among([measure])))
            plan.collect("distances", distances[-1:], problem=name, measure=label)

        if with_table1:
            second, repetitions = name + Task(name, settings.table1_p_r).suffix, settings.table1_repetitions
            reuse = Reuse(name, second, repetitions, reference.key, objective, seed)
            reuses.append(
                Item(
                    reuse,
                    name,
                    0.05 + repetitions * (4e-12 * cells + an_order) * n_jobs**2,
                    [problem, reference],
                )
            )
            plan.collect("reuse", reuses[-1:], problem=name)
    plan.add("distances", SURVEY_DISTANCES, "the survey's distances", distances)
    plan.add("rank_correlation", CORRELATION, "rank correlation", correlations)
    plan.add("reuse_schedules", REUSE, "reuse of schedules", reuses)


def _reference(experiment: Experiment, task: Task) -> tuple[Work, float]:
    """The work for one problem, and its seconds."""
    settings, seed, problem = experiment.reference, experiment.seed, experiment.key_of(task)
    objective, (n_jobs, n_machines) = experiment.objective_of(task.name), experiment.size_of(task.name)
    an_order = seconds_an_order(experiment, task.name)
    if not n_machines:
        count = round(settings.effort * _TIMES_THE_BUDGET * experiment.largest_budget(task.name))
        return AloneReference(problem, count, objective, seed), count * an_order
    if settings.method == "solver" and not an_order:
        iterations = round(settings.effort * _SOLVER_ITERATIONS)
        seconds = iterations * SOLVER_SECONDS_A_CELL * n_jobs * n_machines
        return SolverReference(problem, iterations, objective, seed), seconds
    if settings.iterations is None and an_order:
        evaluations = round(settings.effort * _FUNCTION_EVALUATIONS)
        return FunctionReference(problem, evaluations, objective, seed), evaluations * an_order
    iterations = (
        round(settings.effort * _GREEDY_ITERATIONS) if settings.iterations is None else settings.iterations
    )
    an_iteration = 3 * n_jobs**2 * an_order or 4e-9 * n_machines * n_jobs**1.5
    return GreedyReference(problem, iterations, objective, seed), iterations * an_iteration

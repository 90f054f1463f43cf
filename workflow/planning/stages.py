"""The stages before any search, as the items of work that an experiment asks of each."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from mtco_core import InputError, Problem, kind_of
from mtco_core.flowshop.objectives import OBJECTIVES
from mtco_core.kernels.randomness import generator, permutations
from mtco_core.kind import check_repeatable

from ..configuration.schema import Experiment, Instance
from ..configuration.variants import own_distances, paths_among
from ..jobs.benchmark import Generate, name_of
from ..jobs.correlation import RankCorrelation
from ..jobs.distances import OwnDistances, SurveyDistances
from ..jobs.reference import AloneReference, FunctionReference, GreedyReference, SolverReference
from ..jobs.reuse import Reuse
from ..jobs.targets import targets_in
from ..jobs.work import Work
from .plan import Item, Plan

SOLVER_SECONDS_A_CELL = 1.5e-8  # of one iteration of our own solver, for each job and machine

# A reference schedule's budget at `reference.effort=1`.
_SOLVER_ITERATIONS, _GREEDY_ITERATIONS, _FUNCTION_EVALUATIONS = 10_000, 10_000, 5_000_000
_ALONE_ITERATIONS = 2_000  # each of size² evaluations, which makes ten times the paper's budget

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
    experiment = plan.experiment
    items: dict[str, Item] = {}
    listed = plan.benchmark.setdefault(group, [])
    known = {instance.name for instance in listed}
    listed += [instance for instance in instances if instance.name not in known]
    copies: dict[str, set[float | None]] = {}
    for name, p_r in (task for instance in instances for task in instance.tasks):
        copies.setdefault(name, set()).add(p_r)
    for name, p_rs in copies.items():
        chances = sorted(p_r for p_r in p_rs if p_r is not None)
        own = experiment.files[name].model_dump() if name in experiment.files else None
        work = Generate(
            experiment.source_of(name), chances, experiment.seed, experiment.span_of_due_dates, own
        )
        seconds = (1 + len(chances)) * (3e-4 + 1e-7 * experiment.cells_of(name))
        if own or ("." in experiment.objective and not items):
            _try_out(work, name, experiment.objective)
        items[name] = Item(work, name, seconds, plug_ins=list(targets_in(own)))
    plan.add(f"generate_benchmark/{group}", BENCHMARK, f"the problems of the {group}", list(items.values()))
    return items


def _try_out(work: Generate, name: str, objective: str) -> None:
    """Compile a user's cost once for all jobs, and meet its faults before any starts."""
    made = [replace(work, chances=work.chances[:1]).problems() for _ in range(2)]
    first, again = (kind_of(problems[work.source], objective) for problems in made)
    if "." in objective or not isinstance(first.problem, Problem):
        check_repeatable(first.costs_of, first.size, f"The cost of {name}", samples=30)
        orders = permutations(generator("again"), 5, first.size)
        if first.size != again.size or not np.array_equal(first.costs_of(orders), again.costs_of(orders)):
            raise InputError(f"{name} is another problem each time that it is made. Give it a seed.")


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
        an_order = seconds_an_order(experiment, name)
        copies = {name_of(name, p_r): p_r for p_r in settings.chances}
        problem, reference = problems[name], references[name, None]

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
            second, repetitions = name_of(name, settings.table1_p_r), settings.table1_repetitions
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


def at_p_r(p_r: float | None) -> str:
    return "" if p_r is None else f" at p_r {p_r:g}"


def seconds_an_order(experiment: Experiment, name: str) -> float:
    """Roughly what an objective that is a function takes for one order. The three with kernels get 0."""
    if not experiment.size_of(name)[1]:  # another kind, whose cost may be in Python
        return 1e-5
    return 0 if experiment.objective in OBJECTIVES else 2e-9 * experiment.cells_of(name)


def _reference(experiment: Experiment, name: str, problem: str) -> tuple[Work, float]:
    """The work for one problem, and its seconds."""
    settings, objective, seed = experiment.reference, experiment.objective, experiment.seed
    (n_jobs, n_machines), an_order = experiment.size_of(name), seconds_an_order(experiment, name)
    if not n_machines:
        count = (
            round(settings.effort * _ALONE_ITERATIONS) if settings.iterations is None else settings.iterations
        )
        return AloneReference(problem, count * n_jobs**2, objective, seed), count * n_jobs**2 * an_order
    if settings.method == "solver":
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

"""The stage `search` (§9.5-9.8): every variant on every instance, with all that its errors need."""

import itertools
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any, cast

from mtco_core.kernels.randomness import seed_from

from ..configuration.experiment import MTCO, Experiment, Variant
from ..configuration.instances import Instance
from ..configuration.variants import checked_settings, plug_ins_of
from ..jobs.benchmark import Generate
from ..jobs.choice import Choice
from ..jobs.distances import InstanceDistance
from ..jobs.library import Entry
from ..jobs.search import Search
from ..jobs.tasks import Task
from .code import files_named
from .estimates import seconds_alone, seconds_of_search
from .imported import read_orders
from .labels import Labeller
from .plan import Item, Plan
from .stages import generate_benchmark, reference_schedules

DISTANCES, REFERENCES, LIBRARY = (
    "distances",
    "references",
    "library",
)  # the topics beside those of the searches


def searches_of(*variants: str) -> set[str]:
    """The topics that a table needs, if it reads the runs of these variants."""
    return {DISTANCES, *map(search_topic, variants)}


def search_topic(variant: str) -> str:
    return f"search {variant}"


def comparison(plan: Plan) -> None:
    experiment, instances = plan.experiment, plan.experiment.instances
    problems = generate_benchmark(plan, "comparison", instances, unexported=experiment.training_instances)
    tasks = sorted((task for one in instances for task in one.tasks), key=lambda task: task.p_r is not None)
    is_solved = any(
        one.get("source") == "solved" for variant in experiment.variants for one in variant.all_settings
    )
    tasks += [task for one in experiment.training_instances for task in one.tasks] if is_solved else []
    searches = _Searches(plan, problems, reference_schedules(plan, REFERENCES, tasks, problems, is_solved))
    distances = searches.distances(instances)
    for variant in sorted(experiment.variants, key=lambda variant: variant.budget_of is not None):
        for table, listed in (
            ("runs", instances),
            ("runs_without_library", experiment.instances_without_library),
        ):
            for (instance, _), item in zip(
                searches.cases(listed), searches.items_of(variant, listed), strict=True
            ):
                labels = {"variant": variant.id, "algorithm": variant.label} | experiment.columns_of(instance)
                plan.collect(table, [distances[instance._replace(library=0).name], item], **labels)
    searches.add_to_plan()


class _Searches:
    """Plans each variant once, whether it is compared or only lends its budget."""

    def __init__(self, plan: Plan, problems: dict[str, Item], references: dict[Task, Item]) -> None:
        self._plan, self._experiment, self._problems, self._references = (
            plan,
            plan.experiment,
            problems,
            references,
        )
        self._labeller = Labeller(plan.experiment)
        self._made = cache(lambda name: cast(Generate, problems[name].work).problems())
        self._planned: dict[tuple[str, ...], list[Item]] = {}
        self._choices: dict[str, Item] = {}
        self._entries: dict[Task, Item] = {}

    def cases(self, instances: Sequence[Instance]) -> list[tuple[Instance, int]]:
        pairs = itertools.product(range(self._experiment.repetitions), instances)
        return [(instance, repetition) for repetition, instance in pairs]

    def distances(self, instances: Sequence[Instance]) -> dict[str, Item]:
        """By the names that the instances have without a library."""
        experiment = self._experiment
        items: dict[str, Item] = {}
        for instance in sorted(instances, key=lambda one: not one.further_relatives):
            tasks, family = instance.tasks, instance.family
            if family:  # a lone task has its distance to the library
                related = list(itertools.compress(tasks, instance.related))
                tasks = related if len(related) > 1 else [*tasks, *instance.further_relatives[:1]]
            names, labels = list(map(experiment.key_of, tasks)), self._labeller.of(instance, tasks)
            work = InstanceDistance(
                names, experiment.objective, labels, bool(family), bool(family and family.shuffle)
            )
            item = Item(
                work, instance.label, 1e-3 * len(tasks), self._needs(instance), f", instance {instance.name}"
            )
            items.setdefault(instance._replace(library=0).name, item)
        self._plan.add("distances", DISTANCES, "the comparison's distances", list(items.values()))
        return items

    def items_of(self, variant: Variant, instances: Sequence[Instance]) -> list[Item]:
        """One for each of their `cases`."""
        key = (variant.id, *(instance.name for instance in instances))
        if key not in self._planned and instances:
            self._planned[key] = self._items(variant, instances)
        return self._planned.get(key, [])

    def add_to_plan(self) -> None:
        self._plan.add("solve_library", LIBRARY, "the library", list(self._entries.values()))
        self._plan.add_together("search", [item for items in self._planned.values() for item in items])
        self._plan.add("choose_settings", "choices", "the choice of settings", list(self._choices.values()))

    def _items(self, variant: Variant, instances: Sequence[Instance]) -> list[Item]:
        experiment, items = self._experiment, []
        lenders = self.items_of(_lender(experiment, variant), instances) if variant.budget_of else []
        choice = self._choice(variant) if variant.candidates else None
        imported = (
            read_orders(Path(variant.results), experiment, self._problems_of) if variant.results else {}
        )
        own, files = plug_ins_of(variant), files_named(f"variants.{variant.id}._files_", variant.files)
        is_solved = variant.is_search and any(one["source"] == "solved" for one in variant.all_settings)
        transfers = variant.is_search and any(one["forms"] for one in variant.all_settings)
        for index, (instance, repetition) in enumerate(self.cases(instances)):
            tasks = instance.tasks
            solved = [self._references[task] for task in tasks] if is_solved else []
            library = self._library(instance)
            entries = [order for _, order in library if isinstance(order, Item)]
            work = Search(
                problems=list(map(experiment.key_of, tasks)),
                objective=experiment.objective,
                seed=_seed(experiment, instance, repetition),
                repetition=repetition,
                target=variant.target,
                settings=variant.all_settings
                if choice
                else imported.get((instance.name, repetition), variant.settings),
                evaluations=variant.evaluations,
                budget_of=lenders[index].key if lenders else None,
                generations=None if variant.is_search else experiment.generations_of(variant),
                chosen_by=choice.key if choice else None,
                solved=[item.key for item in solved],
                library=[(experiment.key_of(task), getattr(order, "key", order)) for task, order in library],
                labels=self._labeller.of(
                    instance, [*tasks, *(task for task, _ in library)], with_names=bool(own)
                ),
                real_tasks=_real_tasks(variant, len(tasks), index % len(instances) + repetition),
            )
            needs = [
                *self._needs(instance),
                *lenders[index : index + 1],
                *solved,
                *entries,
                *filter(None, [choice]),
            ]
            seconds = seconds_of_search(experiment, variant, instance, len(own))
            detail = f"{_where(instance)}, repetition {repetition}"
            item = Item(
                work, instance.label, seconds, needs, detail, [variant.target, *own], files, transfers
            )
            items.append(self._plan.described(item, search_topic(variant.id), variant.label))
        return items

    def _choice(self, variant: Variant) -> Item:
        """A control runs the setting that its variant does."""
        tuned = next(one for one in self._experiment.variants if one.id == (variant.control_of or variant.id))
        if tuned.id not in self._choices:
            runs = {
                one.label: self.items_of(one, self._experiment.training_instances) for one in tuned.candidates
            }
            work = Choice({label: [item.key for item in items] for label, items in runs.items()})
            self._choices[tuned.id] = Item(
                work, tuned.label, 0.01, [item for items in runs.values() for item in items]
            )
            self._plan.collect(
                "settings", [self._plan.described(self._choices[tuned.id])], algorithm=tuned.label
            )
        return self._choices[tuned.id]

    def _library(self, instance: Instance) -> list[tuple[Task, Any]]:
        """Each entry's problem, with its order or the item that finds that."""
        experiment, objective = self._experiment, self._experiment.objective
        if isinstance(instance.library, str):
            return [(Task(one.problem), one.order) for one in experiment.libraries[instance.library]]
        for task in instance.further_relatives:
            if task not in self._entries:
                evaluations = experiment.budget_of(experiment.baseline_of(experiment.variants[0]), task.name)
                work = Entry(experiment.key_of(task), evaluations, objective, experiment.seed)
                seconds = seconds_alone(experiment, task.name, evaluations)
                self._entries[task] = self._plan.described(
                    Item(work, task.name, seconds, [self._problems[task.name]])
                )
                self._plan.collect("library", [self._entries[task]], problem=task.name + task.suffix)
        return [(task, self._entries[task]) for task in instance.further_relatives]

    def _needs(self, instance: Instance) -> list[Item]:
        return [self._problems[name] for name in self._experiment.names_in(instance)]

    def _problems_of(self, instance: Instance) -> list[Any]:
        return [self._made(task.name)[self._experiment.key_of(task)] for task in instance.tasks]


def _seed(experiment: Experiment, instance: Instance, repetition: int) -> int:
    """The same for every algorithm and library, which pairs their runs. Some packages take no more than 32 bits."""
    sources = map(experiment.source_of, instance.names)
    return (
        seed_from("run", *sources, *(instance.family or [instance.p_r]), repetition, experiment.seed) % 2**32
    )


def _real_tasks(variant: Variant, count: int, turn: int) -> list[int]:
    """A plug-in's control takes a run for each. So beyond a pair, one task stands for all, and they take turns."""
    if not variant.control_of or variant.is_search:
        return []
    return list(range(count)) if count <= 2 else [turn % count]


def _where(instance: Instance) -> str:
    if instance.family or instance.library:
        return f", instance {instance.name}"
    return "" if instance.p_r is None else f" at p_r {instance.p_r:g}"


def _lender(experiment: Experiment, borrower: Variant) -> Variant:
    """The variant whose evaluations are another's budget. MTCO serves even if it is not compared."""
    id_ = str(borrower.budget_of)
    for variant in experiment.variants:
        if variant.id == id_:
            return variant
    settings = checked_settings(
        "search", experiment.search | {"generations": experiment.generations_of(borrower)}
    )
    return Variant(id=id_, label="MTCO, for its budget", target=MTCO, settings=settings)

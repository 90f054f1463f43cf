"""The stage `search` (§9.5-9.8): every variant on every instance, with all that its errors need."""

import itertools
from functools import cache
from pathlib import Path
from typing import Any, cast

from mtco_core.kernels.randomness import seed_from

from ..configuration.problems import problem_named
from ..configuration.schema import IMPORTED, MTCO, Experiment, Instance, Variant
from ..configuration.variants import checked_settings, plug_ins_of
from ..jobs.benchmark import Generate, name_of
from ..jobs.distances import InstanceDistance
from ..jobs.search import Search
from .code import files_named
from .imported import read_orders
from .plan import Item, Plan, slug
from .stages import Task, at_p_r, generate_benchmark, reference_schedules, seconds_an_order

DISTANCES, REFERENCES = "distances", "references"  # the topics of the jobs beside the searches

# Rough seconds of one core, by which jobs are sized.
_A_PROPOSAL_AND_CELL = 8e-11
_A_CALL_FROM_PYTHON = 1e-5
_A_PLUG_IN_A_GENERATION = 1e-3


def searches_of(*variants: str) -> set[str]:
    """The topics that a table needs, if it reads the runs of these variants."""
    return {DISTANCES, *map(search_topic, variants)}


def comparison(plan: Plan) -> None:
    experiment, instances = plan.experiment, plan.experiment.instances
    tasks = [task for instance in instances for task in instance.tasks]
    problems = generate_benchmark(plan, "comparison", instances)
    tasks.sort(key=lambda task: task[1] is not None)
    references = reference_schedules(plan, REFERENCES, tasks, problems)

    distances = {}
    for instance in instances:
        names = [name_of(experiment.source_of(name), p_r) for name, p_r in instance.tasks]
        work = InstanceDistance(names, instance.p_r, experiment.objective)
        needs = [problems[name] for name in instance.names]
        distances[instance.name] = Item(work, instance.label, 1e-3, needs, at_p_r(instance.p_r))
    plan.add("distances", DISTANCES, "the comparison's distances", list(distances.values()))

    searches = _Searches(plan, problems, references)
    for variant in sorted(experiment.variants, key=lambda variant: variant.budget_of is not None):
        for (instance, _), item in zip(searches.cases, searches.items_of(variant), strict=True):
            labels = {
                "variant": variant.id,
                "algorithm": variant.label,
                "instance": instance.name,
                "problem": instance.label,
            }
            plan.collect("runs", [distances[instance.name], item], **labels)


class _Searches:
    """Plans each variant once, whether it is compared or only lends its budget."""

    def __init__(self, plan: Plan, problems: dict[str, Item], references: dict[Task, Item]) -> None:
        self._references = references
        self._plan, self._experiment, self._problems = plan, plan.experiment, problems
        pairs = itertools.product(range(plan.experiment.repetitions), plan.experiment.instances)
        self.cases = [(instance, repetition) for repetition, instance in pairs]
        self._labels_of = cache(self._labels)
        self._made = cache(lambda name: cast(Generate, problems[name].work).problems())
        self._planned: dict[str, list[Item]] = {}

    def items_of(self, variant: Variant) -> list[Item]:
        """One for each of the `cases`."""
        if variant.id not in self._planned:
            self._planned[variant.id] = items = self._items(variant)
            self._plan.add(
                f"search/{slug(variant.id)}", search_topic(variant.id), variant.label, items, apart=True
            )
        return self._planned[variant.id]

    def _items(self, variant: Variant) -> list[Item]:
        experiment, items = self._experiment, []
        lenders = self.items_of(_lender(experiment, variant.budget_of)) if variant.budget_of else []
        imported = (
            read_orders(Path(variant.results), experiment, self._problems_of) if variant.results else {}
        )
        own = plug_ins_of(variant)
        files = files_named(f"variants.{variant.id}._files_", variant.files)
        transfers = bool(variant.settings["forms"]) if variant.is_search else variant.target.endswith(".mtco")
        for index, (instance, repetition) in enumerate(self.cases):
            sources = [experiment.source_of(name) for name in instance.names]
            is_solved = variant.is_search and variant.settings["source"] == "solved"
            solved = [self._references[task] for task in instance.tasks] if is_solved else []
            work = Search(
                problems=[name_of(experiment.source_of(name), p_r) for name, p_r in instance.tasks],
                objective=experiment.objective,
                # The same for every algorithm, which pairs their runs. Some libraries take no more than 32 bits.
                seed=seed_from("run", *sources, instance.p_r, repetition, experiment.seed) % 2**32,
                repetition=repetition,
                target=variant.target,
                settings=imported.get((instance.name, repetition), variant.settings),
                budget_of=lenders[index].key if lenders else None,
                generations=None if lenders or variant.is_search else experiment.search["generations"],
                solved=[item.key for item in solved],
                labels=[self._labels_of(*task) for task in instance.tasks] if own else [],
                has_unrelated_partners=bool(variant.control_of) and not variant.is_search,
            )
            needs = [*(self._problems[name] for name in instance.names), *lenders[index : index + 1], *solved]
            seconds = _seconds(experiment, variant, instance, len(own))
            detail = f"{at_p_r(instance.p_r)}, repetition {repetition}"
            items.append(
                Item(work, instance.label, seconds, needs, detail, [variant.target, *own], files, transfers)
            )
        return items

    def _problems_of(self, instance: Instance) -> list[Any]:
        source_of = self._experiment.source_of
        return [self._made(name)[name_of(source_of(name), p_r)] for name, p_r in instance.tasks]

    def _labels(self, name: str, p_r: float | None) -> dict[str, Any]:
        """Only a user's code can go by a flowshop's names, so ours need not run again for a renamed file."""
        files = self._experiment.files
        if name not in files or not files[name].machines:
            return {}
        problem = problem_named(name, files)
        return {
            "name": name_of(name, p_r),
            "job_names": problem.job_names,
            "machine_names": problem.machine_names,
        }


def search_topic(variant: str) -> str:
    return f"search {variant}"


def _lender(experiment: Experiment, id_: str) -> Variant:
    """The variant whose evaluations are another's budget. MTCO serves even if it is not compared."""
    for variant in experiment.variants:
        if variant.id == id_:
            return variant
    settings = checked_settings("search", experiment.search)
    return Variant(id=id_, label="MTCO, for its budget", target=MTCO, settings=settings)


def _seconds(experiment: Experiment, variant: Variant, instance: Instance, n_plug_ins: int) -> float:
    if variant.seconds is not None or variant.target == IMPORTED:
        return variant.seconds or 0
    generations, seconds = (variant.settings if variant.is_search else experiment.search)["generations"], 0.0
    for name, _ in instance.tasks:
        proposals = experiment.size_of(name)[0] ** 2
        a_generation = 5e-5 + proposals * _A_PROPOSAL_AND_CELL * experiment.cells_of(name)
        if variant.is_search:
            a_generation += _A_PLUG_IN_A_GENERATION * n_plug_ins
        elif variant.target.startswith("mtco.algorithms.mfea"):
            a_generation *= 20
        elif not variant.target.startswith("mtco."):
            a_generation = proposals * _A_CALL_FROM_PYTHON
        seconds += (a_generation + proposals * seconds_an_order(experiment, name)) * generations
    return seconds

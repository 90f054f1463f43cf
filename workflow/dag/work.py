"""From an experiment to batches of work: the compute jobs of the DAG."""

import inspect
import itertools
import math
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

import mtco_core
from mtco_core.benchmark import records
from mtco_core.kernels.fingerprint import fingerprint, sources_of

from ..configuration.schema import Experiment, Variant
from ..jobs.targets import module_of
from ..paths import ROOT
from ..store import Item, batch_path, compiled_path, digest

_BATCH_SECONDS = 12  # long beside a process's start, and short enough to keep 32 cores busy
_CODE_ROOTS = (ROOT, Path(mtco_core.__file__).parents[1])

Work = tuple[Item, float]  # with a rough guess of its seconds


class Plan:
    """`specs` holds each batch by its key. `rows` says which items make each table of results."""

    def __init__(self, experiment: Experiment) -> None:
        self.experiment = experiment
        self.specs: dict[str, dict[str, Any]] = {}
        self.rows: dict[str, list[dict[str, Any]]] = {}
        self._batch_of: dict[str, str] = {}
        self._shared: dict[str, object] = {"objective": experiment.objective, "seed": experiment.seed}
        if experiment.objective == "tardy_jobs":
            self._shared["due_date_span"] = experiment.due_date_span
        if experiment.report == "transfer":
            self._plan_transfer()
            return
        if experiment.report == "paper":
            self._plan_survey()
        self._plan_comparison()

    def _plan_survey(self) -> None:
        survey = self.experiment.survey
        self._add("references", [self._reference(name, None) for name in survey.problems])
        surveys, timings = [], []
        for name in survey.problems:
            n_jobs, cells = records()[name].jobs, _cells(name)
            needs = {"reference": digest(self._reference(name, None)[0])}
            sizes: dict[str, float] = {"steps": survey.p_r_steps, "samples": survey.samples}
            seconds = survey.p_r_steps * (survey.samples * (3e-11 * cells + 2e-8) + 6e-8 * n_jobs**2)
            surveys.append((self._item("survey.survey", needs, problem=name, **sizes), seconds))
            sizes = {"p_r": survey.table1_p_r, "repetitions": survey.table1_repetitions}
            seconds = 0.1 + survey.table1_repetitions * 4e-12 * cells * n_jobs**2
            timings.append((self._item("reuse.reuse", needs, problem=name, **sizes), seconds))
        self._add("instances", surveys)
        self._add("reuse", timings)

    def _plan_comparison(self) -> None:
        experiment, benchmark = self.experiment, self.experiment.benchmark
        instances = list(itertools.product(benchmark.problems, benchmark.p_r))
        firsts = [(name, None) for name in benchmark.problems]
        self._add("references", [self._reference(name, p_r) for name, p_r in [*firsts, *instances]])
        # A batch never mixes variants or repetitions, so adding either leaves the other batches as they are.
        for variant in sorted(experiment.variants, key=lambda variant: variant.budget_of is not None):
            for repetition in range(experiment.repetitions):
                searches = [self._search(variant, *instance, repetition) for instance in instances]
                self._add("runs", searches, variant=variant.id, algorithm=variant.label)

    def _plan_transfer(self) -> None:
        study = self.experiment.transfer
        for size, count in itertools.product(study.sizes, study.counts):
            fixed = {"size": size, "count": count, "iterations": study.iterations}
            seconds = 6e-8 * math.prod(map(int, size.split("x"))) * count * study.iterations
            families = itertools.product(study.changes, range(study.families))
            items = [self._item("transfer.family", {}, change=c, family=f, **fixed) for c, f in families]
            self._add("runs", [(item, seconds) for item in items])

    def _reference(self, name: str, p_r: float | None) -> Work:
        iterations = self.experiment.reference.iterations
        item = self._item("reference.reference", {}, problem=name, p_r=p_r, iterations=iterations)
        return item, iterations * 4e-9 * _cells(name) * (records()[name].jobs ** 0.5)

    def _search(self, variant: Variant, name: str, p_r: float, repetition: int) -> Work:
        run = {"problem": name, "p_r": p_r, "repetition": repetition}
        generations = (
            variant.settings["generations"]
            if variant.target is None
            else self.experiment.search["generations"]
        )
        seconds = 2e-10 * generations * records()[name].jobs ** 2 * _cells(name) + 1e-4 * generations
        if variant.target is None:
            return self._item("search.search", {}, settings=variant.settings, **run), seconds
        needs, budget = {}, {"generations": generations}
        if variant.budget_of is not None:
            (other,) = (other for other in self.experiment.variants if other.id == variant.budget_of)
            needs, budget = {"budget_of": digest(self._search(other, name, p_r, repetition)[0])}, {}
        item = self._item(
            "plugins.plugin", needs, target=variant.target, settings=variant.settings, **budget, **run
        )
        item["code"] += _target_code(variant.target)
        return item, seconds

    def _item(self, function: str, needs: dict[str, str], **arguments: object) -> Item:
        code = code_of(f"jobs/{function.partition('.')[0]}.py")
        return Item(function=function, code=code, arguments=arguments | self._shared, needs=needs)

    def _add(self, table: str, work: list[Work], **columns: str) -> None:
        keyed = {digest(item): (item, seconds) for item, seconds in work}
        rows = self.rows.setdefault(table, [])
        rows += [{"key": key, **columns} for key in keyed if columns or key not in self._batch_of]
        new = [(key, item, seconds) for key, (item, seconds) in keyed.items() if key not in self._batch_of]
        for batch in _batched(new):
            needed = {self._batch_of[key] for item in batch.values() for key in item["needs"].values()}
            kind = next(iter(batch.values()))["function"].partition(".")[0]
            spec = {
                "items": batch,
                "inputs": sorted(str(batch_path(key)) for key in needed),
                "compiled": str(compiled_path(kind, code_of(f"jobs/{kind}.py"))),
            }
            self.specs[key := digest(spec)] = spec
            self._batch_of |= dict.fromkeys(batch, key)


def _batched(work: list[tuple[str, Item, float]]) -> Iterable[dict[str, Item]]:
    batch: dict[str, Item] = {}
    total = 0.0
    for key, item, seconds in work:
        if batch and total + seconds > _BATCH_SECONDS:
            yield batch
            batch, total = {}, 0
        batch[key] = item
        total += seconds
    if batch:
        yield batch


def _cells(name: str) -> int:
    return records()[name].jobs * records()[name].machines


@cache
def code_of(source: str) -> str:
    """A fingerprint of a module of the workflow, all that it imports, and the seeds of the problems."""
    return digest([fingerprint(sources_of(ROOT / "workflow" / source, _CODE_ROOTS)), records()])


@cache
def _target_code(target: str) -> str:
    """Of the module that the target names, and all that it imports from its own folder or from ours."""
    module = module_of(target)
    source = Path(inspect.getfile(module))
    root = source.parents[module.__name__.count(".") + (source.stem == "__init__")]
    return fingerprint(sources_of(source, (*_CODE_ROOTS, root)))

"""From an experiment to the items that it needs."""

import itertools
import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from ..configuration.outputs import COMPARING, SURVEYING, own_distances
from ..configuration.schema import Experiment, Instance, Variant
from ..configuration.variants import checked_settings
from ..store import Item, digest
from .code import Sources, code_of, our_sources, plug_in_sources, plug_ins_of

# Rough seconds of one core, by which items are put into batches.
_A_PROPOSAL_AND_CELL = 8e-11
_A_CALL_FROM_PYTHON = 1e-5
_A_PLUG_IN_A_GENERATION = 1e-3
_AN_ITERATION_AND_CELL = 1.5e-8  # of `solve`


class Entry(NamedTuple):
    item: Item
    seconds: float
    kind: str  # for the progress, and the run's CPU times
    where: str  # for an error
    sources: Sources


class Work:
    """`entries` holds each item by its key, after those that it needs. `rows` says which make each table."""

    def __init__(self, experiment: Experiment) -> None:
        self.experiment = experiment
        self.entries: dict[str, Entry] = {}
        self.rows: dict[str, list[dict[str, Any]]] = {}
        self._shared: dict[str, object] = {"objective": experiment.objective, "seed": experiment.seed}
        if experiment.objective == "tardy_jobs":
            self._shared["due_date_span"] = experiment.due_date_span
        if experiment.report in SURVEYING:
            self._add_survey()
        if experiment.report in COMPARING:
            self._add_comparison()
        if experiment.report == "transfer":
            self._add_transfer()
        if experiment.report == "records":
            self._add_records()

    def _add_survey(self) -> None:
        survey = self.experiment.survey
        for name in survey.problems:
            n_jobs, n_machines = self.experiment.size_of(name)
            cells, needs = n_jobs * n_machines, {"reference": self._reference(name, None)}
            shared = self._shared | {"problem": name}

            arguments = shared | {"steps": survey.p_r_steps, "samples": survey.samples}
            seconds = survey.p_r_steps * (survey.samples * (3e-11 * cells + 2e-8) + 6e-8 * n_jobs**2)
            self._row("instances", self._item("survey.survey", arguments, seconds, "the survey", name, needs))

            for distance in own_distances(self.experiment):
                arguments = shared | {"steps": survey.p_r_steps, "distance": distance}
                seconds = survey.p_r_steps * _A_PLUG_IN_A_GENERATION
                key = self._item(
                    "distances.distances", arguments, seconds, distance, name, plug_ins=[distance]
                )
                self._row("distances", key)

            if self.experiment.report == "paper":
                arguments = shared | {"p_r": survey.table1_p_r, "repetitions": survey.table1_repetitions}
                seconds = 0.05 + survey.table1_repetitions * 4e-12 * cells * n_jobs**2
                self._row("reuse", self._item("reuse.reuse", arguments, seconds, "Table 1", name, needs))

    def _add_comparison(self) -> None:
        experiment = self.experiment
        tasks = [task for instance in experiment.instances for task in instance.tasks]
        for name, p_r in sorted(tasks, key=lambda task: task[1] is not None):
            self._reference(name, p_r)
        for variant in sorted(experiment.variants, key=lambda variant: variant.budget_of is not None):
            for repetition, instance in itertools.product(
                range(experiment.repetitions), experiment.instances
            ):
                key = self._run(variant, instance, repetition)
                self._row("runs", key, variant=variant.id, algorithm=variant.label, problem=instance.label)

    def _add_transfer(self) -> None:
        study = self.experiment.transfer
        cases = itertools.product(study.sizes, study.counts, study.changes, range(study.families))
        for size, count, change, family in cases:
            case = {"size": size, "count": count, "change": change, "family": family}
            arguments = self._shared | case | {"iterations": study.iterations}
            seconds = (
                4 * _AN_ITERATION_AND_CELL * math.prod(map(int, size.split("x"))) * count * study.iterations
            )
            where = f"{count} problems within {change:g}, family {family}"
            self._row("runs", self._item("transfer.family", arguments, seconds, f"families of {size}", where))

    def _add_records(self) -> None:
        experiment = self.experiment
        for kind, chosen in experiment.records.items():
            for name in chosen.problems:
                n_jobs, n_machines = experiment.size_of(name)
                iteration = _AN_ITERATION_AND_CELL * max(n_jobs, 32) * max(n_machines, 5)
                arguments = {
                    "source": experiment.source_of(name),
                    "objective": chosen.objective,
                    "iterations": round(chosen.seconds / iteration),
                    "seed": experiment.seed,
                }
                key = self._item("records.record", arguments, chosen.seconds, f"records ({kind})", name)
                self._row("runs", key, problem=name)

    def _reference(self, name: str, p_r: float | None) -> str:
        iterations, (n_jobs, n_machines) = self.experiment.reference.iterations, self.experiment.size_of(name)
        source = self.experiment.source_of(name)
        arguments = self._shared | {"source": source, "p_r": p_r, "iterations": iterations}
        seconds = iterations * 4e-9 * n_machines * n_jobs**1.5
        where = name if p_r is None else f"{name} at p_r {p_r:g}"
        key = self._item("reference.reference", arguments, seconds, "reference schedules", where)
        if {"key": key, "problem": name} not in self.rows.get("references", []):
            self._row("references", key, problem=name)
        return key

    def _run(self, variant: Variant, instance: Instance, repetition: int) -> str:
        experiment = self.experiment
        sources = [experiment.source_of(name) for name in instance.names]
        arguments = self._shared | {"sources": sources, "p_r": instance.p_r, "repetition": repetition}
        arguments["settings"] = variant.settings
        at = "" if instance.p_r is None else f" at p_r {instance.p_r:g}"
        where = f"{instance.label}{at}, repetition {repetition}"
        seconds = self._seconds_of(variant, instance) if variant.seconds is None else variant.seconds
        if variant.target is None:
            plug_ins = plug_ins_of(variant.settings)
            return self._item("search.search", arguments, seconds, variant.label, where, plug_ins=plug_ins)
        arguments["target"], needs = variant.target, {}
        if variant.budget_of is None:
            arguments["generations"] = experiment.search["generations"]
        else:
            needs["budget_of"] = self._run(self._lender(variant.budget_of), instance, repetition)
        return self._item("plugins.plugin", arguments, seconds, variant.label, where, needs, [variant.target])

    def _lender(self, id_: str) -> Variant:
        """The variant whose evaluations are another's budget. MTCO serves even if it is not compared."""
        for variant in self.experiment.variants:
            if variant.id == id_:
                return variant
        settings = checked_settings("search", self.experiment.search)
        return Variant(id=id_, label="MTCO, for its budget", target=None, settings=settings)

    def _seconds_of(self, variant: Variant, instance: Instance) -> float:
        settings = self.experiment.search if variant.target else variant.settings
        seconds = 0.0
        for name, _ in instance.tasks:
            n_jobs, n_machines = self.experiment.size_of(name)
            a_generation = 5e-5 + n_jobs**2 * _A_PROPOSAL_AND_CELL * n_jobs * n_machines
            if variant.target is None:
                a_generation += _A_PLUG_IN_A_GENERATION * len(plug_ins_of(settings))
            elif variant.target.startswith("workflow.baselines."):
                a_generation *= 20
            elif not variant.target.startswith("workflow."):
                a_generation = n_jobs**2 * _A_CALL_FROM_PYTHON
            seconds += a_generation * settings["generations"]
        return seconds

    def _item(
        self,
        function: str,
        arguments: dict[str, Any],
        seconds: float,
        kind: str,
        where: str,
        needs: dict[str, str] | None = None,
        plug_ins: Sequence[str] = (),
    ) -> str:
        sources = our_sources(f"jobs/{function.partition('.')[0]}.py")
        for path in plug_ins:
            sources = sources | plug_in_sources(path)
        item = Item(function=function, code=code_of(sources), arguments=arguments, needs=needs or {})
        key = digest(item)
        self.entries.setdefault(key, Entry(item, seconds, kind, where, sources))
        return key

    def _row(self, table: str, key: str, **columns: str) -> None:
        self.rows.setdefault(table, []).append({"key": key, **columns})

"""The jobs of one experiment, and how their rows make its data files."""

import copy
import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from ..configuration.schema import Experiment, Instance
from ..jobs.benchmark import Generate
from ..jobs.work import Work
from ..paths import STORE
from ..store import digest
from .code import ONLY_FOR_TRANSFER, Files, code_of, content_of, files_named, is_users, sources_for

# In estimated seconds. Problems share a job until it is long beside Python's start, and one is split if it is slow.
_SHARED_UP_TO, _SPLIT_FROM = 10, 120
_LEAST_MINUTES, _MARGIN = 60, 20  # a cluster job's limit, and by how much an estimate may be too low


@dataclass(eq=False)
class Item:
    """One piece of `work` on `problem`, with a rough estimate of its `seconds`."""

    work: Work | Generate
    problem: str
    seconds: float
    needs: Sequence["Item"] = ()  # those whose outputs it reads
    detail: str = ""  # for an error, after the problem's name
    plug_ins: Sequence[str] = ()  # the dotted paths of users' code that it runs
    files: Files = frozenset()  # other files that decide its result
    transfers: bool = False  # whether it runs the paper's forms of transfer
    output: str = field(default="", init=False)  # of its job, once `Plan.add` has chosen that

    @cached_property
    def sources(self) -> Files:
        never_runs = (*getattr(self.work, "NEVER_RUNS", ()), *(() if self.transfers else ONLY_FOR_TRANSFER))
        return sources_for(type(self.work).__module__, never_runs, self._plug_ins)

    @cached_property
    def is_watched(self) -> bool:
        return any(map(is_users, self._plug_ins)) or any(need.is_watched for need in self.needs)

    @cached_property
    def _plug_ins(self) -> tuple[str, ...]:
        """Its own, and those of its objective and of its problems' kinds."""
        objective = getattr(self.work, "objective", "")
        kinds = [path for need in self.needs if isinstance(need.work, Generate) for path in need.plug_ins]
        return (*self.plug_ins, *kinds, *([objective] if "." in objective else []))

    @cached_property
    def key(self) -> str:
        code = [type(self.work).__name__, code_of(self.sources), content_of(self.files)]
        return digest([code, vars(self.work), sorted({need.origin for need in self.needs})])

    @cached_property
    def origin(self) -> str:
        """What another item's result depends on. A problem is the same whichever copies are made beside it."""
        if isinstance(self.work, Generate):
            return digest(
                [code_of(self.sources), content_of(self.files), self.work.seed, self.work.due_date_span]
            )
        return self.key


class Job(NamedTuple):
    output: str
    topic: str  # by which a table says that it needs this job
    doing: str
    items: list[Item]

    @property
    def about(self) -> str:
        first, last = self.items[0].problem, self.items[-1].problem
        return f"{self.doing} on {first if first == last else f'{first} to {last}'}"

    @property
    def inputs(self) -> list[str]:
        return sorted({need.output for item in self.items for need in item.needs})

    @property
    def is_watched(self) -> bool:
        return any(item.is_watched for item in self.items)

    @property
    def minutes(self) -> int:
        return max(_LEAST_MINUTES, math.ceil(_MARGIN * sum(item.seconds for item in self.items) / 60))


class Part(NamedTuple):
    """Rows of the data file `table`: the `labels`, and beside them the columns of each item in `keys`."""

    table: str
    labels: dict[str, object]
    keys: list[str]


class Plan:
    """A study fills it in, with the functions of `stages.py` or with `add` and `collect`."""

    def __init__(self, experiment: Experiment) -> None:
        self.experiment = experiment
        self._data = files_named("files", experiment.data_files)
        self._jobs: dict[str, Job] = {}
        self._labels: dict[str, str] = {}
        self._parts: dict[str, Part] = {}
        self.benchmark: dict[str, list[Instance]] = {}  # each set of instances, for export

    @property
    def jobs(self) -> list[Job]:
        return list(self._jobs.values())

    @property
    def parts(self) -> list[Part]:
        return list(self._parts.values())

    @property
    def tables(self) -> set[str]:
        return {part.table for part in self.parts}

    def branch(self, experiment: Experiment, **labels: str) -> "Plan":
        """A plan for a variation of the experiment. Its jobs join these, and its rows get the `labels`."""
        branch = copy.copy(self)
        branch.experiment, branch._labels = experiment, labels
        return branch

    def add(self, folder: str, topic: str, doing: str, items: list[Item], apart: bool = False) -> None:
        """Make jobs of `items`. The store's `folder` starts with their rule. `apart` gives each problem its own."""
        for item in items:
            item.files |= self._data
        for batch in _batches(items, 0 if apart else _SHARED_UP_TO):
            names = dict.fromkeys([slug(batch[0].problem), slug(batch[-1].problem)])
            code = digest([folder, *names, *(item.key for item in batch)])[:12]
            extension = "zip" if isinstance(batch[0].work, Generate) else "json"
            output = str(STORE / folder / f"{'-'.join(names)}-{code}.{extension}")
            for item in batch:
                item.output = output
            self._jobs.setdefault(
                output, Job(output, topic, ", ".join([doing, *self._labels.values()]), batch)
            )

    def collect(self, table: str, items: Sequence[Item], **labels: object) -> None:
        """Put the rows of `items` side by side into the data file `table`. A second call for them adds nothing."""
        part = Part(table, self._labels | labels, [item.key for item in items])
        self._parts.setdefault(repr(part), part)


def slug(name: str) -> str:
    """A readable part of a path, which no shell or cluster can misread."""
    return re.sub(r"[^A-Za-z0-9_.]+", "_", name).strip("_.")[:40] or "_"


def _batches(items: list[Item], shared_up_to: float) -> Iterator[list[Item]]:
    by_problem: dict[str, list[Item]] = {}
    for item in items:
        by_problem.setdefault(item.problem, []).append(item)
    batch: list[Item] = []
    seconds = 0.0
    for own in by_problem.values():
        for item in own:
            if batch and seconds + item.seconds >= (shared_up_to if item is own[0] else _SPLIT_FROM):
                yield batch
                batch, seconds = [], 0
            batch.append(item)
            seconds += item.seconds
    if batch:
        yield batch

"""The jobs of one experiment, and how their rows make its data files."""

import copy
import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from mtco.text import some

from ..configuration.experiment import Experiment
from ..configuration.instances import Instance
from ..jobs.benchmark import Generate
from ..jobs.work import Work
from ..paths import STORE
from ..store import digest, item_path
from .code import ONLY_FOR_TRANSFER, Files, code_of, content_of, files_named, is_users, sources_for

# In estimated seconds. Problems share a job until it is long beside Python's start, and one is split if it is slow.
_SMALL, _SHARED_UP_TO, _SPLIT_FROM = 1, 6, 20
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
    # `Plan.add` fills these in.
    topic: str = field(default="", init=False)  # by which a table says that it needs this item
    doing: str = field(default="", init=False)
    output: str = field(default="", init=False)  # of its job

    @cached_property
    def sources(self) -> Files:
        never_runs = (*getattr(self.work, "NEVER_RUNS", ()), *(() if self.transfers else ONLY_FOR_TRANSFER))
        return sources_for(type(self.work).__module__, never_runs, self._plug_ins)

    @cached_property
    def is_watched(self) -> bool:
        return any(map(is_users, self._plug_ins)) or any(need.is_watched for need in self.needs)

    @cached_property
    def depth(self) -> int:
        """The length of the longest chain of items that it waits for."""
        return 1 + max((need.depth for need in self.needs), default=0)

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
    items: list[Item]

    @property
    def topics(self) -> set[str]:
        return {item.topic for item in self.items}

    @property
    def about(self) -> str:
        """Without the items that it will find in the store."""
        lacking = [item for item in self.items if not item_path(item.key).exists()]
        if not (lacking or Path(self.output).exists()):
            return "Gathering results from the store"
        items = lacking or self.items
        doing, first, last = (
            list(dict.fromkeys(item.doing for item in items)),
            items[0].problem,
            items[-1].problem,
        )
        return f"{some(doing, most=8)} on {first if first == last else f'{first} to {last}'}"

    @property
    def inputs(self) -> list[str]:
        return sorted({need.output for item in self.items for need in item.needs})

    @property
    def is_watched(self) -> bool:
        return any(item.is_watched for item in self.items)

    @property
    def seconds(self) -> float:
        return sum(item.seconds for item in self.items)

    @property
    def minutes(self) -> int:
        return max(_LEAST_MINUTES, math.ceil(_MARGIN * self.seconds / 60))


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
        """Each after those that it needs."""
        return sorted(self._jobs.values(), key=lambda job: max(item.depth for item in job.items))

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

    def described(self, item: Item, topic: str = "", doing: str = "") -> Item:
        """Call it before anything asks for the item's key."""
        item.files |= self._data
        item.topic, item.doing = topic, ", ".join([doing, *self._labels.values()])
        return item

    def add(self, folder: str, topic: str, doing: str, items: list[Item]) -> None:
        """Make jobs of `items`. The store's `folder` starts with their rule."""
        self._add(folder, [self.described(item, topic, doing) for item in items])

    def add_together(self, rule: str, items: list[Item]) -> None:
        """For `described` items of many topics. Those with little work share jobs, since each job starts Python.

        A user's code stays apart, so that a failure or an edit of it holds up nothing else.
        """
        by_topic: dict[tuple[str, int], list[Item]] = {}
        for item in items:
            by_topic.setdefault((item.topic, item.depth), []).append(item)
        small: dict[int, list[Item]] = {}
        for (topic, depth), own in by_topic.items():
            if own[0].is_watched or sum(item.seconds for item in own) > _SMALL:
                self._add(f"{rule}/{slug(topic.removeprefix(rule))}", own)
            else:
                small.setdefault(depth, []).extend(own)
        for shared in small.values():
            self._add(f"{rule}/several", shared)

    def _add(self, folder: str, items: list[Item]) -> None:
        for batch in _batches(items):
            names = dict.fromkeys([slug(batch[0].problem), slug(batch[-1].problem)])
            code = digest([folder, *names, *(item.key for item in batch)])[:12]
            extension = "zip" if isinstance(batch[0].work, Generate) else "json"
            output = str(STORE / folder / f"{'-'.join(names)}-{code}.{extension}")
            for item in batch:
                item.output = output
            self._jobs.setdefault(output, Job(output, batch))

    def collect(self, table: str, items: Sequence[Item], **labels: object) -> None:
        """Put the rows of `items` side by side into the data file `table`. A second call for them adds nothing."""
        part = Part(table, self._labels | labels, [item.key for item in items])
        self._parts.setdefault(repr(part), part)


def slug(name: str) -> str:
    """A readable part of a path, which no shell or cluster can misread."""
    return re.sub(r"[^A-Za-z0-9_.]+", "_", name).strip("_.")[:40] or "_"


def _batches(items: list[Item]) -> Iterator[list[Item]]:
    by_problem: dict[str, list[Item]] = {}
    for item in items:
        by_problem.setdefault(item.problem, []).append(item)
    batch: list[Item] = []
    seconds = 0.0
    for own in by_problem.values():
        for item in own:
            if batch and seconds + item.seconds >= (_SHARED_UP_TO if item is own[0] else _SPLIT_FROM):
                yield batch
                batch, seconds = [], 0
            batch.append(item)
            seconds += item.seconds
    if batch:
        yield batch

"""Which problems `pooled` searches together, and which item of one is which of another.

No distance decides that, but a probe: how good one problem's order is for the other.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from mtco_core import Kind, Outcome, kind_of, pad
from mtco_core.kernels.randomness import permutations
from mtco_core.matching import MOST_JOBS
from mtco_core.transformation import Renumbering, unchanged

from ..kernels.pairing import nearest_pairs
from .alone import Task

_RANDOM_ORDERS = 8
_PROBING = 0.1  # of what a task has left, at most
_IN_VAIN = 0.02  # of all tasks' budgets, for matchings that find nothing
_MATCHING = 0.25  # of a task's budget, for all matchings


@dataclass(eq=False)
class Member:
    """A task, or an entry of the library. Its `labels` lead to those of its group's leader, the first task in it."""

    kind: Kind
    order: np.ndarray
    task: Any  # a Task, or None
    labels: Renumbering
    stream: np.ndarray

    def closeness(self, costs: np.ndarray) -> np.ndarray:
        """For each cost of the task, 0 if it is that of a random order, and 1 if it is as low as its own best."""
        own = self.task.walk.best.cost
        if (costs <= own).all():
            return np.ones(len(costs))
        lead = self._usual_cost - own
        return np.minimum((self._usual_cost - costs) / lead, 1) if lead > 0 else 1.0 * (costs <= own)

    @cached_property
    def _usual_cost(self) -> float:
        left, price = self.task.left(), self.task.evaluations_a_probe
        count = min(_RANDOM_ORDERS, math.ceil(_PROBING / 2 * left / price), left // price)
        costs = self.task.probed(permutations(self.stream, count, self.kind.size)) if count else [-math.inf]
        return math.fsum(costs) / len(costs)

    @cached_property
    def features(self) -> np.ndarray:
        """A row for each feature, without its own scale and shift: slow machines make no two shops alike."""
        rows = self.kind.checked_features().T.astype(float)
        rows -= rows.mean(axis=1, keepdims=True)
        return (rows / np.maximum(abs(rows).mean(axis=1, keepdims=True), 1e-300)).astype(
            np.float32, order="C"
        )


def groups_of(tasks: list[Task], library: Sequence[Outcome], stream: np.ndarray) -> list[list[Member]]:
    """Each task is in one group, and so is each entry of the library that is close to a group's first task."""
    given: list[tuple[Kind, np.ndarray, Task | None]] = [(task.kind, task.best.order, task) for task in tasks]
    given += [(kind_of(entry.problem), np.array(entry.order), None) for entry in library]
    groups = []
    for words in dict.fromkeys(task.kind.words for task in tasks):
        alike = [one for one in given if one[0].words == words]
        numbers = np.arange(max(kind.size for kind, _, _ in alike))
        members = [
            Member(kind, order, task, Renumbering(kind, numbers, kind.size), stream)
            for kind, order, task in alike
        ]
        groups += _Grouping(members).groups
    return groups


class _Grouping:
    def __init__(self, members: list[Member]) -> None:
        self.groups: list[list[Member]] = []
        budgets = {member: member.task.left() for member in members if member.task}
        self._in_vain = _IN_VAIN * sum(budgets.values())
        self._for_matching = {member: _MATCHING * left for member, left in budgets.items()}
        self._for_probes = {member: _PROBING * left for member, left in budgets.items()}
        for member in members:
            if not (self._joins_by_names(member) or self._joins_by_features(member)) and member.task:
                self.groups.append([member])

    def _joins_by_names(self, member: Member) -> bool:
        tries = [(group, _by_names(group[0], member)) for group in self.groups]
        return bool(tries) and self._joins(member, tries)

    def _joins_by_features(self, member: Member) -> bool:
        if member.kind.features is None or member.kind.size > MOST_JOBS:
            return False
        for group in sorted(self.groups, key=len, reverse=True):
            leader = group[0]
            if leader.kind.features is None or leader.kind.size > MOST_JOBS:
                continue
            payer = member if member.task else leader
            price = _price_of_matching(payer.task, max(leader.kind.size, member.kind.size))
            if price > min(self._in_vain, self._for_matching[payer], payer.task.left()):
                continue
            labels = _by_features(leader, member)
            payer.kind.spend(price)
            self._for_matching[payer] -= price
            if self._joins(member, [(group, labels)]):
                return True
            self._in_vain -= price
        return False

    def _joins(self, member: Member, tries: list[tuple[list[Member], Renumbering]]) -> bool:
        """A task probes the order of each group's leader, and each leader that of an entry of the library."""
        if member.task:
            orders = [labels.back(group[0].labels.forward(group[0].order)) for group, labels in tries]
            closeness = self._closeness(member, orders)
        else:
            orders = [group[0].labels.back(labels.forward(member.order)) for group, labels in tries]
            closeness = [
                self._closeness(group[0], [order])[0] for (group, _), order in zip(tries, orders, strict=True)
            ]
        group, labels = tries[np.argmax(closeness)]
        if max(closeness) < (member.task or group[0].task).least_closeness:
            return False
        member.labels = labels
        group.append(member)
        return True

    def _closeness(self, member: Member, orders: list[np.ndarray]) -> list[float]:
        """Of as many as its allowance for probes pays for."""
        price = member.task.evaluations_a_probe
        count = min(math.ceil(self._for_probes[member] / price), member.task.left() // price, len(orders))
        if count <= 0:
            return [0]
        self._for_probes[member] -= count * price
        return member.closeness(member.task.probed(np.array(orders[:count]))).tolist()


def _by_names(leader: Member, member: Member) -> Renumbering:
    if leader.kind.item_names is None or member.kind.item_names in (None, leader.kind.item_names):
        return member.labels
    return _labels(member, unchanged(leader.kind, member.kind)[1].jobs)


def _by_features(leader: Member, member: Member) -> Renumbering:
    if type(leader.kind).matched is not Kind.matched and type(member.kind) is type(leader.kind):
        first, second = pad(leader.kind, member.kind)
        if own := kind_of(first).matched(kind_of(second)):
            return _labels(member, *own)
    return _labels(member, nearest_pairs(leader.features, member.features))


def _labels(member: Member, items: np.ndarray, positions: np.ndarray | None = None) -> Renumbering:
    """From its item for each of the leader's. Other problems may have more items than both."""
    rest = member.labels.jobs[len(items) :]
    places = None if positions is None else np.concatenate((positions, rest))
    return Renumbering(member.kind, np.concatenate((items, rest)), member.kind.size, places)


def _price_of_matching(task: Task, size: int) -> int:
    """In evaluations: the milliseconds that it took on our machine, times those that the task makes in one."""
    kind = task.kind
    if type(kind).matched is Kind.matched:
        milliseconds = 0.03 + size * size * (kind.checked_features().shape[1] + 10) / 7e6
    else:
        milliseconds = getattr(kind, "milliseconds_to_match", 1 + size * size / 1e4)
    return int(milliseconds * task.at_a_time)

"""A search of the whole tree of orders, in parts that threads take in turns."""

from dataclasses import dataclass
from itertools import combinations
from threading import Lock

import numpy as np

from mtco_core.flowshop.kernels.packing import MAKESPAN, Packed

from ..bounds import johnson
from ..kernels.child_bounds import Pairs
from ..kernels.exact import Tree, new_tree, search_tree
from ..kernels.exact_sums import SumTree, new_sum_tree, search_sum_tree

_MOST_PAIRED = 24  # machines, the busiest, whose pairs are tried
_MACHINES_A_PAIR = 4  # a pair costs as much as three machines, and the first few cut off the most
_MOST_PAIRS = 8


@dataclass(eq=False)
class Part:
    tree: Tree | SumTree
    pairs: list[tuple[int, ...]]  # of machines: those in use, then those that wait for a trial
    share: float = 1  # of the whole tree, that it has still to search
    is_taken: bool = False


class SharedTree:
    """`cost` is the one to beat when it was begun."""

    def __init__(self, packed: Packed, cost: int) -> None:
        self.cost, self._packed, self._times, self._lock = cost, packed, packed.times[:-1], Lock()
        self._parts = [Part(self._new_tree(), _busiest_pairs(self._times))]

    def _new_tree(self) -> Tree | SumTree:
        if self._packed.objective == MAKESPAN:
            return new_tree(self._times)
        return new_sum_tree(self._times, self._packed.due.copy())

    @property
    def is_done(self) -> bool:
        return not self._parts

    @property
    def share_left(self) -> float:
        """A guess, which takes a node's children to be equally large."""
        with self._lock:
            return sum(part.share for part in self._parts)

    def take(self, leave_one: bool) -> Part | None:
        """A part that no other thread has. With `leave_one`, the last such part is split."""
        with self._lock:
            free = [part for part in self._parts if not part.is_taken]
            if not free:
                return None
            if leave_one and len(free) == 1 and free[0].tree.untried.clip(0).sum() > 1:
                self._parts.append(_split(free[0], self._new_tree()))
            free[0].is_taken = True
            return free[0]

    def search(self, part: Part, best: np.ndarray, cost: int, work: int) -> tuple[int, int]:
        """As the kernels' `search_tree`, on a part that was taken."""
        if isinstance(part.tree, SumTree):
            return search_sum_tree(part.tree, self._packed.objective, best, cost, work)
        count = min(self._times.shape[1] // _MACHINES_A_PAIR, _MOST_PAIRS)
        machines = np.array(part.pairs[:count], np.int64).reshape(-1, 2)
        orders, lags = johnson(self._times.astype(np.int64), machines)
        lags = np.ascontiguousarray(lags, self._times.dtype)
        pairs = Pairs(machines, np.ascontiguousarray(orders), lags, np.zeros(count, np.int64))
        result = search_tree(part.tree, self._times, pairs, best, cost, work)
        # The pair that cut off least makes room for the next.
        ranked = [part.pairs[index] for index in np.argsort(-pairs.hits, kind="stable")]
        part.pairs = ranked[:-1] + part.pairs[count:] + ranked[-1:]
        return result

    def give_back(self, part: Part) -> None:
        with self._lock:
            part.share, part.is_taken = _share_left(part.tree), False
            if not part.tree.untried.any():
                self._parts.remove(part)


def _busiest_pairs(times: np.ndarray) -> list[tuple[int, ...]]:
    """Those of the busiest machines come first."""
    machines = np.argsort(-times.sum(axis=0, dtype=np.int64), kind="stable")[:_MOST_PAIRED].tolist()
    ranks = sorted(combinations(range(len(machines)), 2), key=sum)
    return [tuple(sorted((machines[a], machines[b]))) for a, b in ranks]


def _share_left(tree: Tree | SumTree) -> float:
    return float((abs(tree.untried) * tree.shares).sum())  # an unexpanded node counts once


def _split(part: Part, theirs: Tree | SumTree) -> Part:
    """Move half of the untried children that are nearest the root to a new tree."""
    ours, depth = part.tree, np.argmax(part.tree.untried > 0)
    for source, target in zip(ours, theirs, strict=True):
        target[...] = source
    count = ours.untried[depth]
    theirs.untried[:] = 0
    theirs.untried[depth] = given = (count + 1) // 2
    ours.children[depth, : count - given] = theirs.children[depth, given:count]
    ours.untried[depth] -= given
    part.share = _share_left(ours)
    return Part(theirs, part.pairs, _share_left(theirs))

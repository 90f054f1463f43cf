"""Proving that a task's best order is optimal, or else that no order is below some value.

The pace of a proof is the share of the tree that a turn searched, as if a node's children had equally large
subtrees. Each try resumes where the last one stopped.
"""

import math

from .effort import SLICE, Effort
from .task import Task
from .trees import SharedTree

ALWAYS_PROVEN = 8  # up to this many jobs the whole tree is searched, whatever `iterations` says
_MOST_JOBS = 200  # the tree's memory grows with their square
_MOST_MACHINES = 100
_PATIENCE = 3  # a proof goes on while it seems to need no more than this many times the effort that is left
_MOST_SHARE = 0.9  # of the effort, for one attempt
_STEP = 0.3  # of the way from what is proven to what is too hard, for the next value to refute
_SETTING_UP, _SETTING_UP_A_TIME = 1e5, 250  # the work of a new tree, and more for each job and machine


def prove(task: Task, effort: Effort, probe: float = 1, at_most: float = math.inf) -> None:
    """Branch and bound for the share `probe` of `effort`, and on in growing turns while the end is in sight."""
    if not _is_worth_a_tree(task, effort.part(probe)):
        return
    tree = task.tree
    # A tree that was begun for a worse order has branched at the wrong ends.
    if tree is None or (tree.cost > task.cost and tree.share_left > 0.5):
        tree = task.tree = SharedTree(task.packed, task.cost)
    allowed, turn = effort.part(max(probe, _MOST_SHARE)), effort.part(probe, at_most)
    while turn.left() and not task.solved:
        before, work = tree.share_left, _search(task, tree, turn, task.cost)
        if not work or work * tree.share_left > _PATIENCE * effort.left() * (before - tree.share_left):
            return
        turn = allowed.part(1, at_most=2 * work)


def refute(task: Task, effort: Effort) -> None:
    """Raise the bound by searching for orders a little above it. Such trees are far smaller than the proof's."""
    highest = task.cost  # that may be worth a try
    while _is_worth_a_tree(task, effort) and (room := highest - task.bound) > 0:
        value = highest - room + math.ceil(_STEP * room)
        effort.spend(_setting_up(task))
        _search(task, SharedTree(task.packed, value), effort.part(0.5), value)
        if task.bound < value:
            highest = value - 1


def _is_worth_a_tree(task: Task, effort: Effort) -> bool:
    n_jobs, n_machines = task.problem.times.shape
    fits = n_jobs <= ALWAYS_PROVEN or (n_jobs <= _MOST_JOBS and n_machines <= _MOST_MACHINES)
    return fits and not task.solved and effort.left() > _setting_up(task)


def _setting_up(task: Task) -> float:
    return _SETTING_UP + _SETTING_UP_A_TIME * task.problem.times.size


def _search(task: Task, tree: SharedTree, effort: Effort, value: int) -> int:
    """For orders below `value` and the best so far, until `effort` is spent. Returns the work done."""
    spent = 0
    while effort.left() and not task.solved and (part := tree.take(leave_one=task.is_shared)):
        to_beat, order = min(value, task.cost), task.best[1].copy()
        work = int(min(effort.left(), SLICE)) + 1
        cost, unused = tree.search(part, order, to_beat, work)
        if cost < to_beat:
            task.offer(order)
        tree.give_back(part)
        effort.spend(work - unused)
        spent += work - unused
        if tree.is_done:
            task.raise_bound(min(value, task.cost))
    return spent

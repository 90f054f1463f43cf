"""Trying to prove that a task's best order is optimal."""

from ..kernels.exact import new_tree, search_tree
from .effort import SLICE, Effort
from .task import Task

ALWAYS_PROVEN = 8  # up to this many jobs the whole tree is searched, whatever `iterations` says
_MOST_JOBS = 200  # the tree's memory grows with their square


def prove(task: Task, effort: Effort) -> None:
    """Branch and bound until `effort` is spent. If it searches the whole tree, the task is solved."""
    if task.solved or task.problem.n_jobs > _MOST_JOBS or not effort.left():
        return
    tree = new_tree(task.problem.ticks.times, task.packed.due)
    while effort.left() and not task.solved:
        cost, order = task.best[0], task.best[1].copy()
        cells = int(min(effort.left(), SLICE)) + 1
        if search_tree(tree, task.packed.objective, order, cost, cells) < cost:
            task.offer(order)
        effort.spend(cells)
        if tree.depth[0] < 0:
            task.bound = task.cost

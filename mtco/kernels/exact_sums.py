"""Depth-first branch and bound for the flowtime and for tardy jobs, in steps that can be taken up again.

It builds orders from the front, in int64.
"""

from typing import NamedTuple

import numpy as np

from mtco_core.flowshop.kernels.packing import FLOWTIME, TARDY_JOBS
from mtco_core.jit.decorators import inner, kernel

from .exact import UNEXPANDED


class SumTree(NamedTuple):
    """The path from the root to the current node, and the children that are still to be searched."""

    children: np.ndarray  # [depth, index]: jobs, the most promising last
    untried: np.ndarray  # [depth]: how many children are left
    shares: np.ndarray  # [depth]: a guess at each child's share of the whole tree
    times: np.ndarray
    due: np.ndarray
    shortest_first: np.ndarray  # [machine]: the jobs by their time on it
    placed: np.ndarray  # by job
    done: np.ndarray  # [depth, machine]: when the jobs placed are done with it
    work: np.ndarray  # [depth, machine]: of the jobs still to place
    steps: np.ndarray  # [depth]: the job being tried, the flowtime so far, and the children's bound
    depth: np.ndarray  # one number


_JOB, _FLOWTIME, _BOUND = range(3)


def new_sum_tree(times: np.ndarray, due: np.ndarray) -> SumTree:
    times, (n_jobs, n_machines) = np.array(times, np.int64, order="C"), times.shape
    done, work = np.zeros((2, n_jobs + 1, n_machines), np.int64)
    done[0] = (times.cumsum(axis=1) - times).min(axis=0)  # no job gets there sooner
    work[0] = times.sum(axis=0)
    untried = np.zeros(n_jobs + 1, np.int64)
    untried[0] = UNEXPANDED
    return SumTree(
        children=np.zeros((n_jobs + 1, n_jobs), np.int64),
        untried=untried,
        shares=np.ones(n_jobs + 1),
        times=times,
        due=due,
        shortest_first=np.ascontiguousarray(np.argsort(times.T, kind="stable")),
        placed=np.zeros(n_jobs, bool),
        done=done,
        work=work,
        steps=np.zeros((n_jobs + 1, 3), np.int64),
        depth=np.zeros(1, np.int64),
    )


@kernel
def search_sum_tree(tree: SumTree, objective: int, best: np.ndarray, cost: int, work: int) -> tuple[int, int]:
    """Look for an order that costs less than `cost`, for about `work` steps of Eq. 4.

    Any such order is put in `best`. Returns the new cost to beat, and the work that is left.
    """
    n_jobs, n_machines = tree.times.shape
    depth, steps, keys = tree.depth[0], tree.steps, np.zeros(n_jobs, np.int64)
    while depth >= 0 and work > 0:
        if tree.untried[depth] == UNEXPANDED:
            reached = _cost_reached(tree, objective, depth, cost)
            if reached < cost:
                cost = reached
                _write_order(tree, depth, best)
            _expand(tree, objective, depth, keys)
            tree.shares[depth] /= max(tree.untried[depth], 1)
            work -= (2 * (n_jobs - depth) + 8) * n_machines + 2 * n_jobs
        if tree.untried[depth] and steps[depth, _BOUND] < cost:
            tree.untried[depth] -= 1
            _place(tree, depth, tree.children[depth, tree.untried[depth]])
            depth += 1
        else:
            tree.untried[depth] = 0
            depth -= 1
            tree.placed[steps[max(depth, 0), _JOB]] = False
    tree.depth[0] = depth
    return cost, work


@inner
def _cost_reached(tree: SumTree, objective: int, depth: int, otherwise: int) -> int:
    if objective == TARDY_JOBS:
        return len(tree.placed) - depth  # only jobs that are on time get placed
    return tree.steps[depth, _FLOWTIME] if depth == len(tree.placed) else otherwise


@inner
def _write_order(tree: SumTree, depth: int, order: np.ndarray) -> None:
    for position in range(depth):
        order[position] = tree.steps[position, _JOB]
    position = depth
    for job in range(len(order)):
        if not tree.placed[job]:
            order[position] = job
            position += 1


@inner
def _place(tree: SumTree, depth: int, job: int) -> None:
    finish = 0
    for machine in range(tree.work.shape[1]):
        finish = max(finish, tree.done[depth, machine]) + tree.times[job, machine]
        tree.done[depth + 1, machine] = finish
        tree.work[depth + 1, machine] = tree.work[depth, machine] - tree.times[job, machine]
    tree.placed[job], tree.steps[depth, _JOB] = True, job
    tree.untried[depth + 1], tree.shares[depth + 1] = UNEXPANDED, tree.shares[depth]
    tree.steps[depth + 1, _FLOWTIME] = tree.steps[depth, _FLOWTIME] + finish


@inner
def _expand(tree: SumTree, objective: int, depth: int, keys: np.ndarray) -> None:
    """No job finishes sooner than it would if it came next. All children get the bound of this node."""
    count = finishes = 0
    for job in range(len(tree.placed)):
        if not tree.placed[job]:
            finish = 0
            for machine in range(tree.work.shape[1]):
                finish = max(finish, tree.done[depth, machine]) + tree.times[job, machine]
            if objective == FLOWTIME:
                finishes += finish
                count = _add_child(tree.children[depth], keys, count, finish, job)
            elif finish <= tree.due[job]:
                count = _add_child(tree.children[depth], keys, count, tree.due[job], job)
    bound = len(tree.placed) - depth - count
    if objective == FLOWTIME:
        bound = tree.steps[depth, _FLOWTIME] + max(finishes, _machine_flowtime(tree, depth))
    tree.untried[depth], tree.steps[depth, _BOUND] = count, bound


@inner
def _machine_flowtime(tree: SumTree, depth: int) -> int:
    """The bound on the remaining jobs' flowtime from each machine alone, shortest job first."""
    bound = later_work = 0
    for machine in range(tree.work.shape[1] - 1, -1, -1):
        clock, flowtime = tree.done[depth, machine], later_work
        for job in tree.shortest_first[machine]:
            if not tree.placed[job]:
                clock += tree.times[job, machine]
                flowtime += clock
        bound = max(bound, flowtime)
        later_work += tree.work[depth, machine]
    return bound


@inner
def _add_child(children: np.ndarray, keys: np.ndarray, count: int, key: int, job: int) -> int:
    """Insert it so that the keys fall."""
    index = count
    while index and keys[index - 1] <= key:
        keys[index], children[index] = keys[index - 1], children[index - 1]
        index -= 1
    keys[index], children[index] = key, job
    return count + 1

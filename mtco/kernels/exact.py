"""Depth-first branch and bound, in int64 and in steps that can be taken up again.

For the makespan it fixes jobs at whichever end leaves fewer children, under the one-machine bound
(Gmys, Mezmaz, Melab and Tuyttens, EJOR 284, 2020). For the other objectives it builds from the front.
"""

from typing import NamedTuple

import numpy as np

from mtco_core.kernels.jit import inner, kernel
from mtco_core.kernels.packing import FLOWTIME, MAKESPAN, TARDY_JOBS


class Tree(NamedTuple):
    """The path from the root to the current node. Most arrays are indexed by depth."""

    times: np.ndarray  # [side, job, machine]; side 1 has the machines mirrored
    due: np.ndarray
    shortest_first: np.ndarray  # [machine]: the jobs by their time on it
    placed: np.ndarray  # by job
    done: np.ndarray  # [depth, side, machine]: when each side is done with each machine
    work: np.ndarray  # [depth, machine]: of the jobs still to place
    children: np.ndarray  # [depth, side, index]: bound and job, worst first
    steps: np.ndarray  # [depth]: side, children left to try, job being tried, flowtime so far
    depth: np.ndarray  # one number: -1 once the whole tree is searched


_SIDE, _LEFT, _JOB, _FLOWTIME = range(4)
_UNEXPANDED = -1


def new_tree(times: np.ndarray, due: np.ndarray) -> Tree:
    n_jobs, n_machines = times.shape
    sides = np.ascontiguousarray([times, times[:, ::-1]], np.int64)
    done, work = np.zeros((n_jobs + 1, 2, n_machines), np.int64), np.zeros((n_jobs + 1, n_machines), np.int64)
    done[0], work[0] = (
        (sides.cumsum(axis=2) - sides).min(axis=1),
        sides[0].sum(axis=0),
    )  # no job gets there sooner
    steps = np.zeros((n_jobs + 1, 4), np.int64)
    steps[0, _LEFT] = _UNEXPANDED
    children = np.zeros((n_jobs + 1, 2, n_jobs, 2), np.int64)
    shortest_first = np.ascontiguousarray(np.argsort(times.T, kind="stable"))
    return Tree(
        sides, due, shortest_first, np.zeros(n_jobs, bool), done, work, children, steps, np.zeros(1, np.int64)
    )


@kernel
def search_tree(tree: Tree, objective: int, best: np.ndarray, cost: int, cells: int) -> int:
    """Look for an order that costs less than `cost`, for about `cells` steps of Eq. 4.

    Any such order is put in `best`. Returns the new cost to beat.
    """
    n_jobs, n_machines = tree.times.shape[1:]
    depth, steps = tree.depth[0], tree.steps
    while depth >= 0 and cells > 0:
        if steps[depth, _LEFT] == _UNEXPANDED:
            reached = _cost_reached(tree, objective, depth, cost)
            if reached < cost:
                cost = reached
                _write_order(tree, depth, best)
            if objective == MAKESPAN:
                _expand_both_ends(tree, depth, cost)
            else:
                _expand_front(tree, objective, depth)
            cells -= (2 * (n_jobs - depth) + 8) * n_machines + 2 * n_jobs
        child = steps[depth, _LEFT] - 1
        if child >= 0 and tree.children[depth, steps[depth, _SIDE], child, 0] < cost:
            steps[depth, _LEFT] = child
            _place(tree, depth, tree.children[depth, steps[depth, _SIDE], child, 1])
            depth += 1
        else:
            depth -= 1
            tree.placed[steps[max(depth, 0), _JOB]] = False
    tree.depth[0] = depth
    return cost


@inner
def _cost_reached(tree: Tree, objective: int, depth: int, otherwise: int) -> int:
    if objective == TARDY_JOBS:
        return len(tree.placed) - depth  # only jobs that are on time get placed
    if depth < len(tree.placed):
        return otherwise
    if objective == FLOWTIME:
        return tree.steps[depth, _FLOWTIME]
    front, back, makespan = tree.done[depth, 0], tree.done[depth, 1], 0
    for machine in range(len(front)):
        makespan = max(makespan, front[machine] + back[len(back) - 1 - machine])
    return makespan


@inner
def _write_order(tree: Tree, depth: int, order: np.ndarray) -> None:
    first, last = 0, len(order) - 1
    for level in range(depth):
        at_back = tree.steps[level, _SIDE]
        order[last if at_back else first] = tree.steps[level, _JOB]
        first, last = first + 1 - at_back, last - at_back
    for job in range(len(order)):
        if not tree.placed[job]:
            order[first], first = job, first + 1


@inner
def _place(tree: Tree, depth: int, job: int) -> None:
    side, finish = tree.steps[depth, _SIDE], 0
    for machine in range(tree.work.shape[1]):
        finish = max(finish, tree.done[depth, side, machine]) + tree.times[side, job, machine]
        tree.done[depth + 1, side, machine] = finish
        tree.done[depth + 1, 1 - side, machine] = tree.done[depth, 1 - side, machine]
        tree.work[depth + 1, machine] = tree.work[depth, machine] - tree.times[0, job, machine]
    tree.placed[job], tree.steps[depth, _JOB] = True, job
    tree.steps[depth + 1, _LEFT] = _UNEXPANDED
    tree.steps[depth + 1, _FLOWTIME] = tree.steps[depth, _FLOWTIME] + finish


@inner
def _expand_both_ends(tree: Tree, depth: int, cost: int) -> None:
    last, fewest, tightest = tree.work.shape[1] - 1, len(tree.placed) + 1, 0.0
    for side in range(2):
        done, other, count, tightness = tree.done[depth, side], tree.done[depth, 1 - side], 0, 0.0
        for job in range(len(tree.placed)):
            if not tree.placed[job]:
                finish = bound = 0
                for machine in range(last + 1):
                    start = max(finish, done[machine])
                    work = tree.work[depth, last - machine if side else machine]
                    bound, finish = (
                        max(bound, start + work + other[last - machine]),
                        start + tree.times[side, job, machine],
                    )
                tightness += bound
                if bound < cost:
                    count = _add_child(tree.children[depth, side], count, bound, job)
        if count < fewest or (count == fewest and tightness > tightest):
            fewest, tightest = count, tightness
            tree.steps[depth, _SIDE], tree.steps[depth, _LEFT] = side, count


@inner
def _expand_front(tree: Tree, objective: int, depth: int) -> None:
    """No job finishes sooner than it would if it came next. All children get the bound of this node."""
    children, count, finishes = tree.children[depth, 0], 0, 0
    for job in range(len(tree.placed)):
        if not tree.placed[job]:
            finish = 0
            for machine in range(tree.work.shape[1]):
                finish = max(finish, tree.done[depth, 0, machine]) + tree.times[0, job, machine]
            if objective == FLOWTIME or finish <= tree.due[job]:
                finishes += finish if objective == FLOWTIME else 0
                count = _add_child(children, count, finish if objective == FLOWTIME else tree.due[job], job)
    bound = len(tree.placed) - depth - count
    if objective == FLOWTIME:
        bound = tree.steps[depth, _FLOWTIME] + max(finishes, _machine_flowtime(tree, depth))
    for index in range(count):
        children[index, 0] = bound
    tree.steps[depth, _LEFT] = count


@inner
def _machine_flowtime(tree: Tree, depth: int) -> int:
    """The bound on the remaining jobs' flowtime from each machine alone, shortest job first."""
    bound = later_work = 0
    for machine in range(tree.work.shape[1] - 1, -1, -1):
        clock, flowtime = tree.done[depth, 0, machine], later_work
        for job in tree.shortest_first[machine]:
            if not tree.placed[job]:
                clock += tree.times[0, job, machine]
                flowtime += clock
        bound = max(bound, flowtime)
        later_work += tree.work[depth, machine]
    return bound


@inner
def _add_child(children: np.ndarray, count: int, key: int, job: int) -> int:
    index = count
    while index and children[index - 1, 0] <= key:
        children[index, 0], children[index, 1] = children[index - 1, 0], children[index - 1, 1]
        index -= 1
    children[index, 0], children[index, 1] = key, job
    return count + 1

"""Depth-first branch and bound over all orders of a small shop, in slices."""

from typing import NamedTuple

import numpy as np

from mtco_core.jit.decorators import inner, kernel

from .moves import copy, count_moves, move
from .packed import Packed, Score, append, cost_and_span, is_better, job_cost


class Tree(NamedTuple):
    """The path to the current node. The arrays after `order` have an entry for each depth."""

    depth: np.ndarray  # one number, which is -1 once the whole tree has been searched
    order: np.ndarray  # the jobs that are placed, and then the others
    tried: np.ndarray  # the position from which the job at this depth was taken
    free: np.ndarray
    last: np.ndarray
    costs: np.ndarray
    spans: np.ndarray
    # Scratch:
    machines: np.ndarray
    positions: np.ndarray


def new_tree(shop: Packed) -> Tree:
    n_jobs, n_machines = shop.times.shape
    return Tree(
        depth=np.zeros(1, np.int64),
        order=np.arange(n_jobs),
        tried=np.arange(n_jobs + 1) - 1,
        free=np.tile(shop.ready, (n_jobs + 1, 1)),
        last=np.tile(shop.last, (n_jobs + 1, 1)),
        costs=np.zeros(n_jobs + 1),
        spans=np.full(n_jobs + 1, shop.floor),
        machines=np.zeros((3, n_machines), np.int64),
        positions=np.zeros((3, n_jobs + 1), np.int64),
    )


@kernel
def search_tree(shop: Packed, tree: Tree, best_order: np.ndarray, max_moves: int, steps: int) -> None:
    """Replace `best_order` by any that beats it. A step is one job past all machines."""
    order, tried, depth = tree.order, tree.tried, tree.depth[0]
    cost, span = cost_and_span(shop, best_order, tree.machines[0], tree.machines[1])
    best = cost, count_moves(shop.ranks, best_order, tree.positions), span
    while depth >= 0 and steps > 0:
        if tried[depth] >= depth:
            move(order, depth, tried[depth])
        tried[depth] += 1
        if tried[depth] == len(order):
            tried[depth], depth = depth - 1, depth - 1
            continue
        move(order, tried[depth], depth)
        steps -= len(order) - depth + 1
        copy(tree.free[depth], tree.free[depth + 1])
        copy(tree.last[depth], tree.last[depth + 1])
        end = append(shop, order[depth], tree.free[depth + 1], tree.last[depth + 1])
        tree.costs[depth + 1] = tree.costs[depth] + job_cost(shop, order[depth], end)
        tree.spans[depth + 1] = max(tree.spans[depth], end)
        bound = _bound(shop, tree, depth + 1)
        if bound[1] > max_moves or not is_better(bound, best):
            continue
        if depth + 1 < len(order):
            depth += 1
        else:
            best = bound
            copy(order, best_order)
    tree.depth[0] = depth


@inner
def _bound(shop: Packed, tree: Tree, placed: int) -> Score:
    """Each other job as if it came next, and each machine's work; no changeovers. Exact once all are placed."""
    cost, span, free = tree.costs[placed], tree.spans[placed], tree.free[placed]
    earliest, work, tails = tree.machines[0], tree.machines[1], tree.machines[2]
    for machine in range(len(free)):
        work[machine] = -1  # until a visitor is found
    for job in tree.order[placed:]:
        end, tail = shop.release[job], 0
        for machine in range(len(free)):
            tail += shop.times[job, machine]
        for machine in range(len(free)):
            if shop.visits[job, machine]:
                start, time = max(end, free[machine]), shop.times[job, machine]
                end, tail = start + time, tail - time
                if work[machine] < 0:
                    earliest[machine], work[machine], tails[machine] = start, 0, tail
                earliest[machine], tails[machine] = min(earliest[machine], start), min(tails[machine], tail)
                work[machine] += time
        cost, span = cost + job_cost(shop, job, end), max(span, end)
    for machine in range(len(free)):
        if work[machine] >= 0:
            span = max(span, earliest[machine] + work[machine] + tails[machine])
    return (
        cost if shop.is_sum else float(span),
        count_moves(shop.ranks, tree.order[:placed], tree.positions),
        span,
    )

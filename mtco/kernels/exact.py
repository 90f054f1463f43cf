"""Branch and bound for the makespan, in steps that can be taken up again. A lane is a node.

Each node fixes a job at whichever end leaves it fewer children (Gmys, Mezmaz, Melab and Tuyttens, EJOR
284, 2020). The search is depth first, but takes the nodes of a level a few blocks at a time.
"""

from typing import NamedTuple

import numpy as np

from mtco_core.jit.decorators import inner, kernel
from mtco_core.jit.lanes import LANES, bits, convert, first_lane, least, load, store, where
from mtco_core.jit.scratch import aligned_zeros, padded

from .blocks import BACK, FRONT, close_all, copy_lanes, copy_times, toggle, words_of
from .child_bounds import Pairs, Table, bound_children, empty_table

UNEXPANDED = -1  # for the number of the root's children
_MOST_BLOCKS = 8  # of a level. More would be fuller, but leave the cache.
_MOST_BYTES = 2**23  # a tree that would be larger gets fewer blocks


class Tree(NamedTuple):
    """The nodes that are being searched, and their children that are still to be. It is done when none is."""

    children: np.ndarray  # [depth, index]: parent * n_jobs + job
    untried: np.ndarray  # [depth]: how many children are left
    shares: np.ndarray  # [depth]: a guess at each child's share of the whole tree
    clocks: np.ndarray  # [depth, block, side * n_machines + machine, lane]: when the side is done with it
    open_jobs: np.ndarray  # [depth, block, word, lane]
    origins: np.ndarray  # [depth, node]: which child of the depth before it is
    sides: np.ndarray  # [depth, node]: where its children place their job


def new_tree(times: np.ndarray) -> Tree:
    """For `times` as jobs x machines, in lanes that hold their longest path."""
    n_jobs, n_machines = times.shape
    block_bytes = n_jobs * LANES * (4 * n_jobs + 2 * n_machines * 8)
    blocks = min(max(_MOST_BYTES // block_bytes, 1), _MOST_BLOCKS)
    levels, width, words = n_jobs + 1, blocks * LANES, words_of(np.arange(n_jobs), n_jobs)
    clocks = aligned_zeros(levels * blocks * 2 * n_machines, LANES, times).reshape(levels, blocks, -1, LANES)
    before, after = times.cumsum(axis=1) - times, times[:, ::-1].cumsum(axis=1)[:, ::-1] - times
    clocks[0, 0, :, 0] = np.append(before.min(axis=0), after.min(axis=0))  # no job gets there sooner
    open_jobs = np.zeros((levels, blocks, len(words), LANES), np.int32)
    open_jobs[0, 0, :, 0] = words
    children, untried = np.empty((levels, width * n_jobs), np.uint32), np.zeros(levels, np.int64)
    untried[0] = UNEXPANDED
    origins, sides = np.zeros((2, levels, width), np.int32)
    return Tree(children, untried, np.ones(levels), clocks, open_jobs, origins, sides)


@kernel
def search_tree(
    tree: Tree, times: np.ndarray, pairs: Pairs, best: np.ndarray, cost: int, work: int
) -> tuple[int, int]:
    """Look for an order with a makespan below `cost`, for about so much `work`.

    Any such order is put in `best`. Returns the new makespan to beat, and the work that is left.
    """
    table, scratch = empty_table(times, pairs), np.zeros((3, LANES), np.uint32)
    return _search(tree, times, pairs, table, scratch, best, cost, work)


@inner
def _search(
    tree: Tree,
    times: np.ndarray,
    pairs: Pairs,
    table: Table,
    scratch: np.ndarray,
    best: np.ndarray,
    cost: int,
    work: int,
) -> tuple[int, int]:
    """Apart from `search_tree`, where each slice of an array would count a reference."""
    n_jobs, n_machines = times.shape
    if tree.untried[0] == UNEXPANDED:
        count = bound_children(tree.clocks[0, 0], tree.open_jobs[0, 0], times, pairs, cost, table)
        tree.untried[0] = _branch(table, count, cost, 0, tree.sides[0], tree.children[0], 0)
        tree.shares[0] = 1 / max(tree.untried[0], 1)
    depth, width = n_jobs - 1, tree.sides.shape[1]
    while depth >= 0 and work > 0:
        untried = tree.untried[depth]
        if not untried:
            depth -= 1
            continue
        nodes = untried
        if untried > width:  # the last two turns are made even, since a small one has half-empty blocks
            nodes = min(width, padded(untried // 2))
        tree.untried[depth] = untried = untried - nodes
        depth, found = depth + 1, 0
        for first in range(0, nodes, LANES):
            clocks, words = tree.clocks[depth, first // LANES], tree.open_jobs[depth, first // LANES]
            chosen = tree.children[depth - 1, untried + first : untried + min(first + LANES, nodes)]
            _grow(tree, times, depth, first, chosen, table.rows, scratch)
            if depth == n_jobs:
                cost = _finish(tree, first, best, cost)
                continue
            count = bound_children(clocks, words, times, pairs, cost, table)
            found = _branch(table, count, cost, first, tree.sides[depth], tree.children[depth], found)
            work -= 200 + 30 * n_machines + count * (40 + 2 * n_machines + 6 * len(pairs.hits))
        tree.untried[depth] = found
        tree.shares[depth] = tree.shares[depth - 1] * nodes / max(found, 1)
    return cost, work


@inner
def _grow(
    tree: Tree,
    times: np.ndarray,
    depth: int,
    first: int,
    chosen: np.ndarray,
    rows: np.ndarray,
    scratch: np.ndarray,
) -> None:
    """Make the `chosen` children the block of nodes from `first` on. Lanes past the last repeat it."""
    n_jobs, n_machines = times.shape
    clocks, words = tree.clocks[depth, first // LANES], tree.open_jobs[depth, first // LANES]
    parents, jobs, own_times, sides = scratch[0], scratch[1], rows[0], tree.sides[depth]
    for lane in range(LANES):
        tree.origins[depth, first + lane] = child = chosen[min(lane, len(chosen) - 1)]
        parents[lane], jobs[lane] = divmod(child, np.uint32(n_jobs))
        sides[first + lane] = tree.sides[depth - 1, parents[lane]]  # until the node chooses its own
    copy_lanes(clocks, tree.clocks[depth - 1], parents, scratch[2])
    copy_lanes(words, tree.open_jobs[depth - 1], parents, scratch[2])
    copy_times(own_times, times, jobs, scratch[2])
    for lane in range(LANES):
        toggle(words, lane, jobs[lane])
    close_all(words, len(chosen))
    # At its other side a node gets a job that takes no time, which changes nothing.
    at_back = load(sides, first) == convert(BACK, sides)
    front = back = zero = convert(0, times)
    for machine in range(n_machines):
        mirrored = n_machines - 1 - machine
        front = max(front, load(clocks, (machine, 0))) + where(at_back, zero, load(own_times, (machine, 0)))
        back = max(back, load(clocks, (n_machines + mirrored, 0)))
        back += where(at_back, load(own_times, (mirrored, 0)), zero)
        store(clocks, (machine, 0), front)
        store(clocks, (n_machines + mirrored, 0), back)


@inner
def _branch(
    table: Table, count: int, cost: int, first: int, sides: np.ndarray, children: np.ndarray, found: int
) -> int:
    """Give each node the side with fewer children, or else with the higher least bound, and add those children."""
    bounds, n_jobs = table.bounds, len(table.flags)
    zero, one, to_beat = convert(0, bounds), convert(1, bounds), convert(cost, bounds)
    at_front = at_back = zero
    least_front = least_back = to_beat
    for index in range(count):
        front, back = load(bounds, (FRONT, index, 0)), load(bounds, (BACK, index, 0))
        at_front += where(front < to_beat, one, zero)
        at_back += where(back < to_beat, one, zero)
        least_front, least_back = min(least_front, front), min(least_back, back)
    backwards = (at_back < at_front) | ((at_back == at_front) & (least_back > least_front))
    store(sides, first, where(backwards, convert(BACK, sides), convert(FRONT, sides)))
    for index in range(count):
        lanes = bits(
            where(backwards, load(bounds, (BACK, index, 0)), load(bounds, (FRONT, index, 0))) < to_beat
        )
        job = table.jobs[index]
        while lanes:
            children[np.uint64(found)] = (first + first_lane(lanes)) * n_jobs + job
            found += 1
            lanes &= lanes - 1
    return found


@inner
def _finish(tree: Tree, first: int, best: np.ndarray, cost: int) -> int:
    """Keep the best of a block of whole orders, if it beats `cost`."""
    n_jobs, clocks = len(best), tree.clocks[len(best), first // LANES]
    n_machines, makespans = len(clocks) // 2, convert(0, clocks)
    for machine in range(n_machines):
        makespans = max(makespans, load(clocks, (machine, 0)) + load(clocks, (n_machines + machine, 0)))
    if least(makespans) >= cost:
        return cost
    node = first + first_lane(bits(makespans == convert(least(makespans), clocks)))
    for depth in range(n_jobs, 0, -1):  # from the middle of the order outwards
        node, job = divmod(np.int64(tree.origins[depth, node]), n_jobs)
        placed = n_jobs - depth
        if tree.sides[depth - 1, node] == BACK:
            best[placed] = job
        else:
            for position in range(placed, 0, -1):
                best[position] = best[position - 1]
            best[0] = job
    return least(makespans)

"""The best place in an order for each of 32 jobs, in any shop and for any objective.

A lane is a job, and sees the order without that job. All lanes step over the same job at the same time,
so its times are broadcast, and only the lane that is that job sits the step out. The makespan at a slot
comes from heads and tails (Taillard 1990). A sum needs the rest of the order to pass through.

A machine's state is when its next visitor could start: the changeover to that visitor is part of it.
Where a lane sits out, `bridges` swaps the changeover to its own job for that to the visitor after.
Unsigned lanes may wrap around in between, and are right again before they are compared.
"""

from typing import NamedTuple

import numpy as np

from mtco_core.jit.decorators import inner
from mtco_core.jit.lanes import (
    LANES,
    Vector,
    bits,
    broadcast,
    convert,
    keep_rolled,
    largest,
    load,
    store,
    where,
)
from mtco_core.jit.scratch import aligned_zeros, padded

from .packed import Packed

NO_JOB = -1
NO_PRUNING = -1.0
ROUNDING = 1e-6  # the share by which a sum in lanes may be off


class Blocks(NamedTuple):
    """The movable jobs, up to 32 to a block, and the scan's working arrays. The last axis is the lane."""

    jobs: np.ndarray  # [block], or NO_JOB
    release: np.ndarray  # [block]
    prices: np.ndarray  # [block, 3]: due date, weight and penalty
    times: np.ndarray  # [block, machine]
    visits: np.ndarray  # [block, machine]
    into: np.ndarray  # [block, family, machine]: the changeover from that family to the lane's job
    out_of: np.ndarray  # [block, family, machine]: and back
    # By job, not in lanes:
    job_prices: np.ndarray
    homes: np.ndarray  # its block and its lane
    # By position and machine, not in lanes:
    after: np.ndarray  # the changeover to the machine's next visitor; the last row is that to its first
    bridges: np.ndarray
    # By machine:
    heads: np.ndarray  # when its next visitor could start
    own_heads: np.ndarray  # when the lane's job could
    work: np.ndarray
    # By slot:
    tails: np.ndarray  # [slot, machine]: what follows the lane's job there
    latest: np.ndarray  # the makespan that later release dates force, or when the job before is complete
    sums: np.ndarray  # [slot, 2]: the cost of the jobs before it, and the weight of the late ones among them
    # The answer:
    bars: np.ndarray  # a sum above this is of no interest
    costs: np.ndarray
    spans: np.ndarray
    slots: np.ndarray


def blocks_of(shop: Packed) -> Blocks:
    """Neighbours in `shop` share a block, so that a slot that is far from one is far from all."""
    (n_jobs, n_machines), like = shop.times.shape, shop.times
    jobs = np.full((padded(shop.movable) // LANES, LANES), NO_JOB, np.int16)
    for block, members in zip(jobs, np.array_split(np.arange(shop.movable), len(jobs)), strict=True):
        block[: len(members)] = members
    families = shop.families[jobs]
    prices = np.stack([shop.due, shop.weights, shop.penalties], axis=1).astype(np.float32)
    return Blocks(
        jobs=jobs,
        release=_filled(shop.release[jobs]),
        prices=_filled(prices[jobs].transpose(0, 2, 1)),
        times=_filled(shop.times[jobs].transpose(0, 2, 1)),
        visits=_filled(shop.visits[jobs].transpose(0, 2, 1).astype(like.dtype)),
        into=_filled(shop.setups[:, families].transpose(1, 0, 3, 2)),
        out_of=_filled(shop.setups[families].transpose(0, 2, 3, 1)),
        job_prices=prices,
        homes=np.ascontiguousarray(np.argwhere(jobs != NO_JOB)),
        after=aligned_zeros(n_jobs + 1, n_machines, like),
        bridges=aligned_zeros(n_jobs, n_machines, like),
        heads=_lanes(like, n_machines),
        own_heads=_lanes(like, n_machines),
        work=_lanes(like, n_machines),
        tails=_lanes(like, n_jobs + 1, n_machines),
        latest=_lanes(like, n_jobs + 1),
        sums=_lanes(prices, n_jobs + 1, 2),
        bars=_lanes(prices),
        costs=_lanes(prices),
        spans=_lanes(like),
        slots=_lanes(like),
    )


def _lanes(like: np.ndarray, *shape: int) -> np.ndarray:
    return aligned_zeros(int(np.prod(shape)), LANES, like).reshape(*shape, LANES)


def _filled(values: np.ndarray) -> np.ndarray:
    array = _lanes(values, *values.shape[:-1])
    array[...] = values
    return array


@inner
def link(shop: Packed, blocks: Blocks, order: np.ndarray, nearest: np.ndarray) -> None:
    """Work out the changeovers of `order`, before it is scanned. `nearest` is scratch, one a machine."""
    if not shop.has_setups:
        return
    setups, after, bridges, nobody = shop.setups, blocks.after, blocks.bridges, len(shop.setups) - 1
    for machine in range(len(nearest)):
        nearest[machine] = nobody
    if not shop.has_skips and len(order) > 1:
        _link_neighbours(shop, blocks, order)
        return
    for position in range(len(order) - 1, -1, -1):
        family, visits = shop.families[order[position]], shop.visits[order[position]]
        for machine in range(len(nearest)):
            bridges[position, machine] = following = nearest[machine]  # kept there for the way back
            after[position, machine] = setups[family, np.uint64(following), machine]
            nearest[machine] = family if visits[machine] else following
    for machine in range(len(nearest)):
        after[-1, machine] = setups[shop.last[machine], nearest[machine], machine]
        nearest[machine] = shop.last[machine]
    for position in range(len(order)):
        family, visits = shop.families[order[position]], shop.visits[order[position]]
        for machine in range(len(nearest)):
            before, following = np.uint64(nearest[machine]), np.uint64(bridges[position, machine])
            bridges[position, machine] = setups[before, following, machine] - setups[before, family, machine]
            nearest[machine] = family if visits[machine] else nearest[machine]


@inner
def _link_neighbours(shop: Packed, blocks: Blocks, order: np.ndarray) -> None:
    """Where no job skips a machine, whole rows are linked at once."""
    setups, families, n_machines = shop.setups, shop.families, len(shop.ready)
    before = family = families[order[0]]
    for position in range(len(order)):
        following = families[order[position + 1]] if position + 1 < len(order) else len(setups) - 1
        for first in range(0, n_machines, LANES):
            direct, detour = load(setups, (before, following, first)), load(setups, (before, family, first))
            store(blocks.after, (position, first), load(setups, (family, following, first)))
            store(blocks.bridges, (position, first), direct - detour)
        before, family = family, following
    for machine in range(n_machines):
        before = shop.last[machine]
        blocks.after[-1, machine] = detour = setups[before, families[order[0]], machine]
        blocks.bridges[0, machine] = setups[before, families[order[1]], machine] - detour


@inner
def scan(
    shop: Packed, blocks: Blocks, order: np.ndarray, block: int, last_of_ties: bool, trust: float
) -> int:
    """Put each lane's best slot in `blocks.slots`, with its cost and makespan. Returns the steps taken.

    A slot is the position in `order` before which the job goes. A lane's job may be missing from `order`.
    A sum is given up once every lane is above its bar, counting on the share `trust` of a delay to last.
    With NO_PRUNING, none is.
    """
    n_slots = len(order) + 1 - (len(shop.times) - shop.movable)
    if shop.is_sum:
        _sum_without(shop, blocks, order, block)
    _look_back(shop, blocks, order, block)
    _start(shop, blocks, block)
    cost = least_cost = convert(np.inf, blocks.costs)
    least_span, best_slot = convert(largest(shop.times) - 1, shop.times), convert(0, shop.times)
    so_far, steps = convert(shop.floor, shop.times), 3 * len(order)
    tie = convert(1 if last_of_ties else 0, shop.times)
    for slot in range(n_slots):
        if shop.is_sum:
            bar = min(least_cost, load(blocks.bars, 0))
            cost, span, passed = _sum_at(shop, blocks, order, block, slot, bar, trust)
            steps += passed + 2
        else:
            span = _makespan_at(shop, blocks, block, slot)
        span = max(span, so_far)
        better = (cost < least_cost) | ((cost == least_cost) & (span < least_span + tie))
        least_cost, least_span = min(cost, least_cost), where(better, span, least_span)
        best_slot = where(better, convert(slot, shop.times), best_slot)
        if slot < len(order):
            so_far = max(so_far, _step(shop, blocks, order, block, slot))
    store(blocks.costs, 0, least_cost if shop.is_sum else convert(least_span, blocks.costs))
    store(blocks.spans, 0, least_span)
    store(blocks.slots, 0, best_slot)
    return steps


@inner
def _is_own(blocks: Blocks, block: int, job: int) -> Vector:
    """LLVM would repeat a bare comparison inside every loop that uses it, so this is a conjunction."""
    jobs = load(blocks.jobs, (block, 0))
    return (jobs == convert(job, jobs)) & (jobs > convert(NO_JOB, jobs))


@inner
def _passes_by(blocks: Blocks, block: int, machine: int) -> Vector:
    return load(blocks.visits, (block, machine, 0)) == convert(0, blocks.visits)


@inner
def _start(shop: Packed, blocks: Blocks, block: int) -> None:
    for machine in range(len(shop.ready)):
        ready = broadcast(shop.ready, machine)
        store(blocks.heads, (machine, 0), ready + broadcast(blocks.after, (len(blocks.after) - 1, machine)))
        store(
            blocks.own_heads, (machine, 0), ready + load(blocks.into, (block, shop.last[machine], machine, 0))
        )


@inner
def _step(shop: Packed, blocks: Blocks, order: np.ndarray, block: int, position: int) -> Vector:
    """Move the heads past one job. Returns when it is complete, or 0 in its own lane."""
    job = order[position]
    own, end = _is_own(blocks, block, job), broadcast(shop.release, job)
    visits, into = shop.visits[job], blocks.into[block, shop.families[job]]
    for machine in range(len(visits)):
        keep_rolled()
        if visits[machine]:
            head, own_head = load(blocks.heads, (machine, 0)), load(blocks.own_heads, (machine, 0))
            end = max(end, head) + broadcast(shop.times, (job, machine))
            bridged = head + broadcast(blocks.bridges, (position, machine))
            store(
                blocks.heads,
                (machine, 0),
                where(own, bridged, end + broadcast(blocks.after, (position, machine))),
            )
            store(blocks.own_heads, (machine, 0), where(own, own_head, end + load(into, (machine, 0))))
    return where(own, convert(0, end), end)


@inner
def _look_back(shop: Packed, blocks: Blocks, order: np.ndarray, block: int) -> None:
    """Fill `tails`: the changeover from the lane's job to the next visitor and, for the makespan, all after it."""
    if shop.is_sum and not shop.has_setups:
        return
    tails, chains, zero = blocks.tails, blocks.work, convert(0, shop.times)
    for machine in range(len(shop.ready)):
        store(tails, (len(order), machine, 0), zero)
        store(chains, (machine, 0), zero)
    if not shop.is_sum:
        store(blocks.latest, (len(order), 0), zero)
    for position in range(len(order) - 1, -1, -1):
        job = order[position]
        own, chain = _is_own(blocks, block, job), zero
        visits, out_of = shop.visits[job], blocks.out_of[block, shop.families[job]]
        for machine in range(len(visits) - 1, -1, -1):
            keep_rolled()
            tail = load(tails, (position + 1, machine, 0))
            if visits[np.uint64(machine)]:
                bridge = broadcast(blocks.bridges, (position, machine))
                if shop.is_sum:
                    tail = where(own, tail - bridge, load(out_of, (machine, 0)))
                else:
                    below = load(chains, (machine, 0))
                    chain = max(chain, below + broadcast(blocks.after, (position, machine)))
                    chain += broadcast(shop.times, (job, machine))
                    store(chains, (machine, 0), where(own, below + bridge, chain))
                    tail = where(own, tail, chain + load(out_of, (machine, 0)))
                    if shop.has_skips:
                        tail = where(_passes_by(blocks, block, machine), chain, tail)
            store(tails, (position, machine, 0), tail)
        if not shop.is_sum:
            forced = where(own, zero, chain + broadcast(shop.release, job))
            store(blocks.latest, (position, 0), max(forced, load(blocks.latest, (position + 1, 0))))


@inner
def _makespan_at(shop: Packed, blocks: Blocks, block: int, slot: int) -> Vector:
    end, span = load(blocks.release, (block, 0)), load(blocks.latest, (slot, 0))
    times, tails = blocks.times[block], blocks.tails[slot]
    for machine in range(len(times)):
        keep_rolled()
        leaves = max(end, load(blocks.own_heads, (machine, 0))) + load(times, (machine, 0))
        if shop.has_skips:
            passes = _passes_by(blocks, block, machine)
            end, leaves = where(passes, end, leaves), where(passes, load(blocks.heads, (machine, 0)), leaves)
        else:
            end = leaves
        span = max(span, leaves + load(tails, (machine, 0)))
    return span


@inner
def _cost(shop: Packed, end: Vector, due: Vector, weight: Vector, penalty: Vector) -> Vector:
    time = convert(end, due)
    return where(time > due, penalty + weight * (time - due), convert(shop.haste, due) * time)


@inner
def _job_cost(shop: Packed, blocks: Blocks, job: int, end: Vector) -> Vector:
    prices = blocks.job_prices
    return _cost(
        shop, end, broadcast(prices, (job, 0)), broadcast(prices, (job, 1)), broadcast(prices, (job, 2))
    )


@inner
def _sum_without(shop: Packed, blocks: Blocks, order: np.ndarray, block: int) -> None:
    """Fill `sums` and `latest` for the order without the lane's job."""
    _start(shop, blocks, block)
    total = late_weight = zero = convert(0, blocks.sums)
    for position in range(len(order)):
        job = order[position]
        end = _step(shop, blocks, order, block, position)
        cost = where(_is_own(blocks, block, job), zero, _job_cost(shop, blocks, job, end))
        total += cost
        late_weight += where(cost > zero, broadcast(blocks.job_prices, (job, 1)), zero)
        store(blocks.sums, (position + 1, 0, 0), total)
        store(blocks.sums, (position + 1, 1, 0), late_weight)
        store(blocks.latest, (position + 1, 0), end)


@inner
def _sum_at(
    shop: Packed, blocks: Blocks, order: np.ndarray, block: int, slot: int, bar: Vector, trust: float
) -> tuple[Vector, Vector, int]:
    """The cost with the lane's job at `slot`, when the last job from there on is complete, and the steps taken."""
    end, work, sums, size = load(blocks.release, (block, 0)), blocks.work, blocks.sums, len(order)
    for machine in range(len(work)):
        keep_rolled()
        passes = _passes_by(blocks, block, machine)
        leaves = max(end, load(blocks.own_heads, (machine, 0))) + load(blocks.times, (block, machine, 0))
        end = where(passes, end, leaves)
        free = leaves + load(blocks.tails, (slot, machine, 0))
        store(work, (machine, 0), where(passes, load(blocks.heads, (machine, 0)), free))
    prices, zero, span = blocks.prices[block], convert(0, sums), end
    total = load(sums, (slot, 0, 0)) + _cost(
        shop, end, load(prices, (0, 0)), load(prices, (1, 0)), load(prices, (2, 0))
    )
    room = bar * convert(1 + ROUNDING, bar) - load(sums, (size, 0, 0))
    position = slot
    while position < size:
        if not (shop.has_setups or shop.has_skips) and position + 4 <= size:
            for offset, end in enumerate(_pass_four(shop, blocks, order, block, position)):
                total, span = _tally(shop, blocks, block, order[position + offset], end, total, span)
            position += 4
        else:
            end = _pass_one(shop, blocks, order, block, position)
            total, span = _tally(shop, blocks, block, order[position], end, total, span)
            position += 1
        if trust != NO_PRUNING and (position - slot) % 4 == 0:
            delay = convert(end, sums) - convert(load(blocks.latest, (position, 0)), sums)
            delay = where(_is_own(blocks, block, order[position - 1]), zero, delay)
            waiting = load(sums, (size, 1, 0)) - load(sums, (position, 1, 0))
            extra = total - load(sums, (position, 0, 0)) + convert(trust, sums) * delay * waiting
            if bits(extra <= room) == 0:
                return convert(np.inf, sums), span, position - slot
    return total, span, size - slot


@inner
def _tally(
    shop: Packed, blocks: Blocks, block: int, job: int, end: Vector, total: Vector, span: Vector
) -> tuple[Vector, Vector]:
    own = _is_own(blocks, block, job)
    return where(own, total, total + _job_cost(shop, blocks, job, end)), where(own, span, max(span, end))


@inner
def _pass_one(shop: Packed, blocks: Blocks, order: np.ndarray, block: int, position: int) -> Vector:
    job, work = order[position], blocks.work
    own, end, visits = _is_own(blocks, block, job), broadcast(shop.release, job), shop.visits[job]
    for machine in range(len(visits)):
        keep_rolled()
        if visits[machine]:
            head = load(work, (machine, 0))
            end = max(end, head) + broadcast(shop.times, (job, machine))
            bridged = head + broadcast(blocks.bridges, (position, machine))
            store(work, (machine, 0), where(own, bridged, end + broadcast(blocks.after, (position, machine))))
    return end


@inner
def _pass_four(
    shop: Packed, blocks: Blocks, order: np.ndarray, block: int, position: int
) -> tuple[Vector, ...]:
    """Without setups and skips, four jobs pass at a time, and the machine's state stays in a register."""
    w, x, y, z = order[position], order[position + 1], order[position + 2], order[position + 3]
    a, b = broadcast(shop.release, w), broadcast(shop.release, x)
    c, d = broadcast(shop.release, y), broadcast(shop.release, z)
    own_a, own_b = _is_own(blocks, block, w), _is_own(blocks, block, x)
    own_c, own_d = _is_own(blocks, block, y), _is_own(blocks, block, z)
    for machine in range(len(blocks.work)):
        keep_rolled()
        head = load(blocks.work, (machine, 0))
        a = max(a, head) + broadcast(shop.times, (w, machine))
        head = where(own_a, head, a)
        b = max(b, head) + broadcast(shop.times, (x, machine))
        head = where(own_b, head, b)
        c = max(c, head) + broadcast(shop.times, (y, machine))
        head = where(own_c, head, c)
        d = max(d, head) + broadcast(shop.times, (z, machine))
        store(blocks.work, (machine, 0), where(own_d, head, d))
    return a, b, c, d

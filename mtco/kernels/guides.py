"""How promising the children of a block of nodes are. A lower score is better.

A child's score is its parent's part, plus its job's `extras`, plus the weighted sum of when the job
starts on each machine: one multiply-add a machine. Times are in units of their spread (the mean, for
U(1, 99)). tests/mtco/kernels/test_guides.py has both scores as plain formulas.

A child's wait on a machine is the idle time that its job adds there. A machine's bound is all its work
plus its idle time on both sides, and its slack is what the target leaves above that.
"""

from typing import NamedTuple

import numpy as np

from mtco_core.jit.decorators import inner
from mtco_core.jit.lanes import Vector, convert, load, store, where

from .blocks import FRONT, is_open
from .constants import FlowtimeConstants, MakespanConstants
from .nodes import DONE, FLOWTIME_SO_FAR, IDLE, PRICE, Block, machine_bound

TYPICAL_JOBS, TYPICAL_MACHINES = 150, 20  # sizes enter the formulas as multiples of these


class Guide(NamedTuple):
    """The jobs of one pass in float32, sorted by length, and its aims."""

    jobs: np.ndarray  # their numbers in the problem
    times: np.ndarray  # [side, job, machine]
    loads: np.ndarray  # by machine: all their work, and `clocks` on both sides
    shares: np.ndarray  # by machine: its part in the length of a job
    lengths: np.ndarray
    copies: np.ndarray  # by job: itself and the later jobs with the same times
    prices: np.ndarray  # [side, job]: the reward for having it placed
    clocks: np.ndarray  # [side, machine of the side]: when the jobs that stay in place are done with it
    target: float  # the makespan to aim at
    bound_weight: float  # of each child's exact bound, which costs time to compute unless this is 0
    makespan: MakespanConstants
    flowtime: FlowtimeConstants


class Appraisal(NamedTuple):
    """Room for what a guide works out for one block."""

    weights: np.ndarray  # [machine of the side, lane]
    rests: np.ndarray  # [machine of the side, lane]: a start plus this is a bound, less the level's least
    extras: np.ndarray  # [index into `jobs`, lane]
    jobs: np.ndarray  # those open in any lane


@inner
def appraise_makespan(
    block: Block, guide: Guide, side: int, remaining: int, least_bound: float, count: int, out: Appraisal
) -> Vector:
    """The parents' part of the score, with `remaining` jobs left after the child's.

    Its core is the harmonic mean of the slack that the target leaves each machine, so idle time counts
    most where least can be spared. The more slack there is, the more all else counts.
    """
    clocks, n_machines, left = block.clocks, len(guide.loads), remaining / len(guide.jobs)
    fitted, breadth = guide.makespan, np.sqrt(n_machines / TYPICAL_MACHINES)
    target = max(guide.target, least_bound + fitted.least_slack * left * breadth**2)
    softness = fitted.softness + fitted.softness_by_breadth * breadth
    brevity = np.sqrt(TYPICAL_JOBS / len(guide.jobs))
    room = target - least_bound + softness
    scale = brevity * (fitted.scale_by_slack * room + fitted.scale_by_shape * brevity * breadth**2)
    zero, one = convert(0, clocks), convert(1, clocks)
    pressure = overrun = zero
    for row in range(n_machines):
        bound = machine_bound(block, guide.loads, side, row)
        overrun = max(overrun, bound - convert(target, clocks))
        tightness = one / (max(convert(target, clocks) - bound, zero) + convert(softness, clocks))
        pressure += tightness
        store(out.weights, (row, 0), tightness * tightness)
        store(out.rests, (row, 0), bound - convert(least_bound, clocks) - load(clocks, (side, DONE, row, 0)))
    slack = convert(n_machines, clocks) / pressure
    score = convert(fitted.overrun, clocks) * overrun - slack
    queues = fitted.queue_by_left * left + fitted.queue * remaining / (remaining + fitted.queue_fade)
    queues *= 1 + fitted.queue_by_breadth * (breadth - 1)
    idle_scale = convert(scale * (1 + fitted.idle_by_breadth * (breadth - 1)) / breadth / n_machines, clocks)
    for end in range(2):
        score += _lack_of_queues(block, end, fitted.queue_softness, fitted.queue_by_place) * convert(
            scale * queues, clocks
        )
        for row in range(n_machines):
            done = load(clocks, (end, DONE, row, 0))
            weight = _idle_weight(fitted, done, _place(row, n_machines), left) * idle_scale
            score += weight * load(clocks, (end, IDLE, row, 0))
            if end == side:
                weight += load(out.weights, (row, 0)) * (slack / pressure)  # the slope of the harmonic mean
                store(out.weights, (row, 0), weight)
                score = score - weight * done
    price = scale * remaining / (remaining + 1) * (fitted.price + fitted.price_by_left * left)
    price *= 1 + fitted.price_by_breadth * (breadth - 1)
    for index in range(count):
        store(out.extras, (index, 0), convert(-price * guide.prices[side, out.jobs[index]], clocks))
    return score - convert(price, clocks) * load(block.sums, (PRICE, 0))


@inner
def _idle_weight(fitted: MakespanConstants, done: Vector, place: float, left: float) -> Vector:
    """Idle time early in the line is lost. Late in the line it builds the queues that prevent more."""
    plain = (fitted.idle_by_left + fitted.idle_by_left_place * place) * left
    plain += (
        fitted.idle_by_root + fitted.idle_by_root_place * place + fitted.idle_by_root_ends * place**2
    ) * np.sqrt(left)
    plain += fitted.idle + fitted.idle_by_place * place
    at_start = convert(fitted.idle_at_start * left, done) / (done + convert(fitted.idle_start_softness, done))
    return convert(plain, done) + at_start


@inner
def appraise_flowtime(block: Block, guide: Guide, remaining: int, count: int, out: Appraisal) -> Vector:
    """As `appraise_makespan`. The score is the flowtime so far plus a guess at the rest.

    The rest would start from the child's front and go shortest first, and each of those jobs pays for
    the idle time so far.
    """
    clocks, n_machines, left = block.clocks, len(guide.loads), remaining / len(guide.jobs)
    fitted = guide.flowtime
    fade, price = (
        remaining / (remaining + fitted.fade),
        (fitted.price + fitted.price_by_left * left) * remaining,
    )
    score = load(block.sums, (FLOWTIME_SO_FAR, 0)) - convert(price, clocks) * load(block.sums, (PRICE, 0))
    queues = remaining * (fitted.queue * fade + fitted.queue_by_left * left)
    score += _lack_of_queues(block, FRONT, fitted.queue_softness, fitted.queue_by_place) * convert(
        queues, clocks
    )
    for row in range(n_machines):
        place = _place(row, n_machines)
        weight = fade * (fitted.idle + fitted.idle_by_place * place + fitted.idle_by_ends * place**2)
        weight += left * (fitted.idle_by_left + fitted.idle_by_left_place * place)
        weight *= remaining / n_machines
        score += convert(weight, clocks) * (
            load(clocks, (FRONT, IDLE, row, 0)) - load(clocks, (FRONT, DONE, row, 0))
        )
        store(
            out.weights,
            (row, 0),
            convert(weight + remaining * guide.shares[row] + (row == n_machines - 1), clocks),
        )
    # Shortest first, each pair of jobs adds the shorter one's length. A child takes its job's pairs away.
    shorter, longer = convert(0, clocks), convert(remaining + 1, clocks)
    for index in range(count):
        job = out.jobs[index]
        length = convert((fitted.waiting + fitted.waiting_by_left * left) * guide.lengths[job], clocks)
        copies = where(is_open(block.open_jobs, job), convert(guide.copies[job], clocks), convert(0, clocks))
        own = (
            guide.times[FRONT, job, n_machines - 1]
            + remaining * guide.lengths[job]
            - price * guide.prices[FRONT, job]
        )
        store(out.extras, (index, 0), convert(own, clocks) - shorter - length * longer)
        score += length * copies * (longer - (copies - convert(1, clocks)) * convert(0.5, clocks))
        shorter, longer = shorter + length * copies, longer - copies
    return score


@inner
def _lack_of_queues(block: Block, side: int, softness: float, by_place: float) -> Vector:
    """High where machines finish soon after the one before them, so that the next job will keep them waiting."""
    clocks, lack = block.clocks, convert(0, block.clocks)
    for row in range(1, clocks.shape[2]):
        queue = load(clocks, (side, DONE, row, 0)) - load(clocks, (side, DONE, row - 1, 0))
        weight = (1 + by_place * _place(row, clocks.shape[2])) / clocks.shape[2]
        lack += convert(weight, clocks) / (queue + convert(softness, clocks))
    return lack


@inner
def _place(row: int, n_machines: int) -> float:
    """Where a machine is in the line, from -1 to 1."""
    return (2 * row + 1) / n_machines - 1

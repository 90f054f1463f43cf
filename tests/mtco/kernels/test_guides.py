"""The beam's scores against a slow twin, which works each child's out from its jobs alone."""

import math
from itertools import accumulate

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from mtco.kernels.beam import extend, new_beam
from mtco.solver.fitted import FITTED
from mtco.solver.guidance import Guidance, Window
from mtco.solver.task import Task
from mtco_core import Problem
from mtco_core.kernels.randomness import generator
from tests.strategies import seeds


class Side:
    """The jobs at one end, with the machines as that end sees them."""

    def __init__(self, guide, side, jobs):
        self.times, self.done = guide.times[side].tolist(), guide.clocks[side].tolist()
        self.idle, self.flowtime = [0.0] * len(self.done), 0.0
        self.places = [(2 * machine + 1) / len(self.done) - 1 for machine in range(len(self.done))]
        self.prices = sum(float(guide.prices[side, job]) for job in jobs)
        for job in jobs:
            waits = self.waits(job)
            self.idle = [idle + wait for idle, wait in zip(self.idle, waits, strict=True)]
            self.done = [sum(parts) for parts in zip(self.done, waits, self.times[job], strict=True)]
            self.flowtime += self.done[-1]

    def waits(self, job):
        """How long each machine would stand idle before `job`."""
        waits, arrival = [], 0
        for done, time in zip(self.done, self.times[job], strict=True):
            waits.append(max(arrival - done, 0))
            arrival = max(arrival, done) + time
        return waits

    def lack_of_queues(self, c):
        return sum(
            (1 + c.queue_by_place * self.places[k]) / (self.done[k] - self.done[k - 1] + c.queue_softness)
            for k in range(1, len(self.done))
        ) / len(self.done)


def machine_bounds(guide, node):
    front, back = (Side(guide, side, node[side]) for side in (0, 1))
    return [sum(parts) for parts in zip(guide.loads.tolist(), front.idle, back.idle[::-1], strict=True)]


def makespan_score(guide, node, side, job, least_bound):
    c, m = guide.makespan, len(guide.loads)
    ends = [Side(guide, end, node[end]) for end in (0, 1)]
    remaining = len(guide.jobs) - len(node[0]) - len(node[1]) - 1
    left, breadth, brevity = remaining / len(guide.jobs), math.sqrt(m / 20), math.sqrt(150 / len(guide.jobs))
    target = max(guide.target, least_bound + c.least_slack * left * breadth**2)
    softness = c.softness + c.softness_by_breadth * breadth
    scale = c.scale_by_slack * (target - least_bound + softness) + c.scale_by_shape * brevity * breadth**2
    bounds, waits = machine_bounds(guide, node), ends[side].waits(job)
    if side == 1:
        bounds.reverse()
    slacks = [max(target - bound, 0) + softness for bound in bounds]
    mean_slack = m / sum(1 / slack for slack in slacks)
    slack_lost = sum(wait * (mean_slack / slack) ** 2 / m for wait, slack in zip(waits, slacks, strict=True))

    def idle_weight(done, place):
        return (
            (c.idle + c.idle_by_place * place)
            + (c.idle_by_left + c.idle_by_left_place * place) * left
            + (c.idle_by_root + c.idle_by_root_place * place + c.idle_by_root_ends * place**2)
            * math.sqrt(left)
            + c.idle_at_start * left / (done + c.idle_start_softness)
        )

    idle = sum(idle_weight(end.done[k], end.places[k]) * end.idle[k] for end in ends for k in range(m))
    idle += sum(idle_weight(ends[side].done[k], ends[side].places[k]) * waits[k] for k in range(m))
    idle *= (1 + c.idle_by_breadth * (breadth - 1)) / (breadth * m)
    queues = sum(end.lack_of_queues(c) for end in ends) * (1 + c.queue_by_breadth * (breadth - 1))
    queues *= c.queue_by_left * left + c.queue * remaining / (remaining + c.queue_fade)
    reward = (ends[0].prices + ends[1].prices + guide.prices[side, job]) * remaining / (remaining + 1)
    reward *= (c.price + c.price_by_left * left) * (1 + c.price_by_breadth * (breadth - 1))
    child_bound = max(bound + wait for bound, wait in zip(bounds, waits, strict=True))
    return (
        c.overrun * max(max(bounds) - target, 0)
        - (mean_slack - slack_lost)
        + brevity * scale * (idle + queues - reward)
        + guide.bound_weight * (child_bound - least_bound)
    )


def flowtime_score(guide, node, side, job, _):
    c, m = guide.flowtime, len(guide.loads)
    parent, child = Side(guide, 0, node[0]), Side(guide, 0, [*node[0], job])
    rest = sorted(
        float(guide.lengths[other]) for other in range(len(guide.jobs)) if other not in [*node[0], job]
    )
    left, fade = len(rest) / len(guide.jobs), len(rest) / (len(rest) + c.fade)
    start = sum(share * done for share, done in zip(guide.shares.tolist(), child.done, strict=True))
    idle = sum(
        idle / m * fade * (c.idle + c.idle_by_place * place + c.idle_by_ends * place**2)
        + idle / m * left * (c.idle_by_left + c.idle_by_left_place * place)
        for idle, place in zip(child.idle, child.places, strict=True)
    )
    queues = (c.queue * fade + c.queue_by_left * left) * parent.lack_of_queues(c)
    reward = (c.price + c.price_by_left * left) * child.prices
    waiting = (c.waiting + c.waiting_by_left * left) * sum(accumulate(rest))
    return child.flowtime + waiting + len(rest) * (start + idle + queues - reward)


def check_each_level(guide, objective, width):
    """At each level, the kernel keeps the children that the twin scores best."""
    score = [makespan_score, flowtime_score][objective]
    n_jobs, beam, nodes = len(guide.jobs), new_beam(guide, width), [([], [])]
    for level in range(n_jobs):
        extend(beam, guide, objective, level, level + 1, width)
        side, scores = beam.sides[level], {}
        least_bound = min(max(machine_bounds(guide, node)) for node in nodes)
        for parent, node in enumerate(nodes):
            placed = node[0] + node[1]
            for job in set(range(n_jobs)) - set(placed):
                if job == 0 or guide.copies[job - 1] == 1 or job - 1 in placed:
                    scores[parent, job] = score(guide, node, side, job, least_bound)
        kept = [divmod(int(child), n_jobs) for child in beam.history[level, : beam.counts[level + 1]]]
        assert len(set(kept)) == min(width, len(scores))
        last = sorted(scores.values())[len(kept) - 1]
        assert max(scores[child] for child in kept) <= last + 2e-4 + 1e-6 * abs(last)  # float32
        nodes = [
            tuple([*jobs, job] if end == side else jobs for end, jobs in enumerate(nodes[parent]))
            for parent, job in kept
        ]


def guidance_for(seed, objective):
    """With constants that all differ from each other and from 0, and with some equal jobs."""
    rng = np.random.default_rng(seed)
    constants = FITTED._make(group._make(rng.uniform(0.2, 1, len(group)).tolist()) for group in FITTED)
    times = rng.integers(1, 100, (14, rng.integers(1, 7)))
    return Guidance(Task(Problem(times[rng.integers(0, 14, 12)]), objective), constants)


widths = st.sampled_from([3, 20, 40])


@settings(max_examples=20)
@given(seeds, widths, st.sampled_from([-9, -2, 1]), st.sampled_from([0, 0.5]), st.sampled_from([0, 2]))
def test_makespan_scores_equal_the_twins(seed, width, aim, bound_weight, fixed):
    window = Window(np.arange(12), fixed, 12 - fixed)
    check_each_level(guidance_for(seed, "makespan").guide(generator(), aim, bound_weight, window), 0, width)


@settings(max_examples=15)
@given(seeds, widths)
def test_flowtime_scores_equal_the_twins(seed, width):
    check_each_level(guidance_for(seed, "flowtime").guide(generator()), 1, width)

"""The fitted constants of the beam's guides. `python -m benchmarks.fit` fits them anew, and rewrites this file.

docs/solver.md has the formulas. Times are in spreads, `left` is the share of the jobs still to place, and
`place` is where a machine is in the line, from -1 to 1.
"""

from typing import NamedTuple


class MakespanConstants(NamedTuple):
    # The slack that the target leaves each machine.
    least_slack: float = 0.55
    softness: float = 0.25
    softness_by_breadth: float = 0.26
    # How much all the other terms count beside it.
    scale_by_slack: float = 0.13
    scale_by_shape: float = 0.09
    # The lack of queues between machines.
    queue_softness: float = 0.63
    queue_by_left: float = 0.9
    queue: float = 1.83
    queue_fade: float = 5.0
    # Idle time.
    idle_by_left: float = 0.58
    idle_by_left_place: float = -2.95
    idle_by_root: float = 2.18
    idle_by_root_place: float = -3.57
    idle_at_start: float = 14.8
    idle_start_softness: float = 9.8
    # The reward for having placed awkward jobs.
    price: float = 0.57
    price_by_left: float = 0.43
    # What makes a job awkward.
    awkward_length: float = 0.94
    awkward_deviation: float = 0.72
    awkward_roughness: float = 0.13
    awkward_drift: float = 0.21
    awkward_ends: float = -0.34
    awkward_slope: float = 1.52
    # The preference for placing the next job at the same end.
    same_side: float = 1.25


class FlowtimeConstants(NamedTuple):
    fade: float = 25.0
    price: float = 0.1
    # The lack of queues between machines.
    queue_softness: float = 0.29
    queue: float = 0.31
    # Idle time.
    idle: float = 0.58
    idle_by_place: float = -0.33
    idle_by_ends: float = -0.19
    idle_by_left: float = 0.47
    idle_by_left_place: float = -0.67
    # How long the jobs that are left keep each other waiting.
    waiting: float = 0.85
    waiting_by_left: float = 0.23
    # A machine's share in the length of a job.
    share: float = 0.87
    share_by_place: float = -0.15
    share_by_ends: float = 0.39
    share_by_load: float = 0.4


class Constants(NamedTuple):
    makespan: MakespanConstants = MakespanConstants()
    flowtime: FlowtimeConstants = FlowtimeConstants()


FITTED = Constants()

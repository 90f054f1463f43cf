"""The names of the beam's fitted constants. Their values are in mtco/solver/fitted.py.

guides.py and mtco/solver/guidance.py use them. Times are in spreads, `left` is the share of the jobs still to
place, and `place` is where a machine is in the line, from -1 to 1. benchmarks/fit.py says how to add one.
"""

from typing import NamedTuple


class MakespanConstants(NamedTuple):
    # The slack that the target leaves each machine.
    least_slack: float
    softness: float
    softness_by_breadth: float
    overrun: float
    # How much all the other terms count beside it.
    scale_by_slack: float
    scale_by_shape: float
    # The lack of queues between machines.
    queue_softness: float
    queue_by_left: float
    queue: float
    queue_fade: float
    queue_by_place: float
    queue_by_breadth: float
    # Idle time.
    idle: float
    idle_by_place: float
    idle_by_left: float
    idle_by_left_place: float
    idle_by_root: float
    idle_by_root_place: float
    idle_by_root_ends: float
    idle_by_breadth: float
    idle_at_start: float
    idle_start_softness: float
    # The reward for having placed awkward jobs.
    price: float
    price_by_left: float
    price_by_breadth: float
    # What makes a job awkward.
    awkward_length: float
    awkward_deviation: float
    awkward_roughness: float
    awkward_drift: float
    awkward_ends: float
    awkward_slope: float
    awkward_load: float
    awkward_size: float
    awkward_rise: float
    # The preference for placing the next job at the same end.
    same_side: float


class FlowtimeConstants(NamedTuple):
    fade: float
    # The lack of queues between machines.
    queue_softness: float
    queue: float
    queue_by_left: float
    queue_by_place: float
    # Idle time.
    idle: float
    idle_by_place: float
    idle_by_ends: float
    idle_by_left: float
    idle_by_left_place: float
    # How long the jobs that are left keep each other waiting.
    waiting: float
    waiting_by_left: float
    # The reward for having placed awkward jobs.
    price: float
    price_by_left: float
    # What makes a job awkward.
    awkward_length: float
    awkward_deviation: float
    awkward_roughness: float
    awkward_drift: float
    awkward_ends: float
    awkward_slope: float
    awkward_load: float
    awkward_size: float
    awkward_rise: float
    # A machine's share in the length of a job.
    share: float
    share_by_place: float
    share_by_ends: float
    share_by_load: float


class Constants(NamedTuple):
    makespan: MakespanConstants
    window: MakespanConstants  # for a pass that keeps the ends of an order
    flowtime: FlowtimeConstants

"""Which problems are close enough to share work, and the mean problem that stands for each such group."""

from dataclasses import dataclass, field

import numpy as np

from mtco_core.flowshop.problem import Problem
from mtco_core.metric import matrix_distance

from .pairing import UNPAIRED, mean_squares, pairings, standardised

_CLOSE = 0.03  # beyond this distance, sharing cost more than it saved
_DISTANCE_A_MEMBER = 0.003  # the further apart a group is, the more members must share the cost of its mean
_MOST_UNPAIRED = 0.05  # the share of jobs that may be missing on either side
_PROBES = 5
_MOST_COMPARED = 64  # groups that a problem is compared with: those that last gained a member


@dataclass
class Group:
    """`pairings[i]` gives each job of problem `i` its job in the first member."""

    leader: Problem
    probes: np.ndarray
    pairings: dict[int, np.ndarray] = field(default_factory=dict)
    distances: list[float] = field(default_factory=list)  # of the others from the first

    @property
    def pays(self) -> bool:
        count = len(self.pairings)
        return count > 1 and float(np.median(self.distances)) <= _DISTANCE_A_MEMBER * count


def find_groups(problems: list[Problem], with_due_dates: bool) -> list[Group]:
    """The groups for which sharing pays. Each problem joins the nearest first member, if that is close."""
    groups: list[Group] = []
    for index, problem in enumerate(problems):
        rows = standardised(problem)
        rivals = [group for group in groups if group.leader.n_machines == problem.n_machines]
        del rivals[:-_MOST_COMPARED]
        group, paired = Group(problem, probes_of(rows)), np.arange(problem.n_jobs)
        if rivals:
            scores = likeness([rival.probes for rival in rivals], rows)
            nearest = rivals[scores.argmin()]
            # Standardised rows of problems a distance d apart differ by about 4d² in mean square.
            if scores.min() < 12 * _CLOSE**2 and (
                close := _close_pairing(problem, nearest.leader, with_due_dates)
            ):
                group, paired = nearest, close[0]
                group.distances.append(close[1])
        group.pairings[index] = paired
        groups = [other for other in groups if other is not group] + [group]
    return [group for group in groups if group.pays]


def probes_of(rows: np.ndarray) -> np.ndarray:
    return rows[np.arange(_PROBES) * len(rows) // _PROBES]


def likeness(probes: list[np.ndarray], rows: np.ndarray) -> np.ndarray:
    """For each set of probes, how far the typical one is from its nearest row: a cheap sign of closeness."""
    return np.median(mean_squares(np.concatenate(probes), rows).min(axis=1).reshape(-1, _PROBES), axis=1)


def _close_pairing(
    problem: Problem, leader: Problem, with_due_dates: bool
) -> tuple[np.ndarray, float] | None:
    for paired in pairings(problem, leader):
        ours = np.flatnonzero(paired != UNPAIRED)
        theirs = paired[ours]
        if len(ours) < (1 - _MOST_UNPAIRED) * max(problem.n_jobs, leader.n_jobs):
            continue
        apart = matrix_distance(problem.ticks.times[ours], leader.ticks.times[theirs])
        if with_due_dates:
            apart = max(apart, matrix_distance(problem.ticks.due[ours], leader.ticks.due[theirs]))
        if apart <= _CLOSE:
            return paired, apart
    return None


def mean_problem(group: Group, problems: list[Problem]) -> Problem:
    """The members' mean times for the leader's jobs, on the leader's scale, with its due dates."""
    ticks = group.leader.ticks
    sums, counts = np.zeros(ticks.times.shape), np.zeros((len(ticks.times), 1))
    for index, paired in group.pairings.items():
        known = paired != UNPAIRED
        sums[paired[known]] += standardised(problems[index])[known]
        counts[paired[known]] += 1
    times = (ticks.times.mean() + ticks.times.std() * sums / counts).clip(0)
    scale = min(1.0, 2**31 / max(times.max(), 1))  # finer than any mean needs, and far from overflow
    return Problem(np.rint(times * scale), np.floor(ticks.due * scale))

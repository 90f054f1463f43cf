"""A problem as the beam search sees it: in floats, sorted by length, with a price on each job.

A beam that looks only at the next step leaves the awkward jobs to the end, where it has no choice. So placing a
job earns its price. Each pass adds noise to the prices, and tilts them towards the best order so far.
"""

from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from mtco_core.flowshop.kernels.packing import MAKESPAN
from mtco_core.flowshop.objectives import completion_times
from mtco_core.kernels.randomness import permutation

from ..kernels.blocks import BACK, FRONT
from ..kernels.constants import Constants, FlowtimeConstants, MakespanConstants
from ..kernels.guides import Guide
from .fitted import FITTED
from .task import Task

_NOISE = 0.1  # in the prices, so that passes and seeds differ
_LOYALTY = 0.25  # the price of moving a job from one end of the best order so far to the other


class Window(NamedTuple):
    """The positions of an order from `first` to before `end`."""

    order: np.ndarray
    first: int
    end: int

    def filled(self, jobs: np.ndarray) -> np.ndarray:
        """The order with `jobs` in those positions."""
        return np.concatenate((self.order[: self.first], jobs, self.order[self.end :]))


def window_at(order: np.ndarray, count: int, place: float) -> Window:
    """`place` is from 0 to 1. As if the window could hang over either end by a quarter, the ends get their share."""
    first = int(np.clip(place * (len(order) - count / 2) - count / 4, 0, len(order) - count))
    return Window(order, first, first + count)


class Guidance:
    """Makes the guides for one task's passes."""

    def __init__(self, task: Task, constants: Constants = FITTED) -> None:
        ticks = task.problem.ticks.times
        self.task, self._constants = task, constants
        self._times = (ticks - ticks.min()) / task.spread  # ranks all orders as before, by Theorems 1 and 2
        self._shift = int(ticks.min()) * (sum(ticks.shape) - 1)
        self._shares = _machine_shares(self._times, constants.flowtime)
        self._lengths = (self._times * self._shares).sum(axis=1)

    # These wait for the first guide, since a short budget may afford none.
    @cached_property
    def _sorted(self) -> np.ndarray:
        """The jobs by length, with equal ones side by side."""
        return np.lexsort((*self._times.T, self._lengths))

    @cached_property
    def _kinds(self) -> np.ndarray:
        """A number for each of the sorted jobs, the same for those with equal times."""
        differs = np.diff(self.task.problem.ticks.times[self._sorted], axis=0, prepend=-1).any(axis=1)
        return np.cumsum(differs)

    @cached_property
    def _pass_prices(self) -> np.ndarray:
        is_makespan = self.task.packed.objective == MAKESPAN
        return _prices(self._times, self._constants.makespan if is_makespan else self._constants.flowtime)

    @cached_property
    def _window_prices(self) -> np.ndarray:
        return _prices(self._times, self._constants.window)

    def guide(
        self,
        rng: np.ndarray,
        aim: float = 0,
        bound_weight: float = 0,
        window: Window | None = None,
        noise: float = _NOISE,
        loyalty: float = _LOYALTY,
    ) -> Guide:
        """For a pass that aims so many spreads above the best makespan so far, and leans towards its order.

        With a `window`, for the makespan, the pass places only the jobs in it.
        """
        (cost, order), n_jobs = self.task.best, len(self._times)
        order, first, end = window or Window(order, 0, n_jobs)
        positions = np.argsort(order)[self._sorted]
        inside = (first <= positions) & (positions < end)
        jobs, lean = self._sorted[inside], loyalty * (positions[inside] / n_jobs - 0.5)
        times, kinds = self._times[jobs], self._kinds[inside]
        clocks = np.array([_done(self._times[order[:first]]), _done(self._times[order[end:]][::-1, ::-1])])
        last_twins, numbers = np.flatnonzero(np.diff(kinds, append=-1)), np.arange(len(jobs))
        jitter = noise * (permutation(rng, len(jobs)) / len(jobs) - 0.5)
        is_window = len(jobs) < n_jobs
        prices = self._window_prices if is_window else self._pass_prices
        return Guide(
            jobs=jobs,
            times=_floats([times, times[:, ::-1]]),
            loads=_floats(times.sum(axis=0) + clocks[FRONT] + clocks[BACK, ::-1]),
            shares=_floats(self._shares),
            lengths=_floats(self._lengths[jobs]),
            copies=_floats(last_twins[np.searchsorted(last_twins, numbers)] - numbers + 1),
            prices=_floats(prices[:, jobs] + jitter + np.array([-lean, lean])),
            clocks=_floats(clocks),
            target=(cost - self._shift) / self.task.spread + aim,
            bound_weight=float(bound_weight),
            makespan=self._constants.window if is_window else self._constants.makespan,
            flowtime=self._constants.flowtime,
        )


def _floats(values: ArrayLike) -> np.ndarray:
    return np.ascontiguousarray(values, np.float32)


def _done(times: np.ndarray) -> np.ndarray:
    """When each machine is done with these jobs."""
    return completion_times(times)[-1] if len(times) else np.zeros(times.shape[1])


def _places(times: np.ndarray) -> np.ndarray:
    """Where each machine is in the line, from -1 to 1."""
    return (2 * np.arange(times.shape[1]) + 1) / times.shape[1] - 1


def _machine_shares(times: np.ndarray, fitted: FlowtimeConstants) -> np.ndarray:
    """How much each machine's times count towards the flowtime: more if it is busy, or at an end of the line."""
    place, loads = _places(times), times.sum(axis=0)
    busy = (loads - loads.mean()) / np.sqrt(len(times))
    roots = fitted.share + fitted.share_by_place * place + fitted.share_by_ends * place * place
    shares = np.square((roots + fitted.share_by_load * busy).clip(1e-3))
    return shares / shares.sum()


def _prices(times: np.ndarray, fitted: MakespanConstants | FlowtimeConstants) -> np.ndarray:
    """By side. Awkward jobs fit badly when few are left to choose from, so the beam is paid to place them early."""
    (n_jobs, n_machines), place, loads = times.shape, _places(times), times.sum(axis=0)
    centred = times - times.mean(axis=0)
    length, rise = centred.mean(axis=1), (centred * place).mean(axis=1)
    drift = np.cumsum(centred - length[:, None], axis=1)
    busy = ((loads - loads.mean()) / np.sqrt(n_jobs)).clip(-1, 1)
    prices = (
        fitted.awkward_length * length
        + fitted.awkward_size * length * length.std()
        + fitted.awkward_deviation * centred.std(axis=1)
        + fitted.awkward_roughness * abs(np.diff(centred)).sum(axis=1) / n_machines
        + fitted.awkward_drift * drift.std(axis=1) / np.sqrt(n_machines)
        + fitted.awkward_ends * (centred * (3 * place * place - 1)).mean(axis=1)
        + fitted.awkward_slope * abs(rise)
        + fitted.awkward_load * (centred * busy).mean(axis=1)
    )
    return prices - prices.mean() + fitted.awkward_rise * np.array([rise, -rise])

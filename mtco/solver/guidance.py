"""A problem as the beam search sees it: in floats, sorted by length, with a price on each job."""

import numpy as np

from mtco_core.kernels.packing import MAKESPAN
from mtco_core.kernels.randomness import permutation

from ..kernels.constants import FITTED, Constants, FlowtimeConstants, MakespanConstants
from ..kernels.guides import Guide
from .task import Task

_NOISE = 0.1  # in the prices, so that passes and seeds differ
_LOYALTY = 0.25  # the price of moving a job from one end of the best order so far to the other


class Guidance:
    """The beam's job `i` is the task's job `jobs[i]`."""

    def __init__(self, task: Task, constants: Constants = FITTED) -> None:
        ticks = task.problem.ticks.times
        times = (ticks - ticks.min()) / task.spread  # ranks all orders as before, by Theorems 1 and 2
        shares = _machine_shares(times, constants.flowtime)
        lengths = (times * shares).sum(axis=1)
        self.task, self.jobs = task, np.lexsort((*times.T, lengths))  # equal jobs end up side by side
        times = times[self.jobs]
        last_twins = np.flatnonzero(np.append((times[1:] != times[:-1]).any(axis=1), True))
        numbers = np.arange(len(times))
        copies = last_twins[np.searchsorted(last_twins, numbers)] - numbers + 1
        parts = ([times, times[:, ::-1]], times.sum(axis=0), shares, lengths[self.jobs], copies)
        self._parts = [np.ascontiguousarray(part, np.float32) for part in parts]
        self._constants, self._prices = constants, np.zeros(len(times))
        if task.packed.objective == MAKESPAN:
            self._prices = _awkwardness(times, constants.makespan)
        self._shift = int(ticks.min()) * (sum(ticks.shape) - 1)

    def guide(self, rng: np.ndarray, aim: float = 0, bound_weight: float = 0) -> Guide:
        """For a pass that aims so many spreads above the best makespan so far, and leans towards its order."""
        (cost, order), n_jobs = self.task.best, len(self.jobs)
        lean = _LOYALTY * (np.argsort(order)[self.jobs] / n_jobs - 0.5)
        prices = self._prices + _NOISE * (permutation(rng, n_jobs) / n_jobs - 0.5) + np.array([-lean, lean])
        target = (cost - self._shift) / self.task.spread + aim
        return Guide._make(
            [*self._parts, prices.astype(np.float32), target, float(bound_weight), self._constants]
        )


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


def _awkwardness(times: np.ndarray, fitted: MakespanConstants) -> np.ndarray:
    """Long and uneven jobs fit badly when few are left to choose from, so the beam is paid to place them early."""
    n_machines, place = times.shape[1], _places(times)
    centred = times - times.mean(axis=0)
    drift = np.cumsum(centred - centred.mean(axis=1, keepdims=True), axis=1)
    prices = (
        fitted.awkward_length * centred.mean(axis=1)
        + fitted.awkward_deviation * centred.std(axis=1)
        + fitted.awkward_roughness * abs(np.diff(centred)).sum(axis=1) / n_machines
        + fitted.awkward_drift * drift.std(axis=1) / np.sqrt(n_machines)
        + fitted.awkward_ends * (centred * (3 * place * place - 1)).mean(axis=1)
        + fitted.awkward_slope * abs((centred * place).mean(axis=1))
    )
    return prices - prices.mean()

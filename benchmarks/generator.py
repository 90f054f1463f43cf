"""Generated problems in many families of times. The solver is tuned on these, and never on a published one."""

from collections.abc import Callable
from itertools import count

import numpy as np
from scipy.special import ndtri

from mtco_core import Problem
from mtco_core.kernels.randomness import uniform

__all__ = ["FAMILIES", "generate"]

_MEAN_TIME = 50


class Draws:
    """Random arrays that depend on the names alone."""

    def __init__(self, *names: object) -> None:
        self._names, self._calls = names, count()

    def fractions(self, *shape: int) -> np.ndarray:
        return uniform(shape, *self._names, next(self._calls))

    def whole(self, low: int, high: int, *shape: int) -> np.ndarray:
        return low + np.floor((high - low + 1) * self.fractions(*shape)).astype(np.int64)

    def normal(self, *shape: int) -> np.ndarray:
        return ndtri(self.fractions(*shape).clip(1e-9))


def _balanced(times: np.ndarray) -> np.ndarray:
    """With all machines equally loaded, which is harder than having a bottleneck."""
    return times * _MEAN_TIME / times.mean(axis=0).clip(1e-9)


def _uniform(draw: Draws, n: int, m: int) -> np.ndarray:
    """From 1 to 99, as in Taillard's and the VFR problems."""
    return draw.whole(1, 99, n, m)


def _bell(draw: Draws, n: int, m: int) -> np.ndarray:
    """Normal, with a standard deviation of a fifth of the mean."""
    return _MEAN_TIME * (1 + draw.normal(n, m) / 5).clip(0)


def _log_normal(draw: Draws, n: int, m: int) -> np.ndarray:
    """Log-normal with σ = 0.9."""
    return _balanced(np.exp(0.9 * draw.normal(n, m)))


def _exponential(draw: Draws, n: int, m: int) -> np.ndarray:
    """Exponential."""
    return _balanced(-np.log1p(-draw.fractions(n, m)))


def _two_speeds(draw: Draws, n: int, m: int) -> np.ndarray:
    """Four in five operations are short, and the others are long."""
    return _balanced(np.where(draw.fractions(n, m) < 0.8, draw.whole(5, 25, n, m), draw.whole(80, 140, n, m)))


def _sparse(draw: Draws, n: int, m: int) -> np.ndarray:
    """Two in five operations take no time."""
    return _balanced(np.where(draw.fractions(n, m) < 0.4, 0, draw.whole(1, 99, n, m)))


def _products(draw: Draws, n: int, m: int) -> np.ndarray:
    """One of eight products times a quantity from 1 to 11, plus a fixed time."""
    per_piece = draw.whole(1, 20, 8, m)[draw.whole(0, 7, n)]
    return _balanced(per_piece * draw.whole(1, 11, n, 1) + draw.whole(5, 15, m))


def _repeats(draw: Draws, n: int, m: int) -> np.ndarray:
    """Copies of twelve jobs."""
    return _balanced(draw.whole(1, 99, 12, m)[draw.whole(0, 11, n)])


def _job_lengths(draw: Draws, n: int, m: int) -> np.ndarray:
    """A length for each job (10-69), plus noise (0-29)."""
    return draw.whole(10, 69, n, 1) + draw.whole(0, 29, n, m)


def _job_sizes(draw: Draws, n: int, m: int) -> np.ndarray:
    """A log-normal size for each job, times uniform noise."""
    return _balanced(np.exp(0.5 * draw.normal(n, 1)) * draw.whole(20, 99, n, m))


def _machine_speeds(draw: Draws, n: int, m: int) -> np.ndarray:
    """A time for each machine (0-19), plus noise (1-79), so that a few machines are bottlenecks."""
    return draw.whole(0, 19, m) + draw.whole(1, 79, n, m)


def _slopes(draw: Draws, n: int, m: int) -> np.ndarray:
    """Each job grows or shrinks along the line, plus noise."""
    slopes = draw.whole(-30, 30, n, 1)
    return _balanced(30 + slopes * np.linspace(-1, 1, m) + draw.whole(1, 39, n, m))


FAMILIES: dict[str, Callable[[Draws, int, int], np.ndarray]] = {
    "uniform": _uniform,
    "bell": _bell,
    "log-normal": _log_normal,
    "exponential": _exponential,
    "two speeds": _two_speeds,
    "sparse": _sparse,
    "products": _products,
    "repeats": _repeats,
    "job lengths": _job_lengths,
    "job sizes": _job_sizes,
    "machine speeds": _machine_speeds,
    "slopes": _slopes,
}


def generate(family: str, n_jobs: int, n_machines: int, seed: int | str = 0) -> Problem:
    """A problem with whole times.

    Parameters
    ----------
    family
        A key of `FAMILIES`.
    n_jobs, n_machines
        Its size.
    seed
        A number or a name. The fitting and the benchmark use different names, so they share no problem.

    Examples
    --------
    >>> generate("products", 120, 15).times.shape
    (120, 15)
    """
    times = FAMILIES[family](Draws(family, n_jobs, n_machines, seed), n_jobs, n_machines)
    return Problem(np.rint(times).astype(np.int64), name=f"{family} {n_jobs}x{n_machines} {seed}")

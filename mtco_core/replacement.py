"""Related problems by probabilistic element replacement (§9.1.4)."""

import hashlib

import numpy as np

from .checks import check_number
from .problem import Problem


def seed_from(*names: object) -> int:
    """A 63-bit seed that depends on these names alone, never on the order in which work is done."""
    digest = hashlib.sha256("\x1f".join(map(str, names)).encode()).digest()
    return int.from_bytes(digest[:8], "little") >> 1


def uniform(shape: tuple[int, ...], *names: object) -> np.ndarray:
    """Numbers from 0 to below 1, from the raw bits of PCG64, which numpy keeps the same in every release."""
    return (np.random.PCG64(seed_from(*names)).random_raw(shape) >> 11) / 2**53


def related(problem: Problem, p_r: float, seed: int = 0) -> Problem:
    """`problem` with each time redrawn from U(1, 99) with probability `p_r`.

    The draws depend on the problem's name, `p_r` and `seed` alone.
    """
    check_number("p_r", p_r, 0, 1)
    p_r = round(float(p_r), 10)
    chance, draw = uniform(
        (2, *problem.times.shape), "related", problem.name, p_r, seed
    )
    times = np.where(chance < p_r, 1 + (99 * draw).astype(np.int64), problem.times)
    name = f"{problem.name or 'problem'}_pr{p_r:.10g}"
    return Problem(
        times, problem.due_dates, problem.job_names, problem.machine_names, name
    )

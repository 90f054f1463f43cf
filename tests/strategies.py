"""Problems for property tests: with zeros and ties, across vector boundaries, and at the edge of each lane width."""

import numpy as np
from hypothesis import strategies as st

from mtco_core import Problem
from mtco_core.flowshop.kernels.packing import longest_path
from mtco_core.flowshop.objectives import OBJECTIVES

objectives = st.sampled_from(OBJECTIVES)
seeds = st.integers(0, 2**32)

# The longest path that each width holds, and one more.
EDGES = (2**16 - 2, 2**16 - 1, 2**31 - 2, 2**31 - 1)


def random_problem(n_jobs, n_machines, seed=0, **fields):
    return Problem(np.random.default_rng(seed).integers(1, 100, (n_jobs, n_machines)), **fields)


def with_due_dates(times, rng):
    latest = times.sum(axis=0).max() + times.sum(axis=1).max()
    return Problem(times, (rng.uniform(-0.05, 1, len(times)) * latest).astype(times.dtype))


def stretched(times, path):
    """Nearly equal times whose bound is exactly `path`, so that real orders come close to it."""
    steps = sum(times.shape) - (min(times.shape) == 1)
    times = times % 3 + (path // steps - 3)
    while (missing := path - longest_path(times)) > 0:
        times[0 if missing > 1 else -1, 0] += max(1, missing // 2)  # a column's longest time counts twice
    return times


@st.composite
def problems(draw, most_jobs=70, least_jobs=1, decimals=False):
    boundaries = [n for n in (31, 32, 33, 64, 65) if least_jobs <= n <= most_jobs] or [most_jobs]
    n_jobs = draw(st.integers(least_jobs, min(most_jobs, max(least_jobs, 9))) | st.sampled_from(boundaries))
    rng = np.random.default_rng(draw(seeds))
    shape = n_jobs, draw(st.integers(1, 5))
    times = rng.integers(0, draw(st.sampled_from([1, 3, 100, 100, 10**9, 10**14])), shape)
    if edge := draw(st.sampled_from([None] * 4 + list(EDGES))):
        times = stretched(times, edge)
    elif decimals and times.max() < 10**6 and draw(st.booleans()):
        times = times / 100
    return with_due_dates(times, rng)


@st.composite
def ordered_problems(draw, **sizes):
    problem = draw(problems(**sizes))
    return problem, np.random.default_rng(draw(seeds)).permutation(problem.n_jobs)

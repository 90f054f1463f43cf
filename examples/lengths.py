"""A distance of your own. `study=distance` judges it as the paper judges its own."""

import numpy as np

from mtco_core import Problem


def by_job_lengths(a: Problem, b: Problem) -> float:
    """0 if the same jobs are the long ones in both problems, and 1 if unrelated."""
    lengths = np.array([a.times.sum(axis=1), b.times.sum(axis=1)])
    if not lengths.std(axis=1).all():
        return 1
    return float(np.clip(1 - np.corrcoef(lengths)[0, 1], 0, 1))

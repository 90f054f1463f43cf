"""What a whole search adds to the time of an objective that is a function."""

import time
from typing import Any

import numba
import numpy as np
import pandas as pd

from mtco_core import MultiTaskSearch, Settings, related, taillard
from mtco_core.flowshop.objectives import FUNCTIONS
from mtco_core.kernels.randomness import generator, permutations

_ROUNDS = 3


@numba.njit
def _bare_loop(function: Any, times: np.ndarray, orders: np.ndarray, calls: int) -> float:
    total = 0.0
    for call in range(calls):
        total += function(times, orders[call % len(orders)])
    return total


def run() -> pd.DataFrame:
    """MTCO on two problems of 50x20, against a compiled loop that makes as many calls and nothing else."""
    problems = [taillard("ta051"), related(taillard("ta051"), 0.1)]
    times, orders = problems[0].times.copy(), permutations(generator("benchmark"), 64, 50)
    rows = []
    for name, function in FUNCTIONS.items():
        compiled = numba.njit(function)
        for _ in range(_ROUNDS):  # the first compiles, and the median leaves it out
            started = time.thread_time()
            search = MultiTaskSearch(problems, name, Settings())
            search.run()
            searched = time.thread_time()
            calls = sum(task.proposals + task.other_evaluations for task in search.tasks)
            _bare_loop(compiled, times, orders, calls)
            rows.append(
                {"objective": name, "search": searched - started, "bare": time.thread_time() - searched}
            )
    table = pd.DataFrame(rows).groupby("objective", sort=False).median()
    return table.assign(ratio=table.search / table.bare).reset_index()

"""Saving and opening the plan of a dated shop of 1,000 jobs on 10 machines, as ratios of CPU time."""

import tempfile
import time
import timeit
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

from mtco import Clock, Problem, Schedule, load_plan, save_plan, timetable


def run(n_jobs: int = 1_000, n_machines: int = 10) -> pd.DataFrame:
    """Each table against JSON, and a timetable with a clock against one without."""
    rng = np.random.default_rng(0)
    plain = Problem(
        rng.integers(1, 100, (n_jobs, n_machines)), job_names=[f"Order {job}" for job in range(n_jobs)]
    )
    dated = replace(
        plain, clock=Clock("2027-01-04 08:00", "Mon-Fri 08:00-12:00,13:00-17:00", closed="2027-03-26")
    )
    shop = replace(
        dated,
        due_dates=rng.integers(0, 60 * n_jobs, n_jobs),
        release_dates=rng.integers(0, 500, n_jobs),
        weights=rng.integers(1, 5, n_jobs),
        setups=rng.integers(0, 30, (8, 8)),
        families=rng.integers(0, 8, n_jobs),
    )
    rows = [
        ("timetable", form, _seconds(partial(timetable, Schedule(problem, range(n_jobs)))))
        for form, problem in {"plain": plain, "with a clock": dated}.items()
    ]
    with tempfile.TemporaryDirectory() as folder:
        for form in ("json", "csv", "xlsx"):
            path = Path(folder, f"plan.{form}")
            rows.append(
                ("save_plan", form, _seconds(partial(save_plan, Schedule(shop, range(n_jobs)), path)))
            )
            rows.append(("load_plan", form, _seconds(partial(load_plan, path))))
    table = pd.DataFrame(rows, columns=["call", "form", "seconds"]).sort_values("call", kind="stable")
    return table.assign(ratio=table.seconds / table.groupby("call").seconds.transform("first"))


def _seconds(call: Callable[[], object]) -> float:
    return min(timeit.repeat(call, "import gc; gc.enable()", time.process_time, repeat=5, number=1))

"""How good the plans for real shops are in a few seconds.

`--shops FOLDER` solves each 50-job problem in FOLDER/setups and FOLDER/tardiness for which shops.csv has a
best-known value. https://github.com/PyJobShop/Experiments has those files.
"""

import csv
import resource
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from mtco import InputError, Problem, evaluate, read, solve

from .scalar_shops import iterated_greedy

_OBJECTIVE_OF = {"setups": "makespan", "tardiness": "tardiness"}
_PUBLIC_SECONDS, _OUR_SECONDS, _SCALAR_SECONDS = 5, 2, 20
_MEGABYTE = 2**20 if sys.platform == "darwin" else 2**10  # in the units of `ru_maxrss`


def everything_at_once(seed: int, n_jobs: int = 300, n_machines: int = 20, n_families: int = 15) -> Problem:
    """Times from 1 to 99, changeovers by family and machine up to 49, and a visit in seven skipped."""
    rng, span = np.random.default_rng(seed), 60 * (n_jobs + n_machines)
    release = rng.integers(0, span // 3, n_jobs)
    return Problem(
        rng.integers(1, 100, (n_jobs, n_machines)),
        due_dates=release + rng.integers(50 * n_machines, span * 2 // 3, n_jobs),
        release_dates=release,
        machine_ready=rng.integers(0, 300, n_machines),
        visits=rng.random((n_jobs, n_machines)) < 6 / 7,
        setups=rng.integers(1, 50, (n_machines, n_families, n_families))
        * (1 - np.eye(n_families, dtype=int)),
        families=rng.integers(0, n_families, n_jobs),
        weights=rng.integers(1, 6, n_jobs),
    )


def against_scalar(seeds: range = range(100, 102)) -> Iterator[dict[str, Any]]:
    """Memory is the peak of the whole process, so ours all run first."""
    cases = [(seed, objective) for seed in seeds for objective in ("makespan", "tardiness")]
    rows = []
    for seed, objective in cases:
        problem = everything_at_once(seed)
        solve(problem, objective=objective, iterations=0)  # compiles
        started = time.perf_counter()
        (schedule,) = solve(everything_at_once(seed), objective=objective, seconds=_OUR_SECONDS)
        seconds, megabytes = (
            time.perf_counter() - started,
            resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // _MEGABYTE,
        )
        rows.append(
            {
                "seed": seed,
                "objective": objective,
                "seconds": seconds,
                "MB": megabytes,
                "ours": schedule.value,
            }
        )
    for row, (seed, objective) in zip(rows, cases, strict=True):
        problem = everything_at_once(seed)
        scalar = evaluate(problem, iterated_greedy(problem, objective, _SCALAR_SECONDS), objective)
        yield row | {"scalar": scalar, "% above scalar": 100 * (row["ours"] / scalar - 1)}  # type: ignore[operator]


def against_best_known(folder: Path) -> Iterator[dict[str, Any]]:
    """Each problem of `shops.csv` that the folder has. One whose best value is 0 has no percentage."""
    lines = Path(__file__).with_suffix(".csv").read_text(encoding="utf-8").splitlines()
    listed = csv.DictReader(line for line in lines if not line.startswith("#"))
    found = [known for known in listed if (folder / known["set"] / known["file"]).is_file()]
    if not found:
        raise InputError(f"{folder} has no file that benchmarks/shops.csv lists, such as setups/41.txt.")
    for known in found:
        problems, best = read(folder / known["set"] / known["file"]), int(known["best"])
        (schedule,) = solve(problems, objective=_OBJECTIVE_OF[known["set"]], seconds=_PUBLIC_SECONDS)
        above = 100 * (schedule.value / best - 1) if best else None
        yield known | {"ours": schedule.value, "% above": above}

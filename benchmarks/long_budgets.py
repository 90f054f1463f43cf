"""What more time and a second thread buy on published problems: better orders, and proofs.

Each problem is solved once. `mtco` is the mean percentage above the best-known makespan. `matched` and `beaten`
count the problems that equal or beat it, and vary from run to run.
"""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from mtco import read, solve
from mtco_core import InputError, Problem, taillard
from mtco_core.flowshop.benchmark import taillard_table

from .budgets import Budgets
from .new_best_orders import keep_if_better

_VFR_BEST = Path(__file__).parents[1] / "workflow" / "best_known" / "vfr.csv"
_OPEN_RUNS = ((1, 1), (5, 1), (5, 2), (60, 1))  # seconds, and threads
_VFR_SECONDS, _PROOF_SECONDS = 15, 10


def run(budgets: Budgets, vfr: Path | None) -> Iterator[dict[str, Any]]:
    unproven = {
        name: (taillard(name), one.ub_best) for name, one in taillard_table().items() if not one.optimal
    }
    for seconds, threads in dict.fromkeys((min(s, budgets.most_seconds), t) for s, t in _OPEN_RUNS):
        if threads == 1 or not budgets.counted:  # on `iterations` a problem has one thread
            yield _row("Taillard's open ones", unproven, seconds, threads, budgets)
    if vfr is not None and vfr.is_dir():
        best = pd.read_csv(_VFR_BEST, comment="#", index_col="instance").makespan
        for machines in (40, 60):
            names = [f"VFR100_{machines}_{number}" for number in range(1, 11)]
            problems = {name: (read(vfr_file(vfr, name))[0], best[name]) for name in names}
            yield _row(f"VFR 100x{machines}", problems, min(_VFR_SECONDS, budgets.most_seconds), 1, budgets)


def vfr_file(folder: Path, name: str) -> Path:
    for path in (folder / f"{name}_Gap.txt", folder / f"{name}.txt"):
        if path.is_file():
            return path
    raise InputError(f"{folder} has no file {name}_Gap.txt.")


def _row(
    name: str, problems: Mapping[str, tuple[Problem, int]], seconds: float, threads: int, budgets: Budgets
) -> dict[str, Any]:
    ratios = np.empty(len(problems))
    for index, (instance, (problem, best)) in enumerate(problems.items()):
        (schedule,) = solve([problem], threads=threads, **budgets.limit(problem, seconds))
        keep_if_better(schedule, instance, best)
        ratios[index] = schedule.value / best
    row = {"problems": name, "seconds": seconds, "threads": threads, "mtco": 100 * (ratios.mean() - 1)}
    return row | {"matched": int((ratios == 1).sum()), "beaten": int((ratios < 1).sum()), "of": len(ratios)}


def proofs(budgets: Budgets) -> Iterator[dict[str, Any]]:
    """On Taillard's 80 problems with 20 jobs or at most 10 machines, whose optima are all known."""
    seconds, classes = min(_PROOF_SECONDS, budgets.most_seconds), pd.DataFrame(taillard_table().values())
    for (jobs, machines), members in classes.query("jobs == 20 or machines <= 10").groupby(
        ["jobs", "machines"]
    ):
        gaps = []
        for record in members.itertuples():
            problem = taillard(record.name)
            (schedule,) = solve([problem], **budgets.limit(problem, seconds))
            if not schedule.lower_bound <= record.ub_best <= schedule.value:
                raise AssertionError(f"The optimum of {record.name} is not between our bound and our value.")
            if not schedule.optimal:
                gaps.append(100 * schedule.gap)
        row = {"problems": f"{jobs}x{machines}", "seconds": seconds, "proved": len(members) - len(gaps)}
        yield row | {"of": len(members), "gap": np.mean(gaps) if gaps else None}

"""All that users call, on a usual input and on one ten times as large, in CPU time.

To add a group of rows, write a function from the scale (1 or 10) and an empty folder to `Feature`s, and list it
in `GROUPS`. Each feature is timed before the next is asked for. The CPU time of child processes counts.
"""

import gc
import json
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from scipy import optimize, stats

import mtco
from mtco.kinds.named import generated
from mtco_core.jit.clock import cpu_seconds
from workflow.paths import ROOT
from workflow.reporting import figures, tables
from workflow.results import Results, load
from workflow.studies import outputs_of

from .pipeline import command_for

_LEAST_SECONDS = 0.1  # a quick call is repeated for so long
_EVALUATIONS = 20_000  # for each task
_ALGORITHMS = ("mtco", "stss", "mfea", "mfea2", "iterated_greedy", "alone", "pooled")


class Feature(NamedTuple):
    """The job of `call` needs `needs` times the work at ten times the scale. A `plain` call does a like job."""

    name: str
    call: Callable[[], object]
    needs: float = 10
    plain: Callable[[], object] | None = None
    plain_name: str = ""


def run() -> Iterator[dict[str, Any]]:
    for group in GROUPS:
        for (feature, usual, _), (_, large, plain) in zip(_timed(group, 1), _timed(group, 10), strict=True):
            yield {
                "feature": feature.name,
                "usual ms": 1000 * usual,
                "large ms": 1000 * large,
                "growth": large / usual,
                "needs": feature.needs,
                "plain call": feature.plain_name,
                "times plain": plain and large / plain,
            }


def _timed(group: Callable[[int, Path], Iterator[Feature]], scale: int) -> list[tuple[Feature, float, Any]]:
    with tempfile.TemporaryDirectory() as folder:
        features = group(scale, Path(folder))
        return [(one, _seconds(one.call), one.plain and _seconds(one.plain)) for one in features]


def _seconds(call: Callable[[], object]) -> float:
    call()  # so that all is imported and compiled
    gc.collect()
    started, calls = cpu_seconds(), 0
    while (spent := cpu_seconds() - started) < _LEAST_SECONDS or not calls:
        call()
        calls += 1
    return spent / calls


def _times(n_jobs: int, n_machines: int = 10) -> np.ndarray:
    return np.random.default_rng(n_jobs).integers(1, 100, (n_jobs, n_machines))


def _table(n_jobs: int) -> pd.DataFrame:
    jobs = pd.Index([f"Order {job}" for job in range(n_jobs)], name="job")
    return pd.DataFrame(_times(n_jobs), jobs, [f"Station {letter}" for letter in "ABCDEFGHIJ"])


def _command(*words: object) -> Callable[[], object]:
    return partial(subprocess.run, [sys.executable, *map(str, words)], capture_output=True, check=True)


def core(scale: int, _: Path) -> Iterator[Feature]:
    """Problems of 100 and of 1,000 jobs."""
    times, rng = _times(100 * scale), np.random.default_rng(0)
    a = mtco.Problem(times)
    b, orders = mtco.related(a, 0.3), rng.random((1000, a.size)).argsort()
    correlation = partial(stats.pearsonr, a.times.ravel(), b.times.ravel())
    yield Feature("Problem", partial(mtco.Problem, times))
    yield Feature("evaluate, one order", partial(mtco.evaluate, a, orders[0]))
    yield Feature("evaluate, 1,000 orders", partial(mtco.evaluate, a, orders))
    yield Feature("insert", partial(mtco.insert, a, orders[0, 4:], orders[0, :4]))
    yield Feature("anneal", partial(mtco.anneal, a, orders[0], 1000))
    for heuristic, needs in {mtco.cds: 10, mtco.neh: 100, mtco.raer: 1000, mtco.rand_ls: 1000}.items():
        yield Feature(heuristic.__name__, partial(heuristic, a), needs)
    yield Feature("related", partial(mtco.related, a, 0.1))
    yield Feature("relatives", partial(mtco.relatives, a, 8, shuffle=True))
    yield Feature("distance", partial(mtco.distance, a, b), 10, correlation, "pearsonr")
    for matching, needs in {"greedy": 100, "pearson": 1000, "exact": 1000}.items():
        transform = partial(mtco.transform, a, b, matching)
        yield Feature(
            f"transform, {matching}", transform, needs, partial(_assign, a, b), "linear_sum_assignment"
        )
    yield Feature("srcc", partial(mtco.srcc, a, b, 10_000))
    pair = rng.random((2, 5000 * scale)).argsort()
    distance = partial(mtco.precedence_distance, *pair)
    yield Feature("precedence_distance", distance, 13, partial(stats.kendalltau, *pair), "kendalltau")


def _assign(a: mtco.Problem, b: mtco.Problem) -> object:
    return optimize.linear_sum_assignment(np.corrcoef(a.times, b.times)[: a.size, a.size :], maximize=True)


class _Seating:
    """A kind in plain Python."""

    def __init__(self, size: int, seed: int) -> None:
        self.size, self.ages = size, np.random.default_rng(seed).integers(18, 90, size)

    def cost(self, order: np.ndarray) -> int:
        return int(np.abs(np.diff(self.ages[order])).sum())

    def bare_calls(self, count: int) -> object:
        return [self.cost(order) for order in [np.arange(self.size)] * count]


def searches(scale: int, _: Path) -> Iterator[Feature]:
    """Ten times the items or the tasks, at the same evaluations for each task."""
    pair = mtco.relatives(mtco.Problem(_times(50 * scale)), 2)
    many = mtco.relatives(mtco.Problem(_times(50)), 4 * scale)
    own, count = [_Seating(20 * scale, seed) for seed in range(2)], _EVALUATIONS // 10
    for name in _ALGORITHMS:
        search = partial(mtco.search, algorithm=name, evaluations=_EVALUATIONS)
        yield Feature(f"search, {name}, by jobs", partial(search, pair, evaluations=10 * _EVALUATIONS))
        yield Feature(f"search, {name}, by tasks", partial(search, many))
        call, bare = partial(search, own, evaluations=count), partial(own[0].bare_calls, 2 * count)
        yield Feature(f"search, {name}, plain kind", call, 10, bare, "its cost, as often")
    for name, needs in {f"tour{100 * scale}-1": 10, f"assignment{20 * scale}-1": 100}.items():
        problem, kind = generated(name), name.rstrip("-0123456789")
        two = mtco.relatives(problem, 2)
        yield Feature(f"relatives, {kind}", partial(mtco.relatives, problem, 8), needs)
        yield Feature(f"distance, {kind}", partial(mtco.distance, *two), needs)
        for algorithm in ("mtco", "alone", "pooled"):
            call = partial(mtco.search, two, algorithm, evaluations=_EVALUATIONS)
            yield Feature(f"search, {algorithm}, {kind}", call, needs)


def paper(scale: int, _: Path) -> Iterator[Feature]:
    """Ten times the generations, on two problems of 100 x 20."""
    times, rng = _times(100, 20), np.random.default_rng(0)
    due_dates = rng.integers(times.sum(axis=1), 5000)  # about as the pipeline draws them

    def search(problem: mtco.Problem, objective: str = "makespan") -> Callable[[], object]:
        pair = [problem, mtco.related(problem, 0.2)]
        return lambda: mtco.MultiTaskSearch(pair, objective).run(20 * scale)

    for name, call in {
        "unrounded times": search(mtco.Problem(times + rng.random(times.shape))),
        "flowtime": search(mtco.Problem(times), "flowtime"),
        "tardy jobs": search(mtco.Problem(times, due_dates), "tardy_jobs"),
    }.items():
        yield Feature(f"MultiTaskSearch, {name}", call, 10, search(mtco.Problem(times)), "whole makespan")


def files(scale: int, folder: Path) -> Iterator[Feature]:
    """Tables of 1,000 and of 10,000 jobs."""
    table = _table(1000 * scale)
    table.to_csv(by_job := folder / "jobs.csv")
    table.to_excel(book := folder / "jobs.xlsx")
    steps = table.rename_axis(columns="machine").stack().rename("time")
    steps.to_csv(by_step := folder / "operations.csv")
    for name, path in {"a row for each job": by_job, "a row for each operation": by_step}.items():
        yield Feature(f"read, {name}", partial(mtco.read, path), 10, partial(pd.read_csv, path), "read_csv")
    yield Feature("read, xlsx", partial(mtco.read, book), 10, partial(pd.read_excel, book), "read_excel")
    yield Feature("read, DataFrame", partial(mtco.read, table))
    (text := folder / "jobs.json").write_text(json.dumps({"times": table.to_numpy().tolist()}))
    yield Feature("read, JSON", partial(mtco.read, text), 10, lambda: json.loads(text.read_bytes()), "json")
    for name, needs in {f"tour{1000 * scale}-1": 10, f"assignment{50 * scale}-1": 100}.items():
        problem = generated(name)
        (path := folder / f"problem{problem.extension}").write_text(problem.text())
        plain = partial(_words, path)
        yield Feature(f"read, {problem.extension}", partial(mtco.read, path), needs, plain, "split")


def _words(path: Path) -> list[str]:
    return path.read_text().split()


def plans(scale: int, folder: Path) -> Iterator[Feature]:
    """Plans of 100 and of 1,000 jobs. `plans.py` compares the formats with each other."""
    (plain,) = mtco.read(_table(100 * scale))
    dated = replace(plain, clock=mtco.Clock("2027-01-04 08:00", "Mon-Fri 08:00-17:00"))
    plan = mtco.Schedule(dated, range(dated.size))
    rows = pd.DataFrame(mtco.timetable(plan))
    yield Feature("solve", partial(mtco.solve, plain, iterations=10), 100)
    yield Feature("timetable", partial(mtco.timetable, plan))
    yield Feature("gantt", partial(mtco.gantt, plan, folder / "plan.png"))
    for form, write in {"json": rows.to_json, "csv": rows.to_csv, "xlsx": rows.to_excel}.items():
        path, plain_call = folder / f"plan.{form}", partial(write, folder / f"plain.{form}")
        yield Feature(f"save_plan, {form}", partial(mtco.save_plan, plan, path), 10, plain_call, f"to_{form}")
        yield Feature(f"load_plan, {form}", partial(mtco.load_plan, path))


def commands(scale: int, folder: Path) -> Iterator[Feature]:
    """Files of 100 and of 1,000 jobs."""
    _table(100 * scale).to_csv(a := folder / "a.csv")
    _table(100 * scale + 1).to_csv(b := folder / "b.csv")
    plain = _command("-c", "import numba"), "import numba"
    lines: dict[str, list[object]] = {
        "solve": [a, "--iterations", 10],
        "evaluate": [a],
        "distance": [a, b],
        "generate": [a, "--p-r", 0.1],
    }
    for name, words in lines.items():
        needs = 100 if name in ("solve", "distance") else 10
        yield Feature(f"mtco {name}", _command("-m", "mtco", name, *words), needs, *plain)


def pipeline(scale: int, folder: Path) -> Iterator[Feature]:
    """An ablation on sets of 8 and of 80 tasks, and each of its tables and figures."""
    overrides = (
        "study=ablation name=sets benchmark=many_tasks benchmark.problems=[ta021,ta022,ta023]"
        f" benchmark.tasks={8 * scale} algorithm=[mtco,alone,pooled] budget.evaluations={_EVALUATIONS}"
        " repetitions=2 reference.effort=0.01"
    )

    def snakemake(*options: str) -> None:
        shutil.rmtree(folder / "results", ignore_errors=True)
        subprocess.run(command_for(ROOT, overrides, *options), cwd=folder, capture_output=True, check=True)

    plain = _command("-c", "import snakemake.cli"), "import snakemake"
    yield Feature("snakemake, a dry run", partial(snakemake, "-n"), 10, *plain)
    yield Feature("snakemake, to the report", snakemake)
    results = load(str(folder / "results/sets"))

    def afresh(save: Callable[[Results, str], object], name: str) -> object:
        return save(replace(results), name)

    for name in outputs_of(results.experiment, "table"):
        yield Feature(f"table {name}", partial(afresh, tables.save, name))
    for name in outputs_of(results.experiment, "figure"):
        yield Feature(f"figure {name}", partial(afresh, figures.save, name))


GROUPS = [core, searches, paper, files, plans, commands, pipeline]

"""`alone` on quadratic assignments beside scipy, and its kernel beside a scalar twin. See `docs/kinds.md`."""

import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numba
import numpy as np
import pandas as pd
from scipy.optimize import quadratic_assignment

from mtco import Assignment, InputError, read, search
from mtco.kinds.assignments import tabu
from mtco.kinds.assignments.tables import tables_of
from mtco_core.kernels.randomness import below, generator

FAMILIES = ("uniform", "grid", "sparse", "clustered", "tree")
_CLASSES = {"up to 50": 50, "51 to 100": 100, "over 100": np.inf}
_SECONDS, _REFERENCE_SECONDS, _ITERATIONS, _ROUNDS = 1, 5, 5_000, 7


def drawn(family: str, size: int, seed: int) -> Assignment:
    rng = np.random.default_rng([seed, size])
    shape, (y, x) = (size, size), np.divmod(np.arange(size), int(size**0.5))
    a: np.ndarray = abs(x[:, None] - x) + abs(y[:, None] - y)
    b: np.ndarray = rng.integers(0, 100, shape)
    if family == "uniform":
        a = rng.integers(0, 100, shape)
    elif family == "grid":
        b = b**2 // 900
    elif family == "sparse":
        b = (rng.random(shape) < 0.2) * np.exp(6 * rng.random(shape) ** 2)
    elif family == "clustered":
        points = rng.choice(1500 * rng.random((size // 8, 2)), size) + 150 * rng.random((size, 2))
        a, b = np.hypot(*(points[:, None] - points).T), 10 ** rng.uniform(-5, 4, shape)
    else:
        a, later = np.zeros(shape), np.arange(1, size)
        a[rng.integers(np.maximum(later - 4, 0), later), later] = rng.integers(1, 100, size - 1)
    a, b = (np.triu(one, 1).astype(int) for one in (a, b))
    return Assignment(a + a.T, b + b.T, f"{family}{size}")


def runs(folder: Path | None) -> Iterator[dict[str, Any]]:
    """Where no solution lies beside a file, the best known is the best of these runs and a longer one of ours."""
    problems = [drawn(family, size, seed=100) for size in (40, 80) for family in FAMILIES]
    if folder and not (problems := [one for path in sorted(folder.rglob("*.dat")) for one in _read(path)]):
        raise InputError(f"{folder} has no .dat file of QAPLIB.")
    for problem in problems:
        (ours,) = search(problem, "alone", seconds=_SECONDS, seed=1)
        values, best = {"alone": ours.value, "scipy": _restarted_scipy(problem)}, problem.best_known
        if best is None:
            best = min(search(problem, "alone", seconds=_REFERENCE_SECONDS)[0].value, *values.values())  # type: ignore[assignment]
        errors = {name: 100 * (value - best) / max(abs(best), 1) for name, value in values.items()}  # type: ignore[operator, arg-type]
        yield {
            "problem": problem.name,
            "facilities": problem.size,
            "best": best,
            "seconds": ours.seconds,
        } | errors


def _read(path: Path) -> list[Any]:
    return [problem for problem in read(path) if isinstance(problem, Assignment)]


def by_size(runs: pd.DataFrame) -> pd.DataFrame:
    classes = pd.cut(runs.facilities, [0, *_CLASSES.values()], labels=list(_CLASSES))
    columns = {"problems": ("alone", "size"), "at the best": ("alone", lambda errors: (errors <= 0).sum())}
    columns |= {"alone": ("alone", "mean"), "scipy": ("scipy", "mean"), "most seconds": ("seconds", "max")}
    return runs.groupby(classes, observed=True).agg(**columns).reset_index()


def _restarted_scipy(problem: Assignment) -> int:
    """Its default method from random starts. Only this thread's time counts, and any others' is free."""
    rng, end, values = np.random.default_rng(1), time.thread_time() + _SECONDS, []
    a, b = problem.a.astype(float), problem.b.astype(float)
    while time.thread_time() < end:
        found = quadratic_assignment(a, b, options={"P0": "randomized", "rng": rng})
        values.append(problem.cost(found.col_ind))
    return min(values)


def kernel(size: int = 100, iterations: int = _ITERATIONS) -> pd.DataFrame:
    """Both make the very same swaps on a uniform problem, in turns."""
    problem, tenure = drawn("uniform", size, seed=100), size // 2
    tables, start = tables_of(problem.a, problem.b), np.arange(size)
    a, b = (one.astype(np.int32) for one in (problem.a, problem.b))

    def lanes() -> np.ndarray:
        orders, costs = np.array((start, start)), np.zeros(2, np.int64)
        tabu.search(tables, tabu.memory_for(tables), orders, costs, generator(1), 0, iterations, tenure)
        return orders[0]

    both = lanes, lambda: _scalar_search(a, b, start.copy(), generator(1), iterations, tenure)
    if not np.array_equal(*(runner() for runner in both)):  # type: ignore[arg-type]
        raise AssertionError("The tabu search and its scalar twin disagree.")
    seconds = [[_seconds(runner) for runner in both] for _ in range(_ROUNDS)]
    ours, theirs = np.median(seconds, axis=0) * 1e6 / iterations
    return pd.DataFrame([{"facilities": size, "lanes": ours, "scalar": theirs, "ratio": theirs / ours}])


def _seconds(runner: Any) -> float:
    start = time.thread_time()
    runner()
    return time.thread_time() - start


@numba.njit(error_model="numpy")
def _scalar_search(
    a: np.ndarray, b: np.ndarray, order: np.ndarray, stream: np.ndarray, count: int, tenure: int
) -> np.ndarray:
    """Taillard's updates for symmetric matrices with zero diagonals, in plain loops that LLVM may vectorise."""
    size, cost, best, r, s = len(order), 0, 0, -1, -1
    placed, halves = b[order][:, order].copy(), np.zeros((size, size), np.int32)  # half of each change
    banned_until, u, v = (
        np.full((size, size), -1, np.int32),
        np.zeros(size, np.int32),
        np.zeros(size, np.int32),
    )
    for iteration in range(count):
        for i in range(size):
            if r < 0 or i in (r, s):
                for j in range(size):
                    half = 2 * a[i, j] * placed[i, j]
                    for k in range(size):
                        half += np.int32(a[i, k] - a[j, k]) * np.int32(placed[j, k] - placed[i, k])
                    halves[min(i, j), max(i, j)] = half - (u[i] - u[j]) * (v[i] - v[j])
        least = 2**31
        for i in range(size):
            row, bans, later_u, later_v = halves[i, i + 1 :], banned_until[i, i + 1 :], u[i + 1 :], v[i + 1 :]
            for j in range(len(row)):
                row[j] = half = row[j] + (u[i] - later_u[j]) * (v[i] - later_v[j])
                if half < least and (bans[j] < iteration or cost + half < best):
                    least, r, s = half, i, i + 1 + j
        cost += least
        best, banned_until[r, s] = (
            min(best, cost),
            max(banned_until[r, s], iteration + 1 + below(stream, tenure)),
        )
        order[r], order[s] = order[s], order[r]
        for k in range(size):
            placed[r, k], placed[s, k] = placed[s, k], placed[r, k]
        for k in range(size):
            placed[k, r], placed[k, s] = placed[k, s], placed[k, r]
        for k in range(size):
            u[k], v[k] = a[r, k] - a[s, k], placed[s, k] - placed[r, k]
    return order

"""`alone` on tours beside LKH, if `pip install elkai` has brought that. See `docs/kinds.md`."""

import copy
import time
from collections.abc import Iterator
from importlib import import_module, util
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from mtco import InputError, Tour, read, search
from mtco.kinds.tours.lengths import edges

FAMILIES = ("even", "clustered", "grid", "roads", "crane")
_SECONDS, _REFERENCE_SECONDS = 1, 5
_MOST_FOR_LKH = 500  # cities. A run on more can take minutes.


def drawn(family: str, size: int) -> Tour:
    rng, name = np.random.default_rng([100, size]), f"{family}{size}"
    points = 10_000 * rng.random((size, 2))
    if family == "clustered":
        points = rng.choice(points[: size // 50], size) + rng.normal(0, 10_000 / size**0.5, (size, 2))
    elif family == "grid":
        points = 100 * np.column_stack(np.divmod(rng.permutation(size * 3 // 2)[:size], int(size**0.5)))
    elif family == "crane":  # from where one load is put down to where the next is picked up
        return Tour(matrix=abs(10_000 * rng.random((size, 1, 2)) - points).max(axis=2) // 300, name=name)
    elif family == "roads":  # with detours that depend on the direction
        lengths = np.rint(np.hypot(*(points[:, None] - points).T) * rng.uniform(1, 2, (size, size)))
        for via in range(size):
            lengths = np.minimum(lengths, lengths[:, [via]] + lengths[via])
        return Tour(matrix=lengths, name=name)
    return Tour(points, name=name)


def runs(folder: Path | None, optima: Path | None) -> Iterator[dict[str, Any]]:
    """The best known comes from `optima` or a tour beside the file, or else from these runs and a longer one."""
    known = dict(pd.read_csv(optima)[["file", "best"]].to_numpy()) if optima else {}
    if folder:
        paths = sorted([*folder.rglob("*.tsp"), *folder.rglob("*.atsp")])
        if not (problems := [(path.name, read(path)[0]) for path in paths]):
            raise InputError(f"{folder} has no .tsp or .atsp file.")
    else:
        sizes = [(family, size) for size in (100, 400) for family in FAMILIES]
        tours = [drawn(*one) for one in sizes + [(family, 2000) for family in FAMILIES[:3]]]
        problems = [(str(one.name), one) for one in tours]  # type: ignore[misc]
    yield from (_run(name, problem, known.get(name)) for name, problem in problems)


def _run(name: str, problem: Any, best: float | None) -> dict[str, Any]:
    search(
        copy.copy(problem), "alone", evaluations=20 * problem.size
    )  # loads the kernels, and keeps no table
    (ours,) = search(problem, "alone", seconds=_SECONDS, seed=1)
    theirs, seconds = _lkh(problem)
    best = best or problem.best_known
    best = best or min(search(problem, "alone", seconds=_REFERENCE_SECONDS)[0].value, ours.value, theirs)
    size = "up to 1,000" if problem.size <= 1000 else "over 1,000"
    return {
        "problem": name,
        "class": size if problem.space.is_symmetric else "asymmetric",
        "cities": problem.size,
        "best": best,
        "alone": 100 * (ours.value / best - 1),
        "seconds": ours.seconds,
        "LKH": 100 * (theirs / best - 1),
        "LKH's seconds": seconds,
    }


def _lkh(problem: Tour) -> tuple[float, float]:
    """The length and the seconds of one run on the full matrix."""
    if problem.size > _MOST_FOR_LKH or not util.find_spec("elkai"):
        return np.nan, np.nan
    cities = np.arange(problem.size)
    matrix = edges(problem.space, cities, np.tile(cities, (problem.size, 1))).tolist()
    started = time.thread_time()
    order = import_module("elkai").DistanceMatrix(matrix).solve_tsp(runs=1)
    return problem.cost(order[:-1]), time.thread_time() - started


def by_class(runs: pd.DataFrame) -> pd.DataFrame:
    columns = {
        "problems": ("alone", "size"),
        "at the best": ("alone", lambda errors: (errors <= 0).sum()),
        "alone": ("alone", "mean"),
        "worst": ("alone", "max"),
        "most seconds": ("seconds", "max"),
        "run by LKH": ("LKH", "count"),
        "alone on those": ("on those", "mean"),
        "LKH": ("LKH", "mean"),
        "LKH's seconds": ("LKH's seconds", "mean"),
    }
    runs = runs.assign(**{"on those": runs.alone.where(runs.LKH.notna())})
    return runs.groupby("class").agg(**columns).reset_index()

"""The benchmark (§9.1): each Problem 1, and the altered copies that are its partners."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from mtco.atomic import atomic
from mtco_core import InputError, Problem, related, taillard
from mtco_core.kernels.randomness import uniform

from ..store import ItemSpec


@dataclass(frozen=True)
class Generate:
    """One problem and its copies. `source` is a name for `built_in`, or the hash of the times in a user's file."""

    source: str
    chances: list[float]  # the p_r of each copy
    seed: int
    due_date_span: float | None = None
    times: list[list[float]] | None = None  # only from a file
    due_dates: list[float] | None = None

    def problems(self) -> list[Problem]:
        # A problem's name decides what is drawn for it. A file may be renamed, so its problem is named by the hash.
        first = (
            built_in(self.source)
            if self.times is None
            else Problem(self.times, self.due_dates, name=self.source)
        )
        first = with_due_dates(first, self.seed, self.due_date_span)
        return [first, *(related(first, p_r, self.seed) for p_r in self.chances)]


def built_in(name: str) -> Problem:
    """One of Taillard's problems; or one with times from U(1, 99), which its name alone decides."""
    if not name.startswith("random"):
        return taillard(name)
    return Problem(1 + (99 * uniform(random_size(name), "random problem", name)).astype(int), name=name)


def random_size(name: str) -> tuple[int, int]:
    size = re.fullmatch(r"random([1-9]\d{0,3})x([1-9]\d{0,2})-\d{1,6}", name)
    if size is None:
        raise InputError(
            f"a random problem is named as in random50x20-1 (jobs, machines, number), not {name!r}."
        )
    return int(size[1]), int(size[2])


def name_of(source: str, p_r: float | None) -> str:
    """The name that `related` gives a copy, under which a job finds it."""
    return source if p_r is None else f"{source}_pr{round(p_r, 10):.10g}"


def write_problems(output: Path, items: list[ItemSpec], check_code: Callable[[], None]) -> None:
    """As a numpy archive. Making problems is as quick as reading them, so they are not also kept one by one."""
    arrays = {}
    for item in items:
        for problem in Generate(**item["arguments"]).problems():
            narrowest = np.min_scalar_type(problem.times.max()) if problem.ticks.whole else np.dtype(float)
            arrays[str(problem.name)] = problem.times.astype(narrowest)
            if problem.due_dates is not None:
                arrays[f"{problem.name}.due"] = problem.due_dates
    check_code()
    with atomic(output, durable=False) as temporary:
        np.savez(temporary, **arrays)  # type: ignore[arg-type]


def with_due_dates(problem: Problem, seed: int, span: float | None) -> Problem:
    """Unless it has its own: each job is due between its length and `span` times the makespan's bound."""
    if span is None or problem.due_dates is not None:
        return problem
    lengths = problem.times.sum(axis=1)
    latest = span * problem.ticks.to_time(_taillards_bound(problem.ticks.times))
    shares = uniform(lengths.shape, "due dates", problem.name, seed)
    due_dates = lengths + shares * (latest - lengths).clip(0)
    return Problem(
        problem.times, np.floor(due_dates) if problem.ticks.whole else due_dates, name=problem.name
    )


def _taillards_bound(times: np.ndarray) -> int:
    """It is part of these instances' definition, so it must not follow the solver's bounds as they improve."""
    through = times.cumsum(axis=1)
    ends = (through - times).min(axis=0) + (through[:, -1:] - through).min(axis=0)
    outer = times[:, [0, -1]].min(axis=1)
    return int(max((times.sum(axis=0) + ends).max(), (through[:, -1] - outer).max() + outer.sum()))

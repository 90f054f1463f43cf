"""The public `solve`: it checks its arguments, keeps the time, and stays awake for Ctrl-C."""

import math
import os
import time
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor, wait
from threading import Event
from typing import Any

import numpy as np
from numba.core import event

from mtco_core.checks import InputError, check_choice, check_count, check_flag, check_number
from mtco_core.kernels.packing import pack
from mtco_core.objectives import OBJECTIVES, evaluate, to_value
from mtco_core.problem import Problem, ProblemLike, as_problem

from .schedule import Schedule
from .solver.auto import AutoSearch
from .solver.paper import PaperSearch

METHODS = ("auto", "mtco", "stss")


class Interrupted(KeyboardInterrupt):
    """Ctrl-C during `solve`. `schedules` holds the best found until then."""

    def __init__(self, schedules: list[Schedule]) -> None:
        super().__init__()
        self.schedules = schedules

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.schedules,)


def solve(
    problems: Iterable[ProblemLike] | ProblemLike,
    *,
    method: str = "auto",
    objective: str = "makespan",
    seconds: float | None = None,
    iterations: int | None = None,
    seed: int = 0,
    threads: int = 1,
    transfer: bool = True,
    start: Iterable[Schedule] | Schedule | None = None,
    progress: Callable[[list[int | float]], object] | None = None,
) -> list[Schedule]:
    """A schedule for each problem.

    method: "auto" (our best solver), or the paper's "mtco" or "stss".
    objective: "makespan", "flowtime" or "tardy_jobs".
    seconds: the wall time of the whole call, compilation aside.
    iterations: each problem's budget, counted so that the result depends on the input and `seed`
        alone. For the paper's methods these are generations. With neither limit a short budget of
        iterations is chosen; with both, the first to run out ends the search.
    threads: for "auto"; at most one a core is used.
    transfer: whether close problems share work.
    start: schedules of earlier, perhaps different, problems. No result is worse than they are.
    progress: called about ten times a second with each problem's best value so far.
    """
    started = time.perf_counter()
    check_choice("method", method, METHODS)
    check_choice("objective", objective, OBJECTIVES)
    if seconds is not None:
        check_number("seconds", seconds, 0)
    if iterations is not None:
        check_count("iterations", iterations, 0)
        iterations = min(int(iterations), 2**62)
    check_count("seed", seed, 0)
    check_count("threads", threads, 1)
    check_flag("transfer", transfer)
    if not (progress is None or callable(progress)):
        raise InputError(f"progress must be a function, not {progress!r:.40}.")
    checked, earlier, halt = _as_problems(problems), _as_schedules(start), Event()
    search: AutoSearch | PaperSearch
    compiling: list[float] = []
    with event.install_timer("numba:compiler_lock", compiling.append):  # held for loading from the cache too
        if method == "auto":
            search = AutoSearch(
                checked, objective, int(seed), transfer, earlier, min(int(threads), _cores()), halt
            )
        else:
            search = PaperSearch(checked, objective, int(seed), transfer and method == "mtco", earlier, halt)
    used = time.perf_counter() - started - sum(compiling) + _finishing_seconds(checked)
    search.compile()
    for problem in {pack(problem, objective).times.dtype: problem for problem in checked}.values():
        evaluate(problem, range(problem.n_jobs), objective)  # compiles what checks the schedules at the end
    deadline = math.inf if seconds is None else time.perf_counter() + float(seconds) - used

    def schedules() -> list[Schedule]:
        return [
            Schedule(
                problem, order, objective, None if bound is None else to_value(problem, objective, bound)
            )
            for problem, (order, _, bound) in zip(checked, search.best(), strict=True)
        ]

    with ThreadPoolExecutor(1) as pool:
        try:
            running = pool.submit(search.run, iterations, deadline)
            while wait([running], timeout=0.1).not_done:
                if progress is not None:
                    progress(
                        [
                            to_value(p, objective, best[1])
                            for p, best in zip(checked, search.best(), strict=True)
                        ]
                    )
        except KeyboardInterrupt:
            halt.set()
            raise Interrupted(schedules()) from None
        finally:
            halt.set()
    running.result()
    return schedules()


def _as_problems(problems: Any) -> list[Problem]:
    if isinstance(problems, Problem) or getattr(problems, "ndim", None) == 2:
        return [as_problem(problems)]
    if isinstance(problems, str | bytes | os.PathLike | dict) or not isinstance(problems, Iterable):
        raise InputError(f"problems must be a list of problems or 2-D arrays, not {problems!r:.40}.")
    listed = list(problems)
    if not listed:
        raise InputError("problems is empty: there is nothing to solve.")
    if (
        isinstance(listed[0], list | tuple | np.ndarray)
        and np.iterable(listed[0])
        and not any(map(np.iterable, listed[0]))
    ):
        return [Problem(listed)]  # the rows of one matrix
    checked = []
    for index, problem in enumerate(listed):
        try:
            checked.append(as_problem(problem))
        except InputError as error:
            raise InputError(f"problems[{index}]: {error}") from None
    return checked


def _as_schedules(start: Any) -> list[Schedule]:
    listed = [] if start is None else list(start) if isinstance(start, Iterable) else [start]
    for schedule in listed:
        if not isinstance(schedule, Schedule):
            raise InputError(
                f"start must be a list of Schedules, but holds {schedule!r:.40}."
                " Schedule(problem, sequence) makes one from an order."
            )
    return listed


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _finishing_seconds(problems: list[Problem]) -> float:
    """About what it takes to check and evaluate the schedules at the end."""
    return sum(
        6e-6 * (problem.n_machines + 8) + 4e-7 * problem.n_jobs + 7e-9 * problem.times.size
        for problem in problems
    )

"""The public `solve`: it checks its arguments, keeps the time, and stays awake for Ctrl-C."""

import math
import os
import time
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor, wait
from numbers import Real
from threading import Event
from typing import Any

import numpy as np
from numba.core import event

from mtco_core.checks import InputError, check_choice, check_count, check_flag, check_number
from mtco_core.flowshop.problem import Problem, ProblemLike

from .schedule import Schedule
from .shops.clock import Moment
from .shops.evaluation import check_objective, check_solvable
from .shops.history import NOT_STARTED
from .shops.planner import PlainSearch, Planner, Request
from .shops.problem import as_shop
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
    objective: str | None = None,
    seconds: float | None = None,
    iterations: int | None = None,
    seed: int = 0,
    threads: int = 1,
    transfer: bool = True,
    start: Iterable[Schedule] | Schedule | None = None,
    now: float | Moment | None = None,
    max_moves: int | None = None,
    progress: Callable[[list[int | float]], object] | None = None,
) -> list[Schedule]:
    """A schedule for each problem.

    Parameters
    ----------
    problems
        One or many: each a `Problem`, its times as jobs x machines, or a DataFrame.
    method
        "auto" (our best solver), or the paper's "mtco" or "stss", which take plain problems only.
    objective
        "makespan", "flowtime" (the sum of the completion times), "tardy_jobs" or "tardiness" (the sum of
        weight x time late). By default it is that of `start`, or else the tardiness for a problem with due
        dates and the makespan for any other. The paper's methods take the makespan in place of the
        tardiness. Of orders that are equally late, "auto" takes the one with the shorter makespan.
    seconds
        The wall time of the whole call, compilation aside. It ends sooner once all schedules are proven
        optimal. The paper's methods finish each heuristic, so on 800x60 they may take 0.1 s longer.
    iterations
        Each problem's budget, counted so that the result depends on the input and `seed` alone. For
        the paper's methods these are generations. With neither limit up to 20,000 are chosen by the size,
        or 200 generations; with both, the first to run out ends the search.
    seed
        Of the random choices.
    threads
        For "auto"; at most one a core is used. With `seconds`, spare threads search one problem together.
    transfer
        Whether close plain problems share work. Otherwise they are solved apart, on the same total budget.
    start
        Schedules of earlier, perhaps different, problems. No result is worse than their order, and
        "auto" moves no job without a gain.
    now
        With `start`: a working time, a date and time on the clock, or "not-started". A plan with a clock
        needs it. Jobs that the plan had begun before then stay in front, and nothing else starts earlier.
        Those that the problem no longer lists are added to the schedule's problem, after its own jobs.
    max_moves
        With `start`: the most jobs that may be picked up and put elsewhere. New jobs do not count.
    progress
        Called about ten times a second with each problem's best value so far.

    Returns
    -------
    list of Schedule
        In the order of the problems.

    Raises
    ------
    InputError
        If an argument makes no sense, or the objective needs due dates that a problem lacks. Also, as a
        question, if a re-plan lacks its `now` or contradicts what has happened.
    Interrupted
        On Ctrl-C. It holds the best schedules so far.

    Examples
    --------
    >>> from mtco import Problem
    >>> (plan,) = solve(Problem([[4, 1], [2, 3]], job_names=["A", "B"]))
    >>> today = Problem([[4, 1], [1, 9]], job_names=["A", "Rush"])
    >>> (replanned,) = solve(today, start=plan, now=1)
    >>> [replanned.problem.job_names[job] for job in replanned.sequence], replanned.value
    (['B', 'Rush', 'A'], 15)
    """
    if seconds is not None:
        import scipy.optimize  # noqa: F401  (the solver imports it late, which would cost it a quarter second)
    started = time.perf_counter()
    check_choice("method", method, METHODS)
    earlier = _as_schedules(start)
    if objective is not None:
        check_solvable(objective)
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
    if isinstance(now, Real):
        check_number("now", now, 0)
    if max_moves is not None:
        check_count("max_moves", max_moves, 0)
    checked, halt = _as_problems(problems), Event()
    _check_request(method, objective, earlier, now not in (None, NOT_STARTED) or max_moves is not None)
    search: Planner | PlainSearch
    compiling: list[float] = []
    with event.install_timer("numba:compiler_lock", compiling.append):  # held for loading from the cache too
        if method == "auto":
            request = Request(objective, int(seed), transfer, min(int(threads), _cores()), now, max_moves)
            search = Planner(checked, earlier, request, halt)
        else:
            objective = objective or next(
                (plan.objective for plan in earlier if plan.objective != "tardiness"), "makespan"
            )
            for problem in checked:
                check_objective(problem, objective)
            paper = PaperSearch(checked, objective, int(seed), transfer and method == "mtco", earlier, halt)
            search = PlainSearch(paper, checked, objective)
    used = time.perf_counter() - started - sum(compiling) + _finishing_seconds(checked)
    if seconds is not None:  # without a clock, each kernel can wait until it is needed, and many never are
        search.compile()
    deadline = math.inf if seconds is None else time.perf_counter() + float(seconds) - used
    with ThreadPoolExecutor(1) as pool:
        try:
            running = pool.submit(search.run, iterations, deadline)
            while wait([running], timeout=0.1).not_done:
                if progress is not None:
                    progress(search.values())
            running.result()
            return search.schedules()
        except KeyboardInterrupt:
            halt.set()
            raise Interrupted(search.schedules()) from None
        finally:
            halt.set()


def _check_request(method: str, objective: str | None, earlier: list[Schedule], is_replan: bool) -> None:
    if is_replan and not earlier:
        raise InputError(
            "--now and --max-moves (Python: now, max_moves) need a plan: give --from (Python: start)."
        )
    if method != "auto" and (is_replan or objective == "tardiness"):
        what = "now or max_moves" if is_replan else "tardiness"
        raise InputError(f'The paper\'s methods know no {what}. Use the method "auto".')


def _as_problems(problems: Any) -> list[Problem]:
    if isinstance(problems, Problem) or getattr(problems, "ndim", None) == 2 or hasattr(problems, "cost"):
        return [_as_problem(problems)]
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
        return [as_shop(listed)]  # the rows of one matrix
    checked = []
    for index, problem in enumerate(listed):
        try:
            checked.append(_as_problem(problem))
        except InputError as error:
            raise InputError(f"problems[{index}]: {error}") from None
    return checked


def _as_problem(problem: Any) -> Problem:
    return problem if isinstance(problem, Problem) else as_shop(problem)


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

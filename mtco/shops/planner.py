"""Many problems on one budget and a few threads. The solver takes the plain ones, and the stages all else."""

import math
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import cache, partial
from threading import Event
from typing import NamedTuple

import numpy as np

from mtco_core.flowshop.kernels.packing import pack
from mtco_core.flowshop.objectives import to_value as plain_value
from mtco_core.flowshop.problem import Problem as PlainProblem
from mtco_core.kernels.randomness import generator

from ..schedule import Schedule, annotated, annotation
from ..solver.auto import AutoSearch
from ..solver.effort import Effort
from ..solver.paper import PaperSearch
from ..solver.starts import Starts
from . import stages
from .clock import Moment
from .earlier import counterpart
from .evaluation import LATENESS, check_objective, evaluate, to_value
from .first_orders import offer_first_orders, offer_likeliest_order
from .history import NOT_STARTED, as_of
from .kernels.packed import ANY
from .local import ALWAYS_PROVEN, improve, prove
from .problem import Problem, due_dates_of, locked_first
from .record import Note
from .task import Task

Stage = Callable[[Task, Effort, np.ndarray], None]

# The shares of a budget for what comes before and after the search for the best order of all.
_FEW_MOVES_SHARE, _TIES_SHARE, _RATIONED_SHARE = 0.12, 0.2, 0.6


class Request(NamedTuple):
    objective: str | None
    seed: int
    transfer: bool
    threads: int
    now: float | Moment | None
    max_moves: int | None


class PlainSearch:
    """The solver or a method of the paper, with its orders and costs as schedules and values."""

    def __init__(
        self, search: AutoSearch | PaperSearch, problems: list[PlainProblem], objective: str
    ) -> None:
        self._search, self._problems, self._objective = search, problems, objective
        self.run, self.best = search.run, search.best

    def compile(self) -> None:
        self._search.compile()
        by_lanes = {pack(problem, self._objective).times.dtype: problem for problem in self._problems}
        for problem in by_lanes.values():  # compiles what checks the schedules at the end
            evaluate(problem, range(problem.n_jobs), self._objective)

    def values(self) -> list[int | float]:
        found = zip(self._problems, self.best(), strict=True)
        return [plain_value(problem, self._objective, cost) for problem, (_, cost, _) in found]

    def schedules(self) -> list[Schedule]:
        schedules = []
        for problem, (order, _, bound) in zip(self._problems, self.best(), strict=True):
            lower_bound = None if bound is None else plain_value(problem, self._objective, bound)
            schedules.append(Schedule(problem, order, self._objective, lower_bound))
        return schedules


class Planner:
    """A plain problem has a task too if it is re-planned, or has ties on lateness to break."""

    def __init__(
        self, problems: list[PlainProblem], start: list[Schedule], request: Request, halt: Event
    ) -> None:
        self._request, self._halt = request, halt
        self._max_moves = ANY if request.max_moves is None else min(int(request.max_moves), ANY)
        self._tasks: dict[int, Task] = {}
        self._notes: dict[int, list[Note]] = {}
        plain: dict[int, PlainProblem] = {}
        plain_objective = None  # the solver takes one for all its problems
        starts = Starts(start) if start else None
        for index, given in enumerate(problems):
            problem, objective, task = self._prepare(given, index, starts)
            if not problem.extras and objective != "tardiness" and plain_objective in (None, objective):
                plain[index], plain_objective = problem, objective
            else:
                offer_likeliest_order(task := task or Task(problem, objective))
            if task is not None:
                self._tasks[index] = task
        self._plain, self._solver = plain, None
        if plain_objective is not None:
            listed = list(plain.values())
            search = AutoSearch(
                listed, plain_objective, request.seed, request.transfer, start, request.threads, halt
            )
            self._solver = PlainSearch(search, listed, plain_objective)

    def _prepare(
        self, problem: PlainProblem, index: int, starts: Starts | None
    ) -> tuple[PlainProblem, str, Task | None]:
        request, carried = self._request, None
        by_any_means = request.now in (None, NOT_STARTED)
        earlier = None if starts is None else counterpart(starts, index, problem, by_any_means)
        objective = request.objective or _default_objective(problem, earlier.plan if earlier else None)
        check_objective(problem, objective)
        if earlier is not None:
            problem, earlier = as_of(problem, earlier, request.now)
            if earlier.is_certain:
                self._notes[index] = earlier.notes
            if earlier.is_related or request.now is not None or request.max_moves is not None:
                return problem, objective, Task(problem, objective, earlier.kept)
            carried = np.array(locked_first(problem, np.concatenate((earlier.kept, earlier.added))))
        if not problem.extras and objective not in LATENESS:
            return problem, objective, None
        task = Task(problem, objective)
        if carried is not None:
            task.offer(carried)
        return problem, objective, task

    def compile(self) -> None:
        if self._solver is not None:
            self._solver.compile()
        for task in self._tasks.values():
            _compile(np.dtype(task.lanes) if task.n_free > ALWAYS_PROVEN else None)
        self._for_the_makespan(list(filter(_may_have_slack, self._tasks.values()))).compile()

    def run(self, iterations: int | None, deadline: float) -> None:
        whole, tasks = Effort(math.inf, deadline, self._halt), self._tasks
        shops = {index: task for index, task in tasks.items() if index not in self._plain}
        replans = {index: task for index, task in tasks.items() if task.is_replanned}
        budget: float = math.inf if iterations is None else iterations
        if tasks and iterations is None and deadline == math.inf:
            allowed = stages.MOST_DEFAULT_WORK * len(tasks) ** 0.5
            budget = min(stages.DEFAULT_ITERATIONS, allowed / sum(map(stages.iteration_work, tasks.values())))
        last_share = (
            _TIES_SHARE if replans or any(task.objective == "tardy_jobs" for task in tasks.values()) else 0.0
        )
        if self._max_moves != ANY:
            last_share = _RATIONED_SHARE

        # Small shops go first, since they are solved at once and may not wait for their share of the clock.
        small = {index: task for index, task in tasks.items() if task.n_free <= ALWAYS_PROVEN}
        self._each(stages.any_moves, small, 0, whole, "small")
        self._each(stages.few_moves, replans, budget * _FEW_MOVES_SHARE, whole.part(_FEW_MOVES_SHARE), "few")
        search = whole.part(1 - last_share) if last_share else whole
        if self._solver is not None:
            sizes = [problem.times.size for problem in self._plain.values()]
            share = sum(sizes) / (sum(sizes) + sum(task.problem.times.size for task in shops.values()))
            self._solver.run(iterations, search.part(share).deadline if shops else search.deadline)
            self._hear_the_solver()
        while shops := {index: task for index, task in shops.items() if not task.is_proven()}:
            self._each(stages.any_moves, shops, budget, search, f"any {len(shops)}")
            if budget < math.inf or not search.left():
                break
        if on_time := [task for task in tasks.values() if _may_have_slack(task) and task.best().cost == 0]:
            shortest = self._for_the_makespan(on_time)
            shortest.run(
                iterations if deadline == math.inf else int(min(budget, stages.DEFAULT_ITERATIONS)),
                whole.part(0.5).deadline,
            )
            for task, (order, _, _) in zip(on_time, shortest.best(), strict=True):
                task.offer(np.array(order))
        finish = partial(stages.finish, max_moves=self._max_moves)
        self._each(finish, tasks, budget * max(last_share, _TIES_SHARE), whole, "finish")

    def _for_the_makespan(self, tasks: list[Task]) -> AutoSearch:
        request, problems = self._request, [task.problem for task in tasks]
        return AutoSearch(problems, "makespan", request.seed, False, [], request.threads, self._halt)

    def _each(
        self, stage: Stage, tasks: dict[int, Task], iterations: float, effort: Effort, name: str
    ) -> None:
        """Small problems first, since they may not need their share. Seeds never depend on the threads."""
        if not tasks:
            return
        threads, weights = (
            self._request.threads,
            {index: stages.iteration_work(tasks[index]) for index in tasks},
        )
        turns = [(index, 0) for index in sorted(weights, key=weights.__getitem__)]
        if iterations == math.inf:  # spare threads search the same problems from other seeds
            turns += [(turns[-1 - spare % len(turns)][0], 1 + spare) for spare in range(threads - len(turns))]

        def work_through(queue: list[tuple[int, int]]) -> None:
            weight_left = sum(weights[index] for index, _ in queue)
            for index, copy in queue:
                if not effort.left():
                    return
                share = 1 if tasks[index].n_free <= ALWAYS_PROVEN else weights[index] / weight_left
                own = replace(effort.part(share), work=iterations * weights[index], whole=None)
                stage(tasks[index], own, generator("shop", self._request.seed, index, name, copy))
                weight_left -= weights[index]

        with ThreadPoolExecutor(threads) as pool:
            list(pool.map(work_through, (turns[thread::threads] for thread in range(threads))))

    def _hear_the_solver(self) -> None:
        if self._solver is None or not self._tasks:
            return
        for index, (order, cost, bound) in zip(self._plain, self._solver.best(), strict=True):
            if (task := self._tasks.get(index)) is not None:
                if cost <= task.best().cost:
                    task.offer(np.array(order))
                task.bound = max(task.bound, bound or 0)  # a plain problem's ticks are the same in both

    def values(self) -> list[int | float]:
        self._hear_the_solver()
        values = dict(zip(self._plain, self._solver.values(), strict=True)) if self._solver else {}
        for index, task in self._tasks.items():
            values[index] = _value(task, self._max_moves)
        return [values[index] for index in sorted(values)]

    def schedules(self) -> list[Schedule]:
        self._hear_the_solver()
        schedules = dict(zip(self._plain, self._solver.schedules(), strict=True)) if self._solver else {}
        for index, task in self._tasks.items():
            best, bound = task.best(self._max_moves), to_value(task.ticks, task.objective, task.bound)
            schedules[index] = Schedule(task.problem, best.order, task.objective, bound)
            if task.is_replanned:
                limits = sorted({*stages.FEW_MOVES, self._max_moves, ANY})
                values = {None if limit == ANY else limit: _value(task, limit) for limit in limits}
                annotated(schedules[index], moves=best.moves, best_within=values)
        return [annotated(schedules[index], notes=self._notes.get(index, [])) for index in sorted(schedules)]


def _default_objective(problem: PlainProblem, plan: Schedule | None) -> str:
    """The plan's, unless nobody chose it: a shop's own file has none, and without due dates none could be late."""
    if (
        plan is not None
        and annotation(plan, "has_objective", True)
        and (plan.objective != "makespan" or _has_due_dates(plan.problem))
    ):
        return plan.objective
    return "tardiness" if _has_due_dates(problem) else "makespan"


def _may_have_slack(task: Task) -> bool:
    """If no job need be late, the solver's shortest order may be on time too, and then it breaks the tie."""
    is_plain = not (task.problem.extras or task.is_replanned)
    return is_plain and task.objective == "tardiness" and task.bound == 0 and task.n_free > ALWAYS_PROVEN


def _has_due_dates(problem: PlainProblem) -> bool:
    return any(due is not None for due in due_dates_of(problem) or ())


def _value(task: Task, max_moves: int) -> int | float:
    return to_value(task.ticks, task.objective, task.best(max_moves).cost)


@cache
def _compile(lanes: np.dtype | None) -> None:
    """Call every kernel that such a shop may need, so that none compiles while the clock runs."""
    task = Task(Problem([[1, 3], [3, 1], [2, 2]], release_dates=[0, 0, 1]), "makespan")
    task.bound, effort = -1, Effort(1, math.inf, Event())
    if lanes is not None:
        task.lanes = lanes.type
        offer_first_orders(task, effort)
        improve(task, task.best().order, replace(effort), generator())
    prove(task, effort)

"""Iterated greedy: the walk that the solver takes too, and the plain algorithm that serves as a baseline."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from mtco_core import Kind, Trial, kind_of
from mtco_core.budget import UNLIMITED, evaluations_made, is_booking
from mtco_core.checks import check_count, check_number
from mtco_core.flowshop.kernels.costs import cost_of
from mtco_core.flowshop.kernels.packing import FLOWTIME, MAKESPAN, Packed, base_temperature, pack
from mtco_core.flowshop.objectives import OBJECTIVES
from mtco_core.flowshop.problem import Problem
from mtco_core.greedy import IteratedGreedy
from mtco_core.kernels.randomness import Seed, stream_of
from mtco_core.plugins import PlugIn

from .kernels.greedy import Tuning, improve_makespan
from .kernels.greedy_sums import improve_sum
from .kernels.on_time import improve_on_time
from .shops.problem import as_shop

__all__ = ["iterated_greedy"]

# Dubois-Lacoste, Pagnozzi and Stützle's values
_REMOVED = 2
_TEMPERATURE = 0.7


class Walk:
    """Iterated greedy from one order, in as many runs as the caller likes."""

    def __init__(
        self, packed: Packed, order: np.ndarray, tuning: Tuning, rng: np.ndarray, on_time: bool = False
    ) -> None:
        """`on_time` takes the faster search for tardy jobs, whose lanes must hold twice the longest path."""
        self._packed, self._tuning, self._rng, self._on_time = packed, tuning, rng, on_time
        cost = cost_of(*packed, order)
        self._orders, self._costs = np.array([order, order]), np.array([cost, cost])  # current, and best

    @property
    def best(self) -> np.ndarray:
        return self._orders[1]

    @property
    def best_cost(self) -> int:
        return int(self._costs[1])

    def run(self, iterations: int = UNLIMITED, evaluations: int = UNLIMITED) -> int:
        """Go on until either budget is spent. Returns the evaluations (positions tried) that it took."""
        return self._run(iterations, evaluations, np.arange(self._packed.n_jobs))

    def run_in_steps(self, iterations: int, evaluations: int) -> Iterator[int]:
        """The very same walk as `run`. It pauses after about each hundredth, and yields what that took."""
        turns, done = np.arange(self._packed.n_jobs), 0
        while done < iterations:
            step = min(1 + done // 100, iterations - done)
            spent = self._run(step, evaluations, turns)
            if not spent:
                return
            done, evaluations = done + step, evaluations - spent
            yield spent

    def _run(self, iterations: int, evaluations: int, turns: np.ndarray) -> int:
        packed, budget = self._packed, np.array([iterations, evaluations])
        state = self._orders, self._costs, self._rng, self._tuning, budget
        if self._on_time:
            improve_on_time(packed.times, packed.due, *state)
        elif packed.objective == MAKESPAN:
            improve_makespan(packed.times, *state)
        else:
            improve_sum(*packed, *state, turns)
        return evaluations - int(budget[1])


def iterated_greedy(
    problem: Any,
    objective: PlugIn = "makespan",
    *,
    iterations: int | None = None,
    evaluations: int | None = None,
    seed: Seed = 0,
    start: ArrayLike | None = None,
    removed: int | None = None,
    temperature: float | None = None,
) -> list[int]:
    """The best order of the plain iterated greedy from NEH: the usual baseline. `solve` is much stronger.

    It follows Dubois-Lacoste, Pagnozzi and Stützle (2017), with their parameters. For an objective that is a
    function, `no_wait`, `blocking` or `no_idle`, it follows Ruiz and Stützle (2007), with theirs. For speed, its
    local search scans 32 jobs for each move, a removed job may not return to its place, and NEH's order gets no
    local search first.

    Parameters
    ----------
    problem
        A `Problem`, its times, or a problem of another kind.
    objective
        Any that `mtco_core.evaluate` takes.
    iterations, evaluations
        It ends when either is spent; with neither, after 1,000 iterations. An evaluation is one position
        that is tried, NEH's too, and `evaluations_made` counts them.
    seed
        Of its random choices.
    start
        An order to begin with, in place of NEH's.
    removed
        How many jobs an iteration takes out, in place of the authors' value.
    temperature
        As a multiple of a tenth of the mean processing time, in place of the authors' value.

    Returns
    -------
    list of int
        The best order that it saw.

    Raises
    ------
    InputError
        If an argument is wrong, or the objective's function fails.

    Examples
    --------
    >>> from mtco import evaluate, taillard
    >>> evaluate(taillard("ta001"), iterated_greedy(taillard("ta001")))
    1278
    """
    if iterations is None:
        iterations = 1_000 if evaluations is None else UNLIMITED
    evaluations = UNLIMITED if evaluations is None else evaluations
    check_count("iterations", iterations, 0)
    check_count("evaluations", evaluations, 0)
    kind, stream = (
        kind_of(as_shop(problem) if hasattr(problem, "columns") else problem, objective),
        stream_of(seed),
    )
    before = evaluations_made()
    order = kind.checked(next(kind.starts(stream)) if start is None else start)
    left = min(evaluations, UNLIMITED) - (evaluations_made() - before)
    return greedy_from(kind, order, stream, left, min(iterations, UNLIMITED), removed, temperature)


def greedy_from(
    kind: Kind,
    start: np.ndarray,
    stream: np.ndarray,
    evaluations: int,
    iterations: int = UNLIMITED,
    removed: int | None = None,
    temperature: float | None = None,
    left: Callable[[], int] = lambda: UNLIMITED,
) -> list[int]:
    """The work of `iterated_greedy`. It also ends when a budget has nothing `left`."""
    if removed is not None:
        check_count("removed", removed, 1)
    if temperature is not None:
        check_number("temperature", temperature, 0)
    if isinstance(kind.problem, Problem) and kind.objective in OBJECTIVES:
        packed, n_jobs = pack(kind.problem, str(kind.objective)), kind.size
        heat = (_TEMPERATURE if temperature is None else temperature) * base_temperature(packed)
        if packed.objective == FLOWTIME:
            heat *= n_jobs / 10
        tuning = Tuning(
            min(removed or _REMOVED, n_jobs), partial_scans=UNLIMITED, reach=n_jobs, temperature=heat
        )
        walk, budget = Walk(packed, start, tuning, stream), (iterations, evaluations)
        for spent in walk.run_in_steps(*budget) if is_booking() else [walk.run(*budget)]:
            kind.spend(spent, [(spent, walk.best_cost)])
            if not left():
                break
        return walk.best.tolist()
    before = evaluations_made()
    base = kind.base_temperature(min(evaluations, left()))
    general, end = IteratedGreedy(kind, Trial(kind.cost_of(start), start), stream, base), before + evaluations
    general.removed = removed or general.removed
    general.temperature = general.temperature if temperature is None else temperature * base
    for _ in range(iterations):
        spent = general.spent
        general.run(min(end - evaluations_made(), left()), iterations=1)
        if general.spent == spent:
            break
    return general.best.order.tolist()

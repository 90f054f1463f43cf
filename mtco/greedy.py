"""Iterated greedy: the walk that the solver takes too, and the plain algorithm as it is published."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import ArrayLike

from mtco_core.checks import check_count, check_number
from mtco_core.counting import is_tracing, spend
from mtco_core.flowshop.heuristics import neh
from mtco_core.flowshop.kernels.costs import cost_of
from mtco_core.flowshop.kernels.packing import FLOWTIME, MAKESPAN, Packed, base_temperature, pack
from mtco_core.flowshop.objectives import to_value
from mtco_core.flowshop.problem import ProblemLike, as_problem
from mtco_core.greedy import IteratedGreedy
from mtco_core.kernels.randomness import Seed, stream_of
from mtco_core.orders import as_order
from mtco_core.plugins import PlugIn, find_objective

from .kernels.greedy import Tuning, improve_makespan
from .kernels.greedy_sums import improve_sum
from .kernels.on_time import improve_on_time

__all__ = ["iterated_greedy"]

UNLIMITED = 2**62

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
    problem: ProblemLike,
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
    function, `no_wait`, `blocking` or `no_idle`, it follows Ruiz and Stützle (2007), with theirs.

    Parameters
    ----------
    problem
        A `Problem`, or its times.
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
    if removed is not None:
        check_count("removed", removed, 1)
    if temperature is not None:
        check_number("temperature", temperature, 0)
    problem, stream = as_problem(problem), stream_of(seed)
    n_jobs, evaluations = problem.n_jobs, min(evaluations, UNLIMITED)
    if start is None:
        start, evaluations = neh(problem, objective), evaluations - n_jobs * (n_jobs + 1) // 2
    order, budget = as_order(start, n_jobs), (min(iterations, UNLIMITED), evaluations)
    objective = find_objective(objective)
    if not isinstance(objective, str):
        general = IteratedGreedy(problem, objective, order, stream, removed, temperature)
        general.run(*budget)
        return general.best.order.tolist()
    packed = pack(problem, objective)
    temperature = (_TEMPERATURE if temperature is None else temperature) * base_temperature(packed)
    if packed.objective == FLOWTIME:
        temperature *= n_jobs / 10
    tuning = Tuning(
        min(removed or _REMOVED, n_jobs), partial_scans=UNLIMITED, reach=n_jobs, temperature=temperature
    )
    walk = Walk(packed, order, tuning, stream)
    for spent in walk.run_in_steps(*budget) if is_tracing() else [walk.run(*budget)]:
        spend(problem, objective, spent, [(spent, to_value(problem, objective, walk.best_cost))])
    return walk.best.tolist()

"""How much sooner transfer, a warm start or a second thread reaches the same quality, by the clock.

For transfer, both sides run on a ladder of times, and the time at which each reaches the worse of their best
qualities is interpolated. Problems are generated, and are not those that the solver was tuned on.

`equal time` is the percentage above a solve from nothing, and `se` its standard error over the problems.
Unrelated problems share nothing, so their rows show the noise.
"""

import time
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from mtco import Schedule, solve
from mtco_core import Problem, related
from mtco_core.kernels.randomness import uniform
from workflow.jobs.solve import scenarios
from workflow.studies.transfer.effort import times_sooner

SIZES = {"300x30": 1.0, "100x20": 0.1, "50x20": 0.1}  # with the share of the full times that each gets
_RE_PLANS = {"300x30": 8, "100x20": 40, "50x20": 40}
_LADDER = (1 / 30, 1 / 10, 1 / 3, 1)
_TENTH = _LADDER.index(1 / 10)

Side = Callable[[float], list[float]]  # from seconds to each problem's makespan


def run() -> Iterator[dict[str, Any]]:
    for size, share in SIZES.items():
        family = scenarios(size, 20, 0.025, "benchmark", 0)
        sides = partial(_together, family, transfer=False), partial(_together, family)
        yield _race(size, "20 within ±2.5%", 32 * share, *sides)
        plans = [solve([problem], seconds=10 * share) for problem in _unrelated(size, _RE_PLANS[size])]
        for case, change in (("Re-plan, 1% redrawn", _redrawn), ("Re-plan, jobs changed", _rearranged)):
            todays = [change(plan[0].problem) for plan in plans]
            sides = partial(_in_turn, todays, [[]] * len(plans)), partial(_in_turn, todays, plans)
            yield _race(size, case, 3 * share, *sides)
        apart, shared = (_together(_unrelated(size, 20), 32 * share, transfer=flag) for flag in (False, True))
        yield {"size": size, "case": "20 unrelated", "seconds": 32 * share} | _at_equal_time(apart, shared)


def threads() -> dict[str, Any]:
    """With `iterations` any number of threads gives the same schedules, so the ratio of times is exact."""
    family = _unrelated("100x20", 20)

    def seconds(count: int) -> float:
        start = time.perf_counter()
        solve(family, iterations=7_000, threads=count)
        return time.perf_counter() - start

    one, two = np.median([[seconds(1), seconds(2)] for _ in range(3)], axis=0)
    return {
        "case": "20 unrelated 100x20",
        "one thread": one,
        "two": two,
        "times sooner": one / two,
    }


def _race(size: str, case: str, seconds: float, plain: Side, helped: Side) -> dict[str, Any]:
    """The last four columns are percentages above what the plain side reaches in the full time."""
    values = np.array([[side(seconds * share) for share in _LADDER] for side in (plain, helped)])
    errors = 100 * (values / values[0, -1] - 1).mean(axis=2)
    return {
        "size": size,
        "case": case,
        "seconds": seconds,
        "times sooner": times_sooner(np.array(_LADDER), errors[0], errors[1]),
        "a tenth of the time": errors[1, _TENTH],
        "a tenth, without": errors[0, _TENTH],
    } | _at_equal_time(values[0, -1], values[1, -1])


def _at_equal_time(plain: ArrayLike, helped: ArrayLike) -> dict[str, float]:
    above = pd.Series(100 * (np.divide(helped, plain) - 1))
    return {"equal time": above.mean(), "se": above.sem()}


def _together(problems: list[Problem], seconds: float, **options: Any) -> list[float]:
    return [schedule.value for schedule in solve(problems, seconds=seconds, **options)]


def _in_turn(problems: list[Problem], starts: list[list[Schedule]], seconds: float) -> list[float]:
    pairs = zip(problems, starts, strict=True)
    return [_together([problem], seconds, start=start)[0] for problem, start in pairs]


def _unrelated(size: str, count: int) -> list[Problem]:
    return [scenarios(size, 1, 0, f"unrelated {number}", 0)[0] for number in range(count)]


def _redrawn(problem: Problem) -> Problem:
    return related(problem, 0.01)


def _rearranged(problem: Problem) -> Problem:
    """Two jobs added, two cancelled and the rest shuffled. Without names, the solver must match them itself."""
    times = np.vstack([problem.times[2:], related(problem, 1).times[:2]])
    return Problem(times[uniform((problem.n_jobs,), "shuffle", problem.name).argsort()])

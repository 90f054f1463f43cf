"""How much sooner transfer, a warm start or a second thread reaches the same quality, by the clock.

The slower side gets a fixed time. The other is run on a ladder of shorter times, and the time at which
it matches is interpolated. Problems are generated, and are not those that the solver was tuned on.
"""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from mtco_core import Problem, solve
from mtco_core._model.replacement import related, uniform
from workflow.analysis.effort import budget_to_reach
from workflow.jobs.transfer import scenarios

SIZES = {"300x30": 1.0, "100x20": 0.1, "50x20": 0.1}  # with the share of the full times that each gets
_RE_PLANS = 5
_LADDER = np.array([1 / 100, 1 / 30, 1 / 10, 1 / 3, 1])


def run() -> Iterator[dict[str, Any]]:
    for size, share in SIZES.items():
        family = scenarios(size, 20, 0.05, "benchmark", 0)
        apart = _mean(solve(family, seconds=32 * share, transfer=False))
        yield _race(
            size,
            "20 problems within ±5%",
            32 * share,
            apart,
            lambda s, f=family: _mean(solve(f, seconds=s)),
            10,
        )
        yield from _re_plans(size, 10 * share, 3 * share)
        unrelated = _unrelated(size, 20)
        shared, apart = (_mean(solve(unrelated, seconds=32 * share, transfer=flag)) for flag in (True, False))
        yield {
            "size": size,
            "case": "20 unrelated problems",
            "seconds": 32 * share,
            "% worse at equal time": 100 * (shared / apart - 1),
        }
    unrelated = _unrelated("100x20", 20)
    one = _mean(solve(unrelated, seconds=4))
    two = lambda seconds: _mean(solve(unrelated, seconds=seconds, threads=2))  # noqa: E731
    yield _race("100x20", "20 unrelated problems, two threads", 4, one, two, 1.7, np.array([1 / 4, 1 / 2, 1]))


def _re_plans(size: str, yesterdays_seconds: float, seconds: float) -> Iterator[dict[str, Any]]:
    plans = [solve([problem], seconds=yesterdays_seconds) for problem in _unrelated(size, _RE_PLANS)]
    for case, change in (
        ("Re-plan, 1% of times redrawn", _redrawn),
        ("Re-plan, 2 added, 2 cancelled, shuffled", _rearranged),
    ):
        todays = [change(plan[0].problem) for plan in plans]
        cold = _mean([solve([today], seconds=seconds)[0] for today in todays])

        def warm(seconds: float, todays: list[Problem] = todays) -> float:
            return _mean(
                [
                    solve([today], seconds=seconds, start=plan)[0]
                    for today, plan in zip(todays, plans, strict=True)
                ]
            )

        yield _race(size, case, seconds, cold, warm, 30)


def _race(
    size: str,
    case: str,
    seconds: float,
    goal: float,
    other: Callable[..., float],
    target: float,
    ladder: np.ndarray = _LADDER,
) -> dict[str, Any]:
    values = np.array([other(seconds * share) for share in ladder])
    return {
        "size": size,
        "case": case,
        "seconds": seconds,
        "times sooner": 1 / budget_to_reach(goal, ladder, values),
        "target": target,
        "% worse at the target's time": 100 * (np.interp(-np.log(target), np.log(ladder), values) / goal - 1),
        "% worse at equal time": 100 * (values[-1] / goal - 1),
    }


def _unrelated(size: str, count: int) -> list[Problem]:
    return [scenarios(size, 1, 0, f"unrelated {number}", 0)[0] for number in range(count)]


def _redrawn(problem: Problem) -> Problem:
    return related(problem, 0.01)


def _rearranged(problem: Problem) -> Problem:
    """Without names, so the solver must match the jobs itself."""
    times = np.vstack([problem.times[2:], related(problem, 1).times[:2]])
    return Problem(times[uniform((problem.n_jobs,), "shuffle", problem.name).argsort()])


def _mean(schedules: list[Any]) -> float:
    return float(np.mean([schedule.value for schedule in schedules]))

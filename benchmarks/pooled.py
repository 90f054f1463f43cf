"""`pooled` against `alone`: how many times more budget the lone search needs to get as far.

`alone` runs afresh on each multiple of the budget, since it cools down by its budget. The factor is where the mean of
its values crosses that of `pooled`, between two multiples, and it stops at the last multiple. Intervals hold 95% of
resamples of the bases. Neither method was tuned on these bases or seeds, but the budgets for tours and
assignments were chosen while tuning. The control with a task's own history has the constants that suit partners.
"""

from collections.abc import Callable, Iterator
from functools import cache
from typing import Any, NamedTuple

import numpy as np

import mtco
from mtco.kinds.assignments.problem import random_problem as random_assignment
from mtco.kinds.tours.problem import random_problem as random_tour
from mtco_core.flowshop.benchmark import taillard_table
from workflow.jobs.benchmark import built_in

FIRST_BASE = 1_001
_SCORED = 8  # tasks of each set
_LIBRARY = 32
_RESAMPLES = 2_000


class Plan(NamedTuple):
    evaluations: int
    bases: int
    multiples: tuple[float, ...]


class Row(NamedTuple):
    name: str
    tasks: Callable[[int], list[Any]]  # for the number of a base
    targets: tuple[float | None, float | None]  # in evaluations and in CPU time
    plans: tuple[Plan, ...]
    shuffle: bool = False
    solver: str | None = None  # of the library, which is all but the scored tasks
    knowledge: str = "others"
    scored: range = range(_SCORED)


def _flowshops(count: int, relation: str, amount: float, unrelated: float = 0) -> Callable[[int], list[Any]]:
    return lambda base: mtco.relatives(
        built_in(f"random50x20-{base}"), count, relation, amount, base, unrelated
    )


def _same_machines(base: int) -> list[Any]:
    speeds = np.random.default_rng(base).uniform(0.2, 2, 20)
    return [mtco.Problem(np.rint(one.times * speeds)) for one in _flowshops(8, "redraw", 1)(base)]


def _tours(base: int) -> list[Any]:
    return mtco.relatives(random_tour(f"tour200-{base}"), 32, "replace", 0.02, base)


def _assignments(base: int) -> list[Any]:
    return mtco.relatives(random_assignment(f"assignment40-{base}"), 8, "redraw", 0.02, base)


_LADDER = (0.5, 1, 2, 4, 8, 16)
_BOTH = Plan(200_000, 40, _LADDER), Plan(10_000_000, 10, (1, 2, 4, 8))
_NO_GAIN = Plan(200_000, 120, (0.5, 1, 2)), Plan(10_000_000, 10, (0.5, 1, 2))
_REDRAWN, _WITH_LIBRARY = _flowshops(8, "redraw", 0.02), _flowshops(_SCORED + _LIBRARY, "redraw", 0.02)

ROWS = (
    Row("8, noise 0.05", _flowshops(8, "noise", 0.05), (4, 3), _BOTH),
    Row("8, redraw 0.02", _REDRAWN, (2.5, 1.5), _BOTH),
    Row("8, redraw 0.02, shuffled", _REDRAWN, (2, 1), _BOTH, shuffle=True),
    Row("32, redraw 0.02", _flowshops(32, "redraw", 0.02), (6, 3), _BOTH),
    Row(
        "16, noise 0.05, half unrelated",
        _flowshops(16, "noise", 0.05, 0.5),
        (1.5, 1),
        _BOTH,
        scored=range(4, 12),
    ),
    Row("1, library of 32 by alone", _WITH_LIBRARY, (4, 2), _BOTH, solver="alone"),
    Row("1, library of 32 by pooled", _WITH_LIBRARY, (4, 2), _BOTH[:1], solver="pooled"),
    Row("32 tours, replace 0.02", _tours, (5, 3), (Plan(40_000, 80, (*_LADDER, 32)),)),
    Row("8 assignments, redraw 0.02", _assignments, (4, 3), (Plan(3_000_000, 20, (*_LADDER, 32)),)),
    Row("8 unrelated", _flowshops(8, "redraw", 1), (None, 0.9), _NO_GAIN),
    Row("8 unrelated, same machines", _same_machines, (None, 0.9), _NO_GAIN),
    Row("8, redraw 0.02, own history", _REDRAWN, (None, None), _BOTH[:1], knowledge="own"),
)


def run() -> Iterator[dict[str, Any]]:
    for row in ROWS:
        for plan in row.plans:
            yield measured(row, plan)


def measured(row: Row, plan: Plan) -> dict[str, Any]:
    """The gain is in points: hundredths of the logarithm of a value."""
    runs = np.array([_on_one_base(row, plan, FIRST_BASE + base) for base in range(plan.bases)])
    values, seconds = 100 * np.log(runs[:, 0]), runs[:, 1]  # [base, pooled or a multiple of alone, task]
    resamples = np.random.default_rng(0).integers(plan.bases, size=(_RESAMPLES, plan.bases))
    figures = [
        _figures(values[bases].mean(axis=(0, 2)), seconds[bases].mean(axis=(0, 2)), plan.multiples)
        for bases in (np.arange(plan.bases), *resamples)
    ]
    low, high = np.percentile(figures[1:], [2.5, 97.5], axis=0)
    record: dict[str, Any] = {"tasks": row.name, "evaluations": plan.evaluations, "bases": plan.bases}
    for index, name in enumerate(("gain", "factor", "time factor")):
        record |= {name: figures[0][index], f"{name} low": low[index], f"{name} high": high[index]}
    equal = 1 + plan.multiples.index(1)
    return record | {
        "last multiple": plan.multiples[-1],
        "target": row.targets[0],
        "time target": row.targets[1],
        "alone's seconds over pooled's": seconds[:, equal].sum() / seconds[:, 0].sum(),
        "alone's % above the best run": (values[:, equal] - values.min(axis=1)).mean(),
    }


def _figures(values: np.ndarray, seconds: np.ndarray, multiples: tuple[float, ...]) -> list[float]:
    curve = -np.minimum.accumulate(values[1:])
    factors = (
        np.exp(np.interp(-values[0], curve, np.log(one))) for one in (multiples, seconds[1:] / seconds[0])
    )
    return [values[1 + multiples.index(1)] - values[0], *factors]


def _on_one_base(row: Row, plan: Plan, base: int) -> np.ndarray:
    """[value or seconds, pooled or a multiple of alone, scored task]"""
    tasks, rng = row.tasks(base), np.random.default_rng(base)
    given = [mtco.kind_of(one).relabelled(rng.permutation(one.size)) if row.shuffle else one for one in tasks]
    keys: dict[str, Any] = {"evaluations": plan.evaluations, "knowledge": row.knowledge}
    if row.solver:
        library = mtco.search(given[_SCORED:], row.solver, evaluations=plan.evaluations, seed=base)
        outcomes = [
            mtco.search(given[task], "pooled", seed=base, library=library, **keys)[0] for task in row.scored
        ]
    else:
        turns = rng.permutation(len(tasks))  # since those that come later have more to learn from
        found = mtco.search([given[task] for task in turns], "pooled", seed=base, **keys)
        outcomes = [found[turn] for turn in turns.argsort()]
    seconds = np.mean([outcome.seconds for outcome in outcomes])
    pooled = [(outcomes[task].value, seconds) for task in row.scored]
    alone = [
        [_alone(tasks[task], int(multiple * plan.evaluations), base) for task in row.scored]
        for multiple in plan.multiples
    ]
    return np.array([pooled, *alone]).transpose(2, 0, 1)


@cache
def _alone(problem: Any, evaluations: int, seed: int) -> tuple[float, float]:
    (outcome,) = mtco.search(problem, "alone", evaluations=evaluations, seed=seed)
    return outcome.value, outcome.seconds


def alone_on_taillard() -> Iterator[dict[str, Any]]:
    """ta051-060, with five seeds each."""
    names = [f"ta{number:03}" for number in range(51, 61)]
    best = np.array([taillard_table()[name].ub_best for name in names])
    for evaluations in (200_000, 2_000_000, 10_000_000):
        runs = np.array(
            [[_alone(mtco.taillard(name), evaluations, seed) for name in names] for seed in range(5)]
        )
        above = 100 * (runs[..., 0] / best - 1)
        yield {
            "evaluations": evaluations,
            "% above the best known": above.mean(),
            "seconds": runs[..., 1].mean(),
        }

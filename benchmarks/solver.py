"""Quality at equal time: our solver, our scalar baseline, the peers on record, and any outside command."""

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

import pandas as pd

from mtco import read, solve
from mtco_core import InputError, Problem, evaluate, taillard
from mtco_core.flowshop.benchmark import taillard_table

from . import scalar
from .long_budgets import vfr_file
from .new_best_orders import keep_if_better
from .outside import run_outside

PEERS = Path(__file__).with_name("peers.csv")
OURS, BASELINE = "mtco", "scalar baseline"
LONGER = 20  # the peers on record also had this many times as long
CURVE_SECONDS = (0.01, 0.03, 0.1, 0.3, 1, 3)

_VFR = "VFR400_40_1"  # of Vallada, Ruiz and Framinan's benchmark
_VFR_BEST = 23_071  # the best makespan that we know of from others


class Row(NamedTuple):
    name: str
    problems: tuple[str, ...]
    seconds: float
    objective: str = "makespan"


def _taillard_row(first: int, last: int, seconds: float, objective: str = "makespan") -> Row:
    names = tuple(f"ta{number:03}" for number in range(first, last + 1))
    title = f"{names[0]}-{last:03}"
    if objective != "makespan":
        title += f", {objective}"
    return Row(title, names, seconds, objective)


ROWS = (
    _taillard_row(51, 60, 1),
    CURVE_ROW := _taillard_row(81, 90, 1),
    _taillard_row(101, 110, 2),
    _taillard_row(111, 115, 5),
    Row(_VFR, (_VFR,), 10),
    _taillard_row(51, 60, 5, "flowtime"),
    _taillard_row(81, 90, 5, "flowtime"),
)


def run(vfr: Path | None, outside: dict[str, str]) -> Iterator[dict[str, object]]:
    """A record of each run."""
    vfr_problems = {} if vfr is None else {_VFR: _checked_vfr(vfr)}
    scalar.compile_all()
    for row in ROWS:
        solvers: dict[str, Callable[[Problem, float], float | None]] = {
            OURS: lambda problem, seconds, row=row: _ours(problem, seconds, row.objective)  # type: ignore[misc]
        }
        if row.objective == "makespan":
            solvers[BASELINE] = lambda problem, seconds: evaluate(
                problem, scalar.iterated_greedy(problem, seconds)
            )
            solvers |= {name: _outside(command) for name, command in outside.items()}
        for name in row.problems:
            problem = vfr_problems.get(name) if name == _VFR else taillard(name)
            if problem is None:
                continue
            for solver, solved in solvers.items():
                for seconds in (
                    CURVE_SECONDS if row is CURVE_ROW and solver in (OURS, BASELINE) else [row.seconds]
                ):
                    record = {
                        "solver": solver,
                        "problem": name,
                        "objective": row.objective,
                        "seconds": seconds,
                    }
                    yield record | {"value": solved(problem, seconds)}


def _ours(problem: Problem, seconds: float, objective: str) -> float:
    (schedule,) = solve([problem], objective=objective, seconds=seconds)
    keep_if_better(schedule, str(problem.name), _best_known(str(problem.name), objective))
    return schedule.value


def _outside(command: str) -> Callable[[Problem, float], float | None]:
    return lambda problem, seconds: run_outside(command, problem, seconds).value


def _checked_vfr(path: Path) -> Problem:
    problem = read(vfr_file(path, _VFR) if path.is_dir() else path)[0]
    if problem.times.shape != (400, 40) or evaluate(problem, range(400)) != 27670:
        raise InputError(f"{path} is not the problem {_VFR}.")
    return Problem(problem.times, name=_VFR)


def _best_known(name: str, objective: str) -> int:
    if name == _VFR:
        return _VFR_BEST
    return taillard_table()[name].ub_best if objective == "makespan" else taillard_table()[name].flowtime_best


def with_peers(runs: pd.DataFrame) -> pd.DataFrame:
    """The runs and the peers on record, each with its percentage above the best-known value."""
    peers = pd.read_csv(PEERS, comment="#").assign(objective="makespan")
    both = pd.concat([runs, peers[~peers.solver.isin(runs.solver)]], ignore_index=True)
    best = [_best_known(run.problem, run.objective) for run in both.itertuples()]
    return both.assign(error=100 * (both.value / best - 1))


def errors_on(runs: pd.DataFrame, row: Row) -> pd.Series:
    """The mean error by solver and seconds, where every problem of the row has a result."""
    runs = runs[runs.problem.isin(row.problems) & (runs.objective == row.objective)]
    errors = runs.groupby(["solver", "seconds"], sort=False).error
    return errors.mean()[errors.count() == len(row.problems)]


def table(runs: pd.DataFrame) -> pd.DataFrame:
    rows = []
    for row in ROWS:
        errors = errors_on(runs, row).reset_index()
        at_equal_time = errors[errors.seconds == row.seconds].set_index("solver").error
        longer = errors.error[errors.seconds == LONGER * row.seconds].min()
        entry = {"problems": row.name, "seconds": row.seconds}
        rows.append(entry | at_equal_time.to_dict() | {f"best peer, {LONGER}x as long": longer})
    return pd.DataFrame(rows)

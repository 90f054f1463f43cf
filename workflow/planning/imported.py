"""The orders that another program found, from the table that a variant's `results` names."""

import itertools
import math
import re
from collections.abc import Callable
from decimal import Decimal
from pathlib import Path
from typing import Any

from mtco_core import evaluate
from mtco_core.checks import InputError, suggestion

from ..configuration.experiment import Experiment
from ..configuration.exported import exported_name, order_in, sha256_of
from ..configuration.instances import Instance

_COLUMNS = ("instance", "task", "repetition", "order")
_EVALUATIONS = re.compile(r"eval|^n?fe[sv]?$")

Run = tuple[str, int, int]  # an instance's name, a task from 1, and a repetition


def read_orders(
    path: Path, experiment: Experiment, problems_of: Callable[[Instance], list[Any]]
) -> dict[tuple[str, int], dict[str, object]]:
    """The keys of the algorithm `imported`, by instance and repetition. The table must hold each run once."""
    try:
        found = _runs(path.expanduser(), experiment, problems_of)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    runs: dict[tuple[str, int], dict[str, object]] = {}
    for instance, repetition in itertools.product(experiment.instances, range(experiment.repetitions)):
        tasks = [(instance.name, task + 1, repetition) for task in range(len(instance.tasks))]
        for name, task, _ in (run for run in tasks if run not in found):
            raise InputError(
                f"{path} has no row for the instance {name}, task {task}, repetition {repetition}."
            )
        orders, spent = zip(*(found[run] for run in tasks), strict=True)
        runs[instance.name, repetition] = {"orders": list(orders), "spent": list(spent)}
    return runs


def _runs(
    path: Path, experiment: Experiment, problems_of: Callable[[Instance], list[Any]]
) -> dict[Run, tuple[list[int], int]]:
    from mtco.readers import read_records  # the readers are slow to import

    table = read_records(path, _COLUMNS)
    filled = list(dict.fromkeys(name for cells in table.rows.values() for name in cells if cells[name]))
    counted = [name for name in filled if _EVALUATIONS.search(name)]
    if len(counted) > 1 and "evaluations" not in counted:
        raise InputError(
            f"the columns {' and '.join(counted)} may each hold the evaluations. Head one `evaluations`."
        )
    spent = table.numbers(max(counted, key="evaluations".__eq__), are_whole=True) if counted else {}
    tasks, repetitions = (table.numbers(name, are_whole=True) for name in ("task", "repetition"))
    values = table.numbers("value") if "value" in filled else {}

    problems = {instance.name: problems_of(instance) for instance in experiment.instances}
    objectives = {
        one.name: [experiment.objective_of(task.name) for task in one.tasks] for one in experiment.instances
    }
    checksums = {name: list(map(sha256_of, listed)) for name, listed in problems.items()}
    names = {exported_name(experiment, one, checksums[one.name]): one.name for one in experiment.instances}
    if values or "sha256" in filled:  # these tie a row to its problem too
        names |= {name: name for name in problems}
    found: dict[Run, tuple[list[int], int]] = {}
    rows: dict[Run, int] = {}
    for row, cells in table.rows.items():
        try:
            name, task, repetition = run = (
                _instance(cells["instance"], names),
                int(tasks[row]),
                int(repetitions[row]),
            )
            if not 1 <= task <= len(problems[name]):
                raise InputError(f"task must be from 1 to {len(problems[name])}, not {task}.")
            if repetition >= experiment.repetitions:
                raise InputError(
                    f"repetition counts from 0, so with repetitions={experiment.repetitions} it cannot be {repetition}."
                )
            if rows.setdefault(run, row) != row:
                raise InputError(f"row {rows[run]} has this instance, task and repetition already.")
            if "sha256" in filled and cells["sha256"].lower() != checksums[name][task - 1]:
                raise InputError("its sha256 is that of another problem. Give the overrides of the export.")
            problem = problems[name][task - 1]
            order = order_in(cells["order"], problem)
            if values:
                _check_value(values[row], evaluate(problem, order, objectives[name][task - 1]))
            found[run] = order, int(spent.get(row, 0))
        except InputError as error:
            raise InputError(f"row {row}: {error}") from None
    return found


def _instance(given: str, names: dict[str, str]) -> str:
    if given in names:
        return names[given]
    if re.sub(r"~[0-9a-f]{8}$", "", given) in names.values():
        raise InputError(
            f"{given} was exported with another seed or other problems than this run has. Give the overrides of"
            " the export. If those are the same, add the column sha256 or value, which shows that."
        )
    raise InputError(f"the comparison has no instance {given!r:.60}.{suggestion(given, names)}")


def _check_value(stated: float, ours: float) -> None:
    """As far as it has digits."""
    places = max(0, -int(Decimal(repr(stated)).normalize().as_tuple().exponent))
    if not math.isclose(stated, ours, rel_tol=1e-6, abs_tol=0.5 * 10**-places):
        raise InputError(
            f"its order has the value {ours:.10g} here, not {stated:.10g}. Is it for another problem?"
        )

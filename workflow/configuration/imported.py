"""The orders that another program found, from the CSV file that a variant's `results` names."""

import csv
import io
import itertools
import re
from collections.abc import Iterator
from pathlib import Path

from mtco_core.checks import InputError, suggestion

from .schema import Experiment, Instance

_COLUMNS = ("instance", "task", "repetition", "order")


def read_orders(path: Path, experiment: Experiment) -> dict[tuple[str, int], dict[str, object]]:
    """The keys of the algorithm `imported`, by instance and repetition. The file must hold each run once."""
    instances = {instance.name: instance for instance in experiment.instances}
    found: dict[tuple[str, int, int], tuple[int, list[int], int]] = {}
    for number, cells in _rows(path):
        try:
            run = _run(cells, instances, experiment.repetitions)
            if run in found:
                raise InputError(f"row {found[run][0]} has this instance, task and repetition already.")
            name, _ = instances[run[0]].tasks[run[1] - 1]
            order = _order(cells["order"], experiment.size_of(name)[0])
            found[run] = number, order, _whole("evaluations", cells.get("evaluations") or "0")
        except InputError as error:
            raise InputError(f"{path}, row {number}: {error}") from None
    runs = {}
    for (name, instance), repetition in itertools.product(instances.items(), range(experiment.repetitions)):
        tasks = [(name, task + 1, repetition) for task in range(len(instance.tasks))]
        for _, task, _ in (run for run in tasks if run not in found):
            raise InputError(
                f"{path} has no row for the instance {name}, task {task}, repetition {repetition}."
            )
        runs[name, repetition] = {
            "orders": [found[run][1] for run in tasks],
            "spent": [found[run][2] for run in tasks],
        }
    return runs


def _rows(path: Path) -> Iterator[tuple[int, dict[str, str]]]:
    """The rows below the header, with their numbers as a spreadsheet shows them."""
    from mtco.readers import decoded  # the readers are slow to import

    try:
        text = decoded(path.expanduser().read_bytes())
    except (OSError, InputError) as error:
        raise InputError(f"{path} cannot be read: {getattr(error, 'strerror', error)}.") from None
    for delimiter in ",;\t|":
        lines = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)
        rows = enumerate(([cell.strip() for cell in line] for line in lines), start=1)
        try:
            header = next((row for _, row in rows if set(_COLUMNS) <= set(map(str.lower, row))), None)
            if header:
                yield from ((number, _cells(header, row)) for number, row in rows if any(row))
                return
        except csv.Error as error:
            raise InputError(f"{path} is no CSV file: {error}.") from None
    raise InputError(
        f"{path} needs a header with the columns {', '.join(_COLUMNS)}, and perhaps evaluations."
    )


def _cells(header: list[str], row: list[str]) -> dict[str, str]:
    return dict(itertools.zip_longest(map(str.lower, header), row, fillvalue=""))


def _run(cells: dict[str, str], instances: dict[str, Instance], repetitions: int) -> tuple[str, int, int]:
    name = cells["instance"].removeprefix("'")  # which keeps a spreadsheet from taking it for a formula
    if name not in instances:
        raise InputError(f"the comparison has no instance {name!r:.60}.{suggestion(name, instances)}")
    task, repetition = _whole("task", cells["task"]), _whole("repetition", cells["repetition"])
    if not 1 <= task <= len(instances[name].tasks):
        raise InputError(f"task must be from 1 to {len(instances[name].tasks)}, not {task}.")
    if repetition >= repetitions:
        raise InputError(
            f"repetition counts from 0, so with repetitions={repetitions} it cannot be {repetition}."
        )
    return name, task, repetition


def _order(text: str, n_jobs: int) -> list[int]:
    jobs = [_whole("each job of the order", word) for word in re.findall(r"[^\s,\[\]]+", text)]
    fault = f"the order is no permutation of the jobs 1 to {n_jobs}"
    if len(jobs) != n_jobs:
        raise InputError(f"{fault}: it has {len(jobs)} jobs.")
    for job in sorted(set(range(1, n_jobs + 1)) - set(jobs)):
        raise InputError(f"{fault}: job {job} is missing.{' Jobs count from 1.' if 0 in jobs else ''}")
    return [job - 1 for job in jobs]


def _whole(what: str, text: str) -> int:
    """Also as a program prints a float, such as 3.0 or 1e+06. But 1.000 may be a thousand."""
    if not re.fullmatch(r"\d{1,18}(\.0{1,2})?|\d(\.\d+)?[eE]\+?(0?\d|1[0-7])", text, re.ASCII):
        raise InputError(f"{what} must be a whole number in plain digits, not {text!r:.40}.")
    return round(float(text))

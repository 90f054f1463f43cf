"""Which job and machine each row of a plan's table is about."""

from collections import Counter
from typing import NamedTuple

import numpy as np

from mtco_core.checks import InputError

from .cells import Table, plain

_MOST_CELLS = 5_000_000


class Layout(NamedTuple):
    job_names: list[str]  # in the order of their positions
    machine_names: list[str]
    jobs: list[int]  # of each row
    machines: list[int]
    first_position: int

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.job_names), len(self.machine_names)

    def spread(self, values: np.ndarray) -> np.ndarray:
        """From a value for each row to jobs x machines, with NaN where there is no row."""
        array = np.full(self.shape, np.nan)
        array[self.jobs, self.machines] = values
        return array


def problems_in(table: Table) -> list[tuple[str, Table]]:
    """Each problem's name and rows. A row that names no operation is a remark."""
    labels, positions, jobs, machines = map(table.texts, ("problem", "position", "job", "machine"))
    spellings: dict[str, str] = {}
    names = {label: spellings.setdefault(plain(label), label) for label, _ in Counter(labels).most_common()}
    rows: dict[str, list[int]] = {}
    label = next(filter(None, labels), "")
    for row, own in enumerate(labels):
        if machines[row].strip() or (positions[row].strip() and jobs[row].strip()):
            rows.setdefault(names[label := own or label], []).append(row)
    if len(rows) > 1:
        _check_problems(table, rows)
    return [(name, table.part(own)) for name, own in rows.items()]


def _check_problems(table: Table, rows: dict[str, list[int]]) -> None:
    """A problem that has only the operations which a job of another lacks is a slip in the column problem."""
    labels, machines = table.texts("problem"), table.texts("machine")
    jobs = list(zip(table.texts("job"), table.texts("position"), strict=True))
    firsts = [job for job, planned in zip(jobs, table.cells("planned"), strict=True) if planned]
    repeated = {job for job, count in Counter(firsts).items() if count > 1}
    repeated |= {job for (job, _), count in Counter(zip(jobs, machines, strict=True)).items() if count > 1}
    for own in rows.values():
        if len({jobs[row] for row in own}) == 1 and (job := jobs[own[0]]) not in repeated:
            table.agreed(
                "problem", [0 if other == job else row + 1 for row, other in enumerate(jobs)], "job", labels
            )


def layout_of(table: Table, machine_names: list[str] | None) -> Layout:
    """`machine_names` are those that the plan lists, if it does."""
    positions, names = table.numbers("position"), table.texts("job")
    by_name = table.agreed_numbers("position", [name or row for row, name in enumerate(names)], "job")
    positions = np.array(
        [by_name.get(name, own) for name, own in zip(names, positions.tolist(), strict=True)]
    )
    if np.isnan(positions).any():
        raise table.question(int(np.isnan(positions).argmax()), "position", "is empty. Give the job's place.")
    ordered, jobs = np.unique(positions, return_inverse=True)
    machines = table.texts("machine")
    spellings = {
        plain(name): name
        for name in machine_names or reversed([name for name, _ in Counter(machines).most_common()])
    }
    strays = {
        name: spellings.get(plain(name), name) for name in set(machines).difference(machine_names or ())
    }
    machines = [strays.get(name, name) for name in machines]
    _check_rows(table, positions.tolist(), names, machines)
    by_job = table.agreed("job", jobs.tolist(), "position", names)
    if len(by_job) < len(ordered):
        row = next(row for row, job in enumerate(jobs.tolist()) if job not in by_job)
        raise table.question(row, "job", "is empty. Give the job's name.")
    route = machine_names or _route(table, machines)
    steps = {name: step for step, name in enumerate(route)}
    if not steps.keys() >= set(machines):
        row = next(row for row, name in enumerate(machines) if name not in steps)
        raise table.question(row, "machine", f"is none of the plan's machines: {', '.join(route):.200}.")
    if len(ordered) * len(route) > _MOST_CELLS:
        raise InputError(
            f"{len(ordered):,} jobs on {len(route):,} machines are more than {_MOST_CELLS:,} times."
        )
    job_names = [by_job[job] for job in range(len(ordered))]
    return Layout(job_names, route, jobs.tolist(), [steps[name] for name in machines], int(ordered[0]))


def _check_rows(table: Table, positions: list[float], names: list[str], machines: list[str]) -> None:
    """No two rows are about one position on one machine."""
    if len(set(zip(positions, machines, strict=True))) == len(names):
        return
    first: dict[tuple[float, str], int] = {}
    row = next(
        row
        for row, key in enumerate(zip(positions, machines, strict=True))
        if first.setdefault(key, row) != row
    )
    other = first[positions[row], machines[row]]
    if names[row] == names[other]:
        text = (
            f"is in row {table.row_number(other)} too, for the same job. Correct or delete one of the rows."
        )
        raise table.question(row, "machine", text)
    text = f"is that of {names[other]!r} in row {table.row_number(other)} too. Which goes first?"
    raise table.question(row, "position", f"{text} Give each job its own, such as {positions[row] + 0.5:g}.")


def _route(table: Table, machines: list[str]) -> list[str]:
    """Before version 4 it is given by the steps, or else every job visits every machine, one after the other."""
    if "step" in table:
        table.agreed("machine", np.nan_to_num(table.numbers("step")).tolist(), "step", machines)
        steps = table.agreed_numbers("step", machines, "machine")
        return sorted(steps, key=steps.__getitem__)
    sums: Counter[str] = Counter()
    for name, middle in zip(
        machines, np.nan_to_num(table.numbers("start") + table.numbers("end")).tolist(), strict=True
    ):
        sums[name] += middle
    counts = Counter(machines)
    return sorted((name for name in sums if 2 * counts[name] >= max(counts.values())), key=sums.__getitem__)

"""A table with a row for each operation: job, machine, time. Plans saved as tables are of this kind."""

from graphlib import CycleError, TopologicalSorter
from itertools import combinations, pairwise

from mtco_core.checks import InputError
from mtco_core.problem import Problem

from ..cells import quoted
from ..limits import check_limit, check_size
from ..options import Options, spelled
from ..parsed import NoTableError, Parsed
from ..routes import check_numbered_order, job_shop
from ..times import Cells, read_times
from .long_columns import LongColumns
from .table import Table
from .totals import says_total
from .wide import due_column

Operations = dict[str, dict[str, int]]  # by job, then by machine in the order visited: the row


def read_long(table: Table, columns: LongColumns, options: Options) -> Parsed:
    totals = [row for row, cells in enumerate(table.rows) if _is_total(cells, columns)]
    table = table.without(totals, "sums up other rows")
    if not table.rows:
        raise NoTableError("no processing times were found, only totals.")
    operations = _operations(table, columns)
    route = _route(operations, options)
    if not columns.order and options.machines is None:
        check_numbered_order(route)
    used = {columns.job, columns.machine, *columns.time}
    reasons = {at: "not needed for the times" for at in range(len(table.header)) if at not in used}
    due = due_column(table, reasons, table.units[columns.time[0]])
    dates = None if due is None else _due_cells(table, due, operations)
    if due is not None and dates is None:
        reasons[due], due = "due dates of operations, not of jobs", None
    times = read_times(_time_cells(table, columns, operations, route), dates, options, table.grid.separator)
    rows = times.rows if len(columns.time) == 1 else _spans(times.rows, table, operations, route)
    unused = [f"{table.name_of_column(at)}: {why}" for at, why in reasons.items() if at != due]
    source = " to ".join(map(table.name_of_column, columns.time))
    return Parsed(
        Problem(rows, times.due_dates, list(operations), route),
        f"a table with one row an operation, its time from {source}",
        names_from=table.name_of_column(columns.job),
        due_dates_from=None if due is None or times.due_dates is None else table.name_of_column(due),
        left_out=(*table.left_out, *unused, *times.left_out),
        notes=times.notes,
    )


def _is_total(cells: list[str], columns: LongColumns) -> bool:
    job, machine = cells[columns.job], cells[columns.machine]
    return says_total(machine or job or cells[0])


def _operations(table: Table, columns: LongColumns) -> Operations:
    operations: Operations = {}
    spellings: dict[str, str] = {}
    job = ""
    for row, cells in enumerate(table.rows):
        job, machine = cells[columns.job] or job, cells[columns.machine]  # a job is often named only once
        if not (job and machine):
            raise InputError(
                f"{table.place(row, columns.machine if job else columns.job)}: the cell is empty."
            )
        machine = spellings.setdefault(machine.casefold(), machine)
        if machine in operations.setdefault(job, {}):
            raise InputError(
                f"{table.place(row, columns.machine)}: job {quoted(job)} visits {quoted(machine)} again, "
                "which in a flowshop no job does."
            )
        operations[job][machine] = row
    check_size(len(operations), len(spellings))
    check_limit("cells", len(operations) * len(spellings))
    keys = [table.rough(at) for at in columns.order]
    return {
        job: dict(sorted(visits.items(), key=lambda visit: [key[visit[1]] for key in keys]))
        for job, visits in operations.items()
    }


def _route(operations: Operations, options: Options) -> list[str]:
    """The one order of the machines that agrees with every job's, though a job may skip some."""
    routes: dict[tuple[str, ...], str] = {}
    for job, visits in operations.items():
        routes.setdefault(tuple(visits), job)
    machines = {machine for route in routes for machine in route}
    if options.machines is not None:
        listed = [str(machine) for machine in options.listed_machines()]
        if len(set(listed)) < len(listed) or not machines.issuperset(listed):
            raise InputError(f"machines must list some of {', '.join(sorted(machines)[:20])}, once each.")
        return listed
    steps = dict.fromkeys(step for route in routes for step in pairwise(route))
    sorter = TopologicalSorter(dict.fromkeys(sorted(machines), ()))
    for before, after in steps:
        sorter.add(after, before)
    try:
        order = list(sorter.static_order())
    except CycleError:
        hint = f"If the rows are merely out of order, list the machines, as in {_example(sorted(machines))}."
        raise InputError(f"{_conflict(routes)} {hint}") from None
    for before, after in pairwise(order):
        if (before, after) not in steps:
            raise InputError(
                f"no job shows whether {quoted(before)} comes before {quoted(after)}. "
                f"List the machines in order, as in {_example(order)}."
            )
    return order


def _conflict(routes: dict[tuple[str, ...], str]) -> InputError:
    for one, other in combinations(list(routes)[:50], 2):
        common = set(one) & set(other)
        if [machine for machine in one if machine in common] != [
            machine for machine in other if machine in common
        ]:
            return job_shop(f"job {quoted(routes[one])}", one, f"job {quoted(routes[other])}", other)
    return InputError("this is a job shop, not a flowshop: no one order of the machines suits all jobs.")


def _example(machines: list[str]) -> str:
    return spelled("machines", ",".join(machines[:20]))


def _time_cells(table: Table, columns: LongColumns, operations: Operations, route: list[str]) -> Cells:
    """A row for each job. With a start and an end, each machine has two cells in it."""
    slots = [(machine, at) for machine in route for at in columns.time]
    jobs = list(operations)

    def place(row: int, slot: int) -> str:
        visits, (machine, at) = operations[jobs[row]], slots[slot]
        if machine in visits:
            return table.place(visits[machine], at)
        return f"job {quoted(jobs[row])} has no row for machine {quoted(machine)}"

    rows = [
        [table.rows[visits[machine]][at] if machine in visits else "" for machine, at in slots]
        for visits in operations.values()
    ]
    return Cells(rows, place)


def _spans(
    rows: list[list[float]], table: Table, operations: Operations, route: list[str]
) -> list[list[float]]:
    spans = [[round(end - start, 9) for start, end in zip(row[::2], row[1::2], strict=True)] for row in rows]
    for visits, times in zip(operations.values(), spans, strict=True):
        for machine, time in zip(route, times, strict=True):
            if time < 0:
                raise InputError(
                    f"{table.name_of_row(visits[machine])}: the operation ends before it starts."
                )
    return spans


def _due_cells(table: Table, column: int, operations: Operations) -> Cells | None:
    """None if the rows of one job differ in their due dates."""
    rows = [list(visits.values()) for visits in operations.values()]
    dates = [list({table.rows[row][column] for row in each} - {""}) or [""] for each in rows]
    if any(len(each) > 1 for each in dates):
        return None
    return Cells(dates, lambda job, _: table.place(rows[job][0], column))

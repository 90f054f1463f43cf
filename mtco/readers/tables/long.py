"""A table with a row for each operation: job, machine, time. Plans saved as tables are of this kind."""

from graphlib import CycleError, TopologicalSorter
from itertools import combinations, pairwise

from mtco_core.checks import InputError

from ...plans.formats import FIRST_COLUMNS, JOB_COLUMNS, SHOP_COLUMNS
from ..cells import number, quoted
from ..doubts import NoTableError, Question, Refusal
from ..drafts import Draft
from ..limits import check_limit, check_size
from ..options import Options
from ..routes import check_numbered_order, job_shop
from ..times import Cells
from .facts import read_facts
from .long_columns import LongColumns
from .table import Table
from .totals import says_total

Operations = dict[str, dict[str, int]]  # by job, then by machine in the order visited: the row


def read_long(table: Table, columns: LongColumns, options: Options) -> Draft:
    headings = [heading.lower() for heading in table.header]
    is_plan = set(FIRST_COLUMNS[1:]) <= set(headings)
    labels = (cells[columns.machine] or cells[columns.job] or cells[0] for cells in table.rows)
    table = table.without([row for row, label in enumerate(labels) if says_total(label)], "a total")
    if not table.rows:
        raise NoTableError("no processing times were found, only totals.")
    operations = _operations(table, columns)
    route = _by_steps(table, columns, operations) if options.machines is None else None
    route = route or _route(operations, options, is_ordered=bool(columns.order))
    used = {columns.job, columns.machine, *columns.time}
    others = [at for at in range(len(table.header)) if at not in used]
    others = [at for at in others if headings[at] in JOB_COLUMNS or not is_plan]
    setup = next((at for at in others if at in table.numeric and table.meanings[at].role == "setup"), None)
    spare = {at: "not needed for the times" for at in others if at != setup}
    for at in spare:
        if at in table.numeric and table.meanings[at].role in (None, "unclear"):
            table.account.doubt(f"{table.name_of_column(at)} is left out, though it may matter.")
    *starts, times = (_time_cells(table, at, operations, route) for at in columns.time)
    saved = [at for at, heading in enumerate(headings) if is_plan and heading in SHOP_COLUMNS]
    source = " to ".join(map(table.name_of_column, columns.time))
    return Draft(
        table.grid,
        f"a table with one row an operation, its time from {source}",
        times,
        table.account,
        list(operations),
        route,
        names_from=table.name_of_column(columns.job),
        facts=read_facts(table, spare, lambda at: _job_cells(table, at, operations)),
        starts=starts[0] if starts else None,
        added=None if setup is None or starts else _time_cells(table, setup, operations, route),
        per=["job" if starts else table.per(columns.time[0])],
        plan={headings[at]: _time_cells(table, at, operations, route) for at in saved},
    )


def _operations(table: Table, columns: LongColumns) -> Operations:
    """The jobs are in the order of their positions, if they have any."""
    operations: Operations = {}
    spellings: dict[str, str] = {}
    job = ""
    for row, cells in enumerate(table.rows):
        job, machine = cells[columns.job] or job, cells[columns.machine]  # a job is often named only once
        if not (job and machine):
            raise InputError(f"{table.place(row, columns.machine if job else columns.job)}: it is empty.")
        machine = spellings.setdefault(machine.casefold(), machine)
        if machine in operations.setdefault(job, {}):
            raise InputError(
                f"{table.place(row, columns.machine)}: job {quoted(job)} visits {quoted(machine)} again. "
                "mtco does not model second visits."
            )
        operations[job][machine] = row
    check_size(len(operations), len(spellings))
    check_limit("cells", len(operations) * len(spellings))
    jobs = list(operations)
    if columns.position is not None and _job_cells(table, columns.position, operations):
        positions = table.rough[columns.position]
        jobs.sort(key=lambda job: max(positions[row] for row in operations[job].values()))
    keys = list(zip(*(table.rough[at].tolist() for at in columns.order), strict=True))
    if keys:
        return {job: dict(sorted(operations[job].items(), key=lambda item: keys[item[1]])) for job in jobs}
    return {job: operations[job] for job in jobs}


def _by_steps(table: Table, columns: LongColumns, operations: Operations) -> list[str] | None:
    """The machines in order, if each has a step number of its own."""
    if len(columns.order) != 1:
        return None
    numbers = table.rough[columns.order[0]].tolist()
    for job, visits in operations.items():
        if len({numbers[row] for row in visits.values()}) < len(visits):
            raise Refusal(f"job {quoted(job)} has parallel machines for a step, which mtco does not model.")
    steps = sorted({(numbers[row], machine) for each in operations.values() for machine, row in each.items()})
    route = [machine for _, machine in steps]
    return route if len(set(route)) == len(dict(steps)) == len(route) else None


def _route(operations: Operations, options: Options, is_ordered: bool) -> list[str]:
    """The one order of the machines that agrees with every job's, though a job may skip some."""
    routes: dict[tuple[str, ...], str] = {}
    for job, visits in operations.items():
        routes.setdefault(tuple(visits), job)
    machines = sorted({machine for route in routes for machine in route})
    steps = dict.fromkeys(step for route in routes for step in pairwise(route))
    sorter = TopologicalSorter(dict.fromkeys(machines, ()))
    for before, after in steps:
        sorter.add(after, before)
    try:
        order = list(sorter.static_order())
    except CycleError:
        if is_ordered or options.machines is None:  # listing the machines settles only the rows' order
            raise _conflict(routes, is_ordered) from None
    if options.machines is not None:
        listed = [str(machine) for machine in options.listed_machines()]
        if len(set(listed)) < len(listed) or not set(machines).issuperset(listed):
            raise InputError(f"machines must list some of {', '.join(machines[:20])}, once each.")
        return listed
    for before, after in pairwise(order):
        if (before, after) not in steps:
            text = f"no job shows whether {quoted(before)} comes before {quoted(after)}."
            raise Question(text, {"machines": ",".join(order)})
    if not is_ordered:
        check_numbered_order(order)
    return order


def _conflict(routes: dict[tuple[str, ...], str], is_ordered: bool) -> Refusal:
    hint = "" if is_ordered else " If the rows are merely out of order, add a column of steps."
    for one, other in combinations(list(routes)[:50], 2):
        if [machine for machine in one if machine in other] != [each for each in other if each in one]:
            return job_shop(f"job {quoted(routes[one])}", one, f"job {quoted(routes[other])}", other, hint)
    return Refusal(f"this is a job shop, not a flowshop: no one order of the machines suits all jobs.{hint}")


def _time_cells(table: Table, column: int, operations: Operations, route: list[str]) -> Cells:
    jobs, cells = list(operations), table.columns[column]

    def place(row: int, at: int) -> str:
        if route[at] in operations[jobs[row]]:
            return table.place(operations[jobs[row]][route[at]], column)
        return f"job {quoted(jobs[row])} has no row for machine {quoted(route[at])}"

    rows = [
        [cells[visits[each]] if each in visits else "" for each in route] for visits in operations.values()
    ]
    return Cells(rows, place, table.name_of_column(column), table.units[column])


def _job_cells(table: Table, column: int, operations: Operations) -> Cells | None:
    """None if the rows of one job differ."""
    rows = [list(visits.values()) for visits in operations.values()]
    filled = ([cell for row in each if (cell := table.rows[row][column])] for each in rows)
    cells = [list({number(cell) or cell: cell for cell in each}.values()) or [""] for each in filled]
    if any(len(each) > 1 for each in cells):
        return None
    source = table.name_of_column(column)
    return Cells(cells, lambda job, _: table.place(rows[job][0], column), source, table.units[column])

"""A table with a row for each operation: job, machine, time. Plans saved as tables are of this kind."""

from graphlib import CycleError, TopologicalSorter
from itertools import combinations, pairwise

from mtco_core.checks import InputError

from ..cells import counts_up, number, quoted
from ..drafts import Draft
from ..limits import check_limit, check_size
from ..options import Options, either
from ..reading_log import Question, Refusal
from ..routes import check_numbered_order, job_shop
from ..times import Cells
from .orientation import axis_hint
from .other_columns import read_facts
from .table import Table
from .totals import says_total

Operations = dict[str, dict[str, int]]  # by job, then by machine in the order visited: the row


def long_keys(table: Table, options: Options) -> tuple[int, int] | None:
    """The columns of the job and of the machine, if the table has a row for each operation."""
    if not 3 <= len(table.header) <= 100 or any(table.meanings[at].numbered for at in table.numeric):
        return None
    jobs = _headed(table, "job") or [at for at in _headed(table, "name") if _repeats(table, at)]
    machines = _headed(table, "machine") or sorted(_headed(table, "step"), key=table.numeric.__contains__)
    if jobs and machines and (_repeats(table, jobs[0]) or len(table.header) == 3 or _headed(table, "time")):
        job, machine = (max(each, key=lambda at: len(set(table.columns[at]))) for each in (jobs, machines))
        if not any(table.meanings[at].is_a_machine for at in table.numeric if at not in machines):
            return job, machine
    if _are_keys(table) and not (options.range and len(table.header) > 3) and axis_hint(table.header) == 0:
        return _job_and_machine(table, options)
    return None


def _headed(table: Table, role: str) -> list[int]:
    meant = enumerate(table.meanings)
    is_loose = role in ("start", "end", "time")
    return [at for at, each in meant if each.role == role and (each.sure or is_loose) and not each.numbered]


def _repeats(table: Table, column: int) -> bool:
    return len(set(table.columns[column])) < len(table.rows)


def _are_keys(table: Table) -> bool:
    """Whether the first two columns list nearly every pair of two sets of labels, once each."""
    first, second = (set(table.columns[at]) for at in (0, 1))
    pairs = set(zip(table.columns[0], table.columns[1], strict=True))
    needed = max(len(table.rows), 0.75 * len(first) * len(second), 4)
    if min(len(first), len(second)) < 2 or len(pairs) < needed:
        return False
    numbered = [sorted(set(table.rough[at])) for at in (0, 1) if at in table.numeric]
    return len(pairs) >= 12 or all(counts_up([f"{value:g}" for value in values]) for values in numbered)


def _job_and_machine(table: Table, options: Options) -> tuple[int, int]:
    first, second = (list(dict.fromkeys(table.columns[at])) for at in (0, 1))
    roles = [{"job": -1, "machine": 1}.get(meant.role or "", 0) for meant in table.meanings[:2]]
    balance = roles[1] - roles[0] or axis_hint(second) - axis_hint(first)
    if balance or options.rows:
        return (0, 1) if balance > 0 or (not balance and options.rows == "jobs") else (1, 0)
    text = f"this table has a row for each operation, but nothing says what {table.name_of_column(0)} holds."
    if len(first) <= len(second):
        raise Question(text, *either("rows"))
    if len(first) < 2 * len(second):
        table.log.doubt(f"{text} It is taken for the jobs.", *either("rows"))
    return 0, 1


def _time_columns(table: Table, keys: set[int], span: list[int]) -> list[int]:
    unknown = [at for at in table.numeric if at not in keys and table.meanings[at].role is None]
    headed = _headed(table, "time")
    times = [at for at in headed if table.meanings[at].sure] or headed
    if not times and len(span) == 2:
        return span
    if len(times or unknown) != 1:
        found = " and ".join(map(table.name_of_column, (times or unknown)[:5]))
        fault = f"{found} may each hold" if found else "no column holds"
        raise InputError(
            f'this table has a row for each operation, but {fault} their times. Head just one "time".'
        )
    return times or unknown


def read_long(table: Table, job: int, machine: int, options: Options) -> Draft:
    span = _headed(table, "start")[:1] + _headed(table, "end")[:1]
    order = [at for at in _headed(table, "step") if at in table.numeric][:1] or span  # of a job's operations
    timed = _time_columns(table, {job, machine}, span)
    labels = (cells[machine] or cells[job] or cells[0] for cells in table.rows)
    table = table.without([row for row, label in enumerate(labels) if says_total(label)], "a total")
    operations = _operations(table, job, machine, order)
    route = _by_steps(table, order[0], operations) if len(order) == 1 and options.machines is None else None
    route = route or _route(operations, options, is_ordered=bool(order))
    others = [at for at in range(len(table.header)) if at not in (job, machine, *timed)]
    setup = next((at for at in others if at in table.numeric and table.meanings[at].role == "setup"), None)
    spare = {at: "not needed for the times" for at in others if at != setup}
    for at in spare:
        if at in table.numeric and table.meanings[at].role in (None, "unclear"):
            table.log.doubt(f"{table.name_of_column(at)} is left out, though it may matter.")
    *starts, times = (_time_cells(table, at, operations, route) for at in timed)
    source = " to ".join(map(table.name_of_column, timed))
    return Draft(
        table.grid,
        f"a table with one row an operation, its time from {source}",
        times,
        table.log,
        list(operations),
        route,
        names_from=table.name_of_column(job),
        facts=read_facts(table, spare, lambda at: _job_cells(table, at, operations)),
        starts=starts[0] if starts else None,
        added=None if setup is None or starts else _time_cells(table, setup, operations, route),
        per=["job" if starts else table.per(timed[0])],
    )


def _operations(table: Table, job_at: int, machine_at: int, order: list[int]) -> Operations:
    """The jobs are in the order of their positions, if they have any."""
    operations: Operations = {}
    spellings: dict[str, str] = {}
    job = ""
    for row, cells in enumerate(table.rows):
        job, machine = cells[job_at] or job, cells[machine_at]  # a job is often named only once
        if not (job and machine):
            raise InputError(f"{table.place(row, machine_at if job else job_at)}: it is empty.")
        machine = spellings.setdefault(machine.casefold(), machine)
        if machine in operations.setdefault(job, {}):
            raise InputError(
                f"{table.place(row, machine_at)}: job {quoted(job)} visits {quoted(machine)} again. "
                "mtco does not model second visits."
            )
        operations[job][machine] = row
    check_size(len(operations), len(spellings))
    check_limit("cells", len(operations) * len(spellings))
    jobs = list(operations)
    for at in table.numeric:
        if table.header[at].lower() == "position" and _job_cells(table, at, operations):
            jobs.sort(key=lambda job: max(table.rough[at][row] for row in operations[job].values()))
    columns = [table.rough[at].tolist() for at in order]
    keys = [[column[row] for column in columns] for row in range(len(table.rows))]
    return {job: dict(sorted(operations[job].items(), key=lambda item: keys[item[1]])) for job in jobs}


def _by_steps(table: Table, column: int, operations: Operations) -> list[str] | None:
    """The machines in order, if each has a step number of its own."""
    numbers = table.rough[column].tolist()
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
            text += " They may be parallel machines for one step, which mtco does not model."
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

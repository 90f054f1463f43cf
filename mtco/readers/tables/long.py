"""A table with a row for each operation: job, machine, time."""

import re
from collections.abc import Sequence
from graphlib import CycleError, TopologicalSorter
from itertools import combinations, pairwise

import numpy as np

from ..cells import counts_up, is_date, quoted
from ..drafts import Draft
from ..limits import check_limit, check_size
from ..options import Options, either
from ..questions import InputError, Question, Refusal
from ..routes import check_numbered_order, job_shop
from ..times import Cells
from ..words import name_key, near_match
from .machines import refuse_a_log
from .orientation import axis_hint
from .table import Table
from .totals import rows_of_totals

_SEQUENCE = re.compile(r"(?i)(?:op\w*\.? ?)?seq(?:uence)?\.?")
Routes = dict[tuple[str, ...], str]  # each order of machines, with a job that takes it


def long_keys(table: Table, options: Options) -> tuple[int, int] | None:
    """The columns of the job and of the machine, if the table has a row for each operation."""
    if not 3 <= len(table.header) <= 100 or any(table.meanings[at].numbered for at in table.numeric):
        return None
    jobs = _headed(table, "job") or [at for at in _headed(table, "name") if _repeats(table, at)]
    machines = _headed(table, "machine") or sorted(_headed(table, "step"), key=table.numeric.__contains__)
    if jobs and machines and (_repeats(table, jobs[0]) or len(table.header) == 3 or _headed(table, "time")):
        job, machine = (max(each, key=lambda at: len(set(table.columns[at]))) for each in (jobs, machines))
        is_wide = any(table.meanings[at].is_a_machine for at in table.numeric if at not in machines)
        if not is_wide or (_repeats(table, job) and _headed(table, "time")):
            return job, machine
    if _are_keys(table) and not (options.range and len(table.header) > 3) and axis_hint(table.header) == 0:
        return _job_and_machine(table, options)
    return None


def _headed(table: Table, role: str) -> list[int]:
    meant = enumerate(table.meanings)
    is_loose = role in ("start", "end", "time")
    return [at for at, each in meant if each.role == role and (each.sure or is_loose) and not each.numbered]


def _repeats(table: Table, column: int) -> bool:
    return len(set(table.columns[column])) < len(table)


def _are_keys(table: Table) -> bool:
    """Whether the first two columns list nearly every pair of two sets of labels, once each."""
    first, second = (set(table.columns[at]) for at in (0, 1))
    if len(table) in (len(first), len(second)):
        return False
    pairs = set(zip(table.columns[0], table.columns[1], strict=True))
    needed = max(len(table), 0.75 * len(first) * len(second), 4)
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
    if len(first) < 2 * len(second):
        text = f"a row is an operation, but nothing says what {table.name_of_column(0)} holds."
        raise Question(text, *either("rows"))
    return 0, 1


def _time_columns(table: Table, keys: set[int], span: list[int]) -> list[int]:
    headed = _headed(table, "time")
    found = [at for at in headed if table.meanings[at].sure] or headed
    if not found and len(span) == 2 and not is_date(table.columns[span[0]][0]):
        return span
    unknown = [at for at in table.numeric if at not in keys and table.meanings[at].role is None]
    if not (found := found or [at for at in unknown if table.units[at]]):
        refuse_a_log(table)
        for at in set(table.numeric) - keys:
            table.per(at)  # refuses rates
    if not (found := found or unknown):
        raise InputError("this table has a row for each operation, but no column holds their times.")
    if found[1:]:
        text = f"{' and '.join(map(table.name_of_column, found[:5]))} may each hold the operations' times."
        raise Question(text, *(table.ignoring_columns(at for at in found if at != one) for one in found[:5]))
    return found


def read_long(table: Table, job: int, machine: int, options: Options) -> Draft:
    span = _headed(table, "start")[:1] + _headed(table, "end")[:1]
    steps = [*_headed(table, "step"), *(at for at in table.numeric if _SEQUENCE.fullmatch(table.header[at]))]
    timed = _time_columns(table, {job, machine}, span)
    table.check_unit(timed[:1], options)
    order = [at for at in steps if at in table.numeric][:1] or [at for at in span if at in table.numeric]
    totals = [row for row in rows_of_totals(table.labels) if not table.columns[machine][row]]
    table = table.without(sorted({*totals, *rows_of_totals(table.columns[machine])}), "a total")
    jobs, machines, rows = _operations(table, job, machine)
    route = _by_steps(table, order[0], jobs, rows) if len(order) == 1 and options.machines is None else None
    route = route or _route(_visits(table, jobs, machines, rows, order), machines, options, bool(order))
    names = [machines[at] for at in route]

    def cells(column: int) -> Cells:
        def missing(at: int) -> str:
            return f"job {quoted(jobs[at // len(names)])} has no row for machine {quoted(names[at % len(names)])}"

        return table.cells([column]).pick(rows[:, route], missing)

    others = [at for at in range(len(table.header)) if at not in (job, machine, *timed, *order)]
    setup = next((at for at in others if at in table.numeric and table.meanings[at].role == "setup"), None)
    if "position" in table.header and span[1:]:  # our own timetable, whose setups are changeovers
        setup, others = None, [at for at in others if not table.header[at].endswith("_at")]
    aliases = [at for at in others if _names_the_machine(table, at, machine)]
    table.log.left_out += [f"{table.name_of_column(at)}: another name for the machine" for at in aliases]
    *starts, times = map(cells, timed)
    first_rows = np.where(rows < 0, len(table), rows).min(axis=1, keepdims=True)
    return Draft(
        table.grid,
        f"a table with one row an operation, its time from {' to '.join(map(table.name_of_column, timed))}",
        times,
        table.log,
        table.cells([job]).pick(first_rows),
        names,
        columns=[cells(at) for at in others if at not in (setup, *aliases)],
        starts=starts[0] if starts else None,
        added=None if setup is None else cells(setup),
        per=["job" if starts else table.per(timed[0])],
    )


def _names_the_machine(table: Table, column: int, machine: int) -> bool:
    if table.meanings[column].role not in ("machine", "step", "name") or not all(table.columns[column]):
        return False
    pairs = set(zip(table.columns[column], table.columns[machine], strict=True))
    return len(pairs) == len(set(table.columns[machine]))


def _coded(cells: Sequence[str]) -> tuple[list[str], np.ndarray]:
    codes = {cell: code for code, cell in enumerate(dict.fromkeys(cells))}
    return list(codes), np.fromiter(map(codes.__getitem__, cells), np.intp, len(cells))


def _operations(table: Table, job_at: int, machine_at: int) -> tuple[list[str], list[str], np.ndarray]:
    """The jobs, the machines, and for each pair of them its row or -1."""
    of_jobs, of_machines = table.columns[job_at], table.columns[machine_at]
    if not all(of_jobs):  # a job is often named only once
        named = np.maximum.accumulate(np.arange(len(table)) * np.array(of_jobs, dtype=object).astype(bool))
        of_jobs = [of_jobs[row] for row in named]
    for at, cells in ((job_at, of_jobs), (machine_at, of_machines)):
        if not all(cells):
            row = cells.index("")
            raise Question(f"{table.place(row, at)}: it is empty.", table.ignoring_rows([row]))
    (jobs, job_codes), (spellings, machine_codes) = _coded(of_jobs), _coded(of_machines)
    keys, merged = _coded(list(map(name_key, spellings)))
    machines = [spellings[at] for at in np.unique(merged, return_index=True)[1]]
    check_size(len(jobs), len(keys))
    check_limit("cells", len(jobs) * len(keys))
    rows, pairs = np.full((len(jobs), len(keys)), -1), job_codes * len(keys) + merged[machine_codes]
    rows.flat[pairs] = np.arange(len(table))
    if np.count_nonzero(rows >= 0) < len(table):
        row = int(np.setdiff1d(np.arange(len(table)), np.unique(pairs, return_index=True)[1])[0])
        text = f"job {quoted(of_jobs[row])} visits {quoted(of_machines[row])} again"
        text = f"{table.place(row, machine_at)}: {text}. mtco does not model second visits."
        raise Question(text, table.ignoring_rows([row]))
    return jobs, machines, rows


def _by_steps(table: Table, column: int, jobs: list[str], rows: np.ndarray) -> list[int] | None:
    """The machines in order, if each has a step number of its own."""
    steps = np.where(rows < 0, np.nan, table.rough[column][rows])
    for job in np.flatnonzero((np.diff(np.sort(steps)) == 0).any(axis=1))[:1]:
        raise Refusal(f"job {quoted(jobs[job])} has parallel machines for a step, which mtco does not model.")
    lowest = np.nanmin(steps, axis=0)
    is_fixed = (lowest == np.nanmax(steps, axis=0)).all() and len(set(lowest)) == len(lowest)
    return np.argsort(lowest).tolist() if is_fixed else None


def _visits(table: Table, jobs: list[str], machines: list[str], rows: np.ndarray, order: list[int]) -> Routes:
    keys = [rows, *(table.rough[at][rows] for at in reversed(order)), rows < 0]
    visited = np.where(np.sort(rows < 0), -1, np.lexsort(keys))
    is_one = (visited == visited[0]).all()
    firsts = [0] if is_one else sorted(np.unique(visited, axis=0, return_index=True)[1])
    return {tuple(machines[at] for at in visited[job] if at >= 0): jobs[job] for job in firsts}


def _route(routes: Routes, machines: list[str], options: Options, is_ordered: bool) -> list[int]:
    """The one order of the machines that agrees with every job's, though a job may skip some."""
    steps = dict.fromkeys(step for route in routes for step in pairwise(route))
    sorter = TopologicalSorter(dict.fromkeys(sorted(machines), ()))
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
        return list(map(machines.index, listed))
    for before, after in pairwise(order):
        if (before, after) not in steps:
            text = f"no job shows whether {quoted(before)} comes before {quoted(after)}. They may be one"
            text += " misspelt, or parallel machines for one step, which mtco does not model."
            is_misspelt = near_match(before, [after]) and not before[-1].isdecimal()
            raise Question(text, {} if is_misspelt else {"machines": ",".join(order)})
    if not is_ordered:
        check_numbered_order(order)
    return list(map(machines.index, order))


def _conflict(routes: Routes, is_ordered: bool) -> Refusal:
    hint = "" if is_ordered else " If the rows are merely out of order, add a column of steps."
    for one, other in combinations(list(routes)[:50], 2):
        if [machine for machine in one if machine in other] != [each for each in other if each in one]:
            return job_shop(f"job {quoted(routes[one])}", one, f"job {quoted(routes[other])}", other, hint)
    return Refusal(f"this is a job shop, not a flowshop: no one order of the machines suits all jobs.{hint}")

"""Whether a table is long, with a row for each operation, and what its columns are."""

from typing import NamedTuple

from mtco_core.checks import InputError

from ..cells import counts_up
from ..doubts import Question
from ..options import Options, either
from .orientation import lean
from .table import Table


class LongColumns(NamedTuple):
    job: int
    machine: int
    time: list[int]  # a duration, or a start and an end
    order: list[int]  # what sorts a job's operations
    position: int | None  # what sorts the jobs


def long_columns(table: Table, options: Options) -> LongColumns | None:
    if not 3 <= len(table.header) <= 100 or any(table.meanings[at].numbered for at in table.numeric):
        return None
    jobs = _headed(table, "job") or [at for at in _headed(table, "name") if _repeats(table, at)]
    steps = _headed(table, "step")
    machines = _headed(table, "machine") or sorted(steps, key=lambda at: at in table.numeric)
    headed = (
        jobs and machines and (_repeats(table, jobs[0]) or len(table.header) == 3 or _headed(table, "time"))
    )
    if headed and not any(table.meanings[at].is_a_machine for at in table.numeric if at not in machines):
        job = max(jobs, key=lambda at: len(set(table.columns[at])))
        machine = max(machines, key=lambda at: len(set(table.columns[at])))
    elif _are_keys(table) and not (options.range and len(table.header) > 3) and lean(table.header) == 0:
        job, machine = _job_and_machine(table, options)
    else:
        return None
    span = _headed(table, "start")[:1] + _headed(table, "end")[:1]
    order = [at for at in steps if at in table.numeric][:1] or span
    position = next((at for at in table.numeric if table.header[at].lower() == "position"), None)
    return LongColumns(job, machine, _time_columns(table, {job, machine}, span), order, position)


def _headed(table: Table, role: str) -> list[int]:
    return [
        at
        for at, meant in enumerate(table.meanings)
        if meant.role == role and (meant.sure or role in ("start", "end", "time")) and not meant.numbered
    ]


def _repeats(table: Table, column: int) -> bool:
    return len(set(table.columns[column])) < len(table.rows)


def _are_keys(table: Table) -> bool:
    """Whether the first two columns list nearly every pair of two sets of labels, once each."""
    first, second = (set(table.columns[at]) for at in (0, 1))
    pairs = set(zip(table.columns[0], table.columns[1], strict=True))
    if min(len(first), len(second)) < 2 or len(pairs) < max(
        len(table.rows), 0.75 * len(first) * len(second), 4
    ):
        return False
    numbered = [sorted(set(table.rough[at])) for at in (0, 1) if at in table.numeric]
    return len(pairs) >= 12 or all(counts_up([f"{value:g}" for value in values]) for values in numbered)


def _job_and_machine(table: Table, options: Options) -> tuple[int, int]:
    first, second = (list(dict.fromkeys(table.columns[at])) for at in (0, 1))
    roles = [{"job": -1, "machine": 1}.get(meant.role or "", 0) for meant in table.meanings[:2]]
    balance = roles[1] - roles[0] or lean(second) - lean(first)
    if balance or options.rows:
        return (0, 1) if balance > 0 or (not balance and options.rows == "jobs") else (1, 0)
    text = f"this table has a row for each operation, but nothing says what {table.name_of_column(0)} holds."
    if len(first) <= len(second):
        raise Question(text, *either("rows"))
    if len(first) < 2 * len(second):
        table.account.doubt(f"{text} It is taken for the jobs.", *either("rows"))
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

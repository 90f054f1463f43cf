"""A table with a row for each job and a column for each machine."""

from mtco_core.checks import InputError
from mtco_core.problem import Problem

from ..cells import counts_up, is_date, is_fault, quoted
from ..limits import check_size
from ..options import Options
from ..parsed import NoTableError, Parsed
from ..times import read_times
from .machines import choose_machines
from .table import Table
from .totals import without_total_rows


def read_wide(table: Table, options: Options, notes: tuple[str, ...]) -> Parsed:
    check_size(len(table.rows), len(table.numeric))
    table = without_total_rows(table)
    if not table.rows:
        raise NoTableError("no processing times were found, only totals.")
    machines, reasons = choose_machines(table, options)
    _check_units(table, machines)
    due = due_column(table, reasons, table.units[machines[0]])
    times = read_times(
        table.cells(machines), None if due is None else table.cells([due]), options, table.grid.separator
    )
    names = _name_column(table, [at for at in reasons if at != due], min(machines))
    headings = [table.header[at] or str(number) for number, at in enumerate(machines, 1)]
    problem = Problem(
        times.rows,
        times.due_dates,
        job_names=None if names is None else table.columns[names],
        machine_names=headings if any(table.header[at] for at in machines) else None,
    )
    unused = [f"{table.name_of_column(at)}: {why}" for at, why in reasons.items() if at not in (names, due)]
    return Parsed(
        problem,
        f"a table with one {'column' if table.flipped else 'row'} a job",
        names_from=None if names is None else table.name_of_column(names),
        due_dates_from=None if due is None or times.due_dates is None else table.name_of_column(due),
        left_out=(*table.left_out, *unused, *times.left_out),
        notes=(*notes, *times.notes),
    )


def due_column(table: Table, reasons: dict[int, str], unit: str | None) -> int | None:
    """The one to use among the spare columns. The others have their `reasons` put right."""
    found = [at for at in reasons if table.meanings[at].role == "due"]
    usable = [at for at in found if not unit or table.units[at] in (None, unit)]
    usable = [at for at in usable if unit or table.units[at] != "days"]
    for at in found:
        reasons[at] = (
            "more due dates" if at in usable else f"due dates in {table.units[at]}, unlike the times"
        )
    return max(usable, key=lambda at: at in table.numeric, default=None)


def _check_units(table: Table, machines: list[int]) -> None:
    by_unit = {table.units[at]: at for at in machines if table.units[at]}
    if len(by_unit) > 1:
        found = " and ".join(f"{table.name_of_column(at)} is in {unit}" for unit, at in by_unit.items())
        raise InputError(f"{found}. Give all times in one unit.")


def _name_column(table: Table, spare: list[int], first_machine: int) -> int | None:
    """Of the columns that may name the jobs, the most telling one that names each job once."""

    def rank(at: int) -> int:
        cells, headed = table.columns[at], table.meanings[at].role in ("job", "name")
        if not any(cells) or any(map(is_date, cells[:3])):
            return 0
        if at in table.numeric:
            plain = at == 0 and table.meanings[at].role is None and len(set(cells)) > len(cells) / 2
            return 1 if counts_up(cells) and (headed or plain) else 3 if headed else int(plain)
        unheaded = table.meanings[at].role not in ("figure", "due", "total", "start", "end", "problem")
        return 4 if headed else 2 if at < first_machine and unheaded else 0

    candidates = sorted(filter(rank, spare), key=rank, reverse=True)
    faults = [_fault_in_names(table, at) for at in candidates]
    if None in faults:
        return candidates[faults.index(None)]
    for at, fault in zip(candidates, faults, strict=True):
        if table.meanings[at].role not in ("remark", "unclear"):  # several jobs may well have one customer
            raise InputError(fault)
    return None


def _fault_in_names(table: Table, column: int) -> str | None:
    seen: dict[str, int] = {}
    for row, name in enumerate(table.columns[column]):
        if not name or (is_fault(name) and name.startswith("#")):
            what = f"{quoted(name)} is no name" if name else "the job has no name"
            return f"{table.place(row, column)}: {what}. Name it, or delete it if it is no job."
        if name in seen:
            first = table.place(seen[name], column)
            return f"{table.place(row, column)}: {quoted(name)} is also at {first}. Names must differ."
        seen[name] = row
    return None

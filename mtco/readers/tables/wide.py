"""A table with a row for each job and a column for each machine, or the other way round."""

import re
from collections import Counter
from dataclasses import replace

from mtco_core.checks import InputError

from ..cells import counts_up, is_date, is_fault, is_text, quoted
from ..drafts import Draft
from ..limits import check_size
from ..options import Options
from ..reading_log import NoTableError
from ..routes import are_routes
from ..times import Cells
from ..words import NOT_TIMES, in_brackets, per_of, without_unit
from .machines import choose_machines
from .orientation import rows_of, turned
from .other_columns import is_about_machines, note_machines, read_facts
from .table import Table
from .totals import only_jobs

_ROUGH_TIME = re.compile(r"[~<>≈] ?[\d.,]+|[1-9][\d.,]{0,2} ?(?:[-–/~±+*?]|\.\.|to) ?(?:[1-9][\d.,]*)?")


def read_wide(table: Table, options: Options) -> Draft:
    if not table.numeric:
        raise NoTableError("no processing times were found: no column holds mostly numbers.")
    if pairs := _times_of_pairs(table):
        options = replace(options, machines=options.machines or pairs)
    elif rows_of(table, options) == "machines":
        table = turned(table, options)
    ends = {*range(len(table.rows))[:10], *range(len(table.rows))[-10:]}
    about = [row for row in sorted(ends) if is_about_machines(table.labels[row])]
    whole, table = table, table.without(about)
    table = only_jobs(table, options) if table.numeric else table
    machines, spare = choose_machines(table, options)
    check_size(len(table.rows), len(machines))
    _check_headings(table, machines, options)
    names = _name_column(table, list(spare), min(machines))
    if names is not None and options.machines is None and _may_be_times(table, names):
        table.log.omit(
            table.name_of_column(names), "it is read as the jobs' names, but may be meant as times"
        )
    headed = {table.header[at] for at in machines if is_text(table.header[at])}
    if named := next((row for row, label in enumerate(table.labels) if label in headed), None):
        table.log.doubt(f"{table.name_of_row(named)} has the name of a machine, but is read as a job.")
    setups = table.setup_columns(machines)
    spare = {at: why for at, why in spare.items() if at != names and at not in setups.values()}
    facts = read_facts(table, spare, lambda at: table.cells([at]))
    for row in about:
        cells = replace(whole.only([row]).cells(machines), source=whole.name_of_row(row))
        note_machines(whole.labels[row], cells, facts, table.log)
    headings = [table.header[at] or str(number) for number, at in enumerate(machines, 1)]
    headings = [without_unit(each) if per_of(each) else each for each in headings]  # no longer per piece
    return Draft(
        table.grid,
        f"a table with one {'column' if table.flipped else 'row'} a job",
        table.cells(machines),
        table.log,
        job_names=None if names is None else table.columns[names],
        machine_names=headings if any(table.header[at] for at in machines) else None,
        names_from=None if names is None else table.name_of_column(names),
        facts=facts,
        added=_added(table, machines, setups) if setups else None,
        per=[table.per(at) for at in machines],
    )


def _added(table: Table, machines: list[int], setups: dict[int, int]) -> Cells:
    rows = [[row[setups[at]] if at in setups else "" for at in machines] for row in table.rows]
    if len({table.units[at] or table.units[run] for run, at in setups.items()}) > 1:
        raise InputError("the columns of setup times are in different units. Give them in one.")
    first = table.cells(list(setups.values()))
    return replace(first, rows=rows, place=lambda row, at: table.place(row, setups[machines[at]]))


def _times_of_pairs(table: Table) -> list[int] | None:
    """The column numbers of the times, if each has a column beside it that says which machine it is on."""
    width, start = len(table.header), len(table.header) % 2
    for machine, time in ((start, start + 1), (start + 1, start)):
        are_times = width > 3 and len(table.rows) > 1 and set(range(time, width, 2)) <= set(table.numeric)
        if are_times and are_routes([row[machine::2] for row in table.rows], table.row_numbers):
            return table.column_numbers[time::2]
    return None


def _check_headings(table: Table, machines: list[int], options: Options) -> None:
    first = table.header[machines[0]]
    is_shared = {in_brackets(table.header[at]) for at in machines} == {in_brackets(first)} != {""}
    has_clock = options.begin or options.clock
    if is_shared and has_clock and not (table.units[machines[0]] or per_of(first) or options.unit):
        text = f"{quoted(in_brackets(first))} is no unit that mtco knows. Give the times in s, min, h or d"
        raise InputError(f"{table.name_of_column(machines[0])}: {text}, and say which in the headings.")
    by_unit = {table.units[at]: at for at in machines if table.units[at]}
    if len(by_unit) > 1:
        found = " and ".join(f"{table.name_of_column(at)} is in {unit}" for unit, at in by_unit.items())
        raise InputError(f"{found}. Give all times in one unit.")
    counts = Counter(table.header[at].casefold() for at in machines)
    again = [at for at in machines if table.header[at] and counts[table.header[at].casefold()] > 1]
    if again and len(counts) > 1:
        table.log.ignore("a second visit to a machine", table.name_of_column(again[-1]))


def _name_column(table: Table, spare: list[int], first_machine: int) -> int | None:
    """Of the columns that may name the jobs, the most telling one that names each job once."""

    def rank(at: int) -> int:
        cells, role = table.columns[at], table.meanings[at].role
        headed = role in ("job", "name")
        if not any(cells) or any(map(is_date, cells[:3])):
            return 0
        if at in table.numeric:
            plain = at == 0 and role is None and len(set(cells)) > len(cells) / 2
            return 1 if counts_up(cells) and (headed or plain) else 3 if headed else int(plain)
        return 4 if headed else 2 if at < first_machine and (role in loose or role not in NOT_TIMES) else 0

    loose = ("remark", "family", "unclear")  # several jobs may well have one customer
    candidates = sorted(filter(rank, spare), key=rank, reverse=True)
    faults = [_fault_in_names(table, at) for at in candidates]
    if None in faults:
        return candidates[faults.index(None)]
    for at, fault in zip(candidates, faults, strict=True):
        if table.meanings[at].role not in loose and rank(at) > 1:
            raise InputError(fault)
    return None


def _may_be_times(table: Table, column: int) -> bool:
    """Such as 10-14 or ~12, under a heading that does not say that they are names."""
    rough = sum(bool(_ROUGH_TIME.fullmatch(cell)) for cell in table.columns[column])
    meant = table.meanings[column]
    return 2 * rough > len(table.rows) and (meant.role is None or meant.is_a_machine)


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

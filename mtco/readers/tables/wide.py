"""A table with a row for each job and a column for each machine, or the other way round."""

import re
from collections import Counter
from dataclasses import replace

import numpy as np

from ..cells import counts_up, is_date, is_text
from ..drafts import Draft
from ..limits import check_size
from ..options import Options
from ..questions import InputError
from ..routes import are_routes
from ..times import Cells
from ..words import NOT_TIMES, meaning, per_of, unit_of, without_unit
from .machines import choose_machines
from .orientation import rows_of, turned
from .table import Table
from .totals import only_jobs, rows_about_machines

_ROUGH_TIME = re.compile(r"[~<>≈] ?[\d.,]+|[1-9][\d.,]{0,2} ?(?:[-–/~±+*?]|\.\.|to) ?(?:[1-9][\d.,]*)?")
_SHARED = ("remark", "detail", "family", "unclear")  # several jobs may well have one customer


def read_wide(table: Table, options: Options) -> Draft:
    if pairs := _times_of_pairs(table):
        options = replace(options, machines=options.machines or [table.column_numbers[at] for at in pairs])
    elif rows_of(table, options) == "machines":
        table = turned(table, options)
    about = rows_about_machines(table)
    whole, table = table, table.without(about)
    table = only_jobs(table, options) if table.numeric else table
    machines, settled = choose_machines(table, options)
    check_size(len(table), len(machines))
    _check_headings(table, machines, options)
    setups = table.setup_columns(machines)
    routes = range(len(table.header) % 2, len(table.header)) if pairs else ()
    taken = {*machines, *settled, *setups.values(), *routes}
    spare = [at for at in range(len(table.header)) if at not in taken]
    names = _name_column(table, sorted([*spare, *(at for at in settled if options.machines)]), min(machines))
    if names is not None and options.machines is None:
        _check_names(table, names, machines)
    headings = [table.header[at] or str(number) for number, at in enumerate(machines, 1)]
    headings = [without_unit(each) if per_of(each) else each for each in headings]  # no longer per piece
    return Draft(
        table.grid,
        f"a table with one {'column' if table.flipped else 'row'} a job",
        table.cells(machines),
        table.log,
        jobs=None if names is None else table.cells([names]),
        machine_names=headings if any(table.header[at] for at in machines) else None,
        columns=[table.cells([at]) for at in spare if at != names],
        about_machines=[_row_as_column(whole, row, machines) for row in about],
        added=_added(table, machines, setups) if setups else None,
        per=[table.per(at) for at in machines],
    )


def _row_as_column(table: Table, row: int, machines: list[int]) -> Cells:
    cells, label = table.only([row]).cells(machines), table.labels[row]
    about = table.name_of_row(row), unit_of(label), label, meaning(label), table.ignoring_rows([row])
    return Cells(cells.flat, 1, cells.place, *about)


def _added(table: Table, machines: list[int], setups: dict[int, int]) -> Cells:
    if len({table.units[at] or table.units[run] for run, at in setups.items()}) > 1:
        raise InputError("the columns of setup times are in different units. Give them in one.")
    within = np.array([list(setups).index(at) if at in setups else -1 for at in machines])
    indices = np.where(within < 0, -1, np.arange(len(table))[:, None] * len(setups) + within)
    return table.cells(list(setups.values())).pick(indices)


def _times_of_pairs(table: Table) -> list[int]:
    """The columns of the times, if each has a column beside it that says which machine it is on."""
    width, start = len(table.header), len(table.header) % 2
    for machine, time in ((start, start + 1), (start + 1, start)):
        are_times = width > 3 and len(table) > 1 and set(range(time, width, 2)) <= set(table.numeric)
        are_times = are_times and len(set(table.columns[machine])) <= width
        if are_times and are_routes(list(zip(*table.columns[machine::2], strict=True)), table.row_numbers):
            return list(range(time, width, 2))
    return []


def _check_headings(table: Table, machines: list[int], options: Options) -> None:
    table.check_unit(machines, options)
    by_unit = {table.units[at]: at for at in machines}
    if len({unit or options.unit or "min" for unit in by_unit}) > 1 and len(by_unit) > 1:
        found = (f"{table.name_of_column(at)} is in {unit or 'no unit'}" for unit, at in by_unit.items())
        answers = [{"unit": unit} for unit in by_unit if unit and len(by_unit) == 2 and None in by_unit]
        table.log.ask(f"{' and '.join(found)}. All times need one unit.", *answers)
    counts = Counter(table.header[at].casefold() for at in machines)
    again = [at for at in machines if table.header[at] and counts[table.header[at].casefold()] > 1]
    if again and len(counts) > 1:
        text = f"{table.name_of_column(again[-1])} shows a second visit, which mtco does not model."
        table.log.ask(f"{text} If it is another machine, name it apart.", table.ignoring_columns(again[-1:]))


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
        may_name = role in _SHARED[1:] or role not in NOT_TIMES
        return 4 if headed else 2 if at < first_machine and may_name else 0

    candidates = sorted(filter(rank, spare), key=rank, reverse=True)
    distinct = (at for at in candidates if len(set(table.columns[at]) - {""}) == len(table))
    meant_so = (at for at in candidates if table.meanings[at].role not in _SHARED and rank(at) > 1)
    return next(distinct, next(meant_so, None))


def _check_names(table: Table, column: int, machines: list[int]) -> None:
    cells, meant = table.columns[column], table.meanings[column]
    rough = sum(bool(_ROUGH_TIME.fullmatch(cell)) for cell in cells[:100])
    if 2 * rough > len(cells[:100]) and (meant.role is None or meant.is_a_machine):
        text = f'{table.name_of_column(column)} may hold rough times. Write exact ones, or head it "Job".'
        table.log.ask(text, table.ignoring_columns([column]))
    headed = {table.header[at] for at in machines if is_text(table.header[at]) and table.header[at][1:]}
    for row in sorted(map(cells.index, headed.intersection(cells))):
        text = f"{table.name_of_row(row)} has the name of a machine. If it is a job, name it apart."
        table.log.ask(text, table.ignoring_rows([row]))

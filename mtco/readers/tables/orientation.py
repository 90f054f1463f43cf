"""Whether the rows of a table are jobs or machines, and turning it if they are machines."""

import re
from collections.abc import Sequence

import numpy as np

from ..cells import counts_up, is_date, is_text, is_value, tells_a_time
from ..limits import check_limit, check_size
from ..options import Options, either
from ..questions import Question, ReadingLog
from ..words import FACTS, is_corner, meaning, per_of, restricts, roles_in, unit_of
from .table import NO_COINCIDENCE, Table

_MOST_STAGES = 12  # a table with labels that we do not know may well list so many down its side
_OUTSIZE = 10  # times the usual row
_LONGEST_LONE_ROW = 50  # a longer one is a whole matrix, not a single job or machine


def axis_hint(labels: Sequence[str]) -> int:
    """1 if these look like the names of machines, -1 if like those of jobs, and otherwise 0."""
    sample = [label for label in (*labels[:50], *labels[50:][-5:]) if is_text(label) and not is_corner(label)]
    known = [meaning(label) for label in sample if None not in roles_in(label)]
    if 2 * sum(each.is_a_job for each in known) >= len(sample) > 0:
        return -1
    machines = sum(each.is_a_machine or each.role == "setup" for each in known)
    machines += sum(bool(per_of(label) or (label.endswith(")") and unit_of(label))) for label in sample)
    return int(3 * machines > len(sample) or any(each.is_just(*FACTS[:5], "status") for each in known))


def rows_by_labels(across: Sequence[str], down: Sequence[str]) -> str | None:
    balance = axis_hint(across) - axis_hint(down)
    return None if balance == 0 else "jobs" if balance > 0 else "machines"


def rows_by_shape(n_rows: int, n_columns: int, log: ReadingLog, is_suspect: bool = False) -> str:
    """A line has far fewer machines than jobs. But few rows may be few jobs as well as few machines."""
    check_limit("machines", min(n_rows, n_columns))
    if n_rows == 1 and n_columns > _LONGEST_LONE_ROW:
        raise Question(f"nothing says how one row of {n_columns} numbers divides. Put their size above it.")
    if n_rows * n_columns > 1 and (n_rows < 2 * n_columns or n_columns == 1 or is_suspect):
        raise undecided(n_rows, n_columns)
    log.notes.append("the rows are the jobs, since they are at least twice as many as the columns")
    return "jobs"


def undecided(n_rows: int, n_columns: int) -> Question:
    text = f"nothing says whether a row of these {n_rows} x {n_columns} numbers is a job or a machine."
    return Question(text, *either("rows"))


def rows_of(table: Table, options: Options) -> str:
    if options.rows:
        return options.rows
    n_rows, n_columns = len(table), len(table.numeric)
    if any(is_text(str(name)) and name in table.header for name in options.listed_machines()):
        return "jobs"
    labels = [table.columns[at] for at in _label_columns(table)[:3]]
    down = max(labels, key=lambda column: abs(axis_hint(column)), default=())
    corner, *across = map(meaning, re.split(r"[\\/]", table.header[0]))
    # A turned table often keeps its corner, so "Job" there counts only if the shape agrees.
    by_corner = None
    says_job = corner.is_just("job", "name") or table.header[0].lower() == "j"
    heads_machines = any(table.units) or any(roles_in(heading) == {"operation"} for heading in table.header)
    if says_job and (heads_machines or n_rows >= n_columns - (not labels)):
        by_corner = "jobs"
    elif corner.is_just("machine", "step") and n_rows <= n_columns:
        by_corner = "machines"
    if {corner.role, *(each.role for each in across)} == {"job", "machine"}:
        by_corner = f"{corner.role}s"  # down, then across
    by_labels = rows_by_labels(table.header, down)
    weakly_machines = by_labels == "machines" and not (axis_hint(table.header) and axis_hint(down))
    if weakly_machines and by_corner == "jobs" and n_rows > n_columns + 1:
        raise undecided(n_rows, n_columns)
    if verdict := by_labels or by_corner:
        return verdict
    if corner.is_just("machine", "step"):
        raise undecided(n_rows, n_columns)
    if table.grid.is_frame:
        return "jobs"
    is_suspect = (bool(labels and table.header[0]) and corner.role is None) or _has_an_outsize_row(table)
    has_ids = n_rows >= NO_COINCIDENCE and n_columns > 1 and counts_up(table.columns[0])
    return rows_by_shape(n_rows, n_columns - has_ids, table.log, is_suspect and n_rows <= _MOST_STAGES)


def _has_an_outsize_row(table: Table) -> bool:
    """As ids or due dates would be in a turned table."""
    if len(table) > _MOST_STAGES:
        return False
    sums = np.sum([table.rough[at] for at in table.numeric], axis=0, dtype=float)
    return bool(np.max(sums) > _OUTSIZE * np.median(sums))


def turned(table: Table, options: Options) -> Table:
    """The table with its columns as rows. The names of the machines become its header."""
    check_size(len(table.header), len(table))
    labels = _machine_labels(table, options)
    ids = [at for at, heading in enumerate(table.header) if _heads_machine_ids(heading)]
    kept = [at for at, cells in enumerate(table.columns) if at > labels and any(map(_may_be_a_time, cells))]
    kept = [at for at in kept if at not in ids]
    if labels < 0 and ids:
        labels = ids[0]
    dropped = sorted(set(range(len(table.header))) - {labels, *kept})
    for at in dropped:
        if any(tells_a_time(cell) or restricts(cell) for cell in table.columns[at]):
            table.log.ask(f"{table.name_of_column(at)} may limit a machine.", table.ignoring_columns([at]))
        table.log.left_out.append(f"{table.name_of_column(at)}: no times")
    header = list(table.columns[labels]) if labels >= 0 else [""] * len(table)
    columns: list[Sequence[str]] = [[table.columns[at][row] for at in kept] for row in range(len(table))]
    numbers = table.row_numbers
    if any(table.header):
        header, numbers = ["job", *header], [table.header_number, *numbers]
        columns.insert(0, [table.header[at] for at in kept])
    units, rows = list(map(unit_of, header)), [table.column_numbers[at] for at in kept]
    return Table(
        table.grid, header, table.column_numbers[labels], units, columns, rows, numbers, table.log, True
    )


def _heads_machine_ids(heading: str) -> bool:
    """As "Machine" does, wherever it stands. "Machines" counts those of a stage."""
    return meaning(heading).is_just("machine", "step") and not heading.endswith("s")


def _may_be_a_time(cell: str) -> bool:
    return is_value(cell) or (cell[:1].isdecimal() and not is_date(cell))


def _label_columns(table: Table) -> list[int]:
    """The columns of words that come before any times."""
    first = next((at for at in table.numeric if not is_corner(table.header[at])), 0)
    return sorted(set(range(first)) - set(table.numeric))


def _machine_labels(table: Table, options: Options) -> int:
    """The column that names the machines, or -1."""
    if labels := _label_columns(table):
        return max(labels, key=lambda at: axis_hint(table.columns[at]))
    first, corner = table.columns[0], table.header[0]
    if any(table.header):
        return 0 if not corner or is_corner(corner) else -1
    is_numbered = len(first) > 2 and counts_up(first)
    return 0 if is_numbered and options.header is not False and not options.range else -1

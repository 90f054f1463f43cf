"""Tables that say more about the jobs or the machines of another, such as changeovers or dates."""

from dataclasses import replace

from ..cells import is_figure
from ..drafts import Draft
from ..grid import Grid, Row
from ..reading_log import ReadingLog
from ..tables.other_columns import COUNTS, note_machines, read_facts
from ..tables.table import Table
from ..times import Cells
from ..words import FACTS, NOT_TIMES, UNMODELLED, meaning, name_key, unit_of
from .changeovers import (
    TITLE_ROWS,
    Changeovers,
    attach_changeovers,
    changeover_list,
    changeover_square,
    unlabelled_squares,
)

SideTable = list[Changeovers] | Table


def side_table_in(grid: Grid) -> SideTable | None:
    for at, row in enumerate(grid.rows[:TITLE_ROWS]):
        body = [each for each in grid.rows[at + 1 :] if each.text != each.label or len(row.cells) < 4]
        if (
            found := changeover_list(grid, row, body)
            or changeover_square(grid, row, body)
            or _keyed(grid, row, body)
        ):
            return found
    return unlabelled_squares(grid)


def _keyed(grid: Grid, header: Row, body: list[Row]) -> SideTable | None:
    """A row for each job or each machine, and no heading that may stand for times."""
    used = [at for at, cell in enumerate(header.cells) if cell]
    headings = [header.cells[at] for at in used]
    key, *roles = (meaning(heading).role for heading in headings)
    has_facts = bool(set(roles) & {*FACTS, *UNMODELLED, "family", "machine"})
    has_facts |= key in ("machine", "step") and any(heading.lower() in COUNTS for heading in headings[1:])
    if not (body and has_facts and key in ("job", "name", "machine", "step")):
        return None
    others = ("name", "machine", "step") if key in ("machine", "step") else ("name", "job")
    numeric = [at for at in used[1:] if any(is_figure(row.at(at)) for row in body)]
    if not all(meaning(header.cells[at]).is_just(*NOT_TIMES, *others) for at in numeric):
        return None
    body = [row for row in body if row is body[0] or not meaning(row.label).is_just("total")]
    rows = [[row.at(at) for at in used] for row in body]
    numbers, columns = [row.number for row in body], [grid.left + at + 1 for at in used]
    units = list(map(unit_of, headings))
    return Table(grid, headings, header.number, units, rows, numbers, columns, ReadingLog())


def attach(side_tables: list[SideTable], draft: Draft) -> None:
    for table in side_tables:
        if isinstance(table, Table):
            _join(replace(table, log=draft.log), draft)
    if matrices := [each for side in side_tables if isinstance(side, list) for each in side]:
        attach_changeovers(matrices, draft)


def _join(table: Table, draft: Draft) -> None:
    is_of_machines = table.meanings[0].role in ("machine", "step")
    names = draft.machine_names if is_of_machines else draft.job_names
    count = draft.shape[1 if is_of_machines else 0]
    rows = {name_key(cell): row for row, cell in enumerate(table.columns[0])}
    wanted = [rows.get(name_key(name), -1) for name in names or map(str, range(1, count + 1))]
    what, in_sheet = "machines" if is_of_machines else "jobs", table.grid.in_sheet
    fits = max(wanted) >= 0 if is_of_machines else min(wanted) >= 0  # machines may go unlisted
    if len(rows) < len(table.rows) or not fits:
        where = in_sheet(f"the table at row {table.header_number}")
        draft.log.omit(where, f"its first column does not match the {what}, once each")
        return
    for row in sorted(set(rows.values()) - set(wanted))[:1]:
        draft.log.omit(in_sheet(table.name_of_row(row)), f"it is the first of the {what} without times")

    def cells_of(at: int) -> Cells:
        cells = [[table.rows[row][at] if row >= 0 else ""] for row in wanted]
        source = in_sheet(table.name_of_column(at))
        return Cells(cells, lambda row, _: in_sheet(table.place(wanted[row], at)), source, table.units[at])

    columns = range(1, len(table.header))
    if is_of_machines:
        for at in columns:
            note_machines(table.header[at], cells_of(at), draft.facts, draft.log)
    else:
        draft.facts = read_facts(table, dict.fromkeys(columns, "not needed"), cells_of) | draft.facts

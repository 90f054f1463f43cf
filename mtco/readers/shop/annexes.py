"""Tables that say more about the jobs or the machines of another: changeovers, dates, a calendar."""

from dataclasses import replace
from itertools import dropwhile, takewhile

from ..cells import is_figure, is_text
from ..doubts import Account
from ..drafts import Draft
from ..grid import Grid, Row
from ..options import Options
from ..tables.facts import note_machines, read_facts
from ..tables.table import Table
from ..times import Cells
from ..words import FACTS, NOT_TIMES, UNMODELLED, meaning, unit_of
from .changeovers import (
    TITLE_ROWS,
    Changeovers,
    attach_changeovers,
    listed,
    name_key,
    square,
    title_of,
    unlabelled,
)
from .dates import beginning, is_moment

Annex = list[Changeovers] | Table


def annex_in(grid: Grid) -> Annex | None:
    title = title_of(grid)
    for at, row in enumerate(grid.rows[:TITLE_ROWS]):
        body = [each for each in grid.rows[at + 1 :] if each.text != each.label or len(row.cells) < 4]
        if found := listed(grid, row, body) or square(grid, row, body, title) or _keyed(grid, row, body):
            return found
    return unlabelled(grid, title)


def without_calendar(grids: list[Grid], options: Options, account: Account) -> tuple[list[Grid], Options]:
    """Rows such as "Begin, 2027-01-04 08:00" stand in for the options of their names."""
    found: dict[str, str] = {}
    rest = []
    for grid in grids:
        rows = []
        for row in grid.rows:
            name = row.label.lower().rstrip(":")
            value = _after_the_label(row) if name in ("begin", "shifts", "unit") else ""
            if is_moment(value) if name == "begin" else is_text(value.partition(" ")[0]):
                found.setdefault(name, value)
            else:
                rows.append(row)
        rest.append(grid.part(rows))
    if "begin" in found:
        found["begin"] = "" if options.begin else beginning(found["begin"], account)
    elif not (options.begin or options.clock):
        return grids, options
    given = {name: getattr(options, name) or value for name, value in found.items()}
    return rest, replace(options, **given)  # type: ignore[arg-type]


def _after_the_label(row: Row) -> str:
    """As far as the next empty cell, beyond which there may be a note."""
    cells = dropwhile(lambda cell: cell in ("", row.label), row.cells)
    return " ".join(takewhile(bool, cells))


def _keyed(grid: Grid, header: Row, body: list[Row]) -> Annex | None:
    """A row for each job or each machine, and no heading that may stand for times."""
    used = [at for at, cell in enumerate(header.cells) if cell]
    headings = [header.cells[at] for at in used]
    key, *roles = (meaning(heading).role for heading in headings)
    has_facts = bool(set(roles) & {*FACTS, *UNMODELLED, "family", "machine"})
    if not (body and has_facts and key in ("job", "name", "machine", "step")):
        return None
    others = ("name", "machine", "step") if key in ("machine", "step") else ("name", "job")
    numeric = [at for at in used[1:] if any(is_figure(row.at(at)) for row in body)]
    if not all(meaning(header.cells[at]).is_just(*NOT_TIMES, *others) for at in numeric):
        return None
    body = [row for row in body if row is body[0] or not meaning(row.label).is_just("total")]
    rows = [[row.at(at) for at in used] for row in body]
    numbers, columns = [row.number for row in body], [grid.left + at + 1 for at in used]
    return Table(
        grid, headings, header.number, list(map(unit_of, headings)), rows, numbers, columns, Account()
    )


def attach(annexes: list[Annex], draft: Draft) -> None:
    for table in annexes:
        if isinstance(table, Table):
            _join(replace(table, account=draft.account), draft)
    if matrices := [each for annex in annexes if isinstance(annex, list) for each in annex]:
        attach_changeovers(matrices, draft)


def _join(table: Table, draft: Draft) -> None:
    is_of_machines = table.meanings[0].role in ("machine", "step")
    names = draft.machine_names if is_of_machines else draft.job_names
    count = draft.shape[1 if is_of_machines else 0]
    rows = {name_key(cell): row for row, cell in enumerate(table.columns[0])}
    wanted = [rows.get(name_key(name), -1) for name in names or map(str, range(1, count + 1))]
    where = table.grid.in_sheet(f"the table at row {table.header_number}")
    what = "machines" if is_of_machines else "jobs"
    fits = max(wanted) >= 0 if is_of_machines else min(wanted) >= 0  # machines may go unlisted
    if len(rows) < len(table.rows) or not fits:
        draft.account.ignored.append(where)
        draft.account.doubt(f"{where} is left out: its first column does not match the {what}, once each.")
        return
    if strangers := sorted(set(rows.values()) - set(wanted)):
        first = table.name_of_row(strangers[0])
        draft.account.doubt(f"{where} lists {what} that have no times, and so are left out, as in {first}.")
        if is_of_machines:  # it may be misspelt, and hold up one that has times
            draft.account.ignored.append(table.grid.in_sheet(first))

    def cells_of(at: int) -> Cells:
        cells = [[table.rows[row][at] if row >= 0 else ""] for row in wanted]
        source = table.grid.in_sheet(table.name_of_column(at))
        return Cells(
            cells, lambda row, _: table.grid.in_sheet(table.place(wanted[row], at)), source, table.units[at]
        )

    columns = range(1, len(table.header))
    if is_of_machines:
        for at in columns:
            note_machines(table.header[at], cells_of(at), draft.facts, draft.account)
    else:
        draft.facts = read_facts(table, dict.fromkeys(columns, "not needed"), cells_of) | draft.facts

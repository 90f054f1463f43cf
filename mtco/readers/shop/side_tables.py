"""Tables that say more about the jobs or the machines of another, such as changeovers or dates."""

from collections.abc import Sequence

import numpy as np

from ..cells import is_figure, quoted
from ..drafts import Draft
from ..grid import Grid
from ..questions import ReadingLog
from ..tables.table import Table
from ..tables.totals import rows_of_totals
from ..words import FACTS, NOT_TIMES, has_word, is_corner, name_key, names_results, near_match
from .changeovers import TITLE_ROWS, Changeovers, changeover_list, changeover_square, unlabelled_squares

SideTable = list[Changeovers] | Table
_KEYS = ("job", "name", "machine", "step")


def side_table_in(grid: Grid) -> SideTable | None:
    for at, row in enumerate(grid.rows[:TITLE_ROWS]):
        body = grid.rows[at + 1 :]
        if found := changeover_square(grid, row, body):
            return found
        if 1 < len(row.cells) < 100 and not any(map(is_figure, row.cells)) and body:
            sample = Table.under(row, body[:100], grid)
            if len(sample) and sample.header and (changeover_list(sample) or _is_keyed(sample)):
                body = [each for each in body if each.text != each.label or len(row.cells) < 4]
                return changeover_list(table := Table.under(row, body, grid)) or table
    return unlabelled_squares(grid)


def _is_keyed(table: Table) -> bool:
    """A row for each job or each machine, and no heading that may stand for times."""
    key, *roles = (meant.role for meant in table.meanings)
    is_headed = is_corner(table.header[0]) and not names_results(table.grid.sheet)
    has_facts = bool(set(roles) & {*FACTS, "status", "delivery"}) and (key in _KEYS or 0 not in table.numeric)
    known = (*NOT_TIMES, *(_KEYS[1:] if _is_of_machines(table) else _KEYS[:2]))
    return (is_headed or has_facts) and all(table.meanings[at].is_just(*known) for at in table.numeric if at)


def _is_of_machines(table: Table) -> bool:
    return table.meanings[0].role in ("machine", "step")


def join(table: Table, draft: Draft) -> bool:
    """Adds its columns to the draft's, if one of them names some of its jobs or machines."""
    machines = draft.machine_names or [str(machine + 1) for machine in range(draft.shape[1])]
    names = machines if _is_of_machines(table) else draft.job_names
    places = {name_key(name): at for at, name in enumerate(names)}
    roles = [meant.role for meant in table.meanings]
    keys = [at for at, role in enumerate(roles) if not at or role in _KEYS]
    key = max(keys, key=lambda at: sum(name_key(cell) in places for cell in table.columns[at]))
    found = [places.get(name_key(cell), -1) for cell in table.columns[key]]
    if max(found) < 0 and not near_match(table.columns[key][0], names):
        return False
    if key and min(found) >= 0 and roles[0] == "job" and "quantity" in roles:
        # These are orders for the products that have the times.
        draft.keep_jobs(np.array(found))
        draft.jobs, names, found, key = table.cells([0]), table.columns[0], list(range(len(found))), 0
    rows, totals = np.full((len(names), 1), -1), rows_of_totals(table.labels)
    for row, at in enumerate(found):
        if at >= 0 and rows[at] < 0:
            rows[at] = row
        elif row not in totals and (at < 0 or table.row(row) != table.row(rows[at, 0])):
            _ask_about(table, row, key, [] if at >= 0 else names, draft.log)

    def missing(at: int) -> str:
        return f"{table.name_of_column(key)} does not list {quoted(names[at])}"

    columns = draft.about_machines if _is_of_machines(table) else draft.columns
    columns += [table.cells([at]).pick(rows, missing) for at in range(len(table.header)) if at != key]
    return True


def _ask_about(table: Table, row: int, key: int, names: Sequence[str], log: ReadingLog) -> None:
    """A row that matches none of the `names`. Without any, it repeats another."""
    name = table.columns[key][row]
    text = f"{table.place(row, key)}: {quoted(name)} {'has no times' if names else 'is listed twice'}."
    if near := not (log.questions[20:] or name[-1:].isdecimal()) and near_match(name, names):
        log.ask(f"{text} If it is {quoted(near)}, write that.")
    elif not (names and has_word(" ".join(table.row(row)), "cancelled", "done")):
        log.ask(text, table.ignoring_rows([row]))

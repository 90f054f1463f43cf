"""Tables that say more about the jobs or the machines of another, such as changeovers or dates."""

import numpy as np

from ..cells import is_figure, quoted
from ..drafts import Draft
from ..grid import Grid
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
    names, columns = (
        (machines, draft.about_machines) if _is_of_machines(table) else (draft.job_names, draft.columns)
    )
    places = {name_key(name): at for at, name in enumerate(names)}
    keys = [at for at, meant in enumerate(table.meanings) if not at or meant.role in _KEYS]
    key = max(keys, key=lambda at: sum(name_key(cell) in places for cell in table.columns[at]))
    found = [places.get(name_key(cell), -1) for cell in table.columns[key]]
    if max(found) < 0 and not near_match(table.columns[key][0], names):
        return False
    rows, totals = np.full((len(names), 1), -1), rows_of_totals(table.labels)
    for row, (at, name) in enumerate(zip(found, table.columns[key], strict=True)):
        if at >= 0 and rows[at] < 0:
            rows[at] = row
        elif (
            row not in totals
            and (at < 0 or table.row(row) != table.row(rows[at, 0]))
            and len(draft.log.questions) < 20
        ):
            fault = "is listed twice" if at >= 0 else "has no times"
            if near := at < 0 and near_match(name, names):
                draft.log.ask(
                    f"{table.place(row, key)}: {quoted(name)} {fault}. If it is {quoted(near)}, write that."
                )
            elif at >= 0 or not has_word(" ".join(table.row(row)), "cancelled", "done"):
                draft.log.ask(f"{table.place(row, key)}: {quoted(name)} {fault}.", table.ignoring_rows([row]))

    def missing(at: int) -> str:
        return f"{table.name_of_column(key)} does not list {quoted(names[at])}"

    columns += [table.cells([at]).pick(rows, missing) for at in range(len(table.header)) if at != key]
    return True

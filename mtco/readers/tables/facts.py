"""The columns of a table that are neither times nor names: what they say of each job, if anything."""

from collections.abc import Callable

from ..cells import is_blank
from ..times import Cells
from ..words import UNMODELLED
from .table import Table

_NOTHING = {"0", "no", "n", "false", "nein", "non"}


def read_facts(
    table: Table, spare: dict[int, str], cells_of: Callable[[int], Cells | None]
) -> dict[str, Cells]:
    """`spare` has the reason to leave out each column. `cells_of` gives a column's cell for each job."""
    facts: dict[str, Cells] = {}
    for at in sorted(spare, key=lambda at: at not in table.numeric):
        role, name = table.meanings[at].role, table.name_of_column(at)
        is_used = any(not is_blank(cell) and cell.lower() not in _NOTHING for cell in table.columns[at])
        if role in UNMODELLED and is_used:
            table.account.ignore(UNMODELLED[role], name)
        elif role == "due" and role not in facts:
            if cells := cells_of(at):
                facts[role] = cells
            else:
                table.account.doubt(f"{name} is left out: it differs between the operations of a job.")
        else:
            table.account.left_out.append(f"{name}: {spare[at]}")
    return facts

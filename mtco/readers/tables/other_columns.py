"""The columns and rows of a table that are neither times nor names, and what they say of the shop."""

from collections.abc import Callable

from ..cells import is_figure, is_no, quoted, tells_a_time
from ..reading_log import ONE_MACHINE, ReadingLog
from ..times import Cells
from ..words import FACTS, NOT_TIMES, UNMODELLED, has_word, meaning, words_of
from .table import Table

COUNTS = {"machines", "stations", "servers", "capacity", "count", "number", "units", "quantity", "qty"}
_FEW = set(map(str, range(1, 21)))  # machines in a stage


def read_facts(
    table: Table, spare: dict[int, str], cells_of: Callable[[int], Cells | None]
) -> dict[str, Cells]:
    """`spare` has the reason to leave out each column. `cells_of` gives a column's cell for each job."""
    facts: dict[str, Cells] = {}
    for at in sorted(spare, key=lambda at: (not table.meanings[at].sure, at not in table.numeric)):
        role, name = table.meanings[at].role, table.name_of_column(at)
        is_used = not all(map(is_no, table.columns[at]))
        is_sure = table.meanings[at].sure or role == "release"
        if role in (*FACTS, "family", "locked") and role not in facts and is_sure:
            if cells := cells_of(at):
                facts[role] = cells
            else:
                table.log.doubt(f"{name} is left out: it differs between the operations of a job.")
        elif role in UNMODELLED:
            table.log.unmodelled(role, table.columns[at], name)
        elif is_used and role == "setup" and at in table.numeric:
            table.log.ignore("setup times of no one machine", name)
        else:
            if why := _why_it_may_matter(table, at):
                table.log.omit(name, why)
            else:
                table.log.left_out.append(f"{name}: {spare[at]}")
            if is_used and at not in table.numeric and (cells := cells_of(at)):
                facts[name] = cells  # changeovers may go by it
    return facts


def _why_it_may_matter(table: Table, column: int) -> str | None:
    cells, role = set(table.columns[column]), table.meanings[column].role
    if column in table.numeric and not has_word("status", table.header[column]):
        return None
    signs = sorted(filter(_tells_a_status, cells)) if role not in ("job", "name") else []
    if len(cells) > 1 and (signs or has_word("status", table.header[column])):
        example = f" and says {quoted(signs[0])}" if signs else ""
        advice = "Delete those that are cancelled or done"
        return f"it differs between the jobs{example}, but every job is planned. {advice}"
    is_explained = role in (*NOT_TIMES, "job", "name") or has_word("stamp", table.header[column])
    if not is_explained and 2 * sum(map(tells_a_time, cells)) >= len(cells):
        return "its heading does not say that its dates are due dates or release dates"
    return None


def _tells_a_status(cell: str) -> bool:
    """In a sentence, words such as "complete" or "hold" mostly mean something else."""
    if len(cell.split()) < 3:
        return has_word("status", cell)
    return has_word("withdrawn", cell) or "on hold" in cell.lower()


def is_about_machines(label: str) -> bool:
    """Of a row among the jobs. A job may be called Buffer, and "Available" may be a capacity."""
    meant, words = meaning(label), words_of(label)
    if len(words) == 1:
        return words[0] in ("ready", "machines", "stations", "servers", "capacity", "buffers", "parallel")
    return meant.is_just("release", *UNMODELLED) and not words[0].startswith("availability")


def note_machines(label: str, cells: Cells, facts: dict[str, Cells], log: ReadingLog) -> None:
    """Takes in a cell for each machine."""
    role = meaning(label).role
    are_counts = all(is_no(cell) or cell in _FEW for cell in cells.flat)
    if label.lower() in COUNTS and are_counts:
        role = "parallel"
    if role in UNMODELLED:
        log.unmodelled(role, cells.flat, cells.source)
    elif role == "release" and not label.lower().startswith("availability"):
        facts["ready"] = cells
    elif any(map(tells_a_time, cells.flat)) or (role is None and any(map(is_figure, cells.flat))):
        log.omit(cells.source, ONE_MACHINE.removesuffix("."))
    else:
        log.left_out.append(f"{cells.source}: a figure about the machines")

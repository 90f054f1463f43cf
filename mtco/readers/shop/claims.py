"""Which column holds what. Two that claim one role must agree."""

from dataclasses import replace

from ..cells import is_blank, is_date, is_no, is_yes, number
from ..questions import ReadingLog
from ..times import Cells


def claimed(columns: list[Cells], role: str, log: ReadingLog) -> Cells | None:
    """The column for a role, which is taken from the list."""
    found = [column for column in columns if _claims(column, role)]
    columns[:] = [column for column in columns if column not in found]
    found = [column for column in found if not all(map(is_blank, column.distinct))]
    while found[1:] and (both := _merged(*found[:2])):
        found[:2] = [both]
    if found[1:]:
        others = (
            [name for each in found if each is not one for name in each.ignore["ignore"]] for one in found
        )
        are_apart = len({each.heading for each in found}) == len(found) and all(each.ignore for each in found)
        text = f"{' and '.join(each.source for each in found)} claim one role, and differ. Keep one of them."
        log.ask(text, *({"ignore": names} for names in (others if are_apart else ())))
    return found[0] if found else None


def for_each_job(cells: Cells | None, log: ReadingLog) -> Cells | None:
    """One cell a job, from a column that may have one for each operation."""
    if cells is None or cells.width == 1:
        return cells
    joined, differing = cells.by_row()
    if differing is not None:
        text = f"{cells.place(differing)} differs between the operations of a job, but holds for all of it."
        log.ask(text, cells.ignore)
    return joined


def _claims(column: Cells, role: str) -> bool:
    meant, filled = column.meant, (cell for cell in column.distinct if not is_blank(cell))
    if role == "due" and meant.role == "delivery":
        return all(map(is_date, filled))
    if meant.role != role:
        return False
    if role in ("due", "release"):  # "Released: yes" is no date
        return not all(is_yes(cell) and not number(cell) for cell in filled)
    if role == "locked":
        return meant.sure and all(is_yes(cell) or is_no(cell) for cell in filled)
    return meant.sure and (role == "weight" or any(cell[0].isdecimal() for cell in filled))


def _merged(one: Cells, other: Cells) -> Cells | None:
    """Of two columns that agree, that list different jobs, or that hold a date and its time of day."""
    if one.width != other.width:
        return None
    pairs = list(zip(one.flat, other.flat, strict=True))
    if all(a == b or (one.heading == other.heading and not (a and b)) for a, b in pairs):
        flat = [a or b for a, b in pairs]
    elif all(not b or (is_date(a) and ":" not in a and ":" in b and not is_date(b)) for a, b in pairs):
        flat = [f"{a} {b}".strip() for a, b in pairs]
    else:
        return None
    return replace(one, flat=flat, place=lambda at: (one if one.flat[at] else other).place(at))

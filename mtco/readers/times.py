"""Cells to processing times and due dates, with one decimal mark and one unit for all of them."""

from collections.abc import Callable, Sequence
from itertools import chain
from typing import NamedTuple

from mtco_core.checks import InputError

from .cells import UNCOMPUTED, Number, is_blank, is_date, number, quoted
from .options import Options, either, spelled

_DATE_SERIALS = (40_000, 60_000)  # the years 2009 to 2064, as spreadsheets count days


class Cells(NamedTuple):
    """Rows of cells, and how to say where one of them is in the file."""

    rows: Sequence[Sequence[str]]
    place: Callable[[int, int], str]

    def distinct(self) -> list[str]:
        return list(dict.fromkeys(chain.from_iterable(self.rows)))

    def find(self, cell: str) -> str:
        row = next(index for index, cells in enumerate(self.rows) if cell in cells)
        return self.place(row, self.rows[row].index(cell))


class Times(NamedTuple):
    rows: list[list[float]]
    due_dates: list[float] | None
    left_out: tuple[str, ...]
    notes: tuple[str, ...]


def read_times(times: Cells, due: Cells | None, options: Options, separator: str) -> Times:
    """`due` has a row of one cell for each job. Unusable due dates are left out, with the reason."""
    numbers = {cell: _checked(cell, times, options) for cell in times.distinct()}
    in_minutes = _are_durations(numbers, times)
    flaw = _flaw_in_due_dates(due, in_minutes) if due else None
    due = None if flaw else due
    mark = options.decimal or _decimal_mark([times, due] if due else [times], separator)
    values = {cell: found.under(mark) for cell, found in numbers.items()}
    rows = [[values[cell] for cell in row] for row in times.rows]
    dates = [day.under(mark) for (cell,) in due.rows if (day := number(cell))] if due else None
    if dates and max(_DATE_SERIALS[0], 2 * sum(map(sum, rows))) < min(dates) <= max(dates) < _DATE_SERIALS[1]:
        flaw = f"{dates[0]:g} looks like a spreadsheet's code for a calendar date"
    notes = ("durations are counted in minutes",) if in_minutes else ()
    return Times(rows, None if flaw else dates, (f"the due dates: {flaw}",) if flaw else (), notes)


def marks_shown_by(cells: Sequence[str]) -> set[str]:
    """The decimal marks that some cell cannot do without."""
    numbers = [found for found in map(number, cells) if found]
    return {"point" if found.comma is None else "comma" for found in numbers if None in found}


def _checked(cell: str, times: Cells, options: Options) -> Number:
    found = number(cell)
    if found and found.under("point") >= 0:
        return found
    if found:
        fault = f"the time {quoted(cell)} is negative."
    elif is_blank(cell):
        if options.empty is not None:
            return Number(options.empty, options.empty)
        fault = f"{quoted(cell)} is not a time." if cell else "the cell is empty."
        fault += f" If the job skips this machine, give {spelled('empty', 0)}."
    elif cell == UNCOMPUTED:
        fault = "the formula has no stored value. Open the file in a spreadsheet and save it again."
    else:
        fault = f"{quoted(cell)} is {'a date, not a duration' if is_date(cell) else 'not a number'}."
    raise InputError(f"{times.find(cell)}: {fault}")


def _are_durations(numbers: dict[str, Number], times: Cells) -> bool:
    duration = next((cell for cell, found in numbers.items() if found.is_duration), None)
    bare = (cell for cell, found in numbers.items() if not found.is_duration and found.under("point"))
    plain = next((cell for cell in bare if not is_blank(cell)), None)
    if duration and plain:
        raise InputError(
            f"{times.find(plain)}: {quoted(plain)} has no unit, but {times.find(duration)} holds "
            f"the duration {quoted(duration)}. Write all times the same way."
        )
    return duration is not None


def _flaw_in_due_dates(due: Cells, in_minutes: bool) -> str | None:
    for cell in due.distinct():
        found = number(cell)
        if is_date(cell):
            return f"{quoted(cell)} is a calendar date, and the file does not say when work starts"
        if not found:
            return f"{due.find(cell)} is {quoted(cell) if cell else 'empty'}, not a number"
        if found.is_duration != in_minutes and found.under("point"):
            return f"{quoted(cell)} is not written like the times, so its unit is unclear"
    return None


def _decimal_mark(blocks: list[Cells], separator: str) -> str:
    cells = [cell for block in blocks for cell in block.distinct()]
    doubtful = next((cell for cell in cells if (found := number(cell)) and found.is_ambiguous), None)
    if doubtful is None:
        return "point"
    if len(shown := marks_shown_by(cells)) == 1:
        return shown.pop()
    # Three decimals on every time is a fixed format; thousands marks would leave the small times bare.
    mark, usual = ("point", (",", " ")) if "." in doubtful else ("comma", (";",))
    if not shown and separator in usual and not any(cell.isdecimal() for cell in blocks[0].distinct()):
        return mark
    place = next(block.find(doubtful) for block in blocks if doubtful in block.distinct())
    raise InputError(
        f"{place}: the mark in {quoted(doubtful)} may set off decimals or thousands. "
        f"Name the decimal mark with {either('decimal')}."
    )

"""Cells to numbers, with one decimal mark and one unit for all of them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

import numpy as np

from mtco_core.checks import InputError

from .cells import UNCOMPUTED, are_simple, is_blank, is_date, marks_shown_by, number, quoted, values
from .options import BLANKS, either
from .reading_log import Question


@dataclass(frozen=True)
class Cells:
    """Rows of cells, and how to say where one of them is in the file."""

    rows: Sequence[Sequence[str]]
    place: Callable[[int, int], str]
    source: str = ""
    unit: str | None = None

    @cached_property
    def flat(self) -> list[str]:
        return list(chain.from_iterable(self.rows))

    def find(self, cell: str) -> str:
        return self.place(*divmod(self.flat.index(cell), len(self.rows[0])))

    def values(self, mark: str) -> np.ndarray:
        """NaN where a cell is no number."""
        return values(self.flat, mark).reshape(len(self.rows), -1)


def read_times(
    cells: Cells, mark: str, empty: float | str | None, what: str = "time"
) -> tuple[np.ndarray, bool]:
    """The times, NaN where a machine is skipped, and whether they were durations, which count in minutes."""
    times = cells.values(mark)
    if are_simple(cells.flat):
        return times, False
    written: dict[bool, str] = {}
    for cell in dict.fromkeys(cells.flat):
        found = number(cell)
        if found and found.under(mark) < 0:
            raise InputError(f"{cells.find(cell)}: the {what} {quoted(cell)} is negative.")
        if found and (found.is_duration or found.under(mark)):
            written.setdefault(found.is_duration, cell)
        if not found and not is_blank(cell):
            raise InputError(f"{cells.find(cell)}: {_fault(cell)}.")
    if len(written) > 1:
        raise InputError(
            f"{cells.find(written[False])}: {quoted(written[False])} has no unit, but "
            f"{cells.find(written[True])} holds the duration {quoted(written[True])}. Write all alike."
        )
    for blank in filter(is_blank, dict.fromkeys(cells.flat)):
        fault = f"{quoted(blank)} is no {what}" if blank else "the cell is empty"
        if empty is None and blank.lower() != "skip":
            text = f"{cells.find(blank)}: {fault}."
            if what != "time":
                raise InputError(text)
            raise Question(f"{text} The job may skip the machine, or queue there.", *BLANKS)
    if empty not in (None, "skip") and np.isnan(times).any():
        skips = np.reshape([cell.lower() == "skip" for cell in cells.flat], times.shape)
        times[np.isnan(times) & ~skips] = empty
    return times, True in written


def _fault(cell: str) -> str:
    if cell == UNCOMPUTED:
        return "the formula has no stored value. Open the file in a spreadsheet and save it again"
    return f"{quoted(cell)} is {'a date, not a duration' if is_date(cell) else 'not a number'}"


def decimal_mark(blocks: list[Cells], separator: str) -> str:
    marked = [cell for block in blocks for cell in block.flat if "." in cell or "," in cell]
    shown = marks_shown_by(marked)
    if len(shown) == 1:
        return shown.pop()
    doubtful = next((cell for cell in marked if (found := number(cell)) and found.is_ambiguous), None)
    if doubtful is None:
        return "point"
    # Three decimals on every time is a fixed format; thousands marks would leave the small times bare.
    mark, usual = ("point", (",", " ")) if "." in doubtful else ("comma", (";",))
    if not shown and separator in usual and not any(cell.isdecimal() for cell in blocks[0].flat):
        return mark
    place = next(block.find(doubtful) for block in blocks if doubtful in block.flat)
    text = f"{place}: the mark in {quoted(doubtful)} may set off decimals or thousands."
    raise Question(text, *either("decimal"))

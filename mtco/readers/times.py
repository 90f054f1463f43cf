"""Cells to numbers, with one decimal mark for all of them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from .cells import UNCOMPUTED, are_simple, is_blank, is_date, marks_shown_by, number, quoted, values
from .grid import Place
from .options import BLANKS, either
from .questions import Answer, InputError, Question
from .words import Meaning


@dataclass(frozen=True, eq=False)
class Cells:
    """Cells of one kind, such as the times or a column of due dates, and where each is in the file."""

    flat: Sequence[str]  # row by row
    width: int
    place: Callable[[int], Place]
    source: str = ""
    unit: str | None = None
    heading: str = ""
    meant: Meaning = Meaning(None)  # noqa: RUF009
    ignore: Answer = field(default_factory=dict)  # leaves them all out

    @cached_property
    def distinct(self) -> list[str]:
        return list(dict.fromkeys(self.flat))

    def find(self, cell: str) -> Place:
        return self.place(self.flat.index(cell))

    def pick(self, indices: np.ndarray, missing: Callable[[int], str] | None = None) -> "Cells":
        """The cells at a matrix of indices. At -1 there is an empty one, whose place `missing` tells."""
        order = indices.ravel()

        def place(at: int) -> Place:
            if order[at] < 0:
                return Place(missing(at) if missing else self.source)
            return self.place(int(order[at]))

        flat = np.array([*self.flat, ""], dtype=object)[order].tolist()
        return replace(self, flat=flat, width=indices.shape[1], place=place)

    def by_row(self) -> tuple["Cells", int | None]:
        """The first filled cell of each row, and the first cell that differs from that, if any does."""
        if self.width == 1:
            return self, None
        cells = np.array(self.flat, dtype=object).reshape(-1, self.width)
        firsts = (cells != "").argmax(axis=1, keepdims=True) + np.arange(0, cells.size, self.width)[:, None]
        differing = np.flatnonzero((cells != "") & (cells != cells.ravel()[firsts]))
        return self.pick(firsts), next(iter(differing.tolist()), None)

    def values(self, mark: str) -> np.ndarray:
        """NaN where a cell is no number."""
        return values(self.flat, mark).reshape(-1, self.width)


def read_times(cells: Cells, mark: str, empty: object, what: str = "time") -> tuple[np.ndarray, bool]:
    """The times, NaN where a machine is skipped, and whether they were durations, which count in minutes."""
    times, odd = cells.values(mark), [] if are_simple(cells.distinct) else cells.distinct
    written: dict[bool, str] = {}
    for cell in odd:
        found = number(cell)
        if found and found.under(mark) < 0:
            raise InputError(f"{cells.find(cell)}: the {what} {quoted(cell)} is negative.")
        if found and (found.is_duration or found.under(mark)):
            written.setdefault(found.is_duration, cell)
        if not found and not is_blank(cell):
            raise InputError(f"{cells.find(cell)}: {fault_in(cell)}.")
    if len(written) > 1:
        raise InputError(
            f"{cells.find(written[False])}: {quoted(written[False])} has no unit, but "
            f"{cells.find(written[True])} holds the duration {quoted(written[True])}. Write all alike."
        )
    for blank in (cell for cell in odd if empty is None and is_blank(cell) and cell.lower() != "skip"):
        fault = f"{quoted(blank)} is no {what}" if blank else "the cell is empty"
        if what != "time":
            raise InputError(f"{cells.find(blank)}: {fault}.")
        raise Question(f"{cells.find(blank)}: {fault}. The job may skip the machine, or queue.", *BLANKS)
    if empty not in (None, "skip") and np.isnan(times).any():
        skips = np.reshape([cell.lower() == "skip" for cell in cells.flat], times.shape)
        times[np.isnan(times) & ~skips] = empty
    return times, True in written


def fault_in(cell: str) -> str:
    if cell == UNCOMPUTED:
        return "the formula has no stored value. Open the file in a spreadsheet and save it again"
    return f"{quoted(cell)} is {'a date, not a duration' if is_date(cell) else 'not a number'}"


def decimal_mark(blocks: list[Cells], others: list[Cells], separator: str) -> str:
    """For the `blocks` that the problems use, of which the first holds times. The `others` may show it too."""
    marked = [cell for block in blocks for cell in block.distinct if "." in cell or "," in cell]
    if are_simple(marked):
        return "point"
    doubtful = next(
        (cell for cell in marked if (found := number(cell)) and found.under("point") != found.under("comma")),
        None,
    )
    shown = marks_shown_by(marked) or marks_shown_by([cell for block in others for cell in block.distinct])
    if len(shown) == 1 or doubtful is None:
        return max(shown, default="point")
    # Three decimals on every time is a fixed format; thousands marks would leave the small times bare.
    mark, usual = ("point", (",", " ")) if "." in doubtful else ("comma", (";",))
    if not shown and separator in usual and not any(cell.isdecimal() for cell in blocks[0].distinct):
        return mark
    place = next(block.find(doubtful) for block in blocks if doubtful in block.distinct)
    text = f"{place}: the mark in {quoted(doubtful)} may set off decimals or thousands."
    raise Question(text, *either("decimal"))

"""Rows of text cells, from a text file or a sheet, that remember where they came from."""

import re
from collections.abc import Collection, Container, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, reduce
from itertools import pairwise
from typing import NamedTuple

from ..text import cell_name
from .cells import quoted
from .questions import Answer, InputError, ignoring

_RANGE = re.compile(r"([A-Z]{1,3})([1-9]\d{0,8}):([A-Z]{1,3})([1-9]\d{0,8})")


class Row(NamedTuple):
    number: int  # in the file, from 1
    cells: list[str]  # the last is never empty
    skipped: int = 0  # so many rows right above it were taken out, and make no gap

    @property
    def text(self) -> str:
        return " ".join(filter(None, self.cells))

    @property
    def label(self) -> str:
        return next(filter(None, self.cells), "")

    def at(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    def adjoins(self, above: "Row") -> bool:
        return self.number - self.skipped == above.number + 1

    def runs(self) -> list[range]:
        """The columns of each run of filled cells."""
        ends = [at for at, cell in enumerate(["", *self.cells, ""], -1) if not cell]
        return [range(start + 1, end) for start, end in pairwise(ends) if end > start + 1]

    def without(self, columns: Container[int]) -> "Row":
        return self.holding(["" if at in columns else cell for at, cell in enumerate(self.cells)])

    def holding(self, cells: list[str]) -> "Row":
        return Row(self.number, trimmed(cells), self.skipped)


class Place(NamedTuple):
    """Where a cell is: for people, and as the option `ignore` names it and its row."""

    text: str
    cell: str = ""
    row: str = ""

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True)
class Grid:
    rows: list[Row]  # without the empty ones
    separator: str  # " " for any white space, and "" in a sheet
    sheet: str | None = None
    left: int = 0  # how many of the file's columns were cut off before the first
    is_frame: bool = False  # if so, its rows are jobs unless labels say otherwise
    is_hidden: bool = False
    hidden_rows: Collection[int] = ()  # or struck through
    hidden_columns: Collection[int] = ()
    ignored_columns: Collection[int] = ()  # of the table of times
    is_whole: bool = True  # all of its file
    is_a_side: bool = False

    @cached_property
    def width(self) -> int:
        return max([len(row.cells) for row in self.rows], default=0)

    def place(self, row: int, column: int, heading: str = "") -> Place:
        """Both count from 1, in the file."""
        cell = cell_name(row, column)
        text = f"row {row}, column {column}" + ("" if self.separator or self.is_frame else f" ({cell})")
        text += f", {quoted(heading)}" if heading else ""
        cells = "" if self.separator == " " else self.address(f"cell {cell}")  # a name may be several words
        return Place(self.in_sheet(text), cells, self.line(row))

    def line(self, first: int, last: int | None = None) -> str:
        """Rows as the option `ignore` names them, without any table that stands beside these."""
        cells = f"cells {cell_name(first, self.left + 1)}:{cell_name(last or first, self.left + self.width)}"
        return self.address(cells if self.is_a_side else named_rows({first, last or first}))

    def in_sheet(self, text: str) -> str:
        return text if self.sheet is None else f"sheet {quoted(self.sheet)}: {text}"

    def address(self, text: str) -> str:
        """For the option `ignore`."""
        return text if self.sheet is None else f"{self.sheet}!{text}"

    def part(self, rows: Sequence[Row], first: int = 0, end: int | None = None) -> "Grid":
        if first or end is not None:
            rows = [cut for row in rows if (cut := row.holding(row.cells[first:end])).cells]
        is_a_side = self.is_a_side or bool(end)
        is_whole = self.is_whole and len(rows) == len(self.rows) and not is_a_side
        return replace(self, rows=list(rows), left=self.left + first, is_whole=is_whole, is_a_side=is_a_side)

    def blanking(self, cells: Mapping[int, Container[int]]) -> "Grid":
        """Without the cells in these columns of the rows of these numbers."""
        rows = [row.without(cells[row.number]) if row.number in cells else row for row in self.rows]
        return self.part([row for row in rows if row.cells]) if cells else self

    def without(self, numbers: Collection[int]) -> "Grid":
        """As if these rows had never been there."""
        rows, skipped = [], 0
        for row in self.rows if numbers else ():
            if row.number in numbers or not row.cells:
                skipped += 1 + row.skipped
            else:
                rows.append(row._replace(skipped=row.skipped + skipped) if skipped else row)
                skipped = 0
        return self.part(rows) if numbers else self

    def visible(self) -> "Grid":
        columns = {column - 1 for column in self.hidden_columns}
        return self.without(self.hidden_rows).blanking({row.number: columns for row in self.rows if columns})

    def within(self, cells: str | None) -> "Grid":
        if cells is None:
            return self
        rows, columns = parse_range(cells)
        return self.part([row for row in self.rows if row.number in rows], columns.start - 1, columns[-1])

    def ignoring_rows(self, numbers: Sequence[int]) -> Answer:
        return ignoring(self.line(numbers[0], numbers[-1]))

    def as_range(self) -> Answer:
        """The answer that takes every row for a job. It is none if it would cut anything off."""
        extent = f"A{self.rows[0].number}:{cell_name(self.rows[-1].number, self.width)}"
        return {"range": extent} if self.is_whole and self.sheet is None else {}


def named_rows(numbers: Iterable[int]) -> str:
    first, *others = sorted(numbers)
    return f"rows {first}-{others[-1]}" if others else f"row {first}"


def parse_range(cells: object) -> tuple[range, range]:
    """The numbers of the rows and of the columns."""
    if match := _RANGE.fullmatch(str(cells).upper().replace("$", "").strip()):
        left, right = column_number(match[1]), column_number(match[3])
        if left <= right and int(match[2]) <= int(match[4]):
            return range(int(match[2]), int(match[4]) + 1), range(left, right + 1)
    raise InputError(f"range must run from the top left to the bottom right, as B2:F40, not {cells!r:.40}.")


def column_number(letters: str) -> int:
    return reduce(lambda at, sign: 26 * at + ord(sign) - 64, letters, 0)


def trimmed(cells: list[str]) -> list[str]:
    while cells and not cells[-1]:
        cells.pop()
    return cells

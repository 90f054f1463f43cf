"""Rows of text cells, from a text file or a sheet, that remember where they came from."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, reduce
from typing import NamedTuple

from mtco_core.checks import InputError

from .cells import quoted

_RANGE = re.compile(r"([A-Z]{1,3})([1-9]\d{0,8}):([A-Z]{1,3})([1-9]\d{0,8})")


class Row(NamedTuple):
    number: int  # in the file, from 1
    cells: list[str]  # the last is never empty

    @property
    def text(self) -> str:
        return " ".join(filter(None, self.cells))

    @property
    def label(self) -> str:
        return next(filter(None, self.cells), "")

    @property
    def name(self) -> str:
        return f"row {self.number} ({quoted(self.text)})"

    def at(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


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

    @cached_property
    def width(self) -> int:
        return max((len(row.cells) for row in self.rows), default=0)

    def place(self, row: int, column: int) -> str:
        """Both count from 1, in the file."""
        place = f"row {row}, column {column}"
        return place if self.separator or self.is_frame else f"{place} ({_letters(column)}{row})"

    def in_sheet(self, text: str) -> str:
        return text if self.sheet is None else f"sheet {quoted(self.sheet)}: {text}"

    def part(self, rows: Sequence[Row], first: int = 0, end: int | None = None) -> "Grid":
        if first or end is not None:
            rows = [Row(row.number, trimmed(row.cells[first:end])) for row in rows]
        return replace(self, rows=[row for row in rows if row.cells], left=self.left + first)

    def visible(self) -> "Grid":
        rows = [row for row in self.rows if row.number not in self.hidden_rows]
        if hidden := self.hidden_columns:
            shown = (["" if at in hidden else cell for at, cell in enumerate(row.cells, 1)] for row in rows)
            rows = [Row(row.number, trimmed(cells)) for row, cells in zip(rows, shown, strict=True)]
        return self.part(rows)

    def within(self, cells: str | None) -> "Grid":
        if cells is None:
            return self
        rows, columns = parse_range(cells)
        return self.part([row for row in self.rows if row.number in rows], columns.start - 1, columns[-1])

    def span(self, first: int, last: int) -> dict[str, str]:
        """The options that take just the rows of these numbers."""
        width = max(len(row.cells) for row in self.rows if first <= row.number <= last)
        cells = {"range": f"{_letters(self.left + 1)}{first}:{_letters(self.left + width)}{last}"}
        return cells if self.sheet is None else {"sheet": self.sheet} | cells


def parse_range(cells: object) -> tuple[range, range]:
    """The numbers of the rows and of the columns."""
    if match := _RANGE.fullmatch(str(cells).upper().replace("$", "").strip()):
        left, right = column_number(match[1]), column_number(match[3])
        if left <= right and int(match[2]) <= int(match[4]):
            return range(int(match[2]), int(match[4]) + 1), range(left, right + 1)
    raise InputError(f"range must run from the top left to the bottom right, as B2:F40, not {cells!r:.40}.")


def column_number(letters: str) -> int:
    return reduce(lambda at, sign: 26 * at + ord(sign) - 64, letters, 0)


def _letters(column: int) -> str:
    rest, letter = divmod(column - 1, 26)
    return (_letters(rest) if rest else "") + chr(ord("A") + letter)


def trimmed(cells: list[str]) -> list[str]:
    while cells and not cells[-1]:
        cells.pop()
    return cells

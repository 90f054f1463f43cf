"""Rows of text cells, from a text file or a sheet, that remember where they came from."""

from dataclasses import dataclass
from typing import NamedTuple

from .cells import quoted


class Row(NamedTuple):
    number: int  # in the file, from 1
    cells: list[str]  # the last is never empty

    @property
    def text(self) -> str:
        return " ".join(filter(None, self.cells))

    def at(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    def left_out(self, why: str) -> str:
        return f"row {self.number} ({quoted(self.text)}): {why}"


@dataclass(frozen=True)
class Grid:
    rows: list[Row]  # without the empty ones
    separator: str  # " " for any white space, and "" in a sheet
    is_frame: bool = False  # if so, its rows are jobs unless labels say otherwise

    @property
    def width(self) -> int:
        return max((len(row.cells) for row in self.rows), default=0)

    def place(self, row: int, column: int) -> str:
        """Both count from 1."""
        if self.separator:
            return f"row {row}, column {column}"
        letters, rest = "", column
        while rest:
            rest, letter = divmod(rest - 1, 26)
            letters = chr(ord("A") + letter) + letters
        return f"row {row}, column {column} ({letters}{row})"


def trimmed(cells: list[str]) -> list[str]:
    while cells and not cells[-1]:
        cells.pop()
    return cells

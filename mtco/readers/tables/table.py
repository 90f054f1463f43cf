"""A rectangle of cells under one header."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from ..cells import is_blank, is_text, is_value, number, quoted
from ..grid import Grid
from ..times import Cells, marks_shown_by
from ..words import Meaning, meanings

NO_COINCIDENCE = 5  # so many numbers that count up are labels, not times


@dataclass(frozen=True)
class Table:
    grid: Grid
    header: list[str]  # all empty if the file has none
    header_number: int
    units: list[str | None]
    rows: list[list[str]]
    row_numbers: list[int]
    column_numbers: list[int]
    flipped: bool = False  # if so, our rows are the file's columns
    left_out: tuple[str, ...] = ()

    @cached_property
    def columns(self) -> list[Sequence[str]]:
        return list(zip(*self.rows, strict=True))

    @cached_property
    def meanings(self) -> list[Meaning]:
        return meanings(self.header)

    @cached_property
    def numeric(self) -> list[int]:
        """The columns with no more words than numbers."""
        counts = ((sum(map(is_value, cells)), sum(map(is_text, cells))) for cells in self.columns)
        mostly = [at for at, (values, words) in enumerate(counts) if values >= max(words, 1)]
        return [at for at in mostly if not all(map(is_blank, self.columns[at]))]

    def rough(self, column: int) -> list[float]:
        """Good enough to recognise sums and series: what is no number counts as 0."""
        mark = "comma" if self._marks == {"comma"} else "point"
        return [found.under(mark) if (found := number(cell)) else 0 for cell in self.columns[column]]

    @cached_property
    def _marks(self) -> set[str]:
        return marks_shown_by(list({cell for at in self.numeric for cell in self.columns[at]}))

    def cells(self, columns: Sequence[int]) -> Cells:
        rows = [[row[at] for at in columns] for row in self.rows]
        return Cells(rows, lambda row, at: self.place(row, columns[at]))

    def place(self, row: int, column: int) -> str:
        numbers = self.row_numbers[row], self.column_numbers[column]
        place = self.grid.place(*(numbers[::-1] if self.flipped else numbers))
        return f"{place}, {quoted(self.header[column])}" if self.header[column] else place

    def name_of_column(self, column: int) -> str:
        name = f"{'row' if self.flipped else 'column'} {self.column_numbers[column]}"
        return f"{name} ({quoted(self.header[column])})" if self.header[column] else name

    def name_of_row(self, row: int) -> str:
        label = next(filter(None, self.rows[row]), "")
        return f"{'column' if self.flipped else 'row'} {self.row_numbers[row]} ({quoted(label)})"

    def only(self, rows: Iterable[int]) -> "Table":
        kept = list(rows)
        return replace(
            self, rows=[self.rows[at] for at in kept], row_numbers=[self.row_numbers[at] for at in kept]
        )

    def without(self, rows: Sequence[int], why: str) -> "Table":
        if not rows:
            return self
        left_out = (*self.left_out, *(f"{self.name_of_row(row)}: {why}" for row in rows))
        return replace(self.only(sorted(set(range(len(self.rows))) - set(rows))), left_out=left_out)

"""A rectangle of cells under one header."""

from collections.abc import Iterable, Iterator, Sequence
from copy import deepcopy
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain

import numpy as np

from ..cells import IGNORED, is_numeric, marks_shown_by, quoted, values
from ..grid import Grid, Place, Row
from ..limits import check_limit
from ..options import Options
from ..questions import Answer, NoTableError, ReadingLog, Refusal, ignoring
from ..times import Cells
from ..words import (
    Meaning,
    has_word,
    in_brackets,
    meaning,
    meanings,
    per_of,
    rate_in,
    stem_of,
    unit_of,
    without_brackets,
    words_of,
)

NO_COINCIDENCE = 5  # so many numbers that count up are labels, not times


@dataclass(frozen=True)
class Table:
    grid: Grid
    header: list[str]  # all empty if the file has none
    header_number: int
    units: list[str | None]
    columns: list[Sequence[str]]
    row_numbers: list[int]
    column_numbers: list[int]
    log: ReadingLog
    flipped: bool = False  # if so, our rows are the file's columns

    @classmethod
    def under(cls, header: Row, body: list[Row], grid: Grid, ignored: Iterable[int] = ()) -> "Table":
        """Without the columns that are empty or ignored."""
        body = [row for row in body if row.cells[0] != IGNORED]
        rows = [row.cells for row in body]
        width = max(len(header.cells), *map(len, rows), 0)
        if min(map(len, rows), default=width) < width:
            rows = [cells + [""] * (width - len(cells)) for cells in rows]
        cells = list(chain.from_iterable(rows))
        columns = {at: cells[at::width] for at in range(width) if grid.left + at + 1 not in ignored}
        used = [at for at in columns if IGNORED not in header.at(at) and (header.at(at) or any(columns[at]))]
        headings, units = [header.at(at) for at in used], [unit_of(header.at(at)) for at in used]
        numbers = [row.number for row in body], [grid.left + at + 1 for at in used]
        return cls(grid, headings, header.number, units, [columns[at] for at in used], *numbers, ReadingLog())

    def __len__(self) -> int:
        return len(self.row_numbers)

    def row(self, row: int) -> list[str]:
        return [cells[row] for cells in self.columns]

    @cached_property
    def labels(self) -> Sequence[str]:
        if all(self.columns[0]):
            return self.columns[0]
        return [next(filter(None, row), "") for row in zip(*self.columns, strict=True)]

    @cached_property
    def meanings(self) -> list[Meaning]:
        return meanings(self.header)

    @cached_property
    def numeric(self) -> list[int]:
        return [at for at, cells in enumerate(self.columns) if is_numeric(cells)]

    @cached_property
    def rough(self) -> dict[int, np.ndarray]:
        """The numeric columns, good enough to recognise sums and series: what is no number counts as 0."""
        shown = marks_shown_by([cell for cells in self.columns[:200] for cell in cells[:200]])
        mark = max(shown, default="point")
        return {at: np.nan_to_num(values(self.columns[at], mark)) for at in self.numeric}

    def cells(self, columns: Sequence[int]) -> Cells:
        """They are named after the first of the columns."""
        first, width = columns[0], len(columns)
        flat = [""] * (len(self) * width)
        for index, at in enumerate(columns):
            flat[index::width] = self.columns[at]
        unit = next(filter(None, (self.units[at] for at in columns)), None)
        about = self.name_of_column(first), unit, self.header[first], self.meanings[first]

        def place(at: int) -> Place:
            return self.place(at // width, columns[at % width])

        return Cells(flat, width, place, *about, self.ignoring_columns([first]))

    def per(self, column: int) -> str | None:
        """What the column's heading, or a line around the header, says that a time is for. Rates are refused."""
        texts = [self.header[column], *self._captions]
        for at, text in enumerate(texts):
            if rate_in(text, is_heading=not at) or (meaning(text).role == "rate" and not text.split()[6:]):
                advice = "Work out the time for one piece, headed as in (min/pc), or for the whole job."
                raise Refusal(f"{self.name_of_column(column)} holds rates, not times. {advice}")
        return next(filter(None, map(per_of, texts)), None)

    def check_unit(self, columns: list[int], options: Options) -> None:
        """With a clock, times in a unit that we do not know must not pass for minutes."""
        first = self.header[columns[0]]
        if self.units[columns[0]] or options.unit or not (options.begin or options.clock):
            return
        note = in_brackets(first)
        is_unknown = has_word(note, "period") or "d" in words_of(note)
        if columns[1:] and not per_of(first):
            is_shared = {in_brackets(self.header[at]) for at in columns} == {note} and bool(words_of(note))
            is_unknown |= is_shared or has_word(first, "period")
        if is_unknown:
            self.log.ask(
                f"{self.name_of_column(columns[0])}: {quoted(note or first)} is no unit that mtco knows."
                " Give the times in s, min, h or days, and say which in the headings."
            )

    @cached_property
    def _captions(self) -> list[str]:
        taken = set(self.column_numbers) if self.flipped else {self.header_number, *self.row_numbers}
        others = [row.text for row in self.grid.rows[:20] + self.grid.rows[-5:] if row.number not in taken]
        return [self.header[0], *(text for text in others if not text.split()[12:])]

    def setup_columns(self, machines: Iterable[int]) -> dict[int, int]:
        """By machine, the column that is headed like it but for a word such as "setup"."""
        setups = [at for at in self.numeric if self.meanings[at].role == "setup"]
        stems = {at: stem_of(self.header[at]) for at in machines if setups and at not in setups}
        pairs = [(run, at) for at in setups for run in stems if stems[run] == stem_of(self.header[at])]
        return dict(sorted(pairs, key=lambda pair: (-abs(pair[0] - pair[1]), -pair[1])))

    def place(self, row: int, column: int) -> Place:
        numbers = self.row_numbers[row], self.column_numbers[column]
        place = self.grid.place(*(numbers[::-1] if self.flipped else numbers), self.header[column])
        return place._replace(row=self.grid.address(f"column {numbers[0]}")) if self.flipped else place

    def name_of_row(self, row: int) -> str:
        name = f"{'column' if self.flipped else 'row'} {self.row_numbers[row]}"
        return self.grid.in_sheet(f"{name} ({quoted(self.labels[row])})")

    def name_of_column(self, column: int) -> str:
        name = f"{'row' if self.flipped else 'column'} {self.column_numbers[column]}"
        return self.grid.in_sheet(f"{name} ({quoted(self.header[column])})" if self.header[column] else name)

    def ignoring_rows(self, rows: Iterable[int]) -> Answer:
        return ignoring(*(self.place(row, 0).row for row in rows))

    def ignoring_columns(self, columns: Iterable[int]) -> Answer:
        """By heading where that is clear, so that the answer suits next week's file too."""
        names, places = [without_brackets(heading).casefold() for heading in self.header], []
        for at in columns:
            name = without_brackets(self.header[at])
            if self.flipped or names.count(names[at]) > 1 or not name[:1].isalpha() or name[-1].isdecimal():
                name = f"{'row' if self.flipped else 'column'} {self.column_numbers[at]}"
            places.append(self.grid.address(name))
        return ignoring(*places)

    def only(self, rows: Iterable[int]) -> "Table":
        kept = list(rows)
        columns: list[Sequence[str]] = [[cells[at] for at in kept] for cells in self.columns]
        return replace(self, columns=columns, row_numbers=[self.row_numbers[at] for at in kept])

    def without(self, rows: Sequence[int], why: str = "") -> "Table":
        """`why` they are left out, if they are."""
        if len(rows) == len(self):
            raise NoTableError("no processing times were found, only totals and other figures.")
        self.log.left_out += [f"{self.name_of_row(row)}: {why}" for row in rows if why]
        return self.only(sorted(set(range(len(self))) - set(rows))) if rows else self

    def by_problem(self) -> Iterator[tuple[str, "Table"]]:
        """Splits the table at a column that says which problem each row belongs to."""
        column = next((at for at, meant in enumerate(self.meanings) if meant.is_just("problem")), None)
        groups: dict[str, list[int]] = {}
        name = ""
        for row, cell in enumerate(() if column is None else self.columns[column]):
            name = cell or name
            groups.setdefault(name, []).append(row)
        if not groups or len(groups) == len(self) > 1:
            yield "", self
            return
        check_limit("problems", len(groups))
        for name, rows in groups.items():
            if rows[1:] or not meaning(name).is_just("total"):
                yield name, replace(self.only(rows), log=deepcopy(self.log))

"""A rectangle of cells under one header."""

from collections.abc import Iterable, Iterator, Sequence
from copy import deepcopy
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from mtco_core.checks import InputError

from ..cells import are_simple, is_blank, is_text, is_value, marks_shown_by, quoted, values
from ..grid import Grid
from ..limits import check_limit
from ..reading_log import NoTableError, ReadingLog
from ..times import Cells
from ..words import Meaning, meaning, meanings, per_of, rate_in, stated_counts, stem_of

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
    log: ReadingLog
    flipped: bool = False  # if so, our rows are the file's columns

    @cached_property
    def columns(self) -> list[Sequence[str]]:
        return list(zip(*self.rows, strict=True))

    @cached_property
    def labels(self) -> list[str]:
        return [next(filter(None, row), "") for row in self.rows]

    @cached_property
    def meanings(self) -> list[Meaning]:
        return meanings(self.header)

    @cached_property
    def numeric(self) -> list[int]:
        """The columns with no more words than numbers."""
        return [at for at, cells in enumerate(self.columns) if are_simple(cells) or _are_numeric(cells)]

    @cached_property
    def rough(self) -> list[np.ndarray]:
        """The columns, good enough to recognise sums and series: what is no number counts as 0."""
        shown = marks_shown_by([cell for row in self.rows[:200] for cell in row[:200]])
        return [np.nan_to_num(values(cells, max(shown, default="point"))) for cells in self.columns]

    def cells(self, columns: Sequence[int]) -> Cells:
        rows = list(zip(*(self.columns[at] for at in columns), strict=True))
        unit = next(filter(None, (self.units[at] for at in columns)), None)
        source = self.name_of_column(columns[0])
        return Cells(rows, lambda row, at: self.place(row, columns[at]), source, unit)

    def per(self, column: int) -> str | None:
        """Whether the column's heading, or a line around the header, says "per piece" or "per job"."""
        heading = self.header[column]
        if rate := rate_in(heading, is_heading=True) or self._rate_in_captions:
            raise InputError(
                f"{self.name_of_column(column)} is in {quoted(rate)}, which is no unit that mtco knows."
                " Give the time for one piece, as in (min/pc), or for the whole job."
            )
        return per_of(heading) or self._per_in_captions

    @cached_property
    def _rate_in_captions(self) -> str | None:
        return next(filter(None, (rate_in(text, is_heading=False) for text in self._captions)), None)

    @cached_property
    def _per_in_captions(self) -> str | None:
        return next(filter(None, map(per_of, self._captions)), None)

    @cached_property
    def _captions(self) -> list[str]:
        taken = set(self.column_numbers) if self.flipped else {self.header_number, *self.row_numbers}
        others = [row.text for row in self.grid.rows[:20] + self.grid.rows[-5:] if row.number not in taken]
        return [self.header[0], *others]

    @property
    def lists_sizes(self) -> bool:
        """As a table of bounds or results does: it has columns that count jobs and machines."""
        counted = {what for at in self.numeric[:20] for what in stated_counts(f"{self.header[at]}: 1")}
        roles = {meant.role for meant in self.meanings}
        has_times = roles & {"time", "operation"} or any(meant.is_a_machine for meant in self.meanings)
        are_letters = all(len(self.header[at]) == 1 for at in self.numeric)  # machines K, L, M and N
        names_each_row = self.meanings[0].is_just("problem") and len(set(self.labels)) == len(self.rows) > 1
        return len(counted) == 2 and (names_each_row or not (has_times or are_letters))

    def setup_columns(self, machines: Iterable[int]) -> dict[int, int]:
        """By machine, the column that is headed like it but for a word such as "setup"."""
        setups = [at for at in self.numeric if self.meanings[at].role == "setup"]
        stems = {at: stem_of(self.header[at]) for at in machines if setups and at not in setups}
        pairs = [(run, at) for at in setups for run in stems if stems[run] == stem_of(self.header[at])]
        return dict(sorted(pairs, key=lambda pair: (-abs(pair[0] - pair[1]), -pair[1])))

    def place(self, row: int, column: int) -> str:
        numbers = self.row_numbers[row], self.column_numbers[column]
        place = self.grid.place(*(reversed(numbers) if self.flipped else numbers))
        return f"{place}, {quoted(self.header[column])}" if self.header[column] else place

    def name_of_column(self, column: int) -> str:
        name = f"{'row' if self.flipped else 'column'} {self.column_numbers[column]}"
        return f"{name} ({quoted(self.header[column])})" if self.header[column] else name

    def name_of_row(self, row: int) -> str:
        return f"{'column' if self.flipped else 'row'} {self.row_numbers[row]} ({quoted(self.labels[row])})"

    def only(self, rows: Iterable[int]) -> "Table":
        kept = list(rows)
        numbers = [self.row_numbers[at] for at in kept]
        return replace(self, rows=[self.rows[at] for at in kept], row_numbers=numbers)

    def without(self, rows: Sequence[int], why: str = "") -> "Table":
        """`why` they are left out, if they are."""
        if len(rows) == len(self.rows):
            raise NoTableError("no processing times were found, only totals and other figures.")
        self.log.left_out += [f"{self.name_of_row(row)}: {why}" for row in rows if why]
        return self.only(sorted(set(range(len(self.rows))) - set(rows))) if rows else self

    def by_problem(self) -> Iterator[tuple[str, "Table"]]:
        """Splits the table at a column that says which problem each row belongs to."""
        column = next((at for at, meant in enumerate(self.meanings) if meant.is_just("problem")), None)
        groups: dict[str, list[int]] = {}
        name = ""
        for row, cell in enumerate(() if column is None else self.columns[column]):
            name = cell or name
            groups.setdefault(name, []).append(row)
        if not groups or len(groups) == len(self.rows) > 1:
            yield "", self
            return
        check_limit("problems", len(groups))
        for name, rows in groups.items():
            if meaning(name).is_just("total") and len(rows) == 1:
                continue
            yield name, replace(self.only(rows), log=deepcopy(self.log))


def _are_numeric(cells: Sequence[str]) -> bool:
    return sum(map(is_value, cells)) >= max(sum(map(is_text, cells)), 1) and not all(map(is_blank, cells))

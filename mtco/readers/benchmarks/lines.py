"""The rows of a benchmark file, each as a label and some numbers."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..cells import is_value
from ..grid import Grid, Place, Row
from ..limits import LIMITS
from ..questions import Answer
from ..times import Cells
from ..words import meaning

_BEFORE_A_COLON = re.compile(r"(?!\d+:\d\d|[\d.,]+ [\d.,]+ )([^:=]*)[:=](.*)")


class Line(NamedTuple):
    row: int
    label: str  # in a line of prose, all of it
    numbers: list[str]  # mostly: a faulty one among them is reported later
    offset: int = 0  # how many columns come before the numbers

    @property
    def role(self) -> str | None:
        return meaning(self.label).role


class Lines:
    """Parses a row only when it is asked for, since a table is told from its first few."""

    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self._parsed: dict[int, Line] = {}

    def __len__(self) -> int:
        return len(self.grid.rows)

    def __getitem__(self, at: int) -> Line:
        """Beyond either end there are empty lines."""
        if not 0 <= at < len(self):
            return Line(0, "", [])
        if at not in self._parsed:
            self._parsed[at] = _parse(self.grid.rows[at], self.grid.separator)
        return self._parsed[at]

    def with_numbers(self, start: int) -> Iterator[int]:
        return (at for at in range(start, len(self)) if self[at].numbers)

    def run(self, start: int, most: int = LIMITS["rows"]) -> list[Line]:
        """The line, and those right after it that have as many numbers."""
        end, width = start + 1, len(self[start].numbers)
        while end < start + most and len(self[end].numbers) == width > 0:
            end += 1
        return [self[at] for at in range(start, end)]

    def cells(self, lines: Sequence[Line], positions: np.ndarray) -> Cells:
        """A table of the numbers in `lines`, which `positions` counts through from the first to the last."""
        numbers = [number for line in lines for number in line.numbers]

        def place(at: int) -> Place:
            places = [(line.row, line.offset + each) for line in lines for each in range(len(line.numbers))]
            number, before = places[at]
            return self.grid.place(number, self.grid.left + before + 1)

        return Cells(numbers, 1, place).pick(positions)

    def ignoring(self, lines: Sequence[Line]) -> Answer:
        return self.grid.ignoring_rows([line.row for line in lines])


def _parse(row: Row, separator: str) -> Line:
    text = row.text
    if text.startswith("#"):
        return Line(row.number, text, [])
    words = row.cells if separator == " " else text.split()
    if marked := _BEFORE_A_COLON.fullmatch(text):
        label, numbers = marked[1].strip(), marked[2].split()
    else:
        lead = next((at for at, word in enumerate(words) if is_value(word)), len(words))
        label, numbers = " ".join(words[:lead]), words[lead:]
    sample = numbers[:20]
    if 2 * sum(map(is_value, sample)) <= len(sample) - (not label and len(sample) == 2):
        return Line(row.number, text, [])
    return Line(row.number, label, numbers, max(len(row.cells) - len(numbers), 0))

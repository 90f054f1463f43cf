"""Every number of a grid is claimed by a reader, or explained by words beside it, or raises a doubt."""

from collections.abc import Collection, Iterable
from itertools import pairwise

from .cells import is_date, is_figure, is_text
from .grid import Grid, Row
from .reading_log import Advice, ReadingLog
from .words import FACTS, NOT_TIMES, UNMODELLED, meaning, stated_counts

_LONGEST_CAPTION = 6  # words; more are prose
_MOST_NOTES = 3  # short rows with a number each; more are a list of something


class CellUse:
    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self._claims: dict[int, tuple[range, ...]] = {}

    def claim(self, row_numbers: Iterable[int], part: Grid) -> None:
        """Takes these rows, as far as they lie in a part of the grid."""
        first = part.left - self.grid.left
        columns = range(first, first + (self.grid if self.grid.separator == " " else part).width)
        for number in row_numbers:
            self._claims[number] = (*self._claims.get(number, ()), columns)

    def audit(self, log: ReadingLog, shapes: Collection[tuple[int, int]], *advice: Advice) -> None:
        """`shapes` are those of the grid's tables, which a size that it states must agree with."""
        unexplained, listed, caption, last = [], [], None, 0
        for row in map(self._unclaimed, self.grid.rows):
            words = " ".join(cell for cell in row.cells if is_text(cell) and not is_date(cell))
            if words or not row.cells or 0 < last < row.number - 1:
                caption = meaning(words).role if len(words.split()) <= _LONGEST_CAPTION else None
            is_dated = caption in FACTS and any(map(is_date, row.cells))
            last = row.number if is_dated or any(map(is_figure, row.cells)) else 0
            if row.cells and shapes and _states_size(row, shapes, log):
                continue
            if not last or row.cells[0].startswith(("# ", "//")):
                continue
            counts = list(filter(is_figure, row.cells))
            if caption in UNMODELLED and (counts[1:] or caption != "parallel"):
                log.unmodelled(caption, counts, self.grid.in_sheet(row.name))
            elif caption not in FACTS and (caption in NOT_TIMES or _is_prose(row.cells)):
                log.left_out.append(self.grid.in_sheet(f"{row.name}: not times, by the words with it"))
                if caption not in NOT_TIMES and len(row.cells) <= _LONGEST_CAPTION:
                    listed.append(row)
            else:
                unexplained.append(row)
        if unexplained := sorted(unexplained + listed if len(listed) > _MOST_NOTES else unexplained):
            rows = unexplained[0].name + (f" and {len(unexplained) - 1} more" if unexplained[1:] else "")
            text = f"the numbers in {rows} fit nowhere, and are left out."
            log.doubt(self.grid.in_sheet(text), *advice)

    def _unclaimed(self, row: Row) -> Row:
        cells = row.cells.copy()
        for columns in self._claims.get(row.number, ()):
            cells[columns.start : columns.stop] = [""] * len(cells[columns.start : columns.stop])
        return Row(row.number, list(filter(None, cells)))


def _is_prose(cells: list[str]) -> bool:
    """Each number has words of its own, as in "Week 12, year 2026"."""
    return len(cells) > 1 and not any(is_figure(one) and is_figure(other) for one, other in pairwise(cells))


def _states_size(row: Row, shapes: Collection[tuple[int, int]], log: ReadingLog) -> bool:
    counts = stated_counts(row.text)
    if len(counts) == 1 and len(row.text.split()) > 2 * _LONGEST_CAPTION:
        return False
    for axis, what in enumerate(("jobs", "machines")):
        if what in counts and counts[what] not in (found := [shape[axis] for shape in shapes]):
            log.doubt(f"{row.name} states a size, but {found[0]} {what} are read.")
    return bool(counts) or any(row.cells == [str(count)] for shape in shapes for count in shape)

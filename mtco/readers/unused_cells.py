"""Every cell of a grid is claimed by a reader, or is a title or a comment, or is reported here."""

import re
from collections.abc import Collection, Iterable, Sequence
from functools import cached_property
from itertools import pairwise

from .cells import is_date, is_figure, is_no, is_text, tells_a_time
from .drafts import Draft
from .grid import Grid, Row
from .reading_log import ONE_MACHINE, Advice, ReadingLog
from .shop.calendar import heads_a_calendar_row
from .words import FACTS, NOT_TIMES, UNMODELLED, has_word, meaning, name_key, stated_counts

_LONGEST_CAPTION = 6  # words; more are prose
_MOST_NOTES = 3  # short rows with a number each; more are a list of something


class CellUse:
    def __init__(self, grid: Grid, whole: Grid) -> None:
        """`grid` is the `whole` one without the rows of the calendar."""
        self.grid, self._whole = grid, whole
        self.has_calendar = len(grid.rows) < len(whole.rows)
        self._claims: dict[int, tuple[range, ...]] = {}

    def claim(self, row_numbers: Iterable[int], part: Grid) -> None:
        """Takes these rows, as far as they lie in a part of the grid."""
        first = part.left - self.grid.left
        columns = range(first, first + (self.grid if self.grid.separator == " " else part).width)
        for number in row_numbers:
            self._claims[number] = (*self._claims.get(number, ()), columns)

    def audit(
        self, log: ReadingLog, drafts: Sequence[Draft], shapes: Collection[tuple[int, int]], *advice: Advice
    ) -> None:
        """`drafts` are the file's problems. A size that the grid states must be among the `shapes` of its tables."""
        machines = {name_key(name) for draft in drafts for name in draft.machine_names or () if is_text(name)}
        jobs = {name_key(name) for draft in drafts for name in draft.job_names or () if is_text(name)}
        found: dict[str, list[Row]] = {kind: [] for kind in (*_WARNINGS, "words", "notes")}
        caption, last = None, 0
        for row in map(self._unclaimed, self.grid.rows):
            words = " ".join(cell for cell in row.cells if is_text(cell) and not is_date(cell))
            if words or not row.cells or 0 < last < row.number - 1:
                caption = meaning(words).role if len(words.split()) <= _LONGEST_CAPTION else None
            counts = list(filter(is_figure, row.cells))
            last = row.number if counts or any(map(is_date, row.cells)) else 0
            if not row.cells or (shapes and _states_size(row, shapes, log)) or self._is_comment(row):
                continue
            names = set(map(name_key, row.cells))
            if counts and caption in UNMODELLED and (counts[1:] or caption != "parallel"):
                log.unmodelled(caption, counts, self.grid.in_sheet(row.name))
            elif names & machines and names - machines and not (counts and caption in ("figure", "total")):
                found["machines" if name_key(row.label) in machines or last else "words"].append(row)
            elif name_key(row.label) in jobs and row.cells[1:]:
                found["jobs"].append(row)
            elif self._is_dated(row, words, caption):
                found["dates"].append(row)
            elif not counts:
                found["words"].append(row)
            elif caption not in FACTS and (caption in NOT_TIMES or _is_prose(row.cells)):
                log.left_out.append(self.grid.in_sheet(f"{row.name}: not times, by the words with it"))
                if caption not in NOT_TIMES and len(row.cells) <= _LONGEST_CAPTION:
                    found["notes"].append(row)
            else:
                found["numbers"].append(row)
        if len(found["notes"]) > _MOST_NOTES:
            found["numbers"] = sorted(found["numbers"] + found["notes"])
        if found["words"]:
            log.left_out.append(f"{self._name(found['words'])}: words that are not used")
        for kind, (what, fate) in _WARNINGS.items():
            if found[kind]:
                log.ignored.append(self._name(found[kind], what))
                log.doubt(f"{log.ignored[-1]} {fate}", *(advice if kind == "numbers" else ()))

    def _unclaimed(self, row: Row) -> Row:
        cells = row.cells.copy()
        for columns in self._claims.get(row.number, ()):
            cells[columns.start : columns.stop] = [""] * len(cells[columns.start : columns.stop])
        return Row(row.number, list(filter(None, cells)))

    def _is_comment(self, row: Row) -> bool:
        """Or a title: one cell of words. Between spaces, each word is a cell."""
        is_one_cell = len(row.cells) == 1 or self.grid.separator == " "
        are_words = not any(is_figure(cell) or is_date(cell) for cell in row.cells)
        is_calendar = bool(re.match(r"\w+:", row.text)) and has_word("calendar", row.text.partition(":")[0])
        is_calendar |= has_word("closed", row.text) and tells_a_time(row.text)
        return row.cells[0].startswith(("# ", "//")) or (is_one_cell and are_words and not is_calendar)

    def _is_dated(self, row: Row, words: str, caption: str | None) -> bool:
        """The date in a title, or that on which the file was made, cannot change a plan."""
        has_value = not all(map(is_no, row.cells[1:]))
        if has_value and heads_a_calendar_row(row.label) and row.number not in self._above_dates:
            return True  # however its value is written
        is_stamp = caption == "remark" or has_word("stamp", words) or row.number == self._whole.rows[0].number
        could_matter = (
            caption in FACTS or has_word("calendar", f"{row.text} {self.grid.sheet}") or not is_stamp
        )
        return could_matter and any(map(tells_a_time, row.cells))

    @cached_property
    def _above_dates(self) -> set[int]:
        """The rows that head a list of dates."""
        return {row.number for row, below in pairwise(self._whole.rows) if is_date(below.label)}

    def _name(self, rows: list[Row], what: str = "") -> str:
        return self.grid.in_sheet(what + rows[0].name + (f" and {len(rows) - 1} more" if rows[1:] else ""))


_WARNINGS = {
    "numbers": ("the numbers in ", "fit nowhere, and are left out."),
    "dates": (
        "the dates or times in ",
        "are left out. A calendar has rows headed Begin, Shifts and Closed, and dates such as 2027-03-26.",
    ),
    "machines": ("what is said of machines in ", f"is left out. {ONE_MACHINE}"),
    "jobs": ("what is said of jobs in ", "is left out."),
}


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

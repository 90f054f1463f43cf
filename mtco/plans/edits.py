"""What a planner has written into a plan's table: times over ours, and notes."""

import re
from collections.abc import Collection, Iterator, Sequence
from datetime import datetime

import numpy as np

from ..shops.clock import Clock
from ..shops.record import Edit, Note, are_same
from .cells import Table
from .columns import COLUMNS
from .operations import spans_on

# The heading of an added column, such as "Actual start", "End (real)" or "Finished at".
_ACTUAL = re.compile(
    r"(?i)(?:(?:actual|real|ist)[ _-]*)?(?:(start|beg[aiu]n)|end|finish|done|complet)(?!.* by)"
)
_SURELY_ACTUAL = re.compile(r"(?i)(?<![a-z])(?:actual|real|ist)")


def differ(cells: Sequence[datetime | None], ours: Sequence[datetime | None]) -> list[int]:
    """The rows with another moment than ours. A spreadsheet may have dropped the seconds."""
    return [
        row
        for row, (cell, own) in enumerate(zip(cells, ours, strict=True))
        if cell != own
        and cell
        and (own is None or abs((cell - own).total_seconds()) >= (2 if cell.second else 60))
    ]


def edits_in(
    table: Table,
    places: np.ndarray,
    starts: np.ndarray,
    ends: np.ndarray,
    clock: Clock | None,
    day_first: bool,
) -> tuple[Edit, ...]:
    """`places` has each row's job and machine, and `starts` and `ends` what was planned for it."""
    planned = {"start": starts, "end": ends, "duration": ends - starts}
    found: dict[tuple[int, str], Edit] = {}

    def add(row: int, what: str, heading: str, value: float | datetime) -> None:
        job, machine = places[row].tolist()
        edit = Edit(job, machine, what, value, table.cell(row, heading))
        other = found.setdefault((row, what), edit)
        times = [
            clock.working_time(each) if clock and isinstance(each, datetime) else each
            for each in (value, other.value)
        ]
        if not are_same(*times):  # type: ignore[arg-type]
            raise table.question(row, heading, f"contradicts {other.cell}. Keep only one of the two changes.")

    added = {
        heading: "start" if word[1] else "end"
        for heading in table.headings
        if heading not in COLUMNS and (word := _ACTUAL.match(heading))
        if _SURELY_ACTUAL.search(heading)
        or any(when and when.hour for when in table.moments(heading, day_first))
    }
    if clock is not None:
        spans = spans_on(clock, np.nan_to_num(starts), np.nan_to_num(ends))
        ours = dict(zip(("start", "end"), (moments.tolist() for moments in spans), strict=True))
        for heading, what in ({"start_at": "start", "end_at": "end"} | added).items():
            cells = table.moments(heading, day_first)
            unread = (
                row
                for row, cell in enumerate(cells)
                if cell is None and str(table.cells(heading)[row]).strip()
            )
            for row in [*unread, *differ(cells, ours[what])]:
                if (moment := cells[row]) is None or not (moment.hour or moment.minute):
                    example = f"{ours[what][row]:%Y-%m-%d %H:%M}"
                    raise table.question(row, heading, f"needs both a date and a time, such as {example}.")
                add(row, what, heading, moment)
    for heading, what in ({what: what for what in planned} | ({} if clock else added)).items():
        numbers = table.numbers(heading)
        shift = starts if what == "duration" else 0  # a small difference of two large times is inexact
        are_typed = ~np.isnan(numbers + planned[what]) & ~are_same(numbers + shift, planned[what] + shift)
        for row in np.flatnonzero(are_typed).tolist():
            add(row, what, heading, numbers[row].item())
    return tuple(found.values())


def notes_in(
    table: Table, jobs: Sequence[int], machines: Sequence[str | None], known: Collection[str] = COLUMNS
) -> Iterator[Note]:
    """Added columns, comments, and words in the columns that are worked out anew."""
    for heading in table.headings:
        if heading not in known and heading in table:
            for row, text in enumerate(table.texts(heading)):
                if text.strip():
                    yield Note(jobs[row], machines[row], heading, text)
        elif heading in ("late", "setup", "due_at", "slack"):
            words = {
                cell
                for cell in set(table.cells(heading))
                if isinstance(cell, str) and re.search(r"[^\W\d]{3}", cell)
            }
            for row, cell in enumerate(table.cells(heading) if words else ()):
                if cell in words:
                    yield Note(jobs[row], machines[row], "note", cell)
    for row, text in table.comments().items():
        yield Note(jobs[row], machines[row], "note", text)

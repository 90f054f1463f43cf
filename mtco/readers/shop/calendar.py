"""Rows such as "Begin, 2027-01-04 08:00" or "Holiday, 2027-03-26", which stand in for options."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from datetime import date, timedelta
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from mtco_core.checks import InputError

from ...shops.closed_days import closures_in
from ...shops.shifts import DAY_NAMES, changes_in, week_of
from ..cells import is_date, is_figure, is_no, number, tells_a_time
from ..grid import Grid, Row
from ..options import Options
from ..questions import Question, ReadingLog
from ..words import has_word, is_only, is_unit, meaning, unit_of, words_of
from .dates import NO_BEGINNING, Dates, is_moment

_BETWEEN_THE_ENDS = re.compile(
    r" (?:-|/|to|until|bis|au) | ?– ?|\.\.|(?<=[./]\d{4}|\d\d:\d\d)-|(?<=\.\d{4})/"
)
_LABELLED = re.compile(rf"(?i)([^\W\d][^\d:=]*?)(?: ?[:=] ?| (?=\d|{DAY_NAMES.pattern}))(.+)")
_NEAR_AN_END = 200  # rows; the middle of a long table is not searched


class _Entry(NamedTuple):
    grid: Grid
    row: Row
    columns: range
    label: str
    values: list[str]
    heading: Row  # the last row of words alone above it, or else the sheet's name

    def place(self, _cell: str = "") -> str:
        return self.grid.name_of(self.row)

    def fault(self, error: InputError) -> Question:
        return Question(f"{self.place()}: {error}", self.grid.ignoring_rows([self.row.number]))


@lru_cache(maxsize=1024)
def kind_of(label: str) -> str | None:
    """Of a calendar's row, by its label."""
    kinds, words = ("closed", "begin", "unit", "shifts"), DAY_NAMES.sub("", label)
    found = next((kind for kind in kinds if is_only(words, kind, "calendar", "shifts")), None)
    return "shifts" if DAY_NAMES.fullmatch(label) else found


def calendar_in(
    grids: list[Grid], dates: Dates, options: Options, log: ReadingLog
) -> tuple[list[Grid], Options]:
    """The grids without its cells, and the options with what those say."""
    machines = {word for grid in grids for word in _headings_of_times(grid)}
    found: dict[str, list[str]] = {"begin": [], "unit": [], "shifts": [], "closed": []}
    rest = []
    for grid in grids:
        taken: dict[int, range] = {}
        for kind, entry in _entries(grid):
            titles = [grid.sheet or "", *entry.heading.cells[entry.columns.start :][:1]]
            if machines.intersection(words_of(" ".join([entry.label, *entry.values, *titles]))):
                continue  # it is not said of the whole shop
            if kind in ("begin", "unit"):
                texts = _begin(entry, options, dates) if kind == "begin" else _unit(entry)
                texts = texts if found[kind][:1] in ([], texts) else None
            else:
                texts = (
                    _shifts(entry, found[kind]) if kind == "shifts" else _closed(entry, options, dates, log)
                )
            if texts is not None:
                found[kind] += texts
                taken[entry.row.number] = entry.columns
                if has_word(entry.heading.text, "closed", "shifts", "from", "begin"):
                    taken[entry.heading.number] = range(entry.columns.stop + 1)
        rest.append(grid.blanking(taken))
    begin, unit = options.begin or max(found["begin"], default=None), max(found["unit"], default=None)
    if not (begin or options.clock) and (found["closed"] or found["shifts"]):
        raise Question(f"the file has a calendar, {NO_BEGINNING}", {"begin": f"{date.today()} 08:00"})
    shifts, closed = (
        "; ".join(found["shifts"]) or None,
        [*map(str, closures_in(options.closed)), *found["closed"]],
    )
    return rest, replace(
        options, begin=begin, unit=options.unit or unit, shifts=options.shifts or shifts, closed=closed
    )


def _headings_of_times(grid: Grid) -> Iterator[str]:
    """The first word of each, which is enough to tell that a row mentions a machine."""
    for row, below in pairwise(grid.rows[:100]):
        for heading, cell in [*zip(row.cells, below.cells, strict=False), (below.label, below.cells[-1])]:
            is_name = meaning(heading).is_a_machine or (meaning(heading).role is None and heading[2:])
            if (
                is_name
                and is_figure(cell)
                and not (is_moment(cell) or ":" in cell or has_word(heading, "closed"))
            ):
                yield from filter(str.isalpha, words_of(heading)[:1] if not kind_of(heading) else [])


def _entries(grid: Grid) -> Iterator[tuple[str, _Entry]]:
    """With their kinds. A heading passes its kind on, and so does a closed day, to rows without a label."""
    rows = grid.rows[:_NEAR_AN_END] + grid.rows[_NEAR_AN_END:][-_NEAR_AN_END:]
    heading, kind = Row(0, [grid.sheet or ""]), None
    for above, row in pairwise([heading, *rows]):
        if not (row.adjoins(above) or above is heading):
            heading, kind = Row(0, [grid.sheet or ""]), None
        for columns in row.runs()[:3]:
            cells = row.cells[columns.start : columns.stop]
            match = _LABELLED.fullmatch(" ".join(cells)) if grid.separator == " " or not cells[1:] else None
            label, *values = match.groups() if match else cells
            if any(cell.isdecimal() and not is_moment(cell) for cell in values[:9]):
                continue
            is_listed = "closed" in map(kind_of, (*heading.cells[:5], *values[:3]))
            is_listed |= kind == "closed" and (is_moment(label) or not row.cells[0])
            if kind := kind_of(label) or ("closed" if is_listed else None):
                yield kind, _Entry(grid, row, columns, label, values, heading)
        is_setting = kind in ("unit", "shifts") and len(row.cells) == 2
        heading = heading if is_setting or re.search(r"\d", row.text[len(row.label) - 1 :]) else row


def _begin(entry: _Entry, options: Options, dates: Dates) -> list[str] | None:
    value = " ".join(entry.values)
    if not is_moment(value) or sum(map(is_date, entry.values)) > 1:
        return None
    return [str(options.begin or dates.moment(value, entry.place))]


def _unit(entry: _Entry) -> list[str] | None:
    value = " ".join(entry.values).lower()
    return [str(unit_of(value))] if is_unit(value) else None


def _shifts(entry: _Entry, earlier: list[str]) -> list[str] | None:
    """Rows add up, so one may give the working days and the next their hours."""
    text, days = " ".join(entry.values), DAY_NAMES.search(entry.label)
    if days and all(has_word(cell, "closed") or is_no(cell) for cell in entry.values):
        return [] if earlier and DAY_NAMES.match(earlier[0]) else None
    if DAY_NAMES.fullmatch(text):
        earlier.insert(0, text)
        return []
    is_said = has_word(entry.heading.text, "from", "begin") or has_word(entry.row.text, "hours")
    if not re.search(r"\d\D.*\d", text) or (all(map(number, entry.values)) and not is_said):
        return None  # such as "Late, 1:30, 2:00", which may be a job
    text = f"{days[0]} {text}" if days else text
    try:
        week_of(changes_in(text)[0])
    except InputError as error:
        raise entry.fault(error) from None
    return [text]


def _closed(entry: _Entry, options: Options, dates: Dates, log: ReadingLog) -> list[str] | None:
    """Beside the dates there may be only words that give a reason, such as "Good Friday"."""
    cells = [entry.label, *entry.values]
    words = [cell for cell in cells if not is_moment(cell) and kind_of(cell) != "closed"]
    texts = [part.strip() for cell in filter(is_moment, cells) for part in re.split(r";|,(?! \d{4}\b)", cell)]
    is_other = has_word(" ".join(words), "extra", "shifts") or any(map(tells_a_time, words))
    if not texts or is_other or any(map(is_figure, words)):
        return None
    days = [_in_iso_form(text, entry, dates) for text in texts]
    try:
        first, *others = closures_in(days)
    except InputError as error:
        raise entry.fault(error) from None
    if len(others) != 1 or "/" in "".join(days) or others[0].start - first.end < timedelta(1):
        return days
    if has_word(" ".join([entry.heading.text, *words]), "from", "to", "begin"):
        return ["/".join(days)]
    stated = closures_in(options.closed)
    if not all(any(each.start <= day.start < each.end for each in stated) for day in (first, *others)):
        text = f"{entry.place()} may close the shop from {days[0]} to {days[1]}, or on just those two days."
        log.ask(text, {"closed": ["/".join(days)]}, {"closed": days})
    return days


def _in_iso_form(text: str, entry: _Entry, dates: Dates) -> str:
    with suppress(InputError):
        return str(closures_in(text)[0])
    ends = _BETWEEN_THE_ENDS.split(text)
    return "/".join(str(dates.moment(end, entry.place)) if is_moment(end) else end for end in ends)

"""Rows such as "Begin, 2027-01-04 08:00" or "Holiday, 2027-03-26", which stand in for options."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from datetime import date, timedelta
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from ...shops.closed_days import closures_in
from ...shops.shifts import DAY_NAMES, changes_in, week_of
from ..cells import is_date, is_figure, is_no, number, tells_a_time
from ..grid import Grid, Row
from ..options import Options
from ..questions import InputError, Question
from ..words import has_word, is_only, is_unit, meaning, unit_of, words_of
from .dates import NO_BEGINNING, Dates, is_moment

_BETWEEN_THE_ENDS = re.compile(r" (?:-|/|to|until|bis) | ?– ?|\.\.|(?<=[./]\d{4}|\d\d:\d\d)-|(?<=\.\d{4})/")
_LABELLED = re.compile(rf"(?i)([^\W\d][^\d:=]*?)(?: ?[:=] ?| (?=\d|{DAY_NAMES.pattern}))(.+)")
_KINDS = ("closed", "begin", "unit", "shifts")
_NEAR_AN_END = 200  # rows; the middle of a long table is not searched


class _Entry(NamedTuple):
    grid: Grid
    row: Row
    columns: range
    label: str
    values: list[str]
    heading: Row  # the last row of words alone above it, or else the sheet's name

    def place(self, _cell: str = "") -> str:
        return self.grid.in_sheet(f"row {self.row.number}")

    def fault(self, error: InputError) -> Question:
        return Question(f"{self.place()}: {error}", self.grid.ignoring_rows([self.row.number]))


@lru_cache(maxsize=1024)
def kind_of(label: str) -> str | None:
    """Of a calendar's row, by its label."""
    found = (kind for kind in _KINDS if is_only(DAY_NAMES.sub("", label), kind, "calendar", "shifts"))
    return "shifts" if DAY_NAMES.fullmatch(label) else next(found, None)


def calendar_in(grids: list[Grid], dates: Dates, given: Options) -> tuple[list[Grid], Options]:
    """The grids without its cells, and the options with what those say."""
    machines, rest = {word for grid in grids for word in _machine_words(grid)}, []
    found: dict[str, list[str]] = {kind: [] for kind in _KINDS}
    for grid in grids:
        taken: dict[int, range] = {}
        for kind, entry in _entries(grid):
            titles = entry.heading.at(entry.columns.start), grid.sheet or ""
            if machines.intersection(words_of(" ".join([entry.label, *entry.values, *titles]))):
                continue  # it is not said of the whole shop
            if kind in ("begin", "unit"):
                texts = _begin(entry, given, dates) if kind == "begin" else _unit(entry)
                texts = texts if found[kind][:1] in ([], texts) else None
            else:
                texts = _shifts(entry, found[kind]) if kind == "shifts" else _closed(entry, given, dates)
            if texts is not None:
                found[kind] += texts
                taken[entry.row.number] = entry.columns
                if has_word(entry.heading.text, "closed", "shifts", "from", "begin"):
                    taken[entry.heading.number] = range(entry.columns.stop + 1)
        rest.append(grid.blanking(taken))
    begin, unit = (getattr(given, kind) or next(iter(found[kind]), None) for kind in ("begin", "unit"))
    shifts = given.shifts or "; ".join(found["shifts"]) or None
    closed = [*map(str, closures_in(given.closed)), *found["closed"]]
    if not (begin or given.clock) and (found["closed"] or found["shifts"]):
        raise Question(f"there are shifts or closed days, {NO_BEGINNING}", {"begin": f"{date.today()} 08:00"})
    return rest, replace(given, begin=begin, unit=unit, shifts=shifts, closed=closed)


def _machine_words(grid: Grid) -> Iterator[str]:
    """The first word of whatever heads or labels times, which is enough to tell that a row mentions it."""
    for row, below in pairwise(grid.rows[:100]):
        for name, cell in [*zip(row.cells, below.cells, strict=False), (below.label, below.cells[-1])]:
            is_a_name = name[:1].isalpha() and (meaning(name).is_a_machine or not meaning(name).role)
            if is_a_name and _is_an_amount(cell):
                yield from (word for word in words_of(name)[:1] if word[2:].isalpha() and not kind_of(name))


def _is_an_amount(cell: str) -> bool:
    return is_figure(cell) and not is_moment(cell) and ":" not in cell


def _entries(grid: Grid) -> Iterator[tuple[str, _Entry]]:
    """With their kinds. A heading passes its kind on, and so does a closed day, to rows without a label."""
    heading, kind, filled = Row(0, [grid.sheet or ""]), None, set[int]()
    rows = grid.rows[:_NEAR_AN_END] + grid.rows[_NEAR_AN_END:][-_NEAR_AN_END:]
    for above, row in pairwise([heading, *rows]):
        if not (row.adjoins(above) or above is heading) and row.number < above.number + _NEAR_AN_END:
            heading, kind, filled = Row(0, [grid.sheet or ""]), None, set()
        runs = row.runs() if "" in row.cells else [range(len(row.cells))]
        for columns in [*runs[:1], *(run for run in runs[1:3] if run.start - 1 not in filled)]:
            cells = row.cells[columns.start : columns.stop]
            match = _LABELLED.fullmatch(" ".join(cells)) if grid.separator == " " or not cells[1:] else None
            label, *values = match.groups() if match else cells
            is_listed = "closed" in map(kind_of, (*heading.cells[:5], *values[: is_moment(label)]))
            is_listed |= kind == "closed" and (is_moment(label) or not row.cells[0])
            is_listed &= meaning(heading.label).role != "job"
            kind = kind_of(label) or ("closed" if is_listed else None)
            is_a_status = meaning(heading.at(columns.start)).role == "status"
            if kind and not (is_a_status or any(map(_is_an_amount, values[:9]))):
                yield kind, _Entry(grid, row, columns, label, values, heading)
        filled.update(*runs)
        is_setting = kind in ("unit", "shifts") and len(row.cells) == 2
        heading = heading if is_setting or re.search(r"\d", row.text[len(row.label) - 1 :]) else row


def _begin(entry: _Entry, options: Options, dates: Dates) -> list[str] | None:
    value = " ".join(entry.values)
    if not is_moment(value) or sum(map(is_date, entry.values)) > 1:
        return None
    return [str(options.begin or dates.moment(value, entry.place))]


def _unit(entry: _Entry) -> list[str] | None:
    value = " ".join(entry.values).lower()
    value = "days" if value == "d" else value  # anywhere else, a d may be a machine or a due date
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
    if is_date(text) or not re.search(r"\d\D.*\d", text) or (all(map(number, entry.values)) and not is_said):
        return None  # such as "Late, 1:30, 2:00", which may be a job
    text = f"{days[0]} {text}" if days else text
    try:
        week_of(changes_in(text)[0])
    except InputError as error:
        raise entry.fault(error) from None
    return [text]


def _closed(entry: _Entry, options: Options, dates: Dates) -> list[str] | None:
    """Beside the dates there may be only words that give a reason, such as "Good Friday"."""
    cells = [entry.label, *entry.values]
    words = [cell for cell in cells if not is_moment(cell) and kind_of(cell) != "closed"]
    texts = [part.strip() for cell in filter(is_moment, cells) for part in re.split(r";|,(?! \d{4}\b)", cell)]
    is_other = has_word(" ".join(words), "extra", "shifts") or any(map(tells_a_time, words))
    if not texts or is_other or (has_word(entry.label, "from", "to") and not texts[1:]):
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
        raise Question(text, {"closed": ["/".join(days)]}, {"closed": days})
    return days


def _in_iso_form(text: str, entry: _Entry, dates: Dates) -> str:
    with suppress(InputError):
        return str(closures_in(text)[0])
    ends = _BETWEEN_THE_ENDS.split(text)
    return "/".join(str(dates.moment(end, entry.place)) if is_moment(end) else end for end in ends)

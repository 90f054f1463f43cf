"""Rows such as "Begin, 2027-01-04 08:00" or "Holiday, 2027-03-26", which stand in for options."""

import re
from contextlib import suppress
from dataclasses import replace
from datetime import timedelta
from itertools import dropwhile, takewhile

from mtco_core.checks import InputError

from ...shops.closed_days import closures_in
from ..cells import is_date, is_figure, is_text
from ..grid import Grid, Row
from ..options import Options
from ..reading_log import ReadingLog
from ..words import has_word, words_of
from .dates import Timeline, beginning, clock_for, is_moment

_BETWEEN_THE_ENDS = re.compile(r" (?:-|/|to|until|bis|au) |–|\.\.|(?<=\.\d{4})[-/]|(?<=/\d{4})-")


def without_calendar(grids: list[Grid], options: Options, log: ReadingLog) -> tuple[list[Grid], Options]:
    """If nothing says when work begins, the rows stay, and are reported as unused."""
    found: dict[str, str] = {}
    rest, closed = [], []
    for grid in grids:
        rows: list[Row] = []
        is_listing = _says_closed(grid.sheet or "")
        for row in grid.rows:
            name = _name_in(row.label)
            value = _after_the_label(row) if name in ("begin", "shifts", "unit") else ""
            is_listing = _says_closed(name) or (is_listing and (is_date(name) or not rows))
            is_setting = is_moment(value) if name == "begin" else is_text(value.partition(" ")[0])
            if is_setting and found.setdefault(name, value) == value:
                continue
            if is_listing and _is_of_the_whole_shop(row, grids):
                closed.append((grid, row))
            else:
                rows.append(row)
        rest.append(grid.part(rows))
    if "begin" in found:
        found["begin"] = "" if options.begin else beginning(found["begin"], log)
    elif not (options.begin or options.clock):
        return grids, options
    given = {name: getattr(options, name) or value for name, value in found.items()}
    options = replace(options, **given)  # type: ignore[arg-type]
    timeline = Timeline(clock_for(options), None, "point", log)
    days = [day for grid, row in closed for day in _closed_days(row, grid, timeline, log)]
    return rest, replace(options, closed=[*map(str, closures_in(options.closed)), *days])


def heads_a_calendar_row(label: str) -> bool:
    return _name_in(label) in ("begin", "shifts") or _says_closed(label)


def _name_in(label: str) -> str:
    return label.lower().rstrip(":")


def _after_the_label(row: Row) -> str:
    """As far as the next empty cell, beyond which there may be a note."""
    cells = dropwhile(lambda cell: cell in ("", row.label), row.cells)
    return " ".join(takewhile(bool, cells))


def _says_closed(label: str) -> bool:
    words = words_of(label)
    return bool(words) and has_word("closed", label) and all(has_word("calendar", word) for word in words)


def _is_of_the_whole_shop(row: Row, grids: list[Grid]) -> bool:
    """It has dates, and beside them only words that name no machine or job, such as "Good Friday"."""
    first = next((at for at, cell in enumerate(row.cells) if is_moment(cell)), 0)
    cells = [*row.cells[:first], *takewhile(bool, row.cells[first:])]  # beyond a gap there may be a note
    others = {cell for cell in cells if cell and not (is_moment(cell) or _says_closed(cell))}
    tables = (each for grid in grids for each in grid.rows[:100] if not any(map(is_date, each.cells[:2])))
    is_named = any(others.intersection(each.cells) for each in tables if each is not row)
    return any(map(is_moment, row.cells)) and not is_named and not any(map(is_figure, others))


def _closed_days(row: Row, grid: Grid, timeline: Timeline, log: ReadingLog) -> list[str]:
    cells = [
        part.strip() for cell in filter(is_moment, row.cells) for part in re.split(";|,(?! \\d{4}$)", cell)
    ]
    try:
        if any(re.match(r"\d\d?:\d\d", cell) for cell in row.cells):
            raise InputError("write the hours with their date, as in 2027-03-26 12:00/17:00.")
        days = [_in_iso_form(cell, timeline) for cell in cells]
        closures = closures_in(days)
    except InputError as error:
        raise InputError(grid.in_sheet(f"{row.name}: {error}")) from None
    are_two_days = len(closures) == 2 and "/" not in "".join(days)
    if are_two_days and closures[1].start - closures[0].end >= timedelta(1):
        text = f"{row.name} is read as two single days. For all days between them, write {'/'.join(days)}."
        log.doubt(grid.in_sheet(f"{text} For two days, give each a row."))
    return days


def _in_iso_form(text: str, timeline: Timeline) -> str:
    with suppress(InputError):
        return str(closures_in(text)[0])
    ends = [end.strip() for end in _BETWEEN_THE_ENDS.split(text)]
    moments = timeline.moments(ends)
    return "/".join(str(moments.get(end, end)) for end in ends)

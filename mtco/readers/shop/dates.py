"""Dates as people write them, with one order of day and month for the whole file."""

import re
from collections.abc import Callable
from datetime import date, timedelta
from functools import cached_property

from ...dates import DAY_ZERO, YEAR_LAST, parsed_date
from ...shops.clock import SECONDS_IN, Clock, also_closed
from ..cells import is_date, number, quoted
from ..grid import Grid
from ..options import Options, either
from ..questions import InputError, Question

NO_BEGINNING = "but nothing says when work begins. Add a row Begin, or put the right moment in the option."
_SERIALS = range(40_000, 60_000)  # the years 2009 to 2064, as spreadsheets count days
_COMPACT = re.compile(r"20[1-6]\d(?:0[1-9]|1[0-2])[0-3]\d")  # as in 20270104


def clock_for(options: Options, unit: str | None = None, own: Clock | None = None) -> Clock | None:
    """Part by part, the options come first, then what the file says, then `options.clock`."""
    other = own or options.clock
    begin, shifts = options.begin or (other and other.begin), options.shifts or (other and other.shifts)
    if not begin:
        if shifts or options.closed:
            what = "shifts" if shifts else "closed days"
            raise InputError(f"{what} need begin, the date and time at which work starts.")
        return None
    clock = Clock(
        begin, shifts or None, options.unit or unit or (other.unit if other else "min"), options.closed
    )
    if unit and clock.unit != unit:
        raise InputError(f"the file's times are in {unit}, but unit is {options.unit!r}.")
    return also_closed(clock, own or (None if options.begin else options.clock))


def is_moment(cell: str) -> bool:
    """A date, or a number that may stand for one."""
    found = number(cell)
    return int(found.under("point")) in _SERIALS or bool(_COMPACT.fullmatch(cell)) if found else is_date(cell)


def stands_for_none(cell: str) -> bool:
    """Planning systems write a date such as 9999-12-31, which a spreadsheet counts as day 2958465."""
    is_far = is_date(cell) and re.search(r"\b(?:2999|[3-9]\d{3})\b", cell[:18])
    return bool(is_far) or cell in ("2958465", "99991231")


class Dates:
    def __init__(self, grids: list[Grid], options: Options) -> None:
        self._grids, self._order = grids, options.dates

    def moment(self, cell: str, place: Callable[[str], object], mark: str = "point") -> date:
        """A `datetime` if the cell has a time of day."""
        if (found := number(cell)) and not _COMPACT.fullmatch(cell):
            when = DAY_ZERO + timedelta(seconds=round(found.under(mark) * SECONDS_IN["d"]))
            return when if found.under(mark) % 1 else when.date()
        ways = {order: day for order in ("day-first", "month-first") if (day := parsed_date(cell, order))}
        if not ways:
            raise InputError(f"{place(cell)}: {quoted(cell)} is no date. Write it like 2027-01-04 08:00.")
        if len(set(ways.values())) == 1:
            return max(ways.values())
        sign = next(sign for sign in cell if sign in "/.-")
        shown = self._orders_shown.get(sign, {"day-first"} if sign == "." else set())
        if not self._order and len(shown) != 1:
            fault = "the file has dates of both kinds" if shown else "no other date shows which"
            text = f"{place(cell)}: {quoted(cell)} may be {' or '.join(f'{when:%d %B}' for when in ways.values())}"
            raise Question(f"{text}, and {fault}.", *either("dates"))
        return ways[self._order or max(shown)]

    @cached_property
    def _orders_shown(self) -> dict[str, set[str]]:
        """By the sign between a date's numbers."""
        shown: dict[str, set[str]] = {}
        cells = {cell for grid in self._grids for row in grid.rows for cell in row.cells}
        for cell in filter(is_date, cells):
            for first, sign, second in [] if stands_for_none(cell) else YEAR_LAST.findall(cell):
                if min(int(first), int(second)) <= 12 < max(int(first), int(second)) <= 31:
                    shown.setdefault(sign, set()).add("day-first" if int(first) > 12 else "month-first")
        return shown

"""Due, release and ready dates as working time, whether they are written as amounts or on the calendar."""

import re
from dataclasses import dataclass, field
from datetime import date

from ...shops.clock import SECONDS_IN, Clock
from ...shops.fields import NO_DUE_DATE
from ...shops.shifts import hours_in_full
from ..cells import is_blank, is_date, is_fault, number, quoted, values
from ..questions import Question, ReadingLog, ignoring
from ..times import Cells, fault_in
from ..words import has_word
from .dates import NO_BEGINNING, Dates, is_moment, stands_for_none

_TIME_OF_DAY = re.compile(r"([01]?\d|2[0-3]):\d\d(:\d\d)?")
_YEAR = 366


@dataclass
class Timeline:
    """Counts the dates of one problem."""

    clock: Clock | None
    unit: str | None  # of the times, if anything states it
    in_minutes: bool  # the times were written as durations
    total: float  # their sum
    mark: str
    dates: Dates
    log: ReadingLog
    undated: dict[tuple[str, float], str] = field(default_factory=dict)  # as in `Problem`
    on_calendar: list[float] = field(default_factory=list)  # the due dates that are written as dates

    def counted(self, cells: Cells, name: str) -> list[float] | None:
        """For the `Problem`'s field of that name. None, with a question, if they cannot be counted."""
        is_due = name == "due_dates"
        filled = [cell for cell in cells.distinct if not (is_blank(cell) or stands_for_none(cell))]
        words = [cell for cell in filled if not (number(hours_in_full(cell)) or is_date(cell))]
        for cell in words[: 1 if words == filled else 5]:
            place, fault = cells.find(cell), f"{quoted(cell)} is no date or number. Write one, or nothing"
            answer = cells.ignore if words == filled else ignoring(place.cell)
            self.log.ask(f"{place}: {fault_in(cell) if is_fault(cell) else fault}.", answer)
        filled = [cell for cell in filled if cell not in words]
        moments = self._moments(filled, cells)
        if moments and not self.clock:
            days = [str(when)[:10] for when in moments.values() if isinstance(when, date)]
            begin = {"begin": f"{min(days, default=date.today())} 08:00"}
            self.log.ask(f"{cells.source} holds dates, {NO_BEGINNING}", begin, cells.ignore)
            return None
        counts: dict[str, float] = {}
        for cell in filled:
            if self.clock and cell in moments:
                count = self._working_time(self.clock, moments[cell], cell, cells, is_due)
                counts[cell] = count if is_due else max(count, 0)
                if isinstance(moments[cell], str):
                    self.undated[name, counts[cell]] = f"{cells.find(cell)} ({quoted(cell)})"
            elif (amount := self._amount(cell, cells)) is None:
                text = f"{cells.find(cell)}: the unit of {quoted(cell)} cannot be set against the times."
                unit = {"unit": cells.unit} if cells.unit in ("s", "h") and not self.unit else {}
                self.log.ask(f"{text} Write dates, or head both with a unit.", unit, cells.ignore)
                return None
            else:
                counts[cell] = amount
        self.on_calendar += [counts[cell] for cell in cells.flat if is_due and cell in moments]
        none = NO_DUE_DATE if is_due else 0
        return [counts.get(cell, none) for cell in cells.flat] if counts else None

    def _moments(self, filled: list[str], cells: Cells) -> dict[str, date | str]:
        """A number is a date only if all are, and lie far above the total work and near the beginning."""
        numbers = {cell: found for cell in filled if (found := number(hours_in_full(cell)))}
        timed = {cell: hours_in_full(cell) for cell, found in numbers.items() if found.is_duration}
        plain = [cell for cell in numbers if cell not in timed]
        moments: dict[str, date | str] = {}
        if plain and all(map(is_moment, plain)) and float(min(values(plain, self.mark))) > 2 * self.total:
            days = {cell: self.dates.moment(cell, cells.find, self.mark) for cell in plain}
            if not self.clock or min(abs(_days_from(self.clock, when)) for when in days.values()) < _YEAR:
                moments |= days
        clocked = {cell: text for cell, text in timed.items() if ":" in text}
        if all(map(_TIME_OF_DAY.fullmatch, clocked.values())):
            moments |= clocked
        for cell in filter(is_date, filled):
            moments[cell] = self.dates.moment(cell, cells.find)
        return moments

    def _working_time(self, clock: Clock, when: date | str, cell: str, cells: Cells, is_due: bool) -> float:
        if is_due and isinstance(when, date) and _days_from(clock, when) < -_YEAR:
            text = f"{cells.find(cell)}: {quoted(cell)} is read as {when:%Y-%m-%d}, over a year before work begins."
            raise Question(f"{text} Correct one of the two.", ignoring(cells.find(cell).cell))
        return clock.working_time(when, end_of_day=is_due)

    def _amount(self, cell: str, cells: Cells) -> float | None:
        found = number(cell)
        if not found or has_word(cells.heading, "period"):
            return None
        value, unit = found.under(self.mark), "min" if found.is_duration else cells.unit
        if not value or not (unit or self.in_minutes) or unit == (self.unit or "min"):
            return value
        if unit and self.unit and "d" not in (unit, self.unit):
            return round(value * SECONDS_IN[unit] / SECONDS_IN[self.unit], 9)
        return None


def _days_from(clock: Clock, when: date) -> int:
    return when.toordinal() - clock.begin.toordinal()

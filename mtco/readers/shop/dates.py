"""Due, release and ready dates as working time, whether they are written as amounts or on the calendar."""

import re
from datetime import date, datetime, timedelta

from mtco_core.checks import InputError

from ...shops.clock import SECONDS_IN, Clock, also_closed
from ...shops.problem import NO_DUE_DATE
from ..cells import is_blank, is_date, number, quoted
from ..options import Options
from ..reading_log import Question, ReadingLog
from ..times import Cells

_TIME_OF_DAY = re.compile(r"([01]?\d|2[0-3]):\d\d(:\d\d)?")
_SERIALS = range(40_000, 60_000)  # the years 2009 to 2064, as spreadsheets count days
_SERIAL_ZERO = datetime(1899, 12, 30)


def clock_for(options: Options, unit: str | None = None, own: Clock | None = None) -> Clock | None:
    """Part by part, the options come first, then what the file says, then `options.clock`. Closed days add up."""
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


class Timeline:
    """Counts the dates of one problem. A `Question` says why a column of them cannot be counted."""

    def __init__(self, clock: Clock | None, unit: str | None, mark: str, log: ReadingLog) -> None:
        self._clock, self._unit, self._mark, self._log = clock, unit, mark, log

    def counted(self, cells: Cells, is_due: bool, in_minutes: bool, total: float) -> list[float]:
        """`in_minutes`: the times were written as durations. `total` is their sum."""
        undated = {cell for cell in set(cells.flat) if is_blank(cell) or (is_due and _stands_for_none(cell))}
        filled = [cell for cell in dict.fromkeys(cells.flat) if cell not in undated]
        words = [cell for cell in filled if not (number(cell) or is_date(cell))]
        if 0 < len(words) < len(filled):
            text = f"{cells.find(words[0])}: {quoted(words[0])} is no date or number, as the others are."
            raise InputError(f"{text} Write one, or leave the cell empty if there is none.")
        moments = self.moments(filled, total)
        timed = [cell for cell in filled if (found := number(cell)) and found.is_duration]
        if timed and all(map(_TIME_OF_DAY.fullmatch, timed)):
            moments |= self._times_of_day(timed, in_minutes, cells.source)
        counts: dict[str, float] = dict.fromkeys(undated, NO_DUE_DATE if is_due else 0)
        for cell in filled:
            if cell not in moments:
                counts[cell] = self._amount(cell, cells, in_minutes)
            elif self._clock:
                count = self._clock.working_time(moments[cell], end_of_day=is_due)
                counts[cell] = count if is_due else max(count, 0)
            else:
                text = f"{quoted(cell)} is a calendar date, and nothing says when work begins"
                raise Question(text, {"begin": f"{min(map(str, moments.values()))[:10]} 08:00"})
        return [counts[cell] for cell in cells.flat]

    def _amount(self, cell: str, cells: Cells, in_minutes: bool) -> float:
        found = number(cell)
        if not found:
            raise Question(f"{cells.find(cell)} is {quoted(cell)}, not a number")
        value, unit = found.under(self._mark), "min" if found.is_duration else cells.unit
        if value and unit and self._unit and (unit == self._unit or "d" not in (unit, self._unit)):
            return round(value * SECONDS_IN[unit] / SECONDS_IN[self._unit], 9)
        if value and (found.is_duration or in_minutes or "d" in (unit, unit and self._unit)):
            raise Question(f"{quoted(cell)} is not written like the times, so its unit is unclear")
        return value

    def _times_of_day(self, cells: list[str], in_minutes: bool, source: str) -> dict[str, str]:
        if self._clock:
            return {cell: cell for cell in cells}
        text, advice = f"{quoted(cells[0])} may be a time of day", {"begin": f"{date.today()} 08:00"}
        if not in_minutes:
            raise Question(f"{text}, and nothing says when work begins, or in what unit it counts", advice)
        self._log.doubt(f"{source} is counted from the start of work, but {text}.", advice)
        return {}

    def moments(self, cells: list[str], total: float = 0) -> dict[str, date | str]:
        """Of the cells that are dates. A spreadsheet's count of days is one, if it is far above the `total` work."""
        numbers = {cell: found.under(self._mark) for cell in cells if (found := number(cell))}
        if numbers and all(int(days) in _SERIALS and days > 2 * total for days in numbers.values()):
            moments = {cell: _SERIAL_ZERO + timedelta(days) for cell, days in numbers.items()}
            if not self._clock or abs(min(moments.values()) - self._clock.begin) < timedelta(366):
                return {cell: when if numbers[cell] % 1 else when.date() for cell, when in moments.items()}
        texts = list(filter(is_date, cells))
        ways = _calendar_dates(texts) if texts else [[]]
        if self._clock and ways[1:]:
            begin = self._clock.begin.toordinal()
            ways.sort(key=lambda way: sum(abs(when.toordinal() - begin) for when in way))
            text, when = next((text, a) for text, a, b in zip(texts, *ways, strict=True) if a != b)
            self._log.doubt(f"{quoted(text)} is read as {when}. With the year first, there is no doubt.")
        return dict(zip(texts, ways[0], strict=True))


def _stands_for_none(cell: str) -> bool:
    """Planning systems write a date such as 9999-12-31, which a spreadsheet counts as day 2958465."""
    return cell == "2958465" or (is_date(cell) and bool(re.search(r"\b(?:2999|[3-9]\d{3})\b", cell[:18])))


def beginning(text: str, log: ReadingLog) -> str:
    """In ISO form, however a spreadsheet has written it."""
    if found := number(text):
        return str(_SERIAL_ZERO + timedelta(seconds=round(found.under("point") * SECONDS_IN["d"])))
    first, *others = (str(when) for (when,) in _calendar_dates([text]))
    if others:
        log.doubt(f"the beginning {quoted(text)} is read as {first}.", {"begin": others[0]}, {"begin": first})
    return first


def is_moment(text: str) -> bool:
    found = number(text)
    return int(found.under("point")) in _SERIALS if found else is_date(text)


def _calendar_dates(texts: list[str]) -> list[list[date]]:
    """Each way to read them all, the day first or the month. A `date` where there is no time of day."""
    ways = []
    for day_first in (True, False):
        try:
            ways.append([_parsed(text, day_first) for text in texts])
        except (ValueError, OverflowError):
            continue
    if not ways:
        raise Question(f"{quoted(texts[0])} and the others are not all dates like 2027-01-04 08:00")
    return ways[:1] if ways[0] == ways[-1] or "." in texts[0][:6] else ways


def _parsed(text: str, day_first: bool) -> date:
    from dateutil import parser  # few files need it

    plain = re.sub("[年月]", "-", text).replace("日", " ")
    when = parser.parse(plain, dayfirst=day_first and not text[:4].isdecimal(), ignoretz=True)
    first = re.match(r"(\d\d?)[-/.]\d", text)
    if first and int(first[1]) != (when.day if day_first else when.month):
        raise ValueError("dateutil swapped day and month")
    return when if ":" in text else when.date()

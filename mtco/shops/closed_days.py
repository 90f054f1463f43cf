"""Dates and times from text, and the days on which the whole shop is closed."""

import re
from collections.abc import Iterable
from datetime import date, datetime, time, timedelta
from typing import NamedTuple

from mtco_core.checks import InputError

Moment = str | datetime | date | time
Closed = Moment | Iterable[Moment | tuple[Moment, Moment]] | None

_MOMENT = re.compile(
    r"(?:(\d{4})[-/.](\d\d?)[-/.](\d\d?))?[T\s]*(?:(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)?)?", re.ASCII
)
_BETWEEN_THE_ENDS = re.compile(r"(?:/|\.\.|--?|–| to ) ?(?=\d{4}[-/.]|\d\d?:)")


class Closure(NamedTuple):
    start: datetime
    end: datetime

    def __str__(self) -> str:
        first, last = (when.isoformat(" ").removesuffix(":00") for when in self)
        if self.end.time() == time():
            last = str(self.end.date() - timedelta(days=1))
        first = first.removesuffix(" 00:00") if self.start.time() == time() else first
        return first if first == last else f"{first}/{last}"


def closures_in(closed: Closed) -> list[Closure]:
    """In the order of time. A text may list several, between commas or semicolons."""
    items = closed if isinstance(closed, Iterable) and not isinstance(closed, str) else [closed]
    found = set()
    for item in () if closed is None else items:
        text = "/".join(map(_text, item)) if isinstance(item, tuple | list) else _text(item)
        found |= {_closure(part.strip()) for part in re.split("[,;]", text) if part.strip()}
    return sorted(found)


def _text(moment: object) -> str:
    """Spreadsheets and pandas hold a date as its midnight."""
    if isinstance(moment, datetime):
        return str(moment.replace(tzinfo=None)).removesuffix(" 00:00:00")
    return str(moment)


def _closure(text: str) -> Closure:
    ends = [day_and_hour(end, "A closed day") for end in _BETWEEN_THE_ENDS.split(text, maxsplit=1)]
    (first_day, first_hour), (last_day, last_hour) = ends[0], ends[-1]
    if first_day is None or (first_hour and len(ends) == 1):
        raise InputError(
            f"The closed time {text!r:.60} must be a date, or have an end too, as in '2027-03-26 12:00/17:00'."
        )
    if last_day == date.max:
        raise InputError(f"The shop cannot be closed for ever, as {text!r:.60} says.")
    start = midnight(first_day) + (first_hour or timedelta())
    is_whole_day = last_hour is None or len(ends) == 1
    end = midnight(last_day or first_day) + (timedelta(days=1) if is_whole_day else last_hour or timedelta())
    if end <= start:
        raise InputError(f"The closed range {text!r:.60} must end after it starts.")
    return Closure(start, end)


def midnight(day: date) -> datetime:
    return datetime(day.year, day.month, day.day)


def day_and_hour(moment: Moment, what: str) -> tuple[date | None, timedelta | None]:
    """Its day and its time of day, of which one may be missing."""
    if isinstance(moment, datetime | time):
        moment = moment.replace(tzinfo=None).isoformat()
    found = _MOMENT.fullmatch(str(moment).strip())
    try:
        if found is None or not (found[1] or found[4]):
            raise ValueError("it must be written like '2027-01-04 08:00'")
        day = date(int(found[1]), int(found[2]), int(found[3])) if found[1] else None
        if found[4] is None:
            return day, None
        hours, minutes, seconds = int(found[4]), int(found[5]), int(found[6] or 0)
        if (hours, minutes, seconds) != (24, 0, 0):
            time(hours, minutes, seconds)  # checks their ranges
        return day, timedelta(hours=hours, minutes=minutes, seconds=seconds)
    except ValueError as error:
        raise InputError(f"{what} cannot be {moment!r:.40}: {error}.") from None

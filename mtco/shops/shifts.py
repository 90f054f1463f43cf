"""A week's shifts, from text such as "Mon-Fri 08:00-12:00,13:00-17:00; Sat 08:00-12:00"."""

import re
from typing import NamedTuple

import numpy as np

from mtco_core.checks import InputError

DAY = 86_400  # in seconds, as is everything here
WEEK = 7 * DAY
ALWAYS = "00:00-24:00"

_DAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_EVERY_DAY = range(7)
_HOUR = r"(\d{1,2})(?:[:.](\d\d))?"
_PART = re.compile(rf"{_HOUR}\s*-\s*{_HOUR}(?![\d:.])|([a-z]+)(?:\s*-\s*([a-z]+))?:?")
_CHANGE = re.compile(r"\bfrom (\d{4}[-/.][\d\-/.:T ]{3,20}?):\s", re.IGNORECASE)
_NAME = r"(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:days?)?\b"
DAY_NAMES = re.compile(rf"\b{_NAME}(?:\W+(?:(?:to|and) )?{_NAME})*|\bweek(?:day|end)s?\b", re.IGNORECASE)
_TWELVE_HOURS = re.compile(r"(?i)\b(\d\d?)(:\d\d)?(?::00)? ?([ap])\.?m\b\.?")
# Other ways in which people and spreadsheets write days and hours.
_RESPELT = {
    r"[–—−]| (?:to|until|through|thru|bis|a|à|au|al) ": "-",
    r" (?:and|und|&) |/(?= ?[a-z])": ",",
    r"\b(?:from|von|de|du|dal)\b(?= *(?:\d|[a-z]+ *-))": "",  # "from Monday" alone may be when other shifts begin
    r"\buhr\b|(?<=\d)h\b|(?<=:\d\d):00\b|(?<=day)s\b": "",
    r"(?<![\d:-])(\d\d?:\d\d) (?=\d\d?:\d\d(?![\d-]))": r"\1-",
    r"\bweekday\b": "mon-fri",
    r"\bweekends?\b": "sat-sun",
    r"\b24/7\b": ALWAYS,
    r"\bevery day\b": "daily",
    # German, French, Spanish and Italian
    r"\b(?:montag|lun\w*)\b": "mon",
    r"\b(?:di|dienstag|mar\w*)\b": "tue",
    r"\b(?:mi|mittwoch|mer\w*|mi[eé]\w*)\b": "wed",
    r"\b(?:do|donnerstag|jeu\w*|jue\w*|gio\w*)\b": "thu",
    r"\b(?:freitag|ven\w*|vie\w*)\b": "fri",
    r"\bs[aá][mb]\w*": "sat",
    r"\b(?:so|sonntag|dim\w*|dom\w*)\b": "sun",
}
_SEPARATORS = re.compile(r"[\s,;]*")


class Week(NamedTuple):
    """When the shop works. Seconds count from 00:00 on some Monday, and so does the work."""

    spans: list[tuple[int, int]]  # sorted, apart, and within the week

    @property
    def length(self) -> int:
        return sum(end - start for start, end in self.spans)

    def worked_by(self, second: int) -> int:
        weeks, rest = divmod(second, WEEK)
        return weeks * self.length + sum(min(max(rest, start), end) - start for start, end in self.spans)

    def shift_after(self, worked: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """When work goes on after so much of it, and until when."""
        starts, ends = np.array(self.spans).T
        by_the_end = np.cumsum(ends - starts)
        weeks, rest = np.divmod(worked, self.length)
        span = np.searchsorted(by_the_end, rest, side="right")
        end = weeks * WEEK + ends[span]
        return end - (by_the_end[span] - rest), end


def hours_in_full(text: str) -> str:
    """With 16:00 for 4 PM."""

    def in_full(match: re.Match[str]) -> str:
        return f"{int(match[1]) % 12 + 12 * (match[3] in 'pP'):02}{match[2] or ':00'}"

    return _TWELVE_HOURS.sub(in_full, text)


def changes_in(shifts: str) -> tuple[str, list[tuple[str, str]]]:
    """The first week's text, and for each "from DATE TIME:" its moment and the week that follows it."""
    if not isinstance(shifts, str):
        raise _unreadable(shifts, "it must be text")
    first, *rest = (part.strip(" ,;") for part in _CHANGE.split(shifts))
    return first, list(zip(rest[::2], rest[1::2], strict=True))


def week_of(shifts: str) -> Week:
    spans = []
    for day, start, end in _shifts_in(shifts):
        start, end = day * DAY + start, day * DAY + end
        spans.append((start, min(end, WEEK)))
        if end > WEEK:  # Sunday's night shift ends on Monday
            spans.append((0, end - WEEK))
    merged: list[tuple[int, int]] = []
    for start, end in sorted(spans):
        if merged and start <= merged[-1][1]:
            merged[-1] = merged[-1][0], max(end, merged[-1][1])
        else:
            merged.append((start, end))
    return Week(merged)


def _shifts_in(shifts: str) -> list[tuple[int, int, int]]:
    """Each shift's day, start and end. Hours belong to the days last named, or else to every day."""
    text = hours_in_full(shifts.lower())
    for pattern, plain in _RESPELT.items():
        text = re.sub(pattern, plain, text)
    found: list[tuple[int, int, int]] = []
    days, named, previous = list(_EVERY_DAY), [], 0
    for part in _parts(text, shifts):
        if part[5]:
            named += _days(part[5], part[6], shifts)
            continue
        if named:
            days, named, previous = named, [], 0
        start, end = _seconds(part[1], part[2], shifts), _seconds(part[3], part[4], shifts)
        if start in (end, DAY):
            raise _unreadable(shifts, f"{part[0]} is no span of time, and a whole day is 00:00-24:00")
        # A night's hours are written with two digits, so that 9:00-5:00 is not taken for twenty hours.
        ends_after_noon = end < start <= DAY // 2 and (part[4] is None or len(part[3]) == 1)
        starts_after_noon = start < previous <= DAY // 2 and len(part[1]) == 1
        if ends_after_noon or starts_after_noon:
            raise _unreadable(shifts, f"{part[0]} may mean the afternoon, so write it in 24-hour time")
        previous = start
        if end < start:
            end += DAY
        found += [(day, start, end) for day in days]
    if named or not found:
        raise _unreadable(shifts, "the hours are missing")
    return found


def _parts(text: str, shifts: str) -> list[re.Match[str]]:
    parts, end = [], 0
    for part in _PART.finditer(text):
        if not _SEPARATORS.fullmatch(text, end, part.start()):
            break
        parts.append(part)
        end = part.end()
    if not _SEPARATORS.fullmatch(text, end):
        raise _unreadable(shifts, f"{text[end:].strip(' ,;')!r:.40} is neither days nor hours")
    return parts


def _days(first: str, last: str | None, shifts: str) -> list[int]:
    if first == "daily" and last is None:
        return list(_EVERY_DAY)
    start, end = _day(first, shifts), _day(last or first, shifts)
    return [(start + step) % 7 for step in range((end - start) % 7 + 1)]


def _day(word: str, shifts: str) -> int:
    matches = [number for number, name in enumerate(_DAYS) if name.startswith(word)]
    if len(matches) != 1:
        raise _unreadable(shifts, f"{word!r:.40} is no day of the week")
    return matches[0]


def _seconds(hours: str, minutes: str | None, shifts: str) -> int:
    seconds = 3600 * int(hours) + 60 * int(minutes or 0)
    if seconds > DAY or int(minutes or 0) >= 60:
        raise _unreadable(shifts, f"{hours}:{minutes or '00'} is no time of day")
    return seconds


def _unreadable(shifts: object, cause: str) -> InputError:
    return InputError(
        f"The shifts {shifts!r:.80} cannot be read: {cause}."
        " Write them like 'Mon-Fri 08:00-12:00,13:00-17:00; Sat 08:00-12:00'."
    )

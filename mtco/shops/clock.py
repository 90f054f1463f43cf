"""Working time as dates and times of day, and back."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import datetime, time, timedelta
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from mtco_core.checks import InputError, check_choice

from .closed_days import Closed, Closure, Moment, closures_in, day_and_hour, midnight
from .shifts import ALWAYS, DAY, WEEK, Week, changes_in, week_of

SECONDS_IN = {"s": 1, "min": 60, "h": 3600, "d": DAY}
_CALENDAR = np.array([datetime.min, datetime.max], "datetime64[s]")
_AGES = 10**12  # seconds: more than the calendar has, and too few to overflow
_SPELLINGS = {
    "s": ("sec", "secs", "second", "seconds"),
    "min": ("m", "mins", "minute", "minutes"),
    "h": ("hr", "hrs", "hour", "hours"),
    "d": ("day", "days"),
}


class _Period(NamedTuple):
    """A time in which the shifts stay the same. In seconds, from the Monday of the clock's beginning."""

    since: int
    worked: int  # by then, since the clock's beginning
    week: Week
    text: str

    def worked_by(self, second: int) -> int:
        return self.worked + self.week.worked_by(second) - self.week.worked_by(self.since)


@dataclass(frozen=True, init=False)
class Clock:
    """When a problem's time 0 is, and when the shop works.

    The whole shop stops together, and work resumes where it stopped. Times are those on the shop's
    wall, without a time zone.

    Parameters
    ----------
    begin
        A `datetime`, or text such as "2027-01-04 08:00".
    shifts
        Such as "Mon-Fri 08:00-12:00,13:00-17:00; Sat 08:00-12:00". A shift may pass midnight, and
        "; from 2027-01-06 17:00: Mon-Fri 08:00-19:00" changes them all. Without shifts the shop never stops.
    unit
        Of the problem's times: "s", "min", "h", or "d" if there are no shifts.
    closed
        The days on which nobody works, such as `["2027-03-26", "2027-08-02/2027-08-13"]`. A date is a
        whole day. A range includes both ends, and may have times: "2027-12-24 12:00/2027-12-26".

    Raises
    ------
    InputError
        If an argument cannot be read. The message shows how to write it.

    Examples
    --------
    >>> clock = Clock("2027-01-08 08:00", "Mon-Fri 08:00-16:00")
    >>> clock.working_time("2027-01-11 09:00")
    540
    >>> print(clock.end_at(480), "/", clock.start_at(480))
    2027-01-08 16:00:00 / 2027-01-11 08:00:00
    """

    begin: datetime
    shifts: str | None
    unit: str
    closed: tuple[str, ...]

    def __init__(
        self, begin: Moment, shifts: str | None = None, unit: str = "min", closed: Closed = ()
    ) -> None:
        unit = next((short for short, others in _SPELLINGS.items() if unit in others), unit)
        check_choice("unit", unit, SECONDS_IN)
        if unit == "d" and shifts is not None:
            raise InputError("With shifts, a day is no fixed amount of work. Give the times in h or min.")
        day, hour = day_and_hour(begin, "begin")
        if day is None:
            raise InputError(f"begin needs a date too, as in '2027-01-04 08:00', not {begin!r:.40}.")
        vars(self).update(begin=midnight(day) + (hour or timedelta()), shifts=shifts, unit=unit)
        first, changes = changes_in(ALWAYS if shifts is None else shifts)
        periods = [_Period(self._second(self.begin), 0, week_of(first), first)]
        self._shifts: list[_Period]
        self._periods: list[_Period]
        vars(self).update(_shifts=periods, _periods=periods)
        moments = [self.moment(since) for since, _ in changes]
        if moments != sorted(moments):
            raise InputError(f"The shifts {shifts!r:.80} must give their changes in the order of time.")
        for when, (_, text) in zip(moments, changes, strict=True):
            since = max(self._second(when), periods[0].since)
            periods.append(_Period(since, self._worked_by(since), week_of(text), text))
        closures = closures_in(closed)
        vars(self).update(closed=tuple(map(str, closures)), _periods=self._with_closures(closures))

    def moment(self, moment: Moment, end_of_day: bool = False, after: float = 0) -> datetime:
        """The date and time that `working_time` takes these arguments to mean."""
        day, hour = day_and_hour(moment, "A date or time")
        if day is None:
            earliest = self.end_at(after) if after else self.begin
            when = midnight(earliest) + (hour or timedelta())
            return when + timedelta(days=1) if when < earliest else when
        if hour is None:
            hour = timedelta(days=1 if end_of_day else 0)
        return midnight(day) + min(hour, datetime.max - midnight(day))

    def working_time(self, moment: Moment, end_of_day: bool = False, after: float = 0) -> int | float:
        """The working time from `begin` to a moment, which is negative for an earlier one.

        Parameters
        ----------
        moment
            A `datetime`, a `date`, a `time`, or one of them as text, with the year first.
        end_of_day
            Whether a date without a time means the end of that day, as a due date does, or its start.
        after
            A time without a date is the first such time from this working time on.

        Returns
        -------
        int or float
            In the clock's unit.

        Raises
        ------
        InputError
            If `moment` is no date or time.
        """
        seconds = self._worked_by(self._second(self.moment(moment, end_of_day, after)))
        whole, rest = divmod(seconds, SECONDS_IN[self.unit])
        return seconds / SECONDS_IN[self.unit] if rest else whole

    def start_at(self, working_time: float) -> datetime:
        """When work that starts at `working_time` does, to the second: after a break, not before it."""
        return self.moments([working_time]).item()

    def end_at(self, working_time: float) -> datetime:
        """When work that ends at `working_time` does, to the second: before a break, not after it."""
        return self.moments([working_time], are_ends=True).item()

    def moments(self, working_times: ArrayLike, are_ends: bool = False) -> np.ndarray:
        """`start_at` or `end_at` of many times at once, as `numpy.datetime64`."""
        times = np.asarray(working_times, float)
        step_back = (times != 0) & are_ends  # to the last second that was worked
        worked = np.rint((times * SECONDS_IN[self.unit]).clip(-_AGES, _AGES)).astype(np.int64) - step_back
        found = np.datetime64(self._monday, "s") + (self._shift_after(worked)[0] + step_back)
        if (beyond := (found < _CALENDAR[0]) | (found > _CALENDAR[1])).any():
            raise InputError(
                f"{times[beyond][0]:.15g} {self.unit} from {self.begin} is past the calendar's end."
                " Is the unit right?"
            )
        return found

    def breaks(self, until: float) -> Iterator[float]:
        """The working times between 0 and `until` at which the shop stops."""
        worked, unit, last = 0, SECONDS_IN[self.unit], self._periods[-1]
        while worked < last.worked or last.week.length < WEEK:
            start, end = self._shift_after(np.array([worked]))[:, 0].tolist()
            worked += end - start
            if worked >= until * unit:
                return
            if self._shift_after(np.array([worked]))[0, 0] != end:
                yield worked / unit

    def after(self, earlier: "Clock", now: datetime) -> "Clock":
        """The `earlier` clock until `now`, and this one from then on, or from a change that it dates itself."""
        ours, theirs = self._dated_shifts(), earlier._dated_shifts()
        change = min([now, *(since for since, _ in ours[1:])])
        past = [(since, period) for since, period in theirs if since < change]
        in_force = [period for since, period in ours[1:] if since <= change] or [ours[0][1]]
        steps = [*past, (change, in_force[-1]), *(step for step in ours[1:] if step[0] > change)]
        texts = [
            f"from {since.isoformat(' ').removesuffix(':00')}: {period.text}"
            for (_, before), (since, period) in pairwise(steps)
            if period.week != before.week
        ]
        shifts = "; ".join([steps[0][1].text, *texts])
        were_closed = (
            Closure(start, min(end, now)) for start, end in closures_in(earlier.closed) if start < now
        )
        own = closures_in(self.closed)
        kept = [str(old) for old in were_closed if not any(a <= old.start and old.end <= b for a, b in own)]
        begin = min(self.begin, earlier.begin)
        return Clock(begin, None if shifts == ALWAYS else shifts, self.unit, [*self.closed, *kept])

    def _dated_shifts(self) -> list[tuple[datetime, _Period]]:
        return [(self._monday + timedelta(seconds=period.since), period) for period in self._shifts]

    def as_json(self) -> dict[str, Any]:
        """The arguments that make this clock."""
        closed = {"closed": list(self.closed)} if self.closed else {}
        return {"begin": self.begin.isoformat(), "shifts": self.shifts, "unit": self.unit, **closed}

    def _with_closures(self, closures: list[Closure]) -> list[_Period]:
        """The shifts, cut by a period without any for each closure."""
        steps: Counter[int] = Counter()  # by how many the closures in force grow at each second
        for closure in closures:
            steps.update({self._second(closure.start): 1, self._second(closure.end): -1})
        changes = {period.since: period for period in self._shifts}
        shift, n_closures, seconds = self._shifts[0], 0, sorted({*steps, *changes})
        periods = [shift._replace(since=seconds[0])]
        for second in seconds:
            shift, n_closures = changes.get(second, shift), n_closures + steps[second]
            week = Week([]) if n_closures else shift.week
            periods.append(_Period(second, periods[-1].worked_by(second), week, shift.text))
        before = next(period.worked for period in periods if period.since == self._shifts[0].since)
        return [period._replace(worked=period.worked - before) for period in periods]

    @property
    def _monday(self) -> datetime:
        return midnight(self.begin) - timedelta(days=self.begin.weekday())

    def _second(self, when: datetime) -> int:
        return round((when - self._monday).total_seconds())

    def _worked_by(self, second: int) -> int:
        at = bisect_right(self._periods, second, 1, key=lambda period: period.since)
        return self._periods[at - 1].worked_by(second)

    def _shift_after(self, worked: np.ndarray) -> np.ndarray:
        """Two rows: the second at which work goes on after so much of it, and that of the next break or change."""
        periods, found = self._periods, np.empty((2, len(worked)), np.int64)
        places = np.searchsorted([period.worked for period in periods[1:]], worked, side="right")
        for at in np.flatnonzero(np.bincount(places)).tolist():
            period, are_in = periods[at], places == at
            in_weeks = worked[are_in] - period.worked + period.week.worked_by(period.since)
            start, end = period.week.shift_after(in_weeks)
            found[:, are_in] = start, end.clip(max=periods[at + 1].since) if at + 1 < len(periods) else end
        return found


def also_closed(clock: Clock, other: Clock | None) -> Clock:
    """With the other's closed days too."""
    return replace(clock, closed=clock.closed + other.closed) if other and other.closed else clock


def is_time_of_day(moment: object) -> bool:
    """Whether it is one without a date."""
    return isinstance(moment, str | time) and day_and_hour(moment, "A date or time")[0] is None

"""Working time as dates and times of day, and back."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import datetime, time, timedelta
from typing import Any, NamedTuple

from mtco_core.checks import InputError, check_choice

from .closed_days import Closed, Closure, Moment, closures_in, day_and_hour, midnight
from .shifts import ALWAYS, DAY, WEEK, Week, changes_in, week_of

SECONDS_IN = {"s": 1, "min": 60, "h": 3600, "d": DAY}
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
        return self._moment(working_time, before_break=False)

    def end_at(self, working_time: float) -> datetime:
        """When work that ends at `working_time` does, to the second: before a break, not after it."""
        return self._moment(working_time, before_break=working_time != 0)

    def breaks(self, until: float) -> Iterator[float]:
        """The working times between 0 and `until` at which the shop stops."""
        worked, unit, last = 0, SECONDS_IN[self.unit], self._periods[-1]
        while worked < last.worked or last.week.length < WEEK:
            start, end = self._shift_after(worked)
            worked += end - start
            if worked >= until * unit:
                return
            if self._shift_after(worked)[0] != end:
                yield worked / unit

    def after(self, earlier: "Clock", change: datetime) -> "Clock":
        """With the `earlier` clock's shifts until `change`, unless these say themselves when they changed."""
        past = [period for period in earlier._shifts if period.since < earlier._second(change)]
        if len(self._shifts) > 1 or not past:
            return self
        (own,) = self._shifts
        changes = [(earlier._monday + timedelta(seconds=period.since), period.text) for period in past[1:]]
        if own.week != past[-1].week:
            changes.append((change, own.text))
        if not changes:
            return self
        texts = [f"from {when.isoformat(' ').removesuffix(':00')}: {text}" for when, text in changes]
        return replace(self, shifts="; ".join([past[0].text, *texts]))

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

    def _shift_after(self, worked: int) -> tuple[int, int]:
        """The second at which work goes on after so much of it, and that of the next break or change."""
        at = bisect_right(self._periods, worked, 1, key=lambda period: period.worked)
        period, later = self._periods[at - 1], self._periods[at : at + 1]
        start, end = period.week.shift_after(worked - period.worked + period.week.worked_by(period.since))
        return start, min(end, later[0].since) if later else end

    def _moment(self, working_time: float, before_break: bool) -> datetime:
        step_back = 1 if before_break else 0  # to the last second that was worked
        start, _ = self._shift_after(round(working_time * SECONDS_IN[self.unit]) - step_back)
        try:
            return self._monday + timedelta(seconds=start + step_back)
        except OverflowError:
            raise InputError(
                f"{working_time} {self.unit} from {self.begin} is past the calendar's end. Is the unit right?"
            ) from None


def also_closed(clock: Clock, other: Clock | None) -> Clock:
    """With the other's closed days too."""
    return replace(clock, closed=clock.closed + other.closed) if other and other.closed else clock


def is_time_of_day(moment: object) -> bool:
    """Whether it is one without a date."""
    return isinstance(moment, str | time) and day_and_hour(moment, "A date or time")[0] is None

from datetime import date, datetime, timedelta

import pytest

from mtco import Clock, InputError, Problem, Schedule, timetable

OFFICE = Clock("2027-01-04 08:00", "Mon-Fri 08:00-12:00,13:00-17:00")  # a Monday


@pytest.mark.parametrize(
    ("shifts", "works"),
    [
        (None, lambda day, hour: True),
        ("Mon-Fri 08:00-12:00,13:00-17:00", lambda day, hour: day < 5 and 8 <= hour < 17 and hour != 12),
        ("6-14, 12:00–22:00", lambda day, hour: 6 <= hour < 22),
        ("Sun 22:00-06:00", lambda day, hour: (day == 6 and hour >= 22) or (day == 0 and hour < 6)),
        (
            "sat-monday 0:00-24:00; We,Thu 9-10",
            lambda day, hour: day in (5, 6, 0) or (day in (2, 3) and hour == 9),
        ),
    ],
)
def test_the_clock_agrees_with_counting_hour_by_hour(shifts, works):
    check_hour_by_hour(shifts, lambda hour: works(hour.weekday(), hour.hour))


@pytest.mark.parametrize("change", ["2027-01-01", "2027-01-07 10:00", "2027-01-07 16:00", "2027-01-09"])
def test_shifts_may_change_at_any_moment(change):
    def works(hour):
        if hour < datetime.fromisoformat(change):
            return hour.weekday() < 5 and 8 <= hour.hour < 16
        return 6 <= hour.hour < 18 or hour >= datetime(2027, 1, 20)

    check_hour_by_hour(f"Mon-Fri 8-16; from {change}: 6-18; from 2027-01-20: 0-24", works)


def check_hour_by_hour(shifts, works):
    clock = Clock("2027-01-06 12:00", shifts, "h")
    hours = [clock.begin + timedelta(hours=step) for step in range(24 * 20)]
    worked = [hour for hour in hours if works(hour)]
    ends = [hour + timedelta(hours=1) for hour in worked]
    assert [clock.start_at(count) for count in range(len(worked))] == worked
    assert [clock.end_at(count + 1) for count in range(len(worked))] == ends
    assert [clock.working_time(hour) for hour in hours] == [
        sum(end <= hour for end in ends) for hour in hours
    ]
    stops = [count for count in range(1, len(worked)) if ends[count - 1] != worked[count]]
    assert list(clock.breaks(len(worked))) == stops


def test_a_date_or_a_time_alone():
    assert OFFICE.working_time("2027-01-05") == 480
    assert OFFICE.working_time(date(2027, 1, 5), end_of_day=True) == 960
    assert OFFICE.working_time("12:30") == 240
    assert OFFICE.working_time("09:00", after=100) == 540
    assert OFFICE.working_time(datetime(2027, 1, 1, 16)) == -60


def test_a_problem_with_a_clock_takes_dates_and_its_plan_gives_them():
    problem = Problem(
        [[240, 30], [10, 0]],
        due_dates=["13:15", "2027-01-04"],
        release_dates=["2026-12-24", 0],
        clock=OFFICE.as_json(),
    )
    first, second, *_ = timetable(Schedule(problem, [0, 1]))
    assert (first["start_at"], first["end_at"]) == ("2027-01-04T08:00:00", "2027-01-04T12:00:00")
    assert (second["start_at"], second["due_at"]) == ("2027-01-04T13:00:00", "2027-01-04T13:15:00")
    assert second["late"] == 15


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"begin": "soon"}, "begin cannot be 'soon'"),
        ({"begin": "04/01/2027"}, "written like"),
        ({"begin": "2027-02-30"}, "begin cannot be"),
        ({"begin": "08:00"}, "needs a date"),
        ({"shifts": ""}, "hours are missing"),
        ({"shifts": "Mon-Fri"}, "hours are missing"),
        ({"shifts": "Mon-Fry 08:00-16:00"}, "'fry' is no day"),
        ({"shifts": "Mon 08:00-25:00"}, "25:00 is no time"),
        ({"shifts": "Mon 08:00"}, "neither days nor hours"),
        ({"shifts": "Mon 08:00-08:00"}, "no span"),
        ({"shifts": "Mon 9-5"}, "24-hour"),
        ({"shifts": "Mon 9:00-5:30"}, "24-hour"),
        ({"shifts": "Mon 8:00-12:00,1:00-5:00"}, "1:00-5:00 may mean the afternoon"),
        ({"shifts": "8-16; from 2027-02-01: 6-18; from 2027-01-11: 6-22"}, "order of time"),
        ({"shifts": "8-16; from Monday: 6-18"}, "cannot be read"),
        ({"shifts": 8}, "must be text"),
        ({"unit": "weeks"}, "unit must be"),
        ({"unit": "days", "shifts": "8-16"}, "in h or min"),
    ],
)
def test_what_cannot_be_read_is_refused_with_the_cause(arguments, cause):
    with pytest.raises(InputError, match=cause):
        Clock(**{"begin": "2027-01-04"} | arguments)

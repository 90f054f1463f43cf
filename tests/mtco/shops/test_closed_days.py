from datetime import datetime, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mtco
from mtco import Clock, InputError, Problem, solve

SHOP = "Job,Lathe,Oven\nHub,300,200\nAxle,250,150\n\nBegin,2027-05-03 08:00\nShifts,Mon-Fri 08:00-16:00\n"
BEGIN = datetime(2027, 5, 3, 8)


@given(st.lists(st.tuples(st.integers(-30, 300), st.integers(1, 90)), max_size=4), st.integers(0, 400))
def test_working_time_is_the_count_of_open_hours(ranges, hours):
    closed = [(BEGIN + timedelta(hours=at), BEGIN + timedelta(hours=at + length)) for at, length in ranges]
    clock = Clock(
        BEGIN, "Mon-Fri 08:00-16:00", "h", [f"{a:%Y-%m-%d %H:%M}/{b:%Y-%m-%d %H:%M}" for a, b in closed]
    )
    moments = [BEGIN + timedelta(hours=hour) for hour in range(hours)]
    in_shift = [when for when in moments if when.weekday() < 5 and 8 <= when.hour < 16]
    worked = [when for when in in_shift if not any(start <= when < end for start, end in closed)]
    assert clock.working_time(BEGIN + timedelta(hours=hours)) == len(worked)
    assert [clock.start_at(hour) for hour in range(len(worked))] == worked


@pytest.mark.parametrize(
    ("rows", "closed"),
    [
        ("Holiday,2027-05-04", ("2027-05-04",)),
        ("Public holiday:,Spring day,04.05.2027", ("2027-05-04",)),
        ("Closed,2027-05-04/2027-05-06\nClosed,2027-05-10", ("2027-05-04/2027-05-06", "2027-05-10")),
        ("Shutdown,14.05.2027 - 18.05.2027", ("2027-05-14/2027-05-18",)),
        ("Holidays\n2027-05-04\n2027-05-17,Whit Monday", ("2027-05-04", "2027-05-17")),
    ],
)
def test_a_file_gives_closed_days(tmp_path, rows, closed, recwarn):
    (tmp_path / "shop.csv").write_text(SHOP + rows)
    assert mtco.read(tmp_path / "shop.csv")[0].clock.closed == closed
    assert not recwarn


@pytest.mark.parametrize("closed", ["2027-05-07/2027-05-04", "soon", "12:00"])
def test_a_range_that_makes_no_sense_is_refused(closed):
    with pytest.raises(InputError):
        Clock(BEGIN, closed=closed)


@pytest.mark.parametrize("extension", ["json", "csv", "xlsx"])
def test_plans_store_them_charts_mark_them_and_replans_keep_those_of_the_past(tmp_path, extension):
    (tmp_path / "shop.csv").write_text(SHOP)
    (plan,) = solve(mtco.read(tmp_path / "shop.csv", closed=["2027-05-04"]))
    mtco.save_plan(plan, tmp_path / f"plan.{extension}")
    (loaded,) = mtco.load_plan(tmp_path / f"plan.{extension}")
    assert mtco.timetable(loaded)[-1]["end_at"] == "2027-05-05T11:40:00"
    assert any("Closed 2027-05-04" in text.get_text() for text in mtco.gantt(loaded).axes[0].texts)
    for now, end in {
        "not-started": "04T11:40",
        "2027-05-03 09:00": "04T11:40",
        "2027-05-04 10:00": "04T13:40",
        "2027-05-05 09:00": "05T11:40",
    }.items():
        (again,) = solve(mtco.read(tmp_path / "shop.csv"), start=loaded, now=now)
        assert mtco.timetable(again)[-1]["end_at"] == f"2027-05-{end}:00"


def test_a_due_date_on_a_closed_day_is_the_end_of_the_work_before_it():
    clock = Clock(BEGIN, "Mon-Fri 08:00-16:00", closed="2027-05-04")
    assert Problem([[1]], ["2027-05-04"], clock=clock).due_dates.tolist() == [480]

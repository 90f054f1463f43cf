"""The rows that say when a shop works, and the conventions of its dates."""

import pytest

from mtco import Clock
from tests.mtco.readers.samples import workbook

SHOP = "Job,Lathe,Oven,Due\nHub,200,450,{}\nAxle,350,150,{}\n\n"
DATED = SHOP.format("2027-05-04", "2027-05-06")
BEGUN = f"{DATED}Begin,2027-05-03 08:00\n"
TWO_WEEKS = [f"2027-05-{day:02} {hour:02}:30" for day in range(3, 17) for hour in range(24)]


@pytest.mark.parametrize(
    "row",
    [
        "Start,2027-05-03 08:00",
        "Planning start:,Mon 3 May 2027 8am",
        "Start date,2027-05-03,08:00",
        "Start: 2027-05-03 08:00",
        "Beginn,03.05.2027 08:00",
    ],
)
def test_a_beginning_in_other_words(problem, row):
    assert problem(DATED + row).clock == Clock("2027-05-03 08:00")


@pytest.mark.parametrize(
    "rows",
    [
        "Working hours,Mon-Fri 07:00-15:00",
        "Opening hours,Monday to Friday,7 AM - 3 PM",
        "Arbeitszeit,Mo-Fr 07:00-15:00 Uhr",
        "Hours,07:00-15:00\nWork days,Mon-Fri",
        "Shift 1,Weekdays 07:00-11:00\nShift 2,Weekdays 11:00-15:00",
        "\nDay,From,To\nMon-Thu,07:00,15:00\nFri,7:00:00,15:00:00\nSat,closed",
    ],
)
def test_shifts_in_other_words(problem, rows):
    clock, plain = problem(BEGUN + rows).clock, Clock("2027-05-03 08:00", "Mon-Fri 07:00-15:00")
    assert list(map(clock.working_time, TWO_WEEKS)) == list(map(plain.working_time, TWO_WEEKS))


@pytest.mark.parametrize(
    ("rows", "closed"),
    [
        ("Holiday,2027-05-06\n,2027-05-17", ("2027-05-06", "2027-05-17")),
        ("Holidays\n2027-05-06,Ascension\nWhit,2027-05-17", ("2027-05-06", "2027-05-17")),
        ("\nShutdown,From,To\nSpring,2027-05-06,2027-05-11", ("2027-05-06/2027-05-11",)),
        ("Plant closed,6 May 2027 to 11 May 2027", ("2027-05-06/2027-05-11",)),
        ("Closed,2027-05-06 12:00-15:00", ("2027-05-06 12:00/2027-05-06 15:00",)),
    ],
)
def test_closed_days_in_other_words(problem, rows, closed):
    assert problem(BEGUN + rows).clock.closed == closed


@pytest.mark.parametrize(
    "row",
    [
        "Extra shift,2027-05-08 06:00-12:00",
        "Audit,2027-05-07",
        "2027-05-08,Overtime",
        "Closed,2027-05-07,Oven",
    ],
)
def test_the_row_below_a_holiday_closes_nothing(answered, row):
    assert answered(f"{BEGUN}Holiday,2027-05-06\n{row}", ignore=["row 7"]).clock.closed == ("2027-05-06",)


def test_two_dates_may_be_a_range(answered):
    for closed in (["2027-05-06/2027-05-11"], ["2027-05-06", "2027-05-11"]):
        found = answered(f"{BEGUN}Closure,2027-05-06,2027-05-11", closed=closed)
        assert found.clock.end_at(20_000) == Clock("2027-05-03 08:00", closed=closed).end_at(20_000)
        assert found.ignored == ()


def test_the_calendar_of_one_machine_is_not_the_shops(refusal):
    orders = [line.split(",") for line in BEGUN.splitlines()]
    assert "sheet 'Oven'" in refusal(workbook(Orders=orders, Oven=[["Shifts", "Mon-Fri 06:00-14:00"]]))


def test_shifts_need_a_beginning(refusal):
    assert "--begin" in refusal(SHOP.format(300, 900) + "Shifts,Mon-Fri 08:00-16:00")


def test_an_earlier_plan_closes_days_only_for_a_file_without_a_calendar(problem):
    earlier = Clock("2027-05-03 08:00", closed="2027-05-05")
    assert problem(BEGUN, clock=earlier).clock.closed == ()
    assert problem(DATED, clock=earlier).clock.closed == ("2027-05-05",)


def test_one_date_settles_day_and_month_for_all(problem, answered):
    right = problem(BEGUN + "Holiday,2027-05-17")
    assert problem(SHOP.format("5/4/2027", "5/6/2027") + "Begin,5/3/2027 8:00\nHoliday,5/17/2027") == right
    assert problem(SHOP.format("4/5/27", "6/5/27") + "Begin,3/5/27 8:00\nHoliday,17/5/27") == right
    assert problem(SHOP.format(20270504, 20270506) + "Begin,3.5.2027 8:00\nHoliday,17.5.2027") == right
    open_order = SHOP.format("5/4/2027", "5/6/2027") + "Begin,5/3/2027 8:00\nHoliday,2027-05-17"
    assert answered(open_order, dates="month-first") == right


def test_dates_that_contradict_are_asked_about(refusal):
    assert "both kinds" in refusal(SHOP.format("5/14/2027", "15/5/2027") + "Begin,5/3/2027 8:00")
    assert "over a year before" in refusal(BEGUN.replace("2027-05-06", "2007-05-06"))


@pytest.mark.parametrize(
    ("times", "unit"), [("1.5,4\nAxle,2027-05-06,6,2", "h"), ("9000,8100\nAxle,2027-05-03,7200,6300", "s")]
)
def test_minutes_that_make_no_sense_beside_the_dates(answered, problem, times, unit):
    content = (
        f"Job,Due,Lathe,Oven\nHub,2027-05-03,{times}\n\nBegin,2027-05-03 08:00\nShifts,Mon-Fri 08:00-16:00\n"
    )
    found = answered(content, unit=unit)
    assert found.clock.unit == unit
    spelt = {"h": "hours", "s": "seconds"}[unit]
    assert problem(f"{content}Time unit,{spelt}") == problem(f"All times are in {spelt}\n{content}") == found


@pytest.mark.parametrize("unit", ["s", "min", "h", "d"])
def test_a_row_gives_any_unit_of_the_clock(problem, unit):
    assert problem(f"{BEGUN}Unit,{unit}").clock.unit == unit


@pytest.mark.parametrize(
    "table",
    [
        "Job,Lathe ({0}),Oven ({0})\nHub,2,4\nAxle,3,1",
        "Job,Qty,Lathe ({0}/pc),Oven ({0}/pc)\nHub,5,2,4\nAxle,6,3,1",
        "Job,Machine,Time ({0})\nHub,Lathe,2\nHub,Oven,4\nAxle,Lathe,3\nAxle,Oven,1",
    ],
)
def test_an_unknown_unit_does_not_pass_for_minutes(problem, refusal, table):
    content = f"{table}\n\nBegin,2027-05-03 08:00"
    for unit in ("d", "wk", "weeks"):
        assert "is no unit that mtco knows" in refusal(content.format(unit))
    assert (
        problem(content.format("days")).clock.unit == problem(content.format("d"), unit="d").clock.unit == "d"
    )


def test_a_note_in_brackets_is_no_unit(problem):
    content = "Job,Machine,Time (actual)\nHub,Lathe,2\nHub,Oven,4\nAxle,Lathe,3\nAxle,Oven,1"
    assert problem(f"{content}\n\nBegin,2027-05-03 08:00").times.tolist() == [[2, 4], [3, 1]]


def test_a_calendar_beside_the_jobs(problem):
    beside = "Job,Lathe,Oven,Due,,Start,2027-05-03 08:00\nHub,200,450,2027-05-04,,Holiday,2027-05-05\n"
    assert problem(f"{beside}Axle,350,150,2027-05-06") == problem(f"{BEGUN}Holiday,2027-05-05")


def test_the_ends_of_a_range_in_two_rows_are_no_single_days(refusal):
    assert "row 6" in refusal(f"{BEGUN}Closed from,2027-05-06\nClosed to,2027-05-11")

"""Columns, rows and remarks that look harmless, or like a machine, and are not."""

import pytest

from tests.mtco.readers.samples import with_column

SHOP = [["Job", "Lathe", "Oven", "Due"], ["Hub", 20, 45, 90], ["Axle", 35, 15, 70], ["Rim", 25, 30, 160]]
TIMES = [row[1:3] for row in SHOP[1:]]
BEGIN = [[], ["Begin", "2027-05-03 08:00"], ["Unit", "min"]]


@pytest.mark.parametrize(
    ("column", "at"),
    [
        (["Crates", 12, 30, 22], 3),
        (["Toll", "19.99", "24.50", "31.00"], 3),
        (["Bore (in)", 12, 30, 22], 3),
        (["Gauge", 16, 18, 22], 4),
        (["Priority", 1, 3, 2], 4),
        (["Urgency", "high", "low", "low"], 4),
        (["Expedite", "", "yes", ""], 4),
    ],
)
def test_a_column_that_is_no_machine_or_ranks_the_jobs_is_asked_about(answered, column, at):
    found = answered(with_column(SHOP, column, at), ignore=[column[0].removesuffix(" (in)")])
    assert found.times.tolist() == TIMES


def test_an_unknown_name_is_still_a_machine_and_priorities_need_due_dates(problem):
    rows = [["Job", "Lathe", "Hem", "Lap", "Nick", "Prio"], ["Hub", 4, 6, 5, 3, 1], ["Rim", 5, 2, 7, 6, 2]]
    assert problem(rows).times.tolist() == [[4, 6, 5, 3], [5, 2, 7, 6]]


@pytest.mark.parametrize(
    "row",
    [
        ["Available minutes", 480, 450],
        ["Oven serviced on Thursday morning"],
        ["Each change of colour takes 25 minutes"],
        ["We work from Monday to Thursday"],
        ["Cog (cancelled)", 5, 6, 100],
    ],
)
def test_a_row_that_limits_the_shop_is_asked_about(answered, row):
    assert answered([*SHOP, row], ignore=["row 5"]).times.tolist() == TIMES


def test_the_latest_finish_is_a_due_date(problem):
    assert problem([["Job", "Lathe", "Oven", "Latest finish"], *SHOP[1:]]).due_dates.tolist() == [90, 70, 160]


def test_a_misspelt_family_is_asked_about(refusal):
    changeovers = [[], ["From", "To", "Time"], ["brass", "stel", 30], ["steel", "brass", 5]]
    rows = with_column(SHOP, ["Family", "steel", "brass", "steel"])
    assert "If it is 'steel', write that" in refusal([*rows, *changeovers])


@pytest.mark.parametrize("days", ["Lun-Ven", "de lunes a viernes", "Montag bis Freitag", "lunedì-venerdì"])
def test_days_in_other_languages(problem, days):
    clock = problem([*SHOP, *BEGIN, ["Shifts", f"{days} 08:00-16:00"]]).clock
    assert clock.working_time("2027-05-10 08:00") == 5 * 480


def test_long_times_beside_near_dates_may_be_seconds(answered):
    rows = [
        ["Job", "Lathe", "Oven", "Due"],
        ["Hub", 7200, 5400, "2027-05-04"],
        ["Rim", 3600, 9000, "2027-05-04"],
    ]
    assert answered([*rows, *BEGIN[:2]], unit="s").due_dates.tolist() == [40 * 3600] * 2


def test_a_time_of_day_beside_an_amount_of_time(problem):
    rows = [["Job", "Lathe", "Due"], ["Hub", 20, "3 h"], ["Rim", 25, "12:00"]]
    assert problem([*rows, *BEGIN]).due_dates.tolist() == [180, 240]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("Job,Qty (1000s),Lathe (s/pc)\nHub,3,2\nRim,5,1\n", "dozens or thousands"),
        ("Job,Qty,UoM,Lathe (s/pc)\nHub,3,dozen,2\nRim,5,each,1\n", "dozens or thousands"),
        ("Job,Lathe,Oven (x2)\nHub,3,2\nRim,5,1\n", "parallel machines"),
        (
            "Job,Lathe,Oven\nHub,3,2\nRim,5,1\n\nMachine,State\nLathe,fine\nOven,out of order\n",
            "limit a machine",
        ),
        ("Job,Paint tin,Drill bit,Saw blade\nNorth,1,2,3\nSouth,2,2,1\n", "a job or a machine"),
    ],
)
def test_what_would_change_the_times_is_asked_about(refusal, content, cause):
    assert cause in refusal(content)

"""What real shops' files hold besides times."""

import json
from datetime import date, datetime, time

import numpy as np
import pandas as pd
import pytest

from mtco import Clock, Problem, Schedule, read
from tests.mtco.readers.samples import (
    DUE,
    JOBS,
    LONG,
    MACHINES,
    NAMED,
    TABLE,
    TIMES,
    answers_in,
    pairs,
    text,
    turned,
    with_cell,
    with_column,
    workbook,
)

SMALL = [2, 1, 3, 1, 2, 5]
WITH_DUE = with_column(TABLE, ["due", *DUE])
COLOURS = with_column(TABLE, ["Family", "red", "blue", "Red", "red", "blue", "blue"], 1)
BY_COLOUR = [["From \\ To", "blue", "red"], ["red", 9, "-"], ["blue", 0, 4]]
SETUPS = np.arange(108).reshape(3, 6, 6) % 7 * (1 - np.eye(6, dtype=int))
CLOCK = {"begin": "2027-01-08 08:00", "shifts": "Mon-Fri 08:00-16:00"}  # a Friday


def square(matrix, corner="Changeover", labels=JOBS):
    return [[corner, *labels], *with_column(matrix.tolist(), labels, 0)]


@pytest.mark.parametrize(
    "heading", ["release", "Not before", "Earliest start", "Material available", "r_j", "Freigabe"]
)
def test_release_dates(problem, heading):
    rows = with_column(TABLE, [heading, "", *SMALL[1:]])
    for content in (rows, turned(rows), workbook(Plan=rows)):
        found = problem(content)
        assert (found.times.tolist(), found.release_dates.tolist()) == (TIMES, [0, *SMALL[1:]])


def test_weights_need_due_dates_and_are_no_masses(problem):
    assert problem(with_column(WITH_DUE, ["Weight", "", *SMALL[1:]])).weights.tolist() == [1, *SMALL[1:]]
    assert problem(with_column(WITH_DUE, ["Weight (kg)", *SMALL])).weights is None
    assert problem(with_column(TABLE, ["Weight", *SMALL])).weights is None


def test_skipped_machines(problem):
    rows = with_cell(TABLE, 1, 2, "")
    skipping = with_cell([[True] * 3] * 6, 0, 1, False)
    assert problem(rows, empty="skip").visits.tolist() == skipping
    assert problem(with_cell(TABLE, 1, 2, "skip")).visits.tolist() == skipping
    assert problem([["job", "machine", "time"], LONG[0], *LONG[2:]], empty="skip").visits.tolist() == skipping
    assert (
        problem(json.dumps({"times": with_cell(TIMES, 0, 1, None)}), empty="skip").visits.tolist() == skipping
    )
    assert problem(rows, empty=0).visits is None


def test_quantities(problem, refusal):
    rows = with_column(TABLE, ["Lot size", *SMALL], 1)
    whole = (np.array(TIMES) * np.array(SMALL)[:, None]).tolist()
    assert '--per piece (Python: per="piece")' in refusal(rows)
    assert (problem(rows, per="piece").times.tolist(), problem(rows, per="job").times.tolist()) == (
        whole,
        TIMES,
    )
    assert problem([["Minutes per piece"], *rows]).times.tolist() == whole
    mixed = [["job", "Qty", "Saw (min/pc)", "Mill min per unit", "Paint (min/lot)"], *rows[1:]]
    assert problem(mixed).times[0].tolist() == [24, 70, 18]
    assert problem(mixed, machines="paint,saw").machine_names == ("Paint", "Saw")
    assert "the cell is empty" in refusal(with_cell(rows, 2, 1, ""), per="piece")
    operations = with_column([["job", "machine", "time/pc"], *LONG], ["qty", *np.repeat(SMALL, 3)])
    assert problem(operations).times.tolist() == whole


def test_a_setup_beside_each_run_time_counts_once_a_job(problem):
    header = ["job", "qty", "Mix setup (h)", "Mix run (min/pc)", "Fill run (min/pc)", "Setup Fill (h)"]
    assert problem([header, ["A", 10, 5, 2, 3, 1], ["B", 1, "", 4, 6, 0.5]]).times.tolist() == [
        [320, 90],
        [4, 36],
    ]
    operations = with_column([["job", "machine", "run time"], *LONG], ["setup time", *[1] * 18])
    assert (problem(operations).times - 1).tolist() == TIMES


@pytest.mark.parametrize(
    "content",
    [
        [*TABLE, [], *square(SETUPS[0])],
        [*square(SETUPS[0], ""), [], *TABLE],
        [*TABLE, ["Setup times"], *SETUPS[0].tolist()],
        [*TABLE, [], *square(SETUPS[0, ::-1, ::-1], "from/to", JOBS[::-1])],
        [[*row, "", *more] for row, more in zip(TABLE, square(SETUPS[0]), strict=True)],
        [MACHINES, *TIMES, [], *square(SETUPS[0], "Setup", [1, 2, 3, 4, 5, 6])],
        workbook(Changeovers=square(SETUPS[0], ""), Orders=TABLE),
        workbook(
            Orders=TABLE,
            More=[
                ["From", "To", "Minutes"],
                *([JOBS[a], JOBS[b], time] for (a, b), time in np.ndenumerate(SETUPS[0])),
            ],
        ),
        f"6 3\n{text(TIMES, ' ')}{text(SETUPS[0], ' ')}",
        json.dumps({"times": TIMES, "setups": SETUPS[0].tolist()}),
    ],
)
def test_one_matrix_of_changeovers(problem, content):
    found = problem(content)
    assert (found.times.tolist(), found.setups.tolist()) == (TIMES, SETUPS[0].tolist())


@pytest.mark.parametrize(
    "content",
    [
        [
            *TABLE,
            *(row for at in (2, 0, 1) for row in [[], [f"Setups {MACHINES[at]}"], *square(SETUPS[at], "")]),
        ],
        [*TABLE, *(row for at in (2, 0, 1) for row in [[], *square(SETUPS[at], MACHINES[at])])],
        [*TABLE, *(row for matrix in SETUPS for row in [[], *square(matrix)])],
        workbook(Orders=TABLE, **{f"Changeovers {MACHINES[at]}": square(SETUPS[at]) for at in (1, 2, 0)}),
        [*TIMES, *(row for matrix in SETUPS for row in [[], *matrix.tolist()])],
        f"6\n3\n{text(TIMES, ' ')}{text(SETUPS.reshape(18, 6), ' ')}",
        f"6 3\n{text(pairs(), ' ')}SSD\n" + "".join(f"M{at}\n{text(SETUPS[at], ' ')}" for at in range(3)),
        f"jobs = 6\nmachines = 3\ntimes =\n{text(turned(TIMES), ' ')}"
        + "".join(f"Setup times, machine {at + 1}:\n{text(SETUPS[at], ' ')}" for at in range(3)),
    ],
)
def test_a_matrix_for_each_machine(problem, content):
    found = problem(content)
    assert (found.times.tolist(), found.setups.tolist()) == (TIMES, SETUPS.tolist())


def test_changeovers_by_family(problem, refusal):
    found = problem(workbook(Orders=COLOURS, Changeovers=BY_COLOUR))
    assert (found.setups.tolist(), found.families.tolist()) == ([[0, 4], [9, 0]], [1, 0, 1, 1, 0, 0])
    assert found.family_names == ("blue", "red")
    found = problem(workbook(Orders=COLOURS, **{"Changeovers Paint": BY_COLOUR}))
    assert found.setups.sum(axis=(1, 2)).tolist() == [0, 0, 13]
    assert "names no machine" in refusal(workbook(Orders=COLOURS, **{"Changeovers Oven": BY_COLOUR}))
    assert "no changeovers for 'green'" in refusal([*with_cell(COLOURS, 2, 1, "green"), [], *BY_COLOUR])
    assert "row 10, column 2: the time '-9'" in refusal([*COLOURS, [], *with_cell(BY_COLOUR, 1, 1, -9)])
    assert problem(COLOURS).families is None
    assert problem([*with_cell(COLOURS, 0, 1, "Product"), [], *BY_COLOUR]).families.tolist() == [
        1,
        0,
        1,
        1,
        0,
        0,
    ]


def test_changeovers_are_never_taken_for_the_times(refusal):
    assert "no processing times" in refusal(square(SETUPS[0]), rows="jobs")


def test_setups_of_another_form_are_asked_about(answered):
    content = f"6 3\n{text(TIMES, ' ')}Setup times\n{text(TIMES, ' ')}"
    assert answered(content, ignore=["rows 8-14"]).times.tolist() == TIMES
    assert answered(workbook(Times=TABLE, Setups=TABLE[:4]), ignore=["Setups"]).times.tolist() == TIMES


def test_the_benchmark_layouts_for_tardiness(problem):
    assert problem(f"6\n3\n{text([DUE, *TIMES], ' ')}").due_dates.tolist() == DUE
    assert problem(f"3\n3\n{text([DUE[:3], *TIMES[:3]], ' ')}").times.tolist() == TIMES[:3]
    block = text([[-1, due, -1, weight] for due, weight in zip(DUE, SMALL, strict=True)], " ")
    found = problem(f"6 3\n{text(pairs(), ' ')}Reldue\n{block}")
    assert (found.due_dates.tolist(), found.weights.tolist(), found.release_dates) == (DUE, SMALL, None)
    assert (
        problem(f"6 3\n{text(TIMES, ' ')}Release dates\n{text([SMALL], ' ')}").release_dates.tolist() == SMALL
    )


@pytest.mark.parametrize(
    "content",
    [
        [*TABLE, ["Ready at", "", 30, 0]],
        turned([TABLE[0], ["Busy until", 0, 30, 0], *NAMED]),
        workbook(Orders=TABLE, Machines=[["Machine", "Ready"], ["mill", 30]]),
        workbook(Orders=TABLE, Line=[["Machine", "Available from"], ["Saw", ""], ["Mill", time(8, 30)]]),
        [*TABLE, [], ["Machine", "Ready", "Count"], ["Mill", "2027-01-08 08:30", 1]],
    ],
)
def test_machines_that_are_still_busy(problem, content):
    found = problem(content, **CLOCK)
    assert (found.times.tolist(), found.machine_ready.tolist()) == (TIMES, [0, 30, 0])


def test_a_machine_without_times_costs_no_other_its_date(answered, refusal):
    data = workbook(Orders=TABLE, Machines=[["Machine", "Ready"], ["Mill", 30], ["Weld", 5]])
    assert answered(data, ignore=["Machines!row 3"]).machine_ready.tolist() == [0, 30, 0]
    assert "If it is 'Mill', write that" in refusal([*TABLE, [], ["Machine", "Ready"], ["Milling", 30]])


def test_a_time_of_day_in_a_cell_for_dates(problem):
    def edit(sheet):
        sheet["C8"].number_format = "yyyy-mm-dd hh:mm"

    found = problem(workbook(edit, Orders=[*TABLE, ["Ready", None, 0.5]]), **CLOCK)
    assert found.machine_ready.tolist() == [0, 240, 0]


def test_a_job_without_a_due_date_is_never_late(sources):
    (parsed,) = sources(with_column(with_column(TABLE, ["due", "", *[1] * 5]), ["weight", *SMALL]))
    assert list(Schedule(parsed.problem, range(6)).late) == JOBS[1:]
    assert parsed.problem.weights.tolist() == SMALL
    assert "never late" in " ".join(parsed.notes)


def test_a_lag_after_a_machine_is_no_precedence(refusal):
    assert "time lags" in refusal(with_column(TABLE, ["Min lag after Saw", *SMALL]))


def test_a_missing_column_of_families_is_named(refusal):
    changeovers = [["Changeovers", "red", "blue"], ["red", 0, 4], ["blue", 7, 0]]
    assert 'need a column "Family"' in refusal([*TABLE, [], *changeovers])


def test_facts_about_the_jobs_in_a_table_of_their_own(problem, refusal):
    orders = [["Job", "Due", "Weight"], *reversed(list(zip(JOBS, DUE, SMALL, strict=True)))]
    found = problem(workbook(Orders=orders, Times=TABLE))
    assert (found.due_dates.tolist(), found.weights.tolist()) == (DUE, SMALL)
    some = problem(workbook(Orders=orders[:2], Times=TABLE))
    assert list(Schedule(some, range(6)).late) == JOBS[-1:]
    assert "'Lever' has no times" in refusal(workbook(Orders=[*orders, ["Lever", 1, 1]], Times=TABLE))
    assert "listed twice" in refusal(workbook(Orders=[*orders, ["Cap", 1, 1]], Times=TABLE))


@pytest.mark.parametrize(
    ("cells", "due", "release"),
    [
        (["2027-01-08 12:00", "2027-01-11"], [240, 960], [240, 480]),
        ([datetime(2027, 1, 8, 12), date(2027, 1, 11)], [240, 960], [240, 480]),
        (["08.01.2027 12:00", "11.1.27"], [240, 960], [240, 480]),
        (["1/8/2027 12:00 PM", "1/13/2027"], [240, 1920], [240, 1440]),
        (["8 Jan 2027 12:00", "Jan 7, 2027"], [240, 0], [240, 0]),
        ([46395.5, 46398], [240, 960], [240, 480]),
        (["12:00", time(7, 0)], [240, 480], [240, 480]),
        (["2 h", 300], [120, 300], [120, 300]),
    ],
)
def test_dates_count_from_the_clock(problem, cells, due, release):
    rows = with_column(with_column(TABLE[:3], ["due", *cells]), ["release", *cells])
    found = problem(workbook(Plan=rows), **CLOCK)
    assert (found.due_dates.tolist(), found.release_dates.tolist()) == (due, release)
    assert found.clock == Clock(**CLOCK)


def test_dates_without_a_clock_are_asked_about(answered, refusal):
    rows = with_column(TABLE[:3], ["release", "2027-01-08", "2027-01-11"])
    assert answered(rows, begin="2027-01-08 08:00").release_dates.tolist() == [0, 3840]
    assert "--begin" in refusal(json.dumps({"times": [[1]], "due_dates": ["2027-01-08"]}))
    assert "--begin" in refusal([["job", "Saw", "Mill", "due"], ["A", "1:00", "0:30", "12:00"]])


def test_a_time_of_day_is_remembered_for_a_later_plan(problem):
    found = problem([*TABLE, [], ["Machine", "Ready"], ["Mill", "1:30 PM"]], **CLOCK)
    assert found.undated == {("machine_ready", 330): "row 10, column 2, 'Ready' ('1:30 PM')"}


def test_the_unit_comes_from_the_headings(problem, refusal):
    rows = [["job", "Saw (h)", "Mill (h)", "due", "release (min)"], ["A", 1, 2, "2027-01-08 12:00", 30]]
    found = problem(rows, **CLOCK)
    assert (found.clock.unit, found.due_dates[0], found.release_dates[0]) == ("h", 4, 0.5)
    assert "times are in h" in refusal(rows, unit="min", **CLOCK)
    assert "shifts need begin" in refusal(rows, shifts=CLOCK["shifts"])


def test_a_file_may_hold_its_calendar(problem):
    calendar = [["Begin", datetime(2027, 1, 8, 8)], ["Shifts", CLOCK["shifts"]]]
    assert problem(workbook(Orders=TABLE, Calendar=calendar)).clock == Clock(**CLOCK)
    assert problem([*calendar, [], *TABLE], begin="2027-02-01").clock == Clock("2027-02-01", CLOCK["shifts"])
    assert problem(TABLE, begin="2027-02-01", clock=Clock(**CLOCK)).clock == Clock(
        "2027-02-01", CLOCK["shifts"]
    )


def test_a_column_of_words_hides_no_table_of_dates(problem):
    rows = [*TABLE, [], ["Machine", "Ready", "Told by"], ["Mill", "2027-01-08 09:30", "Ann"]]
    assert problem(rows, **CLOCK).machine_ready.tolist() == [0, 90, 0]


def test_a_beginning_as_spreadsheets_write_it(problem, answered):
    assert problem([*TABLE, [], ["Begin", 46395.333333333, "", "agreed"]]).clock == Clock(CLOCK["begin"])
    rows = [*TABLE, [], ["Begin", "1/8/2027 8:00"]]
    assert answered(rows, dates="month-first").clock == Clock(CLOCK["begin"])
    assert problem(rows, begin=CLOCK["begin"]).clock == Clock(CLOCK["begin"])


def test_a_frame_and_json_hold_a_shop_too(problem):
    due = pd.to_datetime(["2027-01-08 12:00", "2027-01-11 00:00"])
    frame = pd.DataFrame({"Saw": [1, 2], "Mill": [None, 3], "due": due, "weight": [2, 5]})
    fields = {"due_dates": [240, 960], "visits": [[1, 0], [1, 1]], "weights": [2, 5], "clock": CLOCK}
    shop = Problem([[1, 0], [2, 3]], machine_names=["Saw", "Mill"], **fields)
    assert read(frame, empty="skip", unit="min", **CLOCK) == [shop]
    document = fields | {"times": shop.times.tolist(), "due_dates": ["2027-01-08 12:00", "2027-01-11"]}
    assert problem(json.dumps(document)) == Problem(shop.times, name="shop", **fields)


def test_locked_jobs_come_first(problem, refusal):
    assert problem(with_column(TABLE, ["Locked", "yes", "x", "no", "", 0, "-"])).locked.tolist() == [0, 1]
    assert "stand behind others" in refusal(with_column(TABLE, ["Frozen", 0, 1, 0, 0, 0, 0]))


@pytest.mark.parametrize(
    ("content", "feature"),
    [
        (with_column(TABLE, ["Predecessor", "", "Bracket", "", "", "", ""]), "precedence"),
        (with_column(TABLE, ["Time lag", *SMALL], 2), "time lags"),
        (f"6 3\nmachines per stage: 1 2 1\n{text(TIMES, ' ')}", "parallel machines"),
        (f"6 3\n{text(TIMES, ' ')}1 2 1\n", "parallel machines"),
        ([*TABLE, ["Buffer size", 2, 2, ""]], "blocking"),
        (f"6 3\n{text(TIMES, ' ')}Buffers\n2 2\n", "blocking"),
        (f"6 3\n2\n{text(pairs(), ' ')}", "factories"),
        ([["job", "Coat", "Oven", "Coat"], *NAMED], "second visit"),
        (json.dumps({"times": TIMES, "precedences": [[0, 1]]}), "precedence"),
    ],
)
def test_what_is_not_modelled_is_asked_about(refusal, problem, content, feature):
    assert feature in refusal(content)
    found = problem(content, **answers_in(refusal(content))[0])
    assert (found.times[:, :2].tolist(), len(found.ignored)) == ([row[:2] for row in TIMES], 1)


@pytest.mark.parametrize(
    "content",
    [
        [TABLE[0], ["Machines per stage", 1, 2, 1], *NAMED],
        turned([*TABLE, ["Number of machines", 1, 2, 1]]),
        workbook(Orders=TABLE, Stages=[["Stage", "Machines"], ["Saw", 1], ["Mill", 2]]),
        json.dumps({"machines_per_stage": [1, 2, 1], "times": TIMES}),
        [["job", "step", "machine", "time"], ["A", 1, "Saw 1", 3], ["A", 1, "Saw 2", 4], ["A", 2, "Mill", 5]],
    ],
)
def test_parallel_machines_are_refused(refusal, content):
    assert "parallel machines" in refusal(content)
    assert "--" not in refusal(content).partition("shop.dat")[2]


def test_one_machine_a_stage_is_a_flowshop(problem):
    assert problem([TABLE[0], ["No. of machines", 1, 1, 1], *NAMED]).times.tolist() == TIMES

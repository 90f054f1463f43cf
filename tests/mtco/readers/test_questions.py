"""Every number is accounted for, and a doubt is a question that has a right answer."""

from functools import reduce

import numpy as np
import pandas as pd
import pytest

from mtco import InputError, read
from tests.mtco.readers.samples import (
    DUE,
    JOBS,
    MACHINES,
    NAMED,
    SUMS,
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

BY_JOB = text(TIMES, " ")
ENDS = np.cumsum(TIMES, axis=1).tolist()
LEAVES = np.cumsum(TIMES, axis=0)[:, 0]
NUMBERED = [["job", "M1", "M2", "M3"], *NAMED]
ROUTES = [["job", "O1", "O2", "O3"], *with_column([[1, 2, 3], [2, 1, 3]] * 3, JOBS, 0)]
RESULTS = [["No", "Greedy", "Tabu"], [1, 340, 331], [2, 352, 329], [3, 348, 335], [4, 341, 330]]


def beside(left, right):
    return [[*one, "", *other] for one, other in zip(left, right, strict=True)]


TWO = [row[:2] for row in TIMES]
OPERATIONS = [
    [job, machine, time, 7] for job, *times in NAMED for machine, time in zip(MACHINES, times, strict=True)
]
ASKED = [
    (beside(TABLE, [MACHINES, *ENDS]), "cells F1:H7"),
    (beside(NUMBERED, [["Machine 1", "Machine 2"], *(row[:2] for row in ENDS)]), "cells F1:G7"),
    (beside([MACHINES, *ENDS], TABLE), "cells A1:C7"),
    (beside([MACHINES, *TIMES], [[""] * 3, *ENDS]), "cells E2:G7"),
    (reduce(beside, [[[name], *zip(DUE)] for name in "WXYZ"], TABLE), "cells F1:L7"),
    ([*TABLE, [], TABLE[0], *with_column(ENDS, JOBS, 0)], "rows 9-15"),
    (workbook(Runs=RESULTS, Times=TABLE), "Runs"),
    (workbook(Times=TABLE, Runs=with_cell(RESULTS, 2, 2, "")), "Runs"),
    (workbook(Plan=TABLE, More=list(zip(JOBS, DUE, strict=True))), "More"),
    ([*TABLE, [], [7, 8]], "row 9"),
    ([[7], *TIMES], "row 1"),
    ([[4], *TIMES], "row 1"),
    ([["Jobs", 7], *TABLE], "row 1"),
    ([DUE, *TIMES], "row 1"),
    ([[2, 6, 3], *TIMES], "row 1"),
    ([[1, 3, 2], *TIMES], "row 1"),
    ([*TIMES, [6, 1, 2, 3, 5, 4]], "row 7"),
    ([*TIMES, *[[1, 2, 3], [3, 1, 2]] * 3], "rows 7-12"),
    ([MACHINES, *TIMES, [], [6, 1, 2, 3, 5, 4]], "row 9"),
    ([MACHINES, *TIMES, np.mean(TIMES, axis=0).round(1)], "row 8"),
    ([*TABLE, ["Monday", SUMS[0] - 9, *SUMS[1:]]], "row 8"),
    ([*TABLE, ["Load", *np.sum(TIMES[:5], axis=0)]], "row 8"),
    (with_column(TABLE, ["Kokku", 60, *map(sum, TIMES[1:])]), "Kokku"),
    ([*TABLE[:3], ["Morning", 37, 83, 48], *TABLE[3:]], "row 4"),
    ([[6, 3], *([due, 0.5] for due in DUE), *TIMES], "rows 2-7"),
    ([["job", "machine", "time", "energy"], *OPERATIONS], "energy"),
    (f"6\n{BY_JOB}{text([DUE] * 6, ' ')}", "rows 8-13"),
    (f"{BY_JOB}6 1 2 3 5 4\n", "row 7"),
    (f"6 2\n{BY_JOB}", "row 1"),
    (f"6 3\n1 4\n{BY_JOB}", "row 2"),
    (f"6 3\n1 2 1\n{BY_JOB}", "row 2"),
    (f"6 3\n0 5 0 9 2 2\n{BY_JOB}", "row 2"),
    (f"6 3\nF = 2\n{BY_JOB}", "row 2"),
    (f"6 3\n{BY_JOB}" + "2 2 5 3\n" * 3, "rows 8-10"),
    (f"6 3\n{BY_JOB}Energy\n{BY_JOB}", "rows 8-14"),
    (f"6 3\n{BY_JOB}{text([DUE], ' ')}", "row 8"),
    (f"6 3 2\n{text(pairs(), ' ')}", "cell C1"),
    (f"jobs machines lines\n6 3 2\n{BY_JOB}", "cell C2"),
    (f"jobs=6 machines=3 F=2\n{BY_JOB}", "cell C1"),
]


@pytest.mark.parametrize(("content", "place"), ASKED, ids=range(len(ASKED)))
def test_what_may_be_no_times_is_asked_about(answered, content, place):
    found = answered(content, ignore=[place])
    assert found.times.tolist() == TIMES
    assert place in found.ignored[0]


def test_starts_and_ends_are_no_machines(answered):
    rows = [[*MACHINES, "M1 in", "M1 out"], *np.c_[TIMES, LEAVES - np.array(TIMES)[:, 0], LEAVES].tolist()]
    assert answered(rows, ignore=["M1 in", "M1 out"]).times.tolist() == TIMES


@pytest.mark.parametrize(("rows", "place"), [([*TWO, [6, 2]], "row 7"), ([[7, 2], *TWO], "row 1")])
def test_a_row_that_may_be_the_size(answered, rows, place):
    assert answered(rows, ignore=[place]).times.tolist() == TWO
    assert answered(rows, range="A1:B7").times.tolist() == rows


def test_bare_rows_below_a_gap(answered):
    rows = [MACHINES, *TIMES[:4], [], *TIMES[4:]]
    assert answered(rows, range="A1:C8").times.tolist() == TIMES
    assert answered(rows, ignore=["rows 7-8"]).times.tolist() == TIMES[:4]


@pytest.mark.parametrize(
    "content",
    [
        [["Week", 12, "Year", 2026], ["Jobs", 6], [], *TABLE, ["Total", *SUMS], [], ["Rev", 3]],
        [*TABLE, ["", *SUMS]],
        [TABLE[0], ["Kokku", *SUMS], *NAMED],
        with_column(TABLE, ["Kokku", *map(sum, TIMES)]),
        f"6 3\n{BY_JOB}310\n",
        f"6 3\n310 290\n{text(turned(TIMES), ' ')}",
        workbook(Costs=with_cell(TABLE, 1, 1, 7), Data=TABLE),
        beside([[row[0]] for row in TABLE], [MACHINES, *TIMES]),
        beside(TABLE, turned([["due", *DUE]])),
        [["** 1 **"], [6], *TIMES],
        f"6 3 123456789 310 290\n{BY_JOB}best:\n310\n6 1 2 3 5 4\n",
        "6\n3\n" + "".join(f"{job}\n{DUE[job]}\n{text([TIMES[job]], ' ')}" for job in range(6)),
        "nbJobs = 6; nbMchs = 3; /* 9 9 */\np = [|" + text(TIMES).replace("\n", "\n|") + "];",
        "[JOBS=6]\n[MACHINES=3]\n[PT=" + text(turned(TIMES)).strip().replace("\n", ";") + "]",
        "number of jobs:6\nnumber of machines:3\ntimes:" + "".join(map(str, turned(TIMES))),
        "6 3\n" + "".join(f"{job + 1} {DUE[job]}\n{text([TIMES[job]], ' ')}" for job in range(6)),
        [[*row[:3], "", row[3]] for row in NUMBERED],
        f"Number of jobs: 6\nNumber of machines: 3\n{BY_JOB}",
        [["Number of jobs", 6], ["Number of machines", 3], [], *TABLE],
        [*TABLE, [], ["No. of machines", 3]],
        f"n = 6\nm = 3\ntimes = {TIMES}",
        f"A line for 6 jobs on 3 machines\n{text(turned(TIMES), ' ')}",
        "P = [" + BY_JOB.strip().replace("\n", ";\n") + "];",
        "".join(f"Job {job}: {text([row], ', ')}" for job, row in enumerate(TIMES, 1)),
        str(np.array(TIMES)),
        "".join(f"\t{{{text([row], ', ').strip()}}},\n" for row in TIMES),
        f"# Each of the lines below holds the times that one of a batch of 9 jobs takes\n{BY_JOB}",
        f"param n := 6;\nparam m := 3;\nparam p: 1 2 3 :=\n{text(with_column(TIMES, range(1, 7), 0), ' ')};",
        f"6 3\n{np.array(TIMES, dtype=float)}",
        [[f"{time:.18e}" for time in row] for row in TIMES],
        workbook(Times=TABLE, Routes=[ROUTES[0], *with_column([[1, 2, 3]] * 6, JOBS, 0)]),
    ],
)
def test_numbers_that_the_file_explains_raise_no_doubt(problem, content):
    assert problem(content).times.tolist() == TIMES


def test_a_frame_that_is_headed_by_numbers():
    with pytest.raises(InputError, match="may be a job's times"):
        read(pd.DataFrame(TIMES[1:], columns=map(str, TIMES[0])))


def test_a_coincidence_drops_no_row(problem, answered):
    rows = [["job", "M1", "M2", "M3", "M4"], ["A", 1, 2, 3, 4], ["B", 2, 2, 3, 4], ["C", 3, 1, 1, 1]]
    assert problem([*rows, ["D", 6, 5, 1, 2]]).n_jobs == 4
    assert answered([*rows, ["D", 6, 5, 7, 2]], range="A1:E5").n_jobs == 4
    assert problem([row[:3] for row in [*TABLE, ["Kokku", *SUMS]]]).n_jobs == 6


def test_a_shape_alone_settles_only_a_clear_case(refusal, problem):
    operations = [[job, at, time] for job, row in enumerate(TIMES[:4]) for at, time in enumerate(row)]
    headed = ([[corner, "Aa", "Bb", "Cc"], *NAMED] for corner in ("Vaihe", "Stage"))
    for rows in (TIMES[:4], operations, [[9100, 9200, 9300], *TIMES], turned([SUMS]), *headed):
        assert {"rows": "jobs"} in answers_in(refusal(rows))
    assert problem(TIMES).n_jobs == 6
    assert problem([["jobs/machines", 0, 1, 2], [0, *TIMES[0]], [1, *TIMES[1]]]).times.tolist() == TIMES[:2]


@pytest.mark.parametrize(
    "save", [lambda *tables: [*tables[0], [], *tables[1]], lambda a, b: workbook(A=a, B=b)]
)
def test_a_table_of_routes_shows_a_job_shop(refusal, save):
    named = [ROUTES[0], *([job, *(f"M{at}" for at in route)] for job, *route in ROUTES[1:])]
    assert "job shop" in refusal(save(ROUTES, TABLE))
    assert "job shop" in refusal(workbook(Times=TABLE, Routes=named))


def test_a_flat_array_needs_its_order(answered):
    content = f"njobs = 6; nmachines = 3;\np = array2d(1..6, 1..3, {np.ravel(TIMES).tolist()});"
    assert answered(content, rows="jobs").times.tolist() == TIMES


def test_no_advice_makes_a_problem_of_a_jumble(refusal):
    assert "Give" not in refusal([[1, 2], [3] * 20, [4, 5, 6], [7, 8], [9, 9, 9]])


@pytest.mark.parametrize("size", ["", "6 3\n"])
def test_a_time_may_come_before_its_machine(problem, size):
    rows = [[cell for machine, time in enumerate(row) for cell in (time, machine)] for row in TIMES]
    assert problem(size + text(rows, " ")).times.tolist() == TIMES


def test_bare_matrices_of_one_shape_are_problems_of_their_own(sources):
    found = sources([*turned(TIMES), [], *turned(TIMES)], rows="machines")
    assert [each.problem.times.tolist() for each in found] == [TIMES, TIMES]


def test_rows_in_brackets_lose_no_number(problem):
    assert problem("".join(f"{row}\n" for row in ["LB 290", *turned(TIMES)]), rows="machines").n_jobs == 6


def test_listing_the_machines_settles_nothing_else(refusal):
    assert "job shop" in refusal(with_cell(with_cell(pairs(), 1, 0, 1), 1, 2, 0), machines="2,4,6")
    assert "row 9" in refusal([*TABLE, [], [7, 8]], machines=MACHINES)
    assert "--rows" in refusal(TIMES[:3], machines="1-3")


@pytest.mark.parametrize("save", [text, lambda rows: text(rows, " "), lambda rows: workbook(Plan=rows)])
def test_a_range_takes_exactly_its_cells(problem, save):
    cells = [[1, 2, 3], *TIMES[:4], (np.sum(TIMES[:4], axis=0) + np.array([1, 2, 3])).tolist()]
    rows = [["6", "3", 'an "open quote'], [9] * 5, *([7, *row, "x"] for row in cells), [8] * 5]
    assert problem(save(rows), range="b3:$D$8").times.tolist() == cells
    found = problem(save([[5, 5], *([7, *row, 7] for row in with_cell(TABLE, 3, 0, "Gear"))]), range="B2:E8")
    assert (found.times.tolist(), found.machine_names) == (TIMES, tuple(MACHINES))


def test_a_range_is_checked(refusal):
    assert "row 3, column 3 (C3)" in refusal(workbook(Plan=with_cell(TABLE, 2, 2, "x")), range="B2:D7")
    assert "no processing times" in refusal(TABLE, range="F1:G9")
    assert "JSON" in refusal(str(TIMES), range="A1:B2")

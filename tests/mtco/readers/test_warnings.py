"""Every number is accounted for, no doubt is silent, and a range always gives a way."""

from functools import reduce

import numpy as np
import pandas as pd
import pytest

from mtco import InputWarning, read
from mtco.readers.options import spelled
from tests.mtco.readers.samples import (
    DUE,
    JOBS,
    MACHINES,
    NAMED,
    SUMS,
    TABLE,
    TIMES,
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


DOUBTED = {
    "beside another": beside(TABLE, [MACHINES, *ENDS]),
    "F1:G7 is left out": beside(NUMBERED, [["Machine 1", "Machine 2"], *(row[:2] for row in ENDS)]),
    "A1:C7 is left out": beside([MACHINES, *ENDS], TABLE),
    "E2:G7 is left out": beside([MACHINES, *TIMES], [[""] * 3, *ENDS]),
    "its rows rise": [*TABLE, [], TABLE[0], *with_column(ENDS, JOBS, 0)],
    "nothing says that it holds times": workbook(Runs=RESULTS, Times=TABLE),
    "does not read as a problem": workbook(Times=TABLE, Runs=with_cell(RESULTS, 2, 2, "")),
    "row 9 ('7 8') fit nowhere": [*TABLE, [], [7, 8]],
    "row 1 ('7') fit nowhere": [[7], *TIMES],
    "row 8 ('310') fit nowhere": f"6 3\n{BY_JOB}310\n",
    "row 2 ('310 290') fit nowhere": f"6 3\n310 290\n{text(turned(TIMES), ' ')}",
    "and 2 more fit nowhere": f"6 3\n{BY_JOB}" + "2 2 5 3\n" * 3,
    "and 5 more fit nowhere": f"6 3\n{BY_JOB}Energy\n{BY_JOB}",
    "more than the size": f"6 3 2\n{text(pairs(), ' ')}",
    "row 2 ('6 3 2') holds more": f"jobs machines lines\n6 3 2\n{BY_JOB}",
    "F=2') holds more": f"jobs=6 machines=3 F=2\n{BY_JOB}",
    "row 2 ('F = 2') is left out": f"6 3\nF = 2\n{BY_JOB}",
    "its sheet is named for something other": workbook(Costs=with_cell(TABLE, 1, 1, 7), Data=TABLE),
    "row 9 ('6 1 2 3 5 4') fit nowhere": [MACHINES, *TIMES, [], [6, 1, 2, 3, 5, 4]],
    "and 35 more is left out": "param p:\tM1 M2 M3 :=\n"
    + text(with_column(TIMES, "ABCDEF", 0), " ")
    + ";\n\nparam q :=\n"
    + "".join(f"{a} {b} 4\n" for a in "ABCDEF" for b in "ABCDEF"),
    "sheet 'More': what is said of jobs in row 1": workbook(
        Plan=TABLE, More=list(zip(JOBS, DUE, strict=True))
    ),
    "-1 is read as a number": f"6 3\n{BY_JOB}Due dates\n{text([[-1, *DUE[1:]]], ' ')}",
    "the rows after 5 are taken": [MACHINES, *TIMES[:4], [], *TIMES[4:]],
    "is read as due dates": f"6 3\n{BY_JOB}{text([DUE], ' ')}",
    "states a size, but 6 jobs": [["Jobs", 7], *TABLE],
    "left out as their total": [*TABLE, ["Kokku", *SUMS]],
    "row 2 ('Kokku') adds up": [TABLE[0], ["Kokku", *SUMS], *NAMED],
    "adds up the other times": with_column(TABLE, ["Kokku", *map(sum, TIMES)]),
    "in spite of the gap": [*TIMES[:4], [], *TIMES[4:]],
    "may matter": [
        ["job", "machine", "time", "energy"],
        *([j, m, t, 7] for j, *ts in NAMED for m, t in zip(MACHINES, ts, strict=True)),
    ],
}


@pytest.mark.parametrize("doubt", DOUBTED)
def test_a_likely_reading_comes_with_a_warning(problem, warning, doubt):
    assert problem(DOUBTED[doubt]).times.tolist() == TIMES
    assert doubt in warning(DOUBTED[doubt])


@pytest.mark.parametrize(
    "content",
    [
        [["Week", 12, "Year", 2026], ["Jobs", 6], [], *TABLE, ["Total", *SUMS], [], ["Rev", 3]],
        [*TABLE, ["", *SUMS]],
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
def test_numbers_that_the_file_explains_raise_no_doubt(clean, content):
    assert clean(content).times.tolist() == TIMES


def test_python_gets_a_warning_of_our_own_class(tmp_path):
    (path := tmp_path / "shop.csv").write_text(text([*TABLE, [], [7, 8]]))
    with pytest.warns(InputWarning, match="shop.csv: the numbers in row 9") as caught:
        read(path)
    assert caught[0].filename == __file__
    with pytest.warns(InputWarning, match="may be a job's times"):
        read(pd.DataFrame(TIMES[1:], columns=map(str, TIMES[0])))


def test_a_coincidence_drops_no_row(clean, sources):
    rows = [["job", "M1", "M2", "M3", "M4"], ["A", 1, 2, 3, 4], ["B", 2, 2, 3, 4], ["C", 3, 1, 1, 1]]
    assert clean([*rows, ["D", 6, 5, 1, 2]]).n_jobs == 4
    (parsed,) = sources([*rows, ["D", 6, 5, 7, 2]])
    assert (parsed.problem.n_jobs, len(parsed.warnings)) == (4, 1)


def test_the_total_of_many_jobs_is_no_coincidence_on_two_machines(sources):
    (parsed,) = sources([row[:3] for row in [*TABLE, ["Kokku", *SUMS]]])
    assert (parsed.problem.n_jobs, len(parsed.warnings)) == (6, 1)


def test_a_shape_alone_settles_only_a_clear_case(warning, clean):
    assert "--rows machines" in warning(TIMES[:4])
    assert "--rows machines" in warning([["Vaihe", "Aa", "Bb", "Cc"], *NAMED])
    assert "6 jobs and 3 machines is the likelier" in warning(f"3 6\n{text(turned(TIMES), ' ')}")
    operations = [[job, at, time] for job, row in enumerate(TIMES[:4]) for at, time in enumerate(row)]
    assert "--rows machines" in warning(operations)
    assert "--rows machines" in warning([[9100, 9200, 9300], *TIMES])
    assert "taken for machines" in warning([["Stage", "Aa", "Bb", "Cc"], *NAMED])
    assert "a single column" in warning(turned([SUMS]))
    assert clean(TIMES).n_jobs == 6
    assert clean([["jobs/machines", 0, 1, 2], [0, *TIMES[0]], [1, *TIMES[1]]]).times.tolist() == TIMES[:2]


@pytest.mark.parametrize(
    "save", [lambda *tables: [*tables[0], [], *tables[1]], lambda a, b: workbook(A=a, B=b)]
)
def test_a_table_of_routes_shows_a_job_shop(refusal, save):
    named = [ROUTES[0], *([job, *(f"M{at}" for at in route)] for job, *route in ROUTES[1:])]
    assert "job shop" in refusal(save(ROUTES, TABLE))
    assert "job shop" in refusal(workbook(Times=TABLE, Routes=named))


@pytest.mark.parametrize(
    ("content", "options"),
    [
        ([DUE, *TIMES], {"range": "A2:C7"}),
        (f"6\n{BY_JOB}{text([DUE] * 6, ' ')}", {"range": "A2:C7"}),
        ([*TIMES, [6, 1, 2, 3, 5, 4]], {"range": "A1:C6"}),
        (f"{BY_JOB}6 1 2 3 5 4\n", {"range": "A1:C6"}),
        (f"6 3\n0 5 0 9 2 2\n{BY_JOB}", {"range": "A3:C8"}),
        (f"6 2\n{BY_JOB}", {"range": "A2:C7"}),
        (
            f"njobs = 6; nmachines = 3;\np = array2d(1..6, 1..3, {np.ravel(TIMES).tolist()});",
            {"rows": "jobs"},
        ),
        (
            [[*MACHINES, "M1 in", "M1 out"], *np.c_[TIMES, LEAVES - np.array(TIMES)[:, 0], LEAVES].tolist()],
            {"machines": "1-3"},
        ),
    ],
)
def test_numbers_that_are_no_times_are_asked_about(refusal, clean, content, options):
    assert spelled(options) in refusal(content)
    assert clean(content, **options).times.tolist() == TIMES


def test_lone_columns_beside_a_table_are_no_machines(sources):
    (parsed,) = sources(reduce(beside, [[[name], *zip(DUE)] for name in "WXYZ"], TABLE))
    assert parsed.problem.times.tolist() == TIMES
    assert "beyond an empty column" in parsed.warnings[0]


def test_no_advice_makes_a_problem_of_a_jumble(refusal):
    assert "Give" not in refusal([[1, 2], [3] * 20, [4, 5, 6], [7, 8], [9, 9, 9]])
    assert "Give" not in refusal("A\n4\n1\n3\nB\n3\n3\n5\nC\n5\n2\n4\nD\n6\n1\n2\nE\n3\n2\n4\n")


def test_a_first_row_that_may_be_the_size_draws_a_warning(warning, clean):
    assert "--range A2:C7 " in warning([[2, 6, 3], *TIMES])
    assert clean([[2, 6, 3], *TIMES], header=False).n_jobs == 7


TWO = [row[:2] for row in TIMES]


@pytest.mark.parametrize(
    ("rows", "doubt", "cells", "times"),
    [
        ([MACHINES, *TIMES, np.mean(TIMES, axis=0).round(1)], "the mean", "A1:C7", TIMES),
        ([[1, 3, 2], *TIMES], "parallel machines", "A2:C7", TIMES),
        ([*TIMES, *[[1, 2, 3], [3, 1, 2]] * 3], "routes", "A1:C6", TIMES),
        ([*TWO, [6, 2]], "the size", "A1:B6", TWO),
        ([[7, 2], *TWO], "the size", "A2:B7", TWO),
    ],
)
def test_an_outer_row_that_may_be_no_job_draws_a_warning(warning, clean, rows, doubt, cells, times):
    assert doubt in warning(rows)
    assert f"--range {cells} " in warning(rows)
    assert clean(rows, range=cells).times.tolist() == times


@pytest.mark.parametrize("size", ["", "6 3\n"])
def test_a_time_may_come_before_its_machine(clean, size):
    rows = [[cell for machine, time in enumerate(row) for cell in (time, machine)] for row in TIMES]
    assert clean(size + text(rows, " ")).times.tolist() == TIMES


def test_a_line_of_buffers_is_asked_about(refusal):
    assert "buffers" in refusal(f"6 3\n1 4\n{BY_JOB}")
    assert "--range A3:C8 " in refusal(f"6 3\n1 4\n{BY_JOB}")


def test_a_block_between_the_size_and_the_times_is_asked_about(refusal):
    assert "--range A8:C13 " in refusal([[6, 3], *([due, 0.5] for due in DUE), *TIMES])


def test_two_columns_of_which_one_counts_up(refusal):
    assert "--machines 1-2 " in refusal("6\n" + text([[job + 1, DUE[job] // 60] for job in range(6)], " "))


def test_bare_matrices_of_one_shape_are_problems_of_their_own(sources):
    found = sources([*turned(TIMES), [], *turned(TIMES)], rows="machines")
    assert [each.problem.times.tolist() for each in found] == [TIMES, TIMES]


def test_a_count_above_more_rows_is_asked_about(refusal):
    assert "--range A2:C5 " in refusal([[4], *TIMES])


def test_rows_in_brackets_lose_no_number(problem):
    assert problem("".join(f"{row}\n" for row in ["1278 1232", *turned(TIMES)]), rows="machines").n_jobs == 6


def test_listing_the_machines_settles_nothing_else(refusal, warning):
    assert "job shop" in refusal(with_cell(with_cell(pairs(), 1, 0, 1), 1, 2, 0), machines="2,4,6")
    assert "row 9" in warning([*TABLE, [], [7, 8]], machines=MACHINES)
    assert "--rows" in refusal(TIMES[:3], machines="1-3")


@pytest.mark.parametrize("save", [text, lambda rows: text(rows, " "), lambda rows: workbook(Plan=rows)])
def test_a_range_takes_exactly_its_cells(clean, save):
    cells = [[1, 2, 3], *TIMES[:4], (np.sum(TIMES[:4], axis=0) + np.array([1, 2, 3])).tolist()]
    rows = [["6", "3", 'an "open quote'], [9] * 5, *([7, *row, "x"] for row in cells), [8] * 5]
    assert clean(save(rows), range="b3:$D$8").times.tolist() == cells
    found = clean(save([[5, 5], *([7, *row, 7] for row in with_cell(TABLE, 3, 0, "Gear"))]), range="B2:E8")
    assert (found.times.tolist(), found.machine_names) == (TIMES, tuple(MACHINES))


def test_a_range_is_checked(refusal):
    assert "row 3, column 3 (C3)" in refusal(workbook(Plan=with_cell(TABLE, 2, 2, "x")), range="B2:D7")
    assert "no processing times" in refusal(TABLE, range="F1:G9")
    assert "JSON" in refusal(str(TIMES), range="A1:B2")

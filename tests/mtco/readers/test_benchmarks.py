import pytest

from mtco_core import taillard
from tests.mtco.readers.samples import DUE, TIMES, pairs, text, turned, with_cell, with_column

BY_JOB, BY_MACHINE, PAIRS = (text(rows, " ") for rows in (TIMES, turned(TIMES), pairs()))
CAPTION = "number of jobs, number of machines, initial seed, upper bound and lower bound :\n"
TAILLARD = f"{CAPTION}   6   3   123456789   310   290\nprocessing times :\n{BY_MACHINE}"
SQUARE = TIMES[:3]


def labelled(rows, label):
    return text(with_column(rows, [label.format(at + 1) for at in range(len(rows))], 0), " ")


FORMS = {
    "Taillard": TAILLARD,
    "five numbers": "6 3 123456789 310 290\n" + BY_MACHINE,
    "three numbers": "6 3 123456789\n" + BY_JOB,
    "by job": "6 3\n" + BY_JOB,
    "by machine": "6 3\n" + BY_MACHINE,
    "pairs from 0": "6 3\n" + PAIRS,
    "pairs from 1": "6 3\n" + text(pairs(first=1), " "),
    "pairs with tabs": "6\t3\n" + text([["", *row] for row in pairs()], "\t"),
    "pairs on one line": "6 3\n" + PAIRS.replace("\n", " ") + "\n",
    "pairs after a job number": "6 3\n" + labelled(pairs(), "{}"),
    "size with spaces, times with tabs": "6 3\n" + text(TIMES, "\t"),
    "size on two lines": "6\n3\n" + BY_MACHINE,
    "seed on its own line": "6\n3\n123456789\n" + BY_MACHINE,
    "size in words": "Jobs: 6\nMachines: 3\nSeed: 4242\n" + BY_MACHINE,
    "size as a product": "6 x 3\n" + BY_MACHINE,
    "size in symbols": "n=6 m=3\n" + BY_MACHINE,
    "size in prose and in numbers": "It has 6 jobs and 3 machines.\n6 3\n" + BY_MACHINE,
    "machines first": "machines jobs\n3 6\n" + BY_MACHINE,
    "comments": f"# 9 9 9\n// old\n6 3 # size\n% times\n{BY_MACHINE}# end\n",
    "empty lines": "\n6 3\n\n" + BY_JOB.replace("\n", "\n\n"),
    "labels": "6 3\n" + labelled(TIMES, "J{}"),
    "labels of two words": "6 3\n" + labelled(turned(TIMES), "Machine {}"),
    "labels with colons": "6 3\n" + labelled(turned(TIMES), "Machine {}:"),
    "numbers as labels": "6 3\n" + labelled(TIMES, "{}"),
    "numbers with colons": "6 3\n" + labelled(TIMES, "{}:"),
    "a header": "6 3\nM1 M2 M3\n" + BY_JOB,
    "captions between rows": "6 3\n"
    + "".join(f"M{at}\n{row}\n" for at, row in enumerate(BY_MACHINE.splitlines())),
    "wrapped": "6 3\n" + text([part for row in turned(TIMES) for part in (row[:4], row[4:])], " "),
    "trailers": f"6 3\n{BY_JOB}310\nLB 290\nBest sequence:\n6 1 2 3 5 4\nEOF\n",
    "bounds": f"6 3\n{BY_JOB}310 290\n",
    "a total": f"6 3\n{BY_JOB}Total 138 254 169\n",
    "weights": f"6 3\n{BY_MACHINE}Weights\n1 2 1 3 1 2\n",
    "routes": f"6 3\nTimes\n{BY_JOB}Machines\n" + "1 2 3\n" * 6,
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_times(problem, form):
    found = problem(FORMS[form])
    assert (found.times.tolist(), found.due_dates) == (TIMES, None)


@pytest.mark.parametrize("form", FORMS)
def test_every_form_may_be_repeated(sources, form):
    found = [(each.problem.name, each.problem.times.tolist()) for each in sources(FORMS[form] * 2)]
    assert found == [("shop_1", TIMES), ("shop_2", TIMES)]


@pytest.mark.parametrize(
    "content",
    [
        f"6 3\n{PAIRS}Reldue\n" + text([[-1, due, -1, 2] for due in DUE], " ") + "LB 290\n",
        f"6 3\n{BY_MACHINE}Due dates:\n" + text([DUE], " "),
        f"6 3\n{BY_MACHINE}# due dates\n" + text([DUE[:4], DUE[4:]], " "),
        f"6 3\n{BY_JOB}due: " + text([DUE], " "),
        f"6 3\n{BY_JOB}DUEDATES\n" + text(turned([DUE])),
        f"6 3\n{BY_JOB}deadlines\n" + labelled(turned([DUE]), "{}"),
        "6 3\nDue dates\n" + text([DUE], " ") + f"Processing times\n{BY_MACHINE}",
        "6 3\nM1 M2 M3 due\n" + text(with_column(TIMES, DUE), " "),
    ],
)
def test_due_dates(problem, content):
    found = problem(content)
    assert (found.times.tolist(), found.due_dates.tolist()) == (TIMES, DUE)


def test_named_problems_among_prose(sources):
    prose = "A set of 2 problems, from\n A. Writer (1978),\n Some Journal 12, 333-351.\n"
    rule = " +++++++++\n"
    problems = "".join(
        f"{rule} instance {name}\n{rule} Writer 6x3 instance (example 1)\n 6 3\n{PAIRS}"
        for name in ("one1", "two2")
    )
    found = sources(f"{prose}{problems} ++++ END OF DATA ++++\n")
    assert [(each.problem.name, each.problem.times.tolist()) for each in found] == [
        ("one1", TIMES),
        ("two2", TIMES),
    ]


def test_a_square_is_asked_about(problem, refusal):
    content = "3 3\n" + text(SQUARE, " ")
    assert "--rows jobs" in refusal(content)
    assert problem(content, rows="jobs").times.tolist() == SQUARE
    assert problem(content, rows="machines").times.tolist() == turned(SQUARE)


@pytest.mark.parametrize(
    "content",
    [
        f"{CAPTION}3 3 123456789 1 1\nprocessing times :\n" + text(turned(SQUARE), " "),
        "3 3\n" + labelled(turned(SQUARE), "M{}"),
        "3 3\n" + labelled(SQUARE, "Job {}"),
        "3 3\nJ1 J2 J3\n" + text(turned(SQUARE), " "),
        "3 3\n" + text(pairs(SQUARE), " "),
    ],
)
def test_what_settles_a_square(problem, content):
    assert problem(content).times.tolist() == SQUARE


def test_taillards_seed_settles_a_square(problem):
    times = taillard("ta021").times.tolist()
    for rows in (times, turned(times)):
        assert problem("20 20 479340445 2297 1911\n" + text(rows, " ")).times.tolist() == times


def test_rows_against_the_size(problem, refusal):
    assert "a row is one of the machines" in refusal("6 3\n" + BY_MACHINE, rows="jobs")
    assert problem("3 6\n" + BY_MACHINE, rows="machines").times.tolist() == TIMES
    assert problem("6 3\n" + PAIRS, rows="machines").times.tolist() == TIMES


def test_two_machines_make_the_size_look_like_a_job(problem, refusal):
    rows = [[6, 2], *(row[:2] for row in TIMES)]
    assert problem(text(rows, " ")).times.tolist() == rows[1:]
    assert "cut short" in refusal(text(rows[:-1], " "))
    assert "--no-header" in refusal(rows)
    assert problem(rows, header=True).times.tolist() == rows[1:]
    assert problem(rows, header=False).times.tolist() == rows


def test_pairs_under_a_size_that_puts_the_machines_first_are_refused(refusal):
    assert "announces 3 jobs and 5 machines" in refusal("3 5\n" + text(pairs()[:5], " "))


def test_a_column_more_than_announced(problem, answered):
    content = "6 3\n" + text(with_column(TIMES, DUE), " ")
    assert answered(content, ignore=["column 4"]).times.tolist() == TIMES
    assert problem(content, machines="1-3").times.tolist() == TIMES


def test_a_size_that_is_likelier_the_other_way_round(answered):
    assert answered("3 6\n" + BY_MACHINE, rows="machines").times.tolist() == TIMES
    assert answered("3 6\n" + BY_MACHINE, rows="jobs").times.tolist() == turned(TIMES)


@pytest.mark.parametrize(
    ("content", "library"),
    [
        (
            "TYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 5 9\n2 7 1\n3 4 4\n",
            "TSPLIB",
        ),
        ("3\n\n0 4 6\n4 0 2\n6 2 0\n\n0 1 9\n1 0 5\n9 5 0\n", "QAPLIB"),
        (" 3 174\r\n0 4 6 4 0 2 6\r\n2 0 0 1 9 1 0 5 9 5 0", "QAPLIB"),
    ],
)
def test_other_libraries_refuse_the_options_of_flowshops(refusal, content, library):
    assert library in refusal(content, rows="jobs")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("6 3\n" + text(with_cell(with_cell(pairs(), 1, 0, 1), 1, 2, 0), " "), "job shop"),
        (f"3 3\nTimes\n{text(SQUARE, ' ')}Machines\n1 2 3\n3 1 2\n2 3 1\n", "job shop"),
        ("6 3\n" + text(with_cell(pairs(), 3, 2, 7), " "), "row 5, column 1"),
        ("6 3\n" + text(pairs()[:3], " "), "only 3 of the 6 rows"),
        (TAILLARD[:-4], "row 6 has 5 numbers, not 6"),
        (TAILLARD + CAPTION + "6 3 123456789 310 290\n", "no times follow"),
        (TAILLARD + CAPTION, "cut short"),
        ("5 3\n" + BY_JOB, "more times follow in row 7"),
        ("7 3\n" + BY_JOB + "7 3\n" + BY_JOB, "row 8 has 2 numbers"),
        ("6 3\n" + BY_JOB.replace("56", "5b"), "row 5, column 2: '5b'"),
        ("6 3\n" + BY_MACHINE.replace("56", "-56"), "row 3, column 4: the time '-56' is negative"),
        (f"6 3\n{BY_JOB}Due dates\n1 2 3 4\n", "row 9 holds numbers that fit nowhere"),
        ("6 0\n1 2 3\n", "at least one"),
    ],
)
def test_faults_are_named(refusal, content, cause):
    assert cause in refusal(content)

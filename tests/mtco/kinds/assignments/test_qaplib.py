"""QAPLIB's files, through `mtco.read`."""

import io
import random

import numpy as np
import pytest

import mtco
from mtco.kinds.assignments.layout import is_qaplib
from mtco.kinds.named import generated

A = [[0, 5, 2, 4], [5, 0, 3, 1], [2, 3, 0, 7], [4, 1, 7, 0]]
B = [[6, 10, 0, 3], [8, 6, 21, 0], [1, 9, 6, 2], [0, 14, 5, 6]]
PROBLEM = mtco.Assignment(A, B, "four")
TEXT = PROBLEM.text()
NUMBERS = TEXT.split()[1:]


def read(text):
    (problem,) = mtco.read(io.StringIO(text))
    return problem


def rows(matrix):
    return "".join(" ".join(map(str, row)) + "\n" for row in matrix)


LAYOUTS = {
    "plain": TEXT,
    "windows": "\ufeff" + TEXT.replace("\n", " \r\n") + "\x1a",
    "old mac": TEXT.replace("\n", "\r"),
    "tabs": "\n \n\t" + TEXT.replace(" ", "\t\t"),
    "commas": TEXT.replace(" ", ","),
    "from a sheet": "4;;;\n" + rows(A + B).replace(" ", ";"),
    "wrapped": "4\n" + rows(NUMBERS[at : at + 5] for at in range(0, 32, 5)),
    "one line": " ".join(TEXT.split()),
    "one column": "\n".join(TEXT.split()),
    "with a value": TEXT.replace("4", "4 174", 1),
    "with a value like a count of machines": TEXT.replace("4", "4 8", 1),
    "with a value like its size": TEXT.replace("4", "4 4", 1),
    "with the value 0": TEXT.replace("4", "4 0", 1),
    "title": "# Four wards\n" + TEXT,
    "from numpy": "4\n" + rows([f"{one:.18e}" for one in row] for row in A + B),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_any_layout_reads_alike_whatever_the_extension(tmp_path, layout):
    (tmp_path / "four.txt").write_bytes(LAYOUTS[layout].encode())
    assert mtco.read(tmp_path / "four.txt") == [PROBLEM]


@pytest.mark.parametrize("size", [1, 2, 3, 17])
def test_what_is_written_is_read_back(size):
    problem = mtco.Assignment(*np.random.default_rng(size).integers(-(10**7), 10**7, (2, size, size)), "file")
    assert read(problem.text()) == problem
    assert size < 3 or read(problem.text().replace("\n", " 99\n", 1)) == problem
    named = generated(f"assignment{size}-1")
    assert read(named.text()).text() == named.text()


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (TEXT.replace("4", "5", 1), "50 numbers in all, but 32 follow"),
        (TEXT.replace("4", "3", 1), "too small a size"),
        (TEXT + "7\n", "33 follow"),
        (TEXT.replace("21", "2.5"), "'2.5'"),
        (TEXT.replace("21", "l1"), "'l1'"),
        (TEXT.replace("21", "nan"), "'nan'"),
        (TEXT.replace("21", "1e999999999"), "18 digits"),
        (TEXT.replace("21", "9" * 30), "18 digits"),
        (TEXT.replace("21", "9" * 17), "could pass"),
        ("5000\n" + "0 1 2 3\n" * 50, "limit is 1,000"),
    ],
)
def test_a_damaged_file_gets_its_cause(text, words):
    with pytest.raises(mtco.InputError, match=words):
        read(text)


@pytest.mark.parametrize("first_line", ["12", "12 578"])
def test_a_file_that_is_cut_short_anywhere_is_refused(first_line):
    text = generated("assignment12-1").text().replace("12", first_line, 1)
    for end in range(50, len(text) - 3, 7):
        with pytest.raises(mtco.InputError, match="cut short"):
            read(text[:end])


@pytest.mark.parametrize("size", [2, 3, 4, 8])
def test_flowshops_with_as_many_numbers_are_not_taken_for_assignments(size):
    rng = np.random.default_rng(size)
    for most in (2, 10, 100):
        times = rng.integers(1, most, (size, 2 * size))
        pairs = times.copy()
        pairs[:, ::2] = range(size)
        two_machines = [[size, 50], *rng.integers(1, most, (size**2, 2))]
        for table in (
            [[size, 2 * size], *times],
            [[size, 2 * size], *times.T],
            [[size, size], *pairs],
            two_machines,
        ):
            assert not is_qaplib(rows(table))


def test_a_whole_flowshop_may_have_times_like_distances():
    distances = generated("assignment8-1").a
    assert not any(is_qaplib(rows([[8, 8], *times])) for times in (distances, 0 * distances))


@pytest.mark.parametrize(
    ("solution", "order"),
    [
        (PROBLEM.order_text([1, 2, 3, 0]), [1, 2, 3, 0]),
        (PROBLEM.order_text([3, 0, 1, 2]), [3, 0, 1, 2]),
        (f" 4  {PROBLEM.cost([1, 2, 3, 0])}\r\n4,1,\r\n2,3", [1, 2, 3, 0]),  # the inverse
        (f"4 {PROBLEM.cost([3, 0, 1, 2])}\n3 0 1 2\n", [3, 0, 1, 2]),
        ("4 1\n2 3 4 1\n", min([1, 2, 3, 0], [3, 0, 1, 2], key=PROBLEM.cost)),  # a wrong value
    ],
)
def test_a_solution_beside_the_file_gives_its_recomputed_value(tmp_path, solution, order):
    assert PROBLEM.cost([1, 2, 3, 0]) != PROBLEM.cost([3, 0, 1, 2])
    (tmp_path / "four.dat").write_text(TEXT)
    assert mtco.read(tmp_path / "four.dat")[0].best_known is None
    (tmp_path / "four.sln").write_text(solution)
    assert mtco.read(tmp_path / "four.dat")[0].best_known == PROBLEM.cost(order)


@pytest.mark.parametrize(
    "solution", ["", "4 9\n1 2 3", "5 9\n1 2 3 4 5", "4 9\n1 2 2 4", "4 9\n1 2 3 9", "4 9\n1 2 3 x"]
)
def test_a_wrong_solution_is_named(tmp_path, solution):
    (tmp_path / "four.dat").write_text(TEXT)
    (tmp_path / "four.sln").write_text(solution)
    with pytest.raises(mtco.InputError, match=r"four\.sln"):
        mtco.read(tmp_path / "four.dat")


def test_a_fuzzed_file_gets_an_error_or_gives_the_numbers_that_it_holds():
    rng, outcomes = random.Random(1), set()
    pieces = [*"0179 \n\r\t-.,;e_x²٣\0", "", "", "9" * 25]
    for _ in range(600):
        text = generated("assignment6-1").text()
        for _ in range(rng.randint(1, 3)):
            at = rng.randrange(len(text) + 1)
            text = text[:at] + rng.choice(pieces) + text[at + rng.choice([0, 1, 1, 9, 300]) :]
        try:
            problem = read(text)
        except mtco.InputError:
            outcomes.add("refused")
            continue
        outcomes.add(type(problem).__name__)
        if isinstance(problem, mtco.Assignment):
            words = text.replace(",", " ").replace(";", " ").split()
            assert [*problem.a.flat, *problem.b.flat] == list(map(float, words[-2 * problem.size**2 :]))
    assert outcomes == {"refused", "Assignment"}

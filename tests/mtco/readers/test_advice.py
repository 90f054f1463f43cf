"""Whoever follows the advice, as it is printed, ends at the right problem."""

import shlex

import numpy as np
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from mtco import InputError, read
from mtco.readers.options import spelled
from tests.mtco.readers.samples import (
    TABLE,
    TIMES,
    answers_in,
    text,
    turned,
    with_cell,
    with_column,
    workbook,
)


@st.composite
def messy_files(draw):
    """The bytes of a file, and the times that it means."""
    generator = np.random.default_rng(draw(st.integers(0, 10**6)))
    n_jobs, n_machines = draw(st.integers(5, 9)), draw(st.integers(3, 6))
    times = generator.integers(12, 60, (n_jobs, n_machines)).tolist()
    rows = times
    header = draw(
        st.sampled_from([None, ["M1", "M2", "M3", "M4", "M5", "M6"], ["Ka", "Lo", "Mu", "Ne", "Pi", "Ru"]])
    )
    headings = (header or [""] * 6)[:n_machines]
    if draw(st.booleans()):
        times, rows = with_cell(times, 1, 1, 0), with_cell(times, 1, 1, "")
    columns = {
        "Kokku": (99, [sum(row) for row in times]),
        "Tahtaeg": (draw(st.sampled_from([0, 99])), generator.integers(1500, 2000, n_jobs).tolist()),
        "Kaal": (0, generator.integers(1, 4, n_jobs).tolist()),
        "Kood": (0, (generator.permutation(n_jobs) * 7 + 90_000).tolist()),
        "": (0, [f"Osa{chr(97 + job)}" for job in range(n_jobs)]),
    }
    for heading, (at, cells) in columns.items():
        if draw(st.integers(0, 2)) == 0:
            rows, (headings,) = with_column(rows, cells, at), with_column([headings], [heading], at)
    rows = [headings, *rows] if header else rows
    if len(rows[0]) >= n_jobs and draw(st.booleans()):
        rows = turned(rows)
    if draw(st.integers(0, 3)) == 0:
        rows = [[*row, "", *generator.integers(100, 400, 2).tolist()] for row in rows]
    above = draw(st.sampled_from([[], [["Plan for week 12"], []], [["Week", 12], []]]))
    below = draw(st.sampled_from([[], [[], ["best", 412]], [[], [], [412, 398]]]))
    rows = [*above, *rows, *below]
    separator = draw(st.sampled_from([",", ";", "\t", None]))
    return text(rows, separator).encode() if separator else workbook(Plan=rows), times


@settings(max_examples=60, deadline=None, derandomize=True, phases=[Phase.generate])
@given(file=messy_files())
def test_following_the_advice_ends_at_the_right_problem(tmp_path_factory, file):
    content, times = file
    (path := tmp_path_factory.getbasetemp() / "messy").write_bytes(content)
    assert times in outcomes(path, {}, rounds=5)


def outcomes(path, given, rounds):
    """The times under each way to answer the first question, and then the next."""
    try:
        return [problem.times.tolist() for problem in read(path, **given)]
    except InputError as error:
        first = str(error).split("\n- ")[:2][-1]
    ways = [
        given | each | {"ignore": given.get("ignore", []) + each.get("ignore", [])}
        for each in answers_in(first)
    ]
    return [times for way in ways if rounds for times in outcomes(path, way, rounds - 1)]


def test_an_answer_brings_up_the_questions_behind_it(refusal, problem):
    rows = with_cell(turned(TIMES), 1, 1, "")
    assert {"empty": 0} in answers_in(refusal(rows))
    assert problem(rows, rows="machines", empty=0).times.tolist() == with_cell(TIMES, 1, 1, 0)
    assert "'-4' is negative" in refusal(with_cell(TIMES[:3], 1, 1, -4))


def test_all_questions_come_at_once(refusal, problem):
    content = (
        "Job,Qty,Lathe,Oven,Due,Weight,Follows\nHub,5,200,450,3/5/2027,top,\nAxle,8,350,150,3/6/2027,2,Hub\n"
        "\nBegin,2027-03-04 08:00\nExtra shift,Sat 08:00-12:00\n"
    )
    _, *questions = refusal(content).split("\n- ")
    firsts = [answers_in(question)[0] for question in questions]
    ignored = [place for answer in firsts for place in answer.get("ignore", ())]
    assert sorted(ignored) == ["Follows", "cell F2", "row 6"]
    found = problem(content, dates="month-first", per="piece", ignore=ignored)
    assert (found.times[0].tolist(), found.weights.tolist()) == ([1000, 2250], [1, 2])


def test_no_answer_cuts_off_the_rest_of_a_file(refusal):
    rows = [*TABLE, ["Typical", 23, 42.3, 28.2], [], ["Job", "Due"], ["Cap", 90]]
    assert answers_in(refusal(rows)) == [{"ignore": ["row 8"]}]


def test_names_stay_text_in_a_command():
    name = "it's $(x)"
    assert shlex.split(spelled({"ignore": [name]}).partition(" (Python")[0]) == ["--ignore", name]

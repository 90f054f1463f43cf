"""Whoever follows the advice, as it is printed, ends at the right problem."""

import ast
import re
import shlex

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from mtco import InputError
from mtco.readers import read_sources
from mtco.readers.options import spelled
from tests.mtco.readers.samples import TABLE, TIMES, text, turned, with_cell, with_column, workbook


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


def advice_in(message):
    calls = (ast.parse(f"f({each})").body[0].value for each in re.findall(r"\(Python: (.*?)\)", message))
    return [{each.arg: each.value.value for each in call.keywords} for call in calls]


@settings(max_examples=300, deadline=None, derandomize=True)
@given(file=messy_files())
def test_following_the_advice_ends_at_the_right_problem(tmp_path_factory, file):
    content, times = file
    (path := tmp_path_factory.getbasetemp() / "messy").write_bytes(content)
    try:
        (parsed,) = read_sources(path)
        messages, outcomes = parsed.warnings, [parsed.problem.times.tolist()]
    except InputError as error:
        messages, outcomes = [str(error)], []
    for advice in (advice for message in messages for advice in advice_in(message)):
        (parsed,) = read_sources(path, **advice)  # no advice leads to an error
        outcomes.append(parsed.problem.times.tolist())
        for doubt in parsed.doubts:
            assert doubt.text.partition(" Then, ")[0].partition(" Give ")[0] in " ".join(messages)
    assert times in outcomes


def test_advice_that_fails_is_not_given(refusal):
    message = refusal(with_cell(TIMES[:3], 1, 1, -4))
    assert "--rows" not in message
    assert "'-4' is negative" in message


def test_one_piece_of_advice_settles_all_questions(refusal, clean):
    rows = with_cell(turned(TIMES), 1, 1, "")
    choices = advice_in(refusal(rows))
    assert {"rows": "machines", "empty": 0} in choices
    assert all(clean(rows, **advice) for advice in choices)


def test_names_stay_text_in_a_command(refusal):
    name = "it's $(x)"
    assert shlex.split(spelled({"sheet": name}).partition(" (Python")[0]) == ["--sheet", name]
    data = workbook(**{"Monday 1": TABLE, "Tuesday": with_cell(TABLE, 1, 1, "x")})
    assert advice_in(refusal(data)) == [{"sheet": "Monday 1"}]

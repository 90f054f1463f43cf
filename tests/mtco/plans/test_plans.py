import json
from pathlib import Path

import numpy as np
import openpyxl
import pytest
from hypothesis import given

from mtco import Schedule, gantt, load_plan, operations, read, save_plan
from mtco_core import InputError, Problem
from tests import twins
from tests.strategies import ordered_problems, random_problem

NAMES = ["=1+1", "<b>", "$x$ and $y$", "[red]", "Größe, 5", "007"]
AWKWARD = Problem(
    random_problem(6, 3).times / 10, [9, 20, 5.5, 14, 30, 2], NAMES, ["@Saw", "Mill", "Paint"], "-day"
)
SCHEDULE = Schedule(AWKWARD, [3, 0, 5, 1, 4, 2], "flowtime")


@given(ordered_problems(most_jobs=9))
def test_operations_equal_their_twin(case):
    problem, order = case
    table = operations(Schedule(problem, order))
    assert [row.end for row in table] == np.ravel(twins.completions(problem.times.tolist(), order)).tolist()
    assert [row.end - row.start for row in table] == [row.duration for row in table]
    assert [row.job for row in table[:: problem.n_machines]] == [str(job + 1) for job in order]


def test_a_json_plan_comes_back_whole(tmp_path):
    schedules = [SCHEDULE, Schedule(random_problem(2, 2, name="other"), [1, 0])]
    save_plan(schedules, tmp_path / "plan.json")
    assert load_plan(tmp_path / "plan.json") == schedules


def test_a_plan_of_version_1_opens():
    (schedule,) = load_plan(Path(__file__).with_name("version_1.json"))
    assert schedule == SCHEDULE


@pytest.mark.parametrize("extension", ["csv", "xlsx"])
def test_a_table_of_operations_reads_back_in_the_plans_order(tmp_path, extension):
    save_plan(SCHEDULE, path := tmp_path / f"plan.{extension}")
    (problem,) = read(path)
    assert problem.job_names == tuple(NAMES[job] for job in SCHEDULE.sequence)
    assert problem.machine_names == AWKWARD.machine_names
    assert problem.times.tolist() == AWKWARD.times[SCHEDULE.sequence].tolist()
    assert problem.due_dates.tolist() == AWKWARD.due_dates[SCHEDULE.sequence].tolist()


def test_names_are_no_formulas(tmp_path):
    for extension in ("csv", "xlsx"):
        save_plan(SCHEDULE, tmp_path / f"plan.{extension}")
    assert "'-day,2,'=1+1,'@Saw," in (tmp_path / "plan.csv").read_text(encoding="utf-8")
    cells = [cell for row in openpyxl.load_workbook(tmp_path / "plan.xlsx").active for cell in row]
    assert {cell.data_type for cell in cells if cell.value == "=1+1"} == {"s"}


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"sequence": [0] * 6}, "repeated"),
        ({"sequence": None}, "flat list"),
        ({"objective": "cost"}, "objective"),
    ],
)
def test_a_damaged_plan_is_refused_by_name(tmp_path, change, cause):
    save_plan(SCHEDULE, path := tmp_path / "plan.json")
    plan = json.loads(path.read_text())
    plan["schedules"][0] |= change
    path.write_text(json.dumps(plan))
    with pytest.raises(InputError, match=f"plan.json: .*{cause}"):
        load_plan(path)


def test_a_plan_whose_times_were_edited_is_evaluated_afresh(tmp_path):
    save_plan(SCHEDULE, path := tmp_path / "plan.json")
    plan = json.loads(path.read_text())
    plan["schedules"][0]["problem"]["times"] = [[1, 1, 1]] * 6
    path.write_text(json.dumps(plan))
    (schedule,) = load_plan(path)
    assert (schedule.value, schedule.lower_bound) == (33, 33)


@pytest.mark.parametrize(
    ("name", "cause"), [("plan.txt", "must end in"), ("no/plan.csv", "folder does not exist")]
)
def test_a_path_that_cannot_be_written_is_refused(tmp_path, name, cause):
    with pytest.raises(InputError, match=cause):
        save_plan(SCHEDULE, tmp_path / name)


@pytest.mark.parametrize(("extension", "start"), [("png", b"\x89PNG"), ("pdf", b"%PDF"), ("SVG", b"<?xml")])
def test_a_gantt_chart_in_each_form(tmp_path, extension, start):
    gantt([SCHEDULE, Schedule([[0]], [0])], path := tmp_path / f"chart.{extension}")
    assert path.read_bytes().startswith(start)


def test_names_stay_text_in_a_chart(tmp_path):
    gantt(SCHEDULE, tmp_path / "chart.svg")
    drawing = (tmp_path / "chart.svg").read_text(encoding="utf-8")
    assert ">$x$ and $y$</text>" in drawing
    assert ">&lt;b&gt;</text>" in drawing

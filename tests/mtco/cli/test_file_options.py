import json
import sys

import pytest

from mtco import Problem, Schedule, read, save_plan
from mtco.cli.main import main

SHOP = "job,qty,Saw,Mill,release\nA,2,3,,0\nB,1,1,4,5\n"


@pytest.fixture
def mtco(tmp_path, monkeypatch, capsys):
    """Runs a command beside shop.csv, and returns its exit code, output and remarks."""
    (tmp_path / "shop.csv").write_text(SHOP)
    monkeypatch.chdir(tmp_path)

    def run(line):
        monkeypatch.setattr(sys, "argv", ["mtco", *line.split()])
        with pytest.raises(SystemExit) as stop:
            main()
        return stop.value.code or 0, *capsys.readouterr()

    return run


def test_each_question_has_a_line_and_its_answer_works(mtco):
    code, out, remarks = mtco("generate shop.csv")
    assert (code, out) == (2, "")
    _, empty, per = remarks.splitlines()
    assert "--empty skip" in empty
    assert "--per job" in per
    answered = mtco("generate shop.csv --empty skip --per job --ignore release --ignore B")
    assert answered == (0, "job,Saw,Mill\nA,3,skip\n", "")


def test_the_options_reach_the_reader(mtco):
    line = "generate shop.csv --empty 0 --per piece --range A1:D3 --begin 2027-01-04 --unit h --out shop.json"
    assert mtco(line)[::2] == (0, "")
    (problem,) = read("shop.json")
    assert (problem.times.tolist(), problem.release_dates) == ([[6, 0], [1, 4]], None)
    assert problem.clock.unit == "h"
    assert mtco("generate shop.csv --empty none")[0] == 2


def test_a_table_is_not_written_without_its_changeovers(mtco):
    save_plan(Schedule(Problem([[1], [2]], setups=[[0, 1], [2, 0]]), [0, 1]), "plan.json")
    assert "would lose the setups" in mtco("generate plan.json")[2]


@pytest.mark.parametrize("extension", ["json", "csv", "xlsx"])
def test_a_plan_keeps_its_objective(mtco, extension):
    save_plan(Schedule([[3, 1], [1, 3]], [1, 0], "flowtime"), f"plan.{extension}")
    (entry,) = json.loads(mtco(f"evaluate plan.{extension} --json")[1])
    assert (entry["objective"], entry["value"]) == ("flowtime", 9)

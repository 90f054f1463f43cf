import json
import subprocess
import sys
from pathlib import Path

import pytest

from mtco import Interrupted, Schedule, load_plan, read
from mtco.cli import reproduce
from mtco_core import evaluate, taillard


def test_solve_says_how_it_read_and_what_it_found(mtco):
    code, out, _ = mtco("solve monday.csv ta001 --iterations 500")
    assert code == 0
    for words in (
        "12 jobs x 5 machines",
        "Saw, Mill",
        "Due dates:",
        "ta001: makespan 1278",
        "proven optimal",
        "(from 1448)",
    ):
        assert words in out


def test_json_is_all_that_standard_output_gets(mtco):
    _, out, remarks = mtco("solve monday.csv --json --objective tardy_jobs --out plan.xlsx")
    (entry,), (problem,) = json.loads(out), read("monday.csv")
    assert (entry["name"], entry["value"]) == ("monday", evaluate(problem, entry["sequence"], "tardy_jobs"))
    assert entry["order"] == [problem.job_names[job] for job in entry["sequence"]]
    assert "Wrote plan.xlsx" in remarks


@pytest.mark.parametrize("plan", ["plan.json", "plan.csv", "plan.xlsx"])
def test_a_re_plan_says_what_changed(mtco, plan):
    mtco(f"solve monday.csv --iterations 50 --out {plan}")
    code, out, _ = mtco(f"solve tuesday.csv --iterations 50 --from {plan} --gantt today.svg")
    assert code == 0
    assert all(
        words in out
        for words in ("Jobs added (2)", "Jobs cancelled (1)", "Jobs with other times", "Jobs moved")
    )
    assert Path("today.svg").exists()


def test_a_re_plan_keeps_the_plans_objective(mtco):
    mtco("solve monday.csv --iterations 50 --objective flowtime --out plan.json")
    assert "tuesday: flowtime" in mtco("solve tuesday.csv --iterations 50 --from plan.json")[1]


def test_ctrl_c_still_prints_and_saves(mtco, monkeypatch):
    def interrupted(problems, **options):
        raise Interrupted([Schedule(problems[0], range(20))])

    monkeypatch.setattr("mtco.cli.solve.solve", interrupted)
    code, out, remarks = mtco("solve ta001 --out plan.json")
    assert (code, load_plan("plan.json")[0].value) == (130, 1448)
    assert "makespan 1448" in out
    assert "best so far" in remarks


def test_names_are_not_obeyed_by_the_terminal(mtco):
    Path("odd.json").write_text(json.dumps({"times": [[1], [2]], "job_names": ["[red]x[/red]", "\x1b[2J"]}))
    out = mtco("solve odd.json")[1]
    assert "[red]x[/red]" in out
    assert "\x1b" not in out


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("solve missing.csv", "missing.csv: cannot be read"),
        ("solve ta200", "ta001 to ta120"),
        ("solve monday.csv --out ./monday.csv", "never written over"),
        ("solve ta051 --seconds 3600 --out nowhere/plan.json", "folder does not exist"),
        ("solve ta051 --seconds 3600 --gantt chart.bmp", "must end in"),
        ("solve ta001 --objective tardy_jobs", "needs due dates"),
        ("solve tuesday.csv --from monday.csv --out monday.csv", "never written over"),
        ("solve monday.csv --now 5", "need a plan"),
        ("solve monday.csv --from monday.csv --now 10:00", "needs a clock"),
        ("solve monday.csv --begin 2027-01-04 --shifts often", "'often' is no day"),
        ("solve ta001 --seconds -1", "seconds must be"),
        ("evaluate monday.csv --order Bracket,Flang", "Did you mean 'Flange'"),
        ("evaluate ta001 --order 0,1", "count from 1"),
        ("evaluate ta001 --order 1,1", "repeats 1"),
        ("evaluate ta001 --order 1,2", "leaves out 3"),
        ("evaluate tuesday.csv --plan monday.csv", "no place for these jobs"),
        ("distance ta001", "2 to 250 problems"),
        ("generate ta001 --p-r 2", "p_r must be"),
        ("generate ta001 --count 2", "needs --p-r"),
        ("generate monday.csv --out .", "never written over"),
    ],
)
def test_bad_input_is_one_line_and_exit_code_2(mtco, line, cause):
    before = Path("monday.csv").read_bytes()
    code, _, remarks = mtco(line)
    assert (code, len(remarks.splitlines())) == (2, 1)
    assert cause in remarks
    assert Path("monday.csv").read_bytes() == before


def test_evaluate_scores_the_files_order_a_given_one_and_a_plan(mtco):
    def value(line, *more):
        return json.loads(mtco(line, *more, "--json")[1])[0]["value"]

    assert value("evaluate ta001") == 1448
    backwards = evaluate(taillard("ta001"), range(19, -1, -1))
    assert value("evaluate ta001 --order", " ".join(map(str, range(20, 0, -1)))) == backwards
    (solved,) = json.loads(mtco("solve monday.csv --objective makespan --json --out plan.json")[1])
    assert value("evaluate monday.csv --order", ", ".join(solved["order"])) == solved["value"]
    assert value("evaluate plan.json") == value("evaluate monday.csv --plan plan.json") == solved["value"]


@pytest.mark.parametrize("out", ["all.csv", "all.json", "folder"])
def test_generated_problems_read_back_even_when_square(mtco, out):
    assert mtco(f"generate ta021 --p-r 0.01 --count 2 --out {out}")[0] == 0
    problems = [problem for path in sorted(Path(out).glob("*")) or [out] for problem in read(path)]
    assert [problem.name for problem in problems] == ["ta021", "ta021_pr0.01_1", "ta021_pr0.01_2"]
    assert problems[0].times.tolist() == taillard("ta021").times.tolist() != problems[1].times.tolist()


def test_distance_prints_both_matrices_and_advice(mtco):
    Path("pair.csv").write_text(mtco("generate ta051 --p-r 0")[1])
    out = mtco("distance pair.csv ta052 --heatmap map.png")[1]
    assert all(words in out for words in ("as given", "after exact matching", "together: ta051, ta051_pr0."))
    assert Path("map.png").exists()
    assert "head start" in mtco("distance monday.csv tuesday.csv")[1]
    result = json.loads(mtco("distance ta051 ta052 --json")[1])
    assert result["after"][0][1] < 0.7 < result["before"][0][1]
    assert "unlikely" in result["advice"]


def test_reproduce_says_how_to_get_what_it_lacks(mtco, monkeypatch):
    monkeypatch.setattr(reproduce, "find_spec", lambda name: None)
    code, _, remarks = mtco("reproduce")
    assert code == 2
    assert "[pipeline]" in remarks


def test_help_has_examples_and_loads_nothing_heavy():
    command = [sys.executable, "-X", "importtime", "-m", "mtco", "solve", "--help"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    assert "mtco solve examples/tuesday.csv --from monday.json" in done.stdout
    assert not any(heavy in done.stderr for heavy in ("numpy", "numba", "matplotlib", "rich"))

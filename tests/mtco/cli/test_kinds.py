import json
import os
import signal
from pathlib import Path

import pytest

import mtco as package
from mtco.kinds.named import generated

BOTH = pytest.mark.parametrize(("name", "ending"), [("tour12-1", ".tour"), ("assignment9-1", ".sln")])


@BOTH
def test_a_written_order_scores_as_it_was_printed(mtco, name, ending):
    problem = generated(name)
    file = f"own{problem.extension}"
    assert mtco(f"generate {name} --out {file}")[0] == 0
    assert Path(file).read_text() == mtco(f"generate {name}")[1] == problem.text()
    code, output, remarks = mtco(f"solve {file} --iterations 2 --seed 3 --json --out best{ending}")
    (entry,) = json.loads(output)
    assert (code, entry["value"]) == (0, problem.cost(entry["sequence"]))
    assert (
        entry["value"]
        < entry["file_order_value"]
        == json.loads(mtco(f"evaluate {file} --json")[1])[0]["value"]
    )
    assert ", ".join(str(item + 1) for item in entry["sequence"]) in remarks
    assert json.loads(mtco(f"solve {name} --iterations 2 --seed 3 --json")[1]) == [entry | {"name": name}]
    for given in (f"--plan best{ending}", f"--order {','.join(entry['order'])}"):
        assert json.loads(mtco(f"evaluate {file} {given} --json")[1])[0]["sequence"] == entry["sequence"]


@BOTH
def test_only_our_own_untouched_files_are_written_over(mtco, name, ending):
    out, theirs = Path(f"best{ending}"), generated(name).order_text(range(generated(name).size))
    out.write_text(theirs)
    for iterations in (0, 1):
        assert mtco(f"solve {name} --iterations {iterations} --out {out}")[0] == 0
    assert [path.read_text() for path in Path().glob("*.kept-*")] == [theirs]


def test_the_best_known_solution_is_an_input(mtco):
    problem = generated("assignment9-1")
    Path("a.dat").write_text(problem.text())
    Path("a.sln").write_text(problem.order_text(range(9)))
    assert "a.sln is an input" in mtco("solve a.dat --out a.sln")[2]
    assert f"best known is {problem.cost(range(9))}. This is" in mtco("solve a.dat --seconds 0.01")[1]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        *(
            (f"solve tour9-1 {option}", f"{option.split()[0]} is only for flowshops")
            for option in (
                "--objective flowtime",
                "--gantt a.png",
                "--from a.tour",
                "--now 3",
                "--max-moves 0",
            )
        ),
        *(
            (f"solve assignment9-1 {option}", f"{option.split()[0]} is only for flowshops")
            for option in ("--method mtco", "--threads 2", "--no-transfer", "--rows jobs", "--no-header")
        ),
        ("solve tour9-1 ta001", "A flowshop (ta001) cannot go with tours"),
        ("evaluate ta001 --plan a.tour", "A flowshop (ta001) cannot go with tours"),
        ("solve tour9-1 --out a.json", "must end in .tour."),
        ("solve tour9-1 tour9-2 --out a.tour", "one problem"),
        ("solve tour9-1 --seconds -1", "seconds must be"),
        ("solve tour9-1 --iterations -1", "iterations must be"),
        ("evaluate tour3-1 --order 0,1,2", "each city from 1 to 3 once, but lacks 3"),
        ("generate tour9-1 --p-r 0.1", "holds one problem"),
        ("distance tour9-1 assignment9-1", "different kinds"),
    ],
)
def test_errors(mtco, line, cause):
    code, _, remarks = mtco(line)
    assert code == 2
    assert cause in remarks


@BOTH
def test_distances_of_generated_relatives(mtco, name, ending):
    assert mtco(f"generate {name} --p-r 0.1 --count 2 --out many/")[0] == 0
    files = sorted(map(str, Path("many").iterdir()))
    first, *others = (package.read(file)[0] for file in files)
    printed = json.loads(mtco("distance --json", *files)[1])
    assert printed["before"][0][1:] == [package.distance(first, other) for other in others]


def test_ctrl_c_gives_the_best_so_far(mtco, monkeypatch):
    def spend(self, count, found=(), original=package.Tour.spend):
        original(self, count, found)
        if count > 10_000:
            os.kill(os.getpid(), signal.SIGINT)

    monkeypatch.setattr(package.Tour, "spend", spend)
    code, output, remarks = mtco("solve tour50-1 --seconds 500 --json --out best.tour")
    (entry,) = json.loads(output)
    assert (code, "Interrupted" in remarks) == (130, True)
    assert entry["value"] < entry["file_order_value"] / 3
    assert f"Length {entry['value']}" in Path("best.tour").read_text()


@pytest.mark.parametrize(
    "call", [package.solve, package.Problem, lambda tour: package.Schedule(tour, range(9))]
)
def test_the_flowshops_functions_say_what_to_use(call):
    with pytest.raises(package.InputError, match=r"is no flowshop\. Search it with mtco\.search"):
        call(generated("tour9-1"))


def test_the_default_objective_by_name_is_a_kinds_own_cost(mtco):
    line = "solve tour9-1 --iterations 50 --json"
    named, plain = (json.loads(mtco(each)[1]) for each in (f"{line} --objective makespan", line))
    assert named[0]["value"] == plain[0]["value"]

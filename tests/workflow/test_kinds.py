"""A user's own kind of problem, and a user's own algorithm, in the pipeline."""

import json
import re
from pathlib import Path

import numpy as np
import pytest

from mtco_core import InputError, Problem
from tests import twins
from workflow.paths import ROOT

SEATING = re.search(r"(?s)import numpy as np.*?\n\n\n\(", (ROOT / "docs/kinds.md").read_text("utf-8"))[0][:-1]
PAIR = "benchmark.instances=[[{_target_:guests.Seating,seed:1},{_target_:guests.Seating,seed:2,size:8}]]"
MINE = "+variants.mine._target_=lab.by_age"
BY_AGE = "def by_age(problems, **given):\n    return [problem.ages.argsort() for problem in problems]\n"


@pytest.fixture(autouse=True)
def own_files(folder):
    Path("guests.py").write_text(SEATING)
    Path("lab.py").write_text(BY_AGE)


def test_a_kind_and_an_algorithm_from_two_files_appear_in_a_report(run):
    results = run(f"study=ablation {PAIR} {MINE} +algorithm=[alone,mfea]", "tables", "figures", "report")
    assert set(results.runs.problem) == {"Seating(seed=1) + Seating(seed=2,size=8)"}
    assert results.runs.groupby("task").sequence.first().map(len).tolist() == [12, 8]
    assert results.runs.query("variant == 'mine'").value[:2].tolist() == results.references.value.tolist()
    page = (results.folder / "report.html").read_text("utf-8")
    assert all(word in page for word in ("guests.Seating", "<td>mine</td>", "<td>Alone</td>"))


def test_an_edit_to_the_kind_reruns_all_that_rests_on_it(run, to_compute):
    run(line := f"study=ablation {PAIR}")
    Path("guests.py").write_text(SEATING.replace("18, 90", "18, 80"))
    assert to_compute(line) == {"MTCO", "STSS", "reference schedules", "the comparison's distances"}


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("self.size = size", "pass", "guests.Seating: The size of Seating"),
        ("return int(", "return np.nan * int(", "cost of Seating returned .*nan"),
        ("return int(", "order[:] = order[::-1]; return int(", "cost of Seating changed its argument"),
    ],
)
def test_a_broken_kind_is_named_before_any_job_starts(plan, old, new, cause):
    Path("guests.py").write_text(SEATING.replace(old, new))
    with pytest.raises(InputError, match=cause):
        plan(f"study=ablation {PAIR}")


def test_a_kind_that_cannot_be_altered_is_told_to_list_its_instances(plan):
    with pytest.raises(InputError, match=r"Seating cannot be altered.*benchmark\.instances"):
        plan("study=ablation benchmark.problems=[{_target_:guests.Seating,seed:1}]")


def test_a_plug_in_gets_the_real_names_and_ours_need_not_run_again_for_new_ones(run, to_compute):
    Path("week.csv").write_text("job,Saw,Mill\nDoor,4,2\nLid,1,5\nRail,3,3\n")
    Path("lab.py").write_text(
        "import json\n"
        "def by_age(problems, **given):\n"
        "    json.dump([[one.name, one.job_names] for one in problems], open('seen.json', 'w'))\n"
        "    return [range(3)] * 2\n"
    )
    line = f"study=ablation benchmark.p_r=[0.5] {MINE} benchmark.problems="
    run(f"{line}[week.csv]")
    assert json.loads(Path("seen.json").read_text()) == [
        [name, ["Door", "Lid", "Rail"]] for name in ("week", "week_pr0.5")
    ]
    Path("week.csv").rename("month.csv")
    assert to_compute(f"{line}[month.csv]") == {"mine"}


def test_answers_to_the_readers_questions_stand_beside_the_file(run):
    Path("square.csv").write_text("30,12,7\n5,41,9\n22,8,19\n")
    times = np.loadtxt("square.csv", delimiter=",")
    entries = "[{file:square.csv,rows:jobs},{file:square.csv,rows:machines}]"
    results = run(f"study=ablation objective=flowtime benchmark.instances=[{entries}]")
    assert results.references.value.tolist() == [
        twins.optimum(Problem(one), "flowtime") for one in (times, times.T)
    ]

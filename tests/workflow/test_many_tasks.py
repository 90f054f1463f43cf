"""Sets of tasks, libraries, budgets and tuning, from a line of overrides to the rows of a run."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from mtco_core import InputError, evaluate, relatives, taillard
from tests import twins
from workflow.analysis import metrics
from workflow.jobs.benchmark import built_in
from workflow.reporting.tables import table

SMALL = "study=ablation repetitions=1 budget.evaluations=2000"
SETS = f"{SMALL} benchmark=many_tasks benchmark.problems=[ta001,ta002]"
WHOLE = ("tables", "figures", "report")
SPY = """
def first_orders(problems, objective, evaluations, seed, library):
    with open("calls.txt", "a") as calls:
        print(len(problems), *evaluations, *(entry.value for entry in library), file=calls)
    return [range(problem.size) for problem in problems]
"""


def spy_calls():
    return [list(map(int, line.split())) for line in Path("calls.txt").read_text().splitlines()]


@pytest.fixture
def spy(folder):
    (folder / "spy.py").write_text(SPY)
    return "+variants.spy._target_=spy.first_orders"


@pytest.mark.parametrize("relation", ["redraw", "noise", "replace", "resize"])
def test_the_tasks_are_the_cores_relatives(run, relation):
    keys = f"benchmark.tasks=4 benchmark.relation={relation} benchmark.amount=0.2 benchmark.unrelated=0.25"
    runs = run(f"{SETS} {keys} benchmark.shuffle=true").runs.query("problem == 'ta002' and variant == 'mtco'")
    tasks = relatives(
        taillard("ta002"), 4, relation=relation, amount=0.2, unrelated=0.25, shuffle=True, seed=0
    )
    assert runs.value.tolist() == [
        twins.cost(task.times.tolist(), order) for task, order in zip(tasks, runs.sequence, strict=True)
    ]
    assert runs.related.tolist() == [True, True, True, False]


def test_a_library_reaches_a_plug_in_and_the_report_shows_its_cost_and_worth(run, spy):
    results = run(f"{SETS} benchmark.tasks=1 benchmark.library=3 algorithm=[alone,pooled] {spy}", *WHOLE)
    solved = results.library.value.tolist()
    assert sorted(spy_calls()) == sorted(
        [[1, 2000], [1, 2000], [1, 2000, *solved[:3]], [1, 2000, *solved[3:]]]
    )
    assert set(results.runs.task) == {1}
    frame = table(results, "library").frame.set_index("algorithm")
    assert frame.evaluations.tolist() == [3 * 2000] * 3
    errors = metrics.errors(results).groupby("algorithm").error.mean()
    assert frame.are_with.to_dict() == pytest.approx(errors.to_dict())
    assert frame.gain["Pooled"] == pytest.approx(errors["Alone"] - errors["Pooled"])


def test_a_library_of_your_own(run, spy):
    order = list(range(20, 0, -1))
    Path("solved.csv").write_text(f"file,order\nta003,{' '.join(map(str, order))}\n")
    run(f"{SETS} benchmark.tasks=1 benchmark.library=solved.csv algorithm=[alone] {spy}")
    assert [1, 2000, evaluate(taillard("ta003"), np.subtract(order, 1))] in spy_calls()


def test_a_plug_ins_control_costs_one_more_run(run, spy):
    results = run(f"{SETS} benchmark.tasks=5 algorithm=[alone] controls=[spy] {spy}", *WHOLE)
    assert len(spy_calls()) == 2 * 2
    assert table(results, "partner").frame.gain.tolist() == [0]
    assert len(table(results, "comparison").frame) == 2


@pytest.mark.parametrize(
    ("sweep", "budgets"),
    [("budget.evaluations=500,900", [500, 900]), ("search.generations=2,3", [2 * 380, 3 * 380])],
)
def test_a_swept_budget_reaches_every_variant(run, spy, sweep, budgets):
    results = run(
        f"study=ablation repetitions=1 benchmark.problems=[ta001] benchmark.p_r=[0.1] {sweep} {spy}"
    )
    assert sorted(call[1] for call in spy_calls()) == budgets
    assert table(results, "costs").frame.budget.nunique() == (2 if "budget" in sweep else 4)
    assert len(table(results, "tests").frame) == 4


def test_the_setting_that_won_the_training_runs_on_the_others(run):
    line = "study=ablation algorithm=[stss] repetitions=1 benchmark.p_r=[0.1] search.temperature=1000,0.1,100"
    results = run(f"{line} name=tuned benchmark.problems=[ta021] benchmark.training=[ta022,ta023]", *WHOLE)
    training = run(f"{line} name=training benchmark.problems=[ta022,ta023]").runs
    best = training.groupby("algorithm").value.sum().idxmin()
    assert table(results, "tuned").frame.query("chosen == 'yes'").setting.tolist() == [best]
    tested = run(f"{line} name=tested benchmark.problems=[ta021]").runs
    assert results.runs.value.tolist() == tested.value[tested.algorithm == best].tolist()


def test_training_on_a_copy_of_a_test_problem_is_refused(plan):
    np.savetxt("copy.csv", taillard("ta001").times, "%d", ",", header="M1,M2,M3,M4,M5", comments="")
    with pytest.raises(InputError, match=r"copy is also among benchmark\.problems, as ta001"):
        plan("study=ablation search.cooling=0.8,0.9 benchmark.problems=[ta001] benchmark.training=[copy.csv]")


@pytest.mark.parametrize("objective", ["flowtime", "tardy_jobs", "no_wait"])
def test_the_tasks_of_a_listed_instance_may_have_different_objectives(run, objective):
    instances = f"benchmark.instances=[[ta001,{{file:ta001,objective:{objective}}}]]"
    runs = run(f"{SMALL} algorithm=[mtco,pooled,mfea] {instances}", "tables").runs
    for task, own in {1: "makespan", 2: objective}.items():
        for one in runs[runs.task == task].itertuples():
            assert (
                one.value <= 20
                if own == "tardy_jobs"
                else one.value == evaluate(taillard("ta001"), one.sequence, own)
            )


@pytest.mark.parametrize(
    ("names", "suffix", "items"), [("tour12", "tsp", "cities"), ("assignment8", "dat", "facilities")]
)
def test_files_of_another_kind_get_a_report_in_its_words(run, names, suffix, items):
    problems = [built_in(f"{names}-{number}") for number in (1, 2)]
    for name, problem in zip("ab", problems, strict=True):
        Path(f"{name}.{suffix}").write_text(problem.text())
    pd.DataFrame({"problem": [f"a.{suffix}"], "value": [1000]}).to_csv("best.csv", index=False)
    results = run(f"{SMALL} benchmark.problems=[a.{suffix},b.{suffix}] benchmark.best_known=best.csv", *WHOLE)
    assert metrics.errors(results).c_star[0] == 1000
    page = (results.folder / "report.html").read_text("utf-8")
    assert items in page
    assert "machine" not in page


def test_the_study_of_many_tasks_reads_its_cells_off_the_runs(run):
    others = [
        "redraw_more",
        "noise_more",
        "noise",
        "shuffled",
        "half_unrelated",
        "unrelated",
        "paper",
        "tours",
        "assignments",
    ]
    others += [
        f"long_{name}"
        for name in [
            "noise",
            "redraw",
            "32",
            "shuffled",
            "half_unrelated",
            "library",
            "unrelated",
            "same_machines",
        ]
    ]
    dropped = " ".join(f"~options.cases.{name}" for name in others)
    results = run(f"study=many_tasks {dropped} options.cases.redraw.sets.tasks=[2,8]", *WHOLE)
    cells = table(results, "map").frame.set_index(["case", "tasks"])
    runs = results.runs.query("case == 'redraw' and tasks == 8").pivot_table(
        "value", ["problem", "task"], "variant"
    )
    best = (
        results.references.query("case == 'redraw'")
        .groupby(results.references.problem.str.partition("_")[0])
        .value.mean()
    )
    gain = (100 * (runs.alone - runs.pooled)).div(best, level="problem").mean()
    assert cells.gain["redraw", 8] == pytest.approx(gain, abs=0.02)
    assert table(results, "targets").frame.measured[0] == cells.factor["redraw", 8]
    assert {"MTCO", "MFEA-II", "Pooled, control"} <= set(table(results, "rivals").frame.algorithm)

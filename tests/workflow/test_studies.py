"""Whole experiments at smoke scale, without Snakemake."""

import re
import shlex
import shutil
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from click.testing import CliRunner

from mtco_core import InputError, distance
from mtco_core.flowshop.benchmark import taillard_table
from tests import twins
from tests.strategies import random_problem
from workflow import check_records
from workflow.analysis import metrics
from workflow.analysis.claims import claims
from workflow.experiments import experiments
from workflow.paths import ROOT
from workflow.reporting.figures import figure
from workflow.reporting.tables import table
from workflow.results import Results, load
from workflow.studies.audit.contrasts import STEPS

README = (ROOT / "config" / "README.md").read_text(encoding="utf-8")
RECIPES = [
    shlex.split(line)[-1].removeprefix("overrides=") for line in re.findall(r"```sh\n(.*)\n```", README)
]
WHOLE = ("tables", "figures", "report")
PROBLEMS = {"a": random_problem(9, 4), "b": random_problem(12, 3, 1), "c": random_problem(7, 5, 2)}


def page(results):
    return (results.folder / "report.html").read_text("utf-8")


@pytest.fixture
def files(folder):
    (folder / "data").mkdir()
    for name, problem in PROBLEMS.items():
        machines = ",".join(f"M{number + 1}" for number in range(problem.n_machines))
        np.savetxt(folder / "data" / f"{name}.csv", problem.times, "%d", ",", header=machines, comments="")


@pytest.mark.parametrize("recipe", RECIPES, ids=lambda recipe: recipe[:30])
def test_recipe(run, files, recipe):
    shutil.copytree(ROOT / "examples", "examples")
    Path("config/study").mkdir(parents=True)
    Path("config/study/forms.yaml").write_text(re.search(r"```yaml\n(.*?)```", README, re.DOTALL)[1])
    results = run(f"{recipe} survey.problems=[ta001]", "tables")
    name = "distance_fits" if results.experiment.report == "distance" else "comparison"
    frame = pd.read_csv(results.folder / "tables" / f"{name}.csv")
    assert len(frame) >= 2
    assert frame.iloc[:, 1].notna().all()
    assert not frame.iloc[:, 1:].duplicated().all()


def test_the_audits_steps_add_up_and_its_words_follow_its_numbers(run):
    results = run("study=audit repetitions=1 benchmark.p_r=[0.01,0.5]", *WHOLE)
    chain, runs = table(results, "chain").frame, metrics.errors(results)
    assert chain.p_r.unique().tolist() == ["the paper's", "0.01"]
    for (reading, group), steps in chain.groupby(["reading", "p_r"]):
        assert steps.gain[:-1].sum() == pytest.approx(steps.gain.iloc[-1])
        are = runs[runs.p_r == (0.01 if group == "0.01" else 0.5)].groupby("variant").error.mean()
        named = steps.iloc[2]
        assert named.gain == pytest.approx(are[f"four_jobs/{reading}"] - are[f"four_named/{reading}"])
        assert group == "0.01" or f"adds {named.gain:z.2f} (95% interval {named.low:z.2f}" in page(results)
    assert len(table(results, "tests").frame) == 24
    assert table(results, "switches").frame.gain.notna().tolist() == [False] + [True] * 5
    assert figure(results, "gain_by_part").axes[0].get_ylabel() == "Gain (points of ARE)"


def test_each_step_of_the_chain_changes_one_key():
    (audit,) = experiments(["study=audit", "reading=repaired"])
    settings = {variant.id: variant.settings for variant in audit.variants}
    for variant, before in STEPS.values():
        changed = {key for key, value in settings[variant].items() if value != settings[before][key]}
        # STSS has no form whose removal could be switched off.
        assert len(changed - ({"partial_removes"} if before == "stss" else set())) == 1


def test_a_control_is_a_decoy_for_a_search_and_an_unrelated_partner_for_a_target(run):
    Path("lab.py").write_text(
        "import mtco_core\n"
        "def borrow(problems, objective, **given):\n"
        "    return [mtco_core.neh(problem, objective) for problem in problems[::-1]]\n"
    )
    variants = "+variants.mine._target_=lab.borrow +variants.decoy.source=decoy controls=[mine,mtco]"
    results = run(f"study=ablation benchmark.p_r=[0.0] {variants}", *WHOLE)
    values = results.runs.groupby("variant").value.apply(list)
    assert values["mtco/control"] == values["decoy"] != values["mtco"]
    partner = table(results, "partner").frame.query("p_r == 'all'").set_index("algorithm")
    assert partner.control.to_dict() == {"MTCO": "decoy", "mine": "unrelated partner"}
    assert partner.gain["mine"] > 5  # NEH's order for the same problem, against that for another
    assert "The gain of mine over its control," in page(results)


def test_transfers_are_counted_from_the_vote_to_a_new_best(run):
    results = run("study=ablation search.fixed_distance=0.3")
    frame = table(results, "transfers").frame
    assert frame.form.tolist() == ["partial", "complete", "evolution"]
    assert frame.voted.tolist() == pytest.approx([70] * 3)
    assert (frame.new_best <= frame.chosen).all()
    assert 0 < frame.chosen.sum() <= 70


def test_a_function_of_ones_own_gets_both_answers_of_the_generality_study(run):
    Path("lab.py").write_text("def cost(times, order):\n    return -0.5 * times[order[::2], 0].sum()\n")
    results = run("study=generality options.objectives=[lab.cost,flowtime] benchmark.p_r=[0.1]", *WHOLE)
    frame = table(results, "generality").frame.set_index("objective")
    assert frame.notna().all(axis=None)
    points = results.instances.query("objective == 'lab.cost'")
    assert frame.r_squared["lab.cost"] == pytest.approx(points.distance.corr(points.srcc) ** 2)
    assert (results.runs.query("objective == 'lab.cost'").value < 0).all()


def test_tuning_names_the_best_setting_of_each_algorithm(run):
    results = run("study=tuning repetitions=1 benchmark.problems=[random12x4-1] benchmark.p_r=[0.1]", *WHOLE)
    best, are = (
        table(results, "best_settings").frame,
        metrics.errors(results).groupby("algorithm").error.mean(),
    )
    assert best.settings_tried.tolist() == [8] * 5
    for row in best.itertuples():
        rivals = are[are.index.str.startswith(row.setting.partition("(")[0])]
        assert are[row.setting] == pytest.approx(rivals.min())


def test_the_placebos_can_still_be_asked_for(run):
    placebos = " ".join(f"+variants.{name}={{source:{name},reading:repaired}}" for name in ("own", "random"))
    results = run(f"study=audit repetitions=1 benchmark.p_r=[0.5] {placebos}")
    assert table(results, "sources").frame[["over_own", "over_random"]].notna().all(axis=None)


def test_the_transfer_study(run):
    results = run("study=transfer", *WHOLE)
    sooner = table(results, "effort_saved").frame.sooner
    assert f"a median of {sooner.median():.1f} times sooner" in page(results)


def test_the_baselines_spend_what_mtco_does(run):
    costs = table(run("study=baselines repetitions=1 benchmark.p_r=[0.1]"), "costs").frame.set_index(
        "algorithm"
    )
    assert len(costs) >= 7
    assert costs.evaluations[~costs.index.str.contains("STSS")].to_numpy() == pytest.approx(
        costs.evaluations["MTCO"], rel=0.05
    )
    assert set(costs.flag) == {""}


def test_records_are_written_and_checked_again(run, files):
    results = run("study=records records.vfr.problems=data/[ab].csv", *WHOLE)
    path = results.folder / "records.csv"
    records = pd.read_csv(path)
    assert list(records) == ["instance", "objective", "value", "best_known", "order"]
    assert records.best_known.fillna(0).tolist() == [3846, 3719, 14033, 64802, 0, 0]
    order = [int(job) - 1 for job in records.order.iloc[-1].split()]
    assert twins.cost(PROBLEMS["b"].times.tolist(), order) == records.value.iloc[-1]

    def check(*files):
        done = CliRunner().invoke(check_records.main, [str(path), *files])
        return done.exit_code, done.output.splitlines()[-1]

    assert check("data/*.csv") == (0, "6 confirmed, 0 wrong, 0 unchecked for want of their files.")
    records.assign(value=records.value - (records.index == 0)).to_csv(path, index=False)
    assert check() == (1, "3 confirmed, 1 wrong, 2 unchecked for want of their files.")


@pytest.mark.parametrize("objective", ["makespan", "tardy_jobs"])
def test_listed_instances_of_any_sizes(run, files, objective):
    instances = "benchmark.instances=[[data/a.csv,data/b.csv],['data/*.csv',ta001]]"
    results = run(f"study=ablation +algorithm=mfea2 objective={objective} {instances}", *WHOLE)
    runs = results.runs.query("variant == 'mtco' and repetition == 0")
    assert runs.problem.tolist() == ["a + b"] * 2 + ["a + b + c + ta001"] * 4
    assert runs.sequence.map(len).tolist() == [9, 12, 9, 12, 7, 20]
    if objective == "makespan":
        assert runs.distance.iloc[0] == distance(PROBLEMS["a"], PROBLEMS["b"])
        assert runs.value.iloc[1] == twins.cost(PROBLEMS["b"].times.tolist(), runs.sequence.iloc[1])
    assert table(results, "comparison").frame.notna().all(axis=None)
    assert "share a problem" in page(results)


def test_the_papers_numbers_are_not_set_beside_other_problems(run, files):
    benchmark = "instances=[[data/a.csv,data/b.csv]]"
    results = run(f"benchmark.{benchmark} survey.problems=[ta001] repetitions=1", *WHOLE)
    assert table(results, "table2").printed is None
    assert not pd.read_csv(results.folder / "claims.csv").id.str.startswith("9.5").any()
    assert "the verdicts on the searches (Tables 2-7), since the instances are not the paper" in page(results)


@pytest.mark.parametrize(
    ("line", "is_the_papers"),
    [
        ("", True),
        ("seed=3 reading=reconstructed", True),
        ("objective=flowtime", False),
        ("benchmark=small", False),
        ("search.generations=20", False),
        ("repetitions=3", False),
    ],
)
def test_only_the_papers_searches_get_verdicts(line, is_the_papers):
    published = load("published/paper")
    (experiment,) = experiments(line.split())
    judged = claims(Results(published.folder, experiment)).id
    assert judged.str.startswith("9.5").any() == is_the_papers
    assert judged.empty == ("flowtime" in line)


def test_table_1_and_its_verdicts_weight_the_sizes_as_the_paper_does():
    published = load("published/paper")
    rows = table(published, "table1").frame.set_index("size")[["tranhq", "neh", "randls"]]
    mix = rows.iloc[-1]
    counts = [9, 10, 10, 10, 10, 5, 10, 10, 1, 9, 5, 1]
    assert mix.tolist() == pytest.approx(np.average(rows.iloc[:12], axis=0, weights=counts))
    ours = claims(published).set_index("id").ours
    assert ours["9.4-as-good"].startswith(f"{100 * (mix.tranhq / mix.neh - 1):.2f} ")
    assert ours["9.4-randls"].startswith(f"{100 * (mix.randls / mix.tranhq - 1):.2f} ")


def test_the_gap_of_the_references_is_that_of_the_searched_problems():
    published = load("published/paper")  # its survey has references for all 120
    references = published.references.query("p_r.isna() and 'ta051' <= problem <= 'ta060'")
    best = [taillard_table()[name].ub_best for name in references.problem]
    assert metrics.reference_gap(published) == pytest.approx(100 * (references.value / best - 1).mean())


def test_results_follow_a_files_content_and_not_its_path(run, to_compute, files):
    before = run("study=ablation benchmark.problems=[data/a.csv]").runs
    Path("data/a.csv").rename("ta051.csv")
    assert to_compute("study=ablation benchmark.problems=[ta051.csv]") == set()
    after = run("study=ablation benchmark.problems=[ta051.csv]")
    assert after.runs.value.equals(before.value)
    assert table(after, "comparison").frame.are.abs().max() < 5  # not judged by Taillard's ta051
    shutil.copy("data/b.csv", "ta051.csv")
    assert to_compute("study=ablation benchmark.problems=[ta051.csv]")


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("data/d.csv", "data/d.csv: cannot be read"),
        ("'data/*.txt'", "no file matches"),
        ("ragged.json", "ragged.json: .*ragged"),
        ("shop.json", "has release"),
    ],
)
def test_a_file_that_cannot_be_used_stops_everything_with_the_readers_message(plan, files, entry, cause):
    Path("ragged.json").write_text('{"times": [[1, 2], [3]]}')
    Path("shop.json").write_text('{"times": [[1, 2], [3, 4]], "release_dates": [0, 5]}')
    with pytest.raises(InputError, match=cause):
        plan(f"benchmark.problems=[data/a.csv,{entry}]")
    assert not Path("results").exists()


def test_an_algorithm_that_overspends_or_hides_its_work_is_flagged(run):
    Path("cheats.py").write_text(
        "import numpy as np, mtco_core\n"
        "def spend(problems, evaluations, times, **given):\n"
        "    for problem, budget in zip(problems, evaluations):\n"
        "        mtco_core.evaluate(problem, np.tile(np.arange(20), (times * budget, 1)))\n"
        "    return [range(20)] * 2\n"
        "def form(knowledge):\n"
        "    mtco_core.evaluate(knowledge.problem, [knowledge.best] * 9999)\n"
        "    return knowledge.best\n"
    )
    variants = (
        "+variants.v._target_=cheats.spend +variants.v.times=0,1,100 +variants.form.forms=[cheats.form]"
    )
    results = run(f"study=ablation benchmark.problems=[ta001] benchmark.p_r=[0.1] {variants}", *WHOLE)
    costs = table(results, "costs").frame.set_index("algorithm")
    assert [flag.partition(":")[0] for flag in costs.flag] == [
        "",
        "",
        "uncounted",
        "",
        "over budget",
        "over budget",
    ]
    assert costs.cpu_seconds["v (times=100)"] > 0
    assert "v (times=100) is over budget: 100 times" in table(results, "ranks").caption
    assert "over budget" in page(results).partition("<h2")[0]


def test_a_distance_is_judged_against_srcc_beside_the_papers(run):
    results = run("study=distance search.distance=mtco_core.distance survey.problems=[ta001]", *WHOLE)
    paper, own = table(results, "distance_fits").frame.r_squared
    assert paper == own == pytest.approx(results.instances.distance.corr(results.instances.srcc) ** 2)


def test_a_planned_contrast_is_on_the_first_screen(run):
    results = run("study=ablation algorithm=[mtco,mtco_c,stss] +contrasts.mine=[mtco_c,mtco]", *WHOLE)
    gain = table(results, "tests").frame.gain.iloc[-1]
    assert f"The gain of MTCO-c over MTCO, in points of ARE, is {gain:z.2f}" in page(results)

"""From overrides to batches, without Snakemake."""

import importlib
import shutil
from dataclasses import asdict

import pytest
import yaml

from mtco_core import InputError
from mtco_core.kernels.fingerprint import fingerprint, sources_of
from mtco_core.settings import Settings
from workflow import store
from workflow.configuration.experiments import experiments
from workflow.configuration.overrides import words_of
from workflow.dag import work as plan
from workflow.dag.runs import plan_runs
from workflow.paths import ROOT

pytestmark = pytest.mark.usefixtures("planning_folder")


def experiment(line):
    (one,) = experiments(words_of({"overrides": line}))
    return one


def batches(line):
    return set(plan.Plan(experiment(f"scale=smoke {line}")).specs)


def test_the_default_is_the_papers_experiment():
    paper = experiment("")
    assert (paper.name, paper.repetitions, len(paper.variants), len(paper.survey.problems)) == (
        "paper",
        10,
        7,
        120,
    )
    assert paper.variants[0].settings == asdict(Settings()) | {"forms": list(Settings().forms)}


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("search.coling=0.8", "Did you mean 'search.cooling'"),
        ("cooling=0.8", "Did you mean 'search.cooling'"),
        ("+repetition=3", "Did you mean 'repetitions'"),
        ("scael=smoke", "Did you mean 'scale'"),
        ("scale=smok", "Did you mean 'smoke'"),
        ("algorithm=[mtco,sts]", "Did you mean 'stss'"),
        ("+variants.v.matchng=exact", "Did you mean 'matching'"),
        ("+variants.v.reading=literl", "Did you mean 'literal'"),
        ("search.matching=exakt", "Did you mean 'exact'"),
        ("objective=flow", "Did you mean 'flowtime'"),
        ("baseline=mtc", "Did you mean 'mtco'"),
        ("+contrasts.c=[mtco,nobody]", "contrasts.c must be one of"),
        ("repetitions=ten", "repetitions: it should be a valid integer, not 'ten'"),
        ("repetitions=0", "greater than or equal to 1"),
        ("search.population=2.5", "population must be a whole number"),
        ("search.reference_set=30", "cannot be larger than population"),
        ("search.forms=partial", "must be a list"),
        ("benchmark.p_r=[0.1,2]", "benchmark.p_r: it should be less than or equal to 1, not 2"),
        ("benchmark.problems=[ta051,ta51]", "ta051 is listed 2 times"),
        ("benchmark.problems=[ta200]", "ta001 to ta120"),
        ("name=../elsewhere", "one folder under results/"),
        ("name=/absolute", "one folder under results/"),
        ("name=published", "holds the committed results"),
        ("smoke", "key=value"),
        ("seed=1 seed=2", "set twice"),
        ("seed=1,1", "same value twice"),
        ("search.forms=[partial", "cannot be read"),
        ("algorithm=[]", "no variant"),
        ("+variants.v.label=MTCO", "Two variants are labelled 'MTCO'"),
        ("+variants.v._target_=nowhere.solver", "No module named 'nowhere'"),
        ("+variants.v._target_=examples.restarts.random_restarts +variants.v.trys=1", "Did you mean 'tries'"),
        ("+variants.v._target_=json.dump", "cannot be called as"),
        ("algorithm=[stss,iterated_greedy]", "budget_of must name a variant"),
    ],
)
def test_a_mistake_gets_one_line_and_writes_nothing(line, message, capsys, planning_folder):
    with pytest.raises(SystemExit):
        plan_runs({"overrides": line})
    (printed,) = capsys.readouterr().err.splitlines()
    assert message in printed
    assert not list(planning_folder.iterdir())


def test_a_key_given_to_snakemake_itself_is_caught():
    with pytest.raises(InputError, match="Write --config overrides=scale=smoke"):
        words_of({"scale": "smoke"})


def test_names_are_text_as_typed():
    assert [experiment(f"name={name}").name for name in ("007", "1e3", "a,b", "null")] == [
        "007",
        "1e3",
        "a,b",
        "null",
    ]
    assert experiment("+variants.R&D.cooling=0.5").labels["R&D"] == "R&D"
    assert (
        experiment('+variants.v.label="${x} <y>').labels["v"] == "${x} <y>"
    )  # as Snakemake leaves a last quote


def test_only_the_papers_settings_are_named_paper(planning_folder):
    assert experiment("search.cooling=0.9 reading=repaired").name == "paper"
    assert experiment("search.cooling=0.8").name.startswith("paper-")
    store.write_text("results/paper/config.yaml", yaml.safe_dump(experiment("seed=1").model_dump()))
    with pytest.raises(InputError, match="holds a run with other settings"):
        experiment("")
    assert experiment("name=paper").name == "paper"


def test_sweeps():
    assert list(experiment("study=ablation search.matching=greedy,exact").labels.values()) == [
        *("MTCO (matching=greedy)", "MTCO (matching=exact)", "STSS")
    ]
    swept = experiment("study=ablation +variants.v.population=range(20,41,20) ~variants.mtco")
    assert list(swept.labels) == ["stss", "v/population=20", "v/population=40"]
    assert [one.name for one in experiments(["name=x", "seed=1,2"])] == ["x-seed=1", "x-seed=2"]


def test_in_the_inferred_reading_stss_keeps_its_start():
    starts = {
        variant.id: variant.settings["anneal_from"] for variant in experiment("reading=inferred").variants
    }
    assert (starts["mtco"], starts["stss"]) == ("incumbent", "trial")


def test_batches_are_shared_wherever_they_can_be():
    base = batches("")
    assert batches("name=other") == base
    assert base < batches("repetitions=3")
    assert len(batches("repetitions=3") - base) == 7
    assert len(batches("search.matching=exact") - base) == 6 * 2  # STSS matches nothing


def test_an_edited_algorithm_reruns_and_so_does_one_whose_helper_was_edited(planning_folder):
    (planning_folder / "own_algorithm.py").write_text("import own_helper\ndef run(problems, **given): pass\n")
    found = []
    for helper in ("", "# edited"):
        (planning_folder / "own_helper.py").write_text(helper)
        importlib.invalidate_caches()
        plan._target_code.cache_clear()
        found.append(batches("+variants.v._target_=own_algorithm.run"))
    assert found[0] & found[1] == batches("")


@pytest.mark.parametrize(
    ("edited", "searches_again"),
    [
        ("mtco_core/kernels/lanes.py", True),
        ("mtco_core/voting.py", True),
        ("mtco/kernels/beam.py", False),
        ("workflow/reporting/paper_figures.py", False),
    ],
)
def test_which_edits_change_a_searchs_fingerprint(planning_folder, edited, searches_again):
    for package in ("mtco_core", "mtco", "workflow"):
        shutil.copytree(ROOT / package, package, ignore=shutil.ignore_patterns("__pycache__"))
    search = planning_folder / "workflow/jobs/search.py"
    before = fingerprint(sources_of(search, (planning_folder,)))
    assert before == fingerprint(sources_of(ROOT / "workflow/jobs/search.py", (ROOT,)))
    with (planning_folder / edited).open("a") as file:
        file.write("# edited\n")
    assert (fingerprint(sources_of(search, (planning_folder,))) != before) == searches_again

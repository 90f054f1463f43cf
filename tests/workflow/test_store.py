"""No result is stored under other code than made it, and nothing damaged stays in the way."""

import os
import shutil
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from mtco_core.kernels.fingerprint import fingerprint, sources_of
from workflow import store
from workflow.dag.batches import batch_minutes
from workflow.jobs import __main__ as jobs
from workflow.paths import ROOT

ONE = "study=ablation name=one benchmark.problems=[ta001] benchmark.p_r=[0.5] repetitions=1"
MINE = f"{ONE} +variants.mine._target_=lab.mine.run"
IN_ORDER = "def run(problems, **given):\n    return [list(range(20))[::+1]] * 2\n"


def kinds(batches):
    return {kind for spec in batches.values() for kind in spec["kinds"]}


def batch_of(kind, batches):
    return next(key for key, spec in batches.items() if kind in spec["kinds"])


def job(key):
    command = [sys.executable, "-P", "-m", "workflow.jobs", key]
    return subprocess.run(command, capture_output=True, text=True, timeout=300)


@pytest.fixture
def lab(folder):
    (folder / "lab").mkdir()
    (folder / "lab/__init__.py").write_text("")
    (folder / "lab/mine.py").write_text(IN_ORDER)
    return folder / "lab"


def test_runs_share_their_items(run, plan):
    run("study=ablation")
    assert kinds(plan("study=ablation name=other")[1]) == set()
    assert kinds(plan("study=ablation search.matching=exact")[1]) == {"MTCO"}  # STSS matches nothing
    assert kinds(plan("study=ablation", afresh=True)[1]) == {"MTCO", "STSS", "reference schedules"}


def test_a_job_whose_source_was_edited_after_planning_stops_and_stores_nothing(lab, plan):
    key = batch_of("mine", plan(MINE)[1])
    (lab / "mine.py").write_text(IN_ORDER.replace("+1", "-1"))
    done = job(key)
    assert "mine.py was edited after this run began" in done.stderr
    assert done.returncode == 1
    assert not list(Path("results/.store").glob("items/*/*"))


def test_so_does_one_whose_source_is_edited_and_put_back_while_it_runs(lab, plan):
    edit = "    text = open(__file__).read()\n    for each in '', text: open(__file__, 'w').write(each)\n"
    (lab / "mine.py").write_text(IN_ORDER.replace("    return", f"{edit}    return"))
    assert "was edited" in job(batch_of("mine", plan(MINE)[1])).stderr
    assert not list(Path("results/.store").glob("items/*/*"))


def test_an_edit_that_pythons_bytecode_would_miss_is_run(lab, plan):
    job(batch_of("mine", plan(MINE)[1]))
    status = (lab / "mine.py").stat()
    (lab / "mine.py").write_text(IN_ORDER.replace("+1", "-1"))
    os.utime(lab / "mine.py", ns=(status.st_atime_ns, status.st_mtime_ns))
    batches = plan(MINE)[1]
    key = batch_of("mine", batches)
    assert job(key).returncode == 0
    (item,) = batches[key]["items"]
    assert store.find_item(item)["result"][0]["sequence"][0] == 19


@pytest.mark.parametrize("edited", ["__init__.py", "mine.py", "helper.py"])
@pytest.mark.parametrize("key", ["_target_=lab.mine.run", "forms=[lab.mine.form]", "distance=lab.mine.far"])
def test_an_edit_to_a_plug_in_reruns_its_variants_alone(lab, run, plan, key, edited):
    more = "from . import helper\ndef form(knowledge): return knowledge.best\ndef far(a, b): return 1\n"
    (lab / "mine.py").write_text(IN_ORDER + more)
    (lab / "helper.py").write_text("")
    run(line := f"{ONE} +variants.mine.{key}")
    with (lab / edited).open("a") as file:
        file.write("# edited\n")
    assert kinds(plan(line)[1]) == {"mine"}


@pytest.mark.parametrize(
    ("edited", "searches_again"),
    [
        ("mtco_core/kernels/lanes.py", True),
        ("mtco_core/voting.py", True),
        ("mtco_core/correlation.py", False),
        ("mtco/kernels/beam.py", False),
        ("mtco/readers/sources.py", False),
        ("workflow/reporting/paper_figures.py", False),
    ],
)
def test_which_edits_change_a_searchs_fingerprint(folder, edited, searches_again):
    def of_search(root):
        return fingerprint(sources_of(root / "workflow/jobs/search.py", (), root))

    for package in ("mtco_core", "mtco", "workflow"):
        shutil.copytree(ROOT / package, package, ignore=shutil.ignore_patterns("__pycache__"))
    assert of_search(folder) == of_search(ROOT)
    with (folder / edited).open("a") as file:
        file.write("# edited\n")
    assert (of_search(folder) != of_search(ROOT)) == searches_again


@pytest.mark.parametrize("kept", [0, 30])
def test_whatever_is_damaged_in_the_store_is_made_again(run, kept):
    before = run(ONE).runs
    for path in Path("results/.store").rglob("*.json"):
        path.write_bytes(path.read_bytes()[:kept])
    assert run(ONE).runs.equals(before)


@pytest.mark.parametrize("name", ["provenance.json", "config.yaml", "runs.parquet", "tables/ranks.md"])
def test_a_folder_with_a_file_cut_short_is_older_than_its_spec(run, plan, name):
    folder = run("study=ablation", "tables").folder
    (one,), _ = plan("study=ablation")
    os.utime(store.spec_path(one.key), (0, 0))
    plan("study=ablation")
    assert store.spec_path(one.key).stat().st_mtime == 0
    (folder / name).write_bytes(b"")
    plan("study=ablation")
    assert store.spec_path(one.key).stat().st_mtime > 0


def test_a_full_disk_is_named_with_its_file_and_variant(plan, monkeypatch, capsys):
    def full(*arguments, **options):
        raise OSError(28, "No space left on device")

    key = batch_of("MTCO", plan(ONE)[1])
    monkeypatch.setattr(Path, "write_text", full)
    with pytest.raises(SystemExit):
        jobs.run(key)
    said = capsys.readouterr().err
    assert all(words in said for words in ("MTCO on ta001", "results/.store/items", "No space left"))


def test_a_variant_that_states_its_cost_gets_small_batches_and_a_longer_limit(lab, plan):
    _, batches = plan("study=ablation +variants.mine._target_=lab.mine.run +variants.mine._seconds_=7200")
    own = [key for key, spec in batches.items() if spec["kinds"] == ["mine"]]
    assert len(own) == 18
    assert batch_minutes(SimpleNamespace(key=own[0])) > 2 * 120
    assert batch_minutes(SimpleNamespace(key=batch_of("MTCO", batches))) == 60


def test_an_algorithm_in_python_is_not_batched_as_if_it_were_mtco(lab, plan):
    line = "study=ablation benchmark.problems=[ta051] search.generations=200 +variants.mine._target_=lab.mine.run"
    sizes = {spec["kinds"][0]: len(spec["items"]) for spec in plan(line)[1].values()}
    assert (sizes["mine"], sizes["MTCO"]) == (1, 12)

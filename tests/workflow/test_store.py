"""No result is stored under other code than made it, and nothing damaged stays in the way."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.workflow.conftest import do, forget_the_code, module_of
from tests.workflow.items import untimed
from workflow import store
from workflow.jobs import runner
from workflow.paths import ROOT
from workflow.planning import code

ONE = "study=ablation name=one benchmark.problems=[ta001] benchmark.p_r=[0.5] repetitions=1"
MINE = f"{ONE} +variants.mine._target_=lab.mine.run"
IN_ORDER = "def run(problems, **given):\n    return [list(range(20))[::+1]] * 2\n"


def ready(doing, planned):
    """The first job that is `doing` this, after its inputs have been made."""
    job = next(job for job in planned.plan.jobs if doing in {item.doing for item in job.items})
    for other in planned.plan.jobs:
        if other.output in job.inputs:
            do(other)
    return job


def started(job):
    """What its process says, or would have put into its log."""
    command = [sys.executable, "-P", "-m", module_of(job), job.output, *job.inputs]
    done = subprocess.run(command, capture_output=True, text=True, timeout=300)
    done.stderr += "".join(log.read_text("utf-8") for log in Path("results").glob(".store/logs/**/*.log"))
    return done


@pytest.fixture
def lab(folder):
    (folder / "lab").mkdir()
    (folder / "lab/__init__.py").write_text("")
    (folder / "lab/mine.py").write_text(IN_ORDER)
    return folder / "lab"


def test_runs_share_their_items(run, to_compute):
    run("study=ablation")
    assert to_compute("study=ablation name=other") == set()
    assert to_compute("study=ablation search.matching=exact") == {"MTCO"}  # STSS matches nothing


def test_another_repetition_costs_only_itself(run, plan):
    run(ONE)
    more = plan(ONE.replace("repetitions=1", "repetitions=2"))
    lacking = [item for job in more.plan.jobs[1:] for item in job.items if not store.find_item(item.key)]
    assert [item.work.repetition for item in lacking] == [1, 1]


def test_the_jobs_follow_from_the_config_and_not_from_the_store(run, plan):
    before = [(job.output, job.inputs) for job in plan(ONE).plan.jobs]
    run(ONE)
    assert [(job.output, job.inputs) for job in plan(ONE).plan.jobs] == before


def test_a_job_whose_source_was_edited_after_planning_stops_and_stores_nothing(lab, plan):
    job = ready("mine", plan(MINE))
    (lab / "mine.py").write_text(IN_ORDER.replace("+1", "-1"))
    done = started(job)
    assert "mine.py was edited after this run began" in done.stderr
    assert done.returncode == 1
    assert not list(Path("results/.store").glob("items/*/*"))


def test_so_does_one_whose_source_is_edited_and_put_back_while_it_runs(lab, plan):
    edit = "    text = open(__file__).read()\n    for each in '', text: open(__file__, 'w').write(each)\n"
    (lab / "mine.py").write_text(IN_ORDER.replace("    return", f"{edit}    return"))
    assert "was edited" in started(ready("mine", plan(MINE))).stderr
    assert not list(Path("results/.store").glob("items/*/*"))


def test_an_edit_that_pythons_bytecode_would_miss_is_run(lab, plan):
    started(ready("mine", plan(MINE)))
    status = (lab / "mine.py").stat()
    (lab / "mine.py").write_text(IN_ORDER.replace("+1", "-1"))
    os.utime(lab / "mine.py", ns=(status.st_atime_ns, status.st_mtime_ns))
    job = ready("mine", plan(MINE))
    assert started(job).returncode == 0
    assert store.find_item(job.items[0].key)["rows"][0]["sequence"][0] == 19


@pytest.mark.parametrize("edited", ["__init__.py", "mine.py", "helper.py"])
@pytest.mark.parametrize("key", ["_target_=lab.mine.run", "forms=[lab.mine.form]", "distance=lab.mine.far"])
def test_an_edit_to_a_plug_in_reruns_its_variants_alone(lab, run, to_compute, key, edited):
    more = "from . import helper\ndef form(knowledge): return knowledge.best\ndef far(a, b): return 1\n"
    (lab / "mine.py").write_text(IN_ORDER + more)
    (lab / "helper.py").write_text("")
    run(line := f"{ONE} +variants.mine.{key}")
    (lab / edited).write_text(f'"""A docstring."""\n# and a comment\n{(lab / edited).read_text()}')
    assert to_compute(line) == set()
    (lab / edited).write_text(f"{(lab / edited).read_text()}EDITED = True\n")
    assert to_compute(line) == {"mine"}


def test_a_change_to_a_variants_files_reruns_it_alone(lab, run, to_compute):
    Path("solver").write_bytes(b"first build")
    run(line := f"{MINE} +variants.mine._files_=[solver]")
    assert to_compute(line) == set()
    Path("solver").write_bytes(b"other build")
    assert to_compute(line) == {"mine"}


SEARCHES = {"MTCO", "STSS"}
ALL = {*SEARCHES, "reference schedules", "the comparison's distances", "the survey's distances"}
ALL |= {"rank correlation", "reuse of schedules"}


@pytest.mark.parametrize(
    ("edited", "again"),
    [
        ("mtco_core/jit/lanes.py", ALL),
        ("mtco_core/transfer.py", {"MTCO"}),
        ("mtco_core/voting.py", {"MTCO"}),
        ("mtco_core/correlation.py", {"rank correlation"}),
        ("mtco/kernels/beam.py", {"reference schedules", "rank correlation", "reuse of schedules"}),
        ("mtco/readers/sources.py", set()),
        ("workflow/store.py", set()),
        ("workflow/studies/paper/figures.py", set()),
    ],
)
def test_what_an_edit_to_our_code_reruns(plan, monkeypatch, edited, again):
    def keys():
        forget_the_code()
        jobs = plan("algorithm=[mtco,stss] reference.method=solver").plan.jobs
        return {item.doing: item.key for job in jobs for item in job.items if item.doing in ALL}

    def version_of(file, with_docstrings, real=code.version_of):
        return "edited" if file == ROOT / edited else real(file, with_docstrings)

    before = keys()
    monkeypatch.setattr(code, "version_of", version_of)
    assert {doing for doing, key in keys().items() if key != before[doing]} == again


@pytest.mark.parametrize("library", ["numpy", "scipy"])
def test_a_new_library_that_draws_or_matches_reruns_all(plan, monkeypatch, library):
    before = {job.output for job in plan(ONE).plan.jobs}
    monkeypatch.setattr(f"{library}.__version__", "99")
    forget_the_code()
    assert not before & {job.output for job in plan(ONE).plan.jobs}


@pytest.mark.parametrize(
    "line",
    ["algorithm=[stss]", "study=ablation objective=no_idle algorithm=[stss,mfea] budget.evaluations=2000"],
)
def test_work_without_transfer_runs_none_of_the_code_that_its_key_leaves_out(plan, line):
    small = (
        "benchmark.problems=[ta001] survey.problems=[ta001] reference.iterations=null reference.effort=0.01"
    )
    jobs, called = plan(f"{line} {small} repetitions=1").plan.jobs, set()
    for job in jobs:  # compiling and importing would take long under the profiler
        do(job)
    shutil.rmtree("results/.store/items")
    sys.setprofile(lambda frame, *_: called.add(frame.f_code.co_filename))
    try:
        for job in jobs:
            do(job)
    finally:
        sys.setprofile(None)
    assert str(ROOT / "mtco_core/scatter_search.py") in called
    assert not called & {str(ROOT / file) for file in code.ONLY_FOR_TRANSFER}


@pytest.mark.parametrize("kept", [0, 30])
def test_whatever_is_damaged_in_the_store_is_made_again(run, kept):
    before = untimed(run(ONE).runs)
    for path in Path("results/.store").rglob("*.json"):
        path.write_bytes(path.read_bytes()[:kept])
    assert untimed(run(ONE).runs).equals(before)


def test_the_provenance_names_the_machines_that_computed(run, monkeypatch):
    with monkeypatch.context() as elsewhere:
        node = runner.this_machine(None) | {"processor": "a cluster's node"}
        elsewhere.setattr(runner, "this_machine", lambda commit: node)
        run(ONE)
    provenance = run(f"{ONE} +algorithm=mtco_c").provenance
    assert [(one["processor"] == node["processor"], one["items"]) for one in provenance["computed_on"]] == [
        (True, 5),
        (False, 1),
    ]
    assert provenance["processor"].startswith("a cluster's node and ")
    assert provenance["collected_on"]["processor"] != node["processor"]


def test_a_full_disk_is_named_with_its_file_and_variant(plan, monkeypatch, capsys):
    def full(*arguments, **options):
        raise OSError(28, "No space left on device")

    job = ready("MTCO", plan(ONE))
    monkeypatch.setattr(Path, "write_text", full)
    with pytest.raises(SystemExit):
        do(job)
    said = capsys.readouterr().err
    assert all(words in said for words in ("MTCO on ta001", "results/.store/items", "No space left"))


def test_a_variant_that_states_its_cost_gets_small_jobs_and_a_longer_limit(lab, plan):
    planned = plan("study=ablation +variants.mine._target_=lab.mine.run +variants.mine._seconds_=7200")
    own = [job for job in planned.plan.jobs if job.items[0].doing == "mine"]
    assert len(own) == 18
    assert own[0].minutes > 2 * 120
    assert {job.minutes for job in planned.plan.jobs if job.items[0].doing == "MTCO"} == {60}


def test_an_algorithm_in_python_is_not_batched_as_if_it_were_mtco(lab, plan):
    line = "study=ablation benchmark.problems=[ta051] repetitions=10 search.generations=200"
    line += " +variants.mine._target_=lab.mine.run"
    sizes = {job.items[0].doing: len(job.items) for job in plan(line).plan.jobs}
    assert sizes["mine"] < sizes["MTCO"] == 30

"""The real DAG at smoke scale."""

import fcntl
import re
import shutil
import subprocess
import sys

import pandas as pd
import pytest

from mtco_core import neh
from tests import twins
from tests.workflow.items import problem_of, untimed
from workflow.paths import ROOT
from workflow.results import load
from workflow.store import digest

pytestmark = pytest.mark.xdist_group("snakemake")

RELEASED = ROOT / "tests" / "released" / "run_version_1"
SMALL = "scale=smoke study=ablation"
DATA_ONLY = ("--until", "collect")
TINY = f"{SMALL} benchmark.problems=[ta011] repetitions=1"
STAGES = ("generate_benchmark", "distances", "rank_correlation", "reference_schedules", "search")
OUTSIDER = """
import csv, pathlib
folder = pathlib.Path("results/theirs/benchmark")
with open("theirs.csv", "w") as out:
    print("instance,task,repetition,order", file=out)
    for row in csv.DictReader(open(folder / "instances.csv")):
        n, m, *times = map(int, (folder / row["file"]).read_text().split())
        order = sorted(range(1, n + 1), key=lambda job: times[(job - 1) * m])
        print(row["instance"], row["task"], 0, " ".join(map(str, order)), sep=",", file=out)
"""
WEIGHTED = (
    "WEIGHT = int(open('weight.txt').read())\ndef cost(times, order):\n    return WEIGHT * (order[0] + 2)\n"
)


def searches(done):
    jobs = re.findall(r"(?m)^Job \d+: (?!the |reference )(.*) on ta0\d\d(?: to ta0\d\d)?$", done.said)
    return sorted(variant for job in jobs for variant in job.split(", "))


@pytest.fixture(scope="module")
def first_run(snakemake):
    return snakemake("scale=smoke", is_brief=True)


@pytest.fixture(scope="module")
def smoke(first_run, workdir):
    return workdir / "results" / "paper-smoke"


def test_the_smoke_run_makes_every_output_and_says_that_it_is_one(smoke):
    tables = [*(f"table{number}" for number in range(1, 8)), *(f"table_a{number}" for number in range(4, 15))]
    expected = [f"tables/{name}.{kind}" for name in tables for kind in ("csv", "md", "tex")]
    expected += [
        f"figures/figure{number}.{kind}" for number in (7, 8, 10, 11, 12, 13, 14) for kind in ("png", "pdf")
    ]
    assert [name for name in expected if not (smoke / name).stat().st_size] == []
    assert list(pd.read_csv(smoke / "claims.csv")) == ["id", "claim", "paper", "ours", "verdict"]
    assert "at smoke scale" in (smoke / "report.html").read_text("utf-8")


def test_the_report_opens_with_its_result_figure_and_contents_and_needs_no_other_file(smoke):
    page = (smoke / "report.html").read_text("utf-8")
    first_screen = page[: page.index("<h2")]
    assert all(part in first_screen for part in ("mean error on Problem 1", "<img", "Contents"))
    assert re.findall(r'href="#(.*?)"', first_screen) == re.findall(r'<h2 id="(.*?)"', page)
    assert not re.search(r'(src|href)="(?!data:|#)', page)
    assert "reading=reconstructed" in page


@pytest.mark.parametrize(
    ("heading", "anchor"),
    [
        ("Table 1", "table-1"),
        ("Table A.13", "table-a13"),
        ("Figure 7", "figure-7"),
        ("ecdf (figure)", "ecdf-figure"),
    ],
)
def test_the_readme_links_each_output_by_the_papers_name_for_it(smoke, heading, anchor):
    page = (smoke / "README.md").read_text("utf-8")
    assert f"[{heading}](#{anchor})" in page
    assert f"\n### {heading}\n" in page


def test_the_digits_are_those_of_the_release(smoke):
    for table in RELEASED.glob("tables/*.csv"):
        assert (smoke / "tables" / table.name).read_bytes() == table.read_bytes()
    ours = load(str(smoke))
    for name in ("runs", "references", "instances"):
        released = pd.read_parquet(RELEASED / f"{name}.parquet")
        pd.testing.assert_frame_equal(getattr(ours, name)[list(released)], released, check_exact=True)


def test_every_stored_value_is_that_of_its_stored_schedule(smoke):
    runs = load(str(smoke)).runs
    assert len(runs) == 7 * 9 * 2 * 2
    for run in runs.itertuples():
        problem = problem_of(run.problem, run.p_r if run.task == 2 else None, seed=0)
        assert run.value == twins.cost(problem.times.tolist(), run.sequence) == run.trace_values[-1]


def test_it_says_what_runs_and_where_the_report_is(first_run):
    assert re.search(r"(?m)^\d+% done \(\d+ of \d+ jobs\), and about \d+ \w+ left", first_run.stderr)
    assert len(first_run.stderr.splitlines()) < 40
    assert "Warning" not in first_run.stderr
    assert first_run.stderr.splitlines()[-1] == "The report is in results/paper-smoke/report.html"


def test_the_rule_graph_has_the_papers_stages_with_a_full_store_and_an_empty_one(smoke, snakemake, tmp_path):
    for place in ({}, {"cwd": tmp_path}):
        rules = set(re.findall(r'label = "(\w+)"', snakemake("scale=smoke", "--rulegraph", **place).stdout))
        assert rules >= {*STAGES, "collect", "tables", "figures", "report"}


def test_a_dry_run_names_each_job_and_one_table_needs_only_its_own(snakemake, tmp_path):
    done = snakemake("seed=0", "results/paper/tables/table3.csv", "-n", cwd=tmp_path)
    assert set(searches(done)) == {"MTCO", "STSS"}
    assert "rank_correlation" not in done.said
    assert "reference_schedules" not in done.said
    assert not (tmp_path / "results").exists()


def test_a_table_that_is_made_alone_is_the_same_table(smoke, snakemake, workdir):
    snakemake("scale=smoke name=alone", "results/alone/tables/table2.csv")
    assert (workdir / "results/alone/tables/table2.csv").read_bytes() == (
        smoke / "tables/table2.csv"
    ).read_bytes()
    assert not (workdir / "results/alone/runs.parquet").exists()


def test_an_outside_program_solves_the_exported_benchmark_and_joins_the_comparison(smoke, snakemake, workdir):
    assert searches(snakemake(f"{TINY} name=theirs", "export_benchmark")) == []
    subprocess.run([sys.executable, "-I", "-S", "-c", OUTSIDER], cwd=workdir, check=True)
    snakemake(f"{TINY} name=theirs +variants.theirs.results=theirs.csv")
    tests = pd.read_csv(workdir / "results/theirs/tables/tests.csv").set_index("algorithm")
    assert tests.gain["theirs"] < -5
    times = problem_of("ta011", None).times
    ours = load(str(workdir / "results/theirs")).runs.query("variant == 'theirs' and task == 1")
    assert set(ours.value) == {twins.cost(times.tolist(), times[:, 0].argsort(kind="stable"))}


def test_a_folder_that_is_damaged_or_was_touched_is_mended(smoke, snakemake, workdir):
    folder = workdir / "results/mended"
    snakemake(f"{TINY} name=mended", *DATA_ONLY)
    whole = (folder / "runs.parquet").read_bytes()
    (folder / "runs.parquet").write_bytes(whole[:100])
    assert "The report is in" not in snakemake(f"{TINY} name=mended", *DATA_ONLY).said
    assert (folder / "runs.parquet").read_bytes() == whole
    other = f"{TINY} name=mended algorithm=[mtco_c,stss]"
    assert "cannot be made to count" in snakemake(other, "--touch", check=False).said
    snakemake(other, *DATA_ONLY)
    assert set(pd.read_parquet(folder / "runs.parquet").variant) == {"mtco_c", "stss"}


def test_a_finished_run_follows_its_data_as_a_whole_and_outlives_a_forgotten_override(
    smoke, snakemake, workdir
):
    (workdir / "weighted.py").write_text(WEIGHTED)
    line, folder = f"{TINY} name=whole algorithm=[stss] objective=weighted.cost", workdir / "results/whole"
    for weight, targets in ((1, []), (1000, ["results/whole/tables/comparison.csv"])):
        (workdir / "weight.txt").write_text(str(weight))
        snakemake(line, *targets)
        assert load(str(folder)).runs.value.min() == load(str(folder)).references.value.min() == 2 * weight
    before = {path: path.read_bytes() for path in folder.rglob("*.*")}
    refused = snakemake(f"{TINY} name=whole", "results/whole/tables/comparison.csv", check=False)
    assert "holds a finished run with other settings (objective, variants" in refused.said
    assert searches(snakemake(line, "results/whole/report.html")) == []
    assert {path: path.read_bytes() for path in folder.rglob("*.*")} == before


def test_redo_computes_one_variant_again_and_forcerun_all(smoke, snakemake, workdir):
    def seconds(overrides, *flags):
        snakemake(f"{TINY} name=redone {overrides}", *flags, *DATA_ONLY)
        return load(str(workdir / "results/redone")).times.set_index("work").cpu_seconds

    first, redone, forced = seconds(""), seconds("redo=[stss]"), seconds("", "--forcerun", "search")
    assert first.index[first != redone].tolist() == ["STSS"]
    assert sorted(first.index[redone != forced]) == ["MTCO", "STSS"]


def test_a_figure_that_fails_is_named_and_its_repair_redraws_no_other(smoke, snakemake, workdir):
    line, draft = (
        f"{TINY} name=drawn +figures.mine=drawing.mine",
        workdir / "results/.store/drafts/drawn/figures",
    )

    def inodes():  # each figure is written anew, and never in place
        return {path.name: path.stat().st_ino for path in draft.glob("*.png")}

    source = "def mine(results):\n    return results.runs.plot.scatter('task', '{}')\n"
    (workdir / "drawing.py").write_text(source.format("nothing"))
    failed = snakemake(line, check=False).said
    assert "Error in the step figures" in failed
    assert "Error in rule collect" not in failed
    (workdir / "drawing.py").write_text(source.format("value"))
    snakemake(line)
    before = inodes()
    (workdir / "drawing.py").write_text(source.format("seconds"))
    snakemake(line)
    assert [name for name, inode in inodes().items() if inode != before[name]] == ["mine.png"]
    assert (workdir / "results/drawn/figures/convergence.png").exists()


def test_a_second_call_does_nothing_even_after_pruning(smoke, snakemake, workdir):
    (stray := workdir / "results/.store/items/00/unused.json").parent.mkdir(exist_ok=True)
    stray.write_text("{}")
    snakemake("", "prune")
    assert not stray.exists()
    assert "Nothing to be done" in snakemake("scale=smoke").stderr
    assert searches(snakemake(f"{SMALL} name=pruned", "-n")) == []


def test_a_new_variant_searches_only_itself_and_its_label_stays_text(smoke, snakemake, workdir):
    label = "_R&D <b> 50% $x$: Li's #1"
    done = snakemake(f'{SMALL} name=a&b_$1%< +variants.v.cooling=0.5 +variants.v.label="{label}"')
    assert searches(done) == [label]
    folder = workdir / "results" / "a&b_$1%<"
    assert "_R&amp;D &lt;b&gt; 50% $x$" in (folder / "report.html").read_text("utf-8")
    assert r"\_R\&D \textless{}b\textgreater{} 50\% \$x\$" in (folder / "tables/tests.tex").read_text("utf-8")
    ours, earlier = (
        pd.read_csv(run / "tables/comparison.csv").set_index("algorithm") for run in (folder, smoke)
    )
    assert ours.index[2] == label
    assert ours[:2].equals(earlier.loc[["MTCO", "STSS"]])


def test_a_saved_config_repeats_its_run_and_forceall_computes_it_afresh(smoke, snakemake, workdir):
    snakemake(f"{TINY} name=first", *DATA_ONLY)
    done = snakemake("name=again", "--configfile", "results/first/config.yaml", "--forceall", *DATA_ONLY)
    first, again = (load(str(workdir / "results" / name)) for name in ("first", "again"))
    assert {"MTCO", "STSS"} <= set(searches(done))
    assert untimed(again.runs).equals(untimed(first.runs))
    assert (again.times.cpu_seconds != first.times.cpu_seconds).all()


def test_a_crash_shows_its_traceback_variant_and_instance(smoke, snakemake, workdir):
    (workdir / "crashing.py").write_text("def run(problems, **given):\n    return 1 / 0\n")
    done = snakemake(
        f"{TINY} +variants.mine._target_=crashing.run +variants.fine.cooling=0.1", "-k", check=False
    )
    assert "fine" in searches(done)
    assert "fine" not in searches(snakemake(f"{TINY} +variants.fine.cooling=0.1", "-n"))
    assert "The report is in" not in done.said
    assert done.returncode != 0
    for words in ("Error in mine on ta011 at p_r 0.1, repetition 0", "return 1 / 0", "ZeroDivisionError"):
        assert words in done.stderr


def test_another_experiment_runs_beside_a_live_one_and_the_same_one_waits(smoke, snakemake, workdir):
    command = [
        sys.executable,
        "-m",
        "snakemake",
        "-s",
        ROOT / "Snakefile",
        "-c1",
        "--config",
        "overrides=scale=smoke",
    ]
    with (workdir / "results/.store/locks" / digest("folder paper-smoke")).open("ab") as live:
        fcntl.flock(live, fcntl.LOCK_EX)
        with subprocess.Popen(command, cwd=workdir, stderr=subprocess.PIPE, text=True) as same:
            try:
                assert any(line.startswith("Waiting for the experiment") for line in same.stderr)
                snakemake(f"{SMALL} name=beside", *DATA_ONLY)
                assert same.poll() is None
            finally:
                fcntl.flock(live, fcntl.LOCK_UN)
            assert "Nothing to be done" in same.stderr.read()


def test_a_mistake_is_one_line_and_writes_nothing(snakemake, workdir):
    before = set(workdir.glob("results/**/*"))
    done = snakemake("scale=smoke", key="override", check=False)
    assert done.returncode != 0
    assert done.stderr.splitlines()[-1].endswith("Did you mean 'overrides'?")
    assert set(workdir.glob("results/**/*")) == before


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs LaTeX")
def test_all_latex_tables_compile(smoke, workdir, tmp_path):
    paths = [*workdir.glob("results/[ap]*/tables/*.tex"), *ROOT.glob("results/published/*/tables/*.tex")]
    tables = "\n\\clearpage\n".join(path.read_text("utf-8") for path in sorted(paths))
    document = rf"\documentclass{{article}}\usepackage{{booktabs}}\begin{{document}}{tables}\end{{document}}"
    (tmp_path / "all.tex").write_text(document, encoding="utf-8")
    done = subprocess.run(
        ["pdflatex", "-halt-on-error", "all.tex"], cwd=tmp_path, capture_output=True, timeout=120
    )
    assert done.returncode == 0, done.stdout[-500:]


def test_the_commands_of_a_dry_run_work_in_a_clean_shell(snakemake, tmp_path):
    said = snakemake(f"{TINY} name=pasted +algorithm=alone", "-n", "-p", *DATA_ONLY, cwd=tmp_path).said
    commands = re.findall(r"(?m)^(?:Shell command: )?((?:MTCO_DRAWERS=\d+ )?PYTHONPATH=.*)", said)
    assert {re.search(r"-m workflow\.([\w.]+)", command)[1] for command in commands} == {
        *(f"jobs.{stage}" for stage in ("benchmark", "distances", "reference", "search")),
        "reporting",
    }
    for command in commands:
        subprocess.run(["/bin/sh", "-c", command], cwd=tmp_path, env={}, check=True, timeout=300)
    assert set(load(str(tmp_path / "results/pasted")).runs.variant) == {"mtco", "stss", "alone"}


def test_the_new_stage_of_the_contributors_page_runs(tmp_path):
    page = (ROOT / "CONTRIBUTING.md").read_text("utf-8")
    module, rule = (re.search(rf"(?s)```{kind}\n(.*?)```", page)[1] for kind in ("python", "snakemake"))
    for part in ("workflow", "config", "profiles"):
        shutil.copytree(ROOT / part, tmp_path / part)
    shutil.copy(ROOT / "Snakefile", tmp_path)
    (tmp_path / "workflow/studies/staying.py").write_text(module)
    with (tmp_path / "workflow/rules/stages.smk").open("a") as rules:
        rules.write(f"\n\n{rule}")
    overrides = "overrides=report=staying name=new benchmark.problems=[ta001]"
    command = [
        sys.executable,
        "-m",
        "snakemake",
        "-c1",
        "results/new/tables/staying.csv",
        "--config",
        overrides,
    ]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=300)
    assert done.returncode == 0, done.stderr
    order = neh(problem_of("ta001", None))
    staying = sum(job == place for place, job in enumerate(order))
    assert (tmp_path / "results/new/tables/staying.csv").read_text() == f"problem,staying\nta001,{staying}\n"

"""A run's folder is of one piece, and a finished run is replaced only by a finished run that was asked for."""

import random
import shutil
from pathlib import Path

import pandas as pd
import pytest
import yaml

import mtco
from tests.workflow.commands import Commands
from tests.workflow.items import problem_of
from workflow import store
from workflow.reporting import figures
from workflow.reporting.tables import table
from workflow.results import load

TINY = "scale=smoke study=ablation algorithm=[] benchmark.problems=[ta001] benchmark.p_r=[0.5] repetitions=1"
MINE = f"{TINY} +variants.mine._target_=lab.mine"
X = f"{MINE} name=x"
FOLDER = Path("results/x")


def edit(first):
    Path("lab.py").write_text(
        f"import numpy as np\ndef mine(problems, **given):\n    return [np.roll(range(20), {first})] * 2\n"
    )


@pytest.fixture
def command(folder, monkeypatch):
    def save(results, name):
        """Drawing takes most of the time, so each figure is only the values that it would show."""
        for extension in ("png", "pdf"):
            store.write_text(results.folder / f"figures/{name}.{extension}", str(results.runs.value.tolist()))

    monkeypatch.setattr(figures, "save", save)
    edit(0)
    return Commands()


def contents(folder):
    return {
        str(path.relative_to(folder)): path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()
    }


def check_is_of_one_piece(folder):
    """Every file agrees with the folder's own config and runs."""
    seed = yaml.safe_load((folder / "config.yaml").read_bytes())["seed"]
    partner = problem_of("ta001", 0.5, seed)
    if (folder / "benchmark/ta001_pr0.5.jobs.txt").exists():
        assert (mtco.read(folder / "benchmark/ta001_pr0.5.jobs.txt")[0].times == partner.times).all()
    if not (folder / "runs.parquet").exists():
        return
    results = load(str(folder))
    values = results.runs.value.tolist()
    assert values[1] == mtco.evaluate(partner, results.runs.sequence[1])
    if (folder / "tables/comparison.csv").exists():
        assert (folder / "tables/comparison.csv").read_text() == table(results, "comparison").csv()
    if (folder / "traces.csv").exists():
        assert pd.read_csv(folder / "traces.csv").value.tolist() == values
    if (folder / "report.html").exists():
        assert (
            f"lowest mean error, {table(results, 'comparison').frame.are[0]:.2f}%"
            in (folder / "report.html").read_text()
        )
        assert (folder / "figures/convergence.png").read_text() in (str(values), "")


def test_one_table_after_an_edit_brings_the_whole_run_up_to_date(command):
    assert command.run(X)
    before = (FOLDER / "tables/comparison.csv").read_text()
    edit(5)
    assert command.run(X, "comparison")
    assert (FOLDER / "tables/comparison.csv").read_text() != before
    check_is_of_one_piece(FOLDER)


def test_a_folder_that_is_not_as_the_run_made_it_is_not_published(command, capsys):
    assert command.run(X)
    (FOLDER / "tables/comparison.csv").write_text("are\n0.31\n")
    assert not command.publish("x")
    assert "comparison.csv is not as the run made it" in capsys.readouterr().err
    assert command.run(X)
    assert (FOLDER / "tables/comparison.kept-1.csv").read_text() == "are\n0.31\n"
    assert command.publish("x")
    check_is_of_one_piece(Path("results/published/x"))


@pytest.mark.parametrize(
    ("line", "target"),
    [
        (f"{X} +algorithm=stss", "comparison"),
        (f"{X} +algorithm=stss", "export_traces"),
        (f"{X} seed=1", "export_benchmark"),
    ],
)
def test_a_part_of_another_run_leaves_a_finished_one_alone(command, capsys, line, target):
    assert command.run(X)
    before = contents(FOLDER)
    assert not command.run(line, target)
    assert "holds a finished run with other settings" in capsys.readouterr().err
    assert contents(FOLDER) == before


def test_an_export_joins_a_run_of_the_same_problems_and_follows_a_new_seed(command):
    assert command.run(X)
    before = contents(FOLDER)
    assert command.run(f"{X} +algorithm=stss", "export_benchmark")
    assert all(contents(FOLDER)[file] == before[file] for file in before if not file.startswith("."))
    assert command.run(f"{X} seed=1")
    assert len(list(FOLDER.glob("benchmark/*"))) == 3
    check_is_of_one_piece(FOLDER)


def test_a_run_that_fails_at_its_last_step_leaves_the_earlier_one(command):
    assert command.run(X)
    before = contents(FOLDER)
    assert not command.run(f"{X} seed=1 +tables.broken=lab.mine")
    assert contents(FOLDER) == before


def test_the_config_of_a_copied_folder_replaces_a_run_only_by_a_typed_name(command, capsys):
    assert command.run(X)
    shutil.copytree(FOLDER, "results/x-old")
    assert command.run(f"{X} seed=1")
    before = contents(FOLDER)
    assert not command.run("", configfile="results/x-old/config.yaml")
    assert "holds a run with other settings (seed)" in capsys.readouterr().err
    assert contents(FOLDER) == before
    assert command.run("name=x", configfile="results/x-old/config.yaml")
    assert load("results/x").experiment.seed == 0


def test_the_same_overrides_replace_their_run_and_others_do_not(command):
    Path("config/study").mkdir(parents=True)
    line = MINE.replace("study=ablation", "study=own")
    for seed in (1, 2):
        Path("config/study/own.yaml").write_text(f"# @package _global_\nname: x\nseed: {seed}\n")
        assert command.run(line)
    assert not command.run(f"{line} seed=3")
    assert load("results/x").experiment.seed == 2


def test_a_folder_that_the_user_made_is_not_written_over(command):
    FOLDER.mkdir(parents=True)
    for name in ("config.yaml", "report.html", "notes.txt"):
        (FOLDER / name).write_text("mine: 1\n")
    assert not command.run(X)
    assert set(contents(FOLDER).values()) == {b"mine: 1\n"}


def test_a_run_of_the_last_release_is_replaced_whole_and_keeps_the_users_files(command):
    shutil.copytree(Path(__file__).parents[1] / "released/rivals_version_3", FOLDER)
    (FOLDER / "tables/mine.csv").write_text("mine")
    assert not command.run(X, "comparison")
    assert command.run(X)
    assert sorted(path.name for path in FOLDER.glob("tables/*.csv") if path.stem in ("partner", "mine")) == [
        "mine.csv"
    ]
    check_is_of_one_piece(FOLDER)


def test_publishing_copies_through_a_link_and_only_a_run_by_its_name(command):
    assert command.run(X)
    assert command.run(X, "export_benchmark")
    before = contents(FOLDER)
    Path("results/link").symlink_to("x")
    assert command.publish("link")
    assert not command.publish("../x")
    assert contents(FOLDER) == before
    assert not Path("results/published/link").is_symlink()
    assert [path.name for path in Path("results/published/link/benchmark").iterdir()] == ["instances.csv"]


def test_on_a_full_disk_the_earlier_copy_stays(command, monkeypatch):
    def full(source, target, real=shutil.copyfile):
        if Path(source).name == "report.html":
            raise OSError(28, "No space left on device")
        real(source, target)

    assert command.run(X)
    assert command.publish("x")
    before = contents("results/published")
    assert command.run(f"{X} seed=1")
    monkeypatch.setattr(shutil, "copyfile", full)
    assert not command.publish("x")
    assert contents("results/published") == before


def test_pruning_keeps_the_searches_of_a_folder_with_one_table(command):
    assert command.run(X, "comparison")
    items = sorted(Path("results/.store/items").rglob("*.json"))
    assert command.prune()
    assert sorted(Path("results/.store/items").rglob("*.json")) == items != []
    assert command.run(X)
    assert "mine" not in command.ran


@pytest.mark.parametrize("seed", range(3))
def test_any_sequence_of_commands_keeps_every_folder_of_one_piece_and_loses_no_run(command, seed):
    rng, folders = (
        random.Random(seed),
        [Path(f"results/{place}{name}") for place in ("", "published/") for name in "xy"],
    )
    notes, replaced = set(), 0
    for _ in range(22):
        name, run_seed = rng.choice("xxy"), rng.randrange(2)
        line, folder = f"{MINE} name={name} seed={run_seed}", Path("results", name)
        finished = {one: contents(one) for one in folders if (one / "report.html").exists()}
        action = rng.choice(
            [
                "run",
                "run",
                "comparison",
                "export_benchmark",
                "export_traces",
                "edit",
                "prune",
                "publish",
                "fail",
                "note",
            ]
        )
        may_change = None
        if action == "edit":
            edit(rng.randrange(3))
        elif action == "note" and folder.exists():
            (folder / "notes.txt").write_text("mine")
            notes.add(folder)
            may_change = folder
        elif action == "prune":
            assert command.prune()
        elif action == "publish":
            assert command.publish(name) == (folder in finished)
            may_change = Path("results/published", name)
        elif action == "fail":
            assert not command.run(f"{line} +tables.broken=lab.mine")
        elif action == "run":
            assert command.run(line)
            assert load(str(folder)).experiment.seed == run_seed
            may_change, replaced = folder, replaced + (folder in finished)
        elif action != "note":
            is_other = folder in finished and load(str(folder)).experiment.seed != run_seed
            assert command.run(line, action) != is_other
            may_change = None if is_other else folder
        for one in folders:
            if one in finished:
                assert finished[one].keys() - {"traces.csv"} <= contents(one).keys()
                assert one == may_change or contents(one) == finished[one]
            if (one / "config.yaml").exists():
                check_is_of_one_piece(one)
        assert all((one / "notes.txt").read_text() == "mine" for one in notes)
    assert replaced

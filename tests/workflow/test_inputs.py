"""A run is true to its inputs: to all that a user's code reads, and to what the user's problems are."""

import os
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import mtco
from mtco.fonts import fonts_for
from tests.workflow.commands import Commands
from workflow.reporting.figures import figure
from workflow.results import load
from workflow.style import COLOURS

TINY = "scale=smoke study=ablation name=x algorithm=[stss] benchmark.problems=[ta001] benchmark.p_r=[0.5] repetitions=1"
MINE = f"{TINY} +variants.mine._target_=lab.mine"
# The job that the file names comes first.
FIRST = "def mine(problems, **given):\n    {}\n    return [np.roll(range(20), -int(first))] * 2\n"


@pytest.fixture
def command(folder):
    return Commands()


def firsts():
    return {order[0] for order in load("results/x").runs.query("variant == 'mine'").sequence}


def test_data_that_an_objective_loads_reaches_the_searches_and_the_references(command):
    Path("lab.py").write_text(
        "import numpy as np\nW = np.loadtxt('weights.txt')\ndef cost(times, order):\n    return W[order[0]]\n"
    )
    for least, repetitions in ((1, 1), (50, 2), (7, 2)):
        np.savetxt("weights.txt", np.arange(20) + least)
        assert command.run(TINY.replace("repetitions=1", f"objective=lab.cost repetitions={repetitions}"))
        results = load("results/x")
        assert set(results.runs.value) == set(results.references.value) == {least}
        assert pd.read_csv("results/x/tables/comparison.csv").are.tolist() == [0]


@pytest.mark.parametrize(
    ("code", "file", "text"),
    [
        ("first = open('data/first.txt').read()", "data/first.txt", "{}"),
        ("import sys; sys.path.insert(0, 'data'); from choice import first", "data/choice.py", "first = {}"),
        ("import os; first = max(os.listdir('data'))", "data/{}", ""),
        (
            "import subprocess, sys; subprocess.run([sys.executable, '-S', 'data/solver.py', 'out.txt']);"
            " first = open('out.txt').read()",
            "data/solver.py",
            "print({}, file=open('out.txt', 'w'))",
        ),
    ],
    ids=["a file", "a module", "a listing", "a program"],
)
def test_what_an_algorithm_reads_as_it_runs_reruns_it_alone(command, code, file, text):
    Path("lab.py").write_text("import numpy as np\n" + FIRST.format(code))
    Path("data").mkdir()
    for first in (3, 4):
        Path(file.format(first)).write_text(text.format(first))
        assert command.run(MINE, "comparison")
    assert command.ran == ["mine", "table-comparison"]
    assert command.run(MINE)
    assert firsts() == {4}
    Path("out.txt").write_text("scratch")
    assert command.run(MINE)
    assert command.ran == []


def test_files_names_data_that_is_read_where_we_cannot_see(command):
    Path("lab.py").write_text(
        "import numpy as np, pyarrow as pa\n" + FIRST.format("first = pa.OSFile('f').read()")
    )
    for first in (3, 4):
        Path("f").write_text(str(first))
        assert command.run(f"{MINE} files=[f]")
        assert firsts() == {first}


def test_a_table_of_your_own_follows_what_it_reads(command):
    Path("lab.py").write_text(
        "import pandas as pd\ndef theirs(results):\n    return pd.read_csv('theirs.csv')\n"
    )
    for value in (1, 2):
        Path("theirs.csv").write_text(f"value\n{value}\n")
        assert command.run(f"{TINY} +tables.theirs=lab.theirs")
        assert Path("results/x/tables/theirs.csv").read_text() == f"value\n{value}\n"


def test_the_report_says_what_was_left_out_of_a_file_and_which_due_dates_are_invented(command):
    Path("shop.csv").write_text(
        "Job,Saw,Mill,Due\nDoor,2400,1200,5000\nLid,600,3000,4000\nRail,1800,1800,9000\n"
    )
    line = TINY.replace("[ta001]", "[{file:shop.csv%s}] objective=tardy_jobs")
    assert command.run(line % "")
    assert "invented" not in Path("results/x/report.html").read_text("utf-8")
    assert command.run(line % ",ignore:[Due]")
    page = Path("results/x/report.html").read_text("utf-8")
    assert all(words in page for words in ("In reading shop.csv: Left out", "due dates of shop are invented"))


def test_the_partners_of_a_shop_in_seconds_have_its_scale(command):
    pd.DataFrame(mtco.taillard("ta001").times * 60, columns=[f"M{one}" for one in range(1, 6)]).to_csv(
        "s.csv", index=False
    )
    assert command.run(TINY.replace("[ta001]", "[s.csv]"))
    first, partner = load("results/x").references.value
    assert partner == pytest.approx(first, rel=0.15)


RANDOM = "import numpy as np\ndef cost(times, order):\n    return order[0] + np.random.random()\n"


def test_a_random_objective_is_refused(command, capsys):
    Path("lab.py").write_text(RANDOM)
    assert not command.run(f"{TINY} objective=lab.cost")
    assert "lab.cost gave one order two values" in capsys.readouterr().err


def test_where_a_best_value_is_0_errors_are_differences_and_say_so(command):
    Path("lab.py").write_text(
        "def cost(times, order):\n    return order[0]\n" + "import numpy as np\n" + FIRST.format("first = 3")
    )
    assert command.run(f"{MINE} objective=lab.cost")
    assert pd.read_csv("results/x/tables/comparison.csv").are.tolist() == [0, 3]
    assert "the objective's own unit" in Path("results/x/tables/comparison.md").read_text("utf-8")
    assert "in percent" not in Path("results/x/report.html").read_text("utf-8")
    assert "%" not in figure(load("results/x"), "convergence").axes[0].get_ylabel()


def test_touch_is_refused_with_its_reason(command, capsys):
    assert not command.run(TINY, touch=True)
    assert "stored under a hash of its code and settings" in capsys.readouterr().err


def test_a_label_in_any_script_is_drawn_or_gives_way_to_its_id_without_a_flood(command):
    with warnings.catch_warnings():
        warnings.simplefilter("error", UserWarning)
        assert command.run(f"{TINY} +variants.slow.forms=[] +variants.slow.label=焼きなまし")
    shown = "".join(text.get_text() for text in figure(load("results/x"), "convergence").legends[0].texts)
    assert shown in ("STSS焼きなまし", "STSSslow")
    assert fonts_for(shown)[1] == set()
    assert "焼きなまし" in Path("results/x/tables/comparison.md").read_text("utf-8")


def test_the_boxes_of_figure_14_are_drawn_without_a_warning():
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        (axes,) = figure(load("published/paper"), "figure14").axes
    assert len(axes.patches) == 20


def test_no_two_colours_are_alike():
    apart = np.linalg.norm(np.array(COLOURS)[:, None] - np.array(COLOURS), axis=2)
    assert np.sort(apart)[:, 1].min() > 0.28


@pytest.mark.parametrize("writer", ["pyarrow.parquet.write_table", "matplotlib.figure.Figure.savefig"])
def test_a_failed_write_is_one_line_with_the_files_name(command, monkeypatch, writer):
    def full(*arguments, **options):
        raise OSError(28, os.strerror(28))

    monkeypatch.setattr(writer, full)
    assert not command.run(TINY)
    (log,) = Path("results/.store/logs/x").iterdir()
    (line,) = log.read_text().splitlines()
    assert line.endswith(
        (
            ".parquet cannot be written: No space left on device.",
            ".png cannot be written: No space left on device.",
        )
    )

import io
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from mtco import read
from mtco.readers import read_sources
from mtco_core import InputError

EXAMPLES = Path(__file__).parents[3] / "examples"


def test_the_examples():
    (parsed,) = read_sources(EXAMPLES / "monday.csv")
    monday, (tuesday,) = parsed.problem, read(str(EXAMPLES / "tuesday.csv"))
    assert (monday.name, monday.times.shape, tuesday.times.shape) == ("monday", (12, 5), (13, 5))
    assert (parsed.names_from, parsed.due_dates_from) == ("column 1 ('job')", "column 7 ('due')")
    assert (parsed.layout, parsed.encoding) == ("a table with one row a job", "ascii")
    assert set(monday.job_names) ^ set(tuesday.job_names) == {"Pulley", "Hinge", "Lever"}


def test_reading_text_loads_no_heavy_library():
    code = "import sys, mtco; mtco.read(sys.argv[1]); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code, EXAMPLES / "monday.csv"], text=True)
    assert not {"numba", "openpyxl", "python_calamine", "pandas", "scipy"} & set(loaded.split())


def test_what_is_no_file(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    for name, cause in (("pipe", "a pipe"), ("", "a folder"), ("missing", "No such file"), ("\0", "null")):
        with pytest.raises(InputError, match=cause):
            read(tmp_path / name)
    with pytest.raises(InputError, match="path must be"):
        read(3)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"\xef\xbb\xbf \n", "empty"),
        (b"Dear Anna,\nhello.\n", "no processing times"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "password"),
        (b"<!DOCTYPE html><td>1</td>", "web page"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "neither text nor"),
    ],
)
def test_what_is_no_problem(refusal, content, cause):
    assert cause in refusal(content)


@pytest.mark.parametrize(
    ("option", "value"),
    [
        ("rows", "job"),
        ("header", "yes"),
        ("machines", 3),
        ("empty", -1),
        ("decimal", "."),
        ("encoding", "hex"),
        ("sheet", 1),
        ("hidden", True),
        ("ignore", [None]),
        ("dates", "dmy"),
    ],
)
def test_options_are_checked(option, value):
    with pytest.raises(InputError, match=f"^{option} must"):
        read(EXAMPLES / "monday.csv", **{option: value})


def test_an_open_file_reads_as_its_path_does():
    (monday,) = read(path := EXAMPLES / "monday.csv")
    for mode in ("r", "rb"):
        with path.open(mode) as file:
            assert read(file) == [monday]
            assert not file.closed
    assert read(io.StringIO("job,Säge,Fräse\nA,1,2"), encoding="cp1251")[0].machine_names == ("Säge", "Fräse")
    assert read(io.BytesIO((EXAMPLES / "week.xlsx").read_bytes()))[0].n_jobs == 14


def test_an_open_file_that_cannot_be_read():
    with (
        (EXAMPLES / "week.xlsx").open(encoding="utf-8") as file,
        pytest.raises(InputError, match='mode "rb"'),
    ):
        read(file)
    with pytest.raises(InputError, match=r"week\.xlsx: cannot be read: .*closed"):
        read(file)


@pytest.mark.parametrize("has_due_dates", [False, True])
@pytest.mark.parametrize("shape", [(20, 20), (5, 20), (20, 5), (2, 2), (1, 1), (1, 4), (4, 1)])
def test_a_name_can_say_that_rows_are_jobs(tmp_path, shape, has_due_dates):
    times = np.random.default_rng(0).integers(1, 100 if max(shape) > 1 else 5, shape).tolist()
    due_dates = list(range(300, 300 + shape[0]))
    lines = [shape, *times, *([["due dates"], due_dates] if has_due_dates else [])]
    path = tmp_path / "p7.jobs.txt"
    path.write_text("".join(" ".join(map(str, line)) + "\n" for line in lines))
    (parsed,) = read_sources(path)
    assert (parsed.problem.name, parsed.problem.times.tolist()) == ("p7", times)
    assert np.array_equal(parsed.problem.due_dates, due_dates if has_due_dates else None)


def test_the_shop_in_the_manual():
    page = (EXAMPLES.parent / "docs" / "files.md").read_text(encoding="utf-8")
    (shop,) = read(io.StringIO(page.split("```csv\n")[1].split("```")[0]))
    assert (shop.times.tolist(), shop.due_dates.tolist()) == ([[30, 40], [20, 0]], [960, 360])
    assert (shop.machine_ready.tolist(), shop.family_names) == ([0, 90], ("red", "blue"))
    assert (shop.job_details, shop.clock.closed) == ({"Customer": ("Ames", "Bell")}, ("2027-01-06",))

import os
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

import mtco
from mtco_core.jit import decorators
from mtco_core.kernels.permutations import position_of

ROOT = Path(mtco.__file__).parents[1]


def python(*arguments, cwd=None, **variables):
    environment = os.environ | {"PYTHONPATH": str(ROOT)} | variables
    command = [sys.executable, *arguments]
    return subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True)


def test_a_long_compilation_of_ours_is_announced_once(caplog, monkeypatch):
    notice, said = decorators._Notice(), []
    ours, theirs = (
        SimpleNamespace(data={"dispatcher": SimpleNamespace(py_func=function)})
        for function in (getattr(position_of, "py_func", position_of), python)
    )
    for now, event in ((10, ours), (10.5, ours), (12, theirs), (12, ours), (20, ours)):
        monkeypatch.setattr(decorators, "time", SimpleNamespace(monotonic=lambda now=now: now))
        notice.on_start(event)
        said.append(len(caplog.messages))
    assert said == [0, 0, 0, 1, 1]


BESIDE = """
import numba
from mtco_core.jit import kernel
from mtco_core.kernels.randomness import generator, permutation

def shuffled(rng):
    return permutation(rng, 9)

for function in (shuffled, kernel(shuffled), numba.njit(shuffled)):
    print(function(generator("seed")))
"""


def test_kernels_from_the_disk_work_beside_callers_that_are_compiled_later(tmp_path):
    first, second = (python("-c", BESIDE, NUMBA_CACHE_DIR=str(tmp_path)) for _ in range(2))
    lines = (first.stdout + second.stdout).splitlines()
    assert lines == lines[:1] * 6, first.stderr + second.stderr


SEARCH = """
import mtco_core as core
from numba.core import event
problem = core.taillard("ta001")
with event.install_recorder("numba:compile") as compiled:
    order = core.neh(problem)
    print(list(order), core.evaluate(problem, order), core.evaluate(problem, order, "no_wait"))
print({one.data["dispatcher"].__name__ for _, one in compiled.buffer})
"""
WITHOUT_PRIVATE_PARTS = """
import sys
sys.modules["mtco_core.jit.one_module"] = sys.modules["mtco_core.jit.private_cache"] = None
"""


def test_numbas_public_interface_gives_the_same_results_and_keeps_its_code(tmp_path):
    expected = python("-c", SEARCH).stdout.splitlines()[0]
    program, folder = WITHOUT_PRIVATE_PARTS + SEARCH, str(tmp_path)
    first = python("-c", program, NUMBA_CACHE_DIR=folder, MTCO_PUBLIC_NUMBA="1")
    assert first.stdout.splitlines()[:1] == [expected], first.stderr
    again = python("-c", program, NUMBA_CACHE_DIR=folder, MTCO_PUBLIC_NUMBA="1")
    assert again.stdout.splitlines() == [expected, "set()"]


def test_an_untested_numba_gets_the_public_interface():
    newer = "import numba; numba.__version__ = '0.999.0'"
    done = python("-c", newer + WITHOUT_PRIVATE_PARTS + "from mtco_core.jit import kernel")
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.parametrize(
    "command",
    [
        ("mtco", "solve", "ta001"),
        ("snakemake", "--snakefile", ROOT / "Snakefile", "--cores", "1", "--dry-run"),
    ],
)
def test_switching_the_compiler_off_is_refused_in_one_line(command, tmp_path):
    done = python("-m", *command, cwd=tmp_path, NUMBA_DISABLE_JIT="1")
    said = [line for line in (done.stdout + done.stderr).splitlines() if "profile" not in line]
    assert done.returncode != 0
    assert [line[:46] for line in said] == ["Error: mtco cannot run with NUMBA_DISABLE_JIT "]


@pytest.mark.skipif("private" not in decorators.stored.__module__, reason="numba's own cache imports it")
def test_a_search_whose_kernels_are_on_the_disk_does_not_import_linear_algebra():
    code = (
        "import sys, mtco, mtco_core as core; problem = core.taillard('ta021');"
        " core.MultiTaskSearch([problem]).run(1); mtco.solve([problem], iterations=20);"
        " print('scipy.linalg' in sys.modules)"
    )
    subprocess.check_output([sys.executable, "-c", code])  # it may have to compile them
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "False"


USERS = """
import sys, numpy as np
from mtco_core.jit import allocating, inlined, inner, kernel
STEP = int(sys.argv[1])
@inlined
def step(): return STEP
@inner
def last(values): return values[-1] + step()
@allocating
def ones(count): return np.ones(count, np.int64)
@kernel
def move(count): return last(ones(count))
print(move(3))
"""


def test_a_users_kernel_runs_from_a_file_or_a_string_and_is_never_stale(tmp_path):
    (tmp_path / "mine.py").write_text(USERS)
    for step, program in enumerate([["mine.py"], ["mine.py"], ["-c", USERS]]):
        assert python(*program, str(step), cwd=tmp_path).stdout == f"{1 + step}\n"


def test_the_folders_are_known_without_numba():
    code = "import sys, mtco_core.jit.folders; sys.exit('numba' in sys.modules)"
    subprocess.run([sys.executable, "-c", code], check=True)

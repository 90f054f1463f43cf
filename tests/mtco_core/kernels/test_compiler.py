import os
import subprocess
import sys
import time

from mtco_core.jit.compiler import _Notice


def test_a_long_compilation_is_announced_once_and_a_short_one_is_not(caplog):
    with _Notice(seconds=60).counting():
        pass
    assert caplog.messages == []
    notice = _Notice(seconds=0.01)
    for _ in range(2):
        with notice.counting(), notice.counting():
            time.sleep(0.3)
    assert [message[:9] for message in caplog.messages] == ["Compiling"]


KERNELS = """
import numba
from mtco_core.jit.decorators import inner, kernel

@inner
def triangle(count, unused):
    return count * (count + 1) // 2

@kernel
def first(count):
    return triangle(count, 0.5)

@kernel
def second(count):
    return first(count) + 1

@numba.njit
def plain(count):
    return triangle(count, 0.5) + second(count)
"""


def test_kernels_from_the_disk_work_beside_callers_that_are_compiled_later(tmp_path):
    (tmp_path / "mine.py").write_text(KERNELS)
    environment = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path), "PYTHONPATH": os.pathsep.join(sys.path)}
    for calls, values in (("first(4)", "10"), ("second(4), first(4), plain(4)", "11 10 21")):
        command = [sys.executable, "-c", f"from mine import *; print({calls})"]
        done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
        assert done.stdout.strip() == values, done.stderr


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
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    for step, program in enumerate([["mine.py"], ["mine.py"], ["-c", USERS]]):
        command = [sys.executable, *program, str(step)]
        assert int(subprocess.check_output(command, cwd=tmp_path, env=environment)) == 1 + step


def test_the_folders_are_known_without_numba():
    code = "import sys, mtco_core.jit.folders; sys.exit('numba' in sys.modules)"
    subprocess.run([sys.executable, "-c", code], check=True)

import shlex
import sys
import time
from pathlib import Path

import pytest

from benchmarks import outside
from benchmarks.outside import run_outside
from mtco_core import Problem, evaluate

PROBLEM = Problem([[5, 1], [1, 7], [3, 2]])


def python(code: str, arguments: str = "") -> str:
    return f"{shlex.join([sys.executable, '-c', code])} {arguments}"


@pytest.mark.parametrize(
    "output",
    ["1 2 0", "2 3 1", "Found: { 2, 3, 1 }", "0 1 2\n1 2 0", "1 2 0\nmakespan 1\n0 0 0\n"],
    ids=["from 0", "from 1", "decorated", "the last order counts", "other lines do not"],
)
def test_the_value_is_ours_for_the_order_printed(output: str) -> None:
    run = run_outside(python(f"print({output!r})"), PROBLEM, 1)
    assert run.value == evaluate(PROBLEM, [1, 2, 0]) == 11


@pytest.mark.parametrize("output", ["", "11", "0 1", "0 1 1", "0 1 3", "2 3 4", "0 1 2 3"])
def test_no_order_has_no_value(output: str) -> None:
    assert run_outside(python(f"print({output!r})"), PROBLEM, 1).value is None


def test_the_solver_gets_the_problem_and_its_arguments_without_a_shell(
    capfd: pytest.CaptureFixture[str],
) -> None:
    echo = "import sys; print(open(sys.argv[1]).read(), sys.argv[2:], file=sys.stderr)"
    run_outside(python(echo, "{file} --time={seconds} {seed} {other} '$HOME; *'"), PROBLEM, 2.0, seed=7)
    file = "3 2\n0 5 1 1\n0 1 1 7\n0 3 1 2\n"
    assert capfd.readouterr().err == f"{file} ['--time=2', '7', '{{other}}', '$HOME; *']\n"


def test_working_counts_as_cpu_time_and_waiting_does_not() -> None:
    code = "import time\nwhile time.process_time() < 0.1: pass\ntime.sleep(0.2); print(0, 1, 2)"
    run = run_outside(python(code), PROBLEM, 0.01)
    assert run.value is not None
    assert 0.09 < run.cpu_seconds < run.wall_seconds - 0.15


def test_a_run_far_past_its_limit_is_stopped_with_its_children(
    monkeypatch: pytest.MonkeyPatch, tmp_path: Path
) -> None:
    monkeypatch.setattr(outside, "_OVERRUN_SECONDS", 0.3)
    trace = tmp_path / "survived"
    child = [sys.executable, "-c", f"import time; time.sleep(0.8); open({str(trace)!r}, 'w')"]
    wrapper = f"import subprocess; print(0, 1, 2, flush=True); subprocess.run({child!r})"
    run = run_outside(python(wrapper), PROBLEM, 0.01)
    assert run.value is None
    assert run.wall_seconds > 0.3
    time.sleep(1)
    assert not trace.exists()

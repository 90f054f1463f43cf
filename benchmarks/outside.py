"""Time any outside solver's command, and judge the order that it prints with our own `evaluate`."""

import os
import re
import resource
import shlex
import signal
import subprocess
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from mtco_core import Problem, evaluate

# A run is stopped at _OVERRUN_FACTOR * seconds + _OVERRUN_SECONDS: some solvers cannot leave their start.
_OVERRUN_FACTOR = 2
_OVERRUN_SECONDS = 20.0


class Run(NamedTuple):
    """`value` is the makespan, or None if the solver printed no order or had to be stopped."""

    value: int | float | None
    wall_seconds: float
    cpu_seconds: float


def run_outside(command: str, problem: Problem, seconds: float, seed: int = 1) -> Run:
    """Run `command` once, without a shell, with `{file}`, `{seconds}` and `{seed}` filled in.

    The file holds "n m", then a row for each job of machine and time pairs, with machines from 0.
    The answer is the last line of standard output whose numbers are the jobs, from 0 or from 1.
    CPU time counts every child that ends meanwhile, so make one call at a time.
    """
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "problem.txt")
        file.write_text(_as_pairs(problem), encoding="utf-8")
        fields = {"file": str(file), "seconds": f"{seconds:.15g}", "seed": str(seed)}
        words = [
            re.sub(r"\{(file|seconds|seed)\}", lambda match: fields[match[1]], word)
            for word in shlex.split(command)
        ]
        wall, cpu = time.perf_counter(), _children_cpu()
        output = _output_of(words, _OVERRUN_FACTOR * seconds + _OVERRUN_SECONDS)
        wall, cpu = time.perf_counter() - wall, _children_cpu() - cpu
    order = _last_order(output, problem.n_jobs)
    return Run(None if order is None else evaluate(problem, order), wall, cpu)


def _as_pairs(problem: Problem) -> str:
    rows = (" ".join(f"{machine} {t}" for machine, t in enumerate(row)) for row in problem.times.tolist())
    return "\n".join([f"{problem.n_jobs} {problem.n_machines}", *rows, ""])


def _children_cpu() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def _output_of(words: list[str], timeout: float) -> bytes:
    """Nothing if time runs out. In a process group of its own, a wrapper is stopped with its solver."""
    with subprocess.Popen(words, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, process_group=0) as solver:
        try:
            return solver.communicate(timeout=timeout)[0]
        except subprocess.TimeoutExpired:
            return b""
        finally:
            if solver.returncode is None:
                with suppress(ProcessLookupError):
                    os.killpg(solver.pid, signal.SIGKILL)


def _last_order(output: bytes, n_jobs: int) -> list[int] | None:
    for line in reversed(output.splitlines()):
        jobs = [int(number) for number in re.findall(rb"[0-9]+", line)]
        for first in (0, 1):
            if sorted(jobs) == list(range(first, first + n_jobs)):
                return [job - first for job in jobs]
    return None

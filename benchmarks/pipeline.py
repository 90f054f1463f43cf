"""A researcher's loop and the whole paper: the wall time on two cores, and what it would be on more.

The model starts each job, for as long as it took here, once its inputs are made and a core is free.
"""

import heapq
import json
import re
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import pandas as pd

from workflow.paths import ROOT

_MODELLED_CORES = (2, 8, 32)
_PLUG_IN = "def run(problems, **given):\n    return [[*range({0}, 20), *range({0})]] * 2\n"
_EDITED = "scale=smoke study=ablation name=edited +variants.mine._target_=lab.run"
_TINY = (
    "scale=smoke study=ablation name=tiny algorithm=[mtco] benchmark.problems=[ta001,ta002] benchmark.p_r=[0.1]"
    f" repetitions=10 search.cooling={','.join(str(number / 100) for number in range(70, 90))}"
)

Timings = Iterator[tuple[str, float]]


class _Run(NamedTuple):
    wall: float
    cpu: float
    outside: float  # the wall time before the first job and after the last
    jobs: dict[int, float]


def in_turn(timings: Callable[[Path, Path], Timings], other: Path | None, rounds: int) -> pd.DataFrame:
    """The median seconds of each kind of work. The checkouts take turns, so that a slow minute hits both."""
    checkouts, rows = {"this": ROOT} | ({"other": other.resolve()} if other else {}), []
    for name, checkout in [*checkouts.items()] * rounds:
        with tempfile.TemporaryDirectory() as folder:
            rows += [
                {"work": work, "checkout": name, "seconds": seconds}
                for work, seconds in timings(checkout, Path(folder))
            ]
    table = pd.DataFrame(rows).pivot_table("seconds", "work", "checkout", aggfunc="median", sort=False)
    return (table.assign(ratio=table.this / table.other) if other else table).reset_index()


def loop(checkout: Path, folder: Path) -> Timings:
    (folder / "lab.py").write_text(_PLUG_IN.format(0), encoding="utf-8")
    _run(checkout, folder, _EDITED)  # which also compiles the search
    (folder / "lab.py").write_text(_PLUG_IN.format(10), encoding="utf-8")
    yield "Edit a plug-in, and run again", _run(checkout, folder, _EDITED).wall
    for work, overrides in {
        "The smoke run": "scale=smoke",
        "400 tiny searches in 20 variants": _TINY,
    }.items():
        shutil.rmtree(folder / "results")
        yield work, _run(checkout, folder, overrides).wall


def paper(checkout: Path, folder: Path) -> Timings:
    _run(checkout, folder, "scale=smoke")  # which compiles
    shutil.rmtree(folder / "results")
    listed = subprocess.run(
        command_for(checkout, "", "--d3dag"), cwd=folder, capture_output=True, text=True, check=True
    )
    needs: dict[int, list[int]] = {}
    for link in json.loads(listed.stdout)["edges"]:
        needs.setdefault(link["v"], []).append(link["u"])
    run = _run(checkout, folder, "")
    yield "The paper's CPU time", run.cpu
    yield "The paper on 2 cores", run.wall
    for cores in _MODELLED_CORES:
        yield f"The paper on {cores} cores, by the model", run.outside + wall_time(run.jobs, needs, cores)


def wall_time(seconds: Mapping[int, float], needs: Mapping[int, Sequence[int]], cores: int) -> float:
    """Of the jobs that are ready, the one that is listed first starts first."""
    waiting, done, now = list(seconds), set[int](), 0.0
    running: list[tuple[float, int]] = []
    while waiting or running:
        ready = [job for job in waiting if done.issuperset(needs.get(job, ()))]
        for job in ready[: cores - len(running)]:
            waiting.remove(job)
            heapq.heappush(running, (now + seconds[job], job))
        now, job = heapq.heappop(running)
        done.add(job)
    return now


def command_for(checkout: Path, overrides: str, *options: str) -> list[str]:
    python = sys.executable if checkout == ROOT else str(checkout / ".venv/bin/python")
    snakemake = [python, "-m", "snakemake", "-s", str(checkout / "Snakefile"), "--cores", "2"]
    return [*snakemake, *options, "--config", f"overrides={overrides}"]


def _run(checkout: Path, folder: Path, overrides: str) -> _Run:
    before, started = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
    times: dict[int, list[float]] = {}
    command = command_for(checkout, overrides, "--printshellcmds")
    with subprocess.Popen(
        command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    ) as process:
        for line in process.stdout or ():
            if job := re.match(r"(?:Job|Finished jobid:) (\d+)", line):
                times.setdefault(int(job[1]), []).append(time.perf_counter())
    wall, after = time.perf_counter() - started, resource.getrusage(resource.RUSAGE_CHILDREN)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    moments = [moment for pair in times.values() for moment in pair]
    cpu = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    return _Run(
        wall,
        cpu,
        wall - max(moments) + min(moments),
        {job: pair[-1] - pair[0] for job, pair in times.items()},
    )

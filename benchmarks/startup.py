"""The CPU time of the first commands on a machine that has compiled nothing, and of a small one after that.

With MTCO_PUBLIC_NUMBA=1 it times numba's public interface, which untested versions of numba get.
"""

import os
import resource
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

_SMALL_CALLS = 5
_FIVE_JOBS = "job,A,B,C\na,1,2,3\nb,4,1,2\nc,3,3,1\nd,2,5,2\ne,1,1,4\n"


def timings(checkout: Path, place: Path) -> Iterator[tuple[str, float]]:
    smoke = "snakemake", "-s", checkout / "Snakefile", "--cores", "2", "--config", "overrides=scale=smoke"
    yield "The smoke run, with nothing compiled", _seconds(checkout, str(place), *smoke)
    shutil.rmtree(place / "results")
    yield "The smoke run, once compiled", _seconds(checkout, str(place), *smoke)
    for problem in (checkout / "examples/monday.csv", checkout / "examples/week.xlsx", Path("ta051")):
        with tempfile.TemporaryDirectory() as folder:
            yield f"The first solve of {problem.name}", _seconds(checkout, folder, "mtco", "solve", problem)
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "five.csv").write_text(_FIVE_JOBS, encoding="utf-8")
        _seconds(checkout, folder, "mtco", "solve", "five.csv")
        for _ in range(_SMALL_CALLS):
            yield "Five jobs, once compiled", _seconds(checkout, folder, "mtco", "solve", "five.csv")


def _seconds(checkout: Path, folder: str, *command: str | Path) -> float:
    environment = os.environ | {"PYTHONPATH": str(checkout), "NUMBA_CACHE_DIR": folder}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run(
        [sys.executable, "-m", *command], cwd=folder, env=environment, capture_output=True, check=True
    )
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime

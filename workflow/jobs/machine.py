"""The machine that computes an item, and the CPU time that it takes."""

import os
import platform
import time
from pathlib import Path

import numba
import numpy as np
from llvmlite.binding import get_host_cpu_name
from numba.core import event

from ..store import Machine


def this_machine(commit: str | None) -> Machine:
    described = Path("/proc/cpuinfo")
    lines = described.read_text().splitlines() if described.exists() else []
    model = next((line.partition(":")[2].strip() for line in lines if line.startswith("model name")), None)
    return Machine(
        processor=f"{model or platform.processor()} ({get_host_cpu_name()})",
        system=f"{platform.system()} {platform.machine()}",
        versions={"python": platform.python_version(), "numpy": np.__version__, "numba": numba.__version__},
        commit=commit,
    )


class CpuClock(event.Listener):
    """Of this process and its children. It stands still while numba compiles or loads code."""

    def __init__(self) -> None:
        self._compiling, self._depth = 0.0, 0
        event.register("numba:compiler_lock", self)

    def seconds(self) -> float:
        times = os.times()
        return time.process_time() + times.children_user + times.children_system - self._compiling

    def on_start(self, _: event.Event) -> None:
        if self._depth == 0:
            self._started = time.process_time()
        self._depth += 1

    def on_end(self, _: event.Event) -> None:
        self._depth -= 1
        if self._depth == 0:
            self._compiling += time.process_time() - self._started

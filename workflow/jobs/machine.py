"""The machine that computes an item."""

import platform
from pathlib import Path

import numba
import numpy as np
from llvmlite.binding import get_host_cpu_name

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

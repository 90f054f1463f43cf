"""The problems that a command's arguments name, and an account of how each was read."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from rich.console import Console

from mtco_core.benchmark import taillard

from ..readers import Parsed, read_sources
from .terminal import say, some


def read_all(files: Sequence[str], options: dict[str, Any]) -> list[Parsed]:
    """A file of a Taillard problem's name comes before that problem."""
    return [
        reading
        for file in files
        for reading in (
            [Parsed(taillard(file), "Taillard's benchmark, generated from its seed")]
            if re.fullmatch(r"(?i)tai?-?\d+", file) and not Path(file).is_file()
            else read_sources(file, **options)
        )
    ]


def describe(console: Console, readings: list[Parsed]) -> None:
    """Problems of one file that were read alike are described once."""
    alike: dict[object, list[Parsed]] = {}
    for reading in readings:
        alike.setdefault((reading.path, reading.problem.times.shape, *_details(reading)), []).append(reading)
    for first, *others in alike.values():
        problem = first.problem
        names = some([str(reading.problem.name) for reading in (first, *others)])
        source = f" from {first.path}" if first.path else ""
        say(console, f"Read {names}{source}: {problem.n_jobs} jobs x {problem.n_machines} machines", "bold")
        for line in _details(first):
            say(console, f"  {line}")


def _details(reading: Parsed) -> list[str]:
    problem = reading.problem
    where = [reading.layout, reading.sheet and f"sheet {reading.sheet}", reading.encoding]
    more = len(reading.left_out) - 8
    return [
        f"Layout: {', '.join(filter(None, where))}",
        f"Jobs: {some(problem.job_names)} ({reading.names_from})"
        if problem.job_names
        else "Jobs: numbered from 1",
        *([f"Machines: {some(problem.machine_names, 12)}"] if problem.machine_names else []),
        f"Due dates: {reading.due_dates_from or 'none'}",
        *(f"Left out: {what}" for what in reading.left_out[:8]),
        *([f"Left out: {more} more"] if more > 0 else []),
        *(f"Note: {note}" for note in reading.notes),
    ]

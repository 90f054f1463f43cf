"""The problems that a command's arguments name, and an account of how each was read."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from rich.console import Console

from mtco_core import Kind

from ..kinds.named import generated
from ..readers import Parsed, read_sources
from ..readers.options import Options
from ..readers.shop.dates import clock_for
from ..shops.clock import Clock
from ..shops.generated import taillard
from ..text import some
from .terminal import say


def read_all(files: Sequence[str], options: dict[str, Any], clock: Clock | None = None) -> list[Parsed]:
    """A file that is called like a generated problem, such as ta051, comes before that problem.

    `clock` gives whatever part of the problems' clocks neither the options nor the files do.
    """
    found: list[Parsed] = []
    for file in files:
        if re.fullmatch(r"(?i)tai?-?\d+", file) and not Path(file).is_file():
            problem = replace(taillard(file), clock=clock_for(Options(**options, clock=clock)))
            found.append(Parsed(problem, "Taillard's benchmark, generated from its seed"))
        elif not Path(file).is_file() and (named := generated(file)):
            found.append(Parsed(named, "random, generated from its name"))
        else:
            found += read_sources(file, **options, clock=clock)
    return found


def describe(console: Console, found: list[Parsed]) -> None:
    """Problems of one file that were read alike are described once."""
    alike: dict[object, list[Parsed]] = {}
    for parsed in found:
        if isinstance(kind := parsed.problem, Kind):
            source = f" from {parsed.path}" if parsed.path else ""
            say(console, f"Read {kind.name}{source}: {kind.size} {kind.words[1]} ({parsed.layout})", "bold")
            continue
        alike.setdefault((parsed.path, parsed.problem.times.shape, *_details(parsed)), []).append(parsed)
    for first, *others in alike.values():
        problem = first.problem
        names = some([str(parsed.problem.name) for parsed in (first, *others)])
        source = f" from {first.path}" if first.path else ""
        say(console, f"Read {names}{source}: {problem.n_jobs} jobs x {problem.n_machines} machines", "bold")
        for line in _details(first):
            say(console, f"  {line}")


def _details(parsed: Parsed) -> list[str]:
    problem = parsed.problem
    where = [parsed.layout, parsed.sheet and f"sheet {parsed.sheet}", parsed.encoding]
    more = len(parsed.left_out) - 8
    return [
        f"Layout: {', '.join(filter(None, where))}",
        f"Jobs: {some(problem.job_names)} ({parsed.names_from})"
        if problem.job_names
        else "Jobs: numbered from 1",
        *([f"Machines: {some(problem.machine_names, 12)}"] if problem.machine_names else []),
        f"Due dates: {parsed.due_dates_from or 'none'}",
        *(f"Left out: {what}" for what in parsed.left_out[:8]),
        *([f"Left out: {more} more"] if more > 0 else []),
        *(f"Note: {note}" for note in parsed.notes),
    ]

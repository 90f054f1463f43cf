"""`mtco generate`."""

import json
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from mtco_core.checks import InputError
from mtco_core.problem import Problem
from mtco_core.replacement import related

from ..plans.files import plain, write_csv
from ..plans.operations import job_labels, machine_labels
from ..plans.outputs import check_output, writing
from .inputs import read_all
from .terminal import consoles, say


def run(
    files: list[str], p_r: float | None, count: int | None, seed: int, out: str | None, **options: Any
) -> None:
    if p_r is None and count is not None:
        raise InputError("--count needs --p-r, the probability with which a copy's times are redrawn.")
    problems = []
    for parsed in read_all(files, options):
        copies = [] if p_r is None else [related(parsed.problem, p_r, seed + k) for k in range(count or 1)]
        if len(copies) > 1:
            copies = [_renamed(copy, f"{copy.name}_{k}") for k, copy in enumerate(copies, start=1)]
        problems += [parsed.problem, *copies]
    if out is None:
        write_csv(_rows(problems), sys.stdout)
        return
    targets = {Path(out): problems} if _is_file(out) else _file_each(Path(out), problems)
    for path in targets:
        check_output(path, (".csv", ".json"), files)
    for path, held in targets.items():
        with writing(path) as temporary, temporary.open("w", encoding="utf-8", newline="") as file:
            if path.suffix.lower() == ".json":
                json.dump([plain(problem) for problem in held], file)
            else:
                write_csv(_rows(held), file)
        say(consoles(False)[0], f"Wrote {path}")


def _renamed(problem: Problem, name: str) -> Problem:
    return Problem(problem.times, problem.due_dates, problem.job_names, problem.machine_names, name)


def _is_file(out: str) -> bool:
    return bool(Path(out).suffix) and not out.endswith(("/", "\\")) and not Path(out).is_dir()


def _file_each(folder: Path, problems: list[Problem]) -> dict[Path, list[Problem]]:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"The folder {folder} cannot be made: {error.strerror}.") from None
    targets: dict[Path, list[Problem]] = {}
    for problem in problems:
        stem = re.sub(r"[^\w.-]+", "_", str(problem.name)).lstrip(".")[:100]  # a name from a file is no path
        targets.setdefault(folder / f"{stem or 'problem'}.csv", []).append(problem)
    return targets


def _rows(problems: list[Problem]) -> Iterator[list[Any]]:
    """A labelled table for each problem, so that a square one reads back the right way round."""
    for index, problem in enumerate(problems):
        name, dates = [problem.name] * (len(problems) > 1), problem.due_dates
        if index:
            yield []
        yield [*["problem"] * len(name), "job", *machine_labels(problem), *["due"] * (dates is not None)]
        for job, (label, times) in enumerate(zip(job_labels(problem), problem.times.tolist(), strict=True)):
            yield [*name, label, *times, *([] if dates is None else [dates[job].item()])]
